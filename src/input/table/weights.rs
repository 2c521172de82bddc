//! From a table of weights to a [`Source`].

use super::number::{self, Marks};
use super::{Column, Entry, Table, check, read};
use crate::huffman::{Alphabet, Notation, Symbol};
use crate::input::{Error, MAX_SYMBOLS, Reading, Result, Source};

pub(crate) fn source(text: &str, reading: &Reading) -> Result<Source> {
    let Table { entries, mut notes, .. } = read(text, Column::Weight)?;
    let Marks { point, note } = number::marks(&entries)?;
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
    let entry = |(symbol, value): &(String, String)| Entry {
        symbol: symbol.clone(),
        ..Entry::new(1, "", value)
    };
    let entries: Vec<_> = pairs.iter().map(entry).collect();
    check(&entries, Column::Weight)?;
    Ok(Source::of_table(alphabet(entries, '.')?, &Reading::default()))
}

fn alphabet(entries: Vec<Entry>, point: char) -> Result<Alphabet> {
    let (weights, scale) = number::weights(&entries, point)?;
    let symbols = entries.into_iter().map(|entry| Symbol::Text(entry.symbol)).collect();
    Ok(Alphabet { symbols, weights, scale })
}

/// Shares that do not add up to the whole may hide a slip.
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
