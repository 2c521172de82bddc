//! The trees that illustrate each step of the proof. All have the same five weights.

use std::cmp::Ordering;

use itertools::Itertools;

use crate::huffman::{Alphabet, Convention, Scale, Symbol, SymbolId, Tree, Weight, shannon_fano};
use crate::input::{Reading, Result, Source};
use crate::solution::{ForestFigure, StaticSolution};
use crate::tree_layout::View;
use crate::views::lessons::{Control, Exhibit, PageState, code_words, lettered, solved, tree};
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};
use crate::views::walkthrough::panes;

/// D is lighter than E, so that the algorithm too names their parent DE.
pub(in crate::views::lessons) const WEIGHTS: [Weight; 5] = [17, 7, 8, 5, 6];
/// D and E.
const LIGHTEST: [SymbolId; 2] = [3, 4];

/// The code words of A, B, C, D and E.
type Words = [&'static str; 5];

fn source() -> Source {
    lettered(&WEIGHTS, Scale::COUNTS)
}

fn pane<'a>(title: &str, source: &'a Source, tree: &'a Tree, active: &[SymbolId]) -> TreePane<'a> {
    let view = View { active: active.to_vec(), ..View::of(tree.root()) };
    TreePane::new(title, ForestFigure::new(source, tree, 2), view)
        .status(format!("W = {}", tree.cost()))
}

/// For a tree whose W is the answer to the question.
fn secret(pane: TreePane<'_>, state: PageState) -> TreePane<'_> {
    if state == PageState::Asking { pane.status("W = ?").growing() } else { pane.growing() }
}

pub(super) struct TwoGreedyRules {
    split: Tree,
    merged: StaticSolution,
}

impl TwoGreedyRules {
    pub(super) fn new() -> Self {
        let split = shannon_fano::build(&source().alphabet, Convention::default()).tree;
        Self { split, merged: solved(source()) }
    }
}

impl Exhibit for TwoGreedyRules {
    fn positions(&self) -> usize {
        WEIGHTS.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let (source, merged, id) = (&self.merged.source, self.merged.tree(), state.shown());
        let (name, weight) = (source.name(id), merged.weight(id));
        let what = match self.split.depth(id).cmp(&merged.depth(id)) {
            Ordering::Greater => {
                format!("Shannon–Fano puts {name} one level deeper, which adds {weight} to W.")
            }
            Ordering::Less => {
                format!("Shannon–Fano puts {name} one level higher, which takes {weight} from W.")
            }
            Ordering::Equal => format!("{name} has the same depth in both trees."),
        };
        let why = "Its first split is the most even one, but it does not lead to an optimal tree.";
        let active = Vec::from_iter(state.position());
        let left = secret(pane("Shannon–Fano", source, &self.split, &active), state);
        let right = secret(pane("Huffman", source, merged, &active), state);
        Scene::new(left, format!("{what}\n{why}")).side(right)
    }
}

/// Trees that are not full, each with the tree that results when the only child moves up.
pub(in crate::views::lessons) const NOT_FULL: [[Words; 2]; 2] = [
    [["00", "01", "100", "101", "110"], ["00", "01", "100", "101", "11"]],
    [["00", "010", "011", "100", "101"], ["00", "010", "011", "10", "11"]],
];

pub(super) struct CodeAsTree(Source, Tree);

impl CodeAsTree {
    pub(super) fn new() -> Result<Self> {
        Ok(Self(source(), tree(&source(), &code_words(&NOT_FULL[0][0]))?))
    }
}

impl Exhibit for CodeAsTree {
    fn positions(&self) -> usize {
        WEIGHTS.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let (Self(source, tree), id) = (self, state.shown());
        let mut pane = pane("Tree", source, tree, &[]);
        if let Some(leaf) = state.position() {
            pane.view = View::tracing(&*pane.figure, leaf);
        }
        let (name, weight, depth) = (source.name(id), tree.weight(id), tree.depth(id));
        let narration = format!(
            "The code word of {name} is {}, so its leaf is at depth {depth}.\nIt adds {weight} × \
             {depth} = {} to W. That is also how many bits it takes in the message.",
            tree.code(id),
            weight * depth as Weight
        );
        let (word, is_marked) = (|id| Some(tree.code(id)), move |id| state.is_at(id));
        let table = panes::Columns::of(source).code_table(source, true, 3, word, is_marked);
        Scene::new(pane, narration).side(table)
    }
}

pub(super) struct OnlyChild {
    source: Source,
    /// Each tree before and after.
    trees: Vec<[Tree; 2]>,
}

impl OnlyChild {
    pub(super) fn new() -> Result<Self> {
        let source = source();
        let both = |[before, after]: [Words; 2]| {
            Ok([tree(&source, &code_words(&before))?, tree(&source, &code_words(&after))?])
        };
        Ok(Self { trees: NOT_FULL.into_iter().map(both).collect::<Result<_>>()?, source })
    }
}

impl Exhibit for OnlyChild {
    fn positions(&self) -> usize {
        self.trees.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let (source, [before, after]) = (&self.source, &self.trees[state.shown()]);
        let risen =
            (0..source.len()).filter(|&id| after.depth(id) < before.depth(id)).collect_vec();
        let full = secret(pane("Full", source, after, &risen), state);
        let narration = format!(
            "{} {} one level, so W falls by {}, from {} to {}.\nThe new tree is full. It is still \
             not optimal: being full is necessary, but not enough.",
            risen.iter().map(|&id| source.name(id)).join(" and "),
            if risen.len() == 1 { "rises" } else { "rise" },
            risen.iter().map(|&id| before.weight(id)).join(" + "),
            before.cost(),
            after.cost()
        );
        Scene::new(pane("Not full", source, before, &risen).growing(), narration).side(full)
    }
}

/// A and B are the deepest leaves.
pub(in crate::views::lessons) const TO_SWAP: Words = ["110", "111", "00", "01", "10"];

pub(super) struct Exchange {
    source: Source,
    tree: Tree,
    /// The first of two leaves to swap.
    held: Option<SymbolId>,
    last_swap: Option<[SymbolId; 2]>,
}

impl Exchange {
    pub(super) fn new() -> Result<Self> {
        let source = source();
        Ok(Self {
            tree: tree(&source, &code_words(&TO_SWAP))?,
            source,
            held: None,
            last_swap: None,
        })
    }

    fn narration(&self) -> String {
        if let Some(held) = self.held {
            let name = self.source.name(held);
            return format!(
                "You chose {name}.\nChoose another leaf, and press Space to swap them."
            );
        }
        let Some(swap) = self.last_swap else {
            return "Press Space to choose this leaf for a swap.\nTry to make D and E the deepest \
                    leaves."
                .into();
        };
        let is_done = LIGHTEST.iter().all(|&id| self.tree.depth(id) == self.tree.longest());
        let progress = if is_done {
            "Now the two lightest leaves are siblings, at the greatest depth."
        } else {
            "D and E are not yet both at the greatest depth."
        };
        format!("{}\n{progress}", self.effect_of(swap))
    }

    fn effect_of(&self, mut swap: [SymbolId; 2]) -> String {
        swap.sort_by_key(|&id| WEIGHTS[id]);
        let [light, heavy] = swap.map(|id| WEIGHTS[id]);
        let [light_depth, heavy_depth] = swap.map(|id| self.tree.depth(id));
        let (deeper, higher) = (light_depth.max(heavy_depth), light_depth.min(heavy_depth));
        let change = (heavy - light) * (deeper - higher) as Weight;
        let sum = format!("({heavy} − {light}) × ({deeper} − {higher}) = {change}");
        match light_depth.cmp(&heavy_depth) {
            Ordering::Greater => format!("The lighter leaf went deeper, so W falls by {sum}."),
            Ordering::Less => format!("The heavier leaf went deeper, so W rises by {sum}."),
            Ordering::Equal => format!("They have equal depth, so W does not change: {sum}."),
        }
    }
}

impl Exhibit for Exchange {
    fn positions(&self) -> usize {
        self.source.len()
    }

    fn control(&self) -> Option<Control> {
        Some(Control::Swaps)
    }

    fn pick(&mut self, symbol: usize) {
        let Some(held) = self.held.take() else {
            self.held = Some(symbol);
            return;
        };
        let mut words = self.tree.codes();
        words.swap(held, symbol);
        if held != symbol
            && let Ok(swapped) = tree(&self.source, &words)
        {
            (self.tree, self.last_swap) = (swapped, Some([held, symbol]));
        }
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let active = state.position().into_iter().chain(self.held).collect_vec();
        let row = |id| {
            let (weight, depth) = (self.tree.weight(id), self.tree.depth(id));
            let term = format!("{weight} × {depth} = {}", weight * depth as Weight);
            Row::of([panes::symbol(&self.source, id), term.into()]).marked(active.contains(&id))
        };
        let columns = vec![Column::text("", 0), Column::number("weight × depth", 0)];
        let table =
            Table::of_rows("Terms of W", columns, (0..self.source.len()).map(row).collect());
        Scene::new(pane("Your tree", &self.source, &self.tree, &active), self.narration())
            .side(table)
    }
}

/// The code words of A, B, C and DE in three trees. The last is optimal.
pub(in crate::views::lessons) const SMALLER: [[&str; 4]; 3] =
    [["00", "01", "10", "11"], ["110", "10", "111", "0"], ["0", "110", "111", "10"]];

pub(super) struct Substructure {
    whole: Source,
    smaller: Source,
    /// Each T with its T'.
    trees: Vec<[Tree; 2]>,
}

impl Substructure {
    pub(super) fn new() -> Result<Self> {
        let ([a, b, c, d, e], whole) = (WEIGHTS, source());
        let mut alphabet = Alphabet::lettered(&[a, b, c, d + e]);
        alphabet.symbols[LIGHTEST[0]] = Symbol::Text("DE".into());
        let smaller = Source::of_table(alphabet, &Reading::default());
        let both = |[a, b, c, de]: [&str; 4]| {
            let all_five = code_words(&[a, b, c, &format!("{de}0"), &format!("{de}1")]);
            Ok([tree(&whole, &all_five)?, tree(&smaller, &code_words(&[a, b, c, de]))?])
        };
        let trees = SMALLER.into_iter().map(both).collect::<Result<_>>()?;
        Ok(Self { whole, smaller, trees })
    }
}

impl Exhibit for Substructure {
    fn positions(&self) -> usize {
        self.trees.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let [whole, smaller] = &self.trees[state.shown()];
        let right = pane("T', with four leaves", &self.smaller, smaller, &LIGHTEST[..1]);
        let why = if state.shown() + 1 == self.trees.len() {
            "This T' is optimal. The difference is the same for every tree, so T is optimal too."
        } else {
            "The difference is the weight of DE, wherever DE is in the tree."
        };
        let (before, after) = (whole.cost(), smaller.cost());
        let narration = format!("W(T) − W(T') = {before} − {after} = {}.\n{why}", before - after);
        let left = pane("T, with five leaves", &self.whole, whole, &LIGHTEST);
        Scene::new(left.growing(), narration).side(secret(right, state))
    }
}

pub(super) struct Induction(StaticSolution);

impl Induction {
    pub(super) fn new() -> Self {
        Self(solved(source()))
    }
}

impl Exhibit for Induction {
    fn positions(&self) -> usize {
        WEIGHTS.len() - 1
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let (tree, figure) = (self.0.tree(), self.0.figure(self.0.tree()));
        let Some(run) = self.0.run() else {
            return Scene::new(pane("", &self.0.source, tree, &[]), "");
        };
        // Each merge that is still to come adds its weight to W.
        let least =
            |done| run.merges().skip(done).map(|merge| tree.weight(merge.parent)).sum::<Weight>();
        let row = |done: usize| {
            let problem =
                run.queue_after(done).sorted_by_key(|&node| tree.symbols_under(node).min());
            Row::of([
                Span::plain(WEIGHTS.len() - done),
                problem.map(|node| figure.entry(node)).join("  ").into(),
                state.hide(least(done).to_string()),
            ])
        };
        let rows = (0..state.rows_shown(2, self.positions())).map(row);
        let columns =
            vec![Column::number("n", 0), Column::text("weights", 0), Column::number("least W", 0)];
        let table = state.table("Smaller and smaller problems", columns, rows);

        let (done, merge) = (state.shown(), run.merge(state.shown()));
        let [first, second] = [0, 1].map(|nth| figure.mention(merge.taken[nth]));
        let narration = if done + 1 == self.positions() {
            format!(
                "This is the base case: {first} and {second} are both at depth 1.\nSo the least W \
                 is {}.",
                figure.sum(merge.taken, merge.parent)
            )
        } else {
            format!(
                "Merge the two lightest, {first} and {second}, to get the next problem.\nIts least \
                 W is {0}, so here the least W is {0} + {1} = {2}.",
                least(done + 1),
                tree.weight(merge.parent),
                least(done)
            )
        };
        Scene::new(table.with_places_for(self.positions()), narration)
    }
}
