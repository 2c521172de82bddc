//! Two tie rules side by side: the same weighted path length, but perhaps another shape.

use std::cmp::Reverse;
use std::sync::Arc;

use itertools::Itertools;

use crate::huffman::measures::Measures;
use crate::huffman::{Choice, Convention, Ties, Tree, build};
use crate::solution::StaticSolution;
use crate::support::monitor;
use crate::support::text::words::{count, rounded};
use crate::tree_layout::View;
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};

/// How many code lengths are listed.
const MOST_LENGTHS: usize = 40;

struct RuleResult {
    rule: Ties,
    tree: Tree,
    measures: Measures,
}

impl RuleResult {
    fn of(solution: &StaticSolution, rule: Ties) -> Self {
        let convention = Convention { ties: rule, ..solution.recipe.convention };
        let tree = build(&solution.source.alphabet, convention, 2).tree;
        Self { rule, measures: Measures::of(&tree), tree }
    }

    /// How much two trees differ: first in height, and then in all their code lengths.
    fn distance(&self, other: &Self) -> (usize, usize) {
        let pairs = self.tree.lengths().iter().zip(other.tree.lengths());
        let in_lengths = pairs.map(|(a, b)| a.abs_diff(*b)).sum();
        (self.tree.longest().abs_diff(other.tree.longest()), in_lengths)
    }
}

#[derive(Clone)]
pub(crate) struct TieRules {
    sides: [Arc<RuleResult>; 2],
    lengths_can_differ: bool,
}

impl TieRules {
    /// Starts from the current rule, beside the one that differs from it most.
    pub(super) fn new(solution: &StaticSolution) -> Self {
        let left = RuleResult::of(solution, solution.recipe.convention.ties);
        let others = Ties::all().enumerate().filter(|&(_, rule)| rule != left.rule);
        let others = others.map(|(done, rule)| {
            monitor::report("Trying each tie rule", done, Ties::ALL.len());
            RuleResult::of(solution, rule)
        });
        let right = others.min_by_key(|other| Reverse(left.distance(other)));
        let right = right.unwrap_or_else(|| RuleResult::of(solution, left.rule));
        Self {
            lengths_can_differ: left.distance(&right) > (0, 0),
            sides: [left, right].map(Arc::new),
        }
    }

    pub(crate) fn turn(&mut self, side: usize, by: isize, solution: &StaticSolution) {
        self.sides[side] = RuleResult::of(solution, self.sides[side].rule.turned(by)).into();
    }

    pub(super) fn scene<'a>(&'a self, solution: &'a StaticSolution) -> Scene<'a> {
        let pane = |side: &'a RuleResult| {
            let figure = solution.figure(&side.tree);
            let view = View::of_code(&figure, side.tree.root(), None);
            TreePane::new(side.rule.name(), figure, view)
        };
        let row = |side: &RuleResult| {
            let lengths = side.tree.lengths().iter().take(MOST_LENGTHS).join(" ")
                + if side.tree.symbols() > MOST_LENGTHS { " …" } else { "" };
            let cells = [
                side.rule.name().into(),
                solution.cost(side.measures.cost).number(),
                side.tree.longest().to_string(),
                rounded(side.measures.variance, 4),
                lengths,
            ];
            Row::of(cells.map(Span::plain))
        };
        let columns = vec![
            Column::text("ties", 15),
            Column::number("total", 0),
            Column::number("height", 0),
            Column::number("variance", 0),
            Column::text("code lengths, in symbol order", 0),
        ];

        let [left, right] = &self.sides;
        let changed =
            left.tree.lengths().iter().zip(right.tree.lengths()).filter(|(a, b)| a != b).count();
        let shape = match (changed, self.lengths_can_differ) {
            (0, false) => "For this input, every rule gives the same code lengths. Try the sample \
                           heavy-ties."
                .into(),
            (0, true) => {
                "These two rules also give the same code lengths. Try another pair.".into()
            }
            _ if (left.measures.variance - right.measures.variance).abs() < 1e-12 => format!(
                "But {} differ in length, although the variance is the same.",
                count(changed, "code word")
            ),
            _ => format!(
                "But {} differ in length. A low variance means that the lengths are close \
                 together. The rule leaves-first always has the lowest.",
                count(changed, "code word")
            ),
        };
        let narration = format!(
            "Both trees are optimal, with a weighted path length of {}.\n{shape}",
            solution.cost(left.measures.cost)
        );
        let table = Table::of_rows("Compared", columns, vec![row(left), row(right)]);
        Scene::new(pane(left), narration).side(pane(right)).bottom(table)
    }
}
