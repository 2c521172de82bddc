//! Check my work: a problem and an answer to it, which is marked as it is typed or from a file.

use std::path::PathBuf;
use std::sync::Arc;

use super::file_browser::Wanted;
use super::{Behaviour, FileBrowser, Transition, Walk, choose};
use crate::huffman::{Convention, Tree};
use crate::input::{CodeList, Error, Origin, Result, Source, file_named, table};
use crate::practice::mark::homework::{Finding, Verdict, check_answer, first_difference};
use crate::solution::{Given, Recipe, Solution};
use crate::tui::app::{
    Action, DuringJob, Field, Opened, Reply, Request, Scope, Session, Target, Work,
};
use crate::views::rule_families::RuleFamily;
use crate::views::walkthrough::Phase;

/// An open input is copied into the field for the problem only if it is short enough to edit.
const LONGEST_COPIED_TEXT: usize = 200;
const LONGEST_COPIED_TABLE: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Focus {
    Problem,
    Answer,
    /// The list of tie rules is open, at this row.
    Rules(usize),
}

#[derive(Clone)]
pub(crate) struct CheckedProblem {
    /// What is coded: the input, or its blocks.
    pub(crate) source: Arc<Source>,
    /// The walkthrough's solution, if the problem is the input that is open there.
    open: Option<Solution>,
}

pub(crate) struct Check {
    pub(crate) problem_field: Field,
    pub(crate) answer_field: Field,
    pub(crate) focus: Focus,
    /// `None` while there is none.
    pub(crate) problem: Option<Result<CheckedProblem>>,
    pub(crate) finding: Option<Result<Finding>>,
    /// How a right answer differs from the tree in the walkthrough.
    pub(crate) difference: Option<String>,
    pub(crate) recipe: Recipe,
}

impl CheckedProblem {
    /// `None` for a code that came with no weights.
    fn of_work(work: &Work) -> Option<Self> {
        let solution = work.walkthrough.solution();
        let source = match solution {
            Solution::Static(solution) => solution.weighted.then(|| solution.source.clone())?,
            Solution::Adaptive(solution) => solution.source.clone(),
        };
        Some(Self { source, open: Some(solution.clone()) })
    }

    /// As it would be typed, or nothing if that would be long.
    fn as_typed(&self) -> String {
        let source = &self.source;
        match &source.text {
            _ if source.is_blocks() => String::new(),
            Some(text) if text.len() <= LONGEST_COPIED_TEXT => {
                source.text_up_to(usize::MAX).unwrap_or_default()
            }
            None if source.len() <= LONGEST_COPIED_TABLE => source.entries(),
            _ => String::new(),
        }
    }

    fn mark(&self, answer: &str, arity: usize) -> (Result<Finding>, Option<String>) {
        let finding = check_answer(&self.source, answer, arity);
        if let Ok(Finding { verdict, tree: Some(tree), .. }) = &finding
            && matches!(verdict, Verdict::Huffman(_) | Verdict::Correct)
            && let Some(run) = self.open.as_ref().and_then(Solution::run)
        {
            let difference = first_difference(&self.source, run, tree);
            return (finding, difference);
        }
        (finding, None)
    }
}

impl Check {
    /// It starts with the open input as its problem, if there is one.
    pub(super) fn open(session: &mut Session) -> Transition {
        let work = session.work.as_ref();
        let problem = work.and_then(CheckedProblem::of_work);
        let Recipe { convention, arity, .. } = *session.recipe();
        let block = work.map_or(1, |work| work.recipe.block);
        let typed = problem.as_ref().map(CheckedProblem::as_typed).unwrap_or_default();
        Transition::to(Self {
            problem_field: Field::multiline(&typed),
            answer_field: Field::multiline(""),
            focus: if problem.is_some() { Focus::Answer } else { Focus::Problem },
            problem: problem.map(Ok),
            finding: None,
            difference: None,
            recipe: Recipe { convention, arity, block, ..Recipe::default() },
        })
    }

    pub(crate) fn problem(&self) -> Option<&CheckedProblem> {
        self.problem.as_ref()?.as_ref().ok()
    }

    /// The conventions that give exactly the student's code.
    pub(crate) fn rules(&self) -> Vec<RuleFamily> {
        match &self.finding {
            Some(Ok(Finding { verdict: Verdict::Huffman(rules), .. })) => RuleFamily::of(rules),
            _ => Vec::new(),
        }
    }

    /// The tree of the answer, if it makes one.
    pub(crate) fn tree(&self) -> Option<&Tree> {
        self.finding.as_ref()?.as_ref().ok()?.tree.as_ref()
    }

    /// The file that the answer names, until it has been marked.
    pub(crate) fn file(&self) -> Option<&str> {
        file_named(self.answer_field.value()).filter(|_| !matches!(self.finding, Some(Ok(_))))
    }

    /// An `@` with no name after it asks for a file to be chosen.
    pub(crate) fn wants_a_file(&self) -> bool {
        self.answer_field.value().trim() == "@"
    }

    /// Reads the problem if that has changed, and then marks the answer in the field or in `file`.
    fn mark(&mut self, file: Option<PathBuf>, session: &mut Session) {
        (self.finding, self.difference) = (None, None);
        let (known, arity) = (self.problem.clone(), self.recipe.arity);
        let (typed, reading) =
            (self.problem_field.value().to_owned(), session.settings.reading.clone());
        let answer = self.answer_field.value().to_owned();
        let is_unread_file = self.file().is_some() || self.wants_a_file();
        let mark = move || {
            let read = || {
                let source = Arc::new(table::read_typed(&typed, &reading)?);
                Ok(CheckedProblem { source, open: None })
            };
            let problem = known.or_else(|| (!typed.trim().is_empty()).then(read));
            let marked = match (&problem, file.map(read_answer)) {
                (_, Some(Err(error))) => Some((Err(error), None)),
                (Some(Ok(problem)), Some(Ok(saved))) => Some(problem.mark(&saved, arity)),
                (Some(Ok(problem)), None) if !answer.trim().is_empty() => {
                    Some(problem.mark(&answer, arity))
                        .filter(|(finding, _)| finding.is_ok() || !is_unread_file)
                }
                _ => None,
            };
            (problem, marked)
        };
        session.run_for("Checking", mark, |check: &mut Self, (problem, marked), _| {
            check.problem = problem;
            if let Some((finding, difference)) = marked {
                (check.finding, check.difference) = (Some(finding), difference);
            }
            Transition::Stay
        });
    }

    /// Opens the walkthrough that builds the student's tree. A chosen `rule` stays in use.
    fn watch(&self, rule: Option<Convention>, session: &mut Session) -> Transition {
        let (Some(problem), Some(tree)) = (self.problem(), self.tree()) else {
            return Transition::Stay;
        };
        let recipe = match rule {
            Some(convention) => Recipe { convention, ..self.recipe.clone() },
            None => {
                let given = Given::Codes(CodeList::of(&problem.source, tree.codes()));
                Recipe { given: Some(given), ..self.recipe.clone() }
            }
        };
        let input = problem.open.as_ref().map_or(&problem.source, Solution::input).clone();
        let reading = session.settings.reading.clone();
        let build = move || Ok(Opened::new(Solution::new(Some(input), &recipe, &reading)?, recipe));
        session.run("Building the code", build, move |opened: Result<_>, session| {
            match opened {
                Ok(opened) => session.start(opened).go_to_start(Phase::Merge),
                Err(error) => return session.complain(&error),
            }
            if let Some(rule) = rule {
                session.adopt(rule);
                session
                    .tell("That rule is now in use. To make it your default, press c and then d.");
            }
            Transition::to(Walk::default())
        })
    }

    fn act_among_rules(
        &mut self,
        mut row: usize,
        action: Action,
        session: &mut Session,
    ) -> Transition {
        let rules = self.rules();
        choose(&mut row, rules.len(), action);
        self.focus = if action == Action::No { Focus::Answer } else { Focus::Rules(row) };
        match (action, rules.get(row)) {
            (Action::Enter, Some(family)) => self.watch(Some(family.first), session),
            _ => Transition::Stay,
        }
    }
}

impl Behaviour for Check {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        if matches!(self.focus, Focus::Rules(_)) {
            return vec![Scope::RuleList, Scope::General];
        }
        let mut scopes = Vec::new();
        scopes.extend(self.tree().map(|_| Scope::CheckedTree));
        scopes.extend(self.rules().first().map(|_| Scope::CheckedRule));
        scopes.extend([Scope::Leave, Scope::Check, Scope::Typing]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (action, self.focus) {
            (_, Focus::Rules(row)) => return self.act_among_rules(row, action, session),
            (Action::Click(Target::Choice(0)), _) | (Action::NextTab(_), Focus::Answer) => {
                self.focus = Focus::Problem;
            }
            (Action::Click(Target::Choice(_)), _)
            | (Action::NextTab(_) | Action::Enter, Focus::Problem) => self.focus = Focus::Answer,
            (Action::Rules, _) => self.focus = Focus::Rules(0),
            (Action::Watch, _) => return self.watch(None, session),
            (Action::ChooseFile, _) => return FileBrowser::open(Wanted::Answer, session),
            (Action::Enter, _) if self.wants_a_file() => {
                return FileBrowser::open(Wanted::Answer, session);
            }
            (Action::Enter, _) => {
                if let Some(name) = self.file() {
                    return session.ask(Request::List(name.into()));
                }
            }
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        match self.focus {
            Focus::Problem => Some(&mut self.problem_field),
            Focus::Answer => Some(&mut self.answer_field),
            Focus::Rules(_) => None,
        }
    }

    fn edited(&mut self, session: &mut Session) {
        if self.focus == Focus::Problem {
            (self.problem, self.recipe.block) = (None, 1);
        }
        self.mark(None, session);
    }

    fn during_job(&self) -> DuringJob {
        if self.finding.is_none() { DuringJob::Typing } else { DuringJob::Nothing }
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::IsFile(path, _) => {
                if !self.file().is_some_and(|name| path.ends_with(name)) {
                    self.answer_field = Field::multiline(&format!("@{}", path.display()));
                }
                self.mark(Some(path), session);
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
