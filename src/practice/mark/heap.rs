//! Marking an array that should be a min-heap.

use crate::huffman::heap::parent;
use crate::practice::{Fault, Marking, Mistake};

/// Marks an array that should be the min-heap `right`.
pub(crate) fn mark_heap(right: &[usize], given: &[usize]) -> Marking {
    if given == right {
        return Ok("That is the heap.".into());
    }
    let missing = right.iter().find(|key| !given.contains(key));
    let misplaced = (1..given.len()).find(|&slot| given[slot] < given[parent(slot)]);
    Err(if given.len() != right.len() {
        let (right, given) = (right.len(), given.len());
        Fault::wrong(format!("The heap holds {right} keys at that point, not {given}."))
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
        let differs = given.iter().zip(right).take_while(|(a, b)| a == b).count();
        Fault::wrong(format!(
            "That is a heap, but not the one that these steps give. It first differs at position \
             {}, where you have {}.",
            differs + 1,
            given[differs]
        ))
    })
}
