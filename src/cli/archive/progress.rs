//! The progress bar of `compress` and `decompress`.

use std::io::{self, Read};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::tui::terminal::environment;

/// For work that ends sooner than this, a bar would only flash.
const DELAY: Duration = Duration::from_millis(300);

/// Counts the bytes that are read through it.
pub(super) struct ProgressReader {
    input: Box<dyn Read>,
    bar: ProgressBar,
    show_at: Option<Instant>,
}

impl ProgressReader {
    /// The size of a pipe is not known.
    pub(super) fn new(input: Box<dyn Read>, size: Option<u64>) -> Self {
        let template = match size {
            Some(_) => "[{wide_bar}] {bytes} of {total_bytes}",
            None => "{bytes} so far",
        };
        let bar = ProgressBar::with_draw_target(size, ProgressDrawTarget::hidden());
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style.progress_chars("=> "));
        }
        Self { input, bar, show_at: (!environment::is_dumb()).then(|| Instant::now() + DELAY) }
    }
}

impl Read for ProgressReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.show_at.take_if(|at| *at <= Instant::now()).is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.input.read(buffer).inspect(|&length| self.bar.inc(length as u64))
    }
}

impl Drop for ProgressReader {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
