//! Checking a code, a tree or merges against the current input, as they are typed or from a file.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Behaviour, FileBrowser, Screen, Transition, choose};
use crate::huffman::{Convention, Tree};
use crate::input::{CodeList, Error, Origin, Result, Source, file_named};
use crate::practice::mark::homework::{Finding, Verdict, check_answer, first_difference};
use crate::solution::{Given, Recipe, Solution};
use crate::tui::app::keys::{Action, Scope};
use crate::tui::app::{DuringJob, Field, Reply, Request, Session};
use crate::views::walkthrough::Phase;

pub(crate) struct Check {
    pub(crate) source: Arc<Source>,
    recipe: Recipe,
    pub(crate) field: Field,
    pub(crate) finding: Option<Result<Finding>>,
    /// How a right answer differs from the tree in the walkthrough.
    pub(crate) difference: Option<String>,
    pub(crate) selected: usize,
    /// Whether the answer is what the field holds, and not a file that it names.
    is_typed: bool,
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
            is_typed: true,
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

    /// Marks the answer that `read` gives.
    fn mark(
        &mut self,
        read: impl FnOnce() -> Result<String> + Send + 'static,
        session: &mut Session,
    ) {
        (self.finding, self.difference, self.selected) = (None, None, 0);
        let (source, arity) = (self.source.clone(), self.recipe.arity);
        let solution = session.work.as_ref().map(|work| work.walkthrough.solution().clone());
        let mark = move || {
            let finding = read().and_then(|answer| check_answer(&source, &answer, arity));
            let difference = match (&finding, solution.as_ref().and_then(Solution::run)) {
                (
                    Ok(Finding {
                        verdict: Verdict::Huffman(_) | Verdict::Correct,
                        tree: Some(tree),
                        ..
                    }),
                    Some(run),
                ) => first_difference(&source, run, tree),
                _ => None,
            };
            (Some(finding), difference)
        };
        session.run_for("Checking", mark, |check: &mut Self, marked, _| {
            (check.finding, check.difference) = marked;
            // An empty field is no fault, and nor is the name of a file that is yet to be read.
            if check.is_typed && (check.field.value().trim().is_empty() || check.file().is_some()) {
                check.finding = None;
            }
            Transition::Stay
        });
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
            (Action::ChooseFile, _) => return Transition::to(FileBrowser::for_an_answer(session)),
            (Action::Enter, _) if self.wants_picker() => {
                return Transition::to(FileBrowser::for_an_answer(session));
            }
            (Action::Enter, Some(name)) => return session.ask(Request::List(name.into())),
            _ => {}
        }
        let rows = self.conventions().len();
        choose(&mut self.selected, rows, action);
        let Some(recipe) = (action == Action::Enter).then(|| self.to_use()).flatten() else {
            return Transition::Stay;
        };
        session.rebuild(recipe.clone(), move |_: &mut Self, outcome, session| {
            if let Err(error) = outcome {
                return session.complain(&error);
            }
            if recipe.given.is_none() {
                session.adopt(recipe.convention);
                session.tell(
                    "That rule is now in use. To keep it as your default, press c and then d.",
                );
            }
            if let Some(work) = &mut session.work {
                work.walkthrough.go_to_start(Phase::Merge);
            }
            Transition::walk()
        })
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        let typed = self.field.value().to_owned();
        self.is_typed = true;
        self.mark(|| Ok(typed), session);
    }

    fn during_job(&self) -> DuringJob {
        if self.finding.is_none() { DuringJob::Typing } else { DuringJob::Nothing }
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::IsFile(path) => {
                if !self.file().is_some_and(|name| path.ends_with(name)) {
                    self.field = Field::multiline(&format!("@{}", path.display()));
                }
                self.is_typed = false;
                self.mark(|| read_answer(path), session);
            }
            Reply::Listed(Err(error)) => self.finding = Some(Err(error)),
            Reply::Listed(Ok(_)) => {
                self.finding = Some(Err(Error::new("this is a folder; name a file in it")));
            }
            _ => {}
        }
        Transition::Stay
    }
}

fn read_answer(path: PathBuf) -> Result<String> {
    let unfit = || Error::new("this is not a short text, so it holds no code or merges");
    Origin::TextFile(path).load_plain()?.text_up_to(usize::MAX).ok_or_else(unfit)
}
