//! Taking a file through several stages, a piece at a time, on two threads.
//!
//! A thread takes its piece through every stage, so the piece stays in that core's cache. It leaves
//! one stage only once it has entered the next, so no piece overtakes another.

use std::panic::resume_unwind;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::input::Result;

/// A smaller file is read before a second thread would be of use.
pub(super) const WORTH_A_THREAD: u64 = 1 << 20;

/// Works on a piece, and says whether any more are to be started.
pub(super) type Stage<'a, Piece> = &'a mut (dyn FnMut(&mut Piece) -> Result<bool> + Send);

/// The first stage is given a used piece to fill, for its room.
pub(super) fn run<Piece: Default, const STAGES: usize>(
    file_size: u64,
    stages: [Stage<Piece>; STAGES],
) -> Result<()> {
    let (stages, is_over) = (stages.map(Mutex::new), AtomicBool::new(false));
    let work = || -> Result<()> {
        let mut piece = Piece::default();
        loop {
            let mut entered = None;
            for stage in &stages {
                // A stage is poisoned when the other thread is stopped in it.
                let Ok(stage) = stage.lock() else { return Ok(()) };
                if entered.is_none() && is_over.load(Ordering::Relaxed) {
                    return Ok(());
                }
                let more = entered.insert(stage)(&mut piece);
                is_over.fetch_or(!matches!(more, Ok(true)), Ordering::Relaxed);
                more?;
            }
        }
    };
    if file_size < WORTH_A_THREAD {
        return work();
    }
    std::thread::scope(|scope| {
        let helper = scope.spawn(work);
        let outcome = work();
        outcome.and(helper.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Error;

    #[test]
    fn pieces_reach_the_last_stage_in_order_and_the_last_one_too() {
        let (mut next, mut arrived) = (0, Vec::new());
        let mut start = |piece: &mut u32| {
            (*piece, next) = (next, next + 1);
            Ok(next < 5000)
        };
        let mut dawdle = |piece: &mut u32| {
            if piece.is_multiple_of(7) {
                std::thread::yield_now();
            }
            Ok(true)
        };
        let mut arrive = |piece: &mut u32| {
            arrived.push(*piece);
            Ok(true)
        };
        run(WORTH_A_THREAD, [&mut start, &mut dawdle, &mut arrive]).unwrap();
        assert!(arrived.into_iter().eq(0..5000));
    }

    #[test]
    fn an_error_on_either_thread_ends_both() {
        for bad in 500..520 {
            let mut next = 0;
            let mut start = |piece: &mut u32| {
                (*piece, next) = (next, next + 1);
                Ok(true)
            };
            let mut check =
                |piece: &mut u32| if *piece == bad { Err(Error::new("bad")) } else { Ok(true) };
            assert_eq!(
                run(WORTH_A_THREAD, [&mut start, &mut check]).unwrap_err().to_string(),
                "bad"
            );
        }
    }
}
