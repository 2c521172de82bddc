//! Signals. Windows has only Ctrl-C and Ctrl-Break, and the tutor reads Ctrl-C as a key.

pub(crate) use platform::on_termination;
pub(super) use platform::{forward, stop_until_continued};

#[cfg(unix)]
mod platform {
    use std::io;
    use std::process::Command;
    use std::sync::mpsc::Sender;

    use rustix::process::{Signal, kill_current_process_group};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use signal_hook::iterator::Signals;

    use crate::tui::terminal::Wake;

    fn watch(more: &[i32], mut handle: impl FnMut(i32) + Send + 'static) -> io::Result<()> {
        // Once SIGXFSZ is caught, a file that is too large is a write error like any other.
        let mut signals = Signals::new([SIGXFSZ].iter().chain(more))?;
        let ignored = ignored_signals();
        for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
            if ignored & bit(signal) == 0 {
                signals.add_signal(signal)?;
            }
        }
        std::thread::spawn(move || {
            for signal in signals.forever() {
                if signal != SIGXFSZ {
                    handle(signal);
                }
            }
        });
        Ok(())
    }

    fn bit(signal: i32) -> u64 {
        1 << (signal - 1)
    }

    /// What `nohup` or a script has asked to be ignored. `sigaction` would tell, but it is unsafe.
    fn ignored_signals() -> u64 {
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
        if let Some(Ok(mask)) = mask.map(|mask| u64::from_str_radix(mask.trim(), 16)) {
            return mask;
        }
        // Where there is no /proc, as on macOS: a child inherits what is ignored, so it outlives
        // a hang-up only if that is.
        let child = Command::new("/bin/sh").args(["-c", "kill -HUP $$"]).status();
        if child.is_ok_and(|status| status.success()) { bit(SIGHUP) } else { 0 }
    }

    fn exit_code(signal: i32) -> u8 {
        128 + signal as u8
    }

    pub(crate) fn forward(sender: Sender<Wake>) -> io::Result<()> {
        watch(&[SIGCONT], move |signal| {
            let wake =
                if signal == SIGCONT { Wake::Continued } else { Wake::End(exit_code(signal)) };
            sender.send(wake).ok();
        })
    }

    /// Runs `clean_up`, and exits, if the program is told to stop.
    pub(crate) fn on_termination(clean_up: impl Fn() + Send + 'static) -> io::Result<()> {
        watch(&[], move |signal| {
            clean_up();
            std::process::exit(exit_code(signal).into());
        })
    }

    /// The whole group stops, as it does for the terminal's own Ctrl-Z. The shell waits for a
    /// wrapper script, and would not notice the tutor stopping alone.
    pub(crate) fn stop_until_continued() {
        kill_current_process_group(Signal::TSTP).ok();
    }
}

#[cfg(windows)]
mod platform {
    use std::io;
    use std::sync::mpsc::Sender;

    use crate::tui::terminal::Wake;

    pub(crate) fn forward(_: Sender<Wake>) -> io::Result<()> {
        Ok(())
    }

    /// The exit code that SIGINT gives on Unix.
    const INTERRUPTED: i32 = 130;

    pub(crate) fn on_termination(clean_up: impl Fn() + Send + 'static) -> io::Result<()> {
        let handler = move || {
            clean_up();
            std::process::exit(INTERRUPTED);
        };
        ctrlc::set_handler(handler).map_err(io::Error::other)
    }

    pub(crate) fn stop_until_continued() {}
}
