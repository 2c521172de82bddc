//! The real binary in a pseudo-terminal.

#![cfg(unix)]

use std::io::{Read, Write};
use std::path::Path;
use std::rc::Rc;
use std::sync::{Arc, Once};
use std::time::{Duration, Instant};

use filedescriptor::FileDescriptor;
use memchr::memmem::rfind;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use signal_hook::consts::{SIGTSTP, SIGTTIN, SIGTTOU};

use tempfile::TempDir;

use crate::common::{BINARY, DISPLAY_VARIABLES, HOME_VARIABLES, TIME_LIMIT, eventually};

/// The tutor sends these before and after each frame.
const FRAME_START: &[u8] = b"\x1b[?2026h";
const FRAME_END: &[u8] = b"\x1b[?2026l";

struct Terminal {
    master: Box<dyn MasterPty>,
    /// The same terminal, for reading and writing without blocking.
    port: FileDescriptor,
    process: Process,
    /// Every byte that the program has written.
    output: Vec<u8>,
    parser: vt100::Parser,
    home: Rc<TempDir>,
}

/// It is killed if a test fails while it is still running.
struct Process(Box<dyn Child>);

impl Drop for Process {
    fn drop(&mut self) {
        if let Ok(None) = self.0.try_wait() {
            self.0.kill().ok();
        }
    }
}

/// A program inherits the signals that are ignored, but not those that are caught. portable-pty
/// resets the signals that end a program, and this does the same for those that suspend it.
fn stop_ignoring_job_control() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        for signal in [SIGTSTP, SIGTTIN, SIGTTOU] {
            signal_hook::flag::register_conditional_default(signal, Arc::new(true.into())).unwrap();
        }
    });
}

impl Terminal {
    /// Runs a shell line in which `$TUTOR` is the binary.
    fn run(line: &str) -> Self {
        Self::start(&home(), line, true)
    }

    /// Only a program's controlling terminal sends it a hang-up signal on closing.
    fn start(home: &Rc<TempDir>, line: &str, is_controlling: bool) -> Self {
        stop_ignoring_job_control();
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", line]);
        command.cwd(home.path());
        command.set_controlling_tty(is_controlling);
        command.env("TUTOR", BINARY);
        command.env("TERM", "xterm");
        DISPLAY_VARIABLES.iter().for_each(|name| command.env_remove(name));
        HOME_VARIABLES.iter().for_each(|name| command.env(name, home.path()));

        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let process = Process(pair.slave.spawn_command(command).unwrap());
        // portable-pty's own writer would type Ctrl-D as it closed.
        let mut port = FileDescriptor::dup(&pair.master.as_raw_fd().unwrap()).unwrap();
        port.set_non_blocking(true).unwrap();
        let (output, parser) = Default::default();
        Self { master: pair.master, port, process, output, parser, home: home.clone() }
    }

    /// False if nothing new has been written.
    fn read_output(&mut self) -> bool {
        let mut buffer = [0; 4096];
        let length = self.port.read(&mut buffer).unwrap_or(0);
        self.output.extend(&buffer[..length]);
        self.parser.process(&buffer[..length]);
        length > 0
    }

    /// A frame that is only half drawn is never judged.
    #[track_caller]
    fn wait_until(&mut self, holds: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        let start = Instant::now();
        while rfind(&self.output, FRAME_START) > rfind(&self.output, FRAME_END)
            || !holds(self.parser.screen())
        {
            assert!(
                start.elapsed() < TIME_LIMIT,
                "gave up on\n{}",
                self.parser.screen().contents()
            );
            if !self.read_output() {
                std::thread::sleep(Duration::from_millis(10));
            }
        }
        self
    }

    /// Output is read meanwhile, because a program that cannot write cannot end.
    fn exit_code(&mut self) -> u32 {
        let status = eventually(|| {
            while self.read_output() {}
            self.process.0.try_wait().unwrap()
        });
        status.exit_code()
    }

    /// Closes the window, and returns the exit code.
    fn close(self) -> u32 {
        let Self { master, port, mut process, .. } = self;
        drop((master, port));
        eventually(|| process.0.try_wait().unwrap()).exit_code()
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        self.wait_until(|screen| screen.contents().contains(text))
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.port.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        let line = format!("kill -{name} {}", self.process.0.process_id().unwrap());
        assert_cmd::Command::new("sh").args(["-c", &line]).timeout(TIME_LIMIT).assert().success();
        self
    }

    fn is_raw(&self) -> bool {
        !format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON")
    }

    #[track_caller]
    fn ends_restored_with(&mut self, code: u32) {
        self.wait_until(|screen| !screen.alternate_screen() && !screen.hide_cursor());
        assert_eq!(self.exit_code(), code);
        let screen = self.parser.screen();
        assert!(
            !self.is_raw()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
        );
    }
}

fn home() -> Rc<TempDir> {
    Rc::new(tempfile::tempdir().unwrap())
}

fn progress(home: &Path) -> serde_json::Value {
    let bytes = std::fs::read(home.join("huffman-tui/progress.json")).unwrap();
    serde_json::from_slice::<serde_json::Value>(&bytes).unwrap()["progress"].take()
}

#[test]
fn it_starts_steps_resizes_and_quits() {
    let mut terminal = Terminal::run("exec $TUTOR --text ABRACADABRA");
    assert!(terminal.sees("[1 Count]").is_raw());
    terminal.press("\x1b[C").sees(" 1 of 11").press("\x1b[<0;30;1M").sees("[4 Codes]");
    terminal.master.resize(PtySize { rows: 10, ..PtySize::default() }).unwrap();
    terminal.sees("Needs 50×14").press("q").ends_restored_with(0);
}

#[test]
fn ctrl_c_does_not_wait_for_a_job() {
    // Nothing ever writes to the pipe, so reading it never ends.
    let mut terminal = Terminal::run("mkfifo pipe; exec $TUTOR");
    terminal.sees("Start here").press("jjj\r").sees("Preview");
    terminal.press("./pipe\r").sees("Esc stop").press("\x03").ends_restored_with(0);
}

#[test]
fn an_interrupt_leaves_no_file() {
    let line = "trap : INT; while echo more; do sleep 0.1; done | $TUTOR compress - -o out.gz";
    let mut terminal = Terminal::run(line);
    // The progress line shows that the work is under way.
    terminal.sees("so far").press("\x03").sees("interrupted");
    assert_eq!((terminal.exit_code(), terminal.home.path().read_dir().unwrap().count()), (130, 0));
}

#[test]
fn a_file_that_proves_unreadable_late_ends_with_its_error() {
    let home = home();
    std::fs::write(home.path().join("late"), [vec![b'a'; 30 << 20], vec![0xff]].concat()).unwrap();
    let mut terminal = Terminal::start(&home, "exec $TUTOR late --encoding utf-8", true);
    terminal.sees("error: late: this is not valid UTF-8").ends_restored_with(2);
}

#[test]
fn a_signal_restores_the_terminal() {
    for (name, code) in [("TERM", 143), ("HUP", 129), ("INT", 130)] {
        Terminal::run("exec $TUTOR").sees("Start here").signal(name).ends_restored_with(code);
    }
}

#[test]
fn a_signal_saves_an_exams_typed_answer_and_its_clock() {
    for name in ["TERM", "HUP"] {
        let mut terminal = Terminal::run("exec $TUTOR practice --exam --seed 1");
        terminal.sees("Answer:").press("4217").sees("4217");
        terminal.wait_until(|screen| !screen.contents().contains("30:00")).signal(name).exit_code();
        let exam = &progress(terminal.home.path())["unfinished"][0]["work"]["exam"];
        assert_eq!(exam["answers"][0], "4217");
        assert!(exam["seconds_left"].as_u64().unwrap() < 30 * 60);
    }
}

#[test]
fn a_closed_terminal_saves_and_ends_the_program() {
    for sends_hang_up in [true, false] {
        let home = home();
        // Here nothing is drawn while the tutor waits, so no failed write gives the loss away.
        let mut idle = Terminal::start(&home, "exec $TUTOR --text AB", sends_hang_up);
        idle.sees("help");
        assert_eq!(idle.close(), 129);

        let line = "exec $TUTOR practice --exam --seed 1";
        let mut exam = Terminal::start(&home, line, sends_hang_up);
        exam.sees("help").press("4217").sees("4217");
        assert_eq!(exam.close(), 129);
        assert_eq!(progress(home.path())["unfinished"][0]["work"]["exam"]["answers"][0], "4217");
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_fg_under_a_wrapper_too() {
    for tutor in ["$TUTOR --text AB", "sh -c '$TUTOR --text AB; exit $?'"] {
        let mut terminal = Terminal::run(&format!("set -m; {tutor}; echo paused; read line; fg"));
        assert!(!terminal.sees("[1 Count]").press("\x1a").sees("paused").is_raw());
        terminal
            .press("\n")
            .sees("[1 Count]")
            .press("l")
            .sees(" 1 of 2")
            .press("\x03")
            .ends_restored_with(0);
    }
}

#[test]
fn a_held_lock_stops_neither_practice_nor_ctrl_c() {
    let home = home();
    std::fs::create_dir(home.path().join("huffman-tui")).unwrap();
    let lock = std::fs::File::create(home.path().join("huffman-tui/progress.lock")).unwrap();
    lock.lock().unwrap();
    let mut terminal = Terminal::start(&home, "exec $TUTOR practice --topic is-prefix", true);
    terminal.sees("Answer:").press("y\r").sees("will be saved later");
    lock.unlock().unwrap();
    terminal.sees("is saved now");
    assert_eq!(progress(home.path())["topics"]["is-prefix"]["asked"], 1);

    lock.lock().unwrap();
    terminal.press("\ry\r").sees("of 2 right").press("\x03");
    terminal.sees("was not saved").ends_restored_with(0);
}

#[test]
fn a_table_pasted_as_keys_is_one_paste() {
    let mut terminal = Terminal::run("exec $TUTOR");
    terminal.sees("Start here").press("jj\ra\t45\rb\t13\rc\t12\rd\t16\re\t9\rq\t5\r");
    terminal.sees("Enter open").sees("224").press("\r").sees("[1 Count]");
    terminal.press("q").ends_restored_with(0);
}

#[test]
fn the_mouse_can_be_left_to_the_terminal() {
    let config = "mkdir huffman-tui; echo 'mouse = false' > huffman-tui/config.toml; $TUTOR";
    for (line, is_captured) in [
        ("$TUTOR", true),
        ("$TUTOR --no-mouse", false),
        ("$TUTOR practice --no-mouse", false),
        (config, false),
    ] {
        let mut terminal = Terminal::run(line);
        let mode = terminal.sees("help").parser.screen().mouse_protocol_mode();
        assert_eq!(mode != vt100::MouseProtocolMode::None, is_captured, "{line}");
        terminal.press("\x03").ends_restored_with(0);
    }
}

#[test]
fn a_locale_that_is_not_utf_8_gets_ascii() {
    for (locale, is_ascii) in [
        ("LANG=en_US.ISO-8859-1", true),
        ("LANG=C.UTF-8 LC_CTYPE=ru_RU.KOI8-R", true),
        ("LANG=en_US.ISO-8859-1 LC_ALL=C.UTF-8", false),
        ("LANG=C", false),
        ("", false),
    ] {
        let mut terminal = Terminal::run(&format!("{locale} $TUTOR --text AB"));
        assert_eq!(
            terminal.sees("help").parser.screen().contents().is_ascii(),
            is_ascii,
            "{locale}"
        );
        terminal.press("q").ends_restored_with(0);
    }
}

#[test]
fn a_dumb_terminal_gets_no_tutor_and_no_escapes() {
    // Libraries take the other two variables as permission to use colour.
    let line = "export TERM=dumb CI=true CLICOLOR=1; $TUTOR; echo $?; $TUTOR solve --text AB; \
                $TUTOR --help; (head -c 200000 /dev/zero; sleep 0.5; echo a; echo b) | \
                $TUTOR compress - -o out.gz; echo finished";
    let mut terminal = Terminal::run(line);
    let output = String::from_utf8_lossy(&terminal.sees("finished").output);
    assert!(
        output.contains("TERM is dumb") && output.contains("\n2\r") && output.contains("Usage")
    );
    assert!(!output.contains('\x1b'), "{output:?}");
}

#[test]
fn keys_still_work_when_the_text_is_piped_in() {
    Terminal::run("echo hello | $TUTOR")
        .sees("[1 Count]")
        .press("l")
        .sees("h is new")
        .press("q")
        .ends_restored_with(0);
}

#[test]
fn without_colour_the_highlight_is_still_reversed() {
    for (line, coloured) in [
        ("NO_COLOR=1 $TUTOR", false),
        ("$TUTOR --color never", false),
        ("NO_COLOR=1 $TUTOR --color always", true),
    ] {
        let mut terminal = Terminal::run(&format!("{line} --text AB"));
        let screen = terminal.sees("[1 Count]").press("l").sees("A is new").parser.screen();
        let cells: Vec<_> = (0..24)
            .flat_map(|row| (0..80).filter_map(move |column| screen.cell(row, column)))
            .collect();
        assert!(cells.iter().any(|cell| cell.inverse() && cell.contents() == "A"));
        assert_eq!(cells.iter().any(|cell| cell.fgcolor() != vt100::Color::Default), coloured);
        terminal.press("q").ends_restored_with(0);
    }
}

#[test]
fn a_terminal_gets_neither_compressed_bytes_nor_a_files_escape_sequences() {
    let line = "printf 'a\\033[2Jb' > x; $TUTOR compress x -o -; $TUTOR compress x > /dev/null; \
                $TUTOR decompress x.gz -o -";
    Terminal::run(line).sees("not written to a terminal").sees("aU+001B[2Jb");
}

#[test]
fn a_kill_while_saving_leaves_every_earlier_answer() {
    let home = home();
    let asked = || progress(home.path())["topics"]["is-prefix"]["asked"].as_u64().unwrap();
    let mut before = 0;
    for round in 0..8 {
        let mut terminal = Terminal::start(&home, "exec $TUTOR practice --topic is-prefix", true);
        terminal.sees("Answer:").press("y\r\ry\r").sees("of 2 right");
        // Each of these answers is a save, so the kill lands in the thick of them.
        // The arrow ends the burst, which would otherwise wait for more.
        terminal.press(&("\ry\r".repeat(300) + "\x1b[D"));
        std::thread::sleep(Duration::from_millis(3 * round));
        terminal.signal("KILL").exit_code();
        assert!(asked() >= before + 2);
        before = asked();
    }
}

#[test]
fn a_character_that_is_split_between_two_chunks_reaches_the_terminal_whole() {
    // Each member of a gzip file is written by itself. The first ends in half of é, and the second
    // in half of CR LF.
    let line = "for part in 'caf\\303' '\\251\\r' '\\nend\\303'; do printf \"$part\" | $TUTOR \
                compress - 2> /dev/null; done | $TUTOR decompress -; echo !";
    let mut terminal = Terminal::run(line);
    assert_eq!(terminal.sees("!").output.trim_ascii_end(), "café\r\nend\u{fffd}!".as_bytes());
}
