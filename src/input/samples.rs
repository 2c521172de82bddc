//! The built-in samples. A test checks every figure that their descriptions give.

use crate::huffman::{Convention, LeftBit, Order, Side, Ties};

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Text(&'static str),
    Table(&'static str),
}

impl Content {
    pub(crate) fn text(&self) -> &'static str {
        let (Self::Text(text) | Self::Table(text)) = self;
        text
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Sample {
    pub(crate) name: &'static str,
    /// What it teaches, in a few words and in a sentence.
    pub(crate) teaches: &'static str,
    pub(crate) about: &'static str,
    pub(crate) content: Content,
    /// The convention that gives the tree it is usually shown with.
    pub(crate) convention: Option<Convention>,
}

/// The content is the file of that name in assets/samples/. Three names at the end give the
/// convention: its ties, its order and its lighter side.
macro_rules! sample {
    ($kind:ident $name:literal, $teaches:literal, $about:literal) => {
        sample!(@ $kind $name, $teaches, $about, None)
    };
    (
        $kind:ident $name:literal, $teaches:literal, $about:literal,
        $ties:ident $order:ident $lighter:ident
    ) => {
        sample!(@ $kind $name, $teaches, $about, Some(Convention {
            ties: Ties::$ties,
            order: Order::$order,
            lighter: Side::$lighter,
            left_bit: LeftBit::Zero,
        }))
    };
    (@ $kind:ident $name:literal, $teaches:literal, $about:literal, $convention:expr) => {
        Sample {
            name: $name,
            teaches: $teaches,
            about: $about,
            content: Content::$kind(include_str!(concat!("../../assets/samples/", $name, ".txt"))),
            convention: $convention,
        }
    };
}

pub(crate) static ALL: [Sample; 18] = [
    sample!(Text "aaaaabbc", "The smallest example",
        "The smallest lesson: 8 symbols in 11 bits", LeavesFirst Listed Right),
    sample!(Text "abracadabra", "Common means short",
        "A is 5 of 11 symbols and gets 1 bit: 23 in all", Heapq Listed Left),
    sample!(Text "hello-world", "The space is a symbol",
        "The space is a symbol too: 32 bits", LeavesFirst Listed Left),
    sample!(Text "freeze-geezer", "Merged nodes win ties",
        "Merged nodes win their ties here: 29 bits", MergedFirst Listed Left),
    sample!(Text "aabbbccddddee", "Close counts",
        "Close counts give close lengths: 30 bits", MergedFirst Listed Left),
    sample!(Text "bcaadddccacacac", "Beating a 2-bit code",
        "Four symbols beat a 2-bit code: 28 bits, not 30", NewestFirst ListedReversed Left),
    sample!(Text "test-string", "Ties as Python has them",
        "Ties as Python's heapq breaks them: 21 symbols, 65 bits", HeapqPush Listed Left),
    sample!(Table "six-letters", "A table with no ties",
        "No ties, so only the sides are open: 224 bits"),
    sample!(Table "heavy-ties", "Many trees, one cost",
        "Trees of depth 3 to 5 that all cost 38 bits"),
    sample!(Table "powers-of-two", "Meeting the entropy",
        "The average length equals the entropy: 1.9375 bits"),
    sample!(Table "fibonacci", "The deepest tree",
        "As deep as a tree gets: 10 leaves, depth 9"),
    sample!(Table "equal-weights", "Nothing to gain",
        "Nothing to gain: all 8 code words have 3 bits"),
    sample!(Table "one-symbol", "One symbol alone",
        "The entropy is 0, but a code word needs 1 bit"),
    sample!(Text "prose", "A page of English",
        "A page of English: the space is the commonest symbol"),
    sample!(Text "source-code", "A program's source",
        "Indented code: the space gets 2 bits or less"),
    sample!(Text "dna", "DNA: two bits a base",
        "Four bases of like frequency: 2 bits each"),
    sample!(Text "scripts", "Many scripts and emoji",
        "Many scripts and emoji: one code point is one symbol"),
    sample!(Text "signal-house", "A story to explore",
        "A few pages to explore: e gets 3 bits, and z 10"),
];

pub(crate) fn named(name: &str) -> Option<&'static Sample> {
    ALL.iter().find(|sample| sample.name.eq_ignore_ascii_case(name))
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::huffman::measures::Measures;
    use crate::huffman::{Run, build};
    use crate::input::{Origin, Source};

    /// What the description must say, from the sample itself. Claims with no figure are asserted.
    fn claim(name: &str, source: &Source, run: &Run) -> String {
        let tree = &run.tree;
        let Measures { total, cost, average, entropy, .. } = Measures::of(tree);
        let id = |name: &str| (0..source.len()).find(|&id| source.name(id) == name).unwrap();
        let only_length = || tree.lengths().iter().unique().exactly_one().unwrap();
        let provided = |holds: bool, claim: String| {
            if holds { claim } else { format!("{name} does not hold") }
        };
        match name {
            "aaaaabbc" => format!("{total} symbols in {cost} bits"),
            "abracadabra" => {
                format!(
                    "A is {} of {total} symbols and gets {} bit: {cost} in all",
                    tree.weight(0),
                    tree.depth(0)
                )
            }
            "hello-world" => {
                provided(tree.weight(id("␣")) > 0, format!("a symbol too: {cost} bits"))
            }
            "freeze-geezer" => provided(run.has_ties(), format!("ties here: {cost} bits")),
            "aabbbccddddee" => provided(
                tree.lengths().iter().unique().count() == 2,
                format!("close lengths: {cost} bits"),
            ),
            "bcaadddccacacac" => format!("{cost} bits, not {}", 2 * total),
            "test-string" => format!("{total} symbols, {cost} bits"),
            "six-letters" => provided(
                !run.has_ties(),
                format!("No ties, so only the sides are open: {cost} bits"),
            ),
            "heavy-ties" => {
                let depths = Convention::all()
                    .map(|convention| build(&source.alphabet, convention, 2).tree.longest());
                let (least, most) = depths.minmax().into_option().unwrap();
                format!("depth {least} to {most} that all cost {cost} bits")
            }
            "powers-of-two" => {
                provided(average == entropy, format!("equals the entropy: {average} bits"))
            }
            "fibonacci" => format!("{} leaves, depth {}", source.len(), tree.longest()),
            "equal-weights" => {
                format!("all {} code words have {} bits", source.len(), only_length())
            }
            "one-symbol" => format!("entropy is {entropy}, but a code word needs {average} bit"),
            "prose" => provided(
                source.alphabet.weights.iter().position_max() == Some(id("␣")),
                "space is the commonest".into(),
            ),
            "source-code" => provided(tree.depth(id("␣")) <= 2, "2 bits or less".into()),
            "signal-house" => {
                format!("e gets {} bits, and z {}", tree.depth(id("e")), tree.depth(id("z")))
            }
            "dna" => provided(source.len() == 4, format!("{} bits each", only_length())),
            "scripts" => provided(
                tree.weight(id("🌳")) > 0 && tree.weight(id("木")) > 0,
                "scripts and emoji".into(),
            ),
            _ => format!("{name} has no test"),
        }
    }

    #[test]
    fn every_description_is_true() {
        for sample in &ALL {
            let source = Origin::Sample(sample).load_plain().unwrap();
            let claim = claim(
                sample.name,
                &source,
                &build(&source.alphabet, sample.convention.unwrap_or_default(), 2),
            );
            assert!(sample.about.contains(&claim), "{}: {claim}", sample.about);
        }
    }
}
