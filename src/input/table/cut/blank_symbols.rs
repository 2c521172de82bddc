//! Symbols that a program printed as they are, though they cannot be seen: a space, a tab or a
//! line break. Among `a 4` and `b 2`, a line that holds only a 9 has one of them as its symbol.

use itertools::Itertools;

use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::vocabulary;
use crate::support::syntax::has_digit;

/// How each is written in a table, and in a note.
const SPACE: (&str, &str) = ("␣", "a space");
const TAB: (&str, &str) = (r"\t", "a tab");
const LINE_BREAK: (&str, &str) = (r"\n", "a line break");

/// Writes such symbols by name, and gives a note for each.
pub(super) fn name_them(lines: &mut [String]) -> Vec<String> {
    let models = model_entries(lines);
    let Some(model) = models.last() else { return Vec::new() };
    let margin = models.iter().map(|line| indent(line).len()).min().unwrap_or(0);
    let gap = if models.iter().all(|line| line.contains('\t')) { '\t' } else { ' ' };
    let model = model.split_whitespace().collect_vec();
    // `uniq -c` prints the count first.
    let is_count_first = model.len() == 2 && looks_numeric(model[0]) && !looks_numeric(model[1]);

    let mut notes = Vec::new();
    for index in 0..lines.len() {
        let (line, is_last) = (&lines[index], index + 1 == lines.len());
        let above = lines[..index].last().map(String::as_str);
        let words = line.split_whitespace().collect_vec();
        let is_total = is_last && above.is_some_and(|above| above.contains("---"));
        if words.len() + 1 != model.len() || !has_digit(line) || is_total {
            continue;
        }
        // Several numbers over a single row are its symbols: the table runs across the page.
        let is_entry = is_one_character(model[0]) && models.len() > 1
            || words.iter().filter(|word| has_digit(word)).count() == 1;
        let is_alike = words[0] == model[1] || looks_numeric(words[0]) && looks_numeric(model[1]);
        let (name, in_words) = match indent(line).get(margin..).unwrap_or_default() {
            _ if is_count_first && (line.ends_with("  ") || line.ends_with("\t ")) => SPACE,
            _ if is_count_first || !is_entry || !is_alike => continue,
            " " if above == Some("") => LINE_BREAK,
            "\t" if above == Some("") && !is_last => LINE_BREAK,
            // In a spreadsheet, a row with no name is a total.
            "" | "\t" => continue,
            blank if blank.starts_with('\t') => TAB,
            _ => SPACE,
        };
        lines[index] = match is_count_first {
            true => format!("{}{gap}{name}", line.trim()),
            false => format!("{name}{gap}{}", line.trim_start()),
        };
        notes.push(format!("read the symbol on line {} as {in_words}", index + 1));
    }
    notes
}

/// The entries with a visible symbol: the lines with a digit and the usual number of words.
fn model_entries(lines: &[String]) -> Vec<String> {
    // With no other entry, a heading or a count of 1 shows that a symbol is to come.
    if let [above, entry] = lines
        && entry.starts_with("  ")
        && entry.split_whitespace().count() == 1
        && (above == "1" || above.split_whitespace().map(vocabulary::is_heading).eq([true; 2]))
    {
        return vec!["a 1".into()];
    }
    let width = |line: &&String| line.split_whitespace().count();
    let entries = || lines.iter().filter(|line| has_digit(line) && width(line) > 1);
    let widths = entries().counts_by(|line| width(&line));
    let usual = widths.into_iter().max_by_key(|&(width, lines)| (lines, width));
    entries().filter(|line| usual.is_some_and(|(usual, _)| width(line) == usual)).cloned().collect()
}

fn indent(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}
