//! Conventions by the words that courses use for them.

use crate::huffman::{Convention, LeftBit, Order, Side, Ties};

pub(crate) struct Preset {
    pub(crate) name: &'static str,
    pub(crate) in_words: &'static str,
    pub(crate) convention: Convention,
}

const fn rule(ties: Ties, order: Order, lighter: Side) -> Convention {
    Convention { ties, order, lighter, left_bit: LeftBit::Zero }
}

const ALL: [Preset; 10] = [
    Preset {
        name: "two queues",
        in_words: "\"Keep two queues, and on a tie take the leaf\", or \"put the new node behind \
                   nodes of equal weight\".",
        convention: rule(Ties::LeavesFirst, Order::Listed, Side::Left),
    },
    Preset {
        name: "shorter tree first",
        in_words: "\"On a tie take the shorter tree\", or \"the one with fewer leaves\", and then \
                   use alphabetical order.",
        convention: rule(Ties::LeavesFirst, Order::Alphabetical, Side::Left),
    },
    Preset {
        name: "as high as possible",
        in_words: "\"Place the merged symbol as high as possible\" in a sorted column. Of the \
                   last two, the upper one gets 0.",
        convention: rule(Ties::LeavesFirst, Order::ListedReversed, Side::Right),
    },
    Preset {
        name: "as low as possible",
        in_words: "\"Place the merged symbol as low as possible\" in a sorted column. Of the \
                   last two, the upper one gets 0.",
        convention: rule(Ties::NewestFirst, Order::ListedReversed, Side::Right),
    },
    Preset {
        name: "array, by index",
        in_words: "A table of weight, parent, left and right. The lower index wins a tie, and is \
                   the left child.",
        convention: rule(Ties::LeavesFirst, Order::Listed, Side::ByIndex),
    },
    Preset {
        name: "Java's PriorityQueue",
        in_words: "A PriorityQueue that compares weights alone, with the leaves added as they are \
                   listed.",
        convention: rule(Ties::PriorityQueue, Order::Listed, Side::Left),
    },
    Preset {
        name: "Java, from count table",
        in_words: "A PriorityQueue that compares weights alone, filled from an array of \
                   frequencies by character code.",
        convention: rule(Ties::PriorityQueue, Order::Alphabetical, Side::Left),
    },
    Preset {
        name: "build-min-heap",
        in_words: "\"Build a min-heap of the leaves\" bottom-up, then extract the minimum twice \
                   and insert the sum.",
        convention: rule(Ties::BuildHeap, Order::Listed, Side::Left),
    },
    Preset {
        name: "C++ priority_queue",
        in_words: "GCC's std::priority_queue, comparing weights alone. It moves nodes just as \
                   Python's heappush and heappop do.",
        convention: rule(Ties::HeapqPush, Order::Listed, Side::Left),
    },
    Preset {
        name: "Python's heapq",
        in_words: "heapify, then heappop twice and heappush, with nodes that compare by weight \
                   alone.",
        convention: rule(Ties::Heapq, Order::Listed, Side::Left),
    },
];

impl Preset {
    pub(crate) fn of(convention: Convention) -> Option<&'static Self> {
        ALL.iter().find(|preset| preset.convention == convention)
    }

    /// The preset `by` places on from `convention`. One that is no preset counts as before the
    /// first and after the last.
    pub(crate) fn turned(convention: Convention, by: isize) -> &'static Self {
        let place = match ALL.iter().position(|preset| preset.convention == convention) {
            Some(here) => here as isize + by,
            None => by.min(0),
        };
        &ALL[place.rem_euclid(ALL.len() as isize) as usize]
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::seeded;
    use crate::huffman::{Alphabet, Weight, build};

    fn codes(preset: &str, weights: &[Weight]) -> Vec<String> {
        let convention = ALL.iter().find(|known| known.name == preset).unwrap().convention;
        let tree = build(&Alphabet::lettered(weights), convention, 2).tree;
        tree.codes().iter().map(ToString::to_string).collect()
    }

    /// The expected code words were printed by programs built on OpenJDK's `PriorityQueue` (filled
    /// by `add`, and by its constructor) and on libstdc++'s `std::priority_queue`.
    #[test]
    fn the_heaps_give_what_java_and_gcc_do() {
        let cases: [(&[Weight], [&str; 3]); 3] = [
            (
                &[5, 6, 2, 1, 6, 2, 2],
                [
                    "00 01 1110 1100 10 1111 1101",
                    "00 01 1111 1100 10 1110 1101",
                    "00 10 1111 1100 01 1101 1110",
                ],
            ),
            (
                &[1, 2, 6, 1, 2, 4, 2, 1],
                [
                    "10110 010 11 10111 011 00 100 1010",
                    "10110 000 11 10111 001 01 100 1010",
                    "0000 100 11 0001 001 01 1011 1010",
                ],
            ),
            (
                &[4, 4, 6, 2, 4, 1, 4, 2, 1],
                [
                    "100 101 00 010 110 01110 111 0110 01111",
                    "111 101 00 0111 110 0101 100 0110 0100",
                    "100 101 00 1100 111 0100 011 1101 0101",
                ],
            ),
        ];
        for (weights, expected) in cases {
            let presets = ["Java's PriorityQueue", "build-min-heap", "C++ priority_queue"];
            assert_eq!(presets.map(|preset| codes(preset, weights).join(" ")), expected);
        }
    }

    #[test]
    fn sides_by_index_give_the_textbook_table() {
        let codes = codes("array, by index", &[5, 29, 7, 8, 14, 23, 3, 11]);
        assert_eq!(codes.join(" "), "0110 10 1110 1111 110 00 0111 010");
    }

    /// A tree as it is kept on paper.
    #[derive(Clone)]
    struct Group {
        weight: Weight,
        height: usize,
        symbols: Vec<usize>,
        index: usize,
    }

    /// Follows a course's words: `pick` takes out the groups that get 0 and 1.
    fn by_hand(weights: &[Weight], pick: impl Fn(&mut Vec<Group>) -> [Group; 2]) -> Vec<String> {
        let leaf = |(index, &weight)| Group { weight, height: 0, symbols: vec![index], index };
        let mut groups = weights.iter().enumerate().map(leaf).collect_vec();
        let mut codes = vec![String::new(); weights.len()];
        for index in weights.len()..2 * weights.len() - 1 {
            let [zero, one] = pick(&mut groups);
            for (bit, group) in [('0', &zero), ('1', &one)] {
                for &symbol in &group.symbols {
                    codes[symbol].insert(0, bit);
                }
            }
            let (weight, height) = (zero.weight + one.weight, zero.height.max(one.height) + 1);
            groups.push(Group {
                weight,
                height,
                symbols: [zero.symbols, one.symbols].concat(),
                index,
            });
        }
        codes
    }

    fn least_two<K: Ord>(groups: &mut Vec<Group>, tie: impl Fn(&Group) -> K) -> [Group; 2] {
        groups.sort_by_key(|group| (group.weight, tie(group)));
        [groups.remove(0), groups.remove(0)]
    }

    /// The last two of a falling column, where `place` puts the newest group among its equals.
    fn last_two(column: &mut Vec<Group>, place: fn(&mut Vec<Group>)) -> [Group; 2] {
        if column.last().is_some_and(|newest| newest.height > 0) {
            place(column);
        }
        column.sort_by_key(|group| std::cmp::Reverse(group.weight));
        [column.remove(column.len() - 2), column.remove(column.len() - 1)]
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn each_preset_does_what_its_words_say(weights in prop::collection::vec(1..6u128, 2..14)) {
            let first = |group: &Group| group.symbols.iter().min().copied();
            let shorter = by_hand(&weights, |all| least_two(all, |g| (g.height, first(g))));
            let fewer = by_hand(&weights, |all| least_two(all, |g| (g.symbols.len(), first(g))));
            let high = by_hand(&weights, |all| last_two(all, |column| column.rotate_right(1)));
            let low = by_hand(&weights, |all| last_two(all, |_| {}));
            let array = by_hand(&weights, |all| {
                let mut two = least_two(all, |group| group.index);
                two.sort_by_key(|group| group.index);
                two
            });
            prop_assert_eq!(codes("shorter tree first", &weights), shorter);
            prop_assert_eq!(codes("shorter tree first", &weights), fewer);
            prop_assert_eq!(codes("as high as possible", &weights), high);
            prop_assert_eq!(codes("as low as possible", &weights), low);
            prop_assert_eq!(codes("array, by index", &weights), array);
        }
    }
}
