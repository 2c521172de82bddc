//! The log of one execution of the algorithm, from which any moment of it can be recovered.

use super::heap::{Heap, HeapEvent, Sinking};
use super::{Convention, NodeId, Ties, Tree, Weight};

/// What the queue compares: the weight, and among equal weights the lower rank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Priority {
    pub(super) weight: Weight,
    pub(super) rank: isize,
}

/// One call on the heap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum QueueOp {
    Push(NodeId),
    Pop,
    Append(NodeId),
    /// One round of heapify, at this slot.
    Sink(usize),
}

impl QueueOp {
    /// The calls that put the leaves into an empty heap.
    pub(super) fn filling(leaves: &[NodeId], ties: Ties) -> Vec<Self> {
        if ties.heapifies() {
            let parents = (0..leaves.len() / 2).rev();
            leaves.iter().copied().map(Self::Append).chain(parents.map(Self::Sink)).collect()
        } else {
            leaves.iter().copied().map(Self::Push).collect()
        }
    }

    pub(crate) fn apply(
        self,
        heap: &mut Heap,
        keys: &[Priority],
        watch: &mut impl FnMut(HeapEvent),
    ) {
        match self {
            Self::Push(node) => heap.push(node, keys, watch),
            Self::Pop => drop(heap.pop(keys, watch)),
            Self::Append(node) => heap.append(node, watch),
            Self::Sink(slot) => heap.sink(slot, keys, watch),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Merge<'a> {
    /// In the order they left the queue.
    pub(crate) taken: &'a [NodeId],
    pub(crate) parent: NodeId,
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub(crate) tree: Tree,
    /// `None` when ties and sides were chosen one by one, to arrive at a given tree.
    pub(crate) convention: Option<Convention>,
    /// The leaves, in the order they entered the queue.
    pub(crate) entered: Vec<NodeId>,
    /// Every node, in the order it left the queue.
    pub(super) taken: Vec<NodeId>,
    pub(crate) keys: Vec<Priority>,
}

impl Run {
    pub(crate) fn merge_count(&self) -> usize {
        (self.taken.len() - 1) / self.tree.arity()
    }

    pub(crate) fn merge(&self, index: usize) -> Merge<'_> {
        let arity = self.tree.arity();
        Merge { taken: &self.taken[index * arity..][..arity], parent: self.tree.leaves() + index }
    }

    pub(crate) fn merges(&self) -> impl Iterator<Item = Merge<'_>> {
        (0..self.merge_count()).map(|index| self.merge(index))
    }

    /// The queue once `takes` nodes have left it and `puts` merged nodes have gone back in.
    ///
    /// It is listed in the order that its nodes will leave. That is the sorted list people write
    /// on paper, and it holds for every convention, even those where only the heap knows the order.
    pub(crate) fn queue(&self, takes: usize, puts: usize) -> impl Iterator<Item = NodeId> {
        let made = self.tree.leaves() + puts;
        self.taken[takes..].iter().copied().filter(move |&node| node < made)
    }

    pub(crate) fn queue_after(&self, merges: usize) -> impl Iterator<Item = NodeId> {
        self.queue(merges * self.tree.arity(), merges)
    }

    /// Whether some merge had to choose among equal weights, if only for their sides.
    pub(crate) fn has_ties(&self) -> bool {
        self.taken.windows(2).any(|pair| self.tree.weight(pair[0]) == self.tree.weight(pair[1]))
    }

    /// A node's place in the array of all nodes, from 0: the leaves as they entered the queue, then
    /// the merged nodes as they were made.
    pub(crate) fn index(&self, node: NodeId) -> usize {
        self.entered.iter().position(|&leaf| leaf == node).unwrap_or(node)
    }

    /// A run that follows a given tree ranks its ties, as the default rule does.
    pub(crate) fn ties(&self) -> Ties {
        self.convention.unwrap_or_default().ties
    }

    pub(crate) fn sinking(&self) -> Sinking {
        self.ties().sinking()
    }

    /// The calls on the heap that fill it with the leaves.
    pub(crate) fn filling_ops(&self) -> Vec<QueueOp> {
        QueueOp::filling(&self.entered, self.ties())
    }

    /// The calls on the heap that the merges make.
    pub(crate) fn merging_ops(&self) -> impl Iterator<Item = QueueOp> {
        self.merges().flat_map(|merge| {
            merge.taken.iter().map(|_| QueueOp::Pop).chain([QueueOp::Push(merge.parent)])
        })
    }
}
