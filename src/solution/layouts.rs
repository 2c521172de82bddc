//! The ways that courses set the merges out on paper. Each is a view of the same run.

use super::{Sequence, StaticSolution};
use crate::huffman::{Choice, NodeId, Run};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    /// The queue after each merge.
    #[default]
    Queue,
    /// The source reductions of information theory.
    Columns,
    /// A table of weight, parent and children.
    Array,
}

impl Choice for Layout {
    const ALL: &[(Self, &str)] =
        &[(Self::Queue, "queue"), (Self::Columns, "columns"), (Self::Array, "array")];
}

impl StaticSolution {
    /// What becomes of the code words that the merges give, unless they are the final ones.
    pub(crate) fn fate_of_merged_code(&self) -> Option<&'static str> {
        if self.is_limited() {
            Some("These code words come from the merges. The length limit will change them.")
        } else if self.is_canonical() {
            Some("The canonical code will keep only the lengths of these code words.")
        } else {
            None
        }
    }
}

/// The source after so many reductions, heaviest first. The last nodes are the next to be joined.
pub(crate) fn column(run: &Run, reductions: usize) -> Vec<NodeId> {
    let mut nodes: Vec<_> = run.queue_after(reductions).collect();
    nodes.reverse();
    nodes
}

/// How many nodes are in the queue after so many merges.
pub(crate) fn nodes_left(run: &Run, merges: usize) -> usize {
    run.tree.leaves() - merges * (run.tree.arity() - 1)
}

/// The rows of the array: the leaves in the order they enter, then the merged nodes as they are
/// made. Rows are numbered from 1, so that 0 can mean none.
#[derive(Clone, Debug)]
pub(crate) struct Array {
    pub(crate) nodes: Sequence,
}

impl Array {
    pub(crate) fn of(run: &Run) -> Self {
        let merged = run.merges().map(|merge| merge.parent);
        Self { nodes: Sequence::new(run.entered.iter().copied().chain(merged).collect()) }
    }

    pub(crate) fn number(&self, node: NodeId) -> usize {
        self.nodes.place(node) + 1
    }

    /// The root above a lone leaf was made by no merge, so it has no row.
    pub(crate) fn parent(&self, run: &Run, node: NodeId) -> usize {
        let parent = run.tree.parent(node).filter(|_| run.merge_count() > 0);
        parent.map_or(0, |up| self.number(up.node))
    }

    /// From left to right, one for each branch that a merge has.
    pub(crate) fn children(&self, run: &Run, node: NodeId) -> Vec<usize> {
        let mut numbers: Vec<_> =
            run.tree.children(node).iter().map(|branch| self.number(branch.node)).collect();
        numbers.resize(run.tree.arity(), 0);
        numbers
    }

    pub(crate) fn child_headings(arity: usize) -> Vec<String> {
        match arity {
            2 => vec!["left".into(), "right".into()],
            _ => (1..=arity).map(|place| format!("child {place}")).collect(),
        }
    }
}
