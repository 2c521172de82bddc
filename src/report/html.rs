//! One HTML file, with no scripts and nothing to fetch, to read on screen or to print.

use std::io::{self, Write};

use super::document::{Document, Element};
use super::parts::TreeParts;
use super::svg;
use super::xml::escaped;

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

pub(super) fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    let title = escaped(&document.title);
    writeln!(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}\n</style>\n</head>\n<body>\n<h1>{title}</h1>"
    )?;
    // A heading or a part of a question is kept on one page with what follows it, where they fit.
    let goes_on = |element: &Element, next: &Element| {
        !matches!(element, Element::Room) && !matches!(next, Element::Heading(_) | Element::NewPage)
    };
    for section in document.elements.chunk_by(goes_on) {
        let starts_page = matches!(section[0], Element::NewPage);
        writeln!(out, "<section{}>", if starts_page { " class=\"new-page\"" } else { "" })?;
        for element in section {
            write_element(element, out)?;
        }
        writeln!(out, "</section>")?;
    }
    writeln!(out, "</body>\n</html>")
}

fn write_element(element: &Element, out: &mut dyn Write) -> io::Result<()> {
    let each = |tag: &str, texts: &[String]| -> String {
        texts.iter().map(|text| format!("<{tag}>{}</{tag}>", escaped(text))).collect()
    };
    match element {
        Element::Heading(text) => writeln!(out, "<h2>{}</h2>", escaped(text)),
        Element::Paragraph(text) => writeln!(out, "<p>{}</p>", escaped(text)),
        Element::Lines(lines) => writeln!(out, "<ul>{}</ul>", each("li", lines)),
        Element::Table(rows) => {
            writeln!(out, "<table>\n<thead><tr>{}</tr></thead>", each("th", &rows[0]))?;
            for row in &rows[1..] {
                writeln!(out, "<tr>{}</tr>", each("td", row))?;
            }
            writeln!(out, "</table>")
        }
        Element::Tree(figure, root) => {
            for part in TreeParts::of(&**figure, *root).iter() {
                writeln!(out, "<figure>")?;
                if let Some(caption) = part.caption() {
                    writeln!(out, "<figcaption>{}</figcaption>", escaped(&caption))?;
                }
                svg::write(&part, part.top, out)?;
                writeln!(out, "</figure>")?;
            }
            Ok(())
        }
        Element::Room => writeln!(out, "<div class=\"room\"></div>"),
        Element::NewPage => Ok(()),
    }
}
