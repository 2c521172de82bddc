//! Working through a long text on two threads.

use std::collections::BTreeMap;
use std::panic::resume_unwind;
use std::sync::Mutex;

use crate::input::Result;

/// A shorter text is finished before a second thread would be of use.
pub(super) const WORTH_A_THREAD: usize = 1 << 20;

/// Does the same as `items.map(work).try_for_each(finish)`, but `work` runs on two items at once
/// if the text that they come from has a `length` that is worth it. Each thread has its own
/// copy of `work`.
pub(super) fn map_in_order<T, U: Send>(
    length: usize,
    mut items: impl Iterator<Item = T> + Send,
    work: impl FnMut(T) -> U + Clone + Sync,
    finish: impl FnMut(U) -> Result<()> + Send,
) -> Result<()> {
    if length < WORTH_A_THREAD {
        return items.map(work).try_for_each(finish);
    }
    let items = Mutex::new(items.by_ref().fuse().enumerate());
    let queue = Mutex::new(Queue { early: BTreeMap::new(), next: 0, finish, has_failed: false });
    // Cancelling unwinds one thread. That poisons the lock that it holds, which stops the other.
    let next_item = || items.lock().ok()?.next();
    let run = || {
        let mut work = work.clone();
        while let Some((place, item)) = next_item() {
            let result = work(item);
            match queue.lock() {
                Ok(mut queue) if !queue.has_failed => queue.add(place, result)?,
                _ => break,
            }
        }
        Ok(())
    };
    std::thread::scope(|scope| {
        let helper = scope.spawn(run);
        run().and(helper.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}

/// Hands results to `finish` in the order of their places.
struct Queue<U, F> {
    /// The results that are ready before their turn.
    early: BTreeMap<usize, U>,
    next: usize,
    finish: F,
    has_failed: bool,
}

impl<U, F: FnMut(U) -> Result<()>> Queue<U, F> {
    fn add(&mut self, place: usize, result: U) -> Result<()> {
        self.early.insert(place, result);
        while let Some(result) = self.early.remove(&self.next) {
            self.next += 1;
            (self.finish)(result).inspect_err(|_| self.has_failed = true)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Error;
    use crate::support::monitor::{self, Monitor};

    #[test]
    fn results_are_finished_in_order_even_when_some_are_slow() {
        let work = |item: u32| {
            if item.is_multiple_of(7) {
                std::thread::yield_now();
            }
            2 * item
        };
        let mut finished = Vec::new();
        let finish = |result| {
            finished.push(result);
            Ok(())
        };
        map_in_order(WORTH_A_THREAD, 0..2000, work, finish).unwrap();
        assert!(finished.into_iter().eq((0..4000).step_by(2)));
    }

    #[test]
    fn an_error_on_either_thread_ends_both() {
        for bad in 500..520 {
            let finish = |item: u64| if item == bad { Err(Error::new("bad")) } else { Ok(()) };
            let outcome = map_in_order(WORTH_A_THREAD, 0.., |item| item, finish);
            assert_eq!(outcome, Err(Error::new("bad")));
        }
    }

    #[test]
    fn cancelling_ends_both_threads() {
        let monitor = Monitor::new("Starting");
        monitor.stop();
        let endless = (0u64..).inspect(|_| monitor::stage("Counting"));
        let run = || map_in_order(WORTH_A_THREAD, endless, |item| item, |_| Ok(()));
        assert_eq!(monitor.watch(run), None);
    }
}
