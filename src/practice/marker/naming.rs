//! From a node as it was written to the nodes that it could mean.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Board;
use super::notation::{Term, Written};
use crate::huffman::{Kind, NodeId, Notation, SymbolId, Weight};
use crate::input::table::Number;
use crate::practice::{Fault, Marking, Mistake};
use crate::text::{harmless, quoted, words};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Operand {
    /// The node over exactly these symbols.
    Symbols(BTreeSet<SymbolId>),
    /// Any node that has one of these weights.
    Weight(Vec<Weight>),
    Dummy,
}

/// Where symbols are digits, a word may be a name or a weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prefer {
    Names,
    Weights,
}

impl Board {
    pub(crate) fn operands(&self, merge: &Written, prefer: Prefer) -> Marking<Vec<Operand>> {
        let unknown = |term: &Term| {
            Fault::unreadable(format!(
                "{} is neither a weight nor made of this problem's symbols.",
                quoted(&term.shown())
            ))
        };
        merge
            .operands
            .iter()
            .map(|term| self.operand(term, prefer).ok_or_else(|| unknown(term)))
            .collect()
    }

    fn operand(&self, term: &Term, prefer: Prefer) -> Option<Operand> {
        let symbols = |word: &String| {
            let spelled = self.spell(word, false).or_else(|| self.spell(word, true));
            spelled.or_else(|| self.numbered(word))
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
        let by_name = real
            .iter()
            .map(|word| symbols(word))
            .collect::<Option<Vec<_>>>()
            .map(|parts| Operand::Symbols(parts.into_iter().flatten().collect()));
        let sums = |parts: Vec<Vec<Weight>>| {
            parts
                .into_iter()
                .multi_cartesian_product()
                .take(16)
                .map(|parts| parts.into_iter().fold(0, Weight::saturating_add))
                .collect()
        };
        let by_weight = real
            .iter()
            .map(|word| self.weights_in(word))
            .collect::<Option<Vec<_>>>()
            .map(|parts| Operand::Weight(sums(parts)));
        if prefer == Prefer::Names { by_name.or(by_weight) } else { by_weight }
    }

    /// The weights that a number could mean: `1,500` has two, and a percentage may lack its sign.
    pub(crate) fn weights_in(&self, word: &str) -> Option<Vec<Weight>> {
        let scale = self.source.alphabet.scale;
        let is_percent = |notation| matches!(notation, Notation::Percent(_));
        let readings = |number: Number| {
            let signed = (is_percent(scale.notation) && !is_percent(number.notation))
                .then(|| Number { denominator: 100 * number.denominator, ..number });
            signed.into_iter().chain([number]).filter_map(|number| number.on_scale(scale))
        };
        let numbers = Number::readings(word);
        (!numbers.is_empty()).then(|| numbers.into_iter().flat_map(readings).collect())
    }

    /// The symbols under the node that merge number `#n` made.
    fn numbered(&self, word: &str) -> Option<BTreeSet<SymbolId>> {
        let merge: usize = word.strip_prefix('#')?.parse().ok()?;
        let is_made = (1..=self.merges_done()).contains(&merge);
        is_made.then(|| self.forest.symbols_under(self.forest.leaves() + merge - 1).collect())
    }

    /// The distinct symbols whose names run together make `word`.
    fn spell(&self, word: &str, ignore_case: bool) -> Option<BTreeSet<SymbolId>> {
        let fold = |text: &str| if ignore_case { text.to_lowercase() } else { text.into() };
        let aliases = |id: SymbolId| {
            let spelled = self.source.spelled(id);
            let for_space: &[&str] = if spelled == " " { &["space", "sp", "_"] } else { &[] };
            [spelled, self.source.name(id)]
                .into_iter()
                .chain(for_space.iter().map(|alias| alias.to_string()))
                .map(move |name| (fold(&name), id))
        };
        let word = fold(word);
        let names = (0..self.source.len())
            .flat_map(aliases)
            .filter(|(name, _)| word.contains(name))
            .unique();
        let names = names
            .sorted_by_key(|(name, id)| (name.len(), *name == self.source.spelled(*id)))
            .collect_vec();

        // Depth first, longest name first. Where names overlap, a dead end is not tried twice.
        let (mut waiting, mut tried) = (vec![(0, BTreeSet::new())], BTreeSet::new());
        while let Some((at, symbols)) = waiting.pop() {
            if at == word.len() && !symbols.is_empty() {
                return Some(symbols);
            }
            if !tried.insert(at) {
                continue;
            }
            waiting.extend(
                word[at..].starts_with('·').then(|| (at + '·'.len_utf8(), symbols.clone())),
            );
            for (name, id) in names
                .iter()
                .filter(|(name, id)| word[at..].starts_with(name) && !symbols.contains(id))
            {
                waiting.push((at + name.len(), symbols.iter().chain([id]).copied().collect()));
            }
        }
        None
    }

    /// The nodes that an operand could mean. A name may be of a node that has been merged already.
    pub(crate) fn nodes_for(&self, operand: &Operand) -> Vec<NodeId> {
        match operand {
            Operand::Dummy => {
                self.live.iter().copied().filter(|&node| self.is_dummy(node)).collect()
            }
            Operand::Weight(weights) => self
                .lightest_first()
                .into_iter()
                .filter(|&node| weights.contains(&self.forest.weight(node)))
                .collect(),
            Operand::Symbols(symbols) => {
                let upwards = std::iter::successors(symbols.first().copied(), |&node| {
                    Some(self.forest.parent(node)?.node)
                });
                // A space in a name is easily lost, since it cannot be seen.
                let is_named = |symbol| symbols.contains(&symbol) || self.source.is_space(symbol);
                let fits = |&node: &NodeId| {
                    self.forest.count_under(node) <= symbols.len() + 1
                        && self.forest.symbols_under(node).all(is_named)
                        && self
                            .forest
                            .symbols_under(node)
                            .filter(|symbol| symbols.contains(symbol))
                            .count()
                            == symbols.len()
                };
                upwards.take(symbols.len() + 2).filter(fits).last().into_iter().collect()
            }
        }
    }

    /// One node for each operand, and dummies to fill the merge up. Names are settled first, and
    /// weights take from what is left.
    pub(crate) fn resolve(&self, merge: &Written, operands: &[Operand]) -> Marking<Vec<NodeId>> {
        let is_name = |operand: &Operand| matches!(operand, Operand::Symbols(_));
        let mut taken = operands
            .iter()
            .filter(|operand| is_name(operand))
            .flat_map(|name| self.nodes_for(name))
            .collect_vec();
        let pick = |(term, operand): (&Term, &Operand)| {
            let free = self
                .nodes_for(operand)
                .into_iter()
                .filter(|node| is_name(operand) || !taken.contains(node));
            // Where dummies are left unwritten, a 0 that is written is a real symbol.
            let node = free.min_by_key(|&node| operands.len() < self.arity && self.is_dummy(node));
            let node = node.ok_or_else(|| Fault::unreadable(self.no_such_node(term, operand)))?;
            taken.push(node);
            match &term.weight {
                Some(claimed) if !self.could_mean(claimed, self.forest.weight(node)) => {
                    Err(Mistake::AddedWrongly.because(format!(
                        "{} weighs {}, not {claimed}.",
                        term.shown(),
                        self.figure().weight(node)
                    )))
                }
                _ => Ok(node),
            }
        };
        Ok(self
            .padded(&merge.operands.iter().zip(operands).map(pick).collect::<Marking<Vec<_>>>()?))
    }

    fn could_mean(&self, number: &str, weight: Weight) -> bool {
        self.weights_in(number).is_some_and(|weights| weights.contains(&weight))
    }

    /// The weight that a merge is said to have, if one is written.
    pub(crate) fn claimed_weight<'a>(
        &self,
        merge: &'a Written,
        picks: &[NodeId],
    ) -> Option<&'a str> {
        let result = merge.result.as_ref()?;
        let joined: BTreeSet<_> =
            picks.iter().flat_map(|&node| self.forest.symbols_under(node)).collect();
        result
            .weight
            .as_deref()
            .or(result.as_number().filter(|word| self.spell(word, false) != Some(joined)))
    }

    pub(crate) fn mark_weight(&self, picks: &[NodeId], number: &str) -> Marking {
        let (sum, addition) = (self.sum(picks), self.addition(picks));
        match self.could_mean(number, sum) {
            true => Ok(format!("{addition} = {}.", self.source.show(sum))),
            false => Err(Mistake::AddedWrongly.because(format!(
                "The new node weighs {addition}, and that is not {}.",
                harmless(number)
            ))),
        }
    }

    fn no_such_node(&self, term: &Term, operand: &Operand) -> String {
        let (figure, word) = (self.figure(), term.shown());
        let real = self.live.iter().filter(|&&node| self.forest.kind(node) != Kind::Dummy);
        let left =
            words::list(real.clone().map(|&node| figure.entry(node)), real.count(), 10, "and");
        match operand {
            Operand::Weight(_) if self.nodes_for(operand).is_empty() => {
                format!("No node weighs {word}. The nodes are {left}.")
            }
            Operand::Weight(_) => {
                format!("Not that many nodes weigh {word}. The nodes are {left}.")
            }
            _ => format!("There is no node {word}. The nodes are {left}."),
        }
    }
}
