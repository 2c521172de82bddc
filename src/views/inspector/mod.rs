//! Stepping through the Huffman codes inside a real file: a cursor becomes a scene.
//!
//! One *block* is open at a time. The map chooses it, and the later phases are about it.

mod canonical;
mod codebook;
mod cost;
mod deflate;
mod jpeg;
mod map;
mod reading;

use self::codebook::Codebook;
pub(crate) use self::codebook::ROLES;
use super::scene::{Scene, Table};
use crate::formats::{FileContents, Inspection};
use crate::huffman::Alphabet;
use crate::support::text::Charset;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum InspectorPhase {
    Map,
    Header,
    Codes,
    Decode,
    Cost,
}

impl InspectorPhase {
    const ALL: [Self; 5] = [Self::Map, Self::Header, Self::Codes, Self::Decode, Self::Cost];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Map => "Map",
            Self::Header => "Header",
            Self::Codes => "Codes",
            Self::Decode => "Decode",
            Self::Cost => "How good?",
        }
    }
}

/// A *step* is one code or one token. It takes several key presses, or *beats*: one for each code
/// length of a code, or for each field of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct InspectorCursor {
    phase: InspectorPhase,
    step: usize,
    beat: usize,
    pace: Pace,
}

/// How code words are read. The first of a block always goes bit by bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pace {
    Words,
    Bits,
}

/// What differs between DEFLATE and JPEG.
trait Tour: Send {
    /// Those that some part of such a file may have.
    fn phases(&self) -> &'static [InspectorPhase];
    /// 0 for a phase that what is chosen does not have. The map and the cost are not asked about.
    fn steps(&self, phase: InspectorPhase) -> usize;
    /// For the header and the decoding: loads what the step shows, and says how many beats it has.
    fn enter(&mut self, cursor: InspectorCursor) -> usize;
    fn scene(&self, cursor: InspectorCursor) -> Scene<'_>;

    /// The codes of the open block, or of the whole file.
    fn codebooks(&self) -> &[Codebook];
    /// Where a phase starts, given what is chosen on the map.
    fn first_step(&self, _phase: InspectorPhase) -> usize {
        0
    }

    /// With the chosen row in focus.
    fn map(&self) -> Table<'_>;
    fn about_row(&self) -> String;
    fn choose_row(&mut self, row: usize);
    /// The phase that says more about the chosen row.
    fn phase_of_row(&self) -> InspectorPhase;

    fn blocks(&self) -> usize;
    fn block(&self) -> Option<usize>;
    fn open_block(&mut self, block: usize);
    fn is_empty_block(&self, _block: usize) -> bool {
        false
    }
}

pub(crate) struct Inspector {
    pub(crate) title: String,
    overview: map::Overview,
    tour: Box<dyn Tour>,
    cursor: InspectorCursor,
    /// Of the step at the cursor.
    beats: usize,
}

impl Inspector {
    pub(crate) fn new(inspection: Inspection, charset: Charset) -> Self {
        let overview = map::Overview::of(&inspection);
        let Inspection { title, format, contents, error, .. } = inspection;
        let tour: Box<dyn Tour> = match contents {
            FileContents::Deflate(archive) => {
                Box::new(deflate::DeflateTour::new(archive, format, charset))
            }
            FileContents::Jpeg(jpeg) => Box::new(jpeg::JpegTour::new(jpeg, error)),
        };
        let cursor =
            InspectorCursor { phase: InspectorPhase::Map, step: 0, beat: 0, pace: Pace::Words };
        Self { title, overview, tour, cursor, beats: 1 }
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        let InspectorCursor { phase, step, beat, .. } = self.cursor;
        match phase {
            InspectorPhase::Map => {
                let about_row = (step > 0).then(|| self.tour.about_row());
                self.overview.scene(self.tour.map(), about_row)
            }
            InspectorPhase::Codes => canonical::scene(&self.tour.codebooks()[step], beat),
            InspectorPhase::Cost => cost::scene(&self.used_codes(), step),
            InspectorPhase::Header | InspectorPhase::Decode => self.tour.scene(self.cursor),
        }
    }

    pub(crate) fn phase(&self) -> InspectorPhase {
        self.cursor.phase
    }

    /// Those that have steps now, each with its place among the tabs, which never changes.
    pub(crate) fn tabs(&self) -> impl DoubleEndedIterator<Item = (usize, InspectorPhase)> {
        self.tour.phases().iter().copied().enumerate().filter(|&(_, phase)| self.steps(phase) > 0)
    }

    pub(crate) fn blocks(&self) -> usize {
        self.tour.blocks()
    }

    pub(crate) fn block(&self) -> Option<usize> {
        self.tour.block()
    }

    /// The next block that holds data if `by` is positive, or else the previous one.
    pub(crate) fn neighbouring_block(&self, by: isize) -> Option<usize> {
        let has_data = |block: &usize| !self.tour.is_empty_block(*block);
        match self.block() {
            None => (0..self.blocks()).find(has_data),
            Some(open) if by > 0 => (open + 1..self.blocks()).find(has_data),
            Some(open) => (0..open).rfind(has_data),
        }
    }

    /// A stored block has none, and nor have scans that are not decoded.
    pub(crate) fn has_code_words(&self) -> bool {
        self.block().is_some() && !self.tour.codebooks().is_empty()
    }

    /// Whether the step is about the open block, and not about the whole file.
    pub(crate) fn is_about_block(&self) -> bool {
        match self.cursor.phase {
            InspectorPhase::Map => false,
            InspectorPhase::Header | InspectorPhase::Decode => true,
            InspectorPhase::Codes | InspectorPhase::Cost => self.has_codes_by_block(),
        }
    }

    fn has_codes_by_block(&self) -> bool {
        self.tour.phases().contains(&InspectorPhase::Header)
    }

    /// The name of the code whose cost is in view, and how often its symbols are used.
    pub(crate) fn counts(&self) -> Option<(String, Alphabet)> {
        let codes = self.used_codes();
        let code =
            codes.get(self.cursor.step).filter(|_| self.cursor.phase == InspectorPhase::Cost)?;
        Some((code.title.clone(), code.counts()))
    }

    /// An empty block has no data, so its codes cannot be judged.
    fn used_codes(&self) -> Vec<&Codebook> {
        if self.block().is_some_and(|block| self.tour.is_empty_block(block)) {
            return Vec::new();
        }
        self.tour.codebooks().iter().filter(|code| code.total_uses() > 0).collect()
    }

    fn steps(&self, phase: InspectorPhase) -> usize {
        match phase {
            InspectorPhase::Map => 1 + usize::from(self.tour.map().len > 0),
            InspectorPhase::Cost => self.used_codes().len(),
            _ => self.tour.steps(phase),
        }
    }

    /// Goes to the nearest step that exists.
    fn go(&mut self, phase: InspectorPhase, step: usize, beat: usize) {
        let has_steps = |other: &InspectorPhase| *other >= phase && self.steps(*other) > 0;
        let phase = InspectorPhase::ALL.into_iter().find(has_steps).unwrap_or(InspectorPhase::Map);
        self.cursor =
            InspectorCursor { phase, step: step.min(self.steps(phase) - 1), ..self.cursor };
        self.beats = match phase {
            InspectorPhase::Map | InspectorPhase::Cost => 1,
            InspectorPhase::Codes => canonical::beats(&self.tour.codebooks()[self.cursor.step]),
            InspectorPhase::Header | InspectorPhase::Decode => self.tour.enter(self.cursor),
        };
        self.cursor.beat = beat.min(self.beats - 1);
    }

    fn begin(&mut self, phase: InspectorPhase) {
        self.go(phase, self.tour.first_step(phase), 0);
    }

    pub(crate) fn go_to_tab(&mut self, index: usize) {
        let tab = self.tabs().find(|&(place, _)| place == index);
        if let Some((_, phase)) = tab {
            self.begin(phase);
        }
    }

    pub(crate) fn go_to_start(&mut self) {
        self.go(self.cursor.phase, 0, 0);
    }

    pub(crate) fn go_to_end(&mut self) {
        self.go(self.cursor.phase, usize::MAX, usize::MAX);
    }

    fn phase_after(&self) -> Option<InspectorPhase> {
        self.tabs().map(|(_, phase)| phase).find(|&phase| phase > self.cursor.phase)
    }

    fn phase_before(&self) -> Option<InspectorPhase> {
        self.tabs().map(|(_, phase)| phase).rfind(|&phase| phase < self.cursor.phase)
    }

    pub(crate) fn next_phase(&mut self) {
        self.begin(self.phase_after().unwrap_or(InspectorPhase::Map));
    }

    pub(crate) fn previous_phase(&mut self) {
        let last = self.tabs().next_back().map_or(InspectorPhase::Map, |(_, phase)| phase);
        self.begin(self.phase_before().unwrap_or(last));
    }

    /// False at the very end.
    pub(crate) fn next(&mut self) -> bool {
        let InspectorCursor { phase, step, beat, .. } = self.cursor;
        match self.phase_after() {
            _ if beat + 1 < self.beats => self.cursor.beat += 1,
            _ if step + 1 < self.steps(phase) => self.go(phase, step + 1, 0),
            Some(after) => self.begin(after),
            None => return false,
        }
        true
    }

    pub(crate) fn back(&mut self) {
        let InspectorCursor { phase, step, beat, .. } = self.cursor;
        match self.phase_before() {
            _ if beat > 0 => self.cursor.beat -= 1,
            _ if step > 0 => self.go(phase, step - 1, usize::MAX),
            Some(before) => self.go(before, usize::MAX, usize::MAX),
            None => {}
        }
    }

    /// A twentieth of the phase, so that any block can be crossed in the same few keys.
    pub(crate) fn big_step(&mut self, by: isize) {
        let InspectorCursor { phase, step, .. } = self.cursor;
        let size = (self.steps(phase) / 20).max(1);
        self.go(phase, step.saturating_add_signed(by * size as isize), 0);
    }

    /// Returns whether code words now go bit by bit.
    pub(crate) fn toggle_pace(&mut self) -> bool {
        self.cursor.pace = if self.cursor.pace == Pace::Words { Pace::Bits } else { Pace::Words };
        self.go(self.cursor.phase, self.cursor.step, 0);
        self.cursor.pace == Pace::Bits
    }

    /// The chosen row of the map, and how many there are.
    pub(crate) fn row(&self) -> (usize, usize) {
        let map = self.tour.map();
        (map.focus, map.len)
    }

    pub(crate) fn choose_row(&mut self, row: usize) {
        if row < self.tour.map().len {
            self.tour.choose_row(row);
            self.go(InspectorPhase::Map, 1, 0);
        }
    }

    pub(crate) fn enter_row(&mut self) {
        self.begin(self.tour.phase_of_row());
    }

    /// Stays in the same phase, if that can show the new block.
    pub(crate) fn open_block(&mut self, block: usize) {
        self.tour.open_block(block);
        match self.cursor.phase {
            _ if !self.has_codes_by_block() => self.go(InspectorPhase::Decode, 0, 0),
            InspectorPhase::Map => self.go(InspectorPhase::Map, 1, 0),
            phase if self.steps(phase) == 0 => self.go(InspectorPhase::Header, 0, 0),
            phase => self.go(phase, 0, 0),
        }
    }
}
