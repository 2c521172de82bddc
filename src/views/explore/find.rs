//! From what was typed to the symbols that it could mean.

use itertools::Itertools;

use super::Explorer;
use crate::huffman::{Code, Symbol, SymbolId};

/// Nobody steps through more matches than this.
const MOST_MATCHES: usize = 200;

impl Explorer {
    /// The best first: the symbol itself, then by code word, then symbols that only look like it.
    pub(crate) fn find(&self, typed: &str) -> Vec<SymbolId> {
        if typed.is_empty() {
            return Vec::new();
        }
        let (source, wanted) = (self.source(), unescaped(typed));
        let (folded, byte) = (wanted.to_lowercase(), as_byte(typed).map(Symbol::Byte));
        let (mut exact, mut alike) = (Vec::new(), Vec::new());
        for (id, symbol) in source.alphabet.symbols.iter().enumerate() {
            let literal = match symbol {
                Symbol::Text(text) => text.into(),
                _ => std::borrow::Cow::Owned(source.literal(id)),
            };
            if *literal == *wanted || *literal == *typed || byte.as_ref() == Some(symbol) {
                exact.push(id);
            } else if starts_with_ignoring_case(&literal, &folded) {
                alike.push(id);
            }
        }
        for found in [&mut exact, &mut alike] {
            found.sort_by_key(|&id| self.order.symbols.place(id));
        }
        let found = [exact, self.by_code_word(typed), alike].concat();
        found.into_iter().unique().take(MOST_MATCHES).collect()
    }

    /// The symbol with this code word, or those whose code words begin with it.
    fn by_code_word(&self, typed: &str) -> Vec<SymbolId> {
        let tree = self.solution.tree();
        let Some(digits) = Code::parse(typed, tree.arity()).ok().filter(|code| !code.is_empty())
        else {
            return Vec::new();
        };
        match digits.digits().try_fold(tree.root(), |node, digit| tree.follow(node, digit)) {
            Some(node) => tree.symbols_under(node).take(MOST_MATCHES).collect(),
            None => Vec::new(),
        }
    }
}

fn starts_with_ignoring_case(text: &str, lower_case: &str) -> bool {
    let mut letters = text.chars().flat_map(char::to_lowercase);
    lower_case.chars().all(|wanted| letters.next() == Some(wanted))
}

/// Symbols that are hard to type have names.
fn unescaped(typed: &str) -> String {
    let lower = typed.to_lowercase();
    let code_point =
        lower.strip_prefix("u+").and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
    match lower.as_str() {
        "space" | "sp" | "␣" => " ".into(),
        "newline" | "\\n" => "\n".into(),
        "tab" | "\\t" => "\t".into(),
        "\\r" => "\r".into(),
        _ => code_point.map_or(typed.into(), String::from),
    }
}

/// "FF" or "0xFF".
fn as_byte(typed: &str) -> Option<u8> {
    let hex = typed.strip_prefix("0x").unwrap_or(typed);
    (hex.len() == 2).then(|| u8::from_str_radix(hex, 16).ok())?
}
