//! Questions about the min-heap that holds the priority queue.

use itertools::Itertools;

use super::{AnswerForm, Part, Question};
use crate::huffman::heap::{Heap, HeapEvent, Sinking};
use crate::practice::mark::mark_heap;
use crate::practice::{Fault, Level, Random, parse};

const HEAP_LAYOUT: &str =
    "Counting from 1, the children of place i are at 2i and 2i + 1, and neither may be smaller.";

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
    let (answer, wrong) = (array.iter().join(" "), [other.iter().join(" "), keys.iter().join(" ")]);
    let marker = move |typed: &str| match parse::keys(typed)? {
        given if given == other => {
            Err(Fault::wrong(format!("That is a heap, but it is the one from {other_way}.")))
        }
        given => mark_heap(&array, &given),
    };
    Part::new(AnswerForm::Heap, answer, right.steps, marker)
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

pub(super) fn heap(random: &mut Random, level: Level) -> Question {
    let size = [5, 7, 10][level as usize];
    let inserts = random.flip();
    // The keys are distinct, so every way of sifting gives the same array.
    let (keys, before, events) = random.until(|random| {
        let keys = random.shuffled(1..=40usize)[..=size].to_vec();
        let mut heap = Heap::new(Sinking::Textbook);
        for id in 0..size {
            heap.push(id, &keys, &mut |_| {});
        }
        let (before, mut events) = (heap.slots().to_vec(), Vec::new());
        match inserts {
            true => heap.push(size, &keys, &mut |event| events.push(event)),
            false => drop(heap.pop(&keys, &mut |event| events.push(event))),
        }
        events
            .iter()
            .any(|event| matches!(event, HeapEvent::Swapped { .. }))
            .then_some((keys, before, events))
    });

    let array = |slots: &[usize]| slots.iter().map(|&id| keys[id]).join(" ");
    let (mut slots, mut steps) = (before.clone(), Vec::new());
    let mut unsifted = before.clone();
    events[0].apply(&mut unsifted);
    for event in events {
        event.apply(&mut slots);
        let what = match event {
            HeapEvent::Appended(id) => format!("Add {} at the end", keys[id]),
            HeapEvent::RootRemoved(id) => {
                format!("Remove {}, and move the last key to the root", keys[id])
            }
            HeapEvent::Swapped { from, to } => format!(
                "Swap {} with its {}, {}",
                keys[slots[to]],
                if inserts { "parent" } else { "smaller child" },
                keys[slots[from]]
            ),
            _ => continue,
        };
        steps.push(format!("{what}: {}", array(&slots)));
    }
    let change = if inserts {
        format!("{} is inserted", keys[size])
    } else {
        "the minimum is extracted".into()
    };
    let prompt = format!(
        "A binary min-heap is stored, root first, as the array [{}]. What is the array after \
         {change}?",
        array(&before)
    );
    let right = slots.iter().map(|&id| keys[id]).collect_vec();
    let sorted = right.iter().sorted().join(" ");
    let marker = move |typed: &str| mark_heap(&right, &parse::keys(typed)?);
    let how = if inserts {
        "Add the key at the end, and swap it with its parent for as long as it is smaller."
    } else {
        "Move the last key to the root, and swap it with its smaller child while that is smaller."
    };
    let part = Part::new(AnswerForm::Heap, array(&slots), steps, marker)
        .mistaken_for([array(&unsifted), sorted])
        .hinting(HEAP_LAYOUT, how);
    Question::new(prompt, part).of_variety(inserts.into())
}
