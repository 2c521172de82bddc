//! Finding a yes or a no in an answer.

use itertools::Itertools;

use super::hedges::has_doubt;
use crate::practice::{Fault, Marking};

/// A reason may come before or after. But "No code word begins another" does not mean no.
///
/// `properties` are the names of what is asked about, such as "optimal".
pub(crate) fn yes_or_no(text: &str, properties: &[&str]) -> Marking<bool> {
    let text = text.to_lowercase().replace(['\'', '’'], "");
    let text = text.replace("-free", " free").replace("non-", "not ");
    let text = text.replace("sub-optimal", "not optimal").replace("suboptimal", "not optimal");
    let clauses = text.split([',', '.', ':', ';', '!', '(', ')', '-', '=']);
    let clauses = clauses.map(|clause| clause.split_whitespace().collect_vec());
    let clauses = clauses.filter(|words| !words.is_empty()).collect_vec();
    let opening = clauses.first().and_then(|words| opening_verdict(words));
    let closing = clauses.last().and_then(|words| match words[..] {
        [.., "so" | "therefore" | "hence", word] | [.., "answer" | "it", "is", word]
            if word.len() > 1 =>
        {
            verdict(word)
        }
        _ => None,
    });
    let stated = clauses.iter().filter_map(|words| statement(words, properties));
    // In `true false` and `yes (or no)`, both verdicts count. A lone letter may be a symbol.
    let is_bare = |word: &&str| verdict(word).is_some() || ["or", "and"].contains(word);
    let bare = clauses.iter().filter(|words| words.iter().all(is_bare)).flatten();
    let bare = bare.filter(|word| word.len() > 1).filter_map(|word| verdict(word));
    let said = opening.into_iter().chain(closing).chain(stated).chain(bare).all_equal_value();
    match said {
        Ok(verdict) if !has_doubt(&text) => Ok(verdict),
        _ => Err(Fault::unreadable("Give one definite answer: one or the other.")),
    }
}

fn verdict(word: &str) -> Option<bool> {
    match word {
        "y" | "yes" | "yeah" | "yep" | "t" | "true" => Some(true),
        "n" | "no" | "nope" | "f" | "false" => Some(false),
        _ => None,
    }
}

fn opening_verdict(words: &[&str]) -> Option<bool> {
    const AFTER_NO: &str = "it its this that they there the not because since as";
    match *words {
        ["it", "is" | "could" | "can"] => Some(true),
        ["it", "is" | "could", "not"] | ["its", "not"] => Some(false),
        ["it", "isnt" | "couldnt" | "cannot" | "cant"] => Some(false),
        [word] => verdict(word),
        [_, "or", ..] => None,
        ["no", next, ..] => {
            let is_example = next.len() == 1 || next.chars().all(|c| c.is_ascii_digit());
            (is_example || AFTER_NO.split(' ').contains(&next)).then_some(false)
        }
        // A lone letter may be the name of a symbol.
        [word, ..] if word.len() > 1 => verdict(word),
        _ => None,
    }
}

/// "it is not optimal", where the question is whether it has one of these `properties`.
fn statement(words: &[&str], properties: &[&str]) -> Option<bool> {
    const OPENINGS: &str = "yes no so it its this the code is could can be";
    let start = words.iter().take_while(|word| OPENINGS.split(' ').contains(*word)).count();
    let (is_so, rest) = match &words[start..] {
        ["not" | "isnt" | "cannot" | "cant" | "couldnt", rest @ ..] => (false, rest),
        rest => (true, rest),
    };
    let said = rest.iter().skip_while(|word| ["be", "a", "an"].contains(word)).join(" ");
    properties.contains(&said.as_str()).then_some(is_so)
}
