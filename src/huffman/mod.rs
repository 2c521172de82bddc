//! The algorithms, with no I/O, no terminal and no prose. Start at [`build`].
//!
//! - A *symbol* is a thing to be coded; its *weight* says how often it occurs.
//! - The *weighted path length* of a tree is Σ weight × code length: for a text, its size in bits.
//!   Identifiers call it `cost` for short.
//! - A *convention* settles what the algorithm leaves open: ties and sides.
//! - A *run* is one execution of the algorithm: the tree, and the order of its merges.
//! - The *arity* is the number of children of a merge. A *digit* is a bit when it is 2.

pub(crate) mod adaptive;
pub(crate) mod arithmetic;
mod build;
pub(crate) mod canonical;
mod code;
mod convention;
pub(crate) mod fullness;
pub(crate) mod heap;
pub(crate) mod measures;
#[cfg(test)]
pub(crate) mod oracle;
pub(crate) mod package_merge;
pub(crate) mod prefix;
mod replay;
mod run;
pub(crate) mod shannon_fano;
mod symbol;
pub(crate) mod traversal;
mod tree;
mod weight;

pub(crate) use build::{build, dummies_needed};
pub(crate) use code::{Code, DecodeError, Decoded};
pub(crate) use convention::{Choice, Convention, LeftBit, Order, Side, Ties};
pub(crate) use replay::replay;
pub(crate) use run::{QueueOp, Run};
pub(crate) use symbol::{Alphabet, Symbol, SymbolId};
pub(crate) use tree::{Branch, Forest, Kind, NodeId, Tree};
pub(crate) use weight::{MAX_TOTAL, Notation, Scale, Weight};
