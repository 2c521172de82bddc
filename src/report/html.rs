//! One HTML file, with no scripts and nothing to fetch, to read on screen or to print.

use std::io::{self, Write};

use super::parts::Parts;
use super::{Block, Document, svg};
use crate::support::text::harmless;

const STYLE: &str = "\
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; color: #111; background: #fff;
       font: 16px/1.5 system-ui, sans-serif; }
h1 { font-size: 1.4rem; break-after: avoid; }
h2 { font-size: 1.15rem; margin: 1.6rem 0 0.4rem; break-after: avoid; }
h1, h2, p, li, td { overflow-wrap: anywhere; white-space: pre-wrap; }
ul { list-style: none; padding: 0; }
table { border-collapse: collapse; margin: 0.6rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: 0.15rem 1.1rem 0.15rem 0; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid #888; }
tr, figure { break-inside: avoid; }
figure { margin: 0.8rem 0; }
svg { display: block; max-width: 100%; height: auto; }
.room { height: 2rem; }
.new-page { margin-top: 3rem; border-top: 1px solid #888; }
@page { margin: 2cm; }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 11pt; }
  section { break-inside: avoid; }
  svg { max-height: 20cm; }
  .room { height: 4cm; }
  .new-page { break-before: page; margin: 0; border: 0; }
}";

/// For HTML and XML alike. XML allows no control characters, and neither U+FFFE nor U+FFFF.
pub(super) fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in harmless(text).chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

pub(super) fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    let title = escaped(&document.title);
    writeln!(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}\n</style>\n</head>\n<body>\n<h1>{title}</h1>"
    )?;
    // A heading or a part of a question is kept on one page with what follows it, where they fit.
    let goes_on = |block: &Block, next: &Block| {
        !matches!(block, Block::Room) && !matches!(next, Block::Heading(_) | Block::NewPage)
    };
    for section in document.blocks.chunk_by(goes_on) {
        let starts_page = matches!(section[0], Block::NewPage);
        writeln!(out, "<section{}>", if starts_page { " class=\"new-page\"" } else { "" })?;
        for block in section {
            write_block(block, out)?;
        }
        writeln!(out, "</section>")?;
    }
    writeln!(out, "</body>\n</html>")
}

fn write_block(block: &Block, out: &mut dyn Write) -> io::Result<()> {
    let each = |tag: &str, texts: &[String]| -> String {
        texts.iter().map(|text| format!("<{tag}>{}</{tag}>", escaped(text))).collect()
    };
    match block {
        Block::Heading(text) => writeln!(out, "<h2>{}</h2>", escaped(text)),
        Block::Paragraph(text) => writeln!(out, "<p>{}</p>", escaped(text)),
        Block::Lines(lines) => writeln!(out, "<ul>{}</ul>", each("li", lines)),
        Block::Table(rows) => {
            writeln!(out, "<table>\n<thead><tr>{}</tr></thead>", each("th", &rows[0]))?;
            for row in &rows[1..] {
                writeln!(out, "<tr>{}</tr>", each("td", row))?;
            }
            writeln!(out, "</table>")
        }
        Block::Tree(figure, root) => {
            for part in Parts::of(&**figure, *root).iter() {
                writeln!(out, "<figure>")?;
                if let Some(caption) = part.caption() {
                    writeln!(out, "<figcaption>{}</figcaption>", escaped(&caption))?;
                }
                svg::write(&part, part.top, out)?;
                writeln!(out, "</figure>")?;
            }
            Ok(())
        }
        Block::Room => writeln!(out, "<div class=\"room\"></div>"),
        Block::NewPage => Ok(()),
    }
}
