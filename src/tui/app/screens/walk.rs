//! Stepping through the walkthrough, by key or by the clock.

use std::time::Duration;

use itertools::Itertools;

use super::prompt::Purpose;
use super::{Behaviour, Check, FullTree, LabScreen, Prompt, Rules, TraceScreen, Transition};
use crate::input::{Error, Result};
use crate::practice::trace::{Setup, Stage};
use crate::solution::{Building, Layout, Solution, StaticSolution};
use crate::tui::app::{Action, Scope, Session, Target, Work};
use crate::views::scene::Companion;
use crate::views::walkthrough::{Phase, QueueView, Walkthrough};

/// Milliseconds for each step.
const PAUSES: [u64; 7] = [4000, 2000, 1000, 500, 250, 100, 25];
/// One step a second.
const USUAL_SPEED: usize = 2;

pub(crate) struct Walk {
    speed: usize,
    /// When the next step is due, while playing.
    due: Option<Duration>,
}

impl Default for Walk {
    fn default() -> Self {
        Self { speed: USUAL_SPEED, due: None }
    }
}

impl Walk {
    /// Its tab comes after those of the phases.
    pub(crate) const EXPLORE_TAB: usize = Phase::ALL.len();

    /// Steps a second, while playing.
    pub(crate) fn playing(&self) -> Option<f64> {
        self.due.map(|_| 1000.0 / PAUSES[self.speed] as f64)
    }

    /// Whether this is the end, and the input can be traced by hand.
    pub(crate) fn offers_trace(walkthrough: &Walkthrough) -> bool {
        walkthrough.is_at_end() && setup_to_try(walkthrough, false).is_ok()
    }

    fn schedule(&mut self, now: Duration) {
        self.due = Some(now + Duration::from_millis(PAUSES[self.speed]));
    }
}

/// False at the end.
fn step_forward(session: &mut Session) -> bool {
    let Some(work) = &mut session.work else { return false };
    let has_moved = work.walkthrough.next();
    if has_moved && session.settings.motion && work.walkthrough.slides() {
        session.motion.start(session.now);
    }
    has_moved
}

/// The solution, if it was built by merges or was given.
pub(super) fn traceable(walkthrough: &Walkthrough) -> Option<&StaticSolution> {
    match walkthrough.solution() {
        Solution::Static(solution) if !matches!(solution.building, Building::Splits(_)) => {
            Some(solution)
        }
        _ => None,
    }
}

fn setup_to_try(walkthrough: &Walkthrough, strict: bool) -> Result<Setup> {
    let solution =
        traceable(walkthrough).ok_or_else(|| Error::new("this code has no merges to trace"))?;
    let stage = match walkthrough.cursor().phase {
        // After the whole walkthrough comes the whole trace.
        Phase::Count | Phase::Result => Stage::Count,
        Phase::Queue | Phase::Merge => Stage::Merge,
        Phase::Codes => Stage::Codes,
        Phase::Encode => Stage::Encode,
        Phase::Decode => Stage::Decode,
    };
    let run = solution.run();
    let setup = match run {
        Some(_) => Setup::of(&solution.source, solution.recipe.convention, solution.recipe.arity)?,
        None => Setup::of_code(solution)?,
    };
    let mut setup = setup.starting_at(stage, run);
    setup.strict = strict && run.is_some_and(|run| run.convention.is_some());
    Ok(setup)
}

/// Opens the screen that an action asks for, from the walkthrough or from Explore.
pub(super) fn open_screen(action: Action, session: &mut Session) -> Transition {
    let Some(Work { walkthrough, recipe, .. }) = &session.work else { return Transition::Stay };
    match action {
        Action::Tree => Transition::to(FullTree::default()),
        Action::Rules => Transition::to(Rules::new(recipe.clone())),
        Action::Message => Transition::to(Prompt::new(Purpose::Message, walkthrough)),
        Action::Bits => Transition::to(Prompt::new(Purpose::Bits, walkthrough)),
        Action::Save => Transition::to(Prompt::new(Purpose::Save, walkthrough)),
        Action::Lab => LabScreen::open(session),
        Action::Check => Check::open(session),
        Action::Try => match setup_to_try(walkthrough, session.settings.strict) {
            Ok(setup) => TraceScreen::open(setup, session),
            Err(error) => session.complain(&error),
        },
        _ => Transition::Stay,
    }
}

impl Behaviour for Walk {
    fn scopes(&self, session: &Session) -> Vec<Scope> {
        let mut scopes = self.footer_scopes(session);
        scopes.extend([Scope::Compare, Scope::Keep, Scope::Message, Scope::Bits]);
        scopes.into_iter().unique().collect()
    }

    fn footer_scopes(&self, session: &Session) -> Vec<Scope> {
        let mut scopes = vec![Scope::Step];
        if let Some(Work { walkthrough, .. }) = &session.work {
            if walkthrough.offers_details() {
                scopes.insert(0, Scope::Details);
            }
            if Self::offers_trace(walkthrough) {
                scopes.insert(0, Scope::Finished);
            }
            let (phase, view) = (walkthrough.cursor().phase, walkthrough.view());
            let has_table = match phase {
                Phase::Merge => view == Some(QueueView::OnPaper(Layout::Queue)),
                Phase::Codes | Phase::Encode | Phase::Decode => {
                    matches!(walkthrough.solution(), Solution::Static(_))
                }
                Phase::Count | Phase::Queue | Phase::Result => false,
            };
            scopes.extend(has_table.then_some(Scope::Working));
            scopes.extend(match phase {
                Phase::Count | Phase::Queue | Phase::Merge => view.map(|_| Scope::View),
                Phase::Codes => Some(Scope::Compare),
                Phase::Encode => Some(Scope::Message),
                Phase::Decode => Some(Scope::Bits),
                Phase::Result => Some(Scope::Keep),
            });
            scopes.extend(walkthrough.idea().map(Scope::Idea));
            if traceable(walkthrough).is_some() {
                scopes.push(Scope::Traceable);
            }
        }
        scopes.extend([Scope::Walk, Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let was_playing = self.due.take().is_some();
        let Some(work) = &mut session.work else { return Transition::Back };
        let walkthrough = &mut work.walkthrough;
        let phase = walkthrough.cursor().phase;
        match action {
            Action::Across(1) | Action::Enter if walkthrough.is_at_end() => {
                return session.tell(
                    "That is the end. Press L for the lab, or o to practise or open another input.",
                );
            }
            Action::Across(1) | Action::Enter => {
                step_forward(session);
            }
            Action::Working => {
                session.companion = match session.companion {
                    Some(_) => None,
                    None if session.last_frame.shows_working => Some(Companion::Algorithm),
                    None => Some(Companion::Working),
                };
            }
            Action::Across(-1) => walkthrough.back(),
            Action::NextTab(1) if phase == Phase::Result => return Transition::explore(),
            Action::Click(Target::Tab(Self::EXPLORE_TAB)) => return Transition::explore(),
            Action::NextTab(1) => walkthrough.next_phase(),
            Action::NextTab(_) => walkthrough.previous_phase(),
            Action::Click(Target::Tab(index)) => {
                walkthrough.go_to_start(Phase::ALL[index.min(Phase::ALL.len() - 1)])
            }
            Action::Click(Target::Node(node)) => walkthrough.go_to_leaf(node),
            Action::First => walkthrough.go_to_start(phase),
            Action::Last => walkthrough.go_to_end(phase),
            Action::Page(by) => walkthrough.big_step(by > 0),
            Action::Details => walkthrough.show_details(),
            Action::View => walkthrough.next_view(),
            Action::Play if !was_playing => self.schedule(session.now),
            Action::Speed(by) => {
                self.speed = self.speed.saturating_add_signed(by).min(PAUSES.len() - 1);
                self.schedule(session.now);
            }
            _ => return open_screen(action, session),
        }
        Transition::Stay
    }

    fn next_wake(&self, _: &Session) -> Option<Duration> {
        self.due
    }

    fn tick(&mut self, session: &mut Session) {
        if self.due.take_if(|due| *due <= session.now).is_some() && step_forward(session) {
            self.schedule(session.now);
        }
    }
}
