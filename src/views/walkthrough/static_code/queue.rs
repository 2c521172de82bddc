//! Phase 2: the leaves enter the priority queue.

use super::StaticStepper;
use crate::huffman::{Kind, NodeId, Run, Ties};
use crate::solution::{ForestFigure, explain_dummies};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::views::scene::{Cell, Scene, Table, Tape, TreePane};
use crate::views::walkthrough::{Phase, panes};

const ALGORITHM: [&str; 3] = ["for each symbol s:", "  make a leaf for s", "  put it in the queue"];

/// More leaves than this do not fit in a row at 80 columns.
const MOST_DRAWN: usize = 8;

impl StaticStepper {
    pub(super) fn queue<'a>(&'a self, run: &'a Run, step: usize, beat: usize) -> Scene<'a> {
        let figure = self.figure(&run.tree);
        if let Some(log) = self.heap_shown() {
            let state = log.state(run, Phase::Queue, step, beat);
            let narration = state.narration(&figure, run).unwrap_or_else(|| {
                "A program keeps the priority queue as a min-heap: an array, read as a tree.\nThe \
                 children of slot i are 2i+1 and 2i+2, and no node is lighter than its parent. \
                 This is not the Huffman tree."
                    .into()
            });
            return state.scene(figure, run, narration);
        }

        let mut has_entered = vec![false; run.entered.len()];
        for &leaf in &run.entered[..step] {
            has_entered[leaf] = true;
        }
        let waiting: Vec<_> = run.queue(0, 0).filter(|&leaf| has_entered[leaf]).collect();
        let newest = step.checked_sub(1).map(|index| run.entered[index]);
        let narration = match newest {
            None => self.before_queueing(run),
            Some(leaf) if run.tree.kind(leaf) == Kind::Dummy => {
                "A dummy (∅) of weight 0 goes to the front.\nIt will get one of the longest code \
                 words. That adds nothing, because a dummy is never sent."
                    .into()
            }
            Some(leaf) => format!(
                "The leaf {} enters the queue.\n{}",
                figure.mention(leaf),
                placed(&figure, run, &waiting, leaf)
            ),
        };

        let dummies = run.tree.dummies();
        let table = self.weight_table("Leaves, in the order they enter");
        let mut table = table.in_order(&run.entered[dummies..]);
        if let Some(row) = step.checked_sub(dummies + 1) {
            table = table.marking(row).focus(row);
        }
        let scene = match &self.growth {
            Some(growth) if run.tree.leaves() <= MOST_DRAWN => {
                let view = View {
                    roots: waiting.clone(),
                    active: Vec::from_iter(newest),
                    may_drop_weights: true,
                    growth: Some(growth.clone().unmerged()),
                    ..View::default()
                };
                let leaves = ForestFigure { made: run.tree.leaves(), ..figure };
                Scene::new(TreePane::new("Leaves in the queue", leaves, view), narration)
                    .side(Table { title: "To enter, in order".into(), ..table })
            }
            _ => Scene::new(table, narration),
        };
        scene
            .top(self.queue_tape(figure, waiting, newest))
            .algorithm(&ALGORITHM, Some(if step == 0 { 0 } else { 2 }))
    }

    /// A queue as people write it on paper.
    pub(super) fn queue_tape<'a>(
        &self,
        figure: ForestFigure<'a>,
        nodes: Vec<NodeId>,
        lit: Option<NodeId>,
    ) -> Tape<'a> {
        let focus = nodes.iter().position(|&node| Some(node) == lit).unwrap_or(0);
        let tape = Tape::new("Priority queue, lightest first", nodes.len(), move |index| {
            let node = nodes[index];
            let entry = panes::entry(&figure, node).lit(Some(node) == lit);
            Cell { node: Some(node), ..Cell::of(entry) }
        });
        Tape { focus, gap: 2, extent: self.columns.queue_extent, ..tape }
    }

    fn before_queueing(&self, run: &Run) -> String {
        let (leaves, arity, dummies) = (run.tree.symbols(), run.tree.arity(), run.tree.dummies());
        let opening = format!(
            "Each symbol becomes a leaf, and enters a priority queue: {} in all.",
            count(leaves, "leaf")
        );
        match dummies {
            _ if arity == 2 || leaves == 1 => format!(
                "{opening}\nA priority queue always returns its lightest node first: the one with \
                 the smallest weight."
            ),
            0 => format!(
                "{opening}\nEach merge turns {arity} nodes into 1. Here that ends with exactly \
                 one root, so no dummy symbols are needed."
            ),
            _ => explain_dummies(&run.tree),
        }
    }
}

/// The nodes just before and just after `node` in a list.
pub(super) fn neighbours(list: &[NodeId], node: NodeId) -> (Option<NodeId>, Option<NodeId>) {
    let place = list.iter().position(|&other| other == node).unwrap_or(0);
    (list[..place].last().copied(), list.get(place + 1).copied())
}

/// Why `node` stands where it does in `queue`.
pub(super) fn placed(figure: &ForestFigure, run: &Run, queue: &[NodeId], node: NodeId) -> String {
    let ties = |other| run.tree.weight(other) == run.tree.weight(node);
    let tie = |other, side| {
        let rule = tie_rule(run, &[node, other]);
        format!("It ties with {} and goes {side} it: {rule}.", figure.mention(other))
    };
    match neighbours(queue, node) {
        (Some(other), _) if ties(other) => tie(other, "behind"),
        (_, Some(other)) if ties(other) => tie(other, "ahead of"),
        (Some(before), Some(after)) => format!(
            "It is heavier than {} and lighter than {}, so it goes between them.",
            figure.mention(before),
            figure.mention(after)
        ),
        (Some(before), None) => {
            format!("It is heavier than {}, so it goes to the back.", figure.mention(before))
        }
        (None, Some(after)) => {
            format!("It is lighter than {}, so it goes to the front.", figure.mention(after))
        }
        (None, None) => "It is the only node in the queue.".into(),
    }
}

/// The rule that puts these nodes of equal weight in order.
pub(super) fn tie_rule(run: &Run, tied: &[NodeId]) -> String {
    let Some(convention) = run.convention else {
        return "this choice leads to the given code".into();
    };
    let any = |kind| tied.iter().any(|&node| run.tree.kind(node) == kind);
    let several = |kind| tied.iter().filter(|&&node| run.tree.kind(node) == kind).nth(1).is_some();
    let order = convention.order.in_words();
    match convention.ties {
        Ties::Heapq | Ties::HeapqPush => "Python's heapq returns them in this order".into(),
        Ties::PriorityQueue | Ties::BuildHeap => "the min-heap returns them in this order".into(),
        _ if any(Kind::Dummy) => "dummies go first".into(),
        _ if !any(Kind::Internal) => format!("leaves go {order}"),
        Ties::SmallestSymbol => format!("the earliest symbol goes first, {order}"),
        Ties::NewestFirst if !any(Kind::Symbol) => "the newer merged node goes first".into(),
        _ if !any(Kind::Symbol) => "the older merged node goes first".into(),
        Ties::LeavesFirst if several(Kind::Symbol) => {
            format!("leaves go before merged nodes, and {order}")
        }
        Ties::LeavesFirst => "leaves go before merged nodes".into(),
        ties if several(Kind::Internal) => ties.in_words().into(),
        _ => "merged nodes go before leaves".into(),
    }
}
