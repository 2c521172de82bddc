//! Panes that the walkthrough shares with practice and the lab.

use std::fmt::Display;

use crate::huffman::{Code, Kind, NodeId, Symbol, SymbolId};
use crate::input::Source;
use crate::solution::{ForestFigure, Size, SizeKind};
use crate::support::text::{clip, plain_width, width, words};
use crate::views::scene::{Column, Glyph, Row, Span, Table, Text, Tone};

const WIDEST_NAME_COLUMN: usize = 14;
const WIDEST_CELL: usize = 24;

/// The symbol and weight columns of a source's tables. Measuring them takes a pass over it.
#[derive(Clone, Debug)]
pub(crate) struct Columns {
    pub(crate) symbol: Column,
    pub(crate) weight: Column,
    /// The widest name, for a column with no heading.
    pub(crate) name_width: usize,
    /// The columns that all the entries of a queue take.
    pub(crate) queue_extent: usize,
}

impl Columns {
    pub(crate) fn of(source: &Source) -> Self {
        let (mut name, mut weight, mut queue_extent) = (0, 0, 0);
        for (id, &own) in source.alphabet.weights.iter().enumerate() {
            let widths =
                (width(&source.name(id)).min(WIDEST_NAME_COLUMN), width(&source.show(own)));
            (name, weight) = (name.max(widths.0), weight.max(widths.1));
            // With a colon between them, and a gap of two after them.
            queue_extent += widths.0 + widths.1 + 3;
        }
        Self {
            symbol: Column::text("symbol", name),
            weight: Column::number(source.weight_noun(), weight.min(WIDEST_CELL)),
            name_width: name,
            queue_extent,
        }
    }

    /// The code, as a table. `code` gives the code words that are known so far.
    pub(crate) fn code_table<'a>(
        &self,
        source: &'a Source,
        weighted: bool,
        longest: usize,
        code: impl Fn(SymbolId) -> Option<Code> + 'a,
        marked: impl Fn(SymbolId) -> bool + 'a,
    ) -> Table<'a> {
        let mut columns = vec![self.symbol.clone(), Column::text("code word", longest)];
        if weighted {
            columns.insert(1, self.weight.clone().optional());
        }
        Table::new("Code", columns, source.len(), move |id| {
            let code = code(id).map_or(Span::faint("·"), |code| Span::symbol(code, id));
            let mut cells = vec![symbol(source, id), code];
            if weighted {
                cells.insert(1, source.show(source.alphabet.weights[id]).into());
            }
            Row::of(cells).marked(marked(id))
        })
    }
}

pub(crate) fn symbol(source: &Source, id: SymbolId) -> Span {
    Span::symbol(clip(&source.name(id), WIDEST_CELL), id)
}

/// Each symbol as it stands in running text. A page of that asks for thousands. A table has no
/// text, and so needs none.
pub(crate) fn glyphs(source: &Source) -> Vec<Glyph> {
    if source.text.is_none() {
        return Vec::new();
    }
    let glyph = |(id, symbol): (SymbolId, &Symbol)| match (symbol, symbol.as_char()) {
        (Symbol::Byte(byte), _) => Glyph::Name(format!("{byte:02X}")),
        _ if source.is_words() => Glyph::Name(source.name(id) + " "),
        (_, Some(' ' | '\t')) => Glyph::Space,
        (_, Some('\n')) => Glyph::LineBreak,
        (_, Some(c)) if plain_width(c).is_some() && source.name(id).chars().eq([c]) => {
            Glyph::Plain(c)
        }
        _ => Glyph::Name(source.name(id)),
    };
    source.alphabet.symbols.iter().enumerate().map(glyph).collect()
}

pub(crate) fn node_tone(figure: &ForestFigure, node: NodeId) -> Tone {
    match figure.forest.kind(node) {
        Kind::Symbol => Tone::Symbol(node),
        Kind::Dummy => Tone::Faint,
        Kind::Internal => Tone::Plain,
    }
}

/// A node with its weight, as a queue lists it.
pub(super) fn entry(figure: &ForestFigure, node: NodeId) -> Span {
    Span::new(figure.entry(node), node_tone(figure, node))
}

/// "Character 3 of 11".
pub(super) fn place(noun: &str, number: impl Display, total: impl Display) -> String {
    format!("{} {} of {}", words::capitalised(noun), words::grouped(number), words::grouped(total))
}

/// Bars for the cost of one source under several codes, with what ours saves on each baseline.
/// `bound` is the entropy bound, as it is shown and as it is.
pub(crate) fn size_bars<'a>(
    title: String,
    sizes: &[Size],
    bound: Option<(String, f64)>,
) -> Table<'a> {
    let largest = sizes.iter().map(|size| size.cost.value()).fold(0.0, f64::max);
    let ours = Size::ours(sizes);
    let columns =
        Column::name_and_numbers("code", &[&ours.cost.heading(), "saved", "saving", "ratio"]);
    let mut rows = Vec::new();
    for size in sizes {
        let mut cells = vec![size.name.clone(), size.cost.number()];
        if let SizeKind::Baseline(_) = size.kind {
            let saving = size.saving(ours.cost);
            cells.extend([saving.number(), words::percent(saving.share()), saving.show_ratio()]);
        }
        cells.resize(columns.len(), String::new());
        let tone = if size.kind == SizeKind::Ours { Tone::Accent } else { Tone::Plain };
        rows.push(bar_row(cells, size.cost.value() / largest, tone));
    }
    if let Some((shown, value)) = bound {
        rows.push(bar_row(["entropy bound", &shown, "", "", ""], value / largest, Tone::Faint));
    }
    Table::of_rows(title, columns, rows)
}

/// A row of a chart. The one in the accent is marked, and the others have a faint bar.
pub(super) fn bar_row(
    cells: impl IntoIterator<Item = impl ToString>,
    share: f64,
    tone: Tone,
) -> Row {
    let row = Row::of(cells.into_iter().map(|cell| Span::new(cell, tone)));
    let is_marked = tone == Tone::Accent;
    row.bar(share, if is_marked { tone } else { Tone::Faint }).marked(is_marked)
}

/// Named figures, one to a line, of which the one named `lit` stands out.
pub(crate) fn figures<'a>(
    lines: impl IntoIterator<Item = (&'a str, String)>,
    lit: Option<&str>,
) -> Text {
    let line = |(name, value)| {
        let tone = if Some(name) == lit { Tone::Accent } else { Tone::Plain };
        vec![Span::faint(format!("{name:21}")), Span::new(value, tone)]
    };
    Text::new("Figures", lines.into_iter().map(line))
}

/// A code word short enough for a sentence.
pub(crate) fn short(code: &str) -> String {
    const LONGEST: usize = 100;
    clip(code, LONGEST)
}
