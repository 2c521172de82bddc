//! Phase 7: what was saved, how near that is to the limit, and what sending the code costs.

use super::StaticStepper;
use crate::huffman::measures::{Measures, saving};
use crate::huffman::prefix::Kraft;
use crate::huffman::{Weight, build};
use crate::scene::{Column, Line, Row, Scene, Span, Table, Text, Tone};
use crate::solution::{Parcel, Recipe, Size, SizeKind, StaticSolution, describe_kraft};
use crate::text::words::{count, grouped, percent, rounded, saves};
use crate::walkthrough::panes;

#[derive(Clone, Copy)]
pub(super) enum Page {
    Sizes,
    Entropy,
    Blocks,
    Header,
    /// All that can be said of a code that came with no weights.
    Kraft(Kraft),
}

/// The figures that take a pass over the whole alphabet.
pub(super) struct Summary {
    pub(super) measures: Measures,
    pub(super) heaviest: Weight,
    pub(super) huffman_cost: Option<Weight>,
    pub(super) pages: Vec<Page>,
    meets_entropy: bool,
    sizes: Vec<Size>,
    parcels: Vec<Parcel>,
    /// Digits for each input symbol, with blocks of 1, 2, 3…
    by_block: Vec<f64>,
    single_entropy: f64,
}

impl Summary {
    pub(super) fn of(solution: &StaticSolution) -> Self {
        let (recipe, tree, parcels) = (&solution.recipe, solution.tree(), solution.parcels());
        let pages = match solution.weighted {
            true => [
                Some(Page::Sizes),
                Some(Page::Entropy),
                (recipe.block > 1).then_some(Page::Blocks),
                parcels.first().map(|_| Page::Header),
            ]
            .into_iter()
            .flatten()
            .collect(),
            false => vec![Page::Kraft(Kraft::of(tree.lengths(), tree.arity()))],
        };
        let smaller = |block| {
            StaticSolution::new(
                solution.input.clone(),
                true,
                &Recipe { block, given: None, ..recipe.clone() },
            )
        };
        let mut by_block: Vec<_> = (1..recipe.block)
            .map_while(|block| Some(smaller(block).ok()?.per_input_symbol()))
            .collect();
        by_block.push(solution.per_input_symbol());
        let measures = solution.measures();
        let is_exact = |id| {
            (tree.arity() as Weight)
                .checked_pow(tree.depth(id) as u32)
                .and_then(|share| share.checked_mul(tree.weight(id)))
                == Some(measures.total)
        };
        let single =
            || Measures::of(&build(&solution.input.alphabet, recipe.convention, recipe.arity).tree);
        Self {
            measures,
            heaviest: solution.source.alphabet.weights.iter().copied().max().unwrap_or(1),
            huffman_cost: solution.huffman_cost(),
            pages,
            meets_entropy: (0..tree.symbols()).all(is_exact),
            sizes: solution.sizes(),
            parcels,
            by_block,
            single_entropy: if recipe.block > 1 { single().entropy } else { measures.entropy },
        }
    }
}

impl StaticStepper {
    pub(super) fn result(&self, step: usize) -> Scene<'_> {
        let sizes = || {
            let title = if self.source().alphabet.scale.is_counts() {
                "Size of the message"
            } else {
                "Cost: the sum of weight × length"
            };
            panes::size_bars(title.into(), self.solution.unit(), &self.summary.sizes)
        };
        match self.summary.pages[step] {
            Page::Sizes => Scene::new(sizes(), self.saved()).bottom(self.figures(None)),
            Page::Entropy => {
                Scene::new(sizes(), self.against_entropy()).bottom(self.figures(Some(1)))
            }
            Page::Blocks => self.blocks(),
            Page::Header => self.header(),
            Page::Kraft(kraft) => {
                let sum = describe_kraft(kraft);
                let full = if sum == "1" {
                    "every branch of the tree is used"
                } else {
                    "a branch is unused, so there is room for more code words"
                };
                let narration = format!(
                    "The Kraft sum of these lengths is {sum}: {full}.\nWithout weights there is \
                     no cost to work out. Give a text or a table as well to see one."
                );
                Scene::new(self.traced(None), narration).side(self.code_table(0, |_| false))
            }
        }
    }

    fn figures(&self, lit: Option<usize>) -> Text {
        let Measures { total, cost, average, entropy, variance } = self.summary.measures;
        let (scale, each) = (
            self.source().alphabet.scale,
            format!("{}s per {}", self.solution.unit(), self.solution.item()),
        );
        let lines = [
            (
                "average length",
                format!(
                    "{} ÷ {} = {} {each}",
                    grouped(scale.show_cost(cost)),
                    grouped(scale.show_cost(total)),
                    rounded(average, 4)
                ),
            ),
            ("entropy", format!("{} {each}", rounded(entropy, 4))),
            (
                "efficiency",
                format!(
                    "entropy ÷ average length = {}",
                    percent(self.summary.measures.efficiency())
                ),
            ),
            ("variance", format!("{} (how widely the code lengths spread)", rounded(variance, 4))),
        ];
        let line = |(index, (name, value)): (usize, (&str, String))| -> Line {
            let tone = if Some(index) == lit { Tone::Accent } else { Tone::Plain };
            vec![Span::faint(format!("{name:16}")), Span::new(value, tone)]
        };
        Text::new("Figures", lines.into_iter().enumerate().map(line))
    }

    fn saved(&self) -> String {
        let sizes = &self.summary.sizes;
        let ours = self.source().alphabet.scale.value(self.summary.measures.cost);
        let usual = Size::usual(sizes);
        let shortest = sizes.iter().rfind(|size| size.kind == SizeKind::Baseline).unwrap_or(usual);
        let against = |size: &Size| {
            format!("against {} ({}) it {}", size.name, size.shown, saves(saving(ours, size.value)))
        };
        let cost = count(
            self.source().alphabet.scale.show_cost(self.summary.measures.cost),
            self.solution.unit(),
        );
        match usual.name == shortest.name {
            true => format!(
                "This code takes {cost}: {}.\nThat is the shortest code with one length for every \
                 symbol.",
                against(usual)
            ),
            false => format!(
                "This code takes {cost}: {}.\nBut {}, so always name the baseline.",
                against(usual),
                against(shortest)
            ),
        }
    }

    fn against_entropy(&self) -> String {
        let Measures { average, entropy, cost, .. } = self.summary.measures;
        let (unit, item) = (self.solution.unit(), self.solution.item());
        let floor = format!(
            "No prefix code for these {item}s can average less than the entropy, {} {unit}s.",
            rounded(entropy, 4)
        );
        let over =
            if average - entropy < 1e-4 { "a hair".into() } else { rounded(average - entropy, 4) };
        let gap = match self.summary.huffman_cost {
            Some(best) if best < cost => format!(
                "This one is {over} above it. Huffman's comes closer, at a cost of {}.",
                grouped(self.source().alphabet.scale.show_cost(best))
            ),
            _ if self.summary.meets_entropy => {
                format!(
                    "This one meets it, because every probability is a power of 1/{}.",
                    self.solution.recipe.arity
                )
            }
            _ if self.source().len() == 1 => format!(
                "This one is {over} above it, as a code word needs at least one {unit}. No prefix \
                 code does better."
            ),
            _ if self.source().alphabet.weights.contains(&0) => format!(
                "This one is {over} above it: lengths are whole numbers, and even a weight of 0 \
                 takes up a code word. No prefix code does better."
            ),
            _ => format!(
                "This one is {over} above it, as lengths are whole numbers. No prefix code does \
                 better."
            ),
        };
        format!("{floor}\n{gap}")
    }

    fn blocks(&self) -> Scene<'_> {
        let Summary { by_block, single_entropy, .. } = &self.summary;
        let (unit, size) = (self.solution.unit(), self.solution.recipe.block);
        let longest = by_block.iter().copied().fold(*single_entropy, f64::max);
        let row = |name: String, value: f64, tone| {
            Row::of([Span::new(name, tone), Span::new(rounded(value, 4), tone)])
                .bar(value / longest, if tone == Tone::Plain { Tone::Faint } else { tone })
        };
        let block_row = |(index, &value): (usize, &f64)| match index + 1 == by_block.len() {
            true => row(format!("blocks of {size}"), value, Tone::Accent).marked(true),
            false => row(format!("blocks of {}", index + 1), value, Tone::Plain),
        };
        let rows = by_block.iter().enumerate().map(block_row).chain([row(
            "entropy of one symbol".into(),
            *single_entropy,
            Tone::Faint,
        )]);
        let columns =
            vec![Column::text("code", 0), Column::text(&format!("{unit}s per symbol"), 0)];
        let why = match self.source().text {
            Some(_) => "Blocks also catch which symbols go together, so they can beat the entropy \
                        of single symbols. The price is a larger table."
                .into(),
            None => format!(
                "Plain Huffman wastes at most 1 {unit} a block, so at most 1/{size} a symbol. As \
                 blocks grow it closes in on the entropy, if not at every step."
            ),
        };
        let narration = format!(
            "With blocks of {size}, each symbol costs {} {unit}s.\n{why}",
            rounded(by_block[by_block.len() - 1], 4)
        );
        Scene::new(
            Table::of_rows("Length for each symbol of the source", columns, rows.collect()),
            narration,
        )
    }

    fn header(&self) -> Scene<'_> {
        let Summary { parcels, sizes, measures, .. } = &self.summary;
        let baseline = Size::usual(sizes);
        let largest =
            parcels.iter().map(|parcel| parcel.total as f64).fold(baseline.value, f64::max);
        let row = |parcel: &Parcel| {
            let pays = (parcel.total as f64) < baseline.value;
            let numbers = [parcel.header, measures.cost, parcel.padding, parcel.total]
                .map(|bits| Span::plain(grouped(bits)));
            let verdict = Span::verdict(pays, if pays { "yes" } else { "no" });
            Row::of([Span::plain(parcel.name)].into_iter().chain(numbers).chain([verdict]))
                .bar(parcel.total as f64 / largest, if pays { Tone::Good } else { Tone::Bad })
        };
        let plain = Row::of(
            [&baseline.name, "0", &baseline.shown, "", &baseline.shown, ""].map(Span::faint),
        )
        .bar(baseline.value / largest, Tone::Faint);
        let numbers =
            ["header", "message", "padding", "total"].map(|heading| Column::number(heading, 0));
        let columns = [Column::text("sent as", 0)]
            .into_iter()
            .chain(numbers)
            .chain([Column::text("pays?", 0)])
            .collect();
        let table = Table::of_rows(
            "With the code sent too, in bits",
            columns,
            parcels.iter().map(row).chain([plain]).collect(),
        );

        let (first, name) = (&parcels[0], &baseline.name);
        let verdict = match saving(first.total as f64, baseline.value) {
            saved if saved > 0.0 => format!("it still pays, and {} against {name}", saves(saved)),
            _ => format!(
                "it does not pay: {name} takes {}. A longer text would spread the header thinner",
                baseline.shown
            ),
        };
        let narration = format!(
            "The decoder needs the code as well as the message.\nWith the {} that makes {}, so \
             {verdict}.",
            first.name,
            count(first.total, "bit")
        );
        let formats = parcels
            .iter()
            .map(|parcel| (parcel.name, parcel.format))
            .chain([("padding", "fills the last byte")]);
        let lines = formats
            .map(|(name, format)| vec![Span::faint(format!("{name:14}")), Span::plain(format)]);
        Scene::new(table, narration).bottom(Text::new("What is counted", lines))
    }
}
