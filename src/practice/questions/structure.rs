//! Questions about how the algorithm works: counting nodes, the heap, and finding a slip.

use itertools::Itertools;

use super::quantity::Quantity;
use super::{Part, Question};
use crate::huffman::Weight;
use crate::huffman::heap::{Heap, HeapEvent, Sinking, parent};
use crate::practice::{Fault, Level, Marking, Mistake, Random, parse};

pub(super) fn node_count(random: &mut Random, level: Level) -> Question {
    let leaves = random.roll(if level == Level::Easy { 4..=12 } else { 13..=120 });
    let (merges, nodes) = (leaves - 1, 2 * leaves - 1);
    let tree = format!("A binary Huffman tree is built for {leaves} symbols.");
    let in_all = format!("Each makes one inner node: {leaves} + {merges} = {nodes} nodes in all.");
    let variety = random.roll(if level == Level::Easy { 0..=1 } else { 0..=3 });
    let (prompt, answer, conclusion) = match variety {
        0 => (format!("{tree} How many nodes has it in all?"), nodes, in_all),
        1 => (
            format!("{tree} How many inner nodes has it, the root included?"),
            merges,
            "Each makes one inner node.".into(),
        ),
        2 => (
            format!(
                "A binary Huffman tree has {nodes} nodes in all. How many symbols does it \
                     code?"
            ),
            leaves,
            in_all,
        ),
        _ => (
            format!("{tree} How many bits can its longest code word have, at most?"),
            merges,
            format!("A leaf that is in every merge lies {merges} deep."),
        ),
    };
    let steps = vec![
        format!("Each merge leaves one tree fewer, so {leaves} leaves take {merges} merges."),
        conclusion,
    ];
    let part = Quantity::whole(answer as u128).part(steps).hinting(
        "Each merge makes one inner node, and leaves one tree fewer.",
        "Try it with two symbols and then with three, and look for the rule.",
    );
    Question::new(prompt, part).of_variety(variety)
}

pub(super) const KEYS: &str = "the keys in order";
pub(super) const HEAP_LAYOUT: &str =
    "Counting from 1, the children of place i are at 2i and 2i + 1, and neither may be smaller.";

/// Marks an array that should be the min-heap `right`.
pub(super) fn mark_heap(right: &[usize], given: &[usize]) -> Marking {
    let Some(differs) =
        given.iter().zip_longest(right).position(|pair| pair.both().is_none_or(|(a, b)| a != b))
    else {
        return Ok("That is the heap.".into());
    };
    let missing = right.iter().find(|key| !given.contains(key));
    let misplaced = (1..given.len()).find(|&slot| given[slot] < given[parent(slot)]);
    Err(if given.len() != right.len() {
        Fault::wrong(format!("The heap holds {} keys then, not {}.", right.len(), given.len()))
    } else if let Some(key) = missing {
        Fault::wrong(format!("{key} is missing, and it should still be in the heap."))
    } else if let Some(slot) = misplaced {
        Mistake::NotSifted.because(format!(
            "That is not a heap yet: {} is the parent of {}, which is smaller.\nKeep sifting \
             until no parent is larger than a child.",
            given[parent(slot)],
            given[slot]
        ))
    } else if given.is_sorted() {
        Fault::wrong(
            "That is fully sorted. A heap only keeps each parent no larger than its children.",
        )
    } else {
        Fault::wrong(format!(
            "That is a heap, but not the one that these steps give. It first differs at place {}, \
             where you have {}.",
            differs + 1,
            given[differs]
        ))
    })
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
    let part = Part::new(KEYS, array(&slots), steps, marker)
        .mistaken_for([array(&unsifted), sorted])
        .hinting(HEAP_LAYOUT, how);
    Question::new(prompt, part).of_variety(inserts.into())
}

#[derive(Clone, Copy, PartialEq)]
enum Planted {
    Pick,
    Sum,
    Total,
}

pub(super) fn find_the_error(random: &mut Random, level: Level) -> Question {
    let planted = random.pick(&[Planted::Pick, Planted::Pick, Planted::Sum, Planted::Total]);
    let (source, lines, wrong, why) = random.until(|random| {
        let source = level.counts(random);
        let at = random.roll(0..=source.len() - 3);
        let mut queue = (0..source.len())
            .map(|id| (source.alphabet.weights[id], source.name(id)))
            .collect_vec();
        let (mut lines, mut sums, mut why) = (Vec::new(), Vec::new(), String::new());
        while queue.len() > 1 {
            queue.sort_by_key(|node| node.0);
            let here = |kind| planted == kind && lines.len() == at;
            if here(Planted::Pick) {
                // Passing over an equal weight would be no error.
                why = (queue[1].0 < queue[2].0).then(|| {
                    format!(
                        "{} ({}) is lighter than {} ({}), and was passed over.",
                        queue[1].1, queue[1].0, queue[2].1, queue[2].0
                    )
                })?;
                queue.swap(1, 2);
            }
            let ((a, first), (b, second)) = (queue.remove(0), queue.remove(0));
            let sum = a + b + Weight::from(here(Planted::Sum));
            if here(Planted::Sum) {
                why = format!("{a} + {b} is {}, not {sum}.", a + b);
            }
            lines.push(format!(
                "Merge {first} ({a}) and {second} ({b}) into {first}{second} ({sum})."
            ));
            sums.push(sum);
            queue.push((sum, first + &second));
        }
        if planted == Planted::Total {
            why = format!(
                "The sum leaves out the root, {}. Every merge adds its weight.",
                sums.pop()?
            );
        }
        lines.push(format!(
            "The message takes {} = {} bits.",
            sums.iter().join(" + "),
            sums.iter().sum::<Weight>()
        ));
        let wrong = if planted == Planted::Total { lines.len() } else { at + 1 };
        Some((source, lines, wrong, why))
    });

    let steps = vec![
        format!("Line {wrong}: {why}"),
        "Every other line follows rightly from the lines before it.".into(),
    ];
    let last = lines.len() as u128;
    let marker = move |typed: &str| match line_number(typed)? {
        given if given == wrong as u128 => Ok(why.clone()),
        given if (1..=last).contains(&given) => {
            Err(Fault::wrong(format!("Line {given} follows rightly from the lines before it.")))
        }
        _ => Err(Fault::unreadable(format!("Type a line number from 1 to {last}."))),
    };
    let part = Part::new("a line number", wrong, steps, marker).hinting(
        "For each merge, ask whether those were the two lightest nodes then, and check the sum.",
        "The total must add the weight of every merged node.",
    );
    let question = Question::new("This Huffman solution has one slip. Which line is it in?", part)
        .about(&source)
        .of_variety(planted as usize);
    Question {
        lines: (1..).zip(lines).map(|(number, line)| format!("{number}. {line}")).collect(),
        ..question
    }
}

/// What is wrong with the line may follow its number, and hold more numbers.
fn line_number(typed: &str) -> Marking<u128> {
    let lower = typed.to_lowercase();
    let mut words = lower.split([' ', ',', ':', ';', '.']).filter(|word| !word.is_empty());
    let is_one_line = lower.matches("line").count() == 1 && !lower.contains(" or ");
    let named = words.find(|&word| word == "line").and_then(|_| words.next()?.parse().ok());
    named.filter(|_| is_one_line).map_or_else(|| parse::whole_number(typed), Ok)
}
