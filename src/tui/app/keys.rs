//! From a key to an action, by the table in `bindings.rs`.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::Target;
pub(crate) use super::bindings::BINDINGS;
use crate::views::walkthrough::Idea;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Quit,
    Suspend,
    Help,
    Open,
    Back,
    /// Gives up the job that is running.
    Stop,
    /// Left or right, as −1 or 1.
    Across(isize),
    /// Up or down.
    Down(isize),
    Page(isize),
    First,
    Last,
    NextTab(isize),
    Scroll(isize, isize),
    Click(Target),
    Enter,
    Pick,
    Yes,
    No,
    Play,
    Speed(isize),
    View,
    Working,
    Details,
    Resume,
    Find,
    ChooseFile,
    /// 0 for the symbols, and 1 for their values.
    UseColumn(usize),
    Edit,
    Reverse,
    /// A twentieth of a text, back or on.
    Leap(isize),
    NextUse(isize),
    ToMerge,
    ToEncode,
    OtherTree,
    NextBlock(isize),
    WalkThrough,
    Lesson(Idea),
    Adjust(isize),
    Tree,
    Rules,
    Message,
    Bits,
    Try,
    Check,
    Lab,
    Save,
    Hint,
    Example,
    /// Steps through the problem or the tree on the screen.
    Watch,
    Another,
    Undo,
    Skip,
    Scratch,
    Recall,
    Unaided,
    Drop,
    HandIn,
    Replay,
    Reset,
}

/// A group of bindings that are in force together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Scope {
    Always,
    /// Wherever there is no text field.
    General,
    Typing,
    Leave,
    Cancel,
    Helping,
    Menu,
    Setting,
    Reading,
    /// A step of the walkthrough that a lesson says more about.
    Idea(Idea),
    Pages,
    Asking,
    Trying,
    Adjusting,
    Swapping,
    Exercise,
    Step,
    /// The last step of the walkthrough, for a code that can be traced by hand.
    Finished,
    /// The same step, where Result has further pages.
    Details,
    View,
    Working,
    HalfDone,
    Message,
    Bits,
    Compare,
    Keep,
    Traceable,
    Walk,
    Explore,
    /// In Explore: with a symbol chosen in a text, or one that a merge took.
    Uses,
    Merged,
    Sorting,
    /// In Explore: with weights, and with a text.
    Weighed,
    Passage,
    Search,
    /// Inside a compressed file: anywhere, then on its map, in Decode, and at the costs.
    Inspector,
    Map,
    Pace,
    Counts,
    /// In one that has several blocks.
    Blocks,
    FullTree,
    Rules,
    Submit,
    Confirm,
    Editor,
    Preview,
    /// A preview that has several columns, and one of a file.
    PreviewColumns,
    PreviewOfFile,
    FileBrowser,
    /// The file browser, when the file is to be the input.
    FileInput,
    Job,
    NodeSelection,
    Trace,
    TraceDone,
    /// After enough clean traces to do without help.
    Ready,
    Unaided,
    UnaidedDone,
    Question,
    SecondTry,
    /// A question whose scratch is closed, and one whose scratch is open.
    Scratchable,
    Scratch,
    Joining,
    Noting,
    Answered,
    /// A marked question whose weights can be traced.
    Weighted,
    Course,
    CourseChoice,
    /// A topic whose worked example can be opened.
    Example,
    ExampleStep,
    /// A worked example that comes before practice.
    Skippable,
    /// A marked question, which can be stepped through.
    Solution,
    Droppable,
    LongList,
    Exam,
    Review,
    Check,
    /// In Check: with an answer that makes a tree, with one that a rule gives, and among the rules.
    CheckedTree,
    CheckedRule,
    RuleList,
    Lab,
    Ties,
    Beat,
    Noise,
    Length,
}

pub(crate) struct Binding {
    pub(crate) scope: Scope,
    /// Key names, separated by spaces, and what they do.
    pub(crate) keys: &'static [(&'static str, Action)],
    /// The key and a word or two. Empty if it stays out of the footer.
    pub(crate) footer: &'static str,
    pub(crate) help: &'static str,
}

impl Binding {
    pub(crate) fn key_names(&self) -> String {
        match self.keys {
            [(first, _), _, _, .., (last, _)] if first.parse::<u8>().is_ok() => {
                format!("{first}–{last}")
            }
            keys => keys.iter().map(|(names, _)| *names).collect::<Vec<_>>().join(", "),
        }
    }
}

/// The bindings of `scopes`, in that order.
pub(crate) fn in_force(scopes: &[Scope]) -> impl Iterator<Item = &'static Binding> {
    scopes.iter().flat_map(|&scope| BINDINGS.iter().filter(move |binding| binding.scope == scope))
}

const NAMED: [(KeyCode, &str); 14] = [
    (KeyCode::Left, "←"),
    (KeyCode::Right, "→"),
    (KeyCode::Up, "↑"),
    (KeyCode::Down, "↓"),
    (KeyCode::Char(' '), "Space"),
    (KeyCode::Enter, "Enter"),
    (KeyCode::Esc, "Esc"),
    (KeyCode::Tab, "Tab"),
    (KeyCode::BackTab, "Shift-Tab"),
    (KeyCode::Home, "Home"),
    (KeyCode::End, "End"),
    (KeyCode::PageUp, "PgUp"),
    (KeyCode::PageDown, "PgDn"),
    (KeyCode::Backspace, "Backspace"),
];

fn name(key: KeyEvent) -> Option<String> {
    let is_control =
        key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
    let named = NAMED.iter().find(|(code, _)| *code == key.code).map(|(_, name)| name.to_string());
    named.or(match key.code {
        KeyCode::Char(c) if is_control => Some(format!("Ctrl-{}", c.to_ascii_uppercase())),
        // A typed arrow is a letter, not the key that is named with one.
        KeyCode::Char(c) if c.is_ascii() => Some(c.into()),
        KeyCode::F(number) => Some(format!("F{number}")),
        _ => None,
    })
}

pub(super) fn action(scopes: &[Scope], key: KeyEvent) -> Option<Action> {
    let name = name(key)?;
    let mut keys = in_force(scopes).flat_map(|binding| binding.keys);
    keys.find(|(names, _)| names.split(' ').any(|known| known == name)).map(|&(_, action)| action)
}

/// The key that has this name in the table.
#[cfg(test)]
pub(crate) fn named(name: &str) -> Option<KeyEvent> {
    let only = |text: &str| itertools::Itertools::exactly_one(text.chars()).ok();
    let control = name
        .strip_prefix("Ctrl-")
        .and_then(only)
        .map(|c| KeyEvent::new(KeyCode::Char(c.to_ascii_lowercase()), KeyModifiers::CONTROL));
    let code = NAMED.iter().find(|(_, known)| *known == name).map(|&(code, _)| code);
    let function = name.strip_prefix('F').and_then(|number| number.parse().ok()).map(KeyCode::F);
    control
        .or_else(|| code.or(function).or_else(|| only(name).map(KeyCode::Char)).map(KeyEvent::from))
}
