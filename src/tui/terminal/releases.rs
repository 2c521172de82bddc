//! Key releases, which only Windows reports.
//!
//! Most of them mean nothing to the tutor. But a character that is typed as an Alt code, such as
//! Alt+0233 for é, arrives only as a release. So does one that the old console pastes, if it is
//! not on the keyboard.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind};

/// A dead key, which puts an accent on the next letter, also has a release and no press.
const DEAD_KEYS: &str = "´¨¸ˇ˘˙˚˛˝΄";

#[derive(Default)]
pub(super) struct HeldKeys(Vec<KeyCode>);

impl HeldKeys {
    /// The key press that an event stands for, if any.
    pub(super) fn press_for(&mut self, key: KeyEvent) -> Option<KeyEvent> {
        let held = self.0.iter().position(|&code| code == key.code);
        if key.kind != KeyEventKind::Release {
            // A key that is held down repeats its press, but is released once.
            if held.is_none() {
                self.0.push(key.code);
            }
            return Some(key);
        }
        if !self.0.is_empty() {
            // If Shift is let go first, É goes down and é comes up. That is still one key.
            self.0.remove(held.unwrap_or(0));
            return None;
        }
        // A lone release of an ASCII key may be the end of one of the terminal's own shortcuts.
        let is_alt_code =
            matches!(key.code, KeyCode::Char(c) if !c.is_ascii() && !DEAD_KEYS.contains(c));
        is_alt_code.then(|| key.code.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `+a` is a press and `-a` a release.
    fn typed(events: &str) -> String {
        let mut held = HeldKeys::default();
        let press = |event: &str| {
            let kind =
                if event.starts_with('+') { KeyEventKind::Press } else { KeyEventKind::Release };
            let key = KeyCode::Char(event.chars().last()?).into();
            let press = held.press_for(KeyEvent { kind, ..key })?;
            assert_eq!(press.kind, KeyEventKind::Press);
            press.code.as_char()
        };
        events.split(' ').filter_map(press).collect()
    }

    #[test]
    fn an_alt_code_types_its_character() {
        assert_eq!(typed("+a -a -é -é +b -b -½"), "aééb½");
        assert_eq!(typed("+é +é +é -é -é"), "éééé");
    }

    #[test]
    fn no_other_release_types_anything() {
        assert_eq!(typed("+ü +ö -ü -ö"), "üö");
        assert_eq!(typed("+Ж -ж"), "Ж");
        assert_eq!(typed("-´ +é -e"), "é");
        assert_eq!(typed("-v"), "");
    }
}
