//! The nodes of one merge, whether or not they are the lightest.

use itertools::Itertools;

use super::{Board, Operand, Term, Written};
use crate::huffman::NodeId;
use crate::support::text::words::and;

impl Written {
    /// Where one merge is expected, "A, B" is one, and so is "AB".
    pub(crate) fn as_one(merges: Vec<Self>, arity: usize) -> Self {
        let mut result = merges.iter().find_map(|merge| merge.result.clone());
        let mut operands = merges.into_iter().flat_map(|merge| merge.operands).collect_vec();
        if result.is_none() && operands.len() == arity + 1 {
            result = operands.pop_if(|last| last.as_number().is_some());
        }
        if let [Term { words, weight: None }] = &operands[..]
            && words.concat().chars().count() == arity
        {
            operands = words.concat().chars().map(|c| Term::of(&c.to_string())).collect();
        }
        Self { operands, result }
    }
}

impl Board {
    /// Says which nodes were taken, if a weight among the operands could have meant another.
    pub(crate) fn tie_taken(&self, operands: &[Operand], picks: &[NodeId]) -> Option<String> {
        let weights = operands.iter().filter(|operand| matches!(operand, Operand::Weight(_)));
        let mut meant = weights.flat_map(|weight| self.nodes_for(weight));
        let names = and(picks.iter().map(|&node| self.figure().name(node)));
        meant
            .any(|node| !picks.contains(&node))
            .then(|| format!("With tied weights, that was taken to mean {names}."))
    }
}
