//! When a new node slides to its place, and how far it has got.

use std::time::Duration;

const SLIDE: Duration = Duration::from_millis(200);
const FRAME: Duration = Duration::from_millis(16);
/// Keys that come faster than this are being held down.
const REPEAT: Duration = Duration::from_millis(120);

#[derive(Debug, Default)]
pub(crate) struct Motion {
    started: Option<Duration>,
    last_key: Duration,
    is_key_held: bool,
}

impl Motion {
    /// Any key ends a motion at once.
    pub(super) fn key_pressed(&mut self, now: Duration) {
        let is_key_held = now.saturating_sub(self.last_key) < REPEAT;
        *self = Self { started: None, last_key: now, is_key_held };
    }

    pub(super) fn start(&mut self, now: Duration) {
        if !self.is_key_held || now > self.last_key {
            self.started = Some(now);
        }
    }

    pub(super) fn next_frame(&self, now: Duration) -> Option<Duration> {
        let end = self.started? + SLIDE;
        (now < end).then(|| end.min(now + FRAME))
    }

    /// From 0 to 1, easing in and out. At rest it is 1.
    pub(crate) fn progress(&self, now: Duration) -> f64 {
        let Some(started) = self.started else { return 1.0 };
        let time = now.saturating_sub(started).div_duration_f64(SLIDE).min(1.0);
        time * time * (3.0 - 2.0 * time)
    }
}
