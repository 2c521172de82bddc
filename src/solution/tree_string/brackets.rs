//! Reading nested brackets: `(A,(B,C))`, and also `(A (B C))`, `(A(BC))` and `['A', ['B', 'C']]`.

use super::{LeafName, Parsed, Scanner};
use crate::huffman::Branch;
use crate::huffman::traversal::{NodeMark, Skeleton};
use crate::input::Result;
use crate::support::text::words::count;

/// A code word is written with the digits 0 to 9.
const MOST_BRANCHES: u8 = 10;

/// What stands between the children of a node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Comma,
    Space,
    Nothing,
}

enum BracketToken {
    Open,
    Close,
    Comma,
    Leaf(String),
    /// A leaf in quotes, whose name is taken exactly as it is.
    Quoted(String),
    Unused,
}

/// An internal node whose bracket has not been closed.
struct OpenNode {
    /// The branch that is being read.
    branch: Branch,
    is_branch_taken: bool,
    leaves_before: usize,
}

/// The character that a bare word stands for, as it does in a table.
pub(super) fn named(word: &str) -> Option<char> {
    match word.strip_prefix("U+") {
        Some(hex) if hex.len() >= 4 => char::from_u32(u32::from_str_radix(hex, 16).ok()?),
        _ => word.eq_ignore_ascii_case("space").then_some(' '),
    }
}

pub(super) fn is_punctuation(c: char) -> bool {
    matches!(c, '(' | ')' | '[' | ']' | ',')
}

/// In `((AB)(C ))` the only space separates nothing, so it is a symbol.
fn has_space_as_leaf(text: &str) -> bool {
    text.matches(char::is_whitespace).count() == 1
        && ["( ", "[ ", " )", " ]"].iter().any(|pair| text.contains(pair))
}

/// "a" from "a:5".
pub(super) fn without_weight(name: &str) -> Option<&str> {
    let (name, weight) = name.rsplit_once(':')?;
    let is_number = weight.contains(|c: char| c.is_ascii_digit())
        && weight.trim().chars().all(|c| c.is_ascii_digit() || "./%".contains(c));
    Some(name.trim_end()).filter(|name| is_number && !name.is_empty())
}

/// If every leaf is written with its weight, keeps only the names.
fn drop_weights(tokens: &mut [(usize, BracketToken)]) {
    let all_have_one = tokens.iter().all(|(_, token)| match token {
        BracketToken::Leaf(name) => without_weight(name).is_some(),
        BracketToken::Quoted(_) => false,
        _ => true,
    });
    for (_, token) in tokens.iter_mut().filter(|_| all_have_one) {
        if let BracketToken::Leaf(leaf) = token
            && let Some(name) = without_weight(leaf)
        {
            *leaf = named(name).map_or(name.into(), String::from);
        }
    }
}

fn separator(start: Scanner) -> Result<Separator> {
    let whole = String::from_iter(start.rest());
    let text = whole.trim();
    let tokens = tokens(start, Separator::Space)?;
    Ok(if tokens.iter().any(|(_, token)| matches!(token, BracketToken::Comma)) {
        Separator::Comma
    } else if text.contains(char::is_whitespace) && !has_space_as_leaf(text) {
        Separator::Space
    } else {
        Separator::Nothing
    })
}

/// Each with its place.
fn tokens(mut scanner: Scanner, separator: Separator) -> Result<Vec<(usize, BracketToken)>> {
    let spaces = String::from_iter(scanner.rest()).trim().matches(' ').count();
    let mut tokens = Vec::new();
    while let Some(first) = scanner.peek() {
        let at = scanner.at;
        // A program that prints its symbols as they are writes a space as `(A, )` or `( ,A)`.
        let fills_a_branch = match (separator, tokens.last()) {
            (Separator::Comma, Some((_, BracketToken::Open | BracketToken::Comma))) => {
                matches!(scanner.rest(), [' ', ',' | ')' | ']', ..])
            }
            (Separator::Nothing, _) => scanner.rest().iter().any(|c| !c.is_whitespace()),
            _ => false,
        };
        let (token, length) = match first {
            ' ' if spaces == 1 && fills_a_branch => (BracketToken::Leaf(" ".into()), 1),
            _ if first.is_whitespace() => {
                scanner.at += 1;
                continue;
            }
            '(' | '[' => (BracketToken::Open, 1),
            ')' | ']' => (BracketToken::Close, 1),
            ',' => (BracketToken::Comma, 1),
            '∅' => (BracketToken::Unused, 1),
            '"' | '\'' if opens_a_name(scanner) => {
                (BracketToken::Quoted(scanner.enclosed(1, first)?), 0)
            }
            _ => (BracketToken::Leaf(bare_name(&mut scanner, separator)?), 0),
        };
        scanner.at += length;
        tokens.push((at, token));
    }
    drop_weights(&mut tokens);
    Ok(tokens)
}

/// In `(',A)` and `(A,')` the quote is a symbol, and in `(',',A)` it is not.
fn opens_a_name(scanner: Scanner) -> bool {
    match scanner.rest() {
        [quote, ',' | ')' | ']', rest @ ..] => rest.contains(quote),
        _ => true,
    }
}

fn bare_name(scanner: &mut Scanner, separator: Separator) -> Result<String> {
    let (mut name, mut length) = (String::new(), 0);
    while let Some(next) = scanner.peek().filter(|&c| !is_punctuation(c)) {
        if next.is_whitespace() && separator != Separator::Comma {
            break;
        }
        if matches!(*scanner.rest(), ['\\', escaped, ..] if is_punctuation(escaped)) {
            scanner.at += 1;
        }
        name.extend(scanner.symbol()?);
        if !next.is_whitespace() {
            length = name.len();
        }
        if separator == Separator::Nothing {
            break;
        }
    }
    name.truncate(length);
    Ok(named(&name).map_or(name, String::from))
}

pub(super) fn read(start: Scanner) -> Result<Parsed> {
    let separator = separator(start)?;
    let mut parsed = Parsed { skeleton: Skeleton::default(), names: Vec::new(), arity: 2 };
    let mut open: Vec<OpenNode> = Vec::new();
    for (at, token) in tokens(start, separator)? {
        let here = start.to(at);
        let Some(node) = open.last_mut() else {
            if at > start.at {
                return Err(here.fault(
                    "the tree is complete here, but the string goes on: one pair of brackets must \
                     hold it all",
                ));
            }
            open.push(open_node(&mut parsed, None));
            continue;
        };

        let is_child = !matches!(token, BracketToken::Close | BracketToken::Comma);
        if is_child && node.is_branch_taken && separator == Separator::Comma {
            return Err(here.fault("a comma is missing"));
        }
        if matches!(token, BracketToken::Comma) || is_child && node.is_branch_taken {
            node.branch.digit += 1;
            if node.branch.digit == MOST_BRANCHES {
                return Err(here.fault(format!("a node may have at most {MOST_BRANCHES} branches")));
            }
            parsed.arity = parsed.arity.max(usize::from(node.branch.digit) + 1);
        }
        node.is_branch_taken = is_child;

        let branch = Some(node.branch);
        match token {
            BracketToken::Open => open.push(open_node(&mut parsed, branch)),
            BracketToken::Leaf(text) | BracketToken::Quoted(text) => {
                parsed.skeleton.add(NodeMark::Leaf, branch);
                parsed.names.push(LeafName { text, at });
            }
            BracketToken::Close if node.leaves_before == parsed.names.len() => {
                return Err(here.fault(
                    "these brackets hold no symbol; to use a bracket or a comma as a symbol, put \
                     it in quotes",
                ));
            }
            BracketToken::Close => drop(open.pop()),
            BracketToken::Comma | BracketToken::Unused => {}
        }
    }
    if !open.is_empty() {
        let (end, missing) = (start.at + start.rest().len(), count(open.len(), "closing bracket"));
        return Err(start.to(end).fault(format!("the string ends early: it needs {missing} more")));
    }
    Ok(parsed)
}

fn open_node(parsed: &mut Parsed, parent: Option<Branch>) -> OpenNode {
    OpenNode {
        branch: Branch { digit: 0, node: parsed.skeleton.add(NodeMark::Internal, parent) },
        is_branch_taken: false,
        leaves_before: parsed.names.len(),
    }
}
