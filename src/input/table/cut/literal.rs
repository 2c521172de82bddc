//! A program's data: JSON, a Python dict, a Java map, a list of pairs, or C initialisers.

use itertools::Itertools;

use super::brackets::{self, Datum, EXPECTED};
use crate::input::Result;
use crate::input::table::ValueKind;
use crate::input::table::grid::{CellGrid, CellRow, Cut};
use crate::input::table::names::{self, is_one_character};
use crate::input::table::number::looks_numeric;
use crate::input::table::vocabulary::{self, Keyword};
use crate::support::syntax::{has_digit, leading_quoted};

/// Well-formed JSON, unless it holds two lists side by side.
pub(super) fn json(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let is_table = match serde_json::from_str(text).ok()? {
        serde_json::Value::Object(fields) => !fields.values().any(|value| value.is_array()),
        other => other.is_array(),
    };
    is_table.then(|| parse(text, 1, kind))
}

/// The data starts at the first bracket, past any `Counter`, `Codes:` or `int freq[] =`.
pub(super) fn cut(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let from = text.find("= {").or(text.find("={")).filter(|&at| !text[..at].contains(['{', '(']));
    let start = from.unwrap_or(0) + text[from.unwrap_or(0)..].find(['{', '[', '('])?;
    let (label, body) = text.split_at(start);
    let is_pair =
        !label.is_empty() && body.starts_with('(') && body[1..].starts_with(char::is_numeric);
    if is_pair || label.trim().contains('\n') || from.is_none() && has_digit(label) {
        return None;
    }
    let grid = java_map(text).unwrap_or_else(|| parse(body, 1 + label.matches('\n').count(), kind));
    // "P(a)=1" and "(space) 5" have brackets too, so a fault counts only after `{"` or the like.
    let inside = body.trim_start_matches(['{', '[', '(', ' ', '\n']);
    let is_meant = !body.starts_with('(') && leading_quoted(inside).is_some();
    (is_meant || grid.rows.len() > 1 || grid.rows.iter().any(CellRow::has_number)).then_some(grid)
}

fn parse(text: &str, first_line: usize, kind: ValueKind) -> CellGrid {
    let grid = brackets::parse(text, first_line).and_then(|items| grid(&items, kind));
    grid.unwrap_or_else(CellGrid::failed)
}

/// `{ =9, a=4, ,=2}`. Java puts no quotes around its keys, whatever they are.
fn java_map(text: &str) -> Option<CellGrid> {
    let (label, inside) = text.trim_end().strip_suffix('}')?.split_once('{')?;
    let mut line = 1 + label.matches('\n').count();
    let mut rows = Vec::new();
    for pair in inside.split(", ") {
        let (key, value) = pair.rsplit_once('=')?;
        let is_key = is_one_character(key) || !key.contains(['=', ',', '{', '\n']);
        if has_digit(label) || !is_key || !looks_numeric(value) {
            return None;
        }
        rows.push(CellRow::new(line, [&names::written(key), value]));
        line += pair.matches('\n').count();
    }
    Some(CellGrid::new(Cut::Records, rows))
}

/// Each item is a row, and the keys within the items are the heading.
fn grid(items: &[Datum], kind: ValueKind) -> Result<CellGrid> {
    if let Some(inner) = wrapped_table(items, kind) {
        return grid(inner, kind);
    }
    let (mut rows, mut heading) = (Vec::new(), None);
    for item in items {
        if holds_a_table(item) {
            return Err(item.fault("give one table, not several"));
        }
        let (keys, cells): (Vec<_>, Vec<_>) =
            fields(item, kind).ok_or_else(|| item.fault(EXPECTED))?.into_iter().unzip();
        if *heading.get_or_insert_with(|| keys.clone()) != keys {
            return Err(item.fault(EXPECTED));
        }
        rows.push(CellRow { line: item.line, cells });
    }
    let cut =
        if rows.first().is_some_and(|row| row.width() == 1) { Cut::Values } else { Cut::Records };
    Ok(CellGrid { heading: heading.map(|keys| CellRow::new(0, keys)), ..CellGrid::new(cut, rows) })
}

/// What is inside `Counter(…)` or `{"english": …}`: the only group, or the one that is named for
/// its values.
fn wrapped_table<'a, 'b>(items: &'a [Datum<'b>], kind: ValueKind) -> Option<&'a [Datum<'b>]> {
    let groups = items.iter().filter(|item| item.atom.is_none()).collect_vec();
    if let ([_], [only]) = (items, &groups[..]) {
        let is_name =
            |item: &Datum| item.key.is_none() && item.atom.is_some_and(|it| !looks_numeric(it));
        let is_pair = only.group.len() == 2 && is_name(&only.group[0]);
        return (!is_pair && !only.key.is_some_and(is_one_character)).then_some(&only.group);
    }
    // An item with a number as its value could be an entry, and must not be skipped.
    let is_remark = |item: &Datum| item.key.is_some() && !item.atom.is_some_and(looks_numeric);
    let names = groups.iter().map(|item| item.key.unwrap_or_default()).collect_vec();
    let is_name = |name: &&str| is_field_name(name) && !vocabulary::is(Keyword::Symbol, name);
    if !items.iter().all(is_remark) || !names.iter().all(is_name) {
        return None;
    }
    let best = vocabulary::labels_of_values(&names, kind).into_iter().exactly_one().ok()?;
    Some(&groups[best].group)
}

/// The key and the value of each field in `5`, `"a": 5`, `("a", 5)` or `"a": {"count": 5}`.
fn fields<'a>(item: &Datum<'a>, kind: ValueKind) -> Option<Vec<(&'a str, String)>> {
    let field = |field: &Datum<'a>| Some((field.key.unwrap_or_default(), field.atom?.to_owned()));
    let mut fields: Vec<_> = item.group.iter().map(field).collect::<Option<_>>()?;
    let are_digits = fields.iter().all(|(key, value)| key.is_empty() && value.len() == 1);
    match (item.key, item.atom, &fields[..]) {
        (_, Some(atom), _) => fields = vec![("", atom.into())],
        // `{"a": 5}` in a list is a pair.
        (None, _, [(symbol, value)]) if !symbol.is_empty() => {
            fields = vec![("", symbol.to_string()), ("", value.clone())];
        }
        (None, _, [] | [_]) => return None,
        // `"b": [1, 0]` is a code word.
        (Some(_), _, _) if are_digits && kind == ValueKind::CodeWord => {
            fields = vec![("", fields.iter().map(|(_, digit)| digit).join(""))];
        }
        _ => {}
    }
    fields.splice(0..0, item.key.map(|symbol| ("symbol", symbol.into())));
    Some(fields)
}

/// Whether the keys within an item are symbols, as in `"dutch": {"a": 5, "b": 2}`.
fn holds_a_table(item: &Datum) -> bool {
    let keys = item.group.iter().filter_map(|field| field.key).collect_vec();
    let are_numbers = item.group.iter().all(|field| field.atom.is_some_and(looks_numeric));
    let names_fields = keys.iter().any(|key| is_field_name(key))
        || keys.iter().all(|key| vocabulary::is_heading(key));
    !names_fields && (item.key.is_some() || keys.len() > 1 && are_numbers)
}

fn is_field_name(key: &str) -> bool {
    !is_one_character(key) && !has_digit(key) && vocabulary::is_heading(key)
}
