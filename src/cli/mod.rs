//! The command line. Results go to standard output, and notes and errors to standard error.

mod archive;
mod args;
mod check;
mod coding;
mod flags;
mod inspect;
mod manual;
mod output;
mod problem;
mod tutor;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

pub(crate) use self::args::Cli;
use self::args::Command;
use self::output::{Failure, Output};
use self::problem::GivenInput;
#[cfg(test)]
pub(crate) use self::tutor::app;
use crate::input::Error;
use crate::input::samples::{self, Sample};
use crate::practice::Random;
use crate::report::{self, ReportOptions};
use crate::solution::Layout;
use crate::tui::config::Places;

/// The exit code, or why the command failed.
type Outcome = Result<u8, Failure>;

pub(crate) fn run() -> ExitCode {
    let mut cli = Cli::try_parse().unwrap_or_else(|error| output::usage_error(&error));
    // What the other commands print may be bound for a file, so it does not depend on the locale.
    if matches!(cli.command, None | Some(Command::Practice(_))) {
        cli.display.suit_locale();
    }
    let mut out = Output::new(cli.display);
    let outcome = match perform(&cli, &Places::of_user(), &mut out) {
        Ok(0) => out.flush().map(|()| 0).map_err(Failure::from),
        // After a hang-up there is no terminal left to flush to, and the exit code says why.
        other => other,
    };
    match outcome {
        Ok(code) => code.into(),
        Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Error(error)) => {
            out.remark("error", &error.to_string());
            2.into()
        }
    }
}

/// A seed that differs from run to run.
fn random_seed() -> u64 {
    std::hash::BuildHasher::hash_one(&std::hash::RandomState::new(), ())
}

fn perform(cli: &Cli, places: &Places, out: &mut Output) -> Outcome {
    let charset = cli.display.charset();
    match &cli.command {
        None | Some(Command::Practice(_)) => return tutor::run(cli, places, out),
        Some(Command::Solve { work, format, merges }) => {
            let solution = GivenInput::of(work, places, charset, true)?.solve(out)?;
            let layout = merges.layout;
            if layout != Layout::Queue && solution.run().is_none() {
                let cause = "--layout shows merges, but this code is not built by merging";
                return Err(Error::new(format!("{cause}; leave it out")).into());
            }
            report::check_size(&solution, *format)?;
            report::solution(&solution, *format, ReportOptions { layout, ..out.look() }, out)?;
        }
        Some(Command::Encode { work, message }) => {
            coding::encode(work, message.as_deref(), places, out)?
        }
        Some(Command::Decode { work, bits }) => coding::decode(work, bits, places, out)?,
        Some(Command::Check(arguments)) => return check::run(arguments, out),
        Some(Command::Worksheet { paper, count, format }) => {
            let mut random = Random::new(random_seed(), "worksheet");
            let paper = paper.paper((*count).into(), &mut random);
            report::worksheet(&paper, (*count).into(), *format, out.look(), out)?;
        }
        Some(Command::Compress(files)) => archive::compress(files, out)?,
        Some(Command::Decompress(files)) => archive::decompress(files, out)?,
        Some(Command::Inspect { file, format }) => inspect::run(file, *format, out)?,
        Some(Command::Samples) => {
            let row = |sample: &Sample| vec![sample.name.into(), sample.about.into()];
            let rows: Vec<_> = samples::ALL.iter().map(row).collect();
            writeln!(out, "{}", crate::support::text::columns(&rows).join("\n"))?;
        }
        Some(Command::Completions { shell }) => {
            // clap_complete panics on a failed write, so it is given memory to write to.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "huffman-tui", &mut script);
            out.write_all(&script)?;
        }
        Some(Command::Man) => manual::write(out)?,
    }
    Ok(0)
}
