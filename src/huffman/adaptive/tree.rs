//! The tree that adaptive coding keeps up to date.
//!
//! It has the *sibling property*: listed from the root down, the weights never increase, and
//! siblings are neighbours. A tree is a Huffman tree just when it can be listed so. A place in the
//! list is a *slot*; books number the same places from the other end.

use std::collections::HashMap;

use crate::huffman::Code;

pub(crate) type Slot = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Nyt,
    Leaf(char),
    /// The children on the edges 0 and 1.
    Inner([Slot; 2]),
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
    nodes: Vec<(u64, Content)>,
    parents: Vec<Option<Slot>>,
    leaves: HashMap<char, Slot>,
}

impl AdaptiveTree {
    pub(crate) const ROOT: Slot = 0;

    pub(super) fn new() -> Self {
        Self { nodes: vec![(0, Content::Nyt)], parents: vec![None], leaves: HashMap::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// NYT alone weighs 0, so it is always last.
    pub(crate) fn nyt(&self) -> Slot {
        self.len() - 1
    }

    pub(crate) fn leaf(&self, symbol: char) -> Option<Slot> {
        self.leaves.get(&symbol).copied()
    }

    pub(crate) fn weight(&self, slot: Slot) -> u64 {
        self.nodes[slot].0
    }

    pub(crate) fn content(&self, slot: Slot) -> Content {
        self.nodes[slot].1
    }

    pub(crate) fn is_inner(&self, slot: Slot) -> bool {
        matches!(self.content(slot), Content::Inner(_))
    }

    pub(crate) fn parent(&self, slot: Slot) -> Option<Slot> {
        self.parents[slot]
    }

    pub(crate) fn path(&self, slot: Slot) -> Code {
        let upwards = std::iter::successors(Some(slot), |&slot| self.parent(slot));
        // Children are added in pairs after the root, the right one first: odd slots are right
        // children.
        upwards
            .take_while(|&slot| slot != Self::ROOT)
            .map(|slot| (slot % 2) as u8)
            .collect::<Code>()
            .reversed()
    }

    /// The earliest slot of the unbroken stretch just before `slot` in which `same` holds, or
    /// `slot` if there is none. Those slots are in order, so a binary search finds it.
    pub(super) fn first_of_stretch(&self, slot: Slot, same: impl Fn(u64, bool) -> bool) -> Slot {
        let holds = |&(weight, content): &(u64, Content)| {
            same(weight, matches!(content, Content::Inner(_)))
        };
        match self.nodes[..slot].last() {
            Some(neighbour) if holds(neighbour) => {
                self.nodes[..slot].partition_point(|node| !holds(node))
            }
            _ => slot,
        }
    }

    pub(crate) fn apply(&mut self, change: Change) {
        match change {
            Change::Spawn(symbol) => {
                let old = self.nyt();
                self.nodes[old].1 = Content::Inner([old + 2, old + 1]);
                self.nodes.extend([(0, Content::Leaf(symbol)), (0, Content::Nyt)]);
                self.parents.extend([Some(old); 2]);
                self.settle(old + 1);
            }
            Change::Swap { from, to } => {
                self.nodes.swap(from, to);
                self.settle(from);
                self.settle(to);
            }
            Change::Slide { from, to } => {
                self.nodes[to..=from].rotate_right(1);
                (to..=from).for_each(|slot| self.settle(slot));
            }
            Change::Increment(slot) => self.nodes[slot].0 += 1,
        }
    }

    /// Points everything that refers to the node now in `slot` at that slot.
    fn settle(&mut self, slot: Slot) {
        match self.content(slot) {
            Content::Nyt => {}
            Content::Leaf(symbol) => drop(self.leaves.insert(symbol, slot)),
            Content::Inner(children) => {
                children.into_iter().for_each(|child| self.parents[child] = Some(slot))
            }
        }
    }
}
