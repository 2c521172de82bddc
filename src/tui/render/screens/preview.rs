use std::sync::Arc;

use crate::input::table::ValueKind;
use crate::solution::{CostKind, Solution, StaticSolution};
use crate::support::text::words::{capitalised, count};
use crate::support::text::{Charset, clip, harmless, visible, width};
use crate::tui::app::Session;
use crate::tui::app::screens::Preview;
use crate::tui::app::screens::preview::RowContent;
use crate::tui::app::screens::preview::read_as::ReadAs;
use crate::tui::render::page::{Page, Tab};
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone};

const WIDEST_CELL: usize = 16;
const GAP: usize = 2;

/// The width of the cells that fit beside the result on a small screen.
const ROOM_FOR_CELLS: usize = 38;

/// More of a line than any screen shows.
const LONGEST_LINE: usize = 400;

pub(super) fn page<'a>(state: &'a Preview, session: &Session) -> Page<'a> {
    let cells = cells(state, session.settings.reading.charset);
    let scene = match &state.outcome {
        Ok(solution) => {
            let narration = format!("{}\n{}", summary(solution), notes(solution));
            Scene::new(cells, narration).side(result(solution))
        }
        Err(error) => {
            let fix =
                if state.file_name().is_some() { "e to edit a copy" } else { "Esc to edit it" };
            let advice =
                format!("Press Space to skip a line, Tab to read it in another way, or {fix}.");
            Scene::new(cells, Span::verdict(false, &format!("{}\n{advice}", error.as_sentence())))
        }
    };
    let current = ReadAs::ALL.iter().position(|&way| way == state.read_as()).unwrap_or(0);
    let tabs = Tab::all_numbered(&ReadAs::ALL.map(ReadAs::name), current);
    let symbols = state.outcome.as_ref().map_or(0, |solution| solution.source.len());
    Page::new("Read as", scene).tabs(tabs).symbols(symbols)
}

fn cells(state: &Preview, charset: Charset) -> Table<'_> {
    let shown = move |cell: &str| match cell.trim() {
        "" if cell == " " => visible(cell, charset),
        text => clip(&harmless(text), WIDEST_CELL),
    };
    let column = |index: usize| {
        let heading = match (state.columns, state.read_as()) {
            (Some([symbol, _]), _) if symbol == index => "[symbol]".into(),
            (Some([_, value]), ReadAs::Table(kind)) if value == index => {
                format!("[{}]", kind.noun())
            }
            _ => String::new(),
        };
        let cells = state.rows.iter().filter_map(|row| row.cells().get(index));
        Column::text(
            &heading,
            cells.map(|cell| width(cell)).max().unwrap_or(0).clamp(1, WIDEST_CELL),
        )
    };
    // A wide table scrolls sideways, to keep the cursor's column in view.
    let mut used = 0;
    let fitting = (0..=state.column).rev().take_while(|&index| {
        used += column(index).width + GAP;
        used <= ROOM_FOR_CELLS
    });
    let first = fitting.last().unwrap_or(state.column);
    let in_view = first..state.width().min(first + LONGEST_LINE / WIDEST_CELL);
    let last_line = state.rows.last().map_or(0, |row| row.line);
    let numbers = Column::number("line", format!("skip {last_line}").len());
    let columns = [numbers].into_iter().chain(in_view.clone().map(column)).collect();

    let row = move |index: usize| {
        let source = &state.rows[index];
        let mut row = Row::of([Span::faint(source.line)]).marked(index == state.row);
        let tone = |is_used| if is_used && !source.is_skipped { Tone::Plain } else { Tone::Faint };
        match &source.content {
            RowContent::Whole(text) => {
                let start: String = text.replace('\t', "  ").chars().take(LONGEST_LINE).collect();
                row.rest.push(Span::new(harmless(&start), tone(true)));
            }
            RowContent::Cells(cells) => row.cells.extend(in_view.clone().map(|at| {
                let is_used = state.columns.is_none_or(|columns| columns.contains(&at));
                let is_cursor = index == state.row && at == state.column;
                let text = cells.get(at).map(|cell| shown(cell)).filter(|text| !text.is_empty());
                Span::new(text.unwrap_or(" ".repeat(is_cursor.into())), tone(is_used))
                    .lit(is_cursor)
            })),
        }
        if source.is_skipped {
            row.cells[0].text = format!("skip {}", source.line);
        }
        row
    };
    let title = state.file_name().unwrap_or("What you typed");
    let status =
        if first > 0 { format!("← {}", count(first, "more column")) } else { String::new() };
    Table { focus: state.row, status, ..Table::new(title, columns, state.rows.len(), row) }
}

fn result(solution: &StaticSolution) -> Table<'_> {
    let source = &solution.source;
    let value = move |id| match solution.weighted {
        true => source.show(source.alphabet.weights[id]),
        false => solution.tree().code(id).to_string(),
    };
    let heading = if solution.weighted { source.weight_noun() } else { ValueKind::CodeWord.noun() };
    let widest = |text: &dyn Fn(usize) -> String| {
        (0..source.len().min(LONGEST_LINE)).map(|id| width(&text(id))).max().unwrap_or(0)
    };
    let columns = vec![
        Column::text("symbol", widest(&|id| source.name(id)).min(WIDEST_CELL)),
        Column::text(heading, widest(&value)),
    ];
    let row = move |id| Row::of([Span::symbol(source.name(id), id), Span::plain(value(id))]);
    Table::new("What you get", columns, source.len(), row)
}

/// What was read, and its size once it is coded.
pub(super) fn summary(solution: &StaticSolution) -> String {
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

/// What was skipped or guessed, as a sentence.
pub(super) fn notes(solution: &Arc<StaticSolution>) -> String {
    Solution::Static(solution.clone()).note().map_or(String::new(), |note| capitalised(&note) + ".")
}
