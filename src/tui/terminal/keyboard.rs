//! Reading the terminal, and gathering keys that come faster than anyone types.
//!
//! Windows has no paste event, and tmux need not send one, so a paste may come as a *burst* of
//! keys. So may keys that were typed ahead. What a burst means depends on the screen that it
//! reaches, and `paste.rs` decides that.

use std::io::{self, IsTerminal};
use std::time::Duration;

use crossterm::event::{self, Event, MouseEventKind};

use super::releases::HeldKeys;
use super::{Wake, paste};

/// Keys that are closer together than this belong to one chunk. The fastest key repeat is slower.
const WITHIN_CHUNK: Duration = Duration::from_millis(4);
/// Added to every wait. With a timeout of zero crossterm does not look for input at all. It also
/// sleeps only for whole milliseconds: given exactly 4, it would sleep for 3 and then spin.
const SLACK: Duration = Duration::from_micros(50);
/// A pipe or a network cuts a paste into chunks, which come up to this far apart.
const BETWEEN_CHUNKS: Duration = Duration::from_millis(100);
/// More bytes than anyone types ahead on one line.
const LONG_LINE: usize = 200;
/// crossterm never returns from reading a terminal that has gone, so it is given this long.
const BETWEEN_CHECKS: Duration = Duration::from_millis(500);

/// Sends what is typed, until the terminal has gone.
pub(super) fn read(send: impl FnMut(Wake)) {
    // crossterm checks the time before it looks for input. If this thread is paused just then, it
    // misses a key that is already there, which would cut a paste in two. So it is asked twice.
    let next_event = |patience| match event::poll(patience + SLACK)? || event::poll(SLACK)? {
        true => event::read().map(Some),
        false if io::stdout().is_terminal() => Ok(None),
        false => Err(io::ErrorKind::NotConnected.into()),
    };
    gather(next_event, send);
}

/// Keys that type something, and the event that cut them short.
#[derive(Default)]
struct Chunk {
    text: String,
    then: Option<io::Result<Event>>,
}

fn gather(
    mut source: impl FnMut(Duration) -> io::Result<Option<Event>>,
    mut send: impl FnMut(Wake),
) {
    let mut held = HeldKeys::default();
    let mut source = |patience| loop {
        let event = source(patience)?;
        let Some(Event::Key(key)) = event else { return Ok(event) };
        if let Some(press) = held.press_for(key) {
            return Ok(Some(Event::Key(press)));
        }
    };
    let (mut burst, mut was_quiet) = (String::new(), true);
    loop {
        let Chunk { text, then } = if !burst.is_empty() {
            next_chunk(&mut source, BETWEEN_CHUNKS, WITHIN_CHUNK)
        } else if was_quiet {
            // An ordinary key must not wait to see whether others follow.
            next_chunk(&mut source, BETWEEN_CHECKS, Duration::ZERO)
        } else {
            next_chunk(&mut source, WITHIN_CHUNK, WITHIN_CHUNK)
        };
        was_quiet = text.is_empty();
        // A key with a pause on both sides was pressed by someone, even just after a paste.
        let is_burst = text.chars().nth(1).is_some();
        if is_burst {
            burst += &text;
            let may_go_on = burst.len() > LONG_LINE || burst.contains(paste::LINE_ENDS);
            if may_go_on && then.is_none() {
                continue;
            }
        }
        if !burst.is_empty() {
            send(Wake::Burst(std::mem::take(&mut burst)));
        }
        if !is_burst && let Some(typed) = text.chars().next() {
            send(Wake::Input(Event::Key(paste::key_for(typed))));
        }
        match then {
            Some(Ok(event)) => send(Wake::Input(event)),
            Some(Err(_)) => return,
            None => {}
        }
    }
}

fn next_chunk(
    source: &mut impl FnMut(Duration) -> io::Result<Option<Event>>,
    for_first_key: Duration,
    for_second_key: Duration,
) -> Chunk {
    let mut chunk = Chunk::default();
    let mut patience = for_first_key;
    loop {
        match source(patience).transpose() {
            // A nudge of the mouse must neither cut a paste in two nor hold it up.
            Some(Ok(Event::Mouse(mouse))) if mouse.kind == MouseEventKind::Moved => {
                patience = patience.min(WITHIN_CHUNK);
            }
            Some(Ok(Event::Key(key))) if let Some(typed) = paste::typed_by(key) => {
                patience = if chunk.text.is_empty() { for_second_key } else { WITHIN_CHUNK };
                chunk.text.push(typed);
            }
            then => return Chunk { then, ..chunk },
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

    use super::*;

    /// Each chunk comes so many milliseconds after the one before. `←` is the arrow key, and every
    /// key is released at once, as on Windows. Single keys come back in angle brackets.
    fn gathered(chunks: &[(u64, &str)]) -> Vec<String> {
        let mut script = VecDeque::new();
        for &(pause, text) in chunks {
            let mut pause = Duration::from_millis(pause);
            for c in text.chars() {
                let key = if c == '←' { KeyCode::Left.into() } else { paste::key_for(c) };
                script.push_back((std::mem::take(&mut pause), key));
                script.push_back((pause, KeyEvent { kind: KeyEventKind::Release, ..key }));
            }
        }
        let source = |patience| {
            let (pause, key) = script.pop_front().ok_or(io::ErrorKind::NotConnected)?;
            if pause <= patience {
                return Ok(Some(Event::Key(key)));
            }
            script.push_front((pause - patience, key));
            Ok(None)
        };
        let mut sent = Vec::new();
        gather(source, |wake| match wake {
            Wake::Burst(text) => sent.push(text),
            Wake::Input(Event::Key(key)) => {
                sent.push(format!("<{}>", paste::typed_by(key).unwrap_or('←')));
            }
            _ => panic!("only keys were pressed"),
        });
        sent
    }

    #[test]
    fn the_chunks_of_a_paste_are_one_burst() {
        assert_eq!(gathered(&[(0, "a\t45\r"), (30, "b\t1"), (30, "3\r")]), ["a\t45\rb\t13\r"]);
        assert_eq!(gathered(&[(0, "a"), (2, "\r"), (2, "b"), (2, "\r")]), ["<a>", "\rb\r"]);
        assert_eq!(gathered(&[(0, "a 45\r"), (900, "b 13\r")]), ["a 45\r", "b 13\r"]);
    }

    #[test]
    fn keys_pressed_one_by_one_stay_keys_even_just_after_a_paste() {
        assert_eq!(gathered(&[(0, "l"), (10, "l"), (10, "\r")]), ["<l>", "<l>", "<\r>"]);
        assert_eq!(gathered(&[(0, "a\rb"), (15, "\r"), (15, "3")]), ["a\rb", "<\r>", "<3>"]);
    }

    #[test]
    fn a_key_that_types_nothing_ends_a_burst_and_keeps_its_place() {
        assert_eq!(gathered(&[(0, "ab\r←cd")]), ["ab\r", "<←>", "cd"]);
    }

    #[test]
    fn altgr_types_and_ctrl_does_not() {
        let at = |modifiers| paste::typed_by(KeyEvent::new(KeyCode::Char('@'), modifiers));
        assert_eq!(at(KeyModifiers::CONTROL | KeyModifiers::ALT), Some('@'));
        assert_eq!(at(KeyModifiers::CONTROL), None);
    }
}
