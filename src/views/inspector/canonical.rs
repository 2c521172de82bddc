//! From lengths to code words: the canonical code grows one length at a time.

use super::codebook::{CodeOrigin, Codebook, ROOT, SymbolKind, depth, leaf};
use crate::formats::code::{CodeWord, LONGEST};
use crate::formats::jpeg::Class;
use crate::support::text::words::count;
use crate::views::scene::{Cell, Scene, Span, Tape};

const ALGORITHM: [&str; 5] = [
    "word = 0",
    "for each length:",
    "  add 0s up to it",
    "  for each symbol:",
    "    it gets word++",
];

fn levels(code: &Codebook) -> Vec<&[CodeWord]> {
    code.words.chunk_by(|a, b| a.length == b.length).collect()
}

/// An opening, one for each length that is in use, and in JPEG one for the word that is kept free.
pub(super) fn beats(code: &Codebook) -> usize {
    let has_free_word = code.kind.constraints().keeps_all_ones_free && !code.words.is_empty();
    1 + levels(code).len() + usize::from(has_free_word)
}

pub(super) fn scene(code: &Codebook, beat: usize) -> Scene<'_> {
    let levels = levels(code);
    let Some(index) = beat.checked_sub(1) else {
        return Scene::new(code.tree(0, ROOT), opening(code))
            .side(code.table(0, |_| false))
            .bottom(counts(code, 0))
            .algorithm(&ALGORITHM, Some(0));
    };
    let Some(level) = levels.get(index) else { return all_ones(code) };
    let length = level[0].length;
    let mut tree = code.tree(length, leaf(level[0]));
    tree.view.active = level.iter().copied().map(leaf).collect();
    let last = levels[..index].last().and_then(|level| level.last().copied());
    Scene::new(tree, one_length(code, level, last))
        .side(code.table(length, |word| word.length == length))
        .bottom(counts(code, length))
        .algorithm(&ALGORITHM, Some(4))
}

fn counts(code: &Codebook, current: usize) -> Tape<'_> {
    let cell = |length: usize| {
        let words = code.code.counts[length];
        let words = if words == 0 { Span::faint(0) } else { Span::plain(words) };
        Cell::pair(Span::faint(format!("{length:<2}")), words.lit(length == current))
    };
    let names = Cell::pair(Span::faint("length"), Span::faint("words"));
    let lengths = 1..=code.kind.constraints().longest;
    let cells = [names].into_iter().chain(lengths.map(cell)).collect();
    Tape { focus: current, gap: 2, ..Tape::of_pairs("Code words of each length", cells) }
}

fn opening(code: &Codebook) -> String {
    let (title, symbols) = (&code.title, count(code.words.len(), "symbol"));
    match code.kind {
        SymbolKind::Distances if code.words.is_empty() => {
            "No distance has a code word, so this block can hold no match.".into()
        }
        SymbolKind::CodeLengths => format!(
            "Those lengths are enough to build the small code, for its {symbols}.\nBoth ends sort \
             the symbols by length, then by number, and count upwards. That is a canonical code."
        ),
        SymbolKind::Literals => format!(
            "The first code has {symbols}: bytes, the end, and the lengths of matches.\nA byte \
             sent as itself is a literal. len5 begins a match, which copies 5 bytes of earlier \
             text."
        ),
        SymbolKind::Distances => format!(
            "The second code has {symbols}, for how far back a match starts.\nd5-6 is a distance \
             of 5 or 6. A distance only ever follows a length, so it can have a tree of its own."
        ),
        SymbolKind::Jpeg(class) => {
            let source = match code.origin {
                CodeOrigin::Example => "the standard's example",
                _ => "this file's own",
            };
            let meaning = match class {
                Class::Dc => "It codes a block's average: size3 is a change that takes 3 bits.",
                Class::Ac => "It codes a block's detail: 2/3 is 2 zeros, then a value of 3 bits.",
            };
            format!(
                "{title} is {source}, with {symbols}.\n{meaning}\nIt is given as the number of \
                 words of each length, then the symbols in order."
            )
        }
    }
}

fn one_length(code: &Codebook, level: &[CodeWord], last: Option<CodeWord>) -> String {
    let (first, names) = (level[0], code.list(level, "and"));
    let given = match level {
        [_] => format!("{names} gets {first}"),
        [_, second] => format!("{names} get {first} and {second}"),
        _ => format!("{names} get {first} to {}", level[level.len() - 1]),
    };
    let why = match last {
        None => "The first code word is all zeros, and each next one is the last plus 1.".into(),
        Some(last) => {
            let next = CodeWord { bits: last.bits + 1, ..last };
            let zeros = count(first.length - last.length, "zero");
            format!(
                "The last word was {last}. Add 1 to make {next}, put {zeros} on the end, and \
                 count on from there."
            )
        }
    };
    format!("Length {}: {given}.\n{why}", first.length)
}

fn all_ones(code: &Codebook) -> Scene<'_> {
    let mut free = ROOT;
    while !code.words_under(free).is_empty() {
        free = 2 * free + 1;
    }
    let narration = format!(
        "No code word begins {}, so none is all ones.\nJPEG insists on that. A scan is padded to \
         a whole byte with 1 bits, and that padding must never be read as a symbol.",
        "1".repeat(depth(free))
    );
    let mut table = code.table(LONGEST, |_| false);
    table.focus = table.len;
    Scene::new(code.tree(LONGEST, free), narration)
        .side(table)
        .bottom(counts(code, 0))
        .algorithm(&ALGORITHM, None)
}
