//! Which node is in which slot, kept so that a slide need not touch each node that it passes.
//!
//! A slide takes a leaf past internal nodes, or an internal node past leaves, so it never changes
//! the order within either kind. Each kind therefore has a *row* of its own, where a node keeps its
//! *seat*. All that a slide changes is how the two rows interleave.

use std::ops::Range;

use super::Slot;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SeatRow {
    Leaves,
    InternalNodes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Seat {
    pub(super) row: SeatRow,
    pub(super) number: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Seating {
    /// The seat of each slot.
    rows: Vec<SeatRow>,
    numbers: Shiftable,
    /// For each row, the slot of each seat.
    slots: [Shiftable; 2],
}

impl Seating {
    pub(super) fn seat(&self, slot: Slot) -> Seat {
        Seat { row: self.rows[slot], number: self.numbers.get(slot) }
    }

    pub(super) fn slot(&self, seat: Seat) -> Slot {
        self.slots[seat.row as usize].get(seat.number)
    }

    /// Adds a last slot, with the next seat of `row`.
    pub(super) fn push(&mut self, row: SeatRow) {
        let slots = &mut self.slots[row as usize];
        self.numbers.push(slots.own.len());
        slots.push(self.rows.len());
        self.rows.push(row);
    }

    pub(super) fn pop(&mut self) {
        if let Some(row) = self.rows.pop() {
            self.numbers.own.pop();
            self.slots[row as usize].own.pop();
        }
    }

    /// The slots from `to` up to `from` must all be of the other row than `from`.
    pub(super) fn slide(&mut self, from: Slot, to: Slot) {
        let (moved, first) = (self.seat(from), self.seat(to));
        self.slots[first.row as usize].shift(first.number..first.number + (from - to), 1);
        self.slots[moved.row as usize].set(moved.number, to);
        self.numbers.shift(to..from, -1);
        self.numbers.set(from, first.number + (from - to) - 1);
        self.numbers.set(to, moved.number);
        self.rows.swap(from, to);
    }
}

/// A list of numbers in which a whole range is quickly raised or lowered. Each number is the sum
/// of its own part and one that its group shares.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Shiftable {
    own: Vec<i32>,
    shared: Vec<i32>,
}

/// About the square root of the most symbols that there can be.
const GROUP: usize = 256;

impl Shiftable {
    fn get(&self, index: usize) -> usize {
        (self.own[index] + self.shared[index / GROUP]) as usize
    }

    fn set(&mut self, index: usize, value: usize) {
        self.own[index] = value as i32 - self.shared[index / GROUP];
    }

    fn push(&mut self, value: usize) {
        self.own.push(0);
        self.shared.resize(self.own.len().div_ceil(GROUP), 0);
        self.set(self.own.len() - 1, value);
    }

    fn shift(&mut self, range: Range<usize>, by: i32) {
        let add = |parts: &mut [i32]| parts.iter_mut().for_each(|part| *part += by);
        let whole = range.start.div_ceil(GROUP)..range.end / GROUP;
        if whole.is_empty() {
            add(&mut self.own[range]);
        } else {
            add(&mut self.own[range.start..whole.start * GROUP]);
            add(&mut self.own[whole.end * GROUP..range.end]);
            add(&mut self.shared[whole]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slides_across_many_groups_agree_with_moving_every_seat() {
        let (mut seating, mut seats) = (Seating::default(), Vec::new());
        for (row, numbers) in [(SeatRow::Leaves, 0..3 * GROUP + 7), (SeatRow::InternalNodes, 0..40)]
        {
            for number in numbers {
                seating.push(row);
                seats.push(Seat { row, number });
            }
        }
        for moved in 0..40 {
            let (from, to) = (3 * GROUP + 7 + moved, 19 * moved);
            seating.slide(from, to);
            seats[to..=from].rotate_right(1);
            for (slot, &seat) in seats.iter().enumerate() {
                assert_eq!((seating.seat(slot), seating.slot(seat)), (seat, slot));
            }
        }
    }
}
