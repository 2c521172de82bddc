//! Messages in a static code: reading one, making one up, and decoding one.

use std::cmp::Reverse;

use super::StaticSolution;
use crate::huffman::{Code, Decoded, Symbol, SymbolId};
use crate::input::Result;

impl StaticSolution {
    pub(crate) fn read_message(&self, typed: &str) -> Result<Vec<SymbolId>> {
        let message = self.input.read_message(typed)?;
        match self.recipe.block {
            1 => Ok(message),
            size => self.source.group(&self.input, &message, size),
        }
    }

    /// Whether decoding stops at this symbol: the end marker, or a block that holds it.
    pub(crate) fn ends_message(&self, id: SymbolId) -> bool {
        self.source.alphabet.symbols[id].parts().contains(&Symbol::End)
    }

    /// A message for a table, which has none. Heavier symbols come up more often. An end marker
    /// comes last, and is not counted.
    pub(crate) fn example_message(&self, length: usize) -> Vec<SymbolId> {
        let weights = &self.source.alphabet.weights;
        let (markers, mut symbols): (Vec<_>, Vec<_>) =
            (0..weights.len()).partition(|&id| self.ends_message(id));
        symbols.sort_by_key(|&symbol| Reverse(weights[symbol]));
        // An arbitrary pattern in which rank 0, the heaviest symbol, comes most often.
        let ranks = [0, 2, 1, 0, symbols.len() - 1, 3, 0, 1].into_iter().cycle().take(length);
        ranks.map(|rank| symbols[rank % symbols.len()]).chain(markers.first().copied()).collect()
    }

    /// Decodes up to the end marker, if one comes. Also returns how many digits follow it.
    pub(crate) fn decode(&self, bits: &Code) -> (Decoded, usize) {
        let mut decoded = self.tree().decode(bits);
        let Some(end) = decoded.symbols.iter().position(|&id| self.ends_message(id)) else {
            return (decoded, 0);
        };
        decoded.symbols.truncate(end + 1);
        decoded.stuck = None;
        let read: usize = decoded.symbols.iter().map(|&id| self.tree().depth(id)).sum();
        (decoded, bits.len() - read)
    }
}
