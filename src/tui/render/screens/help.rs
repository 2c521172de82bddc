use crate::support::text::{Charset, pad};
use crate::tui::app::keys;
use crate::tui::app::keys::Scope;
use crate::tui::app::screens::Help;
use crate::tui::render::page::Page;
use crate::views::scene::{Line, Scene, Span, Text};

const GLOSSARY: [(&str, &str); 15] = [
    ("symbol", "One of the things to be coded: a character, a byte, a word."),
    ("weight", "How often a symbol occurs: a count or a probability."),
    ("code word", "The bits that stand for one symbol."),
    ("code", "The whole table: a code word for every symbol."),
    ("prefix code", "A code in which no code word begins another, so a message needs no gaps."),
    (
        "leaf, root",
        "An end of the tree, which holds a symbol; and its top, where every code word starts.",
    ),
    (
        "priority queue",
        "A waiting line that always hands out its lightest member. A binary heap is the usual way \
         to build one.",
    ),
    ("sift", "The swaps that move one node up or down a heap to its place."),
    (
        "cost",
        "The sum of weight × code length, also called the weighted path length. With counts it is \
         the bits of the message, and with probabilities the expected bits per symbol. No prefix \
         code costs less than Huffman's.",
    ),
    (
        "entropy",
        "The sum of p × log2(1/p): no uniquely decodable code for independent symbols can average \
         fewer bits.",
    ),
    ("redundancy", "The average length of the code words, less the entropy."),
    (
        "Kraft sum",
        "The sum of 1/2^length over the code words, or of 1/D^length with D digits. A prefix code \
         with those lengths exists just when it is at most 1.",
    ),
    (
        "sibling property",
        "The nodes can be listed by rising weight with siblings side by side. A tree is a Huffman \
         tree just when it has this property.",
    ),
    (
        "lossless, lossy",
        "Lossless coding, like Huffman's, gives back exactly what went in. Lossy coding throws \
         detail away to save more.",
    ),
    (
        "where it is used",
        "In ZIP, gzip and PNG, after repeats are removed; in JPEG and MP3, after their lossy \
         step; and for HTTP/2 headers.",
    ),
];

pub(super) fn page(state: &Help, charset: Charset) -> Page<'_> {
    let entry = |name: &str, meaning: &str| vec![Span::strong(pad(name, 21)), Span::plain(meaning)];
    let heading = |text: &str| vec![Span::accent(text)];
    let mut scopes = state.scopes.clone();
    // The key for views is worth knowing of in every phase.
    if scopes.contains(&Scope::Step) && !scopes.contains(&Scope::View) {
        scopes.insert(1, Scope::View);
    }
    let keys = keys::in_force(&scopes)
        .map(|binding| entry(&charset.name_keys(&binding.key_names()), binding.help));
    let mouse = entry("mouse", "click a phase, a row or a leaf; the wheel scrolls");
    let selecting = entry(
        "selecting text",
        "hold Shift and drag (Option in iTerm2, Fn in Apple's Terminal), or start with --no-mouse",
    );
    let glossary = GLOSSARY.iter().map(|(word, meaning)| entry(word, meaning));
    let lines: Vec<Line> = [heading("Keys")]
        .into_iter()
        .chain(keys)
        .chain([mouse, selecting, vec![], heading("Glossary")])
        .chain(glossary)
        .collect();
    Page::new("Help", Scene::new(Text::new("Keys, then a glossary", lines), ""))
}
