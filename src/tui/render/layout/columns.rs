//! Choosing the panes that stand beside the main one, and their widths.
//!
//! The main tree comes first: nothing that can be left out is shown at the price of folding it.

use crate::tree_layout::{Allowance, Plan};
use crate::tui::render::widgets::{self, Density, Room, table, tape, tree};
use crate::views::scene::{Companion, Pane, Scene};

const LEAST_WIDTH_FOR_SIDE: usize = 64;
const LEAST_TEXT_WIDTH: usize = 30;
const ALGORITHM_WIDTH: usize = 27;
/// The working can be narrower than it would like, since its rows end in the heaviest nodes.
const LEAST_WORKING_WIDTH: usize = 30;
/// A main table may take this many columns more than half, before the pane beside it.
const TABLE_LEAD: usize = 14;
/// Earlier work that is cut off takes this many columns, or a third of a wide screen.
const MOST_EARLIER_WIDTH: usize = 46;
/// What a whole tree keeps when earlier work is put beside it. A folded one keeps all it can get.
const LEAST_MAIN_WIDTH: usize = 44;
/// What any other main pane keeps, if it can use that much.
const MOST_KEPT_WIDTH: usize = 72;
/// A pane that is given fewer rows than this, and needs more, is not worth showing.
const USEFUL_ROWS: usize = 9;

/// Panes one above the other.
#[derive(Clone, Default)]
pub(super) struct PaneColumn<'p> {
    pub(super) panes: Vec<&'p Pane<'p>>,
    pub(super) width: usize,
    pub(super) density: Density,
    /// For the main tree.
    pub(super) plan: Option<Plan>,
}

pub(super) struct Sides<'p> {
    pub(super) left: PaneColumn<'p>,
    pub(super) right: PaneColumn<'p>,
    /// The columns that were kept for the main pane.
    pub(super) main_needs: usize,
}

impl<'p> PaneColumn<'p> {
    pub(super) fn of(panes: &[&'p Pane<'p>], width: usize) -> Self {
        Self { panes: panes.to_vec(), width, density: Density::Compact, plan: None }
    }

    fn has_rows(&self, room: Room) -> bool {
        let needed = |pane: &&Pane| widgets::height(pane, self.width, room).full.min(USEFUL_ROWS);
        self.panes.iter().map(needed).sum::<usize>() <= room.rows
    }
}

/// How the main tree is drawn. It depends on the size of the screen, and not on the other panes
/// of this scene, so it is the same in every phase.
pub(super) fn tree_plan(scene: &Scene, room: Room) -> Option<Plan> {
    let Pane::Tree(pane) = &scene.main else { return None };
    let (alone, rows) = tree::inside(room.columns, room.rows.saturating_sub(tape::most_rows(room)));
    let has_side = room.columns >= LEAST_WIDTH_FOR_SIDE;
    let side = if has_side { LEAST_WORKING_WIDTH.max(room.columns / 3) } else { 0 };
    let shared = alone - side;
    // The rest of a wide screen is for the panes on either side.
    let comfortable = (room.columns * 2 / 5).min(shared);
    pane.view.growth.as_ref()?.plan(&pane.view, Allowance { comfortable, shared, alone, rows })
}

pub(super) fn sides<'p>(scene: &'p Scene<'p>, plan: Option<Plan>, room: Room) -> Sides<'p> {
    let room = Room { density: Density::Compact, ..room };
    let generous = || right_choices(scene, room.columns, room).remove(0);
    let beside = |main: usize| {
        let spare = room.columns.checked_sub(main)?;
        right_choices(scene, spare, room).into_iter().find(|choice| choice.width <= spare)
    };
    let (right, main_needs) = match &scene.main {
        Pane::Tree(pane) => {
            let whole = |needed: usize| Some((beside(needed)?, needed.max(LEAST_MAIN_WIDTH)));
            plan.and_then(|plan| whole(tree::outside(plan.columns)))
                .or_else(|| tree::least_widths(pane, room).find_map(whole))
                .unwrap_or_else(|| {
                    (beside(LEAST_MAIN_WIDTH).unwrap_or_else(generous), room.columns)
                })
        }
        other => (generous(), widgets::width(other, room).min(MOST_KEPT_WIDTH)),
    };
    let spare = room.columns.saturating_sub(right.width + main_needs);
    Sides { left: left(scene, spare, room), right, main_needs }
}

/// The most generous first. The working makes do with `spare` columns, if those are enough.
fn right_choices<'p>(scene: &'p Scene<'p>, spare: usize, room: Room) -> Vec<PaneColumn<'p>> {
    let columns = room.columns;
    let Some(side) = scene.side.as_ref().or(scene.working.as_ref()) else {
        return without_side(scene, room);
    };
    if columns < LEAST_WIDTH_FOR_SIDE {
        return vec![PaneColumn::default()];
    }
    let is_working = scene.side.is_none();
    let [full, narrow] = match (side, &scene.main) {
        (Pane::Table(side), _) if is_working => {
            let full = whole_or(table::width(side, true), cut_working_width(columns), columns);
            let least = table::width(side, false).min(LEAST_WORKING_WIDTH);
            [full.min(spare.max(LEAST_WORKING_WIDTH)), least]
        }
        (Pane::Table(side), _) => {
            let least = table::width(side, false).min(columns / 2);
            [table::width(side, true).min(columns * 2 / 5).max(least), least]
        }
        (_, Pane::Table(main)) => {
            let most = (columns - ALGORITHM_WIDTH).min(columns / 2 + TABLE_LEAD);
            if table::least_width(main) > most {
                return vec![PaneColumn::default()];
            }
            [columns - table::width(main, true).clamp(columns / 3, most); 2]
        }
        (Pane::Tree(side), Pane::Text(_)) => {
            // Text can wrap and scroll, so it gives way to a tree that would be folded.
            let needed = tree::least_widths(side, room).find(|it| it + LEAST_TEXT_WIDTH <= columns);
            [needed.unwrap_or(0).max(columns / 2); 2]
        }
        _ => [columns / 2; 2],
    };

    let mut choices = Vec::new();
    let is_put_away = is_working && room.companion == Some(Companion::Algorithm);
    if !is_put_away && let Some(aside) = &scene.aside {
        let both = PaneColumn::of(&[side, aside], full.max(ALGORITHM_WIDTH));
        let algorithm_rows = widgets::height(aside, both.width, room).full;
        let side_rows = widgets::height(side, both.width, room).full.min(2 * USEFUL_ROWS);
        if side_rows + algorithm_rows <= room.rows {
            choices.push(both);
        }
    }
    if !is_put_away {
        choices.extend([PaneColumn::of(&[side], full), PaneColumn::of(&[side], narrow)]);
    }
    if is_working && room.companion != Some(Companion::Working) {
        choices.extend(without_side(scene, room));
    }
    choices
}

/// Half of a screen of 80 columns, and a quarter of any columns beyond those.
fn cut_working_width(columns: usize) -> usize {
    const USUAL_COLUMNS: usize = 80;
    USUAL_COLUMNS / 2 + columns.saturating_sub(USUAL_COLUMNS) / 4
}

/// Working may take half the screen if that shows all of it. If it must be cut anyway, it gets
/// less.
fn whole_or(wanted: usize, when_cut: usize, columns: usize) -> usize {
    if wanted <= columns / 2 { wanted } else { when_cut.min(columns / 2) }
}

fn without_side<'p>(scene: &'p Scene<'p>, room: Room) -> Vec<PaneColumn<'p>> {
    match &scene.aside {
        Some(aside) if room.columns >= LEAST_WIDTH_FOR_SIDE => {
            vec![PaneColumn::of(&[aside], ALGORITHM_WIDTH), PaneColumn::default()]
        }
        _ => vec![PaneColumn::default()],
    }
}

/// All the earlier work if it fits in `spare` columns, and otherwise the latest part that does.
fn left<'p>(scene: &'p Scene<'p>, spare: usize, room: Room) -> PaneColumn<'p> {
    let all: Vec<_> = scene.earlier.iter().collect();
    for panes in [&all[..]].into_iter().chain(all.rchunks(1)) {
        let wanted = panes.iter().map(|pane| widgets::least_width(pane, room)).max().unwrap_or(0);
        let width = whole_or(wanted, MOST_EARLIER_WIDTH.max(room.columns / 3), room.columns);
        let column = PaneColumn::of(panes, width.min(spare));
        if column.width >= wanted.min(LEAST_WORKING_WIDTH) && column.has_rows(room) {
            return column;
        }
    }
    PaneColumn::default()
}
