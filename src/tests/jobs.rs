//! Long work: what is shown meanwhile, what waits for it, and stopping it.

use std::sync::Arc;

use super::*;
use crate::solution::Solution;
use crate::support::monitor::Status;
use crate::tui::app::Event as AppEvent;

impl Student {
    /// How far a real job has got depends on the machine.
    fn with_job_at(&mut self, stage: &'static str, done: f64) -> &mut Self {
        assert!(self.tutor.app.session.job.is_some(), "no job is running");
        self.tutor.app.update(AppEvent::Job(Some(Status { stage, done: Some(done) })));
        self.draw()
    }

    fn solution(&self) -> Solution {
        self.tutor.app.session.work.as_ref().unwrap().walkthrough.solution().clone()
    }
}

const TO_BLOCKS: &str = "c 6*↓";

#[test]
fn loading_shows_progress_and_can_be_stopped() {
    let mut student = student("--text AB");
    student.has_file("long.txt", "a".repeat(256 << 10));
    student.press("o 3*↓ Enter").on_a_slow_machine().answer("long");
    student.with_job_at("Counting symbols", 0.25).snapshot("loading");
    student.press("Esc").sees("Stopped.").press("Esc Esc");
    student.tutor.handle(Wake::JobDone);
    student.draw().sees("This text has 2 characters");
}

#[test]
fn the_rules_stay_usable_and_the_newest_change_wins() {
    let mut student = student("--text ABABABCDCDCD");
    student.press(TO_BLOCKS).on_a_slow_machine().press("3*→").sees("4 symbols").sees("24 bits");
    student.with_job_at("Counting blocks", 0.5).snapshot("rules-busy");
    // ABA BAB CDC DCD
    student.press("←").finish_jobs().sees("3 symbols").sees(" 8 bits").sees_no("Esc stop");
}

#[test]
fn stopping_a_change_puts_the_rules_back() {
    let mut student = student("--text ABABABCDCDCD");
    student.press("c").on_a_slow_machine().press("→ 6*↓ →").sees("2 symbols").press("Esc");
    student.sees("Stopped.").sees("‹ 1 symbol ›").sees("24 bits");
    assert_eq!(student.tutor.app.session.settings.recipe.convention, Default::default());
}

#[test]
fn keys_typed_during_jobs_end_where_they_would_with_no_wait() {
    let keys = "L Tab Tab → Esc c 6*↓ → Enter 5 → →";
    let expected = student("--sample abracadabra").press(keys).screen();
    let mut slow = student("--sample abracadabra");
    slow.on_a_slow_machine().press("L Tab Tab →").sees("Esc stop").finish_jobs();
    assert_eq!(slow.press("Esc c 6*↓ → Enter 5 → →").finish_jobs().screen(), expected);
}

#[test]
fn the_rest_of_a_burst_waits_for_the_job_that_its_start_began() {
    let mut student = student("");
    student.press("↓ ↓ Enter").on_a_slow_machine().write("AAB");
    student.tutor.handle(Wake::Burst("\r".into()));
    student.tutor.handle(Wake::Burst("4l".into()));
    student.finish_jobs().sees("[4 Codes]");
}

#[test]
fn stopping_forgets_the_keys_that_were_waiting_and_ctrl_c_does_not_wait() {
    let mut student = student("--text AB");
    student.on_a_slow_machine().press("L 7 Esc").sees("[1 Count]");
    assert_eq!(student.press("L").finish_jobs().sees("[1 Ties]").outcome, Outcome::Changed);
    assert_eq!(student.press("Tab Tab Ctrl-C").outcome, Outcome::End(0));
}

#[test]
fn a_slow_save_check_or_message_ends_as_a_quick_one_does() {
    let mut student = student("--text AABC --method vitter");
    student.on_a_slow_machine().press("s Enter").sees("Esc stop").finish_jobs().sees("Saved as");
    assert!(student.read_file("huffman-solution.md").contains("Vitter"));
    student
        .press("k")
        .write("A=0 B=10 C=11")
        .sees("C=11")
        .finish_jobs()
        .sees("This is a Huffman code");
    student.press("Esc m").answer("XYZ").sees("Esc stop").finish_jobs().press("→").sees("X is new");
}

#[test]
fn a_change_of_convention_counts_nothing_again() {
    let mut blocks = student("--sample prose --block 3");
    let (Solution::Static(before), Solution::Static(after)) =
        (blocks.solution(), blocks.press("c →").solution())
    else {
        panic!("blocks have a static code")
    };
    assert!(Arc::ptr_eq(&before.source, &after.source));
    assert_ne!(before.recipe.convention, after.recipe.convention);
    let smaller = [before, after].map(|solution| solution.with_block_size(2).unwrap().source);
    assert!(Arc::ptr_eq(&smaller[0], &smaller[1]) && smaller[0].text.is_none());

    let mut adaptive = student("--sample prose --method fgk");
    let (Solution::Adaptive(before), Solution::Adaptive(after)) =
        (adaptive.solution(), adaptive.press("c →").solution())
    else {
        panic!("FGK is adaptive")
    };
    assert!(Arc::ptr_eq(&before, &after));
}
