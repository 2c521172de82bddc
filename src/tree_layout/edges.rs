//! The lines from a node to its children.

use std::ops::RangeInclusive;

use super::style::Extent;
use super::{Picture, Role};

/// Where an edge comes down to a child.
#[derive(Clone, Copy)]
pub(super) struct Descent {
    pub(super) x: usize,
    /// The child's first row.
    pub(super) y: usize,
    pub(super) digit: Option<u8>,
    pub(super) lit: bool,
}

/// The edges of one node.
pub(super) struct Edges {
    /// The node's column, and the row that the edges run along.
    pub(super) hub: (usize, usize),
    /// The columns of the node, if it stands on that row. Otherwise the edges meet there.
    pub(super) label: Option<RangeInclusive<usize>>,
    /// From left to right.
    pub(super) descents: Vec<Descent>,
    pub(super) is_binary: bool,
}

impl Edges {
    pub(super) fn paint(&self, picture: &mut Picture) {
        let (Some(first), Some(last)) = (self.descents.first(), self.descents.last()) else {
            return;
        };
        let (hub_x, y) = self.hub;
        let (left, right) = (first.x.min(hub_x), last.x.max(hub_x));
        for x in left..=right {
            if self.label.as_ref().is_some_and(|label| label.contains(&x)) {
                continue;
            }
            let descent = self.descents.iter().find(|descent| descent.x == x);
            let strokes = Strokes {
                left: (x > left).then(|| self.is_lit_after(x - 1)),
                right: (x < right).then(|| self.is_lit_after(x)),
                up: (x == hub_x).then(|| self.is_lit()),
                down: descent.map(|descent| descent.lit),
            };
            self.paint_cell(picture, (x, y), strokes.glyph(), strokes.is_lit());
        }
        for &Descent { x, y: end, lit, .. } in &self.descents {
            for y in y + 1..end {
                self.paint_cell(picture, (x, y), if lit { '┃' } else { '│' }, lit);
            }
        }
    }

    /// Paints the digit that belongs in this cell, or else a piece of `line`.
    fn paint_cell(&self, picture: &mut Picture, (x, y): (usize, usize), line: char, lit: bool) {
        match self.descents.iter().find(|descent| self.digit_at(descent) == (x, y)) {
            Some(&Descent { digit: Some(digit), lit, .. }) => {
                picture.put_glyph(x, y, char::from(b'0' + digit), Role::Digit { lit });
            }
            _ => picture.put_glyph(x, y, line, Role::Edge { lit }),
        }
    }

    fn is_lit(&self) -> bool {
        self.descents.iter().any(|descent| descent.lit)
    }

    /// The line between columns `x` and `x + 1` is lit if it leads to a lit descent.
    fn is_lit_after(&self, x: usize) -> bool {
        let hub = self.hub.0;
        self.descents
            .iter()
            .any(|descent| descent.lit && (descent.x.min(hub)..descent.x.max(hub)).contains(&x))
    }

    pub(super) fn have_digits(&self) -> bool {
        self.descents.iter().any(|descent| descent.digit.is_some())
    }

    /// Whether a label fits at the hub, and leaves the corners and the digits their cells.
    pub(super) fn have_room_for(&self, label: Extent) -> bool {
        let (hub, spare) = (self.hub.0 as isize, isize::from(self.have_digits()));
        let taken = hub + label.left - spare..=hub + label.right + spare;
        self.descents.len() == 2 && self.descents.iter().all(|it| !taken.contains(&(it.x as isize)))
    }

    /// Two edges have their digits on their arms, if those are long enough. Otherwise each digit
    /// stands just above its child.
    fn digit_at(&self, descent: &Descent) -> (usize, usize) {
        let (hub, y) = self.hub;
        let (first, last) = self.label.clone().unwrap_or(hub..=hub).into_inner();
        let has_arm = |other: &Descent| other.x + 1 < first || other.x > last + 1;
        if !self.is_binary || !self.descents.iter().all(has_arm) {
            (descent.x, descent.y - 1)
        } else if descent.x < hub {
            ((descent.x + first) / 2, y)
        } else {
            ((descent.x + last).div_ceil(2), y)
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
