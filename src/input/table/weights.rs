//! From a table of weights to a [`Source`].

use itertools::Itertools;
use num_integer::Integer;

use super::number::{Number, is_grouped, plain_digits};
use super::{ParsedTable, Selection, TableEntry, ValueKind, check, read};
use crate::huffman::{Alphabet, MAX_TOTAL, Notation, Scale, Symbol, Weight};
use crate::input::{Error, MAX_SYMBOLS, Reading, Result, Source};
use crate::support::syntax::is_whole;

const TOO_LONG_TO_ADD: &str =
    "these weights are too large or too fine to add up exactly in 30 digits; round them";

pub(crate) fn source(text: &str, reading: &Reading) -> Result<Source> {
    selected_source(text, reading, &Selection::default())
}

pub(crate) fn selected_source(
    text: &str,
    reading: &Reading,
    selection: &Selection,
) -> Result<Source> {
    let table = read(text, ValueKind::Weight, selection)?;
    // No count is written like 00 or 01.
    let is_padded = |entry: &TableEntry| entry.value.len() > 1 && entry.value.starts_with('0');
    let is_code = table.entries.iter().any(is_padded) && table.is_prefix_code();
    let ParsedTable { entries, mut notes, .. } = table;
    if is_code && !selection.is_on_screen {
        notes.push("these weights look like code words (--codes reads them as a code)".into());
    }
    let (point, note) = decimal_mark(&entries)?;
    let mut alphabet = alphabet(entries, point)?;
    notes.extend(note);
    notes.extend(note_on_total(&alphabet));
    if reading.eof {
        add_end_marker(&mut alphabet)?;
    }
    Ok(Source { notes, ..Source::of_table(alphabet, reading) })
}

/// A table that this program wrote, so that nothing in it is in doubt.
pub(crate) fn of_pairs(pairs: &[(String, String)]) -> Result<Source> {
    let entry = |(symbol, value): &(String, String)| TableEntry::of_symbol(symbol.clone(), value);
    let entries: Vec<_> = pairs.iter().map(entry).collect();
    check(&entries, ValueKind::Weight)?;
    Ok(Source::of_table(alphabet(entries, '.')?, &Reading::default()))
}

fn alphabet(entries: Vec<TableEntry>, point: char) -> Result<Alphabet> {
    let (weights, scale) = on_one_scale(&entries, point)?;
    let symbols = entries.into_iter().map(|entry| Symbol::Text(entry.symbol)).collect();
    Ok(Alphabet { symbols, weights, scale })
}

/// Shares that do not add up to the whole may hide a mistake.
fn note_on_total(alphabet: &Alphabet) -> Option<String> {
    let scale = alphabet.scale;
    let are_percents = matches!(scale.notation, Notation::Percent(_));
    let are_shares = are_percents || alphabet.weights.iter().all(|&weight| weight < scale.one);
    if !are_shares || alphabet.total() == scale.one {
        return None;
    }
    let total = scale.show(alphabet.total());
    let whole = if are_percents { "100%" } else { "1" };
    Some(format!("the weights add up to {total}, not {whole}, so averages are divided by {total}"))
}

fn add_end_marker(alphabet: &mut Alphabet) -> Result<()> {
    if !alphabet.scale.is_counts() {
        return Err(Error::new(
            "--eof adds a symbol that occurs once, so it needs whole counts; list EOF with a \
             weight instead",
        ));
    }
    if alphabet.symbols.contains(&Symbol::Text("EOF".into())) {
        return Err(Error::new("the table already lists EOF; leave out --eof"));
    }
    alphabet.symbols.push(Symbol::End);
    alphabet.weights.push(1);
    if alphabet.len() > MAX_SYMBOLS { Err(Error::too_many_symbols()) } else { Ok(()) }
}

/// `1,234` alone could be either of two numbers, so the whole column has to settle its decimal
/// mark. That comes with a note if it was inferred.
fn decimal_mark(entries: &[TableEntry]) -> Result<(char, Option<String>)> {
    let plain =
        |entry: &TableEntry| plain_digits(&entry.value).trim_end_matches(['%', ' ']).to_owned();
    let values = entries.iter().map(plain).collect_vec();
    let any_shows = |point, other| values.iter().any(|value| shows_point(value, point, other));
    match (any_shows('.', ','), any_shows(',', '.')) {
        (true, false) => return Ok(('.', None)),
        (false, true) => return Ok((',', None)),
        _ => {}
    }

    let could_group = |mark: char| {
        values.iter().position(|value| is_grouped(value, mark) && value.matches(mark).count() == 1)
    };
    let among_counts = values.iter().any(|value| value.len() > 1 && is_whole(value));
    let Some(index) = could_group(',').or(could_group('.').filter(|_| among_counts)) else {
        return Ok(('.', None));
    };
    let value = &values[index];
    let (whole, decimal) = (value.replace([',', '.'], ""), value.replace(',', "."));
    if commas_group_thousands(&values) && !entries[index].value.contains('%') {
        return Ok(('.', Some(format!("read {value} as {whole}"))));
    }
    Err(entries[index].fault(&format!(
        "is ambiguous; write {whole} for a whole number, or {decimal}0 for a decimal"
    )))
}

/// Whether `value` can be read only with `point` as its decimal mark.
fn shows_point(value: &str, point: char, other: char) -> bool {
    match (value.rfind(point), value.rfind(other)) {
        _ if value.contains('/') => false,
        (Some(last), Some(before)) => last > before,
        (Some(_), None) => !is_grouped(value, point),
        (None, Some(_)) => is_grouped(value, other) && value.matches(other).count() > 1,
        (None, None) => false,
    }
}

/// They do if the values without a comma are whole and under 1,000, and something more speaks for
/// it. One `1,234` beside one `987` is too little.
fn commas_group_thousands(values: &[String]) -> bool {
    let (grouped, plain): (Vec<_>, Vec<_>) =
        values.iter().partition(|value| is_grouped(value, ','));
    if plain.iter().all(|value| *value == "0")
        || !plain.iter().all(|value| is_whole(value) && value.len() <= 3)
    {
        return false;
    }
    // A column that wrote 1.5 as 1,500 would write 9 as 9,000.
    let has_padding = grouped.iter().any(|value| value.ends_with('0'));
    has_padding || values.len() > 2 && plain.iter().any(|value| value.len() > 1)
}

/// The values as whole numbers of one unit.
fn on_one_scale(entries: &[TableEntry], point: char) -> Result<(Vec<Weight>, Scale)> {
    let read =
        |entry: &TableEntry| Number::parse(&entry.value, point).map_err(|fault| entry.fault(fault));
    let numbers: Vec<_> = entries.iter().map(read).try_collect()?;

    let lacks_sign = |it: &Number| !it.is_percent() && it.numerator > it.denominator;
    if let Some(index) = numbers.iter().position(lacks_sign)
        && numbers.iter().any(|number| number.is_percent())
    {
        let fault = "has no % sign, but other weights do; give it to all or to none";
        return Err(entries[index].fault(fault));
    }

    let too_long = || Error::new(TOO_LONG_TO_ADD);
    let common = |one: u128, number: &Number| {
        (one / one.gcd(&number.denominator)).checked_mul(number.denominator)
    };
    let one =
        numbers.iter().try_fold(1, common).filter(|&one| one <= MAX_TOTAL).ok_or_else(too_long)?;
    let scale = Scale { one, notation: notation(&numbers) };
    let weights: Option<Vec<_>> = numbers.iter().map(|number| number.on_scale(scale)).collect();
    let weights = weights.ok_or_else(too_long)?;
    match weights.iter().try_fold(0u128, |sum, &weight| sum.checked_add(weight)) {
        Some(0) => Err(Error::new("every weight is 0; at least one symbol must occur")),
        Some(total) if total <= MAX_TOTAL => Ok((weights, scale)),
        _ => Err(too_long()),
    }
}

/// One notation that can show all of the numbers.
fn notation(numbers: &[Number]) -> Notation {
    let given = || numbers.iter().filter(|number| number.numerator > 0);
    let fewest_places = given().map(|number| match number.notation {
        Notation::Decimal(places) | Notation::Percent(places) => places,
        _ => 0,
    });
    let fewest_places = fewest_places.min().unwrap_or(0);
    if numbers.iter().any(|number| number.notation == Notation::Fraction) {
        let common = given().map(|number| number.denominator).all_equal();
        if common { Notation::CommonFraction } else { Notation::Fraction }
    } else if given().all(|number| number.is_percent()) {
        Notation::Percent(fewest_places)
    } else if numbers.iter().all(|number| number.notation == Notation::Count) {
        Notation::Count
    } else {
        Notation::Decimal(fewest_places)
    }
}
