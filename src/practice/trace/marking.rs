//! Marking each task of a trace.

use itertools::Itertools;

use super::{OnTree, Task, Trace};
use crate::huffman::measures::fixed_length;
use crate::huffman::{Choice, NodeId, SymbolId};
use crate::practice::marker::{Operand, coding, figures, read_merges};
use crate::practice::{Fault, Marking, Mistake, answer};
use crate::text::quoted;
use crate::text::words::{and, count};

impl Trace {
    pub(super) fn mark(&self, typed: &str) -> Marking {
        let source = &self.board.source;
        match &self.task {
            Task::Distinct => self.mark_distinct(answer::whole_number(typed)?),
            Task::Count(symbol) => self.mark_count(*symbol, answer::whole_number(typed)?),
            Task::Dummies => self.mark_dummies(answer::whole_number(typed)?),
            Task::Weigh(picks) => {
                let (given, sum, addition) =
                    (answer::number(typed)?, self.board.sum(picks), self.board.addition(picks));
                match [self.board.weight_of(given), given.on_scale(source.alphabet.scale)].contains(&Some(sum)) {
                    true => Ok(format!("{addition} = {}.", source.show(sum))),
                    false => Err(Mistake::AddedWrongly.because(format!(
                        "The new node weighs {addition}, and that is not {}.",
                        crate::text::harmless(typed.trim())
                    ))),
                }
            }
            Task::Read(tree, OnTree::Code(symbol)) => coding::code(source, tree, *symbol, typed),
            Task::Read(tree, OnTree::Encode) => coding::encoding(source, tree, &self.messages[0], typed),
            Task::Read(tree, OnTree::Decode) => coding::decoding(source, tree, &self.messages[1], typed),
            Task::Read(tree, OnTree::Total) => figures::total(source, tree, typed),
            Task::Read(tree, OnTree::Saving) => figures::saved(source, tree, self.baseline(), typed),
            Task::Pick | Task::Done(_) => Err(Fault::unreadable("Nothing is being asked.")),
        }
    }

    /// A text is measured against 8 bits a symbol, and a table against the shortest fixed length.
    pub(super) fn baseline(&self) -> usize {
        let source = &self.board.source;
        if source.text.is_some() && self.board.arity == 2 { 8 } else { fixed_length(source.len(), self.board.arity) }
    }

    fn mark_distinct(&self, given: u128) -> Marking {
        let source = &self.board.source;
        let (distinct, has_space) = (source.len() as u128, (0..source.len()).any(|id| source.spelled(id) == " "));
        match given {
            _ if given == distinct => Ok(format!("{distinct} different symbols.")),
            _ if has_space && given + 1 == distinct => Err(Mistake::MissedSpaces.because(format!(
                "There are {given} without the space (␣).\nSpaces have to be sent too, so the space is a symbol."
            ))),
            _ if given == source.alphabet.total() => {
                Err(Fault::wrong(format!("{given} is the length of the text. Count each symbol only once.")))
            }
            _ => Err(Mistake::Miscounted
                .because(format!("There are {} than {given}.", if given < distinct { "more" } else { "fewer" }))),
        }
    }

    fn mark_count(&self, symbol: SymbolId, given: u128) -> Marking {
        let source = &self.board.source;
        let (name, right) = (source.name(symbol), source.alphabet.weights[symbol]);
        match given {
            _ if given == right => Ok(format!("{name} occurs {}.", count(right, "time"))),
            0 if source.spelled(symbol) == " " => {
                Err(Mistake::MissedSpaces.because("␣ stands for a space. Spaces have to be sent too, so count them."))
            }
            _ => Err(Mistake::Miscounted.because(format!(
                "{name} occurs {} than {}.",
                if given < right { "more" } else { "less" },
                count(given, "time")
            ))),
        }
    }

    fn mark_dummies(&self, given: u128) -> Marking {
        let (needed, leaves, arity) = (self.board.forest.dummies(), self.board.forest.symbols(), self.board.arity);
        match given {
            _ if given == needed as u128 => Ok(format!("With {}, every merge is full.", count(needed, "dummy"))),
            0 => Err(Mistake::ForgotDummies.because(format!("Each merge turns {arity} nodes into 1, so {leaves} leaves would leave the last merge short.\nThat would waste a one-digit code word."))),
            _ => Err(Fault::wrong(format!("Use the fewest that make the number of leaves 1 more than a multiple of {}.", arity - 1))),
        }
    }

    /// The nodes that a typed merge names, and its weight if that was typed as well.
    pub(super) fn read_picks(&self, typed: &str) -> Marking<(Vec<NodeId>, Option<String>)> {
        let board = &self.board;
        let written = read_merges(typed, &board.source);
        let mut weight = written.iter().find_map(|merge| merge.result.clone());
        let mut words = written.into_iter().flat_map(|merge| merge.operands).collect_vec();
        if weight.is_none()
            && words.len() == board.arity + 1
            && words.last().is_some_and(|last| board.as_weight(last).is_some())
        {
            weight = words.pop();
        }
        // "AB" alone, when there is no such node, means A and B.
        if let [word] = &words[..]
            && word.chars().count() == board.arity
        {
            words = word.chars().map(String::from).collect();
        }

        let read = |operand: &dyn Fn(&str) -> Option<Operand>| {
            let unknown = |word: &str| {
                Fault::unreadable(format!("{} is not a node. Type names or weights, like A B or 2 3.", quoted(word)))
            };
            let operands: Vec<_> = words.iter().map(|word| operand(word).ok_or_else(|| unknown(word))).try_collect()?;
            let picks = board.padded(&board.resolve(&words, &operands)?);
            // A weight does not say which of two equal nodes is meant, so it cannot break a tie wrongly.
            let (model, named) = (self.model_picks(), |node| {
                operands
                    .iter()
                    .any(|operand| matches!(operand, Operand::Symbols(_)) && board.nodes_for(operand) == [node])
            });
            let agrees = |(&pick, &wanted): (&NodeId, &NodeId)| {
                pick == wanted || !named(pick) && board.forest.weight(pick) == board.forest.weight(wanted)
            };
            Ok(if self.setup.strict && picks.len() == model.len() && picks.iter().zip(&model).all(agrees) {
                model
            } else {
                picks
            })
        };
        let is_legal = |picks: &Marking<Vec<NodeId>>| picks.as_ref().is_ok_and(|picks| board.mark(picks).is_ok());
        let (by_name, by_weight) = (read(&|word| board.operand(word)), read(&|word| board.as_weight(word)));
        Ok((if is_legal(&by_weight) && !is_legal(&by_name) { by_weight } else { by_name }?, weight))
    }

    /// A right merge, from left to right: the convention's if that is enforced.
    pub(super) fn model_picks(&self) -> Vec<NodeId> {
        let board = &self.board;
        let branches = match self.setup.strict && self.setup.merged.is_empty() {
            true => self.model.tree.children(board.forest.len().min(self.model.tree.root())).to_vec(),
            false => self.convention.branches(&board.lightest_first()[..board.arity.min(board.live.len())]),
        };
        branches.iter().map(|branch| branch.node).collect()
    }

    pub(super) fn mark_picks(&self, picks: &[NodeId]) -> Marking<(String, Vec<NodeId>)> {
        let (board, figure) = (&self.board, self.board.figure());
        if !matches!(self.task, Task::Pick) || picks.iter().any(|&node| node >= board.forest.len()) {
            return Err(Fault::unreadable("There is no such node to pick now."));
        }
        let (picks, model) = (board.padded(picks), self.model_picks());
        board.mark(&picks)?;
        let names = |nodes: &[NodeId]| and(nodes.iter().map(|&node| figure.name(node)));
        let real = |nodes: &[NodeId]| nodes.iter().copied().filter(|&node| !board.is_dummy(node)).collect_vec();
        if !self.setup.strict {
            let heaviest = picks.iter().map(|&node| board.forest.weight(node)).max();
            let had_choice =
                board.live.iter().any(|node| !picks.contains(node) && Some(board.forest.weight(*node)) == heaviest);
            return Ok((
                format!(
                    "{} are the lightest.{}",
                    names(&picks),
                    if had_choice { " There was a tie, and any choice is right." } else { "" }
                ),
                picks,
            ));
        }
        let rule = if real(&picks) == real(&model) {
            return Ok((format!("{} are what the convention takes.", names(&model)), model));
        } else if real(&picks).iter().sorted().eq(real(&model).iter().sorted()) {
            format!(
                "the node taken first goes on the {}; among equals, {}, {}",
                self.convention.lighter.name(),
                self.convention.ties.in_words(),
                self.convention.order.in_words()
            )
        } else {
            format!(
                "among equal weights, {}, with symbols {}",
                self.convention.ties.in_words(),
                self.convention.order.in_words()
            )
        };
        Err(Mistake::AgainstConvention
            .because(format!("Merging {} is legal, but against the convention:\n{rule}.", names(&picks))))
    }
}
