//! The terms that the tutor uses, in teaching order, each with the other names that books give it.

/// A heading, and its terms with their meanings.
pub(crate) type Section = (&'static str, &'static [(&'static str, &'static str)]);

pub(crate) const SECTIONS: [Section; 3] = [CODES, ALGORITHM, MEASURES];

#[rustfmt::skip]
const CODES: Section = ("Glossary: codes and trees", &[
    ("symbol", "One of the things to be coded: a character, a byte or a word. The distinct symbols \
        form the alphabet."),
    ("frequency", "How often a symbol occurs. Also called its count."),
    ("probability", "A symbol's frequency ÷ the total of all the frequencies. It is written p."),
    ("weight", "The number on a node. For a leaf, it is a frequency or a probability. For an \
        internal node, it is the sum of its children's weights."),
    ("code word", "The bits that stand for one symbol. Also written codeword."),
    ("code length", "The number of bits in a code word. It equals the depth of the symbol's leaf."),
    ("code", "The table that gives a code word for every symbol. Also called a codebook."),
    ("fixed-length code", "A code whose code words all have equal length, such as ASCII."),
    ("variable-length code", "A code whose code words can have different lengths."),
    ("prefix code", "A code in which no code word is a prefix of another. Also called a \
        prefix-free or instantaneous code."),
    ("uniquely decodable", "No two messages give the same bits. Every prefix code is uniquely \
        decodable."),
    ("root", "The node at the top of a tree, where every code word starts."),
    ("leaf", "A node with no children. It holds a symbol. Also called an external node."),
    ("internal node", "A node with children. Also called an inner node or a merged node."),
    ("depth", "The number of branches on the path from the root to a node."),
    ("siblings", "Nodes that have the same parent."),
    ("full tree", "A binary tree in which every internal node has two children. Also called a \
        proper or strict binary tree."),
    ("lossless, lossy", "Lossless coding, such as Huffman's, gives back exactly the original. \
        Lossy coding drops some detail, to save more."),
]);

#[rustfmt::skip]
const ALGORITHM: Section = ("Glossary: the algorithm", &[
    ("priority queue", "A collection that always gives out its lightest node first."),
    ("min-heap", "The usual priority queue: a binary tree, kept in an array, in which no node is \
        lighter than its parent. Also called a binary heap."),
    ("sift", "To swap one node up or down a heap until it is in its place. Also called bubble or \
        percolate."),
    ("O(n log n)", "The running time of Huffman's algorithm with a min-heap, for n distinct \
        symbols: O(n) operations that each take O(log n)."),
    ("greedy algorithm", "An algorithm that takes the step that looks best now, and never undoes \
        it."),
    ("optimal", "No prefix code for the same weights has a smaller weighted path length. Also \
        called minimum-redundancy."),
    ("exchange argument", "A proof that swaps parts of an optimal solution, without making it \
        worse, until it contains the greedy choice. It proves the greedy-choice property."),
    ("optimal substructure", "An optimal solution contains an optimal solution of a smaller \
        problem."),
    ("sibling property", "The nodes can be listed by increasing weight, with siblings next to each \
        other. A tree is a Huffman tree if and only if it has this property."),
]);

#[rustfmt::skip]
const MEASURES: Section = ("Glossary: how good a code is", &[
    ("weighted path length", "Σ weight × code length. With frequencies, it is the number of bits \
        in the message. Also called the cost of the tree, B(T), WPL, or the weighted external path \
        length."),
    ("average code length", "L = Σ p × code length, in bits per symbol. Also called the expected \
        length."),
    ("self-information", "log2(1/p) bits, for a symbol with probability p. Also called its \
        information content, surprisal or ideal code length."),
    ("entropy", "H = Σ p × log2(1/p): the average self-information, weighted by probability. No \
        prefix code for single symbols has L below H. Blocks can take fewer bits per symbol if \
        neighbouring symbols depend on each other."),
    ("redundancy", "L − H. Some books use this name for 1 − H ÷ L."),
    ("efficiency", "H ÷ L."),
    ("Kraft's inequality", "Σ 1/2^length ≤ 1, or Σ 1/D^length ≤ 1 with D digits. A prefix code \
        with these code lengths exists if and only if it holds. Its left side is the Kraft sum. \
        Also called the Kraft–McMillan inequality."),
    ("compression ratio", "The original size ÷ the compressed size. Some books divide the other \
        way round."),
]);

#[rustfmt::skip]
pub(crate) const FILE_FORMATS: Section = ("Glossary: real files", &[
    ("where it is used", "Huffman coding is used in ZIP, gzip and PNG, after repeats are removed; \
        in JPEG and MP3, after their lossy step; and for HTTP/2 headers."),
    ("literal", "In DEFLATE (gzip, zip and PNG): a byte that is sent as itself, with its own code \
        word."),
    ("match", "In DEFLATE: an instruction to copy earlier data. It gives a length, and a distance \
        back."),
    ("extra bits", "Plain bits after a code word. The code word gives a range of numbers, and the \
        extra bits say which one is meant."),
    ("IDAT", "The chunks of a PNG file that hold the picture, compressed with DEFLATE."),
    ("DC, AC", "JPEG turns each block of 8×8 pixels into 64 coefficients. The DC coefficient gives \
        the block's average, and the 63 AC coefficients give its detail."),
    ("EOB", "End of block, in JPEG: all the remaining coefficients are 0. In a progressive JPEG, \
        EOB1, EOB2 and so on end several blocks at once."),
    ("ZRL", "Zero run length, in JPEG: 16 coefficients in a row that are 0."),
]);
