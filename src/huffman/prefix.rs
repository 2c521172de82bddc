//! Tests on a list of code words that may have come from anywhere.

use std::cmp::Ordering;
use std::collections::{HashSet, VecDeque};

use itertools::Itertools;
use num_integer::Integer;

use super::{Branch, Code, Forest, LeftBit, SymbolId, Tree, Weight};

/// The code of `short` is how the code of `long` begins, or is the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Clash {
    pub(crate) short: SymbolId,
    pub(crate) long: SymbolId,
}

fn in_code_order(codes: &[Code]) -> Vec<SymbolId> {
    (0..codes.len()).sorted_by_key(|&symbol| &codes[symbol]).collect()
}

pub(crate) fn clash(codes: &[Code]) -> Option<Clash> {
    // Sorting puts a prefix directly before some word that it begins.
    let neighbours = in_code_order(codes).into_iter().tuple_windows();
    neighbours
        .map(|(short, long)| Clash { short, long })
        .find(|pair| codes[pair.long].starts_with(&*codes[pair.short]))
}

/// The tree whose paths spell `codes`, none of which may be empty.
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
/// Two readings of the same bits run side by side, one ahead by a *dangling suffix*. The one
/// behind adds a word. If it ever draws exactly level, the bits are ambiguous.
pub(crate) fn two_readings(codes: &[Code]) -> Option<TwoReadings> {
    struct State<'a> {
        dangling: &'a str,
        /// The state before, and the word that was added to reach this one.
        from: Option<usize>,
        word: SymbolId,
    }
    let order = in_code_order(codes);
    let from = |bits: &str| &order[order.partition_point(|&symbol| *codes[symbol] < *bits)..];
    let lengths: Vec<_> = codes.iter().map(|code| code.len()).sorted().dedup().collect();

    let mut states: Vec<_> =
        (0..codes.len()).map(|word| State { dangling: &codes[word], from: None, word }).collect();
    let mut waiting: VecDeque<_> = (0..states.len()).collect();
    let mut seen = HashSet::new();
    while let Some(index) = waiting.pop_front() {
        let State { dangling, from: before, word: last } = states[index];
        let shorter =
            lengths.iter().take_while(|&&length| length < dangling.len()).filter_map(|&length| {
                from(&dangling[..length])
                    .first()
                    .filter(|&&word| *codes[word] == dangling[..length])
            });
        let longer = from(dangling).iter().take_while(|&&word| codes[word].starts_with(dangling));
        for &word in longer.chain(shorter).filter(|&&word| before.is_some() || word != last) {
            let code: &str = &codes[word];
            let rest = if code.len() > dangling.len() {
                &code[dangling.len()..]
            } else {
                &dangling[code.len()..]
            };
            if rest.is_empty() {
                let history = std::iter::successors(Some(&states[index]), |state| {
                    state.from.map(|from| &states[from])
                });
                let words =
                    std::iter::once(word).chain(history.map(|state| state.word)).collect_vec();
                return Some(deal_to_the_one_behind(words.into_iter().rev(), codes));
            }
            if seen.insert(rest) {
                waiting.push_back(states.len());
                states.push(State { dangling: rest, from: Some(index), word });
            }
        }
    }
    None
}

fn deal_to_the_one_behind(words: impl Iterator<Item = SymbolId>, codes: &[Code]) -> TwoReadings {
    let (mut readings, mut lengths) = (TwoReadings::default(), [0, 0]);
    for word in words {
        let behind = usize::from(lengths[1] < lengths[0]);
        readings[behind].push(word);
        lengths[behind] += codes[word].len();
    }
    readings
}

/// Σ arity^−length. A prefix code with these lengths exists just when it is at most 1.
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
        fn a_tree_spells_the_codes_it_was_made_from(words in "[01]{1,6}( [01]{2,6}){0,4}") {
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
