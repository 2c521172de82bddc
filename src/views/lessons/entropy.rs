//! Entropy: the ideal length of a code word, and how near to it whole bits can come.

use super::{
    Control, Exercise, Exhibit, Lesson, LessonPage, PageState, lettered, right, solved, wrong,
};
use crate::huffman::measures::Measures;
use crate::huffman::{Notation, Scale, Weight};
use crate::input::Result;
use crate::solution::StaticSolution;
use crate::support::text::words::{count, rounded, significant};
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, Tone};
use crate::views::walkthrough::{Idea, panes};

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Entropy,
    title: "Entropy",
    about: "the limit, and how near Huffman comes to it",
    pages: &[
        LessonPage {
            tab: "Surprise",
            title: "A rare symbol tells you more",
            text: [
                "The toss of a coin, with probability 1/2, is 1 bit of surprise.",
                "Each time the probability is halved, the surprise grows by 1 bit.",
            ],
            question: "How much surprise is a symbol of probability 1/8?",
            choices: &[
                wrong("1/8 of a bit", "A rarer symbol is more of a surprise, not less."),
                right("3 bits", "It is three halvings. In general the surprise is log2(1/p)."),
                wrong("8 bits", "Count the halvings: 1/2, 1/4, 1/8."),
            ],
            then: "Press ↓ to go through the probabilities.",
            exhibit: || Ok(Box::new(Surprise)),
        },
        LessonPage {
            tab: "Lengths",
            title: "Ideal and real lengths",
            text: [
                "Ideally a code word is as long as its symbol's surprise, log2(1/p).",
                "The average ideal length is the entropy H. The average real length is L.",
            ],
            question: "For these probabilities, how does Huffman's L compare with H?",
            choices: &[
                wrong("L is less", "No prefix code averages less than the entropy."),
                right("they are equal", "Every ideal length here is a whole number."),
                wrong("L is more", "Often it is, but every ideal length here is a whole number."),
            ],
            then: "Choose a symbol with ↑ ↓, and press + or - to change its probability.",
            exhibit: || Ok(Box::new(Lengths::of(vec![8, 4, 2, 2]))),
        },
        LessonPage {
            tab: "The bound",
            title: "Round each ideal length up",
            text: [
                "A code word has whole bits, so try rounding every ideal length up.",
                "A prefix code has those lengths, since the sum of 2^-length is at most 1.",
            ],
            question: "With two or more symbols in use, how far above H can Huffman's L be?",
            choices: &[
                wrong(
                    "any amount",
                    "Rounding up adds less than 1 bit to each, and Huffman does no worse.",
                ),
                right(
                    "less than 1 bit",
                    "Rounding up adds less than that, and Huffman does no worse.",
                ),
                wrong("0.1 bit at most", "It is often that close, but not always."),
            ],
            then: "So H ≤ L < H + 1. Press ↓ to try it on some sources.",
            exhibit: || Ok(Box::new(Bound(SOURCES.map(percentages).into()))),
        },
        LessonPage {
            tab: "99%",
            title: "A symbol that is almost certain",
            text: [
                "There are two symbols, and A has probability 99%.",
                "Its surprise is only 0.0145 bits.",
            ],
            question: "How long is A's code word in a Huffman code?",
            choices: &[
                wrong("0 bits", "An empty code word would begin every other."),
                wrong("0.0145 bits", "That is the ideal, but a code word has whole bits."),
                right("1 bit", "No code word is shorter, however common its symbol."),
            ],
            then: "Press ↓ to make A more and more certain.",
            exhibit: || Ok(Box::new(Lopsided::new()?)),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "Four symbols have probabilities 1/2, 1/4, 1/8 and 1/8.",
            "Someone gives each of them a code word of 2 bits.",
            "What is the redundancy L − H of that code, in bits per symbol?",
        ],
        answer: 0.25,
        working: "H = 1/2 × 1 + 1/4 × 2 + 1/8 × 3 + 1/8 × 3 = 1.75, and L − H = 2 − 1.75 = 0.25.",
        mistakes: &[
            (1.75, "That is the entropy H. How far above it is L?"),
            (2.0, "That is the average length L. Take the entropy from it."),
            (0.0, "That holds for Huffman's code, but this one spends 2 bits on every symbol."),
            (0.875, "That is the efficiency H ÷ L. The redundancy is their difference."),
            (0.125, "That is 1 − H ÷ L, which some books use. Here it is L − H, in bits."),
        ],
    },
};

fn surprise(weight: Weight, total: Weight) -> f64 {
    (total as f64 / weight as f64).log2()
}

fn figure(value: f64) -> String {
    rounded(value, 3)
}

fn hidden_while_asking(state: PageState, span: Span) -> Span {
    if state == PageState::Asking { Span::faint("?") } else { span }
}

fn percentages(weights: &[Weight]) -> StaticSolution {
    solved(lettered(weights, Scale { one: 100, notation: Notation::Percent(0) }))
}

/// Each is so many chances in so many.
const CHANCES: [(Weight, Weight); 6] = [(1, 1), (9, 10), (1, 2), (1, 3), (1, 8), (1, 1024)];

struct Surprise;

impl Exhibit for Surprise {
    fn positions(&self) -> usize {
        CHANCES.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let shown = |(weight, one)| Scale { one, notation: Notation::Fraction }.show(weight);
        let most = surprise(CHANCES[5].0, CHANCES[5].1);
        let row = |(index, chance): (usize, (Weight, Weight))| {
            let bits = surprise(chance.0, chance.1);
            let cells =
                [Span::plain(shown(chance)), hidden_while_asking(state, figure(bits).into())];
            let share = if state == PageState::Asking { 0.0 } else { bits / most };
            Row::of(cells).bar(share, Tone::Symbol(0)).marked(state.is_at(index))
        };
        let columns = vec![Column::text("probability", 0), Column::number("bits", 5)];
        let table =
            Table::of_rows("Surprise", columns, CHANCES.into_iter().enumerate().map(row).collect());
        let (weight, total) = CHANCES[state.position().unwrap_or(0)];
        let bits = surprise(weight, total);
        let why = match (weight, total) {
            _ if weight == total => "What is certain tells you nothing.".into(),
            (1, 2) => "That is one toss of a coin.".into(),
            (1, _) if total.is_power_of_two() => {
                format!("It is as unlikely as {bits} heads in a row.")
            }
            _ if bits < 1.0 => {
                "It is what you expected, so it tells you less than a coin does.".into()
            }
            _ => "It lies between two halvings, so the surprise is not a whole number.".into(),
        };
        let what = format!(
            "With p = {}, log2(1/p) = {}.",
            shown((weight, total)),
            count(figure(bits), "bit")
        );
        Scene::new(table, format!("{what}\n{why}"))
    }
}

/// Each symbol's probability, its ideal length, perhaps that rounded up, and its real length.
fn lengths_table<'a>(
    solution: &StaticSolution,
    state: PageState,
    marked: Option<usize>,
    rounds_up: bool,
) -> Table<'a> {
    let (source, tree) = (&solution.source, solution.tree());
    let total = source.alphabet.total();
    let row = |id| {
        let ideal = surprise(tree.weight(id), total);
        let mut cells = vec![
            panes::symbol(source, id),
            source.show(tree.weight(id)).into(),
            figure(ideal).into(),
        ];
        if rounds_up {
            cells.push(Span::plain(rounded_up(tree.weight(id), total)));
        }
        cells.push(hidden_while_asking(state, Span::strong(tree.depth(id))));
        Row::of(cells)
            .bar(tree.weight(id) as f64 / total as f64, Tone::Symbol(id))
            .marked(marked == Some(id))
    };
    let mut columns =
        vec![Column::text("symbol", 0), Column::number("p", 6), Column::number("ideal", 5)];
    if rounds_up {
        columns.push(Column::number("rounded up", 0));
    }
    columns.push(Column::number("Huffman", 0));
    Table::of_rows("Lengths in bits", columns, (0..source.len()).map(row).collect())
}

/// In whole numbers, so that an ideal length of exactly 2 never becomes 3.
fn rounded_up(weight: Weight, total: Weight) -> u32 {
    total.div_ceil(weight).next_power_of_two().ilog2()
}

fn figures(state: PageState, named: &[(&str, String)]) -> Text {
    let mut line = Vec::new();
    for (name, value) in named {
        line.extend([
            Span::faint(format!("{name} ")),
            hidden_while_asking(state, Span::strong(value)),
            "    ".into(),
        ]);
    }
    Text::new("Bits per symbol", [line])
}

struct Lengths(StaticSolution);

impl Lengths {
    fn of(weights: Vec<Weight>) -> Self {
        let scale = Scale { one: weights.iter().sum(), notation: Notation::Fraction };
        Self(solved(lettered(&weights, scale)))
    }
}

impl Exhibit for Lengths {
    fn positions(&self) -> usize {
        self.0.source.len()
    }

    fn control(&self) -> Option<Control> {
        Some(Control::Weights)
    }

    fn adjust(&mut self, symbol: usize, by: isize) {
        let mut weights = self.0.source.alphabet.weights.clone();
        weights[symbol] = weights[symbol].saturating_add_signed(by as i128).clamp(1, 200);
        *self = Self::of(weights);
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let Measures { total, average, entropy, .. } = self.0.measures();
        let tree = self.0.tree();
        let is_ideal = |id| tree.weight(id) << tree.depth(id) == total;
        let narration = match (0..tree.symbols()).all(is_ideal) {
            true => "Every probability is a power of 1/2, so every length is ideal, and L = \
                     H.\nThat is the only way for them to be equal. Press + or - to upset it."
                .into(),
            false => format!(
                "Not every ideal length is whole, so L is above H, here by {}. That is the \
                 redundancy.\nSome code words are shorter than ideal and some longer, but the \
                 average is longer.",
                significant(average - entropy, 2)
            ),
        };
        // A gap that is too small for the usual places must not read as 0.
        let gap = match average - entropy {
            gap @ 1e-12..0.1 => significant(gap, 2),
            gap => figure(gap),
        };
        let named = [
            ("entropy H", figure(entropy)),
            ("average length L", figure(average)),
            ("redundancy L − H", gap),
        ];
        Scene::new(lengths_table(&self.0, state, state.position(), false), narration)
            .bottom(figures(state, &named))
    }
}

const SOURCES: [&[Weight]; 4] =
    [&[40, 30, 20, 10], &[25, 25, 25, 25], &[49, 24, 15, 12], &[97, 1, 1, 1]];

struct Bound(Vec<StaticSolution>);

impl Exhibit for Bound {
    fn positions(&self) -> usize {
        self.0.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let solution = &self.0[state.position().unwrap_or(0)];
        let Measures { total, average, entropy, .. } = solution.measures();
        let weights = solution.source.alphabet.weights.iter();
        let rounded_cost: Weight =
            weights.map(|&weight| weight * Weight::from(rounded_up(weight, total))).sum();
        let rounded_average = rounded_cost as f64 / total as f64;
        let named = [
            ("H", entropy),
            ("Huffman's L", average),
            ("rounded up", rounded_average),
            ("H + 1", entropy + 1.0),
        ]
        .map(|(name, value)| (name, figure(value)));
        let why = match rounded_cost - solution.tree().cost() {
            0 => "Nothing had to be rounded, so both meet the entropy.",
            _ => {
                "Rounding up leaves branches unused. Huffman's code is the best prefix code, so it \
                 can only be shorter."
            }
        };
        let [h, l, up, limit] = named.each_ref().map(|(_, value)| value);
        // The last name is the answer to the question.
        let shown = if state == PageState::Asking { &named[..3] } else { &named };
        Scene::new(
            lengths_table(solution, state, None, true),
            format!("{h} ≤ {l} ≤ {up} < {limit}.\n{why}"),
        )
        .bottom(figures(state, shown))
    }
}

const PERCENT_OF_A: [Weight; 4] = [50, 75, 90, 99];
const BLOCK: usize = 4;

/// For each probability of A: the code for single symbols, and for blocks.
struct Lopsided(Vec<[Measures; 2]>);

impl Lopsided {
    fn new() -> Result<Self> {
        let measured = |percent| {
            let single = percentages(&[percent, 100 - percent]);
            Ok([single.measures(), solved(single.source.in_blocks(BLOCK)?).measures()])
        };
        Ok(Self(PERCENT_OF_A.into_iter().map(measured).collect::<Result<_>>()?))
    }
}

impl Exhibit for Lopsided {
    fn positions(&self) -> usize {
        self.0.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let in_blocks = |blocks: &Measures| figure(blocks.average / BLOCK as f64);
        let row = |(index, [single, blocks]): (usize, &[Measures; 2])| {
            let [real, blocked] = [figure(single.average), in_blocks(blocks)]
                .map(|bits| hidden_while_asking(state, bits.into()));
            Row::of([
                format!("{}%", PERCENT_OF_A[index]).into(),
                figure(single.entropy).into(),
                real,
                blocked,
            ])
            .marked(state.is_at(index))
        };
        let blocks = format!("in blocks of {BLOCK}");
        let columns = ["p of A", "entropy H", "Huffman's L", &blocks]
            .map(|heading| Column::number(heading, 0));
        let table = Table::of_rows(
            "Bits per symbol",
            columns.into(),
            self.0.iter().enumerate().map(row).collect(),
        );
        let [single, blocks] = &self.0[state.position().unwrap_or(0)];
        let narration = match single.average - single.entropy {
            ..1e-9 => "Two equally likely symbols are worth a whole bit each, so nothing is \
                       wasted."
                .into(),
            wasted => format!(
                "A whole bit is spent on {} bits of news, so {} is wasted.\nOne code word for a \
                 block of {BLOCK} independent symbols shares the rounding among them: {} bits \
                 each.",
                figure(single.entropy),
                figure(wasted),
                in_blocks(blocks)
            ),
        };
        Scene::new(table, narration)
    }
}
