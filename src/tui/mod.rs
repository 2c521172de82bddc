//! The terminal interface.
//!
//! `terminal` reads a key and passes it to `app`, the state machine. `render` then draws the new
//! state.

pub(crate) mod app;
pub(crate) mod config;
pub(crate) mod render;
pub(crate) mod terminal;
