//! The proof that Huffman's algorithm is optimal: one step on each page, and then all of it.

pub(super) mod exhibits;

use self::exhibits::{Exchange, NOT_FULL, WEIGHTS, code_as_tree, tree_of};
use super::{Exercise, Lesson, LessonPage, PageState, fixed, fixed_with, right, wrong};
use crate::support::text::pad;
use crate::views::scene::{Scene, Span, Text};
use crate::views::walkthrough::Idea;

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Greedy,
    title: "Optimality",
    about: "the proof that the greedy choice is best",
    pages: &[
        LessonPage {
            tab: "Greedy",
            title: "A greedy algorithm needs a proof",
            text: &[
                "The weighted path length of a tree is W = Σ weight × depth, over its leaves.",
                "A tree is optimal if no tree with the same leaf weights has a smaller W.",
                "A greedy algorithm takes the step that looks best now, and never undoes it.",
                "Huffman's algorithm is greedy: it always merges the two lightest nodes. So",
                "is Shannon–Fano: it always splits the sorted symbols as evenly as it can.",
            ],
            question: "Does a greedy algorithm always give an optimal result?",
            choices: &[
                wrong("yes", "Here Shannon–Fano gives W = 97, but a tree with W = 95 exists."),
                right("no", "Here Shannon–Fano gives W = 97, but a tree with W = 95 exists."),
            ],
            then: "So we must prove that Huffman's is optimal. Press ↓ to compare the trees.",
            exhibit: exhibits::two_greedy_rules,
        },
        LessonPage {
            tab: "Tree",
            title: "Step 1: every prefix code is a tree",
            text: &[
                "Read each code word as a path from the root: 0 goes left, and 1 goes right.",
                "No code word is a prefix of another, so each path ends at its own leaf.",
                "The depth of that leaf (its distance from the root) is the code length.",
                "With frequencies as the weights, W is the number of bits in the message.",
                "So an optimal tree gives a prefix code that no other can beat.",
            ],
            question: "Could we add a symbol with the code word 10, and keep a prefix code?",
            choices: &[
                wrong("yes", "10 leads to an internal node, so it is a prefix of 100 and 101."),
                right("no", "10 leads to an internal node, so it is a prefix of 100 and 101."),
            ],
            then: "Press ↓ to follow each code word.",
            exhibit: || fixed_with(WEIGHTS.len(), tree_of(&NOT_FULL[0][0])?, code_as_tree),
        },
        LessonPage {
            tab: "Full",
            title: "Step 2: an optimal tree is full",
            text: &[
                "A tree is full if every internal node has two children. If a node has only",
                "one child, put the child in its place. Every leaf below it rises one level.",
                "The weights are positive, so W falls, and the tree was not optimal.",
                "So an optimal tree is full. Two children of one node are called siblings.",
                "In a full tree, a deepest leaf has a sibling, and that is a leaf too.",
            ],
            question: "E (6) has no sibling. If E replaces its parent, how much does W fall?",
            choices: &[
                wrong("by 1", "E rises 1 level, but each level counts 6 times: its weight."),
                right("by 6", "E rises 1 level, and its weight is 6."),
                wrong("by 18", "That is all that E adds to W. It rises only 1 level."),
            ],
            then: "Press ↓ to see this tree and another one, before and after.",
            exhibit: exhibits::only_child,
        },
        LessonPage {
            tab: "Swap",
            title: "Step 3: the exchange argument",
            text: &[
                "In a full tree, swap the lightest leaf x with a deepest leaf z. Then z rises",
                "as many levels as x sinks, and z is at least as heavy. So W falls by",
                "    (weight of z − weight of x) × (depth of z − depth of x) ≥ 0.",
                "In the same way, swap the second lightest leaf with the new sibling of x.",
                "Neither swap raises W, so an optimal tree stays optimal. Therefore some",
                "optimal tree has the two lightest leaves as siblings.",
            ],
            question: "Swap D (5) at depth 2 with A (17) at depth 3. How much does W fall?",
            choices: &[
                wrong("by 0", "The depths are swapped, but the weights are different."),
                wrong("by 17", "A rises and saves 17, but D sinks and adds 5."),
                right("by 12", "(17 − 5) × (3 − 2) = 12."),
            ],
            then: "To swap two leaves, choose each with ↑ ↓ and press Space.",
            exhibit: || Ok(Box::new(Exchange::new()?)),
        },
        LessonPage {
            tab: "Merge",
            title: "Step 4: the first merge gives a smaller problem",
            text: &[
                "By step 3, we need only trees T in which the two lightest are siblings.",
                "Replace those two by one leaf with their total weight s, to get a tree T'.",
                "That weight is now one level higher, so  W(T) = W(T') + s  for every such T.",
                "Every tree for the smaller problem is the T' of some T. So T is optimal if",
                "and only if T' is optimal. This property is called optimal substructure.",
            ],
            question: "D (5) and E (6) become the leaf DE (11). W(T) is 97. What is W(T')?",
            choices: &[
                right("86", "The weight 11 is one level higher, so W(T') = 97 − 11."),
                wrong("75", "The weight 11 is only one level higher, so subtract it once."),
                wrong("97", "D and E were at depth 3, but DE is at depth 2."),
            ],
            then: "Press ↓ to try some other trees.",
            exhibit: exhibits::substructure,
        },
        LessonPage {
            tab: "Induction",
            title: "Step 5: induction on the number of symbols",
            text: &[
                "Base case: with 2 symbols, each code word has 1 bit, which is optimal.",
                "Hypothesis: the algorithm builds an optimal tree for any n − 1 weights.",
                "Given n weights, it merges the two lightest. Then it builds a tree T' for",
                "the n − 1 weights that remain. By the hypothesis, T' is optimal.",
                "By step 4, the whole tree T is optimal too. This completes the proof.",
            ],
            question: "In the problem with 4 symbols, which two does the algorithm merge?",
            choices: &[
                wrong("DE and B", "DE has weight 11, so it is not one of the two lightest."),
                right("B and C", "They are the two lightest of the smaller problem."),
                wrong("A and DE", "They are the two heaviest."),
            ],
            then: "Press ↓ to go down to the base case.",
            exhibit: || fixed(WEIGHTS.len() - 1, exhibits::induction),
        },
        LessonPage {
            tab: "Proof",
            title: "",
            text: &[],
            question: "",
            choices: &[],
            then: "",
            exhibit: || fixed(0, whole_proof),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "Five symbols have the weights 2, 3, 4, 9 and 10. Merge the two lightest.",
            "An optimal tree for the four weights that remain has W = 55.",
            "What is the weighted path length W of an optimal tree for all five?",
        ],
        answer: 60.0,
        working: "W(T) = W(T') + s, where s is the weight of the merged leaf: 55 + 2 + 3 = 60.",
        mistakes: &[
            (55.0, "That is the smaller problem. The two lightest are one level deeper."),
            (50.0, "The two lightest are deeper than their merged leaf, so W is larger."),
            (65.0, "The two lightest are only one level deeper, so add their weights once."),
        ],
    },
};

/// Each step with its name. The lines are broken by hand, so that no formula is split.
const PROOF: [(&str, &[&str]); 7] = [
    (
        "Claim",
        &[
            "For n ≥ 2 positive weights, Huffman's tree G has the least",
            "weighted path length W. Every prefix code is a tree.",
        ],
    ),
    ("Base case", &["If n = 2, each code word has 1 bit, which is optimal."]),
    (
        "Full tree",
        &[
            "Let n > 2, and take an optimal tree. It is full, because",
            "removing a node with one child would lower W. So a deepest",
            "leaf z has a leaf as its sibling.",
        ],
    ),
    (
        "Exchange",
        &[
            "Let x and y be the two lightest leaves, which Huffman's",
            "algorithm merges first. With w for weight and d for depth,",
            "swapping the lighter one, x, with z lowers W by",
            "(w(z) − w(x)) × (d(z) − d(x)) ≥ 0. Likewise, swap y with the",
            "sibling of x. So x and y are siblings in an optimal tree T.",
        ],
    ),
    (
        "Substructure",
        &[
            "They are siblings in G too. In both trees, replace them by",
            "one leaf of weight s = w(x) + w(y), to get G' and T'. Then",
            "W(G) = W(G') + s  and  W(T) = W(T') + s.",
        ],
    ),
    (
        "Induction",
        &[
            "G' is Huffman's tree for these n − 1 weights. By the",
            "induction hypothesis it is optimal, so W(G') ≤ W(T').",
        ],
    ),
    ("Conclusion", &["W(G) = W(G') + s ≤ W(T') + s = W(T).", "T is optimal, so G is optimal too."]),
];

fn whole_proof(_: PageState) -> Scene<'static> {
    let step = |(name, lines): (&str, &[&str])| {
        vec![Span::accent(pad(name, 14)), Span::plain(lines.join("\n"))]
    };
    let title = "The whole proof, by induction on n, as you could write it in an exam";
    Scene::new(Text::new(title, PROOF.map(step)), "")
}
