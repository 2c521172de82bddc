//! All the symbols, and then all their values: `a, b, c: 1, 2, 3`. The two lists may stand on
//! labelled lines, in two arrays of a program, or in the sentence of an exercise.

use itertools::Itertools;

use super::brackets::tokens;
use super::lines::{TextLine, numbered};
use super::lists::items;
use crate::input::Error;
use crate::input::table::ValueKind;
use crate::input::table::grid::{CellGrid, CellRow, Cut};
use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::vocabulary::{self, Keyword};
use crate::support::syntax::{has_digit, has_sign, is_whole};

/// With more lines than this, a text is not two lists and some words about them.
const MOST_LINES: usize = 1000;

/// Words with commas between them.
#[derive(Default)]
struct CommaList {
    lines: Vec<usize>,
    /// The words and signs since the list before.
    label: Vec<String>,
    items: Vec<String>,
}

impl CommaList {
    /// A list with a mistake among its numbers still counts, so that the mistake is reported.
    fn is_numeric(&self) -> bool {
        let numbers = self.items.iter().filter(|item| looks_numeric(item)).count();
        !self.items[0].starts_with(char::is_alphabetic) && 2 * numbers > self.items.len()
    }

    /// Takes the list that has been gathered. A single word joins the next list's label instead.
    fn finish(&mut self) -> Option<Self> {
        if self.items.len() > 1 {
            return Some(std::mem::take(self));
        }
        self.label.append(&mut self.items);
        self.lines.clear();
        None
    }

    fn is_labelled(&self, keyword: Keyword) -> bool {
        self.label.iter().any(|word| word.len() > 1 && vocabulary::is(keyword, word))
    }
}

pub(super) fn cut(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let lines = numbered(text);
    let is_lone_letter =
        |line: &TextLine| line.text.trim().chars().map(char::is_alphabetic).eq([true]);
    if lines.len() > MOST_LINES || lines.iter().any(is_lone_letter) {
        return None;
    }
    let lists = halves(&lines).or_else(|| lists_in(&lines))?;
    let (symbols, values) = choose(&lists, kind)?;
    let line = values.lines[0];
    if symbols.items.len() != values.items.len() {
        let cause = kind.mismatch(values.items.len(), symbols.items.len(), symbols.lines[0]);
        return Some(CellGrid::failed(Error::on_line(line, cause)));
    }
    let row = |(symbol, value)| CellRow::new(line, [symbol, value]);
    let rows = symbols.items.iter().zip(&values.items).map(row).collect();
    let is_unread = |line: &usize| !symbols.lines.contains(line) && !values.lines.contains(line);
    let remarks = lines.iter().map(|line| line.number).filter(is_unread);
    Some(CellGrid::new(Cut::Entries, rows).with_remarks(remarks))
}

/// `a b c 5 12 3` or `a b c: 5 12 3`, with nothing else on the line.
fn halves(lines: &[TextLine]) -> Option<Vec<CommaList>> {
    let [line] = lines else { return None };
    let mut symbols = items(&line.text.replacen([':', '=', '：'], " ", 1), ValueKind::Weight);
    let values = symbols.split_off(symbols.len() / 2);
    let is_name =
        |it: &String| !looks_numeric(it) && !has_sign(it) && !it.contains(['{', '[', '(']);
    let fits = symbols.len() > 1
        && symbols.len() == values.len()
        && symbols.iter().all(is_name)
        && values.iter().all(|value| looks_numeric(value));
    let list = |items| CommaList { lines: vec![line.number], label: vec![":".into()], items };
    fits.then(|| vec![list(symbols), list(values)])
}

/// The list of symbols and the list of values, if the words around them leave no doubt.
fn choose(lists: &[CommaList], kind: ValueKind) -> Option<(&CommaList, &CommaList)> {
    let names_values = |list: &CommaList| list.is_labelled(Keyword::Value(kind));
    let (mut numbers, mut names): (Vec<_>, Vec<_>) = lists.iter().partition(|it| it.is_numeric());
    // The symbols may be digits.
    if let ([], [digits, values, ..]) = (&names[..], &numbers[..])
        && (digits.is_labelled(Keyword::Symbol) && names_values(values)
            || digits.label.is_empty() && values.label == [":"])
    {
        names.push(numbers.remove(0));
    }
    names.retain(|list| !vocabulary::is(Keyword::Connective, &list.items[0]));
    let values = match numbers[..] {
        [only] => only,
        _ if !numbers.iter().all(|it| vocabulary::is_heading(&it.label.join(" "))) => return None,
        _ => *numbers.iter().filter(|list| names_values(list)).exactly_one().ok()?,
    };
    let is_as_long = |list: &CommaList| list.items.len() == values.items.len();
    let symbols =
        names.into_iter().max_by_key(|it| (is_as_long(it), it.is_labelled(Keyword::Symbol)))?;

    let has_sign = values.label.iter().any(|word| has_sign(word));
    let are_letters = symbols.items.iter().all(|item| is_one_character(item));
    let is_sure = names_values(values) && (has_sign || symbols.lines.contains(&values.lines[0]));
    let is_likely = !values.label.is_empty() && (names_values(values) || has_sign || are_letters);
    (is_sure || is_likely && is_as_long(symbols)).then_some((symbols, values))
}

/// `None` if a number stands outside all the lists, as the value of an entry would.
fn lists_in(lines: &[TextLine]) -> Option<Vec<CommaList>> {
    let (mut lists, mut list) = (Vec::new(), CommaList::default());
    let mut is_after_comma = false;
    for line in lines {
        for (word, next) in words(line.text).into_iter().chain([",".into()]).tuple_windows() {
            let is_in_list = list.items.len() > 1;
            if word == "," || is_in_list && ["and", "und", "et"].contains(&&*word) && next != "," {
                is_after_comma = true;
                continue;
            }
            // The list ends before the last word of "1, 2, respectively" or "a, b; Counts:".
            let is_label = has_sign(&next) && word.len() > 2 && vocabulary::is_heading(&word);
            let ends_list = is_in_list && (is_label || vocabulary::is(Keyword::Connective, &word));
            let is_bracket = "{}[]()".contains(&word);
            if !is_after_comma || ends_list || is_bracket {
                lists.extend(list.finish());
            }
            if !is_bracket {
                list.items.push(word);
                list.lines.push(line.number);
            }
            is_after_comma = false;
        }
    }
    lists.extend(list.finish());
    (is_prose(&list.label) && lists.iter().all(|list| is_prose(&list.label))).then_some(lists)
}

/// A number in prose counts the word after it, as in "6 letters", or numbers an exercise.
fn is_prose(words: &[String]) -> bool {
    let padded = [""].into_iter().chain(words.iter().map(String::as_str)).chain([""]);
    padded.tuple_windows().all(|(before, word, after)| {
        let counts = after.chars().count() > 2 && !has_digit(after) && !has_sign(before);
        !looks_numeric(word) || counts || vocabulary::is(Keyword::Title, before)
    })
}

/// Words, quoted strings and marks, with a comma between any two items of a list.
fn words(line: &str) -> Vec<String> {
    // Where commas have a space after them, one between digits belongs to its number.
    let is_spaced = |(a, b, c): (char, char, char)| a.is_numeric() && ",;".contains(b) && c == ' ';
    let mut words =
        tokens(line.trim().trim_end_matches(';'), line.chars().tuple_windows().any(is_spaced));
    // The size of an array, as in `freq[3] =`, is no value.
    let is_size = |words: &[&str]| matches!(words, ["[", size, "]", "="] if is_whole(size));
    if let Some(at) = words.windows(4).position(is_size) {
        words.drain(at..at + 3);
    }
    let plain = |word: &&str| match *word {
        ";" => ",".to_owned(),
        _ => word.strip_suffix(['.', '?', '。']).filter(|it| !it.is_empty()).unwrap_or(word).into(),
    };
    let mut words = words.iter().map(plain).collect_vec();

    // After a label, items may have only spaces between them, or else may be several words long.
    let Some(sign) = words.iter().position(|word| word.len() == 1 && has_sign(word)) else {
        return words;
    };
    let list = words.split_off(sign + 1);
    let is_word =
        |word: &String| word.len() > 1 && word.chars().all(char::is_alphabetic) && word != "and";
    let items = if !list.iter().any(|word| word == "," || has_sign(word)) {
        list
    } else if list.iter().all(|word| word == "," || is_word(word)) {
        list.split(|word| word == ",").map(|phrase| phrase.join(" ")).collect()
    } else {
        return [words, list].concat();
    };
    words.extend(Itertools::intersperse(items.into_iter(), ",".into()));
    words
}
