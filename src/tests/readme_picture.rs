//! The moving picture in the README: real frames, shown in turn by one SVG file.

use std::collections::BTreeMap;
use std::fmt::Write;

use ratatui::buffer::Cell;
use ratatui::style::Color;

use super::docs::keep_true;
use super::*;

const CELL: (usize, usize) = (10, 20);
const PAPER: &str = "#16181d";

fn colour_of(cell: &Cell) -> String {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match cell.fg {
        _ if cell.modifier.contains(Modifier::DIM) => "#767b85".into(),
        Color::Red => "#e06c75".into(),
        Color::Green => "#98c379".into(),
        Color::Cyan => "#56b6c2".into(),
        Color::Indexed(index) => {
            let [red, green, blue] = [36, 6, 1].map(|place| level((index - 16) / place % 6));
            format!("#{red:02x}{green:02x}{blue:02x}")
        }
        _ => "#dcdfe4".into(),
    }
}

/// Lines are drawn, since no font can be trusted to join them up: left, right, up and down.
fn strokes(glyph: &str) -> Option<[u8; 4]> {
    let weights = [
        ("─", "1100"),
        ("━", "2200"),
        ("│", "0011"),
        ("┌╭", "0101"),
        ("┐╮", "1001"),
        ("╰", "0110"),
        ("╯", "1010"),
        ("┏", "0202"),
        ("┓", "2002"),
        ("┴", "1110"),
        ("┹", "2120"),
        ("┺", "1220"),
        ("┃", "0022"),
        ("┗", "0220"),
        ("┛", "2020"),
        ("┬", "1101"),
        ("┰", "1102"),
        ("┸", "1120"),
        ("┻", "2220"),
        ("┳", "2202"),
        ("┷", "2210"),
        ("┯", "2201"),
    ];
    let (_, digits) = weights.iter().find(|(glyphs, _)| glyphs.contains(glyph))?;
    Some(std::array::from_fn(|side| digits.as_bytes()[side] - b'0'))
}

/// The cells of one frame. Those of one style share an element, which keeps the file small.
fn frame(buffer: &Buffer) -> String {
    let (mut paths, mut texts) = (BTreeMap::<_, String>::new(), BTreeMap::new());
    for (position, cell) in buffer.area.positions().zip(&buffer.content) {
        let x = CELL.0 * usize::from(position.x) + CELL.0 * 3 / 2;
        let y = CELL.1 * usize::from(position.y) + CELL.1;
        let mut colour = colour_of(cell);
        if cell.modifier.contains(Modifier::REVERSED) {
            let fill = paths.entry(format!("fill=\"{colour}\"")).or_default();
            write!(fill, "M{} {}h10v20h-10z", x - 5, y - 10).unwrap();
            colour = PAPER.into();
        }
        if let Some(weights) = strokes(cell.symbol()) {
            let lines = weights.into_iter().zip(["h-5", "h5", "v-10", "v10"]);
            for (weight, line) in lines.filter(|&(weight, _)| weight > 0) {
                let style = format!("stroke=\"{colour}\" stroke-width=\"{}\"", 2 * weight - 1);
                write!(paths.entry(style).or_default(), "M{x} {y}{line}").unwrap();
            }
        } else if !cell.symbol().trim().is_empty() {
            let weight = if cell.modifier.contains(Modifier::BOLD) { "bold" } else { "normal" };
            let (places, glyphs): &mut (Vec<_>, String) =
                texts.entry((y + 6, colour, weight)).or_default();
            places.push(x);
            *glyphs += &cell.symbol().replace('&', "&amp;").replace('<', "&lt;");
        }
    }
    let paths = paths.iter().map(|(style, path)| format!("<path {style} d=\"{path}\"/>\n"));
    let texts = texts.iter().map(|((y, colour, weight), (places, glyphs))| {
        let x = places.iter().join(" ");
        format!(
            "<text x=\"{x}\" y=\"{y}\" fill=\"{colour}\" font-weight=\"{weight}\">{glyphs}</text>\n"
        )
    });
    paths.chain(texts).collect()
}

/// Each frame with its seconds. A viewer that does not animate shows the first.
fn animation(frames: &[(Buffer, usize)]) -> String {
    let area = frames[0].0.area;
    let width = CELL.0 * usize::from(area.width + 2);
    let height = CELL.1 * usize::from(area.height + 1);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
         width=\"{width}\" height=\"{height}\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, \
         monospace\" font-size=\"16\" text-anchor=\"middle\">\n<rect width=\"{width}\" \
         height=\"{height}\" rx=\"8\" fill=\"{PAPER}\"/>\n"
    );
    let seconds = frames.iter().enumerate().flat_map(|(index, frame)| vec![index; frame.1]);
    let shown_at_each_second = seconds.collect_vec();
    for (index, (buffer, _)) in frames.iter().enumerate() {
        let opacity = |&shown: &usize| u8::from(shown == index);
        write!(
            svg,
            "<g opacity=\"{}\"><animate attributeName=\"opacity\" calcMode=\"discrete\" \
             values=\"{}\" dur=\"{}s\" repeatCount=\"indefinite\"/>\n{}</g>\n",
            opacity(&0),
            shown_at_each_second.iter().map(opacity).join(";"),
            shown_at_each_second.len(),
            frame(buffer)
        )
        .unwrap();
    }
    svg + "</svg>\n"
}

#[test]
fn the_picture_in_the_readme_is_made_of_real_frames() {
    let mut frames = Vec::new();
    let mut watching = student("--text ABRACADABRA --no-motion");
    watching.press("3 4*→");
    for _ in 0..4 {
        frames.push((watching.press("→").buffer.clone(), 3));
    }
    let mut tracing = student("practice --weights 'A:9 B:3 C:4 D:5 E:6'");
    frames.push((tracing.answer("B C 7").write("BC D").buffer.clone(), 3));
    frames.push((tracing.press("Enter").sees("✗").buffer.clone(), 6));
    keep_true("docs/frame.svg", &animation(&frames));
}
