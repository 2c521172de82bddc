//! A binary tree written out in preorder, node by node, and read back.

use itertools::Itertools;

use super::panes;
use super::partial_tree::PartialTree;
use crate::huffman::{Alphabet, Kind, NodeId, Symbol, Tree};
use crate::solution::ForestFigure;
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

/// The nodes in the order they are written: a node, all of its 0 side, then all of its 1 side.
pub(crate) struct Preorder {
    nodes: Vec<NodeId>,
    /// Each node's place in that order.
    places: Vec<usize>,
    /// The bits written once each node is.
    ends: Vec<usize>,
}

impl Preorder {
    /// `None` unless every internal node has two children, which this form assumes.
    pub(crate) fn of(figure: &ForestFigure, tree: &Tree) -> Option<Self> {
        let marks = tree.preorder_marks().filter(|marks| marks.len() > 1)?;
        let mut order = Self { nodes: Vec::new(), places: vec![0; tree.len()], ends: Vec::new() };
        let mut bits = 0;
        for (place, (_, node)) in marks.into_iter().enumerate() {
            bits += 1 + symbol_bits(figure, node);
            order.places[node] = place;
            order.nodes.push(node);
            order.ends.push(bits);
        }
        Some(order)
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn bits(&self) -> usize {
        self.ends[self.len() - 1]
    }

    /// With `written` nodes done.
    pub(crate) fn writing<'a>(&'a self, figure: ForestFigure<'a>, written: usize) -> Scene<'a> {
        let figure = ForestFigure { weighted: false, ..figure };
        let current = written.checked_sub(1).map(|place| self.nodes[place]);
        let (narration, line) = match current {
            None => (
                "The tree can be written as bits: one for each node, and each leaf's symbol.\nGo \
                 in preorder: a node, then all of its 0 side, then all of its 1 side."
                    .into(),
                0,
            ),
            Some(node) if figure.forest.kind(node) == Kind::Internal => (
                format!(
                    "This is an internal node, so write 0.\n{}",
                    self.after_writing(&figure, written)
                ),
                2,
            ),
            Some(leaf) => {
                let next = self.after_writing(&figure, written);
                (
                    format!(
                        "This is a leaf, so write 1, then {}.\n{next}",
                        symbol_code(&figure, leaf)
                    ),
                    1,
                )
            }
        };
        let view = View::of_code(&figure, self.nodes[0], current);
        Scene::new(TreePane::new("Tree", figure, view), narration)
            .bottom(self.tape(figure, "Header", written, written))
            .algorithm(&WRITE, Some(line))
    }

    fn after_writing(&self, figure: &ForestFigure, written: usize) -> String {
        let forest = figure.forest;
        if written == self.len() {
            let of_symbols = self.bits() - self.len();
            return format!(
                "That is the whole tree: {} for the nodes and {} for the symbols make {}. The \
                 decoder does not need the weights.",
                count(self.len(), "bit"),
                count(of_symbols, "bit"),
                count(self.bits(), "bit")
            );
        }
        match forest.kind(self.nodes[written - 1]) {
            Kind::Internal => "Its 0 side comes next, and then its 1 side.".into(),
            _ => "Now go back up to the nearest node whose 1 side is not written yet.".into(),
        }
    }

    /// With `read` nodes done.
    pub(crate) fn reading<'a>(&'a self, figure: ForestFigure<'a>, read: usize) -> Scene<'a> {
        let current = read.checked_sub(1).map(|place| self.nodes[place]);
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
        let (what, line) = match current {
            None => {
                let start = "The decoder builds the tree again from these bits.";
                (Some(start).into_iter().chain(assumption(&figure.source.alphabet)).join(" "), 0)
            }
            Some(node) if figure.forest.kind(node) == Kind::Internal => {
                ("Read 0: an internal node, with two open places under it.".into(), 2)
            }
            Some(leaf) => {
                (format!("Read 1: a leaf. Next comes {}.", symbol_code(&figure, leaf)), 1)
            }
        };
        let open_place = || Label::Leaf("?".into(), String::new());
        let known = PartialTree {
            whole: ForestFigure { weighted: false, ..figure },
            stand_in: move |node: NodeId| (self.places[node] >= read).then(open_place),
        };
        let view = View::of_code(&known, self.nodes[0], current);
        let tree = TreePane::new("The decoder's tree", known, view);
        Scene::new(tree.growing(), format!("{what}\n{open}"))
            .bottom(self.tape(figure, "Header, being read", read, self.len()))
            .algorithm(&READ, Some(line))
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
                    let gap = if symbol.text.starts_with(|c: char| c.is_ascii_digit()) {
                        "·"
                    } else {
                        ""
                    };
                    Span { text: format!("1{gap}{}", symbol.text), ..symbol }
                }
            };
            if place >= done {
                span = Span::faint(span.text);
            }
            Cell::of(span.lit(place + 1 == done))
        };
        Tape {
            status: done
                .checked_sub(1)
                .map_or(String::new(), |last| format!("{} so far", count(self.ends[last], "bit"))),
            focus: done.saturating_sub(1),
            extent: 3 * self.len(),
            ..Tape::new(title, shown, cell)
        }
    }
}

/// The bits that it takes to say which symbol a node holds.
fn symbol_bits(figure: &ForestFigure, node: NodeId) -> usize {
    figure.source.alphabet.symbols.get(node).map_or(0, |symbol| 8 * symbol.byte_len())
}

/// "the 8-bit ASCII code of A".
fn symbol_code(figure: &ForestFigure, leaf: NodeId) -> String {
    let (name, bits) = (figure.source.spoken(leaf), symbol_bits(figure, leaf));
    match figure.source.alphabet.symbols[leaf].as_char() {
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
