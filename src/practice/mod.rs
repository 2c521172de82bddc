//! Problems, marking, named mistakes and saved progress.
//!
//! Ties and sides give many right answers, so nothing here compares an answer with one model tree.
//! A merge is right if it is legal, and what follows is marked against the student's own tree.

pub(crate) mod mark;
mod mistake;
pub(crate) mod parse;
mod problem;
pub(crate) mod progress;
pub(crate) mod questions;
pub(crate) mod random;
pub(crate) mod scratch;
mod stored_source;
pub(crate) mod trace;

pub(crate) use mistake::{Diagnosis, Fault, Marking, Mistake};
pub(crate) use problem::Level;
pub(crate) use progress::store::{Store, Synced};
pub(crate) use progress::syllabus::Syllabus;
pub(crate) use random::Random;
