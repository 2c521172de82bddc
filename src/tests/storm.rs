//! Random keys, pastes, clicks and resizes, and random text for every parser.
//!
//! `STORM_EVENTS=1000000 cargo test --release storm` makes a long run of it.

use std::collections::HashSet;
use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::huffman::Choice;
use crate::huffman::oracle::seeded;
use crate::input::{CodeList, LengthList, Origin};
use crate::practice::mark::homework::{check_codes, check_merges};
use crate::practice::questions::{QuestionId, Topic};
use crate::practice::{Level, Random};
use crate::support::text::is_dangerous;

const PASTES: [&str; 12] = [
    "a:1 b:2 c:2",
    "A B",
    "0",
    "110",
    "A=0 B=10 C=11",
    "1+1, 2+2",
    "漢字🌳e\u{301}",
    "\x1b[2J\t\r\n",
    "yes",
    "2.25 98%",
    "x.md",
    "a,1\na,2",
];

/// No control character is on the screen, and no pane has been drawn over its neighbour's border.
#[track_caller]
pub(super) fn assert_sound(student: &Student) {
    let (buffer, area) = (&student.buffer, student.buffer.area);
    let symbol_at = |x, y| buffer.cell((x, y)).map_or("", |cell| cell.symbol());
    for position in area.positions() {
        let symbol = buffer[position].symbol();
        assert!(!symbol.contains(is_dangerous), "{symbol:?} in\n{}", student.screen());
        // A pane has a title after its corner, which a box in a tree has not.
        if symbol == "╭" && symbol_at(position.x + 1, position.y) == " " {
            let right = (position.x..area.right()).find(|&x| symbol_at(x, position.y) == "╮");
            for (x, corner) in [(Some(position.x), "╰"), (right, "╯")] {
                let mut below =
                    (position.y + 1..area.bottom()).filter_map(|y| Some(symbol_at(x?, y)));
                let end = below.find(|&symbol| symbol != "│");
                assert_eq!(end, Some(corner), "a border is broken in\n{}", student.screen());
            }
        }
    }
}

fn inputs() -> Vec<String> {
    let fixed = [
        "",
        "--text a",
        "--text ab --ascii",
        "--sample abracadabra",
        "--sample scripts",
        "--sample prose --block 2",
        "--sample prose --method vitter",
        "--sample heavy-ties --arity 4",
        "--weights 'long-name:0 other:0 x:1/3' --ties newest-first",
        "--sample fibonacci --max-length 5 --canonical",
        "--sample hello-world --method shannon-fano --bytes --eof",
        "--lengths 1,3,3",
        "--codes a=0,b=110",
        "practice --strict",
        "practice --next",
        "practice --topic long-heap --example",
        "practice --weights 1,1,2 --arity 3",
        "practice --exam",
        "practice --exam --course information-theory",
        "practice --topic long-heap,n-ary,read-tree",
        "practice --unaided --text ABBA",
        "practice --topic heap,code-table,adaptive",
    ];
    let mut inputs = Vec::from(fixed.map(String::from));
    inputs.push(format!("--weights {}", fibonacci_table(100)));
    inputs.push(format!("--text {}", chinese_text(2000)));
    inputs
}

/// Whether Enter would leave the student's own folder, where the storm has no business.
fn would_stray(student: &Student) -> bool {
    match &student.tutor.app.screen {
        Screen::FileBrowser(browser) => {
            browser.typed_path().is_some()
                || browser.shown.first().is_some_and(|entry| entry.name == "..")
        }
        _ => false,
    }
}

fn random_event(student: &mut Student, random: &mut Random) {
    let scopes = student.tutor.app.scopes();
    let bound = keys::in_force(&scopes)
        .flat_map(|binding| binding.keys)
        .flat_map(|(names, _)| names.split(' '));
    let bound = bound.filter(|name| !["q", "Ctrl-C", "Ctrl-Z"].contains(name)).collect_vec();
    let (columns, rows) = (student.buffer.area.width, student.buffer.area.height);
    let (x, y) = (random.roll(0..=columns.into()) as u16, random.roll(0..=rows.into()) as u16);
    match random.roll(0..=99) {
        _ if would_stray(student) => student.press("Ctrl-U").write(random.pick(&["t", "e", "c"])),
        0..60 => student.press(random.pick(&bound)),
        60..68 => student.press(random.pick(&["Enter", "Enter", "Backspace", "Ctrl-N", "↓"])),
        68..76 => student.write(random.pick(&["0", "1", "A", "B", " ", "+", ":", "é", "5"])),
        76..82 => student.paste(random.pick(&PASTES)),
        82..90 => student.mouse(MouseEventKind::Down(MouseButton::Left), x, y),
        90..93 => student.mouse(
            random.pick(&[MouseEventKind::ScrollUp, MouseEventKind::ScrollDown]),
            x,
            y,
        ),
        93..95 => {
            let later = student.tutor.app.session.now.as_millis() as u64
                + random.pick(&[30, 1000, 600_000]);
            student.at_time(later)
        }
        95..97 => student.size(80, 24),
        _ => student.size(random.roll(0..=12) as u16 * 9 + 41, random.roll(10..=36) as u16),
    };
}

#[test]
fn no_storm_of_events_breaks_anything_and_ctrl_c_always_leaves() {
    let events: usize =
        std::env::var("STORM_EVENTS").map_or(12_000, |count| count.parse().unwrap());
    let mut visited = HashSet::new();
    for (round, input) in (0..events.div_ceil(300)).zip(inputs().iter().cycle()) {
        let home = Rc::new(tempfile::tempdir().unwrap());
        let places = Places { start: home.path().join("files"), ..Places::default() };
        let mut student = Student::with_places(home.clone(), places, input);
        student.has_file("table.csv", "a,1\nb,2").has_file("text.txt", "some text");
        student.has_file("empty.c", "").has_file("code.gz", crate::formats::samples::ALL[0].bytes);
        if round % 2 == 1 {
            student.on_a_slow_machine();
        }
        let mut random = Random::new(round as u64, "storm");
        for _ in 0..300 {
            random_event(&mut student, &mut random);
            visited.insert(student.tutor.app.screen.name());
            assert_sound(&student);
            // Keys that wait for a file could stray once it has failed to load.
            if random.flip() || matches!(student.tutor.app.screen, Screen::Loading(_)) {
                student.finish_jobs();
            }
        }
        assert_eq!(student.press("Ctrl-C").outcome, Outcome::End(0));
    }
    let missed = Screen::NAMES.iter().filter(|name| !visited.contains(*name)).collect_vec();
    // A short storm may miss a few of the rarer screens.
    let allowed = if events < 100_000 { Screen::NAMES.len() / 4 } else { 0 };
    assert!(missed.len() <= allowed, "the storm never reached {missed:?}");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_text_is_marked_or_refused_with_a_reason(
        text in "([ABC0-2]|[,;:=+ '\"./%e()_-]|space|99999999999999999999|.){0,16}",
        seed in 0..50u64,
    ) {
        let source = Arc::new(Origin::weights("A:1 B:1 C:2 space:2 1:3").load_plain().unwrap());
        let findings = [
            CodeList::parse(&text, 2).and_then(|codes| check_codes(&source, &codes, 2)),
            check_merges(source.clone(), &text, 2),
        ];
        let mut said = findings
            .map(|finding| {
                finding.map_or_else(|error| error.to_string(), |finding| finding.explanation)
            })
            .to_vec();
        said.extend(LengthList::parse(&text).err().map(|error| error.to_string()));
        for topic in Topic::all() {
            let marking =
                QuestionId { topic, level: Level::Easy, seed }.question().mark(&[], &text);
            said.push(marking.unwrap_or_else(|fault| fault.why().replace('\n', " ")));
        }
        for reason in said {
            prop_assert!(!reason.is_empty() && !reason.contains(is_dangerous), "{:?}", reason);
        }
    }
}
