//! One reader for each form of table, and the choice among them.
//!
//! To add a form, write its reader, give it a place in [`FORMS`], and give it the same place in
//! docs/input.md. A test reads each example on that page.

mod bare_values;
mod cell_a_line;
mod code_listing;
mod columns;
mod dots_and_dashes;
mod java_map;
mod labelled_lines;
mod literal;
mod loose_list;
mod pairs;
mod two_lists;
mod two_rows;

pub(super) use literal::fits as is_literal;
pub(super) use pairs::begins_with_pair;

use super::{Sheet, Table};
use crate::input::Result;
use crate::support::monitor;

/// `None` if a sheet is not in the reader's form. Otherwise its table, or what is wrong with it.
type Fit = Option<Result<Table>>;

type Reader = fn(&Sheet) -> Fit;

/// The forms that are hardest to mistake come first.
pub(super) const FORMS: [(&str, Reader); 12] = [
    ("Two lists", two_lists::read),
    ("Dots and dashes", dots_and_dashes::read),
    ("Java map", java_map::read),
    ("Literal", literal::read),
    ("Code listing", code_listing::read),
    ("One cell a line", cell_a_line::read),
    ("Bare values", bare_values::read),
    ("Labelled lines", labelled_lines::read),
    ("Pairs", pairs::read),
    ("Loose list", loose_list::read),
    ("Two rows", two_rows::read),
    ("Columns", columns::read),
];

/// The first form that fits has the last word. Were a fault to send the sheet on to the next, a
/// table with a slip in it could be misread as something else.
pub(super) fn read(sheet: &Sheet) -> Result<Table> {
    for (_, reader) in FORMS {
        monitor::stage("Reading the table");
        if let Some(outcome) = reader(sheet) {
            return outcome;
        }
    }
    Err(sheet.column.none_found())
}
