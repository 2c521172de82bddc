//! A terminal tutor for Huffman coding. docs/architecture.md says how the modules fit together.

mod cli;
mod formats;
mod huffman;
mod input;
mod practice;
mod report;
mod solution;
mod support;
#[cfg(test)]
mod tests;
mod tree_layout;
mod tui;
mod views;

/// Runs the command line that the process was started with.
pub fn run() -> std::process::ExitCode {
    cli::run()
}
