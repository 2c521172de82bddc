//! The one table of key bindings. It drives dispatch, the footer, the help screen and the docs.

use super::Target;
use super::keys::{Action, Binding, Scope};
use crate::walkthrough::Idea;

const fn bind(
    scope: Scope,
    keys: &'static [(&'static str, Action)],
    footer: &'static str,
    help: &'static str,
) -> Binding {
    Binding { scope, keys, footer, help }
}

#[rustfmt::skip]
pub(crate) const BINDINGS: &[Binding] = {
    use Action::*;
    use Scope as S;
    const fn tab(index: usize) -> Action { Click(Target::Tab(index)) }
    const TABS: &[(&str, Action)] = &[
        ("1", tab(0)), ("2", tab(1)), ("3", tab(2)), ("4", tab(3)),
        ("5", tab(4)), ("6", tab(5)), ("7", tab(6)), ("8", tab(7)),
    ];
    const fn choice(index: usize) -> Action { Click(Target::Choice(index)) }
    const CHOICES: &[(&str, Action)] =
        &[("a", choice(0)), ("b", choice(1)), ("c", choice(2)), ("d", choice(3))];
    const PAN: &[(&str, Action)] =
        &[("←", Scroll(-8, 0)), ("→", Scroll(8, 0)), ("↑", Scroll(0, -2)), ("↓", Scroll(0, 2))];
    const ACROSS: &[(&str, Action)] = &[("← h", Across(-1)), ("→ l", Across(1))];
    const DOWN: &[(&str, Action)] = &[("↑", Down(-1)), ("↓", Down(1))];
    const PAGE: &[(&str, Action)] = &[("PgUp", Page(-1)), ("PgDn", Page(1))];
    const SCROLL_PAGE: &[(&str, Action)] = &[("PgUp", Scroll(0, -8)), ("PgDn", Scroll(0, 8))];
    const NEXT_TAB: &[(&str, Action)] = &[("Tab", NextTab(1)), ("Shift-Tab", NextTab(-1))];
    const ENDS: &[(&str, Action)] = &[("Home", First), ("End", Last)];
    const ENTER: &[(&str, Action)] = &[("Enter", Enter)];
    &[
        bind(S::Step, &[("→ l Space", Across(1))], "→ next", "next step"),
        bind(S::Step, &[("← h", Across(-1))], "← back", "back one step"),
        bind(S::Step, NEXT_TAB, "Tab phase", "next or previous phase"),
        bind(S::Step, TABS, "", "go to that phase, or to Explore"),
        bind(S::Step, ENDS, "", "first or last step of the phase"),
        bind(S::Step, PAGE, "", "big steps"),
        bind(S::Step, &[("↑", Scroll(0, -1)), ("↓", Scroll(0, 1))], "", "scroll a long table"),
        bind(S::Working, &[("w", Working)], "w working",
            "in Merge: show the working, or the pseudocode in its place"),
        bind(S::View, &[("v", View)],
            "v view", "in Queue and Merge: list or heap; in Merge also columns or array"),
        bind(S::Message, &[("m", Message)], "m retype", "type a message to encode"),
        bind(S::Bits, &[("e", Bits)], "e bits", "type bits to decode"),
        bind(S::Compare, &[("k", Check)],
            "k check", "check your own code or merges, or your book's"),
        bind(S::Keep, &[("s", Save)], "s save", "save the worked solution"),
        bind(S::Idea(Idea::Speed), &[("i", Lesson(Idea::Speed))],
            "i how fast?", "in Queue: the lesson on speed"),
        bind(S::Idea(Idea::Greedy), &[("i", Lesson(Idea::Greedy))],
            "i why?", "in Merge: the lesson on why the lightest go first"),
        bind(S::Idea(Idea::PrefixCodes), &[("i", Lesson(Idea::PrefixCodes))],
            "i prefix codes?", "in Codes: the lesson on prefix codes"),
        bind(S::Idea(Idea::Entropy), &[("i", Lesson(Idea::Entropy))],
            "i what is entropy?", "in Result: the lesson on entropy"),
        bind(S::Idea(Idea::Header), &[("i", Lesson(Idea::Header))],
            "i sending a code", "in Result, at the header: the lesson on sending the code"),
        bind(S::Walk, &[("p", Play)], "p play", "play or pause"),
        bind(S::Walk, &[("+ =", Speed(1)), ("-", Speed(-1))], "", "play faster or slower"),
        bind(S::Walk, &[("c", Rules)], "c rules", "conventions for ties and sides, and variants"),
        bind(S::Traceable, &[("x", Try)], "x try it", "trace this input by hand, from this phase"),
        bind(S::Walk, &[("t", Tree)], "t tree", "the tree, full screen"),
        bind(S::Walk, &[("L", Lab)], "L lab", "experiments on this input"),

        bind(S::Explore, &[("↑ k", Down(-1)), ("↓ j", Down(1))], "↑↓ symbol", "choose a symbol"),
        bind(S::Explore, &[("/", Find)], "/ find", "find a symbol, or a code word"),
        bind(S::Uses, &[("n", NextUse(1)), ("N", NextUse(-1))],
            "n next", "the chosen symbol's next or previous place in the text"),
        bind(S::Uses, &[("e", ToEncode)], "e encode", "that place in Encode"),
        bind(S::Merged, &[("m", ToMerge)], "m merge", "the merge that took the chosen symbol"),
        bind(S::Sorting, &[("S →", Across(1)), ("←", Across(-1))],
            "S sort", "sort by the next or previous column"),
        bind(S::Sorting, &[("R", Reverse)], "", "reverse the order"),
        bind(S::Weighed, &[("v", View)], "v chart", "the tree, or real length against ideal"),
        bind(S::Weighed, &[("a", OtherTree)],
            "a other tree", "code this input with another's tree, or with its own again"),
        bind(S::Passage, &[("PgUp", Page(-1)), ("PgDn Space", Page(1))],
            "PgDn text", "scroll the text"),
        bind(S::Passage, &[("<", Leap(-1)), (">", Leap(1))], "", "a twentieth of the text"),
        bind(S::Passage, ENDS, "", "start or end of the text"),
        bind(S::Explore, TABS, "", "go to that phase of the walkthrough"),
        bind(S::Explore, NEXT_TAB, "", "go to its first or last phase"),
        bind(S::Explore, &[("c", Rules)], "", "conventions for ties and sides, and variants"),
        bind(S::Explore, &[("L", Lab)], "", "experiments on this input"),
        bind(S::Search, ENTER, "Enter done", "keep the symbol that was found"),
        bind(S::Search, DOWN, "↑↓ match", "next or previous match"),

        bind(S::FullTree, PAN, "←→↑↓ pan", "pan"),
        bind(S::FullTree, NEXT_TAB, "Tab next leaf", "light the next or previous leaf"),
        bind(S::FullTree, PAGE, "", "many leaves on, or back"),
        bind(S::FullTree, &[("t", Back)], "", "back to the walkthrough"),

        bind(S::Menu, &[("↑ k", Down(-1)), ("↓ j", Down(1))], "↑↓ choose", "choose a row"),
        bind(S::Menu, &[("Enter Space", Enter)], "Enter open", "open the chosen row"),
        bind(S::Menu, ENDS, "", "first or last row"),
        bind(S::HalfDone, &[("r", Resume)], "r resume", "go on with half-done practice"),
        bind(S::Rules, DOWN, "↑↓ choose", "choose a setting"),
        bind(S::Setting, ACROSS, "←→ change", "change the setting"),
        bind(S::Rules, &[("k", Check)],
            "k match a book", "find the rule that gives your book's code"),
        bind(S::Rules, &[("d", Save)], "d default", "save the convention as your default"),
        bind(S::Rules, &[("Enter c", Back)], "", "done"),
        bind(S::Reading, &[("↑ k", Scroll(0, -1)), ("↓ j", Scroll(0, 1))], "↑↓ scroll", "scroll"),
        bind(S::Reading, &[("PgUp", Scroll(0, -8)), ("PgDn Space", Scroll(0, 8))],
            "", "scroll further"),
        bind(S::Asking, &[("↑ k", Down(-1)), ("↓ j", Down(1))], "↑↓ choose", "choose an answer"),
        bind(S::Asking, &[("Enter Space", Enter)], "Enter answer", "give that answer"),
        bind(S::Asking, CHOICES, "", "give the answer with that letter"),
        bind(S::Trying, &[("↑ k", Down(-1)), ("↓ j", Down(1))],
            "↑↓ try", "once you have answered: try the next thing"),
        bind(S::Adjusting, &[("+ =", Adjust(1)), ("-", Adjust(-1))],
            "+- change", "make a symbol more or less likely"),
        bind(S::Swapping, &[("Space", Pick)],
            "Space swap", "hold a leaf, then swap it with another"),
        bind(S::Pages, &[("→ l Enter Space Tab", Across(1))], "→ next", "next page"),
        bind(S::Pages, &[("← h Shift-Tab", Across(-1))], "← back", "previous page"),
        bind(S::Pages, TABS.split_at(6).0, "", "go to that page"),
        bind(S::Exercise, ENTER, "Enter answer", "answer"),
        bind(S::Exercise, &[("Ctrl-N", Skip)],
            "Ctrl-N show answer", "give up, and see the working"),
        bind(S::Exercise, &[("Tab", Across(1)), ("Shift-Tab", Across(-1))],
            "Tab skip", "leave the question out, or go back a page"),

        bind(S::Submit, ENTER, "Enter done", "use what is typed"),
        bind(S::Cancel, &[("Esc", No)], "Esc cancel", "leave it as it was"),
        bind(S::Confirm, &[("y Y", Yes)], "y yes", "yes"),
        bind(S::Confirm, &[("n N Esc", No)], "n no", "no"),
        bind(S::Editor, ENTER, "Enter open", "step through what is typed"),
        bind(S::Editor, &[("Tab", NextTab(1))],
            "Tab text or table", "read it as a text, or as a table"),
        bind(S::Picker, DOWN,
            "↑↓ choose", "choose a file or folder; type to filter, or type a path"),
        bind(S::Picker, PAGE, "", "big steps"),
        bind(S::Picker, ENTER, "Enter open", "open the file or folder"),
        bind(S::Loading, &[("Esc", Back)], "Esc cancel", "stop loading"),

        bind(S::Picking, &[("←", Across(-1)), ("→", Across(1))],
            "←→ move", "with nothing typed: move between nodes"),
        bind(S::Picking, &[("Space", Pick)],
            "Space pick", "with nothing typed: pick the node, or drop it"),
        bind(S::Trace, ENTER,
            "Enter answer", "answer; a merge can be typed as A B, as 2 3, or as A B 5"),
        bind(S::Trace, &[("F1 Tab", Hint)], "Tab hint", "a hint; the third gives the answer"),
        bind(S::Trace, &[("Ctrl-U", Undo)], "Ctrl-U undo", "undo a step, or clear what is typed"),
        bind(S::Trace, &[("Ctrl-N", Skip)], "Ctrl-N skip", "skip a step"),
        bind(S::TraceDone, ENTER, "Enter new problem", "another problem"),
        bind(S::TraceDone, &[("r", Replay)],
            "r replay your tree", "step through your own tree"),
        bind(S::Question, ENTER, "Enter answer", "answer"),
        bind(S::Question, &[("Ctrl-N", Skip)],
            "Ctrl-N show answer", "give up, and see the working"),
        bind(S::Answered, &[("Enter Space →", Enter)], "Enter next", "next question"),
        bind(S::Exam, ENTER, "Enter answer", "answer, and go on"),
        bind(S::Exam, &[("↑ Shift-Tab", Down(-1)), ("↓ Tab", Down(1))],
            "↑↓ question", "previous or next question"),
        bind(S::Exam, &[("Ctrl-D", HandIn)], "Ctrl-D hand in", "hand the paper in"),
        bind(S::Review, &[("← ↑ Shift-Tab", Down(-1)), ("→ ↓ Tab Enter", Down(1))],
            "←→ question", "previous or next question"),
        bind(S::Review, SCROLL_PAGE, "PgDn more", "scroll the working"),
        bind(S::CheckFile, &[("Ctrl-F", ChooseFile)],
            "Ctrl-F file", "choose a file that holds the code, tree or merges"),
        bind(S::Check, DOWN, "↑↓ choose", "choose among the rules that fit"),
        bind(S::Check, ENTER, "Enter use it", "adopt that rule, or step through that code"),

        bind(S::Ties, DOWN, "↑↓ left rule", "change the rule on the left"),
        bind(S::Ties, ACROSS, "←→ right rule", "change the rule on the right"),
        bind(S::Beat, DOWN, "↑↓ choose", "choose a symbol"),
        bind(S::Beat, &[("Space", Pick)],
            "Space swap", "hold a leaf, then swap it with another"),
        bind(S::Beat, ENTER, "Enter edit", "type a code word"),
        bind(S::Beat, &[("r", Reset)], "r reset", "start again"),
        bind(S::Noise, ACROSS, "←→ flip another bit", "flip another bit"),
        bind(S::Length, ACROSS, "←→ less or more text", "take less or more of the text"),
        bind(S::Lab, NEXT_TAB, "Tab experiment", "next or previous experiment"),
        bind(S::Lab, TABS.split_at(5).0, "", "go to that experiment"),

        bind(S::Leave, &[("Esc", Back)], "Esc back", "back to the screen before"),
        bind(S::General, &[("o Ctrl-O", Open)], "", "open something else"),
        bind(S::General, &[("? F1 F2", Help)], "? help", "keys and glossary"),
        bind(S::General, &[("q", Quit)], "q quit", "quit"),
        bind(S::Helping, &[("? F1 F2 Enter", Back)], "", "close the help"),
        bind(S::Helping, &[("o", Open), ("q", Quit)], "q quit", "open something else, or quit"),
        bind(S::Typing, &[("Ctrl-O", Open)], "", "in a text field: open something else"),
        bind(S::Typing, &[("F2", Help)], "F2 help", "in a text field: keys and glossary"),
        bind(S::Typing, SCROLL_PAGE, "", "in a text field: scroll"),
        bind(S::Always, &[("Ctrl-C", Quit)], "", "quit, from anywhere"),
        bind(S::Always, &[("Ctrl-Z", Suspend)], "", "suspend (Unix)"),
    ]
};
