//! The question for each task, and its three hints: a nudge, the method, and the answer.

use itertools::Itertools;

use super::{HINTS, OnTree, Task, Trace};
use crate::huffman::Tree;
use crate::practice::mark::Precision;
use crate::practice::mark::figures;
use crate::practice::parse;
use crate::solution::{Cost, unit};
use crate::support::text::words::{and, count};

impl Trace {
    pub(crate) fn question(&self) -> String {
        let (board, source, unit) = (&self.board, &self.board.source, unit(self.board.arity));
        match &self.task {
            Task::Distinct => "How many distinct symbols are there?".into(),
            Task::Count(symbol) => format!("How many times does {} occur?", source.name(*symbol)),
            Task::Dummies => {
                format!("How many dummy leaves are needed to merge {} at a time?", board.arity)
            }
            Task::Pick if board.arity == 2 => "Which two nodes merge next (left one first)?".into(),
            Task::Pick => format!("Which {} nodes merge next (from the left)?", board.arity),
            Task::Weigh(picks) => {
                let children = and(picks.iter().map(|&node| board.figure().name(node)));
                format!("What is the weight of the parent of {children}?")
            }
            Task::Read(_, OnTree::Code(symbol)) => {
                format!("What is the code word of {}?", source.name(*symbol))
            }
            Task::Read(_, OnTree::Encode) => {
                format!("Encode {}:", source.show_message(self.to_encode.iter().copied()))
            }
            Task::Read(tree, OnTree::Decode) => {
                format!("Decode {}:", tree.encode(self.to_decode.iter().copied()))
            }
            Task::Read(_, OnTree::Total) if source.text.is_some() => {
                format!("How many {unit}s does the whole text take?")
            }
            Task::Read(_, OnTree::Total) => "What is the sum of weight × code length?".into(),
            Task::Read(_, OnTree::Saving) => format!(
                "What % is saved compared with {} per symbol (1 decimal place)?",
                count(self.baseline(), unit),
            ),
            Task::Done(_) => String::new(),
        }
    }

    /// The value of the arithmetic typed so far, where a number is asked for.
    pub(crate) fn preview(&self, typed: &str) -> Option<String> {
        match self.task {
            Task::Pick | Task::Read(_, OnTree::Code(_) | OnTree::Encode | OnTree::Decode) => None,
            _ => parse::preview(typed),
        }
    }

    /// A faster way to answer, which is mentioned as a stage begins. Its examples are made up.
    pub(crate) fn shortcut(&self) -> Option<&'static str> {
        Some(match self.task {
            Task::Count(0) => {
                "You can give several frequencies on one line, like 3 1 2 or X=3 Y=1."
            }
            Task::Weigh(_) if self.board.merges_done() == 0 => {
                "You can give a merge and its weight together, like A B 5."
            }
            Task::Read(_, OnTree::Code(0)) => {
                "You can give several code words on one line, like 0 10 11 or X=0 Y=10."
            }
            _ => return None,
        })
    }

    pub(super) fn hints(&self) -> [String; HINTS] {
        let (board, source, figure) = (&self.board, &self.board.source, self.board.figure());
        match &self.task {
            Task::Distinct => [
                "Spaces and punctuation are symbols too. Count each symbol only once.".into(),
                format!("They are {}.", (0..source.len()).map(|id| source.name(id)).join(" ")),
                format!("There are {}.", source.len()),
            ],
            Task::Count(symbol) => {
                let name = source.name(*symbol);
                let only = |id| if id == *symbol { name.as_str() } else { "·" };
                let text = source.text.iter().flat_map(|text| text.iter()).map(only).join("");
                [
                    "Go through the text once, and count each time that it occurs.".into(),
                    format!("Here is the text with only that symbol: {text}"),
                    format!("{name} occurs {}.", count(source.alphabet.weights[*symbol], "time")),
                ]
            }
            Task::Dummies => {
                let (leaves, step) = (source.len(), board.arity - 1);
                [
                    format!(
                        "Each merge leaves {step} fewer nodes, and exactly 1 must be left at the \
                         end."
                    ),
                    format!(
                        "Add just enough to {leaves} to make it 1 more than a multiple of {step}."
                    ),
                    format!("It takes {}.", count(board.forest.dummies(), "dummy")),
                ]
            }
            Task::Pick => {
                let weights = board.lightest_first().map(|node| figure.weight(node)).join(", ");
                let picks = and(self.model_picks().iter().map(|&node| figure.mention(node)));
                [
                    "Look only at the root of each tree, and find the smallest weights.".into(),
                    format!("Lightest first, the weights are {weights}."),
                    format!("Merge {picks}."),
                ]
            }
            Task::Weigh(picks) => [
                "The weight of a node is the sum of its children's weights.".into(),
                format!("Work out {}.", board.addition(picks)),
                format!("{} = {}.", board.addition(picks), source.show(board.sum(picks))),
            ],
            Task::Read(tree, reading) => self.reading_hints(tree, *reading),
            Task::Done(_) => Default::default(),
        }
    }

    fn reading_hints(&self, tree: &Tree, reading: OnTree) -> [String; HINTS] {
        let source = &self.board.source;
        let cut = |message: &[usize]| message.iter().map(|&symbol| tree.code(symbol)).join(" ");
        match reading {
            OnTree::Code(symbol) => [
                "Start at the root, and write down the label of each edge on the way to the leaf."
                    .into(),
                format!(
                    "The path has {}, and the first is labelled {}.",
                    count(tree.depth(symbol), "edge"),
                    &tree.code(symbol)[..1]
                ),
                format!("{} = {}.", source.name(symbol), tree.code(symbol)),
            ],
            OnTree::Encode => [
                "Write the code word of each symbol in turn, one after the other.".into(),
                format!(
                    "It starts with {}, for {}.",
                    cut(&self.to_encode[..1]),
                    source.name(self.to_encode[0])
                ),
                format!("It is {}.", cut(&self.to_encode)),
            ],
            OnTree::Decode => [
                "Walk down from the root. At a leaf, write its symbol and go back to the root."
                    .into(),
                format!("The code words are {}.", cut(&self.to_decode)),
                format!("It is {}.", source.show_message(self.to_decode.iter().copied())),
            ],
            OnTree::Total => [
                "Add up weight × code length, or add up the weights of the internal nodes.".into(),
                format!("Work out {}.", figures::products(source, tree)),
                format!("It is {}.", Cost::of(source, tree)),
            ],
            OnTree::Saving => [
                "The saving is (size before − size after) ÷ size before.".into(),
                format!("Work out {}.", figures::saving_sum(source, tree, self.baseline())),
                format!(
                    "It is {}.",
                    Precision::SAVING.show(figures::percent_saved(tree, self.baseline()))
                ),
            ],
        }
    }
}
