//! Tests on a list of code words that may have come from anywhere.

use std::cmp::Ordering;
use std::collections::{HashSet, VecDeque};

use itertools::Itertools;
use num_integer::Integer;

use super::{Branch, Code, Forest, LeftBit, SymbolId, Tree, Weight};

/// The code word of `short` is a prefix of the code word of `long`, or equal to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Clash {
    pub(crate) short: SymbolId,
    pub(crate) long: SymbolId,
}

fn in_code_order(codes: &[Code]) -> Vec<SymbolId> {
    (0..codes.len()).sorted_by_key(|&symbol| &codes[symbol]).collect()
}

pub(crate) fn clash(codes: &[Code]) -> Option<Clash> {
    // Sorting puts a prefix directly before some word that starts with it.
    let neighbours = in_code_order(codes).into_iter().tuple_windows();
    neighbours
        .map(|(short, long)| Clash { short, long })
        .find(|pair| codes[pair.long].starts_with(&*codes[pair.short]))
}

/// The tree whose paths are `codes`, none of which may be empty.
pub(crate) fn tree_of_codes(
    weights: &[Weight],
    codes: &[Code],
    arity: usize,
    left_bit: LeftBit,
) -> Result<Tree, Clash> {
    if let Some(clash) = clash(codes) {
        return Err(clash);
    }
    let mut forest = Forest::new(weights, 0);
    let mut join = |mut children: Vec<Branch>| {
        if left_bit == LeftBit::One {
            children.reverse();
        }
        forest.join(children)
    };
    // `open[depth]` holds the finished children of the node at that depth on the current path.
    let mut open: Vec<Vec<Branch>> = Vec::new();
    let order = in_code_order(codes);
    for (place, &symbol) in order.iter().enumerate() {
        let code = &codes[symbol];
        let shared_with_next = order.get(place + 1).map(|&next| {
            code.digits().zip(codes[next].digits()).take_while(|(a, b)| a == b).count()
        });
        open.resize(code.len(), Vec::new());
        let mut node = symbol;
        for digit in code.digits().rev() {
            let depth = open.len() - 1;
            open[depth].push(Branch { digit, node });
            if shared_with_next == Some(depth) {
                break;
            }
            node = join(open.remove(depth));
        }
    }
    Ok(forest.into_tree(arity))
}

/// Two different messages with the same bits.
pub(crate) type TwoReadings = [Vec<SymbolId>; 2];

/// The Sardinas–Patterson test. `None` means that the code is uniquely decodable.
///
/// Two readings of the same bits grow side by side. The longer one is ahead by a *dangling suffix*,
/// and the shorter one adds a code word. If they ever have equal length, the bits are ambiguous.
pub(crate) fn two_readings(codes: &[Code]) -> Option<TwoReadings> {
    struct State<'a> {
        dangling: &'a str,
        /// The state before, and the word that was added to reach this one.
        from: Option<usize>,
        word: SymbolId,
    }
    let sorted = SortedWords::of(codes);
    let mut states: Vec<_> =
        (0..codes.len()).map(|word| State { dangling: &codes[word], from: None, word }).collect();
    let mut waiting: VecDeque<_> = (0..states.len()).collect();
    let mut seen = HashSet::new();
    while let Some(index) = waiting.pop_front() {
        let State { dangling, from: before, word: last } = states[index];
        for word in sorted.starting_with(dangling).chain(sorted.proper_prefixes_of(dangling)) {
            // The two readings must start with different words.
            if before.is_none() && word == last {
                continue;
            }
            let code: &str = &codes[word];
            let rest = code.strip_prefix(dangling).unwrap_or_else(|| &dangling[code.len()..]);
            if rest.is_empty() {
                let history = std::iter::successors(Some(&states[index]), |state| {
                    state.from.map(|from| &states[from])
                });
                let words =
                    std::iter::once(word).chain(history.map(|state| state.word)).collect_vec();
                return Some(split_into_readings(words.into_iter().rev(), codes));
            }
            if seen.insert(rest) {
                waiting.push_back(states.len());
                states.push(State { dangling: rest, from: Some(index), word });
            }
        }
    }
    None
}

/// Code words, sorted so that those which fit a dangling suffix are quick to find.
struct SortedWords<'a> {
    codes: &'a [Code],
    order: Vec<SymbolId>,
    lengths: Vec<usize>,
}

impl<'a> SortedWords<'a> {
    fn of(codes: &'a [Code]) -> Self {
        let lengths = codes.iter().map(|code| code.len()).sorted().dedup().collect();
        Self { codes, order: in_code_order(codes), lengths }
    }

    fn starting_with(&self, bits: &str) -> impl Iterator<Item = SymbolId> {
        let first = self.order.partition_point(|&word| *self.codes[word] < *bits);
        self.order[first..]
            .iter()
            .copied()
            .take_while(move |&word| self.codes[word].starts_with(bits))
    }

    fn proper_prefixes_of(&self, bits: &str) -> impl Iterator<Item = SymbolId> {
        let shorter = self.lengths.iter().take_while(|&&length| length < bits.len());
        shorter.filter_map(|&length| {
            self.starting_with(&bits[..length])
                .next()
                .filter(|&word| self.codes[word].len() == length)
        })
    }
}

/// Gives each word in turn to the reading that has fewer bits so far.
fn split_into_readings(words: impl Iterator<Item = SymbolId>, codes: &[Code]) -> TwoReadings {
    let (mut readings, mut lengths) = (TwoReadings::default(), [0, 0]);
    for word in words {
        let behind = usize::from(lengths[1] < lengths[0]);
        readings[behind].push(word);
        lengths[behind] += codes[word].len();
    }
    readings
}

/// Σ arity^−length. A prefix code with these lengths exists if and only if it is at most 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Kraft {
    pub(crate) compared_with_one: Ordering,
    /// In lowest terms, when the terms are small enough to hold.
    pub(crate) fraction: Option<(u128, u128)>,
    pub(crate) value: f64,
}

impl Kraft {
    pub(crate) fn of(lengths: &[usize], arity: usize) -> Self {
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let mut at_depth = vec![0; longest + 1];
        for &length in lengths {
            at_depth[length] += 1;
        }

        // Adding in base `arity` from the smallest place up is exact at any length.
        let (mut carry, mut has_fraction) = (0, false);
        for count in at_depth[1..].iter().rev() {
            has_fraction |= (carry + count) % arity != 0;
            carry = (carry + count) / arity;
        }
        let compared_with_one = (carry + at_depth[0], has_fraction).cmp(&(1, false));

        let base = arity as u128;
        let fraction = base.checked_pow(longest as u32).and_then(|whole| {
            let sum = at_depth
                .iter()
                .try_fold(0u128, |sum, &count| sum.checked_mul(base)?.checked_add(count as u128))?;
            Some((sum / sum.gcd(&whole), whole / sum.gcd(&whole)))
        });
        let value = lengths.iter().map(|&length| (arity as f64).powi(-(length as i32))).sum();
        Self { compared_with_one, fraction, value }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::seeded;

    fn codes(words: &str) -> Vec<Code> {
        words.split(' ').map(|word| Code::parse(word, 2).unwrap()).collect()
    }

    fn bits(message: &[SymbolId], codes: &[Code]) -> String {
        message.iter().map(|&symbol| &*codes[symbol]).collect()
    }

    #[test]
    fn a_code_can_be_uniquely_decodable_without_being_prefix_free() {
        assert_eq!(clash(&codes("0 01")), Some(Clash { short: 0, long: 1 }));
        assert_eq!(two_readings(&codes("0 01")), None);
    }

    #[test]
    fn an_ambiguous_code_is_shown_up_by_two_readings() {
        assert_eq!(two_readings(&codes("0 1 01")), Some([vec![0, 1], vec![2]]));
        assert_eq!(two_readings(&codes("10 10")), Some([vec![0], vec![1]]));
    }

    #[test]
    fn the_kraft_sum_is_exact_where_floats_are_not() {
        let mut lengths: Vec<_> = (1..=200).collect();
        assert_eq!(Kraft::of(&lengths, 2).compared_with_one, Ordering::Less);
        lengths.push(200);
        assert_eq!(Kraft::of(&lengths, 2).compared_with_one, Ordering::Equal);
        lengths.push(200);
        assert_eq!(Kraft::of(&lengths, 2).compared_with_one, Ordering::Greater);
        assert_eq!(Kraft::of(&[1, 1, 2], 2).fraction, Some((5, 4)));
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn two_readings_agrees_with_trying_every_short_message(
            words in "[01]{1,3}( [01]{1,3}){1,3}",
        ) {
            let codes = codes(&words);
            if let Some([first, second]) = two_readings(&codes) {
                prop_assert_ne!(&first, &second);
                prop_assert_eq!(bits(&first, &codes), bits(&second, &codes));
            } else {
                let messages = (1..=5).flat_map(|length| {
                    vec![0..codes.len(); length].into_iter().multi_cartesian_product()
                });
                prop_assert!(messages.map(|message| bits(&message, &codes)).all_unique());
            }
        }

        #[test]
        fn a_tree_has_the_codes_it_was_made_from(words in "[01]{1,6}( [01]{2,6}){0,4}") {
            let codes = codes(&words);
            match tree_of_codes(&vec![1; codes.len()], &codes, 2, LeftBit::Zero) {
                Ok(tree) => prop_assert_eq!(tree.codes(), codes),
                Err(Clash { short, long }) => {
                    prop_assert!(short != long && codes[long].starts_with(&*codes[short]))
                }
            }
        }
    }
}
