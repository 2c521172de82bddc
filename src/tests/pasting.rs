//! Pastes that arrive as keys, and keys that are typed ahead.

use super::*;

impl Student {
    fn burst(&mut self, keys: &str) -> &mut Self {
        self.outcome = self.tutor.handle(Wake::Burst(keys.into()));
        self.draw()
    }

    fn field(&mut self) -> String {
        self.tutor.app.field().expect("a field is open").value().into()
    }
}

/// From the home screen.
const TO_EDITOR: &str = "jj\r";

#[test]
fn several_lines_are_one_paste_however_they_end() {
    for end in ["\r", "\n", "\r\n"] {
        for table in ["a 45\nb 13\nq 12", "a\t45\nb\t13\n", "\tcount\na\t1\n\n", "\nq 1\n"] {
            let keys = table.replace('\n', end);
            assert_eq!(student("").burst(TO_EDITOR).burst(&keys).field(), table, "{keys:?}");
        }
    }
}

#[test]
fn one_line_and_enter_opens_it() {
    for end in ["\r", "\r\n"] {
        student("").burst(&format!("{TO_EDITOR}AB\tCD{end}")).sees("This text has 5 characters");
    }
}

#[test]
fn a_paste_that_is_too_long_is_refused_whole() {
    let mut student = student("");
    student.burst(&format!("{TO_EDITOR}{}", "quit\r".repeat(20_000))).sees("more than 64 KiB");
    assert_eq!(student.field(), "");
}

#[test]
fn lists_and_messages_take_several_lines() {
    assert_eq!(student("--text AAB").burst("kA 0\rB 1\r").field(), "A 0\nB 1\n");
    assert_eq!(student("--text AAB").burst("6e0101\r1100\r").field(), "0101\n1100\n");
}

#[test]
fn answers_typed_ahead_are_answers() {
    for (arguments, keys) in [
        ("practice --text 'SEE THESE'", "2\r4\r1\r1\r1\rT H 2\r\t_ TH"),
        ("practice --topic is-prefix --seed 1", "yes\r\rno\r\ry"),
        ("practice --exam --seed 1 --topic total-bits", "12\r34\t56\r7"),
    ] {
        let mut one_by_one = student(arguments);
        for c in keys.chars() {
            match c {
                '\r' => one_by_one.press("Enter"),
                '\t' => one_by_one.press("Tab"),
                c => one_by_one.write(&c.to_string()),
            };
        }
        let mut at_once = student(arguments);
        assert_eq!(at_once.burst(keys).screen(), one_by_one.screen());
        assert!(keys.ends_with(&at_once.field()) && at_once.field().len() < 5);
    }
}

#[test]
fn nothing_after_a_quit_is_acted_on() {
    let mut student = student("--text AB");
    assert_eq!(student.burst("q7").outcome, Outcome::End(0));
    student.sees("[1 Count]");
}
