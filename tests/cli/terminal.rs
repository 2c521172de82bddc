//! The real binary in a pseudo-terminal.

#![cfg(unix)]

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use filedescriptor::FileDescriptor;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a broken test waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

struct Terminal {
    master: Box<dyn MasterPty>,
    child: Box<dyn Child>,
    keyboard: Box<dyn Write>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
}

impl Terminal {
    /// Runs a shell line in which `$TUTOR` is the binary.
    fn run(home: &Path, line: &str) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", line]);
        command.cwd(home);
        command.env("TUTOR", crate::common::BINARY);
        command.env("TERM", "xterm");
        for name in crate::common::DISPLAY_VARIABLES {
            command.env_remove(name);
        }
        crate::common::HOME_VARIABLES.iter().for_each(|name| command.env(name, home));
        let child = pair.slave.spawn_command(command).unwrap();
        let (sender, output) = channel();
        let mut reader = pair.master.try_clone_reader().unwrap();
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while reader
                .read(&mut buffer)
                .is_ok_and(|length| length > 0 && sender.send(buffer[..length].to_vec()).is_ok())
            {
            }
        });
        Self {
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            child,
            output,
            parser: vt100::Parser::default(),
        }
    }

    #[track_caller]
    fn wait_until(&mut self, holds: impl Fn(&vt100::Screen) -> bool) -> &mut Self {
        while !holds(self.parser.screen()) {
            let Ok(bytes) = self.output.recv_timeout(PATIENCE) else {
                panic!("gave up on\n{}", self.parser.screen().contents())
            };
            self.parser.process(&bytes);
        }
        self
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        self.wait_until(|screen| screen.contents().contains(text))
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        std::process::Command::new("sh")
            .args(["-c", &format!("kill -{name} {}", self.child.process_id().unwrap())])
            .status()
            .unwrap();
        self
    }

    fn is_raw(&self) -> bool {
        !format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON")
    }

    #[track_caller]
    fn ends_restored_with(&mut self, code: u32) {
        self.wait_until(|screen| !screen.alternate_screen() && !screen.hide_cursor());
        assert_eq!(self.child.wait().unwrap().exit_code(), code);
        let screen = self.parser.screen();
        assert!(
            !self.is_raw()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
        );
    }
}

fn home() -> tempfile::TempDir {
    tempfile::tempdir().unwrap()
}

fn progress(home: &Path) -> serde_json::Value {
    let bytes = std::fs::read(home.join("huffman-tui/progress.json")).unwrap();
    serde_json::from_slice::<serde_json::Value>(&bytes).unwrap()["progress"].take()
}

#[test]
fn it_starts_steps_resizes_and_quits() {
    let home = home();
    let mut terminal = Terminal::run(home.path(), "exec $TUTOR --text ABRACADABRA");
    assert!(terminal.sees("This text has 11 symbols").is_raw());
    terminal.press("\x1b[C").sees("Symbol 1 of 11").press("\x1b[<0;30;1M").sees("[4 Codes]");
    terminal.master.resize(PtySize { rows: 10, ..PtySize::default() }).unwrap();
    terminal.sees("Needs 50×14").press("q").ends_restored_with(0);
}

#[test]
fn ctrl_c_ends_a_long_save_and_no_file_appears() {
    // Its JSON comes to half a gigabyte.
    let (home, flags) = (home(), "--weights '1 0' --block 15 --ties merged-first");
    let mut terminal = Terminal::run(home.path(), &format!("exec $TUTOR {flags}"));
    terminal.sees("7 Result").press("s").sees("huffman-solution.md");
    terminal.press("\x15all.json\r").sees("Writing the file");
    terminal.press("\x03").ends_restored_with(0);
    assert!(!home.path().join("all.json").exists());
}

#[test]
fn a_file_that_proves_unreadable_late_ends_with_its_error() {
    let home = home();
    std::fs::write(home.path().join("late"), [vec![b'a'; 30 << 20], vec![0xff]].concat()).unwrap();
    let mut terminal = Terminal::run(home.path(), "exec $TUTOR late --encoding utf-8");
    terminal.sees("error: late: this is not valid UTF-8").ends_restored_with(2);
}

#[test]
fn a_signal_restores_the_terminal() {
    for (name, code) in [("TERM", 143), ("HUP", 129), ("INT", 130)] {
        Terminal::run(home().path(), "exec $TUTOR")
            .sees("Start here")
            .signal(name)
            .ends_restored_with(code);
    }
}

#[test]
fn a_signal_saves_an_exams_typed_answer_and_its_clock() {
    for name in ["TERM", "HUP"] {
        let home = home();
        let mut terminal = Terminal::run(home.path(), "exec $TUTOR practice --exam --seed 1");
        terminal.sees("Answer:").press("4217").sees("4217").sees("29:5").signal(name);
        terminal.child.wait().unwrap();
        let exam = &progress(home.path())["unfinished"][0]["work"]["exam"];
        assert_eq!(exam["answers"][0], "4217");
        assert!(exam["seconds_left"].as_u64().unwrap() < 30 * 60);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Closing {
    WithHangUp,
    Silently,
}

/// Types `text`, closes the terminal once that shows, and returns the exit code.
fn close_after_typing(home: &Path, arguments: &str, text: &str, closing: Closing) -> u32 {
    let pair = native_pty_system().openpty(PtySize::default()).unwrap();
    let mut command = CommandBuilder::new(crate::common::BINARY);
    command.args(arguments.split(' '));
    command.env("TERM", "xterm");
    command.set_controlling_tty(closing == Closing::WithHangUp);
    crate::common::HOME_VARIABLES.iter().for_each(|name| command.env(name, home));
    let mut child = pair.slave.spawn_command(command).unwrap();
    // portable-pty's own writer would type Ctrl-D as it closed.
    let mut master = FileDescriptor::dup(&pair.master.as_raw_fd().unwrap()).unwrap();
    drop(pair);
    let mut parser = vt100::Parser::default();
    for (keys, shown) in [("", "help"), (text, text)] {
        master.write_all(keys.as_bytes()).unwrap();
        while !parser.screen().contents().contains(shown) {
            let mut buffer = [0; 4096];
            let length = master.read(&mut buffer).unwrap();
            assert!(length > 0, "it ended on\n{}", parser.screen().contents());
            parser.process(&buffer[..length]);
        }
    }
    drop(master);
    child.wait().unwrap().exit_code()
}

#[test]
fn a_closed_terminal_saves_and_ends_the_program() {
    for closing in [Closing::WithHangUp, Closing::Silently] {
        let home = home();
        // Here nothing is drawn while the tutor waits, so no failed write gives the loss away.
        assert_eq!(close_after_typing(home.path(), "--text AB", "", closing), 129);
        assert_eq!(
            close_after_typing(home.path(), "practice --exam --seed 1", "4217", closing),
            129
        );
        assert_eq!(progress(home.path())["unfinished"][0]["work"]["exam"]["answers"][0], "4217");
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_fg_under_a_wrapper_too() {
    for tutor in ["$TUTOR --text AB", "sh -c '$TUTOR --text AB; exit $?'"] {
        let home = home();
        let mut terminal =
            Terminal::run(home.path(), &format!("set -m; {tutor}; echo paused; read line; fg"));
        assert!(!terminal.sees("This text has").press("\x1a").sees("paused").is_raw());
        terminal
            .press("\n")
            .sees("This text has")
            .press("l")
            .sees("Symbol 1 of 2")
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
    let mut terminal = Terminal::run(home.path(), "exec $TUTOR practice --topic is-prefix");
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
    let home = home();
    let mut terminal = Terminal::run(home.path(), "exec $TUTOR");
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
        let home = home();
        let mut terminal = Terminal::run(home.path(), line);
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
        let home = home();
        let mut terminal = Terminal::run(home.path(), &format!("{locale} $TUTOR --text AB"));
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
    let home = home();
    // Libraries take the other two variables as leave to use colour.
    let line = "export TERM=dumb CI=true CLICOLOR=1; $TUTOR; echo $?; $TUTOR solve --text AB; \
                $TUTOR --help; (sleep 0.5; echo a; echo b) | $TUTOR compress - -o out.gz";
    let terminal = Terminal::run(home.path(), line);
    let output = String::from_utf8(terminal.output.iter().flatten().collect()).unwrap();
    assert!(
        output.contains("TERM is dumb") && output.contains("\n2\r") && output.contains("Usage")
    );
    assert!(!output.contains('\x1b'), "{output:?}");
}

#[test]
fn keys_still_work_when_the_text_is_piped_in() {
    Terminal::run(home().path(), "echo hello | $TUTOR")
        .sees("This text has 5 symbols")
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
        let home = home();
        let mut terminal = Terminal::run(home.path(), &format!("{line} --text AB"));
        let screen = terminal.sees("This text has").press("l").sees("A is new").parser.screen();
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
    Terminal::run(home().path(), line).sees("not written to a terminal").sees("aU+001B[2Jb");
}

#[test]
fn a_kill_while_saving_leaves_every_earlier_answer() {
    let home = home();
    let asked = || progress(home.path())["topics"]["is-prefix"]["asked"].as_u64().unwrap();
    let mut before = 0;
    for round in 0..8 {
        let mut terminal = Terminal::run(home.path(), "exec $TUTOR practice --topic is-prefix");
        terminal.sees("Answer:").press("y\r\ry\r").sees("of 2 right");
        // Each of these answers is a save, so the kill lands in the thick of them.
        // The arrow ends the burst, which would otherwise wait for more.
        terminal.press(&("\ry\r".repeat(300) + "\x1b[D"));
        std::thread::sleep(Duration::from_millis(3 * round));
        terminal.signal("KILL").child.wait().unwrap();
        assert!(asked() >= before + 2);
        before = asked();
    }
}
