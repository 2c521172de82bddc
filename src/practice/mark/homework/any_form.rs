//! Marking an answer that may be a code, a tree or merges.

use std::sync::Arc;

use super::{Finding, Verdict, check_codes, check_merges};
use crate::input::{CodeList, Error, Result, Source};
use crate::solution::tree_string;

pub(crate) fn check_answer(source: &Arc<Source>, answer: &str, arity: usize) -> Result<Finding> {
    let is_other_digit = |c: char| c.is_ascii_digit() && !c.is_digit(arity as u32);
    if answer.trim().parse::<f64>().is_ok() && answer.contains(is_other_digit) {
        return Err(Error::new("this is only a number; give your code words, merges or tree"));
    }
    let as_tree = check_tree(source, answer, arity);
    // `(C,D)` is more likely a first merge than a tree that lacks most of its leaves.
    if as_tree.as_ref().is_ok_and(|finding| finding.verdict != Verdict::Incomplete) {
        return as_tree;
    }
    let mut finding =
        CodeList::parse(answer, arity).and_then(|codes| check_codes(source, &codes, arity));
    if finding.is_err() && answer.contains(['+', '(']) {
        finding = check_merges(source.clone(), answer, arity);
    }
    let is_merges_so_far =
        finding.as_ref().is_ok_and(|finding| !matches!(finding.verdict, Verdict::Wrong { .. }));
    if !is_merges_so_far && is_one_tree(answer) { as_tree } else { finding }
}

fn check_tree(source: &Source, answer: &str, arity: usize) -> Result<Finding> {
    let tree = tree_string::read(answer)?;
    if tree.arity > arity {
        let widest = tree.arity;
        return Err(Error::new(format!("a node has {widest} branches, but a merge joins {arity}")));
    }
    check_codes(source, &tree.code_list(), arity)
}

/// Whether it is written as a tree is, and as no code or list of merges would be.
fn is_one_tree(answer: &str) -> bool {
    let answer = answer.trim();
    if answer.starts_with(['0', '1']) {
        return answer.contains(char::is_alphabetic)
            && !answer.contains(['+', '=', ':', ',', '\n']);
    }
    // The first bracket of a list of merges closes before the second opens.
    let opened = answer.split(')').next().unwrap_or(answer).matches('(').count();
    answer.starts_with('(') && opened > 1 && !answer.contains('+')
}
