use itertools::Itertools;

use super::examples;
use crate::huffman::{LeftBit, Order, Side, Ties};
use crate::input::Source;
use crate::practice::mark::homework::{Finding, Verdict};
use crate::solution::{Cost, CostKind, ForestFigure};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::tui::app::screens::Check;
use crate::tui::app::screens::check::Focus;
use crate::tui::render::page::{FormRow, Page, Sheet};
use crate::views::rule_families::RuleFamily;
use crate::views::scene::{Cell, Column, Row, Scene, Span, Table, Tape, Text, TreePane};
use crate::views::walkthrough::panes;

const EXAMPLE_INDENT: usize = 21;

pub(super) fn page(state: &Check) -> Page<'_> {
    let source = state.problem().map(|problem| &*problem.source);
    let below = match (state.focus, source, state.tree()) {
        (Focus::Rules(row), ..) => rules(state, row),
        (_, Some(source), Some(tree)) => {
            let figure = ForestFigure::new(source, tree, tree.arity());
            let view = View { may_drop_weights: true, ..View::of(tree.root()) };
            Scene::new(TreePane::new("Your tree", figure, view), "")
        }
        (_, Some(source), None) => Scene::new(ways_to_answer(source), "").top(weights(source)),
        (_, None, _) => Scene::new(ways_to_give_the_problem(), ""),
    };
    let sheet = Sheet { feedback: verdict(state, source), ..Sheet::over(below) };
    let form = vec![
        FormRow {
            label: "Problem",
            field: &state.problem_field,
            has_focus: state.focus == Focus::Problem,
            // An input that is too long to edit is only named.
            when_empty: source.map_or(String::new(), |source| source.title.clone()),
        },
        FormRow {
            label: "Your answer",
            field: &state.answer_field,
            has_focus: state.focus == Focus::Answer,
            when_empty: String::new(),
        },
    ];
    Page { form, ..Page::new("Check my work", sheet).symbols(source.map_or(0, Source::len)) }
}

/// The verdict, or else what to do in order to get one.
fn verdict(state: &Check, source: Option<&Source>) -> Span {
    let advice = match (&state.problem, &state.finding, source) {
        (Some(Err(error)), ..) | (_, Some(Err(error)), _) => {
            return Span::accent(error.as_sentence());
        }
        (_, Some(Ok(finding)), Some(source)) => return of_finding(finding, source),
        (.., None) => "Type or paste the text or the table that your work is for.",
        _ if state.focus == Focus::Problem => "Press Enter to go on to your answer.",
        _ if state.wants_a_file() => "Type the name of a file, or press Enter to choose one.",
        _ if state.file().is_some() => "Press Enter to have that file marked.",
        _ => "Type your answer. It is marked as you type.",
    };
    Span::faint(advice)
}

fn of_finding(finding: &Finding, source: &Source) -> Span {
    let headline = match (&finding.verdict, &finding.tree) {
        (Verdict::Huffman(_), Some(tree)) => {
            let cost = Cost::of(source, tree);
            let size = match cost.kind {
                CostKind::Count => "the message takes",
                _ => "its weighted path length is",
            };
            let text = format!("Correct. This is a Huffman code, and {size} {cost}.");
            return Span::verdict(true, &text);
        }
        (Verdict::Huffman(_) | Verdict::PrefixFree | Verdict::Correct, _) => "Correct.",
        (Verdict::Optimal, _) => "Optimal, but not from Huffman's algorithm.",
        (Verdict::Suboptimal, _) => "Not optimal.",
        (Verdict::NotPrefixFree { .. }, _) => "Not a prefix code.",
        (Verdict::Wrong { .. }, _) => "A merge is wrong.",
        (Verdict::Incomplete, _) => {
            return format!("Not finished yet.\n{}", finding.explanation).into();
        }
        (Verdict::Undecided, _) => return format!("Undecided.\n{}", finding.explanation).into(),
    };
    Span::verdict(finding.verdict.passes(), &format!("{headline}\n{}", finding.explanation))
}

/// How the problem was read.
fn weights(source: &Source) -> Tape<'_> {
    let symbols = count(source.len(), "distinct symbol");
    let title = match source.text {
        Some(_) => format!("Read as a text with {symbols}"),
        None => format!("Read as a table of {}", count(source.len(), "symbol")),
    };
    let cell = |id| {
        Cell::pair(panes::symbol(source, id), Span::plain(source.show(source.alphabet.weights[id])))
    };
    Tape { gap: 2, two_rows: true, ..Tape::new(title, source.len(), cell) }
}

fn ways_to_give_the_problem() -> Text {
    let rows = [
        ("a text", "MISSISSIPPI"),
        ("frequencies", "a:45 b:13 c:12 d:16"),
        ("probabilities", "A=0.4 B=0.35 C=0.25"),
    ];
    examples("The problem can be", EXAMPLE_INDENT, &rows)
}

fn ways_to_answer(source: &Source) -> Text {
    let own = (0..source.len().min(3)).map(|id| source.name(id).replace('␣', "space"));
    let [a, b, c] = own
        .filter(|name| name.chars().all(char::is_alphanumeric))
        .collect_array()
        .unwrap_or(["A", "B", "C"].map(String::from));
    let rows = [
        ("code words", &*format!("{a}=0 {b}=10 {c}=110 …")),
        ("merges, by name", &format!("{b}+{c}, {a}+{b}{c}, …")),
        ("merges, by weight", "1+2, 3+3, …"),
        ("a tree", &format!("({a},({b},{c}))")),
        ("a file with one", "@answer.txt"),
    ];
    examples("Your answer can be", EXAMPLE_INDENT, &rows)
}

fn rules<'a>(state: &Check, selected: usize) -> Scene<'a> {
    let families = state.rules();
    let cell = |choice: Option<&str>| choice.map_or(Span::faint("any rule"), Span::plain);
    let row = |(index, family): (usize, &RuleFamily)| {
        let choices = [
            family.ties.map(Ties::in_brief),
            family.order.map(Order::in_brief),
            family.lighter.map(Side::in_brief),
            family.left_bit.map(LeftBit::in_brief),
        ];
        Row::of(choices.map(cell)).marked(index == selected)
    };
    let columns = ["ties", "leaves", "sides", "edges"].map(|heading| Column::text(heading, 0));
    let rows = families.iter().enumerate().map(row).collect();
    let table = Table::of_rows("Each of these rules gives exactly your code", columns.into(), rows);
    let in_words = families.get(selected).map(|it| it.first.in_words(state.recipe.arity));
    let scene = Scene::new(table, in_words.unwrap_or_default());
    match &state.difference {
        Some(difference) => scene.top(Text::plain("Your tree", [difference])),
        None => scene,
    }
}
