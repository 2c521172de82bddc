//! Phase 7: what was saved, how near that is to the limit, and what sending the code costs.

use std::cmp::Ordering;

use itertools::Itertools;

use super::StaticStepper;
use crate::huffman::Weight;
use crate::huffman::measures::{Header, Measures, entropy};
use crate::huffman::prefix::Kraft;
use crate::solution::{
    CostKind, Size, StaticSolution, Transmission, describe_kraft, entropy_sum, explain_kraft, per,
    self_information_formula, show_self_information,
};
use crate::support::text::words::{count, grouped, percent, rounded};
use crate::support::text::wrap;
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, Tone};
use crate::views::walkthrough::header::{Direction, Preorder};
use crate::views::walkthrough::{Idea, panes};

/// Of the sum that gives the entropy.
const MOST_TERMS: usize = 6;
/// The room beside the name of a figure, at 80 columns.
const FIGURE_COLUMNS: usize = 54;

const BELOW_THE_ENTROPY: &str = "The entropy of one symbol is a lower bound only for a code that \
    encodes one symbol at a time. In this text, neighbouring symbols depend on each other, which \
    their single frequencies do not show. A code for blocks can use that. It still cannot go \
    below the entropy of the blocks.";

#[derive(Clone, Copy)]
enum ResultPage {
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
    pages: Vec<ResultPage>,
    meets_entropy: bool,
    sizes: Vec<Size>,
    /// As it is shown, and as a number.
    entropy_bound: (String, f64),
    entropy_sum: String,
    transmissions: Vec<Transmission>,
    /// For a code that can be sent as its tree.
    preorder: Option<Preorder>,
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
    pub(super) fn of(solution: &StaticSolution) -> Self {
        let (recipe, tree, transmissions) =
            (&solution.recipe, solution.tree(), solution.transmissions());
        let mut pages = vec![ResultPage::Sizes, ResultPage::Entropy];
        if recipe.block > 1 {
            pages.push(ResultPage::Blocks);
        }
        let mut preorder = None;
        if !transmissions.is_empty() {
            pages.push(ResultPage::Header);
            preorder = Preorder::of(&solution.source, tree);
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
            sizes: solution.compared_sizes(),
            entropy_bound: solution.entropy_bound(),
            entropy_sum: entropy_sum(&solution.source, recipe.arity, MOST_TERMS),
            transmissions,
            preorder,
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
            ResultPage::Sizes => Scene::new(self.sizes(), self.saved()).bottom(self.figures()),
            ResultPage::Entropy => {
                Scene::new(self.self_information(), self.compared_with_entropy())
                    .bottom(self.entropy_figures())
            }
            ResultPage::Blocks => self.blocks(),
            ResultPage::Header => self.header(),
            ResultPage::Kraft(kraft) => {
                Scene::new(self.traced(None), self.kraft(kraft)).side(self.code_table(|_| false))
            }
        }
    }

    /// After its pages, the header is written out and read back, a node at a step.
    pub(super) fn result_steps(&self) -> usize {
        let Summary { pages, preorder, .. } = &self.summary;
        pages.len() + preorder.as_ref().map_or(0, |order| 2 * (1 + order.len()))
    }

    fn header_step(&self, step: usize) -> Scene<'_> {
        let figure = self.figure(self.solution.tree());
        match &self.summary.preorder {
            Some(order) if step <= order.len() => order.scene(figure, Direction::Writing, step),
            Some(order) => order.scene(figure, Direction::Reading, step - order.len() - 1),
            None => self.header(),
        }
    }

    pub(super) fn result_idea(&self, step: usize) -> Option<Idea> {
        match self.summary.pages.get(step) {
            Some(ResultPage::Kraft(_)) => None,
            Some(ResultPage::Header) | None => Some(Idea::Header),
            Some(_) => Some(Idea::Entropy),
        }
    }

    fn kraft(&self, kraft: Kraft) -> String {
        let meaning = match kraft.compared_with_one {
            Ordering::Equal => "so every branch of the tree is used",
            _ => "so a branch is unused, and more code words would fit",
        };
        format!(
            "{}. Here it is {}, {meaning}.\nTo see the size of a message, also give a text or a \
             table of weights.",
            explain_kraft(self.solution.recipe.arity),
            describe_kraft(kraft)
        )
    }

    fn sizes(&self) -> Table<'_> {
        let Summary { sizes, entropy_bound, .. } = &self.summary;
        let ours = Size::ours(sizes).cost;
        let title = match ours.kind {
            CostKind::Count => "Size of the message".into(),
            _ => format!("Average length per {}", ours.item()),
        };
        panes::size_bars(title, sizes, Some(entropy_bound.clone()))
    }

    fn figures(&self) -> Text {
        let (solution, measures) = (&self.solution, self.summary.measures);
        let [shortest, longest] = [solution.tree().shortest(), solution.tree().longest()]
            .map(|length| count(length, solution.unit()));
        let lines = [
            ("average code length", solution.average_in_words(measures)),
            ("entropy", solution.per_item(measures.entropy)),
            ("code lengths", format!("shortest {shortest}, longest {longest}")),
            ("variance", format!("{} (of the code lengths)", rounded(measures.variance, 4))),
        ];
        panes::figures(lines, None)
    }

    fn entropy_figures(&self) -> Text {
        let (solution, measures) = (&self.solution, self.summary.measures);
        let lines = [
            ("entropy H", self.summary.entropy_sum.clone()),
            ("average length L", solution.average_in_words(measures)),
            ("efficiency", format!("H ÷ L = {}", percent(measures.efficiency()))),
            ("redundancy", format!("L − H = {}", solution.per_item(measures.redundancy()))),
        ];
        panes::figures(lines, Some("entropy H"))
    }

    fn saved(&self) -> String {
        let Summary { sizes, measures, .. } = &self.summary;
        let (ours, usual) = (Size::ours(sizes).cost, Size::usual(sizes));
        let total = self.solution.cost(measures.cost);
        let takes = match total.kind {
            CostKind::Count if self.solution.input.end_marker().is_some() => {
                format!("The message takes {ours} with its end marker. The baselines have none.")
            }
            CostKind::Count => {
                format!("The message takes {ours}, which is the weighted path length.")
            }
            CostKind::Expectation => format!("This code takes {ours} on average."),
            CostKind::WeightedSum => {
                format!("The weighted path length is {total}, or {ours} on average.")
            }
        };
        format!("{takes}\nCompared with {} it {}.", usual.in_sentence(), usual.saving(ours))
    }

    fn self_information(&self) -> Table<'_> {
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
            Column::number(&self_information_formula(tree.arity()), 0),
            Column::number("code length", 0),
        ];
        let title = "Probability, self-information and code length";
        Table { flows: true, ..Table::new(title, columns, source.len(), row) }
    }

    fn compared_with_entropy(&self) -> String {
        let (solution, measures) = (&self.solution, self.summary.measures);
        let (unit, arity) = (solution.unit(), solution.recipe.arity);
        let gap = match self.summary.huffman_cost {
            Some(best) if best < measures.cost => {
                "Huffman's code comes closer than this one".into()
            }
            _ if self.summary.meets_entropy => {
                format!("Here L = H, because every probability is a power of 1/{arity}")
            }
            _ if self.source().len() == 1 => {
                format!("Here L > H, because a code word needs at least one {unit}")
            }
            _ if self.source().alphabet.weights.contains(&0) => {
                "Here L > H, partly because a weight of 0 also needs a code word".into()
            }
            _ => format!("Here L > H, because a code word must have a whole number of {unit}s"),
        };
        format!(
            "The entropy H = Σ p × {} is the weighted average of the self-information. No prefix \
             code for these {}s has L < H.\n{gap}.",
            self_information_formula(arity),
            solution.item()
        )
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
            let tone = if cost.size == ours.size { Tone::Accent } else { Tone::Plain };
            let mut cells = vec![format!("blocks of {}", cost.size), rounded(cost.bare, 4)];
            cells.extend(cost.with_tree.map(|bits| rounded(bits, 4)));
            rows.push(panes::bar_row(cells, cost.bare / longest, tone));
        }
        let mut cells = vec!["entropy of one symbol".into(), rounded(*single_entropy, 4)];
        cells.resize(columns.len(), String::new());
        rows.push(panes::bar_row(cells, single_entropy / longest, Tone::Faint));

        let narration = format!(
            "With blocks of {}, this code takes {} on average.\n{}",
            ours.size,
            per(ours.bare, unit, "symbol"),
            self.why_blocks(ours)
        );
        let scene =
            Scene::new(Table::of_rows("Average length per symbol", columns, rows), narration);
        if self.source().text.is_none() || ours.bare >= *single_entropy {
            return scene;
        }
        scene.bottom(Text::plain("Why is it below the entropy?", [BELOW_THE_ENTROPY]))
    }

    fn why_blocks(&self, ours: &BlockCost) -> String {
        if self.source().text.is_none() {
            return format!(
                "Huffman is at most 1 {} per block above the entropy, so at most 1/{} per symbol. \
                 Longer blocks approach the entropy, but not at every step.",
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
            return "That does not include the code, which must list every block. The list may \
                    take as much as the blocks save."
                .into();
        };
        let totals = format!(
            "With the tree it takes {}, compared with {} for single symbols",
            rounded(blocks, 4),
            rounded(single, 4)
        );
        if blocks < single {
            format!("{totals}. So blocks are smaller even when the code is sent too.")
        } else {
            format!("{totals}. The tree lists every block, and that uses up the whole saving.")
        }
    }

    fn header(&self) -> Scene<'_> {
        let Summary { transmissions, measures, .. } = &self.summary;
        let longer = |sent: &Transmission| sent.total.max(sent.baseline.cost.amount);
        let largest = transmissions.iter().map(longer).max().unwrap_or(1) as f64;

        let mut columns =
            Column::name_and_numbers("sent as", &["header", "message", "padding", "total"]);
        columns.push(Column::text("smaller?", 0));
        // Each baseline stands under the transmissions that are measured against it.
        let mut rows = Vec::new();
        for group in transmissions.chunk_by(|a, b| a.baseline.name == b.baseline.name) {
            for transmission in group {
                let is_smaller = transmission.saving().is_gain();
                let numbers =
                    [transmission.header, measures.cost, transmission.padding, transmission.total];
                let mut cells = vec![Span::plain(transmission.name)];
                cells.extend(numbers.map(|bits| Span::plain(grouped(bits))));
                cells.push(Span::verdict(is_smaller, if is_smaller { "yes" } else { "no" }));
                let tone = if is_smaller { Tone::Good } else { Tone::Bad };
                rows.push(Row::of(cells).bar(transmission.total as f64 / largest, tone));
            }
            let Size { name, cost, .. } = &group[0].baseline;
            let cells = [name, "", "", "", &cost.number(), ""];
            rows.push(panes::bar_row(cells, cost.value() / largest, Tone::Faint));
        }
        let table = Table::of_rows("Size with the code included, in bits", columns, rows);

        let ending = wrap(self.solution.ending_in_words(), FIGURE_COLUMNS);
        let mut counted =
            transmissions.iter().map(|sent| (sent.name, sent.format.to_owned())).collect_vec();
        counted.push(("padding", "fills the last byte".into()));
        counted.extend(ending.into_iter().map(|line| ("", line)));
        let counted = Text { title: "What is counted".into(), ..panes::figures(counted, None) };
        Scene::new(table, self.with_header(&transmissions[0])).bottom(counted)
    }

    fn with_header(&self, transmission: &Transmission) -> String {
        let (saving, baseline) = (transmission.saving(), &transmission.baseline);
        let outlook = if saving.is_gain() {
            ""
        } else if self.summary.measures.cost < baseline.cost.amount {
            " The header is worth it only for a longer message."
        } else {
            " It is not smaller even with no header."
        };
        let verdict = format!("Compared with {} it {saving}.{outlook}", baseline.in_sentence());
        format!(
            "The decoder needs the code too. With the {}, that makes {}.\n{verdict}",
            transmission.name,
            count(transmission.total, "bit")
        )
    }
}
