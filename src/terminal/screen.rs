//! Taking over the terminal, and giving it back whatever happens.

use std::io::{self, BufWriter, Stdout, Write};
use std::mem::ManuallyDrop;

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, terminal};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;

use crate::ui::Theme;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mouse {
    Captured,
    /// Left to the terminal, which selects text with it.
    Free,
}

pub(super) struct Screen {
    mouse: Mouse,
    /// Never dropped: its `Drop` prints an error if the terminal has gone, and that print aborts.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

fn take_over(mouse: Mouse) -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, cursor::Hide)?;
    if mouse == Mouse::Captured {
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
    execute!(io::stdout(), EndSynchronizedUpdate, LeaveAlternateScreen, cursor::Show).ok();
    terminal::disable_raw_mode().ok();
}

impl Screen {
    pub(super) fn enter(theme: Theme, mouse: Mouse) -> io::Result<Self> {
        // crossterm reads NO_COLOR by itself, which would undo --color always.
        crossterm::style::force_color_output(theme != Theme::Monochrome);
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
            // A panic in another thread would leave the loop drawing on a restored terminal.
            std::process::exit(101);
        }));
        let terminal = take_over(mouse).and_then(|()| {
            Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 17, io::stdout())))
        });
        Ok(Self { mouse, terminal: ManuallyDrop::new(terminal.inspect_err(|_| give_back())?) })
    }

    pub(super) fn draw(&mut self, draw: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate)?;
        self.terminal.draw(|frame| draw(frame.buffer_mut()))?;
        queue!(self.terminal.backend_mut(), EndSynchronizedUpdate)?;
        self.terminal.backend_mut().flush()
    }

    pub(super) fn enter_again(&mut self, meanwhile: impl FnOnce()) -> io::Result<()> {
        give_back();
        meanwhile();
        take_over(self.mouse)?;
        // `clear` would ask the terminal a question whose answer the input thread takes.
        let size = self.terminal.size()?;
        self.terminal.resize(size.into())
    }

    pub(super) fn leave(self) {
        give_back();
    }
}
