//! Running time: a bound is argued for each kind of priority queue, and real runs illustrate it.

use std::sync::LazyLock;

use itertools::Itertools;

use super::comparisons::{HeapRun, TwoQueues, by_scanning, by_two_queues};
use super::{Exercise, Lesson, LessonPage, PageState, fixed, number_columns, right, wrong};
use crate::huffman::Weight;
use crate::practice::Random;
use crate::support::text::words::{count, grouped, rounded};
use crate::views::scene::{Cell, Row, Scene, Span, Table, Tape, Text};
use crate::views::walkthrough::Idea;

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Speed,
    title: "Running time",
    about: "why it is O(n log n) with a min-heap",
    pages: &[
        LessonPage {
            tab: "List",
            title: "With an unsorted list, the time is quadratic",
            text: &[
                "Each merge takes the two lightest nodes from a priority queue, and puts one",
                "node back. So n distinct symbols need n − 1 merges.",
                "If the queue is an unsorted list of k nodes, that takes (k − 1) + (k − 2)",
                "comparisons. The sum for k = n down to 2 is (n − 1)², so the time is O(n²).",
            ],
            question: "If n is doubled, what happens to the number of comparisons?",
            choices: &[
                wrong(
                    "it doubles",
                    "There are twice as many merges, and each takes twice as long.",
                ),
                right("about 4 times as many", "Twice as many merges each take twice as long."),
            ],
            then: "Press ↓ to double n, and compare the formula with a real run.",
            exhibit: || fixed(COUNTS.len(), with_a_list),
        },
        LessonPage {
            tab: "Min-heap",
            title: "One operation on a min-heap: O(log n)",
            text: &[
                "A min-heap is a binary tree in which no node is lighter than its parent.",
                "It is filled level by level, so with n nodes its height is at most log2 n.",
                "Insert adds a node at the bottom and sifts it up: 1 comparison per level.",
                "Extract-min takes the root, puts the last node there and sifts it down:",
                "2 comparisons per level. So each operation takes O(log n) time.",
            ],
            question: "For n = 1,024, what limit does this give for one extract-min?",
            choices: &[
                wrong("10 comparisons", "log2 n is 10, but each level takes 2 comparisons."),
                right("20 comparisons", "log2 n is 10, and each level takes 2 comparisons."),
                wrong("1,023 comparisons", "It follows only one path down from the root."),
            ],
            then: "Press ↓ to compare the limits with a real run.",
            exhibit: || fixed(COUNTS.len(), one_heap_operation),
        },
        LessonPage {
            tab: "Total",
            title: "The whole algorithm with a min-heap: O(n log n)",
            text: &[
                "First the n leaves are inserted. Then each of the n − 1 merges does two",
                "extract-mins and one insert. That makes fewer than 2n of each operation.",
                "The heap never has more than n nodes, so the comparisons are at most",
                "    2n × log2 n + 2n × 2 log2 n = 6n log2 n.",
                "The other work for each merge is constant, so the time is O(n log n).",
            ],
            question: "For n = 1,024 the list made 1,046,529 comparisons. What is the limit now?",
            choices: &[
                wrong("6,144", "That is 6n. Multiply it by log2 n, which is 10."),
                right("61,440", "That is 6 × 1,024 × 10."),
                wrong("523,264", "That is half as many, but the heap saves much more."),
            ],
            then: "Press ↓ to compare the limit with a real run.",
            exhibit: || fixed(COUNTS.len(), with_a_heap),
        },
        LessonPage {
            tab: "Sorted",
            title: "With sorted weights and two queues: O(n)",
            text: &[
                "Keep the sorted leaves in one queue, and add each merged node to the back of",
                "a second queue. Each merge joins nodes at least as heavy as those of the",
                "merge before, so the second queue stays sorted too. The lightest node is",
                "always at one of the two fronts, so the time is O(n).",
            ],
            question: "At most how many comparisons does one merge take?",
            choices: &[
                wrong("1", "One comparison finds one node, but a merge needs two nodes."),
                right("2", "One comparison of the fronts finds each of the two nodes."),
                wrong("log2 n", "Only the two fronts are compared, however long the queues are."),
            ],
            then: "Press ↓ to merge.",
            exhibit: || fixed(SORTED.len() - 1, two_queues),
        },
        LessonPage {
            tab: "Compare",
            title: "The three methods side by side",
            text: &[
                "The list takes O(n²) time, the min-heap O(n log n), and two queues O(n).",
                "But two queues work only if the weights are already sorted.",
                "Here n is the number of distinct symbols. Counting the frequencies comes",
                "first, and takes time in proportion to the length of the text.",
            ],
            question: "If merge sort must sort the weights first, how long do two queues take?",
            choices: &[
                wrong("O(n)", "The sorting takes longer than the merges do."),
                right(
                    "O(n log n)",
                    "The sorting takes that long, so the min-heap is just as good.",
                ),
                wrong("O(log n)", "Every weight must be read at least once."),
            ],
            then: "Press ↓ to compare the methods at each size.",
            exhibit: || fixed(COUNTS.len(), all_three),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "Finding the lightest of k nodes in an unsorted list takes k − 1 comparisons.",
            "A merge finds the lightest, removes it, and then finds the lightest of the rest.",
            "How many comparisons do all the merges take for 5 symbols?",
        ],
        answer: 16.0,
        working: "The merges start with 5, 4, 3 and 2 nodes: (4 + 3) + (3 + 2) + (2 + 1) + (1 + \
                  0) = 16.",
        mistakes: &[
            (7.0, "That is only the first merge. Its new node goes back, and three more follow."),
            (10.0, "That is one search for each merge, but a merge needs two nodes."),
            (20.0, "The second search of a merge has one node fewer to look at."),
            (25.0, "That is n × n, which is a little too many. Count the merges one by one."),
        ],
    },
};

/// The comparisons that were counted in runs on the same `n` random weights.
struct Counts {
    n: usize,
    list: usize,
    heap: usize,
    two_queues: usize,
    slowest_insert: usize,
    slowest_extraction: usize,
}

impl Counts {
    fn of(n: usize) -> Self {
        let mut random = Random::new(n as u64, "how fast");
        let weights = (0..n).map(|_| random.roll(1..=1000) as Weight).collect_vec();
        let heap = HeapRun::of(&weights);
        Self {
            n,
            list: by_scanning(&weights).comparisons,
            heap: heap.effort().comparisons,
            two_queues: by_two_queues(&weights.into_iter().sorted().collect_vec()).comparisons,
            slowest_insert: heap.inserts.into_iter().max().unwrap_or(0),
            slowest_extraction: heap.extractions.into_iter().max().unwrap_or(0),
        }
    }

    fn log_n(&self) -> usize {
        self.n.ilog2() as usize
    }

    fn heap_limit(&self) -> usize {
        6 * self.n * self.log_n()
    }
}

static COUNTS: LazyLock<[Counts; 8]> =
    LazyLock::new(|| [8, 16, 32, 64, 128, 256, 512, 1024].map(Counts::of));

/// A table with a row for each size. `figures` gives those that follow n.
fn counted<const N: usize>(
    state: PageState,
    headings: [&str; N],
    figures: fn(&Counts) -> [usize; N],
) -> Table<'static> {
    let row = |counts: &Counts| {
        Row::of([counts.n].into_iter().chain(figures(counts)).map(|figure| grouped(figure).into()))
    };
    let columns = number_columns(&[&["n"], &headings[..]].concat());
    state.table_in_part(1, "Comparisons, for random weights", columns, COUNTS.iter().map(row))
}

fn with_a_list(state: PageState) -> Scene<'static> {
    let counts = &COUNTS[state.shown()];
    let narration = format!(
        "With n = {}, the run made {}.\nThat is exactly (n − 1)², whatever the weights are.",
        grouped(counts.n),
        count(counts.list, "comparison")
    );
    let headings = ["(n − 1) × (n − 1)", "counted"];
    Scene::new(counted(state, headings, |row| [(row.n - 1).pow(2), row.list]), narration)
}

fn one_heap_operation(state: PageState) -> Scene<'static> {
    let counts = &COUNTS[state.shown()];
    let narration = format!(
        "With n = {}, the slowest extract-min made {}. The limit is {}.\nDoubling n adds only one \
         level to the heap.",
        grouped(counts.n),
        count(counts.slowest_extraction, "comparison"),
        2 * counts.log_n()
    );
    let headings = ["log2 n", "slowest insert", "2 log2 n", "slowest extract-min"];
    let figures =
        |row: &Counts| [row.log_n(), row.slowest_insert, 2 * row.log_n(), row.slowest_extraction];
    Scene::new(counted(state, headings, figures), narration)
}

fn with_a_heap(state: PageState) -> Scene<'static> {
    let counts = &COUNTS[state.shown()];
    let narration = format!(
        "With n = {}, the run made {}. The limit is {}.\nA run is only an example. The argument \
         above holds for all weights.",
        grouped(counts.n),
        count(counts.heap, "comparison"),
        grouped(counts.heap_limit())
    );
    let headings = ["limit: 6n log2 n", "counted"];
    Scene::new(counted(state, headings, |row| [row.heap_limit(), row.heap]), narration)
}

fn all_three(state: PageState) -> Scene<'static> {
    let counts = &COUNTS[state.shown()];
    let narration = format!(
        "With n = {}, the list made {} times as many comparisons as the min-heap.\nAll three \
         methods build an optimal tree.",
        grouped(counts.n),
        rounded(counts.list as f64 / counts.heap as f64, 1)
    );
    let headings = ["list", "min-heap", "two queues"];
    Scene::new(counted(state, headings, |row| [row.list, row.heap, row.two_queues]), narration)
}

const SORTED: [Weight; 7] = [2, 3, 4, 4, 7, 9, 15];

fn two_queues(state: PageState) -> Scene<'static> {
    let mut queues = TwoQueues::new(&SORTED);
    let merges = state.steps_taken();
    let sums = (0..merges)
        .filter_map(|_| queues.merge())
        .map(|[a, b]| format!("{a} + {b} = {}", a + b))
        .collect_vec();

    let mut leaves = vec![Span::faint("leaves   ")];
    leaves.extend(queues.leaves.iter().map(|weight| Span::plain(format!("{weight}  "))));
    let mut merged = vec![Span::faint("merged   ")];
    for (place, weight) in queues.merged.iter().enumerate() {
        merged.extend([Span::plain(weight).lit(place + 1 == queues.merged.len()), "  ".into()]);
    }
    let done = sums.iter().map(|sum| Cell::of(Span::plain(format!("{sum}  ")))).collect();
    let extent = "19 + 25 = 44 ".len() * SORTED.len();
    let done = Tape { two_rows: false, extent, ..Tape::of_pairs("Merges", done) };
    let narration = format!(
        "Take the lighter of the two front nodes, twice: {}.\nThe sum joins the back of the \
         second queue. So far: {} in {}.",
        sums.last().map_or("", String::as_str),
        count(queues.effort.comparisons, "comparison"),
        count(merges, "merge")
    );
    let title = "Two queues, each with its front on the left";
    Scene::new(Text::new(title, [leaves, vec![], merged]), narration).bottom(done)
}
