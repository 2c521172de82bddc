//! Questions with room to work, then their answers on a page of their own.

use super::{Block, Document};
use crate::huffman::Choice;
use crate::practice::questions::{Diagram, Paper, Question, Topic};
use crate::support::text::words::count;

fn drawn(diagram: &Diagram) -> Block<'_> {
    Block::Tree(Box::new(diagram.figure()), diagram.tree.root())
}

fn asked(question: &Question) -> Vec<Block<'_>> {
    let mut blocks = vec![Block::Paragraph(question.prompt.clone())];
    if !question.table.is_empty() {
        blocks.push(Block::Table(question.table.clone()));
    }
    if !question.lines.is_empty() {
        blocks.push(Block::Lines(question.lines.clone()));
    }
    blocks.extend(question.tree.as_ref().map(drawn));
    for (index, part) in question.parts.iter().enumerate() {
        if let Some(label) = question.label(index) {
            let marks = count(part.marks, "mark");
            blocks.push(Block::Paragraph(format!("{label} [{marks}] {}", part.prompt)));
        }
        blocks.push(Block::Room);
    }
    blocks
}

fn answered(number: usize, question: &Question) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut last_drawn: Option<&Diagram> = None;
    for (index, part) in question.parts.iter().enumerate() {
        let label = question.label(index).unwrap_or_default();
        blocks.push(Block::Heading(format!("Answer {number}{label}: {}", part.answer)));
        blocks.push(Block::Lines(part.working.clone()));
        // Several parts may rest on one tree, which is drawn once.
        if let Some(diagram) = &part.tree
            && last_drawn.is_none_or(|last| last.tree.codes() != diagram.tree.codes())
        {
            blocks.push(drawn(diagram));
            last_drawn = Some(diagram);
        }
    }
    blocks
}

pub(super) fn document<'a>(paper: &Paper, questions: &'a [(Topic, Question)]) -> Document<'a> {
    let mut blocks = Vec::new();
    for (number, (topic, question)) in (1..).zip(questions) {
        blocks.push(Block::Heading(format!("Question {number} ({})", topic.name())));
        blocks.extend(asked(question));
    }
    blocks.push(Block::NewPage);
    for (number, (_, question)) in (1..).zip(questions) {
        blocks.extend(answered(number, question));
    }
    let course = paper.set_by().map_or(String::new(), |course| format!("{}, ", course.name()));
    let title = format!("Huffman coding worksheet {} ({course}{})", paper.seed, paper.level.name());
    Document { title, blocks }
}
