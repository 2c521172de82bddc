//! Markdown, with GitHub's tables.

use std::io::{self, Write};

use itertools::Itertools;

use super::parts::Parts;
use super::{Block, Document};
use crate::support::text::Charset;

fn escaped(text: &str) -> String {
    let escape = |(at, c): (usize, char)| {
        // A dot after a leading number would start a list, and two colons could make an emoji or a
        // link.
        let begins_list = at == 0 && "-+".contains(c)
            || ".)".contains(c)
                && at > 0
                && text[..at].bytes().all(|byte| byte.is_ascii_digit())
                && text[at + 1..].starts_with(' ');
        let special =
            "\\`*_{}[]<>|#&$~^".contains(c) || begins_list || text[at..].starts_with("://");
        special.then_some('\\').into_iter().chain([c])
    };
    text.char_indices().flat_map(escape).collect()
}

pub(super) fn write(document: &Document, charset: Charset, out: &mut dyn Write) -> io::Result<()> {
    let text = |text: &str| escaped(&charset.convert(text));
    writeln!(out, "# {}", text(&document.title))?;
    for block in &document.blocks {
        let markdown = match block {
            Block::Heading(heading) => format!("## {}", text(heading)),
            Block::Paragraph(paragraph) => text(paragraph),
            Block::Lines(lines) => lines.iter().map(|line| format!("- {}", text(line))).join("\n"),
            Block::Table(rows) => {
                let mut lines = rows
                    .iter()
                    .map(|row| format!("| {} |", row.iter().map(|cell| text(cell)).join(" | ")))
                    .collect_vec();
                lines.insert(1, "|---".repeat(rows[0].len()) + "|");
                lines.join("\n")
            }
            Block::Tree(figure, root) => {
                let parts = Parts::of(&**figure, *root);
                let part = |part: super::parts::Part| {
                    let drawing = charset.convert(&part.lines().join("\n"));
                    // A fence must be longer than any run of backquotes inside it.
                    let fence = "`".repeat(
                        drawing.split(|c| c != '`').map(str::len).max().unwrap_or(0).max(2) + 1,
                    );
                    part.caption()
                        .map(|caption| text(&caption))
                        .into_iter()
                        .chain([format!("{fence}text\n{drawing}\n{fence}")])
                        .join("\n\n")
                };
                parts.iter().map(part).join("\n\n")
            }
            Block::Room => ["&nbsp;"; 4].join("\n\n"),
            Block::NewPage => "<div style=\"break-before: page\"></div>".into(),
        };
        writeln!(out, "\n{markdown}")?;
    }
    Ok(())
}
