//! Every unit, in teaching order. A course is the part of this list that belongs to it.

use super::{Section, Unit, UnitKind, methods as how};
use crate::practice::progress::{HAND_TRACE, UNAIDED_TRACE};
use crate::practice::questions::Course;
use crate::practice::{Level, Syllabus};
use crate::views::walkthrough::Idea;

const CORE: Syllabus = Syllabus::Core;
const SCHOOL: Syllabus = Syllabus::Course(Course::School);
const ALGORITHMS: Syllabus = Syllabus::Course(Course::Algorithms);
const THEORY: Syllabus = Syllabus::Course(Course::InformationTheory);
const EVERY_COURSE: &[Syllabus] = &[CORE, SCHOOL, ALGORITHMS, THEORY];

#[rustfmt::skip]
pub(crate) static SECTIONS: [Section; 9] = [
    Section { title: "Building and using the tree", units: &[
        lesson("lesson-prefix-codes", "Prefix codes (lesson)", Idea::PrefixCodes)
            .taught_in(EVERY_COURSE),
        topic(HAND_TRACE, "Trace the algorithm by hand", how::TRACE)
            .of_kind(UnitKind::Trace).with_harder_example().taught_in(EVERY_COURSE),
        topic("read-tree", "Read a Huffman tree", how::READ_TREE),
        topic("encode", "Encode a message", how::ENCODE),
        topic("decode", "Decode a message", how::DECODE),
        topic("tree-from-code", "Label a tree from its code", how::TREE_FROM_CODE)
            .taught_in(&[SCHOOL]),
        topic("code-table", "Build a Huffman code", how::CODE_TABLE)
            .with_harder_example().step_by_step().taught_in(EVERY_COURSE),
        topic("code-length", "Length of one code word", how::CODE_LENGTH),
        topic("total-bits", "Total bits of a message", how::TOTAL_BITS),
        topic("find-the-error", "Find the mistake in a solution", how::FIND_THE_ERROR),
        topic(UNAIDED_TRACE, "Trace it with no help", how::TRACE)
            .of_kind(UnitKind::UnaidedTrace).with_harder_example().taught_in(EVERY_COURSE),
    ]},
    Section { title: "Measuring compression", units: &[
        topic("average-length", "Average code length", how::AVERAGE_LENGTH),
        topic("bits-saved", "Bits saved, compression ratio", how::BITS_SAVED),
        topic("saving", "Percentage saved", how::SAVING),
    ]},
    Section { title: "Prefix codes and their trees", units: &[
        topic("is-prefix", "Is this a prefix code?", how::IS_PREFIX),
        topic("could-be-huffman", "Could this be a Huffman code?", how::COULD_BE_HUFFMAN),
        topic("node-count", "Count the nodes of a tree", how::NODE_COUNT),
        topic("complete-code", "Complete a prefix code", how::COMPLETE_CODE),
        topic("uniquely-decodable", "Is it uniquely decodable?", how::UNIQUELY_DECODABLE),
    ]},
    Section { title: "The greedy algorithm", units: &[
        lesson("lesson-greedy", "Why it is optimal (lesson)", Idea::Greedy)
            .taught_in(&[ALGORITHMS, THEORY]),
        topic("is-optimal", "Is this code optimal?", how::IS_OPTIMAL),
        topic("properties", "True or false?", how::PROPERTIES),
        topic("merge-pattern", "Merging files: fewest moves", how::MERGE_PATTERN),
        topic("merge-comparisons", "Merging files: comparisons", how::MERGE_COMPARISONS)
            .taught_in(&[ALGORITHMS]),
    ]},
    Section { title: "The priority queue", units: &[
        topic("heap", "Min-heap: insert and extract", how::HEAP),
        topic("build-heap", "Build a min-heap", how::BUILD_HEAP),
        lesson("lesson-speed", "Running time (lesson)", Idea::Speed).taught_in(&[ALGORITHMS]),
    ]},
    Section { title: "Sending the code", units: &[
        lesson("lesson-header", "Sending the code (lesson)", Idea::Header)
            .taught_in(&[ALGORITHMS]),
        topic("tree-string", "Write a tree as a string", how::TREE_STRING),
        topic("canonical", "Canonical codes", how::CANONICAL),
    ]},
    Section { title: "Entropy", units: &[
        lesson("lesson-entropy", "Entropy (lesson)", Idea::Entropy).taught_in(&[CORE, THEORY]),
        topic("entropy", "Entropy and efficiency", how::ENTROPY),
        topic("redundancy", "Redundancy", how::REDUNDANCY),
        topic("blocks", "Coding blocks of symbols", how::BLOCKS),
    ]},
    Section { title: "Variants", units: &[
        topic("least-variance", "Minimum-variance codes", how::LEAST_VARIANCE).step_by_step(),
        topic("variance", "Variance of the code lengths", how::VARIANCE)
            .with_harder_example().step_by_step(),
        in_parts("tie-variances", "Compare two tie rules", how::TIE_VARIANCES)
            .step_by_step().taught_in(&[THEORY]),
        topic("n-ary", "Ternary and m-ary codes", how::N_ARY),
        topic("m-ary-count", "Count the nodes of an m-ary tree", how::M_ARY_COUNT)
            .taught_in(&[ALGORITHMS, THEORY]),
        topic("shannon-fano", "Shannon–Fano coding", how::SHANNON_FANO),
        topic("fano-or-huffman", "Shannon–Fano or Huffman?", how::FANO_OR_HUFFMAN),
        topic("adaptive", "Adaptive Huffman coding (FGK)", how::ADAPTIVE),
    ]},
    Section { title: "Exam questions in parts", units: &[
        in_parts("long-tree", "From a tree to the bits saved", how::LONG_TREE),
        in_parts("long-message", "Compress a message", how::LONG_MESSAGE),
        in_parts("long-build", "A code, its string and its size", how::LONG_BUILD),
        in_parts("long-heap", "The algorithm on a min-heap", how::LONG_HEAP),
        in_parts("long-columns", "Source reductions", how::LONG_COLUMNS),
        in_parts("long-blocks", "Coding pairs of symbols", how::LONG_BLOCKS),
    ]},
];

const fn topic(name: &'static str, title: &'static str, method: &'static [&'static str]) -> Unit {
    let kind = UnitKind::Questions;
    Unit {
        name,
        kind,
        title,
        method,
        example_level: Level::Easy,
        shows_every_step: false,
        taught_in: &[],
    }
}

const fn in_parts(
    name: &'static str,
    title: &'static str,
    method: &'static [&'static str],
) -> Unit {
    topic(name, title, method).of_kind(UnitKind::QuestionsInParts)
}

const fn lesson(name: &'static str, title: &'static str, idea: Idea) -> Unit {
    topic(name, title, &[]).of_kind(UnitKind::Lesson(idea))
}

impl Unit {
    const fn of_kind(self, kind: UnitKind) -> Self {
        Self { kind, ..self }
    }

    const fn taught_in(self, taught_in: &'static [Syllabus]) -> Self {
        Self { taught_in, ..self }
    }

    /// For a topic that is about which nodes to take.
    const fn step_by_step(self) -> Self {
        Self { shows_every_step: true, ..self }
    }

    /// An easy problem has no ties, and may have no merged node that must wait.
    const fn with_harder_example(self) -> Self {
        Self { example_level: Level::Medium, ..self }
    }
}
