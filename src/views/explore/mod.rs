//! Browsing an input: which symbols are common, how many bits each takes, and where.

pub(crate) mod borrowed_code;
mod find;
mod order;
mod panes;
mod wording;

use std::sync::Arc;

use itertools::Itertools;

pub(crate) use self::borrowed_code::BorrowedCode;
use self::order::{RowOrder, SortKey};
use super::scene::{Glyph, Scene};
use super::walkthrough::panes::{Columns, glyphs};
use crate::huffman::SymbolId;
use crate::huffman::measures::{self, Measures};
use crate::input::{Message, Source};
use crate::solution::{Size, Solution, StaticSolution};

/// A longer text opens here, since nobody steps through it from its first symbol.
const LONGEST_TO_WALK: usize = 500;

pub(crate) fn is_for(source: &Source) -> bool {
    source.text.as_ref().is_some_and(|text| text.len() > LONGEST_TO_WALK)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExploreView {
    Tree,
    Chart,
}

/// All that takes a pass over the alphabet is worked out here, so a frame costs the same for any.
pub(crate) struct Explorer {
    solution: Arc<StaticSolution>,
    /// Whether `solution` stands in for an adaptive code, which has no one code word for a symbol.
    is_stand_in: bool,
    measures: Measures,
    baseline: Size,
    columns: Columns,
    glyphs: Vec<Glyph>,
    /// The different pairs of self-information and code length.
    lengths: Vec<(f64, usize)>,
    order: RowOrder,
    pub(crate) chosen: Option<SymbolId>,
    pub(crate) picture: ExploreView,
    pub(crate) borrowed: Option<BorrowedCode>,
    /// The first place in the text that is shown, and the use of the chosen symbol last gone to.
    top: usize,
    found: Option<usize>,
}

impl Explorer {
    pub(crate) fn new(solution: &Solution) -> Self {
        let (solution, is_stand_in) = match solution {
            Solution::Static(solution) => (solution.clone(), false),
            Solution::Adaptive(adaptive) => {
                let plain = StaticSolution::plain(adaptive.source.clone(), Default::default(), 2);
                (Arc::new(plain), true)
            }
        };
        let key = if solution.weighted { SortKey::Weight } else { SortKey::Length };
        let mut explorer = Self {
            is_stand_in,
            measures: solution.measures(),
            baseline: Size::usual(&solution.compared_sizes()).clone(),
            columns: Columns::of(&solution.source),
            glyphs: glyphs(&solution.source),
            lengths: Vec::new(),
            order: RowOrder::by(key, &solution, None),
            chosen: None,
            picture: ExploreView::Tree,
            borrowed: None,
            top: 0,
            found: None,
            solution,
        };
        explorer.lengths = explorer.different_lengths();
        explorer
    }

    /// In the code that the text is being coded with. Another's may have no word for it.
    fn length(&self, symbol: SymbolId) -> Option<usize> {
        match &self.borrowed {
            Some(borrowed) => borrowed.length(symbol),
            None => Some(self.solution.tree().depth(symbol)),
        }
    }

    fn different_lengths(&self) -> Vec<(f64, usize)> {
        let tree = self.solution.tree();
        let in_use = (0..tree.symbols()).filter(|&id| tree.weight(id) > 0);
        let coded = in_use.filter_map(|id| Some((id, self.length(id)?)));
        let different = coded.unique_by(|&(id, length)| (tree.weight(id), length));
        different.map(|(id, length)| (self_information(&self.solution, id), length)).collect()
    }

    pub(crate) fn solution(&self) -> &Arc<StaticSolution> {
        &self.solution
    }

    fn source(&self) -> &Source {
        &self.solution.source
    }

    pub(crate) fn text(&self) -> Option<&Message> {
        self.source().text.as_ref()
    }

    pub(crate) fn choose(&mut self, symbol: SymbolId) {
        if symbol < self.source().len() && self.chosen != Some(symbol) {
            (self.chosen, self.found) = (Some(symbol), None);
        }
    }

    pub(crate) fn choose_row(&mut self, row: usize) {
        self.choose(self.order.symbols[row.min(self.source().len() - 1)]);
    }

    fn chosen_row(&self) -> Option<usize> {
        self.chosen.map(|symbol| self.order.symbols.place(symbol))
    }

    pub(crate) fn move_by(&mut self, rows: isize) {
        self.choose_row(self.chosen_row().map_or(0, |row| row.saturating_add_signed(rows)));
    }

    /// What the table can be sorted by, in the order of its columns.
    fn keys(&self) -> &'static [SortKey] {
        use SortKey::*;
        match (self.solution.weighted, &self.borrowed) {
            (false, _) => &[Symbol, Length, Word],
            (true, None) => &[Symbol, Weight, Probability, Information, Length, Output, Word],
            (true, Some(_)) => &[Symbol, Weight, Length, OtherLength, Extra],
        }
    }

    /// By the column so many to the right of the present one.
    pub(crate) fn sort_along(&mut self, by: isize) {
        let keys = self.keys();
        let here = keys.iter().position(|&key| key == self.order.key).unwrap_or(0);
        self.sort_by(keys[(here as isize + by).rem_euclid(keys.len() as isize) as usize]);
    }

    fn sort_by(&mut self, key: SortKey) {
        self.order = RowOrder::by(key, &self.solution, self.borrowed.as_ref());
    }

    pub(crate) fn reverse(&mut self) {
        self.order.reverse();
    }

    /// Codes this input with the code of another, or with its own again.
    pub(crate) fn compare_with(&mut self, borrowed: Option<BorrowedCode>) {
        self.borrowed = borrowed;
        self.lengths = self.different_lengths();
        (self.chosen, self.found, self.picture) = (None, None, ExploreView::Tree);
        self.sort_by(if self.borrowed.is_some() { SortKey::Extra } else { SortKey::Weight });
    }

    /// The next use of the chosen symbol, going round from the end to the start.
    pub(crate) fn next_use(&self) -> Option<usize> {
        let (text, symbol) = self.text().zip(self.chosen)?;
        let from = self.found.map_or(self.top, |found| found + 1);
        text.place_of(symbol, text.counts_before(from)[symbol]).or_else(|| text.place_of(symbol, 0))
    }

    /// The use last gone to, or else the next.
    pub(crate) fn use_in_view(&self) -> Option<usize> {
        self.found.or_else(|| self.next_use())
    }

    pub(crate) fn previous_use(&self) -> Option<usize> {
        let (text, symbol) = self.text().zip(self.chosen)?;
        let last_before = |place| text.counts_before(place)[symbol].checked_sub(1);
        let earlier =
            last_before(self.found.unwrap_or(self.top)).or_else(|| last_before(text.len()))?;
        text.place_of(symbol, earlier)
    }

    /// `pane` is the columns and rows that the text has on the screen.
    pub(crate) fn go_to_use(&mut self, place: usize, pane: (usize, usize)) {
        self.found = Some(place);
        let Some(passage) = self.passage() else { return };
        let (columns, rows) = pane;
        if !passage.lines_from(self.top, columns).take(rows).any(|line| line.contains(&place)) {
            let top = passage.lines_back(place, rows / 3, columns);
            drop(passage);
            self.top = top;
        }
    }

    pub(crate) fn scroll(&mut self, by: Scroll, (columns, rows): (usize, usize)) {
        let Some(passage) = self.passage() else { return };
        let (page, last) = (rows.saturating_sub(1).max(1), passage.len - 1);
        let top = match by {
            Scroll::Pages(..0) => passage.lines_back(self.top, page, columns),
            Scroll::Pages(_) => {
                let mut lines = passage.lines_from(self.top, columns);
                lines.nth(page).map_or(self.top, |line| line.start)
            }
            Scroll::Twentieths(by) => {
                let place = self.top.saturating_add_signed(by * passage.len.div_ceil(20) as isize);
                passage.lines_back(place.min(last), 0, columns)
            }
            Scroll::Start => 0,
            Scroll::End => passage.lines_back(last, page, columns),
        };
        drop(passage);
        (self.top, self.found) = (top, None);
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        let mut scene = Scene::new(self.table(), self.narration());
        scene.headline = self.headline();
        scene = match self.picture {
            ExploreView::Tree => scene.side(self.tree()),
            ExploreView::Chart => return scene.side(self.chart()),
        };
        match self.passage() {
            Some(passage) => scene.bottom(passage),
            None => scene,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scroll {
    Pages(isize),
    Twentieths(isize),
    Start,
    End,
}

/// In the code's own digits. It is infinite for a weight of 0.
fn self_information(solution: &StaticSolution, symbol: SymbolId) -> f64 {
    let tree = solution.tree();
    measures::self_information(tree.weight(symbol), tree.weight(tree.root()), tree.arity())
}
