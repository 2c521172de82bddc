//! How people write merges down: `C+D, B+R`, `1+1=2; 2+2`, `A B 5`.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Board;
use crate::huffman::{Kind, NodeId, Notation, SymbolId, Weight};
use crate::input::Source;
use crate::input::table::Number;
use crate::practice::{Fault, Marking};

/// One merge as it was written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Written {
    pub(crate) operands: Vec<String>,
    /// What came after an equals sign.
    pub(crate) result: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Word(String),
    Plus,
    Equals,
    Break,
}

fn tokens(text: &str, decimals: bool) -> Vec<Token> {
    let text = text.replace("->", "=").replace('→', "=");
    let (mut tokens, mut word, mut chars) = (Vec::new(), String::new(), text.chars().peekable());
    while let Some(c) = chars.next() {
        let token = match c {
            '"' | '\'' if chars.clone().skip(1).any(|later| later == c) => {
                word.extend(chars.next().into_iter().chain(chars.by_ref().take_while(|&inner| inner != c)));
                continue;
            }
            ',' if decimals && word == "0" && chars.peek().is_some_and(char::is_ascii_digit) => {
                word.push('.');
                continue;
            }
            '+' => Some(Token::Plus),
            '=' => Some(Token::Equals),
            ',' | ';' | '\n' => Some(Token::Break),
            _ if c.is_whitespace() => None,
            _ => {
                word.push(c);
                continue;
            }
        };
        tokens.extend((!word.is_empty()).then(|| Token::Word(std::mem::take(&mut word))).into_iter().chain(token));
    }
    tokens.into_iter().chain((!word.is_empty()).then_some(Token::Word(word))).collect()
}

/// Cuts a list into merges. An operand that is left blank is the space symbol.
pub(crate) fn read_merges(text: &str, source: &Source) -> Vec<Written> {
    let tokens = tokens(text, !source.alphabet.scale.is_counts());
    let uses_plus = tokens.contains(&Token::Plus);
    let mut merges = vec![Written::default()];
    let padded = std::iter::once(&Token::Break).chain(&tokens).chain([&Token::Break]);
    for (before, token) in padded.tuple_windows() {
        // With plus signs in use, two words in a row belong to different merges.
        if *before == Token::Break || uses_plus && matches!((before, token), (Token::Word(_), Token::Word(_))) {
            merges.push(Written::default());
        }
        let Some(merge) = merges.last_mut() else { break };
        match (before, token) {
            (Token::Equals, Token::Word(word)) => merge.result = Some(word.clone()),
            (_, Token::Word(word)) => merge.operands.push(word.clone()),
            (Token::Plus, _) | (Token::Break, Token::Plus) => merge.operands.push(" ".into()),
            _ => {}
        }
    }
    merges.retain(|merge| !merge.operands.is_empty());
    merges
}

/// What one word of a merge stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Operand {
    /// The node over exactly these symbols.
    Symbols(BTreeSet<SymbolId>),
    /// Any node of this weight. `None` is a number that no node could weigh.
    Weight(Option<Weight>),
    Dummy,
}

impl Board {
    /// A word that could be a name or a weight, as with digits for symbols, is taken as a name.
    pub(crate) fn operand(&self, word: &str) -> Option<Operand> {
        let plain = word.trim_matches(['(', ')', '[', ']', '{', '}']);
        // "CD:2" and "CD(2)" give both, and the name says more.
        let name = plain.rsplit_once([':', '(']).map_or(plain, |(name, _)| name);
        let by_name = |ignore_case| [word, plain, name].into_iter().find_map(|name| self.spell(name, ignore_case));
        let is_dummy =
            self.forest.dummies() > 0 && ["∅", "ø", "dummy", "*", "-"].contains(&name.to_lowercase().as_str());
        by_name(false)
            .or_else(|| by_name(true))
            .map(Operand::Symbols)
            .or_else(|| self.as_weight(plain))
            .or(is_dummy.then_some(Operand::Dummy))
    }

    pub(crate) fn as_weight(&self, word: &str) -> Option<Operand> {
        Some(Operand::Weight(self.weight_of(Number::parse(word, '.').ok()?)))
    }

    /// Where weights are percentages, the sign may be left off.
    pub(crate) fn weight_of(&self, number: Number) -> Option<Weight> {
        let scale = self.source.alphabet.scale;
        let lacks_sign =
            matches!(scale.notation, Notation::Percent(_)) && !matches!(number.notation, Notation::Percent(_));
        let as_percent = Number { denominator: number.denominator * 100, ..number }
            .on_scale(scale)
            .filter(|_| lacks_sign && number.value() >= 1.0);
        as_percent.or_else(|| number.on_scale(scale))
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
            .unique()
            .sorted_by_key(|(name, _)| name.len())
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
            waiting.extend(word[at..].starts_with('·').then(|| (at + '·'.len_utf8(), symbols.clone())));
            for (name, id) in names.iter().filter(|(name, id)| word[at..].starts_with(name) && !symbols.contains(id)) {
                waiting.push((at + name.len(), symbols.iter().chain([id]).copied().collect()));
            }
        }
        None
    }

    /// The nodes that an operand could mean. A name may be of a node that has been merged already.
    pub(crate) fn nodes_for(&self, operand: &Operand) -> Vec<NodeId> {
        match operand {
            Operand::Dummy => self.live.iter().copied().filter(|&node| self.is_dummy(node)).collect(),
            Operand::Weight(weight) => {
                self.lightest_first().into_iter().filter(|&node| Some(self.forest.weight(node)) == *weight).collect()
            }
            Operand::Symbols(symbols) => {
                let upwards =
                    std::iter::successors(symbols.first().copied(), |&node| Some(self.forest.parent(node)?.node));
                // A space in a name is easily lost, since it cannot be seen.
                let is_named = |symbol| symbols.contains(&symbol) || self.source.spelled(symbol) == " ";
                let fits = |&node: &NodeId| {
                    self.forest.count_under(node) <= symbols.len() + 1
                        && self.forest.symbols_under(node).all(is_named)
                        && self.forest.symbols_under(node).filter(|symbol| symbols.contains(symbol)).count()
                            == symbols.len()
                };
                upwards.take(symbols.len() + 2).filter(fits).last().into_iter().collect()
            }
        }
    }

    /// One node for each operand. Names are settled first, and weights take from what is left.
    pub(crate) fn resolve(&self, words: &[String], operands: &[Operand]) -> Marking<Vec<NodeId>> {
        let is_name = |operand: &Operand| matches!(operand, Operand::Symbols(_));
        let mut taken =
            operands.iter().filter(|operand| is_name(operand)).flat_map(|name| self.nodes_for(name)).collect_vec();
        let pick = |(word, operand): (&String, &Operand)| {
            let node = self.nodes_for(operand).into_iter().find(|node| is_name(operand) || !taken.contains(node));
            taken.extend(node);
            node.ok_or_else(|| Fault::unreadable(self.no_such_node(word, operand)))
        };
        words.iter().zip(operands).map(pick).collect()
    }

    fn no_such_node(&self, word: &str, operand: &Operand) -> String {
        let figure = self.figure();
        let real = self.live.iter().filter(|&&node| self.forest.kind(node) != Kind::Dummy);
        let left = crate::text::words::list(real.clone().map(|&node| figure.entry(node)), real.count(), 10, "and");
        let word = crate::text::harmless(word);
        match operand {
            Operand::Weight(_) if self.nodes_for(operand).is_empty() => {
                format!("No node weighs {word}. The nodes are {left}.")
            }
            Operand::Weight(_) => format!("Not that many nodes weigh {word}. The nodes are {left}."),
            _ => format!("There is no node {word}. The nodes are {left}."),
        }
    }
}
