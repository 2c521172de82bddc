//! The table, the tree, the chart and the text.

use super::order::SortKey;
use super::{ExploreView, Explorer, self_information};
use crate::huffman::{Symbol, SymbolId, Weight};
use crate::support::text::words::{grouped, percent};
use crate::support::text::{clip, width};
use crate::tree_layout::View;
use crate::views::scene::{
    Anchor, Column, Flow, Passage, Row, Scatter, Span, Table, Tone, TreePane,
};
use crate::views::walkthrough::panes;

/// At 80 columns, a symbol's name, its frequency and its code word share about this many.
const ROOM_BESIDE_OUTPUT: usize = 16;

/// The columns that stay beside the chart.
const CHARTED: [SortKey; 4] =
    [SortKey::Symbol, SortKey::Information, SortKey::Length, SortKey::OtherLength];

impl Explorer {
    pub(super) fn table(&self) -> Table<'_> {
        let mut keys = self.keys().to_vec();
        // The chart needs the room.
        if self.picture == ExploreView::Chart {
            keys.retain(|key| CHARTED.contains(key) || *key == self.order.key);
        }
        let columns = keys.iter().map(|&key| self.column(key)).collect();
        let row = move |row: usize| {
            let id = self.order.symbols[row];
            Row::of(keys.iter().map(|&key| self.cell(key, id))).marked(self.chosen == Some(id))
        };
        let focus = self.chosen_row().unwrap_or(0);
        Table::new(self.order.in_words(), columns, self.source().len(), row).focus(focus)
    }

    fn column(&self, key: SortKey) -> Column {
        let (source, tree) = (self.source(), self.solution.tree());
        let units = format!("{}s", self.solution.unit());
        let cost_width = width(&self.solution.cost(self.measures.cost).number());
        match key {
            SortKey::Symbol => Column::text("", self.columns.name_width),
            SortKey::Weight if source.alphabet.scale.is_counts() => {
                let digits = self.columns.weight.width;
                let commas = (digits - 1) / 3;
                // The whole word would leave no room for the code words.
                let heading = if source.text.is_some() { "freq." } else { "weight" };
                Column::number(heading, digits + commas)
            }
            SortKey::Weight => self.columns.weight.clone(),
            SortKey::Probability => Column::number("p", if source.len() == 1 { 6 } else { 5 }),
            SortKey::Information => Column::number("info.", 0),
            SortKey::Length if self.borrowed.is_some() => Column::number("own", 0),
            SortKey::Length => Column::number(&units, 0),
            SortKey::Output => {
                // It gives way to the code words, if those would be cut.
                let word = self.chosen.map_or(tree.longest().min(4), |id| tree.depth(id));
                let before = self.columns.name_width + self.column(SortKey::Weight).width;
                let is_long = before + word > ROOM_BESIDE_OUTPUT;
                Column { optional: is_long && self.order.key != key, ..Column::number("output", 0) }
            }
            SortKey::Word => Column::text("code", tree.longest()),
            SortKey::OtherLength => Column::number("other", width("✗ none")),
            SortKey::Extra => Column::number(&format!("extra {units}"), cost_width + 2),
        }
    }

    fn cell(&self, key: SortKey, id: SymbolId) -> Span {
        let (source, tree) = (self.source(), self.solution.tree());
        let (weight, borrowed) = (tree.weight(id), self.borrowed.as_ref());
        match key {
            SortKey::Symbol => panes::symbol(source, id),
            SortKey::Weight => grouped(source.show(weight)).into(),
            SortKey::Probability => share(weight, self.measures.total),
            SortKey::Information if weight == 0 => Span::faint("none"),
            SortKey::Information => format!("{:.2}", self_information(&self.solution, id)).into(),
            SortKey::Length => Span::plain(tree.depth(id)),
            SortKey::Output => share(weight * tree.depth(id) as Weight, self.measures.cost),
            SortKey::Word => Span::symbol(tree.code(id), id),
            SortKey::OtherLength => match borrowed.and_then(|borrowed| borrowed.length(id)) {
                Some(length) => Span::plain(length),
                None => Span::verdict(false, "none"),
            },
            SortKey::Extra => match borrowed.and_then(|other| other.extra(&self.solution, id)) {
                None => Span::default(),
                Some(0) => Span::faint(0),
                Some(extra) => {
                    let sign = if extra > 0 { '+' } else { '−' };
                    format!("{sign}{}", self.solution.cost(extra.unsigned_abs()).number()).into()
                }
            },
        }
    }

    pub(super) fn tree(&self) -> TreePane<'_> {
        let (title, solution, leaf) = match &self.borrowed {
            Some(borrowed) => {
                ("The other tree", &borrowed.solution, self.chosen.and_then(|id| borrowed.leaf(id)))
            }
            None => ("Tree", &*self.solution, self.chosen),
        };
        let mut figure = solution.figure(solution.tree());
        // A colour stands for one of our symbols, and their numbers are not ours.
        figure.coloured = self.borrowed.is_none();
        let view = View::of_code(&figure, solution.tree().root(), leaf);
        TreePane::new(title, figure, view)
    }

    pub(super) fn chart(&self) -> Scatter<'_> {
        let tree = self.solution.tree();
        let chosen = self.chosen.filter(|&id| tree.weight(id) > 0).and_then(|id| {
            let name = Span::symbol(clip(&self.source().name(id), 6), id).lit(true);
            Some(((self_information(&self.solution, id), self.length(id)?), name))
        });
        let whose = if self.borrowed.is_some() { "Other code length" } else { "Code length" };
        let title = format!("{whose} ↑, self-information →");
        Scatter { title, points: &self.lengths, chosen }
    }

    pub(super) fn passage(&self) -> Option<Passage<'_>> {
        let (text, source) = (self.text()?, self.source());
        let is_hex = matches!(source.alphabet.symbols[0], Symbol::Byte(_));
        let glyph = move |place| self.glyphs[text.get(place)].clone();
        let (short, long) = self.shades();
        let style = move |place| {
            let id = text.get(place);
            match self.length(id) {
                _ if self.found == Some(place) => (Tone::Accent, true),
                _ if self.chosen == Some(id) => (Tone::Symbol(id), true),
                None => (Tone::Bad, false),
                Some(length) if length <= short => (Tone::Faint, false),
                Some(length) if length < long => (Tone::Plain, false),
                Some(_) => (Tone::Marked, false),
            }
        };
        let unit = self.solution.unit();
        let has_missing = self.borrowed.as_ref().is_some_and(|borrowed| borrowed.missing > 0);
        let missing = if has_missing { ", red has no code word" } else { "" };
        let what = if is_hex { "Bytes" } else { "Text" };
        Some(Passage {
            title: format!("{what}: dim up to {short}, underlined {long}+ {unit}s{missing}"),
            status: format!("{} of {}", grouped(self.top + 1), grouped(text.len())),
            len: text.len(),
            flow: if is_hex { Flow::Hex } else { Flow::Prose },
            glyph: Box::new(glyph),
            style: Box::new(style),
            anchor: Anchor::Top(self.top),
        })
    }

    /// Code words up to the first length are short, and from the second long.
    fn shades(&self) -> (usize, usize) {
        let short = (self.measures.average as usize).max(1);
        (short, short + (short / 2).max(1) + 1)
    }
}

fn share(part: Weight, whole: Weight) -> Span {
    match part as f64 / whole as f64 {
        tiny if part > 0 && tiny < 0.0005 => Span::plain("<0.1%"),
        most if part < whole && most >= 0.9995 => Span::plain(">99%"),
        share => percent(share).into(),
    }
}
