//! Questions from an algorithms course: building a heap, and merging sorted files.

use itertools::Itertools;

use super::quantity::Quantity;
use super::structure::{HEAP_LAYOUT, KEYS, mark_heap};
use super::working::{self, solve};
use super::{Diagram, Part, Question, row, slips};
use crate::huffman::heap::{Heap, Sinking};
use crate::huffman::{Alphabet, Weight};
use crate::practice::{Fault, Level, Mistake, Random, parse, problem};

/// The keys of a min-heap, as an array, with a line of working for each change.
pub(super) struct Sifting {
    heap: Heap,
    keys: Vec<usize>,
    pub(super) steps: Vec<String>,
}

impl Sifting {
    /// The keys as they stand, whether or not they are a heap.
    pub(super) fn of(keys: &[usize]) -> Self {
        let mut heap = Heap::new(Sinking::Textbook);
        for id in 0..keys.len() {
            heap.append(id, &mut |_| {});
        }
        Self { heap, keys: keys.to_vec(), steps: Vec::new() }
    }

    pub(super) fn bottom_up(keys: &[usize]) -> Self {
        let mut sifting = Self::of(keys);
        for slot in (0..keys.len() / 2).rev() {
            let before = sifting.array();
            sifting.heap.sink(slot, keys, &mut |_| {});
            let what = if sifting.array() == before { "stays" } else { "sinks" };
            sifting.note(format!("{} {what}", before[slot]));
        }
        sifting
    }

    fn one_by_one(keys: &[usize]) -> Self {
        let mut sifting = Self::of(&[]);
        for &key in keys {
            sifting.insert(key);
        }
        sifting
    }

    pub(super) fn insert(&mut self, key: usize) {
        self.keys.push(key);
        self.heap.push(self.keys.len() - 1, &self.keys, &mut |_| {});
        self.note(format!("Insert {key}"));
    }

    pub(super) fn extract(&mut self) -> Option<usize> {
        let key = self.keys[self.heap.pop(&self.keys, &mut |_| {})?];
        self.note(format!("Extract {key}"));
        Some(key)
    }

    pub(super) fn array(&self) -> Vec<usize> {
        self.heap.slots().iter().map(|&id| self.keys[id]).collect()
    }

    fn note(&mut self, what: String) {
        self.steps.push(format!("{what}: {}", self.array().iter().join(" ")));
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Building {
    BottomUp,
    OneByOne,
}

/// Whether each way of building gives another array, and neither merely sorts the keys.
pub(super) fn method_matters(keys: &[usize]) -> bool {
    let arrays = [Sifting::bottom_up(keys).array(), Sifting::one_by_one(keys).array()];
    arrays[0] != arrays[1] && arrays.iter().all(|array| !array.is_sorted() && array != keys)
}

pub(super) fn building_part(keys: &[usize], building: Building) -> Part {
    let (bottom_up, one_by_one) = (Sifting::bottom_up(keys), Sifting::one_by_one(keys));
    let (right, other, other_way, how) = match building {
        Building::BottomUp => (
            bottom_up,
            one_by_one.array(),
            "inserting the keys one at a time",
            "Start at the last parent and work back to the root. Each sinks past its smaller \
             child, as far as it must.",
        ),
        Building::OneByOne => (
            one_by_one,
            bottom_up.array(),
            "building bottom-up",
            "Each key goes at the end, and rises past every parent that is larger.",
        ),
    };
    let array = right.array();
    let (answer, slips) = (array.iter().join(" "), [other.iter().join(" "), keys.iter().join(" ")]);
    let marker = move |typed: &str| match parse::keys(typed)? {
        given if given == other => {
            Err(Fault::wrong(format!("That is a heap, but it is the one from {other_way}.")))
        }
        given => mark_heap(&array, &given),
    };
    Part::new(KEYS, answer, right.steps, marker).mistaken_for(slips).hinting(HEAP_LAYOUT, how)
}

pub(super) fn build_heap(random: &mut Random, level: Level) -> Question {
    let size = [5, 7, 9][level as usize];
    let keys = random.until(|random| {
        Some(random.shuffled(1..=30)[..size].to_vec()).filter(|keys| method_matters(keys))
    });
    let array = keys.iter().join(" ");
    let building = random.pick(&[Building::BottomUp, Building::BottomUp, Building::OneByOne]);
    let prompt = match building {
        Building::BottomUp => format!(
            "Make the array [{array}] into a binary min-heap bottom-up (build-heap, or heapify). \
             What is the array then, root first?"
        ),
        Building::OneByOne => format!(
            "Insert the keys [{array}] into an empty binary min-heap, one at a time from the \
             left. What is the array then, root first?"
        ),
    };
    Question::new(prompt, building_part(&keys, building)).of_variety(building as usize)
}

pub(super) fn merge_pattern(random: &mut Random, level: Level) -> Question {
    let (files, step, most) = [(4, 5, 8), (5, 5, 12), (7, 1, 40)][level as usize];
    let (source, run, dearer) = random.until(|random| {
        let sizes = (0..files).map(|_| (step * random.roll(1..=most)) as Weight).collect_vec();
        let source = problem::table(Alphabet::lettered(&sizes));
        let run = solve(&source);
        let dearer = slips::dearer_trees(&source, &run.tree);
        let chain_is_dearer = dearer.iter().any(|it| it.fault.mistake() == Some(Mistake::Chained));
        chain_is_dearer.then_some((source, run, dearer))
    });
    let (cost, total, sizes) = (run.tree.cost(), source.alphabet.total(), &source.alphabet.weights);
    let mut steps = working::merges(&source, &run);
    let sums = run.merges().map(|merge| run.tree.weight(merge.parent)).join(" + ");
    steps.push(format!("Each merge moves all of its records: {sums} = {cost}."));

    let as_listed: Weight = (2..=files).map(|merged| sizes[..merged].iter().sum::<Weight>()).sum();
    let mut quantity = Quantity::whole(cost)
        .slip(total as f64, Fault::wrong("That is the last merge alone. Add the earlier ones."))
        .slip(
            (cost - total) as f64,
            Mistake::LeftOutRoot.because("That leaves out the last merge."),
        )
        .slip(
            as_listed as f64,
            Fault::wrong("That merges them as listed. Another order is cheaper."),
        );
    for wrong in dearer {
        quantity = quantity.slip(wrong.tree.cost() as f64, wrong.fault);
    }
    let part = quantity.part(steps).drawing(Diagram::weighted(&source, &run.tree)).hinting(
        "A record moves once for each merge that it is in, as a symbol gains a bit in a Huffman \
         tree.",
        "Always merge the two smallest files, and add up the sizes of all the files that you make.",
    );
    let prompt = "These sorted files are to be merged into one, two at a time. Merging files of m \
                  and n records takes m + n moves. What is the least number of moves in all?";
    let table = vec![row("File", (0..files).map(|id| source.name(id))), row("Records", sizes)];
    Question { table, ..Question::new(prompt, part).about(&source) }
}
