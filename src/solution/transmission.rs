//! A message sent together with its code.

use super::{Baseline, CostKind, Saving, Size, StaticSolution};
use crate::huffman::measures::{Header, padding};
use crate::huffman::{Symbol, Weight};

/// A message together with what the decoder needs to read it, in bits.
#[derive(Clone, Debug)]
pub(crate) struct Transmission {
    pub(crate) name: &'static str,
    pub(crate) format: &'static str,
    pub(crate) header: Weight,
    pub(crate) padding: Weight,
    pub(crate) total: Weight,
    /// The plain way to send the message to a decoder that knows as much, padded too.
    pub(crate) baseline: Size,
}

impl Transmission {
    pub(crate) fn saving(&self) -> Saving {
        self.baseline.saving(self.baseline.cost.with(self.total))
    }
}

impl StaticSolution {
    /// The ways to send the code along. There are none without a message of bits.
    pub(crate) fn transmissions(&self) -> Vec<Transmission> {
        let (source, tree) = (&self.source, self.tree());
        if !self.weighted || self.recipe.arity != 2 || CostKind::of(source) != CostKind::Count {
            return Vec::new();
        }
        let mut headers = Vec::new();
        // One bit a node describes only a tree with no unused branch, or a lone leaf.
        if tree.len() == 2 * source.len() - 1 || tree.len() == 2 {
            headers.push(Header::Tree);
        }
        if self.recipe.given.is_none()
            && source.alphabet.weights.iter().all(|&n| n <= u32::MAX.into())
        {
            headers.push(Header::Counts);
        }
        if self.is_canonical() {
            headers.push(Header::Lengths);
        }
        headers.into_iter().map(|header| self.transmission(header)).collect()
    }

    fn transmission(&self, header: Header) -> Transmission {
        let stored = Baseline::stored(&self.input);
        let of_bytes = self.input.alphabet.symbols.iter().any(|s| matches!(s, Symbol::Byte(_)));
        let name = match header {
            Header::Tree => "tree",
            Header::Counts => "frequency table",
            Header::Lengths => "code lengths",
        };
        let format = match header {
            Header::Tree if of_bytes => "1 bit for each node, and each leaf's bytes",
            Header::Tree => "1 bit for each node, and each leaf's symbol in UTF-8",
            Header::Counts if of_bytes => "each symbol's bytes, with a 32-bit frequency",
            Header::Counts => "each symbol in UTF-8, with a 32-bit frequency",
            Header::Lengths => "each code length, if both ends know the symbols",
        };
        // If both ends know the symbols, they could use the shortest fixed-length code.
        let plain =
            if header == Header::Lengths { Baseline::shortest(&self.input, 2) } else { stored };
        let mut baseline = plain.size(&self.input, &self.source, 2);
        let is_for_names =
            self.input.text.is_none() && !Baseline::all(&self.input, 2).contains(&stored);
        if plain == Baseline::Utf8 && is_for_names {
            baseline.name = "the full names".into();
        }
        if let extra @ 1.. = padding(baseline.cost.amount) {
            baseline.name = format!("padded {}", baseline.name);
            baseline.cost.amount += extra;
        }
        let header = header.bits(&self.source.alphabet, self.tree());
        let bits = header + self.tree().cost();
        let padding = padding(bits);
        Transmission { name, format, header, padding, total: bits + padding, baseline }
    }

    /// How the decoder of a transmission tells the message from the padding.
    pub(crate) fn ending_in_words(&self) -> &'static str {
        match self.input.end_marker() {
            Some(_) => "EOF marks the end, so the padding is never read as symbols.",
            None => {
                "Nothing marks the end, so the decoder must know the length of the message. A \
                 frequency table gives it, and --eof adds an end marker."
            }
        }
    }
}
