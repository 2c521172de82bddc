use itertools::Itertools;

use crate::huffman::{NodeId, Tree};
use crate::practice::trace::{Feedback, OnTree, Stage, Task, Trace};
use crate::practice::{Diagnosis, Fault};
use crate::solution::ForestFigure;
use crate::support::text::words::{capitalised, count};
use crate::tree_layout::{Growth, View};
use crate::tui::app::Session;
use crate::tui::app::screens::TraceScreen;
use crate::tui::render::page::{Page, Prompt, Tab};
use crate::views::scene::{
    Cell, Column, Line, Row, Scene, Span, Table, Tape, Text, Tone, TreePane,
};
use crate::views::walkthrough::panes;
use crate::views::walkthrough::panes::Columns;
use crate::views::walkthrough::working::Working;

pub(super) fn page<'a>(state: &'a TraceScreen, session: &Session) -> Page<'a> {
    let trace = &state.trace;
    let mut scene = match &trace.task {
        Task::Distinct => counting(trace, None),
        Task::Count(symbol) => counting(trace, Some(*symbol)),
        Task::Dummies | Task::Pick | Task::Weigh(_) => merging(state),
        Task::Read(tree, reading) => reading_off(trace, tree, *reading),
        Task::Done(tree) => summary(trace, tree),
    };
    if state.offers_unaided(session) {
        let clean = count(session.progress.clean_traces, "clean trace");
        scene.narration = Span::accent(format!(
            "That makes {clean}. Press u to try one unaided.\nYou give all the frequencies, merges \
             and code words, and they are marked at the end."
        ));
    } else if let Some(shortcut) = trace.shortcut().filter(|_| scene.narration.tone != Tone::Bad) {
        scene.narration.text += &format!("\n{shortcut}");
    }
    let symbols = trace.board.source.len();
    let mut page =
        Page::new("", scene).tabs(tabs(trace)).titled(&trace.setup.title).symbols(symbols);
    if trace.stage().is_some() {
        let value = trace.preview(state.field.value());
        let prompt = Prompt::new(trace.question(), &state.field).valued(value);
        page.prompt = Some(prompt.picked(&state.selection, &trace.board));
    }
    page
}

/// The student's own merges. While more are to come, a sorted queue would give the next one away.
fn working(trace: &Trace) -> Table<'_> {
    let board = &trace.board;
    let (forest, is_merging) = (&board.forest, board.live.len() > 1);
    let made = move |merges: usize| forest.leaves() + merges;
    let taken =
        move |index| forest.children(made(index)).iter().map(|branch| branch.node).collect();
    let queue = move |merges: usize| {
        if is_merging {
            let mut roots = trace.roots_after(merges);
            roots.retain(|&node| is_revealed(trace, node));
            return roots;
        }
        // Nodes of equal weight are listed in the order that the student took them.
        let taken_at = |node| forest.parent(node).map_or(usize::MAX, |up| up.node);
        let waiting = (0..made(merges)).filter(|&node| taken_at(node) >= made(merges));
        waiting.sorted_by_key(|&node| (forest.weight(node), taken_at(node))).collect()
    };
    let heading = if is_merging { "queue, not sorted" } else { "queue, lightest first" };
    let shape = Working::of(&model_figure(trace), &trace.model);
    let table = shape.table(board.figure(), heading, board.merges_done(), taken, queue);
    Table { title: "Your working".into(), ..table }
}

/// Every right tree has the weights of the model, so it tells how much room to keep.
fn model_figure(trace: &Trace) -> ForestFigure<'_> {
    ForestFigure::new(&trace.board.source, &trace.model.tree, trace.board.arity)
}

/// Showing the dummies would give away how many there are.
fn is_revealed(trace: &Trace, node: NodeId) -> bool {
    !matches!(trace.task, Task::Dummies) || !trace.board.is_dummy(node)
}

fn tabs(trace: &Trace) -> Vec<Tab> {
    let tab = |stage: Stage| {
        let (board, current) = (&trace.board, trace.stage() == Some(stage));
        let label = match stage {
            Stage::Merge if current => {
                Span::plain(format!("Merge {}/{}", board.merges_done() + 1, board.merges_in_all()))
            }
            _ if trace.stage().is_some_and(|now| now <= stage) => Span::plain(format!("{stage:?}")),
            _ if trace.was_given(stage) => Span::faint(format!("{stage:?} –")),
            _ => Span::new(format!("{stage:?} ✓"), Tone::Good),
        };
        Tab::of_stage(stage, label, current)
    };
    trace.stages().map(tab).collect()
}

/// What the tutor said last, or else how to begin.
fn said(trace: &Trace, opening: &str) -> Span {
    match &trace.feedback {
        None => Span::plain(opening),
        Some(Feedback::Remark(remark)) => Span::plain(remark),
        Some(Feedback::Marked(Ok(remark))) => Span::verdict(true, remark),
        Some(Feedback::Marked(Err(Fault::Wrong(wrong)))) => Span::verdict(false, &wrong.why),
        Some(Feedback::Marked(Err(refusal))) => Span::accent(refusal.why()),
    }
}

fn counting(trace: &Trace, asked: Option<usize>) -> Scene<'_> {
    let source = &trace.board.source;
    let symbols = source.text.iter().flat_map(|text| text.iter());
    let cells = symbols.map(|id| Cell::of(Span::strong(source.name(id)))).collect();
    let row = |id: usize| {
        let known =
            asked.is_some_and(|asked| id < asked).then(|| Span::plain(source.alphabet.weights[id]));
        Row::of([panes::symbol(source, id), known.unwrap_or(Span::faint("?"))])
            .marked(Some(id) == asked)
    };
    let rows = (0..source.len()).filter(|_| asked.is_some()).map(row).collect();
    let columns = vec![Column::text("symbol", 0), Column::number("frequency", 0)];
    let counts = Table { flows: true, ..Table::of_rows("Your frequencies", columns, rows) };
    let text = Tape { two_rows: false, share: 4, tiled: true, ..Tape::of_pairs("Text", cells) };
    let said = said(trace, "Type each answer and press Enter. Every step is marked as you go.");
    Scene::new(counts, said).top(text)
}

fn merging(state: &TraceScreen) -> Scene<'_> {
    let (trace, board) = (&state.trace, &state.trace.board);
    let figure = ForestFigure { digits: false, ..board.figure() };
    let chosen = match &trace.task {
        Task::Weigh(picks) => picks.clone(),
        _ => state.selection.picked.clone(),
    };
    let nodes = board.live.iter().copied().filter(|&node| is_revealed(trace, node)).collect_vec();
    let cell = |&node: &usize| {
        let entry = Span::new(figure.entry(node), panes::node_tone(&figure, node))
            .lit(chosen.contains(&node));
        Cell {
            node: Some(node),
            marked: state.selection.pointed_at(board) == Some(node),
            ..Cell::of(entry)
        }
    };
    let cells = nodes.iter().map(cell).collect();
    let queue = Tape {
        two_rows: false,
        gap: 2,
        focus: state.selection.pointer.unwrap_or(0),
        ..Tape::of_pairs("Queue, not sorted", cells)
    };
    let growth = Growth::of(&model_figure(trace), trace.model.tree.root());
    let view =
        View { roots: nodes, active: chosen, growth, may_drop_weights: true, ..View::default() };
    let mut forest = TreePane::new("Your forest", figure, view);
    if trace.setup.strict {
        let rule = trace.convention;
        forest = forest.status(format!("strict: {}", rule.in_brief()));
    }
    let mut said = said(trace, "Every step is marked as you go.");
    if matches!(trace.task, Task::Pick) && board.merges_done() == 0 && said.tone != Tone::Bad {
        let space = board.source.has_space().then_some(" Type _ for the space.");
        said.text += &format!(
            "\nType names or weights (A B, 2 3, A B 5), or click, or use ← → and Space.{}",
            space.unwrap_or_default()
        );
    }
    Scene::new(forest, said).top(queue).working(working(trace))
}

fn reading_off<'a>(trace: &'a Trace, tree: &'a Tree, reading: OnTree) -> Scene<'a> {
    let source = &trace.board.source;
    let asked = if let OnTree::Code(symbol) = reading { Some(symbol) } else { None };
    let known = move |id| asked.is_none_or(|asked| id < asked).then(|| tree.code(id));
    let table = Columns::of(source).code_table(
        source,
        trace.setup.is_weighted(),
        tree.longest(),
        known,
        move |id| Some(id) == asked,
    );
    // The finished tree is drawn in the style of the forest that it came from.
    let growth = Growth::of(&ForestFigure::new(source, tree, tree.arity()), tree.root());
    let view = View { active: Vec::from_iter(asked), growth, ..View::of(tree.root()) };
    let said = said(trace, "Type your answer and press Enter.");
    let scene = Scene::new(tree_pane(trace, tree, view), said)
        .side(Table { focus: asked.unwrap_or(0), ..table });
    with_working(scene, trace)
}

fn tree_pane<'a>(trace: &'a Trace, tree: &'a Tree, view: View) -> TreePane<'a> {
    let figure = ForestFigure {
        weighted: trace.setup.is_weighted(),
        ..ForestFigure::new(&trace.board.source, tree, tree.arity())
    };
    TreePane::new(if trace.given.is_some() { "The given tree" } else { "Your tree" }, figure, view)
}

fn with_working<'a>(scene: Scene<'a>, trace: &'a Trace) -> Scene<'a> {
    if trace.given.is_some() { scene } else { scene.earlier(working(trace)) }
}

fn summary<'a>(trace: &'a Trace, tree: &'a Tree) -> Scene<'a> {
    let right = trace.scores.iter().filter(|&&right| right).count();
    let steps = count(trace.scores.len(), "step");
    let score = Span::strong(format!("{right} of {steps} right at the first try."));
    let mut lines = vec![vec![score], Line::new()];
    if trace.diagnoses.is_empty() {
        lines.push(vec![match right == trace.scores.len() {
            true => Span::verdict(true, "No mistakes."),
            false => Span::plain("You skipped the others, or the last hint gave their answers."),
        }]);
    }
    for Diagnosis { mistake, why, .. } in &trace.diagnoses {
        let name = mistake.map_or("A wrong answer".into(), |it| capitalised(it.title()));
        lines.push(vec![Span::verdict(false, &name)]);
        lines.push(vec![Span::plain("  "), Span::plain(why.lines().next().unwrap_or_default())]);
    }
    let view = View { may_drop_weights: true, ..View::of(tree.root()) };
    let scene = Scene::new(Text::new("Done", lines), said(trace, " "));
    with_working(scene.side(tree_pane(trace, tree, view)), trace)
}
