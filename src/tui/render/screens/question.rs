//! One part of a question, as the quiz and the exam both show it: being answered, or marked.

use itertools::izip;

use super::scratch;
use crate::practice::questions::{Diagram, Part, Question};
use crate::support::text::words::count;
use crate::support::text::{clip, harmless, width};
use crate::tree_layout::View;
use crate::tui::app::Field;
use crate::tui::app::screens::quiz::Answer;
use crate::tui::app::screens::scratch::ScratchPane;
use crate::tui::render::page::{Page, Prompt, Sheet};
use crate::views::example::heap;
use crate::views::scene::{Line, Scene, Span, Text, TreePane};
use crate::views::sketch;

/// What a line of the smallest usual screen holds.
const LINE: usize = 78;
/// A prompt that would be cut shorter than this says nothing.
const LEAST_REMINDER: usize = 16;
/// An answer is shown up to this many columns.
const LONGEST_ANSWER: usize = 200;

pub(super) struct Shown<'a> {
    /// Goes before the prompt, as in "Question 3. ".
    pub(super) lead: String,
    question: &'a Question,
    index: usize,
    /// A line for each of the parts before.
    earlier: Vec<Line>,
}

fn as_typed(typed: &str) -> Span {
    if typed.is_empty() {
        Span::faint("no answer")
    } else {
        Span::strong(clip(&harmless(typed), LONGEST_ANSWER))
    }
}

/// An earlier answer. Arithmetic is shown as its value, which is what a later part needs.
fn recalled(part: &Part, typed: &str) -> Span {
    as_typed(part.preview(typed).as_deref().unwrap_or(typed))
}

/// An earlier part on one line: as much of what it asked as there is room for, and the answer.
fn reminder(question: &Question, index: usize, (verdict, answer): (Span, Span)) -> Line {
    let label = question.label(index).unwrap_or_default() + " ";
    let room = LINE.saturating_sub(width(&label) + width(&verdict.text) + width(&answer.text) + 1);
    let prompt = &question.parts[index].prompt;
    let prompt = if room < LEAST_REMINDER { String::new() } else { clip(prompt, room) + " " };
    vec![Span::faint(label), verdict, Span::faint(prompt), answer]
}

fn marks(part: &Part, answer: &Answer) -> Span {
    Span::verdict(answer.marking.is_ok(), &format!("{}/{} ", answer.marks, part.marks))
}

fn tree_pane(diagram: &Diagram) -> TreePane<'_> {
    TreePane::new("Tree", diagram.figure(), View::of(diagram.tree.root()))
}

impl<'a> Shown<'a> {
    /// `given` makes the verdict and the answer that are shown for each earlier part.
    fn new(question: &'a Question, index: usize, given: impl Fn(usize) -> (Span, Span)) -> Self {
        let earlier = (0..index).map(|part| reminder(question, part, given(part))).collect();
        Self { lead: String::new(), question, index, earlier }
    }

    /// The earlier parts show what was typed for them.
    pub(super) fn with_typed(question: &'a Question, index: usize, fields: &[Field]) -> Self {
        Self::new(question, index, |part| {
            (Span::default(), recalled(&question.parts[part], fields[part].value()))
        })
    }

    /// The earlier parts show their marks. Where the student gave up, they show the model answer.
    pub(super) fn with_marks(question: &'a Question, index: usize, answers: &[Answer]) -> Self {
        Self::new(question, index, |earlier| {
            let (part, answer) = (&question.parts[earlier], &answers[earlier]);
            let typed = match answer.typed.as_str() {
                "" => Span::plain(format!("model: {}", part.answer)),
                typed => recalled(part, typed),
            };
            (marks(part, answer), typed)
        })
    }

    /// The earlier parts show their model answers.
    pub(super) fn with_models(question: &'a Question, index: usize) -> Self {
        Self::new(question, index, |part| {
            (Span::default(), Span::strong(&question.parts[part].answer))
        })
    }

    pub(super) fn part(&self) -> &'a Part {
        &self.question.parts[self.index]
    }

    fn lines(&self) -> Vec<Line> {
        let question = self.question;
        let mut lines = vec![vec![Span::plain(format!("{}{}", self.lead, question.prompt))]];
        let exhibit = question.exhibit();
        if !exhibit.is_empty() {
            lines.push(Line::new());
        }
        for line in exhibit {
            lines.push(if line.is_empty() {
                Line::new()
            } else {
                vec!["  ".into(), Span::strong(line)]
            });
        }
        if let Some(label) = question.label(self.index) {
            let Part { prompt, marks, .. } = self.part();
            lines.push(Line::new());
            lines.extend(self.earlier.iter().cloned());
            // The line does not break inside the brackets.
            let prompt = format!("{prompt} [{}]", count(marks, "mark").replace(' ', "\u{a0}"));
            lines.push(vec![Span::accent(label + " "), Span::plain(prompt)]);
        }
        lines
    }

    /// How to answer, for when the tutor has nothing else to say.
    pub(super) fn how_to_type(&self) -> Span {
        let part = self.part();
        let question = self.question;
        let has_space = question.source.as_ref().is_some_and(|source| source.has_space())
            || question.tree.as_ref().is_some_and(|tree| tree.figure().source.has_space());
        let more = if part.is_numeric() {
            ", or arithmetic like 2*(3+4) or log2(5)"
        } else if part.is_heap() {
            ". You can sift them here, and watch them as a tree"
        } else if has_space && part.names_symbols() {
            ". Write ␣ as _"
        } else {
            ""
        };
        Span::faint(format!("Type {}{more}.", part.form))
    }

    pub(super) fn sheet(&self, feedback: Span, below: Option<Scene<'a>>) -> Sheet<'a> {
        Sheet { question: Text::new("", self.lines()), feedback, below }
    }

    /// With the field for the answer, or the scratch's line in its place.
    pub(super) fn answering(
        &self,
        heading: &str,
        (label, field): (&str, &'a Field),
        feedback: Span,
        scratch_pane: &'a ScratchPane,
    ) -> Page<'a> {
        let drawn = self.question.tree.as_ref().map(tree_pane);
        let heap = self
            .part()
            .heap(field.value())
            .filter(|_| !scratch_pane.is_open)
            .map(|keys| heap::tree("Your array as a tree: not marked", keys));
        // A forest in the scratch is what the code words are read from, so it stays.
        let code =
            self.part().typed_code(field.value()).filter(|_| self.question.problem.is_none());
        let code = code.map(|code| sketch::pane("Your code as a tree: not marked", code));
        let below = scratch::scene(scratch_pane, drawn.or(heap).or(code));
        let (prompt, feedback) = if scratch_pane.is_open {
            (scratch::prompt(scratch_pane), scratch::feedback(scratch_pane))
        } else {
            (Prompt::new(label, field).valued(self.part().preview(field.value())), feedback)
        };
        Page::new(heading, self.sheet(feedback, below)).symbols(self.symbols()).prompt(prompt)
    }

    /// As it is asked, with no field.
    pub(super) fn unanswered(&self, remark: Span) -> Page<'a> {
        let tree = self.question.tree.as_ref().map(|tree| Scene::new(tree_pane(tree), ""));
        Page::new("", self.sheet(remark, tree))
    }

    /// With the model answer and its working.
    pub(super) fn solved(&self, remark: Span) -> Page<'a> {
        let solution = Scene { narration: remark, ..self.solution(&[]) };
        Page::new("", self.sheet(Span::default(), Some(solution)))
    }

    /// `answers` end with that of this part.
    pub(super) fn marked(&self, heading: &str, answers: &'a [Answer]) -> Page<'a> {
        let (part, answer) = (self.part(), &answers[self.index]);
        let feedback = match &answer.marking {
            Ok(remark) if answer.marks == 0 => {
                Span::verdict(true, &format!("Right, at the second try.\n{remark}"))
            }
            Ok(remark) => Span::verdict(true, &format!("Right.\n{remark}")),
            Err(fault) => Span::verdict(false, fault.why()),
        };
        let mut sheet = self.sheet(feedback, Some(self.solution(answers)));
        let mut given = vec![Span::strong("Answer: ")];
        if self.question.parts.len() > 1 {
            given.push(marks(part, answer));
        }
        let typed = [answer.typed.clone()].into_iter().chain(part.preview(&answer.typed));
        given.push(as_typed(&Vec::from_iter(typed).join(" ")));
        sheet.question.lines.extend([Line::new(), given]);
        Page::new(heading, sheet).symbols(self.symbols())
    }

    fn solution(&self, answers: &[Answer]) -> Scene<'a> {
        let scene = Scene::new(Text::new("Working", self.working(answers)), "");
        let Some(tree) = self.part().tree.as_ref().or(self.question.tree.as_ref()) else {
            return scene;
        };
        let mut tree = tree_pane(tree);
        tree.view.may_drop_weights = true;
        scene.side(tree)
    }

    /// The working follows the model answers, so it lists those that the student did not give.
    fn working(&self, answers: &[Answer]) -> Vec<Line> {
        let (question, part) = (self.question, self.part());
        let lead = if question.parts.len() > 1 { "The model answer is" } else { "The answer is" };
        let mut lines = vec![vec![Span::strong(format!("{lead} {}", part.answer))]];
        for (index, earlier, given) in izip!(0..self.index, &question.parts, answers) {
            if !earlier.is_numeric() && given.typed != earlier.answer {
                let label = question.label(index).unwrap_or_default();
                lines.push(vec![Span::faint(format!("Model {label}: {}", earlier.answer))]);
            }
        }
        lines.extend(part.working.iter().map(|step| vec![Span::plain(step)]));
        lines
    }

    pub(super) fn symbols(&self) -> usize {
        self.question.problem.as_ref().map_or(0, |problem| problem.source.len())
    }
}
