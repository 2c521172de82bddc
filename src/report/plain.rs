//! Plain text.

use std::io::{self, Write};

use super::parts::Parts;
use super::{Block, Document, ReportOptions};
use crate::support::text::{PAGE_WIDTH, columns, width, wrap_for_page};

pub(super) fn write(
    document: &Document,
    look: ReportOptions,
    out: &mut dyn Write,
) -> io::Result<()> {
    let heading = |text: &str, rule: &str| match look.bold_headings {
        true => vec![format!("\x1b[1m{text}\x1b[0m")],
        false => vec![text.into(), rule.repeat(width(text).min(PAGE_WIDTH))],
    };

    let mut write = |lines: Vec<String>| {
        lines.iter().try_for_each(|line| writeln!(out, "{}", look.charset.convert(line)))
    };

    write(heading(&document.title, "="))?;
    let mut under_heading = false;
    for block in &document.blocks {
        write(if under_heading { Vec::new() } else { vec![String::new()] })?;
        under_heading = matches!(block, Block::Heading(_) | Block::NewPage);
        write(match block {
            Block::Heading(text) => heading(text, "-"),
            Block::Paragraph(text) => wrap_for_page(text, ""),
            Block::Table(rows) => columns(rows),
            Block::Lines(lines) => {
                lines.iter().flat_map(|line| wrap_for_page(line, "  ")).collect()
            }
            Block::Tree(figure, root) => {
                let parts = Parts::of(&**figure, *root);
                let drawn: Vec<Vec<_>> = parts
                    .iter()
                    .map(|part| part.caption().into_iter().chain(part.lines()).collect())
                    .collect();
                drawn.join(&String::new())
            }
            Block::Room => vec![String::new(); 6],
            Block::NewPage => vec!["\x0c".into()],
        })?;
    }
    Ok(())
}
