//! The columns and lines that the user has chosen, with flags or in the tutor's preview.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::str::FromStr;

use itertools::Itertools;

use crate::input::Error;
use crate::support::text::words::count;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Selection {
    pub(crate) columns: Option<ColumnPair>,
    pub(crate) lines: Option<LineRanges>,
    /// Single lines, by number: true for one that is an entry, and false for one to skip.
    pub(crate) marked_lines: BTreeMap<usize, bool>,
    /// Whether the tutor shows the entries, so that no note needs to list them or name a flag.
    pub(crate) is_on_screen: bool,
}

impl Selection {
    pub(super) const COLUMNS_ADVICE: &str = "choose the columns with --columns SYMBOL,VALUE";
    pub(super) const LINES_ADVICE: &str = "choose the lines with --lines FROM-TO";

    pub(crate) fn on_screen() -> Self {
        Self { is_on_screen: true, ..Self::default() }
    }

    pub(crate) fn includes(&self, line: usize) -> bool {
        let is_in = |ranges: &LineRanges| ranges.0.iter().any(|range| range.contains(&line));
        self.marked_lines.get(&line).copied().unwrap_or(self.lines.as_ref().is_none_or(is_in))
    }

    /// Whether the user has said that a line is an entry, whatever it looks like.
    pub(super) fn insists_on(&self, line: usize) -> bool {
        self.marked_lines.get(&line) == Some(&true)
    }

    /// The lines of a text. Those that are not chosen are blank, so the others keep their numbers.
    pub(crate) fn lines_of(&self, text: &str) -> Vec<String> {
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(DOS_END_OF_FILE);
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let chosen = |(number, line): (usize, &str)| match self.includes(number) {
            true => line.to_owned(),
            false => String::new(),
        };
        (1..).zip(text.lines()).map(chosen).collect()
    }

    /// The chosen lines alone, for an input that is not a table.
    pub(crate) fn apply(&self, text: &str) -> String {
        let lines = (1..).zip(text.split_inclusive('\n'));
        lines.filter(|&(number, _)| self.includes(number)).map(|(_, line)| line).collect()
    }

    /// Refuses a choice of lines that leaves nothing to read.
    pub(crate) fn check(&self, text: &str) -> Result<(), Error> {
        let lines = self.lines_of(text);
        if lines.iter().any(|line| !line.trim().is_empty()) {
            Ok(())
        } else if self.lines.is_some() {
            let has = count(lines.len(), "line");
            Err(Error::new(format!("--lines leaves nothing to read; this has {has}")))
        } else {
            Err(Error::new("the table is empty"))
        }
    }
}

const DOS_END_OF_FILE: char = '\u{1a}';

/// A column's heading, or its number from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ColumnName(pub(super) String);

impl ColumnName {
    pub(crate) fn of_index(index: usize) -> Self {
        Self((index + 1).to_string())
    }

    /// From 0, if it is given by number.
    pub(crate) fn index(&self) -> Option<usize> {
        self.0.parse::<usize>().ok()?.checked_sub(1)
    }
}

/// The column of the symbols, and that of their values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ColumnPair(pub(crate) [ColumnName; 2]);

impl FromStr for ColumnPair {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.split(',').map(str::trim).collect_array() {
            Some(["0", _] | [_, "0"]) => Err("columns are numbered from 1"),
            Some(names) if !names.contains(&"") => Ok(Self(names.map(|it| ColumnName(it.into())))),
            _ => Err("give two columns, by number or by heading, like 1,3 or letter,count"),
        }
    }
}

/// `2-7`, `2-`, `-7` or `2`, or several of them with commas between.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LineRanges(Vec<RangeInclusive<usize>>);

impl FromStr for LineRanges {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const USAGE: &str = "write a range of lines like 2-7, 2- or -7";
        let end = |text: &str, if_left_out| match text.trim() {
            "" => Ok(if_left_out),
            number => number.parse().map_err(|_| USAGE),
        };
        let range = |text: &str| {
            let (from, to) = text.split_once('-').unwrap_or((text, text));
            match (end(from, 1)?, end(to, usize::MAX)?) {
                _ if text.trim().is_empty() => Err(USAGE),
                (0, _) | (_, 0) => Err("lines are numbered from 1"),
                (from, to) if from > to => Err("a range runs upwards, like 2-7"),
                (from, to) => Ok(from..=to),
            }
        };
        text.split(',').map(range).try_collect().map(Self)
    }
}
