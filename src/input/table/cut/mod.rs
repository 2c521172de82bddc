//! From a text to a grid of cells. Each form has a *cutter*, and the first one that fits is used.
//!
//! Do not add a cutter for a rare form: `--columns`, `--lines` and the preview are for those.

mod blank_symbols;
mod brackets;
mod delimited;
mod lines;
mod lists;
mod literal;
mod math;
mod pairs;
mod printed;
mod spaced;
mod two_lists;

use super::{CellGrid, Selection, ValueKind};
use crate::support::monitor;

/// Gives `None` if a text is not in its form.
type Cutter = fn(&str, ValueKind) -> Option<CellGrid>;

pub(super) fn cut(text: &str, kind: ValueKind, selection: &Selection) -> CellGrid {
    let mut lines = selection.lines_of(text);
    let mut remarks = lines::take_out_comments(&mut lines, selection);
    let text = lines.join("\n");
    let strict = literal::json(&text, kind).or_else(|| delimited::csv(&text));
    let mut grid = strict.unwrap_or_else(|| {
        lines::make_plain(&mut lines);
        remarks.extend(lines::take_out_summary(&mut lines, selection));
        let notes = blank_symbols::name_them(&mut lines);
        let mut grid = cut_loosely(lines, kind, selection);
        grid.notes.extend(notes);
        grid
    });
    grid.remarks.extend(remarks);
    grid
}

/// Forms whose first line may be a lone number that does not count the entries.
const LISTS_OF_NUMBERS: [Cutter; 3] = [printed::numbered_code, lists::values, lists::cell_a_line];

/// The forms that are hardest to mistake come first. A mistake in a table does not send it on to
/// the next cutter, which might misread it.
const OTHER_FORMS: [Cutter; 9] = [
    printed::labelled_lines,
    pairs::well_formed,
    two_lists::cut,
    printed::dots_and_dashes,
    literal::cut,
    printed::code_listing,
    lists::cell_a_line,
    pairs::cut,
    lists::by_turns,
];

/// A user who chooses columns has said that the table is not a list.
const FORMS_WITH_COLUMNS: [Cutter; 3] = [printed::labelled_lines, pairs::well_formed, literal::cut];

fn cut_loosely(mut lines: Vec<String>, kind: ValueKind, selection: &Selection) -> CellGrid {
    let first_fit = |cutters: &[Cutter], text: &str| {
        cutters.iter().find_map(|cutter| {
            monitor::stage("Reading the table");
            cutter(text, kind)
        })
    };
    let may_be_list = selection.columns.is_none();
    if may_be_list && let Some(grid) = first_fit(&LISTS_OF_NUMBERS, &lines.join("\n")) {
        return grid;
    }
    let count = lines::take_out_count(&mut lines, selection);
    let text = lines.join("\n");
    let cutters: &[Cutter] = if may_be_list { &OTHER_FORMS } else { &FORMS_WITH_COLUMNS };
    let grid = first_fit(cutters, &text).unwrap_or_else(|| delimited::or_spaced(&text, selection));
    CellGrid { count, ..grid }
}
