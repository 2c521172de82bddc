//! The seven phases, for a code that is built once and then stays fixed.

mod array;
mod codes;
mod columns;
mod count;
mod decode;
mod earlier;
mod encode;
mod heap;
mod heap_log;
mod merge;
mod queue;
mod reshape;
mod result;
mod split;

use std::sync::Arc;

use self::decode::Received;
use self::encode::FixedCode;
use self::heap_log::HeapLog;
pub(super) use self::merge::{only_moves_a_node, step_taking};
use self::result::Summary;
use super::panes::{self, Columns};
use super::working::Working;
use super::{Idea, Phase, QueueView, Stepper, Typed, WalkCursor};
use crate::huffman::{NodeId, SymbolId, Tree, Weight, canonical};
use crate::input::{Error, Message, Result, Source};
use crate::solution::layouts::Array;
use crate::solution::{
    Building, ForestFigure, Layout, Sequence, StaticSolution, occurrence, read_bits,
};
use crate::tree_layout::{Growth, View};
use crate::views::scene::{Glyph, Scene, Table, TreePane};

/// Of the message that is made up for a table.
const EXAMPLE_LENGTH: usize = 8;

pub(super) struct StaticStepper {
    solution: Arc<StaticSolution>,
    columns: Columns,
    glyphs: Vec<Glyph>,
    heap: Option<HeapLog>,
    view: QueueView,
    /// The tree as it was built, and the tree that is used, which a variant may have reshaped.
    growth: Option<Growth>,
    used_growth: Option<Growth>,
    /// These three are for a code that is built by merges.
    array: Option<Array>,
    working: Option<Working>,
    /// The cost after each number of merges.
    costs: Vec<Weight>,
    /// The symbols from left to right in the built tree, and in canonical order if that is shown.
    reading_order: Sequence,
    canonical_order: Sequence,
    /// A message in place of the text: the student's, or an example for a table.
    own_message: Option<Message>,
    message_bits: u64,
    fixed: FixedCode,
    /// Bits that the student typed.
    received: Option<Received>,
    summary: Summary,
}

impl StaticStepper {
    pub(super) fn new(solution: Arc<StaticSolution>) -> Self {
        let built = solution.built();
        let canonical = solution
            .is_canonical()
            .then(|| canonical::order(&solution.source.alphabet, solution.tree().lengths()));
        let figure = ForestFigure { brief: true, ..solution.figure(built) };
        let mut stepper = Self {
            working: solution.run().map(|run| Working::of(&figure, run)),
            growth: Growth::of(&figure, built.root()),
            used_growth: Growth::of(&solution.figure(solution.tree()), solution.tree().root()),
            columns: Columns::of(&solution.source),
            glyphs: panes::glyphs(&solution.source),
            heap: solution.run().map(HeapLog::new),
            view: QueueView::OnPaper(Layout::Queue),
            array: solution.run().map(Array::of),
            reading_order: Sequence::new(built.symbols_under(built.root()).collect()),
            canonical_order: Sequence::new(canonical.unwrap_or_default()),
            own_message: None,
            message_bits: 0,
            fixed: FixedCode::of(&solution),
            costs: solution.run().map(merge::running_costs).unwrap_or_default(),
            received: None,
            summary: Summary::of(&solution),
            solution,
        };
        stepper.set_message(None);
        stepper
    }

    fn source(&self) -> &Source {
        &self.solution.source
    }

    fn figure<'a>(&'a self, tree: &'a Tree) -> ForestFigure<'a> {
        ForestFigure { brief: true, ..self.solution.figure(tree) }
    }

    /// What the length of the message is counted in.
    fn occurrence(&self) -> &'static str {
        let is_plain_text =
            self.source().text.is_some() && self.solution.input.end_marker().is_none();
        if is_plain_text { occurrence(self.source()) } else { self.solution.item() }
    }

    fn set_message(&mut self, typed: Option<Vec<SymbolId>>) {
        let example = || self.solution.example_message(EXAMPLE_LENGTH);
        let own = typed.or_else(|| self.source().text.is_none().then(example));
        self.own_message = own.map(|symbols| Message::new(symbols, self.source().len()));
        self.message_bits =
            self.message().bits_before(self.message().len(), self.solution.tree().lengths());
    }

    fn message(&self) -> &Message {
        self.own_message.as_ref().or(self.source().text.as_ref()).unwrap_or(Message::empty())
    }

    /// The finished tree with the path to `node` lit.
    fn traced(&self, node: Option<NodeId>) -> TreePane<'_> {
        let (tree, figure) = (self.solution.tree(), self.figure(self.solution.tree()));
        let view = View::of_code(&figure, tree.root(), node);
        TreePane::new("Tree", figure, View { growth: self.used_growth.clone(), ..view })
    }

    /// The finished table of codes.
    fn code_table<'a>(&'a self, marked: impl Fn(SymbolId) -> bool + 'a) -> Table<'a> {
        let (tree, weighted) = (self.solution.tree(), self.solution.weighted);
        let code = |id| Some(tree.code(id));
        self.columns.code_table(self.source(), weighted, tree.longest(), code, marked)
    }

    fn heap_shown(&self) -> Option<&HeapLog> {
        self.heap.as_ref().filter(|_| self.view == QueueView::Heap)
    }
}

impl Stepper for StaticStepper {
    fn steps(&self, phase: Phase) -> u64 {
        let steps = match (phase, &self.solution.building) {
            (Phase::Count, _) if !self.solution.weighted => 0,
            (Phase::Count, _) => 1 + self.source().text.as_ref().map_or(0, Message::len),
            (Phase::Queue | Phase::Merge, Building::Given(_)) => 0,
            (Phase::Queue, Building::Merges(run)) => {
                1 + self.heap_shown().map_or(run.entered.len(), HeapLog::filling)
            }
            (Phase::Merge, Building::Merges(run))
                if self.view == QueueView::OnPaper(Layout::Columns) =>
            {
                merge::steps(run) + run.merge_count()
            }
            (Phase::Merge, Building::Merges(run)) => merge::steps(run),
            (Phase::Queue, Building::Splits(_)) => 1,
            (Phase::Merge, Building::Splits(splitting)) => 1 + splitting.splits.len(),
            (Phase::Codes, _) => self.code_steps().iter().sum(),
            (Phase::Encode, _) => 1 + self.message().len(),
            (Phase::Decode, _) => return self.decode_steps(),
            (Phase::Result, _) => self.result_steps(),
        };
        steps as u64
    }

    fn beats(&self, phase: Phase, step: u64) -> usize {
        match (phase, self.solution.run(), self.heap_shown()) {
            (Phase::Queue | Phase::Merge, Some(run), Some(log)) => {
                log.beats(run, phase, step as usize)
            }
            _ => 1,
        }
    }

    fn scene(&self, cursor: WalkCursor) -> Scene<'_> {
        let step = cursor.step as usize;
        let scene = match (cursor.phase, &self.solution.building) {
            (Phase::Count, _) => self.count(step),
            (Phase::Queue, Building::Merges(run)) => self.queue(run, step, cursor.beat),
            (Phase::Merge, Building::Merges(run)) => self.merge(run, step, cursor.beat),
            (Phase::Queue, Building::Splits(splitting)) => self.sort(splitting),
            (Phase::Merge, Building::Splits(splitting)) => self.split(splitting, step),
            (Phase::Queue | Phase::Merge | Phase::Codes, _) => self.codes(step),
            (Phase::Encode, _) => self.encode(step),
            (Phase::Decode, _) => self.decode(cursor.step),
            (Phase::Result, _) => self.result(step),
        };
        self.with_earlier_work(scene, cursor.phase)
    }

    fn final_tree(&self) -> TreePane<'_> {
        self.traced(None)
    }

    fn set_typed(&mut self, typed: &Typed) -> Result<()> {
        let message =
            typed.message.as_deref().map(|text| self.solution.read_message(text)).transpose()?;
        if message.as_ref().is_some_and(Vec::is_empty) {
            return Err(Error::new("the message has no symbols"));
        }
        let arity = self.solution.recipe.arity;
        let bits = typed.bits.as_deref().map(|text| read_bits(text, arity)).transpose()?;
        self.set_message(message);
        self.received = bits.map(|bits| Received::new(&bits, &self.solution));
        Ok(())
    }

    fn step_of_leaf(&self, leaf: NodeId) -> Option<WalkCursor> {
        (leaf < self.source().len()).then(|| WalkCursor::at(Phase::Codes, self.code_step_of(leaf)))
    }

    fn idea(&self, cursor: WalkCursor) -> Option<Idea> {
        let is_merged = self.solution.run().is_some();
        match cursor.phase {
            Phase::Queue if is_merged => Some(Idea::Speed),
            Phase::Merge if is_merged => Some(Idea::Greedy),
            Phase::Codes => Some(Idea::PrefixCodes),
            Phase::Result => self.result_idea(cursor.step as usize),
            _ => None,
        }
    }

    fn slides(&self, cursor: WalkCursor) -> bool {
        let Some(run) = self.solution.run() else { return false };
        cursor.phase == Phase::Merge
            && self.growth.is_some()
            && self.view == QueueView::OnPaper(Layout::Queue)
            && merge::passes_a_tree(run, cursor.step as usize)
    }

    fn view(&self) -> Option<QueueView> {
        self.solution.run().map(|_| self.view)
    }

    fn set_view(&mut self, view: QueueView) {
        self.view = view;
    }
}
