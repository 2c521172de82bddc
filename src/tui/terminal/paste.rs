//! Telling a paste from keys that were typed ahead, in a burst of keys.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::tui::app::{App, Event, typed_char};

pub(super) const LINE_ENDS: [char; 2] = ['\r', '\n'];

/// The character that a key stands for in a paste.
pub(super) fn typed_by(key: KeyEvent) -> Option<char> {
    match key.code {
        KeyCode::Enter => Some('\r'),
        KeyCode::Tab => Some('\t'),
        _ => typed_char(key),
    }
}

pub(super) fn key_for(typed: char) -> KeyEvent {
    match typed {
        '\r' => KeyCode::Enter.into(),
        '\t' => KeyCode::Tab.into(),
        '\n' => KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL),
        c => KeyCode::Char(c).into(),
    }
}

/// Takes one paste or one key from the front of a burst. That may change the screen, and with it
/// what the rest means.
pub(super) fn next_event(burst: &mut &str, app: &mut App) -> Option<Event> {
    let (pasted, rest) = burst.split_at(pasted_length(burst, app));
    if !pasted.is_empty() {
        *burst = rest;
        return Some(Event::Paste(pasted.into()));
    }
    let mut chars = rest.chars();
    let first = chars.next()?;
    // CR LF is one line end, so it is one Enter.
    *burst = rest.strip_prefix("\r\n").unwrap_or(chars.as_str());
    Some(Event::Key(key_for(first)))
}

fn pasted_length(burst: &str, app: &mut App) -> usize {
    let Some(field) = app.field() else { return 0 };
    if !field.is_multiline() {
        // Enter ends an answer here, and what follows it is the next one.
        return burst.find(|c| app.is_bound(key_for(c))).unwrap_or(burst.len());
    }
    // One line and then Enter is how anyone fills a field. Text after an Enter is not.
    let line = burst.trim_end_matches(['\r', '\n', '\t']);
    if line.contains(LINE_ENDS) { burst.len() } else { line.len() }
}
