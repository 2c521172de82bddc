//! A tree as SVG. It is styled by attributes alone, which every word processor keeps.

use std::io::{self, Write};

use super::geometry::{Geometry, label_lines};
use super::xml::escaped;
use crate::huffman::NodeId;
use crate::support::text::width;
use crate::tree_layout::{Figure, Label};

// In pixels, for a font of 14.
const COLUMN: f64 = 8.6;
const LINE: f64 = 18.0;
const NODE_HEIGHT: f64 = 28.0;
const LEVEL: f64 = 68.0;
const PADDING: f64 = 14.0;
const GAP: f64 = 18.0;
const MARGIN: f64 = 12.0;

fn node_width(label: &Label) -> f64 {
    let columns = label_lines(label).into_iter().map(width).max().unwrap_or(0);
    (COLUMN * columns as f64 + PADDING).max(NODE_HEIGHT)
}

pub(super) fn write(figure: &dyn Figure, root: NodeId, out: &mut dyn Write) -> io::Result<()> {
    // A parent has the room of two leaves, and its weight may be longer than theirs.
    let internal = figure.preorder(root).into_iter().filter(|&node| figure.has_children(node));
    let least =
        internal.map(|node| node_width(&figure.label(node))).fold(0.0, f64::max) * 2.0 / 3.0;
    let tree = Geometry::of(figure, root, |label| node_width(label).max(least) + GAP);
    let place = |node| {
        let y = MARGIN + NODE_HEIGHT / 2.0 + LEVEL * tree.depth[&node] as f64;
        (MARGIN + tree.across[&node], y)
    };
    let width = tree.width + 2.0 * MARGIN;
    let height = LEVEL * tree.levels as f64 + NODE_HEIGHT + LINE + 2.0 * MARGIN;
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width:.0}\" \
         height=\"{height:.0}\" viewBox=\"0 0 {width:.0} {height:.0}\" font-family=\"Menlo, \
         Consolas, monospace\" font-size=\"14\" text-anchor=\"middle\">\n<title>Code \
         tree</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>"
    )?;
    // Edges first, so that the nodes cover their ends.
    for &node in &tree.nodes {
        for edge in figure.edges(node) {
            write_edge(place(node), place(edge.node), edge.digit, out)?;
        }
    }
    for &node in &tree.nodes {
        write_node(&figure.label(node), place(node), out)?;
    }
    writeln!(out, "</svg>")
}

type Point = (f64, f64);

fn write_edge(
    (x1, y1): Point,
    (x2, y2): Point,
    digit: Option<u8>,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "<path d=\"M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}\" stroke=\"#444\"/>")?;
    let Some(digit) = digit else { return Ok(()) };
    let (x, y) = ((x1 + x2) / 2.0, (y1 + y2) / 2.0);
    writeln!(out, "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"8\" fill=\"#fff\"/>")?;
    write_text(&digit.to_string(), (x, y), out)
}

fn write_node(label: &Label, (x, y): Point, out: &mut dyn Write) -> io::Result<()> {
    let (lines, width) = (label_lines(label), node_width(label));
    let (radius, fill) = match label {
        Label::Internal(_) => (NODE_HEIGHT / 2.0, "#fff"),
        Label::Leaf(..) => (3.0, "#e8eef7"),
    };
    writeln!(
        out,
        "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{width:.1}\" height=\"{}\" rx=\"{radius}\" \
         fill=\"{fill}\" stroke=\"#222\"/>",
        x - width / 2.0,
        y - NODE_HEIGHT / 2.0,
        NODE_HEIGHT + LINE * (lines.len() - 1) as f64
    )?;
    for (row, line) in lines.into_iter().enumerate() {
        write_text(line, (x, y + LINE * row as f64), out)?;
    }
    Ok(())
}

/// Centred on a point, by moving the baseline: not every viewer knows `dominant-baseline`.
fn write_text(text: &str, (x, y): Point, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<text x=\"{x:.1}\" y=\"{:.1}\" fill=\"#111\">{}</text>", y + 5.0, escaped(text))
}
