//! Swap leaves or edit code words, and try to beat Huffman's weighted path length.

use std::cmp::Ordering;

use itertools::Itertools;

use crate::huffman::prefix::{Clash, Kraft, tree_of_codes};
use crate::huffman::{Code, SymbolId, Tree, Weight};
use crate::input::{Error, Result};
use crate::solution::{StaticSolution, describe_clash, describe_kraft, read_bits};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::views::scene::{Pane, Scene, Span, Text, TreePane};
use crate::views::walkthrough::panes::Columns;

/// The code words are written out, and much longer ones could fill the memory.
pub(super) const LONGEST_WORD: usize = 256;

#[derive(Clone)]
pub(crate) struct BeatHuffman {
    pub(crate) selected: SymbolId,
    codes: Vec<Code>,
    /// The first of two leaves to swap.
    held: Option<SymbolId>,
    last_swap: Option<[SymbolId; 2]>,
    tree: std::result::Result<Tree, Clash>,
    columns: Columns,
}

impl BeatHuffman {
    pub(crate) fn new(solution: &StaticSolution) -> Self {
        let (codes, tree) = (solution.tree().codes(), Ok(solution.tree().clone()));
        let columns = Columns::of(&solution.source);
        Self { selected: 0, codes, held: None, last_swap: None, tree, columns }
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
        let code = read_bits(typed, 2)?;
        if !(1..=LONGEST_WORD).contains(&code.len()) {
            return Err(Error::new(format!("a code word here has from 1 to {LONGEST_WORD} bits")));
        }
        self.codes[self.selected] = code;
        self.changed(None, solution);
        Ok(())
    }

    fn changed(&mut self, swap: Option<[SymbolId; 2]>, solution: &StaticSolution) {
        let weights = &solution.source.alphabet.weights;
        self.tree = tree_of_codes(weights, &self.codes, 2, solution.recipe.convention.left_bit);
        (self.held, self.last_swap) = (None, swap);
    }

    pub(super) fn scene<'a>(&'a self, solution: &'a StaticSolution) -> Scene<'a> {
        let source = &*solution.source;
        let show = |cost| solution.cost(cost).number();
        let lengths = self.codes.iter().map(|code| code.len()).collect_vec();
        let terms = lengths.iter().zip(&source.alphabet.weights);
        let cost: Weight = terms.map(|(&length, weight)| length as Weight * weight).sum();
        let (best, kraft) = (solution.tree().cost(), Kraft::of(&lengths, 2));
        let kraft_sum = format!("Kraft sum {}    ", describe_kraft(kraft));
        let kind = if self.tree.is_ok() { "prefix code" } else { "not a prefix code" };
        let score = vec![
            Span::strong(format!("yours {}", show(cost))),
            Span::plain(format!("  Huffman {}    ", show(best))),
            Span::verdict(kraft.compared_with_one != Ordering::Greater, &kraft_sum),
            Span::verdict(self.tree.is_ok(), kind),
        ];

        let main: Pane = match &self.tree {
            Ok(tree) => {
                let figure = solution.figure(tree);
                let mut view = View::of_code(&figure, tree.root(), Some(self.selected));
                view.active.extend(self.held);
                TreePane::new("Your tree", figure, view).into()
            }
            Err(clash) => {
                let clash = describe_clash(source, &self.codes, *clash) + ",";
                Text::plain("No tree", [&clash, "so they cannot both be leaves."]).into()
            }
        };
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let code = |id: SymbolId| Some(self.codes[id].clone());
        let is_marked = |id| id == self.selected || Some(id) == self.held;
        let table = self.columns.code_table(source, true, longest, code, is_marked);
        Scene::new(main, self.narration(solution, cost, kraft))
            .side(table.focus(self.selected))
            .top(Text::new("Weighted path length", [score]))
    }

    fn narration(&self, solution: &StaticSolution, cost: Weight, kraft: Kraft) -> String {
        let best = solution.tree().cost();
        if let Some(held) = self.held {
            return format!(
                "You chose {}.\nMove to another symbol, and press Space to swap their code words.",
                solution.source.name(held)
            );
        }
        if self.tree.is_err() {
            return why_not_a_prefix_code(kraft, cost < best);
        }
        match self.last_swap {
            Some(swap) => format!(
                "{}\nMoving the lighter leaf deeper never adds to the total. This is the exchange \
                 argument, which shows why the two lightest can be merged first.",
                self.effect_of(swap, solution)
            ),
            None if cost > best => format!(
                "That is a prefix code, but its total is {} more than Huffman's.\nTry another \
                 change, or press r to start again.",
                solution.cost(cost - best).number()
            ),
            None => "Can you find a prefix code with a smaller total? By Kraft's inequality, Σ \
                     1/2^length must be at most 1.\nPress Space on two symbols to swap them, or \
                     Enter to type a code word."
                .into(),
        }
    }

    fn effect_of(&self, [a, b]: [SymbolId; 2], solution: &StaticSolution) -> String {
        let (source, weights) = (&solution.source, &solution.source.alphabet.weights);
        let show = |cost| solution.cost(cost).number();
        let (light, heavy) = if weights[a] <= weights[b] { (a, b) } else { (b, a) };
        let levels = self.codes[heavy].len().abs_diff(self.codes[light].len());
        let change = (weights[heavy] - weights[light]) * levels as Weight;
        let sum = format!(
            "({} − {}) × {} = {}",
            show(weights[heavy]),
            show(weights[light]),
            count(levels, "level"),
            show(change)
        );
        if change == 0 {
            format!("Swapping {} and {} changes nothing: {sum}.", source.name(a), source.name(b))
        } else if self.codes[heavy].len() > self.codes[light].len() {
            format!("The heavier {} went deeper, which adds {sum}.", source.name(heavy))
        } else {
            format!("The lighter {} went deeper, which saves {sum}.", source.name(light))
        }
    }
}

fn why_not_a_prefix_code(kraft: Kraft, is_shorter: bool) -> String {
    if kraft.compared_with_one != Ordering::Greater {
        return "That is not a prefix code.\nBut the Kraft sum is at most 1, so another code with \
                these lengths is a prefix code."
            .into();
    }
    let lead = if is_shorter {
        "That is shorter than Huffman's code, but it cannot always be decoded."
    } else {
        "That code cannot always be decoded."
    };
    format!("{lead}\nThe Kraft sum is over 1, so no code with these lengths is uniquely decodable.")
}
