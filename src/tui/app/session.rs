//! What all screens share: the input being worked on, the settings, and the student's progress.

use std::time::Duration;

use super::motion::Motion;
use super::screens::Transition;
use super::{FrameReport, Request, Work};
use crate::huffman::Convention;
use crate::input::{Error, Reading};
use crate::practice::progress::{Change, LastInput, Progress, Unfinished};
use crate::practice::trace::Setup;
use crate::practice::{Level, Random, Synced};
use crate::solution::{Layout, Recipe};
use crate::support::monitor::Status;
use crate::tui::config::Named;
use crate::views::scene::{Companion, Span};

/// What the command line and the config file ask for.
#[derive(Clone, Debug)]
pub(crate) struct Settings {
    /// What each new input starts with.
    pub(crate) recipe: Recipe,
    /// These beat a sample's own convention.
    pub(crate) flags: Named,
    pub(crate) reading: Reading,
    /// The view of Merge that each new input starts with.
    pub(crate) layout: Layout,
    pub(crate) level: Level,
    pub(crate) strict: bool,
    /// Seeds the problems that were given no seed.
    pub(crate) session_seed: u64,
    /// Whether the tutor takes clicks and the wheel, which keeps the terminal from selecting text.
    pub(crate) mouse: bool,
    /// Whether things slide to their new places.
    pub(crate) motion: bool,
}

pub(crate) struct Session {
    pub(crate) settings: Settings,
    pub(crate) work: Option<Work>,
    /// How far a job has got, once it has taken long enough to be shown.
    pub(crate) job: Option<Status>,
    pub(crate) progress: Progress,
    /// Shown until the next key.
    pub(crate) notice: Option<Span>,
    pub(crate) now: Duration,
    pub(crate) motion: Motion,
    /// What the student has asked to see beside the forest.
    pub(crate) companion: Option<Companion>,
    pub(super) last_frame: FrameReport,
    pub(super) random: Random,
    requests: Vec<Request>,
    unsaved: Vec<Change>,
    /// Progress is read only by the screens that show it.
    wants_progress: bool,
}

impl Session {
    pub(super) fn new(settings: Settings) -> Self {
        Self {
            random: Random::new(settings.session_seed, "session"),
            settings,
            work: None,
            job: None,
            progress: Progress::default(),
            notice: None,
            now: Duration::ZERO,
            motion: Motion::default(),
            companion: None,
            last_frame: FrameReport::default(),
            requests: Vec::new(),
            unsaved: Vec::new(),
            wants_progress: false,
        }
    }

    pub(super) fn ask(&mut self, request: Request) -> Transition {
        self.requests.push(request);
        Transition::Stay
    }

    pub(super) fn take_requests(&mut self) -> Vec<Request> {
        let is_due = std::mem::take(&mut self.wants_progress) || !self.unsaved.is_empty();
        // Saving goes first, since one of the others may be to quit.
        let save = is_due.then(|| Request::SaveProgress(std::mem::take(&mut self.unsaved)));
        save.into_iter().chain(self.requests.drain(..)).collect()
    }

    pub(super) fn tell(&mut self, note: &str) -> Transition {
        self.notice = Some(Span::accent(note));
        Transition::Stay
    }

    pub(crate) fn complain(&mut self, error: &Error) -> Transition {
        self.notice = Some(Span::verdict(false, &error.as_sentence()));
        Transition::Stay
    }

    pub(super) fn read_progress(&mut self) {
        self.wants_progress = true;
    }

    pub(crate) fn record(&mut self, change: Change) {
        self.progress.apply(&change);
        self.unsaved.push(change);
    }

    /// Keeps the open input, for the home screen to offer after a restart.
    pub(super) fn remember_input(&mut self) {
        let source = self.work.as_ref().and_then(Work::source);
        if let Some(input) = source.and_then(|source| LastInput::of(&source))
            && self.progress.last_input.as_ref() != Some(&input)
        {
            self.record(Change::Opened(input));
        }
    }

    /// Keeps work to be resumed, if any of it is done.
    pub(super) fn pause(&mut self, unfinished: Unfinished) {
        if unfinished.work.is_begun() {
            self.record(Change::Paused(unfinished));
        } else if self.progress.half_done().iter().any(|kept| kept.id == unfinished.id) {
            self.record(Change::Finished(unfinished.id));
        }
    }

    /// That of the open input, or else the one that a new input would start with.
    pub(super) fn recipe(&self) -> &Recipe {
        self.work.as_ref().map_or(&self.settings.recipe, |work| &work.recipe)
    }

    /// A problem to trace, as the settings ask.
    pub(crate) fn problem(&mut self, seed: Option<u64>) -> Setup {
        let seed = seed.unwrap_or_else(|| self.random.short_seed());
        let Settings { level, strict, ref recipe, .. } = self.settings;
        let mut setup = Setup::generated(seed, level, recipe.convention, recipe.arity);
        setup.strict = strict;
        setup
    }

    pub(super) fn synced(&mut self, Synced { progress, note }: Synced) {
        if let Some(progress) = progress {
            self.progress = progress;
        }
        if let Some(note) = note {
            self.tell(&note);
        }
    }

    /// The student's choice holds for later inputs too, in place of any flags.
    pub(super) fn adopt(&mut self, convention: Convention) {
        (self.settings.recipe.convention, self.settings.flags) = (convention, Named::default());
    }
}
