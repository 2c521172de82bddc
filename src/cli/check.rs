//! `check`.

use std::io::Write;
use std::sync::Arc;

use super::Outcome;
use super::args::CheckArgs;
use super::output::{Failure, Output};
use super::problem::GivenCode;
use crate::input::{Error, read_list};
use crate::practice::mark::homework::{
    Finding, Verdict, check_codes, check_codes_alone, check_merges,
};
use crate::report::{self, Format};
use crate::support::text::words::one_note;

pub(super) fn run(arguments: &CheckArgs, out: &mut Output) -> Outcome {
    let CheckArgs { codes, tree, merges, arity, block, input, .. } = arguments;
    input.check_pipe_is_free(&[codes, tree, merges])?;
    let mut source = input.load(out.charset(), false)?;
    let codes = GivenCode::beside(input, codes, tree, *arity)?;
    let of_source = source.iter().flat_map(|source| &source.notes);
    out.note(one_note(of_source.chain(codes.iter().flat_map(|codes| &codes.list.notes))));
    if *block > 1 {
        source = source.map(|source| source.in_blocks(*block).map(Arc::new)).transpose()?;
    }
    let finding = match (codes, source) {
        (Some(GivenCode { list, arity }), Some(source)) => {
            check_codes(&source, &list, arity).map_err(|error| error.within(list.flag))?
        }
        (Some(GivenCode { list, arity }), None) => {
            check_codes_alone(&list, arity, &input.reading(out.charset()))
        }
        (None, Some(source)) => {
            let merges = merges.as_deref().unwrap_or_default();
            read_list("--merges", merges, |list| check_merges(source, list, *arity))?
        }
        (None, None) => {
            let cause = "--merges needs the input too: give a FILE, - for a pipe, --text, \
                         --weights, --table or --sample";
            return Err(Error::new(cause).into());
        }
    };
    // The verdict is in the exit code, which holds even if nobody reads the rest.
    match print(&finding, arguments, out).and_then(|()| out.flush()).map_err(Failure::from) {
        Ok(()) | Err(Failure::ClosedPipe) => Ok(u8::from(!finding.verdict.passes())),
        Err(failure) => Err(failure),
    }
}

fn print(finding: &Finding, arguments: &CheckArgs, out: &mut Output) -> std::io::Result<()> {
    let flags = match &finding.verdict {
        Verdict::Huffman(all) => all.iter().map(|convention| convention.flags()).collect(),
        _ => Vec::new(),
    };
    if arguments.format == Format::Json {
        return report::finding(finding, &flags, out);
    }
    let explanation = crate::support::text::wrap_for_page(&finding.explanation, "").join("\n");
    writeln!(out, "{}\n{}", finding.verdict.name(), out.charset().convert(&explanation))?;
    if !flags.is_empty() {
        writeln!(out, "\nEach of these gives exactly this table:\n  {}", flags.join("\n  "))?;
    }
    Ok(())
}
