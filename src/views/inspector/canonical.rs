//! From lengths to code words: the canonical code grows one length at a time.

use super::codebook::{CodeOrigin, Codebook, ROOT, SymbolKind, depth, leaf};
use crate::formats::code::{CodeWord, LONGEST};
use crate::formats::jpeg::{Class, Process, symbol};
use crate::support::text::words::count;
use crate::views::scene::{Cell, Scene, Span, Tape};

const ALGORITHM: [&str; 5] = [
    "word = 0",
    "for each length:",
    "  pad word with 0s",
    "  for each symbol:",
    "    assign word++",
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
    let names = Cell::pair(Span::faint("length"), Span::faint("how many"));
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
            "Those code lengths are enough to build the code, which has {symbols}.\nSort the \
             symbols by code length, and then by number. Give them code words by counting in \
             binary. This is called a canonical code."
        ),
        SymbolKind::Literals(_) => format!(
            "The first code has {symbols}: bytes, match lengths and the end of the block.\nA byte \
             that is sent as itself is a literal. A match copies earlier data: len5 starts a match \
             of 5 bytes."
        ),
        SymbolKind::Distances => format!(
            "The second code has {symbols}, for how far back a match starts.\nd5-6 is a distance \
             of 5 or 6. A distance always follows a match length, so the decoder knows when to use \
             this tree."
        ),
        SymbolKind::Jpeg(class, process) => {
            let source = match code.origin {
                CodeOrigin::Example => "the standard's example",
                _ => "this file's own",
            };
            let meaning = match (class, process) {
                (_, Process::Lossless) => {
                    "It codes how far each pixel is from its prediction: size3 is a difference \
                     that takes 3 bits."
                }
                (Class::Dc, _) => {
                    "It codes each block's average, the DC: size3 is a change from the previous \
                     block that takes 3 bits."
                }
                (Class::Ac, Process::Progressive) => &progressive_ac(code),
                (Class::Ac, _) => {
                    "It codes a block's detail, the AC: 2/3 is 2 zeros, then a value of 3 bits. \
                     EOB ends the block, and ZRL is 16 zeros."
                }
            };
            format!("{title} is {source}. It lists {symbols} by code length.\n{meaning}")
        }
    }
}

/// A progressive scan holds a few coefficients of every block, so often a block has none to send.
fn progressive_ac(code: &Codebook) -> String {
    let is_eob_run = |&own: &usize| {
        symbol::size(own) == 0 && ![symbol::END_OF_BLOCK, symbol::SIXTEEN_ZEROS].contains(&own)
    };
    let example = code.words.iter().map(|word| word.symbol).find(is_eob_run);
    let ending = match example.map(symbol::run) {
        Some(bits) => {
            let (least, most) = (1 << bits, (2 << bits) - 1);
            let (blocks, extra) = (format!("{least} to {most} blocks"), count(bits, "extra bit"));
            format!(
                "EOB ends one block. EOB{bits} ends a run of {blocks}, with {extra} \
                 to say how many."
            )
        }
        None => "EOB ends a block in this scan.".into(),
    };
    format!("2/1 is 2 zeros, then a value of 1 bit. {ending}")
}

fn one_length(code: &Codebook, level: &[CodeWord], last: Option<CodeWord>) -> String {
    let (first, names) = (level[0], code.list(level, "and"));
    let given = match level {
        [_] => format!("{names} gets {first}"),
        [_, second] => format!("{names} get {first} and {second}"),
        _ => format!("{names} get {first} to {}", level[level.len() - 1]),
    };
    let why = match last {
        None => "The first code word is all zeros, and each next one is 1 greater.".into(),
        Some(last) => {
            let next = CodeWord { bits: last.bits + 1, ..last };
            let zeros = count(first.length - last.length, "zero");
            format!(
                "The previous code word was {last}. Add 1 to get {next}, append {zeros}, and \
                 continue counting from there."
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
        "No code word starts with {}, so none consists only of 1s.\nJPEG requires this. A scan \
         is padded to a whole byte with 1s, and that padding must never be decoded as a symbol.",
        "1".repeat(depth(free))
    );
    Scene::new(code.tree(LONGEST, free), narration)
        .side(code.table(LONGEST, |_| false).focus(code.words.len()))
        .bottom(counts(code, 0))
        .algorithm(&ALGORITHM, None)
}
