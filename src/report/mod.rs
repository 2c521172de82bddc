//! Worked solutions and worksheets, to print, paste or parse.
//!
//! Each is built once as a [`Document`] of plain text. A format escapes all of that text, ours and
//! the user's alike, so no symbol can ever be taken for markup.

mod document;
mod dot;
mod geometry;
mod html;
mod inspection;
mod json;
mod latex;
mod markdown;
mod merges;
mod parts;
mod plain;
mod solution;
mod svg;
mod worksheet;
mod xml;

use std::io::{self, Write};

pub(crate) use inspection::write as inspection;
pub(crate) use json::finding;

use self::document::Document;
use crate::huffman::Choice;
use crate::input::{self, Error};
use crate::practice::questions::Paper;
use crate::solution::{Layout, Solution};
use crate::support::text::Charset;
use crate::support::text::words::grouped;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Format {
    #[default]
    Text,
    Json,
    Markdown,
    Latex,
    Dot,
    Html,
    Svg,
}

impl Choice for Format {
    const ALL: &[(Self, &str)] = &[
        (Self::Text, "text"),
        (Self::Json, "json"),
        (Self::Markdown, "markdown"),
        (Self::Latex, "latex"),
        (Self::Dot, "dot"),
        (Self::Html, "html"),
        (Self::Svg, "svg"),
    ];
}

impl Format {
    pub(crate) fn of_extension(extension: &str) -> Option<Self> {
        Some(match extension.to_lowercase().as_str() {
            "txt" => Self::Text,
            "json" => Self::Json,
            "md" | "markdown" => Self::Markdown,
            "tex" => Self::Latex,
            "dot" | "gv" => Self::Dot,
            "html" | "htm" => Self::Html,
            "svg" => Self::Svg,
            _ => return None,
        })
    }
}

/// How a report is to look.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ReportOptions {
    pub(crate) charset: Charset,
    pub(crate) bold_headings: bool,
    pub(crate) layout: Layout,
}

fn write_document(
    document: &Document,
    format: Format,
    options: ReportOptions,
    out: &mut dyn Write,
) -> io::Result<()> {
    match format {
        Format::Markdown => markdown::write(document, options.charset, out),
        Format::Latex => latex::write(document, out),
        Format::Html => html::write(document, out),
        _ => plain::write(document, options, out),
    }
}

/// A document is made whole in memory, at several bytes for each digit of each code word.
const MOST_DIGITS: usize = 200_000_000;

/// Refuses a solution that is too large for this format.
pub(crate) fn check_size(solution: &Solution, format: Format) -> input::Result<()> {
    let is_document = !matches!(format, Format::Json | Format::Dot | Format::Svg);
    let Solution::Static(solution) = solution else { return Ok(()) };
    let digits: usize = solution.tree().lengths().iter().sum();
    if is_document && digits > MOST_DIGITS {
        return Err(Error::new(format!(
            "the code words have {} digits in all, and this format holds at most {}; JSON has no \
             limit",
            grouped(digits),
            grouped(MOST_DIGITS)
        )));
    }
    Ok(())
}

pub(crate) fn solution(
    solution: &Solution,
    format: Format,
    options: ReportOptions,
    out: &mut dyn Write,
) -> io::Result<()> {
    match format {
        Format::Json => json::solution(solution, options.layout, out),
        Format::Dot => {
            let (figure, root) = solution::tree(solution);
            dot::write(&*figure, root, options.charset, out)
        }
        Format::Svg => {
            let (figure, root) = solution::tree(solution);
            svg::write(&*figure, root, out)
        }
        _ => write_document(&solution::document(solution, options.layout), format, options, out),
    }
}

pub(crate) fn worksheet(
    paper: &Paper,
    count: usize,
    format: Format,
    options: ReportOptions,
    out: &mut dyn Write,
) -> io::Result<()> {
    let questions: Vec<_> = paper.ids().take(count).map(|id| (id.topic, id.question())).collect();
    match format {
        Format::Json => json::worksheet(paper, &questions, out),
        _ => write_document(&worksheet::document(paper, &questions), format, options, out),
    }
}
