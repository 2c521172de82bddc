//! LaTeX mathematics as plain text: `$\frac{1}{4}$` is 1/4, and `$a_{1}$` is a_1.

/// Commands that only choose a typeface.
const TYPEFACES: [&str; 9] =
    ["text", "textbf", "textit", "texttt", "emph", "mathrm", "mathbf", "mathit", "mathtt"];
const FRACTIONS: [&str; 5] = ["frac", "dfrac", "tfrac", "sfrac", "nicefrac"];
const SIGNS: [(&str, &str); 11] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("epsilon", "ε"),
    ("Sigma", "Σ"),
    ("textvisiblespace", "␣"),
    ("to", "→"),
    ("rightarrow", "→"),
    ("mapsto", "→"),
    ("quad", " "),
];

/// Bounds the search for a closing mark, which may never come.
const LONGEST_FORMULA: usize = 1024;

pub(super) fn plain(line: &str) -> String {
    rewrite(line, false).replace("{,}", ",")
}

fn rewrite(mut rest: &str, is_formula: bool) -> String {
    let mut text = String::new();
    while let Some(c) = rest.chars().next() {
        let may_open = text.is_empty() || text.ends_with([' ', '\t', '|', '&', '(', ',', ';', ':']);
        let (meaning, after) = match (command(rest), rest.as_bytes()) {
            _ if !is_formula
                && may_open
                && let Some((inside, after)) = formula(rest) =>
            {
                (rewrite(inside, true), after)
            }
            (Some(command), _) => command,
            (_, [b'\\', b',' | b' ', ..]) if is_formula => (" ".into(), &rest[2..]),
            (_, [b'\\', b'%' | b'{' | b'}', ..]) if is_formula => (rest[1..2].into(), &rest[2..]),
            (_, [b'{' | b'}', ..]) if is_formula => (String::new(), &rest[1..]),
            _ => (c.into(), &rest[c.len_utf8()..]),
        };
        text += &meaning;
        rest = after;
    }
    text
}

/// What stands between `$…$` or `\(…\)` at the start of `text`, and what follows.
fn formula(text: &str) -> Option<(&str, &str)> {
    let marks = [("$$", "$$"), ("$", "$"), (r"\(", r"\)")];
    let (open, close) = marks.into_iter().find(|(open, _)| text.starts_with(open))?;
    let end = text[open.len()..text.floor_char_boundary(LONGEST_FORMULA)].find(close)?;
    let (inside, after) = (&text[open.len()..][..end], &text[open.len() + end + close.len()..]);
    // In "$x:1, $y:2" and "$a:1, a$:2" the dollars belong to the symbols.
    let is_tight = !inside.is_empty() && inside.trim() == inside && !inside.contains([':', '\t']);
    let is_formula = is_tight && !after.starts_with(char::is_alphanumeric) || open == r"\(";
    is_formula.then_some((inside.trim(), after))
}

/// The meaning of the command that `text` starts with, and what follows it.
fn command(text: &str) -> Option<(String, &str)> {
    let text = text.strip_prefix('\\')?;
    let end = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
    let (name, rest) = text.split_at(end);
    if FRACTIONS.contains(&name) {
        let (top, rest) = argument(rest)?;
        let (bottom, rest) = argument(rest)?;
        Some((format!("{top}/{bottom}"), rest))
    } else if TYPEFACES.contains(&name) {
        argument(rest).map(|(inside, rest)| (inside.into(), rest))
    } else {
        let (_, sign) = SIGNS.iter().find(|(known, _)| *known == name)?;
        Some((sign.to_string(), rest))
    }
}

/// `{12}`, or a single digit as in `\frac12`.
fn argument(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        return Some(text.split_at(1));
    }
    let end = text[..text.floor_char_boundary(LONGEST_FORMULA)].find('}')?;
    Some((text[..end].strip_prefix('{')?, &text[end + 1..]))
}
