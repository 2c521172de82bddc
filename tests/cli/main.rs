//! Tests that run the real program. They are one crate, so that they are linked only once.

#![cfg(test)]

mod archives;
mod commands;
mod common;
mod docs;
mod examples;
mod exports;
mod figures;
mod inspect;
mod lists;
mod terminal;
mod trees;
mod words;
