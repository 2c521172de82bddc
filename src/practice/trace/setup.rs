//! What a trace is of. It holds the whole problem, so it can be resumed without the file it came
//! from.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Stage;
use crate::huffman::{Choice, Convention, LeftBit, NodeId, Order, Run, Side, Ties};
use crate::input::{Error, Origin, Reading, Result, Source, table};
use crate::practice::Level;
use crate::solution::MAX_ARITY;
use crate::text::Charset;
use crate::text::words::grouped;

const MOST_SYMBOLS: usize = 30;
/// A longer text is given with its counts.
const MOST_TO_COUNT: usize = 70;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Setup {
    pub(crate) title: String,
    problem: Problem,
    pub(crate) arity: usize,
    /// The values of `--ties`, `--order`, `--lighter` and `--left-bit`.
    convention: [String; 4],
    pub(crate) strict: bool,
    pub(super) start: Stage,
    /// Merges that are already made, for a trace that starts after them.
    pub(super) merged: Vec<Vec<NodeId>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Problem {
    Text(String),
    Table(Vec<(String, String)>),
}

impl Setup {
    pub(crate) fn generated(seed: u64, level: Level, convention: Convention, arity: usize) -> Self {
        Self {
            title: format!("problem {seed} · {}", level.name()),
            ..Self::unchecked(&level.problem(seed), convention, arity)
        }
    }

    pub(crate) fn of(source: &Source, convention: Convention, arity: usize) -> Result<Self> {
        match source.len() {
            1 => Err(Error::new(
                "with one symbol there is nothing to merge, so there is nothing to trace",
            )),
            2..=MOST_SYMBOLS => Ok(Self::unchecked(source, convention, arity)),
            more => Err(Error::new(format!(
                "{} symbols are too many to trace by hand; the most is {MOST_SYMBOLS}",
                grouped(more)
            ))),
        }
    }

    fn unchecked(source: &Source, convention: Convention, arity: usize) -> Self {
        let countable = source.text.as_ref().filter(|text| text.len() <= MOST_TO_COUNT);
        let text = countable
            .and_then(|text| text.iter().map(|id| source.alphabet.symbols[id].as_char()).collect());
        let pairs = || {
            (0..source.len())
                .map(|id| (source.spelled(id), source.show(source.alphabet.weights[id])))
                .collect()
        };
        let Convention { ties, order, lighter, left_bit } = convention;
        Self {
            title: source.title.clone(),
            problem: text.map_or_else(|| Problem::Table(pairs()), Problem::Text),
            arity,
            convention: [ties.name(), order.name(), lighter.name(), left_bit.name()]
                .map(String::from),
            strict: false,
            start: Stage::Count,
            merged: Vec::new(),
        }
    }

    /// Starting at `stage`, with the tree of `run` if the merges are over by then.
    pub(crate) fn starting_at(self, stage: Stage, run: &Run) -> Self {
        let children =
            |parent| run.tree.children(parent).iter().map(|branch| branch.node).collect();
        let merged = run
            .merges()
            .filter(|_| stage > Stage::Merge)
            .map(|merge| children(merge.parent))
            .collect();
        Self { start: stage, merged, ..self }
    }

    pub(super) fn source(&self, charset: Charset) -> Result<Arc<Source>> {
        let source = match &self.problem {
            Problem::Text(text) => {
                Origin::text(text).load(&Reading { exact: true, ..Reading::default() })?
            }
            Problem::Table(pairs) => table::of_pairs(pairs)?,
        };
        if !(2..=MAX_ARITY).contains(&self.arity) || !(2..=MOST_SYMBOLS).contains(&source.len()) {
            return Err(Error::new("this is not a problem that can be traced"));
        }
        Ok(Arc::new(Source {
            title: self.title.clone(),
            notes: Vec::new(),
            reading: Reading { charset, ..Reading::default() },
            ..source
        }))
    }

    pub(super) fn convention(&self) -> Convention {
        let [ties, order, lighter, left_bit] = &self.convention;
        Convention {
            ties: Ties::named(ties).unwrap_or_default(),
            order: Order::named(order).unwrap_or_default(),
            lighter: Side::named(lighter).unwrap_or_default(),
            left_bit: LeftBit::named(left_bit).unwrap_or_default(),
        }
    }
}
