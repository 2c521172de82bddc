//! How fast: the comparisons that three kinds of queue really make, as the alphabet grows.

use itertools::Itertools;

use super::comparisons::{TwoQueues, by_heap, by_scanning, by_two_queues};
use super::{Exercise, Exhibit, Lesson, LessonPage, PageState, right, wrong};
use crate::huffman::Weight;
use crate::practice::Random;
use crate::support::text::words::{count, grouped, rounded};
use crate::views::scene::{Cell, Column, Row, Scene, Span, Table, Tape, Text, Tone};
use crate::views::walkthrough::Idea;

pub(super) static LESSON: Lesson = Lesson {
    idea: Idea::Speed,
    title: "How fast",
    about: "a list, a heap, and two queues",
    pages: &[
        LessonPage {
            tab: "A list",
            title: "Look through the whole list each time",
            text: [
                "n symbols take n − 1 merges, and each merge needs the two lightest nodes.",
                "The plain way to find one is to compare it with every other.",
            ],
            question: "With twice as many symbols, how many comparisons are there?",
            choices: &[
                wrong(
                    "twice as many",
                    "There are twice as many merges, and each list is twice as long.",
                ),
                right(
                    "about 4 times as many",
                    "Twice as many merges each scan a list twice as long.",
                ),
            ],
            then: "Press ↓ to double n. Each count comes from a real run.",
            exhibit: || Ok(Box::new(Doubling::new(QueueKind::List))),
        },
        LessonPage {
            tab: "A heap",
            title: "Keep the nodes in a binary heap",
            text: [
                "The lightest node is at the root, and n nodes make about log2 n levels.",
                "Taking a node out walks down one path, with up to 2 comparisons a level.",
            ],
            question: "For 1,024 symbols the list took 1,046,529 comparisons. And the heap?",
            choices: &[
                wrong(
                    "about 2,000",
                    "It takes out that many nodes, and each walks down up to 10 levels.",
                ),
                right(
                    "about 35,000",
                    "About 2,000 nodes are taken out, each with up to 10 levels of 2 comparisons.",
                ),
                wrong("about 500,000", "Each node that is taken out walks down 10 levels at most."),
            ],
            then: "Press ↓ to double n.",
            exhibit: || Ok(Box::new(Doubling::new(QueueKind::Heap))),
        },
        LessonPage {
            tab: "Two queues",
            title: "When the weights come sorted",
            text: [
                "Keep the leaves in one queue, lightest first.",
                "Put each merged node at the back of a second queue.",
            ],
            question: "Does the second queue ever need sorting?",
            choices: &[
                wrong(
                    "yes",
                    "Each merge joins nodes no lighter than the last did, so its sum is no less.",
                ),
                right(
                    "no",
                    "Each merge joins nodes no lighter than the last did, so its sum is no less.",
                ),
            ],
            then: "So the lightest node is at one of the two fronts. Press ↓ to merge.",
            exhibit: || Ok(Box::new(Queues)),
        },
        LessonPage {
            tab: "All three",
            title: "Side by side",
            text: [
                "Two queues need at most 2 comparisons a merge, so their work grows as n.",
                "But they must be given the weights in order.",
            ],
            question: "If the weights must first be sorted by comparing, how does the work grow?",
            choices: &[
                wrong("as n", "Sorting by comparing takes longer than the merges do."),
                right(
                    "as n log n",
                    "Sorting by comparing takes that long, so it is no better than the heap.",
                ),
                wrong("as n squared", "A good sort is faster than that."),
            ],
            then: "Press ↓ to compare them at each size.",
            exhibit: || Ok(Box::new(SideBySide::new())),
        },
    ],
    exercise: Exercise {
        prompt: &[
            "Finding the lightest of k nodes in a list takes k − 1 comparisons.",
            "A merge finds the lightest, takes it out, and then finds the lightest of the rest.",
            "How many comparisons do all the merges take for 5 symbols?",
        ],
        answer: 16.0,
        working: "The merges start from 5, 4, 3 and 2 nodes: (4 + 3) + (3 + 2) + (2 + 1) + (1 + \
                  0) = 16.",
        mistakes: &[
            (7.0, "That is the first merge alone. Its new node goes back, and three more follow."),
            (10.0, "That is one search for each merge, but a merge needs two nodes."),
            (20.0, "The second search of a merge has one node fewer to look at."),
            (25.0, "It grows as n squared, but it is not exactly that. Count merge by merge."),
        ],
    },
};

const SIZES: [usize; 8] = [8, 16, 32, 64, 128, 256, 512, 1024];

#[derive(Clone, Copy)]
pub(super) enum QueueKind {
    List,
    Heap,
    Two,
}

impl QueueKind {
    /// On `n` random weights, which are the same for each kind of queue.
    pub(super) fn comparisons(self, n: usize) -> usize {
        let mut random = Random::new(n as u64, "how fast");
        let weights = (0..n).map(|_| random.roll(1..=1000) as Weight).collect_vec();
        let effort = match self {
            Self::List => by_scanning(&weights),
            Self::Heap => by_heap(&weights),
            Self::Two => by_two_queues(&weights.into_iter().sorted().collect_vec()),
        };
        effort.comparisons
    }

    fn at_each_size(self) -> [usize; SIZES.len()] {
        SIZES.map(|n| self.comparisons(n))
    }
}

struct Doubling {
    queue: QueueKind,
    counts: [usize; SIZES.len()],
}

impl Doubling {
    fn new(queue: QueueKind) -> Self {
        Self { queue, counts: queue.at_each_size() }
    }

    /// The name and value of what the count grows in step with.
    fn yardstick(&self, n: usize) -> (&'static str, usize) {
        match self.queue {
            QueueKind::List => ("n × n", n * n),
            QueueKind::Heap => ("n log2 n", n * n.ilog2() as usize),
            QueueKind::Two => ("n", n),
        }
    }

    fn growth(&self, index: usize) -> String {
        rounded(self.counts[index] as f64 / self.counts[index - 1] as f64, 1)
    }

    fn share(&self, index: usize) -> String {
        rounded(self.counts[index] as f64 / self.yardstick(SIZES[index]).1 as f64, 2)
    }
}

impl Exhibit for Doubling {
    fn positions(&self) -> usize {
        SIZES.len() - 1
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let last = state.position().map_or(0, |position| position + 1);
        let row = |index: usize| {
            let growth =
                if index == 0 { String::new() } else { format!("× {}", self.growth(index)) };
            let cells =
                [grouped(SIZES[index]), grouped(self.counts[index]), growth, self.share(index)];
            Row::of(cells.map(Span::from))
                .bar(self.counts[index] as f64 / self.counts[last] as f64, Tone::Symbol(0))
                .marked(index == last && last > 0)
        };
        let (yardstick, _) = self.yardstick(1);
        let columns = vec![
            Column::number("n", 5),
            Column::number("comparisons", 0),
            Column::number("growth", 0),
            Column::number(
                &if state == PageState::Asking {
                    String::new()
                } else {
                    format!("÷ ({yardstick})")
                },
                12,
            ),
        ];
        let mut rows = (0..=last).map(row).collect_vec();
        if state == PageState::Asking {
            rows[0].cells.truncate(2);
        }
        let table =
            Table::of_rows("Counted in a real run", columns, rows).with_places_for(SIZES.len());
        let index = last.max(1);
        let trend = match index + 1 == SIZES.len() {
            true => format!("The column stays under a constant, so the work grows as {yardstick}."),
            false => "Watch whether that column settles as n grows.".into(),
        };
        let narration = format!(
            "{} symbols take {}: {} times as many as {} do.\nDivided by {yardstick}, that is {}. \
             {trend}",
            grouped(SIZES[index]),
            count(self.counts[index], "comparison"),
            self.growth(index),
            SIZES[index - 1],
            self.share(index)
        );
        Scene::new(table, narration)
    }
}

const SORTED: [Weight; 7] = [2, 3, 4, 4, 7, 9, 15];

struct Queues;

impl Exhibit for Queues {
    fn positions(&self) -> usize {
        SORTED.len() - 1
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let mut queues = TwoQueues::new(&SORTED);
        let merges = state.position().map_or(0, |position| position + 1);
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
        let done =
            Tape { two_rows: false, extent: 13 * SORTED.len(), ..Tape::of_pairs("Merges", done) };
        let narration = format!(
            "Take the lighter front, twice: {}. The sum goes to the back.\nOnly the two fronts \
             are ever compared: {} in {}.",
            sums.last().map_or("", String::as_str),
            count(queues.effort.comparisons, "comparison"),
            count(merges, "merge")
        );
        Scene::new(Text::new("Two queues, front at the left", [leaves, vec![], merged]), narration)
            .bottom(done)
    }
}

/// The list, the heap and two queues, at each size.
struct SideBySide([[usize; SIZES.len()]; 3]);

impl SideBySide {
    fn new() -> Self {
        Self([QueueKind::List, QueueKind::Heap, QueueKind::Two].map(QueueKind::at_each_size))
    }
}

impl Exhibit for SideBySide {
    fn positions(&self) -> usize {
        SIZES.len()
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        let counts = |index: usize| self.0.map(|counts| counts[index]);
        let row = |index: usize| {
            let cells = [SIZES[index]].into_iter().chain(counts(index));
            Row::of(cells.map(|number| grouped(number).into())).marked(state.is_at(index))
        };
        let columns =
            ["n", "list", "heap", "two queues, sorted"].map(|heading| Column::number(heading, 0));
        let table =
            Table::of_rows("Comparisons", columns.into(), (0..SIZES.len()).map(row).collect());
        let index = state.position().unwrap_or(0);
        let [list, heap, two] = counts(index).map(|comparisons| comparisons as f64);
        let narration = format!(
            "For {} symbols the list makes {:.1} times the comparisons of the heap, and the heap \
             {:.1} times those of two queues.\nAll three find a tree of the same cost.",
            grouped(SIZES[index]),
            list / heap,
            heap / two
        );
        Scene::new(table, narration)
    }
}
