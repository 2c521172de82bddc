use itertools::Itertools;

use crate::huffman::Convention;
use crate::practice::mark::homework::{Finding, Verdict};
use crate::tui::app::screens::Check;
use crate::tui::render::page::{Page, Sheet};
use crate::views::scene::{Cell, Column, Row, Scene, Span, Table, Tape, Text};
use crate::views::walkthrough::panes;

fn headline(finding: &Finding) -> Span {
    let (right, words) = match finding.verdict {
        Verdict::Incomplete => return Span::faint("Not finished yet."),
        Verdict::Huffman(_) => (true, "A Huffman code"),
        Verdict::Optimal => (true, "Optimal, though not from Huffman's algorithm"),
        Verdict::PrefixFree | Verdict::Correct => (true, "Right"),
        Verdict::Suboptimal => (false, "Not optimal"),
        Verdict::NotPrefixFree { .. } => (false, "Not a prefix code"),
        Verdict::Wrong { .. } => (false, "A merge is wrong"),
        #[allow(unreachable_patterns)]
        _ => return Span::faint("Undecided."),
    };
    Span::verdict(right, words)
}

fn example_tree(names: &[String]) -> String {
    match names {
        [a, b, c] if names.concat().chars().all(char::is_alphanumeric) => {
            format!("({a},({b},{c}))")
        }
        _ => "(A,(B,C))".into(),
    }
}

pub(super) fn page(state: &Check) -> Page<'_> {
    let source = &state.source;
    let cell = |id| {
        Cell::pair(panes::symbol(source, id), Span::plain(source.show(source.alphabet.weights[id])))
    };
    let problem = Tape { gap: 2, two_rows: true, ..Tape::new("The problem", source.len(), cell) };
    let names =
        (0..source.len().min(3)).map(|id| source.name(id).replace('␣', "space")).collect_vec();
    let advice = [
        format!(
            "Type a code, like  {} …",
            names
                .iter()
                .zip(["0", "10", "110"])
                .map(|(name, code)| format!("{name}={code}"))
                .join(" ")
        ),
        format!(
            "or your merges in order, like  {}, …  or by weight,  1+2, 3+3, …",
            names.iter().take(2).join("+")
        ),
        format!("or your tree, like  {}", example_tree(&names)),
        "or the name of a file that holds one of these, like  @codes.txt".into(),
        String::new(),
        "If your book's tree differs from the one here, type the book's code. You will see which \
         rules for ties and sides give exactly that table."
            .into(),
    ];

    let scene = match (&state.finding, state.conventions()) {
        _ if state.wants_picker() => {
            Scene::new(Text::plain("How", advice), "Type a file's name, or press Enter to choose.")
        }
        (None, _) if state.file().is_some() => {
            Scene::new(Text::plain("How", advice), "Press Enter to have that file marked.")
        }
        (None, _) => Scene::new(Text::plain("How", advice), "It is marked as you type."),
        (Some(Err(error)), _) => {
            Scene::new(Text::plain("How", advice), Span::faint(error.as_sentence()))
        }
        (Some(Ok(finding)), []) => {
            let next = if state.tree().is_some() {
                "Press Enter to step through this very tree."
            } else {
                " "
            };
            Scene::new(
                Text::new(
                    "Verdict",
                    [vec![headline(finding)], vec![], vec![Span::plain(&finding.explanation)]],
                ),
                next,
            )
        }
        (Some(Ok(finding)), conventions) => {
            let row = |(index, rule): (usize, &Convention)| {
                Row::of(
                    [
                        rule.ties.in_brief(),
                        rule.order.in_brief(),
                        rule.lighter.in_brief(),
                        rule.left_bit.in_brief(),
                    ]
                    .map(Span::plain),
                )
                .marked(index == state.selected)
            };
            let columns =
                ["ties", "leaves", "sides", "edges"].map(|heading| Column::text(heading, 0)).into();
            let title =
                format!("{}. Each of these rules gives exactly your table", headline(finding).text);
            Scene::new(
                Table::of_rows(title, columns, conventions.iter().enumerate().map(row).collect()),
                conventions[state.selected].in_words(state.arity()),
            )
        }
    };
    let scene = match &state.difference {
        Some(difference) => scene.top(Text::plain("Your tree", [difference])),
        None => scene.top(problem),
    };
    Page::new("Check my work", Sheet::over(scene))
        .titled(&source.title)
        .symbols(source.len())
        .asking("Code, tree or merges:", Some(&state.field))
}
