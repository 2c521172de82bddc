//! Symbols that a program printed as they are, though they cannot be seen: a space, a tab or a
//! line break. Among `a 4` and `b 2`, a line that holds only a 9 has one of them for its symbol.

use itertools::Itertools;

use super::names::is_one_character;
use super::number::{has_digit, looks_numeric};
use super::vocabulary::{self, Word};

/// Writes such symbols out by name, and gives a note for each.
pub(super) fn name_blank_symbols(lines: &mut [String]) -> Vec<String> {
    let Some(shape) = Shape::of(lines).or_else(|| Shape::of_lone_entry(lines)) else {
        return Vec::new();
    };
    let mut notes = Vec::new();
    for index in 0..lines.len() {
        let above = index.checked_sub(1).map(|above| lines[above].as_str());
        let is_last = index + 1 == lines.len();
        if let Some((blank, named)) = shape.named(&lines[index], above, is_last) {
            lines[index] = named;
            notes.push(format!("took the symbol on line {} for {}", index + 1, blank.in_words()));
        }
    }
    notes
}

#[derive(Clone, Copy)]
enum Blank {
    Space,
    Tab,
    LineBreak,
}

impl Blank {
    fn name(self) -> &'static str {
        match self {
            Self::Space => "␣",
            Self::Tab => r"\t",
            Self::LineBreak => r"\n",
        }
    }

    fn in_words(self) -> &'static str {
        match self {
            Self::Space => "a space",
            Self::Tab => "a tab",
            Self::LineBreak => "a line break",
        }
    }
}

/// What the entries with a visible symbol look like.
struct Shape {
    /// The words of one of them.
    model: Vec<String>,
    /// How many there are.
    rows: usize,
    /// The least that any is indented.
    margin: usize,
    has_tabs: bool,
}

impl Shape {
    fn of(lines: &[String]) -> Option<Self> {
        let width = |line: &&String| line.split_whitespace().count();
        let filled = || lines.iter().filter(|line| has_digit(line));
        let widths = filled().map(|line| width(&line)).filter(|&width| width > 1).counts();
        let (usual, _) = widths.into_iter().max_by_key(|&(width, lines)| (lines, width))?;
        let rows = filled().filter(|line| width(line) == usual).collect_vec();
        let model = rows.last()?.split_whitespace().map(String::from).collect_vec();
        Some(Self {
            model,
            rows: rows.len(),
            margin: rows.iter().map(|line| indent(line).len()).min()?,
            has_tabs: rows.iter().all(|line| line.contains('\t')),
        })
    }

    /// With no other entry to go by, a heading or a count of 1 shows that a symbol is to come.
    fn of_lone_entry(lines: &[String]) -> Option<Self> {
        let [above, entry] = lines else { return None };
        let (symbol, value) = above.split_whitespace().collect_tuple().unwrap_or_default();
        let is_heading = vocabulary::is(Word::Symbol, symbol) && vocabulary::is_heading(value);
        let model = vec!["a".into(), "1".into()];
        let shape = Self { model, rows: 1, margin: 0, has_tabs: above.contains('\t') };
        ((is_heading || above == "1") && entry.starts_with("  ")).then_some(shape)
    }

    /// The symbol that `line` has, if it cannot be seen, and the line with its name put in.
    fn named(&self, line: &str, above: Option<&str>, is_last: bool) -> Option<(Blank, String)> {
        let words = line.split_whitespace().collect_vec();
        // Under a ruled line, a number is a total.
        let is_ruled = above.is_some_and(|above| above.contains("---") && is_last);
        if words.len() + 1 != self.model.len() || !has_digit(line) || is_ruled {
            return None;
        }
        // `uniq -c` prints the count first.
        if let [count, symbol] = &self.model[..]
            && looks_numeric(count)
            && !looks_numeric(symbol)
        {
            let is_space = looks_numeric(line) && (line.ends_with("  ") || line.ends_with("\t "));
            return is_space.then(|| (Blank::Space, format!("{}␣", &line[..line.len() - 1])));
        }

        let (first, model) = (words[0], &self.model[1]);
        let is_alike = first == model || looks_numeric(first) && looks_numeric(model);
        // Several numbers over a single row are its symbols: the table runs across the page.
        let is_entry = is_one_character(&self.model[0]) && self.rows > 1
            || words.iter().filter(|word| has_digit(word)).count() == 1;
        if !is_entry || !is_alike {
            return None;
        }
        let blank = match indent(line).get(self.margin..)? {
            "" => return None,
            // In a spreadsheet, that is the total.
            "\t" if is_last => return None,
            " " | "\t" if above == Some("") => Blank::LineBreak,
            "\t" => return None,
            gap if gap.starts_with('\t') => Blank::Tab,
            _ => Blank::Space,
        };
        let gap = if self.has_tabs { '\t' } else { ' ' };
        Some((blank, format!("{}{gap}{}", blank.name(), line.trim_start())))
    }
}

fn indent(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}
