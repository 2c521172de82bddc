//! The punctuation of typed lists, shared by tables and by answers.
//!
//! In `a=5, 'b' -> 2`, a *sign* joins a name to its value, a *separator* stands between two items,
//! and a name may be in *quotes*.

/// A longer sign comes before any sign that is its start.
pub(crate) const SIGNS: [&str; 9] = ["=>", "->", "→", "⇒", "⟶", ":", "：", "=", "＝"];

pub(crate) const SEPARATORS: [char; 5] = [',', ';', '，', '；', '、'];

const QUOTES: [(char, char); 6] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('„', '“')];

/// Without a limit, each quote that is never closed would search all the rest of the text.
const LONGEST_QUOTED: usize = 256;

/// What follows the sign that `text` starts with.
pub(crate) fn after_sign(text: &str) -> Option<&str> {
    SIGNS.iter().find_map(|sign| text.strip_prefix(sign))
}

pub(crate) fn has_sign(text: &str) -> bool {
    SIGNS.iter().any(|sign| text.contains(sign))
}

/// Whether a character ends an item: white space or a separator.
pub(crate) fn is_gap(c: char) -> bool {
    c.is_whitespace() || SEPARATORS.contains(&c)
}

/// The text without the quotes around it, if it has any.
pub(crate) fn unquoted(text: &str) -> &str {
    let inside = |&(open, close): &(char, char)| text.strip_prefix(open)?.strip_suffix(close);
    QUOTES.iter().find_map(inside).unwrap_or(text)
}

/// The quoted string that `text` starts with, including its quotes.
pub(crate) fn leading_quoted(text: &str) -> Option<&str> {
    let &(open, close) = QUOTES.iter().find(|&&(open, _)| text.starts_with(open))?;
    let mut is_escaped = false;
    for (at, c) in text.char_indices().skip(1).take(LONGEST_QUOTED) {
        let end = at + c.len_utf8();
        // A quote or a backslash that is alone in quotes stands for itself: ''' and '\'.
        let is_alone = at == open.len_utf8()
            && text[end..].strip_prefix(close).is_some_and(|rest| !rest.starts_with(close));
        if c == close && !is_escaped && !is_alone {
            return Some(&text[..end]);
        }
        is_escaped = c == '\\' && !is_escaped && !is_alone;
    }
    None
}

pub(crate) fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Whether the text is one or more ASCII digits.
pub(crate) fn is_whole(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_string_ends_at_its_closing_quote() {
        for quoted in [r#""a b""#, "“a”", "'''", r"'\'", r"'\''", r#""a\"b""#, "''"] {
            assert_eq!(leading_quoted(&format!("{quoted}: 5")), Some(quoted));
        }
        assert_eq!(leading_quoted("'never closed"), None);
    }

    #[test]
    fn the_longest_sign_is_taken() {
        assert_eq!(after_sign("=> 5"), Some(" 5"));
        assert_eq!(after_sign("- 5"), None);
    }
}
