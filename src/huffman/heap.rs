//! A binary min-heap that tells a watcher about each comparison and swap.
//!
//! The heap holds ids, and `keys[id]` is what is compared. Slot `i` has the children `2i + 1` and
//! `2i + 2`, and no key is less than its parent's.

/// How a node that is too heavy for its slot finds its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sinking {
    /// Stop as soon as neither child is lighter.
    Textbook,
    /// Go all the way down, then rise again. Equal keys end up in other slots this way.
    Python,
}

/// One thing that happens in a heap. The numbers are slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HeapEvent {
    Appended(usize),
    /// The root has left, and the last node has moved into its slot.
    RootRemoved(usize),
    ComparedWithParent {
        child: usize,
        rises: bool,
    },
    ComparedChildren {
        lighter: usize,
        other: usize,
    },
    ComparedWithChild {
        child: usize,
        sinks: bool,
    },
    Swapped {
        from: usize,
        to: usize,
    },
}

impl HeapEvent {
    /// Does to a copy of the slots what this event did to the heap.
    pub(crate) fn apply(self, slots: &mut Vec<usize>) {
        match self {
            Self::Appended(id) => slots.push(id),
            Self::RootRemoved(_) => drop(slots.swap_remove(0)),
            Self::Swapped { from, to } => slots.swap(from, to),
            _ => {}
        }
    }
}

pub(crate) fn parent(slot: usize) -> usize {
    (slot - 1) / 2
}

#[derive(Clone, Debug)]
pub(crate) struct Heap {
    slots: Vec<usize>,
    sinking: Sinking,
}

impl Heap {
    pub(crate) fn new(sinking: Sinking) -> Self {
        Self { slots: Vec::new(), sinking }
    }

    pub(crate) fn slots(&self) -> &[usize] {
        &self.slots
    }

    pub(crate) fn push(&mut self, id: usize, keys: &[impl Ord], watch: &mut impl FnMut(HeapEvent)) {
        self.append(id, watch);
        self.rise(self.slots.len() - 1, 0, keys, watch);
    }

    pub(crate) fn pop(
        &mut self,
        keys: &[impl Ord],
        watch: &mut impl FnMut(HeapEvent),
    ) -> Option<usize> {
        let least = *self.slots.first()?;
        self.slots.swap_remove(0);
        watch(HeapEvent::RootRemoved(least));
        self.sink(0, keys, watch);
        Some(least)
    }

    /// Adds a node without sifting it. Sinking every parent, last first, then makes a heap.
    pub(crate) fn append(&mut self, id: usize, watch: &mut impl FnMut(HeapEvent)) {
        self.slots.push(id);
        watch(HeapEvent::Appended(id));
    }

    pub(crate) fn sink(
        &mut self,
        top: usize,
        keys: &[impl Ord],
        watch: &mut impl FnMut(HeapEvent),
    ) {
        let mut slot = top;
        while let Some(child) = self.lighter_child(slot, keys, watch) {
            if self.sinking == Sinking::Textbook {
                let sinks = self.less(child, slot, keys);
                watch(HeapEvent::ComparedWithChild { child, sinks });
                if !sinks {
                    return;
                }
            }
            slot = self.swap(slot, child, watch);
        }
        if self.sinking == Sinking::Python {
            self.rise(slot, top, keys, watch);
        }
    }

    fn rise(
        &mut self,
        mut slot: usize,
        top: usize,
        keys: &[impl Ord],
        watch: &mut impl FnMut(HeapEvent),
    ) {
        while slot > top {
            let rises = self.less(slot, parent(slot), keys);
            watch(HeapEvent::ComparedWithParent { child: slot, rises });
            if !rises {
                return;
            }
            slot = self.swap(slot, parent(slot), watch);
        }
    }

    fn lighter_child(
        &self,
        slot: usize,
        keys: &[impl Ord],
        watch: &mut impl FnMut(HeapEvent),
    ) -> Option<usize> {
        let (left, right) = (2 * slot + 1, 2 * slot + 2);
        if right >= self.slots.len() {
            return (left < self.slots.len()).then_some(left);
        }
        let left_wins = match self.sinking {
            Sinking::Textbook => !self.less(right, left, keys),
            Sinking::Python => self.less(left, right, keys),
        };
        let (lighter, other) = if left_wins { (left, right) } else { (right, left) };
        watch(HeapEvent::ComparedChildren { lighter, other });
        Some(lighter)
    }

    fn less(&self, a: usize, b: usize, keys: &[impl Ord]) -> bool {
        keys[self.slots[a]] < keys[self.slots[b]]
    }

    fn swap(&mut self, from: usize, to: usize, watch: &mut impl FnMut(HeapEvent)) -> usize {
        self.slots.swap(from, to);
        watch(HeapEvent::Swapped { from, to });
        to
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::seeded;

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn it_sorts_and_its_events_tell_the_whole_story(
            keys in prop::collection::vec(0..9u8, 0..40),
            python: bool,
        ) {
            let mut heap = Heap::new(if python { Sinking::Python } else { Sinking::Textbook });
            let mut copy = Vec::new();
            for id in 0..keys.len() {
                heap.push(id, &keys, &mut |event| event.apply(&mut copy));
            }
            let mut popped = Vec::new();
            while let Some(id) = heap.pop(&keys, &mut |event| event.apply(&mut copy)) {
                prop_assert_eq!(heap.slots(), &copy);
                popped.push(keys[id]);
            }
            let mut sorted = keys;
            sorted.sort();
            prop_assert_eq!(popped, sorted);
        }
    }
}
