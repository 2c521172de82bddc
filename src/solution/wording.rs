//! Methods, conventions and findings in plain words, the same on every screen and in every report.

use std::cmp::Ordering;

use super::Method;
use crate::huffman::measures::ideal_length;
use crate::huffman::prefix::{Clash, Kraft};
use crate::huffman::{Choice, Code, Convention, LeftBit, Order, Side, Ties, Tree, Weight};
use crate::input::Source;
use crate::support::text::words;

pub(crate) fn unit(arity: usize) -> &'static str {
    if arity == 2 { "bit" } else { "digit" }
}

/// "2.0404 bits per symbol".
pub(crate) fn per(digits: f64, unit: &str, item: &str) -> String {
    format!("{} per {item}", words::count(words::rounded_unless_whole(digits, 4), unit))
}

pub(crate) fn self_information_formula(arity: usize) -> String {
    format!("log{arity}(1/p)")
}

pub(crate) fn show_self_information(weight: Weight, total: Weight, arity: usize) -> String {
    ideal_length(weight, total, arity).map_or("infinite".into(), |ideal| format!("{ideal:.4}"))
}

/// Why a tree of this arity has as many dummies as it has, which is at least one.
pub(crate) fn explain_dummies(tree: &Tree) -> String {
    let (fewer, symbols) = (tree.arity() - 1, tree.symbols());
    let why = if symbols < tree.arity() {
        "With only one merge, dummies just fill its spare branches."
    } else {
        "Otherwise the last merge would be short, and waste a one-digit code word."
    };
    format!(
        "Each merge leaves {fewer} fewer nodes, so the leaves must number 1 more than a multiple \
         of {fewer}: add {} (∅) of weight 0 to the {symbols} symbols.\n{why}",
        words::count(tree.dummies(), "dummy")
    )
}

/// A sentence, without its full stop.
pub(crate) fn explain_kraft(arity: usize) -> String {
    format!("The Kraft sum adds 1/{arity}^length for each code word, its share of the tree")
}

/// "A = 0 is a prefix of B = 01".
pub(crate) fn describe_clash(
    source: &Source,
    codes: &[Code],
    Clash { short, long }: Clash,
) -> String {
    let (first, second) = (source.name(short), source.name(long));
    if codes[short] == codes[long] {
        format!("{first} and {second} have the same code word, {}", codes[short])
    } else {
        format!("{first} = {} is a prefix of {second} = {}", codes[short], codes[long])
    }
}

/// A Kraft sum: as a fraction where that is short, and never rounded to 1.
pub(crate) fn describe_kraft(kraft: Kraft) -> String {
    const LARGEST_DENOMINATOR: u128 = 1 << 20;
    match (kraft.fraction, kraft.compared_with_one) {
        (Some((whole, 1)), _) => whole.to_string(),
        (Some((top, bottom)), _) if bottom < LARGEST_DENOMINATOR => format!("{top}/{bottom}"),
        _ if (kraft.value - 1.0).abs() >= 1e-4 => {
            format!("about {}", words::rounded(kraft.value, 4))
        }
        (_, Ordering::Less) => "just under 1".into(),
        (_, Ordering::Equal) => "1".into(),
        (_, Ordering::Greater) => "just over 1".into(),
    }
}

impl Method {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Huffman => "Huffman",
            Self::ShannonFano => "Shannon–Fano",
            Self::Fgk => "Adaptive (FGK)",
            Self::Vitter => "Adaptive (Vitter)",
        }
    }

    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Huffman => {
                "Merge the lightest nodes, from the leaves up. No prefix code costs less."
            }
            Self::ShannonFano => {
                "Split the sorted symbols into two near-equal parts, from the root down. Not \
                 always the cheapest."
            }
            Self::Fgk => {
                "One pass, with no counts sent ahead: both ends update the tree after every \
                 symbol, by swaps."
            }
            Self::Vitter => {
                "One pass like FGK, with an update that keeps the tree as shallow as a Huffman \
                 tree can be."
            }
        }
    }
}

impl Ties {
    /// How a tie is settled, as a clause.
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::LeavesFirst => "leaves go first, then merged nodes, oldest first",
            Self::MergedFirst => "merged nodes go first, oldest first, then leaves",
            Self::NewestFirst => "merged nodes go first, newest first, then leaves",
            Self::SmallestSymbol => "the node that holds the earliest symbol goes first",
            Self::Heapq => "Python's heapq decides, starting from heapify",
            Self::HeapqPush => "Python's heapq decides, with the leaves pushed one by one",
            Self::PriorityQueue => "a textbook heap decides, with the leaves pushed one by one",
            Self::BuildHeap => "a textbook heap decides, built bottom-up from the leaves",
        }
    }
}

impl Order {
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Listed => "in order of first appearance",
            Self::ListedReversed => "in reverse order of first appearance",
            Self::Alphabetical => "in alphabetical order",
            Self::AlphabeticalReversed => "in reverse alphabetical order",
        }
    }
}

impl Side {
    pub(crate) fn in_words(self) -> String {
        match self {
            Self::Left | Self::Right => format!("the node taken first goes on the {}", self.name()),
            Self::ByIndex => "the node with the lower index goes on the left (leaves in order, \
                              then merged nodes as made)"
                .into(),
        }
    }
}

impl LeftBit {
    pub(crate) fn in_words(self, arity: usize) -> String {
        match (self, arity) {
            (Self::Zero, 2) => "a left edge is 0 and a right edge is 1".into(),
            (Self::One, 2) => "a left edge is 1 and a right edge is 0".into(),
            (Self::Zero, _) => format!("edges are numbered 0 to {} from the left", arity - 1),
            (Self::One, _) => format!("edges are numbered 0 to {} from the right", arity - 1),
        }
    }
}

impl Convention {
    /// The whole rule, so that someone else would build the same tree.
    pub(crate) fn in_words(self, arity: usize) -> String {
        format!(
            "Among equal weights, {}; symbols are taken {}. In a merge {}, and {}.",
            self.ties.in_words(),
            self.order.in_words(),
            self.lighter.in_words(),
            self.left_bit.in_words(arity)
        )
    }
}
