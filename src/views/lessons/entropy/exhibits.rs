//! The tables of the lesson on entropy.

use std::cmp::Ordering;

use itertools::Itertools;

use crate::huffman::measures::{Measures, entropy, self_information};
use crate::huffman::prefix::Kraft;
use crate::huffman::{Notation, Scale, SymbolId, Weight};
use crate::input::Result;
use crate::solution::{StaticSolution, describe_kraft};
use crate::support::text::words::{count, rounded, significant};
use crate::views::lessons::{
    Control, Exhibit, PageState, fixed_with, lettered, number_columns, solved,
};
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, Tone};
use crate::views::walkthrough::panes;

/// 1/2, 1/4, 1/8 and 1/8.
pub(in crate::views::lessons) const HALVING: [Weight; 4] = [8, 4, 2, 2];
/// In percent. Both bounds are first shown on the first of these.
pub(in crate::views::lessons) const SOURCES: [[Weight; 4]; 4] =
    [[40, 30, 20, 10], [25, 25, 25, 25], [49, 24, 15, 12], [97, 1, 1, 1]];

/// log2(1/p) rounded up. It is found in whole numbers, so that exactly 2 never becomes 3.
pub(in crate::views::lessons) fn rounded_up(weight: Weight, total: Weight) -> usize {
    total.div_ceil(weight).next_power_of_two().ilog2() as usize
}

fn figure(value: f64) -> String {
    rounded(value, 3)
}

fn percentages(weights: &[Weight]) -> StaticSolution {
    solved(lettered(weights, Scale { one: 100, notation: Notation::Percent(0) }))
}

/// Each as a numerator and a denominator.
pub(super) const PROBABILITIES: [(Weight, Weight); 6] =
    [(1, 1), (9, 10), (1, 2), (1, 3), (1, 8), (1, 1024)];

pub(super) fn self_information_table(state: PageState) -> Scene<'static> {
    let shown =
        PROBABILITIES.map(|(weight, one)| Scale { one, notation: Notation::Fraction }.show(weight));
    let bits = PROBABILITIES.map(|(weight, total)| self_information(weight, total, 2));
    let row = |index: usize| {
        let share =
            if state == PageState::Asking { 0.0 } else { bits[index] / bits[bits.len() - 1] };
        Row::of([Span::plain(&shown[index]), state.hide(figure(bits[index]))])
            .bar(share, Tone::Symbol(0))
    };
    let columns = vec![Column::text("p", 0), Column::number("log2(1/p)", 0)];
    let table = state.table("Self-information, in bits", columns, (0..bits.len()).map(row));

    let (p, bits) = (&shown[state.shown()], bits[state.shown()]);
    let why = match PROBABILITIES[state.shown()] {
        (1, 1) => "A symbol that is certain tells you nothing new.".into(),
        (1, 2) => "It is as unlikely as heads in one toss of a coin.".into(),
        (1, total) if total.is_power_of_two() => {
            format!("It is as unlikely as {bits} heads in {bits} tosses of a coin.")
        }
        _ if bits < 1.0 => "You expected this symbol, so it tells you very little.".into(),
        _ => "This p is not a power of 1/2, so the result is not a whole number.".into(),
    };
    let narration = format!("With p = {p}, log2(1/p) = {}.\n{why}", count(figure(bits), "bit"));
    Scene::new(table, narration)
}

/// Each symbol's probability and self-information, then one more column, then its code length.
fn symbol_table<'a>(
    solution: &StaticSolution,
    state: PageState,
    heading: &str,
    cell: impl Fn(SymbolId) -> Span,
) -> Table<'a> {
    let (source, tree) = (&solution.source, solution.tree());
    let row = |id| {
        Row::of([
            panes::symbol(source, id),
            source.show(tree.weight(id)).into(),
            figure(self_information(tree.weight(id), source.alphabet.total(), 2)).into(),
            cell(id),
            state.hide(Span::strong(tree.depth(id))),
        ])
    };
    let mut columns = vec![Column::text("symbol", 0)];
    columns.extend(number_columns(&["p", "log2(1/p)", heading, "Huffman's code length"]));
    Table::of_rows("In bits", columns, (0..source.len()).map(row).collect())
}

/// How far the student can raise a weight.
const HEAVIEST: Weight = 200;

pub(super) struct WeightedAverage(StaticSolution);

impl WeightedAverage {
    pub(super) fn of(weights: &[Weight]) -> Self {
        let scale = Scale { one: weights.iter().sum(), notation: Notation::Fraction };
        Self(solved(lettered(weights, scale)))
    }
}

impl Exhibit for WeightedAverage {
    fn positions(&self) -> usize {
        self.0.source.len()
    }

    fn control(&self) -> Option<Control> {
        Some(Control::Weights)
    }

    fn adjust(&mut self, symbol: usize, by: isize) {
        let mut weights = self.0.source.alphabet.weights.clone();
        weights[symbol] = weights[symbol].saturating_add_signed(by as i128).clamp(1, HEAVIEST);
        *self = Self::of(&weights);
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let Measures { total, average, entropy, .. } = self.0.measures();
        let (source, tree) = (&self.0.source, self.0.tree());
        let bits = |id| self_information(tree.weight(id), total, 2);
        let term = |id| state.hide(figure(tree.weight(id) as f64 / total as f64 * bits(id)));
        let mut table = symbol_table(&self.0, state, "p × log2(1/p)", term);
        if let Some(symbol) = state.position() {
            table = table.marking(symbol);
        }

        let sum = |value: &dyn Fn(SymbolId) -> f64, result| {
            let term = |id| format!("{} × {}", source.show(tree.weight(id)), figure(value(id)));
            format!("{} = {}", (0..source.len()).map(term).join(" + "), figure(result))
        };
        let is_exact = (0..source.len()).all(|id| tree.weight(id) << tree.depth(id) == total);
        // To figures and not places, so that a small difference does not read as 0.
        let redundancy = if is_exact { "0".into() } else { significant(average - entropy, 2) };
        let lines = [
            ("H = ", sum(&bits, entropy)),
            ("L = ", sum(&|id| tree.depth(id) as f64, average)),
            ("L − H = ", redundancy),
        ];
        let lines = lines.map(|(name, value)| vec![Span::strong(name), state.hide(value)]);
        let narration = if is_exact {
            "Every code length equals the self-information, so L = H.\nPress + or - to change the \
             probability of this symbol."
        } else {
            "A code word must have a whole number of bits, and now some log2(1/p) is not whole.\n\
             L is above H. The next pages show that it can never be below."
        };
        Scene::new(table, narration).bottom(Text::new("Bits per symbol", lines))
    }
}

/// Code lengths for the first source. Huffman's come first.
pub(in crate::views::lessons) const CODE_LENGTHS: [[usize; 4]; 5] =
    [[1, 2, 3, 3], [2, 2, 2, 2], [3, 3, 2, 1], [2, 2, 3, 3], [1, 2, 2, 2]];

fn average(weights: &[Weight], lengths: &[usize]) -> f64 {
    let bits: Weight = weights.iter().zip(lengths).map(|(w, &length)| w * length as Weight).sum();
    bits as f64 / weights.iter().sum::<Weight>() as f64
}

pub(super) fn lower_bound(state: PageState) -> Scene<'static> {
    let (weights, h) = (&SOURCES[0], entropy(&SOURCES[0]));
    let row = |lengths: &[usize; 4]| {
        let (kraft, l) = (Kraft::of(lengths, 2), average(weights, lengths));
        let cells = [
            lengths.iter().join(" "),
            figure(l),
            figure(h - l),
            describe_kraft(kraft),
            figure(kraft.value.log2()),
        ];
        Row::of(cells.map(Span::from))
    };
    let mut columns = vec![Column::text("code lengths", 0)];
    columns.extend(number_columns(&["L", "H − L", "Kraft sum", "log2(Kraft sum)"]));
    let title = format!("For p = {}%, where H = {}", weights.iter().join("%, "), figure(h));

    let lengths = &CODE_LENGTHS[state.shown()];
    let (kraft, l) = (Kraft::of(lengths, 2), average(weights, lengths));
    let meaning = match kraft.compared_with_one {
        Ordering::Greater => {
            "L is below H, but the Kraft sum is more than 1. No prefix code has these lengths."
        }
        _ => "A prefix code has these lengths, and its L is above H.",
    };
    let (gap, bound) = (figure(h - l), figure(kraft.value.log2()));
    let narration = format!("H − L = {gap}, which is at most log2(Σ q) = {bound}.\n{meaning}");
    Scene::new(state.table(&title, columns, CODE_LENGTHS.iter().map(row)), narration)
}

pub(super) fn upper_bound(state: PageState) -> Scene<'static> {
    let weights = SOURCES[state.shown()];
    let solution = percentages(&weights);
    let measures = solution.measures();
    let lengths = weights.map(|weight| rounded_up(weight, measures.total));
    let (h, limit) = (figure(measures.entropy), figure(measures.entropy + 1.0));
    let (l, up) = (figure(measures.average), figure(average(&weights, &lengths)));
    let remark = if h == up {
        "Nothing had to be rounded, so both codes reach the entropy.".into()
    } else {
        let sum = describe_kraft(Kraft::of(&lengths, 2));
        format!("The rounded lengths have the Kraft sum {sum}, so a prefix code has them.")
    };
    let narration = format!("{h} ≤ {l} ≤ {up} < {limit}.\n{remark}");

    let mut line = Vec::new();
    let named = [
        ("H", h.into()),
        ("Huffman's L", state.hide(l)),
        ("rounded-up L", up.into()),
        ("H + 1", limit.into()),
    ];
    for (name, value) in named {
        line.extend([Span::faint(format!("{name} = ")), value, "    ".into()]);
    }
    let table = symbol_table(&solution, state, "rounded up", |id| Span::plain(lengths[id]));
    Scene::new(table, narration).bottom(Text::new("Bits per symbol", [line]))
}

const PERCENT_OF_A: [Weight; 4] = [50, 75, 90, 99];
pub(in crate::views::lessons) const BLOCK: usize = 4;

/// For each probability of A: the code for single symbols, and for blocks.
type BlockMeasures = [Measures; 2];

pub(super) fn blocks() -> Result<Box<dyn Exhibit>> {
    let mut measures = Vec::new();
    for percent in PERCENT_OF_A {
        let single = percentages(&[percent, 100 - percent]);
        measures.push([single.measures(), solved(single.source.in_blocks(BLOCK)?).measures()]);
    }
    fixed_with(measures.len(), measures, |measures, state| block_table(measures, state))
}

fn block_table(measures: &[BlockMeasures], state: PageState) -> Scene<'static> {
    let per_symbol = |blocks: &Measures| blocks.average / BLOCK as f64;
    let row = |([single, blocks], percent): (&BlockMeasures, Weight)| {
        Row::of([
            format!("{percent}%").into(),
            figure(single.entropy).into(),
            figure(single.average).into(),
            state.hide(figure(per_symbol(blocks))),
        ])
    };
    let in_blocks = format!("blocks of {BLOCK}");
    let columns = number_columns(&["p of A", "entropy H", "single symbols", &in_blocks]);
    let rows = measures.iter().zip(PERCENT_OF_A).map(row);
    let [single, blocks] = &measures[state.shown()];
    let narration = match single.redundancy() {
        ..1e-9 => "Two equally probable symbols need 1 bit each, so nothing is wasted.".into(),
        wasted => format!(
            "One symbol at a time, the code wastes {} bits per symbol.\nIn blocks of {BLOCK} \
             it wastes {}, which is less than 1/{BLOCK}.",
            figure(wasted),
            figure(per_symbol(blocks) - single.entropy)
        ),
    };
    Scene::new(state.table("Bits per symbol, for two symbols A and B", columns, rows), narration)
}
