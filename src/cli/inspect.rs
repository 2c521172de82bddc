//! `inspect`.

use std::io::Write;
use std::path::Path;

use super::output::{Failure, Output};
use crate::formats::Inspection;
use crate::input::Error;
use crate::report::{self, Format};

pub(super) fn run(file: &Path, format: Format, out: &mut Output) -> Result<(), Failure> {
    let inspection = Inspection::open(file)?;
    let printed =
        report::inspection(&inspection, format, out.look(), out).and_then(|()| out.flush());
    for warning in inspection.warnings() {
        out.remark("warning", &format!("{}: {warning}", inspection.title));
    }
    // Damage sets the exit code even if the pipe was closed early.
    match inspection.error_message() {
        Some(error_message) => Err(Error::new(error_message).within(inspection.title).into()),
        None => Ok(printed?),
    }
}
