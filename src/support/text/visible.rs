//! Showing users' text: nothing in it is invisible, and nothing in it is obeyed.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthChar;

use super::{Charset, is_plain, width};

/// Whether a character, standing alone, draws something and leaves its neighbours alone.
fn stands_alone(c: char) -> bool {
    use GeneralCategoryGroup::{Mark, Other, Separator};
    // Flag halves and skin tones fuse with a neighbour; the rest here look like a space or its
    // sign.
    let deceives =
        matches!(c, '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f3fb}'..='\u{1f3ff}' | '␣' | '\u{2800}');
    c.is_ascii_graphic()
        || !deceives
            && c.width().is_some_and(|width| width > 0)
            && !matches!(c.general_category_group(), Mark | Other | Separator)
}

/// The name of one character as a symbol.
pub(crate) fn visible_char(c: char, charset: Charset) -> String {
    match (c, charset) {
        (' ', Charset::Unicode) => "␣".into(),
        (' ', Charset::Ascii) => "SP".into(),
        ('\n' | '\r' | '\t', _) => c.escape_default().collect(),
        _ if stands_alone(c) && (c.is_ascii() || charset == Charset::Unicode) => c.into(),
        _ => format!("U+{:04X}", u32::from(c)),
    }
}

/// The name of a symbol of any length. Accents and joined emoji stay whole.
pub(crate) fn visible(text: &str, charset: Charset) -> String {
    let can_be_drawn = charset == Charset::Unicode || text.is_ascii();
    if can_be_drawn && is_plain(text) && !text.contains([' ', '␣']) {
        return text.into();
    }
    let cluster = |cluster: &str| {
        let whole = charset == Charset::Unicode
            && cluster.starts_with(stands_alone)
            && !cluster.contains(is_dangerous);
        if whole {
            cluster.into()
        } else {
            cluster.chars().map(|c| visible_char(c, charset)).collect::<String>()
        }
    };
    text.graphemes(true).map(cluster).collect()
}

/// Whether a terminal would act on the character, or reorder the line for it.
pub(crate) fn is_dangerous(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        || !c.is_ascii()
            && matches!(
                c.general_category(),
                GeneralCategory::LineSeparator | GeneralCategory::ParagraphSeparator
            )
}

/// Running text or a file name, on one line, with control characters shown by name.
pub(crate) fn harmless(text: &str) -> String {
    text.chars()
        .map(|c| if is_dangerous(c) { visible_char(c, Charset::Unicode) } else { c.into() })
        .collect()
}

/// Something the user wrote, fit to stand in a message.
pub(crate) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    format!("\"{}\"", clip(&harmless(&start), 40))
}

/// At most `room` columns, ending in a mark if anything was cut.
pub(crate) fn clip(text: &str, room: usize) -> String {
    if width(text) <= room {
        return text.into();
    }
    let mut used = 1;
    let fits = |cluster: &&str| {
        used += width(cluster);
        used <= room
    };
    text.graphemes(true).take_while(fits).chain((room > 0).then_some("…")).collect()
}

/// Left-aligned in `room` columns. `format!` counts characters, which misaligns wide ones.
pub(crate) fn pad(text: &str, room: usize) -> String {
    format!("{text}{}", " ".repeat(room.saturating_sub(width(text))))
}

/// Rows of cells, lined up in columns.
pub(crate) fn columns(rows: &[Vec<String>]) -> Vec<String> {
    let widest = |column| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell: &String| width(cell))
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(widest).collect();
    let line = |row: &Vec<String>| {
        row.iter().zip(&widths).map(|(cell, room)| pad(cell, room + 2)).collect::<String>()
    };
    rows.iter().map(|row| line(row).trim_end().into()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn invisible_symbols_get_names() {
        let names = [' ', '\n', '\t', '\u{200b}', '\u{1b}', '\u{301}', '\u{a0}', '␣', '漢']
            .map(|c| visible_char(c, Charset::Unicode));
        assert_eq!(
            names,
            ["␣", "\\n", "\\t", "U+200B", "U+001B", "U+0301", "U+00A0", "U+2423", "漢"]
        );
        assert_eq!(visible("é a", Charset::Ascii), "U+00E9SPa");
    }

    #[test]
    fn escape_sequences_are_shown_not_obeyed() {
        assert_eq!(harmless("a\u{1b}[2J\u{9b}b\u{202e}"), "aU+001B[2JU+009BbU+202E");
    }

    #[test]
    fn clipping_counts_columns_and_leaves_a_mark() {
        assert_eq!([clip("漢字漢字", 5), clip("abc", 3), clip("abc", 0)], ["漢字…", "abc", ""]);
    }
}
