//! What each screen shows, with no terminal. Each view turns its state into a [`scene::Scene`].

pub(crate) mod course;
pub(crate) mod example;
pub(crate) mod explore;
pub(crate) mod inspector;
pub(crate) mod lab;
pub(crate) mod lessons;
pub(crate) mod rule_families;
pub(crate) mod scene;
pub(crate) mod sketch;
pub(crate) mod walkthrough;
