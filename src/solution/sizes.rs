//! What a code is compared with.

use super::{Building, Method, StaticSolution};
use crate::huffman::measures::{self, Header, Measures, fixed_length};
use crate::huffman::{Symbol, Weight, build};
use crate::input::Source;
use crate::text::words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SizeKind {
    /// Savings are measured against these.
    Baseline,
    Rival,
    Ours,
    Bound,
}

/// The size of the whole message under one way of coding it.
#[derive(Clone, Debug)]
pub(crate) struct Size {
    pub(crate) name: String,
    pub(crate) kind: SizeKind,
    pub(crate) shown: String,
    pub(crate) value: f64,
}

impl Size {
    pub(crate) fn exact(
        name: impl Into<String>,
        kind: SizeKind,
        cost: Weight,
        source: &Source,
    ) -> Self {
        let scale = source.alphabet.scale;
        Self {
            name: name.into(),
            kind,
            shown: words::grouped(scale.show_cost(cost)),
            value: scale.value(cost),
        }
    }

    pub(crate) fn bound(value: f64) -> Self {
        let shown = match value {
            1000.0.. => words::grouped(format!("{value:.0}")),
            10.0.. => words::rounded(value, 1),
            _ => words::rounded(value, 4),
        };
        Self { name: "entropy bound".into(), kind: SizeKind::Bound, shown, value }
    }

    /// The fixed-length ways to send `coded`, whose symbols are those of `input` or blocks of them.
    pub(crate) fn baselines(input: &Source, coded: &Source, arity: usize) -> Vec<Self> {
        let weighted = |each: &dyn Fn(&Symbol) -> usize| -> Weight {
            coded
                .alphabet
                .symbols
                .iter()
                .zip(&coded.alphabet.weights)
                .map(|(symbol, weight)| weight * each(symbol) as Weight)
                .sum()
        };
        let fixed = |name: String, length: usize| {
            Self::exact(
                name,
                SizeKind::Baseline,
                weighted(&|symbol| length * symbol.parts().len()),
                coded,
            )
        };
        let is_ascii = input.alphabet.symbols.iter().all(|symbol| match symbol {
            Symbol::Byte(byte) => byte.is_ascii(),
            other => other.as_char().is_some_and(|c| c.is_ascii()),
        });
        let is_multibyte = input.text.is_some()
            && input.alphabet.symbols.iter().any(|symbol| symbol.byte_len() > 1);
        let shortest = fixed_length(input.len(), arity);
        let binary = [
            is_multibyte.then(|| {
                Self::exact(
                    "UTF-8",
                    SizeKind::Baseline,
                    weighted(&|symbol| 8 * symbol.byte_len()),
                    coded,
                )
            }),
            (input.len() <= 256).then(|| fixed("8-bit".into(), 8)),
            is_ascii.then(|| fixed("7-bit ASCII".into(), 7)),
        ];
        let is_listed = arity == 2 && (shortest == 8 || shortest == 7 && is_ascii);
        let shortest = (!is_listed)
            .then(|| fixed(format!("fixed {shortest}-{}", super::unit(arity)), shortest));
        binary.into_iter().flatten().filter(|_| arity == 2).chain(shortest).collect()
    }

    /// The usual baseline: 8 bits a symbol where that is possible.
    pub(crate) fn usual(sizes: &[Self]) -> &Self {
        sizes.iter().find(|size| size.name == "8-bit").unwrap_or(&sizes[0])
    }
}

/// A message together with what the decoder needs to read it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parcel {
    pub(crate) name: &'static str,
    pub(crate) format: &'static str,
    pub(crate) header: Weight,
    pub(crate) padding: Weight,
    pub(crate) total: Weight,
}

impl StaticSolution {
    pub(crate) fn measures(&self) -> Measures {
        Measures::of(self.tree())
    }

    pub(crate) fn title(&self) -> String {
        match (&self.building, self.recipe.max_length) {
            (Building::Given(_), _) => "this code".into(),
            (_, Some(limit)) if self.is_limited() => format!("limited to {limit}"),
            _ => self.recipe.method.title().into(),
        }
    }

    /// What Huffman's algorithm achieves, if this code was made some other way.
    pub(crate) fn huffman_cost(&self) -> Option<Weight> {
        match &self.building {
            Building::Merges(run) => self.is_limited().then(|| run.tree.cost()),
            _ => Some(
                build(&self.source.alphabet, self.recipe.convention, self.recipe.arity).tree.cost(),
            ),
        }
    }

    /// The baselines, then this code, then what it could be at best.
    pub(crate) fn sizes(&self) -> Vec<Size> {
        let Measures { total, cost, entropy, .. } = self.measures();
        let mut sizes = Size::baselines(&self.input, &self.source, self.recipe.arity);
        sizes.push(Size::exact(self.title(), SizeKind::Ours, cost, &self.source));
        sizes.extend(
            self.huffman_cost().map(|best| {
                Size::exact(Method::Huffman.title(), SizeKind::Rival, best, &self.source)
            }),
        );
        sizes.push(Size::bound(entropy * self.source.alphabet.scale.value(total)));
        sizes
    }

    /// The ways to send the code along. There are none without whole counts and bits.
    pub(crate) fn parcels(&self) -> Vec<Parcel> {
        let headers = [
            (
                Header::Tree,
                "tree",
                self.tree().len() == 2 * self.source.len() - 1 || self.source.len() == 1,
            ),
            (
                Header::Counts,
                "count table",
                self.recipe.given.is_none()
                    && self.source.alphabet.weights.iter().all(|&count| count < 1 << 32),
            ),
            (Header::Lengths, "lengths only", self.is_canonical()),
        ];
        let applies =
            self.weighted && self.recipe.arity == 2 && self.source.alphabet.scale.is_counts();
        let parcel = |(header, name, _): (Header, _, _)| {
            let format = match header {
                Header::Tree => "1 bit for each node, and each leaf's symbol in UTF-8",
                Header::Counts => "each symbol in UTF-8, with a 32-bit count",
                Header::Lengths => "each code length, if both ends know the symbols",
            };
            let header = header.bits(&self.source.alphabet, self.tree());
            let padding = measures::padding(header + self.tree().cost());
            Parcel { name, format, header, padding, total: header + self.tree().cost() + padding }
        };
        headers.into_iter().filter(|header| applies && header.2).map(parcel).collect()
    }

    /// Digits for each symbol of the input, which differs from the average length with blocks.
    pub(crate) fn per_input_symbol(&self) -> f64 {
        let alphabet = &self.source.alphabet;
        let symbols: Weight = alphabet
            .symbols
            .iter()
            .zip(&alphabet.weights)
            .map(|(block, weight)| weight * block.parts().len() as Weight)
            .sum();
        self.tree().cost() as f64 / symbols as f64
    }
}
