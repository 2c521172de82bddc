//! One state for each screen, and what it does with an action.

pub(crate) mod check;
pub(crate) mod course;
pub(crate) mod course_choice;
mod editor;
pub(crate) mod exam;
pub(crate) mod example;
mod explore;
pub(crate) mod file_browser;
mod full_tree;
mod help;
mod home;
mod inspector;
mod inspector_offer;
mod lab;
pub(crate) mod lesson;
mod loading;
pub(crate) mod menu;
pub(crate) mod node_selection;
mod other_tree;
pub(crate) mod preview;
pub(crate) mod prompt;
pub(crate) mod quiz;
pub(crate) mod rules;
mod samples;
pub(crate) mod scratch;
mod trace;
mod unaided;
mod walk;

use std::any::Any;
use std::time::Duration;

pub(crate) use self::check::Check;
pub(crate) use self::course::CourseScreen;
pub(crate) use self::editor::Editor;
pub(crate) use self::exam::Exam;
pub(crate) use self::example::ExampleScreen;
pub(crate) use self::explore::Explore;
pub(crate) use self::file_browser::FileBrowser;
pub(crate) use self::full_tree::FullTree;
pub(crate) use self::help::Help;
pub(crate) use self::home::Home;
pub(crate) use self::inspector::InspectorScreen;
pub(crate) use self::inspector_offer::InspectorOffer;
pub(crate) use self::lab::LabScreen;
pub(crate) use self::lesson::LessonScreen;
pub(crate) use self::loading::{Arrival, Loading};
pub(crate) use self::menu::MenuScreen;
pub(crate) use self::preview::Preview;
pub(crate) use self::prompt::Prompt;
pub(crate) use self::quiz::Quiz;
pub(crate) use self::rules::Rules;
pub(crate) use self::samples::Samples;
pub(crate) use self::trace::TraceScreen;
pub(crate) use self::unaided::UnaidedScreen;
pub(crate) use self::walk::Walk;
use super::{Action, DuringJob, Field, Reply, Scope, Session, Target};
use crate::input::Result;
use crate::support::wrap_around::moved_round;

/// The bindings of a plain list.
const MENU: [Scope; 3] = [Scope::Menu, Scope::Leave, Scope::General];
/// How far PgUp and PgDn move in a list.
const ROWS_PER_PAGE: isize = 10;

pub(super) trait Behaviour: Any {
    /// The bindings in force, most particular first.
    fn scopes(&self, session: &Session) -> Vec<Scope>;

    /// Those of them that matter now, in the order that the footer shows them.
    fn footer_scopes(&self, session: &Session) -> Vec<Scope> {
        self.scopes(session)
    }

    fn act(&mut self, _action: Action, _session: &mut Session) -> Transition {
        Transition::Stay
    }

    /// Where keys that have no binding go.
    fn field(&mut self) -> Option<&mut Field> {
        None
    }

    fn edited(&mut self, _session: &mut Session) {}

    fn on_reply(&mut self, _reply: Reply, _session: &mut Session) -> Transition {
        Transition::Stay
    }

    fn during_job(&self) -> DuringJob {
        DuringJob::Nothing
    }

    /// The student has stopped the job that this screen was waiting for.
    fn on_stopped(&mut self, _session: &mut Session) -> Transition {
        Transition::Stay
    }

    fn next_wake(&self, _session: &Session) -> Option<Duration> {
        None
    }

    fn tick(&mut self, _session: &mut Session) {}

    /// The screen is about to be closed.
    fn leave(&mut self, _session: &mut Session) {}
}

macro_rules! screens {
    ($($name:ident($state:ty),)*) => {
        pub(crate) enum Screen {
            $($name(Box<$state>)),*
        }

        impl Screen {
            #[cfg(test)]
            pub(crate) const NAMES: &[&str] = &[$(stringify!($name)),*];

            #[cfg(test)]
            pub(crate) fn name(&self) -> &'static str {
                match self { $(Self::$name(_) => stringify!($name)),* }
            }

            pub(super) fn behaviour(&self) -> &dyn Behaviour {
                match self { $(Self::$name(state) => &**state),* }
            }

            pub(super) fn behaviour_mut(&mut self) -> &mut dyn Behaviour {
                match self { $(Self::$name(state) => &mut **state),* }
            }
        }

        $(impl From<$state> for Screen {
            fn from(state: $state) -> Self {
                Self::$name(Box::new(state))
            }
        })*
    };
}

screens! {
    Check(Check),
    Course(CourseScreen),
    Editor(Editor),
    Exam(Exam),
    Example(ExampleScreen),
    Explore(Explore),
    FullTree(FullTree),
    Help(Help),
    Home(Home),
    Inspector(InspectorScreen),
    InspectorOffer(InspectorOffer),
    Lab(LabScreen),
    Lesson(LessonScreen),
    Loading(Loading),
    Menu(MenuScreen),
    FileBrowser(FileBrowser),
    Preview(Preview),
    Prompt(Prompt),
    Quiz(Quiz),
    Rules(Rules),
    Samples(Samples),
    Trace(TraceScreen),
    Unaided(UnaidedScreen),
    Walk(Walk),
}

/// Where an action leads.
pub(crate) enum Transition {
    Stay,
    Back,
    To(Screen),
    Instead(Screen),
    /// From finished practice: back to the question or the course that it was started from, or
    /// else on to the course.
    Onward,
    /// To the last of these, with only the others and the home screen behind it.
    Afresh(Vec<Screen>),
}

impl Transition {
    pub(crate) fn to(screen: impl Into<Screen>) -> Self {
        Self::To(screen.into())
    }

    /// To a screen that may have failed to open. If it has, the student is told why.
    fn try_to(screen: Result<impl Into<Screen>>, session: &mut Session) -> Self {
        screen.map_or_else(|error| session.complain(&error), Self::to)
    }

    /// To Explore, in place of the screen in front.
    fn explore() -> Self {
        Self::Instead(Explore::default().into())
    }

    /// To the same screen, in place of the one in front.
    fn instead(self) -> Self {
        if let Self::To(screen) = self { Self::Instead(screen) } else { self }
    }
}

/// Moves the selection in a list of `len` rows, and says whether the row was chosen.
fn choose(selected: &mut usize, len: usize, action: Action) -> bool {
    let last = len.saturating_sub(1);
    *selected = match action {
        Action::Down(by) => moved_round(Some(*selected), by, len),
        Action::Page(by) => selected.saturating_add_signed(ROWS_PER_PAGE * by),
        Action::First => 0,
        Action::Last => last,
        Action::Click(Target::Row(row)) => row,
        _ => *selected,
    }
    .min(last);
    len > 0 && matches!(action, Action::Enter | Action::Click(Target::Row(_)))
}
