//! Reading progress files of format 1. Format 2 only lacks some fields, which have defaults.

use serde_json::{Value, from_value, json};

use super::Progress;
use crate::huffman::Choice;
use crate::practice::Syllabus;
use crate::practice::trace::format_1;

/// `None` if the file is damaged.
pub(super) fn from_format_1(file: &[u8]) -> Option<Progress> {
    let mut progress = serde_json::from_slice::<Value>(file).ok()?.get_mut("progress")?.take();
    let fields = progress.as_object_mut()?;
    let has_variants = fields.remove("variants")?.as_bool()?;
    let course = if has_variants { Syllabus::Everything.name() } else { "" };
    fields.insert("course".into(), json!(course));
    fields.insert("clean_traces".into(), json!(0));

    for unfinished in fields.get_mut("unfinished")?.as_array_mut()? {
        let Some(trace) = unfinished.pointer_mut("/work/trace") else { continue };
        let trace = trace.as_object_mut()?;
        let setup = from_value(trace.get("setup")?.clone()).ok()?;
        let moves = from_value(trace.remove("moves")?).ok()?;
        // One trace that cannot be set up is no reason to lose the rest of the file.
        trace.insert("log".into(), json!(format_1::log_of(setup, moves).unwrap_or_default()));
    }
    from_value(progress).ok()
}
