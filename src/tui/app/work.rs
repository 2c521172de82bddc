//! The input being worked on: opening one, and going to the screen that shows it.

use std::sync::Arc;

use super::screens::{Explore, Transition, Walk};
use super::{Session, Settings};
use crate::huffman::Convention;
use crate::input::{Error, Source};
use crate::solution::{Recipe, Solution, StaticSolution};
use crate::support::text::words::capitalised;
use crate::views::explore::{self, Explorer};
use crate::views::walkthrough::{QueueView, Walkthrough};

pub(crate) struct Work {
    pub(crate) walkthrough: Walkthrough,
    pub(crate) explorer: Explorer,
    pub(crate) recipe: Recipe,
}

impl Work {
    pub(super) fn new(solution: Solution, recipe: Recipe) -> Self {
        let explorer = Explorer::new(&solution);
        Self { explorer, walkthrough: Walkthrough::new(solution), recipe }
    }

    /// `None` for codes or lengths that came with no weights.
    pub(crate) fn source(&self) -> Option<Arc<Source>> {
        match self.walkthrough.solution() {
            Solution::Static(solution) if !solution.weighted => None,
            solution => Some(solution.input().clone()),
        }
    }

    /// Whether `recipe` would give the same adaptive run. Conventions do not affect one.
    pub(super) fn is_unchanged_by(&self, recipe: &Recipe) -> bool {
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

    /// Starts on it, and goes to where a new input is first shown.
    pub(super) fn show(self, session: &mut Session) -> Transition {
        if explore::is_for(session.start(self).solution().input()) {
            Transition::Afresh(vec![Explore::default().into()])
        } else {
            Transition::walk()
        }
    }
}

impl Session {
    /// Makes it the open input, and returns its walkthrough.
    pub(super) fn start(&mut self, Opened { mut work, refusal }: Opened) -> &mut Walkthrough {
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
        &mut self.work.insert(work).walkthrough
    }

    /// Starts on a new input in the usual way.
    pub(super) fn open_source(
        &mut self,
        source: Arc<Source>,
        own: Option<Convention>,
    ) -> Transition {
        let settings = self.settings.clone();
        self.open(move || Opened::as_usual(source, own, &settings))
    }

    /// Starts on what was typed. Weights are coded by the usual recipe, and a given code as it is.
    pub(super) fn open_typed(&mut self, solution: Arc<StaticSolution>) -> Transition {
        if solution.weighted {
            return self.open_source(solution.source.clone(), None);
        }
        let recipe = solution.recipe.clone();
        self.open(|| Opened::new(Solution::Static(solution), recipe))
    }

    fn open(&mut self, build: impl FnOnce() -> Opened + Send + 'static) -> Transition {
        self.run("Building the code", build, Opened::show)
    }
}

impl Transition {
    /// To the walkthrough, with only the home screen behind it.
    pub(super) fn walk() -> Self {
        Self::Afresh(vec![Walk::default().into()])
    }
}
