use std::ops::Range;
use std::sync::Arc;

use crate::huffman::Choice;
use crate::input::table::ValueKind;
use crate::solution::{CostKind, Solution, StaticSolution};
use crate::support::text::words::{capitalised, count};
use crate::support::text::{Charset, clip, harmless, visible, width};
use crate::tui::app::Session;
use crate::tui::app::screens::Preview;
use crate::tui::app::screens::preview::read_as::ReadAs;
use crate::tui::render::page::{Page, Tab};
use crate::views::scene::{Column, Grid, Line, Row, Scene, Span, Table};

/// The most columns that a cell takes, and that a line takes if it is not cut into cells.
const WIDEST_CELL: usize = 16;
const WIDEST_LINE: usize = 46;

const GAP: usize = 2;

/// A column is measured by this many rows, since a table may have 65,536.
const ROWS_MEASURED: usize = 200;

pub(super) fn page<'a>(state: &'a Preview, session: &Session) -> Page<'a> {
    let cells = cells(state, session.settings.reading.charset);
    let scene = match &state.outcome {
        Ok(solution) => Scene::new(cells, summary(solution)).side(result(solution)),
        Err(error) => {
            let fix =
                if state.file_name().is_some() { "e to edit a copy" } else { "Esc to edit it" };
            let advice =
                format!("Press Space to skip a line, Tab to read it another way, or {fix}.");
            Scene::new(cells, Span::verdict(false, &format!("{}\n{advice}", error.as_sentence())))
        }
    };
    let current = ReadAs::all().position(|way| way == state.read_as()).unwrap_or(0);
    let tabs = Tab::all_numbered(&Vec::from_iter(ReadAs::all().map(ReadAs::name)), current);
    let symbols = state.outcome.as_ref().map_or(0, |solution| solution.source.len());
    Page::new("Read as", scene).tabs(tabs).symbols(symbols)
}

/// Column 0 holds the line numbers.
fn cells(state: &Preview, charset: Charset) -> Grid<'_> {
    let room = if state.width > 1 { WIDEST_CELL } else { WIDEST_LINE };
    let heading = move |column: usize| match (column.checked_sub(1), state.columns, state.read_as())
    {
        (None, ..) => "  line".into(),
        (Some(at), Some([symbol, _]), _) if at == symbol => "[symbol]".into(),
        (Some(at), Some([_, value]), ReadAs::Table(kind)) if at == value => {
            format!("[{}]", kind.noun())
        }
        _ => String::new(),
    };
    let cell = move |column: usize, index: usize| {
        let (row, is_current) = (&state.rows[index], index == state.row);
        let Some(at) = column.checked_sub(1) else {
            let pointer = Span::accent(if is_current { "▸ " } else { "  " });
            let remark = if row.is_skipped { " skipped" } else { "" };
            return vec![pointer, Span::faint(format!("{}{remark}", row.line))];
        };
        let text = match row.cells.get(at).map_or("", String::as_str) {
            " " => visible(" ", charset),
            text if text.trim().is_empty() => " ".into(),
            text => clip(&harmless(&clip(text.trim(), room).replace('\t', " ")), room),
        };
        let is_used = !row.is_skipped && state.columns.is_none_or(|used| used.contains(&at));
        let span = if is_used { Span::plain(text) } else { Span::faint(text) };
        vec![span.lit(is_current && at == state.column)]
    };
    let near_cursor =
        state.row.saturating_sub(ROWS_MEASURED)..state.rows.len().min(state.row + ROWS_MEASURED);
    let lines = move |column, rows: Range<usize>| -> Vec<Line> {
        let heading = vec![Span::accent(heading(column))];
        [heading].into_iter().chain(rows.map(|index| cell(column, index))).collect()
    };
    let widest =
        move |column| lines(column, near_cursor.clone()).iter().map(|it| Span::width_of(it)).max();
    Grid {
        title: state.file_name().unwrap_or("What you typed").into(),
        columns: 1 + state.width,
        rows: state.rows.len(),
        width: Box::new(move |column| widest(column).unwrap_or(0) + GAP),
        column: Box::new(lines),
        focus: (1 + state.column, state.row),
    }
}

fn result(solution: &StaticSolution) -> Table<'_> {
    let source = &solution.source;
    let value = move |id| match solution.weighted {
        true => source.show(source.alphabet.weights[id]),
        false => solution.tree().code(id).to_string(),
    };
    let heading = if solution.weighted { source.weight_noun() } else { ValueKind::CodeWord.noun() };
    let widest = |text: &dyn Fn(usize) -> String| {
        (0..source.len().min(ROWS_MEASURED)).map(|id| width(&text(id))).max().unwrap_or(0)
    };
    let columns = vec![
        Column::text("symbol", widest(&|id| source.name(id)).min(WIDEST_CELL)),
        Column::text(heading, widest(&value)),
    ];
    let row = move |id| Row::of([Span::symbol(source.name(id), id), Span::plain(value(id))]);
    Table::new("What you get", columns, source.len(), row)
}

/// What was read, and on a second line what was skipped or guessed.
pub(super) fn summary(solution: &Arc<StaticSolution>) -> String {
    let note = Solution::Static(solution.clone()).note().map(|note| capitalised(&note) + ".");
    format!("{}\n{}", what_was_read(solution), note.unwrap_or_default())
}

/// With its size once it is coded.
fn what_was_read(solution: &StaticSolution) -> String {
    let source = &solution.source;
    let symbols = count(source.len(), "symbol");
    if !solution.weighted {
        return format!("A code for {symbols}. It has no weights, so use it to encode and decode.");
    }
    let measures = solution.measures();
    let size = solution.cost(measures.cost);
    let average = match size.kind {
        CostKind::Expectation => String::new(),
        _ => format!(", or {}", solution.per_item(measures.average)),
    };
    let what = match source.text {
        None => format!("A table of {symbols}"),
        Some(_) => {
            let item = if source.is_words() { "word" } else { "character" };
            let distinct = count(source.len(), "distinct symbol");
            format!("A text of {} and {distinct}", count(measures.total, item))
        }
    };
    format!("{what}. It takes {size}{average}.")
}
