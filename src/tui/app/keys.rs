//! From a key to an action, by the table in `bindings.rs`.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::action::{Action, Scope};
pub(crate) use super::bindings::BINDINGS;
use super::bindings::Binding;

/// The bindings of `scopes`, in that order.
pub(crate) fn in_force(scopes: &[Scope]) -> impl Iterator<Item = &'static Binding> {
    scopes.iter().flat_map(|&scope| BINDINGS.iter().filter(move |binding| binding.scope == scope))
}

const NAMED: [(KeyCode, &str); 14] = [
    (KeyCode::Left, "←"),
    (KeyCode::Right, "→"),
    (KeyCode::Up, "↑"),
    (KeyCode::Down, "↓"),
    (KeyCode::Char(' '), "Space"),
    (KeyCode::Enter, "Enter"),
    (KeyCode::Esc, "Esc"),
    (KeyCode::Tab, "Tab"),
    (KeyCode::BackTab, "Shift-Tab"),
    (KeyCode::Home, "Home"),
    (KeyCode::End, "End"),
    (KeyCode::PageUp, "PgUp"),
    (KeyCode::PageDown, "PgDn"),
    (KeyCode::Backspace, "Backspace"),
];

fn name(key: KeyEvent) -> Option<String> {
    let is_control =
        key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
    let named = NAMED.iter().find(|(code, _)| *code == key.code).map(|(_, name)| name.to_string());
    named.or(match key.code {
        KeyCode::Char(c) if is_control => Some(format!("Ctrl-{}", c.to_ascii_uppercase())),
        // A typed arrow is a letter, not the key that is named with one.
        KeyCode::Char(c) if c.is_ascii() => Some(c.into()),
        KeyCode::F(number) => Some(format!("F{number}")),
        _ => None,
    })
}

pub(super) fn action(scopes: &[Scope], key: KeyEvent) -> Option<Action> {
    let name = name(key)?;
    let mut keys = in_force(scopes).flat_map(|binding| binding.keys);
    keys.find(|(names, _)| names.split(' ').any(|known| known == name)).map(|&(_, action)| action)
}

/// The key that has this name in the table.
#[cfg(test)]
pub(crate) fn named(name: &str) -> Option<KeyEvent> {
    if let Some(&(code, _)) = NAMED.iter().find(|(_, known)| *known == name) {
        return Some(code.into());
    }
    if let Some(letter) = name.strip_prefix("Ctrl-") {
        let code = KeyCode::Char(letter.to_lowercase().parse().ok()?);
        return Some(KeyEvent::new(code, KeyModifiers::CONTROL));
    }
    match name.parse() {
        Ok(c) => Some(KeyCode::Char(c).into()),
        Err(_) => Some(KeyCode::F(name.strip_prefix('F')?.parse().ok()?).into()),
    }
}
