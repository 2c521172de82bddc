//! Questions with room to work, then their answers on a page of their own.

use super::document::{Document, Element};
use crate::huffman::Choice;
use crate::practice::questions::{Diagram, Paper, Question, Topic};
use crate::support::text::words::count;

fn drawn(diagram: &Diagram) -> Element<'_> {
    Element::Tree(Box::new(diagram.figure()), diagram.tree.root())
}

fn asked(question: &Question) -> Vec<Element<'_>> {
    let mut elements = vec![Element::Paragraph(question.prompt.clone())];
    if !question.table.is_empty() {
        elements.push(Element::Table(question.table.clone()));
    }
    if !question.lines.is_empty() {
        elements.push(Element::Lines(question.lines.clone()));
    }
    elements.extend(question.tree.as_ref().map(drawn));
    for (index, part) in question.parts.iter().enumerate() {
        if let Some(label) = question.label(index) {
            let marks = count(part.marks, "mark");
            elements.push(Element::Paragraph(format!("{label} [{marks}] {}", part.prompt)));
        }
        elements.push(Element::Room);
    }
    elements
}

fn answered(number: usize, question: &Question) -> Vec<Element<'_>> {
    let mut elements = Vec::new();
    let mut last_drawn: Option<&Diagram> = None;
    for (index, part) in question.parts.iter().enumerate() {
        let label = question.label(index).unwrap_or_default();
        elements.push(Element::Heading(format!("Answer {number}{label}: {}", part.key())));
        elements.push(Element::Lines(part.working.clone()));
        // Several parts may rest on one tree, which is drawn once.
        if let Some(diagram) = &part.tree
            && last_drawn.is_none_or(|last| last.tree.codes() != diagram.tree.codes())
        {
            elements.push(drawn(diagram));
            last_drawn = Some(diagram);
        }
    }
    elements
}

pub(super) fn document<'a>(paper: &Paper, questions: &'a [(Topic, Question)]) -> Document<'a> {
    let mut elements = Vec::new();
    for (number, (topic, question)) in (1..).zip(questions) {
        elements.push(Element::Heading(format!("Question {number} ({})", topic.name())));
        elements.extend(asked(question));
    }
    elements.push(Element::NewPage);
    for (number, (_, question)) in (1..).zip(questions) {
        elements.extend(answered(number, question));
    }
    let course = paper.set_by().map_or(String::new(), |course| format!("{}, ", course.name()));
    let title = format!("Huffman coding worksheet {} ({course}{})", paper.seed, paper.level.name());
    Document { title, elements }
}
