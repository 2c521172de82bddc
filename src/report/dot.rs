//! The tree alone, for Graphviz.

use std::io::{self, Write};

use itertools::Itertools;

use super::geometry::label_lines;
use crate::huffman::NodeId;
use crate::support::text::Charset;
use crate::tree_layout::{Edge, Figure, Label};

pub(super) fn write(
    figure: &dyn Figure,
    root: NodeId,
    charset: Charset,
    out: &mut dyn Write,
) -> io::Result<()> {
    // Graphviz reads HTML entities even in a plain label.
    let escaped = |text: &str| {
        charset.convert(text).replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
    };
    writeln!(out, "digraph code {{\n  ordering=out;\n  edge [arrowhead=none];")?;
    for node in figure.preorder(root) {
        let label = figure.label(node);
        let shape = if matches!(label, Label::Internal(_)) { "ellipse" } else { "box" };
        let label = label_lines(&label).into_iter().map(escaped).join(r"\n");
        writeln!(out, "  n{node} [shape={shape}, label=\"{label}\"];")?;
        for Edge { node: child, digit } in figure.edges(node) {
            writeln!(out, "  n{node} -> n{child} [label=\"{}\"];", digit.iter().join(""))?;
        }
    }
    writeln!(out, "}}")
}
