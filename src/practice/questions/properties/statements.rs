//! The statements. A seed picks one by its place, so none may be moved, and the lists cannot grow.

use super::Example::{Code, Weights};
use super::{Falsehood, Subject, Truth};

pub(super) const TRUE: [Truth; 18] = [
    Truth {
        subject: Subject::Lengths,
        claim: "A symbol never has a longer Huffman code word than a rarer symbol has.",
        reason: "If it had, swapping the two code words would save bits, and a Huffman code is \
                 already optimal.",
    },
    Truth {
        subject: Subject::Decoding,
        claim: "No Huffman code word is a prefix of another.",
        reason: "Symbols are only at the leaves, and the path to one leaf never passes through \
                 another.",
    },
    Truth {
        subject: Subject::Shape,
        claim: "Every internal node of a Huffman tree has two children.",
        reason: "Each internal node is made by a merge, and a merge joins two nodes.",
    },
    Truth {
        subject: Subject::Shape,
        claim: "A Huffman tree for n symbols has 2n − 1 nodes.",
        reason: "Each merge leaves one tree fewer, so n − 1 merges add n − 1 internal nodes to the \
                 n leaves.",
    },
    Truth {
        subject: Subject::Ties,
        claim: "However ties are broken, a Huffman code takes the same number of bits for the \
                message.",
        reason: "Every way of breaking them gives an optimal code, and all optimal codes have the \
                 same total.",
    },
    Truth {
        subject: Subject::Optimality,
        claim: "No prefix code takes fewer bits for a message than the Huffman code for its \
                frequencies.",
        reason: "Some optimal tree has the two lightest symbols as siblings (an exchange \
                 argument). Merging them leaves a smaller problem of the same kind (optimal \
                 substructure), so the claim follows by induction.",
    },
    Truth {
        subject: Subject::FixedLength,
        claim: "A Huffman code never takes more bits than a fixed-length code for the same \
                symbols.",
        reason: "A fixed-length code is a prefix code too, and no prefix code takes fewer bits \
                 than a Huffman code.",
    },
    Truth {
        subject: Subject::Shape,
        claim: "A Huffman code always has two longest code words that differ only in their last \
                bit.",
        reason: "A deepest leaf has a sibling, and that must be a leaf too, or there would be a \
                 deeper leaf.",
    },
    Truth {
        subject: Subject::Optimality,
        claim: "The weights of the internal nodes of a Huffman tree add up to the sum of weight × \
                code length.",
        reason: "A leaf's weight is counted once in each node above it, and it has one such node \
                 for each bit.",
    },
    Truth {
        subject: Subject::Shape,
        claim: "With n symbols, no Huffman code word has more than n − 1 bits.",
        reason: "A code word gains at most one bit in each merge, and there are n − 1 merges.",
    },
    Truth {
        subject: Subject::Scaling,
        claim: "If every weight is doubled, a Huffman code is still a Huffman code.",
        reason: "Every sum doubles too, so each comparison has the same result.",
    },
    Truth {
        subject: Subject::Lengths,
        claim: "If some symbol has a probability above 2/5, a Huffman code has a code word of 1 \
                bit.",
        reason: "If not, it is merged while another tree of over 2/5 waits, so only three trees \
                 are left. If that tree is a leaf, it gets 1 bit. Otherwise one of its halves is \
                 over 1/5, and the lightest of the three weighs at least as much. Then they add up \
                 to more than 1.",
    },
    Truth {
        subject: Subject::Lengths,
        claim: "If every probability is below 1/3, a Huffman code has no code word of 1 bit.",
        reason: "When three trees are left, the heaviest has at least 1/3, so it is not a leaf. \
                 The other two are merged, so neither child of the root is a leaf.",
    },
    Truth {
        subject: Subject::Decoding,
        claim: "For a Huffman code, the sum of 1/2^length over the code words is exactly 1.",
        reason: "Give the root 1, and let each node pass half to each child. Every internal node \
                 has two children, so all of it reaches the leaves.",
    },
    Truth {
        subject: Subject::Entropy,
        claim: "The average code length of a Huffman code is at least the entropy, and less than \
                the entropy plus 1.",
        reason: "No prefix code averages less than the entropy. By Kraft's inequality, the lengths \
                 log2(1/p), rounded up, make a prefix code. It is less than 1 bit above the \
                 entropy, and Huffman's is no worse.",
    },
    Truth {
        subject: Subject::Entropy,
        claim: "If every probability is a power of 1/2, the average code length of a Huffman code \
                equals the entropy.",
        reason: "Each log2(1/p) is then a whole number. A prefix code with exactly those lengths \
                 exists, and no code averages less.",
    },
    Truth {
        subject: Subject::Decoding,
        claim: "Every prefix code is uniquely decodable.",
        reason: "Only one code word can match the start of the bits. Remove it, and the same \
                 holds for the rest.",
    },
    Truth {
        subject: Subject::Decoding,
        claim: "For every uniquely decodable code there is a prefix code with the same code \
                lengths.",
        reason: "Its sum of 1/2^length is at most 1 (McMillan), and any such lengths have a prefix \
                 code (Kraft's inequality).",
    },
];

pub(super) const FALSE: [Falsehood; TRUE.len()] = [
    Falsehood {
        subject: Subject::Lengths,
        claim: "The most common symbol always gets a Huffman code word of 1 bit.",
        counterexample: Weights(&[2, 2, 2, 3]),
        reason: "The merges are 2 + 2 and 2 + 3, so every code word has 2 bits.",
    },
    Falsehood {
        subject: Subject::Ties,
        claim: "Symbols of equal weight always get Huffman code words of equal length.",
        counterexample: Weights(&[1, 1, 1]),
        reason: "One gets 1 bit, and the other two get 2.",
    },
    Falsehood {
        subject: Subject::Lengths,
        claim: "A symbol always has a shorter Huffman code word than any rarer symbol has.",
        counterexample: Weights(&[1, 2]),
        reason: "Both get 1 bit. It is never longer, but it need not be shorter.",
    },
    Falsehood {
        subject: Subject::Ties,
        claim: "However ties are broken, each symbol gets a Huffman code word of the same length.",
        counterexample: Weights(&[1, 1, 2, 2]),
        reason: "One way gives the lengths 2, 2, 2, 2 and another 3, 3, 2, 1. Both take 12 bits.",
    },
    Falsehood {
        subject: Subject::FixedLength,
        claim: "A Huffman code always takes fewer bits than the shortest fixed-length code.",
        counterexample: Weights(&[1, 1, 1, 1]),
        reason: "Both codes give every symbol 2 bits.",
    },
    Falsehood {
        subject: Subject::Shape,
        claim: "A Huffman tree has as many internal nodes as leaves.",
        counterexample: Weights(&[1, 2, 4]),
        reason: "There are three leaves and two merges. It is always one fewer.",
    },
    Falsehood {
        subject: Subject::FixedLength,
        claim: "No Huffman code word is longer than the code words of the shortest fixed-length \
                code.",
        counterexample: Weights(&[1, 1, 3, 5]),
        reason: "A fixed-length code needs 2 bits, and the two rarest symbols get 3.",
    },
    Falsehood {
        subject: Subject::Shape,
        claim: "Two symbols whose Huffman code words have the same length are always siblings in \
                the tree.",
        counterexample: Weights(&[1, 1, 1, 1]),
        reason: "All four get 2 bits, and 00 is not a sibling of 11.",
    },
    Falsehood {
        subject: Subject::Scaling,
        claim: "If 10 is added to every weight, a Huffman code is still a Huffman code.",
        counterexample: Weights(&[1, 1, 3, 5]),
        reason: "Their lengths are 3, 3, 2, 1. For 11, 11, 13 and 15, every code word has 2 bits.",
    },
    Falsehood {
        subject: Subject::Optimality,
        claim: "Every optimal prefix code can be built by Huffman's algorithm.",
        counterexample: Weights(&[4, 5, 6, 7]),
        reason: "Any four code words of 2 bits are optimal, even with 4 and 7 as siblings. The \
                 algorithm always pairs 4 with 5.",
    },
    Falsehood {
        subject: Subject::Lengths,
        claim: "A symbol with a probability above 1/3 always gets a Huffman code word of 1 bit.",
        counterexample: Weights(&[5, 5, 6, 9]),
        reason: "9 of 25 is above 1/3, but the merges are 5 + 5 and 6 + 9, so it gets 2 bits.",
    },
    Falsehood {
        subject: Subject::Decoding,
        claim: "Writing each code word of a Huffman code backwards always gives a prefix code.",
        counterexample: Weights(&[1, 1, 3]),
        reason: "Their code 00, 01, 1 becomes 00, 10, 1, and 1 is a prefix of 10.",
    },
    Falsehood {
        subject: Subject::Entropy,
        claim: "The average code length of a Huffman code always equals the entropy.",
        counterexample: Weights(&[1, 9]),
        reason: "Each symbol takes a whole bit, and the entropy is about 0.47.",
    },
    Falsehood {
        subject: Subject::Entropy,
        claim: "No Huffman code word is longer than log2(1/p), rounded up.",
        counterexample: Weights(&[1, 30, 34, 35]),
        reason: "The 30 gets 3 bits, though log2(100/30) is about 1.74. The bound holds only on \
                 average.",
    },
    Falsehood {
        subject: Subject::Optimality,
        claim: "Splitting the sorted symbols into halves of nearly equal weight (Shannon–Fano) is \
                always optimal.",
        counterexample: Weights(&[15, 7, 6, 6, 5]),
        reason: "Splitting gives the lengths 2, 2, 2, 3, 3 and 89 bits. Huffman's 1, 3, 3, 3, 3 \
                 take 87.",
    },
    Falsehood {
        subject: Subject::Decoding,
        claim: "Every uniquely decodable code is a prefix code.",
        counterexample: Code(&["0", "01"]),
        reason: "0 is a prefix of 01. But each 1 belongs to the 0 before it, so there is only one \
                 decoding.",
    },
    Falsehood {
        subject: Subject::Decoding,
        claim: "Any code whose sum of 1/2^length is at most 1 is uniquely decodable.",
        counterexample: Code(&["0", "00", "11"]),
        reason: "The sum is 1, but 00 decodes in two ways. The sum only shows that some code with \
                 these lengths is uniquely decodable.",
    },
    Falsehood {
        subject: Subject::Shape,
        claim: "Every prefix code is a Huffman code for some weights.",
        counterexample: Code(&["0", "10"]),
        reason: "The node at 1 has only one child, and a merge always gives two.",
    },
];
