//! Questions about the min-heap that holds the priority queue.

use itertools::Itertools;

use super::{AnswerForm, HeapStep, Illustration, Part, Question};
use crate::huffman::heap::{Heap, HeapEvent, Sinking, parent};
use crate::practice::mark::mark_heap;
use crate::practice::{Fault, Level, Random, parse};

const HEAP_LAYOUT: &str = "Counting from 1, the children of position i are at 2i and 2i + 1. No \
                           child may be smaller than its parent.";

/// A min-heap of keys, with a record of what has been done to it.
pub(super) struct Sifting {
    heap: Heap,
    keys: Vec<usize>,
    /// How many of the keys were in the array at the start.
    given: usize,
    events: Vec<HeapEvent>,
    /// One line for each operation.
    pub(super) working: Vec<String>,
}

impl Sifting {
    /// The keys as they stand, whether or not they are a heap.
    pub(super) fn of(keys: &[usize]) -> Self {
        let mut heap = Heap::new(Sinking::Textbook);
        for id in 0..keys.len() {
            heap.append(id, &mut |_| {});
        }
        Self { heap, keys: keys.into(), given: keys.len(), events: Vec::new(), working: Vec::new() }
    }

    pub(super) fn bottom_up(keys: &[usize]) -> Self {
        let mut sifting = Self::of(keys);
        for slot in (0..keys.len() / 2).rev() {
            let before = sifting.array();
            sifting.heap.sink(slot, keys, &mut |event| sifting.events.push(event));
            let what = if sifting.array() == before { "stays" } else { "sifts down" };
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
        self.heap.push(self.keys.len() - 1, &self.keys, &mut |event| self.events.push(event));
        self.note(format!("Insert {key}"));
    }

    pub(super) fn extract(&mut self) -> Option<usize> {
        let key = self.keys[self.heap.pop(&self.keys, &mut |event| self.events.push(event))?];
        self.note(format!("Extract {key}"));
        Some(key)
    }

    pub(super) fn array(&self) -> Vec<usize> {
        self.heap.slots().iter().map(|&id| self.keys[id]).collect()
    }

    fn note(&mut self, what: String) {
        self.working.push(format!("{what}: {}", self.array().iter().join(" ")));
    }

    /// Each append, removal and swap, and each comparison that ends a sift.
    fn steps(&self) -> Vec<HeapStep> {
        let (mut slots, mut steps) = ((0..self.given).collect_vec(), Vec::new());
        for &event in &self.events {
            event.apply(&mut slots);
            let array = slots.iter().map(|&id| self.keys[id]).collect_vec();
            if let Some((lit, text)) = self.describe(event, &array) {
                steps.push(HeapStep { array, lit, text });
            }
        }
        steps
    }

    /// The slots that an event is about, and a sentence. `array` holds the keys after it.
    fn describe(&self, event: HeapEvent, array: &[usize]) -> Option<(Vec<usize>, String)> {
        let compared = |slot: usize, how: &str, other: usize, result: &str| {
            (vec![slot, other], format!("{} is {how}, {}, so {result}.", array[slot], array[other]))
        };
        Some(match event {
            HeapEvent::Appended(id) => {
                (vec![array.len() - 1], format!("Add {} at the end.", self.keys[id]))
            }
            HeapEvent::RootRemoved(id) => {
                let (least, last) = (self.keys[id], array.first()?);
                (vec![0], format!("Remove {least}, and move the last key, {last}, to the root."))
            }
            HeapEvent::Swapped { from, to } if to < from => {
                compared(to, "smaller than its parent", from, "swap them")
            }
            HeapEvent::Swapped { from, to } => {
                compared(to, "larger than its smaller child", from, "swap them")
            }
            HeapEvent::ComparedWithParent { child, rises: false } => {
                compared(child, "larger than its parent", parent(child), "it stays")
            }
            HeapEvent::ComparedWithChild { child, sinks: false } => {
                compared(parent(child), "less than its smaller child", child, "it stays")
            }
            _ => return None,
        })
    }

    pub(super) fn illustration(&self) -> Illustration {
        let array = self.keys[..self.given].to_vec();
        let start = HeapStep { array, lit: Vec::new(), text: "Start with this array.".into() };
        let start = (self.given > 0).then_some(start);
        Illustration::Heap(start.into_iter().chain(self.steps()).collect())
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
            "Start at the last parent and work back to the root. Sift each key down: swap it with \
             its smaller child while that child is smaller.",
        ),
        Building::OneByOne => (
            one_by_one,
            bottom_up.array(),
            "building bottom-up",
            "Add each key at the end, and sift it up: swap it with its parent while it is smaller.",
        ),
    };
    let array = right.array();
    let (answer, wrong) = (array.iter().join(" "), [other.iter().join(" "), keys.iter().join(" ")]);
    let marker = move |typed: &str| match parse::keys(typed)? {
        given if given == other => {
            Err(Fault::wrong(format!("That is a heap, but it comes from {other_way}.")))
        }
        given => mark_heap(&array, &given),
    };
    let illustration = right.illustration();
    Part::new(AnswerForm::Heap, answer, right.working, marker)
        .illustrated(illustration)
        .mistaken_for(wrong)
        .hinting(HEAP_LAYOUT, how)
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
            "Turn the array [{array}] into a binary min-heap bottom-up (build-heap, or heapify). \
             Give the resulting array, root first."
        ),
        Building::OneByOne => format!(
            "Insert the keys [{array}] into an empty binary min-heap, one at a time from the \
             left. Give the resulting array, root first."
        ),
    };
    Question::new(prompt, building_part(&keys, building)).of_variety(building as usize)
}

pub(super) fn heap(random: &mut Random, level: Level) -> Question {
    let size = [5, 7, 10][level as usize];
    let inserts = random.flip();
    // The keys are distinct, so every way of sifting gives the same array.
    let sifting = random.until(|random| {
        let keys = random.shuffled(1..=40usize);
        let mut sifting = Sifting::of(&Sifting::one_by_one(&keys[..size]).array());
        if inserts {
            sifting.insert(keys[size]);
        } else {
            sifting.extract();
        }
        let swaps = sifting.events.iter().any(|event| matches!(event, HeapEvent::Swapped { .. }));
        swaps.then_some(sifting)
    });
    let (change, how) = if inserts {
        (
            format!("{} is inserted", sifting.keys[size]),
            "Add the key at the end, and swap it with its parent while it is smaller.",
        )
    } else {
        (
            "the minimum is extracted".into(),
            "Move the last key to the root. Swap it with its smaller child while that is smaller.",
        )
    };
    let shown = |keys: &[usize]| keys.iter().join(" ");
    let prompt = format!(
        "A binary min-heap is stored, root first, as the array [{}]. What is the array after \
         {change}?",
        shown(&sifting.keys[..size])
    );
    let (right, steps) = (sifting.array(), sifting.steps());
    let working = steps.iter().map(|step| format!("{} [{}]", step.text, shown(&step.array)));
    let (answer, sorted) = (shown(&right), right.iter().sorted().join(" "));
    let marker = move |typed: &str| mark_heap(&right, &parse::keys(typed)?);
    let part = Part::new(AnswerForm::Heap, answer, working.collect(), marker)
        .illustrated(sifting.illustration())
        .mistaken_for([shown(&steps[0].array), sorted])
        .hinting(HEAP_LAYOUT, how);
    Question::new(prompt, part).of_variety(inserts.into())
}
