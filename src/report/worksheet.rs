//! Questions with room to work, then their answers on a page of their own.

use super::{Block, Document};
use crate::huffman::Choice;
use crate::practice::question::{Paper, Question, Topic};

pub(super) fn document(paper: &Paper, questions: &[(Topic, Question)]) -> Document<'static> {
    let mut blocks = Vec::new();
    for (number, (topic, question)) in (1..).zip(questions) {
        blocks.extend([
            Block::Heading(format!("Question {number} ({})", topic.name())),
            Block::Paragraph(question.prompt.clone()),
        ]);
        blocks.extend((!question.table.is_empty()).then(|| Block::Table(question.table.clone())));
        blocks.extend((!question.lines.is_empty()).then(|| Block::Lines(question.lines.clone())));
        blocks.push(Block::Room);
    }
    blocks.push(Block::NewPage);
    for (number, (_, question)) in (1..).zip(questions) {
        blocks.extend([
            Block::Heading(format!("Answer {number}: {}", question.answer)),
            Block::Lines(question.working.clone()),
        ]);
    }
    Document {
        title: format!("Huffman coding worksheet {} ({})", paper.seed, paper.level.name()),
        blocks,
    }
}
