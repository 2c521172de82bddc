//! Two tie rules side by side: the same cost, but perhaps another shape.

use std::sync::Arc;

use itertools::Itertools;

use crate::huffman::measures::Measures;
use crate::huffman::{Choice, Convention, Ties, Tree, build};
use crate::solution::StaticSolution;
use crate::support::monitor;
use crate::support::text::words::{count, rounded};
use crate::tree_layout::View;
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};

struct Outcome {
    rule: Ties,
    tree: Tree,
    measures: Measures,
}

impl Outcome {
    fn of(solution: &StaticSolution, rule: Ties) -> Self {
        let tree = build(
            &solution.source.alphabet,
            Convention { ties: rule, ..solution.recipe.convention },
            2,
        )
        .tree;
        Self { rule, measures: Measures::of(&tree), tree }
    }
}

#[derive(Clone)]
pub(crate) struct TieRules {
    sides: [Arc<Outcome>; 2],
    /// Whether any rule gives other lengths than the rest.
    matter: bool,
}

impl TieRules {
    /// Starts from the current rule, beside the one that differs from it most.
    pub(super) fn new(solution: &StaticSolution) -> Self {
        let left = Outcome::of(solution, solution.recipe.convention.ties);
        let differences = |other: &Outcome| {
            other
                .tree
                .lengths()
                .iter()
                .zip(left.tree.lengths())
                .map(|(a, b)| a.abs_diff(*b))
                .sum::<usize>()
        };
        let others = Ties::all().enumerate().filter(|&(_, rule)| rule != left.rule);
        let others = others.map(|(done, rule)| {
            monitor::report("Trying each tie rule", done, Ties::ALL.len());
            Outcome::of(solution, rule)
        });
        let right = others
            .min_by_key(|other| {
                std::cmp::Reverse((
                    other.tree.longest().abs_diff(left.tree.longest()),
                    differences(other),
                ))
            })
            .unwrap_or_else(|| Outcome::of(solution, left.rule));
        Self { matter: differences(&right) > 0, sides: [left, right].map(Arc::new) }
    }

    pub(crate) fn turn(&mut self, side: usize, by: isize, solution: &StaticSolution) {
        self.sides[side] = Outcome::of(solution, self.sides[side].rule.turned(by)).into();
    }

    pub(super) fn scene<'a>(&'a self, solution: &'a StaticSolution) -> Scene<'a> {
        let pane = |side: &'a Outcome| {
            TreePane::new(
                side.rule.name(),
                solution.figure(&side.tree),
                View { may_drop_weights: true, ..View::of(side.tree.root()) },
            )
        };
        let row = |side: &Outcome| {
            let lengths = side.tree.lengths().iter().take(40).join(" ")
                + if side.tree.symbols() > 40 { " …" } else { "" };
            Row::of(
                [
                    side.rule.name().into(),
                    solution.cost(side.measures.cost).number(),
                    side.tree.longest().to_string(),
                    rounded(side.measures.variance, 4),
                    lengths,
                ]
                .map(Span::plain),
            )
        };
        let columns = vec![
            Column::text("ties", 15),
            Column::number("cost", 0),
            Column::number("height", 0),
            Column::number("variance", 0),
            Column::text("lengths, as listed", 0),
        ];

        let [left, right] = &self.sides;
        let changed =
            left.tree.lengths().iter().zip(right.tree.lengths()).filter(|(a, b)| a != b).count();
        let shape = match (changed, self.matter) {
            (0, false) => "With this input every rule gives the same lengths. The sample \
                           heavy-ties shows more."
                .into(),
            (0, true) => "These two give the same lengths too. Try another pair.".into(),
            _ if (left.measures.variance - right.measures.variance).abs() < 1e-12 => {
                format!(
                    "But {} differ in length, though the variance is the same.",
                    count(changed, "code word")
                )
            }
            _ => format!(
                "But {} differ in length. The lower the variance, the more evenly bits flow, and \
                 leaves-first always has the lowest.",
                count(changed, "code word")
            ),
        };
        let narration = format!(
            "Both cost {}: tied weights are equal, so no sum changes.\n{shape}",
            solution.cost(left.measures.cost)
        );
        Scene::new(pane(left), narration).side(pane(right)).bottom(Table::of_rows(
            "Compared",
            columns,
            vec![row(left), row(right)],
        ))
    }
}
