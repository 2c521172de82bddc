//! Groups of flags that several commands share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use clap::{Args, ColorChoice};
use itertools::Itertools;

use crate::huffman::{Choice, LeftBit, Order, Side, Ties};
use crate::input::samples::{self, Sample};
use crate::input::table::{ColumnPair, LineRanges};
use crate::input::{Encoding, Ignore};
use crate::practice::questions::{Course, Paper, Topic};
use crate::practice::{Level, Random};
use crate::solution::{Layout, MAX_ARITY, MAX_BLOCK, Method};
use crate::support::text::Charset;
use crate::tui::app::screens::rules::LONGEST_LIMIT;
use crate::tui::config::Named;
use crate::tui::terminal::environment;

pub(super) fn choice<T: Choice + Send + Sync>() -> impl TypedValueParser<Value = T> {
    some_of(&T::all().collect_vec())
}

pub(super) fn some_of<T: Choice + Send + Sync>(
    values: &[T],
) -> impl TypedValueParser<Value = T> + use<T> {
    PossibleValuesParser::new(values.iter().map(|value| value.name()))
        .try_map(|name| T::named(&name).ok_or("no such value"))
}

pub(super) fn arity() -> RangedU64ValueParser<usize> {
    (2..=MAX_ARITY as u64).into()
}

pub(super) fn block() -> RangedU64ValueParser<usize> {
    (1..=MAX_BLOCK as u64).into()
}

fn max_length() -> RangedU64ValueParser<usize> {
    (1..=LONGEST_LIMIT as u64).into()
}

fn sample() -> impl TypedValueParser<Value = &'static Sample> {
    PossibleValuesParser::new(samples::ALL.iter().map(|sample| sample.name))
        .try_map(|name| samples::named(&name).ok_or("no such sample"))
}

#[derive(Clone, Debug)]
pub(super) struct Letters(pub(super) Vec<char>);

/// Ranges and single characters, in order: `a-z`, `a-z0-9`, `ACGT`.
fn letters(text: &str) -> Result<Letters, &'static str> {
    let (chars, mut letters) = (text.chars().collect_vec(), Vec::new());
    let mut rest = &chars[..];
    while let Some(&first) = rest.first() {
        let (last, used) = if let [_, '-', last, ..] = rest { (*last, 3) } else { (first, 1) };
        if last < first {
            return Err("a range runs upwards, like a-z");
        }
        letters.extend(first..=last);
        rest = &rest[used..];
    }
    match letters.len() {
        0 | 1 => Err("an alphabet needs at least two letters, like a-z"),
        2..=crate::input::MAX_SYMBOLS if letters.iter().all_unique() => Ok(Letters(letters)),
        _ => Err("an alphabet has each letter once, and at most 65,536 of them"),
    }
}

/// An input, and how to code it.
#[derive(Debug, Args)]
pub(super) struct ProblemFlags {
    #[command(flatten)]
    pub(super) input: InputFlags,
    #[command(flatten)]
    pub(super) convention: ConventionFlags,
    #[command(flatten)]
    pub(super) variant: VariantFlags,
}

#[derive(Clone, Debug, Args)]
#[command(next_help_heading = "Input")]
pub(super) struct InputFlags {
    /// A text, or any other file; - is standard input
    #[arg(group = "origin")]
    pub(super) file: Option<PathBuf>,
    /// A text given here
    #[arg(long, group = "origin", allow_hyphen_values = true)]
    pub(super) text: Option<String>,
    /// A table given here, like "a:45, b:13" or ".5 .3 .2"
    #[arg(long, group = "origin", value_name = "LIST", allow_hyphen_values = true)]
    pub(super) weights: Option<String>,
    /// A table in a file: CSV, JSON, Markdown or plain
    #[arg(long, group = "origin", value_name = "FILE")]
    pub(super) table: Option<PathBuf>,
    /// A built-in sample; the samples command lists them
    #[arg(long, group = "origin", value_name = "NAME")]
    #[arg(value_parser = sample(), hide_possible_values = true, ignore_case = true)]
    pub(super) sample: Option<&'static Sample>,
    /// The table's columns of symbols and of values, by number or by heading, like 1,3
    #[arg(long, value_name = "SYMBOL,VALUE")]
    pub(super) columns: Option<ColumnPair>,
    /// Read only these lines of the table, like 2-7 or 2-
    #[arg(long, value_name = "FROM-TO", allow_hyphen_values = true)]
    pub(super) lines: Option<LineRanges>,
    /// The file's encoding, if it is guessed wrongly
    #[arg(long, value_name = "NAME", conflicts_with_all = ["bytes", "text", "weights", "sample"])]
    pub(super) encoding: Option<Encoding>,
    /// Keep CRs, a byte-order mark, decomposed accents and final line ends
    #[arg(long)]
    pub(super) exact: bool,
    /// Count raw bytes
    #[arg(long)]
    pub(super) bytes: bool,
    /// Make each word a symbol; white space separates words
    #[arg(long)]
    pub(super) words: bool,
    /// Do not count these, separated by commas
    #[arg(long, value_name = "WHAT", value_delimiter = ',', value_parser = choice::<Ignore>())]
    pub(super) ignore: Vec<Ignore>,
    /// Add an end marker of weight 1
    #[arg(long)]
    pub(super) eof: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Conventions (the first value is the default)")]
pub(super) struct ConventionFlags {
    /// Which node is taken first when weights are equal
    #[arg(long, value_name = "RULE", value_parser = choice::<Ties>())]
    ties: Option<Ties>,
    /// The order of the leaves
    #[arg(long, value_parser = choice::<Order>())]
    order: Option<Order>,
    /// The side for the node taken first
    #[arg(long, value_name = "SIDE", value_parser = choice::<Side>())]
    lighter: Option<Side>,
    /// The bit on a left edge
    #[arg(long, value_name = "BIT", value_parser = choice::<LeftBit>())]
    left_bit: Option<LeftBit>,
}

impl ConventionFlags {
    pub(super) fn named(&self) -> Named {
        Named { ties: self.ties, order: self.order, lighter: self.lighter, left_bit: self.left_bit }
    }
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Variants")]
pub(super) struct VariantFlags {
    /// How the code is built; fgk and vitter are adaptive
    #[arg(long, default_value = "huffman", hide_default_value = true)]
    #[arg(value_parser = choice::<Method>())]
    pub(super) method: Method,
    /// Merge D nodes at a time, from 2 to 10
    #[arg(long, value_name = "D", default_value_t = 2, hide_default_value = true)]
    #[arg(value_parser = arity())]
    pub(super) arity: usize,
    /// Code N symbols at a time
    #[arg(long, value_name = "N", default_value_t = 1, hide_default_value = true)]
    #[arg(value_parser = block())]
    pub(super) block: usize,
    /// Assign code words from their lengths, as DEFLATE does
    #[arg(long)]
    pub(super) canonical: bool,
    /// Allow no code word longer than N bits
    #[arg(long, value_name = "N", value_parser = max_length())]
    pub(super) max_length: Option<usize>,
    /// For fgk and vitter: send new symbols in a short code for these letters, like a-z
    #[arg(long, value_name = "LETTERS", value_parser = letters, allow_hyphen_values = true)]
    pub(super) alphabet: Option<Letters>,
    /// Use these code words, like "A=0 B=10 C=11", or @FILE
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub(super) codes: Option<String>,
    /// Use this tree, like "(A,(B,C))" or 01A01B1C, or @FILE
    #[arg(long, value_name = "STRING")]
    pub(super) tree: Option<String>,
    /// Use the canonical code with these lengths, like "A=1 B=2 C=2", or @FILE
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub(super) lengths: Option<String>,
}

#[derive(Clone, Debug, Args)]
pub(super) struct PaperFlags {
    /// The same seed gives the same problems, on any machine
    #[arg(long, value_name = "N")]
    pub(super) seed: Option<u64>,
    /// The default is medium
    #[arg(long, value_parser = choice::<Level>())]
    pub(super) level: Option<Level>,
    /// Questions on these topics, separated by commas
    #[arg(long, value_delimiter = ',', value_parser = choice::<Topic>())]
    pub(super) topic: Vec<Topic>,
    /// Questions as this kind of course sets them, some in several parts
    #[arg(long, value_parser = choice::<Course>())]
    pub(super) course: Option<Course>,
}

impl PaperFlags {
    /// With no seed given, it gets one on which its first `count` questions show up the usual
    /// mistakes.
    pub(super) fn paper(&self, count: usize, random: &mut Random) -> Paper {
        let level = self.level.unwrap_or_default();
        let paper = Paper { seed: 0, level, topics: self.topic.clone(), course: self.course };
        match self.seed {
            Some(seed) => Paper { seed, ..paper },
            None => paper.with_telling_seed(count, random),
        }
    }
}

#[derive(Clone, Copy, Debug, Args)]
pub(super) struct LayoutFlag {
    /// How the merges are set out: the queue after each, source reductions, or an array of rows
    #[arg(long, default_value = "queue", value_parser = choice::<Layout>())]
    pub(super) layout: Layout,
}

#[derive(Clone, Copy, Debug, Args)]
#[command(next_help_heading = "Tutor")]
pub(super) struct TutorFlags {
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    pub(super) no_mouse: bool,
    /// Show each step at once, with no sliding
    #[arg(long)]
    pub(super) no_motion: bool,
}

#[derive(Clone, Copy, Debug, Args)]
#[command(next_help_heading = "Display")]
pub(super) struct Display {
    /// Draw with 7-bit characters only
    #[arg(long, global = true)]
    ascii: bool,
    /// auto honours NO_COLOR
    #[arg(long, global = true, value_name = "WHEN")]
    #[arg(default_value = "auto", hide_default_value = true)]
    color: ColorChoice,
}

impl Display {
    pub(super) fn suit_locale(&mut self) {
        self.ascii |= environment::locale_charset() == Charset::Ascii;
    }

    pub(super) fn charset(self) -> Charset {
        if self.ascii { Charset::Ascii } else { Charset::Unicode }
    }

    pub(super) fn uses_colour(self, is_terminal: bool) -> bool {
        match self.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => {
                is_terminal
                    && !environment::is_dumb()
                    && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
            }
        }
    }
}
