use super::preview;
use crate::huffman::Choice;
use crate::solution::{Method, Preset, Recipe, Solution};
use crate::support::text::words::{capitalised, count};
use crate::tui::app::screens::Rules;
use crate::tui::app::screens::rules::Setting;
use crate::tui::render::page::Page;
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone, TreePane};
use crate::views::walkthrough::Walkthrough;

fn name(setting: Setting) -> &'static str {
    match setting {
        Setting::Preset => "Your course",
        Setting::Ties => "Ties",
        Setting::Order => "Leaves",
        Setting::Lighter => "Sides",
        Setting::LeftBit => "Edges",
        Setting::Method => "Method",
        Setting::Arity => "Branches",
        Setting::Block => "Blocks of",
        Setting::MaxLength => "Length limit",
        Setting::Canonical => "Canonical",
        Setting::Alphabet => "New symbols",
    }
}

/// A setting's value, and what that means.
fn describe(setting: Setting, recipe: &Recipe) -> (String, String) {
    let convention = recipe.convention;
    let sentence = |clause: &str| capitalised(clause) + ".";
    match setting {
        Setting::Preset => match Preset::of(convention) {
            Some(preset) => (preset.name.into(), preset.in_words.into()),
            None => {
                ("as set below".into(), "No named course uses exactly these four rules.".into())
            }
        },
        Setting::Ties => (
            convention.ties.in_brief().into(),
            format!("Among equal weights, {}.", convention.ties.in_words()),
        ),
        Setting::Order => (
            convention.order.in_brief().into(),
            if convention.ties.is_left_to_the_heap() {
                format!("The leaves enter the heap {}.", convention.order.in_words())
            } else {
                format!("Symbols of equal weight are taken {}.", convention.order.in_words())
            },
        ),
        Setting::Lighter => (
            convention.lighter.in_brief().into(),
            format!("In a merge, {}.", convention.lighter.in_words()),
        ),
        Setting::LeftBit => (
            convention.left_bit.in_brief().into(),
            sentence(&convention.left_bit.in_words(recipe.arity)),
        ),
        Setting::Method => (recipe.method.title().into(), recipe.method.in_words().into()),
        Setting::Arity => (
            recipe.arity.to_string(),
            format!(
                "Each merge joins {0} nodes, so code words are written with {0} digits.",
                recipe.arity
            ),
        ),
        Setting::Block => (
            count(recipe.block, "symbol"),
            format!("Each code word stands for {}.", count(recipe.block, "symbol")),
        ),
        Setting::MaxLength => match recipe.max_length {
            Some(limit) => (
                count(limit, "bit"),
                format!(
                    "No code word may be longer than {}. Package-merge finds the best such code.",
                    count(limit, "bit")
                ),
            ),
            None => {
                ("no limit".into(), "Code words may be as long as the algorithm makes them.".into())
            }
        },
        Setting::Canonical if recipe.canonical => (
            "yes".into(),
            "Only the code lengths are kept. The code words count up from all zeros, as in \
             DEFLATE."
                .into(),
        ),
        Setting::Canonical => {
            ("no".into(), "Code words are read off the tree as it was built.".into())
        }
        Setting::Alphabet => match &recipe.letters {
            Some(letters) => (
                format!("one of {}", count(letters.len(), "letter")),
                "In adaptive coding, a new letter is sent as its position in the alphabet.".into(),
            ),
            None => {
                ("in UTF-8".into(), "In adaptive coding, a new symbol is sent in UTF-8.".into())
            }
        },
    }
}

pub(super) fn page<'a>(state: &Rules, walkthrough: &'a Walkthrough) -> Page<'a> {
    let row = |setting: Setting| {
        let (value, is_selected) = (describe(setting, &state.recipe).0, setting == state.setting());
        let value = if is_selected {
            Span::new(
                format!("‹ {value} ›"),
                if state.refusal.is_some() { Tone::Bad } else { Tone::Accent },
            )
        } else {
            Span::plain(format!("  {value}"))
        };
        let name = if setting.is_convention() {
            Span::plain(name(setting))
        } else {
            Span::faint(name(setting))
        };
        Row::of([name, value]).marked(is_selected)
    };
    let rows = Table::of_rows(
        "Conventions, then variants",
        vec![Column::text("", 0), Column::text("", 25)],
        Setting::ALL.into_iter().map(row).collect(),
    );
    let meaning = describe(state.setting(), &state.recipe).1;
    let narration = match &state.refusal {
        Some(error) => {
            Span::verdict(false, &format!("Not applied: {}.", without_flags(&error.to_string())))
        }
        None if state.recipe.given.is_some() => {
            format!("{meaning}\nThe tree shown follows the code or the lengths that were given.")
                .into()
        }
        None if state.setting() == Setting::Preset => format!(
            "{meaning}\nChoose your course's wording, and the next four rows are set to match."
        )
        .into(),
        None if state.setting().is_convention() => format!(
            "{meaning}\nBooks differ in these four rules. They can change the code words, but \
             never the weighted path length."
        )
        .into(),
        None => meaning.into(),
    };
    let tree = match walkthrough.solution() {
        Solution::Static(solution) if solution.weighted => {
            let cost = solution.compared(solution.tree().cost());
            preview("Tree", solution).status(cost.to_string())
        }
        _ => TreePane { title: "Tree at the end".into(), ..walkthrough.final_tree() },
    };
    Page::new("Rules", Scene::new(rows, narration).side(tree.growing()))
        .symbols(walkthrough.symbols())
        .titled(&walkthrough.solution().input().title)
}

/// A refusal names flags, which this screen calls by its rows.
fn without_flags(refusal: &str) -> String {
    let mut text = refusal.to_owned();
    for method in Method::all() {
        text = text.replace(&format!("--method {}", method.name()), method.title());
    }
    let rows = [
        ("--arity", "a wider tree"),
        ("--block", "coding in blocks"),
        ("--max-length", "a limit on length"),
        ("--canonical", "the canonical form"),
        ("--alphabet", "list of letters"),
        ("--codes", "the given code"),
        ("--tree", "the given tree"),
        ("--lengths", "the given lengths"),
        ("--eof", "an end marker"),
        ("--words", "coding whole words"),
    ];
    for (flag, words) in rows {
        text = text.replace(flag, words);
    }
    text
}
