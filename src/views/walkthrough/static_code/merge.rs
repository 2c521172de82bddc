//! Phase 3: take, take, join, put back.

use itertools::Itertools;

use self::MergeAction::{Join, PutBack, Start, Take};
use super::StaticStepper;
use super::queue::{placed, tie_rule};
use crate::huffman::{Choice, NodeId, Run, Side, Weight};
use crate::solution::{CostKind, ForestFigure, Layout, nodes_per_merge};
use crate::support::text::{clip, width, words};
use crate::tree_layout::{Slide, View};
use crate::views::scene::{Scene, TreePane};
use crate::views::walkthrough::{Phase, QueueView, panes};

const BINARY: [&str; 5] = [
    "while nodes > 1:",
    "  a = take lightest",
    "  b = take lightest",
    "  n = join a and b",
    "  put n in the queue",
];
const N_ARY: [&str; 5] = [
    "while nodes > 1:",
    "  for each digit:",
    "    take lightest",
    "  n = join them",
    "  put n in the queue",
];

const MOST_LISTED: usize = 5;
/// The columns for a sum or a list.
const ON_A_BORDER: usize = 22;
const IN_A_SENTENCE: usize = 42;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum MergeAction {
    Start,
    /// Take this node of the merge, counting from 0.
    Take(usize),
    Join,
    PutBack,
}

/// The start, and for each merge its takes, its join and its putting back.
pub(super) fn steps(run: &Run) -> usize {
    1 + run.merge_count() * (run.tree.arity() + 2)
}

/// Which merge a step belongs to, and what it does.
pub(super) fn action_at(step: usize, arity: usize) -> (usize, MergeAction) {
    let Some(step) = step.checked_sub(1) else { return (0, Start) };
    let action = match step % (arity + 2) {
        nth if nth < arity => Take(nth),
        nth if nth == arity => Join,
        _ => PutBack,
    };
    (step / (arity + 2), action)
}

/// The cost after each number of merges, from none to all.
pub(super) fn running_costs(run: &Run) -> Vec<Weight> {
    let mut costs = vec![0];
    for (done, merge) in run.merges().enumerate() {
        costs.push(costs[done] + run.tree.weight(merge.parent));
    }
    costs
}

pub(crate) fn only_moves_a_node(run: &Run, step: usize) -> bool {
    let (_, action) = action_at(step, run.tree.arity());
    step < steps(run) && matches!(action, Take(_) | PutBack)
}

/// The step that takes a node from the queue.
pub(crate) fn step_taking(run: &Run, node: NodeId) -> usize {
    let Some(up) = run.tree.parent(node).filter(|_| run.merge_count() > 0) else { return 0 };
    let index = up.node - run.tree.leaves();
    let nth = run.merge(index).taken.iter().position(|&taken| taken == node).unwrap_or(0);
    1 + index * (run.tree.arity() + 2) + nth
}

/// Whether a step puts a new node back behind some other.
pub(super) fn passes_a_tree(run: &Run, step: usize) -> bool {
    let (index, action) = action_at(step, run.tree.arity());
    action == PutBack && run.queue_after(index + 1).next() != Some(run.merge(index).parent)
}

/// "1 + 1 = 2" for one merge, short enough for a sentence.
pub(super) fn short_sum(figure: &ForestFigure, run: &Run, index: usize) -> String {
    const LONGEST: usize = 90;
    let merge = run.merge(index);
    clip(&figure.sum(merge.taken, merge.parent), LONGEST)
}

impl StaticStepper {
    pub(super) fn merge<'a>(&'a self, run: &'a Run, step: usize, beat: usize) -> Scene<'a> {
        if let Some(done) = step.checked_sub(steps(run)) {
            return self.reading_back(run, done);
        }
        let arity = run.tree.arity();
        let (index, action) = action_at(step, arity);
        let parent = run.tree.leaves() + index;
        let (takes, joins, puts, in_hand) = match action {
            Start => (0, 0, 0, Vec::new()),
            Take(nth) => {
                (index * arity + nth + 1, index, index, run.merge(index).taken[..=nth].to_vec())
            }
            Join => ((index + 1) * arity, index + 1, index, vec![parent]),
            PutBack => ((index + 1) * arity, index + 1, index + 1, Vec::new()),
        };
        let made = run.tree.leaves() + joins;
        let figure = ForestFigure { digits: false, made, ..self.figure(&run.tree) };
        let mut queue = Vec::with_capacity(run.tree.leaves());
        queue.extend(run.queue(takes, puts));

        let narration = match action {
            Start => self.before_merging(run),
            Take(nth) => took(&figure, run, in_hand[nth], nth, &queue),
            Join => self.joined(&figure, run, index),
            PutBack if queue.len() == 1 => self.finished(run),
            PutBack => format!(
                "Put {} back in the queue, as one node.\n{}",
                figure.mention(parent),
                placed(&figure, run, &queue, parent)
            ),
        };
        let view = View {
            roots: in_hand.iter().chain(&queue).copied().collect(),
            active: if action == PutBack { vec![parent] } else { in_hand },
            lit: if action == Join { run.merge(index).taken.to_vec() } else { Vec::new() },
            may_drop_weights: true,
            growth: self.growth.clone(),
            slide: (action == PutBack).then_some(Slide { root: parent, progress: 1.0 }),
            ..View::default()
        };
        let title = match action {
            Start => "Forest".into(),
            _ => panes::place("Forest · merge", index + 1, run.merge_count()),
        };
        let mut forest = TreePane::new(title, figure, view);
        forest.grows = self.growth.is_none();
        if joins > 0 {
            forest.status = format!("total so far: {}", self.running_cost(run, joins, ON_A_BORDER));
        }

        match (self.view, &self.array) {
            (QueueView::OnPaper(Layout::Columns), _) => {
                return self.reductions(run, step, forest, narration);
            }
            (QueueView::OnPaper(Layout::Array), Some(array)) => {
                return self.array(run, array, step, forest, narration);
            }
            _ => {}
        }
        if let Some(log) = self.heap_shown() {
            let state = log.state(run, Phase::Merge, step, beat);
            let narration = match (action, state.narration(&figure, run)) {
                (Take(nth), Some(of_heap)) if beat == 0 => {
                    let tie = tie(&figure, run, forest.view.active[nth], &queue);
                    let what = narration.lines().next().unwrap_or_default();
                    format!("{what}\n{}", tie.into_iter().chain([of_heap]).join(" "))
                }
                (PutBack, _) if queue.len() == 1 => narration,
                (_, of_heap) => of_heap.unwrap_or(narration),
            };
            return state.scene(figure, run, narration).side(forest);
        }
        let line = match action {
            Start => 0,
            Take(0) if arity == 2 => 1,
            Take(_) => 2,
            Join => 3,
            PutBack => 4,
        };
        let mut scene = Scene::new(forest, narration)
            .top(self.queue_tape(figure, queue, (action == PutBack).then_some(parent)))
            .algorithm(if arity == 2 { &BINARY } else { &N_ARY }, Some(line));
        if let Some(working) = &self.working {
            let mut table = working.of_run(figure, run, joins, puts);
            if matches!(action, Join | PutBack) {
                table = table.marking(joins);
            }
            scene = scene.working(table);
        }
        scene
    }

    /// "2+4+6 = 12", "2+…+6 = 12" or "12": the first of these that fits in `room` columns.
    fn running_cost(&self, run: &Run, merges: usize, room: usize) -> String {
        let show = |weight| self.solution.cost(weight).number();
        let term = |index: usize| show(run.tree.weight(run.merge(index).parent));
        let total = show(self.costs[merges]);
        let all = format!("{} = {total}", (0..merges.min(room)).map(term).join("+"));
        let ends = format!("{}+…+{} = {total}", term(0), term(merges - 1));
        [all, ends].into_iter().find(|sum| merges > 1 && width(sum) <= room).unwrap_or(total)
    }

    fn before_merging(&self, run: &Run) -> String {
        let lightest = nodes_per_merge(run.tree.arity());
        match run.merge_count() {
            0 => "With one symbol there is nothing to merge.\nA code word cannot be empty, so the \
                 leaf hangs from a root by one edge."
                .into(),
            merges => format!(
                "Merge the {lightest} lightest nodes, and repeat until one tree is left.\nThis is \
                 a greedy algorithm. {} need {}, and each merge adds 1 {} to the code word of \
                 every symbol under it.",
                words::count(run.tree.leaves(), "leaf"),
                words::count(merges, "merge"),
                self.solution.unit()
            ),
        }
    }

    fn joined(&self, figure: &ForestFigure, run: &Run, index: usize) -> String {
        let merge = run.merge(index);
        let sum = short_sum(figure, run, index);
        let side = match run.convention {
            Some(convention) if convention.lighter == Side::ByIndex => {
                "The node with the lowest index goes left.".into()
            }
            Some(convention) => format!("The node taken first goes {}.", convention.lighter.name()),
            None => "The sides follow the given code.".into(),
        };
        let under = run.tree.symbols_under(merge.parent).map(|symbol| self.source().spoken(symbol));
        let symbols = run.tree.count_under(merge.parent);
        let mut under = words::list(under, symbols, MOST_LISTED, "and");
        if symbols > MOST_LISTED || width(&under) > IN_A_SENTENCE {
            under = format!("Their {}", words::count(symbols, self.solution.item()));
        }
        let added = self.solution.cost(run.tree.weight(merge.parent));
        format!(
            "Join them under a new internal node, of weight {sum}.\n{side} {under} each go one \
             level deeper, which adds {added} to the total."
        )
    }

    fn finished(&self, run: &Run) -> String {
        let meaning = match CostKind::of(self.source()) {
            CostKind::Count => format!("the weighted path length, in {}s", self.solution.unit()),
            CostKind::Expectation => "the average code length".into(),
            CostKind::WeightedSum => "the weighted path length".into(),
        };
        format!(
            "The internal nodes add up to {}.\nThat is {meaning}: the sum of weight × code \
             length. A leaf's weight is added once for each merge above it.",
            self.running_cost(run, run.merge_count(), IN_A_SENTENCE)
        )
    }
}

/// `node` is number `nth` of its merge, and `queue` is what is left.
fn took(figure: &ForestFigure, run: &Run, node: NodeId, nth: usize, queue: &[NodeId]) -> String {
    let which = if nth == 0 { "the lightest node" } else { "the next lightest" };
    let why = match (tie(figure, run, node, queue), queue.first()) {
        (Some(tie), _) => {
            let tied = [&[node], tied_with(run, node, queue)].concat();
            format!("{tie} Here {}.", tie_rule(run, &tied))
        }
        (None, None) => "The queue is now empty, so this is the last merge.".into(),
        (None, Some(_)) if nth == 0 => {
            "A merge makes code words longer. That adds least to the total if the nodes are the \
             lightest."
                .into()
        }
        (None, Some(&next)) => format!(
            "{} is heavier, so taking it instead could not give a smaller total.",
            figure.mention(next)
        ),
    };
    format!("Take {which}: {}.\n{why}", figure.mention(node))
}

fn tied_with<'a>(run: &Run, node: NodeId, queue: &'a [NodeId]) -> &'a [NodeId] {
    &queue[..queue.partition_point(|&other| run.tree.weight(other) == run.tree.weight(node))]
}

/// What every layout says if another node could have been taken.
fn tie(figure: &ForestFigure, run: &Run, node: NodeId, queue: &[NodeId]) -> Option<String> {
    let others = match tied_with(run, node, queue) {
        [] => return None,
        &[other] if !figure.goes_by_weight(other) => words::spoken(figure.name(other)),
        others => words::count(others.len(), "other node"),
    };
    Some(format!("It ties with {others}, and any tied node gives the same total."))
}
