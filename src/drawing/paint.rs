//! Turning a layout into glyphs.

use std::collections::HashSet;

use super::layout::{Layout, Rows, Style, reach};
use super::outline::{Item, Outline};
use super::{Label, Picture, Role, View};
use crate::huffman::NodeId;
use crate::text::words;

/// Where an edge comes down to a child.
#[derive(Clone, Copy)]
struct Drop {
    x: usize,
    digit: Option<u8>,
    lit: bool,
}

pub(super) fn paint(outline: &Outline, layout: &Layout, view: &View) -> Picture {
    let lit: HashSet<NodeId> = view.lit.iter().copied().collect();
    let style = layout.style;
    let mut picture = Picture { width: layout.width, height: layout.height, ..Picture::default() };
    for (x, mark) in &layout.margins {
        picture.put(*x, 0, mark, Role::Aside);
    }
    for (item, place) in outline.items.iter().zip(&layout.places) {
        let Some((x, y)) = *place else { continue };
        let active = view.active.contains(&item.node);
        if view.active.first().or(view.roots.first()) == Some(&item.node) {
            picture.focus = (x, y);
        }
        if item.opened_at >= layout.steps {
            let has_title = !item.is_bare_fold(style);
            if has_title {
                title(&mut picture, item, (x, y), active, style);
            }
            let role =
                if item.hidden.is_some() { Role::Fold(item.node) } else { Role::Weight(item.node) };
            centred(&mut picture, (x, y + usize::from(has_title)), &item.subtitle(style), role);
            continue;
        }
        let drop = |child: usize| {
            let item = &outline.items[child];
            Some(Drop {
                x: layout.places[child]?.0,
                digit: item.digit,
                lit: lit.contains(&item.node),
            })
        };
        let drops: Vec<_> = item.children.clone().filter_map(drop).collect();
        let edge_row = style.edge_row(outline.arity);
        // A bare node is only the junction of its edges, unless it has to be pointed out.
        let has_title = edge_row > 0 || style.shows_weights() || active;
        let hub =
            if has_title && edge_row == 0 { Hub::Text(item.title(style)) } else { Hub::Junction };
        let digits = match (outline.arity, style.rows) {
            (2, _) => Digits::OnArms,
            (_, Rows::Stacked) => Digits::Below,
            _ => Digits::AtDrops,
        };
        edges(&mut picture, (x, y + edge_row), &drops, &hub, digits);
        if has_title {
            title(&mut picture, item, (x, y), active, style);
        }
    }
    if let (above @ 1.., Some(&Some((x, _)))) = (outline.levels_above, layout.places.first()) {
        let count = words::count(above, "level");
        let fitting = [format!("▴ {count} above"), format!("▴ {above}"), "▴".into()];
        let mark = fitting.iter().find(|mark| x + crate::text::width(mark) <= layout.width);
        picture.put(x, 0, mark.map_or("▴", String::as_str), Role::Aside);
    }
    picture
}

fn centred(picture: &mut Picture, (x, y): (usize, usize), text: &str, role: Role) {
    picture.put(x.saturating_add_signed(reach(text).0), y, text, role);
}

fn title(picture: &mut Picture, item: &Item, (x, y): (usize, usize), active: bool, style: Style) {
    let role = Role::Node { node: item.node, active };
    match &item.label {
        Label::Inner(_) if active && !style.shows_weights() => centred(picture, (x, y), "●", role),
        Label::Inner(weight) if active => centred(picture, (x, y), &format!("[{weight}]"), role),
        Label::Leaf(name, _) if active => {
            picture.put(x.saturating_add_signed(reach(name).0 - 1), y, &format!("▸{name}"), role)
        }
        _ => centred(picture, (x, y), &item.title(style), role),
    }
}

/// What stands on the row of edges, at the parent's column.
enum Hub {
    Junction,
    /// Room is left for this.
    Text(String),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Digits {
    OnArms,
    Below,
    AtDrops,
}

fn edges(
    picture: &mut Picture,
    (hub_x, y): (usize, usize),
    drops: &[Drop],
    hub: &Hub,
    digits: Digits,
) {
    let (Some(first), Some(last)) = (drops.first(), drops.last()) else { return };
    let (left, right) = (first.x.min(hub_x), last.x.max(hub_x));
    let taken = match hub {
        Hub::Junction => hub_x..=hub_x,
        Hub::Text(text) => {
            hub_x.saturating_add_signed(reach(text).0)..=hub_x.saturating_add_signed(reach(text).1)
        }
    };
    // The stretch of line between columns `x` and `x + 1` is lit if it leads to a lit drop.
    let is_lit_after = |x: usize| {
        drops.iter().any(|drop| drop.lit && (drop.x.min(hub_x)..drop.x.max(hub_x)).contains(&x))
    };
    let digit_at = |drop: &Drop| match digits {
        Digits::OnArms if drop.x < hub_x => (drop.x + taken.start()) / 2,
        Digits::OnArms => (drop.x + taken.end()).div_ceil(2),
        Digits::Below | Digits::AtDrops => drop.x,
    };

    for x in (left..=right).filter(|x| matches!(hub, Hub::Junction) || !taken.contains(x)) {
        let labelled = drops.iter().find(|drop| digits != Digits::Below && digit_at(drop) == x);
        if let Some(&Drop { digit: Some(digit), lit, .. }) = labelled {
            picture.put_glyph(x, y, char::from(b'0' + digit), Role::Digit { lit });
            continue;
        }
        let strokes = Strokes {
            left: (x > left).then(|| is_lit_after(x - 1)),
            right: (x < right).then(|| is_lit_after(x)),
            up: (x == hub_x).then(|| drops.iter().any(|drop| drop.lit)),
            down: drops.iter().find(|drop| drop.x == x).map(|drop| drop.lit),
        };
        picture.put_glyph(x, y, strokes.glyph(), Role::Edge { lit: strokes.is_lit() });
    }
    for &Drop { x, digit, lit } in drops.iter().filter(|_| digits == Digits::Below) {
        match digit {
            Some(digit) => {
                picture.put_glyph(x, y + 1, char::from(b'0' + digit), Role::Digit { lit })
            }
            None => picture.put_glyph(x, y + 1, if lit { '┃' } else { '│' }, Role::Edge { lit }),
        }
    }
}

/// The lines that meet in one cell. Each is absent, light (`false`) or heavy (`true`).
struct Strokes {
    left: Option<bool>,
    right: Option<bool>,
    up: Option<bool>,
    down: Option<bool>,
}

impl Strokes {
    fn is_lit(&self) -> bool {
        [self.left, self.right, self.up, self.down].contains(&Some(true))
    }

    /// Each string lists one shape in all its weights, counted in binary over the strokes it has.
    fn glyph(&self) -> char {
        let strokes = [self.left, self.right, self.up, self.down];
        let weights = match strokes.map(|stroke| stroke.is_some()) {
            [true, true, false, false] => "─╾╼━",
            [false, true, false, true] => "┌┍┎┏",
            [true, false, false, true] => "┐┑┒┓",
            [false, true, true, false] => "└┕┖┗",
            [true, false, true, false] => "┘┙┚┛",
            [true, true, true, false] => "┴┵┶┷┸┹┺┻",
            [true, true, false, true] => "┬┭┮┯┰┱┲┳",
            _ => "┼┽┾┿╀╃╄╇╁╅╆╈╂╉╊╋",
        };
        let index =
            strokes.iter().rev().flatten().fold(0, |index, &heavy| 2 * index + usize::from(heavy));
        weights.chars().nth(index).unwrap_or('┼')
    }
}
