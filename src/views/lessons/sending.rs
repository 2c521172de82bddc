//! Sending the code: the tree as bits, the end of the message, and whether it is all worth it.

use super::{
    Exercise, Exhibit, Lesson, LessonPage, PageState, fixed_with, number_columns, right, solved,
    text, wrong,
};
use crate::huffman::measures::{Header, padding};
use crate::huffman::{Code, Weight};
use crate::input::{Error, Origin, Reading, Result};
use crate::solution::StaticSolution;
use crate::support::text::words::{count, grouped, rounded};
use crate::views::scene::{Cell, Column, Row, Scene, Span, Tape};
use crate::views::walkthrough::header::{Direction, Preorder};
use crate::views::walkthrough::{Idea, panes};

pub(super) const TEXT: &str = "BANANA";

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Header,
    title: "Sending the code",
    about: "the header, padding, and when compression is worth it",
    pages: &[
        LessonPage {
            tab: "Write",
            title: "The decoder needs the tree",
            text: &[
                "The sender writes the tree in a header, before the message. Go through the",
                "nodes in preorder: a node, then its left subtree, then its right subtree.",
                "For an internal node, write 0.",
                "For a leaf, write 1 and then the 8-bit ASCII code of its symbol.",
            ],
            question: "This is the tree for BANANA. How many bits does its header take?",
            choices: &[
                wrong("5", "That counts only the nodes. Each symbol takes 8 more bits."),
                wrong("27", "That counts only the leaves. Each internal node takes 1 bit too."),
                right("29", "The tree has 5 nodes and 3 symbols: 5 + 3 × 8."),
            ],
            then: "Press ↓ to write it, node by node.",
            exhibit: || preorder_header(Direction::Writing),
        },
        LessonPage {
            tab: "Read",
            title: "Building the tree again",
            text: &[
                "The decoder reads the header from the left, and builds the tree.",
                "Each node fills one open place, and an internal node opens two new places.",
                "The message follows the header with no gap.",
            ],
            question: "Must the decoder be told where the header ends?",
            choices: &[
                wrong("yes", "The header ends when no place in the tree is still open."),
                right("no", "The header ends when no place in the tree is still open."),
            ],
            then: "Press ↓ to read it, node by node.",
            exhibit: || preorder_header(Direction::Reading),
        },
        LessonPage {
            tab: "Padding",
            title: "A file is made of whole bytes",
            text: &[
                "The header takes 29 bits and the message takes 9, which makes 38.",
                "So 2 zeros are added to fill the last byte. They are called padding.",
                "But 0 is also the code word of A.",
            ],
            question: "The decoder reads to the end of the file. What does it print?",
            choices: &[
                wrong("BANANA", "It cannot tell padding from code words."),
                right("BANANAAA", "It cannot tell padding from code words."),
                wrong("an error", "The zeros are valid code words, so nothing looks wrong."),
            ],
            then: "Press ↓ to see the problem, and two ways to fix it.",
            exhibit: || fixed_with(ENDINGS.len(), Endings::new()?, Endings::scene),
        },
        LessonPage {
            tab: "Worth it?",
            title: "The header can take more bits than the code saves",
            text: &[
                "A full tree with n leaves has n − 1 internal nodes. So the header for n",
                "distinct symbols takes 10n − 1 bits, however long the text is.",
                "The compression ratio is the original size ÷ the compressed size.",
                "Compression is worth it if the ratio, with the header, is more than 1.",
            ],
            question: "With its header, is THE QUICK BROWN FOX smaller than in 8-bit ASCII?",
            choices: &[
                wrong("yes", "It has 16 distinct symbols, so the header alone takes 159 bits."),
                right("no", "It has 16 distinct symbols, so the header alone takes 159 bits."),
            ],
            then: "Press ↓ to go through the texts.",
            exhibit: worth_it,
        },
    ],
    exercise: Exercise {
        prompt: &[
            "A text has 6 distinct symbols, and its Huffman code takes 50 bits.",
            "The tree is sent first: 1 bit for each node, and 8 bits for each symbol.",
            "How many bits do the header and the message take together, before padding?",
        ],
        answer: 109.0,
        working: "6 leaves need 5 internal nodes, so the header takes 11 + 6 × 8 = 59 bits. With \
                  the message, that makes 109.",
        mistakes: &[
            (59.0, "That is only the header. Add the message."),
            (98.0, "That leaves out the shape of the tree: 1 bit for each node."),
            (104.0, "That leaves out the internal nodes, which take 1 bit each."),
            (110.0, "A full tree with 6 leaves has 5 internal nodes, not 6."),
            (112.0, "That is the size after padding to whole bytes."),
        ],
    },
};

fn preorder_header(direction: Direction) -> Result<Box<dyn Exhibit>> {
    let solution = solved(text(TEXT)?);
    let order = Preorder::of(&solution.source, solution.tree());
    let order = order.ok_or_else(|| Error::new("the lesson's tree is not full"))?;
    fixed_with(order.len(), (solution, order, direction), |(solution, order, direction), state| {
        order.scene(solution.figure(solution.tree()), *direction, state.steps_taken())
    })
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
    (StopRule::Marked, "an end marker is sent"),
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

    fn scene(&self, state: PageState) -> Scene<'_> {
        let row = |&(ending, name): &(StopRule, &str)| {
            let sizes = self.sizes(ending);
            let numbers = sizes.into_iter().chain([sizes.iter().sum()]).map(Span::plain);
            Row::of([Span::plain(name)].into_iter().chain(numbers))
        };
        let rows = ENDINGS.iter().map(row);
        let mut columns = vec![Column::text("", 24)];
        columns.extend(number_columns(&["header", "message", "padding", "total"]));
        let table = state.table_in_part(1, "In bits", columns, rows);
        let (ending, _) = ENDINGS[state.shown()];
        let narration = match ending {
            StopRule::Unmarked => "The padding is decoded as more symbols.\n\
                 The decoder needs a way to know where the message ends."
                .into(),
            StopRule::Counted => format!(
                "The header uses {COUNT_BITS} more bits to say that the text has {} \
                 characters.\nThe decoder stops after that many, and never reads the padding.",
                TEXT.len()
            ),
            StopRule::Marked => {
                "An extra symbol, EOF (end of file), is sent last. The decoder stops at it.\n\
                 EOF needs its own leaf, so another code word becomes longer."
                    .into()
            }
        };
        Scene::new(table, narration).bottom(self.tape(ending, state))
    }
}

pub(super) const FOX: &str = "THE QUICK BROWN FOX";

fn worth_it() -> Result<Box<dyn Exhibit>> {
    let mut texts = Vec::new();
    for (words, times) in [(FOX, 1), ("ABC", 1), (TEXT, 1), (FOX, 3), (FOX, 100)] {
        let name = if times == 1 { words.into() } else { format!("the fox text, {times} times") };
        texts.push((name, solved(text(&words.repeat(times))?)));
    }
    fixed_with(texts.len(), texts, |texts, state| ratios(texts, state))
}

/// The header, the message, and the text at 8 bits a symbol.
fn sizes(solution: &StaticSolution) -> [Weight; 3] {
    [header_bits(solution), solution.tree().cost(), 8 * solution.source.alphabet.total()]
}

fn ratios(texts: &[(String, StaticSolution)], state: PageState) -> Scene<'static> {
    let row = |(name, solution): &(String, StaticSolution)| {
        let [header, message, plain] = sizes(solution);
        let ratio = plain as f64 / (header + message) as f64;
        let mut cells = vec![Span::plain(name), grouped(plain).into()];
        if state != PageState::Asking {
            cells.extend([header, message, header + message].map(|bits| grouped(bits).into()));
            cells.push(Span::verdict(ratio > 1.0, &format!("{}:1", rounded(ratio, 2))));
        }
        Row::of(cells)
    };
    let mut columns = vec![Column::text("text", 0)];
    columns.extend(number_columns(&["ASCII", "header", "message", "total"]));
    columns.push(Column::text("ratio", 0));
    let table = state.table("In bits, before padding", columns, texts.iter().map(row));
    let (_, solution) = &texts[state.shown()];
    let [header, message, plain] = sizes(solution);
    let why = if header + message < plain {
        "The header is sent only once, so a longer text gains more."
    } else {
        "So the result is larger than the text. In this case, ZIP uses a code that both ends \
         already know, or stores the text unchanged."
    };
    let what = format!(
        "The code saves {}, and the header for {} takes {header}.",
        count(plain - message, "bit"),
        count(solution.source.len(), "distinct symbol")
    );
    Scene::new(table, format!("{what}\n{why}"))
}
