//! Running the app's jobs, one at a time, off the event loop.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use super::Wake;
use crate::support::monitor::{Monitor, Status};
use crate::tui::app::{Job, Reply};

/// When the program ends, a stopped job gets this long to remove a file that it was writing.
const TO_TIDY_UP: Duration = Duration::from_millis(100);

pub(super) struct Jobs {
    /// A job that ends within this time is simply waited for, and never shown.
    pub(super) patience: Duration,
    sender: Sender<Wake>,
    running: Option<Running>,
    last_stopped: Option<Running>,
}

struct Running {
    monitor: Arc<Monitor>,
    reply: Receiver<Reply>,
}

impl Jobs {
    pub(super) fn new(patience: Duration, sender: Sender<Wake>) -> Self {
        Self { patience, sender, running: None, last_stopped: None }
    }

    /// Returns the reply if the job is a quick one.
    pub(super) fn start(&mut self, Job { title, work }: Job) -> Option<Reply> {
        // A bar is showing already, and waiting for each of a held key's jobs would build a
        // backlog.
        let patience = if self.running.is_some() { Duration::ZERO } else { self.patience };
        self.stop();
        let (monitor, (done, reply)) = (Monitor::new(title), channel());
        let (watched, sender) = (monitor.clone(), self.sender.clone());
        std::thread::spawn(move || {
            if let Some(reply) = watched.watch(work)
                && done.send(reply).is_ok()
            {
                sender.send(Wake::JobDone).ok();
            }
        });
        if !patience.is_zero()
            && let Ok(reply) = reply.recv_timeout(patience)
        {
            return Some(reply);
        }
        self.running = Some(Running { monitor, reply });
        None
    }

    pub(super) fn status(&self) -> Option<Status> {
        Some(self.running.as_ref()?.monitor.status())
    }

    /// The reply of the job that is running, if it has come.
    pub(super) fn collect(&mut self) -> Option<Reply> {
        let reply = self.running.as_ref()?.reply.try_recv().ok()?;
        self.running = None;
        Some(reply)
    }

    pub(super) fn stop(&mut self) {
        if let Some(job) = self.running.take() {
            job.monitor.stop();
            self.last_stopped = Some(job);
        }
    }
}

impl Drop for Jobs {
    fn drop(&mut self) {
        self.stop();
        if let Some(job) = &self.last_stopped {
            job.reply.recv_timeout(TO_TIDY_UP).ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::RecvTimeoutError::Disconnected;

    use super::*;
    use crate::support::monitor;

    /// A job that never ends by itself, and a channel that closes once it has.
    fn endless() -> (Job, Receiver<()>) {
        let (alive, ended) = channel();
        let work = move || {
            let _alive: Sender<()> = alive;
            loop {
                monitor::stage("Spinning");
                std::thread::yield_now();
            }
        };
        (Job { title: "Spinning", work: Box::new(work) }, ended)
    }

    #[test]
    fn a_job_really_ends_when_it_is_stopped_or_a_newer_one_starts() {
        let mut jobs = Jobs::new(Duration::ZERO, channel().0);
        let [(first, first_ended), (second, second_ended)] = [endless(), endless()];
        let limit = Duration::from_secs(60);
        jobs.start(first);
        jobs.start(second);
        assert_eq!(first_ended.recv_timeout(limit), Err(Disconnected));
        assert!(jobs.status().is_some());
        jobs.stop();
        assert_eq!((second_ended.recv_timeout(limit), jobs.status()), (Err(Disconnected), None));
    }
}
