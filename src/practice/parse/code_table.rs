//! A binary code as an answer: `A=0 B=10`, `A0 B10`, `code: 0=A 10=B` or `0 10`.

use super::listing;
use crate::huffman::Code;
use crate::input::{CodeList, Source};
use crate::practice::{Fault, Marking};
use crate::support::syntax::{has_sign, is_whole};

/// A code word for every symbol of `source`.
pub(crate) fn whole_code(source: &Source, typed: &str) -> Marking<Vec<Code>> {
    match named_code(source, typed) {
        Some(codes) => Ok(codes),
        None => Ok(code_list(typed)?.complete(source)?),
    }
}

/// The usual answer, which names each symbol before its code word, as in a hand trace.
fn named_code(source: &Source, typed: &str) -> Option<Vec<Code>> {
    let mut codes = vec![None; source.len()];
    for item in listing(source, typed).ok()? {
        codes[item.symbol?] = Code::parse(&item.digits, 2).ok();
    }
    codes.into_iter().collect()
}

/// Code words in any form that `--codes` takes.
pub(crate) fn code_list(typed: &str) -> Marking<CodeList> {
    if !typed.contains(['0', '1']) {
        return Err(Fault::unreadable("There is no code word in that."));
    }
    // No question has an underscore for a symbol, and in a message it stands for the space.
    let typed = typed.replace('_', "space");
    Ok(CodeList::parse(without_title(&typed), 2)?)
}

/// `A=0 B=1` for `code: A=0 B=1`.
fn without_title(typed: &str) -> &str {
    let Some((title, table)) = typed.split_once([':', '=']) else { return typed };
    let title = title.trim();
    let is_symbol_or_code = title.chars().count() < 2 || title == "space" || is_whole(title);
    let is_table = has_sign(table) && !table.trim_start().starts_with(|c: char| c.is_ascii_digit());
    if is_table && !is_symbol_or_code { table } else { typed }
}
