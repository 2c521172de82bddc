//! Phases 2 and 3 for Shannon–Fano: sort, then split by split.

use super::StaticStepper;
use crate::huffman::NodeId;
use crate::huffman::shannon_fano::{Split, Splitting};
use crate::solution::ForestFigure;
use crate::tree_layout::{Label, View};
use crate::views::scene::{Cell, Scene, Span, Tape, Tone, TreePane};
use crate::views::walkthrough::panes;
use crate::views::walkthrough::partial_tree::PartialTree;

const ALGORITHM: [&str; 4] = [
    "sort, heaviest first",
    "for each group of 2+:",
    "  cut it most evenly",
    "  each part: a group",
];

impl StaticStepper {
    pub(super) fn sort<'a>(&'a self, splitting: &'a Splitting) -> Scene<'a> {
        let narration = format!(
            "Shannon–Fano needs no queue. It sorts the symbols once, heaviest first.\nEqual \
             weights stay {}.",
            self.solution.recipe.convention.order.in_words()
        );
        Scene::new(self.weight_table("Heaviest first").in_order(&splitting.sorted), narration)
            .algorithm(&ALGORITHM, Some(0))
    }

    pub(super) fn split<'a>(&'a self, splitting: &'a Splitting, step: usize) -> Scene<'a> {
        let names = self.figure(&splitting.tree);
        let split = step.checked_sub(1).map(|index| &splitting.splits[index]);
        // Groups are cut from the root backwards. One that is not cut yet is drawn as a leaf.
        let uncut = splitting.sorted.len()..splitting.tree.len() - step;
        let group = move |node| Label::Leaf(names.name(node), names.weight(node));
        let stand_in = move |node| uncut.contains(&node).then(|| group(node));
        let figure = PartialTree { whole: names, stand_in };
        let (mut view, mut narration) = (View::of(splitting.tree.root()), START.to_owned());
        (view.may_drop_weights, view.growth) = (true, self.growth.clone());
        if let Some(split) = split {
            let node = splitting.node_of(step - 1);
            view.active = vec![node];
            view.lit = splitting.tree.children(node).iter().map(|branch| branch.node).collect();
            narration = self.cut(&names, split, node, step == splitting.splits.len());
        }

        let cell = move |index: usize| {
            let mut entry = panes::entry(&names, splitting.sorted[index]);
            if split.is_some_and(|split| !split.group.contains(&index)) {
                entry.tone = Tone::Faint;
            }
            let cut = split.filter(|split| split.at == index).map(|_| Span::accent("┃  "));
            Cell { upper: cut.into_iter().chain([entry]).collect(), ..Cell::default() }
        };
        let list = Tape::new("Sorted symbols", splitting.sorted.len(), cell);
        let focus = split.map_or(0, |split| split.at);
        let list = Tape { focus, gap: 2, extent: self.columns.queue_extent, ..list };
        let tree = TreePane { grows: self.growth.is_none(), ..TreePane::new("Tree", figure, view) };
        Scene::new(tree, narration)
            .top(list)
            .algorithm(&ALGORITHM, Some(if step == 0 { 1 } else { 2 }))
    }

    fn cut(&self, names: &ForestFigure, split: &Split, node: NodeId, is_last: bool) -> String {
        let parts = names.forest.children(node);
        let (first, second) = (parts[0].node, parts[1].node);
        let differ = match names.forest.weight(first).abs_diff(names.forest.weight(second)) {
            0 => "They weigh the same.".into(),
            gap => format!("Their weights differ by {}.", self.source().show(gap)),
        };
        let why = match (is_last, split.group.len(), split.tied) {
            (true, ..) => format!("Every symbol is now a leaf. {}", self.against_huffman()),
            (_, 2, _) => "Two symbols can be cut in only one way.".into(),
            (_, _, true) => {
                format!("{differ} The next cut is just as even, and the earlier one is taken.")
            }
            (_, _, false) => format!("{differ} No other cut of the sorted list is more even."),
        };
        let [whole, first, second] = [node, first, second].map(|node| names.mention(node));
        format!("Cut {whole} into {first} and {second}.\n{why}")
    }

    fn against_huffman(&self) -> String {
        let show = |cost| self.solution.cost(cost);
        let ours = self.summary.measures.cost;
        match self.summary.huffman_cost.filter(|&best| best < ours) {
            Some(best) => format!(
                "The weighted path length is {}, and Huffman's is {}: an even cut can force bad \
                 cuts later.",
                show(ours),
                show(best).number()
            ),
            None => {
                format!("The weighted path length is {}, which here equals Huffman's.", show(ours))
            }
        }
    }
}

const START: &str = "Shannon–Fano works from the root down, and Huffman from the leaves up.\nA bit \
                     carries most information when 0 and 1 are equally likely, so each group is \
                     cut as evenly as possible.";
