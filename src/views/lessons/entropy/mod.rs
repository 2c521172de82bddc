//! Entropy, Kraft's inequality, and the proof that H ≤ L < H + 1.

pub(super) mod exhibits;
pub(super) mod kraft;

use self::exhibits::{CODE_LENGTHS, PROBABILITIES, SOURCES, WeightedAverage};
use super::{Exercise, Lesson, LessonPage, fixed, right, wrong};
use crate::views::walkthrough::Idea;

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Entropy,
    title: "Entropy",
    about: "Kraft's inequality, and how short a code can be",
    pages: &[
        LessonPage {
            tab: "Information",
            title: "Self-information: a rare symbol tells you more",
            text: &[
                "The probability p of a symbol is its frequency ÷ the length of the text.",
                "Its self-information is log2(1/p) bits. For p = 1/2, that is 1 bit.",
                "Each time the probability is halved, the self-information grows by 1 bit.",
            ],
            question: "What is the self-information of a symbol with probability 1/8?",
            choices: &[
                wrong("1/8 of a bit", "A rarer symbol gives more information, not less."),
                right("3 bits", "1/p is 8, and 8 = 2 × 2 × 2, so log2(1/p) is 3."),
                wrong("8 bits", "That is 1/p. Now take its logarithm to base 2."),
            ],
            then: "Press ↓ to go through the probabilities.",
            exhibit: || fixed(PROBABILITIES.len(), exhibits::self_information_table),
        },
        LessonPage {
            tab: "Entropy",
            title: "Entropy is a weighted average",
            text: &[
                "The entropy H is the average self-information, weighted by probability:",
                "    H = Σ p × log2(1/p), with one term for each symbol.",
                "The average code length L is weighted in the same way:",
                "    L = Σ p × length. The difference L − H is called the redundancy.",
            ],
            question: "What is the entropy of these four symbols?",
            choices: &[
                right("1.75 bits", "Each self-information is multiplied by its probability."),
                wrong("2.25 bits", "That is the plain average. Multiply each term by its p."),
                wrong("9 bits", "That is the plain sum. Multiply each term by its p."),
            ],
            then: "Choose a symbol with ↑ ↓, and press + or - to change its probability.",
            exhibit: || Ok(Box::new(WeightedAverage::of(&exhibits::HALVING))),
        },
        LessonPage {
            tab: "Kraft",
            title: "Kraft's inequality",
            text: &[
                "A code word uses up all of the tree below it: 1/2^length of the bottom row.",
                "In a prefix code these shares cannot overlap, so  Σ 1/2^length ≤ 1.",
                "Conversely, if some lengths satisfy this inequality, a prefix code has them.",
                "To build it, place the code words from the left, shortest first. Every",
                "earlier share is a multiple of the next one, so the next fits with no gap.",
            ],
            question: "The picture has the lengths 1, 2, 3, 3. Can a prefix code have 1, 2, 2, 3?",
            choices: &[
                wrong("yes", "1/2 + 1/4 + 1/4 + 1/8 = 9/8, which is more than 1."),
                right("no", "1/2 + 1/4 + 1/4 + 1/8 = 9/8, which is more than 1."),
            ],
            then: "This sum is called the Kraft sum. Press ↓ to try some lengths.",
            exhibit: || fixed(kraft::LENGTHS.len(), kraft::shares),
        },
        LessonPage {
            tab: "Lower",
            title: "The lower bound: no prefix code beats the entropy",
            text: &[
                "Take any prefix code. For each symbol with p > 0, let q = 1/2^length. Then",
                "    H − L = Σ p × log2(1/p) − Σ p × log2(1/q) = Σ p × log2(q/p).",
                "log2 is concave, so a weighted average of logarithms is at most the",
                "logarithm of the weighted average (Jensen's inequality). Therefore",
                "    H − L ≤ log2(Σ p × q/p) = log2(Σ q).",
                "By Kraft's inequality Σ q ≤ 1, so log2(Σ q) ≤ 0. Hence H ≤ L.",
            ],
            question: "When is L exactly equal to H?",
            choices: &[
                wrong(
                    "for any Huffman code",
                    "Huffman's code is the first row, and its L is above H.",
                ),
                right("when every q = p", "Then each code length is exactly log2(1/p)."),
                wrong("never", "If every q = p, then each code length is exactly log2(1/p)."),
            ],
            then: "So every p must be a power of 1/2. Press ↓ to check some codes.",
            exhibit: || fixed(CODE_LENGTHS.len(), exhibits::lower_bound),
        },
        LessonPage {
            tab: "Upper",
            title: "The upper bound: Huffman's code is within 1 bit of the entropy",
            text: &[
                "Take two or more symbols, each with p > 0. Round each log2(1/p) up to a",
                "whole number, and use that as the code length. Then 1/2^length ≤ p, so",
                "Σ 1/2^length ≤ Σ p = 1. By Kraft's inequality, such a prefix code exists.",
                "Rounding adds less than 1 to each length, so its average is below H + 1.",
                "Huffman's code is optimal (the lesson on optimality proves it), so its L is",
                "no larger than that. Together with the lower bound:  H ≤ L < H + 1.",
            ],
            question: "Here H is 1.846. Which of these could be the L of Huffman's code?",
            choices: &[
                wrong("1.8", "That is below H, and no prefix code is."),
                right("1.9", "It is at least H, and less than H + 1."),
                wrong("2.9", "That is more than H + 1."),
            ],
            then: "Press ↓ to try some other probabilities.",
            exhibit: || fixed(SOURCES.len(), exhibits::upper_bound),
        },
        LessonPage {
            tab: "Blocks",
            title: "Blocks of symbols come closer to the entropy",
            text: &[
                "Even a very probable symbol needs a whole bit. To waste less, give one code",
                "word to each block of k symbols. If the symbols are independent, a block has",
                "entropy k × H. Its code word averages less than k × H + 1 bits, so",
                "    H ≤ bits per symbol < H + 1/k.",
                "In real text, neighbouring letters depend on each other: h often follows t.",
                "Then a block has entropy below k × H, and can take under H bits per symbol.",
            ],
            question: "With blocks of 4 independent symbols, what is wasted per symbol?",
            choices: &[
                wrong("nothing", "The code word of a block still has a whole number of bits."),
                right("less than 1/4 bit", "A block wastes less than 1 bit, and holds 4 symbols."),
                wrong("up to 4 bits", "A block wastes less than 1 bit, and holds 4 symbols."),
            ],
            then: "Press ↓ to make one of two symbols more and more probable.",
            exhibit: exhibits::blocks,
        },
    ],
    exercise: Exercise {
        prompt: &[
            "Four symbols have the probabilities 1/2, 1/4, 1/8 and 1/8.",
            "A fixed-length code gives each of them a code word of 2 bits.",
            "What is the redundancy L − H of that code, in bits per symbol?",
        ],
        answer: 0.25,
        working: "H = 1/2 × 1 + 1/4 × 2 + 1/8 × 3 + 1/8 × 3 = 1.75, and L − H = 2 − 1.75 = 0.25.",
        mistakes: &[
            (1.75, "That is the entropy H. How far above it is L?"),
            (2.0, "That is the average code length L. Subtract the entropy from it."),
            (0.0, "That is true of Huffman's code, but this code uses 2 bits for every symbol."),
            (0.875, "That is the efficiency H ÷ L. The redundancy is the difference L − H."),
            (0.125, "That is 1 − H ÷ L, which some books use. Here it is L − H, in bits."),
        ],
    },
};
