//! Kraft's inequality as a picture: each code word covers its share of a complete tree.

use std::cmp::Ordering;

use itertools::Itertools;

use crate::huffman::SymbolId;
use crate::huffman::prefix::Kraft;
use crate::solution::describe_kraft;
use crate::views::lessons::PageState;
use crate::views::scene::{Line, Scene, Span, Text};

const DEPTH: usize = 3;
/// Nine columns for each node of the bottom row.
const WIDTH: usize = 9 << DEPTH;
const NAMES: [char; 4] = ['A', 'B', 'C', 'D'];
/// Each is sorted.
pub(super) const LENGTHS: [[usize; NAMES.len()]; 4] =
    [[1, 2, 3, 3], [2, 2, 2, 2], [2, 2, 3, 3], [1, 2, 2, 3]];

/// Places code words from the left, for lengths that are sorted, until one does not fit. Returns
/// the number of each one's node within its level, which in binary is the code word.
pub(in crate::views::lessons) fn place(lengths: &[usize]) -> Vec<usize> {
    let (mut nodes, mut next, mut depth) = (Vec::new(), 0, 0);
    for &length in lengths {
        (next, depth) = (next << (length - depth), length);
        if next >= 1 << depth {
            break;
        }
        nodes.push(next);
        next += 1;
    }
    nodes
}

struct PlacedCode {
    lengths: [usize; NAMES.len()],
    nodes: Vec<usize>,
}

impl PlacedCode {
    /// The symbol whose code word is this node, or a prefix of it.
    fn owner(&self, depth: usize, node: usize) -> Option<SymbolId> {
        let mut placed = self.nodes.iter().zip(self.lengths);
        placed.position(|(&own, length)| length <= depth && node >> (depth - length) == own)
    }

    /// The branches from each node of the level above.
    fn branches(&self, depth: usize) -> Line {
        let room = WIDTH >> depth;
        let (left, right) = ("─".repeat(room - room / 2 - 1), "─".repeat(room / 2 - 1 + room % 2));
        let drawing = format!("{:1$}┌{left}┴{right}┐", "", room / 2);
        let text = format!("{drawing:0$}", 2 * room);
        let fork = |parent| match self.owner(depth - 1, parent) {
            Some(_) => Span::faint(&text),
            None => Span::plain(&text),
        };
        (0..1 << (depth - 1)).map(fork).collect()
    }

    fn level(&self, depth: usize) -> Line {
        let room = WIDTH >> depth;
        let label = |node: usize| {
            let word = format!("{node:0depth$b}");
            match self.owner(depth, node) {
                Some(id) if self.lengths[id] == depth => {
                    Span::symbol(format!("{:^room$}", format!("{} = {word}", NAMES[id])), id)
                }
                Some(_) => Span::faint(format!("{word:^room$}")),
                None => Span::plain(format!("{word:^room$}")),
            }
        };
        (0..1 << depth).map(label).collect()
    }

    /// A bar under each code word's part of the bottom row, and under that its share.
    fn shares(&self) -> [Line; 2] {
        let (mut bars, mut shares) = (Line::new(), Line::new());
        for (id, length) in self.lengths[..self.nodes.len()].iter().enumerate() {
            let room = WIDTH >> length;
            bars.push(Span::symbol(format!(" {} ", "▇".repeat(room - 2)), id));
            shares.push(Span::symbol(format!("{:^room$}", format!("1/{}", 1 << length)), id));
        }
        [bars, shares]
    }
}

pub(super) fn shares(state: PageState) -> Scene<'static> {
    let lengths = LENGTHS[state.shown()];
    let code = PlacedCode { lengths, nodes: place(&lengths) };
    let levels = (1..=DEPTH).flat_map(|depth| [code.branches(depth), code.level(depth)]);
    let title = format!("Code lengths {}", lengths.iter().join(", "));

    let kraft = Kraft::of(&lengths, 2);
    let sum = lengths.iter().map(|length| format!("1/{}", 1 << length)).join(" + ");
    let meaning = match kraft.compared_with_one {
        Ordering::Less => "It is less than 1, so part of the tree is not used.",
        Ordering::Equal => "The code words use the whole tree, so no other could be added.",
        Ordering::Greater => {
            "It is more than 1. A, B and C use the whole tree, and there is no place for D."
        }
    };
    let narration = format!("The Kraft sum is {sum} = {}.\n{meaning}", describe_kraft(kraft));
    Scene::new(Text::new(title, levels.chain(code.shares())), narration)
}
