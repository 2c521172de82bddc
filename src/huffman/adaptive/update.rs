//! The two rules for adding 1 to a symbol's count while keeping the sibling property.

use super::{AdaptiveTree, Change, Slot};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    /// Faller, Gallager and Knuth: before a node grows, swap it ahead of all of equal weight.
    Fgk,
    /// Vitter: also keep the internal nodes of each weight ahead of the leaves of that weight,
    /// which keeps the tree as shallow as a Huffman tree can be.
    Vitter,
}

impl Rule {
    pub(super) fn update(
        self,
        tree: &mut AdaptiveTree,
        symbol: char,
        watch: &mut impl FnMut(Change),
    ) {
        let mut update = Update { tree, watch };
        let leaf = update.tree.leaf(symbol).unwrap_or_else(|| {
            update.make(Change::Spawn(symbol));
            update.tree.nyt() - 1
        });
        match self {
            Self::Fgk => update.fgk(leaf),
            Self::Vitter => update.vitter(leaf),
        }
    }
}

struct Update<'a, W> {
    tree: &'a mut AdaptiveTree,
    watch: &'a mut W,
}

impl<W: FnMut(Change)> Update<'_, W> {
    fn fgk(&mut self, leaf: Slot) {
        let mut next = Some(leaf);
        while let Some(mut slot) = next {
            let own = self.tree.weight(slot);
            let leader = self.tree.block_leader(slot, |weight, _| weight == own);
            // The sibling of NYT weighs the same as its parent, which it cannot replace.
            if self.tree.parent(slot) != Some(leader) {
                slot = self.swap(slot, leader);
            }
            self.make(Change::Increment(slot));
            next = self.tree.parent(slot);
        }
    }

    fn vitter(&mut self, leaf: Slot) {
        let own = self.tree.weight(leaf);
        let leader = self.tree.block_leader(leaf, |weight, internal| weight == own && !internal);
        let leaf = self.swap(leaf, leader);
        // The sibling of NYT would slide past its own parent, so the parent grows first.
        let goes_last = leaf + 1 == self.tree.nyt();
        let mut next = if goes_last { self.tree.parent(leaf) } else { Some(leaf) };
        while let Some(slot) = next {
            next = self.slide_and_increment(slot);
        }
        if goes_last {
            self.slide_and_increment(leaf);
        }
    }

    /// Returns the parent that has become 1 too light.
    fn slide_and_increment(&mut self, from: Slot) -> Option<Slot> {
        let (own, is_internal) = (self.tree.weight(from), self.tree.is_internal(from));
        let in_the_way = if is_internal { (own + 1, false) } else { (own, true) };
        let to = self.tree.block_leader(from, |weight, internal| (weight, internal) == in_the_way);
        if to != from {
            self.make(Change::Slide { from, to });
        }
        self.make(Change::Increment(to));
        self.tree.parent(if is_internal { from } else { to })
    }

    fn swap(&mut self, from: Slot, to: Slot) -> Slot {
        if from != to {
            self.make(Change::Swap { from, to });
        }
        to
    }

    fn make(&mut self, change: Change) {
        self.tree.apply(change);
        (self.watch)(change);
    }
}
