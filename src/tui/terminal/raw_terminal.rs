//! Taking over the terminal, and giving it back whatever happens.

use std::io::{self, BufWriter, Stdout, Write};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    BeginSynchronizedUpdate, DisableLineWrap, EnableLineWrap, EndSynchronizedUpdate,
    EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, terminal};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::frame_writer::FrameWriter;
use crate::tui::render::Theme;

/// What Rust exits with after a panic.
const PANICKED: i32 = 101;

pub(super) struct RawTerminal {
    /// If not, the terminal selects text with the mouse.
    captures_mouse: bool,
    out: BufWriter<Stdout>,
    frame_writer: FrameWriter,
}

fn take_over(captures_mouse: bool) -> io::Result<()> {
    terminal::enable_raw_mode()?;
    // A symbol that is drawn wider than it was measured must not spill into the next row.
    execute!(io::stdout(), EnterAlternateScreen, DisableLineWrap, cursor::Hide)?;
    if captures_mouse {
        execute!(io::stdout(), EnableMouseCapture)?;
    }
    // The old Windows console has no bracketed paste, and works without it.
    execute!(io::stdout(), EnableBracketedPaste).ok();
    Ok(())
}

/// Errors are ignored: the terminal may have gone, and then there is nothing to restore.
fn give_back() {
    execute!(io::stdout(), DisableBracketedPaste).ok();
    // On Windows this fails if the mouse was never captured, which must not stop the rest.
    execute!(io::stdout(), DisableMouseCapture).ok();
    execute!(
        io::stdout(),
        EndSynchronizedUpdate,
        EnableLineWrap,
        LeaveAlternateScreen,
        cursor::Show
    )
    .ok();
    terminal::disable_raw_mode().ok();
}

impl RawTerminal {
    pub(super) fn enter(theme: Theme, captures_mouse: bool) -> io::Result<Self> {
        // crossterm reads NO_COLOR by itself, which would undo --color always.
        crossterm::style::force_color_output(theme != Theme::Monochrome);
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
            // A panic in another thread would leave the loop drawing on a restored terminal.
            std::process::exit(PANICKED);
        }));
        take_over(captures_mouse).inspect_err(|_| give_back())?;
        let out = BufWriter::with_capacity(1 << 17, io::stdout());
        Ok(Self { captures_mouse, out, frame_writer: FrameWriter::default() })
    }

    pub(super) fn draw(&mut self, draw: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let (columns, rows) = terminal::size()?;
        queue!(self.out, BeginSynchronizedUpdate)?;
        self.frame_writer.paint(&mut self.out, Rect::new(0, 0, columns, rows), draw)?;
        queue!(self.out, EndSynchronizedUpdate)?;
        self.out.flush()
    }

    pub(super) fn enter_again(&mut self, meanwhile: impl FnOnce()) -> io::Result<()> {
        give_back();
        meanwhile();
        self.frame_writer = FrameWriter::default();
        take_over(self.captures_mouse)
    }

    pub(super) fn leave(self) {
        give_back();
    }
}
