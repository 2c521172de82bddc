//! Breaking prose into lines.

use textwrap::{Options, WordSeparator, WordSplitter, WrapAlgorithm};

/// The width of printed text.
pub(crate) const PAGE_WIDTH: usize = 79;

/// Symbols are often punctuation, so only a space is a place to break.
fn at_spaces(columns: usize) -> Options<'static> {
    Options::new(columns.max(1))
        .word_separator(WordSeparator::AsciiSpace)
        .word_splitter(WordSplitter::NoHyphenation)
}

fn lines(text: &str, options: Options) -> Vec<String> {
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}

/// For the screen, where no line may be longer than `columns`.
pub(crate) fn wrap(text: &str, columns: usize) -> Vec<String> {
    lines(text, at_spaces(columns).wrap_algorithm(WrapAlgorithm::FirstFit))
}

/// For printing, where a long code word stays whole so that it can be copied.
pub(crate) fn wrap_for_page(text: &str, hanging_indent: &str) -> Vec<String> {
    lines(text, at_spaces(PAGE_WIDTH).subsequent_indent(hanging_indent).break_words(false))
}
