//! The rows that a student writes in an exam: each merge, and the queue after it.

use super::panes::node_tone;
use crate::huffman::{NodeId, Run};
use crate::solution::ForestFigure;
use crate::support::text::width;
use crate::views::scene::{Column, Line, Row, Span, Table, Tone};

/// No pane is wide enough for more nodes than this.
const MOST_IN_A_ROW: usize = 24;
/// Nor is any pane of working as wide as this.
const LONGEST_ROW: usize = 100;
/// Of more merges than this, only some are measured.
const MOST_MEASURED: usize = 40;
/// Up to this many merges, the first rows always keep room for the widest sum, so nothing shifts.
const FEW_MERGES: usize = 12;
/// With more, room for a wider sum than this would crowd out the queue.
const WIDEST_KEPT_SUM: usize = 18;

/// The shape of the finished table, which holds from its first row.
#[derive(Clone, Debug)]
pub(crate) struct Working {
    merges: usize,
    /// Rows are numbered only if some node is named by its number.
    is_numbered: bool,
    sum_width: usize,
    queue_width: usize,
}

impl Working {
    pub(crate) fn of(figure: &ForestFigure, run: &Run) -> Self {
        let merges = run.merge_count();
        let last = || (merges.saturating_sub(MOST_MEASURED)..merges).map(|index| run.merge(index));
        let queue_width = |done: usize| -> usize {
            let nodes = run.queue_after(done).take(MOST_IN_A_ROW);
            nodes.map(|node| width(&figure.entry(node)) + 1).sum()
        };
        let sums = last().map(|merge| figure.sum(merge.taken, merge.parent));
        Self {
            merges,
            is_numbered: last().any(|merge| figure.is_numbered(merge.parent)),
            sum_width: sums.map(|sum| width(&sum)).max().unwrap_or(0),
            queue_width: (0..=merges.min(2)).map(queue_width).max().unwrap_or(0),
        }
    }

    /// With a row for the start, and one for each of the `done` merges. `taken` gives the nodes of
    /// a merge, counting from 0, and `queue` the queue after so many.
    pub(crate) fn table<'a>(
        &self,
        figure: ForestFigure<'a>,
        queue_heading: &str,
        done: usize,
        taken: impl Fn(usize) -> Vec<NodeId> + 'a,
        queue: impl Fn(usize) -> Vec<NodeId> + 'a,
    ) -> Table<'a> {
        let keeps_room = self.merges <= FEW_MERGES
            || self.merges <= MOST_MEASURED && self.sum_width <= WIDEST_KEPT_SUM;
        let sum_width = if keeps_room {
            self.sum_width
        } else {
            let sum = |index| figure.sum(&taken(index), figure.forest.leaves() + index);
            let latest = done.saturating_sub(MOST_MEASURED)..done;
            latest.map(|index| width(&sum(index))).max().unwrap_or(0)
        };
        let mut columns =
            vec![Column::text("merge", sum_width), Column::text(queue_heading, self.queue_width)];
        let is_numbered = self.is_numbered;
        if is_numbered {
            columns.insert(0, Column::number("", format!("#{}", self.merges).len()));
        }
        let row = move |merges: usize| {
            let made = merges.checked_sub(1).map(|index| figure.forest.leaves() + index);
            let (number, sum) = match made {
                None => (String::new(), Span::faint("start")),
                Some(node) => (format!("#{merges}"), figure.sum(&taken(merges - 1), node).into()),
            };
            let cells = if is_numbered { vec![Span::faint(number), sum] } else { vec![sum] };
            Row { items: entries(&figure, &queue(merges), made), ..Row::of(cells) }
        };
        let table = Table::new("Working", columns, done + 1, row);
        Table { focus: done, final_len: self.merges + 1, ..table }
    }

    /// The first `joined` merges of a run, of which `put_back` have gone back in the queue.
    pub(crate) fn of_run<'a>(
        &self,
        figure: ForestFigure<'a>,
        run: &'a Run,
        joined: usize,
        put_back: usize,
    ) -> Table<'a> {
        let queue = move |merges: usize| match merges <= put_back {
            true => run.queue_after(merges).take(MOST_IN_A_ROW).collect(),
            false => Vec::new(),
        };
        let taken = |index| run.merge(index).taken.to_vec();
        self.table(figure, "queue", joined, taken, queue)
    }
}

/// The new node stands out, since its place is what is most often got wrong.
fn entries(figure: &ForestFigure, nodes: &[NodeId], new: Option<NodeId>) -> Line {
    let (mut line, mut used) = (Line::new(), 0);
    for &node in nodes {
        let tone = if Some(node) == new { Tone::Strong } else { node_tone(figure, node) };
        let mut text = figure.entry(node);
        if !line.is_empty() {
            text.insert(0, ' ');
        }
        used += width(&text);
        line.push(Span { text, tone, lit: false });
        if used > LONGEST_ROW {
            break;
        }
    }
    line
}
