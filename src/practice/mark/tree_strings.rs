//! Marking a tree that is written as a string.

use itertools::Itertools;

use crate::huffman::traversal::TourStep;
use crate::huffman::{Choice, Tree};
use crate::input::Source;
use crate::practice::{Fault, Marking, parse};
use crate::solution::tree_string::{self, Audience, Form};

pub(crate) fn written(source: &Source, tree: &Tree, form: Form) -> Option<String> {
    tree_string::write(tree, source, form, Audience::Programs)
}

/// `None` if the form cannot hold the tree.
pub(crate) fn mark_string(
    source: &Source,
    tree: &Tree,
    form: Form,
    typed: &str,
) -> Option<Marking> {
    let right = parse::tree_string(&written(source, tree, form)?);
    let given = parse::tree_string(typed);
    let is = |form| {
        let string = parse::tree_string(&written(source, tree, form).unwrap_or_default());
        given == string
            || form == Form::Postorder && given == format!("{string}0")
            || form == Form::Brackets && format!("({given})") == string
    };
    let symbols = |string: &str| string.replace(['0', '1', '(', ')'], "");
    let (leaves, given_leaves) = (symbols(&right), symbols(&given));
    Some(if is(form) {
        Ok("That is the tree.".into())
    } else if given_leaves.is_empty() || !given_leaves.chars().all(|c| leaves.contains(c)) {
        Err(Fault::unreadable(
            "Use only this tree's symbols, and the digits or brackets of the form.",
        ))
    } else if let Some(other) = Form::all().find(|&other| is(other)) {
        let (other, asked) = (other.name(), form.name());
        Err(Fault::wrong(format!("That is the tree in {other} form, not {asked}.")))
    } else if given_leaves != leaves {
        Err(Fault::wrong("Each leaf must come once, in order from left to right."))
    } else {
        let pairs = given.chars().zip(right.chars());
        let agreed: String = pairs.take_while(|(a, b)| a == b).map(|(c, _)| c).collect();
        Err(Fault::wrong(match agreed.as_str() {
            "" => "The leaves are in order, but the first character is wrong.".into(),
            _ => format!("The leaves are in order, but it goes wrong after {agreed}"),
        }))
    })
}

/// Marks a preorder string against the student's own code, which may be no full tree. A node with
/// one child may be written like any other, or left out.
pub(crate) fn mark_own_preorder(source: &Source, tree: Option<&Tree>, typed: &str) -> Marking {
    let Some(tree) = tree else {
        return Err(Fault::wrong("Your code is not a prefix code, so it has no tree to write."));
    };
    if let Some(marking) = mark_string(source, tree, Form::Preorder, typed) {
        return marking;
    }
    let string = |least_children: usize| {
        let mark = |visit| match visit {
            TourStep::Leaf(symbol) => format!("1{}", source.name(symbol)),
            TourStep::Enter(node) if tree.children(node).len() >= least_children => "0".into(),
            _ => String::new(),
        };
        parse::tree_string(&tree.tour().map(mark).join(""))
    };
    let given = parse::tree_string(typed);
    if [1, 2].map(string).contains(&given) {
        Ok("That is the tree.".into())
    } else {
        Err(Fault::wrong("That is not the preorder of your tree, which has a node with one child."))
    }
}
