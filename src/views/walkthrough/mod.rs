//! A cursor becomes one step: what is shown, what is lit, and what is said.
//!
//! Steps are worked out from the cursor and never stored, so going back or jumping far costs no
//! more than going forward.

mod adaptive;
pub(crate) mod header;
pub(crate) mod panes;
mod partial_tree;
mod static_code;
pub(crate) mod working;

use self::adaptive::AdaptiveStepper;
use self::static_code::StaticStepper;
use super::scene::{Pane, Scene, TreePane};
use crate::huffman::NodeId;
use crate::input::{Error, Result};
use crate::solution::{Layout, Solution};
use crate::support::monitor;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    Count,
    Queue,
    Merge,
    Codes,
    Encode,
    Decode,
    Result,
}

impl Phase {
    pub(crate) const ALL: [Self; 7] = [
        Self::Count,
        Self::Queue,
        Self::Merge,
        Self::Codes,
        Self::Encode,
        Self::Decode,
        Self::Result,
    ];
}

/// What a lesson explains, and a step may only use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Idea {
    PrefixCodes,
    Entropy,
    Greedy,
    Header,
    Speed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum QueueView {
    OnPaper(Layout),
    /// The binary heap that a program would keep.
    Heap,
}

/// A step is one idea. Some have several *beats*, such as the comparisons and swaps of one sift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WalkCursor {
    pub(crate) phase: Phase,
    pub(crate) step: u64,
    pub(crate) beat: usize,
}

impl WalkCursor {
    fn at(phase: Phase, step: usize) -> Self {
        Self { phase, step: step as u64, beat: 0 }
    }

    fn start_of(phase: Phase) -> Self {
        Self::at(phase, 0)
    }
}

/// What the student has put in place of the input's own message or bits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Typed {
    pub(crate) message: Option<String>,
    pub(crate) bits: Option<String>,
}

/// The steps of one way of coding.
trait Stepper: Send {
    /// 0 for a phase that this way of coding does not have.
    fn steps(&self, phase: Phase) -> u64;
    fn beats(&self, phase: Phase, step: u64) -> usize;
    fn scene(&self, cursor: WalkCursor) -> Scene<'_>;
    fn final_tree(&self) -> TreePane<'_>;
    /// Changes nothing if what was typed cannot be used.
    fn set_typed(&mut self, typed: &Typed) -> Result<()>;

    /// Given only where `set_typed` can be slow, so that it can be done on another thread.
    fn copy_for_typing(&self) -> Option<Box<dyn Stepper>> {
        None
    }

    /// The step that is about this leaf.
    fn step_of_leaf(&self, _leaf: NodeId) -> Option<WalkCursor> {
        None
    }

    /// The lesson that says more about this step.
    fn idea(&self, _cursor: WalkCursor) -> Option<Idea> {
        None
    }

    /// Whether a tree slides to its place when this step is reached.
    fn slides(&self, _cursor: WalkCursor) -> bool {
        false
    }

    /// How the queue is shown, if there is one.
    fn view(&self) -> Option<QueueView> {
        None
    }

    fn set_view(&mut self, _view: QueueView) {}
}

/// Where the student is, apart from any one way of solving the input.
pub(crate) struct Bookmark {
    view: Option<QueueView>,
    typed: Typed,
    cursor: WalkCursor,
}

pub(crate) struct Walkthrough {
    solution: Solution,
    stepper: Box<dyn Stepper>,
    cursor: WalkCursor,
    typed: Typed,
}

impl Walkthrough {
    pub(crate) fn new(solution: Solution) -> Self {
        monitor::stage("Laying out the steps");
        let stepper: Box<dyn Stepper> = match &solution {
            Solution::Static(solution) => Box::new(StaticStepper::new(solution.clone())),
            Solution::Adaptive(solution) => Box::new(AdaptiveStepper::new(solution.clone())),
        };
        let cursor = WalkCursor::start_of(Phase::Count);
        let mut walkthrough = Self { solution, stepper, cursor, typed: Typed::default() };
        walkthrough.go(cursor);
        walkthrough
    }

    pub(crate) fn bookmark(&self) -> Bookmark {
        Bookmark { view: self.stepper.view(), typed: self.typed.clone(), cursor: self.cursor }
    }

    /// Goes to the place that was reached with the same input solved another way.
    pub(crate) fn resume(&mut self, Bookmark { view, typed, cursor }: Bookmark) {
        if let Some(view) = view {
            self.set_view(view);
        }
        // Under a new arity or block size, what was typed may no longer be valid.
        let without_bits = Typed { bits: None, ..typed.clone() };
        if typed != Typed::default() && self.set_typed(typed).is_err() {
            self.set_typed(without_bits).ok();
        }
        self.go(cursor);
    }

    /// A copy to call [`Self::set_typed`] on in the background, if that can be slow.
    pub(crate) fn copy_for_typing(&self) -> Option<Self> {
        let (stepper, solution) = (self.stepper.copy_for_typing()?, self.solution.clone());
        Some(Self { solution, stepper, cursor: self.cursor, typed: self.typed.clone() })
    }

    pub(crate) fn solution(&self) -> &Solution {
        &self.solution
    }

    /// How many different things are coded.
    pub(crate) fn symbols(&self) -> usize {
        match &self.solution {
            Solution::Static(solution) => solution.source.len(),
            Solution::Adaptive(solution) => solution.source.len(),
        }
    }

    pub(crate) fn cursor(&self) -> WalkCursor {
        self.cursor
    }

    pub(crate) fn typed(&self) -> &Typed {
        &self.typed
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        self.stepper.scene(self.cursor)
    }

    pub(crate) fn scene_at(&self, cursor: WalkCursor) -> Scene<'_> {
        self.stepper.scene(cursor)
    }

    /// False for the steps of a merge that only take a node or put one back.
    pub(crate) fn is_key_step(&self) -> bool {
        let run = self.solution.run().filter(|_| self.cursor.phase == Phase::Merge);
        run.is_none_or(|run| !static_code::only_moves_a_node(run, self.cursor.step as usize))
    }

    /// The tree that this step shows, or else the finished one, for the full-screen view.
    pub(crate) fn tree(&self) -> TreePane<'_> {
        let Scene { main, side, .. } = self.scene();
        match (main, side) {
            (Pane::Tree(tree), _) | (_, Some(Pane::Tree(tree))) if !tree.view.roots.is_empty() => {
                tree
            }
            _ => self.final_tree(),
        }
    }

    pub(crate) fn idea(&self) -> Option<Idea> {
        self.stepper.idea(self.cursor)
    }

    pub(crate) fn slides(&self) -> bool {
        self.stepper.slides(self.cursor)
    }

    pub(crate) fn final_tree(&self) -> TreePane<'_> {
        self.stepper.final_tree()
    }

    pub(crate) fn phases(&self) -> impl DoubleEndedIterator<Item = Phase> {
        Phase::ALL.into_iter().filter(|&phase| self.stepper.steps(phase) > 0)
    }

    pub(crate) fn phase_name(&self, phase: Phase) -> String {
        let is_split = matches!(&self.solution, Solution::Static(code) if code.is_split());
        match phase {
            Phase::Queue if is_split => "Sort".into(),
            Phase::Merge if is_split => "Split".into(),
            _ => format!("{phase:?}"),
        }
    }

    /// How the queue is shown, in a phase that has one.
    pub(crate) fn view(&self) -> Option<QueueView> {
        self.stepper.view().filter(|_| matches!(self.cursor.phase, Phase::Queue | Phase::Merge))
    }

    /// How the merges were last set out.
    pub(crate) fn layout(&self) -> Layout {
        match self.stepper.view() {
            Some(QueueView::OnPaper(layout)) => layout,
            Some(QueueView::Heap) | None => Layout::Queue,
        }
    }

    pub(crate) fn set_view(&mut self, view: QueueView) {
        self.stepper.set_view(view);
        self.go(WalkCursor { beat: 0, ..self.cursor });
    }

    /// The layouts differ only in Merge, so Queue has just the list and the heap.
    pub(crate) fn next_view(&mut self) {
        use QueueView::{Heap, OnPaper};
        let Some(view) = self.view() else { return };
        self.set_view(match (view, self.cursor.phase) {
            (Heap, Phase::Merge) => OnPaper(Layout::Columns),
            (OnPaper(Layout::Columns), Phase::Merge) => OnPaper(Layout::Array),
            (OnPaper(Layout::Array), Phase::Merge) | (Heap, _) => OnPaper(Layout::Queue),
            (OnPaper(_), _) => Heap,
        });
    }

    pub(crate) fn set_typed(&mut self, typed: Typed) -> Result<()> {
        self.stepper.set_typed(&typed)?;
        self.typed = typed;
        self.go(self.cursor);
        Ok(())
    }

    /// Goes to the nearest step that exists.
    fn go(&mut self, wanted: WalkCursor) {
        let phase = self.phases().find(|&phase| phase >= wanted.phase).unwrap_or(Phase::Result);
        let wanted = if phase == wanted.phase { wanted } else { WalkCursor::start_of(phase) };
        let step = wanted.step.min(self.stepper.steps(phase) - 1);
        let beat = wanted.beat.min(self.stepper.beats(phase, step) - 1);
        self.cursor = WalkCursor { phase, step, beat };
    }

    pub(crate) fn go_to_start(&mut self, phase: Phase) {
        self.go(WalkCursor::start_of(phase));
    }

    pub(crate) fn go_to_end(&mut self, phase: Phase) {
        if !(phase == Phase::Result && self.is_at_end()) {
            self.go(WalkCursor { phase, step: u64::MAX, beat: usize::MAX });
        }
    }

    pub(crate) fn go_to_leaf(&mut self, leaf: NodeId) {
        // The nodes of a heap's tree are slots, not leaves.
        if self.view() != Some(QueueView::Heap)
            && let Some(cursor) = self.stepper.step_of_leaf(leaf)
        {
            self.go(cursor);
        }
    }

    /// To the step of Merge that takes this symbol.
    pub(crate) fn go_to_taking(&mut self, symbol: NodeId) {
        let Some(run) = self.solution.run() else { return };
        self.go(WalkCursor::at(Phase::Merge, static_code::step_taking(run, symbol)));
    }

    /// To the step of Encode for this place in the input's own text.
    pub(crate) fn go_to_encoding(&mut self, place: usize) -> Result<()> {
        if self.typed.message.is_some() {
            self.set_typed(Typed::default())?;
        }
        let step = place as u64 + 1;
        if step >= self.stepper.steps(Phase::Encode) {
            return Err(Error::new("the adaptive walkthrough stops before that place in the text"));
        }
        self.go(WalkCursor { phase: Phase::Encode, step, beat: 0 });
        Ok(())
    }

    fn phase_after(&self) -> Option<Phase> {
        self.phases().find(|&phase| phase > self.cursor.phase)
    }

    fn phase_before(&self) -> Option<Phase> {
        self.phases().rfind(|&phase| phase < self.cursor.phase)
    }

    pub(crate) fn next_phase(&mut self) {
        self.go_to_start(self.phase_after().unwrap_or(Phase::Count));
    }

    pub(crate) fn previous_phase(&mut self) {
        self.go_to_start(self.phase_before().unwrap_or(Phase::Result));
    }

    /// The main line ends at the first step of Result. Its other steps are the *details*.
    pub(crate) fn is_at_end(&self) -> bool {
        self.cursor == WalkCursor::start_of(Phase::Result)
    }

    pub(crate) fn offers_details(&self) -> bool {
        self.is_at_end() && self.stepper.steps(Phase::Result) > 1
    }

    pub(crate) fn show_details(&mut self) {
        self.go(WalkCursor::at(Phase::Result, 1));
    }

    /// False at the end. The last step of the details leads back to there.
    pub(crate) fn next(&mut self) -> bool {
        if self.is_at_end() {
            return false;
        }
        let WalkCursor { phase, step, beat } = self.cursor;
        self.cursor = if beat + 1 < self.stepper.beats(phase, step) {
            WalkCursor { phase, step, beat: beat + 1 }
        } else if step + 1 < self.stepper.steps(phase) {
            WalkCursor { phase, step: step + 1, beat: 0 }
        } else {
            WalkCursor::start_of(self.phase_after().unwrap_or(Phase::Result))
        };
        true
    }

    pub(crate) fn back(&mut self) {
        let WalkCursor { phase, step, beat } = self.cursor;
        match self.phase_before() {
            _ if beat > 0 => self.cursor.beat -= 1,
            _ if step > 0 => self.go(WalkCursor { phase, step: step - 1, beat: usize::MAX }),
            Some(before) => self.go_to_end(before),
            None => {}
        }
    }

    pub(crate) fn big_step(&mut self, forward: bool) {
        if forward && self.is_at_end() {
            return;
        }
        let before = self.cursor;
        let size = big_step(self.stepper.steps(before.phase));
        let step = if forward { before.step + size } else { before.step.saturating_sub(size) };
        let beat = if step >= self.stepper.steps(before.phase) { usize::MAX } else { 0 };
        self.go(WalkCursor { step, beat, ..before });
        // At either end of a phase, it crosses into the next.
        if self.cursor == before && forward {
            self.next();
        } else if self.cursor == before {
            self.back();
        }
    }
}

/// A twentieth of `steps`, so that any text can be crossed in the same few keys.
pub(crate) fn big_step(steps: u64) -> u64 {
    const LEAST: u64 = 4;
    (steps / 20).max(LEAST)
}
