//! Turning placed nodes into glyphs.

use std::collections::HashSet;

use super::edges::{Descent, Edges};
use super::outline::{Outline, OutlineNode};
use super::placement::{Place, Placement};
use super::shape::Shape;
use super::style::{Extent, NodeStyle, Style};
use super::{Label, Picture, Role, View};
use crate::huffman::NodeId;
use crate::support::text::{width, words};

struct Painter<'a> {
    outline: &'a Outline,
    shapes: &'a [Shape],
    places: Vec<Place>,
    style: Style,
    view: &'a View,
    lit: HashSet<NodeId>,
    picture: Picture,
}

pub(super) fn paint(
    outline: &Outline,
    shapes: &[Shape],
    placement: &Placement,
    view: &View,
) -> Picture {
    let (width, height) = (placement.size.columns, placement.size.rows);
    let mut painter = Painter {
        outline,
        shapes,
        places: placement.places(outline, shapes),
        style: placement.style,
        view,
        lit: view.lit.iter().copied().collect(),
        picture: Picture { width, height, full_height: height, ..Picture::default() },
    };

    // A tree that is sliding is painted last, so that it passes in front of the others.
    let sliding = view.slide.map(|slide| slide.root);
    let mut roots = Vec::from(outline.roots.clone());
    roots.sort_by_key(|&root| Some(outline.nodes[root].node) == sliding);
    for root in roots {
        let mut waiting = vec![root];
        while let Some(index) = waiting.pop() {
            painter.node(index);
            waiting.extend(outline.nodes[index].children.clone());
        }
    }
    for ((x, y), mark) in &placement.left_out {
        painter.picture.put(*x, *y, mark, Role::Aside);
    }
    painter.levels_above();
    painter.picture.is_crowded =
        placement.style.is_tight() && outline.nodes.iter().any(|node| node.digit.is_some());
    painter.picture
}

impl Painter<'_> {
    fn node(&mut self, index: usize) {
        let (node, place) = (&self.outline.nodes[index], self.places[index]);
        if self.view.active.first().or(self.view.roots.first()) == Some(&node.node) {
            self.picture.focus = place;
        }
        if !node.children.is_empty() {
            self.parent(node, place);
        } else if node.has_box(self.style) {
            self.boxed_leaf(node, place, self.shapes[index].bounds);
        } else {
            self.leaf(node, place);
        }
    }

    fn is_active(&self, node: &OutlineNode) -> bool {
        self.view.active.contains(&node.node)
    }

    fn role(&self, node: &OutlineNode) -> Role {
        Role::Node { node: node.node, active: self.is_active(node) }
    }

    /// An active node is told by its brackets, as well as by its colour.
    fn in_brackets(&self, node: &OutlineNode, text: &str) -> String {
        if self.is_active(node) { format!("[{text}]") } else { format!("({text})") }
    }

    fn parent(&mut self, node: &OutlineNode, (x, y): Place) {
        let descent = |child: usize| {
            let (OutlineNode { node, digit, .. }, (x, y)) =
                (&self.outline.nodes[child], self.places[child]);
            Descent { x, y, digit: *digit, lit: self.lit.contains(node) }
        };
        let is_inline = self.style.is_inline(self.outline.arity);
        let mut edges = Edges {
            hub: (x, if is_inline { y } else { y + 1 }),
            label: None,
            descents: node.children.clone().map(descent).collect(),
            is_binary: self.outline.arity == 2,
        };
        let label = self.label(node, &edges);
        if is_inline && !label.is_empty() {
            let (left, right) = Extent::centred(width(&label)).around(x);
            edges.label = Some(left..=right);
        }
        edges.paint(&mut self.picture);
        self.centred((x, y), &label, self.role(node));
    }

    /// The weight of an internal node, or as much of it as the style has room for.
    fn label(&self, node: &OutlineNode, edges: &Edges) -> String {
        let (Label::Internal(weight) | Label::Leaf(weight, _)) = &node.label;
        let whole = self.in_brackets(node, weight);
        let is_inline = self.style.is_inline(self.outline.arity);
        if self.style.shows_all_weights() || !is_inline && self.style.form != NodeStyle::Bare {
            return whole;
        }
        let has_weight = is_inline && !weight.trim().is_empty();
        let fits = |text: &str| has_weight && edges.have_room_for(Extent::centred(width(text)));
        if fits(&whole) {
            whole
        } else if fits(weight) && !edges.have_digits() {
            // Beside the digits of its edges, a weight with no brackets would read as more bits.
            weight.clone()
        } else if self.is_active(node) {
            "●".into()
        } else if is_inline {
            String::new()
        } else {
            "•".into()
        }
    }

    fn leaf(&mut self, node: &OutlineNode, (x, y): Place) {
        let [upper, lower] = node.lines(self.style);
        let (left, _) = Extent::centred(width(&upper)).around(x);
        match &node.label {
            Label::Leaf(..) if self.is_active(node) => {
                self.picture.put(left - 1, y, &format!("▸{upper}"), self.role(node));
            }
            Label::Leaf(..) => self.picture.put(left, y, &upper, self.role(node)),
            Label::Internal(_) if node.folded.is_some() && lower.is_empty() => {
                self.picture.put(left, y, &upper, Role::Fold(node.node));
            }
            Label::Internal(weight) => {
                self.picture.put(left, y, &self.in_brackets(node, weight), self.role(node));
            }
        }
        let role = if node.folded.is_some() { Role::Fold } else { Role::Weight };
        self.centred((x, y + 1), &lower, role(node.node));
    }

    /// The symbol and its weight are in one box.
    fn boxed_leaf(&mut self, node: &OutlineNode, (x, top): Place, extent: Extent) {
        let [name, weight] = node.lines(self.style);
        let (left, right) = extent.around(x);
        let bottom = top + 2 + usize::from(!weight.is_empty());
        let active = self.is_active(node);
        let border = if active { &HEAVY } else { &LIGHT };
        let frame = Role::Frame { node: node.node, active };

        let joint = match node.parent {
            None => border.across,
            Some(_) => border.joints[usize::from(self.lit.contains(&node.node))],
        };
        for (y, [first, last], middle) in
            [(top, border.top, joint), (bottom, border.bottom, border.across)]
        {
            self.picture.put_glyph(left, y, first, frame);
            for column in left + 1..right {
                let glyph = if column == x { middle } else { border.across };
                self.picture.put_glyph(column, y, glyph, frame);
            }
            self.picture.put_glyph(right, y, last, frame);
        }
        for y in top + 1..bottom {
            self.picture.put_glyph(left, y, border.down, frame);
            self.picture.put_glyph(right, y, border.down, frame);
        }
        self.centred((x, top + 1), &format!(" {name} "), self.role(node));
        self.centred((x, top + 2), &weight, Role::Weight(node.node));
    }

    fn centred(&mut self, (x, y): Place, text: &str, role: Role) {
        let (left, _) = Extent::centred(width(text)).around(x);
        self.picture.put(left, y, text, role);
    }

    fn levels_above(&mut self) {
        let above = self.outline.levels_above;
        if above > 0 {
            let (x, _) = self.places[0];
            let marks = [format!("▴ {} above", words::count(above, "level")), format!("▴ {above}")];
            let mark = marks.iter().find(|mark| x + width(mark) <= self.picture.width);
            self.picture.put(x, 0, mark.map_or("▴", String::as_str), Role::Aside);
        }
    }
}

/// The glyphs of a box.
struct Border {
    top: [char; 2],
    bottom: [char; 2],
    across: char,
    down: char,
    /// Where a light edge comes down to it, and a heavy one.
    joints: [char; 2],
}

const LIGHT: Border =
    Border {
        top: ['╭', '╮'], bottom: ['╰', '╯'], across: '─', down: '│', joints: ['┴', '┸']
    };
const HEAVY: Border =
    Border {
        top: ['┏', '┓'], bottom: ['┗', '┛'], across: '━', down: '┃', joints: ['┷', '┻']
    };
