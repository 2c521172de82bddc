//! Lists of code words and of code lengths. They take the same forms as tables of weights.

use std::collections::HashMap;

use super::table::{self, Selection, TableEntry, ValueKind};
use super::{Error, Reading, Result, Source};
use crate::huffman::{Alphabet, Code, Scale, Symbol, SymbolId};
use crate::support::text::quoted;

/// Far beyond any real code, and short enough that a tree of such words stays small.
const MAX_LENGTH: usize = 1024;

/// A value for each of some symbols.
#[derive(Clone, Debug)]
pub(crate) struct ValueList<T> {
    entries: Vec<(TableEntry, T)>,
    /// A bare list names no symbols, so it is matched by position.
    bare: bool,
    /// What was guessed or skipped.
    pub(crate) notes: Vec<String>,
    /// What a message calls it.
    pub(crate) flag: &'static str,
}

pub(crate) type CodeList = ValueList<Code>;
pub(crate) type LengthList = ValueList<usize>;

impl CodeList {
    /// One code for each symbol of `source`.
    pub(crate) fn of(source: &Source, codes: Vec<Code>) -> Self {
        let entry = |id| TableEntry::of_symbol(source.literal(id), "");
        Self {
            entries: (0..source.len()).map(entry).zip(codes).collect(),
            bare: false,
            notes: Vec::new(),
            flag: "--codes",
        }
    }

    pub(crate) fn given_by(self, flag: &'static str) -> Self {
        Self { flag, ..self }
    }

    pub(crate) fn parse(text: &str, arity: usize) -> Result<Self> {
        Self::parse_selected(text, arity, &Selection::default())
    }

    pub(crate) fn parse_selected(text: &str, arity: usize, selection: &Selection) -> Result<Self> {
        Self::read(text, ValueKind::CodeWord, selection, |value| match Code::parse(value, arity) {
            Ok(code) if !code.is_empty() => Ok(code),
            Ok(_) => Err("is empty, and a code word needs at least one digit".into()),
            Err(_) if arity == 2 => Err("is not a code word: use only 0 and 1".into()),
            Err(_) => Err(format!("is not a code word: use only the digits 0 to {}", arity - 1)),
        })
    }
}

impl LengthList {
    pub(crate) fn parse(text: &str) -> Result<Self> {
        Self::parse_selected(text, &Selection::default())
    }

    pub(crate) fn parse_selected(text: &str, selection: &Selection) -> Result<Self> {
        Self::read(text, ValueKind::Length, selection, |value| {
            let length = value.parse().ok().filter(|&length| length <= MAX_LENGTH);
            length.ok_or_else(|| {
                format!("is not a code length: use a whole number up to {MAX_LENGTH}")
            })
        })
    }

    /// Without the symbols of length 0, which in DEFLATE is how a symbol goes unused.
    pub(crate) fn used(mut self) -> Result<Self> {
        self.entries.retain(|&(_, length)| length > 0);
        if self.entries.is_empty() {
            return Err(Error::new("every length is 0, so there is no code"));
        }
        Ok(self)
    }

    /// The length for each symbol of `source`, all of which must be used.
    pub(crate) fn lengths_for(&self, source: &Source) -> Result<Vec<usize>> {
        let used = self.clone().used()?;
        match self.entries.iter().position(|&(_, length)| length == 0) {
            // In a bare list, a 0 still holds its symbol's place.
            Some(id) if self.bare && self.entries.len() <= source.len() => Err(no_code(source, id)),
            _ => used.complete(source),
        }
    }
}

impl<T: Clone> ValueList<T> {
    fn read(
        text: &str,
        kind: ValueKind,
        selection: &Selection,
        value: impl Fn(&str) -> std::result::Result<T, String>,
    ) -> Result<Self> {
        let table = table::read(text, kind, selection)?;
        let read = |entry: TableEntry| match value(&table::plain_digits(&entry.value)) {
            Ok(value) => Ok((entry, value)),
            Err(fault) => Err(entry.fault(&fault)),
        };
        Ok(Self {
            entries: table.entries.into_iter().map(read).collect::<Result<_>>()?,
            bare: table.is_bare,
            notes: table.notes,
            flag: if kind == ValueKind::Length { "--lengths" } else { "--codes" },
        })
    }

    pub(crate) fn is_bare(&self) -> bool {
        self.bare
    }

    pub(crate) fn values(&self) -> Vec<T> {
        self.entries.iter().map(|(_, value)| value.clone()).collect()
    }

    /// The listed symbols as a source of their own. Their weights are not known, and are set to 1.
    pub(crate) fn source(&self, title: &str, reading: &Reading) -> Source {
        let symbols: Vec<_> =
            self.entries.iter().map(|(entry, _)| Symbol::Text(entry.symbol.clone())).collect();
        let alphabet = Alphabet { weights: vec![1; symbols.len()], symbols, scale: Scale::COUNTS };
        Source { title: title.into(), ..Source::of_table(alphabet, reading) }
    }

    /// The value for each symbol of `source`, in its order. A symbol that it lacks is an error.
    pub(crate) fn matched(&self, source: &Source) -> Result<Vec<Option<T>>> {
        let (listed, symbols) = (self.entries.len(), source.len());
        if self.bare && listed > symbols {
            let cause = format!("{listed} are listed, but the input has {symbols} symbols");
            return Err(Error::new(cause));
        }
        let shown = (0..source.len()).map(|id| (source.name(id), id));
        let mut ids: HashMap<String, SymbolId> =
            shown.chain((0..source.len()).map(|id| (source.literal(id), id))).collect();
        // The other case of a letter stands for it too, unless that is a symbol of its own.
        for id in 0..source.len() {
            for other in [source.literal(id).to_lowercase(), source.literal(id).to_uppercase()] {
                ids.entry(other).or_insert(id);
            }
        }

        // Programs often print a character's number in its place.
        let by_number = |entry: &TableEntry| {
            let character = char::from_u32(entry.symbol.parse().ok()?)?;
            ids.get(&character.to_string()).copied()
        };
        let are_numbered = self.entries.iter().all(|(entry, _)| by_number(entry).is_some())
            && !self.entries.iter().all(|(entry, _)| ids.contains_key(&entry.symbol));

        let mut values = vec![None; source.len()];
        for (position, (entry, value)) in self.entries.iter().enumerate() {
            let fault = |cause| Error::on_line(entry.line, format!("{} {cause}", entry.name()));
            let id = if self.bare {
                Some(position)
            } else if are_numbered {
                by_number(entry)
            } else {
                ids.get(&entry.symbol).or(ids.get(&entry.written)).copied()
            };
            let id = id.ok_or_else(|| fault("is not a symbol of the input; take it out"))?;
            if values[id].replace(value.clone()).is_some() {
                return Err(fault("is listed twice; keep one"));
            }
        }
        Ok(values)
    }

    /// The value for each symbol of `source`, all of which must have one.
    pub(crate) fn complete(&self, source: &Source) -> Result<Vec<T>> {
        self.matched(source)?
            .into_iter()
            .enumerate()
            .map(|(id, value)| value.ok_or_else(|| no_code(source, id)))
            .collect()
    }
}

fn no_code(source: &Source, id: SymbolId) -> Error {
    Error::new(format!(
        "{} has no code word; every symbol of the input needs one",
        quoted(&source.name(id))
    ))
}
