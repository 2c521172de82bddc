//! What `--ignore` leaves out of the count.

use itertools::Either;
use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

use crate::huffman::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ignore {
    Case,
    Spaces,
    Punctuation,
}

impl Choice for Ignore {
    const ALL: &[(Self, &str)] =
        &[(Self::Case, "case"), (Self::Spaces, "spaces"), (Self::Punctuation, "punctuation")];
}

impl Ignore {
    /// What a decoded text lacks because of it.
    pub(in crate::input) fn loss(self) -> &'static str {
        match self {
            Self::Case => "capital letters",
            Self::Spaces => "white space",
            Self::Punctuation => "punctuation",
        }
    }

    fn drops(self, c: char) -> bool {
        match self {
            Self::Case => false,
            Self::Spaces => c.is_whitespace(),
            Self::Punctuation => {
                c.is_ascii_punctuation()
                    || c.general_category_group() == GeneralCategoryGroup::Punctuation
            }
        }
    }
}

/// What a character is counted as: nothing, itself, or its lower case.
pub(super) fn counted_as(c: char, ignore: &[Ignore]) -> impl Iterator<Item = char> + use<> {
    if ignore.iter().any(|rule| rule.drops(c)) {
        Either::Left(None.into_iter())
    } else if ignore.contains(&Ignore::Case) {
        // Greek has two lower-case sigmas for its one capital.
        Either::Right(c.to_lowercase().map(|c| if c == 'ς' { 'σ' } else { c }))
    } else {
        Either::Left(Some(c).into_iter())
    }
}
