//! Words and real alphabets to ask about. What a seed gives depends on every list here.

use itertools::Itertools;

use super::working::solve;
use crate::huffman::{Alphabet, Notation, Scale, Symbol, SymbolId, Weight};
use crate::input::{Origin, Source};
use crate::practice::problem::{self, WORDS};
use crate::practice::{Level, Random};

const LONG_WORDS: &str = "MISSISSIPPI TENNESSEE ASSESSMENT BANANAS REFERENCE SENSELESS BEEKEEPER \
                          SLEEPLESS POSSESSES INITIATION REDEEMED PEPPERED SUCCESSES ASSASSIN \
                          REMEMBER ENGINEER SETTLEMENT TATTERED STRESSED ADDRESSED BOOKKEEPER \
                          COCONUT NONSENSE ANTENNA RESTLESS INTENTION TEETOTAL REASSESS \
                          SWEETNESS HONOLULU CINCINNATI ABRACADABRA PARALLEL ALFALFA COFFEE \
                          ATTENDANT DEPENDENT EFFERVESCE RATATOUILLE STATISTICS";

/// What the symbols are, and one character for each. O and I would pass for bits.
const ALPHABETS: [(&str, &str); 7] = [
    ("the bases in a strand of DNA", "ACGT"),
    ("the grades given in an exam", "ABCDF"),
    ("the pieces moved in a game of chess", "KQRBNP"),
    ("the notes of a tune", "CDEFGAB"),
    ("the colours in a picture, by their initials", "RGBYWPMC"),
    ("the letters in a telegram", "ETANSHRD"),
    ("the amino acids in a protein", "GAVLSTKE"),
];

/// A drawn tree has at most this many levels, so that it fits a small screen with its question.
pub(super) const DEEPEST_DRAWN: usize = 4;

/// A text whose tree can be drawn, and a shorter word made of its letters.
pub(super) struct Phrase {
    pub(super) text: String,
    pub(super) source: Source,
    pub(super) word: Vec<SymbolId>,
}

impl Phrase {
    /// One word at the easy level, two at the hard one, and either between.
    pub(super) fn draw(random: &mut Random, level: Level) -> Self {
        let [short, long] = [WORDS, LONG_WORDS].map(|list| list.split_whitespace().collect_vec());
        let symbols = [4..=5, 5..=6, 7..=8][level as usize].clone();
        let has_two_words = level == Level::Hard || level == Level::Medium && random.flip();
        random.until(|random| {
            let mut text = random.pick(&long).to_owned();
            if has_two_words {
                text = format!("{text} {}", random.pick(&short));
            }
            if !symbols.contains(&text.chars().unique().count()) {
                return None;
            }
            let source = Origin::text(&text).load_plain().ok()?;
            let has_its_letters =
                |word: &&str| word.len() >= 3 && word.chars().all(|c| text.contains(c));
            let words = short.iter().copied().filter(has_its_letters).collect_vec();
            if words.is_empty() || solve(&source).tree.longest() > DEEPEST_DRAWN {
                return None;
            }
            let word = source.read_message(random.pick(&words)).ok()?;
            Some(Self { text, source, word })
        })
    }

    pub(super) fn shown_word(&self) -> String {
        self.source.show_message(self.word.iter().copied())
    }
}

/// The same weights on a real alphabet, and a sentence that says what they are.
pub(super) fn on_real_alphabet(random: &mut Random, source: Source) -> (Source, String) {
    let large_enough = ALPHABETS.into_iter().filter(|(_, letters)| letters.len() >= source.len());
    let (subject, letters) = random.pick(&large_enough.collect_vec());
    let symbols = letters.chars().take(source.len()).map(Symbol::from).collect();
    let weights = if source.alphabet.scale.is_counts() { "frequencies" } else { "probabilities" };
    (
        problem::table(Alphabet { symbols, ..source.alphabet }),
        format!("These are the {weights} of {subject}."),
    )
}

pub(super) fn counts(random: &mut Random, symbols: usize, most: usize) -> Source {
    let weights = (0..symbols).map(|_| random.roll(1..=most) as Weight).collect_vec();
    problem::table(Alphabet::lettered(&weights))
}

/// Probabilities that are multiples of `step` hundredths.
pub(super) fn probabilities(random: &mut Random, symbols: usize, step: usize) -> Source {
    let cuts = random.shuffled(1..100 / step).into_iter().take(symbols - 1);
    let ends = cuts.map(|cut| cut * step).chain([0, 100]).sorted();
    of_hundredths(&ends.tuple_windows().map(|(from, to)| (to - from) as Weight).collect_vec())
}

pub(super) fn of_hundredths(weights: &[Weight]) -> Source {
    let scale = Scale { one: 100, notation: Notation::Decimal(2) };
    problem::table(Alphabet { scale, ..Alphabet::lettered(weights) })
}
