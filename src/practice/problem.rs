//! Sources to practise on, with numbers that suit mental arithmetic.
//!
//! A class may share a seed across releases, so what a seed gives here must never change.

use itertools::Itertools;

use super::Random;
use crate::huffman::{
    Alphabet, Choice, Convention, Notation, Run, Scale, Weight, build, dummies_needed,
};
use crate::input::{Origin, Reading, Source};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Level {
    Easy,
    #[default]
    Medium,
    Hard,
}

impl Choice for Level {
    const ALL: &[(Self, &str)] =
        &[(Self::Easy, "easy"), (Self::Medium, "medium"), (Self::Hard, "hard")];
}

/// Words with few distinct letters, so that two or three of them make a small tree.
pub(super) const WORDS: &str = "\
                     A AN AS AT SEE SEES TEN TENT TEST TESTS SET SETS NEST NESTS SENSE TENSE SEA \
                     SEAS TEA TEAS EAT EATS EAST STATE TASTE SEAT ANT ANTS NEAT TREE TREES STREET \
                     RESET REST STEER RARE REAR TART START STAR STARS TREAT ERASE NO NOON SOON \
                     ONE NONE NOTE TOO ROOT ROOTS OTTER TOAST ROSE ERROR DEED NEED SEED RED DEER \
                     ODD DOOR ADD DATA BEE BEES BANANA TOOT ONION NINE INN TIN TINT SIT SITS ALL \
                     TALL TELL SELL EEL LESS LETTER LEVEL PEEP PAPA PEPPER";

pub(super) fn run_of(alphabet: &Alphabet) -> Run {
    build(alphabet, Convention::default(), 2)
}

/// Whether some new node must wait while two others merge, however ties are broken.
fn needs_resorting(run: &Run) -> bool {
    let weight = |node| run.tree.weight(node);
    run.merges()
        .tuple_windows()
        .any(|(merge, next)| next.taken.iter().all(|&node| weight(node) < weight(merge.parent)))
}

pub(super) fn table(alphabet: Alphabet) -> Source {
    Source::of_table(alphabet, &Reading::default())
}

impl Level {
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Easy => "four or five symbols, no ties",
            Self::Medium => "ties, and a new node that has to wait its turn",
            Self::Hard => "probabilities, and more symbols",
        }
    }

    fn suits(self, alphabet: &Alphabet) -> bool {
        let run = run_of(alphabet);
        if self == Self::Easy { !run.has_ties() } else { run.has_ties() && needs_resorting(&run) }
    }

    /// A table of whole counts.
    pub(super) fn counts(self, random: &mut Random) -> Source {
        let (symbols, most) = match self {
            Self::Easy => (4..=5, 9),
            Self::Medium => (5..=6, 12),
            Self::Hard => (7..=8, 25),
        };
        table(random.until(|random| {
            let weights = (0..random.roll(symbols.clone()))
                .map(|_| random.roll(1..=most) as Weight)
                .collect_vec();
            Some(Alphabet::lettered(&weights)).filter(|alphabet| self.suits(alphabet))
        }))
    }

    /// A table: of probabilities at the hard level, and of counts below it.
    pub(super) fn weights(self, random: &mut Random) -> Source {
        if self != Self::Hard {
            return self.counts(random);
        }
        table(random.until(|random| {
            let mut hundredths =
                (0..random.roll(6..=7)).map(|_| random.roll(2..=22) as Weight).collect_vec();
            let rest = Weight::checked_sub(100, hundredths.iter().sum());
            hundredths.push(rest.filter(|rest| (2..=40).contains(rest))?);
            let scale = Scale { one: 100, notation: Notation::Decimal(2) };
            Some(Alphabet { scale, ..Alphabet::lettered(&random.shuffled(hundredths)) })
                .filter(|alphabet| self.suits(alphabet))
        }))
    }

    /// The level and seed of another problem that needs re-sorting, or dummies, if `source` does.
    pub(super) fn problem_like(source: &Source, arity: usize, random: &mut Random) -> (Self, u64) {
        let run = run_of(&source.alphabet);
        let level = match source.len() {
            _ if !source.alphabet.scale.is_counts() => Self::Hard,
            7.. if source.text.is_none() => Self::Hard,
            ..=5 if !run.has_ties() && !source.has_space() => Self::Easy,
            _ => Self::Medium,
        };
        let traps = |source: &Source| {
            [needs_resorting(&run_of(&source.alphabet)), dummies_needed(source.len(), arity) > 0]
        };
        let is_like = |seed: &u64| {
            let fresh = level.problem(*seed);
            let has_traps =
                traps(source).into_iter().zip(traps(&fresh)).all(|(old, new)| new || !old);
            has_traps && fresh.alphabet.weights != source.alphabet.weights
        };
        const MOST_TRIED: usize = 100;
        let seeds = (0..MOST_TRIED).map(|_| random.short_seed()).collect_vec();
        (level, seeds.iter().copied().find(is_like).unwrap_or(seeds[0]))
    }

    /// What a hand trace is done on: a text to count, or at the hard level a table.
    pub(super) fn problem(self, seed: u64) -> Source {
        let mut random = Random::new(seed, "trace");
        let words = WORDS.split_whitespace().collect_vec();
        random.until(|random| {
            let text: String = match self {
                Self::Hard => return Some(self.weights(random)),
                Self::Medium => (0..random.roll(2..=3)).map(|_| random.pick(&words)).join(" "),
                Self::Easy => {
                    let counts = self.counts(random).alphabet.weights;
                    let repeated = |(letter, count)| vec![letter; count as usize];
                    String::from_iter(random.shuffled(('A'..).zip(counts).flat_map(repeated)))
                }
            };
            let source = Origin::text(&text).load_plain().ok()?;
            let symbols = if self == Self::Easy { 4..=5 } else { 5..=6 };
            let fits = (10..=22).contains(&text.len()) && symbols.contains(&source.len());
            (fits && self.suits(&source.alphabet)).then_some(source)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_level_is_as_it_is_described() {
        for seed in 0..100 {
            let [easy, medium, hard] =
                [Level::Easy, Level::Medium, Level::Hard].map(|level| level.problem(seed).alphabet);
            let tree = run_of(&easy).tree;
            assert!((0..tree.len()).map(|node| tree.weight(node)).all_unique());
            let tree = run_of(&medium).tree;
            assert!(!(0..tree.len()).map(|node| tree.weight(node)).all_unique());
            assert!(
                tree.longest() < medium.len() - 1,
                "a tree that needs no re-sorting is a chain"
            );
            assert!(hard.len() >= 7 && hard.scale.show(hard.total()) == "1.00");
        }
    }
}
