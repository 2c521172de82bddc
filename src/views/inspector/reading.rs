//! Bits being read: the tape of them, and a code word on its way down a tree.

use super::codebook::{Codebook, leaf};
use super::{InspectorCursor, Pace};
use crate::formats::code::{CodeWord, LONGEST};
use crate::views::scene::{Cell, Span, Table, Tape, Tone, TreePane};

/// A code word, or a plain number.
#[derive(Clone)]
pub(super) struct BitField<'a> {
    /// In the order that they are read.
    pub(super) bits: String,
    meaning: Span,
    pub(super) word: Option<(&'a Codebook, CodeWord)>,
}

impl<'a> BitField<'a> {
    pub(super) fn word(code: &'a Codebook, symbol: usize) -> Self {
        let word = code.word(symbol);
        Self { bits: word.to_string(), meaning: code.label(symbol), word: Some((code, word)) }
    }

    /// As JPEG sends a number.
    pub(super) fn highest_first(number: usize, width: usize, meaning: impl ToString) -> Self {
        Self { bits: format!("{number:0width$b}"), meaning: Span::plain(meaning), word: None }
    }

    /// As DEFLATE does.
    pub(super) fn lowest_first(number: usize, width: usize, meaning: impl ToString) -> Self {
        let field = Self::highest_first(number, width, meaning);
        Self { bits: field.bits.chars().rev().collect(), ..field }
    }
}

/// How far a token has been read: into which of its fields, and how many bits of that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ReadPosition {
    pub(super) field: usize,
    pub(super) read: usize,
}

impl ReadPosition {
    /// The beats of a token. The first of a block starts before any bit is read.
    pub(super) fn all(fields: &[BitField], cursor: InspectorCursor) -> Vec<Self> {
        let mut positions = Vec::new();
        for (field, own) in fields.iter().enumerate() {
            let first = match (cursor.step, field, cursor.pace) {
                (0, 0, _) => 0,
                (_, _, Pace::Bits) if own.word.is_some() => 1,
                _ => own.bits.len(),
            };
            positions.extend((first..=own.bits.len()).map(|read| Self { field, read }));
        }
        positions
    }

    pub(super) fn after(field: usize, fields: &[BitField]) -> Self {
        Self { field, read: fields[field].bits.len() }
    }

    /// How many fields have been read to their end.
    pub(super) fn whole_fields(self, fields: &[BitField]) -> usize {
        self.field + usize::from(self.read == fields[self.field].bits.len())
    }

    /// The latest code word, and how many of its bits have been read.
    fn latest_word<'a>(self, fields: &[BitField<'a>]) -> Option<(&'a Codebook, CodeWord, usize)> {
        let (code, word) = fields[..=self.field].iter().rev().find_map(|field| field.word)?;
        Some((code, word, if fields[self.field].word.is_some() { self.read } else { word.length }))
    }

    /// The tree of that word with the way so far lit, and its table with what is still possible.
    pub(super) fn panes<'a>(self, fields: &[BitField<'a>]) -> Option<(TreePane<'a>, Table<'a>)> {
        let (code, word, read) = self.latest_word(fields)?;
        let node = leaf(word) >> (word.length - read);
        let mut tree = code.tree(LONGEST, node);
        tree.view.heading = Some(leaf(word));
        let possible = code.words_under(node);
        Some((tree, code.table(LONGEST, |word| read > 0 && possible.contains(&word))))
    }

    /// What to say if it is in the middle of a code word.
    pub(super) fn on_the_way(self, fields: &[BitField]) -> Option<String> {
        let (code, word, read) = self.latest_word(fields)?;
        if read == 0 || read == word.length {
            return None;
        }
        let (node, so_far) = (leaf(word) >> (word.length - read), &word.to_string()[..read]);
        Some(format!(
            "The next bit is {}, so go {}. That is an internal node, so keep reading.\nA code \
             word that starts with {so_far} belongs to {}.",
            node % 2,
            ["left", "right"][node % 2],
            code.list(code.words_under(node), "or")
        ))
    }
}

/// What has been read stands apart, over its meaning. What is to come runs on with no gaps.
/// The fields from `first_lit` up to now are lit.
pub(super) fn tape<'a>(
    title: String,
    fields: &[BitField],
    first_lit: usize,
    now: ReadPosition,
) -> Tape<'a> {
    let cell = |(index, field): (usize, &BitField)| {
        let BitField { bits, meaning, .. } = field;
        if index < now.field || index == now.field && now.read == bits.len() {
            let upper = Span::new(bits, meaning.tone).lit(index >= first_lit);
            return Cell::pair(upper, meaning.clone());
        }
        if index > now.field || now.read == 0 {
            return Cell { joined: true, ..Cell::of(Span::faint(bits)) };
        }
        let (read, rest) = bits.split_at(now.read);
        let (earlier, latest) = read.split_at(now.read - 1);
        Cell::reading(earlier, latest, rest, Tone::Strong)
    };
    let mut cells: Vec<_> = fields.iter().enumerate().map(cell).collect();
    // A gap after a word that is not finished would give away where it ends.
    if let Some(next) = cells.get_mut(now.field + 1) {
        next.joined = now.read < fields[now.field].bits.len();
    }
    let width = |field: &BitField| 1 + field.bits.len().max(field.meaning.text.len());
    let extent = fields.iter().map(width).sum::<usize>() + "[]".len();
    Tape { focus: now.field, extent, share: Tape::USUAL_SHARE, ..Tape::of_pairs(title, cells) }
}
