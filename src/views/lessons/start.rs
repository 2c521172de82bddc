//! "Start here": from a fixed-length code to an optimal tree, on one small text.

use itertools::Itertools;

use super::{
    Exercise, Lesson, LessonPage, PageState, code_words, fixed_with, right, text, tree, wrong,
};
use crate::huffman::prefix::clash;
use crate::huffman::{SymbolId, Tree};
use crate::input::{Result, Source};
use crate::solution::{ForestFigure, describe_clash};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::views::scene::{Cell, Column, Row, Scene, Span, Tape, TreePane};
use crate::views::walkthrough::{Idea, panes};

/// The walkthrough that follows the lesson builds this text's tree. Its first merged node goes back
/// into the queue behind two leaves, which is the step that students most often forget.
pub(crate) const TEXT: &str = "BETWEEN";

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::PrefixCodes,
    title: "Start here",
    about: "codes, prefix codes and trees",
    pages: &[
        LessonPage {
            tab: "Codes",
            title: "Fixed-length and variable-length codes",
            text: &[
                "The text BETWEEN has 7 characters, and 5 distinct symbols: B, E, T, W and N.",
                "A code gives each symbol a code word: the bits that stand for that symbol.",
                "In a fixed-length code, all the code words have equal length.",
                "In a variable-length code, a frequent symbol can have a shorter code word.",
            ],
            question: "In a fixed-length code for 5 symbols, how short can the code words be?",
            choices: &[
                wrong("2 bits", "2 bits give only 4 different code words: 00, 01, 10 and 11."),
                right("3 bits", "2 bits give only 4 different code words, and 3 bits give 8."),
                wrong("5 bits", "That is more than we need: 3 bits give 8 different code words."),
            ],
            then: "Press ↓ to try each code on the text.",
            exhibit: || fixed_with(THREE_CODES.len(), text(TEXT)?, three_codes),
        },
        LessonPage {
            tab: "Decoding",
            title: "Code words cannot all be short",
            text: &[
                "Suppose that we choose very short code words: B = 0, E = 1 and T = 01.",
                "The code words are sent one after another, with no gaps between them.",
                "The receiver must decode the bits: turn them back into symbols.",
            ],
            question: "You receive 0101. What was the message?",
            choices: &[
                wrong("BEBE", "That is possible, but TT gives the same bits."),
                wrong("TT", "That is possible, but BEBE gives the same bits."),
                right("we cannot tell", "Four different messages give these bits."),
            ],
            then: "Press ↓ to see each possible message.",
            exhibit: || fixed_with(READINGS.len(), text(TEXT)?, readings),
        },
        LessonPage {
            tab: "Prefixes",
            title: "Prefix codes (also called prefix-free codes)",
            text: &[
                "A prefix is the first part of a code word: 1 and 10 are prefixes of 101.",
                "In a prefix code, no code word is a prefix of another code word.",
                "So the decoder always knows where one code word ends and the next starts.",
            ],
            question: "Which row is a prefix code?",
            choices: &[
                wrong("the first", "In that row, 0 is a prefix of 01."),
                wrong("the second", "In that row, 10 is a prefix of 101."),
                right("the third", "None of 0, 10 and 11 is a prefix of another."),
                wrong("the last", "In that row, 1 is a prefix of 11."),
            ],
            then: "Press ↓ to go through the rows.",
            exhibit: || fixed_with(CANDIDATES.len(), text(TEXT)?, candidates),
        },
        LessonPage {
            tab: "Trees",
            title: "A tree gives a prefix code",
            text: &[
                "The node at the top of a tree is its root. A node with branches below it",
                "is an internal node. A node with no branches is a leaf, and holds a symbol.",
                "The code word of a symbol is the path from the root down to its leaf.",
                "No path goes through a leaf, so no code word is a prefix of another.",
            ],
            question: "What is the code word of W?",
            choices: &[
                wrong("011", "That is the path read upwards. Start at the root."),
                wrong("0", "That is only the last branch. Start at the root."),
                right("110", "To reach W from the root, go right (1), right (1), left (0)."),
            ],
            then: "Press ↓ to follow each path.",
            exhibit: || fixed_with(HUFFMAN.len(), Trees::new()?, Trees::paths),
        },
        LessonPage {
            tab: "Best",
            title: "Some trees are better than others",
            text: &[
                "The number on a leaf is its frequency: how often the symbol occurs.",
                "To count the bits of the message, add frequency × code length for each leaf.",
                "This total is the weighted path length. An optimal tree makes it smallest.",
                "Huffman's algorithm builds an optimal tree for any frequencies.",
            ],
            question: "One leaf has a code word of only 1 bit. Which symbol should be there?",
            choices: &[
                wrong("B", "B occurs only once, so the short code word would be used only once."),
                right("E", "E is the most frequent, so the short code word is used most often."),
                wrong("it does not matter", "A short code word saves bits each time it is used."),
            ],
            then: "Press ↓ to try each symbol there.",
            exhibit: || fixed_with(HUFFMAN.len(), Trees::new()?, Trees::best),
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
            (9.0, "That counts each code word once, but A occurs twice."),
            (5.0, "That is the number of characters. Add up the bits of their code words."),
            (40.0, "That is its size in 8-bit ASCII. Use the code that is given."),
        ],
    },
};

// Code words are listed in the order B, E, T, W, N.
const ASCII: &[&str] = &["01000010", "01000101", "01010100", "01010111", "01001110"];
const FIXED: &[&str] = &["000", "001", "010", "011", "100"];
pub(super) const HUFFMAN: &[&str] = &["100", "0", "101", "110", "111"];
pub(super) const THREE_CODES: [(&str, &[&str]); 3] =
    [("8-bit ASCII", ASCII), ("fixed-length", FIXED), ("variable-length", HUFFMAN)];
const AMBIGUOUS: &[&str] = &["0", "1", "01"];
pub(super) const CANDIDATES: [&[&str]; 4] =
    [AMBIGUOUS, &["0", "10", "101"], &["10", "0", "11"], &["1", "11", "00"]];
/// The messages that give 0101 in the ambiguous code.
pub(super) const READINGS: [&[SymbolId]; 4] = [&[0, 1, 0, 1], &[2, 2], &[0, 1, 2], &[2, 0, 1]];
const MOST_FREQUENT: SymbolId = 1;

/// For a table of codes: one for each of the first few symbols, and one for a remark.
fn code_columns(source: &Source, symbols: usize) -> Vec<Column> {
    let headings = (0..symbols).map(|id| source.name(id)).chain([String::new()]);
    headings.map(|heading| Column::text(&heading, 3)).collect()
}

fn code_row(words: &[&str], remark: Span) -> Row {
    Row::of(words.iter().zip(0..).map(|(word, id)| Span::symbol(word, id)).chain([remark]))
}

fn three_codes(source: &Source, state: PageState) -> Scene<'_> {
    let (_, words) = THREE_CODES[state.shown()];
    let message = source.text.iter().flat_map(|text| text.iter()).collect_vec();
    let size = count(message.iter().map(|&id| words[id].len()).sum::<usize>(), "bit");
    let narration = match state.shown() {
        0 => format!(
            "In 8-bit ASCII, as in a text file, the message takes {size}.\n8 bits give 256 \
             different code words, but this text needs only 5."
        ),
        1 => format!(
            "With 3 bits for each character, the message takes {size}.\nE occurs three times \
             and B only once, but their code words have equal length."
        ),
        _ => format!(
            "Give the frequent E a code word of 1 bit, and the message takes {size}.\nThis is \
             the idea of Huffman coding. But can every code word be short?"
        ),
    };
    let rows = THREE_CODES.iter().map(|(name, words)| code_row(words, Span::faint(name)));
    let table = state.table_in_part(1, "Three codes", code_columns(source, words.len()), rows);
    let cell = |&id: &SymbolId| Cell::pair(panes::symbol(source, id), Span::symbol(words[id], id));
    let tape = Tape::of_pairs(format!("The message: {size}"), message.iter().map(cell).collect());
    Scene::new(table, narration).bottom(tape)
}

fn readings(source: &Source, state: PageState) -> Scene<'_> {
    let message = |reading: &[SymbolId]| source.show_message(reading.iter().copied());
    let row = |reading: &&[SymbolId]| {
        let gap = if state == PageState::Asking { "" } else { " " };
        let bits = reading.iter().map(|&id| AMBIGUOUS[id]).join(gap);
        Row::of([Span::plain(bits), state.hide(Span::strong(message(reading)))])
    };
    let columns = vec![Column::text("bits", 10), Column::text("message", 0)];
    let table = state.table_in_part(1, "Received", columns, READINGS.iter().map(row));
    let narration = format!(
        "The message could be {}, or any of the other three.\nThe problem is that 0, the code \
         word of B, is also the first part of 01, the code word of T.",
        message(READINGS[state.shown()])
    );
    Scene::new(table, narration)
}

fn candidates(source: &Source, state: PageState) -> Scene<'_> {
    let verdict = |words: &[&str]| {
        let words = code_words(words);
        state.hide(match clash(&words) {
            Some(clash) => Span::verdict(false, &describe_clash(source, &words, clash)),
            None => Span::verdict(true, "a prefix code"),
        })
    };
    let words = CANDIDATES[state.shown()];
    let narration = match clash(&code_words(words)) {
        Some(clash) => format!(
            "After reading {}, the decoder cannot yet tell whether the code word has ended.\n\
             It could be {}, or the first part of {}.",
            words[clash.short],
            source.name(clash.short),
            source.name(clash.long)
        ),
        None => "No code word is a prefix of another, so bits can be decoded in only one \
                 way.\nThere is an easy way to make such codes. Press → to see it."
            .into(),
    };
    let rows = CANDIDATES.iter().map(|words| code_row(words, verdict(words)));
    Scene::new(state.table("Four codes", code_columns(source, words.len()), rows), narration)
}

struct Trees {
    source: Source,
    /// One shape, with each symbol in turn on the leaf next to the root.
    with_on_top: Vec<Tree>,
}

impl Trees {
    fn new() -> Result<Self> {
        let source = text(TEXT)?;
        let with_on_top = |symbol| {
            let mut words = code_words(HUFFMAN);
            words.swap(symbol, MOST_FREQUENT);
            tree(&source, &words)
        };
        Ok(Self { with_on_top: (0..source.len()).map(with_on_top).collect::<Result<_>>()?, source })
    }

    /// The tree with `top` next to the root. The path to the symbol being tried is lit.
    fn scene(
        &self,
        top: SymbolId,
        weighted: bool,
        state: PageState,
        narration: String,
    ) -> Scene<'_> {
        let (tree, leaf) = (&self.with_on_top[top], state.position());
        let figure = ForestFigure { weighted, ..ForestFigure::new(&self.source, tree, 2) };
        let view = leaf.map_or(View::of(tree.root()), |leaf| View::tracing(&figure, leaf));
        let word = move |id| (weighted || state != PageState::Asking).then(|| tree.code(id));
        let columns = panes::Columns::of(&self.source);
        let table = columns.code_table(&self.source, weighted, 3, word, move |id| Some(id) == leaf);
        Scene::new(TreePane::new("Tree", figure, view), narration).side(table)
    }

    fn paths(&self, state: PageState) -> Scene<'_> {
        let (name, word) = (self.source.name(state.shown()), HUFFMAN[state.shown()]);
        let turns = word.chars().map(|bit| if bit == '0' { "left" } else { "right" }).join(", ");
        let narration = format!(
            "To reach {name} from the root, go {turns}. So its code word is {word}.\nIts code \
             length is {}, which is also the depth of its leaf.",
            word.len()
        );
        self.scene(MOST_FREQUENT, false, state, narration)
    }

    fn best(&self, state: PageState) -> Scene<'_> {
        let (top, tree) = (state.shown(), &self.with_on_top[state.shown()]);
        let term = |id| format!("{}×{}", tree.weight(id), tree.depth(id));
        let remark = if top == MOST_FREQUENT {
            "This tree is optimal: no prefix code takes fewer bits for this text."
        } else {
            "This is not optimal, because the most frequent symbol has a long code word."
        };
        let narration = format!(
            "With {} there, the message takes {} = {} bits.\n{remark}",
            self.source.name(top),
            (0..tree.symbols()).map(term).join(" + "),
            tree.cost()
        );
        self.scene(top, true, state, narration)
    }
}
