use itertools::Itertools;

use crate::practice::trace::Stage;
use crate::practice::trace::unaided::{MarkedStep, MarkedTrace, Unaided};
use crate::solution::ForestFigure;
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::tui::app::screens::UnaidedScreen;
use crate::tui::render::page::{Page, Sheet, Tab};
use crate::views::scene::{Line, Scene, Span, Text, Tone, TreePane};

/// Up to this many merges have a row each. More are run together.
const MOST_MERGE_ROWS: usize = 10;

pub(super) fn page(state: &UnaidedScreen) -> Page<'_> {
    let work = &state.work;
    let page = match (&state.report, work.stage()) {
        (Some(report), _) => Page::new("Unaided", marking(work, report)),
        (None, stage) => {
            let (label, how) = asking(work, stage.unwrap_or(Stage::Codes));
            let sheet = Sheet { question: so_far(work), feedback: Span::faint(how), below: None };
            Page::new("Unaided", sheet).asking(label, Some(&state.field))
        }
    };
    let tab = |stage: Stage| {
        let label = match &state.report {
            Some(report) => verdict(work, report, stage),
            None => Span::plain(format!("{stage:?}")),
        };
        let current = state.report.is_none() && work.stage() == Some(stage);
        Tab::of_stage(stage, label, current)
    };
    page.tabs(work.stages().map(tab).collect()).titled(&work.setup.title).symbols(work.source.len())
}

fn verdict(work: &Unaided, report: &MarkedTrace, stage: Stage) -> Span {
    if report.mistakes().any(|(step, _)| step.stage == stage) {
        Span::new(format!("{stage:?} ✗"), Tone::Bad)
    } else if work.stage().is_some_and(|reached| reached <= stage) {
        Span::faint(format!("{stage:?} –"))
    } else {
        Span::new(format!("{stage:?} ✓"), Tone::Good)
    }
}

/// The label of the field, and how to fill it.
fn asking(work: &Unaided, stage: Stage) -> (&'static str, String) {
    let (label, how) = match stage {
        Stage::Count => ("Frequencies:", "Give every frequency on this one line, like X=3 Y=1."),
        Stage::Merge => (
            "Merges:",
            "Give the merges in order, like X+Y, Z+XY or 1+3=4, 2+4=6. Use one line or several.",
        ),
        _ => ("Code:", "Give every code word, like X=0 Y=10. Use one line or several."),
    };
    let space = match stage {
        Stage::Count => " Write a space as _.",
        _ if work.source.has_space() => " _ is the space.",
        _ => "",
    };
    (label, format!("{how}{space}"))
}

/// The problem, and what the student has written.
fn so_far(work: &Unaided) -> Text {
    let (source, own) = (&work.source, &work.merging.board.source);
    let row = |label: &str, text: String| vec![Span::faint(format!("{label:11}")), text.into()];
    let mut task = "Build a Huffman code. Nothing is marked until the end.".to_owned();
    if work.setup.arity > 2 {
        task += &format!(" Merge {} nodes at a time; dummies may be left out.", work.setup.arity);
    }
    if work.setup.strict {
        let rule = work.setup.convention();
        task += &format!(" Strict: {}; {}.", rule.in_brief(), rule.left_bit.in_brief());
    }
    let mut lines = vec![vec![Span::plain(task)], Line::new()];
    if let Some(text) = &source.text {
        lines.push(row("Text", text.iter().map(|id| source.name(id)).join("")));
    }
    if work.stage() != Some(Stage::Count) {
        let label = if source.text.is_some() { "Frequency" } else { "Weight" };
        lines.push(row(label, (0..own.len()).map(|id| own.entry(id)).join("  ")));
    }
    let mut merges = work.merging.merges.iter().map(|merge| merge.shown.clone());
    if merges.len() > MOST_MERGE_ROWS {
        lines.push(row("Merges", merges.join(",  ")));
    } else {
        lines.extend((1..).zip(merges).map(|(at, merge)| row(&format!("Merge {at}"), merge)));
    }
    if work.codes.iter().any(Option::is_some) {
        let entry = |(id, code): (usize, &Option<_>)| {
            format!("{}={}", own.name(id), code.as_ref().map_or("?".into(), ToString::to_string))
        };
        lines.push(row("Code", work.codes.iter().enumerate().map(entry).join("  ")));
    }
    Text::new("", lines)
}

fn marking<'a>(work: &'a Unaided, report: &'a MarkedTrace) -> Scene<'a> {
    let mut lines = Vec::new();
    for (stage, steps) in &report.steps.iter().chunk_by(|step| step.stage) {
        lines.push(vec![Span::faint(format!("{stage:?}"))]);
        for (is_right, run) in &steps.chunk_by(|step| step.fault.is_none()) {
            if is_right {
                lines.push(verdict_line(true, run.map(|step| &step.given).join(", ")));
            } else {
                lines.extend(run.map(|step| verdict_line(false, with_its_fault(step))));
            }
        }
    }
    lines.extend(report.consequence.iter().map(|cost| vec![Span::plain(cost)]));

    let board = &work.merging.board;
    let tree = match &report.tree {
        Some(tree) => {
            let figure = ForestFigure::new(&board.source, tree, board.arity);
            TreePane::new("Your tree", figure, View::of(tree.root()))
        }
        None => {
            let view =
                View { roots: board.live.clone(), may_drop_weights: true, ..View::default() };
            TreePane::new("Your forest", board.figure(), view)
        }
    };
    Scene::new(Text::new("Marking", lines), summary(report)).side(tree)
}

fn verdict_line(is_right: bool, text: String) -> Line {
    vec![Span::verdict(is_right, ""), Span::plain(text)]
}

fn with_its_fault(step: &MarkedStep) -> String {
    let why = step.fault.as_ref().and_then(|fault| fault.why().lines().next());
    format!("{}: {}", step.given, why.unwrap_or_default())
}

fn summary(report: &MarkedTrace) -> Span {
    let mut mistakes = report.mistakes();
    let Some((first, fault)) = mistakes.next() else {
        return match report.is_complete {
            true => Span::verdict(true, "Everything is right, with no help."),
            false => Span::plain("Nothing is wrong so far, but it is not finished."),
        };
    };
    let later = match mistakes.count() {
        0 if !report.is_complete => "the work is not finished".into(),
        0 if report.steps.last().is_some_and(|last| last.fault.is_some()) => {
            "everything before it is right".into()
        }
        0 => "the rest follows correctly from it".into(),
        more => format!(
            "after it there {} {}",
            if more == 1 { "is" } else { "are" },
            count(more, "more mistake")
        ),
    };
    let why = fault.why().replace('\n', " ");
    Span::verdict(false, &format!("The first mistake is {}, and {later}.\n{why}", first.given))
}
