//! A complete LaTeX document that builds with pdflatex, its base packages and TikZ.

use std::collections::HashMap;
use std::io::{self, Write};

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::parts::{Part, Parts};
use super::{Block, Document};
use crate::drawing::{Figure, Label};
use crate::text::width;

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{array,graphicx,longtable,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{0.3em}
\setlength{\LTpost}{0.3em}
\raggedright
\newsavebox{\treebox}
\newcommand{\fittree}{\ifdim\wd\treebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\treebox}}\else\makebox[\linewidth]{\usebox{\treebox}}\fi}
\begin{document}";

const GLYPHS: &[(char, &str)] = &[
    ('␣', r"\textvisiblespace{}"),
    ('×', r"$\times$"),
    ('÷', r"$\div$"),
    ('−', "$-$"),
    ('·', r"$\cdot$"),
    ('∅', r"$\emptyset$"),
    ('…', r"\dots{}"),
    ('–', r"\textendash{}"),
    ('—', r"\textemdash{}"),
    ('‘', r"\textquoteleft{}"),
    ('’', r"\textquoteright{}"),
    ('“', r"\textquotedblleft{}"),
    ('”', r"\textquotedblright{}"),
    ('ß', r"\ss{}"),
    ('æ', r"\ae{}"),
    ('œ', r"\oe{}"),
    ('ø', r"\o{}"),
];

const ACCENTS: &[(char, char)] = &[
    ('\u{300}', '`'),
    ('\u{301}', '\''),
    ('\u{302}', '^'),
    ('\u{303}', '~'),
    ('\u{308}', '"'),
    ('\u{30a}', 'r'),
    ('\u{30c}', 'v'),
    ('\u{327}', 'c'),
];

fn accented(c: char) -> Option<String> {
    let (letter, mark) = c.nfd().collect_tuple().filter(|(letter, _): &(char, char)| letter.is_ascii_alphabetic())?;
    let (_, command) = ACCENTS.iter().find(|(accent, _)| *accent == mark)?;
    Some(format!("\\{command}{{{}}}", if letter == 'i' { r"\i".into() } else { letter.to_string() }))
}

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        // The typewriter font has every ASCII glyph, with the upright quotes in slots of their own.
        '`' => r"\texttt{\symbol{18}}".into(),
        '\'' => r"\texttt{\symbol{13}}".into(),
        '"' | '\\' | '{' | '}' | '<' | '>' | '|' | '_' | '~' | '^' | '$' => {
            format!(r"\texttt{{\symbol{{{}}}}}", u32::from(c))
        }
        '#' | '%' | '&' => format!("\\{c}"),
        // Braces keep these from making a dash, or an argument of the line break before them.
        '-' | '[' | ']' | '*' => format!("{{{c}}}"),
        ' '..='~' => c.into(),
        _ => {
            let glyph = GLYPHS.iter().find(|(glyph, _)| *glyph == c).map(|(_, command)| command.to_string());
            glyph.or_else(|| accented(c)).unwrap_or_else(|| format!(r"{{\footnotesize U+{:04X}}}", u32::from(c)))
        }
    };
    text.chars().map(escape).join("").replace("  ", r"\quad ")
}

/// Long runs of digits get places to break.
fn breakable(text: &str) -> String {
    let is_long_code = text.len() > 30 && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_long_code {
        text.as_bytes().chunks(10).map(String::from_utf8_lossy).join(r"\allowbreak{}")
    } else {
        escaped(text)
    }
}

pub(super) fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}\n\\section*{{{}}}", escaped(&document.title))?;
    for block in &document.blocks {
        let latex = match block {
            // \filbreak starts a new page rather than split what follows, if that fits on one.
            Block::Heading(text) => format!("\\filbreak\\subsection*{{{}}}", escaped(text)),
            Block::Paragraph(text) => escaped(text),
            Block::Lines(lines) => lines.iter().map(|line| escaped(line)).join("\\\\\n"),
            Block::Table(rows) => table(rows),
            Block::Tree(figure, root) => {
                let parts = Parts::of(&**figure, *root);
                parts
                    .iter()
                    .map(|part| {
                        format!(
                            "{}\\par\\nopagebreak\n{}",
                            escaped(&part.caption().unwrap_or_default()),
                            picture(&part)
                        )
                    })
                    .join("\n\n")
            }
            Block::Room => r"\vspace*{4cm}".into(),
            Block::NewPage => r"\clearpage".into(),
        };
        writeln!(out, "\n{latex}")?;
    }
    writeln!(out, "\n\\end{{document}}")
}

/// About how many centimetres a text takes. A character that is given by code point takes more.
fn centimetres(text: &str) -> f64 {
    0.2 * (width(text) + 5 * escaped(text).matches("footnotesize").count()) as f64
}

fn table(rows: &[Vec<String>]) -> String {
    const LINE: f64 = 17.0;
    const PADDING: f64 = 0.45;
    let widths = (0..rows[0].len())
        .map(|column| rows.iter().map(|row| centimetres(&row[column])).fold(0.0, f64::max))
        .collect_vec();
    // If the table is too wide, its wide columns share what the narrow ones leave, and wrap.
    let room = LINE - PADDING * widths.len() as f64;
    let (narrow, wide): (Vec<f64>, Vec<f64>) = widths.iter().partition(|&&width| width <= room / widths.len() as f64);
    let share = (room - narrow.iter().sum::<f64>()) / wide.len().max(1) as f64;
    let fits = widths.iter().sum::<f64>() <= room;
    let column = |&width: &f64| {
        if fits || width <= share { "l".into() } else { format!(r">{{\raggedright\arraybackslash}}p{{{share:.1}cm}}") }
    };
    let mut lines = rows.iter().map(|row| row.iter().map(|cell| breakable(cell)).join(" & ") + r" \\").collect_vec();
    lines[0] += r" \hline\endhead";
    format!("\\begin{{longtable}}{{{}}}\n{}\n\\end{{longtable}}", widths.iter().map(column).join(""), lines.join("\n"))
}

/// Leaves side by side in order, and each parent centred over its children.
fn picture(part: &Part) -> String {
    let nodes = part.preorder(part.top);
    let (mut across, mut next) = (HashMap::new(), 0.0);
    for &node in &nodes {
        if let Label::Leaf(name, weight) = part.label(node) {
            let room = centimetres(&name).max(centimetres(&weight)).max(0.6) + 0.5;
            across.insert(node, next + room / 2.0);
            next += room;
        }
    }
    for &node in nodes.iter().rev() {
        let edges = part.edges(node);
        if let (Some(first), Some(last)) = (edges.first(), edges.last()) {
            across.insert(node, (across[&first.node] + across[&last.node]) / 2.0);
        }
    }

    let depth = |node| part.path(node).len() as f64 - 1.0;
    let level = (20.0 / nodes.iter().map(|&node| depth(node)).fold(1.0, f64::max)).min(1.25);
    let place = |&node: &usize| {
        let (style, text) = match part.label(node) {
            Label::Inner(weight) => ("rounded corners=7pt", escaped(&weight)),
            Label::Leaf(name, weight) if weight.is_empty() => ("fill=black!7", escaped(&name)),
            Label::Leaf(name, weight) => ("fill=black!7", format!(r"{}\\{}", escaped(&name), escaped(&weight))),
        };
        format!(
            r"\node[draw,align=center,minimum size=16pt,{style}] (n{node}) at ({:.2},{:.2}) {{{text}}};",
            across[&node],
            0.0 - level * depth(node)
        )
    };
    let edges = nodes.iter().flat_map(|&node| part.edges(node).into_iter().map(move |edge| (node, edge)));
    let edges = edges.map(|(node, edge)| {
        format!(
            r"\draw (n{node}) -- node[fill=white,inner sep=1pt,font=\footnotesize] {{{}}} (n{});",
            edge.digit.iter().join(""),
            edge.node
        )
    });
    format!(
        "\\begin{{lrbox}}{{\\treebox}}\\begin{{tikzpicture}}[font=\\small]\n{}\n\\end{{tikzpicture}}\\end{{lrbox}}\\fittree",
        nodes.iter().map(place).chain(edges).join("\n")
    )
}
