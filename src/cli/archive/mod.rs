//! `compress` and `decompress`.

mod endpoint;
mod progress;
mod summary;
mod transfer;

use std::io::{self, Write};

use self::endpoint::Endpoint;
use self::transfer::{Transfer, not_for_a_terminal};
use super::args::Files;
use super::output::{Failure, Output};
use crate::formats::compressor;
use crate::support::text::words::count;

pub(super) fn compress(files: &Files, out: &mut Output) -> Result<(), Failure> {
    let source = Endpoint::input(&files.file);
    let target = match (&files.output, &source) {
        (Some(path), _) => Endpoint::output(path),
        (None, Endpoint::File(path)) => Endpoint::File(path.with_added_extension("gz")),
        (None, _) => Endpoint::Stdout,
    };
    if target == Endpoint::Stdout && out.is_terminal {
        return Err(not_for_a_terminal());
    }
    let transfer = Transfer { source, target, force: files.force };
    let statistics = transfer.run(out, compressor::compress)?;
    let summary = summary::of(&statistics, &transfer.source, &transfer.target);
    let summary = out.charset().convert(&summary);
    // The summary is the result, unless the data itself is going to standard output.
    if transfer.target == Endpoint::Stdout {
        writeln!(io::stderr(), "{summary}").ok();
    } else {
        writeln!(out, "{summary}")?;
    }
    Ok(())
}

pub(super) fn decompress(files: &Files, out: &mut Output) -> Result<(), Failure> {
    let source = Endpoint::input(&files.file);
    let extension = files.file.extension().unwrap_or_default().to_ascii_lowercase();
    let target = match (&files.output, &source) {
        (Some(path), _) => Endpoint::output(path),
        (None, Endpoint::Stdin) => Endpoint::Stdout,
        _ if extension == "gz" => Endpoint::File(files.file.with_extension("")),
        _ if extension == "tgz" => Endpoint::File(files.file.with_extension("tar")),
        _ => {
            return Err(source.error("the name does not end in .gz, so say where to write with -o"));
        }
    };

    let transfer = Transfer { source, target, force: files.force };
    let result = transfer.run(out, compressor::decompress)?;
    let Transfer { source, target, .. } = transfer;
    if result.junk > 0 {
        let junk = count(result.junk, "byte");
        out.remark("warning", &format!("{source}: ignored {junk} after the end of the archive"));
    }
    if target != Endpoint::Stdout {
        let name = out.charset().convert(&target.to_string());
        writeln!(out, "{name}: {}", count(result.written, "byte"))?;
    }
    Ok(())
}
