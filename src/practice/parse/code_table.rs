//! A binary code as an answer: `A=0 B=10`, `code: A0 B10` or `0 10`.

use crate::huffman::Code;
use crate::input::{CodeList, Source};
use crate::practice::{Fault, Marking};
use crate::support::syntax::{has_sign, is_whole, items};

/// A code word for every symbol of `source`.
pub(crate) fn whole_code(source: &Source, typed: &str) -> Marking<Vec<Code>> {
    Ok(code_table(typed)?.complete(source)?)
}

pub(crate) fn code_table(typed: &str) -> Marking<CodeList> {
    if !typed.contains(['0', '1']) {
        return Err(Fault::unreadable("There is no code word in that."));
    }
    // No question has an underscore for a symbol, and in a message it stands for the space.
    let typed = &typed.replace('_', "space");
    // The table may have a name of its own: `code: A=0 B=1`.
    let unnamed = typed.split_once([':', '=']).filter(|(name, rest)| {
        name.trim().chars().count() > 1
            && name.trim() != "space"
            && !is_whole(name.trim())
            && has_sign(rest)
            && !rest.trim_start().starts_with(|c: char| c.is_ascii_digit())
    });
    let table = unnamed.map_or(&**typed, |(_, table)| table);
    Ok(CodeList::parse(with_signs(table).as_deref().unwrap_or(table), 2)?)
}

/// `A=101 B=0` for `A101 B0`.
fn with_signs(table: &str) -> Option<String> {
    let entry = |word: &str| {
        let name = word.trim_end_matches(['0', '1']);
        let is_entry =
            name.len() < word.len() && !name.is_empty() && name.chars().all(char::is_alphabetic);
        is_entry.then(|| format!("{name}={}", &word[name.len()..]))
    };
    Some(items(table).map(entry).collect::<Option<Vec<_>>>()?.join(" "))
}
