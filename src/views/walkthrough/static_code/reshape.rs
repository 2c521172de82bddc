//! The end of phase 4 in two variants: limiting the lengths, and assigning a canonical code.

use std::cmp::Ordering;

use super::StaticStepper;
use crate::huffman::measures::Header;
use crate::huffman::prefix::Kraft;
use crate::huffman::{Code, NodeId, SymbolId};
use crate::solution::{ForestFigure, Sequence, describe_kraft, explain_kraft};
use crate::support::text::clip;
use crate::support::text::words::{count, percent};
use crate::tree_layout::{Edge, Figure, Label, View};
use crate::views::scene::{Column, Row, Scene, Span, Table, TreePane};
use crate::views::walkthrough::panes::{self, short};

const ALGORITHM: [&str; 4] =
    ["sort: length, symbol", "the first: all zeros", "next: add 1, then", "  pad with zeros"];

/// Two such code words fit in one line of a sum.
const LONGEST_TERM: usize = 40;

impl StaticStepper {
    pub(super) fn limit(&self, step: usize) -> Scene<'_> {
        let (before, after, source) = (self.solution.built(), self.solution.tree(), self.source());
        let limit = self.solution.recipe.max_length.unwrap_or(0);
        let show = |cost| self.solution.cost(cost);
        let (old, new) = (before.cost(), self.summary.measures.cost);
        let deepest =
            before.lengths().iter().position(|&length| length == before.longest()).unwrap_or(0);
        let too_long = before.lengths().iter().filter(|&&length| length > limit).count();
        let narration = match (too_long, step) {
            (0, _) => format!(
                "The limit is {}, and the longest code word has {}.\nSo nothing has to change.",
                count(limit, "bit"),
                before.longest()
            ),
            (_, 0) => format!(
                "Before: {} are over the limit of {}.\nThe weighted path length is {}. To move \
                 those leaves up, some others must move down.",
                count(too_long, "code word"),
                count(limit, "bit"),
                show(old)
            ),
            _ if new == old => format!(
                "After: package-merge finds the optimal code lengths within the limit.\nThe \
                 weighted path length is still {}, so this tree is optimal too.",
                show(new)
            ),
            _ => format!(
                "After: package-merge finds the optimal code lengths within the limit.\nThe \
                 weighted path length is {}, so the limit adds {} ({}).",
                show(new),
                show(new - old),
                percent((new - old) as f64 / old as f64)
            ),
        };

        let row = move |id: SymbolId| {
            let (old, new) = (before.depth(id), after.depth(id));
            let (now, is_marked) = match step {
                0 => (Span::faint("·"), old > limit),
                _ if new == old => (Span::plain(new), false),
                _ => (Span::accent(new), true),
            };
            Row::of([panes::symbol(source, id), Span::plain(old), now]).marked(is_marked)
        };
        let mut columns = vec![self.columns.symbol.clone()];
        columns.extend(["before", "after"].map(|heading| Column::number(heading, 0)));
        let (title, tree) = if step == 0 {
            ("Huffman's tree".into(), before)
        } else {
            (format!("Limited to depth {limit}"), after)
        };
        // Canonical code words are yet to be derived.
        let digits = step == 0 || !self.solution.is_canonical();
        let figure = ForestFigure { digits, ..self.figure(tree) };
        let view = View::of_code(&figure, tree.root(), Some(deepest));
        Scene::new(TreePane::new(title, figure, view), narration)
            .side(Table::new("Code lengths", columns, source.len(), row).focus(deepest))
    }

    pub(super) fn canonical(&self, step: usize) -> Scene<'_> {
        let (tree, source, order) = (self.solution.tree(), self.source(), &self.canonical_order);
        let place = step.checked_sub(1).filter(|&place| place < order.len());
        let (narration, line) = match place {
            None if step == 0 => (self.lengths_alone(), Some(0)),
            None => (self.small_header(), None),
            Some(0) => (self.all_zeros(order[0]), Some(1)),
            Some(place) => {
                let (previous, symbol) = (order[place - 1], order[place]);
                let line = if tree.depth(symbol) == tree.depth(previous) { 2 } else { 3 };
                (self.counted_up(previous, symbol), Some(line))
            }
        };
        let row = move |index: usize| {
            let id = order[index];
            let code =
                if index < step { Span::symbol(tree.code(id), id) } else { Span::faint("·") };
            Row::of([panes::symbol(source, id), Span::plain(tree.depth(id)), code])
                .marked(Some(index) == place)
        };
        let columns = vec![
            self.columns.symbol.clone(),
            Column::number("length", 0),
            Column::text("code word", tree.longest()),
        ];
        let table = Table::new("Canonical code", columns, order.len(), row);
        let mut pane = self.traced(place.map(|place| order[place]));
        pane.title = "Canonical tree".into();
        if step <= order.len() {
            // The weight of an internal node is not known until all its leaves are.
            let names = ForestFigure { weighted: false, ..self.figure(tree) };
            pane.figure = Box::new(Assigned { names, order, count: step });
        }
        Scene::new(pane, narration)
            .side(table.focus(place.unwrap_or(0)))
            .algorithm(&ALGORITHM, line)
    }

    fn lengths_alone(&self) -> String {
        let tree = self.solution.tree();
        let kraft = Kraft::of(tree.lengths(), tree.arity());
        let room = if kraft.compared_with_one == Ordering::Equal {
            "so the tree is full"
        } else {
            "so a branch is unused"
        };
        format!(
            "The total depends only on the code lengths, so a rule can give the code words.\n{}. \
             Here it is {}, {room}. Sort by length, then by symbol.",
            explain_kraft(tree.arity()),
            describe_kraft(kraft)
        )
    }

    fn all_zeros(&self, first: SymbolId) -> String {
        let (name, code) = (self.source().spoken(first), self.solution.tree().code(first));
        format!(
            "{name} comes first, so its code word is all zeros.\nIts code length is {}: {}.",
            code.len(),
            short(&code)
        )
    }

    fn counted_up(&self, previous: SymbolId, symbol: SymbolId) -> String {
        let tree = self.solution.tree();
        let (name, last, code) =
            (self.source().spoken(symbol), tree.code(previous), tree.code(symbol));
        let sum: Code = code.digits().take(last.len()).collect();
        let added = format!(
            "Add 1 to the previous code word: {} + 1 = {}.",
            clip(&last, LONGEST_TERM),
            clip(&sum, LONGEST_TERM)
        );
        match code.len() - last.len() {
            0 => format!("{added}\n{name} has the same code length, so that is its code word."),
            more => format!(
                "{added}\n{name} needs {}, so append {}: {}.",
                count(code.len(), self.solution.unit()),
                count(more, "zero"),
                short(&code)
            ),
        }
    }

    fn small_header(&self) -> String {
        let (alphabet, tree) = (&self.source().alphabet, self.solution.tree());
        let lengths = Header::Lengths.bits(alphabet, tree);
        format!(
            "A decoder can follow the same rule, so only the code lengths must be sent.\nIf it \
             knows the symbols already, that is {} × {} = {}. A table of the symbols with 32-bit \
             frequencies takes {}.",
            alphabet.len(),
            lengths / alphabet.len() as u128,
            count(lengths, "bit"),
            count(Header::Counts.bits(alphabet, tree), "bit")
        )
    }
}

/// The canonical tree part-way: only the paths of the code words that have been assigned.
struct Assigned<'a> {
    names: ForestFigure<'a>,
    /// Canonical order, which runs from left to right in the tree.
    order: &'a Sequence,
    count: usize,
}

impl Assigned<'_> {
    fn leaves_under(&self, node: NodeId) -> usize {
        let forest = self.names.forest;
        let first = forest.symbols_under(node).next().map_or(0, |symbol| self.order.place(symbol));
        self.count.saturating_sub(first).min(forest.count_under(node))
    }
}

impl Figure for Assigned<'_> {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        let mut edges = self.names.edges(node);
        edges.retain(|edge| self.leaves_under(edge.node) > 0);
        edges
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.names.parent(node)
    }

    fn label(&self, node: NodeId) -> Label {
        self.names.label(node)
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.leaves_under(node)
    }

    fn symbol(&self, node: NodeId) -> Option<usize> {
        self.names.symbol(node)
    }

    fn arity(&self) -> usize {
        self.names.arity
    }
}
