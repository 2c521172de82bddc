//! What a code is compared with.

use std::fmt;

use super::{Building, Cost, Method, Recipe, StaticSolution, per, unit};
use crate::huffman::measures::{Measures, fixed_length, saving};
use crate::huffman::{Alphabet, Symbol, Weight, build};
use crate::input::Source;
use crate::support::text::words::{count, grouped, percent, rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SizeKind {
    /// Savings are measured against these.
    Baseline(Baseline),
    Rival,
    Ours,
}

/// The cost of one way of coding a source.
#[derive(Clone, Debug)]
pub(crate) struct Size {
    pub(crate) name: String,
    pub(crate) kind: SizeKind,
    pub(crate) cost: Cost,
}

impl Size {
    pub(super) fn new(name: impl Into<String>, kind: SizeKind, cost: Cost) -> Self {
        Self { name: name.into(), kind, cost }
    }

    /// The name, to follow "compared with".
    pub(crate) fn in_sentence(&self) -> String {
        match self.kind {
            SizeKind::Baseline(Baseline::Fixed(_)) => format!("the {}", self.name),
            _ => self.name.clone(),
        }
    }

    /// The baseline to quote: the text as it is stored, where there is one.
    pub(crate) fn usual(sizes: &[Self]) -> &Self {
        &sizes[0]
    }

    pub(crate) fn ours(sizes: &[Self]) -> &Self {
        sizes.iter().find(|size| size.kind == SizeKind::Ours).unwrap_or(&sizes[0])
    }

    /// What something that costs `ours` saves on this.
    pub(crate) fn saving(&self, ours: Cost) -> Saving {
        Saving { before: self.cost, after: ours }
    }
}

/// A way to write symbols down that takes no notice of their weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Baseline {
    Utf8,
    Byte,
    Ascii,
    /// This many digits for each symbol.
    Fixed(usize),
}

impl Baseline {
    /// Each symbol as a file holds it, which is how a header writes it too.
    pub(crate) fn stored(input: &Source) -> Self {
        let has_long_symbol = real_symbols(input).any(|symbol| symbol.byte_len() > 1);
        if has_long_symbol { Self::Utf8 } else { Self::Byte }
    }

    /// The shortest code with one length for all the symbols of `input`.
    pub(crate) fn shortest(input: &Source, arity: usize) -> Self {
        Self::Fixed(fixed_length(real_symbols(input).count(), arity))
    }

    pub(super) fn ascii(input: &Source) -> Option<Self> {
        let is_ascii = |symbol: &Symbol| match symbol {
            Symbol::Byte(byte) => byte.is_ascii(),
            other => other.as_char().is_some_and(|c| c.is_ascii()),
        };
        (!input.is_words() && real_symbols(input).all(is_ascii)).then_some(Self::Ascii)
    }

    /// Those that apply to `input`, the usual one first and the shortest last.
    pub(super) fn all(input: &Source, arity: usize) -> Vec<Self> {
        let mut all = Vec::new();
        if arity == 2 {
            // A table's names, such as "s1", are labels and not the message itself.
            let is_characters = real_symbols(input).all(|symbol| symbol.as_char().is_some());
            if is_characters && Self::stored(input) == Self::Utf8 {
                all.push(Self::Utf8);
            }
            if real_symbols(input).count() <= 256 {
                all.push(Self::Byte);
            }
            all.extend(Self::ascii(input));
        }
        Self::shortest(input, arity).add_to(&mut all);
        all
    }

    /// Unless the list has one of the same length under its usual name.
    pub(super) fn add_to(self, list: &mut Vec<Self>) {
        if !list.iter().any(|other| other.width() == self.width()) {
            list.push(self);
        }
    }

    fn width(self) -> Option<usize> {
        match self {
            Self::Utf8 => None,
            Self::Byte => Some(8),
            Self::Ascii => Some(7),
            Self::Fixed(length) => Some(length),
        }
    }

    /// For JSON, where scripts rely on it.
    pub(crate) fn name(self, arity: usize) -> String {
        match self {
            Self::Utf8 => "UTF-8".into(),
            Self::Byte => "8-bit".into(),
            Self::Ascii => "7-bit ASCII".into(),
            Self::Fixed(length) => format!("fixed {length}-{}", unit(arity)),
        }
    }

    pub(crate) fn title(self, input: &Source, arity: usize) -> String {
        match self {
            Self::Utf8 if input.is_words() => "UTF-8 without spaces".into(),
            Self::Utf8 => "UTF-8".into(),
            Self::Byte if Self::ascii(input).is_some() => "8-bit ASCII".into(),
            Self::Byte => "8 bits per symbol".into(),
            Self::Ascii => "7-bit ASCII".into(),
            Self::Fixed(length) => format!("{length}-{} fixed-length code", unit(arity)),
        }
    }

    /// The digits for a symbol or a block. The end marker is not part of the text, so it takes
    /// none.
    pub(crate) fn length(self, symbol: &Symbol) -> usize {
        let real = symbol.parts().iter().filter(|part| **part != Symbol::End);
        real.map(|part| self.width().unwrap_or_else(|| 8 * part.byte_len())).sum()
    }

    /// Σ weight × length.
    pub(crate) fn total(self, alphabet: &Alphabet) -> Weight {
        let symbols = alphabet.symbols.iter().zip(&alphabet.weights);
        symbols.map(|(symbol, weight)| weight * self.length(symbol) as Weight).sum()
    }

    /// `coded` is `input` or its blocks.
    pub(super) fn size(self, input: &Source, coded: &Source, arity: usize) -> Size {
        let cost = Cost::new(coded, arity, self.total(&coded.alphabet));
        Size::new(self.title(input, arity), SizeKind::Baseline(self), cost)
    }
}

fn real_symbols(input: &Source) -> impl Iterator<Item = &Symbol> {
    input.alphabet.symbols.iter().filter(|symbol| **symbol != Symbol::End)
}

/// Displays as "saves 65 bits (73.9%, compression ratio 3.83:1)", or as what happened instead.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Saving {
    before: Cost,
    after: Cost,
}

impl Saving {
    pub(crate) fn is_gain(self) -> bool {
        self.after.amount < self.before.amount
    }

    pub(crate) fn share(self) -> f64 {
        saving(self.after.value(), self.before.value())
    }

    /// The compression ratio: before ÷ after.
    pub(crate) fn ratio(self) -> f64 {
        self.before.value() / self.after.value()
    }

    pub(crate) fn show_ratio(self) -> String {
        format!("{}:1", rounded(self.ratio(), 2))
    }

    fn difference(self) -> Cost {
        self.after.with(self.before.amount.abs_diff(self.after.amount))
    }

    /// What is saved, without its unit. It is negative for a loss.
    pub(crate) fn number(self) -> String {
        let sign = if self.after.amount > self.before.amount { "-" } else { "" };
        format!("{sign}{}", self.difference().number())
    }
}

impl fmt::Display for Saving {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (difference, ratio) = (self.difference(), self.show_ratio());
        let share = percent(self.share().abs());
        if difference.amount == 0 {
            write!(f, "saves nothing (compression ratio {ratio})")
        } else if self.is_gain() {
            write!(f, "saves {difference} ({share}, compression ratio {ratio})")
        } else {
            write!(f, "takes {difference} more ({share}, compression ratio {ratio})")
        }
    }
}

/// A lower bound, with enough places that rounding does not lift it to the `least` cost beside it.
pub(crate) fn show_bound(bound: f64, least: Cost) -> String {
    const ROUNDING_ERROR: f64 = 1e-12;
    const MOST_PLACES: usize = 12;
    if least.value() - bound <= ROUNDING_ERROR * bound {
        return least.number();
    }
    let fewest = match bound {
        1000.0.. => 0,
        10.0.. => 1,
        _ => 4,
    };
    let mut roundings = (fewest..=MOST_PLACES).map(|places| rounded(bound, places));
    let below = roundings.find(|shown| shown.parse().is_ok_and(|shown: f64| shown < least.value()));
    below.map_or_else(|| least.number(), grouped)
}

impl StaticSolution {
    pub(crate) fn measures(&self) -> Measures {
        Measures::of(self.tree())
    }

    pub(crate) fn title(&self) -> String {
        match (&self.building, self.recipe.max_length) {
            (Building::Given(_), _) => "this code".into(),
            (_, Some(limit)) if self.is_limited() => format!("limited to {}", count(limit, "bit")),
            _ => self.recipe.method.title().into(),
        }
    }

    /// What Huffman's algorithm achieves, if this code was made some other way.
    pub(crate) fn huffman_cost(&self) -> Option<Weight> {
        let Recipe { convention, arity, .. } = self.recipe;
        match self.run() {
            Some(run) => self.is_limited().then(|| run.tree.cost()),
            None => Some(build(&self.source.alphabet, convention, arity).tree.cost()),
        }
    }

    /// The baselines, then this code, then Huffman's if that is another.
    pub(crate) fn sizes(&self) -> Vec<Size> {
        let arity = self.recipe.arity;
        let baselines = Baseline::all(&self.input, arity).into_iter();
        let mut sizes: Vec<_> =
            baselines.map(|each| each.size(&self.input, &self.source, arity)).collect();
        sizes.push(Size::new(self.title(), SizeKind::Ours, self.cost(self.tree().cost())));
        if let Some(best) = self.huffman_cost() {
            sizes.push(Size::new(Method::Huffman.title(), SizeKind::Rival, self.cost(best)));
        }
        sizes
    }

    /// The same, each in a unit that means something to a reader.
    pub(crate) fn compared_sizes(&self) -> Vec<Size> {
        let compared = |size: Size| Size { cost: self.compared(size.cost.amount), ..size };
        self.sizes().into_iter().map(compared).collect()
    }

    /// The entropy in the unit of [`Self::compared_sizes`]: as it is shown, and as a number.
    pub(crate) fn entropy_bound(&self) -> (String, f64) {
        let measures = self.measures();
        let least = self.compared(self.huffman_cost().unwrap_or(measures.cost));
        let bound = measures.entropy * least.with(measures.total).value();
        (show_bound(bound, least), bound)
    }

    /// "23 ÷ 11 = 2.0909 bits per symbol". Probabilities need no dividing.
    pub(crate) fn average_in_words(&self, measures: Measures) -> String {
        let (cost, total) = (self.cost(measures.cost), self.cost(measures.total));
        let average = self.per_item(measures.average);
        match total.whole() {
            Some(1) => average,
            _ => format!("{} ÷ {} = {average}", cost.number(), total.number()),
        }
    }

    /// "2.0404 bits per symbol".
    pub(crate) fn per_item(&self, digits: f64) -> String {
        per(digits, self.unit(), self.item())
    }

    /// The weights of the input's own symbols, which the end marker of a text is not among.
    pub(crate) fn input_weights(&self) -> &[Weight] {
        let weights = &self.input.alphabet.weights;
        let marker = self.input.end_marker().filter(|_| self.input.text.is_some());
        &weights[..marker.unwrap_or(weights.len())]
    }

    /// How many symbols of the input the weights stand for, which with blocks is not their sum.
    /// The end marker of a text is not one of them.
    pub(crate) fn input_symbols(&self) -> Weight {
        let alphabet = &self.source.alphabet;
        let blocks = alphabet.symbols.iter().zip(&alphabet.weights);
        let all: Weight =
            blocks.map(|(block, weight)| weight * block.parts().len() as Weight).sum();
        all - Weight::from(self.input.text.is_some() && self.input.end_marker().is_some())
    }

    /// Digits for each symbol of the input, which differs from the average length with blocks.
    pub(crate) fn per_input_symbol(&self) -> f64 {
        self.tree().cost() as f64 / self.input_symbols() as f64
    }
}
