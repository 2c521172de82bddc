//! Adaptive coding of a source.

use std::sync::{Arc, OnceLock};

use itertools::Itertools;

use super::{Baseline, Cost, Method, Recipe, Size, SizeKind, per};
use crate::huffman::adaptive::{AdaptiveTree, Coder, Content, FixedCode, Rule, Slot};
use crate::huffman::measures::{entropy, fixed_length};
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{Code, Convention, LeftBit, Symbol, Tree, Weight, build};
use crate::input::{Error, Result, Source};
use crate::support::monitor;
use crate::support::text::quoted;
use crate::support::text::words::{count, grouped, percent};
use crate::tree_layout::{Edge, Figure, Label};

#[derive(Clone, Debug)]
pub(crate) struct AdaptiveSolution {
    pub(crate) source: Arc<Source>,
    pub(crate) method: Method,
    /// As both ends are before the first symbol.
    pub(crate) coder: Coder,
    /// What [`Self::send_all`] found.
    sent: OnceLock<(Weight, AdaptiveTree)>,
}

impl Recipe {
    pub(crate) fn coder(&self, rule: Rule, bytes: bool) -> Coder {
        let plain = if bytes { FixedCode::Byte } else { FixedCode::Utf8 };
        Coder::new(rule, self.letters.clone().map_or(plain, FixedCode::Letters))
    }
}

fn as_char(symbol: &Symbol) -> Option<char> {
    if let Symbol::Byte(byte) = symbol { Some(char::from(*byte)) } else { symbol.as_char() }
}

impl AdaptiveSolution {
    pub(super) fn new(source: Arc<Source>, rule: Rule, recipe: &Recipe) -> Result<Self> {
        if source.text.is_none() {
            return Err(Error::new(
                "adaptive coding learns from a text as it goes, so it cannot start from a table; \
                 give it a text",
            ));
        }
        if source.end_marker().is_some() {
            return Err(Error::new(
                "--eof does not go with adaptive coding: its fixed code has no end marker",
            ));
        }
        if source.is_words() {
            return Err(Error::new(
                "--words does not go with adaptive coding, which sends one character at a time",
            ));
        }
        let solution = Self {
            coder: recipe.coder(rule, source.is_bytes()),
            method: recipe.method,
            source,
            sent: OnceLock::new(),
        };
        solution.check_letters(solution.letters().into_iter())?;
        Ok(solution)
    }

    fn check_letters(&self, mut symbols: impl Iterator<Item = char>) -> Result<()> {
        match symbols.find(|&symbol| self.coder.fixed_code.code_word(symbol).is_none()) {
            Some(other) => Err(Error::new(format!(
                "{} is not in the --alphabet; add it, or leave it out of the text",
                quoted(&self.name(other))
            ))),
            None => Ok(()),
        }
    }

    /// The same method, on the first `length` symbols only.
    pub(crate) fn prefix(&self, length: usize) -> Self {
        Self {
            source: Arc::new(self.source.prefix(length)),
            method: self.method,
            coder: self.coder.clone(),
            sent: OnceLock::new(),
        }
    }

    /// Each symbol of the source as the coder knows it.
    fn letters(&self) -> Vec<char> {
        self.source.alphabet.symbols.iter().filter_map(as_char).collect()
    }

    /// The code word of each symbol of the source, once the whole text is sent.
    pub(crate) fn final_codes(&self) -> Vec<Code> {
        let (_, tree) = self.send_all();
        let code = |letter| tree.leaf(letter).map(|leaf| tree.path(leaf)).unwrap_or_default();
        self.letters().into_iter().map(code).collect()
    }

    /// The tree of those code words, where the branch of NYT is unused.
    pub(crate) fn as_prefix_tree(&self) -> Option<Tree> {
        tree_of_codes(&self.source.alphabet.weights, &self.final_codes(), 2, LeftBit::Zero).ok()
    }

    /// Among those code words, so not counting NYT.
    pub(crate) fn shortest_and_longest(&self) -> (usize, usize) {
        self.final_codes().iter().map(|code| code.len()).minmax().into_option().unwrap_or_default()
    }

    /// The first few symbols have the colours that they have in the other walkthroughs. The rest
    /// need only differ.
    pub(crate) fn colour_of(&self, symbol: char) -> usize {
        const FEW: usize = 16;
        let mut first = self.source.alphabet.symbols.iter().take(FEW);
        first.position(|known| as_char(known) == Some(symbol)).unwrap_or(FEW + symbol as usize)
    }

    pub(crate) fn text(&self) -> impl Iterator<Item = char> {
        let chars = self.letters();
        self.source.text.iter().flat_map(|text| text.iter()).map(move |id| chars[id])
    }

    pub(crate) fn read_message(&self, typed: &str) -> Result<Vec<char>> {
        let typed = self.source.reading.clean(typed);
        let message: Vec<_> = if self.source.is_bytes() {
            typed.bytes().map(char::from).collect()
        } else {
            typed.chars().collect()
        };
        self.check_letters(message.iter().copied()).map(|()| message)
    }

    pub(crate) fn name(&self, symbol: char) -> String {
        let byte = u8::try_from(symbol).ok().filter(|_| self.source.is_bytes());
        self.source.name_of(&byte.map_or_else(|| symbol.into(), Symbol::Byte))
    }

    /// Sends the whole text. Returns its size in bits, and the tree at the end.
    pub(crate) fn send_all(&self) -> &(Weight, AdaptiveTree) {
        self.sent.get_or_init(|| {
            let (mut coder, length) = (self.coder.clone(), self.source.alphabet.total() as usize);
            let text = monitor::reporting("Coding adaptively", length, self.text());
            let lengths = text.filter_map(|symbol| coder.measure(symbol));
            (lengths.map(|length| length as Weight).sum(), coder.tree)
        })
    }

    /// How `bits` compares with other ways to send the source. Like adaptive coding, all but the
    /// last need no code to be agreed first.
    pub(crate) fn sizes(&self, bits: Weight) -> Vec<Size> {
        let source = &self.source;
        let mut baselines = vec![Baseline::stored(source)];
        baselines.extend(Baseline::ascii(source));
        if let FixedCode::Letters(letters) = &self.coder.fixed_code {
            Baseline::Fixed(fixed_length(letters.len(), 2)).add_to(&mut baselines);
        }
        let huffman = build(&source.alphabet, Convention::default(), 2).tree.cost();
        let size = |name, kind, bits| Size::new(name, kind, Cost::new(source, 2, bits));
        let mut sizes: Vec<_> =
            baselines.into_iter().map(|each| each.size(source, source, 2)).collect();
        sizes.extend([
            size(self.method.title(), SizeKind::Ours, bits),
            size("Huffman + its tree", SizeKind::Rival, huffman + self.tree_header()),
            size("Huffman, no header", SizeKind::Rival, huffman),
        ]);
        sizes
    }

    /// One bit for each node of a Huffman tree, and each symbol in this coder's fixed code.
    fn tree_header(&self) -> Weight {
        let words = self.letters().into_iter().filter_map(|c| self.coder.fixed_code.code_word(c));
        (2 * self.source.len() - 1 + words.map(|word| word.len()).sum::<usize>()) as Weight
    }

    /// How many bits the letters of an `--alphabet` take, and why.
    pub(crate) fn explain_fixed_code(&self) -> Option<String> {
        let FixedCode::Letters(letters) = &self.coder.fixed_code else { return None };
        let (all, short) = (letters.len(), letters.len().ilog2());
        let bits = count(short, "bit");
        Some(match 2 * (all - (1 << short)) {
            0 => format!("Each of the {all} possible letters takes {bits}."),
            long => format!(
                "The {all} possible letters are too many for {bits}, so the first {long} take {} \
                 bits and the rest take {short}.",
                short + 1
            ),
        })
    }

    /// The average code length, entropy, efficiency and redundancy, when the text takes `bits`.
    pub(crate) fn figures(&self, bits: Weight) -> [(&'static str, String); 4] {
        let (length, entropy) = (self.source.alphabet.total(), self.entropy());
        let average = bits as f64 / length as f64;
        let each = |bits| per(bits, "bit", "symbol");
        let division = format!("{} ÷ {} = {}", grouped(bits), grouped(length), each(average));
        let efficiency = percent(entropy / average);
        [
            ("average code length", division),
            ("entropy", each(entropy)),
            ("efficiency", format!("entropy ÷ average code length = {efficiency}")),
            ("redundancy", format!("average code length − entropy = {}", each(average - entropy))),
        ]
    }

    pub(crate) fn entropy(&self) -> f64 {
        entropy(&self.source.alphabet.weights)
    }

    /// The number that books give the node in `slot`: the root has the highest.
    pub(crate) fn number(&self, slot: Slot, symbols: usize) -> usize {
        let for_letters = match &self.coder.fixed_code {
            FixedCode::Letters(letters) => 2 * letters.len() - 1,
            FixedCode::Utf8 | FixedCode::Byte => 0,
        };
        for_letters.max(2 * symbols + 1) - slot
    }
}

/// An adaptive tree with its node numbers.
pub(crate) struct AdaptiveFigure<'a> {
    pub(crate) solution: &'a AdaptiveSolution,
    pub(crate) tree: AdaptiveTree,
    /// How many distinct symbols the tree will come to hold.
    pub(crate) symbols: usize,
}

impl Figure for AdaptiveFigure<'_> {
    fn edges(&self, slot: Slot) -> Vec<Edge> {
        let Content::Internal(children) = self.tree.content(slot) else { return Vec::new() };
        (0..).zip(children).map(|(digit, node)| Edge { node, digit: Some(digit) }).collect()
    }

    fn parent(&self, slot: Slot) -> Option<Slot> {
        self.tree.parent(slot)
    }

    fn label(&self, slot: Slot) -> Label {
        let detail =
            format!("{} #{}", self.tree.weight(slot), self.solution.number(slot, self.symbols));
        match self.tree.content(slot) {
            Content::Nyt => Label::Leaf("NYT".into(), detail),
            Content::Leaf(symbol) => Label::Leaf(self.solution.name(symbol), detail),
            Content::Internal(_) => Label::Internal(detail),
        }
    }

    fn symbol(&self, slot: Slot) -> Option<usize> {
        let Content::Leaf(symbol) = self.tree.content(slot) else { return None };
        Some(self.solution.colour_of(symbol))
    }

    fn hidden(&self, slot: Slot) -> usize {
        self.preorder(slot).len().div_ceil(2)
    }
}
