//! The frame that every screen shares: the margins, the top line and the footer.

use itertools::Itertools;
use ratatui::layout::{Constraint, Margin, Rect};

use super::body;
use super::canvas::{Canvas, columns_of, rows_of, size};
use super::page::{Body, Page, Tab};
use crate::support::monitor::Status;
use crate::support::text::{Charset, clip, width};
use crate::tui::app::screens::Screen;
use crate::tui::app::{App, Scope, Target, keys};
use crate::views::scene::{Line, Span};

/// Beyond this, things that are read together would stand too far apart.
const LARGEST_PAGE: (u16, u16) = (180, 56);
/// Tabs give up their numbers to leave the title this many columns.
const LEAST_TITLE: usize = 14;
/// Fewer columns of a title say nothing.
const LEAST_CUT_TITLE: usize = 4;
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

/// How much of each tab is shown, but for the current one.
#[derive(Clone, Copy)]
enum TabLength {
    Full,
    WithoutNumber,
    Short,
}

fn tab_span(Tab { label, short, current, .. }: &Tab, length: TabLength) -> Span {
    let text = match length {
        _ if *current => return Span::accent(format!("[{}]", label.text)),
        TabLength::Full => &label.text,
        TabLength::WithoutNumber => {
            label.text.strip_prefix(&format!("{short} ")).unwrap_or(&label.text)
        }
        TabLength::Short => short,
    };
    Span::new(format!(" {text} "), label.tone)
}

fn top_line(page: &Page, area: Rect, canvas: &mut Canvas) {
    let columns = usize::from(area.width);
    let heading =
        if page.heading.is_empty() { String::new() } else { format!(" {} ", page.heading) };
    let tabs = |length| page.tabs.iter().map(|tab| tab_span(tab, length)).collect_vec();
    let leaves =
        |length, room: usize| width(&heading) + Span::width_of(&tabs(length)) + room <= columns;
    let length = if leaves(TabLength::Full, 1 + width(&page.title).min(LEAST_TITLE)) {
        TabLength::Full
    } else if leaves(TabLength::WithoutNumber, 0) {
        TabLength::WithoutNumber
    } else {
        TabLength::Short
    };

    let mut x = canvas.span(area, (0, 0), Span::strong(&heading));
    for (tab, span) in page.tabs.iter().zip(tabs(length)) {
        let start = x;
        x = canvas.span(area, (start, 0), span);
        canvas.target(area, (start, 0), (x - start, 1), Target::Tab(tab.index));
    }
    let title = shortened_title(&page.title, columns.saturating_sub(x + 1));
    canvas.span(area, (columns - width(&title), 0), Span::faint(title));
}

/// Its first clauses are left out before anything is cut, since the last may be a clock.
fn shortened_title(title: &str, room: usize) -> String {
    const SEPARATOR: &str = " · ";
    let ends = title.match_indices(SEPARATOR).map(|(at, _)| format!("…{}", &title[at..]));
    let mut whole = [title.to_owned()].into_iter().chain(ends);
    match whole.find(|text| width(text) <= room) {
        Some(text) => text,
        None if room < LEAST_CUT_TITLE => String::new(),
        None => clip(title, room),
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
        let entry = vec![Span::strong(charset.expand(key)), Span::faint(format!(" {label}"))];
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
