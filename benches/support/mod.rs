//! What the benchmark's rows are built from.

pub(crate) mod files;
pub(crate) mod timing;
pub(crate) mod tutor;
