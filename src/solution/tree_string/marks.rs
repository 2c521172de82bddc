//! Reading the three forms that mark each node with a bit.

use super::{Form, LeafName, Parsed, Scanner};
use crate::huffman::Choice;
use crate::huffman::traversal::{NodeMark, ShapeError, Skeleton};
use crate::input::{Error, Result};
use crate::support::text::quoted;
use crate::support::text::words::count;

/// Preorder or postorder.
pub(super) fn read_traversal(mut scanner: Scanner, form: Form) -> Result<Parsed> {
    let (mut marks, mut places, mut names) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(bit) = scanner.peek() {
        places.push(scanner.at);
        match bit {
            '0' => {
                scanner.at += 1;
                marks.push(NodeMark::Internal);
            }
            '1' => {
                scanner.at += 1;
                let at = scanner.at;
                let missing = "the string ends early: the 1 of a leaf needs a symbol after it \
                               (a line break there is written \\n)";
                names.push(LeafName {
                    text: scanner.symbol()?.ok_or_else(|| scanner.fault(missing))?,
                    at,
                });
                marks.push(NodeMark::Leaf);
            }
            other => {
                return Err(scanner.fault(format!(
                    "found {} where {} needs 0 for an internal node, or 1 and a symbol for a leaf",
                    quoted(&other.to_string()),
                    form.name()
                )));
            }
        }
        scanner.skip_space();
    }
    let skeleton = match form {
        Form::Postorder => Skeleton::of_postorder(&marks),
        _ => Skeleton::of_preorder(&marks),
    };
    let skeleton = skeleton.map_err(|error| explain(error, form, scanner, |mark| places[mark]))?;
    Ok(Parsed { skeleton, names, arity: 2 })
}

fn explain(error: ShapeError, form: Form, end: Scanner, place: impl Fn(usize) -> usize) -> Error {
    let form = form.name();
    match error {
        ShapeError::Open(branches) => end.fault(format!(
            "the {form} string ends early: it needs {} more to fill every branch",
            count(branches, "leaf")
        )),
        ShapeError::Apart(trees) => end.fault(format!(
            "the {form} string ends early: {trees} trees are still apart, and each 0 joins two"
        )),
        ShapeError::LeftOver(mark) => end.to(place(mark)).fault(format!(
            "the tree is complete here, but the {form} string goes on: it has too many nodes"
        )),
    }
}

fn bits<'a>(scanner: Scanner<'a>) -> &'a [char] {
    let rest = scanner.rest();
    &rest[..rest.iter().take_while(|c| matches!(c, '0' | '1')).count()]
}

/// Whether a string that cannot be read was meant as a shape, and not as postorder. Both start with
/// 1, but a shape has a space after its bits. In postorder that space would be a symbol, with a
/// 1 before it and the next mark after it.
pub(super) fn looks_like_a_shape(start: Scanner) -> bool {
    let bits = bits(start);
    let is_followed_as_one = match start.rest()[bits.len()..] {
        [gap, '0' | '1', ..] => gap.is_whitespace() && bits.ends_with(&['0']),
        [gap, ..] => gap.is_whitespace(),
        [] => true,
    };
    bits.len() >= 2 && bits[0] == '1' && is_followed_as_one
}

pub(super) fn read_shape(start: Scanner) -> Result<Parsed> {
    let mark = |&bit: &char| if bit == '1' { NodeMark::Internal } else { NodeMark::Leaf };
    let marks: Vec<_> = bits(start).iter().map(mark).collect();
    let end = start.to(start.at + marks.len());
    let skeleton = Skeleton::of_preorder(&marks)
        .map_err(|error| explain(error, Form::Shape, end, |mark| start.at + mark))?;
    let leaves = skeleton.leaves();
    if !end.peek().is_some_and(char::is_whitespace) {
        let symbols = count(leaves, "symbol");
        return Err(end.fault(format!("a shape is followed by a space and then its {symbols}")));
    }

    let list = end.to(end.at + 1);
    let (singly, spaced) = (symbols(list)?, words(list)?);
    // Spaces are symbols only if the leaves need them to be.
    let has_gaps = singly.iter().filter(|name| name.text == " ").count() > 1;
    let names = if singly.len() == leaves && !has_gaps {
        singly
    } else if spaced.len() == leaves || has_gaps && spaced.len() > 1 {
        spaced
    } else {
        without_final_spaces(singly, leaves)
    };
    if names.len() == leaves {
        return Ok(Parsed { skeleton, names, arity: 2 });
    }
    let place = names.get(leaves).map_or(list.at + list.rest().len(), |extra| extra.at);
    let fault = if names.len() < leaves { "the string ends early" } else { "there are too many" };
    Err(start.to(place).fault(format!(
        "{fault}: the shape has {}, but is followed by {}",
        count(leaves, "leaf"),
        count(names.len(), "symbol")
    )))
}

/// `ABC`
fn symbols(mut scanner: Scanner) -> Result<Vec<LeafName>> {
    let mut names = Vec::new();
    loop {
        let at = scanner.at;
        let Some(text) = scanner.symbol()? else { return Ok(names) };
        names.push(LeafName { text, at });
    }
}

fn without_final_spaces(mut names: Vec<LeafName>, leaves: usize) -> Vec<LeafName> {
    while names.len() > leaves && names.pop_if(|last| last.text.trim().is_empty()).is_some() {}
    names
}

/// `A B C` or `the, cat, sat`
fn words(mut scanner: Scanner) -> Result<Vec<LeafName>> {
    let is_gap = |c: char| c.is_whitespace() || c == ',';
    let mut names = Vec::new();
    while let Some(first) = scanner.peek() {
        if is_gap(first) {
            scanner.at += 1;
            continue;
        }
        let mut name = LeafName { text: String::new(), at: scanner.at };
        while scanner.peek().is_some_and(|c| !is_gap(c)) {
            name.text.extend(scanner.symbol()?);
        }
        names.push(name);
    }
    Ok(names)
}
