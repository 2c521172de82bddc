//! The trees that illustrate each step of the proof. All have the same five weights.

use std::cmp::Ordering;
use std::sync::LazyLock;

use itertools::Itertools;

use crate::huffman::{
    Alphabet, Convention, Scale, Symbol, SymbolId, Tree, Weight, build, shannon_fano,
};
use crate::input::{Reading, Result, Source};
use crate::solution::ForestFigure;
use crate::tree_layout::View;
use crate::views::lessons::{Control, Exhibit, PageState, code_words, fixed_with, lettered, tree};
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};
use crate::views::walkthrough::panes;

/// D is lighter than E, so that the algorithm too names their parent DE.
pub(in crate::views::lessons) const WEIGHTS: [Weight; 5] = [17, 7, 8, 5, 6];
/// D and E.
const LIGHTEST: [SymbolId; 2] = [3, 4];

/// The code words of A, B, C, D and E.
type Words = [&'static str; 5];

static SOURCE: LazyLock<Source> = LazyLock::new(|| lettered(&WEIGHTS, Scale::COUNTS));

/// The problem that is left after the first merge: A, B, C and DE.
static SMALLER_SOURCE: LazyLock<Source> = LazyLock::new(|| {
    let [a, b, c, d, e] = WEIGHTS;
    let mut alphabet = Alphabet::lettered(&[a, b, c, d + e]);
    alphabet.symbols[LIGHTEST[0]] = Symbol::Text("DE".into());
    Source::of_table(alphabet, &Reading::default())
});

pub(super) fn tree_of(words: &[&str]) -> Result<Tree> {
    tree(&SOURCE, &code_words(words))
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

pub(super) fn two_greedy_rules() -> Result<Box<dyn Exhibit>> {
    let split = shannon_fano::build(&SOURCE.alphabet, Convention::default()).tree;
    let merged = build(&SOURCE.alphabet, Convention::default(), 2).tree;
    fixed_with(WEIGHTS.len(), [split, merged], split_and_merged)
}

fn split_and_merged([split, merged]: &[Tree; 2], state: PageState) -> Scene<'_> {
    let id = state.shown();
    let (name, weight) = (SOURCE.name(id), merged.weight(id));
    let what = match split.depth(id).cmp(&merged.depth(id)) {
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
    let left = secret(pane("Shannon–Fano", &SOURCE, split, &active), state);
    let right = secret(pane("Huffman", &SOURCE, merged, &active), state);
    Scene::new(left, format!("{what}\n{why}")).side(right)
}

/// Trees that are not full, each with the tree that results when the only child moves up.
pub(in crate::views::lessons) const NOT_FULL: [[Words; 2]; 2] = [
    [["00", "01", "100", "101", "110"], ["00", "01", "100", "101", "11"]],
    [["00", "010", "011", "100", "101"], ["00", "010", "011", "10", "11"]],
];

pub(super) fn code_as_tree(tree: &Tree, state: PageState) -> Scene<'_> {
    let (source, id) = (&*SOURCE, state.shown());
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

pub(super) fn only_child() -> Result<Box<dyn Exhibit>> {
    let mut pairs = Vec::new();
    for [before, after] in NOT_FULL {
        pairs.push([tree_of(&before)?, tree_of(&after)?]);
    }
    fixed_with(pairs.len(), pairs, |pairs, state| made_full(&pairs[state.shown()], state))
}

fn made_full([before, after]: &[Tree; 2], state: PageState) -> Scene<'_> {
    let source = &*SOURCE;
    let risen = (0..source.len()).filter(|&id| after.depth(id) < before.depth(id)).collect_vec();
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

/// A and B are the deepest leaves.
pub(in crate::views::lessons) const TO_SWAP: Words = ["110", "111", "00", "01", "10"];

pub(super) struct Exchange {
    tree: Tree,
    /// The first of two leaves to swap.
    held: Option<SymbolId>,
    last_swap: Option<[SymbolId; 2]>,
}

impl Exchange {
    pub(super) fn new() -> Result<Self> {
        Ok(Self { tree: tree_of(&TO_SWAP)?, held: None, last_swap: None })
    }

    fn narration(&self) -> String {
        if let Some(held) = self.held {
            let name = SOURCE.name(held);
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
        SOURCE.len()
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
            && let Ok(swapped) = tree(&SOURCE, &words)
        {
            (self.tree, self.last_swap) = (swapped, Some([held, symbol]));
        }
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let active = state.position().into_iter().chain(self.held).collect_vec();
        let row = |id| {
            let (weight, depth) = (self.tree.weight(id), self.tree.depth(id));
            let term = format!("{weight} × {depth} = {}", weight * depth as Weight);
            Row::of([panes::symbol(&SOURCE, id), term.into()]).marked(active.contains(&id))
        };
        let columns = vec![Column::text("", 0), Column::number("weight × depth", 0)];
        let table = Table::of_rows("Terms of W", columns, (0..SOURCE.len()).map(row).collect());
        Scene::new(pane("Your tree", &SOURCE, &self.tree, &active), self.narration()).side(table)
    }
}

/// The code words of A, B, C and DE in three trees. The last is optimal.
pub(in crate::views::lessons) const SMALLER: [[&str; 4]; 3] =
    [["00", "01", "10", "11"], ["110", "10", "111", "0"], ["0", "110", "111", "10"]];

pub(super) fn substructure() -> Result<Box<dyn Exhibit>> {
    let mut pairs = Vec::new();
    for words @ [a, b, c, de] in SMALLER {
        let whole = tree_of(&[a, b, c, &format!("{de}0"), &format!("{de}1")])?;
        pairs.push([whole, tree(&SMALLER_SOURCE, &code_words(&words))?]);
    }
    fixed_with(pairs.len(), pairs, |pairs, state| with_smaller(&pairs[state.shown()], state))
}

/// A tree T beside its T'.
fn with_smaller([whole, smaller]: &[Tree; 2], state: PageState) -> Scene<'_> {
    let right = pane("T', with four leaves", &SMALLER_SOURCE, smaller, &LIGHTEST[..1]);
    let why = if state.shown() + 1 == SMALLER.len() {
        "This T' is optimal. The difference is the same for every tree, so T is optimal too."
    } else {
        "The difference is the weight of DE, wherever DE is in the tree."
    };
    let (before, after) = (whole.cost(), smaller.cost());
    let narration = format!("W(T) − W(T') = {before} − {after} = {}.\n{why}", before - after);
    let left = pane("T, with five leaves", &SOURCE, whole, &LIGHTEST);
    Scene::new(left.growing(), narration).side(secret(right, state))
}

pub(super) fn induction(state: PageState) -> Scene<'static> {
    let run = build(&SOURCE.alphabet, Convention::default(), 2);
    let (tree, figure) = (&run.tree, ForestFigure::new(&SOURCE, &run.tree, 2));
    // Each merge that is still to come adds its weight to W.
    let least =
        |done| run.merges().skip(done).map(|merge| tree.weight(merge.parent)).sum::<Weight>();
    let row = |done: usize| {
        let problem = run.queue_after(done).sorted_by_key(|&node| tree.symbols_under(node).min());
        Row::of([
            Span::plain(WEIGHTS.len() - done),
            problem.map(|node| figure.entry(node)).join("  ").into(),
            state.hide(least(done).to_string()),
        ])
    };
    let rows = (0..run.merge_count()).map(row);
    let columns =
        vec![Column::number("n", 0), Column::text("weights", 0), Column::number("least W", 0)];
    let table = state.table_in_part(2, "Smaller and smaller problems", columns, rows);

    let (done, merge) = (state.shown(), run.merge(state.shown()));
    let [first, second] = [0, 1].map(|nth| figure.mention(merge.taken[nth]));
    let narration = if done + 1 == run.merge_count() {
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
    Scene::new(table, narration)
}
