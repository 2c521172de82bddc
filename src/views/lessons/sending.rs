//! Sending the code: the tree as bits, the end of the message, and whether it all pays.

use super::{Exercise, Exhibit, Lesson, LessonPage, PageState, right, solved, text, wrong};
use crate::huffman::measures::{Header, padding};
use crate::huffman::{Code, Weight};
use crate::input::{Error, Origin, Reading, Result};
use crate::solution::StaticSolution;
use crate::support::text::words::{count, grouped};
use crate::views::scene::{Cell, Column, Row, Scene, Span, Table, Tape};
use crate::views::walkthrough::header::Preorder;
use crate::views::walkthrough::{Idea, panes};

pub(super) const TEXT: &str = "BANANA";

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Header,
    title: "Sending the code",
    about: "the header, padding, and when it pays",
    pages: &[
        LessonPage {
            tab: "Write",
            title: "The decoder needs the tree",
            text: [
                "So a header goes before the message. This is the tree for BANANA.",
                "Write 0 for an inner node. For a leaf, write 1 and its symbol in 8 bits.",
            ],
            question: "How many bits does this header take?",
            choices: &[
                wrong("5", "That is the nodes alone. Each leaf's symbol takes 8 more."),
                wrong("27", "That is the leaves alone. Each inner node takes a bit too."),
                right("29", "It has 5 nodes and 3 symbols: 5 + 3 × 8."),
            ],
            then: "Press ↓ to write it, node by node.",
            exhibit: || Ok(Box::new(Writing(PreorderHeader::new()?))),
        },
        LessonPage {
            tab: "Read",
            title: "Building the tree again",
            text: [
                "The decoder reads the header from the left, and fills in the tree.",
                "The message follows the header with no gap.",
            ],
            question: "Must the decoder be told where the header ends?",
            choices: &[
                wrong("yes", "Each 0 opens two places and each node fills one, so it can tell."),
                right("no", "The header ends when no place in the tree is left open."),
            ],
            then: "Press ↓ to read it, node by node.",
            exhibit: || Ok(Box::new(ReadingBack(PreorderHeader::new()?))),
        },
        LessonPage {
            tab: "The end",
            title: "A file is made of whole bytes",
            text: [
                "The header's 29 bits and the message's 9 make 38.",
                "So 2 zeros of padding fill up the last byte. A's code word is 0.",
            ],
            question: "The decoder reads to the end of the file. What does it print?",
            choices: &[
                wrong("BANANA", "It cannot tell padding from code words."),
                right("BANANAAA", "It cannot tell padding from code words."),
                wrong("an error", "The zeros are good code words, so nothing looks wrong."),
            ],
            then: "Press ↓ to see the fault, and two ways to mend it.",
            exhibit: || Ok(Box::new(Endings::new()?)),
        },
        LessonPage {
            tab: "Does it pay?",
            title: "The header has to be earned back",
            text: [
                "The header grows with each different symbol, by 10 bits.",
                "The saving grows with the length of the text.",
            ],
            question: "With its header, is THE QUICK BROWN FOX smaller than at 8 bits a symbol?",
            choices: &[
                wrong(
                    "yes",
                    "Its 19 symbols are nearly all different, so the header spells most of it.",
                ),
                right(
                    "no",
                    "Its 19 symbols are nearly all different, so the header spells most of it.",
                ),
            ],
            then: "Press ↓ to go through the texts.",
            exhibit: || Ok(Box::new(Pays::new()?)),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "A text has 6 different symbols, and Huffman's code takes 50 bits for it.",
            "The tree is sent first, with each symbol spelled in 8 bits.",
            "How many bits do the header and the message take together, before padding?",
        ],
        answer: 109.0,
        working: "6 leaves need 5 inner nodes, so the header takes 11 + 6 × 8 = 59 bits. With the \
                  message that is 109.",
        mistakes: &[
            (59.0, "That is the header alone. Add the message."),
            (98.0, "That leaves out the shape: one bit for each node."),
            (104.0, "That leaves out the inner nodes, which take a bit each."),
            (110.0, "A tree with 6 leaves has one inner node fewer than that."),
            (112.0, "That is after padding to whole bytes."),
        ],
    },
};

struct PreorderHeader {
    solution: StaticSolution,
    order: Preorder,
}

impl PreorderHeader {
    fn new() -> Result<Self> {
        let solution = solved(text(TEXT)?);
        let order = Preorder::of(&solution.figure(solution.tree()), solution.tree());
        Ok(Self {
            order: order.ok_or_else(|| Error::new("the lesson's tree is not full"))?,
            solution,
        })
    }
}

fn nodes_done(state: PageState) -> usize {
    state.position().map_or(0, |position| position + 1)
}

struct Writing(PreorderHeader);

impl Exhibit for Writing {
    fn positions(&self) -> usize {
        self.0.order.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let PreorderHeader { solution, order } = &self.0;
        order.writing(solution.figure(solution.tree()), nodes_done(state))
    }
}

struct ReadingBack(PreorderHeader);

impl Exhibit for ReadingBack {
    fn positions(&self) -> usize {
        self.0.order.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let PreorderHeader { solution, order } = &self.0;
        order.reading(solution.figure(solution.tree()), nodes_done(state))
    }
}

fn header_bits(solution: &StaticSolution) -> Weight {
    Header::Tree.bits(&solution.source.alphabet, solution.tree())
}

/// A count of up to 255 symbols.
const COUNT_BITS: Weight = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum StopRule {
    Unmarked,
    Counted,
    Marked,
}

const ENDINGS: [(StopRule, &str); 3] = [
    (StopRule::Unmarked, "nothing marks the end"),
    (StopRule::Counted, "the length is sent first"),
    (StopRule::Marked, "an end marker is coded"),
];

struct Endings {
    plain: StaticSolution,
    with_marker: StaticSolution,
}

impl Endings {
    fn new() -> Result<Self> {
        let with_marker = Origin::text(TEXT).load(&Reading { eof: true, ..Reading::default() })?;
        Ok(Self { plain: solved(text(TEXT)?), with_marker: solved(with_marker) })
    }

    fn solution(&self, ending: StopRule) -> &StaticSolution {
        if ending == StopRule::Marked { &self.with_marker } else { &self.plain }
    }

    /// The header, the message and the padding.
    fn sizes(&self, ending: StopRule) -> [Weight; 3] {
        let solution = self.solution(ending);
        let header =
            header_bits(solution) + if ending == StopRule::Counted { COUNT_BITS } else { 0 };
        [header, solution.tree().cost(), padding(header + solution.tree().cost())]
    }

    /// What follows the header, really decoded until the ending says to stop.
    fn tape(&self, ending: StopRule, state: PageState) -> Tape<'_> {
        let (source, tree) = (&self.solution(ending).source, self.solution(ending).tree());
        let mut bits = tree.encode(source.text.iter().flat_map(|text| text.iter()));
        bits.append(&(0..self.sizes(ending)[2]).map(|_| 0).collect::<Code>());
        let mut symbols = tree.decode(&bits).symbols;
        let marker = symbols.iter().position(|&id| Some(id) == source.end_marker());
        match ending {
            StopRule::Unmarked if state == PageState::Asking => symbols.clear(),
            StopRule::Unmarked => {}
            StopRule::Counted => symbols.truncate(TEXT.len()),
            StopRule::Marked => symbols.truncate(marker.map_or(0, |place| place + 1)),
        }
        let word =
            |&id: &usize| Cell::pair(Span::symbol(tree.code(id), id), panes::symbol(source, id));
        let mut cells: Vec<_> = symbols.iter().map(word).collect();
        cells.push(Cell::of(Span::faint(&bits[tree.encode(symbols).len()..])));
        Tape::of_pairs("After the header", cells)
    }
}

impl Exhibit for Endings {
    fn positions(&self) -> usize {
        ENDINGS.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let row = |(index, &(ending, name)): (usize, &(StopRule, &str))| {
            let sizes = self.sizes(ending);
            let numbers = sizes.into_iter().chain([sizes.iter().sum()]).map(Span::plain);
            Row::of([Span::plain(name)].into_iter().chain(numbers)).marked(state.is_at(index))
        };
        let shown = if state == PageState::Asking { 1 } else { ENDINGS.len() };
        let rows = ENDINGS[..shown].iter().enumerate().map(row).collect();
        let mut columns = vec![Column::text("", 24)];
        columns.extend(
            ["header", "message", "padding", "total"].map(|heading| Column::number(heading, 0)),
        );
        let table = Table::of_rows("In bits", columns, rows).with_places_for(ENDINGS.len());
        let (ending, _) = ENDINGS[state.position().unwrap_or(0)];
        let narration = match ending {
            StopRule::Unmarked => {
                "The padding is read as more symbols.\nThe decoder needs some way \
                                 to know where the message ends."
                    .into()
            }
            StopRule::Counted => format!(
                "The header says that there are {} symbols, in {COUNT_BITS} more bits.\nThe \
                 decoder stops there, and never reads the padding. A longer text needs a longer \
                 count.",
                TEXT.len()
            ),
            StopRule::Marked => {
                "One more symbol, EOF, is sent once, at the end. The decoder stops \
                               at it.\nIt takes a leaf in the tree, and some other code word gets \
                               longer to make room."
                    .into()
            }
        };
        Scene::new(table, narration).bottom(self.tape(ending, state))
    }
}

pub(super) const FOX: &str = "THE QUICK BROWN FOX";

struct Pays(Vec<(String, StaticSolution)>);

impl Pays {
    fn new() -> Result<Self> {
        let mut texts = Vec::new();
        for (words, times) in [(FOX, 1), ("ABC", 1), (TEXT, 1), (FOX, 3), (FOX, 100)] {
            let name = if times == 1 { words.into() } else { format!("the fox, {times} times") };
            texts.push((name, solved(text(&words.repeat(times))?)));
        }
        Ok(Self(texts))
    }
}

/// The header, the message, and the text at 8 bits a symbol.
fn sizes(solution: &StaticSolution) -> [Weight; 3] {
    [header_bits(solution), solution.tree().cost(), 8 * solution.source.alphabet.total()]
}

impl Exhibit for Pays {
    fn positions(&self) -> usize {
        self.0.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let row = |(index, (name, solution)): (usize, &(String, StaticSolution))| {
            let [header, message, plain] = sizes(solution);
            let pays = header + message < plain;
            let mut cells = vec![Span::plain(name), grouped(plain).into()];
            if state != PageState::Asking {
                cells.extend([header, message, header + message].map(|bits| grouped(bits).into()));
                cells.push(Span::verdict(pays, if pays { "yes" } else { "no" }));
            }
            Row::of(cells).marked(state.is_at(index))
        };
        let mut columns = vec![Column::text("text", 0)];
        columns.extend(
            ["8-bit", "header", "message", "together"].map(|heading| Column::number(heading, 0)),
        );
        columns.push(Column::text("pays?", 0));
        let table = Table::of_rows(
            "In bits, before padding",
            columns,
            self.0.iter().enumerate().map(row).collect(),
        );
        let (_, solution) = &self.0[state.position().unwrap_or(0)];
        let [header, message, plain] = sizes(solution);
        let why = match header < plain - message {
            true => "The header is paid for once, and the saving grows with every symbol.",
            false => {
                "So the result is larger than the text. Formats such as ZIP then use a code that \
                 both ends know, or store the text as it is."
            }
        };
        let what = format!(
            "The code saves {}, and a header for {} takes {header}.",
            count(plain - message, "bit"),
            count(solution.source.len(), "symbol")
        );
        Scene::new(table, format!("{what}\n{why}"))
    }
}
