//! The parts of the docs that are made from the program. `INSTA_UPDATE=always cargo test` rewrites
//! them.

use std::fmt::Write;

use super::*;
use crate::tui::app::Scope;
use crate::views::lessons::LESSONS;

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

pub(super) fn keep_true(name: &str, contents: &str) {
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
        ("Open a file", &[FileBrowser, FileInput]),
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
        ("Check my work", &[Check, CheckedTree, CheckedRule, RuleList]),
        ("Practice", &[LongList, Example, Droppable, Course, Setting, CourseChoice]),
        ("Worked example", &[ExampleStep, Skippable]),
        ("Hand trace", &[Trace, NodeSelection]),
        ("Hand trace, once it is done", &[TraceDone, Ready]),
        ("Unaided trace", &[Unaided]),
        ("Unaided trace, once it is marked", &[UnaidedDone]),
        ("Question", &[Question, SecondTry, Scratchable]),
        ("The scratch of a question", &[NodeSelection, Joining, Noting, Scratch]),
        ("Question, once it is marked", &[Answered, Solution, Weighted, Example, Reading]),
        ("Exam", &[Exam, Scratchable]),
        ("Exam review", &[Review, Solution, Weighted]),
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
