//! Conventions in a few words each, for a row of a menu. `solution/wording.rs` has them in full.

use crate::huffman::{Convention, LeftBit, Order, Side, Ties};

impl Ties {
    pub(super) fn in_brief(self) -> &'static str {
        match self {
            Self::LeavesFirst => "leaves first",
            Self::MergedFirst => "oldest merged first",
            Self::NewestFirst => "newest merged first",
            Self::SmallestSymbol => "earliest symbol first",
            Self::Heapq => "Python, by heapify",
            Self::HeapqPush => "Python, by pushes",
            Self::PriorityQueue => "min-heap, by inserts",
            Self::BuildHeap => "min-heap, bottom-up",
        }
    }
}

impl Order {
    pub(super) fn in_brief(self) -> &'static str {
        match self {
            Self::Listed => "as they appear",
            Self::ListedReversed => "last to appear first",
            Self::Alphabetical => "A to Z",
            Self::AlphabeticalReversed => "Z to A",
        }
    }
}

impl Side {
    pub(super) fn in_brief(self) -> &'static str {
        match self {
            Self::Left => "lighter left",
            Self::Right => "lighter right",
            Self::ByIndex => "lower index left",
        }
    }
}

impl LeftBit {
    pub(super) fn in_brief(self) -> &'static str {
        match self {
            Self::Zero => "0 on the left",
            Self::One => "0 on the right",
        }
    }
}

impl Convention {
    /// What decides the merges.
    pub(super) fn in_brief(self) -> String {
        format!("{}; {}; {}", self.ties.in_brief(), self.order.in_brief(), self.lighter.in_brief())
    }
}
