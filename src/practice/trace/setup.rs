//! What a trace is of. It holds the whole problem, so it can be resumed without the file it came
//! from.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Stage;
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{
    Choice, Code, Convention, LeftBit, NodeId, Order, Run, Side, Ties, Tree, build,
};
use crate::input::{Error, Result, Source};
use crate::practice::stored_source::StoredSource;
use crate::practice::{Level, Random};
use crate::solution::{MAX_ARITY, StaticSolution};
use crate::support::text::Charset;
use crate::support::text::words::grouped;

const MOST_SYMBOLS: usize = 30;
/// A longer text is given with its counts.
const MOST_TO_COUNT: usize = 70;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Setup {
    pub(crate) title: String,
    problem: StoredSource,
    pub(crate) arity: usize,
    /// The values of `--ties`, `--order`, `--lighter` and `--left-bit`.
    convention: [String; 4],
    pub(crate) strict: bool,
    pub(super) start: Stage,
    /// Merges that are already made, for a trace that starts after them.
    pub(super) merged: Vec<Vec<NodeId>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    given: Option<StoredCode>,
}

/// A code that is handed to the student, so that there is nothing to merge.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct StoredCode {
    words: Vec<String>,
    weighted: bool,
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

    /// A trace of using the code of `solution`, however that came about.
    pub(crate) fn of_code(solution: &StaticSolution) -> Result<Self> {
        if solution.source.len() == 1 {
            return Err(Error::new(
                "with one symbol there is no tree to read, so nothing to trace",
            ));
        }
        let setup = Self::of(&solution.source, solution.recipe.convention, solution.recipe.arity)?;
        let words = solution.tree().codes().iter().map(Code::to_string).collect();
        Ok(Self { given: Some(StoredCode { words, weighted: solution.weighted }), ..setup })
    }

    fn unchecked(source: &Source, convention: Convention, arity: usize) -> Self {
        let Convention { ties, order, lighter, left_bit } = convention;
        // A trace keeps only names and weights, and calls what it codes symbols.
        let preface = if source.is_blocks() { "blocks as symbols · " } else { "" };
        Self {
            title: format!("{preface}{}", source.title),
            problem: StoredSource::of(source, MOST_TO_COUNT),
            arity,
            convention: [ties.name(), order.name(), lighter.name(), left_bit.name()]
                .map(String::from),
            strict: false,
            start: Stage::Count,
            merged: Vec::new(),
            given: None,
        }
    }

    /// Starting at `stage`, with the tree of `run` if the merges are over by then.
    pub(crate) fn starting_at(self, stage: Stage, run: Option<&Run>) -> Self {
        let Some(run) = run else {
            let start = if self.has(stage) { stage } else { Stage::Codes };
            return Self { start, ..self };
        };
        let mut merged = Vec::new();
        if stage > Stage::Merge {
            let children = |parent| run.tree.children(parent).iter().map(|it| it.node).collect();
            merged.extend(run.merges().map(|merge| children(merge.parent)));
        }
        Self { start: stage, merged, ..self }
    }

    /// A problem of the same kind with other numbers. A code that was handed over stays as it is.
    pub(crate) fn afresh(&self, random: &mut Random) -> Self {
        let (None, Ok(source)) = (&self.given, self.source(Charset::Unicode)) else {
            return self.clone();
        };
        let (level, seed) = Level::problem_like(&source, self.arity, random);
        let run = build(&level.problem(seed).alphabet, self.convention(), self.arity);
        let fresh = Self::generated(seed, level, self.convention(), self.arity);
        let start = if self.has(self.start) { self.start } else { Stage::Merge };
        Self { strict: self.strict, ..fresh }.starting_at(start, Some(&run))
    }

    /// Whether the student builds the tree.
    pub(crate) fn is_whole(&self) -> bool {
        self.given.is_none() && self.merged.is_empty()
    }

    pub(crate) fn is_weighted(&self) -> bool {
        self.given.as_ref().is_none_or(|given| given.weighted)
    }

    /// Whether the problem has such a stage, wherever the trace starts.
    pub(crate) fn has(&self, stage: Stage) -> bool {
        match stage {
            Stage::Count => matches!(self.problem, StoredSource::Text(_)),
            Stage::Merge => self.given.is_none(),
            Stage::Codes | Stage::Encode | Stage::Decode => true,
            Stage::Total => self.is_weighted(),
        }
    }

    pub(super) fn given_tree(&self, source: &Source) -> Result<Option<Tree>> {
        let Some(given) = &self.given else { return Ok(None) };
        let unfit = || Error::new("the saved code does not fit this problem");
        let code = |word: &String| Code::parse(word, self.arity).map_err(|_| unfit());
        let codes: Vec<_> = given.words.iter().map(code).collect::<Result<_>>()?;
        if codes.len() != source.len() || codes.iter().any(|code| code.is_empty()) {
            return Err(unfit());
        }
        let (weights, left_bit) = (&source.alphabet.weights, self.convention().left_bit);
        tree_of_codes(weights, &codes, self.arity, left_bit).map(Some).map_err(|_| unfit())
    }

    pub(crate) fn source(&self, charset: Charset) -> Result<Arc<Source>> {
        let source = self.problem.load(&self.title, charset)?;
        if !(2..=MAX_ARITY).contains(&self.arity) || !(2..=MOST_SYMBOLS).contains(&source.len()) {
            return Err(Error::new("this is not a problem that can be traced"));
        }
        Ok(Arc::new(source))
    }

    pub(crate) fn convention(&self) -> Convention {
        let [ties, order, lighter, left_bit] = &self.convention;
        Convention {
            ties: Ties::named(ties).unwrap_or_default(),
            order: Order::named(order).unwrap_or_default(),
            lighter: Side::named(lighter).unwrap_or_default(),
            left_bit: LeftBit::named(left_bit).unwrap_or_default(),
        }
    }
}
