//! Watching long work from another thread, and stopping it.
//!
//! Every loop that can run for long calls [`report`] now and then. On a thread that nobody watches,
//! that does nothing. Once the work is told to stop, `report` unwinds the stack back to
//! [`Monitor::watch`], so all that the work holds is dropped, and no function in between needs a
//! way to give up.

#[cfg(not(panic = "unwind"))]
compile_error!("Esc stops long work by unwinding the stack, so build with panic = \"unwind\"");

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

const ITEMS_BETWEEN_REPORTS: usize = 4096;

/// What is being done, and what share of that is done already.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Status {
    pub(crate) stage: &'static str,
    /// `None` for a stage that cannot tell.
    pub(crate) done: Option<f64>,
}

pub(crate) struct Monitor {
    status: Mutex<Status>,
    is_stopped: AtomicBool,
}

/// What the stack is unwound with. It is no panic, and no panic hook hears of it.
struct Stopped;

thread_local! {
    static WATCHING: RefCell<Option<Arc<Monitor>>> = const { RefCell::new(None) };
}

impl Monitor {
    pub(crate) fn new(stage: &'static str) -> Arc<Self> {
        let status = Mutex::new(Status { stage, done: None });
        Arc::new(Self { status, is_stopped: AtomicBool::new(false) })
    }

    /// Does `work` on this thread. `None` if it was stopped.
    pub(crate) fn watch<T>(self: Arc<Self>, work: impl FnOnce() -> T) -> Option<T> {
        WATCHING.set(Some(self));
        let outcome = catch_unwind(AssertUnwindSafe(work));
        WATCHING.set(None);
        match outcome {
            Ok(result) => Some(result),
            Err(payload) if payload.is::<Stopped>() => None,
            Err(panic) => resume_unwind(panic),
        }
    }

    pub(crate) fn status(&self) -> Status {
        *self.lock()
    }

    pub(crate) fn stop(&self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }

    fn lock(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn tell(status: Status) {
    WATCHING.with_borrow(|monitor| {
        let Some(monitor) = monitor else { return };
        // A destructor may report, and must not unwind a second time.
        if !std::thread::panicking() && monitor.is_stopped.load(Ordering::Relaxed) {
            resume_unwind(Box::new(Stopped));
        }
        *monitor.lock() = status;
    });
}

pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    tell(Status { stage, done: Some(done as f64 / total.max(1) as f64) });
}

/// For a stage whose length is not known.
pub(crate) fn stage(stage: &'static str) {
    tell(Status { stage, done: None });
}

/// The same items, with a report before every few thousand.
pub(crate) fn reporting<T>(
    stage: &'static str,
    total: usize,
    items: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = T> {
    items.into_iter().enumerate().map(move |(done, item)| {
        if done % ITEMS_BETWEEN_REPORTS == 0 {
            report(stage, done, total);
        }
        item
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stopped_work_goes_no_further_than_its_next_report_and_drops_what_it_holds() {
        let (monitor, held) = (Monitor::new("Starting"), Arc::new(()));
        let mut last = 0;
        let outcome = monitor.clone().watch(|| {
            let _held = held.clone();
            for item in reporting("Counting", 16_384, 0..16_384) {
                last = item;
                if item == 5000 {
                    monitor.stop();
                }
            }
        });
        assert_eq!((outcome, last, Arc::strong_count(&held)), (None, 8191, 1));
        assert_eq!(monitor.status(), Status { stage: "Counting", done: Some(0.25) });
        assert_eq!(reporting("Unwatched", 9000, 0..9000).count(), 9000);
    }
}
