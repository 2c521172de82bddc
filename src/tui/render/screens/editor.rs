use super::preview::summary;
use crate::huffman::Choice;
use crate::tui::app::Session;
use crate::tui::app::screens::Editor;
use crate::tui::render::page::{Page, Sheet};
use crate::tui::render::widgets::field;
use crate::views::scene::{Cell, Scene, Span, Tape};
use crate::views::walkthrough::panes::Columns;

const EXAMPLE_INDENT: usize = 15;
const EXAMPLES: [(&str, &str); 6] = [
    ("a text", "MISSISSIPPI"),
    ("frequencies", "a:45, b:13, c:12, space:16"),
    ("probabilities", "A=0.4 B=0.35 C=0.25"),
    ("just weights", "1/2 1/4 1/8 1/8"),
    ("a tree", "(A,((C,D),(B,R)))"),
    ("or paste", "a table from a spreadsheet, a book or a program"),
];

pub(super) fn page<'a>(state: &'a Editor, session: &Session) -> Page<'a> {
    let spans = field::spans(&state.field, session.settings.reading.charset);
    let title = match state.field.is_empty() {
        true => "Type or paste here".into(),
        false => format!("Read as {}", state.read_as().name()),
    };
    let (len, extent) = (spans.len(), Span::width_of(&spans));
    let typed = Tape {
        focus: state.field.cursor(),
        gap: 0,
        extent,
        share: 5,
        ..Tape::new(title, len, move |index| Cell::of(spans[index].clone()))
    };

    let examples = super::examples("For example", EXAMPLE_INDENT, &EXAMPLES);
    let scene = match &state.outcome {
        _ if state.field.is_empty() => Scene::new(examples, "The tree grows as you type."),
        Err(error) => Scene::new(examples, Span::verdict(false, &error.as_sentence())),
        Ok(solution) => {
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
    let symbols = state.outcome.as_ref().map_or(0, |solution| solution.source.len());
    Page::new("Type a text or table", Sheet::over(scene.top(typed))).symbols(symbols)
}
