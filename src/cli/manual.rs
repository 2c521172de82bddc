//! The manual page: one page, with each command's own flags listed under that command.

use std::io::{self, Write};

use clap::{Arg, CommandFactory};
use itertools::Itertools;

use super::args::{ABOUT, Cli};

pub(super) fn write(out: &mut dyn Write) -> io::Result<()> {
    let (summary, examples) = ABOUT.split_once("\n\n").unwrap_or_default();
    let examples = examples.lines().skip(1).map(str::trim).join("\n");
    let program = Cli::command().about(summary);
    let page = clap_mangen::Man::new(program.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    writeln!(out, ".SH EXAMPLES\n.nf\n{}\n.fi", escaped(&examples))?;
    page.render_options_section(out)?;
    writeln!(out, ".SH COMMANDS")?;
    for command in program.get_subcommands() {
        let about = command.get_about().map(ToString::to_string).unwrap_or_default();
        writeln!(out, ".SS {}\n{}.", command.get_name(), escaped(&about))?;
        // Those with a heading are shared between commands, and are listed above.
        for argument in command.get_arguments().filter(|own| own.get_help_heading().is_none()) {
            write_argument(argument, out)?;
        }
    }
    page.render_extra_section(out)?;
    page.render_version_section(out)
}

fn write_argument(argument: &Arg, out: &mut dyn Write) -> io::Result<()> {
    let name = match argument.get_long() {
        Some(long) => format!("--{long}"),
        None => argument.get_id().as_str().to_uppercase(),
    };
    let values = match argument.get_action().takes_values() {
        true => argument.get_possible_values().iter().map(|value| value.get_name()).join(" | "),
        false => String::new(),
    };
    let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
    writeln!(out, ".TP\n\\fB{}\\fR {}\n\\&{}", escaped(&name), escaped(&values), escaped(&help))
}

/// As text in roff, the language of manual pages.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\e").replace('-', "\\-")
}
