//! The method of each topic, in the few lines that open its worked example.

type MethodText = &'static [&'static str];

pub(super) const TRACE: MethodText = &[
    "Count how often each symbol occurs. Each symbol is a leaf, and its frequency is its weight.",
    "Merge the two lightest nodes. The new node's weight is the sum of theirs.",
    "Put the new node back among the others, and look for the two lightest again. The new node \
     may no longer be one of them.",
    "When one node is left, label each left edge 0 and each right edge 1. A symbol's code word is \
     the path from the root to its leaf.",
    "To encode, replace each symbol by its code word. To decode, follow the bits from the root to \
     a leaf, and then start at the root again.",
];

pub(super) const READ_TREE: MethodText = &[
    "To find a code word, go from the root down to the symbol's leaf, and write the bit on each \
     edge.",
    "To encode, write the code words of the symbols one after the other.",
    "To decode, start at the root and follow the edge for each bit. At a leaf, write its symbol \
     and go back to the root.",
];

pub(super) const ENCODE: MethodText = &[
    "Look up the code word of each symbol of the message, in order.",
    "Write the code words one after the other. No gaps are needed, because no code word is a \
     prefix of another.",
];

pub(super) const DECODE: MethodText = &[
    "Read bits from the left until they match a code word. In the tree, that is a walk from the \
     root to a leaf.",
    "Write that symbol, and start again at the root with the next bit.",
    "Go on until every bit is used.",
];

pub(super) const TREE_FROM_CODE: MethodText = &[
    "A code word is a path from the root: 0 goes left, and 1 goes right.",
    "Follow each symbol's code word from the root, and write the symbol on the leaf where it \
     ends.",
];

pub(super) const CODE_TABLE: MethodText = &[
    "Merge the two lightest nodes. The new node's weight is the sum of theirs.",
    "Put the new node back among the others, and repeat until one node is left. If weights are \
     equal, you may take any of them.",
    "Label the two edges under each internal node 0 and 1.",
    "Read each code word from the root down to the leaf.",
];

pub(super) const CODE_LENGTH: MethodText = &[
    "Build the Huffman tree: merge the two lightest nodes, until only one node is left.",
    "The length of a code word is the depth of its leaf: the number of edges between the root and \
     the leaf.",
];

pub(super) const TOTAL_BITS: MethodText = &[
    "Build the Huffman tree: merge the two lightest nodes, until only one node is left.",
    "Multiply each symbol's frequency by its code length, and add the products. This sum is the \
     weighted path length.",
    "To check it, add the weights of all the internal nodes, the root included. That gives the \
     same number.",
];

pub(super) const FIND_THE_ERROR: MethodText = &[
    "Before each merge, list the nodes that are waiting. Were the two lightest taken?",
    "Check the addition in each merge.",
    "Check the total. It must add the weight of every merged node, the root included.",
];

pub(super) const AVERAGE_LENGTH: MethodText = &[
    "Build the Huffman tree: merge the two lightest nodes, until only one node is left.",
    "Multiply each symbol's weight by its code length, and add the products.",
    "Divide by the sum of the weights. Probabilities add up to 1, so they need no division.",
];

pub(super) const SAVING: MethodText = &[
    "Find the size before: the sum of the weights × the bits per symbol of the fixed-length code. \
     For n symbols, the shortest such code has k bits, where k is the least number with 2^k ≥ n.",
    "Find the size after: build the Huffman tree, and add up weight × code length.",
    "The saving is (size before − size after) ÷ size before, as a percentage.",
];

pub(super) const BITS_SAVED: MethodText = &[
    "The size in 7-bit ASCII is 7 × the number of characters. A space is a character too.",
    "The coded size is the sum of frequency × code length.",
    "The bits saved are the size in ASCII − the coded size.",
    "The compression ratio is the size in ASCII ÷ the coded size.",
];

pub(super) const IS_PREFIX: MethodText = &[
    "In a prefix code, no code word is a prefix of another. For example, 01 is a prefix of 011.",
    "Compare each code word with the start of every longer one.",
    "Or draw the tree. In a prefix code, every code word ends at a leaf.",
];

pub(super) const COULD_BE_HUFFMAN: MethodText = &[
    "Check that it is a prefix code. Every Huffman code is one.",
    "Check that every internal node of its tree has two children, because every merge joins two \
     nodes.",
    "Without drawing: add 1/2^length for each code word. For a prefix code, this sum is exactly 1 \
     if and only if every internal node has two children.",
];

pub(super) const NODE_COUNT: MethodText = &[
    "Each merge makes one internal node and leaves one tree fewer. So n symbols need n − 1 \
     merges.",
    "The tree has n leaves and n − 1 internal nodes: 2n − 1 nodes in all.",
    "A leaf gets one level deeper in each merge of its tree, so no code word has more than n − 1 \
     bits.",
];

pub(super) const COMPLETE_CODE: MethodText = &[
    "Draw the tree of the given code words, and find the branches that are not used.",
    "A new code word must end on or below an unused branch. For one new symbol, take the branch \
     that is nearest to the root.",
    "For more symbols than branches, split a branch in two. Give the shortest code words to the \
     most frequent symbols, and compare the totals of the possible splits.",
];

pub(super) const UNIQUELY_DECODABLE: MethodText = &[
    "A prefix code is always uniquely decodable. Another code may or may not be.",
    "Where one code word is a prefix of another, write down the bits that are left over. They are \
     called a dangling suffix.",
    "Compare each dangling suffix with each code word. Where one is a prefix of the other, the \
     bits that are left over are another dangling suffix.",
    "If a dangling suffix is a code word, some bits have two readings. If you find no new suffix \
     and none is a code word, the code is uniquely decodable. This is the Sardinas–Patterson \
     test.",
];

pub(super) const IS_OPTIMAL: MethodText = &[
    "For the given code, add up frequency × code length.",
    "Build a Huffman code for the same frequencies, and do the same. No prefix code has a smaller \
     total.",
    "The given code is optimal if and only if the two totals are equal. Its code words may differ \
     from yours.",
];

pub(super) const PROPERTIES: MethodText = &[
    "One counterexample shows that a statement is false. Try two, three and four symbols.",
    "Try equal weights, such as 1, 1, 1, 1, and weights that grow fast, such as 1, 2, 4, 8. Try \
     breaking ties in both ways.",
    "To show that a statement is true, you need a reason that holds for all weights.",
];

pub(super) const MERGE_PATTERN: MethodText = &[
    "Treat each file as a leaf, with its number of records as the weight.",
    "Merge the two smallest files, and put the new file back among the others. This is Huffman's \
     algorithm.",
    "Merging files of m and n records takes m + n moves, so add the sizes of all the files that \
     you made.",
];

pub(super) const MERGE_COMPARISONS: MethodText = &[
    "Always merge the two smallest files, as in Huffman's algorithm.",
    "Merging files of m and n records takes at most m + n − 1 comparisons, because the last \
     record is moved without one.",
    "So add the sizes of all the files that you made, and subtract the number of merges.",
];

pub(super) const HEAP: MethodText = &[
    "A min-heap is a tree in which no parent is larger than its children. The array lists it \
     level by level, from the left.",
    "To insert, add the key at the end. Swap it with its parent as long as it is smaller (sift \
     up).",
    "To extract the minimum, remove the root and move the last key there. Swap that key with its \
     smaller child as long as the child is smaller (sift down).",
];

pub(super) const BUILD_HEAP: MethodText = &[
    "Draw the array as a tree, level by level from the left.",
    "Bottom-up (heapify): take the parents from the last one back to the root. Swap each with its \
     smaller child as long as that child is smaller.",
    "By insertion: add the keys at the end, one at a time. Swap each with its parent as long as \
     it is smaller.",
    "The two methods can give different heaps, so use the one that the question names.",
];

pub(super) const TREE_STRING: MethodText = &[
    "Preorder writes a node, then its left subtree, then its right subtree. Postorder writes the \
     two subtrees first, and then the node.",
    "In both, an internal node is 0, and a leaf is 1 followed by its symbol. With brackets, an \
     internal node is (left,right).",
    "To rebuild a tree from preorder, start at the root, and always fill the next empty child, \
     left before right.",
    "To rebuild a tree from postorder, keep a stack. Push each leaf, and at each 0 join the top \
     two trees.",
];

pub(super) const CANONICAL: MethodText = &[
    "Sort the symbols by code length. Sort equal lengths alphabetically.",
    "The first code word is all zeros.",
    "For each next code word, add 1 to the previous one as a binary number. If it must be longer, \
     add zeros on the right.",
];

pub(super) const ENTROPY: MethodText = &[
    "Find each probability p: the symbol's weight ÷ the sum of the weights.",
    "The entropy H is the sum of p × log2(1/p) over all the symbols.",
    "Build the Huffman tree. The average code length L is the sum of p × code length.",
    "The efficiency is H ÷ L, as a percentage.",
];

pub(super) const REDUNDANCY: MethodText = &[
    "Build the Huffman tree. The average code length L is the sum of p × code length, where p is \
     the symbol's probability.",
    "The entropy H is the sum of p × log2(1/p).",
    "The redundancy is L − H, in bits per symbol. It is never negative.",
];

pub(super) const BLOCKS: MethodText = &[
    "List every block of symbols. The symbols are independent, so a block's probability is the \
     product of their probabilities.",
    "Build a Huffman code with the blocks as its symbols, and find its average code length in \
     bits per block.",
    "Divide by the number of symbols in a block.",
];

pub(super) const LEAST_VARIANCE: MethodText = &[
    "Merge the two lightest nodes, as usual.",
    "When weights are equal, take a leaf before a merged node, and an older merged node before a \
     newer one.",
    "The average code length is the same as for any Huffman code, but the code lengths are as \
     close together as they can be.",
];

pub(super) const TIE_VARIANCES: MethodText = &[
    "Build the tree once, taking leaves first when weights are equal. Build it again, taking \
     merged nodes first.",
    "Both are Huffman codes, so they have the same average code length.",
    "The variance is the sum of p × (code length − L)², where p is the symbol's probability and L \
     is the average code length. Work it out for each code.",
    "It is often quicker to take the sum of p × length², and subtract L².",
];

pub(super) const VARIANCE: MethodText = &[
    "Build the Huffman tree. When weights are equal, take a leaf before a merged node, and an \
     older merged node before a newer one.",
    "The variance is the sum of p × (code length − L)², where p is the symbol's probability and L \
     is the average code length.",
    "It is often quicker to take the sum of p × length², and subtract L².",
];

pub(super) const N_ARY: MethodText = &[
    "With D digits, every merge joins the D lightest nodes. A ternary code has D = 3.",
    "First add dummy leaves of weight 0. Add just enough so that the number of leaves is 1 more \
     than a multiple of D − 1. Without them, a short code word would be wasted.",
    "Label the edges under each node from 0 to D − 1, and add up frequency × code length.",
];

pub(super) const M_ARY_COUNT: MethodText = &[
    "Each merge joins m nodes into one, so it leaves m − 1 trees fewer.",
    "To end with one tree, (leaves − 1) must be a multiple of (m − 1). Add the fewest dummy \
     leaves that make it so.",
    "Each merge makes one internal node, so there are (n + dummies − 1) ÷ (m − 1) of them, for n \
     real leaves.",
    "These counts do not depend on the weights, so the picture uses made-up ones.",
];

pub(super) const SHANNON_FANO: MethodText = &[
    "Shannon–Fano: sort the symbols, heaviest first. Cut the list where the two parts have the \
     most nearly equal weights. One part gets 0 and the other gets 1.",
    "Cut each part in the same way, until every symbol is alone.",
    "Add up frequency × code length.",
];

pub(super) const FANO_OR_HUFFMAN: MethodText = &[
    "Shannon–Fano: sort the symbols, heaviest first. Cut the list where the two parts have the \
     most nearly equal weights. One part gets 0 and the other gets 1. Repeat in each part.",
    "Huffman: merge the two lightest nodes, until only one node is left.",
    "For each code, add up frequency × code length. Huffman's total is never the larger one.",
];

pub(super) const ADAPTIVE: MethodText = &[
    "The tree starts as one leaf of weight 0, called NYT (not yet transmitted).",
    "If the symbol has a leaf, send the path to that leaf. If it is new, send the path to NYT and \
     then the symbol's fixed code. NYT then splits into a new NYT and the new leaf.",
    "Update the tree, from the symbol's leaf up to the root. Swap each node with the \
     highest-numbered node of equal weight, unless that is its parent. Then add 1 to its weight.",
    "Nodes are numbered from the bottom level up, and from left to right, so the root has the \
     highest number.",
];

pub(super) const LONG_TREE: MethodText = &[
    "Read a code word from the root down to the leaf. Decode by walking from the root to a leaf, \
     again and again.",
    "The coded size is the sum of frequency × code length.",
    "The bits saved are 7 × the number of characters − the coded size.",
];

pub(super) const LONG_MESSAGE: MethodText = &[
    "Build the Huffman tree: merge the two lightest nodes, until only one node is left. Read off \
     the code words.",
    "Encode with your own code words. The coded size is the sum of frequency × code length.",
    "The size in ASCII is 7 × the number of characters. The saving is (size in ASCII − coded \
     size) ÷ size in ASCII.",
];

pub(super) const LONG_BUILD: MethodText = &[
    "Build the Huffman tree: merge the two lightest nodes, until only one node is left. Read off \
     the code words.",
    "In preorder, write 0 for an internal node, and then its left and right subtrees. Write 1 and \
     the symbol for a leaf.",
    "The coded size is the sum of frequency × code length.",
    "A fixed-length code for n symbols needs k bits each, where k is the least number with 2^k ≥ \
     n.",
];

pub(super) const LONG_HEAP: MethodText = &[
    "Build the min-heap bottom-up: sift down each parent, from the last one back to the root.",
    "One merge extracts the minimum twice, and inserts the sum.",
    "Finish the tree. The total is the sum of frequency × code length, and the average is that \
     total ÷ the sum of the frequencies.",
];

pub(super) const LONG_COLUMNS: MethodText = &[
    "List the probabilities in a column, largest first. For each reduction, add the bottom two, \
     and sort the column again.",
    "Give the last two entries a bit each, and work back. Where an entry was a sum, its two parts \
     get its code word followed by 0 and by 1.",
    "The average code length L is the sum of p × code length. The entropy H is the sum of p × \
     log2(1/p). The efficiency is H ÷ L.",
];

pub(super) const LONG_BLOCKS: MethodText = &[
    "The entropy H is the sum of p × log2(1/p) over the single symbols.",
    "A pair's probability is the product of its two symbols' probabilities. Build a Huffman code \
     for the pairs.",
    "Its average code length is in bits per pair. Halve it to get bits per symbol.",
    "The efficiency is H ÷ the bits per symbol.",
];
