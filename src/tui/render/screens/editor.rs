use crate::solution::{CostKind, Size, StaticSolution};
use crate::support::text::words::{capitalised, count, saves};
use crate::tui::app::Session;
use crate::tui::app::screens::Editor;
use crate::tui::app::screens::editor::{ReadAs, Then};
use crate::tui::render::page::{Page, Sheet};
use crate::tui::render::widgets::field;
use crate::views::scene::{Cell, Scene, Span, Tape, Text};
use crate::views::walkthrough::panes::Columns;

const EXAMPLES: [(&str, &str); 5] = [
    ("a text", "MISSISSIPPI"),
    ("counts", "a:45, b:13, c:12, space:16"),
    ("probabilities", "A=0.4 B=0.35 C=0.25"),
    ("just weights", "1/2 1/4 1/8 1/8"),
    ("or paste", "a table from a spreadsheet, a book or a program"),
];

pub(super) fn page<'a>(state: &'a Editor, session: &Session) -> Page<'a> {
    let spans = field::spans(&state.field, session.settings.reading.charset);
    let title = match (state.field.is_empty(), state.read_as) {
        (true, _) => "Type or paste here",
        (false, ReadAs::Tree) => "Read as a tree",
        (false, ReadAs::Table) => "Read as a table",
        (false, ReadAs::Text) => "Read as a text",
    };
    let (len, extent) = (spans.len(), Span::width_of(&spans));
    let typed = Tape {
        focus: state.field.cursor(),
        gap: 0,
        extent,
        share: 5,
        ..Tape::new(title, len, move |index| Cell::of(spans[index].clone()))
    };

    let examples = || {
        let tree = (state.then == Then::Walk).then_some(("or a tree", "(A,((C,D),(B,R)))"));
        Text::new(
            "For example",
            EXAMPLES.into_iter().chain(tree).map(|(kind, example)| {
                vec![Span::faint(format!("{kind:15}")), Span::plain(example)]
            }),
        )
    };
    let scene = match (&state.preview, state.then) {
        (_, Then::Check) if state.field.is_empty() => Scene::new(
            examples(),
            "First give the problem: the text or table that your work is for.",
        ),
        (_, Then::Walk) if state.field.is_empty() => {
            Scene::new(examples(), "The tree grows as you type.")
        }
        (Err(error), _) => Scene::new(examples(), Span::verdict(false, &error.as_sentence())),
        (Ok(solution), _) => {
            let tree = solution.tree();
            let codes = Columns::of(&solution.source).code_table(
                &solution.source,
                solution.weighted,
                tree.longest(),
                |id| Some(tree.code(id)),
                |_| false,
            );
            Scene::new(super::preview("Tree", solution).growing(), summary(solution)).side(codes)
        }
    };
    let symbols = state.preview.as_ref().map_or(0, |solution| solution.source.len());
    Page::new("Type a text or table", Sheet::over(scene.top(typed))).symbols(symbols)
}

fn summary(solution: &StaticSolution) -> String {
    if !solution.weighted {
        return format!(
            "A tree with {}, where the first child is the branch for 0.\nIt has no weights, so it \
             opens as a given code, to encode and decode with.",
            count(solution.source.len(), "leaf")
        );
    }
    let (source, measures, sizes) = (&solution.source, solution.measures(), solution.sizes());
    let (cost, baseline) = (solution.cost(measures.cost), Size::usual(&sizes));
    let what = match source.text {
        Some(_) => {
            format!("A text of {}, {} distinct,", count(measures.total, "symbol"), source.len())
        }
        None => format!("A table of {}", count(source.len(), "symbol")),
    };
    let note = source.note().map_or(String::new(), |note| format!(" {}.", capitalised(&note)));
    let average = match cost.kind {
        CostKind::Expectation => String::new(),
        _ => format!(": {}", solution.per_item(measures.average)),
    };
    format!(
        "{what} costs {cost}{average}.\nAgainst {}, that {}.{note}",
        baseline.name,
        saves(baseline.saving(cost).share())
    )
}
