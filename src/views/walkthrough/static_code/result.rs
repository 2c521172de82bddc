//! Phase 7: what was saved, how near that is to the limit, and what sending the code costs.

use std::cmp::Ordering;

use itertools::Itertools;

use super::StaticStepper;
use crate::huffman::Weight;
use crate::huffman::measures::{Header, Measures, entropy};
use crate::huffman::prefix::Kraft;
use crate::solution::{
    CostKind, Size, SizeKind, StaticSolution, Transmission, describe_kraft, explain_kraft, per,
    self_information_formula, show_bound, show_self_information,
};
use crate::support::text::words::{count, grouped, percent, rounded, rounded_unless_whole, saves};
use crate::support::text::wrap;
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, Tone};
use crate::views::walkthrough::{Idea, panes};

#[derive(Clone, Copy)]
pub(super) enum ResultPage {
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
    pub(super) pages: Vec<ResultPage>,
    meets_entropy: bool,
    sizes: Vec<Size>,
    transmissions: Vec<Transmission>,
    /// With blocks of 1, 2, 3… The last is this code.
    by_block: Vec<BlockCost>,
    single_entropy: f64,
}

/// Digits for each symbol of the input, with blocks of one size.
struct BlockCost {
    size: usize,
    bare: f64,
    /// Only for a text coded in bits.
    with_tree: Option<f64>,
}

impl BlockCost {
    fn of(solution: &StaticSolution) -> Self {
        let (source, tree) = (&solution.source, solution.tree());
        let with_tree = (solution.input.text.is_some() && tree.arity() == 2).then(|| {
            let bits = tree.cost() + Header::Tree.bits(&source.alphabet, tree);
            bits as f64 / solution.input_symbols() as f64
        });
        Self { size: solution.recipe.block, bare: solution.per_input_symbol(), with_tree }
    }
}

impl Summary {
    pub(super) fn has_header(&self) -> bool {
        !self.transmissions.is_empty()
    }

    pub(super) fn of(solution: &StaticSolution) -> Self {
        let (recipe, tree, transmissions) =
            (&solution.recipe, solution.tree(), solution.transmissions());
        let mut pages = vec![ResultPage::Sizes, ResultPage::Entropy];
        if recipe.block > 1 {
            pages.push(ResultPage::Blocks);
        }
        if !transmissions.is_empty() {
            pages.push(ResultPage::Header);
        }
        if !solution.weighted {
            pages = vec![ResultPage::Kraft(Kraft::of(tree.lengths(), tree.arity()))];
        }

        let mut by_block = Vec::new();
        for block in 1..recipe.block {
            if let Ok(smaller) = solution.with_block_size(block) {
                by_block.push(BlockCost::of(&smaller));
            }
        }
        by_block.push(BlockCost::of(solution));

        let measures = solution.measures();
        let is_exact = |id| {
            let share = (tree.arity() as Weight).checked_pow(tree.depth(id) as u32);
            share.and_then(|share| share.checked_mul(tree.weight(id))) == Some(measures.total)
        };
        Self {
            measures,
            heaviest: solution.source.alphabet.weights.iter().copied().max().unwrap_or(1),
            huffman_cost: solution.huffman_cost(),
            pages,
            meets_entropy: (0..tree.symbols()).all(is_exact),
            sizes: solution.sizes(),
            transmissions,
            by_block,
            single_entropy: entropy(solution.input_weights()) / (recipe.arity as f64).log2(),
        }
    }
}

impl StaticStepper {
    pub(super) fn result(&self, step: usize) -> Scene<'_> {
        let Some(&page) = self.summary.pages.get(step) else {
            return self.header_step(step - self.summary.pages.len());
        };
        match page {
            ResultPage::Sizes => Scene::new(self.sizes(), self.saved()).bottom(self.figures(None)),
            ResultPage::Entropy => Scene::new(self.ideal_lengths(), self.against_entropy())
                .bottom(self.figures(Some("entropy"))),
            ResultPage::Blocks => self.blocks(),
            ResultPage::Header => self.header(),
            ResultPage::Kraft(kraft) => {
                Scene::new(self.traced(None), self.kraft(kraft)).side(self.code_table(0, |_| false))
            }
        }
    }

    /// After its pages, the header is written out and read back, a node at a step.
    pub(super) fn result_steps(&self) -> usize {
        self.summary.pages.len() + self.preorder.as_ref().map_or(0, |order| 2 * (1 + order.len()))
    }

    fn header_step(&self, step: usize) -> Scene<'_> {
        let figure = self.figure(self.solution.tree());
        match &self.preorder {
            Some(order) if step <= order.len() => order.writing(figure, step),
            Some(order) => order.reading(figure, step - order.len() - 1),
            None => self.header(),
        }
    }

    pub(super) fn result_idea(&self, step: usize) -> Option<Idea> {
        match self.summary.pages.get(step) {
            Some(ResultPage::Sizes | ResultPage::Entropy | ResultPage::Blocks) => {
                Some(Idea::Entropy)
            }
            Some(ResultPage::Header) | None => Some(Idea::Header),
            Some(ResultPage::Kraft(_)) => None,
        }
    }

    fn kraft(&self, kraft: Kraft) -> String {
        let meaning = match kraft.compared_with_one {
            Ordering::Equal => "so every branch of the tree is used",
            _ => "so a branch is unused, and more code words would fit",
        };
        format!(
            "{}. Here it is {}, {meaning}.\nWithout weights there is no cost. Give a text or a \
             table as well to see one.",
            explain_kraft(self.solution.recipe.arity),
            describe_kraft(kraft)
        )
    }

    fn sizes(&self) -> Table<'_> {
        let Summary { measures, sizes, huffman_cost, .. } = &self.summary;
        let least = self.solution.cost(huffman_cost.unwrap_or(measures.cost));
        let title = match least.kind {
            CostKind::Count => "Size of the message".into(),
            CostKind::Expectation => format!("Expected length per {}", self.solution.item()),
            CostKind::WeightedSum => "Cost: the sum of weight × length".into(),
        };
        let bound = measures.entropy * least.with(measures.total).value();
        panes::size_bars(title, sizes, Some((show_bound(bound, least), bound)))
    }

    fn figures(&self, lit: Option<&str>) -> Text {
        let (solution, measures) = (&self.solution, self.summary.measures);
        let variance = rounded(measures.variance, 4);
        let lines = [
            ("average length", solution.average_in_words(measures)),
            ("entropy", solution.per_item(measures.entropy)),
            (
                "efficiency",
                format!("entropy ÷ average length = {}", percent(measures.efficiency())),
            ),
            (
                "redundancy",
                format!("average length − entropy = {}", solution.per_item(measures.redundancy())),
            ),
            ("variance", format!("{variance} (how widely the code lengths spread)")),
        ];
        panes::figures(lines, lit)
    }

    fn saved(&self) -> String {
        let Summary { sizes, measures, .. } = &self.summary;
        let (ours, usual) = (Size::ours(sizes).cost, Size::usual(sizes));
        let shortest = sizes.iter().rfind(|size| size.kind == SizeKind::Baseline).unwrap_or(usual);
        let takes = match ours.kind {
            CostKind::Count => format!("This code takes {ours}."),
            CostKind::Expectation => format!("This code takes {ours} on average."),
            CostKind::WeightedSum => format!("This code costs {ours}."),
        };
        let remark = if ours.kind == CostKind::WeightedSum {
            format!(
                "The weights sum to {}, not 1: divide by that for {}s per {}.",
                grouped(self.source().show(measures.total)),
                self.solution.unit(),
                self.solution.item()
            )
        } else if self.solution.input.end_marker().is_some() {
            "That includes the end marker, EOF. A baseline is charged for the text alone.".into()
        } else if usual.name == shortest.name {
            "That baseline is the shortest code with one length for every symbol.".into()
        } else {
            format!(
                "Against {} it {}, so always name the baseline.",
                shortest.name,
                saves(shortest.saving(ours).share())
            )
        };
        format!("{takes} Against {} it {}.\n{remark}", usual.name, usual.saving(ours))
    }

    fn ideal_lengths(&self) -> Table<'_> {
        let (source, tree) = (self.source(), self.solution.tree());
        let total = self.summary.measures.total;
        let row = move |id| {
            let weight = tree.weight(id);
            let probability = match weight as f64 / total as f64 {
                tiny if weight > 0 && tiny < 1e-4 => "<0.0001".into(),
                most if weight < total && most > 0.9999 => ">0.9999".into(),
                probability => format!("{probability:.4}"),
            };
            Row::of([
                panes::symbol(source, id),
                Span::plain(source.show(weight)),
                Span::plain(probability),
                Span::plain(show_self_information(weight, total, tree.arity())),
                Span::plain(tree.depth(id)),
            ])
        };
        let columns = vec![
            self.columns.symbol.clone(),
            self.columns.weight.clone().optional(),
            Column::number("p", 7),
            Column::number(&format!("ideal: {}", self_information_formula(tree.arity())), 0),
            Column::number("real", 0),
        ];
        let title = format!("Ideal and real lengths, in {}s", self.solution.unit());
        Table { flows: true, ..Table::new(title, columns, source.len(), row) }
    }

    fn against_entropy(&self) -> String {
        let (solution, measures) = (&self.solution, self.summary.measures);
        let floor = "The entropy is the average ideal length, and no prefix code averages less.";
        let over = match measures.redundancy() {
            ..1e-4 => "a hair".into(),
            over => count(rounded_unless_whole(over, 4), solution.unit()),
        };
        let gap = match self.summary.huffman_cost {
            Some(best) if best < measures.cost => format!(
                "This one is {over} above it. Huffman's comes closer, at a cost of {}.",
                solution.cost(best)
            ),
            _ if self.summary.meets_entropy => format!(
                "This one meets it, because every probability is a power of 1/{}.",
                solution.recipe.arity
            ),
            _ if self.source().len() == 1 => format!(
                "This one is {over} above it, as a code word needs at least one {}. No prefix \
                 code does better.",
                solution.unit()
            ),
            _ if self.source().alphabet.weights.contains(&0) => format!(
                "This one is {over} above it: lengths are whole numbers, and even a weight of 0 \
                 takes up a code word. No prefix code does better."
            ),
            _ => format!(
                "This one is {over} above it, as real lengths are whole numbers. No prefix code \
                 does better."
            ),
        };
        format!("{floor}\n{gap}")
    }

    fn blocks(&self) -> Scene<'_> {
        let Summary { by_block, single_entropy, .. } = &self.summary;
        let (unit, ours) = (self.solution.unit(), &by_block[by_block.len() - 1]);
        let longest = by_block.iter().map(|cost| cost.bare).fold(*single_entropy, f64::max);

        let mut columns =
            vec![Column::text("code", 0), Column::text(&format!("{unit}s per symbol"), 0)];
        if ours.with_tree.is_some() {
            columns.push(Column::text("with its tree", 0));
        }
        let mut rows = Vec::new();
        for cost in by_block {
            let is_ours = cost.size == ours.size;
            let (tone, bar) =
                if is_ours { (Tone::Accent, Tone::Accent) } else { (Tone::Plain, Tone::Faint) };
            let mut cells = vec![format!("blocks of {}", cost.size), rounded(cost.bare, 4)];
            cells.extend(cost.with_tree.map(|bits| rounded(bits, 4)));
            let row = Row::of(cells.into_iter().map(|cell| Span::new(cell, tone)));
            rows.push(row.bar(cost.bare / longest, bar).marked(is_ours));
        }
        let mut cells = vec!["entropy of one symbol".into(), rounded(*single_entropy, 4)];
        cells.resize(columns.len(), String::new());
        let row = Row::of(cells.into_iter().map(Span::faint));
        rows.push(row.bar(single_entropy / longest, Tone::Faint));

        let narration = format!(
            "With blocks of {}, this code takes {} on average.\n{}",
            ours.size,
            per(ours.bare, unit, "symbol"),
            self.why_blocks(ours)
        );
        Scene::new(Table::of_rows("Length for each symbol of the source", columns, rows), narration)
    }

    fn why_blocks(&self, ours: &BlockCost) -> String {
        if self.source().text.is_none() {
            return format!(
                "Plain Huffman wastes at most 1 {} a block, so at most 1/{} a symbol. As blocks \
                 grow it closes in on the entropy, if not at every step.",
                self.solution.unit(),
                ours.size
            );
        }
        let single = self.summary.by_block.iter().find(|cost| cost.size == 1);
        if single.is_some_and(|single| ours.bare >= single.bare) {
            return "That is no better than single symbols, even before the code is sent.".into();
        }
        let Some((blocks, single)) = ours.with_tree.zip(single.and_then(|cost| cost.with_tree))
        else {
            return "That leaves out the code, which must list every block. Part of any gain may \
                    only have moved into that list."
                .into();
        };
        let totals = format!(
            "With the tree it is {}, against {} for single symbols",
            rounded(blocks, 4),
            rounded(single, 4)
        );
        if blocks < single {
            format!("{totals}, so the gain is real: it is still there when the code is sent too.")
        } else {
            format!(
                "{totals}: what the message saves has only moved into the tree, which lists every \
                 block."
            )
        }
    }

    fn header(&self) -> Scene<'_> {
        let Summary { transmissions, measures, .. } = &self.summary;
        let totals = transmissions
            .iter()
            .map(|transmission| transmission.total.max(transmission.baseline.cost.amount));
        let largest = totals.max().unwrap_or(1) as f64;

        let mut columns = vec![Column::text("sent as", 0)];
        columns.extend(["header", "message", "padding", "total"].map(|n| Column::number(n, 0)));
        columns.push(Column::text("pays?", 0));
        // Each baseline stands under the transmissions that are measured against it.
        let mut rows = Vec::new();
        for group in transmissions.chunk_by(|a, b| a.baseline.name == b.baseline.name) {
            for transmission in group {
                let pays = transmission.saving().is_gain();
                let numbers =
                    [transmission.header, measures.cost, transmission.padding, transmission.total];
                let mut cells = vec![Span::plain(transmission.name)];
                cells.extend(numbers.map(|bits| Span::plain(grouped(bits))));
                cells.push(Span::verdict(pays, if pays { "yes" } else { "no" }));
                let tone = if pays { Tone::Good } else { Tone::Bad };
                rows.push(Row::of(cells).bar(transmission.total as f64 / largest, tone));
            }
            let Size { name, cost, .. } = &group[0].baseline;
            let cells = [&format!("against {name}"), "", "", "", &cost.number(), ""];
            rows.push(Row::of(cells.map(Span::faint)).bar(cost.value() / largest, Tone::Faint));
        }
        let table = Table::of_rows("With the code sent too, in bits", columns, rows);

        let mut counted = transmissions
            .iter()
            .map(|transmission| (transmission.name, transmission.format.to_owned()))
            .collect_vec();
        counted.push(("padding", "fills the last byte".into()));
        for line in wrap(self.solution.ending_in_words(), 60) {
            counted.push(("", line));
        }
        let counted = Text { title: "What is counted".into(), ..panes::figures(counted, None) };
        Scene::new(table, self.whether_it_pays(&transmissions[0])).bottom(counted)
    }

    fn whether_it_pays(&self, transmission: &Transmission) -> String {
        let (saving, baseline) = (transmission.saving(), &transmission.baseline);
        let verdict = if saving.is_gain() {
            format!("It still pays: against {} it {saving}.", baseline.name)
        } else {
            let outlook = if self.summary.measures.cost < baseline.cost.amount {
                "A longer message would spread the header thinner."
            } else {
                "It would not pay even with no header."
            };
            format!("It does not pay: against {} it {saving}. {outlook}", baseline.name)
        };
        format!(
            "The decoder needs the code too. With the {}, that makes {}.\n{verdict}",
            transmission.name,
            count(transmission.total, "bit")
        )
    }
}
