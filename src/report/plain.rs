//! Plain text.

use std::io::{self, Write};

use super::ReportOptions;
use super::document::{Document, Element};
use super::parts::TreeParts;
use crate::support::text::{PAGE_WIDTH, columns, width, wrap_for_page};

pub(super) fn write(
    document: &Document,
    options: ReportOptions,
    out: &mut dyn Write,
) -> io::Result<()> {
    let heading = |text: &str, rule: &str| {
        if options.bold_headings {
            vec![format!("\x1b[1m{text}\x1b[0m")]
        } else {
            vec![text.into(), rule.repeat(width(text).min(PAGE_WIDTH))]
        }
    };

    let mut write = |lines: Vec<String>| {
        lines.iter().try_for_each(|line| writeln!(out, "{}", options.charset.convert(line)))
    };

    write(heading(&document.title, "="))?;
    let mut under_heading = false;
    for element in &document.elements {
        write(if under_heading { Vec::new() } else { vec![String::new()] })?;
        under_heading = matches!(element, Element::Heading(_) | Element::NewPage);
        write(match element {
            Element::Heading(text) => heading(text, "-"),
            Element::Paragraph(text) => wrap_for_page(text, ""),
            Element::Table(rows) => columns(rows),
            Element::Lines(lines) => {
                lines.iter().flat_map(|line| wrap_for_page(line, "  ")).collect()
            }
            Element::Tree(figure, root) => {
                let parts = TreeParts::of(&**figure, *root);
                let drawn: Vec<Vec<_>> = parts
                    .iter()
                    .map(|part| part.caption().into_iter().chain(part.lines()).collect())
                    .collect();
                drawn.join(&String::new())
            }
            Element::Room => vec![String::new(); 6],
            Element::NewPage => vec!["\x0c".into()],
        })?;
    }
    Ok(())
}
