use std::collections::BTreeMap;
use std::ops::Range;

use itertools::iproduct;
use proptest::prelude::*;
use proptest::sample::Index;

use super::picture::Piece;
use super::*;
use crate::huffman::oracle::{conventions, fibonacci, seeded};
use crate::huffman::{Alphabet, Convention, Kind, Run, Tree, Weight, build};
use crate::support::text::width;

/// A tree, and what names its leaves.
struct Lettered(Tree, fn(NodeId) -> String);

/// Distinct names of several widths.
fn name(leaf: NodeId) -> String {
    let letter = char::from(b'a' + (leaf % 26) as u8);
    let wide = char::from_u32(0x4e00 + leaf as u32).unwrap();
    match leaf {
        0..26 if leaf.is_multiple_of(3) => letter.into(),
        _ if leaf % 3 == 1 => wide.into(),
        _ => format!("w{wide}{}", letter.to_string().repeat(leaf % 4)),
    }
}

impl Figure for Lettered {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        self.0
            .children(node)
            .iter()
            .map(|branch| Edge { node: branch.node, digit: Some(branch.digit) })
            .collect()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.0.parent(node).map(|up| up.node)
    }

    fn label(&self, node: NodeId) -> Label {
        let weight = self.0.weight(node).to_string();
        if self.0.kind(node) == Kind::Internal {
            Label::Internal(weight)
        } else {
            Label::Leaf(self.1(node), weight)
        }
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.0.count_under(node)
    }

    fn arity(&self) -> usize {
        self.0.arity()
    }
}

fn figure(weights: &[Weight], convention: Convention, arity: usize) -> Lettered {
    Lettered(build(&Alphabet::lettered(weights), convention, arity).tree, name)
}

/// The printed picture, one character to a column. A wide character fills both of its columns.
struct Cells(BTreeMap<(usize, usize), char>);

impl Cells {
    /// Panics if two pieces share a cell, or one lies outside the picture.
    fn of(picture: &Picture) -> Self {
        let mut cells = BTreeMap::new();
        for piece in &picture.pieces {
            let columns =
                piece.text.chars().flat_map(|c| std::iter::repeat_n(c, width(&c.to_string())));
            for (x, c) in (piece.x..).zip(columns) {
                assert!(x < picture.width && piece.y < picture.height, "{piece:?} is outside");
                assert_eq!(cells.insert((x, piece.y), c), None, "{piece:?} collides");
            }
        }
        Self(cells)
    }

    fn at(&self, x: usize, y: usize) -> char {
        self.0.get(&(x, y)).copied().unwrap_or(' ')
    }

    /// Climbs from a leaf of a binary tree to the top as an eye would, reading the digits passed.
    fn read_up(&self, mut x: usize, mut y: usize, picture: &Picture) -> String {
        let mut code = String::new();
        while let Some(row) = self.top_of_line(x, y).filter(|&row| is_edge(picture, x, row)) {
            y = row;
            // A digit may stand on the way down, or in place of a corner.
            if self.at(x, y).is_ascii_digit() {
                code.push(self.at(x, y));
                y = self.top_of_line(x, y).filter(|_| !self.has_arm(x, y, picture)).unwrap_or(y);
            }
            let goes_right = is_edge(picture, x + 1, y) || is_label(picture, x + 1, y);
            let step = if goes_right { 1 } else { -1 };
            x = x.wrapping_add_signed(step);
            while !"┴┹┺┻".contains(self.at(x, y)) && !is_label(picture, x, y) {
                assert!(is_edge(picture, x, y), "an edge is broken");
                code.extend(Some(self.at(x, y)).filter(char::is_ascii_digit));
                x = x.wrapping_add_signed(step);
            }
            if let Some(label) = piece_at(picture, x, y).filter(|_| is_label(picture, x, y)) {
                x = label.x + width(&label.text) / 2;
            } else if y > 0 && is_label(picture, x, y - 1) {
                y -= 1;
            }
        }
        code.chars().rev().collect()
    }

    fn has_arm(&self, x: usize, y: usize, picture: &Picture) -> bool {
        is_edge(picture, x + 1, y) || is_edge(picture, x - 1, y)
    }

    /// The first row above a node that is neither the top of its box nor a line going up.
    fn top_of_line(&self, x: usize, y: usize) -> Option<usize> {
        let is_box_top = |row: usize| "┴┸┷┻".contains(self.at(x, row)) && row + 1 == y;
        (0..y).rfind(|&row| !"│┃".contains(self.at(x, row)) && !is_box_top(row))
    }
}

fn piece_at(picture: &Picture, x: usize, y: usize) -> Option<&Piece> {
    let covers = |piece: &&Piece| (piece.x..piece.x + width(&piece.text)).contains(&x);
    picture.pieces.iter().filter(|piece| piece.y == y).find(covers)
}

fn is_edge(picture: &Picture, x: usize, y: usize) -> bool {
    piece_at(picture, x, y)
        .is_some_and(|piece| matches!(piece.role, Role::Edge { .. } | Role::Digit { .. }))
}

fn is_label(picture: &Picture, x: usize, y: usize) -> bool {
    piece_at(picture, x, y).is_some_and(|piece| matches!(piece.role, Role::Node { .. }))
}

/// The columns and rows that each leaf takes, with its weight and its box.
fn footprints(picture: &Picture, tree: &Tree) -> BTreeMap<NodeId, (Range<usize>, Range<usize>)> {
    let mut footprints = BTreeMap::new();
    for piece in &picture.pieces {
        if let Role::Node { node, .. } | Role::Frame { node, .. } | Role::Weight(node) = piece.role
            && tree.kind(node) == Kind::Symbol
        {
            let own = (piece.x..piece.x + width(&piece.text), piece.y..piece.y + 1);
            let (columns, rows) = footprints.entry(node).or_insert(own.clone());
            *columns = columns.start.min(own.0.start)..columns.end.max(own.0.end);
            *rows = rows.start.min(own.1.start)..rows.end.max(own.1.end);
        }
    }
    footprints
}

fn is_whole(picture: &Picture) -> bool {
    !picture.pieces.iter().any(|piece| matches!(piece.role, Role::Fold(_) | Role::Aside))
}

/// The forest after so many merges, as the walkthrough shows it.
fn forest(run: &Run, merges: usize, figure: &dyn Figure) -> View {
    View {
        roots: run.queue_after(merges.min(run.merge_count())).collect(),
        may_drop_weights: true,
        growth: Growth::of(figure, run.tree.root()),
        ..View::default()
    }
}

/// Weights whose tree has 27 leaves and is at most 8 deep. Each choice splits one leaf in two.
fn weights_8_deep(choices: &[Index], noise: &[Weight]) -> Vec<Weight> {
    let mut weights = vec![1 << 8];
    for choice in choices {
        let splittable: Vec<_> = (0..weights.len()).filter(|&leaf| weights[leaf] > 1).collect();
        let leaf = *choice.get(&splittable);
        weights[leaf] /= 2;
        weights.push(weights[leaf]);
    }
    weights.iter().zip(noise).map(|(weight, noise)| weight * (100 + noise)).collect()
}

fn some_weights() -> impl Strategy<Value = Vec<Weight>> {
    prop::collection::vec(prop_oneof![1..4u128, 1..2000u128], 2..40)
}

fn leaves_shown<'a>(
    picture: &'a Picture,
    tree: &'a Tree,
) -> impl Iterator<Item = (NodeId, usize, usize)> + 'a {
    picture.pieces.iter().filter_map(|piece| match piece.role {
        Role::Node { node, .. } if tree.kind(node) == Kind::Symbol => {
            let (name, to_end) = (width(&name(node)), width(piece.text.trim_end()));
            Some((node, piece.x + to_end - name + name / 2, piece.y))
        }
        _ => None,
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn no_cells_collide_and_each_code_can_be_read_back(
        weights in some_weights(),
        convention in conventions(),
        (room_x, room_y) in (40..200usize, 8..40usize),
        (focus, may_drop_weights) in (0..40usize, any::<bool>()),
    ) {
        let figure = figure(&weights, convention, 2);
        let focus = focus % weights.len();
        let picture = fit(
            &figure,
            &View { may_drop_weights, ..View::tracing(&figure, focus) },
            None,
            room_x,
            room_y,
        );
        prop_assert!(picture.width <= room_x && picture.height <= room_y);

        let cells = Cells::of(&picture);
        let is_cut = picture.pieces.iter().any(|piece| piece.role == Role::Aside);
        for (leaf, x, y) in leaves_shown(&picture, &figure.0) {
            let (read, code) = (cells.read_up(x, y, &picture), figure.0.code(leaf));
            prop_assert!(
                if is_cut { code.ends_with(&read) } else { *code == read },
                "{read} for {code}"
            );
        }
        prop_assert!(leaves_shown(&picture, &figure.0).any(|(leaf, ..)| leaf == focus));

        let folded = |piece: &Piece| {
            if let Role::Fold(node) = piece.role { figure.hidden(node) } else { 0 }
        };
        let accounted = leaves_shown(&picture, &figure.0).count()
            + picture.pieces.iter().map(folded).sum::<usize>();
        prop_assert!(is_cut || accounted == weights.len());
    }

    #[test]
    fn a_leaf_is_nearest_to_its_sibling_and_touches_no_other_edge(
        weights in some_weights(),
        convention in conventions(),
        (room_x, room_y) in (40..250usize, 8..50usize),
    ) {
        let figure = &figure(&weights, convention, 2);
        let tree = &figure.0;
        let picture = fit(figure, &View::of_code(figure, tree.root(), None), None, room_x, room_y);
        let (cells, leaves) = (Cells::of(&picture), footprints(&picture, tree));
        // The first row of whatever takes a cell.
        let top_at = |x: usize, y: usize| {
            let leaf = leaves.values().find(|(xs, ys)| xs.contains(&x) && ys.contains(&y));
            leaf.map(|(_, ys)| ys.start).or((cells.at(x, y) != ' ').then_some(y))
        };
        let picture = picture.lines().join("\n");
        for (&leaf, (columns, rows)) in &leaves {
            let is_on_its_level = |x| top_at(x, rows.start) == Some(rows.start);
            let gap_left = (0..columns.start).rev().position(is_on_its_level);
            let gap_right = (columns.end..room_x).position(is_on_its_level);
            let is_left = tree.children(tree.parent(leaf).unwrap().node)[0].node == leaf;
            let (sibling, cousin) =
                if is_left { (gap_right, gap_left) } else { (gap_left, gap_right) };
            prop_assert!(cousin.is_none_or(|gap| sibling.unwrap() < gap), "{leaf} in\n{picture}");

            let beside = iproduct!([columns.start - 1, columns.end], rows.clone());
            let under = columns.clone().map(|x| (x, rows.end));
            let is_clear = beside.chain(under).all(|(x, y)| top_at(x, y).is_none());
            prop_assert!(is_clear, "{leaf} in\n{picture}");
        }
    }

    #[test]
    fn nothing_is_folded_where_the_tightest_style_would_fit(
        weights in some_weights(),
        merges in 0..60usize,
        (spare_x, spare_y) in (0..6usize, 0..3usize),
    ) {
        let run = build(&Alphabet::lettered(&weights), Convention::default(), 2);
        let figure = Lettered(run.tree.clone(), name);
        let view = forest(&run, merges, &figure);
        let outline = Outline::whole(&figure, &view.roots, usize::MAX).unwrap();
        let shapes = Shape::all(&outline, Style::BARE);
        let Size { columns, rows } =
            Placement::flowing(&outline, &shapes, Style::BARE, usize::MAX).size;
        prop_assert!(is_whole(&fit(&figure, &view, None, columns + spare_x, rows + spare_y)));
    }

    /// The forest has 77 columns and 13 rows of a screen of 80×24.
    #[test]
    fn twenty_seven_leaves_8_deep_are_whole_at_every_merge(
        choices in prop::collection::vec(any::<Index>(), 26),
        noise in prop::collection::vec(0..4u128, 27),
        convention in conventions(),
        merges in 0..27usize,
    ) {
        let alphabet = Alphabet::lettered(&weights_8_deep(&choices, &noise));
        let run = build(&alphabet, convention, 2);
        prop_assume!(run.tree.longest() <= 8);
        let figure = Lettered(run.tree.clone(), |_| "x".into());
        for merges in [merges, 26] {
            let picture = fit(&figure, &forest(&run, merges, &figure), None, 77, 13);
            prop_assert!(is_whole(&picture), "{}", picture.lines().join("\n"));
        }
    }

    #[test]
    fn no_cells_of_a_growing_forest_collide(
        weights in prop::collection::vec(prop_oneof![1..4u128, 1..200_000u128], 2..14),
        arity in 2..5usize,
        (room_x, room_y, merges) in (40..200usize, 8..40usize, 0..14usize),
    ) {
        let run = build(&Alphabet::lettered(&weights), Convention::default(), arity);
        let figure = Lettered(run.tree.clone(), name);
        let view = forest(&run, merges, &figure);
        let view = View { active: view.roots.clone(), ..view };
        let picture = fit(&figure, &view, None, room_x, room_y);
        prop_assert!(picture.width <= room_x && picture.full_height <= room_y);
        Cells::of(&picture);
    }

    #[test]
    fn in_wider_trees_each_leaf_hangs_under_its_last_digit(
        weights in prop::collection::vec(1..500u128, 2..40),
        arity in 3..11usize,
        (room_x, room_y) in (90..200usize, 6..30usize),
    ) {
        let figure = figure(&weights, Convention::default(), arity);
        let picture = fit(&figure, &View::tracing(&figure, 0), None, room_x, room_y);
        let cells = Cells::of(&picture);
        for (leaf, x, y) in leaves_shown(&picture, &figure.0).filter(|&(_, _, y)| y > 1) {
            let above = cells.top_of_line(x, y).unwrap();
            prop_assert_eq!(Some(cells.at(x, above)), figure.0.code(leaf).chars().last());
        }
    }
}

#[test]
fn a_chain_99_deep_follows_the_focus_and_says_what_is_above() {
    let figure = figure(&fibonacci(100), Convention::default(), 2);
    let picture = fit(&figure, &View::tracing(&figure, 0), None, 50, 13);
    assert!(picture.lines()[0].contains("levels above"));
    assert!(picture.lines().concat().contains("▸a"));
}
