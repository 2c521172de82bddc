//! Markdown, with GitHub's tables.

use std::io::{self, Write};

use itertools::Itertools;

use super::document::{Document, Element};
use super::parts::TreeParts;
use crate::support::text::Charset;

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for (at, c) in text.char_indices() {
        let makes_link = text[at..].starts_with("://");
        if "\\`*_{}[]<>|#&$~^".contains(c) || makes_link || starts_list(text, at, c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// Whether `c`, which is at `at`, would make the text an item of a list: "- a", "1. a", "1) a".
fn starts_list(text: &str, at: usize, c: char) -> bool {
    match c {
        '-' | '+' => at == 0,
        '.' | ')' => {
            let follows_number = at > 0 && text[..at].bytes().all(|byte| byte.is_ascii_digit());
            follows_number && text[at + 1..].starts_with(' ')
        }
        _ => false,
    }
}

/// A fence must be longer than any run of backquotes inside it.
fn fenced(drawing: &str) -> String {
    let longest_run = drawing.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat((longest_run + 1).max(3));
    format!("{fence}text\n{drawing}\n{fence}")
}

pub(super) fn write(document: &Document, charset: Charset, out: &mut dyn Write) -> io::Result<()> {
    let text = |text: &str| escaped(&charset.convert(text));
    writeln!(out, "# {}", text(&document.title))?;
    for element in &document.elements {
        let markdown = match element {
            Element::Heading(heading) => format!("## {}", text(heading)),
            Element::Paragraph(paragraph) => text(paragraph),
            Element::Lines(lines) => {
                lines.iter().map(|line| format!("- {}", text(line))).join("\n")
            }
            Element::Table(rows) => {
                let cells = |row: &Vec<String>| row.iter().map(|cell| text(cell)).join(" | ");
                let mut lines = rows.iter().map(|row| format!("| {} |", cells(row))).collect_vec();
                lines.insert(1, "|---".repeat(rows[0].len()) + "|");
                lines.join("\n")
            }
            Element::Tree(figure, root) => {
                let mut paragraphs = Vec::new();
                for part in TreeParts::of(&**figure, *root).iter() {
                    paragraphs.extend(part.caption().map(|caption| text(&caption)));
                    paragraphs.push(fenced(&charset.convert(&part.lines().join("\n"))));
                }
                paragraphs.join("\n\n")
            }
            Element::Room => ["&nbsp;"; 4].join("\n\n"),
            Element::NewPage => "<div style=\"break-before: page\"></div>".into(),
        };
        writeln!(out, "\n{markdown}")?;
    }
    Ok(())
}
