//! The parts of the docs that are made from the program. `INSTA_UPDATE=always cargo test` rewrites
//! them.

use std::fmt::Write;

use ratatui::buffer::Cell;
use ratatui::style::Color;

use super::*;
use crate::tui::app::keys::Scope;
use crate::views::lessons::LESSONS;

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn keep_true(name: &str, contents: &str) {
    if std::env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
        std::fs::write(path(name), contents).unwrap();
    }
    let on_disk = std::fs::read_to_string(path(name)).unwrap().replace("\r\n", "\n");
    assert!(on_disk == contents, "{name} is out of date; run INSTA_UPDATE=always cargo test");
}

#[test]
fn the_table_of_keys_is_the_one_in_force() {
    use Scope::*;
    let screens: &[(&str, &[Scope])] = &[
        ("Everywhere", &[General, Leave, Typing, Always]),
        ("Any menu", &[Menu]),
        ("Home", &[HalfDone]),
        ("A page of a lesson", &[Asking, Trying, Adjusting, Swapping, Pages]),
        ("The question that ends a lesson", &[Exercise]),
        ("Type a text or table", &[Editor]),
        ("How a table is read", &[Preview, PreviewColumns, PreviewOfFile]),
        ("Open a file", &[FileBrowser]),
        ("While the tutor is busy", &[Job]),
        (
            "Walkthrough",
            &[
                Step, Finished, Details, Working, View, Message, Bits, Traceable, Walk, Compare,
                Keep,
            ],
        ),
        ("Walkthrough: lessons", &LESSONS.map(|lesson| Idea(lesson.idea))),
        ("A line typed over a screen", &[Submit, Cancel]),
        ("A yes-or-no question", &[Confirm]),
        ("Explore", &[Explore, Uses, Merged, Sorting, Weighed, Passage, Keep]),
        ("Explore: finding", &[Search, Cancel]),
        ("Inside a compressed file", &[Map, Inspector, Pace, Counts, Blocks]),
        ("Full-screen tree", &[FullTree]),
        ("Rules", &[Rules, Setting]),
        ("Check my work", &[Check, CheckFile]),
        ("Practice menu", &[Setting]),
        ("Topics", &[LongList]),
        ("Resume", &[Droppable]),
        ("Hand trace", &[Trace, NodeSelection]),
        ("Hand trace, once it is done", &[TraceDone, Ready]),
        ("Unaided trace", &[Unaided]),
        ("Unaided trace, once it is marked", &[UnaidedDone]),
        ("Question", &[Question, SecondTry, Scratchable]),
        ("The scratch of a question", &[NodeSelection, Joining, Noting, Scratch]),
        ("Question, once it is marked", &[Answered, Weighted, Reading]),
        ("Exam", &[Exam, Scratchable]),
        ("Exam review", &[Review, Weighted]),
        ("Lab", &[Lab]),
        ("Lab: Ties", &[Ties]),
        ("Lab: Beat Huffman", &[Beat]),
        ("Lab: Noise", &[Noise]),
        ("Lab: Length", &[Length]),
        ("Help", &[Reading, Helping]),
    ];
    for binding in keys::BINDINGS {
        let is_listed = screens.iter().any(|(_, scopes)| scopes.contains(&binding.scope));
        assert!(is_listed, "{:?} is on no screen", binding.scope);
    }
    let mut page = "# Keys\n\n\
        `?` shows the keys of the screen you are on. In a text field, letters are letters, and\n\
        the usual editing keys work. The mouse clicks a phase, a row or a leaf, and the wheel\n\
        scrolls.\n"
        .to_owned();
    for (title, scopes) in screens {
        write!(page, "\n## {title}\n\n| Key | Does |\n|---|---|\n").unwrap();
        for binding in keys::in_force(scopes) {
            writeln!(page, "| `{}` | {} |", binding.key_names(), binding.help).unwrap();
        }
    }
    keep_true("docs/keys.md", &page);
}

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

fn svg(buffer: &Buffer) -> String {
    let (width, height) =
        (CELL.0 * usize::from(buffer.area.width + 2), CELL.1 * usize::from(buffer.area.height + 1));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
         width=\"{width}\" height=\"{height}\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, \
         monospace\" font-size=\"16\" text-anchor=\"middle\">\n<rect width=\"{width}\" \
         height=\"{height}\" rx=\"8\" fill=\"{PAPER}\"/>\n"
    );
    for (position, cell) in buffer.area.positions().zip(&buffer.content) {
        let (x, y) = (
            CELL.0 * usize::from(position.x) + CELL.0 * 3 / 2,
            CELL.1 * usize::from(position.y) + CELL.1,
        );
        let mut colour = colour_of(cell);
        if cell.modifier.contains(Modifier::REVERSED) {
            write!(svg, "<path d=\"M{} {}h10v20h-10z\" fill=\"{colour}\"/>", x - 5, y - 10)
                .unwrap();
            colour = PAPER.into();
        }
        match (cell.symbol(), strokes(cell.symbol())) {
            (" ", _) => {}
            (_, Some(weights)) => {
                for (weight, line) in weights
                    .into_iter()
                    .zip(["h-5", "h5", "v-10", "v10"])
                    .filter(|&(weight, _)| weight > 0)
                {
                    write!(
                        svg,
                        "<path d=\"M{x} {y}{line}\" stroke=\"{colour}\" stroke-width=\"{}\"/>",
                        2 * weight - 1
                    )
                    .unwrap();
                }
            }
            (glyph, None) => {
                let bold = if cell.modifier.contains(Modifier::BOLD) {
                    " font-weight=\"bold\""
                } else {
                    ""
                };
                write!(
                    svg,
                    "<text x=\"{x}\" y=\"{}\" fill=\"{colour}\"{bold}>{}</text>",
                    y + 6,
                    glyph.replace('&', "&amp;").replace('<', "&lt;")
                )
                .unwrap();
            }
        }
        svg.extend((position.x + 1 == buffer.area.width).then_some('\n'));
    }
    svg + "</svg>\n"
}

#[test]
fn the_picture_in_the_readme_is_a_real_frame() {
    let mut student = student("--text ABRACADABRA");
    keep_true("docs/frame.svg", &svg(&student.size(128, 34).press("6 10*→").buffer));
}
