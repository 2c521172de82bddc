//! The ways to read a text that may be anything. The editor and the preview both offer them.

use std::sync::Arc;

use crate::huffman::Choice;
use crate::input::table::{self, Likeness, Selection, ValueKind};
use crate::input::{CodeList, LengthList, Origin, Reading, Result, Source};
use crate::solution::{Given, Recipe, StaticSolution, tree_string};
use crate::tui::app::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReadAs {
    Table(ValueKind),
    Tree,
    Text,
    Words,
}

impl Choice for ReadAs {
    const ALL: &[(Self, &str)] = &[
        (Self::WEIGHTS, "weights"),
        (Self::CODE, "a code"),
        (Self::Table(ValueKind::Length), "lengths"),
        (Self::Tree, "a tree"),
        (Self::Text, "a text"),
        (Self::Words, "words"),
    ];
}

impl ReadAs {
    pub(crate) const WEIGHTS: Self = Self::Table(ValueKind::Weight);
    pub(crate) const CODE: Self = Self::Table(ValueKind::CodeWord);

    /// The likeliest way first, and then the others that make sense.
    pub(crate) fn likely(text: &str, reading: &Reading) -> Vec<Self> {
        let is_code = || {
            let (_, table) = table::examine(text, ValueKind::Weight, &Selection::default());
            table.is_ok_and(|table| table.is_prefix_code())
        };
        let mut ways = match table::likeness(text) {
            _ if reading.words => vec![Self::Words, Self::Text, Self::WEIGHTS],
            Likeness::Table if is_code() => vec![Self::CODE, Self::WEIGHTS, Self::Text],
            Likeness::Table => vec![Self::WEIGHTS, Self::Text],
            _ if tree_string::looks_like_a_tree(text) => {
                vec![Self::Tree, Self::Text, Self::WEIGHTS]
            }
            // Coding it as a text would hide the mistake in it.
            Likeness::Nearly(_) => vec![Self::WEIGHTS, Self::Text],
            Likeness::Text => vec![Self::Text, Self::WEIGHTS],
        };
        if !ways.contains(&Self::Tree) && tree_string::read(text).is_ok() {
            ways.push(Self::Tree);
        }
        if !ways.contains(&Self::Words) && text.trim().contains(char::is_whitespace) {
            ways.push(Self::Words);
        }
        ways
    }

    pub(crate) fn solve(
        self,
        text: &str,
        selection: &Selection,
        settings: &Settings,
    ) -> Result<Arc<StaticSolution>> {
        let Recipe { convention, arity, .. } = settings.recipe;
        let reading = Reading { words: self == Self::Words, ..settings.reading.clone() };
        let plain = |source| StaticSolution::plain(Arc::new(source), convention, arity);
        let given = |source: Source, given, arity| {
            let recipe = Recipe { convention, arity, given: Some(given), ..Recipe::default() };
            StaticSolution::new(Arc::new(source), false, &recipe)
        };
        let solution = match self {
            Self::Text | Self::Words => {
                Origin::text(&selection.apply(text)).load(&reading).map(plain)
            }
            Self::Table(ValueKind::Weight) => {
                table::selected_source(text, &reading, selection).map(plain)
            }
            Self::Table(ValueKind::CodeWord) => {
                let list = CodeList::parse_selected(text, arity, selection)?;
                given(list.source("given code", &reading), Given::Codes(list), arity)
            }
            Self::Table(ValueKind::Length) => {
                let list = LengthList::parse_selected(text, selection)?.used()?;
                given(list.source("given lengths", &reading), Given::Lengths(list), arity)
            }
            Self::Tree => {
                let tree = tree_string::read(&selection.apply(text))?;
                let list = tree.code_list();
                given(list.source("given tree", &reading), Given::Codes(list), tree.arity)
            }
        };
        solution.map(Arc::new)
    }
}
