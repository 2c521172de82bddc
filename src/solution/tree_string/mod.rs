//! Trees as strings, in four forms. docs/trees.md has the rules, and `huffman/traversal.rs` the
//! walks that they rest on.

mod brackets;
mod marks;
mod scanner;
mod write;

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;

use self::scanner::Scanner;
pub(crate) use self::write::{Audience, write};
use crate::huffman::traversal::Skeleton;
use crate::huffman::{Alphabet, Choice, Code, Scale, Symbol};
use crate::input::{CodeList, Error, MAX_SYMBOLS, Reading, Result, Source};
use crate::support::text::{Charset, quoted, visible};

/// The code words of a chain grow with the square of its length. This allows 11,000 leaves.
const MOST_DIGITS: usize = 1 << 26;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// `(A,(B,C))`
    Brackets,
    /// `01A01B1C`
    Preorder,
    /// `1A1B1C00`
    Postorder,
    /// `10100 ABC`
    Shape,
}

impl Choice for Form {
    const ALL: &[(Self, &str)] = &[
        (Self::Brackets, "brackets"),
        (Self::Preorder, "preorder"),
        (Self::Postorder, "postorder"),
        (Self::Shape, "shape"),
    ];
}

/// What a string said.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct WrittenTree {
    pub(crate) form: Form,
    /// The most branches at one node, and at least 2.
    pub(crate) arity: usize,
    /// Each symbol with its code word, from the left.
    pub(crate) leaves: Vec<(String, Code)>,
}

impl WrittenTree {
    pub(crate) fn code_list(&self) -> CodeList {
        let (symbols, codes): (Vec<_>, _) = self
            .leaves
            .iter()
            .map(|(name, code)| (Symbol::Text(name.clone()), code.clone()))
            .unzip();
        let alphabet = Alphabet { weights: vec![1; symbols.len()], symbols, scale: Scale::COUNTS };
        CodeList::of(&Source::of_table(alphabet, &Reading::default()), codes).given_by("--tree")
    }
}

/// Whether something that was typed, and might be a plain text, is meant as a tree. Brackets with a
/// mistake in them still are.
pub(crate) fn looks_like_a_tree(text: &str) -> bool {
    let is_nested = text.trim_start().starts_with('(') && text.matches('(').count() > 1;
    let is_bits = text.chars().all(|c| matches!(c, '0' | '1') || c.is_whitespace());
    match read(text) {
        Ok(WrittenTree { form: Form::Brackets, .. }) => is_nested || text.contains(','),
        // "100 km" is a shape, but hardly meant as one.
        Ok(WrittenTree { form: Form::Shape, leaves, .. }) => leaves.len() > 2 && !is_bits,
        Ok(tree) => tree.leaves.len() > 1 && !is_bits,
        Err(_) => is_nested && text.contains(',') && !text.trim().contains(' '),
    }
}

/// What the reader of one form hands back.
struct Parsed {
    skeleton: Skeleton,
    names: Vec<LeafName>,
    arity: usize,
}

struct LeafName {
    text: String,
    /// Where it begins, in characters.
    at: usize,
}

/// Reads a string in whichever form it is.
pub(crate) fn read(text: &str) -> Result<WrittenTree> {
    // A space at the end may be a symbol, so only a line end is dropped there.
    let chars: Vec<char> = text.trim_end_matches(['\n', '\r']).nfc().collect();
    let mut start = Scanner::new(&chars);
    start.skip_space();
    let as_form = |form| {
        let parsed = match form {
            Form::Brackets => brackets::read(start),
            Form::Preorder | Form::Postorder => marks::read_traversal(start, form),
            Form::Shape => marks::read_shape(start),
        };
        finish(parsed?, form, start)
    };
    let form = match start.peek() {
        Some('(' | '[') => return as_form(Form::Brackets),
        Some('0') => Form::Preorder,
        Some('1') => Form::Postorder,
        Some(_) => {
            return Err(start.fault("a tree begins with (, 0 or 1, like (A,(B,C)) or 01A01B1C"));
        }
        None => return Err(Error::new("the tree is empty; write one like (A,(B,C))")),
    };
    match (as_form(Form::Shape), as_form(form)) {
        (Ok(tree), _) | (_, Ok(tree)) => Ok(tree),
        (Err(error), _) if marks::looks_like_a_shape(start) => Err(error),
        (_, Err(error)) => Err(error),
    }
}

fn finish(
    Parsed { skeleton, names, arity }: Parsed,
    form: Form,
    text: Scanner,
) -> Result<WrittenTree> {
    if names.len() > MAX_SYMBOLS {
        return Err(Error::new("there are more than 65,536 leaves, which is the limit"));
    }
    let mut seen = HashSet::new();
    if let Some(again) = names.iter().find(|name| !seen.insert(&name.text)) {
        let name = quoted(&visible(&again.text, Charset::Unicode));
        return Err(text.to(again.at).fault(format!("{name} is on two leaves; keep one")));
    }
    let (mut leaves, mut digits) = (Vec::new(), 0);
    for (name, code) in names.into_iter().zip(skeleton.codes()) {
        digits += code.len();
        if digits > MOST_DIGITS {
            return Err(Error::new(
                "this tree is too deep: its code words have more than 67 million digits in all",
            ));
        }
        leaves.push((name.text, code));
    }
    Ok(WrittenTree { form, arity, leaves })
}

#[cfg(test)]
mod tests;
