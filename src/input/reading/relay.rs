//! Two stages that work on a text at once, each on its own thread.

use std::sync::mpsc::{channel, sync_channel};

use crate::input::{Error, Result};

/// Hands a piece of text to the next stage. What is left in the string is of no use but its room.
pub(super) type PassOn<'a> = &'a mut dyn FnMut(&mut String) -> Result<()>;

/// How many pieces the first stage may be ahead.
const LEAD: usize = 16;

/// Runs `first` on this thread, and `second` on each piece that it passes on, in order.
pub(super) fn run<T>(
    first: impl FnOnce(PassOn) -> Result<T>,
    mut second: impl FnMut(&str) -> Result<()> + Send,
) -> Result<T> {
    let stopped = || Error::new("a worker thread stopped");
    std::thread::scope(|scope| {
        let ((give, pieces), (give_back, used)) = (sync_channel::<String>(LEAD), channel());
        let worker = scope.spawn(move || -> Result<()> {
            for piece in pieces {
                second(&piece)?;
                give_back.send(piece).ok();
            }
            Ok(())
        });
        let outcome = first(&mut |piece| {
            let spare = used.try_recv().unwrap_or_default();
            give.send(std::mem::replace(piece, spare)).map_err(|_| stopped())
        });
        drop(give);
        // If the second stage failed, that is why the first did.
        worker.join().map_err(|_| stopped())??;
        outcome
    })
}
