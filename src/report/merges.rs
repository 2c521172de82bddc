//! The merges of a solution, in each layout.

use itertools::Itertools;

use super::document::{Element, heading, paragraph, row, table};
use crate::huffman::{Kind, NodeId, Run};
use crate::solution::layouts::{self, Array};
use crate::solution::{ForestFigure, Layout, nodes_per_merge, unit};
use crate::support::text::words::grouped;
use crate::support::text::{PAGE_WIDTH, width};

/// With more leaves than this, whole queues would make the report grow with their square.
const MOST_IN_FULL: usize = 32;
/// How many nodes of a longer queue are shown.
const FRONT_OF_QUEUE: usize = 4;

pub(super) fn elements<'a>(figure: &ForestFigure, run: &Run, layout: Layout) -> Vec<Element<'a>> {
    match layout {
        Layout::Queue => vec![heading("Merges"), queue(figure, run)],
        Layout::Columns => columns(figure, run),
        Layout::Array => array(figure, run),
    }
}

fn queue<'a>(figure: &ForestFigure, run: &Run) -> Element<'a> {
    let most = if run.tree.leaves() <= MOST_IN_FULL { MOST_IN_FULL } else { FRONT_OF_QUEUE };
    let queue = |merges: usize| {
        let more = layouts::nodes_left(run, merges).saturating_sub(most);
        let shown = run.queue_after(merges).take(most).map(|node| figure.entry(node));
        shown.chain((more > 0).then(|| format!("and {} more", grouped(more)))).join("  ")
    };
    let mut rows = vec![row(["start", "", "", &queue(0)])];
    for (step, merge) in (1..).zip(run.merges()) {
        let names = merge.taken.iter().map(|&node| figure.name(node)).join(" + ");
        let sum = figure.sum(merge.taken, merge.parent);
        rows.push(vec![step.to_string(), names, sum, queue(step)]);
    }
    table(row(["step", "merge", "weight", "queue, lightest first"]), rows)
}

/// The reductions that a report shows: all of them, or for a large alphabet the last few.
pub(super) fn reductions_shown(run: &Run) -> std::ops::Range<usize> {
    const LAST: usize = 12;
    let end = run.merge_count().max(1);
    if run.tree.leaves() <= MOST_IN_FULL { 0..end } else { end.saturating_sub(LAST)..end }
}

fn columns<'a>(figure: &ForestFigure, run: &Run) -> Vec<Element<'a>> {
    let shown = reductions_shown(run);
    let joined = nodes_per_merge(run.tree.arity());
    let mut how = format!(
        "Each step adds the last {joined} weights of the column before, and * marks their sum. The \
         code words, in brackets, are found from right to left: each part of a sum gets the code \
         word of the sum, and one more {}.",
        unit(run.tree.arity())
    );
    if shown.start > 0 {
        how +=
            &format!(" Only the last {} of {} columns are shown.", shown.len(), grouped(shown.end));
    }
    let mut elements = vec![heading("Source reductions"), paragraph(how)];

    let names = layouts::column(run, shown.start).into_iter().map(|node| figure.name(node));
    // The columns of one table, each with its heading first. A wide one goes on in another table.
    let mut page = vec![["symbol".into()].into_iter().chain(names).collect_vec()];
    for reductions in shown {
        let column = reduction(figure, run, reductions);
        let widest =
            |column: &Vec<String>| column.iter().map(|cell| width(cell) + 2).max().unwrap_or(0);
        if page.len() > 1 && page.iter().chain([&column]).map(widest).sum::<usize>() > PAGE_WIDTH {
            elements.push(table_of_columns(&std::mem::take(&mut page)));
        }
        page.push(column);
    }
    elements.push(table_of_columns(&page));
    elements
}

fn reduction(figure: &ForestFigure, run: &Run, reductions: usize) -> Vec<String> {
    let sum = reductions.checked_sub(1).map(|index| run.merge(index).parent);
    let title = if reductions == 0 { "source".into() } else { format!("step {reductions}") };
    let cell = |node: NodeId| {
        let mark = if Some(node) == sum { "*" } else { "" };
        format!("{}{mark} ({})", figure.weight(node), run.tree.code(node))
    };
    [title].into_iter().chain(layouts::column(run, reductions).into_iter().map(cell)).collect()
}

fn table_of_columns<'a>(columns: &[Vec<String>]) -> Element<'a> {
    let row = |index: usize| {
        columns.iter().map(|column| column.get(index).cloned().unwrap_or_default()).collect()
    };
    Element::Table((0..columns[0].len()).map(row).collect())
}

fn array<'a>(figure: &ForestFigure, run: &Run) -> Vec<Element<'a>> {
    let array = Array::of(run);
    let mut headings = row(["row", "symbol", "weight", "parent"]);
    headings.extend(Array::child_headings(run.tree.arity()));
    let mut rows = Vec::new();
    for &node in array.nodes.iter() {
        let name =
            if run.tree.kind(node) == Kind::Internal { String::new() } else { figure.name(node) };
        let (number, parent) = (array.number(node), array.parent(run, node));
        let mut row = vec![number.to_string(), name, figure.weight(node), parent.to_string()];
        row.extend(array.children(run, node).iter().map(usize::to_string));
        rows.push(row);
    }
    let how = "The leaves come first, and each merge fills the next row. Parents and children are \
               given by their rows, and 0 means none.";
    vec![heading("Array"), paragraph(how), table(headings, rows)]
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{conventions, seeded, weights};
    use crate::huffman::{Alphabet, LeftBit, build};
    use crate::input::{Reading, Source};

    fn tables(source: &Source, run: &Run, layout: Layout) -> Vec<Vec<Vec<String>>> {
        let figure = ForestFigure::new(source, &run.tree, run.tree.arity());
        let rows = |element| if let Element::Table(rows) = element { Some(rows) } else { None };
        elements(&figure, run, layout).into_iter().filter_map(rows).collect()
    }

    /// As a student would: by climbing from each leaf's row to the root's.
    fn read_from_array(rows: &[Vec<String>], left_bit: LeftBit) -> BTreeMap<String, String> {
        let mut words = BTreeMap::new();
        for leaf in rows[1..].iter().filter(|row| !["", "∅"].contains(&row[1].as_str())) {
            let (mut word, mut row) = (String::new(), leaf);
            while row[3] != "0" {
                let parent = &rows[row[3].parse::<usize>().unwrap()];
                let mut children = parent[4..].to_vec();
                if left_bit == LeftBit::One {
                    children.reverse();
                }
                word =
                    children.iter().position(|child| *child == row[0]).unwrap().to_string() + &word;
                row = parent;
            }
            words.insert(leaf[1].clone(), word);
        }
        words
    }

    /// "0.4* (01)" as its weight, whether it is the sum, and its code word.
    fn entry(cell: &str) -> (u128, bool, String) {
        let (weight, word) = cell.split_once(" (").unwrap();
        let number = weight.trim_end_matches('*').parse().unwrap();
        (number, weight.ends_with('*'), word.replace(')', ""))
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn every_layout_gives_the_same_code(
            weights in weights(2..14),
            convention in conventions(),
            arity in 2..5usize,
        ) {
            let source = Source::of_table(Alphabet::lettered(&weights), &Reading::default());
            let run = build(&source.alphabet, convention, arity);
            let code: BTreeMap<_, _> = (0..source.len())
                .map(|id| (source.name(id), run.tree.code(id).to_string()))
                .collect();
            prop_assert_eq!(
                &read_from_array(&tables(&source, &run, Layout::Array)[0], convention.left_bit),
                &code
            );

            let mut columns: Vec<Vec<String>> = Vec::new();
            for rows in tables(&source, &run, Layout::Columns) {
                let column = |index: usize| {
                    rows[1..]
                        .iter()
                        .map(|row| row[index].clone())
                        .filter(|cell| !cell.is_empty())
                        .collect()
                };
                columns.extend((0..rows[0].len()).map(column));
            }
            let names = columns.remove(0);
            let columns = columns
                .iter()
                .map(|column| column.iter().map(|cell| entry(cell)).collect_vec())
                .collect_vec();
            for (name, (_, _, word)) in
                names.iter().zip(&columns[0]).filter(|(name, _)| *name != "∅")
            {
                prop_assert_eq!(word, &code[name]);
            }
            // Each column falls, and the last few of it make the marked sum in the next.
            for (before, after) in columns.iter().tuple_windows() {
                prop_assert!(before.is_sorted_by(|upper, lower| upper.0 >= lower.0));
                let parts = &before[before.len() - arity..];
                let (sum, _, word) = after.iter().find(|entry| entry.1).unwrap();
                prop_assert_eq!(parts.iter().map(|part| part.0).sum::<u128>(), *sum);
                prop_assert!(parts.iter().all(|part| part.2[..part.2.len() - 1] == *word));
            }
        }
    }
}
