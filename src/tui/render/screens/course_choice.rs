use super::list;
use crate::huffman::Choice;
use crate::practice::Syllabus;
use crate::practice::questions::Course;
use crate::tui::app::Session;
use crate::tui::app::screens::course_choice::{ChoiceRow, CourseChoice};
use crate::tui::render::page::{Menu, Page};
use crate::views::scene::Span;

pub(super) fn page<'a>(state: &CourseChoice, session: &Session) -> Page<'a> {
    let rows = state.rows();
    let mut remark = about(rows[state.selected], session);
    if !state.is_changing {
        remark += "\nYou can change this later.";
    }
    let rows = list("", rows.into_iter().map(|row| cells(row, session)), state.selected);
    let banner = vec![vec![Span::strong("Which course are you taking?")], vec![]];
    Page::new("Practice", Menu { banner, rows, remark: remark.into() })
}

fn cells(row: ChoiceRow, session: &Session) -> (&'static str, Span) {
    let setting = |value: &str| Span::accent(format!("‹ {value} ›"));
    match row {
        ChoiceRow::Course(syllabus) => {
            let title = if syllabus == Syllabus::Core { "Not sure" } else { syllabus.title() };
            let is_chosen = session.progress.syllabus() == Some(syllabus);
            (title, Span::accent(if is_chosen { "your course" } else { "" }))
        }
        ChoiceRow::Level => ("Level", setting(session.settings.level.name())),
        ChoiceRow::Strict => {
            ("Strict ties and sides", setting(if session.settings.strict { "on" } else { "off" }))
        }
    }
}

fn about(row: ChoiceRow, session: &Session) -> String {
    let text = match row {
        ChoiceRow::Course(Syllabus::Course(Course::School)) => {
            "Reading and building trees, encoding, decoding, and the bits that a code saves."
        }
        ChoiceRow::Course(Syllabus::Course(Course::Algorithms)) => {
            "The greedy algorithm and its proof, min-heaps, trees as strings, and merging files."
        }
        ChoiceRow::Course(Syllabus::Course(Course::InformationTheory)) => {
            "Entropy, source reductions, and block, ternary, canonical and adaptive codes."
        }
        ChoiceRow::Course(Syllabus::Core) => "The basics that most courses share.",
        ChoiceRow::Course(Syllabus::Everything) => {
            "The topics of every course. The mock exam is on the basics."
        }
        ChoiceRow::Level => {
            return format!("At this level: {}.", session.settings.level.in_words());
        }
        ChoiceRow::Strict => {
            "When this is on, a hand trace must follow your convention. When it is off, any legal \
             merge is right."
        }
    };
    text.into()
}
