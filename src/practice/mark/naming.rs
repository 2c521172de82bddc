//! From a node as it was written to the nodes that it could mean.

use std::collections::{BTreeSet, HashMap};

use itertools::Itertools;

use super::Board;
use crate::huffman::{NodeId, Notation, Scale, SymbolId, Weight};
use crate::input::Case;
use crate::input::table::Number;
use crate::practice::parse::{Term, WrittenMerge};
use crate::practice::{Fault, Marking, Mistake};
use crate::support::text::{harmless, quoted, words};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Operand {
    /// The node over exactly these symbols.
    Symbols(BTreeSet<SymbolId>),
    /// Any node that has one of these weights.
    Weight(Vec<Weight>),
    Dummy,
}

impl Operand {
    pub(crate) fn is_name(&self) -> bool {
        matches!(self, Self::Symbols(_))
    }

    pub(super) fn is_weight(&self) -> bool {
        matches!(self, Self::Weight(_))
    }
}

/// Where symbols are digits, a word may be a name or a weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prefer {
    Names,
    Weights,
}

/// Reads each way to cut a text into merges, first with names preferred and then with weights.
/// Returns the first reading that has the least `demerit`, or else the first fault.
pub(crate) fn best_reading<Way, Reading, Demerit: Ord>(
    ways: &[Way],
    read: impl Fn(&Way, Prefer) -> Marking<Reading>,
    demerit: impl Fn(&Reading) -> Demerit,
) -> Marking<Reading> {
    let tries = ways.iter().cartesian_product([Prefer::Names, Prefer::Weights]);
    let (readings, faults): (Vec<_>, Vec<_>) =
        tries.map(|(way, prefer)| read(way, prefer)).partition_result();
    let fault = faults.into_iter().next().unwrap_or(Fault::unreadable("That names no nodes."));
    readings.into_iter().min_by_key(demerit).ok_or(fault)
}

/// A number like `1,500` has two readings, so a sum of such numbers has very many.
const MOST_READINGS_OF_A_SUM: usize = 16;

impl Board {
    pub(crate) fn operands(&self, merge: &WrittenMerge, prefer: Prefer) -> Marking<Vec<Operand>> {
        let read = |term: &Term| {
            self.operand(term, prefer).ok_or_else(|| {
                let word = quoted(&term.shown());
                Fault::unreadable(format!("{word} is not a weight or the name of a node."))
            })
        };
        merge.operands.iter().map(read).collect()
    }

    fn operand(&self, term: &Term, prefer: Prefer) -> Option<Operand> {
        let symbols = |word: &String| {
            let named = self
                .symbols_named(word, Case::Kept)
                .or_else(|| self.symbols_named(word, Case::Ignored));
            named.or_else(|| self.numbered(word))
        };
        let is_dummy = |word: &&String| {
            self.forest.dummies() > 0
                && ["∅", "ø", "dummy", "*", "-"].contains(&word.to_lowercase().as_str())
                && symbols(word).is_none()
        };
        let real = term.words.iter().filter(|word| !is_dummy(word)).collect_vec();
        if real.is_empty() {
            return Some(Operand::Dummy);
        }
        if prefer == Prefer::Names
            && let Some(parts) = real.iter().map(|word| symbols(word)).collect::<Option<Vec<_>>>()
        {
            return Some(Operand::Symbols(parts.into_iter().flatten().collect()));
        }
        let parts: Vec<_> = real.iter().map(|word| self.weights_in(word)).collect::<Option<_>>()?;
        let readings = parts.into_iter().multi_cartesian_product().take(MOST_READINGS_OF_A_SUM);
        let sums = readings.map(|terms| terms.into_iter().fold(0, Weight::saturating_add));
        Some(Operand::Weight(sums.collect()))
    }

    /// The weights that a number could mean: `1,500` has two, a percentage may lack its sign, and a
    /// count may be written as its share of the total.
    pub(crate) fn weights_in(&self, word: &str) -> Option<Vec<Weight>> {
        let scale = self.source.alphabet.scale;
        let (numbers, mut weights) = (Number::readings(word), Vec::new());
        for &number in &numbers {
            if matches!(scale.notation, Notation::Percent(_)) && !number.is_percent() {
                let with_sign = Number { denominator: 100 * number.denominator, ..number };
                weights.extend(with_sign.on_scale(scale));
            }
            weights.extend(number.on_scale(scale));
            if scale.is_counts() && number.numerator < number.denominator {
                let total = self.source.alphabet.total();
                weights.extend(number.on_scale(Scale { one: total, ..scale }));
            }
        }
        (!numbers.is_empty()).then_some(weights)
    }

    /// With each node that was given a name, as in `C+D=N1`, written out where it is used.
    pub(crate) fn without_labels(&self, mut merges: Vec<WrittenMerge>) -> Vec<WrittenMerge> {
        // Each node is written out in full, which no one needs for more merges than this.
        const MOST_LABELLED: usize = 256;
        let mut labelled: HashMap<String, Vec<String>> = HashMap::new();
        for merge in merges.iter_mut().take(MOST_LABELLED) {
            for term in &mut merge.operands {
                let words = term.words.drain(..);
                term.words =
                    words.flat_map(|word| labelled.remove(&word).unwrap_or(vec![word])).collect();
            }
            if let Some(result) = &merge.result
                && let [label] = &result.words[..]
                && self.operand(result, Prefer::Names).is_none()
            {
                let parts = merge.operands.iter().flat_map(|term| term.words.clone());
                labelled.insert(label.clone(), parts.collect());
            }
        }
        merges
    }

    /// The symbols under the node that merge number `#n` made.
    fn numbered(&self, word: &str) -> Option<BTreeSet<SymbolId>> {
        let merge: usize = word.strip_prefix('#')?.parse().ok()?;
        let is_made = (1..=self.merges_done()).contains(&merge);
        is_made.then(|| self.forest.symbols_under(self.forest.leaves() + merge - 1).collect())
    }

    /// The nodes that an operand could mean. A name may be of a node that has been merged already.
    pub(crate) fn nodes_for(&self, operand: &Operand) -> Box<dyn Iterator<Item = NodeId> + '_> {
        match operand {
            Operand::Dummy => Box::new(self.live_dummies()),
            Operand::Weight(weights) => {
                let weights = weights.iter().copied().sorted().dedup();
                Box::new(weights.flat_map(|weight| self.live_of_weight(weight)))
            }
            Operand::Symbols(symbols) => Box::new(self.node_over(symbols).into_iter()),
        }
    }

    fn node_over(&self, symbols: &BTreeSet<SymbolId>) -> Option<NodeId> {
        let upwards = std::iter::successors(symbols.first().copied(), |&node| {
            Some(self.forest.parent(node)?.node)
        });
        let fits = |&node: &NodeId| {
            let under = self.forest.count_under(node);
            let unnamed = self.forest.symbols_under(node).filter(|id| !symbols.contains(id));
            match under.checked_sub(symbols.len()) {
                Some(0) => unnamed.count() == 0,
                // A space in a name is easily lost, since it cannot be seen.
                Some(1) => unnamed.exactly_one().is_ok_and(|id| self.source.is_space(id)),
                _ => false,
            }
        };
        // A node over n symbols, and perhaps the space, is at most n edges above any of them.
        upwards.take(symbols.len() + 2).filter(fits).last()
    }

    /// One node for each operand, and dummies to fill the merge up. Names are settled first, and
    /// weights take from what is left.
    pub(crate) fn resolve(
        &self,
        merge: &WrittenMerge,
        operands: &[Operand],
    ) -> Marking<Vec<NodeId>> {
        let names = operands.iter().filter(|operand| operand.is_name());
        let mut taken = names.flat_map(|name| self.nodes_for(name)).collect_vec();
        let mut picks = Vec::new();
        for (term, operand) in merge.operands.iter().zip(operands) {
            let is_free = |node: &NodeId| operand.is_name() || !taken.contains(node);
            let free = || self.nodes_for(operand).filter(is_free);
            // Where dummies are left unwritten, a 0 that is written is a real symbol.
            let is_likely = |&node: &NodeId| operands.len() >= self.arity || !self.is_dummy(node);
            let node = free().find(is_likely).or_else(|| free().next());
            let node = node.ok_or_else(|| Fault::unreadable(self.no_such_node(term, operand)))?;
            if let Some(claimed) = &term.weight
                && !self.could_mean(claimed, self.forest.weight(node))
            {
                let (name, weight) = (term.shown(), self.figure().weight(node));
                let why = format!("{name} weighs {weight}, not {claimed}.");
                return Err(Mistake::AddedWrongly.because(why));
            }
            taken.push(node);
            picks.push(node);
        }
        Ok(self.padded(&picks))
    }

    /// Says which nodes were taken, if a weight among the operands could have meant another.
    pub(crate) fn tie_taken(&self, operands: &[Operand], picks: &[NodeId]) -> Option<String> {
        let weights = operands.iter().filter(|operand| operand.is_weight());
        let mut meant = weights.flat_map(|weight| self.nodes_for(weight));
        let names = words::and(picks.iter().map(|&node| self.figure().name(node)));
        meant
            .any(|node| !picks.contains(&node))
            .then(|| format!("Several nodes have that weight. It was taken to mean {names}."))
    }

    fn could_mean(&self, number: &str, weight: Weight) -> bool {
        self.weights_in(number).is_some_and(|weights| weights.contains(&weight))
    }

    /// The weight that a merge is said to have, if one is written.
    pub(crate) fn claimed_weight<'a>(
        &self,
        merge: &'a WrittenMerge,
        picks: &[NodeId],
    ) -> Option<&'a str> {
        let result = merge.result.as_ref()?;
        let joined = || picks.iter().flat_map(|&node| self.forest.symbols_under(node)).collect();
        let is_name = |word: &str| {
            self.symbols_named(word, Case::Kept).is_some_and(|named| named == joined())
        };
        let claimed = result.weight.as_deref().or(result.as_number().filter(|word| !is_name(word)));
        // Shares of the total add up to 1 at the root, whatever it weighs.
        let is_share =
            |term: &Term| term.as_number().is_some_and(|number| number.contains(['/', '.', '%']));
        let is_whole_of_shares = |sum: &str| {
            ["1", "1.0", "100%"].contains(&sum)
                && merge.operands.iter().all(is_share)
                && self.sum(picks) == self.source.alphabet.total()
        };
        claimed.filter(|sum| !is_whole_of_shares(sum))
    }

    pub(crate) fn mark_weight(&self, picks: &[NodeId], number: &str) -> Marking {
        let (sum, addition) = (self.sum(picks), self.addition(picks));
        if self.could_mean(number, sum) {
            return Ok(format!("{addition} = {}.", self.source.show(sum)));
        }
        let why = format!("The new node weighs {addition}, and that is not {}.", harmless(number));
        Err(Mistake::AddedWrongly.because(why))
    }

    fn no_such_node(&self, term: &Term, operand: &Operand) -> String {
        const MOST_LISTED: usize = 10;
        let trouble = match operand {
            Operand::Weight(_) if self.nodes_for(operand).next().is_none() => "No node weighs",
            Operand::Weight(_) => "Too few nodes weigh",
            _ => "There is no node",
        };
        let real = self.live.iter().filter(|&&node| !self.is_dummy(node));
        let entries = real.clone().map(|&node| self.figure().entry(node));
        let left = words::list(entries, real.count(), MOST_LISTED, "and");
        format!("{trouble} {}. The nodes are {left}.", term.shown())
    }
}
