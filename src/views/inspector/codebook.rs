//! One code of a file, with names for its symbols, and its tree.

use crate::formats::code::{CanonicalCode, CodeWord, Constraints, LONGEST};
use crate::formats::deflate::alphabet::{self, Bucket, END_OF_BLOCK, FIRST_LENGTH, REPEAT};
use crate::formats::jpeg::{self, Class, Process, symbol};
use crate::huffman::{Alphabet, NodeId, Scale, Symbol, Weight};
use crate::support::text::{Charset, visible, words};
use crate::tree_layout::{Edge, Figure, Label, View};
use crate::views::scene::{Column, Row, Span, Table, TreePane};

/// A symbol is coloured by what it does, since there are too many for a colour each.
#[derive(Clone, Copy)]
enum Role {
    Value,
    Repeat,
    /// It refers to earlier data: a distance, or a change in the DC.
    Relative,
    End,
}

pub(crate) const ROLES: usize = Role::End as usize + 1;

/// What the symbols of a code stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SymbolKind {
    Literals(ByteNames),
    Distances,
    CodeLengths,
    Jpeg(Class, Process),
}

/// How the bytes of a block are shown. The tree, the output and the narration all use the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ByteNames {
    Text,
    Hex,
}

impl ByteNames {
    /// Text has almost no control characters. Zeros are left out, because tar pads text with them.
    pub(super) fn suited_to(frequencies: &[usize]) -> Self {
        const BYTES_PER_CONTROL: usize = 50;
        let (mut controls, mut total) = (0, 0);
        for (byte, frequency) in (0..=u8::MAX).zip(frequencies).skip(1) {
            total += frequency;
            if byte.is_ascii_control() && !byte.is_ascii_whitespace() {
                controls += frequency;
            }
        }
        if total > BYTES_PER_CONTROL * controls { Self::Text } else { Self::Hex }
    }

    pub(super) fn name(self, byte: u8) -> String {
        match (self, byte) {
            (Self::Text, b' '..=b'~' | b'\t' | b'\n' | b'\r') => char::from(byte).into(),
            (Self::Text, 0) => "\\0".into(),
            _ => format!("0x{byte:02X}"),
        }
    }
}

/// Where a code comes from, which is why it is as good as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CodeOrigin {
    Own,
    Fixed,
    Example,
}

pub(super) struct Codebook {
    pub(super) title: String,
    pub(super) kind: SymbolKind,
    pub(super) origin: CodeOrigin,
    pub(super) code: CanonicalCode,
    /// From left to right in the tree.
    pub(super) words: Vec<CodeWord>,
    pub(super) uses: Vec<usize>,
    /// Whether an error cut the counting short.
    pub(super) is_partial: bool,
    pub(super) charset: Charset,
}

impl SymbolKind {
    pub(super) fn constraints(self) -> Constraints {
        match self {
            Self::Literals(_) | Self::Distances => alphabet::FOR_DATA,
            Self::CodeLengths => alphabet::FOR_CODE_LENGTHS,
            Self::Jpeg(..) => jpeg::CONSTRAINTS,
        }
    }

    fn symbol_name(self, symbol: usize) -> String {
        let range = |prefix: &str, bucket: Option<&Bucket>| match bucket.map(|own| own.range()) {
            Some(range) if range.start() == range.end() => format!("{prefix}{}", range.start()),
            Some(range) => format!("{prefix}{}-{}", range.start(), range.end()),
            // The fixed codes have words for two symbols each that mean nothing.
            None => format!("#{symbol}"),
        };
        match (self, symbol) {
            (Self::Literals(names), ..END_OF_BLOCK) => names.name(symbol as u8),
            (Self::Literals(_), END_OF_BLOCK) => "end".into(),
            (Self::Literals(_), _) => range("len", alphabet::LENGTHS.get(symbol - FIRST_LENGTH)),
            (Self::Distances, _) => range("d", alphabet::DISTANCES.get(symbol)),
            (Self::CodeLengths, ..REPEAT) => symbol.to_string(),
            (Self::CodeLengths, _) => ["repeat", "zeros", "zeros+"][symbol - REPEAT].into(),
            (Self::Jpeg(Class::Dc, _), _) => format!("size{symbol}"),
            (Self::Jpeg(Class::Ac, _), symbol::END_OF_BLOCK) => "EOB".into(),
            (Self::Jpeg(Class::Ac, _), symbol::SIXTEEN_ZEROS) => "ZRL".into(),
            // Only a progressive file has these. They end a run of 2^n blocks or more.
            (Self::Jpeg(Class::Ac, _), _) if symbol::size(symbol) == 0 => {
                format!("EOB{}", symbol::run(symbol))
            }
            (Self::Jpeg(Class::Ac, _), _) => {
                format!("{}/{}", symbol::run(symbol), symbol::size(symbol))
            }
        }
    }

    fn role(self, symbol: usize) -> Role {
        match (self, symbol) {
            (Self::Literals(_), END_OF_BLOCK) => Role::End,
            (Self::Jpeg(Class::Ac, _), _) if symbol::size(symbol) == 0 => Role::End,
            (Self::Literals(_), FIRST_LENGTH..) | (Self::CodeLengths, REPEAT..) => Role::Repeat,
            (Self::Distances | Self::Jpeg(Class::Dc, _), _) => Role::Relative,
            _ => Role::Value,
        }
    }
}

impl Codebook {
    pub(super) fn new(title: &str, kind: SymbolKind, code: &CanonicalCode, uses: &[usize]) -> Self {
        Self {
            title: title.into(),
            kind,
            origin: CodeOrigin::Own,
            code: code.clone(),
            words: code.words(),
            uses: uses.into(),
            is_partial: false,
            charset: Charset::default(),
        }
    }

    pub(super) fn name(&self, symbol: usize) -> String {
        visible(&self.kind.symbol_name(symbol), self.charset)
    }

    /// The name as it stands in a sentence.
    pub(super) fn spoken(&self, symbol: usize) -> String {
        let name = self.name(symbol);
        // A letter, a digit or "zeros" would pass for one of the sentence's own words.
        if name.len() == 1 || self.kind == SymbolKind::CodeLengths {
            format!("“{name}”")
        } else {
            name
        }
    }

    /// "a, b and 7 more".
    pub(super) fn list(&self, words: &[CodeWord], conjunction: &str) -> String {
        words::list(words.iter().map(|word| self.spoken(word.symbol)), words.len(), 3, conjunction)
    }

    /// Some text in the colour of a symbol.
    pub(super) fn span(&self, text: impl ToString, symbol: usize) -> Span {
        Span::symbol(text, self.kind.role(symbol) as usize)
    }

    pub(super) fn label(&self, symbol: usize) -> Span {
        self.span(self.name(symbol), symbol)
    }

    pub(super) fn word(&self, symbol: usize) -> CodeWord {
        self.words.iter().find(|word| word.symbol == symbol).copied().unwrap_or_default()
    }

    pub(super) fn total_uses(&self) -> usize {
        self.uses.iter().sum()
    }

    /// The symbols that are used, as input for the ordinary walkthrough.
    pub(super) fn counts(&self) -> Alphabet {
        let used = (0..self.uses.len()).filter(|&symbol| self.uses[symbol] > 0);
        let entry =
            |symbol| (Symbol::Text(self.kind.symbol_name(symbol)), self.uses[symbol] as Weight);
        let (symbols, weights) = used.map(entry).unzip();
        Alphabet { symbols, weights, scale: Scale::COUNTS }
    }

    /// The words that pass through a node, or end at it.
    pub(super) fn words_under(&self, node: NodeId) -> &[CodeWord] {
        // Nodes are compared by their leftmost descendant at the greatest possible depth.
        let leftmost = |node: NodeId, depth: usize| node << (LONGEST - depth);
        let (from, to) = (leftmost(node, depth(node)), leftmost(node + 1, depth(node)));
        let before =
            |bound| self.words.partition_point(|&word| leftmost(leaf(word), word.length) < bound);
        &self.words[before(from)..before(to)]
    }

    /// The tree as far as words of `known` bits, with the way to `node` lit.
    pub(super) fn tree(&self, known: usize, node: NodeId) -> TreePane<'_> {
        let figure = CodeFigure { codebook: self, known };
        let view = View { may_drop_weights: true, ..View::tracing(&figure, node) };
        TreePane::new(&self.title, figure, view).growing()
    }

    /// The symbols in the order that they get their words, with the words of up to `known` bits.
    pub(super) fn table(&self, known: usize, is_marked: impl Fn(CodeWord) -> bool) -> Table<'_> {
        let longest = self.words.last().map_or(0, |word| word.length);
        let row = |&word: &CodeWord| {
            let shown = match word.length <= known {
                true => self.span(word, word.symbol),
                false => Span::faint("·"),
            };
            Row::of([self.label(word.symbol), Span::plain(word.length), shown])
                .marked(is_marked(word))
        };
        let mut columns = Column::name_and_numbers("symbol", &["bits"]);
        columns.push(Column::text("code word", longest));
        Table::of_rows("Code", columns, self.words.iter().map(row).collect())
    }
}

/// A node is the bits on the way to it, after a 1 that stands for the root. So no tree need be
/// built: the children of `n` are `2n` and `2n + 1`.
pub(super) const ROOT: NodeId = 1;

pub(super) fn leaf(word: CodeWord) -> NodeId {
    ROOT << word.length | word.bits
}

pub(super) fn depth(node: NodeId) -> usize {
    node.ilog2() as usize
}

struct CodeFigure<'a> {
    codebook: &'a Codebook,
    /// Below this depth the tree is still to come.
    known: usize,
}

impl CodeFigure<'_> {
    fn word_at(&self, node: NodeId) -> Option<CodeWord> {
        self.codebook.words_under(node).first().copied().filter(|&word| leaf(word) == node)
    }

    fn is_internal(&self, node: NodeId) -> bool {
        let first = self.codebook.words_under(node).first();
        depth(node) < self.known && first.is_some_and(|word| word.length > depth(node))
    }
}

impl Figure for CodeFigure<'_> {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        if !self.is_internal(node) {
            return Vec::new();
        }
        [0, 1].map(|bit| Edge { node: 2 * node + usize::from(bit), digit: Some(bit) }).into()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        (node > ROOT).then_some(node / 2)
    }

    fn label(&self, node: NodeId) -> Label {
        let name = match self.word_at(node) {
            Some(word) => self.codebook.name(word.symbol),
            None if self.is_internal(node) => return Label::Internal(" ".into()),
            None if self.codebook.words_under(node).is_empty() => "unused".into(),
            None => "…".into(),
        };
        Label::Leaf(name, String::new())
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.codebook.words_under(node).len()
    }

    fn symbol(&self, node: NodeId) -> Option<usize> {
        self.word_at(node).map(|word| self.codebook.kind.role(word.symbol) as usize)
    }
}
