//! How people write merges down: `C+D, B+R`, `1+1=2; 2+2`, `C (1) + D (1)`, `(C,D)`, `(C+D)+B`, `A
//! B 5`.

use itertools::Itertools;

use crate::huffman::Symbol;
use crate::input::Source;
use crate::input::table::Number;

/// A node as it was written: the words that name it or its parts, and perhaps its weight.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Term {
    pub(crate) words: Vec<String>,
    pub(crate) weight: Option<String>,
}

impl Term {
    pub(crate) fn of(word: &str) -> Self {
        match word.rsplit_once(':').filter(|(name, weight)| !name.is_empty() && is_number(weight)) {
            Some((name, weight)) => Self { words: vec![name.into()], weight: Some(weight.into()) },
            None => Self { words: vec![word.into()], weight: None },
        }
    }

    /// The term, if it is a number and nothing else.
    pub(crate) fn as_number(&self) -> Option<&str> {
        self.words
            .iter()
            .exactly_one()
            .ok()
            .map(String::as_str)
            .filter(|word| is_number(word) && self.weight.is_none())
    }

    pub(crate) fn shown(&self) -> String {
        crate::support::text::harmless(&self.words.join("·"))
    }
}

fn is_number(word: &str) -> bool {
    Number::parse(word, '.').is_ok()
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Written {
    pub(crate) operands: Vec<Term>,
    /// What came after an equals sign.
    pub(crate) result: Option<Term>,
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Term(Term),
    Plus,
    Equals,
    Break,
    Open,
    Close,
}

/// With `commas_in_numbers`, a comma between digits is part of a number, as in `1,5` or `14,000`.
fn tokens(text: &str, source: &Source, commas_in_numbers: bool) -> Vec<Token> {
    let chars = source.alphabet.symbols.iter().filter_map(Symbol::as_char);
    let brackets: String = chars.filter(|&c| "()[]{}".contains(c)).collect();
    let is_symbol = |bracket: char| brackets.contains(bracket);
    let text = text.replace("->", "=").replace('→', "=");
    let (mut tokens, mut word, mut chars) = (Vec::new(), String::new(), text.chars().peekable());
    while let Some(c) = chars.next() {
        let in_number = word.ends_with(|c: char| c.is_ascii_digit())
            && chars.peek().is_some_and(char::is_ascii_digit);
        let token = match c {
            '"' | '\'' if chars.clone().skip(1).any(|later| later == c) => {
                word.extend(
                    chars.next().into_iter().chain(chars.by_ref().take_while(|&inner| inner != c)),
                );
                continue;
            }
            '+' => Some(Token::Plus),
            '=' => Some(Token::Equals),
            ',' if !(commas_in_numbers && in_number) => Some(Token::Break),
            ';' | '\n' => Some(Token::Break),
            '(' | '[' | '{' if !is_symbol(c) => Some(Token::Open),
            ')' | ']' | '}' if !is_symbol(c) => Some(Token::Close),
            _ if c.is_whitespace() => None,
            _ => {
                word.push(c);
                continue;
            }
        };
        tokens.extend(
            (!word.is_empty())
                .then(|| Token::Term(Term::of(&std::mem::take(&mut word))))
                .into_iter()
                .chain(token),
        );
    }
    tokens.into_iter().chain((!word.is_empty()).then(|| Token::Term(Term::of(&word)))).collect()
}

/// Brackets hold a weight, or the parts of a node, or a whole merge.
fn without_brackets(tokens: Vec<Token>) -> Vec<Token> {
    let (mut flat, mut opened) = (Vec::new(), Vec::new());
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match token {
            Token::Open => opened.push(flat.len()),
            Token::Close => {
                let inside = flat.split_off(opened.pop().unwrap_or(flat.len()));
                let terms = inside
                    .iter()
                    .filter_map(|token| {
                        if let Token::Term(term) = token { Some(term.clone()) } else { None }
                    })
                    .collect_vec();
                let is_first_inside = opened.last() == Some(&flat.len());
                let is_operand = !opened.is_empty()
                    || matches!(flat.last(), Some(Token::Plus | Token::Equals))
                    || tokens.peek() == Some(&Token::Plus);
                match (flat.last_mut(), &terms[..]) {
                    (_, []) => {}
                    (Some(Token::Term(named)), [only])
                        if !is_first_inside
                            && only.as_number().is_some()
                            && named.as_number().is_none() =>
                    {
                        named.weight = only.words.first().cloned();
                    }
                    (_, [only]) => flat.push(Token::Term(only.clone())),
                    _ if inside.contains(&Token::Equals)
                        || inside.contains(&Token::Plus) && inside.contains(&Token::Break) =>
                    {
                        flat.extend(inside)
                    }
                    _ if is_operand => flat.push(Token::Term(Term {
                        words: terms.into_iter().flat_map(|term| term.words).collect(),
                        weight: None,
                    })),
                    _ => flat.extend(Itertools::intersperse(
                        terms.into_iter().map(Token::Term),
                        Token::Plus,
                    )),
                }
            }
            other => flat.push(other),
        }
    }
    flat
}

fn merges_of(tokens: &[Token], arity: usize) -> Vec<Written> {
    let uses_plus = tokens.contains(&Token::Plus);
    let mut merges = vec![Written::default()];
    for (before, token) in
        std::iter::once(&Token::Break).chain(tokens).chain([&Token::Break]).tuple_windows()
    {
        // With plus signs in use, two terms in a row belong to different merges.
        if *before == Token::Break
            || uses_plus && matches!((before, token), (Token::Term(_), Token::Term(_)))
        {
            merges.push(Written::default());
        }
        let Some(merge) = merges.last_mut() else { break };
        match (before, token) {
            (Token::Equals, Token::Term(term)) => merge.result = Some(term.clone()),
            (_, Token::Term(term)) => merge.operands.push(term.clone()),
            // An operand that is left blank is the space symbol.
            (Token::Plus, _) | (Token::Break, Token::Plus) => merge.operands.push(Term::of(" ")),
            _ => {}
        }
    }
    merges.retain(|merge| !merge.operands.is_empty());
    for merge in merges
        .iter_mut()
        .filter(|merge| !uses_plus && merge.result.is_none() && merge.operands.len() == arity + 1)
    {
        merge.result = merge.operands.pop_if(|last| last.as_number().is_some());
    }
    merges
}

/// Each way to cut a text into merges. There are two if a comma stands between digits.
pub(crate) fn ways_to_read(text: &str, source: &Source, arity: usize) -> Vec<Vec<Written>> {
    let read = |commas_in_numbers| {
        merges_of(&without_brackets(tokens(text, source, commas_in_numbers)), arity)
    };
    [false, true].map(read).into_iter().dedup().collect()
}
