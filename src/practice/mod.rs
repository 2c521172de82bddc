//! Problems, marking, named mistakes and saved progress.
//!
//! Ties and sides give many right answers, so nothing here compares an answer with one model tree.
//! A merge is right if it is legal, and what follows is marked against the student's own tree.

pub(crate) mod answer;
pub(crate) mod check;
mod dice;
pub(crate) mod marker;
mod migration;
mod mistake;
mod problem;
pub(crate) mod progress;
pub(crate) mod question;
pub(crate) mod scratch;
mod store;
mod syllabus;
pub(crate) mod trace;
pub(crate) mod unaided;

pub(crate) use dice::Dice;
pub(crate) use mistake::{Fault, Marking, Mistake, Slip};
pub(crate) use problem::Level;
pub(crate) use store::{Store, Synced};
pub(crate) use syllabus::Syllabus;
