//! What the algorithm leaves open. Every convention gives the same cost.

use itertools::{Itertools, iproduct};

use super::heap::Sinking;
use super::{Branch, NodeId, Symbol, SymbolId};

/// One of a fixed set of values, each with the name that its flag takes.
pub(crate) trait Choice: Copy + PartialEq + 'static {
    const ALL: &[(Self, &str)];

    fn all() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.iter().map(|&(value, _)| value)
    }

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|(value, _)| *value == self).map_or("", |(_, name)| name)
    }

    fn named(name: &str) -> Option<Self> {
        Self::all().find(|value| value.name() == name)
    }

    /// The value `by` places further on, wrapping round.
    fn turned(self, by: isize) -> Self {
        let here = Self::all().position(|value| value == self).unwrap_or(0);
        Self::ALL[(here as isize + by).rem_euclid(Self::ALL.len() as isize) as usize].0
    }
}

/// Which of several equal weights leaves the queue first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ties {
    #[default]
    LeavesFirst,
    MergedFirst,
    NewestFirst,
    SmallestSymbol,
    Heapq,
    HeapqPush,
    PriorityQueue,
    BuildHeap,
}

impl Choice for Ties {
    const ALL: &[(Self, &str)] = &[
        (Self::LeavesFirst, "leaves-first"),
        (Self::MergedFirst, "merged-first"),
        (Self::NewestFirst, "newest-first"),
        (Self::SmallestSymbol, "smallest-symbol"),
        (Self::Heapq, "heapq"),
        (Self::HeapqPush, "heapq-push"),
        (Self::PriorityQueue, "priority-queue"),
        (Self::BuildHeap, "build-heap"),
    ];
}

impl Ties {
    /// Whether the heap compares weights alone, so that its own swaps decide a tie.
    pub(crate) fn is_left_to_the_heap(self) -> bool {
        matches!(self, Self::Heapq | Self::HeapqPush | Self::PriorityQueue | Self::BuildHeap)
    }

    /// Whether the heap is built bottom-up, and not by pushing the leaves one at a time.
    pub(super) fn heapifies(self) -> bool {
        matches!(self, Self::Heapq | Self::BuildHeap)
    }

    pub(super) fn sinking(self) -> Sinking {
        match self {
            Self::Heapq | Self::HeapqPush => Sinking::Python,
            _ => Sinking::Textbook,
        }
    }
}

/// The order of the leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Order {
    #[default]
    Listed,
    ListedReversed,
    Alphabetical,
    AlphabeticalReversed,
}

impl Choice for Order {
    const ALL: &[(Self, &str)] = &[
        (Self::Listed, "listed"),
        (Self::ListedReversed, "listed-reversed"),
        (Self::Alphabetical, "alphabetical"),
        (Self::AlphabeticalReversed, "alphabetical-reversed"),
    ];
}

impl Order {
    pub(crate) fn arrange(self, symbols: &[Symbol]) -> Vec<SymbolId> {
        let mut ids: Vec<_> = (0..symbols.len()).collect();
        if matches!(self, Self::Alphabetical | Self::AlphabeticalReversed) {
            ids.sort_by_key(|&id| &symbols[id]);
        }
        if matches!(self, Self::ListedReversed | Self::AlphabeticalReversed) {
            ids.reverse();
        }
        ids
    }
}

/// Where the node taken first goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Side {
    #[default]
    Left,
    Right,
    /// Whatever the weights, the lower index goes left. The nodes are in an array: the leaves in
    /// order, then the merged nodes as they are made.
    ByIndex,
}

impl Choice for Side {
    const ALL: &[(Self, &str)] =
        &[(Self::Left, "left"), (Self::Right, "right"), (Self::ByIndex, "by-index")];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum LeftBit {
    #[default]
    Zero,
    One,
}

impl Choice for LeftBit {
    const ALL: &[(Self, &str)] = &[(Self::Zero, "0"), (Self::One, "1")];
}

impl LeftBit {
    /// Puts digits on the edges to `children`, which are given from left to right.
    pub(crate) fn label(self, children: &[NodeId]) -> Vec<Branch> {
        let digit = |place: usize| match self {
            Self::Zero => place as u8,
            Self::One => (children.len() - 1 - place) as u8,
        };
        children
            .iter()
            .enumerate()
            .map(|(place, &node)| Branch { digit: digit(place), node })
            .collect()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Convention {
    pub(crate) ties: Ties,
    pub(crate) order: Order,
    pub(crate) lighter: Side,
    pub(crate) left_bit: LeftBit,
}

impl Convention {
    /// Every convention. `check` reports the first one that fits a code, so scripts depend on this
    /// order: the textbook heaps and sides by index come last.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        iproduct!(LeftBit::all(), Ties::all(), Order::all(), Side::all())
            .map(|(left_bit, ties, order, lighter)| Self { ties, order, lighter, left_bit })
            .sorted_by_key(|rule| {
                matches!(rule.ties, Ties::PriorityQueue | Ties::BuildHeap)
                    || rule.lighter == Side::ByIndex
            })
    }

    /// The edges of the node that joins `taken`, which are in the order they left the queue.
    pub(crate) fn branches(self, taken: &[NodeId], index: impl Fn(NodeId) -> usize) -> Vec<Branch> {
        let mut children = taken.to_vec();
        match self.lighter {
            Side::Left => {}
            Side::Right => children.reverse(),
            Side::ByIndex => children.sort_by_key(|&node| index(node)),
        }
        self.left_bit.label(&children)
    }

    pub(crate) fn flags(self) -> String {
        format!(
            "--ties {} --order {} --lighter {} --left-bit {}",
            self.ties.name(),
            self.order.name(),
            self.lighter.name(),
            self.left_bit.name()
        )
    }
}
