//! Coding several symbols at a time.

use std::collections::HashMap;

use itertools::Itertools;

use super::message::Ids;
use super::{Error, MAX_SYMBOLS, Message, Result, Source};
use crate::huffman::{Alphabet, MAX_TOTAL, Notation, Scale, Symbol, SymbolId};
use crate::text::{quoted, words};

impl Source {
    /// The blocks of a text, or the extended source of a table.
    pub(crate) fn in_blocks(&self, size: usize) -> Result<Self> {
        let blocks = match &self.text {
            Some(text) => self.cut(text, size),
            None => self.extend(size),
        };
        let smaller =
            |cause| Error::new(format!("blocks of {size} {cause}; choose a smaller block"));
        Ok(Self {
            title: self.title.clone(),
            notes: self.notes.clone(),
            ..blocks.map_err(smaller)?
        })
    }

    fn block(&self, ids: &[SymbolId]) -> Symbol {
        Symbol::Block(ids.iter().map(|&id| self.alphabet.symbols[id].clone()).collect())
    }

    /// A last short block is a symbol of its own, so nothing is added to the text.
    fn cut(&self, text: &Message, size: usize) -> std::result::Result<Self, &'static str> {
        let (mut symbols, mut ids) = (Vec::new(), Ids::Narrow(Vec::new()));
        let mut known: HashMap<Vec<SymbolId>, SymbolId> = HashMap::new();
        let mut block = Vec::new();
        for start in (0..text.len()).step_by(size) {
            block.clear();
            block.extend(text.range(start..text.len().min(start + size)));
            let id = known.get(&block).copied().unwrap_or(symbols.len());
            if id == MAX_SYMBOLS {
                return Err(TOO_MANY);
            }
            if id == symbols.len() {
                known.insert(block.clone(), id);
                symbols.push(self.block(&block));
            }
            ids.push(id);
        }
        let text = Message::of_ids(ids, symbols.len());
        Ok(Self::of_text(symbols, text, &self.reading))
    }

    /// Every block, weighted as if its symbols were drawn independently.
    fn extend(&self, size: usize) -> std::result::Result<Self, &'static str> {
        let Alphabet { weights, scale, .. } = &self.alphabet;
        self.len()
            .checked_pow(size as u32)
            .filter(|&blocks| blocks <= MAX_SYMBOLS)
            .ok_or(TOO_MANY)?;
        let power = |base: u128| base.checked_pow(size as u32).filter(|&power| power <= MAX_TOTAL);
        let (_, one) = power(self.alphabet.total())
            .zip(power(scale.one))
            .ok_or("have weights too long to hold exactly")?;
        let notation = if let Notation::Percent(_) = scale.notation {
            Notation::Percent(0)
        } else {
            scale.notation
        };

        let blocks = vec![0..self.len(); size].into_iter().multi_cartesian_product();
        let (symbols, weights) = blocks
            .map(|ids| (self.block(&ids), ids.iter().map(|&id| weights[id]).product::<u128>()))
            .unzip();
        Ok(Self::of_table(
            Alphabet { symbols, weights, scale: Scale { one, notation } },
            &self.reading,
        ))
    }

    /// A message in the symbols of `single`, as blocks of this source.
    pub(crate) fn group(
        &self,
        single: &Self,
        message: &[SymbolId],
        size: usize,
    ) -> Result<Vec<SymbolId>> {
        let ids: HashMap<_, _> = self.alphabet.symbols.iter().zip(0..).collect();
        let id_of = |ids_in_block: &[SymbolId]| {
            let block = single.block(ids_in_block);
            ids.get(&block).copied().ok_or_else(|| {
                let why = match self.text {
                    Some(_) => "it is not one of the text's blocks".into(),
                    None => format!(
                        "a table has code words only for whole blocks of {}",
                        words::count(size, "symbol")
                    ),
                };
                Error::new(format!(
                    "the block {} has no code word: {why}",
                    quoted(&self.name_of(&block))
                ))
            })
        };
        message.chunks(size).map(id_of).collect()
    }
}

const TOO_MANY: &str = "give more than 65,536 distinct symbols, which is the limit";
