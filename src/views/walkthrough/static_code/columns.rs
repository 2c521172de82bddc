//! Merge as source reductions: a column for each, and then the code words read back through them.

use std::ops::Range;

use super::StaticStepper;
use super::merge::MergeAction::{Join, PutBack, Start, Take};
use super::merge::{action_at, short_sum};
use super::queue::{neighbours, tie_rule};
use crate::huffman::{NodeId, Run};
use crate::solution::{ForestFigure, layouts, nodes_per_merge};
use crate::support::text::words::and;
use crate::support::text::{clip, pad, width};
use crate::tree_layout::View;
use crate::views::scene::{Grid, Line, Scene, Span, Tone, TreePane};
use crate::views::walkthrough::panes::{node_tone, short};

/// Before a weight: the end of the arrow that brings a sum. After it: the start of the next.
const LEAD: usize = 3;
const TRAIL: usize = 2;
const MOST_WITH_A_TREE: usize = 8;
const LONGEST_WORD: usize = 20;
/// The columns for the list of code words in a sentence.
const LONGEST_LIST: usize = 110;
/// In a larger alphabet, columns are not measured one by one.
const MOST_MEASURED: usize = 40;

/// How much of the table is written.
#[derive(Clone, Copy)]
struct Written {
    /// The columns that have their weights.
    columns: usize,
    /// How many nodes at the foot of the last of them are in hand, and whether they are joined.
    taken: usize,
    is_joined: bool,
    /// The first column that has its code words, once they are being read back.
    coded_from: Option<usize>,
}

impl StaticStepper {
    /// `narration` is what the forest's view says of the same step.
    pub(super) fn reductions<'a>(
        &'a self,
        run: &'a Run,
        step: usize,
        forest: TreePane<'a>,
        narration: String,
    ) -> Scene<'a> {
        let figure = self.figure(&run.tree);
        let (index, action) = action_at(step, run.tree.arity());
        let at =
            |columns, taken, is_joined| Written { columns, taken, is_joined, coded_from: None };
        let (progress, narration) = match action {
            Start if run.merge_count() == 0 => (at(1, 0, false), narration),
            Start => (at(1, 0, false), self.before_reducing(run)),
            Take(nth) => (at(index + 1, nth + 1, false), narration),
            Join => {
                let narration = format!(
                    "Join them: {}.\nFrom now on they are one symbol of a smaller source.",
                    short_sum(&figure, run, index)
                );
                (at(index + 1, run.tree.arity(), true), narration)
            }
            PutBack if index + 1 == run.merge_count() => (at(index + 2, 0, false), narration),
            PutBack => (at(index + 2, 0, false), self.moved_across(&figure, run, index)),
        };
        with_tree(self.grid(figure, run, progress), forest, narration)
    }

    /// Step `done` of those that go from right to left.
    pub(super) fn reading_back<'a>(&'a self, run: &'a Run, done: usize) -> Scene<'a> {
        let figure = self.figure(&run.tree);
        let column = run.merge_count() - 1 - done;
        let (merge, unit) = (run.merge(column), self.solution.unit());
        let gets = |&node| format!("{} gets {}", figure.mention(node), short(&run.tree.code(node)));
        let parts = clip(&and(merge.taken.iter().rev().map(gets)), LONGEST_LIST);
        let finished = "Every symbol now has its code word. They are the paths in the tree.";
        let ending = self.solution.fate_of_merged_code().unwrap_or(finished);
        let narration = match (done, column) {
            (0, 0) => format!("One {unit} is enough to tell the symbols apart: {parts}."),
            (0, _) => format!(
                "Now go back from right to left. In the last source, {parts}.\nOne {unit} tells \
                 them apart."
            ),
            (_, 0) => format!("Split the first sum: {parts}.\n{ending}"),
            _ => format!(
                "The sum {} has the code word {}, so {parts}.\nEach part gets one more {unit}. \
                 The other code words stay the same.",
                figure.weight(merge.parent),
                short(&run.tree.code(merge.parent))
            ),
        };
        let columns = run.merge_count() + 1;
        let progress = Written { columns, taken: 0, is_joined: false, coded_from: Some(column) };
        let mut view = View::of_code(&figure, run.tree.root(), Some(merge.parent));
        (view.active, view.growth) = (merge.taken.to_vec(), self.growth.clone());
        view.lit.extend(merge.taken);
        let tree = TreePane::new("The same, as a tree", figure, view);
        with_tree(self.grid(figure, run, progress), tree, narration)
    }

    fn before_reducing(&self, run: &Run) -> String {
        format!(
            "Write the weights in a column, with the heaviest at the top.\nJoining the last {} \
             gives a smaller source, called a reduction, in the next column.",
            nodes_per_merge(run.tree.arity())
        )
    }

    fn moved_across(&self, figure: &ForestFigure, run: &Run, index: usize) -> String {
        let (sum, column) = (run.merge(index).parent, layouts::column(run, index + 1));
        let (above, below) = neighbours(&column, sum);
        let ties = |other: NodeId| run.tree.weight(other) == run.tree.weight(sum);
        let tie = |other, side| {
            let rule = tie_rule(run, &[sum, other]);
            format!(
                "It ties with {} and goes {side} it. The lower is taken first, and {rule}.",
                figure.mention(other)
            )
        };
        let why = match (above, below) {
            (_, Some(other)) if ties(other) => tie(other, "above"),
            (Some(other), _) if ties(other) => tie(other, "below"),
            (Some(above), Some(below)) => {
                format!("It goes between {} and {}.", figure.mention(above), figure.mention(below))
            }
            (None, _) => "It is the heaviest, so it goes to the top.".into(),
            (Some(_), None) => "It is still the lightest, so it stays at the bottom.".into(),
        };
        format!(
            "Copy the other weights to the next column, and insert the sum, {}.\n{why}",
            figure.weight(sum)
        )
    }

    fn grid<'a>(&'a self, figure: ForestFigure<'a>, run: &'a Run, progress: Written) -> Grid<'a> {
        let table = Reductions { figure, run, progress, name_width: self.columns.symbol.width };
        let column = progress.coded_from.unwrap_or(progress.columns - 1);
        let foot = table.len(column) - 1;
        let has_sum = progress.coded_from.is_none() && progress.taken == 0 && column > 0;
        let row = if has_sum { table.sum_row(column).unwrap_or(foot) } else { foot };
        let is_reading = progress.coded_from.is_some();
        Grid {
            title: if is_reading { "Reductions, read back".into() } else { "Reductions".into() },
            columns: run.merge_count() + 2,
            rows: run.tree.leaves(),
            width: Box::new(move |column| table.width(column)),
            column: Box::new(move |column, rows| table.cells(column, rows)),
            // While reading back, the column that the code words come from stays in view.
            focus: (column + 1 + usize::from(is_reading), row),
        }
    }
}

/// A short table leaves room for the tree that it stands for.
fn with_tree<'a>(grid: Grid<'a>, tree: TreePane<'a>, narration: String) -> Scene<'a> {
    match grid.rows <= MOST_WITH_A_TREE {
        true => Scene::new(tree, narration).top(grid),
        false => Scene::new(grid, narration),
    }
}

/// Column 0 of the grid has the symbols, so the source after k reductions is its column k + 1.
#[derive(Clone, Copy)]
struct Reductions<'a> {
    figure: ForestFigure<'a>,
    run: &'a Run,
    progress: Written,
    name_width: usize,
}

impl Reductions<'_> {
    fn len(&self, reductions: usize) -> usize {
        layouts::nodes_left(self.run, reductions)
    }

    fn sum_row(&self, reductions: usize) -> Option<usize> {
        let sum = self.run.merge(reductions.checked_sub(1)?).parent;
        let from_foot = self.run.queue_after(reductions).position(|node| node == sum)?;
        Some(self.len(reductions) - 1 - from_foot)
    }

    /// The columns for the weights of one source, and for its code words with a space before them.
    fn widths(&self, reductions: usize) -> (usize, usize) {
        let tree = &self.run.tree;
        let (weight, word) = if tree.leaves() > MOST_MEASURED {
            (width(&self.figure.weight(tree.root())) + 1, tree.longest())
        } else {
            let nodes = || self.run.queue_after(reductions);
            let weight = nodes().map(|node| width(&self.figure.weight(node))).max();
            (weight.unwrap_or(0), nodes().map(|node| tree.depth(node)).max().unwrap_or(0))
        };
        (weight, if self.progress.coded_from.is_some() { 1 + word.min(LONGEST_WORD) } else { 0 })
    }

    fn width(&self, column: usize) -> usize {
        let Some(reductions) = column.checked_sub(1) else { return self.name_width };
        let (weight, word) = self.widths(reductions);
        LEAD + weight + word + TRAIL
    }

    fn cells(&self, column: usize, rows: Range<usize>) -> Vec<Line> {
        let Some(reductions) = column.checked_sub(1) else {
            let leaves = layouts::column(self.run, 0);
            let name = |&node| Span::new(self.figure.name(node), node_tone(&self.figure, node));
            let names = [Span::faint("symbol")].into_iter().chain(leaves[rows].iter().map(name));
            return names.map(|name| vec![name]).collect();
        };
        if reductions >= self.progress.columns {
            return Vec::new();
        }
        let (nodes, sum_row) = (layouts::column(self.run, reductions), self.sum_row(reductions));
        let heading =
            if reductions == 0 { String::new() } else { format!("{:LEAD$}{reductions}", "") };
        let mut lines = vec![vec![Span::faint(heading)]];
        for row in rows {
            let mut line = vec![self.arrow(reductions, sum_row, row)];
            if let Some(&node) = nodes.get(row) {
                let from_foot = nodes.len() - 1 - row;
                line.extend(self.entry(reductions, node, from_foot, sum_row == Some(row)));
            }
            lines.push(line);
        }
        lines
    }

    /// Whether the join that makes this column is what the step is about.
    fn is_in_play(&self, reductions: usize) -> bool {
        match self.progress.coded_from {
            Some(column) => reductions == column + 1,
            None => reductions == self.progress.columns - 1 + usize::from(self.progress.taken > 0),
        }
    }

    fn line_tone(&self, reductions: usize) -> Tone {
        if self.is_in_play(reductions) { Tone::Accent } else { Tone::Faint }
    }

    /// From the foot of the column before, up to the sum.
    fn arrow(&self, reductions: usize, sum_row: Option<usize>, row: usize) -> Span {
        let glyphs = match sum_row {
            Some(sum_row) if row == sum_row => "┌▸ ",
            Some(sum_row) if sum_row < row && row + 1 < self.len(reductions - 1) => "│  ",
            Some(_) if row + 1 == self.len(reductions - 1) => "┘  ",
            _ => "   ",
        };
        Span::new(glyphs, self.line_tone(reductions))
    }

    fn entry(&self, reductions: usize, node: NodeId, from_foot: usize, is_sum: bool) -> Line {
        let Written { columns, taken, is_joined, coded_from } = self.progress;
        let tree = &self.run.tree;
        let (weight_width, word_width) = self.widths(reductions);
        let is_last = reductions + 1 == columns;
        let is_taken = is_last && from_foot < taken;
        let lit = is_taken || is_sum && taken == 0 && self.is_in_play(reductions);
        let tone = if is_sum { Tone::Strong } else { node_tone(&self.figure, node) };
        let weight = self.figure.weight(node);
        let gap = " ".repeat(weight_width.saturating_sub(width(&weight)));
        let mut line = vec![Span::new(weight, tone).lit(lit), gap.into()];

        let is_part = from_foot < tree.arity() && (!is_last || is_joined);
        if let Some(first) = coded_from {
            let word = (reductions >= first).then(|| clip(&tree.code(node), LONGEST_WORD));
            let tone = if is_part && reductions == first { Tone::Accent } else { Tone::Plain };
            line.push(Span::new(pad(&format!(" {}", word.unwrap_or_default()), word_width), tone));
        }
        if is_part {
            let glyphs = match from_foot {
                0 => "╶┴",
                _ if from_foot + 1 == tree.arity() => "╶┐",
                _ => "╶┤",
            };
            line.push(Span::new(glyphs, self.line_tone(reductions + 1)));
        }
        line
    }
}
