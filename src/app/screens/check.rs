//! Checking codes or merges against the current input, as they are typed.

use std::sync::Arc;

use super::{Behaviour, Screen, Transition, choose};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session};
use crate::huffman::{Convention, Tree};
use crate::input::{CodeList, Error, Result, Source};
use crate::practice::check::{Finding, Verdict, check_codes, check_merges, first_difference};
use crate::solution::{Given, Recipe, Solution};
use crate::walkthrough::Phase;

pub(crate) struct Check {
    pub(crate) source: Arc<Source>,
    recipe: Recipe,
    pub(crate) field: Field,
    pub(crate) finding: Option<Result<Finding>>,
    /// How a right answer differs from the tree in the walkthrough.
    pub(crate) difference: Option<String>,
    pub(crate) selected: usize,
}

impl Check {
    /// `None` if there are no weights to check against.
    pub(super) fn new(session: &Session) -> Option<Self> {
        let work = session.work.as_ref()?;
        let source = match work.walkthrough.solution() {
            Solution::Static(solution) => solution.weighted.then(|| solution.source.clone())?,
            Solution::Adaptive(solution) => solution.source.clone(),
        };
        let Recipe { convention, arity, block, .. } = work.recipe;
        let recipe = Recipe { convention, arity, block, ..Recipe::default() };
        Some(Self {
            source,
            recipe,
            field: Field::multiline(""),
            finding: None,
            difference: None,
            selected: 0,
        })
    }

    pub(super) fn open(session: &mut Session, go: fn(Screen) -> Transition) -> Transition {
        Self::new(session).map_or_else(
            || {
                session
                    .complain(&Error::new("checking needs weights; open a text or a table first"))
            },
            |check| go(check.into()),
        )
    }

    pub(crate) fn arity(&self) -> usize {
        self.recipe.arity
    }

    pub(crate) fn conventions(&self) -> &[Convention] {
        if let Some(Ok(Finding { verdict: Verdict::Huffman(conventions), .. })) = &self.finding {
            conventions
        } else {
            &[]
        }
    }

    /// The tree of what was typed, if it makes one.
    pub(crate) fn tree(&self) -> Option<&Tree> {
        self.finding.as_ref()?.as_ref().ok()?.tree.as_ref()
    }

    /// The recipe that gives that tree.
    fn to_use(&self) -> Option<Recipe> {
        let tree = self.tree()?;
        Some(match self.conventions().get(self.selected) {
            Some(&convention) => Recipe { convention, ..self.recipe.clone() },
            None => Recipe {
                given: Some(Given::Codes(CodeList::of(&self.source, tree.codes()))),
                ..self.recipe.clone()
            },
        })
    }
}

impl Behaviour for Check {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        self.tree().map(|_| Scope::Check).into_iter().chain([Scope::Leave, Scope::Typing]).collect()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let rows = self.conventions().len();
        choose(&mut self.selected, rows, action);
        let Some(recipe) = (action == Action::Enter).then(|| self.to_use()).flatten() else {
            return Transition::Stay;
        };
        if let Err(error) = session.rebuild(recipe.clone()) {
            return session.complain(&error);
        }
        if recipe.given.is_none() {
            session.adopt(recipe.convention);
            session
                .tell("That rule is now in use. To keep it as your default, press c and then d.");
        }
        session.work.iter_mut().for_each(|work| work.walkthrough.go_to_start(Phase::Merge));
        Transition::walk()
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        let (typed, arity) = (self.field.value(), self.recipe.arity);
        let as_codes = CodeList::parse(typed, arity)
            .and_then(|codes| check_codes(&self.source, &codes, arity));
        let finding = if as_codes.is_err() && typed.contains(['+', '(']) {
            check_merges(self.source.clone(), typed, arity)
        } else {
            as_codes
        };
        let run = session.work.as_ref().and_then(|work| work.walkthrough.solution().run());
        self.difference = match (&finding, run) {
            (
                Ok(Finding {
                    verdict: Verdict::Huffman(_) | Verdict::Correct,
                    tree: Some(tree),
                    ..
                }),
                Some(run),
            ) => first_difference(&self.source, run, tree),
            _ => None,
        };
        (self.finding, self.selected) = (Some(finding).filter(|_| !typed.trim().is_empty()), 0);
    }
}
