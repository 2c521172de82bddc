//! How people write merges down: `C+D, B+R`, `1+1=2; 2+2`, `C (1) + D (1)`, `(C,D)`, `(C+D)+B`
//! and `A B 5`.

use itertools::Itertools;

use self::MergeToken::{Break, Close, Equals, Open, Plus, Word};
use crate::huffman::Symbol;
use crate::input::Source;
use crate::input::table::Number;
use crate::support::syntax::{SEPARATORS, SIGNS};
use crate::support::text::harmless;

/// A node as it was written: the words that name it or its parts, and perhaps its weight.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Term {
    pub(crate) words: Vec<String>,
    pub(crate) weight: Option<String>,
}

impl Term {
    pub(crate) fn of(word: &str) -> Self {
        match word.rsplit_once(':').filter(|(name, weight)| !name.is_empty() && is_weight(weight)) {
            Some((name, weight)) => Self { words: vec![name.into()], weight: Some(weight.into()) },
            None => Self { words: vec![word.into()], weight: None },
        }
    }

    /// The term, if it is a number and nothing else.
    pub(crate) fn as_number(&self) -> Option<&str> {
        match (&self.words[..], &self.weight) {
            ([word], None) if is_weight(word) => Some(word),
            _ => None,
        }
    }

    pub(crate) fn shown(&self) -> String {
        harmless(&self.words.join("·"))
    }
}

fn is_weight(word: &str) -> bool {
    Number::parse(word, '.').is_ok()
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct WrittenMerge {
    pub(crate) operands: Vec<Term>,
    /// What came after an equals sign.
    pub(crate) result: Option<Term>,
}

impl WrittenMerge {
    /// Where one merge is expected, "A, B" is one, and so is "AB".
    pub(crate) fn as_one(merges: &[Self], arity: usize) -> Self {
        let mut merge = Self {
            operands: merges.iter().flat_map(|merge| merge.operands.clone()).collect(),
            result: merges.iter().find_map(|merge| merge.result.clone()),
        };
        merge.take_out_sum(arity);
        if let [Term { words, weight: None }] = &merge.operands[..]
            && words.concat().chars().count() == arity
        {
            merge.operands = words.concat().chars().map(|c| Term::of(&c.to_string())).collect();
        }
        merge
    }

    /// In `A B 5`, the number at the end is the sum.
    fn take_out_sum(&mut self, arity: usize) {
        if self.result.is_none() && self.operands.len() == arity + 1 {
            self.result = self.operands.pop_if(|last| last.as_number().is_some());
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
enum MergeToken {
    Word(Term),
    Plus,
    Equals,
    Break,
    Open,
    Close,
}

/// With `commas_in_numbers`, a comma between digits is part of a number, as in `1,5` or `14,000`.
fn tokens(text: &str, source: &Source, commas_in_numbers: bool) -> Vec<MergeToken> {
    let chars = source.alphabet.symbols.iter().filter_map(Symbol::as_char);
    let brackets: String = chars.filter(|&c| "()[]{}".contains(c)).collect();
    let is_symbol = |bracket: char| brackets.contains(bracket);
    // A colon joins a node to its weight, and every other sign comes before a result.
    let results = SIGNS.iter().filter(|sign| ![":", "："].contains(sign));
    let text = results.fold(text.to_owned(), |text, sign| text.replace(sign, "="));
    let (mut tokens, mut word, mut chars) = (Vec::new(), String::new(), text.chars().peekable());
    while let Some(c) = chars.next() {
        let in_number = word.ends_with(|c: char| c.is_ascii_digit())
            && chars.peek().is_some_and(char::is_ascii_digit);
        let token = match c {
            '"' | '\'' if chars.clone().skip(1).any(|later| later == c) => {
                // The first character may be the quotation mark itself.
                word.extend(chars.next());
                word.extend(chars.by_ref().take_while(|&next| next != c));
                continue;
            }
            '+' => Some(Plus),
            '=' => Some(Equals),
            ',' if commas_in_numbers && in_number => {
                word.push(c);
                continue;
            }
            _ if c == '\n' || SEPARATORS.contains(&c) => Some(Break),
            '(' | '[' | '{' if !is_symbol(c) => Some(Open),
            ')' | ']' | '}' if !is_symbol(c) => Some(Close),
            _ if c.is_whitespace() => None,
            _ => {
                word.push(c);
                continue;
            }
        };
        end_word(&mut word, &mut tokens);
        tokens.extend(token);
    }
    end_word(&mut word, &mut tokens);
    tokens
}

fn end_word(word: &mut String, tokens: &mut Vec<MergeToken>) {
    if !word.is_empty() {
        tokens.push(Word(Term::of(word)));
        word.clear();
    }
}

fn without_brackets(tokens: Vec<MergeToken>) -> Vec<MergeToken> {
    let (mut flat, mut opened) = (Vec::new(), Vec::new());
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match token {
            Open => opened.push(flat.len()),
            Close => {
                let inside = flat.split_off(opened.pop().unwrap_or(flat.len()));
                let is_first_inside = opened.last() == Some(&flat.len());
                let is_operand = !opened.is_empty()
                    || matches!(flat.last(), Some(Plus | Equals))
                    || tokens.peek() == Some(&Plus);
                // `C (1)` gives the weight of the node before it.
                if let ([only], Some(Word(named))) = (&terms_of(&inside)[..], flat.last_mut())
                    && !is_first_inside
                    && only.as_number().is_some()
                    && named.as_number().is_none()
                {
                    named.weight = only.words.first().cloned();
                } else {
                    flat.extend(unbracketed(inside, is_operand));
                }
            }
            other => flat.push(other),
        }
    }
    flat
}

/// Brackets may hold a list of merges, the parts of one node, or one merge.
fn unbracketed(inside: Vec<MergeToken>, is_operand: bool) -> Vec<MergeToken> {
    let terms = terms_of(&inside).into_iter();
    if terms.len() < 2 {
        terms.map(Word).collect()
    } else if inside.contains(&Equals) || inside.contains(&Plus) && inside.contains(&Break) {
        inside
    } else if is_operand {
        vec![Word(Term { words: terms.flat_map(|term| term.words).collect(), weight: None })]
    } else {
        Itertools::intersperse(terms.map(Word), Plus).collect()
    }
}

fn terms_of(tokens: &[MergeToken]) -> Vec<Term> {
    let term = |token: &MergeToken| if let Word(term) = token { Some(term.clone()) } else { None };
    tokens.iter().filter_map(term).collect()
}

fn merges_of(tokens: &[MergeToken], arity: usize) -> Vec<WrittenMerge> {
    let uses_plus = tokens.contains(&Plus);
    let mut merges = vec![WrittenMerge::default()];
    for (before, token) in std::iter::once(&Break).chain(tokens).chain([&Break]).tuple_windows() {
        // With plus signs in use, two terms in a row belong to different merges.
        if *before == Break || uses_plus && matches!((before, token), (Word(_), Word(_))) {
            merges.push(WrittenMerge::default());
        }
        let Some(merge) = merges.last_mut() else { break };
        match (before, token) {
            (Equals, Word(term)) => merge.result = Some(term.clone()),
            (_, Word(term)) => merge.operands.push(term.clone()),
            // An operand that is left blank is the space symbol.
            (Plus, _) | (Break, Plus) => merge.operands.push(Term::of(" ")),
            _ => {}
        }
    }
    merges.retain(|merge| !merge.operands.is_empty());
    if !uses_plus {
        merges.iter_mut().for_each(|merge| merge.take_out_sum(arity));
    }
    merges
}

/// Each way to cut a text into merges. There are two if a comma stands between digits.
pub(crate) fn merges(text: &str, source: &Source, arity: usize) -> Vec<Vec<WrittenMerge>> {
    let read = |commas_in_numbers| {
        merges_of(&without_brackets(tokens(text, source, commas_in_numbers)), arity)
    };
    [false, true].map(read).into_iter().dedup().collect()
}

/// Those ways, and then each of them taken as one merge.
pub(crate) fn merges_or_one(text: &str, source: &Source, arity: usize) -> Vec<Vec<WrittenMerge>> {
    let ways = merges(text, source, arity);
    let as_one = ways.iter().map(|way| vec![WrittenMerge::as_one(way, arity)]).collect();
    [ways, as_one].concat()
}
