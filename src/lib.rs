//! A terminal tutor for Huffman coding. docs/architecture.md says how the modules fit together.

mod app;
mod atomic_file;
mod cli;
mod config;
mod drawing;
mod explore;
mod gzip;
mod huffman;
mod input;
mod inside;
mod inspect;
mod lab;
mod lessons;
mod monitor;
mod practice;
mod report;
mod scene;
mod solution;
mod terminal;
#[cfg(test)]
mod tests;
mod text;
mod ui;
mod walkthrough;

/// Runs the command line that the process was started with.
pub fn run() -> std::process::ExitCode {
    cli::run()
}
