use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::huffman::oracle::{conventions, fibonacci, seeded};
use crate::huffman::{Alphabet, Convention, Kind, Tree, Weight, build};
use crate::support::text::width;

/// Leaves with distinct names of several widths.
struct Named(Tree);

fn name(leaf: NodeId) -> String {
    let letter = char::from(b'a' + (leaf % 26) as u8);
    let wide = char::from_u32(0x4e00 + leaf as u32).unwrap();
    match leaf {
        0..26 if leaf.is_multiple_of(3) => letter.into(),
        _ if leaf % 3 == 1 => wide.into(),
        _ => format!("w{wide}{}", letter.to_string().repeat(leaf % 4)),
    }
}

impl Figure for Named {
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
            Label::Leaf(name(node), weight)
        }
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.0.count_under(node)
    }

    fn arity(&self) -> usize {
        self.0.arity()
    }
}

fn figure(weights: &[Weight], convention: Convention, arity: usize) -> Named {
    Named(build(&Alphabet::lettered(weights), convention, arity).tree)
}

/// The printed picture, one character to a column. A wide character fills both of its columns.
struct Grid(BTreeMap<(usize, usize), char>);

impl Grid {
    /// Panics if two marks share a cell, or one lies outside the picture.
    fn of(picture: &Picture) -> Self {
        let mut cells = BTreeMap::new();
        for mark in &picture.marks {
            let columns =
                mark.text.chars().flat_map(|c| std::iter::repeat_n(c, width(&c.to_string())));
            for (x, c) in (mark.x..).zip(columns) {
                assert!(x < picture.width && mark.y < picture.height, "{mark:?} is outside");
                assert_eq!(cells.insert((x, mark.y), c), None, "{mark:?} collides");
            }
        }
        Self(cells)
    }

    fn at(&self, x: usize, y: usize) -> char {
        self.0.get(&(x, y)).copied().unwrap_or(' ')
    }

    /// Climbs from a leaf of a binary tree to the top as an eye would, reading the digits passed.
    fn read_up(&self, mut x: usize, mut y: usize) -> String {
        const CORNERS: &str = "┌┏┐┓";
        const NODE_SIDES: &str = "()[]┤┥┨┫├┝┠┣";
        let mut code = String::new();
        while let Some(corner_row) =
            self.top_of_line(x, y).filter(|&row| CORNERS.contains(self.at(x, row)))
        {
            y = corner_row;
            let (corner, step) = (x, if "┌┏".contains(self.at(x, y)) { 1 } else { -1 });
            while !"┴┹┺┻●".contains(self.at(x, y)) && !NODE_SIDES.contains(self.at(x, y))
            {
                assert_ne!(self.at(x, y), ' ', "an edge is broken");
                code.extend(Some(self.at(x, y)).filter(char::is_ascii_digit));
                x = x.wrapping_add_signed(step);
            }
            if NODE_SIDES.contains(self.at(x, y)) {
                let mut further = (1..).map(|n| x.wrapping_add_signed(n * step));
                x = (x + further.find(|&x| NODE_SIDES.contains(self.at(x, y))).unwrap())
                    .div_ceil(2);
            } else if y > 0 && "┬┰┯┳".contains(self.at(x, y - 1)) {
                y -= 2;
            } else if y > 0 && !"┌┏┐┓│┃▴ ".contains(self.at(x, y - 1)) {
                y -= 1;
            }
            let mirror = (2 * x).wrapping_sub(corner);
            assert!(CORNERS.contains(self.at(mirror, corner_row)), "a parent is off centre");
        }
        code.chars().rev().collect()
    }

    /// The first row above a node that is neither the top of its box nor a line going up.
    fn top_of_line(&self, x: usize, y: usize) -> Option<usize> {
        (0..y).rfind(|&row| !"│┃┴┸┷┻".contains(self.at(x, row)))
    }
}

fn leaves_shown<'a>(
    picture: &'a Picture,
    tree: &'a Tree,
) -> impl Iterator<Item = (NodeId, usize, usize)> + 'a {
    picture.marks.iter().filter_map(|mark| match mark.role {
        Role::Node { node, .. } if tree.kind(node) == Kind::Symbol => {
            let (name, to_end) = (width(&name(node)), width(mark.text.trim_end()));
            Some((node, mark.x + to_end - name + name / 2, mark.y))
        }
        _ => None,
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_cells_collide_and_each_code_can_be_read_back(
        weights in prop::collection::vec(prop_oneof![1..4u128, 1..2000u128], 2..40),
        convention in conventions(),
        (room_x, room_y) in (40..200usize, 8..40usize),
        (focus, may_drop_weights) in (0..40usize, any::<bool>()),
    ) {
        let figure = figure(&weights, convention, 2);
        let focus = focus % weights.len();
        let picture = fit(
            &figure,
            &View { may_drop_weights, ..View::tracing(&figure, focus) },
            room_x,
            room_y,
        );
        prop_assert!(picture.width <= room_x && picture.height <= room_y);

        let grid = Grid::of(&picture);
        let is_cut = picture.marks.iter().any(|mark| mark.role == Role::Aside);
        for (leaf, x, y) in leaves_shown(&picture, &figure.0) {
            let (read, code) = (grid.read_up(x, y), figure.0.code(leaf));
            prop_assert!(
                if is_cut { code.ends_with(&read) } else { *code == read },
                "{read} for {code}"
            );
        }
        prop_assert!(leaves_shown(&picture, &figure.0).any(|(leaf, ..)| leaf == focus));

        let folded = |mark: &picture::Piece| {
            if let Role::Fold(node) = mark.role { figure.hidden(node) } else { 0 }
        };
        let accounted = leaves_shown(&picture, &figure.0).count()
            + picture.marks.iter().map(folded).sum::<usize>();
        prop_assert!(is_cut || accounted == weights.len());
    }

    #[test]
    fn no_cells_of_a_growing_forest_collide(
        weights in prop::collection::vec(prop_oneof![1..4u128, 1..200_000u128], 2..14),
        arity in 2..5usize,
        (room_x, room_y, merges) in (40..200usize, 8..40usize, 0..14usize),
    ) {
        let run = build(&Alphabet::lettered(&weights), Convention::default(), arity);
        let roots: Vec<_> = run.queue_after(merges.min(run.merge_count())).collect();
        let figure = Named(run.tree);
        let growth = Growth::of(&figure, figure.0.root());
        let view = View { active: roots.clone(), roots, growth, ..View::default() };
        let picture = fit(&figure, &view, room_x, room_y);
        prop_assert!(picture.width <= room_x && picture.full_height <= room_y);
        Grid::of(&picture);
    }

    #[test]
    fn in_wider_trees_each_leaf_hangs_under_its_last_digit(
        weights in prop::collection::vec(1..500u128, 2..40),
        arity in 3..11usize,
        (room_x, room_y) in (90..200usize, 6..30usize),
    ) {
        let figure = figure(&weights, Convention::default(), arity);
        let picture = fit(&figure, &View::tracing(&figure, 0), room_x, room_y);
        let grid = Grid::of(&picture);
        for (leaf, x, y) in leaves_shown(&picture, &figure.0).filter(|&(_, _, y)| y > 1) {
            let above = grid.top_of_line(x, y).unwrap();
            prop_assert_eq!(Some(grid.at(x, above)), figure.0.code(leaf).chars().last());
        }
    }
}

#[test]
fn a_chain_99_deep_follows_the_focus_and_says_what_is_above() {
    let figure = figure(&fibonacci(100), Convention::default(), 2);
    let picture = fit(&figure, &View::tracing(&figure, 0), 50, 13);
    assert!(picture.lines()[0].contains("levels above"));
    assert!(picture.lines().concat().contains("▸a"));
}
