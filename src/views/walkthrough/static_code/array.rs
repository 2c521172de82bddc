//! Merge as an array of weight, parent and children, which fills as the merges go.

use super::StaticStepper;
use super::merge::MergeAction::{Join, PutBack, Start, Take};
use super::merge::{action_at, short_sum};
use crate::huffman::{Kind, Run};
use crate::solution::layouts::{Array, nodes_left};
use crate::support::text::words::{and, count, grouped};
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};
use crate::views::walkthrough::panes::node_tone;

impl StaticStepper {
    /// `narration` is what the forest's view says of the same step.
    pub(super) fn array<'a>(
        &'a self,
        run: &'a Run,
        array: &'a Array,
        step: usize,
        forest: TreePane<'a>,
        narration: String,
    ) -> Scene<'a> {
        let (figure, tree) = (self.figure(&run.tree), &run.tree);
        let (index, action) = action_at(step, tree.arity());
        // Nodes before `made` have their rows, and those before `linked` are named as parents.
        let new = tree.leaves() + index;
        let (made, linked, marked) = match action {
            Start => (new, new, Vec::new()),
            Take(nth) => (new, new, run.merge(index).taken[..=nth].to_vec()),
            Join => (new + 1, new, vec![new]),
            PutBack => (new + 1, new + 1, run.merge(index).taken.to_vec()),
        };
        let focus = marked.last().map_or(0, |&node| array.number(node) - 1);
        let number = |number: usize| if number == 0 { Span::faint(0) } else { Span::plain(number) };
        let row = move |place: usize| {
            let node = array.nodes[place];
            if node >= made {
                return Row::of([Span::faint(place + 1)]);
            }
            let name =
                if tree.kind(node) == Kind::Internal { String::new() } else { figure.name(node) };
            let has_parent = tree.parent(node).is_some_and(|up| up.node < linked);
            let parent = number(if has_parent { array.parent(run, node) } else { 0 });
            let is_marked = marked.contains(&node);
            let mut cells = vec![
                Span::plain(place + 1),
                Span::new(name, node_tone(&figure, node)),
                figure.weight(node).into(),
                parent.lit(is_marked && action == PutBack),
            ];
            cells.extend(array.children(run, node).into_iter().map(number));
            Row::of(cells).marked(is_marked)
        };

        let digits = array.nodes.len().to_string().len();
        let widest_weight = self.columns.weight.width.max(figure.weight(tree.root()).len() + 1);
        let mut columns = vec![
            Column::number("", digits),
            Column::text("", self.columns.name_width),
            Column::number("weight", widest_weight),
            Column::number("parent", digits),
        ];
        let headings = Array::child_headings(tree.arity());
        columns.extend(headings.iter().map(|heading| Column::number(heading, digits)));
        let table = Table::new("Array", columns, array.nodes.len(), row).focus(focus);
        Scene::new(table, self.filled(run, array, step, narration)).side(forest)
    }

    fn filled(&self, run: &Run, array: &Array, step: usize, narration: String) -> String {
        let figure = self.figure(&run.tree);
        let (index, action) = action_at(step, run.tree.arity());
        if run.merge_count() == 0 {
            return narration;
        }
        let merge = run.merge(index);
        let taken = and(merge.taken.iter().map(|&node| array.number(node).to_string()));
        let (_, why) = narration.split_once('\n').unwrap_or_default();
        let new = array.number(merge.parent);
        match action {
            Start => format!(
                "The tree is kept in an array. {} and {} need {}.\nEach row holds the row numbers \
                 of its parent and its children. 0 means none.",
                count(run.tree.leaves(), "leaf"),
                count(run.merge_count(), "merge"),
                count(array.nodes.len(), "row")
            ),
            Take(nth) => {
                let (node, row) = (merge.taken[nth], array.number(merge.taken[nth]));
                let among = match nth {
                    0 => "Of the rows whose parent is 0",
                    _ => "Of the others with parent 0",
                };
                format!("{among}, take the lightest: row {row}, {}.\n{why}", figure.mention(node))
            }
            Join => format!(
                "Fill the next free row, {new}, with the weight {}.\nIts children, from the left, \
                 are rows {}.",
                short_sum(&figure, run, index),
                and(array.children(run, merge.parent).iter().map(usize::to_string))
            ),
            PutBack if index + 1 == run.merge_count() => format!(
                "Rows {taken} get the parent {new}. That row has no parent, so it is the root.\n\
                 To get a code word, follow the parents up from a leaf, and reverse the path."
            ),
            PutBack => format!(
                "Rows {taken} get the parent {new}, so they cannot be taken again.\nRow {new} has \
                 no parent yet, so it is one of the {} left to choose from.",
                grouped(nodes_left(run, index + 1))
            ),
        }
    }
}
