//! Marking single steps. The hand trace, the exam questions and `check` all mark with these.
//!
//! A merge goes through three files: `naming` finds the nodes that were written, `board` marks
//! and joins them, and `search` tries the other nodes that a tied weight could mean.

mod board;
pub(super) mod coding;
pub(super) mod figures;
mod heap;
pub(crate) mod homework;
mod naming;
mod quantity;
mod rounding;
pub(super) mod search;
pub(super) mod tree_strings;
pub(super) mod wrong_trees;

pub(crate) use board::Board;
pub(super) use heap::mark_heap;
pub(super) use naming::{Operand, Prefer, best_reading};
pub(super) use quantity::Quantity;
pub(super) use rounding::{Precision, Values};
