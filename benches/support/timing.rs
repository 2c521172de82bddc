//! Timing and weighing whole processes.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_huffman-tui");
const ROUNDS: usize = 7;

/// Our program, with these arguments and then a file.
pub(crate) fn ours(arguments: &str, file: &Path) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments.split(' ')).arg(file);
    command
}

pub(crate) fn pigz(file: &Path) -> Command {
    let mut command = Command::new("pigz");
    command.args(["-H", "-p1", "-n", "-c"]).arg(file);
    command
}

/// `command`, as another program is to run it.
pub(crate) fn under(program: &str, arguments: &str, command: &Command) -> Command {
    let mut outer = Command::new(program);
    outer.args(arguments.split(' ')).arg(command.get_program()).args(command.get_args());
    outer
}

pub(crate) fn is_installed(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok_and(|output| output.status.success())
}

pub(crate) fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// Prints how many times as long the first takes as the second, and the range over the rounds.
/// The two take turns, so a busy moment slows both alike.
pub(crate) fn compare(what: &str, mut first: Command, mut second: Command) {
    let round = |_| (seconds(&mut first), seconds(&mut second));
    let (first, second): (Vec<_>, Vec<_>) = (0..ROUNDS).map(round).unzip();
    let mut ratios: Vec<_> = first.iter().zip(&second).map(|(one, other)| one / other).collect();
    ratios.sort_by(f64::total_cmp);
    println!(
        "  {what}: {:.1}x, from {:.1} to {:.1} ({:.0} ms, {:.0} ms)",
        ratios[ROUNDS / 2],
        ratios[0],
        ratios[ROUNDS - 1],
        1e3 * median(first),
        1e3 * median(second)
    );
}

fn seconds(command: &mut Command) -> f64 {
    let start = Instant::now();
    assert!(command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success());
    start.elapsed().as_secs_f64()
}

pub(crate) fn output_size(mut command: Command) -> f64 {
    let output = command.output().unwrap();
    assert!(output.status.success());
    output.stdout.len() as f64
}

/// In MiB. It needs GNU time.
pub(crate) fn peak_memory(command: &Command) -> f64 {
    let output = under("time", "-f %M", command).stdout(Stdio::null()).output().unwrap();
    assert!(output.status.success());
    let report = String::from_utf8_lossy(&output.stderr);
    report.lines().last().unwrap().parse::<f64>().unwrap() / 1024.0
}
