//! Checking a code, a tree or merges against the current input, as they are typed or from a file.

use std::sync::Arc;

use super::{Behaviour, Picker, Screen, Transition, choose};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Reply, Request, Session};
use crate::huffman::{Convention, Tree};
use crate::input::{CodeList, Error, Origin, Reading, Result, Source, file_named};
use crate::practice::check::{Finding, Verdict, check_answer, first_difference};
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
    /// The number of the load that is under way.
    loading: Option<u64>,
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
            loading: None,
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

    /// The file that the field names, until it has been marked.
    pub(crate) fn file(&self) -> Option<&str> {
        file_named(self.field.value()).filter(|_| !matches!(self.finding, Some(Ok(_))))
    }

    /// An `@` with no name after it asks for a file to be chosen.
    pub(crate) fn wants_picker(&self) -> bool {
        self.field.value().trim() == "@"
    }

    fn mark(&mut self, answer: &str, session: &Session) {
        let finding = check_answer(&self.source, answer, self.recipe.arity);
        let run = session.work.as_ref().and_then(|work| work.walkthrough.solution().run());
        self.difference = None;
        if let Ok(Finding { verdict, tree: Some(tree), .. }) = &finding
            && matches!(verdict, Verdict::Huffman(_) | Verdict::Correct)
            && let Some(run) = run
        {
            self.difference = first_difference(&self.source, run, tree);
        }
        (self.finding, self.selected) = (Some(finding), 0);
    }

    fn mark_file(&mut self, file: Result<Box<Source>>, session: &Session) {
        let text = file.and_then(|file| {
            let unfit = || Error::new("this is not a short text, so it holds no code or merges");
            file.text_up_to(usize::MAX).ok_or_else(unfit)
        });
        match text {
            Ok(text) => self.mark(&text, session),
            Err(error) => self.finding = Some(Err(error)),
        }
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
        let mut scopes = Vec::new();
        if self.tree().is_some() {
            scopes.push(Scope::Check);
        } else if self.file().is_some() || self.wants_picker() {
            scopes.push(Scope::Submit);
        }
        scopes.extend([Scope::CheckFile, Scope::Leave, Scope::Typing]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (action, self.file()) {
            (Action::ChooseFile, _) => return Transition::to(Picker::for_an_answer(session)),
            (Action::Enter, _) if self.wants_picker() => {
                return Transition::to(Picker::for_an_answer(session));
            }
            (Action::Enter, Some(name)) => return session.ask(Request::List(name.into())),
            _ => {}
        }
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
        if let Some(work) = &mut session.work {
            work.walkthrough.go_to_start(Phase::Merge);
        }
        Transition::walk()
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        self.leave(session);
        let typed = self.field.value().to_owned();
        self.mark(&typed, session);
        if typed.trim().is_empty() || self.file().is_some() {
            self.finding = None;
        }
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::IsFile(path) => {
                if !self.file().is_some_and(|name| path.ends_with(name)) {
                    self.field = Field::multiline(&format!("@{}", path.display()));
                }
                (self.finding, self.difference) = (None, None);
                let number = *self.loading.insert(session.dice.seed());
                session.ask(Request::Load(number, Origin::TextFile(path), Reading::default()));
            }
            Reply::Loaded(number, file) if self.loading == Some(number) => {
                self.loading = None;
                self.mark_file(file, session);
            }
            Reply::Listed(Err(error)) => self.finding = Some(Err(error)),
            Reply::Listed(Ok(_)) => {
                self.finding = Some(Err(Error::new("this is a folder; name a file in it")));
            }
            _ => {}
        }
        Transition::Stay
    }

    fn leave(&mut self, session: &mut Session) {
        if self.loading.take().is_some() {
            session.ask(Request::CancelLoad);
        }
    }
}
