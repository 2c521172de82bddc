//! Signals. Elsewhere than on Unix there are none to catch.

pub(crate) use platform::on_termination;
pub(super) use platform::{forward, stop_until_continued};

#[cfg(unix)]
mod platform {
    use std::io;
    use std::sync::mpsc::Sender;

    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGXFSZ};
    use signal_hook::iterator::Signals;

    use crate::terminal::Wake;

    fn watch(more: &[i32], mut handle: impl FnMut(i32) + Send + 'static) -> io::Result<()> {
        // Once SIGXFSZ is caught, a file that is too large is a write error like any other.
        let mut signals =
            Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ].iter().chain(more))?;
        std::thread::spawn(move || {
            signals.forever().filter(|&signal| signal != SIGXFSZ).for_each(&mut handle)
        });
        Ok(())
    }

    fn exit_code(signal: i32) -> u8 {
        128 + signal as u8
    }

    pub(crate) fn forward(sender: Sender<Wake>) -> io::Result<()> {
        watch(&[SIGCONT], move |signal| {
            drop(sender.send(if signal == SIGCONT {
                Wake::Continued
            } else {
                Wake::End(exit_code(signal))
            }))
        })
    }

    /// Runs `clean_up`, and exits, if the program is told to stop.
    pub(crate) fn on_termination(clean_up: impl Fn() + Send + 'static) -> io::Result<()> {
        watch(&[], move |signal| {
            clean_up();
            std::process::exit(exit_code(signal).into());
        })
    }

    pub(crate) fn stop_until_continued() {
        signal_hook::low_level::raise(SIGTSTP).ok();
    }
}

#[cfg(not(unix))]
mod platform {
    use std::io;
    use std::sync::mpsc::Sender;

    use crate::terminal::Wake;

    pub(crate) fn forward(_: Sender<Wake>) -> io::Result<()> {
        Ok(())
    }

    pub(crate) fn on_termination(_: impl Fn() + Send + 'static) -> io::Result<()> {
        Ok(())
    }

    pub(crate) fn stop_until_continued() {}
}
