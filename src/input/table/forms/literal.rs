//! A program's data: a JSON object, a Python dict or Counter, a list of pairs, or C initialisers.

use itertools::Itertools;

use super::{Fit, columns};
use crate::input::table::brackets::{self, CLOSERS, Item, OPENERS, Value};
use crate::input::table::grid::Row;
use crate::input::table::names::{self, is_one_character};
use crate::input::table::number::{has_digit, looks_numeric};
use crate::input::table::vocabulary::{self, Word};
use crate::input::table::{Column, Entry, Naming, Sheet, Table};
use crate::input::{Error, Result};
use crate::support::text::quoted;

pub(super) fn read(sheet: &Sheet) -> Fit {
    fits(sheet).then(|| {
        let start = sheet.text.len() - body(&sheet.text).len();
        let first_line = 1 + sheet.text[..start].matches('\n').count();
        let items = brackets::parse(&sheet.text[start..], first_line)?;
        table(&items, sheet.column)
    })
}

/// From the first bracket on, past any `Counter`, `Codes:` or `int freq[] =` before it.
fn body(text: &str) -> &str {
    if let Some((declaration, value)) = text.split_once('=')
        && declaration.contains(['<', '['])
        && !declaration.contains(['{', '(', '"', '\'', '\n'])
        && value.trim_start().starts_with(['{', '['])
    {
        return value.trim_start();
    }
    let is_name = |c: char| c.is_alphanumeric() || "_.= ".contains(c);
    let rest = text.trim_start().trim_start_matches(is_name);
    match rest.strip_prefix([':', '：']).map(str::trim_start) {
        Some(value) if value.starts_with(['{', '[']) => value,
        _ => rest,
    }
}

pub(crate) fn fits(sheet: &Sheet) -> bool {
    let body = body(&sheet.text).trim_end().trim_end_matches([';', ',']);
    let Some(inside) = body.strip_prefix(OPENERS) else { return false };
    let first = inside.trim_start();
    let key = names::leading_quoted(first).filter(|_| body.starts_with('{'));
    if key.is_some_and(|key| first[key.len()..].trim_start_matches(' ').starts_with(':')) {
        return true;
    }
    // "P(a)=1, P(b)=2" and "(space) 5" begin with a bracket too, but it closes at once.
    let closes_early = inside
        .split_once(CLOSERS)
        .is_some_and(|(first, rest)| !rest.is_empty() && !first.contains([',', ':', '=']));
    let is_quoted = names::leading_quoted(first.trim_start_matches(OPENERS)).is_some();
    let first_line = body.lines().next().unwrap_or_default();
    let stays_open = first_line.matches(OPENERS).count() > first_line.matches(CLOSERS).count();
    let is_bracketed = |line: &str| line.is_empty() || line.starts_with(OPENERS);
    body.ends_with(CLOSERS)
        && (is_quoted || !closes_early)
        && (stays_open || body.lines().map(str::trim).all(is_bracketed))
}

/// Whatever is wrapped around the entries, such as `Counter(…)` or `{"english": …}`, is taken off.
fn table(items: &[Item], column: Column) -> Result<Table> {
    if let Some(inner) = unwrapped(items, column) {
        return table(inner, column);
    }
    let mut entries = Vec::new();
    let mut values = Vec::new();
    for item in items {
        match (item.key, &item.value) {
            (Some(key), Value::Atom(value)) => entries.push(Entry::new(item.line, key, value)),
            (None, Value::Atom(value)) => values.push((item.line, value.to_string())),
            (_, Value::Group(_)) => return records(items, column),
        }
    }
    match values.first() {
        None => Ok(Table::of_keys(entries).symbols_first(column)),
        Some(_) if entries.is_empty() => Ok(Table::of_values(values)),
        Some((line, value)) => Err(brackets::unreadable(*line, value)),
    }
}

/// The one group that holds the table: the only item, or the one that is named for its values.
fn unwrapped<'a, 'b>(items: &'a [Item<'b>], column: Column) -> Option<&'a [Item<'b>]> {
    if let [only] = items {
        let inner = only.group()?;
        let is_pair = inner.len() == 2
            && inner[0].key.is_none()
            && inner[0].atom().is_some_and(|atom| !looks_numeric(atom));
        let is_one_record = only.key.is_some_and(is_one_character) || is_pair;
        return (!is_one_record).then_some(inner);
    }
    // An item with a number for its value could be an entry, and must not be passed over.
    let is_remark = |item: &Item| item.key.is_some() && !item.atom().is_some_and(looks_numeric);
    let groups = items.iter().filter(|item| item.group().is_some()).collect_vec();
    let names = groups.iter().map(|item| item.key.unwrap_or_default()).collect_vec();
    let is_name = |name: &&str| is_field_name(name) && !vocabulary::is(Word::Symbol, name);
    if !items.iter().all(is_remark) || !names.iter().all(is_name) {
        return None;
    }
    groups[vocabulary::best_label(&names, column).filter(|best| !best.is_guess)?.index].group()
}

/// Groups that each describe one symbol: `("a", 5)`, `{"symbol": "a", "count": 5}` or
/// `"a": {"count": 5}`. They are the rows of a table, and the keys within them are its heading.
fn records(items: &[Item], column: Column) -> Result<Table> {
    let (mut rows, mut heading) = (Vec::new(), None);
    for item in items {
        if holds_a_table(item) {
            let name = quoted(names::unquoted(item.first_word()));
            let cause = format!("cannot read the table near {name}; give one table, not several");
            return Err(Error::on_line(item.line, cause));
        }
        let fault = || brackets::unreadable(item.line, item.first_word());
        let (keys, cells): (Vec<_>, Vec<_>) =
            fields(item, column).ok_or_else(fault)?.into_iter().unzip();
        if cells.len() < 2 || *heading.get_or_insert_with(|| keys.clone()) != keys {
            return Err(fault());
        }
        rows.push(Row { line: item.line, cells });
    }
    let heading = heading.map(|cells| Row { line: 0, cells });
    Ok(Table { naming: Naming::Keys, ..columns::under(heading.as_ref(), &rows, column) })
}

/// The key and the value of each field of a record. A field with no key gets an empty one.
fn fields(record: &Item, column: Column) -> Option<Vec<(String, String)>> {
    let mut fields = Vec::new();
    for field in record.group()? {
        fields.push((field.key.unwrap_or_default().to_owned(), field.atom()?.to_owned()));
    }
    let are_digits = fields.iter().all(|(key, value)| key.is_empty() && value.len() == 1);
    match (record.key, &fields[..]) {
        // `{"a": 5}` in a list is a pair.
        (None, [(symbol, value)]) if !symbol.is_empty() => {
            fields = vec![(String::new(), symbol.clone()), (String::new(), value.clone())];
        }
        // `"b": [1, 0]` is a code word.
        (Some(_), _) if are_digits && column == Column::Code => {
            fields = vec![(String::new(), fields.iter().map(|(_, digit)| digit).join(""))];
        }
        _ => {}
    }
    fields.splice(0..0, record.key.map(|symbol| ("symbol".into(), symbol.into())));
    Some(fields)
}

/// Whether the keys within an item are symbols, as in `"dutch": {"a": 5, "b": 2}`.
fn holds_a_table(item: &Item) -> bool {
    let fields = item.group().unwrap_or_default();
    let keys = fields.iter().filter_map(|field| field.key).collect_vec();
    let are_numbers = fields.iter().all(|field| field.atom().is_some_and(looks_numeric));
    let names_fields = keys.iter().any(|key| is_field_name(key))
        || keys.iter().all(|key| vocabulary::is_heading(key));
    !names_fields && (item.key.is_some() || keys.len() > 1 && are_numbers)
}

fn is_field_name(key: &str) -> bool {
    !is_one_character(key) && !has_digit(key) && vocabulary::is_heading(key)
}
