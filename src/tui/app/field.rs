//! A text field. tui-input does the editing; this adds its keys, and paste.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use tui_input::{Input, InputRequest};

/// Everything that depends on a field is worked out again at each key, so it has to stay small.
const MOST_BYTES: usize = 64 << 10;

#[derive(Clone, Debug, Default)]
pub(crate) struct Field {
    input: Input,
    is_multiline: bool,
}

impl Field {
    pub(crate) fn holding(text: &str) -> Self {
        Self { input: Input::new(text.into()), is_multiline: false }
    }

    /// For a text or a list, where an Enter or a Tab amid a burst of keys is part of a paste.
    /// In any other field it ends an answer that was typed ahead.
    pub(crate) fn multiline(text: &str) -> Self {
        Self { is_multiline: true, ..Self::holding(text) }
    }

    pub(crate) fn is_multiline(&self) -> bool {
        self.is_multiline
    }

    pub(crate) fn value(&self) -> &str {
        self.input.value()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.value().is_empty()
    }

    /// In characters.
    pub(crate) fn cursor(&self) -> usize {
        self.input.cursor()
    }

    pub(super) fn paste(&mut self, text: &str) -> Result<(), &'static str> {
        if self.value().len() + text.len() > MOST_BYTES {
            return Err("That is more than 64 KiB, too much for a text field. Save it as a file, \
                        and open that.");
        }
        // Terminals send a pasted line end as CR.
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (chars, cursor) = (|| self.value().chars(), self.cursor());
        let value = chars().take(cursor).chain(text.chars()).chain(chars().skip(cursor)).collect();
        self.input = Input::new(value).with_cursor(cursor + text.chars().count());
        Ok(())
    }

    pub(super) fn press(&mut self, key: KeyEvent) -> Result<(), &'static str> {
        if let Some(typed) = typed_char(key) {
            return self.paste(&typed.to_string());
        }
        let request = match (key.code, key.modifiers.contains(KeyModifiers::CONTROL)) {
            (KeyCode::Backspace, false) | (KeyCode::Char('h'), true) => {
                InputRequest::DeletePrevChar
            }
            (KeyCode::Backspace | KeyCode::Char('w'), true) => InputRequest::DeletePrevWord,
            (KeyCode::Delete, _) => InputRequest::DeleteNextChar,
            (KeyCode::Char('u'), true) => InputRequest::DeleteLine,
            (KeyCode::Char('k'), true) => InputRequest::DeleteTillEnd,
            (KeyCode::Left, false) => InputRequest::GoToPrevChar,
            (KeyCode::Left, true) => InputRequest::GoToPrevWord,
            (KeyCode::Right, false) => InputRequest::GoToNextChar,
            (KeyCode::Right, true) => InputRequest::GoToNextWord,
            (KeyCode::Home, _) | (KeyCode::Char('a'), true) => InputRequest::GoToStart,
            (KeyCode::End, _) | (KeyCode::Char('e'), true) => InputRequest::GoToEnd,
            _ => return Ok(()),
        };
        self.input.handle(request);
        Ok(())
    }
}

/// The character that a key types into a field, if any.
pub(crate) fn typed_char(key: KeyEvent) -> Option<char> {
    let control = key.modifiers.contains(KeyModifiers::CONTROL);
    let alt = key.modifiers.contains(KeyModifiers::ALT);
    match key.code {
        // Windows reports AltGr as Ctrl and Alt together.
        KeyCode::Char(c) if control == alt => Some(c),
        KeyCode::Char('j') if control => Some('\n'),
        _ => None,
    }
}
