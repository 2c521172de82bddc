//! A binary tree written out in preorder, node by node, and read back.

use itertools::Itertools;

use super::panes;
use super::partial_tree::PartialTree;
use crate::huffman::{Alphabet, Kind, NodeId, Symbol, Tree};
use crate::input::Source;
use crate::solution::{ForestFigure, Sequence};
use crate::support::text::words::count;
use crate::tree_layout::{Label, View};
use crate::views::scene::{Cell, Scene, Span, Tape, TreePane};

const WRITE: [&str; 5] = [
    "write(node):",
    "  leaf: 1, its symbol",
    "  else: 0, then",
    "    write(0 side)",
    "    write(1 side)",
];
const READ: [&str; 5] = [
    "read():",
    "  1: a leaf's symbol",
    "  0: a new node, with",
    "    0 side = read()",
    "    1 side = read()",
];

#[derive(Clone, Copy)]
pub(crate) enum Direction {
    Writing,
    Reading,
}

/// The nodes in the order they are written: a node, all of its 0 side, then all of its 1 side.
pub(crate) struct Preorder {
    nodes: Sequence,
    /// The bits written once each node is.
    ends: Vec<usize>,
}

impl Preorder {
    /// `None` unless every internal node has two children, which this form assumes.
    pub(crate) fn of(source: &Source, tree: &Tree) -> Option<Self> {
        let marks = tree.preorder_marks().filter(|marks| marks.len() > 1)?;
        let (mut nodes, mut ends, mut bits) = (Vec::new(), Vec::new(), 0);
        for (_, node) in marks {
            bits += 1 + symbol_bits(source, node);
            nodes.push(node);
            ends.push(bits);
        }
        Some(Self { nodes: Sequence::new(nodes), ends })
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// With `done` nodes written or read.
    pub(crate) fn scene<'a>(
        &'a self,
        figure: ForestFigure<'a>,
        direction: Direction,
        done: usize,
    ) -> Scene<'a> {
        let figure = ForestFigure { weighted: false, ..figure };
        let current = done.checked_sub(1).map(|place| self.nodes[place]);
        let line = match current.map(|node| figure.forest.kind(node)) {
            None => 0,
            Some(Kind::Internal) => 2,
            Some(_) => 1,
        };
        let view = View::of_code(&figure, self.nodes[0], current);
        match direction {
            Direction::Writing => {
                Scene::new(TreePane::new("Tree", figure, view), self.written(&figure, current))
                    .bottom(self.tape(figure, "Header", done, done))
                    .algorithm(&WRITE, Some(line))
            }
            Direction::Reading => {
                let open_place = || Label::Leaf("?".into(), String::new());
                let stand_in = move |node| (self.nodes.place(node) >= done).then(open_place);
                let known = PartialTree { whole: figure, stand_in };
                let tree = TreePane::new("The decoder's tree", known, view).growing();
                Scene::new(tree, self.read(&figure, done))
                    .bottom(self.tape(figure, "Header, being read", done, self.len()))
                    .algorithm(&READ, Some(line))
            }
        }
    }

    /// What to say once the `latest` node is written.
    fn written(&self, figure: &ForestFigure, latest: Option<NodeId>) -> String {
        let Some(node) = latest else {
            return "The tree can be written as bits: one for each node, and each leaf's symbol.\n\
                    Go in preorder: a node, then all of its 0 side, then all of its 1 side."
                .into();
        };
        if figure.forest.kind(node) == Kind::Internal {
            return "This is an internal node, so write 0.\n\
                    Its 0 side comes next, and then its 1 side."
                .into();
        }
        let next = if self.nodes.last() == Some(&node) {
            let bits = self.ends[self.len() - 1];
            format!(
                "That is the whole tree: {} for the nodes and {} for the symbols make {}. The \
                 decoder does not need the weights.",
                count(self.len(), "bit"),
                count(bits - self.len(), "bit"),
                count(bits, "bit")
            )
        } else {
            "Now go back up to the nearest node whose 1 side is not written yet.".into()
        };
        format!("This is a leaf, so write 1, then {}.\n{next}", symbol_code(figure.source, node))
    }

    /// What to say once `read` nodes are read.
    fn read(&self, figure: &ForestFigure, read: usize) -> String {
        let leaves =
            self.nodes[..read].iter().filter(|&&node| node < figure.forest.leaves()).count();
        // Each internal node fills one place and opens two.
        let open = match 1 + (read - leaves) - leaves {
            0 => "No place is left open, so the header has ended, and the message starts here."
                .into(),
            1 => "One place (?) is open, and the next bit says what goes there.".into(),
            open => format!(
                "{open} places (?) are open. The deepest is filled first, its 0 side before its 1 \
                 side."
            ),
        };
        let what = match self.nodes[..read].last() {
            None => {
                let start = "The decoder builds the tree again from these bits.";
                [start].into_iter().chain(assumption(&figure.source.alphabet)).join(" ")
            }
            Some(&node) if figure.forest.kind(node) == Kind::Internal => {
                "Read 0: an internal node, with two open places under it.".into()
            }
            Some(&leaf) => {
                format!("Read 1: a leaf. Next comes {}.", symbol_code(figure.source, leaf))
            }
        };
        format!("{what}\n{open}")
    }

    /// The first `shown` nodes, of which `done` have been dealt with.
    fn tape<'a>(
        &'a self,
        figure: ForestFigure<'a>,
        title: &str,
        done: usize,
        shown: usize,
    ) -> Tape<'a> {
        let cell = move |place: usize| {
            let node = self.nodes[place];
            let mut span = match figure.forest.kind(node) {
                Kind::Internal => Span::plain("0"),
                _ => {
                    let symbol = panes::symbol(figure.source, node);
                    // A name that starts with a digit would pass for more bits.
                    let is_digit = symbol.text.starts_with(|c: char| c.is_ascii_digit());
                    let gap = if is_digit { "·" } else { "" };
                    Span { text: format!("1{gap}{}", symbol.text), ..symbol }
                }
            };
            if place >= done {
                span = Span::faint(span.text);
            }
            Cell::of(span.lit(place + 1 == done))
        };
        let so_far = self.ends[..done].last().map(|bits| format!("{} so far", count(bits, "bit")));
        Tape {
            status: so_far.unwrap_or_default(),
            focus: done.saturating_sub(1),
            extent: 3 * self.len(),
            ..Tape::new(title, shown, cell)
        }
    }
}

/// The bits that it takes to say which symbol a node holds.
fn symbol_bits(source: &Source, node: NodeId) -> usize {
    source.alphabet.symbols.get(node).map_or(0, |symbol| 8 * symbol.byte_len())
}

/// "the 8-bit ASCII code of A".
fn symbol_code(source: &Source, leaf: NodeId) -> String {
    let (name, bits) = (source.spoken(leaf), symbol_bits(source, leaf));
    match source.alphabet.symbols[leaf].as_char() {
        Some(c) if c.is_ascii() => format!("the 8-bit ASCII code of {name}"),
        Some(_) => format!("the {bits}-bit UTF-8 code of {name}"),
        None => format!("the {bits} bits of {name}"),
    }
}

/// What the decoder must know to read the symbols, beyond the codes of characters or bytes.
fn assumption(alphabet: &Alphabet) -> Option<&'static str> {
    let length = |symbol: &Symbol| match symbol {
        Symbol::Text(text) => text.chars().count(),
        _ => 1,
    };
    let mut lengths =
        alphabet.symbols.iter().map(|symbol| symbol.parts().iter().map(length).sum::<usize>());
    let parts = || alphabet.symbols.iter().flat_map(Symbol::parts);
    let bytes = parts().filter(|part| matches!(part, Symbol::Byte(_))).unique();
    if !lengths.all_equal() {
        Some("It must also be told how long each symbol is, and that is not counted here.")
    } else if !parts().contains(&Symbol::End) {
        None
    } else if bytes.count() == 256 {
        Some("No byte is free to stand for EOF, so a real header needs a few bits more.")
    } else {
        Some("EOF is written as a byte that the text does not use.")
    }
}
