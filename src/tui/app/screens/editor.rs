//! Typing a text, a table or a tree, with the tree shown as it is typed.

use std::sync::Arc;

use super::{Behaviour, Check, Transition, Walk};
use crate::input::{Error, Origin, Result, table};
use crate::solution::{Given, Recipe, Solution, StaticSolution, tree_string};
use crate::tui::app::keys::{Action, Scope};
use crate::tui::app::{DuringJob, Field, Opened, Session, Settings};

/// What the input is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Then {
    Walk,
    Check,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReadAs {
    Text,
    Table,
    Tree,
}

pub(crate) struct Editor {
    pub(crate) field: Field,
    pub(crate) then: Then,
    pub(crate) read_as: ReadAs,
    /// Whether the student has said how to read it.
    insisted: bool,
    /// Whether `preview` is still that of an earlier text.
    is_stale: bool,
    pub(crate) preview: Result<StaticSolution>,
}

impl Editor {
    pub(super) fn new(then: Then) -> Self {
        Self {
            field: Field::multiline(""),
            then,
            read_as: ReadAs::Text,
            insisted: false,
            is_stale: false,
            preview: Err(Error::new("type a text or a table first")),
        }
    }

    fn next_reading(&self) -> ReadAs {
        let can_be_tree = self.then == Then::Walk && tree_string::read(self.field.value()).is_ok();
        match self.read_as {
            ReadAs::Text => ReadAs::Table,
            ReadAs::Table if can_be_tree => ReadAs::Tree,
            ReadAs::Table | ReadAs::Tree => ReadAs::Text,
        }
    }
}

fn guess(typed: &str, then: Then, settings: &Settings) -> ReadAs {
    let is_table_like = table::likeness(typed) != table::Likeness::Text;
    // `[(a, 5), (b, 2)]` is a tree too.
    let is_table = || is_table_like && Origin::weights(typed).load(&settings.reading).is_ok();
    if then == Then::Walk && tree_string::looks_like_a_tree(typed) && !is_table() {
        ReadAs::Tree
    } else if is_table_like {
        // A table with a slip in it is still a table: coding it as a text would hide the slip.
        ReadAs::Table
    } else {
        ReadAs::Text
    }
}

fn solve(typed: &str, read_as: ReadAs, settings: &Settings) -> Result<StaticSolution> {
    let (reading, Recipe { convention, arity, .. }) = (&settings.reading, settings.recipe.clone());
    let origin = match read_as {
        ReadAs::Text => Origin::text(typed),
        ReadAs::Table => Origin::weights(typed),
        ReadAs::Tree => {
            let tree = tree_string::read(typed)?;
            let list = tree.code_list();
            let source = Arc::new(list.source("given tree", reading));
            let given = Some(Given::Codes(list));
            let recipe = Recipe { convention, arity: tree.arity, given, ..Recipe::default() };
            return StaticSolution::new(source, false, &recipe);
        }
    };
    Ok(StaticSolution::plain(Arc::new(origin.load(reading)?), convention, arity))
}

fn to_check(session: &Session) -> Transition {
    match Check::new(session) {
        Some(check) => Transition::Afresh(vec![Walk::default().into(), check.into()]),
        None => Transition::opened(session),
    }
}

impl Behaviour for Editor {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Editor, Scope::Leave, Scope::Typing]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (action, &self.preview) {
            (Action::NextTab(_), _) => {
                (self.read_as, self.insisted) = (self.next_reading(), true);
                self.edited(session);
                Transition::Stay
            }
            (Action::Enter, Err(error)) if self.field.is_empty() => session.complain(error),
            (Action::Enter, Ok(solution)) if self.read_as == ReadAs::Tree => {
                let recipe = solution.recipe.clone();
                let solution = Solution::Static(Arc::new(solution.clone()));
                session.run(
                    "Building the code",
                    || Opened::new(solution, recipe),
                    |opened, session| {
                        session.start(opened);
                        Transition::walk()
                    },
                )
            }
            (Action::Enter, Ok(solution)) => {
                let then = if self.then == Then::Check { to_check } else { Transition::opened };
                session.open_source(solution.source.clone(), None, then)
            }
            _ => Transition::Stay,
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        let (typed, settings) = (self.field.value().to_owned(), session.settings.clone());
        let (insisted, then) = (self.insisted.then_some(self.read_as), self.then);
        let read = move || {
            let read_as = insisted.unwrap_or_else(|| guess(&typed, then, &settings));
            (read_as, solve(&typed, read_as, &settings))
        };
        self.is_stale = true;
        session.run_for("Reading what is typed", read, |editor: &mut Self, reading, _| {
            (editor.read_as, editor.preview) = reading;
            editor.is_stale = false;
            Transition::Stay
        });
    }

    fn during_job(&self) -> DuringJob {
        if self.is_stale { DuringJob::Typing } else { DuringJob::Nothing }
    }

    fn on_stopped(&mut self, _: &mut Session) -> Transition {
        if std::mem::take(&mut self.is_stale) {
            self.preview = Err(Error::new("this has not been read; change it to try again"));
        }
        Transition::Stay
    }
}
