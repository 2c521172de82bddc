use super::preview;
use crate::app::screens::Rules;
use crate::app::screens::rules::Setting;
use crate::huffman::Choice;
use crate::scene::{Column, Row, Scene, Span, Table, Tone, TreePane};
use crate::solution::{Recipe, Solution};
use crate::text::words::{capitalised, count};
use crate::ui::page::Page;
use crate::walkthrough::Walkthrough;

/// A setting's value, and what that means.
fn describe(setting: Setting, recipe: &Recipe) -> (String, String) {
    let convention = recipe.convention;
    let sentence = |clause: &str| capitalised(clause) + ".";
    match setting {
        Setting::Ties => (
            convention.ties.name().into(),
            format!("Among equal weights, {}.", convention.ties.in_words()),
        ),
        Setting::Order => (
            convention.order.name().into(),
            format!("Symbols of equal weight are taken {}.", convention.order.in_words()),
        ),
        Setting::Lighter => (
            convention.lighter.name().into(),
            format!("In a merge, {}.", convention.lighter.in_words()),
        ),
        Setting::LeftBit => (
            convention.left_bit.name().into(),
            sentence(&convention.left_bit.in_words(recipe.arity)),
        ),
        Setting::Method => (recipe.method.name().into(), recipe.method.in_words().into()),
        Setting::Arity => (
            recipe.arity.to_string(),
            format!(
                "Each merge joins {0} nodes, so codes are written with {0} digits.",
                recipe.arity
            ),
        ),
        Setting::Block => (
            recipe.block.to_string(),
            format!("Each code word stands for {}.", count(recipe.block, "symbol")),
        ),
        Setting::MaxLength => match recipe.max_length {
            Some(limit) => (
                limit.to_string(),
                format!(
                    "No code may be longer than {}. Package-merge finds the best that is not.",
                    count(limit, "bit")
                ),
            ),
            None => ("none".into(), "Codes may be as long as the algorithm makes them.".into()),
        },
        Setting::Canonical => match recipe.canonical {
            true => (
                "on".into(),
                "The lengths are kept, and the codes are counted out from them, as in DEFLATE."
                    .into(),
            ),
            false => ("off".into(), "Codes are read off the tree as it was built.".into()),
        },
        Setting::Alphabet => match &recipe.letters {
            Some(letters) => (
                count(letters.len(), "letter"),
                "With fgk or vitter, a new letter is spelled in the short fixed code of textbooks."
                    .into(),
            ),
            None => ("any".into(), "With fgk or vitter, a new symbol is spelled in UTF-8.".into()),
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
            Span::plain(setting.name())
        } else {
            Span::faint(setting.name())
        };
        Row::of([name, value]).marked(is_selected)
    };
    let rows = Table::of_rows(
        "Four conventions, then variants",
        vec![Column::text("", 0), Column::text("", 25)],
        Setting::all().map(row).collect(),
    );
    let meaning = describe(state.setting(), &state.recipe).1;
    let narration = match &state.refusal {
        Some(error) => {
            Span::verdict(false, &format!("Not in force: {}.", error.to_string().replace("--", "")))
        }
        None if state.recipe.given.is_some() => {
            format!("{meaning}\nThe tree shown follows the codes or lengths that were given.")
                .into()
        }
        None if state.setting().is_convention() => format!(
            "{meaning}\nBooks differ in these four. They can change the codes, but never the cost."
        )
        .into(),
        None => meaning.into(),
    };
    let tree = match walkthrough.solution() {
        Solution::Static(solution) if solution.weighted => {
            preview("Tree", solution).status(format!(
                "cost {}",
                count(
                    solution.source.alphabet.scale.show_cost(solution.tree().cost()),
                    solution.unit()
                )
            ))
        }
        _ => TreePane { title: "Tree at the end".into(), ..walkthrough.final_tree() },
    };
    Page::new("Rules", Scene::new(rows, narration).side(tree))
        .titled(&walkthrough.solution().input().title)
}
