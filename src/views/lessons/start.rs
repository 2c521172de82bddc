//! "Start here": from codes of one length to the best tree, on one small text.

use itertools::Itertools;

use super::{Exercise, Exhibit, Lesson, LessonPage, PageState, right, text, wrong};
use crate::huffman::prefix::{clash, tree_of_codes};
use crate::huffman::{Code, Convention, LeftBit, Order, Side, SymbolId, Ties, Tree};
use crate::input::{Error, Result, Source};
use crate::solution::{ForestFigure, describe_clash};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::views::scene::{Cell, Column, Row, Scene, Span, Table, Tape, TreePane};
use crate::views::walkthrough::{Idea, panes};

pub(crate) const TEXT: &str = "AAAAABBC";

/// The walkthrough that follows is of the same text, and with this it arrives at the same tree.
pub(crate) const CONVENTION: Convention = Convention {
    ties: Ties::LeavesFirst,
    order: Order::Listed,
    lighter: Side::Right,
    left_bit: LeftBit::Zero,
};

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::PrefixCodes,
    title: "Start here",
    about: "codes, prefix codes and trees",
    pages: &[
        LessonPage {
            tab: "Waste",
            title: "Code words of one length waste bits",
            text: [
                "A code gives each symbol a code word: the bits that stand for it.",
                "Here is a text of 8 symbols, AAAAABBC. How few bits can it take?",
            ],
            question: "If A, B and C get code words of one length, how short can those be?",
            choices: &[
                wrong("1 bit", "1 bit makes only two code words, 0 and 1."),
                right("2 bits", "2 bits make four code words, which is enough for three symbols."),
                wrong("3 bits", "3 bits would do, but so would fewer."),
            ],
            then: "Press ↓ to try each code on the text.",
            exhibit: || Ok(Box::new(Waste(text(TEXT)?))),
        },
        LessonPage {
            tab: "Shorter",
            title: "Can it be shorter still?",
            text: [
                "Try giving B one bit too: A = 0, B = 1, C = 01.",
                "Bits are sent with no gaps between the code words.",
            ],
            question: "You receive 0101. What does it say?",
            choices: &[
                wrong("ABAB", "It could, but so could CC."),
                wrong("CC", "It could, but so could ABAB."),
                right("nobody can tell", "It can be cut in four ways."),
            ],
            then: "Press ↓ to see each reading.",
            exhibit: || Ok(Box::new(Readings(text(TEXT)?))),
        },
        LessonPage {
            tab: "Prefixes",
            title: "Prefix codes",
            text: [
                "In a prefix code, no code word is the beginning (the prefix) of another.",
                "So the moment you have read a whole code word, you know that it has ended.",
            ],
            question: "Which row is a prefix code?",
            choices: &[
                wrong("the first", "There 0 begins 01."),
                wrong("the second", "There 10 begins 101."),
                right("the third", "None of 0, 10 and 11 begins another."),
                wrong("the last", "There 1 begins 11."),
            ],
            then: "Press ↓ to go through the rows.",
            exhibit: || Ok(Box::new(Candidates(text(TEXT)?))),
        },
        LessonPage {
            tab: "Trees",
            title: "The leaves of a tree give a prefix code",
            text: [
                "Put each symbol at a leaf: an end of the tree, with nothing below it.",
                "Its code word is the path down from the top, the root.",
            ],
            question: "What is the code word of B?",
            choices: &[
                wrong("01", "That is the path read upwards. Start at the root."),
                wrong("2", "That is how often B occurs."),
                right("10", "From the root, go right (1) and then left (0)."),
            ],
            then: "Press ↓ to follow each path.",
            exhibit: || Ok(Box::new(Paths(Trees::new()?))),
        },
        LessonPage {
            tab: "Best",
            title: "Some trees are better than others",
            text: [
                "This tree has one leaf next to the root, with a code word of 1 bit.",
                "The number under each leaf says how often its symbol occurs.",
            ],
            question: "Which symbol should have that leaf?",
            choices: &[
                right(
                    "A",
                    "The short code word saves a bit each time it is used, and A is used most.",
                ),
                wrong("B", "That saves a bit only twice."),
                wrong("C", "That saves a bit only once."),
            ],
            then: "Press ↓ to give each symbol a turn.",
            exhibit: || Ok(Box::new(Best(Trees::new()?))),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "A prefix code has A = 0, B = 10, C = 110 and D = 111.",
            "How many bits does the message BADAC take?",
        ],
        answer: 10.0,
        working: "BADAC is 10 0 111 0 110, and 2 + 1 + 3 + 1 + 3 = 10.",
        mistakes: &[
            (9.0, "That counts each code word once, but A comes twice."),
            (5.0, "That is the number of symbols. Add up the bits of each."),
            (40.0, "That is its size at 8 bits a symbol. Use the code that is given."),
        ],
    },
};

type Words = [&'static str; 3];

const BYTES: Words = ["01000001", "01000010", "01000011"];
const FIXED: Words = ["00", "01", "10"];
const CARELESS: Words = ["0", "1", "01"];
const PREFIX_FREE: Words = ["0", "10", "11"];
pub(super) const CANDIDATES: [Words; 4] =
    [CARELESS, ["0", "10", "101"], PREFIX_FREE, ["1", "11", "00"]];
/// C, B and A in turn get the leaf next to the root.
const SHAPES: [Words; 3] = [["10", "11", "0"], ["10", "0", "11"], PREFIX_FREE];
/// The ways to read 0101 in the careless code.
pub(super) const READINGS: [&[SymbolId]; 4] = [&[0, 1, 0, 1], &[2, 2], &[0, 1, 2], &[2, 0, 1]];

pub(super) fn code_words(words: &[&str]) -> Vec<Code> {
    words.iter().filter_map(|word| Code::parse(word, 2).ok()).collect()
}

fn message(source: &Source) -> Vec<SymbolId> {
    source.text.iter().flat_map(|text| text.iter()).collect()
}

fn bits(message: &[SymbolId], words: Words) -> usize {
    message.iter().map(|&id| words[id].len()).sum()
}

fn tape<'a>(source: &Source, message: &[SymbolId], words: Words) -> Tape<'a> {
    let cell = |&id: &SymbolId| Cell::pair(panes::symbol(source, id), Span::symbol(words[id], id));
    Tape::of_pairs(count(bits(message, words), "bit"), message.iter().map(cell).collect())
}

/// Codes for A, B and C, each with a remark.
fn codes<'a>(
    title: &str,
    rows: impl Iterator<Item = (Words, Span)>,
    state: PageState,
) -> Table<'a> {
    let row = |(index, (words, remark)): (usize, (Words, Span))| {
        let words = words.into_iter().zip(0..).map(|(word, id)| Span::symbol(word, id));
        Row::of(words.chain([remark])).marked(state.is_at(index))
    };
    let columns = ["A", "B", "C", ""].map(|heading| Column::text(heading, 3));
    Table::of_rows(title, columns.into(), rows.enumerate().map(row).collect())
}

struct Waste(Source);

impl Exhibit for Waste {
    fn positions(&self) -> usize {
        3
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let tried = [
            (BYTES, "a byte each, as in a text file"),
            (FIXED, "the shortest of one length"),
            (PREFIX_FREE, "shorter for the common symbol"),
        ];
        let (at, message) = (state.position().unwrap_or(0), message(&self.0));
        let size = bits(&message, tried[at].0);
        let narration = match at {
            0 => format!(
                "A text file spends a byte on each of these letters: {size} bits in all.\nA byte \
                 could tell 256 symbols apart, and this text uses only 3."
            ),
            1 => format!(
                "With 2 bits each, {size} bits will do.\nBut A comes five times and C once, and \
                 both still cost the same."
            ),
            _ => format!(
                "Give the common A a code word of 1 bit, and {size} bits will do.\nThat is the \
                 whole idea. So why not make them all short? Press → to see."
            ),
        };
        let shown = if state == PageState::Asking { 1 } else { tried.len() };
        let rows = tried[..shown].iter().map(|&(words, remark)| (words, Span::faint(remark)));
        Scene::new(codes("Three codes", rows, state).with_places_for(tried.len()), narration)
            .bottom(tape(&self.0, &message, tried[at].0))
    }
}

struct Readings(Source);

impl Exhibit for Readings {
    fn positions(&self) -> usize {
        READINGS.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let said = |reading: &[SymbolId]| self.0.show_message(reading.iter().copied());
        let row = |(index, reading): (usize, &&[SymbolId])| {
            let cut = reading.iter().map(|&id| CARELESS[id]).join(" ");
            Row::of([Span::plain(cut), Span::strong(said(reading))]).marked(state.is_at(index))
        };
        let rows = match state {
            PageState::Asking => vec![Row::of([Span::plain("0101"), Span::faint("?")])],
            _ => READINGS.iter().enumerate().map(row).collect(),
        };
        let columns = vec![Column::text("bits", 10), Column::text("they say", 0)];
        let table =
            Table { final_len: READINGS.len(), ..Table::of_rows("Received", columns, rows) };
        let narration = format!(
            "It could say {}, and each of the others is just as good.\nThe trouble is that A's \
             code word, 0, is also how C's begins.",
            said(READINGS[state.position().unwrap_or(0)])
        );
        Scene::new(table, narration)
    }
}

struct Candidates(Source);

impl Exhibit for Candidates {
    fn positions(&self) -> usize {
        CANDIDATES.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let verdict = |words: Words| {
            let words = code_words(&words);
            match clash(&words) {
                _ if state == PageState::Asking => Span::faint("?"),
                Some(clash) => Span::verdict(false, &describe_clash(&self.0, &words, clash)),
                None => Span::verdict(true, "a prefix code"),
            }
        };
        let words = CANDIDATES[state.position().unwrap_or(0)];
        let narration = match clash(&code_words(&words)) {
            Some(clash) => format!(
                "On reading {}, you could not yet tell whether the code word had ended.\nIt might \
                 be {}, or the start of {}.",
                words[clash.short],
                self.0.name(clash.short),
                self.0.name(clash.long)
            ),
            None => "No code word here begins another, so any message can be read in only one \
                     way.\nThere is an easy way to make such codes. Press → to see it."
                .into(),
        };
        let rows = CANDIDATES.into_iter().map(|words| (words, verdict(words)));
        Scene::new(codes("Four codes", rows, state), narration)
    }
}

struct Trees {
    source: Source,
    shapes: Vec<Tree>,
}

impl Trees {
    fn new() -> Result<Self> {
        let source = text(TEXT)?;
        let tree = |words: &Words| {
            tree_of_codes(&source.alphabet.weights, &code_words(words), 2, LeftBit::Zero)
                .map_err(|_| Error::new("the lesson's code is not a prefix code"))
        };
        Ok(Self { shapes: SHAPES.iter().map(tree).collect::<Result<_>>()?, source })
    }

    fn scene(
        &self,
        shape: usize,
        leaf: Option<SymbolId>,
        state: PageState,
        narration: String,
    ) -> Scene<'_> {
        let tree = &self.shapes[shape];
        let figure = ForestFigure::new(&self.source, tree, 2);
        let view = leaf.map_or(View::of(tree.root()), |leaf| View::tracing(&figure, leaf));
        let known = move |id| (state != PageState::Asking).then(|| tree.code(id));
        let columns = panes::Columns::of(&self.source);
        let table = columns.code_table(&self.source, true, 2, known, move |id| Some(id) == leaf);
        Scene::new(TreePane::new("Tree", figure, view), narration).side(table)
    }
}

struct Paths(Trees);

impl Exhibit for Paths {
    fn positions(&self) -> usize {
        self.0.source.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let leaf = state.position().unwrap_or(0);
        let narration = format!(
            "The path to {} reads {}.\nNo path goes on past a leaf, so no code word can begin \
             another. The numbers count how often the symbols at or under each node occur.",
            self.0.source.name(leaf),
            PREFIX_FREE[leaf]
        );
        self.0.scene(SHAPES.len() - 1, state.position(), state, narration)
    }
}

struct Best(Trees);

impl Exhibit for Best {
    fn positions(&self) -> usize {
        SHAPES.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let Trees { source, shapes } = &self.0;
        let shape = state.position().unwrap_or(0);
        let (tree, top) = (&shapes[shape], 2 - shape);
        let sum = (0..3).map(|id| format!("{}×{}", tree.weight(id), tree.depth(id))).join(" + ");
        let next = match shapes.iter().all(|other| tree.cost() <= other.cost()) {
            true => {
                "No tree does better here. With more symbols the tree's shape matters too, and \
                 Huffman's algorithm finds a best one for any counts."
            }
            false => "That is wasteful: the commonest symbol, A, has a longer code word.",
        };
        let narration = format!(
            "With {} next to the root, the text takes {sum} = {} bits.\n{next}",
            source.name(top),
            tree.cost()
        );
        self.0.scene(shape, state.position().map(|_| top), state, narration)
    }
}
