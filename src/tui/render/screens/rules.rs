use super::preview;
use crate::huffman::{Choice, Convention};
use crate::solution::{Method, Preset, Recipe, Solution};
use crate::support::text::words::{capitalised, count};
use crate::tui::app::screens::Rules;
use crate::tui::app::screens::rules::Setting;
use crate::tui::render::page::Page;
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone, TreePane};
use crate::views::walkthrough::Walkthrough;

/// Room for the longest value, so that the table keeps its width.
const VALUE_COLUMNS: usize = 25;

/// A setting's name, its value, and what that means.
fn describe(setting: Setting, recipe: &Recipe) -> (&'static str, String, String) {
    let Convention { ties, order, lighter, left_bit } = recipe.convention;
    let row = |name, value: &str, meaning: &str| (name, value.to_owned(), meaning.to_owned());
    match setting {
        Setting::Preset => match Preset::of(recipe.convention) {
            Some(preset) => row("Your course", preset.name, preset.in_words),
            None => {
                row("Your course", "as set below", "No named course uses exactly these four rules.")
            }
        },
        Setting::Ties => {
            row("Ties", ties.in_brief(), &format!("Among equal weights, {}.", ties.in_words()))
        }
        Setting::Order => {
            let start = match ties.is_left_to_the_heap() {
                true => "The leaves enter the heap",
                false => "Symbols of equal weight are taken",
            };
            row("Leaves", order.in_brief(), &format!("{start} {}.", order.in_words()))
        }
        Setting::Lighter => {
            row("Sides", lighter.in_brief(), &format!("In a merge, {}.", lighter.in_words()))
        }
        Setting::LeftBit => {
            let meaning = capitalised(&left_bit.in_words(recipe.arity)) + ".";
            row("Edges", left_bit.in_brief(), &meaning)
        }
        Setting::Method => row("Method", recipe.method.title(), recipe.method.in_words()),
        Setting::Arity => {
            let arity = recipe.arity.to_string();
            let meaning = format!(
                "Each merge joins {arity} nodes, so code words are written with {arity} digits."
            );
            row("Branches", &arity, &meaning)
        }
        Setting::Block => {
            let symbols = count(recipe.block, "symbol");
            row("Blocks of", &symbols, &format!("Each code word stands for {symbols}."))
        }
        Setting::MaxLength if let Some(limit) = recipe.max_length => {
            let bits = count(limit, "bit");
            let meaning = format!(
                "No code word may be longer than {bits}. Package-merge finds the best such code."
            );
            row("Length limit", &bits, &meaning)
        }
        Setting::MaxLength => {
            let meaning = "Code words may be as long as the algorithm makes them.";
            row("Length limit", "no limit", meaning)
        }
        Setting::Canonical if recipe.canonical => {
            let meaning = "Only the code lengths are kept. The code words count up from all \
                           zeros, as in DEFLATE.";
            row("Canonical", "yes", meaning)
        }
        Setting::Canonical => {
            row("Canonical", "no", "Code words are read off the tree as it was built.")
        }
        Setting::Alphabet if let Some(letters) = &recipe.letters => row(
            "New symbols",
            &format!("one of {}", count(letters.len(), "letter")),
            "In adaptive coding, a new letter is sent as its position in the alphabet.",
        ),
        Setting::Alphabet => {
            row("New symbols", "in UTF-8", "In adaptive coding, a new symbol is sent in UTF-8.")
        }
    }
}

/// What the selected row means, or why its value is refused.
fn narration(state: &Rules) -> Span {
    if let Some(error) = &state.refusal {
        let why = without_flags(&error.to_string());
        return Span::verdict(false, &format!("Not applied: {why}."));
    }
    let (.., meaning) = describe(state.setting(), &state.recipe);
    let remark = match state.setting() {
        _ if state.recipe.given.is_some() => {
            "The tree shown follows the code or the lengths that were given."
        }
        Setting::Preset => "Choose your course's wording, and the next four rows are set to match.",
        setting if setting.is_convention() => {
            "Books differ in these four rules. They can change the code words, but never the \
             weighted path length."
        }
        _ => return meaning.into(),
    };
    format!("{meaning}\n{remark}").into()
}

pub(super) fn page<'a>(state: &Rules, walkthrough: &'a Walkthrough) -> Page<'a> {
    let row = |setting: Setting| {
        let (name, value, _) = describe(setting, &state.recipe);
        let is_selected = setting == state.setting();
        let value = match (is_selected, &state.refusal) {
            (true, Some(_)) => Span::new(format!("‹ {value} ›"), Tone::Bad),
            (true, None) => Span::accent(format!("‹ {value} ›")),
            (false, _) => Span::plain(format!("  {value}")),
        };
        let name = if setting.is_convention() { Span::plain(name) } else { Span::faint(name) };
        Row::of([name, value]).marked(is_selected)
    };
    let rows = Table::of_rows(
        "Conventions, then variants",
        vec![Column::text("", 0), Column::text("", VALUE_COLUMNS)],
        Setting::ALL.into_iter().map(row).collect(),
    );
    let tree = match walkthrough.solution() {
        Solution::Static(solution) if solution.weighted => {
            let cost = solution.compared(solution.tree().cost());
            preview("Tree", solution).status(cost.to_string())
        }
        _ => TreePane { title: "Tree at the end".into(), ..walkthrough.final_tree() },
    };
    Page::new("Rules", Scene::new(rows, narration(state)).side(tree.growing()))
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
