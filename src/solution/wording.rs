//! Methods, conventions and findings in plain words, the same on every screen and in every report.

use std::cmp::Ordering;

use super::cost::item;
use super::{CostKind, Method};
use crate::huffman::measures::{entropy, self_information};
use crate::huffman::prefix::{Clash, Kraft};
use crate::huffman::{Choice, Code, Convention, LeftBit, Order, Side, Ties, Tree, Weight};
use crate::input::Source;
use crate::support::text::words;

pub(crate) fn unit(arity: usize) -> &'static str {
    if arity == 2 { "bit" } else { "digit" }
}

/// How many nodes each merge takes, as a sentence says it.
pub(crate) fn nodes_per_merge(arity: usize) -> String {
    if arity == 2 { "two".into() } else { arity.to_string() }
}

/// What the length of a text is counted in. "Symbol" is kept for the distinct ones.
pub(crate) fn occurrence(source: &Source) -> &'static str {
    match source {
        _ if source.is_blocks() => "block",
        _ if source.is_bytes() => "byte",
        _ if source.is_words() => "word",
        _ => "character",
    }
}

/// "2.0404 bits per symbol".
pub(crate) fn per(digits: f64, unit: &str, item: &str) -> String {
    format!("{} per {item}", words::count(words::rounded_unless_whole(digits, 4), unit))
}

pub(crate) fn self_information_formula(arity: usize) -> String {
    format!("log{arity}(1/p)")
}

pub(crate) fn show_self_information(weight: Weight, total: Weight, arity: usize) -> String {
    if weight == 0 {
        "infinite".into()
    } else {
        format!("{:.4}", self_information(weight, total, arity))
    }
}

/// Σ p × log(1/p) in this source's numbers: "5/11 × 1.1375 + … = 2.0404 bits per symbol".
pub(crate) fn entropy_sum(source: &Source, arity: usize, most_terms: usize) -> String {
    let (weights, total) = (&source.alphabet.weights, source.alphabet.total());
    let probability = |weight| match CostKind::of(source) {
        CostKind::Count => format!("{weight}/{total}"),
        CostKind::Expectation => source.show(weight),
        CostKind::WeightedSum => words::significant(weight as f64 / total as f64, 4),
    };
    let mut terms = weights.iter().filter(|&&weight| weight > 0).map(|&weight| {
        let information = words::rounded(self_information(weight, total, arity), 4);
        format!("{} × {information}", probability(weight))
    });
    let mut shown: Vec<_> = terms.by_ref().take(most_terms).collect();
    shown.extend(terms.next().map(|_| "…".into()));
    let digits = entropy(weights) / (arity as f64).log2();
    format!("{} = {}", shown.join(" + "), per(digits, unit(arity), item(source)))
}

/// Why a tree of this arity has as many dummies as it has, which is at least one.
pub(crate) fn explain_dummies(tree: &Tree) -> String {
    let (fewer, symbols) = (tree.arity() - 1, tree.symbols());
    let why = if symbols < tree.arity() {
        "There is only one merge, and the dummies fill its unused branches."
    } else {
        "Otherwise the last merge would have too few nodes, and waste a one-digit code word."
    };
    format!(
        "Each merge shortens the queue by {fewer}, so (leaves − 1) must be a multiple of {fewer}. \
         Add {} (∅) of weight 0 to the {symbols} symbols. {why}",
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
            Self::Huffman => "Merge the lightest nodes, from the leaves up. The result is optimal.",
            Self::ShannonFano => {
                "Split the sorted symbols into two parts of nearly equal weight, from the root \
                 down. The result is not always optimal."
            }
            Self::Fgk => {
                "The text is read once, and no frequencies are sent. The encoder and the decoder \
                 both update the tree after every symbol."
            }
            Self::Vitter => {
                "Like FGK, but its update keeps the tree as shallow as a Huffman tree can be."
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
            Self::PriorityQueue => "a textbook min-heap decides, with the leaves pushed one by one",
            Self::BuildHeap => "a textbook min-heap decides, built bottom-up from the leaves",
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
            Self::ByIndex => {
                "the node with the lower index goes on the left (the leaves in order, then the \
                 merged nodes)"
                    .into()
            }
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
