//! Panes that the walkthrough shares with practice and the lab.

use crate::huffman::measures::saving;
use crate::huffman::{Code, Kind, NodeId, SymbolId};
use crate::input::Source;
use crate::scene::{Cell, Column, Glyph, Row, Span, Table, Tape, Tone};
use crate::solution::{ForestFigure, Size, SizeKind};
use crate::text::{clip, width, words};

/// The symbol and weight columns of a source's tables. Measuring them takes a pass over it.
#[derive(Clone, Debug)]
pub(crate) struct Columns {
    pub(crate) symbol: Column,
    pub(crate) weight: Column,
    /// The columns that all the entries of a queue take.
    pub(crate) queue_extent: usize,
}

impl Columns {
    pub(crate) fn of(source: &Source) -> Self {
        let (mut name, mut weight, mut queue_extent) = (0, 0, 0);
        for (id, &own) in source.alphabet.weights.iter().enumerate() {
            let widths = (width(&source.name(id)).min(14), width(&source.show(own)));
            (name, weight) = (name.max(widths.0), weight.max(widths.1));
            queue_extent += widths.0 + widths.1 + 3;
        }
        Self {
            symbol: Column::text("symbol", name),
            weight: Column::number(source.weight_noun(), weight.min(24)),
            queue_extent,
        }
    }

    /// The table of codes. `code` gives those that are known so far.
    pub(crate) fn code_table<'a>(
        &self,
        source: &'a Source,
        weighted: bool,
        longest: usize,
        code: impl Fn(SymbolId) -> Option<Code> + 'a,
        marked: impl Fn(SymbolId) -> bool + 'a,
    ) -> Table<'a> {
        let weight = weighted.then(|| self.weight.clone().optional());
        let columns = [Some(self.symbol.clone()), weight, Some(Column::text("code", longest))]
            .into_iter()
            .flatten()
            .collect();
        Table::new("Codes", columns, source.len(), move |id| {
            let weight = weighted.then(|| Span::plain(source.show(source.alphabet.weights[id])));
            let code = code(id).map_or(Span::faint("·"), |code| Span::symbol(code, id));
            Row::of([Some(symbol(source, id)), weight, Some(code)].into_iter().flatten())
                .marked(marked(id))
        })
    }
}

pub(crate) fn symbol(source: &Source, id: SymbolId) -> Span {
    Span::symbol(clip(&source.name(id), 24), id)
}

/// A symbol as it stands in running text.
pub(crate) fn glyph(source: &Source, id: SymbolId) -> Glyph {
    match source.alphabet.symbols[id].as_char() {
        Some(' ' | '\t') => Glyph::Space,
        Some('\n') => Glyph::LineBreak,
        Some(c) if c.is_ascii_graphic() => Glyph::Ascii(c),
        _ => Glyph::Name(source.name(id)),
    }
}

pub(crate) fn node_tone(figure: &ForestFigure, node: NodeId) -> Tone {
    match figure.forest.kind(node) {
        Kind::Symbol => Tone::Symbol(node),
        Kind::Dummy => Tone::Faint,
        Kind::Inner => Tone::Plain,
    }
}

/// A queue as people write it on paper.
pub(crate) fn queue<'a>(
    title: &str,
    figure: ForestFigure<'a>,
    nodes: Vec<NodeId>,
    lit: Option<NodeId>,
) -> Tape<'a> {
    let focus = nodes.iter().position(|&node| Some(node) == lit).unwrap_or(0);
    let len = nodes.len();
    let cell = move |index: usize| {
        let node = nodes[index];
        Cell {
            node: Some(node),
            ..Cell::of(
                Span::new(figure.entry(node), node_tone(&figure, node)).lit(Some(node) == lit),
            )
        }
    };
    Tape { focus, gap: 2, ..Tape::new(title, len, cell) }
}

/// Bars for the size of one message under several codes, with what `ours` saves on each baseline.
pub(crate) fn size_bars<'a>(title: String, unit: &str, sizes: &[Size]) -> Table<'a> {
    let largest = sizes.iter().map(|size| size.value).fold(0.0, f64::max);
    let ours = sizes.iter().find(|size| size.kind == SizeKind::Ours).unwrap_or(&sizes[0]);
    let row = |size: &Size| {
        let (tone, saved) = match size.kind {
            SizeKind::Baseline => (Tone::Plain, words::percent(saving(ours.value, size.value))),
            SizeKind::Ours => (Tone::Accent, String::new()),
            SizeKind::Rival => (Tone::Plain, String::new()),
            SizeKind::Bound => (Tone::Faint, String::new()),
        };
        let bar = if tone == Tone::Plain { Tone::Faint } else { tone };
        Row::of([Span::new(&size.name, tone), Span::new(&size.shown, tone), Span::plain(saved)])
            .bar(size.value / largest, bar)
            .marked(size.kind == SizeKind::Ours)
    };
    let columns = vec![
        Column::text("code", 0),
        Column::number(&format!("{unit}s"), 0),
        Column::number(if ours.name == "Huffman" { "Huffman saves" } else { "this saves" }, 0),
    ];
    Table::of_rows(title, columns, sizes.iter().map(row).collect())
}

/// A code word short enough for a sentence.
pub(crate) fn short(code: &str) -> String {
    clip(code, 100)
}
