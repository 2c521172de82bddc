//! The input being worked on: opening one, and solving it again by another recipe.

use std::sync::Arc;

use super::screens::{Explore, Screen, Transition, Walk};
use super::{Session, Settings};
use crate::huffman::Convention;
use crate::input::{Error, Result, Source};
use crate::solution::{Recipe, Solution, StaticSolution};
use crate::support::text::words::capitalised;
use crate::views::explore;
use crate::views::explore::Explorer;
use crate::views::walkthrough::{QueueView, Walkthrough};

pub(crate) struct Work {
    pub(crate) walkthrough: Walkthrough,
    pub(crate) explorer: Explorer,
    pub(crate) recipe: Recipe,
}

impl Work {
    fn new(solution: Solution, recipe: Recipe) -> Self {
        let explorer = Explorer::new(&solution);
        Self { explorer, walkthrough: Walkthrough::new(solution), recipe }
    }

    /// `None` for codes or lengths that came with no weights.
    pub(crate) fn source(&self) -> Option<Arc<Source>> {
        let solution = self.walkthrough.solution();
        (!matches!(solution, Solution::Static(solution) if !solution.weighted))
            .then(|| solution.input().clone())
    }

    /// Whether `recipe` would give the same adaptive run, on which no convention has any bearing.
    fn is_unmoved_by(&self, recipe: &Recipe) -> bool {
        recipe.method.rule().is_some()
            && (recipe.method, &recipe.letters) == (self.recipe.method, &self.recipe.letters)
            && recipe.check().is_ok()
    }
}

/// A new input that is ready to be shown. Making one may take a while.
pub(crate) struct Opened {
    work: Work,
    /// Why it is coded plainly, and not by the usual recipe.
    refusal: Option<Error>,
}

impl Opened {
    pub(crate) fn new(solution: Solution, recipe: Recipe) -> Self {
        Self { work: Work::new(solution, recipe), refusal: None }
    }

    pub(super) fn plainly(source: Arc<Source>, convention: Convention) -> Self {
        let solution = StaticSolution::plain(source, convention, 2);
        let recipe = solution.recipe.clone();
        Self::new(Solution::Static(Arc::new(solution)), recipe)
    }

    /// By the usual recipe, with its sample's convention if it has one.
    pub(super) fn as_usual(
        source: Arc<Source>,
        own: Option<Convention>,
        settings: &Settings,
    ) -> Self {
        let convention = own.map_or(settings.recipe.convention, |own| settings.flags.over(own));
        let recipe = Recipe { convention, given: None, ..settings.recipe.clone() };
        match Solution::new(Some(source.clone()), &recipe, &settings.reading) {
            Ok(solution) => Self::new(solution, recipe),
            Err(error) => Self { refusal: Some(error), ..Self::plainly(source, convention) },
        }
    }
}

impl Session {
    pub(super) fn start(&mut self, Opened { mut work, refusal }: Opened) {
        let note = match refusal {
            Some(error) => Some(format!("this is plain Huffman coding, because {error}")),
            None => work.walkthrough.solution().note(),
        };
        // A complaint about the config file may be there already.
        if let Some(note) = note
            && self.notice.is_none()
        {
            self.tell(&format!("{}.", capitalised(&note)));
        }
        work.walkthrough.set_view(QueueView::OnPaper(self.settings.layout));
        self.work = Some(work);
    }

    /// Starts on a new input in the usual way. `then` says where that leads.
    pub(super) fn open_source(
        &mut self,
        source: Arc<Source>,
        own: Option<Convention>,
        then: fn(&Self) -> Transition,
    ) -> Transition {
        let settings = self.settings.clone();
        let open = move || Opened::as_usual(source, own, &settings);
        self.run("Building the code", open, move |opened, session| {
            session.start(opened);
            then(session)
        })
    }

    /// Solves the same input by another recipe, and keeps the student's place.
    pub(super) fn rebuild<S: 'static>(
        &mut self,
        recipe: Recipe,
        then: impl FnOnce(&mut S, Result<()>, &mut Self) -> Transition + Send + 'static,
    ) -> Transition {
        let Some(work) = &self.work else { return Transition::Stay };
        let (source, bookmark) = (work.source(), work.walkthrough.bookmark());
        let (is_unmoved, reading) = (work.is_unmoved_by(&recipe), self.settings.reading.clone());
        let wanted = recipe.clone();
        let rebuild = move || {
            if is_unmoved {
                return Ok(None);
            }
            let mut work = Work::new(Solution::new(source, &wanted, &reading)?, wanted);
            work.walkthrough.resume(bookmark);
            Ok(Some(work))
        };
        self.run_for("Building the code", rebuild, |screen, rebuilt: Result<_>, session| {
            let outcome = rebuilt.map(|new| {
                let work = new.or(session.work.take());
                session.work = work.map(|work| Work { recipe, ..work });
            });
            then(screen, outcome, session)
        })
    }
}

impl Transition {
    /// To where a new input is first shown.
    pub(super) fn opened(session: &Session) -> Self {
        match &session.work {
            Some(work) if explore::is_for(work.walkthrough.solution().input()) => {
                Self::Afresh(vec![Screen::from(Explore::default())])
            }
            _ => Self::walk(),
        }
    }

    /// To the walkthrough, with only the home screen behind it.
    pub(super) fn walk() -> Self {
        Self::Afresh(vec![Screen::from(Walk::default())])
    }
}
