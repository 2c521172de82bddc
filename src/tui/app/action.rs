//! What a key can do, and the groups in which keys are in force.

use super::Target;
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
