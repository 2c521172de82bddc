//! Typing a text or a table, with its tree shown as it is typed.

use std::sync::Arc;

use super::{Behaviour, Check, Transition, Walk};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session};
use crate::input::{Error, Origin, Result, table};
use crate::solution::StaticSolution;

/// What the input is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Then {
    Walk,
    Check,
}

pub(crate) struct Editor {
    pub(crate) field: Field,
    pub(crate) then: Then,
    /// Whether it is read as a table, and whether the student has said so.
    pub(crate) is_table: bool,
    insisted: bool,
    pub(crate) preview: Result<StaticSolution>,
}

impl Editor {
    pub(super) fn new(then: Then) -> Self {
        Self {
            field: Field::multiline(""),
            then,
            is_table: false,
            insisted: false,
            preview: Err(Error::new("type a text or a table first")),
        }
    }
}

impl Behaviour for Editor {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Editor, Scope::Leave, Scope::Typing]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (action, &self.preview) {
            (Action::NextTab(_), _) => {
                (self.is_table, self.insisted) = (!self.is_table, true);
                self.edited(session);
                Transition::Stay
            }
            (Action::Enter, Err(error)) if self.field.is_empty() => session.complain(error),
            (Action::Enter, Ok(solution)) => {
                session.open_source((*solution.source).clone(), None);
                let check = Check::new(session).filter(|_| self.then == Then::Check);
                check.map_or_else(Transition::walk, |check| {
                    Transition::Afresh(vec![Walk::default().into(), check.into()])
                })
            }
            _ => Transition::Stay,
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        let typed = self.field.value();
        // A table with a slip in it is still a table: coding it as a text would hide the slip.
        if !self.insisted {
            self.is_table = table::likeness(typed) != table::Likeness::Text;
        }
        let origin = if self.is_table { Origin::weights(typed) } else { Origin::text(typed) };
        let (source, recipe) = (origin.load(&session.settings.reading), &session.settings.recipe);
        self.preview = source
            .map(|source| StaticSolution::plain(Arc::new(source), recipe.convention, recipe.arity));
    }
}
