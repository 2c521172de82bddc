//! Typing a text, a table or a tree, with the tree shown as it is typed.

use std::sync::Arc;

use super::{Behaviour, Check, Transition, Walk};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session};
use crate::input::{Error, Origin, Result, table};
use crate::solution::{Given, Recipe, Solution, StaticSolution, tree_string};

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
    pub(crate) preview: Result<StaticSolution>,
}

impl Editor {
    pub(super) fn new(then: Then) -> Self {
        Self {
            field: Field::multiline(""),
            then,
            read_as: ReadAs::Text,
            insisted: false,
            preview: Err(Error::new("type a text or a table first")),
        }
    }

    fn guess(&self, session: &Session) -> ReadAs {
        let typed = self.field.value();
        let is_table_like = table::likeness(typed) != table::Likeness::Text;
        // `[(a, 5), (b, 2)]` is a tree too.
        let is_table =
            || is_table_like && Origin::weights(typed).load(&session.settings.reading).is_ok();
        if self.then == Then::Walk && tree_string::looks_like_a_tree(typed) && !is_table() {
            ReadAs::Tree
        } else if is_table_like {
            // A table with a slip in it is still a table: coding it as a text would hide the slip.
            ReadAs::Table
        } else {
            ReadAs::Text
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

    fn solve(&self, session: &Session) -> Result<StaticSolution> {
        let (typed, reading) = (self.field.value(), &session.settings.reading);
        let Recipe { convention, arity, .. } = session.settings.recipe;
        let origin = match self.read_as {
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
                session
                    .start(Solution::Static(Arc::new(solution.clone())), solution.recipe.clone());
                Transition::walk()
            }
            (Action::Enter, Ok(solution)) => {
                session.open_source((*solution.source).clone(), None);
                match Check::new(session).filter(|_| self.then == Then::Check) {
                    Some(check) => Transition::Afresh(vec![Walk::default().into(), check.into()]),
                    None => Transition::opened(session),
                }
            }
            _ => Transition::Stay,
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        if !self.insisted {
            self.read_as = self.guess(session);
        }
        self.preview = self.solve(session);
    }
}
