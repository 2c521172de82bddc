//! "Start here": five short screens for someone who is new to the subject.

use itertools::Itertools;

use super::panes;
use crate::drawing::View;
use crate::huffman::prefix::{clash, tree_of_codes};
use crate::huffman::{Code, Convention, LeftBit, Order, Side, SymbolId, Ties, Tree};
use crate::input::{Origin, Source};
use crate::scene::{Cell, Column, Row, Scene, Span, Table, Tape, Text, Tone, TreePane};
use crate::solution::{ForestFigure, describe_clash};
use crate::text::words::count;

const TEXT: &str = "AAAAABBC";
/// The walkthrough that follows is of the same text, and with this it arrives at the same tree.
pub(crate) const CONVENTION: Convention = Convention {
    ties: Ties::LeavesFirst,
    order: Order::Listed,
    lighter: Side::Right,
    left_bit: LeftBit::Zero,
};

pub(crate) const PAGES: [&str; 5] = ["Waste", "Too short", "Prefix codes", "Trees", "Best tree"];

const FIXED: [&str; 3] = ["00", "01", "10"];
const CARELESS: [&str; 3] = ["0", "1", "01"];
const PREFIX_FREE: [&str; 3] = ["0", "10", "11"];
const CANDIDATES: [[&str; 3]; 4] = [CARELESS, ["0", "10", "101"], ["1", "11", "00"], PREFIX_FREE];
/// Each symbol in turn gets the leaf next to the root.
const SHAPES: [[&str; 3]; 3] = [["10", "11", "0"], ["10", "0", "11"], PREFIX_FREE];
/// The ways to read 0101 in the careless code.
const READINGS: [&[SymbolId]; 4] = [&[0, 1, 0, 1], &[2, 2], &[0, 1, 2], &[2, 0, 1]];

pub(crate) struct Intro {
    source: Source,
    trees: Vec<Tree>,
    page: usize,
    /// What the student has chosen to try on this page.
    choice: usize,
}

fn codes(words: [&str; 3]) -> Vec<Code> {
    words.iter().filter_map(|word| Code::parse(word, 2).ok()).collect()
}

impl Intro {
    pub(crate) fn new() -> Option<Self> {
        let source = Origin::text(TEXT).load_plain().ok()?;
        let tree =
            |&shape| tree_of_codes(&source.alphabet.weights, &codes(shape), 2, LeftBit::Zero).ok();
        Some(Self {
            trees: SHAPES.iter().map(tree).collect::<Option<_>>()?,
            source,
            page: 0,
            choice: 0,
        })
    }

    pub(crate) fn source(&self) -> &Source {
        &self.source
    }

    pub(crate) fn page(&self) -> usize {
        self.page
    }

    pub(crate) fn turn_to(&mut self, page: usize) {
        (self.page, self.choice) = (page.min(PAGES.len() - 1), 0);
    }

    fn choices(&self) -> usize {
        [3, READINGS.len(), CANDIDATES.len(), 3, SHAPES.len()][self.page]
    }

    pub(crate) fn choose(&mut self, by: isize) {
        self.choice = (self.choice as isize + by).rem_euclid(self.choices() as isize) as usize;
    }

    pub(crate) fn pick(&mut self, choice: usize) {
        self.choice = choice.min(self.choices() - 1);
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        let pages =
            [Self::waste, Self::too_short, Self::prefix_codes, Self::leaves, Self::best_tree];
        pages[self.page](self)
    }

    fn message(&self) -> impl Iterator<Item = SymbolId> {
        self.source.text.iter().flat_map(|text| text.iter())
    }

    fn tape(&self, message: impl Iterator<Item = SymbolId>, codes: &[impl AsRef<str>]) -> Tape<'_> {
        let words = message.map(|id| (id, codes[id].as_ref())).collect_vec();
        let bits: usize = words.iter().map(|(_, code)| code.len()).sum();
        Tape::of_pairs(
            count(bits, "bit"),
            words
                .iter()
                .map(|&(id, code)| {
                    Cell::pair(panes::symbol(&self.source, id), Span::symbol(code, id))
                })
                .collect(),
        )
    }

    /// A menu of codes for A, B and C, each with a remark.
    fn menu<'a>(&self, title: &str, rows: impl Iterator<Item = ([String; 3], Span)>) -> Table<'a> {
        let row = |(index, (codes, remark)): (usize, ([String; 3], Span))| {
            Row::of(codes.iter().zip(0..).map(|(code, id)| Span::symbol(code, id)).chain([remark]))
                .marked(index == self.choice)
        };
        Table::of_rows(
            title,
            ["A", "B", "C", ""].map(|heading| Column::text(heading, 3)).into(),
            rows.enumerate().map(row).collect(),
        )
    }

    fn waste(&self) -> Scene<'_> {
        let ascii = [b'A', b'B', b'C'].map(|letter| format!("{letter:08b}"));
        let tried = [
            (ascii, "a byte each, as in a text file"),
            (FIXED.map(String::from), "the shortest of one length"),
            (PREFIX_FREE.map(String::from), "shorter for the common symbol"),
        ];
        let narration = [
            "A text file spends 8 bits on each of these letters: enough for 256 symbols.\nThis \
             text uses only 3. Press ↓ to try something shorter.",
            "2 bits can tell 3 symbols apart, so 16 bits will do.\nBut A comes five times and C \
             once, and both still cost the same. Press ↓ again.",
            "Give the common A a 1-bit code, and 11 bits will do.\nThat is the whole idea. So why \
             not make all the codes short? Press → to see.",
        ];
        let text = [
            "Computers store text as bits. A code says which bits stand for each symbol.",
            "Here is a text of 8 symbols, AAAAABBC. How few bits can it take?",
        ];
        Scene::new(
            self.menu(
                "Three codes",
                tried.iter().map(|(codes, remark)| (codes.clone(), Span::faint(remark))),
            ),
            narration[self.choice],
        )
        .top(Text::plain("Codes of one length waste bits", text))
        .bottom(self.tape(self.message(), &tried[self.choice].0))
    }

    fn too_short(&self) -> Scene<'_> {
        let row = |(index, reading): (usize, &&[SymbolId])| {
            let cut = reading.iter().map(|&id| CARELESS[id]).join(" ");
            Row::of([
                Span::plain(cut),
                Span::strong(self.source.show_message(reading.iter().copied())),
            ])
            .marked(index == self.choice)
        };
        let table = Table::of_rows(
            "Four ways to read 0101",
            vec![Column::text("cut as", 10), Column::text("it says", 0)],
            READINGS.iter().enumerate().map(row).collect(),
        );
        let text = [
            "Try shorter codes all round: A = 0, B = 1, C = 01.",
            "Bits are sent with no gaps between the codes. Suppose that you receive 0101.",
        ];
        let said = self.source.show_message(READINGS[self.choice].iter().copied());
        let narration = format!(
            "It could say {said}. Press ↓ for another reading: all four are just as good.\nThe \
             trouble is that A's code, 0, is also how C's code begins."
        );
        Scene::new(table, narration)
            .top(Text::plain("A careless code cannot be read back", text))
            .bottom(self.tape(READINGS[self.choice].iter().copied(), &CARELESS))
    }

    fn prefix_codes(&self) -> Scene<'_> {
        let verdict = |index: usize| {
            let codes = codes(CANDIDATES[index]);
            clash(&codes).map_or(Span::verdict(true, "a prefix code"), |clash| {
                Span::verdict(false, &describe_clash(&self.source, &codes, clash))
            })
        };
        let rows = (0..CANDIDATES.len()).map(|index| {
            (
                CANDIDATES[index].map(String::from),
                if index <= self.choice { verdict(index) } else { Span::faint("?") },
            )
        });
        let text = [
            "In a prefix code, no code is the beginning (the prefix) of another.",
            "So the moment you have read a whole code, you know that it has ended.",
        ];
        let narration = match verdict(self.choice).tone {
            Tone::Good => {
                "No code here begins another, so any message can be read in only one way.\nThere \
                 is an easy way to make such codes. Press → to see it."
            }
            _ => {
                "On reading the shorter code, you could not yet tell whether it had ended.\nDecide \
                 about the next row yourself, then press ↓ to check."
            }
        };
        Scene::new(self.menu("Which of these is a prefix code?", rows), narration)
            .top(Text::plain("Prefix codes", text))
    }

    fn tree_scene<'a>(&'a self, tree: &'a Tree, leaf: SymbolId, narration: String) -> Scene<'a> {
        let figure = ForestFigure::new(&self.source, tree, 2);
        let columns = panes::Columns::of(&self.source);
        let table = columns.code_table(
            &self.source,
            true,
            2,
            |id| Some(tree.code(id)),
            move |id| id == leaf,
        );
        Scene::new(TreePane::new("Tree", figure, View::tracing(&figure, leaf)), narration)
            .side(table)
    }

    fn leaves(&self) -> Scene<'_> {
        let (tree, name) = (&self.trees[2], self.source.name(self.choice));
        let text = [
            "Put each symbol at a leaf: an end of the tree, with nothing below it.",
            "Its code is the path down from the top, the root: 0 for left, 1 for right.",
        ];
        let narration = format!(
            "The path to {name} reads {}. Press ↓ for the next symbol.\nNo path goes on past a \
             leaf, so no code can begin another. The numbers count how often the symbols at or \
             under each node occur.",
            tree.code(self.choice)
        );
        self.tree_scene(tree, self.choice, narration)
            .top(Text::plain("The leaves of a tree give a prefix code", text))
    }

    fn best_tree(&self) -> Scene<'_> {
        let (tree, top) = (&self.trees[self.choice], 2 - self.choice);
        let sum = (0..3).map(|id| format!("{}×{}", tree.weight(id), tree.depth(id))).join(" + ");
        let next = match self.trees.iter().all(|other| tree.cost() <= other.cost()) {
            true => {
                "Best: the rarest symbols are deepest. Huffman's algorithm finds such a tree for \
                 any text. Press → to watch it work on this one."
            }
            false => {
                "That is wasteful: the commonest symbol, A, has a longer code. Press ↓ to move \
                 another symbol up."
            }
        };
        let narration = format!(
            "With {} next to the root, the text takes {sum} = {} bits.\n{next}",
            self.source.name(top),
            tree.cost()
        );
        self.tree_scene(tree, top, narration)
            .bottom(self.tape(self.message(), &SHAPES[self.choice]))
    }
}
