//! What all screens share: the input being worked on, the settings, and the student's progress.

use std::sync::Arc;
use std::time::Duration;

use super::motion::Motion;
use super::screens::{Explore, Screen, Transition, Walk};
use super::{FrameReport, Request};
use crate::config::Named;
use crate::explore::{self, Explorer};
use crate::huffman::Convention;
use crate::input::{Error, Reading, Result, Source};
use crate::practice::progress::{Change, Progress, Unfinished};
use crate::practice::trace::Setup;
use crate::practice::{Dice, Level, Synced};
use crate::scene::{Companion, Span};
use crate::solution::{Layout, Recipe, Solution};
use crate::text::words::capitalised;
use crate::walkthrough::{QueueView, Walkthrough};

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
    #[allow(dead_code, reason = "nothing slides yet")]
    pub(crate) motion: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            recipe: Recipe::default(),
            flags: Named::default(),
            reading: Reading::default(),
            layout: Layout::default(),
            level: Level::default(),
            strict: false,
            session_seed: 0,
            mouse: true,
            motion: true,
        }
    }
}

/// The input being worked on.
pub(crate) struct Work {
    pub(crate) walkthrough: Walkthrough,
    pub(crate) explorer: Explorer,
    pub(crate) recipe: Recipe,
}

impl Work {
    /// `None` for codes or lengths that came with no weights.
    pub(crate) fn source(&self) -> Option<Arc<Source>> {
        let solution = self.walkthrough.solution();
        (!matches!(solution, Solution::Static(solution) if !solution.weighted))
            .then(|| solution.input().clone())
    }
}

pub(crate) struct Session {
    pub(crate) settings: Settings,
    pub(crate) work: Option<Work>,
    pub(crate) progress: Progress,
    /// Shown until the next key.
    pub(crate) notice: Option<Span>,
    pub(crate) now: Duration,
    pub(crate) motion: Motion,
    /// What the student has asked to see beside the forest.
    pub(crate) companion: Option<Companion>,
    pub(super) last_frame: FrameReport,
    pub(super) dice: Dice,
    requests: Vec<Request>,
    unsaved: Vec<Change>,
    /// Progress is read only by the screens that show it.
    wants_progress: bool,
}

impl Session {
    pub(super) fn new(settings: Settings) -> Self {
        Self {
            dice: Dice::new(settings.session_seed, "session"),
            settings,
            work: None,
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

    /// Keeps work to be resumed, if any of it is done.
    pub(super) fn pause(&mut self, unfinished: Unfinished) {
        if unfinished.work.is_begun() {
            self.record(Change::Paused(unfinished));
        } else if self.progress.half_done().iter().any(|kept| kept.id == unfinished.id) {
            self.record(Change::Finished(unfinished.id));
        }
    }

    /// A problem to trace, as the settings ask.
    pub(crate) fn problem(&mut self, seed: Option<u64>) -> Setup {
        let seed = seed.unwrap_or_else(|| self.dice.short_seed());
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

    /// Starts on a new input, with its sample's convention if it has one.
    pub(super) fn open_source(&mut self, source: Source, own: Option<Convention>) {
        let source = Arc::new(source);
        let convention =
            own.map_or(self.settings.recipe.convention, |own| self.settings.flags.over(own));
        let recipe = Recipe { convention, given: None, ..self.settings.recipe.clone() };
        match Solution::new(Some(source.clone()), &recipe, &self.settings.reading) {
            Ok(solution) => self.start(solution, recipe),
            Err(error) => {
                self.open_plainly(source, convention);
                self.tell(&format!("This is plain Huffman coding, because {error}."));
            }
        }
    }

    pub(super) fn open_plainly(&mut self, source: Arc<Source>, convention: Convention) {
        let solution = crate::solution::StaticSolution::plain(source, convention, 2);
        let recipe = solution.recipe.clone();
        self.start(Solution::Static(Arc::new(solution)), recipe);
    }

    pub(crate) fn start(&mut self, solution: Solution, recipe: Recipe) {
        if let Some(note) = solution.note() {
            self.tell(&format!("{}.", capitalised(&note)));
        }
        let explorer = Explorer::new(&solution);
        let mut walkthrough = Walkthrough::new(solution);
        walkthrough.set_view(QueueView::OnPaper(self.settings.layout));
        self.work = Some(Work { explorer, walkthrough, recipe });
    }

    /// Solves the same input by another recipe, and keeps the student's place.
    pub(super) fn rebuild(&mut self, recipe: Recipe) -> Result<()> {
        if let Some(work) = &mut self.work {
            let solution = Solution::new(work.source(), &recipe, &self.settings.reading)?;
            let explorer = Explorer::new(&solution);
            *work = Work { explorer, walkthrough: work.walkthrough.rebuilt(solution), recipe };
        }
        Ok(())
    }

    /// The student's choice holds for later inputs too, in place of any flags.
    pub(super) fn adopt(&mut self, convention: Convention) {
        (self.settings.recipe.convention, self.settings.flags) = (convention, Named::default());
    }
}

impl Transition {
    /// To where a new input is first shown.
    pub(crate) fn opened(session: &Session) -> Self {
        match &session.work {
            Some(work) if explore::is_for(work.walkthrough.solution().input()) => {
                Self::Afresh(vec![Screen::from(Explore::default())])
            }
            _ => Self::walk(),
        }
    }

    /// To the walkthrough, with only the home screen behind it.
    pub(crate) fn walk() -> Self {
        Self::Afresh(vec![Screen::from(Walk::default())])
    }
}
