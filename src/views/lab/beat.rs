//! Swap leaves or edit code words, and try to get below Huffman's cost.

use std::cmp::Ordering;

use itertools::Itertools;

use crate::huffman::prefix::{Clash, Kraft, tree_of_codes};
use crate::huffman::{Code, SymbolId, Tree, Weight};
use crate::input::{Error, Result};
use crate::solution::{StaticSolution, describe_clash, describe_kraft, read_bits};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::views::scene::{Pane, Scene, Span, Table, Text, TreePane};
use crate::views::walkthrough::panes::Columns;

#[derive(Clone)]
pub(crate) struct Beat {
    pub(crate) selected: SymbolId,
    codes: Vec<Code>,
    /// The first of two leaves to swap.
    held: Option<SymbolId>,
    last_swap: Option<[SymbolId; 2]>,
    tree: std::result::Result<Tree, Clash>,
    columns: Columns,
}

impl Beat {
    pub(crate) fn new(solution: &StaticSolution) -> Self {
        let (codes, tree) = (solution.tree().codes(), Ok(solution.tree().clone()));
        Self {
            selected: 0,
            codes,
            held: None,
            last_swap: None,
            tree,
            columns: Columns::of(&solution.source),
        }
    }

    pub(crate) fn select(&mut self, symbol: SymbolId) {
        self.selected = symbol.min(self.codes.len() - 1);
    }

    pub(crate) fn code(&self) -> &Code {
        &self.codes[self.selected]
    }

    /// Takes hold of the selected leaf, or swaps it with the one that is held.
    pub(crate) fn pick(&mut self, solution: &StaticSolution) {
        match self.held.take() {
            None => self.held = Some(self.selected),
            Some(held) if held == self.selected => {}
            Some(held) => {
                self.codes.swap(held, self.selected);
                self.changed(Some([held, self.selected]), solution);
            }
        }
    }

    pub(crate) fn edit(&mut self, typed: &str, solution: &StaticSolution) -> Result<()> {
        let code = Some(read_bits(typed, 2)?).filter(|code| (1..=256).contains(&code.len()));
        self.codes[self.selected] =
            code.ok_or_else(|| Error::new("a code word here has from 1 to 256 bits"))?;
        self.changed(None, solution);
        Ok(())
    }

    fn changed(&mut self, swap: Option<[SymbolId; 2]>, solution: &StaticSolution) {
        self.tree = tree_of_codes(
            &solution.source.alphabet.weights,
            &self.codes,
            2,
            solution.recipe.convention.left_bit,
        );
        (self.held, self.last_swap) = (None, swap);
    }

    pub(super) fn scene<'a>(&'a self, solution: &'a StaticSolution) -> Scene<'a> {
        let source = &*solution.source;
        let show = |cost| solution.cost(cost).number();
        let lengths = self.codes.iter().map(|code| code.len()).collect_vec();
        let cost: Weight = lengths
            .iter()
            .zip(&source.alphabet.weights)
            .map(|(&length, weight)| length as Weight * weight)
            .sum();
        let (best, kraft) = (solution.tree().cost(), Kraft::of(&lengths, 2));
        let score = vec![
            Span::strong(format!("cost {}", show(cost))),
            Span::plain(format!("  Huffman {}    ", show(best))),
            Span::verdict(
                kraft.compared_with_one != Ordering::Greater,
                &format!("Kraft sum {}    ", describe_kraft(kraft)),
            ),
            Span::verdict(
                self.tree.is_ok(),
                if self.tree.is_ok() { "prefix-free" } else { "not prefix-free" },
            ),
        ];

        let main: Pane = match &self.tree {
            Ok(tree) => {
                let figure = solution.figure(tree);
                let mut view =
                    View { may_drop_weights: true, ..View::tracing(&figure, self.selected) };
                view.active.extend(self.held);
                TreePane::new("Your tree", figure, view).into()
            }
            Err(clash) => Text::plain(
                "No tree",
                [
                    describe_clash(source, &self.codes, *clash) + ",",
                    "so they cannot both be leaves.".into(),
                ],
            )
            .into(),
        };
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let table = self.columns.code_table(
            source,
            true,
            longest,
            |id| Some(self.codes[id].clone()),
            |id| id == self.selected || Some(id) == self.held,
        );
        Scene::new(main, self.narration(solution, cost, kraft))
            .side(Table { focus: self.selected, ..table })
            .top(Text::new("Score", [score]))
    }

    fn narration(&self, solution: &StaticSolution, cost: Weight, kraft: Kraft) -> String {
        let (source, best) = (&solution.source, solution.tree().cost());
        let (weights, show) = (&source.alphabet.weights, |cost| solution.cost(cost).number());
        match (self.held, self.last_swap, &self.tree) {
            (Some(held), ..) => format!(
                "{} is held.\nMove to another symbol, and press Space to swap their code words.",
                source.name(held)
            ),
            (_, _, Err(_)) if kraft.compared_with_one == Ordering::Greater => {
                let lead = if cost < best {
                    "That is cheaper than Huffman's, but it cannot be read back."
                } else {
                    "That cannot be read back."
                };
                format!(
                    "{lead}\nWith a Kraft sum over 1, no code of these lengths is uniquely \
                     decodable."
                )
            }
            (_, _, Err(_)) => "That is not a prefix code.\nThe Kraft sum allows these lengths, \
                               though, so other bits would make it one."
                .into(),
            (_, Some([a, b]), _) => {
                let (light, heavy) = if weights[a] <= weights[b] { (a, b) } else { (b, a) };
                let (heavy_now, light_now) = (self.codes[heavy].len(), self.codes[light].len());
                let change =
                    (weights[heavy] - weights[light]) * heavy_now.abs_diff(light_now) as Weight;
                let sum = format!(
                    "({} − {}) × {}",
                    show(weights[heavy]),
                    show(weights[light]),
                    count(heavy_now.abs_diff(light_now), "level")
                );
                let what = match change {
                    0 => format!(
                        "Swapping {} and {} changes nothing: {sum} = 0.",
                        source.name(a),
                        source.name(b)
                    ),
                    _ if heavy_now > light_now => format!(
                        "The heavier {} went deeper, which adds {sum} = {}.",
                        source.name(heavy),
                        show(change)
                    ),
                    _ => format!(
                        "The lighter {} went deeper, which saves {sum} = {}.",
                        source.name(light),
                        show(change)
                    ),
                };
                format!(
                    "{what}\nA swap that puts the lighter leaf deeper never costs more. So some \
                     best tree has the two lightest as deepest siblings: merging them first is \
                     safe."
                )
            }
            _ if cost > best => format!(
                "That is a prefix code, but it costs {} more than Huffman's.\nSwap or edit on, or \
                 press r to start again.",
                solution.cost(cost - best)
            ),
            _ => "Can you find a prefix code that costs less than this? Its Kraft sum, which adds \
                  1/2^length for each code word, cannot be over 1.\nPress Space on two symbols to \
                  swap them, or Enter to type a code word."
                .into(),
        }
    }
}
