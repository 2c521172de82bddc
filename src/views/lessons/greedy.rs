//! Why greedy is optimal: an exchange of leaves, then induction on a smaller problem.

use std::cmp::Ordering;

use itertools::Itertools;

use super::start::code_words;
use super::{
    Control, Exercise, Exhibit, Lesson, LessonPage, PageState, lettered, right, solved, wrong,
};
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{
    Alphabet, Code, Convention, LeftBit, Scale, Symbol, SymbolId, Tree, Weight, shannon_fano,
};
use crate::input::{Error, Reading, Result, Source};
use crate::solution::{ForestFigure, StaticSolution};
use crate::tree_layout::{Growth, View};
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};
use crate::views::walkthrough::{Idea, panes};

pub(super) const WEIGHTS: [Weight; 5] = [17, 8, 7, 6, 5];
/// D and E.
const RAREST: [SymbolId; 2] = [3, 4];

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Greedy,
    title: "Why greedy is optimal",
    about: "the proof, by swapping and folding leaves",
    pages: &[
        LessonPage {
            tab: "Swap",
            title: "The two rarest can be siblings at the bottom",
            text: [
                "In a best tree the deepest leaf has a sibling, or it could move up.",
                "Here the deepest pair are A and C. The two rarest symbols are D and E.",
            ],
            question: "Swap E (5) at depth 2 with A (17) at depth 3. What happens to the cost?",
            choices: &[
                wrong("it rises", "E is 1 bit longer 5 times, but A is 1 bit shorter 17 times."),
                wrong("nothing", "The lengths are the same, but A is used more often than E."),
                right(
                    "it falls",
                    "E is 1 bit longer 5 times and A 1 bit shorter 17 times, which saves 12.",
                ),
            ],
            then: "Make D and E the deepest pair: choose with ↑ ↓, and press Space on two leaves.",
            exhibit: || Ok(Box::new(Swap::new()?)),
        },
        LessonPage {
            tab: "Fold",
            title: "Siblings can be treated as one symbol",
            text: [
                "So we need look only at trees in which D (6) and E (5) are siblings.",
                "Fold the two into their parent: one leaf DE, of weight 11.",
            ],
            question: "By how much does folding lower the cost?",
            choices: &[
                right("by 11", "D and E each rise one level, whatever the tree."),
                wrong("by 22", "D and E each rise one level, and together they weigh 11."),
                wrong("it depends on the tree", "D and E each rise one level in any tree."),
            ],
            then: "Press ↓ to fold some other trees.",
            exhibit: || Ok(Box::new(Fold::new()?)),
        },
        LessonPage {
            tab: "Again",
            title: "A smaller problem of the same kind",
            text: [
                "A best tree for A, B, C and DE unfolds into a best tree for all five.",
                "And what held for five symbols holds for these four.",
            ],
            question: "Which two can be folded next?",
            choices: &[
                wrong("DE and C", "DE weighs 11 now, so it is not one of the two rarest."),
                right("C and B", "They are the two rarest of the smaller problem."),
                wrong("A and DE", "They are the heaviest. The swaps put the rarest at the bottom."),
            ],
            then: "Press ↓ to fold until one symbol is left.",
            exhibit: || Ok(Box::new(Again(solved(source())))),
        },
        LessonPage {
            tab: "From the top",
            title: "A rule that looks as sensible",
            text: [
                "Sort the symbols, cut them into two parts of near-equal weight, and repeat.",
                "That makes 0 and 1 about equally likely, and here the rarest end up deepest.",
            ],
            question: "Does this always give a best tree?",
            choices: &[
                wrong("yes", "For these very weights it costs 97, and Huffman's tree 95."),
                right("no", "For these very weights it costs 97, and Huffman's tree 95."),
            ],
            then: "Press ↓ to see what each symbol gains or loses.",
            exhibit: || Ok(Box::new(FromTheTop::new())),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "Five symbols weigh 2, 3, 4, 9 and 10. Fold the two rarest into one.",
            "A best tree for the four symbols that are left costs 55.",
            "What does a best tree for all five cost?",
        ],
        answer: 60.0,
        working: "Unfolding puts the two rarest one level deeper: 55 + 2 + 3 = 60.",
        mistakes: &[
            (55.0, "That is the smaller problem. Unfolding adds a level for the two rarest."),
            (50.0, "Unfolding makes code words longer, so the cost rises."),
            (65.0, "The two rarest go only one level deeper, so their weights are added once."),
        ],
    },
};

fn source() -> Source {
    lettered(&WEIGHTS, Scale::COUNTS)
}

fn tree(source: &Source, words: &[Code]) -> Result<Tree> {
    tree_of_codes(&source.alphabet.weights, words, 2, LeftBit::Zero)
        .map_err(|_| Error::new("the lesson's code is not a prefix code"))
}

fn pane<'a>(title: &str, source: &'a Source, tree: &'a Tree, active: &[SymbolId]) -> TreePane<'a> {
    let view = View { active: active.to_vec(), ..View::of(tree.root()) };
    TreePane::new(title, ForestFigure::new(source, tree, 2), view)
        .status(format!("cost {}", tree.cost()))
}

/// A and C are the deepest pair.
pub(super) const TO_SWAP: [&str; 5] = ["110", "00", "111", "10", "01"];

struct Swap {
    source: Source,
    tree: Tree,
    held: Option<SymbolId>,
    /// The last two leaves that were swapped, and the cost before that.
    swapped: Option<([SymbolId; 2], Weight)>,
}

impl Swap {
    fn new() -> Result<Self> {
        let source = source();
        Ok(Self { tree: tree(&source, &code_words(&TO_SWAP))?, source, held: None, swapped: None })
    }

    fn narration(&self) -> String {
        let name = |id| self.source.name(id);
        if let Some(held) = self.held {
            return format!(
                "{} is held.\nChoose another symbol, and press Space to swap the two.",
                name(held)
            );
        }
        let Some(([first, second], before)) = self.swapped else {
            return "Press Space to take hold of this leaf.\nThe aim is to make D and E the \
                    deepest pair."
                .into();
        };
        let (pair, now) =
            (format!("Swapping {} and {}", name(first), name(second)), self.tree.cost());
        let what = match now.cmp(&before) {
            Ordering::Less => {
                format!("{pair} put the lighter one deeper: {before} falls to {now}.")
            }
            Ordering::Equal => format!("{pair} changed no depth, so the cost is still {now}."),
            Ordering::Greater => {
                format!("{pair} put the heavier one deeper: {before} rises to {now}.")
            }
        };
        let why = match RAREST.iter().all(|&rare| self.tree.depth(rare) == self.tree.longest()) {
            true => {
                "Done. In any tree, swapping the two rarest to the bottom never adds to the cost. \
                 So some best tree has them there, as siblings."
            }
            false => "D and E are not both at the bottom yet.",
        };
        format!("{what}\n{why}")
    }
}

impl Exhibit for Swap {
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
            self.swapped = Some(([held, symbol], self.tree.cost()));
            self.tree = swapped;
        }
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let active = state.position().into_iter().chain(self.held).collect_vec();
        let row = |id| {
            let (weight, depth) = (self.tree.weight(id), self.tree.depth(id));
            let cost = format!("{weight} × {depth} = {}", weight * depth as Weight);
            Row::of([panes::symbol(&self.source, id), cost.into()]).marked(active.contains(&id))
        };
        let columns = vec![Column::text("", 0), Column::number("weight × depth", 0)];
        let table = Table::of_rows("Cost", columns, (0..self.source.len()).map(row).collect());
        Scene::new(pane("Your tree", &self.source, &self.tree, &active), self.narration())
            .side(table)
    }
}

/// The code words of A, B, C and DE in three trees. The last is a best one.
const FOLDED: [[&str; 4]; 3] =
    [["00", "01", "10", "11"], ["110", "10", "111", "0"], ["0", "110", "111", "10"]];

struct Fold {
    whole: Source,
    smaller: Source,
    /// Each tree before and after folding.
    trees: Vec<[Tree; 2]>,
}

impl Fold {
    fn new() -> Result<Self> {
        let whole = source();
        let mut alphabet = Alphabet::lettered(&WEIGHTS[..4]);
        alphabet.weights[3] += WEIGHTS[4];
        alphabet.symbols[3] = Symbol::Text("DE".into());
        let smaller = Source::of_table(alphabet, &Reading::default());
        let both = |[a, b, c, de]: [&str; 4]| {
            let unfolded = code_words(&[a, b, c, &format!("{de}0"), &format!("{de}1")]);
            Ok([tree(&whole, &unfolded)?, tree(&smaller, &code_words(&[a, b, c, de]))?])
        };
        let trees = FOLDED.into_iter().map(both).collect::<Result<_>>()?;
        Ok(Self { whole, smaller, trees })
    }
}

impl Exhibit for Fold {
    fn positions(&self) -> usize {
        self.trees.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let [before, after] = &self.trees[state.position().unwrap_or(0)];
        let mut folded = pane("Folded", &self.smaller, after, &[RAREST[0]]).growing();
        if state == PageState::Asking {
            folded = folded.status("cost ?");
        }
        let is_best = self.trees.iter().all(|[other, _]| before.cost() <= other.cost());
        let why = match is_best {
            true => {
                "This tree is a best one on both sides. It must be so: with the gap always the \
                 same, the cheapest folded tree is the cheapest unfolded."
            }
            false => "The gap is the weight of DE, wherever in the tree it stands.",
        };
        let narration = format!(
            "{} − {} = {}.\n{why}",
            before.cost(),
            after.cost(),
            before.cost() - after.cost()
        );
        Scene::new(pane("Five symbols", &self.whole, before, &RAREST).growing(), narration)
            .side(folded)
    }
}

struct Again(StaticSolution);

impl Exhibit for Again {
    fn positions(&self) -> usize {
        WEIGHTS.len() - 2
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let (tree, Some(run)) = (self.0.tree(), self.0.run()) else {
            return Scene::new(pane("Tree", &self.0.source, self.0.tree(), &[]), "");
        };
        // D and E have been folded already.
        let folds = state.position().map_or(1, |position| position + 2);
        let figure =
            ForestFigure { digits: false, made: tree.leaves() + folds, ..self.0.figure(tree) };
        let last = run.merge(folds - 1);
        let view = View {
            roots: run
                .queue_after(folds)
                .sorted_by_key(|&root| tree.symbols_under(root).min())
                .collect(),
            active: vec![last.parent],
            growth: Growth::of(&figure, tree.root()),
            ..View::default()
        };
        let added = || run.merges().take(folds).map(|merge| tree.weight(merge.parent));
        let so_far = format!("{} = {}", added().join(" + "), added().sum::<Weight>());
        let why = match folds == run.merge_count() {
            true => format!(
                "One symbol alone costs nothing, so the least cost is {so_far}. Folding the two \
                 rarest, again and again, is Huffman's algorithm."
            ),
            false => format!("The least cost is that of the smaller problem, plus {so_far}."),
        };
        let [first, second] = [0, 1].map(|nth| figure.mention(last.taken[nth]));
        let title = format!(
            "A problem of {}",
            crate::support::text::words::count(WEIGHTS.len() - folds, "symbol")
        );
        Scene::new(
            TreePane::new(title, figure, view),
            format!("Fold the two rarest, {first} and {second}.\n{why}"),
        )
    }
}

struct FromTheTop {
    split: Tree,
    merged: StaticSolution,
}

impl FromTheTop {
    fn new() -> Self {
        let source = source();
        Self {
            split: shannon_fano::build(&source.alphabet, Convention::default()).tree,
            merged: solved(source),
        }
    }
}

impl Exhibit for FromTheTop {
    fn positions(&self) -> usize {
        WEIGHTS.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let (source, merged) = (&self.merged.source, self.merged.tree());
        let active = Vec::from_iter(state.position());
        let split = pane("Cut from the top (Shannon–Fano)", source, &self.split, &active).growing();
        if state == PageState::Asking {
            return Scene::new(split, Span::default());
        }
        let id = state.position().unwrap_or(0);
        let (name, weight) = (source.name(id), merged.weight(id));
        let what = match self.split.depth(id).cmp(&merged.depth(id)) {
            Ordering::Greater => {
                format!("Cutting puts {name} one level deeper, which costs {weight}.")
            }
            Ordering::Less => {
                format!("Cutting puts {name} one level higher, which saves {weight}.")
            }
            Ordering::Equal => format!("{name} has the same depth in both."),
        };
        let why = "The first cut is the most even one, but it is made without looking ahead. \
                   Putting the rarest deepest is not enough: the shape must be right too.";
        Scene::new(split, format!("{what}\n{why}"))
            .side(pane("Huffman", source, merged, &active).growing())
    }
}
