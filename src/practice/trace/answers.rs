//! Marking each task of a trace.

use itertools::Itertools;

use super::{OnTree, Task, Trace};
use crate::huffman::measures::fixed_length;
use crate::huffman::{NodeId, SymbolId};
use crate::practice::mark::{Prefer, best_reading, coding, figures};
use crate::practice::parse::WrittenMerge;
use crate::practice::{Fault, Marking, Mistake, parse};
use crate::support::text::words::{and, count};

/// A merge as it was typed.
pub(super) struct TypedMerge {
    pub(super) picks: Vec<NodeId>,
    /// Its weight, if that was typed as well.
    pub(super) weight: Option<String>,
    /// Which nodes were taken for weights that are tied.
    pub(super) tie: Option<String>,
}

impl Trace {
    pub(super) fn mark(&self, typed: &str) -> Marking {
        let source = &self.board.source;
        let marking = match &self.task {
            Task::Distinct => self.mark_distinct(parse::whole_number(typed)?),
            Task::Count(symbol) => {
                parse::check_label(source, *symbol, typed)?;
                self.mark_count(*symbol, parse::whole_number(typed)?)
            }
            Task::Dummies => self.mark_dummies(parse::whole_number(typed)?),
            Task::Weigh(picks) => self.board.mark_weight(picks, &parse::figure(typed)?),
            Task::Read(tree, OnTree::Code(symbol)) => coding::code(source, tree, *symbol, typed),
            Task::Read(tree, OnTree::Encode) => {
                coding::encoding(source, &tree.codes(), tree.arity(), &self.to_encode, typed)
            }
            Task::Read(tree, OnTree::Decode) => {
                coding::decoding(source, tree, &self.to_decode, typed)
            }
            Task::Read(tree, OnTree::Total) => figures::total(source, tree, typed),
            Task::Read(tree, OnTree::Saving) => {
                figures::saving(tree, &figures::average_of(source, tree), self.baseline())
                    .mark(typed)
            }
            Task::Pick | Task::Done(_) => Err(Fault::unreadable("Nothing is being asked.")),
        };
        marking.map_err(Fault::in_practice)
    }

    /// A text is measured against 8 bits a symbol, and a table against the shortest fixed length.
    pub(super) fn baseline(&self) -> usize {
        let source = &self.board.source;
        if source.text.is_some() && self.board.arity == 2 {
            8
        } else {
            fixed_length(source.len(), self.board.arity)
        }
    }

    fn mark_distinct(&self, given: u128) -> Marking {
        let source = &self.board.source;
        let distinct = source.len() as u128;
        let direction = if given < distinct { "more" } else { "fewer" };
        match given {
            _ if given == distinct => Ok(format!("{distinct} distinct symbols.")),
            _ if source.has_space() && given + 1 == distinct => {
                Err(Mistake::MissedSpaces.because(format!(
                    "There are {given} without the space (␣).\nSpaces have to be sent too, so the \
                     space is a symbol."
                )))
            }
            _ if given == source.alphabet.total() => Err(Fault::wrong(format!(
                "{given} is the number of characters. Count each distinct symbol only once."
            ))),
            _ => Err(Mistake::Miscounted.because(format!("There are {direction} than {given}."))),
        }
    }

    fn mark_count(&self, symbol: SymbolId, given: u128) -> Marking {
        let source = &self.board.source;
        let (name, right) = (source.name(symbol), source.alphabet.weights[symbol]);
        match given {
            _ if given == right => Ok(format!("{name} occurs {}.", count(right, "time"))),
            0 if source.is_space(symbol) => Err(Mistake::MissedSpaces
                .because("␣ stands for a space. Spaces have to be sent too, so count them.")),
            _ => Err(Mistake::Miscounted.because(format!(
                "{name} occurs {} than {}.",
                if given < right { "more" } else { "fewer" },
                count(given, "time")
            ))),
        }
    }

    fn mark_dummies(&self, given: u128) -> Marking {
        let (needed, leaves, arity) =
            (self.board.forest.dummies(), self.board.forest.symbols(), self.board.arity);
        match given {
            _ if given == needed as u128 => {
                Ok(format!("With {}, every merge is full.", count(needed, "dummy")))
            }
            0 => Err(Mistake::ForgotDummies.because(format!(
                "Each merge turns {arity} nodes into 1, so with {leaves} leaves the last merge \
                 would have too few nodes.\nThat would waste a one-digit code word."
            ))),
            _ => Err(Fault::wrong(format!(
                "Add just enough dummies to make the number of leaves 1 more than a multiple of \
                 {}.",
                arity - 1
            ))),
        }
    }

    /// Of several ways to read it, a legal one is taken.
    pub(super) fn read_picks(&self, typed: &str) -> Marking<TypedMerge> {
        let board = &self.board;
        let ways = parse::merges(typed, &board.source, board.arity);
        let read = |merges: &Vec<_>, prefer| {
            self.read_merge(&WrittenMerge::as_one(merges, board.arity), prefer)
        };
        let is_illegal = |TypedMerge { picks, weight, .. }: &TypedMerge| {
            board.mark(picks).is_err()
                || weight.iter().any(|weight| board.mark_weight(picks, weight).is_err())
        };
        best_reading(&ways, read, is_illegal)
    }

    fn read_merge(&self, merge: &WrittenMerge, prefer: Prefer) -> Marking<TypedMerge> {
        let (board, model) = (&self.board, self.model_picks());
        let operands = board.operands(merge, prefer)?;
        let picks = board.resolve(merge, &operands)?;
        let weight = board.claimed_weight(merge, &picks).map(String::from);
        // A weight does not say which of two equal nodes is meant, so it cannot break a tie
        // wrongly.
        let names = operands.iter().filter(|operand| operand.is_name());
        let named = names.flat_map(|name| board.nodes_for(name)).collect_vec();
        let agrees = |(&pick, &wanted): (&NodeId, &NodeId)| {
            pick == wanted
                || !named.contains(&pick)
                    && board.forest.weight(pick) == board.forest.weight(wanted)
        };
        let follows_model =
            self.setup.strict && picks.len() == model.len() && picks.iter().zip(&model).all(agrees);
        let picks = if follows_model { model } else { picks };
        Ok(TypedMerge { tie: board.tie_taken(&operands, &picks), picks, weight })
    }

    /// A right merge, from left to right: the convention's if that is enforced.
    pub(super) fn model_picks(&self) -> Vec<NodeId> {
        let board = &self.board;
        let branches = if self.setup.strict && self.setup.merged.is_empty() {
            let next = board.forest.len().min(self.model.tree.root());
            self.model.tree.children(next).to_vec()
        } else {
            let lightest = board.lightest_first().take(board.arity).collect_vec();
            self.convention.branches(&lightest, |node| self.model.index(node))
        };
        branches.iter().map(|branch| branch.node).collect()
    }

    pub(super) fn mark_picks(&self, picks: &[NodeId]) -> Marking<(String, Vec<NodeId>)> {
        let (board, figure) = (&self.board, self.board.figure());
        if !matches!(self.task, Task::Pick) || picks.iter().any(|&node| node >= board.forest.len())
        {
            return Err(Fault::unreadable("There is no such node to pick now."));
        }
        let (picks, model) = (board.padded(picks), self.model_picks());
        board.mark(&picks)?;
        let names = |nodes: &[NodeId]| and(nodes.iter().map(|&node| figure.name(node)));
        let real = |nodes: &[NodeId]| {
            nodes.iter().copied().filter(|&node| !board.is_dummy(node)).collect_vec()
        };
        if !self.setup.strict {
            let heaviest = picks.iter().map(|&node| board.forest.weight(node)).max();
            let is_tied =
                |node| !picks.contains(node) && Some(board.forest.weight(*node)) == heaviest;
            let mut remark = format!("{} are the lightest.", names(&picks));
            if board.live.iter().any(is_tied) {
                remark += " There was a tie, and any choice is right.";
            }
            return Ok((remark, picks));
        }
        if real(&picks) == real(&model) {
            return Ok((format!("{} are what the convention takes.", names(&model)), model));
        }
        let (ties, order) = (self.convention.ties.in_words(), self.convention.order.in_words());
        let rule = if real(&picks).iter().sorted().eq(real(&model).iter().sorted()) {
            format!("{}; among equals, {ties}, {order}", self.convention.lighter.in_words())
        } else {
            format!("among equal weights, {ties}, with symbols {order}")
        };
        Err(Mistake::AgainstConvention.because(format!(
            "Merging {} is legal, but it does not follow the convention:\n{rule}.",
            names(&picks)
        )))
    }
}
