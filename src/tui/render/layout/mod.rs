//! Sharing out the room among a scene's panes.
//!
//! A pane is as tall as its content will become in this phase, so nothing shifts from step to
//! step. The rows that are left go to the tree, as far as it can use them.

mod columns;

use itertools::Itertools;
use ratatui::layout::Rect;

use self::columns::{PaneColumn, Sides};
use super::canvas::{Canvas, columns_of, rows_of};
use super::widgets::text::LONGEST_LINE;
use super::widgets::{self, BORDER_ROWS, Density, Height, Room, tree};
use crate::tree_layout::{Picture, Plan, View};
use crate::views::scene::{Pane, Scene};

const LEAST_MAIN_ROWS: usize = 5;
/// Room is kept for later steps, but not so much that the narration is cut off from its picture.
const MOST_BLANK_ROWS: usize = 5;
const LEAST_RECAP_WIDTH: usize = 116;
const LEAST_RECAP_ROWS: usize = 12;
/// From this width, a long text stands beside the main pane, where it can be tall.
const WIDTH_FOR_TEXT_BESIDE: usize = 136;
const TEXT_WIDTH: usize = 80;

struct PlacedPane<'p> {
    pane: &'p Pane<'p>,
    x: usize,
    y: usize,
    columns: usize,
    rows: usize,
    height: Height,
    density: Density,
    /// A tree has to be drawn to be measured.
    picture: Option<Picture>,
}

#[derive(Default)]
pub(super) struct PaneLayout<'p> {
    placed: Vec<PlacedPane<'p>>,
    pub(super) rows: usize,
    /// The rows that later steps may take.
    pub(super) full_rows: usize,
    /// The column at which the main pane starts.
    pub(super) main_left: usize,
    shows_working: bool,
}

impl<'p> PaneLayout<'p> {
    pub(super) fn of(scene: &'p Scene<'p>, room: Room) -> Self {
        let mut layout = Self::default();
        if !layout.add_with_recap(scene, room) {
            layout.add_scene(scene, LONGEST_LINE + 2, room);
        }
        layout
    }

    pub(super) fn left(&self) -> usize {
        self.placed.iter().map(|placed| placed.x).min().unwrap_or(0)
    }

    pub(super) fn right(&self) -> usize {
        self.placed.iter().map(|placed| placed.x + placed.columns).max().unwrap_or(0)
    }

    pub(super) fn draw(&self, area: Rect, canvas: &mut Canvas) {
        for placed in &self.placed {
            let area = columns_of(rows_of(area, placed.y, placed.rows), placed.x, placed.columns);
            match (placed.pane, &placed.picture) {
                _ if area.is_empty() => {}
                (Pane::Tree(pane), Some(picture)) => tree::draw(pane, picture, area, canvas),
                (pane, _) => widgets::draw(pane, placed.density, area, canvas),
            }
        }
        canvas.drawn.report.shows_working = self.shows_working;
    }

    /// The recap above, and the scene's own panes in one band under it. False if there is no
    /// recap, or no room for it.
    fn add_with_recap(&mut self, scene: &'p Scene<'p>, room: Room) -> bool {
        let Some(recap) = &scene.recap else { return false };
        let room = Room { density: Density::Compact, ..room };
        let own: Vec<_> = [&scene.top, &scene.side, &scene.bottom].into_iter().flatten().collect();
        let wanted = own.iter().map(|pane| widgets::least_width(pane, room)).max().unwrap_or(0);
        let main_needs = widgets::least_width(&scene.main, room);
        let spare = room.columns.saturating_sub(main_needs);
        let right = PaneColumn::of(&own, wanted.min(spare).min(room.columns / 2));
        if room.columns < LEAST_RECAP_WIDTH || right.width < wanted.min(room.columns / 3) {
            return false;
        }
        let main = PaneColumn::of(&[&scene.main], room.columns - right.width);
        let rows_of = |column: &PaneColumn| -> usize {
            column.panes.iter().map(|pane| widgets::height(pane, column.width, room).full).sum()
        };
        // The same share on most pages keeps the recap still.
        let own_rows = rows_of(&main).max(rows_of(&right)).clamp(room.rows / 4, room.rows / 2);
        if room.rows - own_rows < LEAST_RECAP_ROWS {
            return false;
        }
        self.add_scene(recap, room.columns, Room { rows: room.rows - own_rows, ..room });
        self.add_band(0, &[main, right], Room { rows: own_rows, ..room });
        self.main_left = 0;
        true
    }

    /// In the middle, as wide as it can use and at least `least_columns`.
    fn add_scene(&mut self, scene: &'p Scene<'p>, least_columns: usize, room: Room) {
        let (top, passage) = match &scene.top {
            Some(text @ Pane::Passage(_)) if room.columns >= WIDTH_FOR_TEXT_BESIDE => {
                (None, Some(text))
            }
            top => (top.as_ref(), None),
        };
        let mut spare = room.rows.saturating_sub(LEAST_MAIN_ROWS);
        let mut rows_for = |strip: Option<&Pane>| {
            let Some(strip) = strip else { return 0 };
            let wanted = widgets::strip_rows(strip, room);
            let given = if spare >= wanted.min(BORDER_ROWS + 1) { wanted.min(spare) } else { 0 };
            spare -= given;
            given
        };
        let (bottom_rows, top_rows) = (rows_for(scene.bottom.as_ref()), rows_for(top));

        let plan = columns::tree_plan(scene, room);
        let middle = Room { rows: room.rows - top_rows - bottom_rows, ..room };
        let Sides { mut left, right, main_needs } = columns::sides(scene, plan, middle);
        if let Some(passage) = passage {
            left = PaneColumn::of(&[passage], TEXT_WIDTH);
        }
        let sides = left.width + right.width;
        let wanted = sides + widgets::width(&scene.main, middle).max(main_needs);
        let has_picture_beside = matches!(scene.side, Some(Pane::Tree(_) | Pane::Scatter(_)));
        let columns = match has_picture_beside {
            true => room.columns,
            false => {
                let strips = top.into_iter().chain(&scene.bottom);
                let widest =
                    strips.map(|strip| widgets::width(strip, room)).fold(wanted, usize::max);
                widest.max(least_columns).min(room.columns)
            }
        };
        let (x, room) = ((room.columns - columns) / 2, Room { columns, ..room });

        self.main_left = x + left.width;
        self.shows_working = scene
            .working
            .as_ref()
            .is_some_and(|working| right.panes.iter().any(|&pane| std::ptr::eq(pane, working)));
        // A chart that is the whole picture is spread out wherever there are rows for that.
        let main = PaneColumn {
            density: Density::Spacious,
            plan,
            ..PaneColumn::of(&[&scene.main], columns - sides)
        };
        self.add_strip(top, x, top_rows, room);
        let brief = scene.working_in_brief.as_ref().filter(|_| !self.shows_working).zip(plan);
        let brief_rows = brief.map_or(0, |(pane, plan)| {
            let spare = middle.rows.saturating_sub(plan.rows + BORDER_ROWS);
            let rows = widgets::strip_rows(pane, room).min(spare);
            if rows > BORDER_ROWS { rows } else { 0 }
        });
        self.add_band(x, &[left, main, right], Room { rows: middle.rows - brief_rows, ..middle });
        self.add_strip(brief.map(|(pane, _)| pane), x, brief_rows, room);
        self.add_strip(scene.bottom.as_ref(), x, bottom_rows, room);
    }

    fn add_strip(&mut self, pane: Option<&'p Pane<'p>>, x: usize, most_rows: usize, room: Room) {
        let Some(pane) = pane else { return };
        let mut placed =
            PlacedPane::measured(pane, None, room.columns, Room { rows: most_rows, ..room });
        (placed.x, placed.y, placed.rows) = (x, self.rows, most_rows);
        self.placed.push(placed);
        self.rows += most_rows;
        self.full_rows += most_rows;
    }

    /// Columns side by side, which all end on the same row.
    fn add_band(&mut self, mut x: usize, columns: &[PaneColumn<'p>], room: Room) {
        let mut stacks = Vec::new();
        for column in columns {
            let mut panes = measure(column, Room { density: column.density, ..room });
            for placed in &mut panes {
                placed.x = x;
            }

            stacks.push(panes);
            x += column.width;
        }
        draw_alike(&mut stacks, room);
        for panes in &mut stacks {
            share_rows(room.rows, panes);
        }
        let total = |panes: &Vec<PlacedPane>| panes.iter().map(|placed| placed.rows).sum::<usize>();
        let full = stacks.iter().map(total).max().unwrap_or(0);

        // Down to this row, some column has something to show.
        let in_use = |placed: &PlacedPane| placed.rows.min(placed.height.now);
        let mut filled =
            stacks.iter().filter_map(|panes| panes.first()).map(in_use).max().unwrap_or(0);
        for panes in &mut stacks {
            let mut y = 0;
            for placed in panes {
                filled = filled.max(y + in_use(placed));
                placed.y = self.rows + y;
                placed.rows = placed.rows.min(filled - y + MOST_BLANK_ROWS);
                y += placed.rows;
            }
        }
        self.rows += full.min(filled + MOST_BLANK_ROWS);
        self.full_rows += full;
        for mut panes in stacks {
            if let Some(last) = panes.last_mut() {
                last.rows = self.rows.saturating_sub(last.y);
            }
            self.placed.append(&mut panes);
        }
    }
}

impl<'p> PlacedPane<'p> {
    fn measured(pane: &'p Pane<'p>, plan: Option<Plan>, columns: usize, room: Room) -> Self {
        let (picture, height) = match pane {
            Pane::Tree(tree) => {
                let (picture, height) = tree::measure(tree, &tree.view, plan, columns, room.rows);
                (Some(picture), height)
            }
            _ => (None, widgets::height(pane, columns, room)),
        };
        Self { pane, x: 0, y: 0, columns, rows: 0, height, density: room.density, picture }
    }
}

/// A tree is drawn for the rows that the panes under it leave.
fn measure<'p>(column: &PaneColumn<'p>, room: Room) -> Vec<PlacedPane<'p>> {
    let mut panes = Vec::new();
    let mut left = room.rows;
    for pane in column.panes.iter().rev() {
        let rows = if matches!(pane, Pane::Tree(_)) { left } else { room.rows };
        let placed = PlacedPane::measured(pane, column.plan, column.width, Room { rows, ..room });
        left = left.saturating_sub(placed.height.full);
        panes.insert(0, placed);
    }
    panes
}

/// Trees that stand side by side are there to be compared, so either all have boxes or none.
fn draw_alike(stacks: &mut [Vec<PlacedPane>], room: Room) {
    let mut pictures = stacks.iter().flatten().filter_map(|placed| placed.picture.as_ref());
    if pictures.all(Picture::has_boxes) {
        return;
    }
    for placed in stacks.iter_mut().flatten() {
        if let Pane::Tree(pane) = placed.pane
            && pane.view.growth.is_none()
            && placed.picture.as_ref().is_some_and(Picture::has_boxes)
        {
            let view = View { without_boxes: true, ..pane.view.clone() };
            let rows = placed.height.full.min(room.rows);
            let (picture, height) = tree::measure(pane, &view, None, placed.columns, rows);
            (placed.picture, placed.height) = (Some(picture), height);
        }
    }
}

/// Short panes get all that they need, and long ones share the rest evenly.
fn share_rows(mut rows: usize, panes: &mut [PlacedPane]) {
    let mut waiting = panes.len();
    for placed in panes.iter_mut().sorted_by_key(|placed| placed.height.full) {
        placed.rows = placed.height.full.min(rows / waiting);
        rows -= placed.rows;
        waiting -= 1;
    }
}
