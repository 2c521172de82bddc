//! How many columns text takes in a terminal.

use unicode_width::UnicodeWidthStr;

/// The width of a character that terminals agree on, and that never fuses with another of its
/// kind. Nearly all that is drawn is of this kind, and so needs no look at Unicode's tables.
pub(crate) fn plain_width(c: char) -> Option<u8> {
    match c {
        ' '..='~' | '·' | '×' | '…' | '␣' | '▸' | '▾' => Some(1),
        // Lines and blocks.
        '\u{2500}'..='\u{259f}' => Some(1),
        // Ideographs, kana and Hangul syllables.
        '\u{4e00}'..='\u{9fff}' | '\u{20000}'..='\u{2a6df}' => Some(2),
        '\u{3041}'..='\u{3096}' | '\u{30a1}'..='\u{30fa}' | '\u{ac00}'..='\u{d7a3}' => Some(2),
        _ => None,
    }
}

/// Whether each character is a cluster of its own, with a [`plain_width`].
pub(crate) fn is_plain(text: &str) -> bool {
    text.chars().all(|c| plain_width(c).is_some())
}

pub(crate) fn width(text: &str) -> usize {
    let plain: Option<usize> = text.chars().map(|c| plain_width(c).map(usize::from)).sum();
    plain.unwrap_or_else(|| text.width())
}

#[cfg(test)]
mod tests {
    use unicode_segmentation::UnicodeSegmentation;

    use super::*;

    #[test]
    fn plain_characters_have_the_width_and_the_clusters_that_unicode_gives_them() {
        for c in ('\0'..=char::MAX).filter(|&c| plain_width(c).is_some()) {
            let text = format!("{c}{c}가{c}a{c}");
            assert_eq!(width(&text), text.width(), "{c}");
            assert_eq!(text.graphemes(true).count(), 6, "{c}");
        }
    }
}
