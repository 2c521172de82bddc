//! Turning a layout into glyphs.

use std::collections::HashSet;

use super::edges::{Descent, Edges};
use super::outline::{Item, Outline};
use super::placement::Placement;
use super::style::{BOX_ROWS, centred};
use super::{Label, Picture, Role, View};
use crate::huffman::NodeId;
use crate::support::text::{width, words};

struct Painter<'a> {
    outline: &'a Outline,
    layout: &'a Placement,
    view: &'a View,
    lit: HashSet<NodeId>,
    picture: Picture,
}

pub(super) fn paint(outline: &Outline, layout: &Placement, view: &View) -> Picture {
    let (width, height) = (layout.width, layout.height);
    let picture = Picture { width, height, full_height: height, ..Picture::default() };
    let lit = view.lit.iter().copied().collect();
    let mut painter = Painter { outline, layout, view, lit, picture };

    // A tree that is sliding is painted last, so that it passes in front of the others.
    let sliding = view.slide.map(|slide| slide.root);
    let mut roots: Vec<_> = outline.roots.iter().map(|&(_, root)| root).collect();
    roots.sort_by_key(|&root| Some(outline.items[root].node) == sliding);
    for root in roots {
        let mut waiting = vec![root];
        while let Some(index) = waiting.pop() {
            painter.item(index);
            waiting.extend(outline.items[index].children.clone());
        }
    }
    painter.margins();
    painter.picture
}

impl Painter<'_> {
    fn item(&mut self, index: usize) {
        let (item, style) = (&self.outline.items[index], self.layout.style);
        let Some((x, y)) = self.layout.places[index] else { return };
        if self.view.active.first().or(self.view.roots.first()) == Some(&item.node) {
            self.picture.focus = (x, y);
        }
        if item.opened_at >= self.layout.steps {
            let mut below = y;
            if !item.is_bare_fold(style) {
                self.node(item, (x, y), None);
                below += style.node_height();
            }
            let role = if item.fold_mark.is_some() { Role::Fold } else { Role::Weight };
            self.centred((x, below), item.subtitle(style), role(item.node));
            return;
        }
        let arity = self.outline.arity;
        // A bare node is only the junction of its edges, unless it has to be pointed out.
        let is_shown = !style.is_inline(arity) || style.shows_weights() || self.is_active(item);
        let (left, right) = item.extent(style);
        let columns = x.saturating_add_signed(left)..=x.saturating_add_signed(right);
        let edges = Edges {
            hub: (x, y + style.edge_row(arity)),
            label: (is_shown && style.is_inline(arity)).then_some(columns),
            drops: item.children.clone().filter_map(|child| self.drop_to(child)).collect(),
            is_binary: arity == 2,
        };
        edges.paint(&mut self.picture);
        if is_shown {
            self.node(item, (x, y), Some(&edges));
        }
    }

    fn drop_to(&self, child: usize) -> Option<Descent> {
        let (item, (x, y)) = (&self.outline.items[child], self.layout.places[child]?);
        Some(Descent { x, y, digit: item.digit, lit: self.lit.contains(&item.node) })
    }

    fn is_active(&self, item: &Item) -> bool {
        self.view.active.contains(&item.node)
    }

    fn node(&mut self, item: &Item, (x, y): (usize, usize), edges: Option<&Edges>) {
        let (style, active) = (self.layout.style, self.is_active(item));
        if style.is_boxed() {
            return self.boxed(item, (x, y), edges);
        }
        let role = Role::Node { node: item.node, active };
        let text = match (&item.label, active) {
            (Label::Internal(_), true) if !style.shows_weights() => "●".into(),
            (Label::Internal(_), false) if !style.shows_weights() => "•".into(),
            (Label::Internal(weight), true) => format!("[{weight}]"),
            (Label::Internal(weight), false) => format!("({weight})"),
            (Label::Leaf(name, _), false) => name.clone(),
            (Label::Leaf(name, _), true) => {
                let start = x.saturating_add_signed(item.extent(style).0 - 1);
                return self.picture.put(start, y, &format!("▸{name}"), role);
            }
        };
        self.centred((x, y), &text, role);
    }

    fn boxed(&mut self, item: &Item, (x, y): (usize, usize), edges: Option<&Edges>) {
        let (node, active) = (item.node, self.is_active(item));
        let (Label::Internal(text) | Label::Leaf(text, _)) = &item.label;
        let (left, right) = item.extent(self.layout.style);
        let (left, right) = (x.saturating_add_signed(left), x.saturating_add_signed(right));

        // Each is absent, light (`false`) or heavy (`true`).
        let from_above = (item.depth > 0).then(|| self.lit.contains(&node));
        let to_below = edges.filter(|edges| edges.label.is_none()).map(Edges::is_lit);
        let at_sides = edges.filter(|edges| edges.label.is_some());
        let to_left = at_sides.filter(|edges| edges.drops.iter().any(|drop| drop.x < x));
        let to_right = at_sides.filter(|edges| edges.drops.iter().any(|drop| drop.x > x));
        let to_left = to_left.map(|edges| edges.is_lit_after(x - 1));
        let to_right = to_right.map(|edges| edges.is_lit_after(x));

        let border = if active { &HEAVY } else { &LIGHT };
        let across = |[first, last]: [char; 2], middle: char| -> String {
            let glyph = |column| match column {
                _ if column == left => first,
                _ if column == right => last,
                _ if column == x => middle,
                _ => border.top[0],
            };
            (left..=right).map(glyph).collect()
        };
        let side = |glyphs: [char; 3], edge: Option<bool>| {
            glyphs[edge.map_or(0, |lit| 1 + usize::from(lit))]
        };
        let (frame, picture) = (Role::Frame { node, active }, &mut self.picture);
        picture.put(left, y, &across(border.top_corners, side(border.top, from_above)), frame);
        picture.put_glyph(left, y + 1, side(border.left, to_left), frame);
        picture.put(left + 1, y + 1, &format!(" {text} "), Role::Node { node, active });
        picture.put_glyph(right, y + 1, side(border.right, to_right), frame);
        let bottom = across(border.bottom_corners, side(border.bottom, to_below));
        picture.put(left, y + BOX_ROWS - 1, &bottom, frame);
    }

    fn centred(&mut self, (x, y): (usize, usize), text: &str, role: Role) {
        self.picture.put(x.saturating_add_signed(centred(width(text)).0), y, text, role);
    }

    /// The marks for what is left out at the sides and above.
    fn margins(&mut self) {
        for (x, mark) in &self.layout.margins {
            self.picture.put(*x, 0, mark, Role::Aside);
        }
        let above = self.outline.levels_above;
        if let (1.., Some(&Some((x, _)))) = (above, self.layout.places.first()) {
            let marks = [format!("▴ {} above", words::count(above, "level")), format!("▴ {above}")];
            let mark = marks.iter().find(|mark| x + width(mark) <= self.layout.width);
            self.picture.put(x, 0, mark.map_or("▴", String::as_str), Role::Aside);
        }
    }
}

/// The glyphs of a box. Each side is given plain, met by a light edge, and met by a heavy one.
struct Border {
    top_corners: [char; 2],
    bottom_corners: [char; 2],
    top: [char; 3],
    bottom: [char; 3],
    left: [char; 3],
    right: [char; 3],
}

const LIGHT: Border = Border {
    top_corners: ['╭', '╮'],
    bottom_corners: ['╰', '╯'],
    top: ['─', '┴', '┸'],
    bottom: ['─', '┬', '┰'],
    left: ['│', '┤', '┥'],
    right: ['│', '├', '┝'],
};

const HEAVY: Border = Border {
    top_corners: ['┏', '┓'],
    bottom_corners: ['┗', '┛'],
    top: ['━', '┷', '┻'],
    bottom: ['━', '┯', '┳'],
    left: ['┃', '┨', '┫'],
    right: ['┃', '┠', '┣'],
};
