//! The list of topics.

use super::{
    Question, codes, counting, find_the_error, given_code, heaps, information, long, numbers,
    properties, ties, trees, variants,
};
use crate::huffman::Choice;
use crate::practice::{Level, Random};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Topic(usize);

type Generator = fn(&mut Random, Level) -> Question;

/// A name is stored in progress files and seeds its questions, so it never changes. New topics go
/// at the end: the first [`CORE`] make up a paper, and their order is part of what a seed means.
const TOPICS: [(&str, Generator); 41] = [
    ("total-bits", numbers::total_bits),
    ("average-length", numbers::average_length),
    ("saving", numbers::saving),
    ("code-table", codes::code_table),
    ("encode", codes::encode),
    ("decode", codes::decode),
    ("code-length", numbers::code_length),
    ("is-prefix", codes::is_prefix),
    ("could-be-huffman", codes::could_be_huffman),
    ("node-count", counting::node_count),
    ("entropy", numbers::entropy),
    ("heap", heaps::heap),
    ("find-the-error", find_the_error::find_the_error),
    ("n-ary", variants::n_ary),
    ("blocks", variants::blocks),
    ("variance", ties::variance),
    ("canonical", variants::canonical),
    ("shannon-fano", variants::shannon_fano),
    ("adaptive", variants::adaptive),
    ("read-tree", trees::read_tree),
    ("bits-saved", trees::bits_saved),
    ("tree-string", trees::tree_string),
    ("complete-code", given_code::complete_code),
    ("is-optimal", given_code::is_optimal),
    ("uniquely-decodable", given_code::uniquely_decodable),
    ("properties", properties::properties),
    ("redundancy", information::redundancy),
    ("build-heap", heaps::build_heap),
    ("merge-pattern", counting::merge_pattern),
    ("fano-or-huffman", information::fano_or_huffman),
    ("least-variance", ties::least_variance),
    ("long-tree", long::tree),
    ("long-message", long::message),
    ("long-build", long::build),
    ("long-heap", long::heap),
    ("long-columns", long::columns),
    ("long-blocks", long::blocks),
    ("merge-comparisons", counting::merge_comparisons),
    ("m-ary-count", counting::m_ary_count),
    ("tree-from-code", trees::tree_from_code),
    ("tie-variances", ties::tie_variances),
];
pub(super) const CORE: usize = 13;

impl Choice for Topic {
    const ALL: &[(Self, &str)] = &{
        let mut all = [(Self(0), ""); TOPICS.len()];
        let mut index = 0;
        while index < all.len() {
            all[index] = (Self(index), TOPICS[index].0);
            index += 1;
        }
        all
    };
}

impl Topic {
    pub(super) fn question(self, level: Level, seed: u64) -> Question {
        TOPICS[self.0].1(&mut Random::new(seed, self.name()), level)
    }

    pub(crate) fn is_core(self) -> bool {
        self.0 < CORE
    }
}
