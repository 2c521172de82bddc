//! A complete LaTeX document that builds with pdflatex, its base packages and TikZ.

use std::io::{self, Write};

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::document::{Document, Element};
use super::geometry::{Geometry, label_lines};
use super::parts::{TreePart, TreeParts};
use crate::support::text::width;
use crate::tree_layout::{Edge, Figure, Label};

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{array,graphicx,longtable,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{0.3em}
\setlength{\LTpost}{0.3em}
\renewcommand{\arraystretch}{1.15}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\raggedright
\newsavebox{\treebox}
\newcommand{\fittree}{\ifdim\wd\treebox>\linewidth\resizebox{\linewidth}{!}{\usebox{\treebox}}%
  \else\makebox[\linewidth]{\usebox{\treebox}}\fi}
% A longtable may start a new page by itself, so a heading first makes sure of some room.
\newcommand{\heading}[1]{\par\penalty0
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<7\baselineskip\newpage\fi\subsection*{#1}}
\begin{document}";

const GLYPHS: &[(char, &str)] = &[
    ('␣', r"\textvisiblespace{}"),
    ('×', r"$\times$"),
    ('÷', r"$\div$"),
    ('−', "$-$"),
    ('·', r"$\cdot$\allowbreak{}"),
    ('∅', r"$\emptyset$"),
    ('…', r"\dots\allowbreak{}"),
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
    let (letter, mark) = c.nfd().collect_tuple()?;
    let (_, command) = ACCENTS.iter().find(|(accent, _)| *accent == mark)?;
    match letter {
        // Without its dot.
        'i' => Some(format!(r"\{command}{{\i}}")),
        _ => letter.is_ascii_alphabetic().then(|| format!(r"\{command}{{{letter}}}")),
    }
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
        _ => match GLYPHS.iter().find(|(glyph, _)| *glyph == c) {
            Some((_, command)) => command.to_string(),
            None => accented(c)
                .unwrap_or_else(|| format!(r"\allowbreak{{\footnotesize U+{:04X}}}", u32::from(c))),
        },
    };
    text.chars().map(escape).join("").replace("  ", r"\quad ")
}

/// A long code word or tree string gets places to break.
fn breakable(text: &str) -> String {
    const LONGEST_UNBROKEN: usize = 30;
    const BETWEEN_BREAKS: usize = 10;
    if text.split(' ').any(|word| word.chars().count() > LONGEST_UNBROKEN) {
        let chunks = text.chars().chunks(BETWEEN_BREAKS);
        chunks.into_iter().map(|chunk| escaped(&String::from_iter(chunk))).join(r"\allowbreak{}")
    } else {
        escaped(text)
    }
}

pub(super) fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}\n\\section*{{{}}}", escaped(&document.title))?;
    for element in &document.elements {
        let latex = match element {
            Element::Heading(text) => format!("\\heading{{{}}}", escaped(text)),
            Element::Paragraph(text) => escaped(text),
            Element::Lines(lines) => lines.iter().map(|line| escaped(line)).join("\\\\\n"),
            Element::Table(rows) => table(rows),
            Element::Tree(figure, root) => {
                let captioned = |part: TreePart| {
                    let caption = escaped(&part.caption().unwrap_or_default());
                    format!("{caption}\\par\\nopagebreak\n{}", picture(&part))
                };
                TreeParts::of(&**figure, *root).iter().map(captioned).join("\n\n")
            }
            // \filbreak keeps a question and its room on one page.
            Element::Room => r"\rule{0pt}{4cm}\filbreak".into(),
            Element::NewPage => r"\clearpage".into(),
        };
        writeln!(out, "\n{latex}")?;
    }
    writeln!(out, "\n\\end{{document}}")
}

/// About how many centimetres a text takes. Capitals take more, and code points much more.
fn centimetres(text: &str) -> f64 {
    const CHARACTER: f64 = 0.2;
    const EXTRA_FOR_WIDE: f64 = 0.11;
    const EXTRA_FOR_CODE_POINT: f64 = 1.1;
    let wide = text.chars().filter(|&c| c.is_ascii_uppercase() || "#%&@mw+=".contains(c)).count();
    let code_points = escaped(text).matches("footnotesize").count();
    CHARACTER * width(text) as f64
        + EXTRA_FOR_WIDE * wide as f64
        + EXTRA_FOR_CODE_POINT * code_points as f64
}

/// Every column has a set width, since longtable needs a second run to work them out itself.
fn table(rows: &[Vec<String>]) -> String {
    // In centimetres: the width of the page, and the gap between columns.
    const LINE: f64 = 17.0;
    const PADDING: f64 = 0.45;
    const MOST_ROWS_UNBROKEN: usize = 4;
    let widest =
        |column: usize| rows.iter().map(|row| centimetres(&row[column])).fold(0.0, f64::max);
    let wanted = (0..rows[0].len()).map(widest).collect_vec();
    // If the table is too wide, its widest columns are narrowed, and wrap.
    let room = LINE - PADDING * wanted.len() as f64;
    let fits = |most: &f64| wanted.iter().map(|width| width.min(*most)).sum::<f64>() <= room;
    let most = (10..170).rev().map(|tenths| f64::from(tenths) / 10.0).find(fits).unwrap_or(1.0);
    let columns =
        wanted.iter().map(|width| format!("L{{{:.1}cm}}", width.min(most) + 0.04)).join("");

    let may_break = rows.len() > MOST_ROWS_UNBROKEN;
    let (kind, repeat) = if may_break { ("longtable", r"\endhead") } else { ("tabular", "") };
    let line = |row: &Vec<String>| row.iter().map(|cell| breakable(cell)).join(" & ") + r" \\";
    let mut lines = rows.iter().map(line).collect_vec();
    lines[0] += &format!(r" \hline{repeat}");
    format!("\\begin{{{kind}}}{{{columns}}}\n{}\n\\end{{{kind}}}", lines.join("\n"))
}

fn picture(part: &TreePart) -> String {
    // In centimetres.
    const TALLEST: f64 = 20.0;
    const TALLEST_LEVEL: f64 = 1.5;
    let room = |label: &Label| match label {
        Label::Leaf(name, weight) => centimetres(name).max(centimetres(weight)).max(0.6) + 0.5,
        Label::Internal(weight) => centimetres(weight) + 0.5,
    };
    let Geometry { nodes, across, depth, levels, .. } = Geometry::of(part, part.top, room);
    let level = (TALLEST / levels.max(1) as f64).min(TALLEST_LEVEL);
    let place = |&node: &usize| {
        let label = part.label(node);
        let style = match label {
            Label::Internal(_) => "rounded corners=7pt",
            Label::Leaf(..) => "fill=black!7",
        };
        let text = label_lines(&label).into_iter().map(escaped).join(r"\\");
        format!(
            "\\node[draw,align=center,minimum size=16pt,{style}] (n{node}) \
             at ({:.2},{:.2}) {{{text}}};",
            across[&node],
            0.0 - level * depth[&node] as f64
        )
    };
    let mut lines = nodes.iter().map(place).collect_vec();
    for &node in &nodes {
        for Edge { node: child, digit } in part.edges(node) {
            let (style, digit) =
                (r"fill=white,inner sep=1pt,font=\footnotesize", digit.iter().join(""));
            lines.push(format!(r"\draw (n{node}) -- node[{style}] {{{digit}}} (n{child});"));
        }
    }
    let start = r"\begin{lrbox}{\treebox}\begin{tikzpicture}[font=\small]";
    let end = r"\end{tikzpicture}\end{lrbox}\fittree";
    format!("{start}\n{}\n{end}", lines.join("\n"))
}
