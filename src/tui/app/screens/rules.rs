//! Conventions and variants. Each change rebuilds the walkthrough, and the newest wins.

use super::{Behaviour, Check, Transition, choose};
use crate::huffman::Choice;
use crate::input::Error;
use crate::solution::{Given, MAX_ARITY, MAX_BLOCK, Preset, Recipe, Solution};
use crate::support::text::harmless;
use crate::tui::app::{Action, DuringJob, Reply, Request, Scope, Session, Work};

/// The greatest limit on the length of a code word, here and in `--max-length`.
pub(crate) const LONGEST_LIMIT: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    /// All four conventions at once.
    Preset,
    Ties,
    Order,
    Lighter,
    LeftBit,
    Method,
    Arity,
    Block,
    MaxLength,
    Canonical,
    Alphabet,
}

impl Setting {
    pub(crate) const ALL: [Self; 11] = [
        Self::Preset,
        Self::Ties,
        Self::Order,
        Self::Lighter,
        Self::LeftBit,
        Self::Method,
        Self::Arity,
        Self::Block,
        Self::MaxLength,
        Self::Canonical,
        Self::Alphabet,
    ];

    pub(crate) fn is_convention(self) -> bool {
        matches!(self, Self::Preset | Self::Ties | Self::Order | Self::Lighter | Self::LeftBit)
    }
}

pub(crate) struct Rules {
    pub(crate) selected: usize,
    /// What the rows say. It may be one that cannot be built, on the way to one that can.
    pub(crate) recipe: Recipe,
    pub(crate) refusal: Option<Error>,
    /// Whether a convention has been chosen that the session has yet to adopt.
    has_new_convention: bool,
}

impl Rules {
    pub(super) fn new(recipe: Recipe) -> Self {
        Self { selected: Setting::Ties as usize, recipe, refusal: None, has_new_convention: false }
    }

    pub(crate) fn setting(&self) -> Setting {
        Setting::ALL[self.selected]
    }

    fn turn(&mut self, by: isize, session: &mut Session) {
        let (setting, recipe) = (self.setting(), &mut self.recipe);
        let convention = &mut recipe.convention;
        // A limit only matters below the depth of the tree, so that is where it starts.
        let depth = match session.work.as_ref().map(|work| work.walkthrough.solution()) {
            Some(Solution::Static(solution)) => solution.built().longest().min(LONGEST_LIMIT),
            _ => 1,
        };
        match setting {
            Setting::Preset => *convention = Preset::turned(*convention, by).convention,
            Setting::Ties => convention.ties = convention.ties.turned(by),
            Setting::Order => convention.order = convention.order.turned(by),
            Setting::Lighter => convention.lighter = convention.lighter.turned(by),
            Setting::LeftBit => convention.left_bit = convention.left_bit.turned(by),
            Setting::Method => recipe.method = recipe.method.turned(by),
            Setting::Arity => {
                recipe.arity = recipe.arity.saturating_add_signed(by).clamp(2, MAX_ARITY)
            }
            Setting::Block => {
                recipe.block = recipe.block.saturating_add_signed(by).clamp(1, MAX_BLOCK)
            }
            Setting::MaxLength => {
                let next =
                    recipe.max_length.map_or(depth, |limit| limit.saturating_add_signed(by).max(1));
                recipe.max_length = Some(next).filter(|&limit| limit <= depth);
            }
            Setting::Canonical => recipe.canonical = !recipe.canonical,
            Setting::Alphabet => {
                recipe.letters =
                    if recipe.letters.is_some() { None } else { Some(('a'..='z').collect()) }
            }
        }
        let has_weights = session.work.as_ref().is_some_and(|work| work.source().is_some());
        if has_weights && matches!(recipe.given, Some(Given::Codes(_))) {
            recipe.given = None;
        }
        self.has_new_convention |= setting.is_convention();
        self.refusal = None;
        self.rebuild(session);
    }

    /// Solves the same input by the recipe in the rows, and keeps the student's place.
    fn rebuild(&self, session: &mut Session) {
        let Some(work) = &session.work else { return };
        let (source, bookmark) = (work.source(), work.walkthrough.bookmark());
        let (recipe, reading) = (self.recipe.clone(), session.settings.reading.clone());
        let is_unchanged = work.is_unchanged_by(&recipe);
        let rebuild = move || {
            if is_unchanged {
                return Ok(None);
            }
            let mut work = Work::new(Solution::new(source, &recipe, &reading)?, recipe);
            work.walkthrough.resume(bookmark);
            Ok(Some(work))
        };
        session.run_for("Building the code", rebuild, |rules: &mut Self, rebuilt, session| {
            match (rebuilt, &mut session.work) {
                (Err(refusal), _) => rules.refusal = Some(refusal),
                (Ok(None), Some(work)) => work.recipe = rules.recipe.clone(),
                (Ok(new), work) => *work = new,
            }
            if std::mem::take(&mut rules.has_new_convention) {
                session.adopt(rules.recipe.convention);
            }
            Transition::Stay
        });
    }
}

impl Behaviour for Rules {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Setting, Scope::Rules, Scope::Leave, Scope::General]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let before = self.selected;
        let clicked_again =
            choose(&mut self.selected, Setting::ALL.len(), action) && self.selected == before;
        match action {
            Action::Across(by) => self.turn(by, session),
            Action::Save => return session.ask(Request::SaveConvention(self.recipe.convention)),
            Action::Check => return Check::open(session).instead(),
            _ if clicked_again => self.turn(1, session),
            _ => {}
        }
        Transition::Stay
    }

    fn during_job(&self) -> DuringJob {
        DuringJob::Settings
    }

    /// The rows go back to what is in force.
    fn on_stopped(&mut self, session: &mut Session) -> Transition {
        if let Some(work) = &session.work {
            *self = Self { selected: self.selected, ..Self::new(work.recipe.clone()) };
        }
        Transition::Stay
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::Written(Ok(path)) => session.tell(&format!(
                "This convention is now your default, saved in {}",
                harmless(&path.to_string_lossy())
            )),
            Reply::Written(Err(error)) => session.complain(&error),
            _ => Transition::Stay,
        }
    }
}
