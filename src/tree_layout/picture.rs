//! A finished drawing: pieces of text at cells, each with a role for the screen to colour.

use itertools::Itertools;

use crate::huffman::NodeId;
use crate::support::text::{pad, width};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Edge {
        lit: bool,
    },
    Digit {
        lit: bool,
    },
    Node {
        node: NodeId,
        active: bool,
    },
    /// The box around a node.
    Frame {
        node: NodeId,
        active: bool,
    },
    Weight(NodeId),
    Fold(NodeId),
    /// A mark for what is left out at the sides or above.
    Aside,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Piece {
    pub(crate) x: usize,
    pub(crate) y: usize,
    pub(crate) text: String,
    pub(crate) role: Role,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Picture {
    pub(crate) width: usize,
    pub(crate) height: usize,
    /// The height that it may grow to in later steps.
    pub(crate) full_height: usize,
    pub(crate) pieces: Vec<Piece>,
    /// Whether its weights crowd the digits of its edges.
    pub(crate) is_crowded: bool,
    /// The cell of the first active node, or else of the first root.
    pub(crate) focus: (usize, usize),
}

impl Picture {
    pub(super) fn put(&mut self, x: usize, y: usize, text: &str, role: Role) {
        if !text.is_empty() {
            self.pieces.push(Piece { x, y, text: text.into(), role });
        }
    }

    /// Glyphs of one cell each are gathered into runs.
    pub(super) fn put_glyph(&mut self, x: usize, y: usize, glyph: char, role: Role) {
        match self.pieces.last_mut() {
            Some(run)
                if (run.y, run.role) == (y, role) && run.x + run.text.chars().count() == x =>
            {
                run.text.push(glyph)
            }
            _ => self.put(x, y, glyph.encode_utf8(&mut [0; 4]), role),
        }
    }

    pub(crate) fn has_boxes(&self) -> bool {
        self.pieces.iter().any(|mark| matches!(mark.role, Role::Frame { .. }))
    }

    pub(crate) fn has_folds(&self) -> bool {
        self.pieces.iter().any(|mark| matches!(mark.role, Role::Fold(_)))
    }

    /// As plain text.
    pub(crate) fn lines(&self) -> Vec<String> {
        let mut lines = vec![String::new(); self.height];
        for mark in self.pieces.iter().sorted_by_key(|mark| (mark.y, mark.x)) {
            debug_assert!(width(&lines[mark.y]) <= mark.x, "marks collide");
            lines[mark.y] = pad(&lines[mark.y], mark.x) + &mark.text;
        }
        lines
    }
}
