//! One part of a question, as the quiz and the exam both show it: being answered, or marked.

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

pub(super) struct Shown<'a> {
    /// Goes before the prompt, as in "Question 3. ".
    pub(super) lead: String,
    pub(super) question: &'a Question,
    pub(super) index: usize,
    /// A line for each of the parts before.
    pub(super) earlier: Vec<Line>,
}

fn as_typed(typed: &str) -> Span {
    if typed.is_empty() {
        Span::faint("no answer")
    } else {
        Span::strong(clip(&harmless(typed), 200))
    }
}

/// Of arithmetic, it is the value that a later part needs.
fn recalled(part: &Part, typed: &str) -> Span {
    as_typed(part.preview(typed).as_deref().unwrap_or(typed))
}

/// An earlier part on one line: as much of what it asked as there is room for, and the answer.
fn reminder(question: &Question, index: usize, verdict: Span, answer: Span) -> Line {
    let label = question.label(index).unwrap_or_default() + " ";
    let room = LINE.saturating_sub(width(&label) + width(&verdict.text) + width(&answer.text) + 1);
    let prompt = &question.parts[index].prompt;
    let prompt = if room < LEAST_REMINDER { String::new() } else { clip(prompt, room) + " " };
    vec![Span::faint(label), verdict, Span::faint(prompt), answer]
}

pub(super) fn earlier_unmarked(question: &Question, fields: &[Field]) -> Vec<Line> {
    let line = |(index, field): (usize, &Field)| {
        let answer = recalled(&question.parts[index], field.value());
        reminder(question, index, Span::default(), answer)
    };
    fields.iter().enumerate().map(line).collect()
}

/// Where the student gave up, the model answer is what they go on from.
pub(super) fn earlier_marked(question: &Question, answers: &[Answer]) -> Vec<Line> {
    let line = |(index, answer): (usize, &Answer)| {
        let part = &question.parts[index];
        let marks = format!("{}/{} ", answer.marks, part.marks);
        let typed = match answer.typed.as_str() {
            "" => Span::plain(format!("model: {}", part.answer)),
            typed => recalled(part, typed),
        };
        reminder(question, index, Span::verdict(answer.marking.is_ok(), &marks), typed)
    };
    answers.iter().enumerate().map(line).collect()
}

/// The parts before `part`, with their model answers.
pub(super) fn earlier_solved(question: &Question, part: usize) -> Vec<Line> {
    let line = |index: usize| {
        reminder(question, index, Span::default(), Span::strong(&question.parts[index].answer))
    };
    (0..part).map(line).collect()
}

fn tree_pane<'a>(title: &str, diagram: &'a Diagram) -> TreePane<'a> {
    TreePane::new(title, diagram.figure(), View::of(diagram.tree.root()))
}

impl<'a> Shown<'a> {
    fn part(&self) -> &'a Part {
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
        let drawn = self.question.tree.as_ref().map(|tree| tree_pane("Tree", tree));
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
        let page = Page::new(heading, self.sheet(feedback, below)).symbols(self.symbols());
        Page { prompt: Some(prompt), ..page }
    }

    /// As it is asked, with no field.
    pub(super) fn unanswered(&self, remark: Span) -> Page<'a> {
        let tree = self.question.tree.as_ref().map(|tree| Scene::new(tree_pane("Tree", tree), ""));
        Page::new("", self.sheet(remark, tree))
    }

    /// With the model answer and its working.
    pub(super) fn solved(&self, remark: Span) -> Page<'a> {
        Page::new(
            "",
            self.sheet(Span::default(), Some(Scene { narration: remark, ..self.solution(&[]) })),
        )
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
            let marks = format!("{}/{} ", answer.marks, part.marks);
            given.push(Span::verdict(answer.marking.is_ok(), &marks));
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
        let mut tree = tree_pane("Tree", tree);
        tree.view.may_drop_weights = true;
        scene.side(tree)
    }

    /// It follows the model answers, so any code of theirs that the student's differs from is
    /// shown.
    fn working(&self, answers: &[Answer]) -> Vec<Line> {
        let (question, part) = (self.question, self.part());
        let mut lines = Vec::new();
        for (index, (earlier, given)) in
            question.parts[..self.index].iter().zip(answers).enumerate()
        {
            if !earlier.is_numeric() && given.typed != earlier.answer {
                let label = question.label(index).unwrap_or_default();
                lines.push(vec![Span::faint(format!("Model {label}: {}", earlier.answer))]);
            }
        }
        let lead = if question.parts.len() > 1 { "The model answer is" } else { "The answer is" };
        lines.insert(0, vec![Span::strong(format!("{lead} {}", part.answer))]);
        lines.extend(part.working.iter().map(|step| vec![Span::plain(step)]));
        lines
    }

    pub(super) fn symbols(&self) -> usize {
        self.question.problem.as_ref().map_or(0, |problem| problem.source.len())
    }
}
