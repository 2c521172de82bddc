//! Phase 1: a cursor moves through the text while the table fills.

use itertools::Itertools;

use super::StaticStepper;
use crate::huffman::{Symbol, SymbolId, Weight};
use crate::input::Message;
use crate::support::text::words::{count, grouped};
use crate::views::scene::{Anchor, Cell, Flow, Pane, Passage, Row, Scene, Span, Table, Tape, Tone};
use crate::views::walkthrough::panes;

const ALGORITHM: [&str; 5] =
    ["for each symbol s:", "  if s is new:", "    freq[s] = 1", "  else:", "    add 1 to freq[s]"];

/// A longer text is shown as it reads.
const LONGEST_SPACED_OUT: usize = 36;
const LONGEST_DOUBLE_SPACED: usize = 24;
/// The least frequency that fills a bar, so that the first few symbols do not.
const LEAST_FULL_BAR: u32 = 20;

impl StaticStepper {
    pub(super) fn count(&self, step: usize) -> Scene<'_> {
        let Some(text) = &self.source().text else { return self.given_table() };
        let counts = text.counts_before(step);
        // Symbols are numbered as they first appear, so those seen so far come first.
        let seen = counts.partition_point(|&count| count > 0);
        let current = step.checked_sub(1).map(|index| text.get(index));
        let narration = match current {
            None => self.before_counting(text),
            Some(symbol) => self.counted(text, step, counts[symbol], seen),
        };
        let line = current.map_or(0, |symbol| if counts[symbol] == 1 { 2 } else { 4 });
        // In a long text, bars on the final scale would show nothing for thousands of steps.
        let full = Weight::from(counts.iter().copied().fold(LEAST_FULL_BAR, u32::max))
            .min(self.summary.heaviest);
        let mut table = self.bars("Frequencies", seen, full, move |id| counts[id].into());
        if let Some(symbol) = current {
            table = table.marking(symbol).focus(symbol);
        }
        Scene::new(table.with_places_for(self.source().len()), narration)
            .top(self.text_pane(text, step))
            .algorithm(&ALGORITHM, Some(line))
    }

    /// Every symbol, with its weight and a bar.
    pub(super) fn weight_table(&self, title: &str) -> Table<'_> {
        let weights = &self.source().alphabet.weights;
        self.bars(title, weights.len(), self.summary.heaviest, |id| weights[id])
    }

    /// The first few `symbols`, each with its `weight`. `full` is the weight that fills a bar.
    fn bars<'a>(
        &'a self,
        title: &str,
        symbols: usize,
        full: Weight,
        weight: impl Fn(SymbolId) -> Weight + 'a,
    ) -> Table<'a> {
        let source = self.source();
        let row = move |id| {
            Row::of([panes::symbol(source, id), Span::plain(source.show(weight(id)))])
                .bar(weight(id) as f64 / full as f64, Tone::Symbol(id))
        };
        let columns = vec![self.columns.symbol.clone(), self.columns.weight.clone()];
        Table { flows: true, ..Table::new(title, columns, symbols, row) }
    }

    fn text_pane<'a>(&'a self, text: &'a Message, step: usize) -> Pane<'a> {
        let title = match step {
            0 => "Text".into(),
            _ => panes::place(self.occurrence(), step, text.len()),
        };
        // Blocks and named bytes would run together without gaps.
        let needs_gaps = self.solution.recipe.block > 1 || self.source().is_bytes();
        if text.len() > LONGEST_SPACED_OUT && !needs_gaps {
            return self.passage(title, text, step).into();
        }
        let cell = move |index: usize| {
            let span = panes::symbol(self.source(), text.get(index));
            let span = if index < step { span } else { Span::faint(span.text) };
            Cell::of(span.lit(index + 1 == step))
        };
        let gap = 1 + usize::from(text.len() <= LONGEST_DOUBLE_SPACED);
        let extent = text.len() * (gap + self.columns.name_width);
        let (focus, tiled) = (step.saturating_sub(1), text.len() <= LONGEST_SPACED_OUT);
        Tape { focus, gap, extent, share: 5, tiled, ..Tape::new(title, text.len(), cell) }.into()
    }

    /// What is counted so far is plain, with each use of the latest symbol in its colour.
    fn passage<'a>(&'a self, title: String, text: &'a Message, step: usize) -> Passage<'a> {
        let latest = step.checked_sub(1).map(|index| text.get(index));
        let style = move |index: usize| match text.get(index) {
            _ if index >= step => (Tone::Faint, false),
            id if Some(id) == latest => (Tone::Symbol(id), index + 1 == step),
            _ => (Tone::Plain, false),
        };
        Passage {
            title,
            status: String::new(),
            len: text.len(),
            glyph: Box::new(|index| self.glyphs[text.get(index)].clone()),
            style: Box::new(style),
            flow: Flow::Prose,
            anchor: Anchor::Reading(step.saturating_sub(1)),
        }
    }

    fn before_counting(&self, text: &Message) -> String {
        let (length, block) = (text.len(), self.solution.recipe.block);
        if block == 1 {
            return format!(
                "A variable-length code gives frequent symbols short code words.\nSo first find \
                 the frequency of each symbol: how often it occurs. This text has {}.",
                count(length, self.occurrence())
            );
        }
        let is_short = self.source().alphabet.symbols[text.get(length - 1)].parts().len() < block;
        let last = if is_short { " The last one is shorter than the others." } else { "" };
        format!(
            "Cut the text into blocks of {block}, and treat each block as one symbol.\nThat makes \
             {}.{last}",
            count(length, "block")
        )
    }

    /// The latest symbol has now occurred so many `times`, and `seen` symbols have a row.
    fn counted(&self, text: &Message, step: usize, times: u32, seen: usize) -> String {
        let (source, item, symbol) = (self.source(), self.occurrence(), text.get(step - 1));
        let name = source.spoken(symbol);
        let tally = format!("{}, {}", count(step, item), count(seen, "distinct symbol"));
        let what = match times {
            1 => format!("{name} is new, so it gets a row in the table, with frequency 1."),
            _ => format!(
                "{name} occurs again, so its frequency goes from {} to {}.",
                grouped(times - 1),
                grouped(times)
            ),
        };
        let why = match &source.alphabet.symbols[symbol] {
            _ if self.solution.ends_message(symbol) => {
                "EOF is the end marker, added after the text. It tells the decoder where to stop, \
                 so that padding is not read as more symbols."
                    .into()
            }
            _ if step == text.len() => format!("The whole text has {tally}. {}", self.heaviest()),
            Symbol::Text(blank) if times == 1 && blank.trim().is_empty() => {
                "White space must be sent too, so it is a symbol like any other.".into()
            }
            _ => format!("So far: {tally}."),
        };
        format!("{what}\n{why}")
    }

    fn heaviest(&self) -> String {
        let weights = &self.source().alphabet.weights;
        match weights.iter().positions(|&weight| weight == self.summary.heaviest).exactly_one() {
            Ok(_) if weights.len() == 1 => "One code word is enough.".into(),
            Ok(id) => format!(
                "{} is the most frequent, so it gains most from a short code word.",
                self.source().spoken(id)
            ),
            Err(_) => {
                "The size of the result depends only on these weights, not on their order.".into()
            }
        }
    }

    fn given_table(&self) -> Scene<'_> {
        let source = self.source();
        let weights = &source.alphabet.weights;
        let total = source.show(self.summary.measures.total);
        let narration = match self.solution.recipe.block {
            1 => format!(
                "The weights are given, so there is nothing to count.\nThe table has {}, with a \
                 total weight of {total}. {}",
                count(source.len(), "symbol"),
                self.heaviest()
            ),
            size => {
                let first = &self.solution.input;
                let product = vec![first.show(first.alphabet.weights[0]); size].join(" × ");
                let example =
                    format!("{} weighs {product} = {}", source.spoken(0), source.show(weights[0]));
                format!(
                    "Each block of {size} symbols is now treated as one symbol: {} in all.\nIf \
                     the symbols are independent, their weights multiply: {example}.",
                    count(source.len(), "block")
                )
            }
        };
        Scene::new(self.weight_table("Weights"), narration)
    }
}
