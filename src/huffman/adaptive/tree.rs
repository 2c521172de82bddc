//! The tree that adaptive coding keeps up to date.
//!
//! It has the *sibling property*: listed from the root down, the weights never increase, and
//! siblings are neighbours. A tree is a Huffman tree if and only if it can be listed so. A place in
//! the list is a *slot*; books number the same places from the other end.

use std::collections::HashMap;

use super::seating::{Seat, SeatRow, Seating};
use crate::huffman::Code;

pub(crate) type Slot = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Nyt,
    Leaf(char),
    /// The children on the edges 0 and 1.
    Internal([Slot; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    /// NYT becomes the parent of a new NYT and a leaf for this symbol.
    Spawn(char),
    /// Two nodes change places, each with all that is under it.
    Swap {
        from: Slot,
        to: Slot,
    },
    /// A node moves up the list, and those that it passes each move down one place.
    Slide {
        from: Slot,
        to: Slot,
    },
    Increment(Slot),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AdaptiveTree {
    /// For each slot, the weight and whether the node is an internal one.
    ranks: Vec<(u64, bool)>,
    parents: Vec<Option<Seat>>,
    seating: Seating,
    /// For each row, what is in each seat.
    contents: [Vec<Content>; 2],
    leaves: HashMap<char, Seat>,
}

impl AdaptiveTree {
    pub(crate) const ROOT: Slot = 0;

    pub(super) fn new() -> Self {
        let mut tree = Self {
            ranks: Vec::new(),
            parents: vec![None],
            seating: Seating::default(),
            contents: Default::default(),
            leaves: HashMap::new(),
        };
        tree.push(Content::Nyt);
        tree
    }

    pub(crate) fn len(&self) -> usize {
        self.ranks.len()
    }

    /// NYT alone weighs 0, so it is always last.
    pub(crate) fn nyt(&self) -> Slot {
        self.len() - 1
    }

    pub(crate) fn leaf(&self, symbol: char) -> Option<Slot> {
        self.leaves.get(&symbol).map(|&seat| self.seating.slot(seat))
    }

    pub(crate) fn weight(&self, slot: Slot) -> u64 {
        self.ranks[slot].0
    }

    pub(crate) fn content(&self, slot: Slot) -> Content {
        let Seat { row, number } = self.seating.seat(slot);
        self.contents[row as usize][number]
    }

    pub(crate) fn is_internal(&self, slot: Slot) -> bool {
        self.ranks[slot].1
    }

    pub(crate) fn parent(&self, slot: Slot) -> Option<Slot> {
        self.parents[slot].map(|seat| self.seating.slot(seat))
    }

    /// The bits of the path to `slot`, from the last to the first.
    pub(super) fn bits_upwards(&self, slot: Slot) -> impl Iterator<Item = u8> {
        let upwards = std::iter::successors(Some(slot), |&slot| self.parent(slot));
        // Children are added in pairs after the root, the right one first: odd slots are right
        // children.
        upwards.take_while(|&slot| slot != Self::ROOT).map(|slot| (slot % 2) as u8)
    }

    pub(crate) fn path(&self, slot: Slot) -> Code {
        self.bits_upwards(slot).collect::<Code>().reversed()
    }

    /// The first slot of the block that ends just before `slot`, or `slot` if that block is empty.
    /// A node is in the block if `same(weight, is_internal)`. The slots are sorted, so a binary
    /// search finds it.
    pub(super) fn block_leader(&self, slot: Slot, same: impl Fn(u64, bool) -> bool) -> Slot {
        let holds = |&(weight, is_internal): &(u64, bool)| same(weight, is_internal);
        match self.ranks[..slot].last() {
            Some(neighbour) if holds(neighbour) => {
                self.ranks[..slot].partition_point(|rank| !holds(rank))
            }
            _ => slot,
        }
    }

    #[inline]
    pub(crate) fn apply(&mut self, change: Change) {
        match change {
            Change::Spawn(symbol) => self.spawn(symbol),
            Change::Swap { from, to } => {
                let (moved, displaced) = (self.content(from), self.content(to));
                self.ranks.swap(from, to);
                self.settle(to, moved);
                self.settle(from, displaced);
            }
            Change::Slide { from, to } => {
                // The nodes that are passed all have one rank, so only the two ends differ.
                self.ranks.swap(from, to);
                self.seating.slide(from, to);
            }
            Change::Increment(slot) => self.ranks[slot].0 += 1,
        }
    }

    fn spawn(&mut self, symbol: char) {
        let old = self.nyt();
        self.ranks.pop();
        self.seating.pop();
        self.contents[SeatRow::Leaves as usize].pop();
        self.parents.extend([None; 2]);
        for content in [Content::Internal([old + 2, old + 1]), Content::Leaf(symbol), Content::Nyt]
        {
            self.push(content);
        }
    }

    /// Adds a last node, of weight 0.
    fn push(&mut self, content: Content) {
        let is_internal = matches!(content, Content::Internal(_));
        let row = if is_internal { SeatRow::InternalNodes } else { SeatRow::Leaves };
        self.ranks.push((0, is_internal));
        self.seating.push(row);
        self.contents[row as usize].push(content);
        self.settle(self.len() - 1, content);
    }

    /// Puts a node in the seat of `slot`, and points everything that refers to it there. FGK mixes
    /// up the rows in this way, which does no harm since it never slides.
    fn settle(&mut self, slot: Slot, content: Content) {
        let seat = self.seating.seat(slot);
        self.contents[seat.row as usize][seat.number] = content;
        match content {
            Content::Nyt => {}
            Content::Leaf(symbol) => {
                self.leaves.insert(symbol, seat);
            }
            Content::Internal(children) => {
                for child in children {
                    self.parents[child] = Some(seat);
                }
            }
        }
    }
}
