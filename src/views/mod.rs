//! What each screen shows, with no terminal. Each view turns its state into a [`scene::Scene`].

pub(crate) mod explore;
pub(crate) mod inspector;
pub(crate) mod lab;
pub(crate) mod lessons;
pub(crate) mod scene;
pub(crate) mod walkthrough;
