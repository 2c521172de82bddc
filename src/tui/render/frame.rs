//! The frame that every screen shares: the margins, the top line and the footer.

use itertools::Itertools;
use ratatui::layout::{Constraint, Margin, Rect};

use super::body;
use super::canvas::{Canvas, columns_of, rows_of, size};
use super::page::{Body, Page, Tab};
use crate::support::monitor::Status;
use crate::support::text::{Charset, clip, width};
use crate::tui::app::keys::Scope;
use crate::tui::app::screens::Screen;
use crate::tui::app::{App, Target, keys};
use crate::views::scene::{Line, Span};

/// Beyond this, things that are read together would stand too far apart.
const LARGEST_PAGE: (u16, u16) = (180, 56);
/// The columns for the name of a job, its percentage and the key that stops it.
const BESIDE_PROGRESS_BAR: usize = 48;

pub(super) fn draw(page: &Page, app: &App, screen: Rect, canvas: &mut Canvas) {
    let (most_columns, most_rows) = LARGEST_PAGE;
    let area = match page.body {
        Body::FullTree(_) => screen,
        _ => screen.centered(Constraint::Max(most_columns), Constraint::Max(most_rows)),
    };
    let (columns, rows) = size(area);
    top_line(page, columns_of(rows_of(area, 0, 1), 0, columns - 1), canvas);
    body::draw(page, &app.session, rows_of(area, 1, rows - 2), canvas);
    let mut bottom = rows_of(area, rows - 1, 1).inner(Margin::new(1, 0));
    if let Some(status) = app.session.job
        && !matches!(app.screen, Screen::Loading(_))
    {
        let bar = (columns / 4).min(columns - BESIDE_PROGRESS_BAR);
        let end = canvas.line(bottom, (0, 0), &progress(status, bar));
        bottom = columns_of(bottom, end + 2, usize::MAX);
    }
    footer(&app.footer_scopes(), app.session.settings.reading.charset, bottom, canvas);
    canvas.ration_colours(page.symbols);
}

/// What a job is doing, and a bar of `cells` columns if it can tell how far it has got.
pub(super) fn progress(Status { stage, done }: Status, cells: usize) -> Line {
    let Some(done) = done else { return vec![Span::accent(format!("{stage}…"))] };
    let filled = ((done * cells as f64) as usize).min(cells);
    vec![
        Span::accent(format!("{stage} {}", "▇".repeat(filled))),
        Span::faint("·".repeat(cells - filled)),
        Span::plain(format!(" {:3.0}%", (100.0 * done).floor())),
    ]
}

fn top_line(page: &Page, area: Rect, canvas: &mut Canvas) {
    let columns = usize::from(area.width);
    let heading =
        if page.heading.is_empty() { String::new() } else { format!(" {} ", page.heading) };
    let needed: usize = page.tabs.iter().map(|tab| width(&tab.label.text) + 2).sum();
    let is_roomy = width(&heading) + needed <= columns;
    let mut x = canvas.span(area, (0, 0), Span::strong(heading));
    for Tab { index, label, short, current } in &page.tabs {
        let span = match current {
            true => Span::accent(format!("[{}]", label.text)),
            false => {
                Span::new(format!(" {} ", if is_roomy { &label.text } else { short }), label.tone)
            }
        };
        let start = x;
        x = canvas.span(area, (start, 0), span);
        canvas.target(area, (start, 0), (x - start, 1), Target::Tab(*index));
    }
    let title = clip(&page.title, columns.saturating_sub(x + 1));
    if width(&title) > 3 || title == page.title {
        canvas.span(area, (columns - width(&title), 0), Span::faint(title));
    }
}

/// As many of the keys that matter here as there is room for, and one key for each thing to do.
/// Help and quit keep their place at the end.
fn footer(scopes: &[Scope], charset: Charset, area: Rect, canvas: &mut Canvas) {
    const GAP: usize = 2;
    let (mut first, mut last): (Vec<Line>, Vec<Line>) = Default::default();
    let entries = keys::in_force(scopes)
        .filter_map(|binding| Some((binding.scope, binding.footer.split_once(' ')?)))
        .unique_by(|&(_, (_, label))| label);
    for (scope, (key, label)) in entries {
        let entry = vec![Span::strong(charset.name_keys(key)), Span::faint(format!(" {label}"))];
        match scope {
            Scope::General | Scope::Typing => last.push(entry),
            _ => first.push(entry),
        }
    }
    let needed =
        |entries: &[Line]| entries.iter().map(|entry| Span::width_of(entry) + GAP).sum::<usize>();
    while !first.is_empty() && needed(&first) + needed(&last) > usize::from(area.width) + GAP {
        first.pop();
    }
    let mut x = 0;
    for entry in first.iter().chain(&last) {
        x = canvas.line(area, (x, 0), entry) + GAP;
    }
}
