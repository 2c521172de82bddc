//! Reading the three forms that mark each node with a bit.

use super::{Cursor, Form, Name, Parsed};
use crate::huffman::Choice;
use crate::huffman::traversal::{Mark, Misfit, Skeleton};
use crate::input::{Error, Result};
use crate::support::text::quoted;
use crate::support::text::words::count;

/// Preorder or postorder.
pub(super) fn read_traversal(mut cursor: Cursor, form: Form) -> Result<Parsed> {
    let (mut marks, mut places, mut names) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(bit) = cursor.peek() {
        places.push(cursor.at);
        match bit {
            '0' => {
                cursor.at += 1;
                marks.push(Mark::Internal);
            }
            '1' => {
                cursor.at += 1;
                let at = cursor.at;
                let missing = "the string ends early: the 1 of a leaf needs a symbol after it \
                               (a line break there is written \\n)";
                names.push(Name {
                    text: cursor.symbol()?.ok_or_else(|| cursor.fault(missing))?,
                    at,
                });
                marks.push(Mark::Leaf);
            }
            other => {
                return Err(cursor.fault(format!(
                    "{} stands where {} needs 0 for an inner node, or 1 and a symbol for a leaf",
                    quoted(&other.to_string()),
                    form.name()
                )));
            }
        }
        cursor.skip_space();
    }
    let skeleton = match form {
        Form::Postorder => Skeleton::of_postorder(&marks),
        _ => Skeleton::of_preorder(&marks),
    };
    let skeleton = skeleton.map_err(|misfit| explain(misfit, form, cursor, |mark| places[mark]))?;
    Ok(Parsed { skeleton, names, arity: 2 })
}

fn explain(misfit: Misfit, form: Form, end: Cursor, place: impl Fn(usize) -> usize) -> Error {
    let form = form.name();
    match misfit {
        Misfit::Open(branches) => end.fault(format!(
            "the {form} string ends early: it needs {} more to fill every branch",
            count(branches, "leaf")
        )),
        Misfit::Apart(trees) => end.fault(format!(
            "the {form} string ends early: {trees} trees are still apart, and each 0 joins two"
        )),
        Misfit::LeftOver(mark) => end.to(place(mark)).fault(format!(
            "the tree is whole here, but the {form} string goes on: it has too many nodes"
        )),
    }
}

fn bits<'a>(cursor: Cursor<'a>) -> &'a [char] {
    let rest = cursor.rest();
    &rest[..rest.iter().take_while(|c| matches!(c, '0' | '1')).count()]
}

/// Which of two faults to report. In postorder too a space may follow some bits, as a symbol, but
/// then the next mark follows that.
pub(super) fn looks_like_a_shape(start: Cursor) -> bool {
    let bits = bits(start);
    let is_followed_as_one = match start.rest()[bits.len()..] {
        [gap, '0' | '1', ..] => gap.is_whitespace() && bits.ends_with(&['0']),
        [gap, ..] => gap.is_whitespace(),
        [] => true,
    };
    bits.len() >= 2 && bits[0] == '1' && is_followed_as_one
}

pub(super) fn read_shape(start: Cursor) -> Result<Parsed> {
    let mark = |&bit: &char| if bit == '1' { Mark::Internal } else { Mark::Leaf };
    let marks: Vec<_> = bits(start).iter().map(mark).collect();
    let end = start.to(start.at + marks.len());
    let skeleton = Skeleton::of_preorder(&marks)
        .map_err(|misfit| explain(misfit, Form::Shape, end, |mark| start.at + mark))?;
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
fn symbols(mut cursor: Cursor) -> Result<Vec<Name>> {
    let mut names = Vec::new();
    loop {
        let at = cursor.at;
        let Some(text) = cursor.symbol()? else { return Ok(names) };
        names.push(Name { text, at });
    }
}

fn without_final_spaces(mut names: Vec<Name>, leaves: usize) -> Vec<Name> {
    while names.len() > leaves && names.pop_if(|last| last.text.trim().is_empty()).is_some() {}
    names
}

/// `A B C` or `the, cat, sat`
fn words(mut cursor: Cursor) -> Result<Vec<Name>> {
    let is_gap = |c: char| c.is_whitespace() || c == ',';
    let mut names = Vec::new();
    while let Some(first) = cursor.peek() {
        if is_gap(first) {
            cursor.at += 1;
            continue;
        }
        let mut name = Name { text: String::new(), at: cursor.at };
        while cursor.peek().is_some_and(|c| !is_gap(c)) {
            name.text.extend(cursor.symbol()?);
        }
        names.push(name);
    }
    Ok(names)
}
