//! Phase 4: edges get their bits, and each path from the root becomes a code word.

use itertools::Itertools;

use super::StaticStepper;
use crate::huffman::{SymbolId, Tree};
use crate::solution::{Building, Given};
use crate::support::text::width;
use crate::support::text::words::{capitalised, count};
use crate::tree_layout::{Figure, View};
use crate::views::scene::{Cell, Scene, Span, Tape, TreePane};
use crate::views::walkthrough::panes::{self, short};

const ALGORITHM: [&str; 3] = ["label every edge", "for each leaf:", "  read root to leaf"];

/// The columns of a line of narration at 80×24.
const LINE: usize = 78;
/// The rows of a table that are in view at 80×24.
const LONGEST_UNSCROLLED: usize = 16;

impl StaticStepper {
    /// How many steps go to reading codes off the tree, to the length limit, and to canonical
    /// codes.
    pub(super) fn code_steps(&self) -> [usize; 3] {
        let (recipe, symbols) = (&self.solution.recipe, self.source().len());
        [
            // The labels, then each leaf.
            if matches!(recipe.given, Some(Given::Lengths(_))) { 0 } else { 1 + symbols },
            // Before and after, or only that nothing has to change.
            if self.solution.is_limited() { 2 } else { usize::from(recipe.max_length.is_some()) },
            // The rule, each code word, then the header.
            if self.solution.is_canonical() { 2 + symbols } else { 0 },
        ]
    }

    pub(super) fn code_step_of(&self, leaf: SymbolId) -> usize {
        let [reading, limiting, canonical] = self.code_steps();
        match canonical {
            0 => 1 + self.reading_order.place(leaf),
            _ => reading + limiting + 1 + self.canonical_order.place(leaf),
        }
    }

    pub(super) fn codes(&self, step: usize) -> Scene<'_> {
        let [reading, limiting, _] = self.code_steps();
        match step.checked_sub(reading) {
            None => self.read_off(step),
            Some(step) if step < limiting => self.limit(step),
            Some(step) => self.canonical(step - limiting),
        }
    }

    fn read_off(&self, step: usize) -> Scene<'_> {
        let (tree, source) = (self.solution.built(), self.source());
        let figure = self.figure(tree);
        let current = step.checked_sub(1).map(|place| self.reading_order[place]);
        let view =
            View { growth: self.growth.clone(), ..View::of_code(&figure, tree.root(), current) };
        let narration = match current {
            None => self.labelling(),
            Some(leaf) => self.read_one(tree, leaf, step == source.len()),
        };

        let known = move |id| (self.reading_order.place(id) < step).then(|| tree.code(id));
        let (weighted, is_current) = (self.solution.weighted, move |id| Some(id) == current);
        let mut table =
            self.columns.code_table(source, weighted, tree.longest(), known, is_current);
        // A table that has to scroll is listed as the tree is read, so that it fills from the top.
        if source.len() > LONGEST_UNSCROLLED {
            table = table.in_order(&self.reading_order).focus(step.saturating_sub(1));
        }
        let scene = Scene::new(TreePane::new("Tree", figure, view), narration)
            .working(table)
            .algorithm(&ALGORITHM, Some(if step == 0 { 0 } else { 2 }));
        let brief = self.growth.is_some().then(|| self.code_in_brief(step).into());
        Scene { working_in_brief: brief, ..scene }
    }

    /// The first `known` code words from left to right, as "e=010".
    fn code_in_brief(&self, known: usize) -> Tape<'_> {
        let (tree, order) = (self.solution.built(), &self.reading_order);
        let cell = move |place: usize| {
            let name = panes::symbol(self.source(), order[place]);
            let text = format!("{}={}", name.text, tree.code(order[place]));
            Cell::of(Span { text, ..name }.lit(place + 1 == known))
        };
        let widest = |bits: &usize| self.columns.name_width + bits + "= ".len();
        let extent = tree.lengths().iter().map(widest).sum();
        Tape { focus: known.saturating_sub(1), extent, share: 1, ..Tape::new("Code", known, cell) }
    }

    fn labelling(&self) -> String {
        let recipe = &self.solution.recipe;
        let rule = recipe.convention.left_bit.in_words(recipe.arity);
        match &self.solution.building {
            Building::Given(_) => format!(
                "This code was given. Each code word is a path from the root of this tree.\n{}.",
                capitalised(&rule)
            ),
            _ if self.source().len() == 1 => {
                "The only edge gets a label.\nWith a single symbol, the only information in a \
                 message is its length."
                    .into()
            }
            _ => format!(
                "Now label the tree: {rule}.\nOther labels would change the code words, but not \
                 the code lengths or the total."
            ),
        }
    }

    fn read_one(&self, tree: &Tree, leaf: SymbolId, is_last: bool) -> String {
        let (source, unit) = (self.source(), self.solution.unit());
        let (name, code, length) = (source.spoken(leaf), tree.code(leaf), tree.depth(leaf));
        let path = self.figure(tree).path(leaf);
        let turn = |(&parent, &child): (&usize, &usize)| {
            if tree.children(parent)[0].node == child { "left" } else { "right" }
        };
        let has_sides = tree.arity() == 2
            && path.iter().rev().skip(1).all(|&node| tree.children(node).len() == 2);
        let turns = path.iter().tuple_windows().take(LINE).map(turn).join(", ");
        let mut what =
            format!("To reach {name} from the root, go {turns}. Its code word is {code}.");
        if !has_sides || width(&what) > LINE {
            what =
                format!("The path from the root to {name} gives its code word: {}.", short(&code));
        }
        let why = if is_last {
            "Symbols are only at leaves, so no code word is a prefix of another. This is a prefix \
             code (also called prefix-free)."
                .into()
        } else if self.solution.weighted {
            let weight = source.show(tree.weight(leaf));
            format!(
                "Its code length is {length} and its weight is {weight}, so it adds {weight} × \
                 {length} = {} to the total.",
                self.solution.cost(tree.weight(leaf) * length as u128)
            )
        } else {
            format!("{name} is at depth {length}, so its code word has {}.", count(length, unit))
        };
        format!("{what}\n{why}")
    }
}
