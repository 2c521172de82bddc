//! The list of topics.

use super::{
    Course, Question, codes, counting, find_the_error, given_code, heaps, information, long,
    numbers, properties, ties, trees, variants,
};
use crate::huffman::Choice;
use crate::practice::{Level, Random};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Topic(usize);

type Generator = fn(&mut Random, Level) -> Question;

/// A name is stored in progress files and seeds its questions, so it never changes. New topics go
/// at the end: the first [`CORE`] make up a paper, and their order is part of what a seed means.
const TOPICS: [(&str, &str, Generator); 41] = [
    ("total-bits", "the size of a message: weighted path length", numbers::total_bits),
    ("average-length", "the average code length", numbers::average_length),
    ("saving", "the saving compared with a fixed-length code", numbers::saving),
    ("code-table", "build a whole code", codes::code_table),
    ("encode", "from symbols to bits", codes::encode),
    ("decode", "from bits to symbols", codes::decode),
    ("code-length", "the length of one code word", numbers::code_length),
    ("is-prefix", "is this a prefix code?", codes::is_prefix),
    ("could-be-huffman", "could this be a Huffman code?", codes::could_be_huffman),
    ("node-count", "leaves, internal nodes and merges", counting::node_count),
    ("entropy", "entropy and efficiency", numbers::entropy),
    ("heap", "the array after an insert or extract", heaps::heap),
    ("find-the-error", "find the mistake in a worked solution", find_the_error::find_the_error),
    ("n-ary", "ternary and wider trees, with dummies", variants::n_ary),
    ("blocks", "coding several symbols at a time", variants::blocks),
    ("variance", "the code of least variance", ties::variance),
    ("canonical", "code words from code lengths", variants::canonical),
    ("shannon-fano", "Shannon–Fano: splitting from the top", variants::shannon_fano),
    ("adaptive", "FGK, symbol by symbol", variants::adaptive),
    ("read-tree", "encode, decode or list code words from a tree", trees::read_tree),
    ("bits-saved", "bits saved, and the compression ratio", trees::bits_saved),
    ("tree-string", "write a tree as a string, and rebuild one", trees::tree_string),
    ("complete-code", "add code words to a prefix code", given_code::complete_code),
    ("is-optimal", "is this code optimal?", given_code::is_optimal),
    ("uniquely-decodable", "can these bits be read in two ways?", given_code::uniquely_decodable),
    ("properties", "true or false?", properties::properties),
    ("redundancy", "average code length minus entropy", information::redundancy),
    ("build-heap", "make an array into a heap", heaps::build_heap),
    ("merge-pattern", "the best order to merge sorted files", counting::merge_pattern),
    ("fano-or-huffman", "Shannon–Fano compared with Huffman", information::fano_or_huffman),
    ("least-variance", "break ties for the least variance", ties::least_variance),
    ("long-tree", "in parts: read a tree, and find the saving", long::tree),
    ("long-message", "in parts: compress a message", long::message),
    ("long-build", "in parts: a code, its tree string, its size", long::build),
    ("long-heap", "in parts: the algorithm on a heap", long::heap),
    ("long-columns", "in parts: reductions, entropy, efficiency", long::columns),
    ("long-blocks", "in parts: coding pairs of symbols", long::blocks),
    ("merge-comparisons", "comparisons to merge sorted files", counting::merge_comparisons),
    ("m-ary-count", "dummies and internal nodes of a wider tree", counting::m_ary_count),
    ("tree-from-code", "put the symbols on a blank tree", trees::tree_from_code),
    ("tie-variances", "in parts: compare two tie rules", ties::tie_variances),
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
    pub(crate) fn about(self) -> &'static str {
        TOPICS[self.0].1
    }

    pub(super) fn question(self, level: Level, seed: u64) -> Question {
        TOPICS[self.0].2(&mut Random::new(seed, self.name()), level)
    }

    /// Whether the seeded papers of some course have short questions on this topic.
    pub(crate) fn is_in_a_mix(self) -> bool {
        Course::all().any(|course| course.topics().contains(&self))
    }

    pub(crate) fn is_core(self) -> bool {
        self.0 < CORE
    }
}
