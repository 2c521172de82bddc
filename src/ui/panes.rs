//! Sharing out the room among a scene's panes. When it is short, side panels go first.

use ratatui::layout::{Constraint, Flex, Layout, Rect};

use super::canvas::{Canvas, size};
use super::page::Arrangement;
use super::widgets::{self, table, text, tree};
use crate::drawing;
use crate::scene::{Pane, Scene};

const LEAST_WIDTH_FOR_SIDE: usize = 64;
const LEAST_MAIN_ROWS: usize = 5;
const ASIDE_WIDTH: usize = 27;

pub(super) fn draw(scene: &Scene, arrangement: Arrangement, area: Rect, canvas: &mut Canvas) {
    match (arrangement, &scene.main) {
        (Arrangement::Panned, Pane::Tree(pane)) => return tree::draw_panned(pane, area, canvas),
        (Arrangement::Menu, Pane::Table(menu)) => return centred_menu(scene, menu, area, canvas),
        _ => {}
    }
    let (columns, rows) = size(area);
    let mut spare = rows.saturating_sub(LEAST_MAIN_ROWS);
    let [bottom_rows, top_rows] = [&scene.bottom, &scene.top].map(|pane| {
        let wanted = pane.as_ref().map_or(0, |pane| widgets::height(pane, columns, rows));
        let given = Some(wanted.min(spare)).filter(|&given| given >= wanted.min(3)).unwrap_or(0);
        spare -= given;
        Constraint::Length(given as u16)
    });
    let [top, middle, bottom] =
        Layout::vertical([top_rows, Constraint::Fill(1), bottom_rows]).areas(area);

    let plan = plan_side(scene, middle);
    let [main, column] =
        Layout::horizontal([Constraint::Fill(1), Constraint::Length(plan.width as u16)])
            .areas(middle);
    let aside_rows = match (&scene.side, &scene.aside) {
        (None, _) => column.height,
        (Some(_), Some(aside)) if plan.with_aside => aside.lines.len() as u16 + 2,
        (Some(_), _) => 0,
    };
    let [side, aside] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(aside_rows)]).areas(column);

    for (pane, area) in [
        (scene.top.as_ref(), top),
        (Some(&scene.main), main),
        (scene.side.as_ref(), side),
        (scene.bottom.as_ref(), bottom),
    ] {
        pane.filter(|_| !area.is_empty())
            .into_iter()
            .for_each(|pane| widgets::draw(pane, area, canvas));
    }
    scene
        .aside
        .iter()
        .filter(|_| !aside.is_empty())
        .for_each(|lines| text::draw(lines, aside, canvas));
}

#[derive(Clone, Copy, Default)]
struct SidePlan {
    width: usize,
    with_aside: bool,
}

/// The most generous side column that still lets the main tree be drawn whole.
fn plan_side(scene: &Scene, area: Rect) -> SidePlan {
    let (columns, rows) = size(area);
    let plan = |width, with_aside| SidePlan { width, with_aside };
    let aside_rows = scene.aside.as_ref().map(|aside| aside.lines.len() + 2);
    let plans = match (&scene.side, &scene.main) {
        _ if columns < LEAST_WIDTH_FOR_SIDE => return SidePlan::default(),
        (None, _) => aside_rows
            .map(|_| plan(ASIDE_WIDTH, true))
            .into_iter()
            .chain([SidePlan::default()])
            .collect(),
        (Some(Pane::Table(side)), _) => {
            let [full, narrow] = [true, false]
                .map(|with_optional| table::width(side, with_optional).min(columns * 2 / 5));
            let has_room = aside_rows.is_some_and(|aside| aside + (side.len + 3).min(20) <= rows);
            has_room
                .then(|| plan(full.max(ASIDE_WIDTH), true))
                .into_iter()
                .chain([plan(full, false), plan(narrow, false)])
                .collect()
        }
        (Some(_), Pane::Table(main)) => {
            vec![plan(
                columns - table::width(main, true).clamp(columns * 2 / 5, columns * 3 / 5),
                false,
            )]
        }
        (Some(_), _) => vec![plan(columns / 2, aside_rows.is_some_and(|aside| rows >= aside + 16))],
    };
    let Pane::Tree(main) = &scene.main else { return plans[0] };
    let widths = drawing::least_widths(&*main.figure, &main.view, tree::room(columns, rows).1);
    let leaves_room = |needed: usize| {
        plans.iter().find(|plan| needed <= tree::room(columns - plan.width, rows).0)
    };
    *widths.into_iter().find_map(leaves_room).unwrap_or(&plans[0])
}

/// A banner over a menu, in the middle of the screen.
fn centred_menu(scene: &Scene, menu: &crate::scene::Table, area: Rect, canvas: &mut Canvas) {
    let banner = match &scene.top {
        Some(Pane::Text(banner)) if banner.lines.len() + menu.len < usize::from(area.height) => {
            &banner.lines[..]
        }
        _ => &[],
    };
    let [column] = Layout::horizontal([Constraint::Length(table::width(menu, true) as u16)])
        .flex(Flex::Center)
        .areas(area);
    let [top, list] = Layout::vertical([
        Constraint::Length(banner.len() as u16),
        Constraint::Length(menu.len as u16),
    ])
    .flex(Flex::Center)
    .areas(column);
    for (row, line) in banner.iter().enumerate() {
        canvas.line(top, (2, row), line);
    }
    table::draw_rows(menu, list, canvas);
}
