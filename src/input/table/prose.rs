//! Finding the lists in running text, such as "a, b and c".

use itertools::Itertools;

use super::items::SIGNS;
use super::names;
use super::number::{has_digit, is_whole, looks_numeric};
use super::sheet::Line;
use super::vocabulary::{self, Word};

pub(super) struct List {
    pub(super) line: usize,
    pub(super) last_line: usize,
    /// The words and signs since the list before.
    pub(super) label: Vec<String>,
    pub(super) items: Vec<String>,
}

impl List {
    pub(super) fn covers(&self, line: usize) -> bool {
        (self.line..=self.last_line).contains(&line)
    }

    /// A slip among the values is still to be read, and refused.
    pub(super) fn is_values(&self) -> bool {
        let numbers = self.items.iter().filter(|item| looks_numeric(item)).count();
        looks_numeric(&self.items[0]) && 2 * numbers > self.items.len()
    }

    pub(super) fn is_labelled(&self, word: Word) -> bool {
        self.label.iter().any(|label| label.len() > 1 && vocabulary::is(word, label))
    }

    /// Gives back the word after the last comma in "1, 2, 3, respectively" or "a, b, c, with".
    fn end(&mut self) -> Option<String> {
        let (last, rest) = self.items.split_last()?;
        let is_word = |item: &String| item.len() > 2 && item.chars().all(char::is_alphabetic);
        let is_prose = is_word(last) && vocabulary::is(Word::Connective, last);
        if is_prose && !rest.iter().any(is_word) { self.items.pop() } else { None }
    }
}

pub(super) fn is_joiner(word: &str) -> bool {
    ["and", "und", "et"].contains(&word)
}

/// Every run of words with commas between them. `None` if a number stands outside them all, as the
/// value of an entry would.
pub(super) fn lists_in(lines: &[Line]) -> Option<Vec<List>> {
    let mut lists = Vec::new();
    let mut label = Vec::new();
    for mut list in runs(lines) {
        let next_label = list.end();
        if list.items.len() > 1 {
            list.label = std::mem::take(&mut label);
            lists.push(list);
        } else {
            label.append(&mut list.items);
        }
        label.extend(next_label);
    }
    (is_prose(&label) && lists.iter().all(|list| is_prose(&list.label))).then_some(lists)
}

/// A number in prose counts the word after it, as in "6 letters", or numbers an exercise.
fn is_prose(words: &[String]) -> bool {
    let padded = [""].into_iter().chain(words.iter().map(String::as_str)).chain([""]);
    padded.tuple_windows().all(|(before, word, after)| {
        let counts = after.chars().count() > 2 && !has_digit(after) && !before.starts_with(SIGNS);
        !looks_numeric(word) || counts || vocabulary::is(Word::Title, before)
    })
}

/// The words, with those that commas join gathered into one run.
fn runs(lines: &[Line]) -> Vec<List> {
    let mut runs: Vec<List> = Vec::new();
    let mut place = Place::Outside;
    for line in lines {
        let words = with_commas_for_spaces(words(line.text));
        let words = phrases(line.text).unwrap_or(words);
        for (word, next) in words.into_iter().chain([","]).tuple_windows() {
            let is_in_list = runs.last().is_some_and(|run| run.items.len() > 1);
            let is_comma = word == "," || is_joiner(word) && is_in_list && !is_mark(next);
            let is_label = next.starts_with(SIGNS)
                && word.len() > 2
                && is_in_list
                && vocabulary::is_heading(word);
            place = match (place, runs.last_mut()) {
                _ if "{}[]()".contains(word) => Place::Outside,
                (Place::Outside, _) if is_comma => Place::Outside,
                _ if is_comma => Place::AfterComma,
                (Place::AfterComma, Some(run)) if !is_label => {
                    run.items.push(word.into());
                    run.last_line = line.number;
                    Place::AfterWord
                }
                _ => {
                    let (line, items) = (line.number, vec![word.into()]);
                    runs.push(List { line, last_line: line, items, label: Vec::new() });
                    Place::AfterWord
                }
            };
        }
    }
    runs
}

#[derive(Clone, Copy)]
enum Place {
    /// At the start, or after a bracket, where a comma joins nothing.
    Outside,
    AfterWord,
    AfterComma,
}

fn is_mark(word: &str) -> bool {
    word == "," || word.starts_with(SIGNS)
}

/// In "Symbols: a b c", spaces do the work of commas.
fn with_commas_for_spaces(mut words: Vec<&str>) -> Vec<&str> {
    if let Some(sign) = words.iter().position(|word| word.starts_with(SIGNS))
        && !words[sign + 1..].iter().any(|word| is_mark(word))
    {
        let items = words.split_off(sign + 1);
        words.extend(Itertools::intersperse(items.into_iter(), ","));
    }
    words
}

/// The words of "Colours: light red, blue", where a symbol may be several words long.
fn phrases(line: &str) -> Option<Vec<&str>> {
    let (label, list) = line.split_once(':')?;
    let items = list.split(',').map(str::trim).collect_vec();
    let is_word = |word: &str| word.len() > 1 && word.chars().all(char::is_alphabetic);
    let is_phrase = |item: &&str| item.split(' ').all(|word| is_word(word) && !is_joiner(word));
    if items.len() < 2 || !items.iter().all(is_phrase) {
        return None;
    }
    let list = Itertools::intersperse(items.into_iter(), ",");
    Some(label.split_whitespace().chain([":"]).chain(list).collect())
}

/// Words, quoted strings, and marks one by one. A semicolon within a line counts as a comma.
fn words(line: &str) -> Vec<&str> {
    // Where commas have a space after them, one between digits belongs to its number.
    let is_spaced = line.chars().tuple_windows().any(|(before, c, after): (char, char, char)| {
        before.is_numeric() && ",;".contains(c) && after == ' '
    });
    let mut words = Vec::new();
    let mut rest = line.trim().trim_end_matches(';');
    while !rest.is_empty() {
        let word = names::leading_quoted(rest).unwrap_or_else(|| leading_word(rest, is_spaced));
        rest = without_size(&rest[word.len()..]).trim_start();
        match word {
            ";" => words.push(","),
            "." | "?" | "。" => words.push(word),
            _ => words.push(word.trim_end_matches(['.', '?', '。'])),
        }
    }
    words
}

/// Without the `[3]` after the name of an array.
fn without_size(text: &str) -> &str {
    match text.strip_prefix('[').and_then(|inside| inside.split_once(']')) {
        Some((size, rest)) if is_whole(size) && rest.trim_start().starts_with('=') => rest,
        _ => text,
    }
}

fn leading_word(text: &str, commas_join_digits: bool) -> &str {
    let is_mark = |c: char| c.is_whitespace() || ",;{}[]()".contains(c) || SIGNS.contains(&c);
    // Chinese and Japanese put no space between their words and a letter or a number.
    let is_wide = |c: char| ('\u{3000}'..='\u{9fff}').contains(&c);
    let chars = text.char_indices().chain([(text.len(), ' ')]).tuple_windows();
    for ((_, before), (at, c)) in chars {
        let is_in_number = |comma: usize| {
            commas_join_digits
                && text[..comma].ends_with(char::is_numeric)
                && text[comma..]
                    .strip_prefix(',')
                    .is_some_and(|rest| rest.starts_with(char::is_numeric))
        };
        let goes_on = is_in_number(at) || before == ',' && is_in_number(at - 1);
        if !goes_on && (is_mark(before) || is_mark(c) || is_wide(before) != is_wide(c)) {
            return &text[..at];
        }
    }
    text
}
