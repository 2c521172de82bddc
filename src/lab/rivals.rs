//! Other ways to code the same text. Each size comes from really coding it.

use std::io::Write;
use std::sync::Arc;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::huffman::measures::{Header, Measures, fixed_length};
use crate::huffman::{Convention, Symbol, Weight, arithmetic, build, shannon_fano};
use crate::input::Source;
use crate::scene::{Column, Row, Scene, Span, Table, Text, Tone};
use crate::solution::{Method, Recipe, Size, Solution};
use crate::text::words::{count, grouped};

/// Few enough to code in every way between two frames.
const MOST_SYMBOLS: usize = 250_000;

struct Rival {
    name: &'static str,
    message: Weight,
    /// `None` where the coded message holds all that the decoder needs.
    header: Option<Weight>,
    why: String,
}

impl Rival {
    fn total(&self) -> Weight {
        self.message + self.header.unwrap_or(0)
    }
}

pub(crate) struct Rivals {
    title: String,
    rivals: Vec<Rival>,
    entropy_bound: f64,
}

fn gzip_bits(bytes: &[u8]) -> Option<Weight> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).ok()?;
    Some(8 * encoder.finish().ok()?.len() as Weight)
}

impl Rivals {
    pub(super) fn new(whole: &Source) -> Self {
        let source = Arc::new(whole.prefix(MOST_SYMBOLS));
        let (alphabet, length) = (&source.alphabet, source.alphabet.total());
        let text = || source.text.iter().flat_map(|text| text.iter());
        let (huffman, split) = (
            build(alphabet, Convention::default(), 2).tree,
            shannon_fano::build(alphabet, Convention::default()).tree,
        );
        let (cost, tree) = (huffman.cost(), Header::Tree.bits(alphabet, &huffman));
        let width = fixed_length(source.len(), 2);
        let listed = 8 * alphabet.symbols.iter().map(Symbol::byte_len).sum::<usize>() as Weight;
        let counts: Vec<_> = alphabet.weights.iter().map(|&count| count as u64).collect();

        let rival =
            |name, message, header, why: &str| Rival { name, message, header, why: why.into() };
        let fgk = Solution::new(
            Some(source.clone()),
            &Recipe { method: Method::Fgk, ..Recipe::default() },
            &source.reading,
        );
        let adaptive = if let Ok(Solution::Adaptive(adaptive)) = fgk {
            Some(adaptive.send_all().0)
        } else {
            None
        };
        let rivals = [
            Some(rival(
                "fixed-length",
                length * width as Weight,
                Some(listed),
                &format!(
                    "{} each, common or rare; the header lists the symbols",
                    count(width, "bit")
                ),
            )),
            Some(rival(
                "Shannon–Fano",
                split.cost(),
                Some(tree),
                if split.cost() == cost {
                    "its even cuts happen to be optimal here"
                } else {
                    "its even cuts give other lengths than the best"
                },
            )),
            Some(rival(
                "Huffman",
                cost,
                Some(tree),
                "the best with one whole code word for each symbol",
            )),
            adaptive.map(|bits| {
                rival(
                    "adaptive (FGK)",
                    bits,
                    None,
                    "sends no tree, but pays for learning as it goes",
                )
            }),
            Some(rival(
                "arithmetic",
                arithmetic::encode(text(), &counts).len() as Weight,
                Some(Header::Counts.bits(alphabet, &huffman)),
                "spends fractions of a bit, but needs the exact counts",
            )),
            gzip_bits(&source.write_out(text())).map(|bits| {
                rival(
                    "gzip",
                    bits,
                    None,
                    if bits < cost {
                        "LZ77 first removes repeats, which counts cannot see"
                    } else {
                        "LZ77, then Huffman; it pays for tables and a 144-bit wrapper"
                    },
                )
            }),
        ];
        let title = if length < whole.alphabet.total() {
            format!("Bits for the first {}", count(length, "symbol"))
        } else {
            "Bits for the whole text".into()
        };
        Self {
            title,
            rivals: rivals.into_iter().flatten().collect(),
            entropy_bound: Measures::of(&huffman).entropy * length as f64,
        }
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        let totals = || self.rivals.iter().map(Rival::total);
        let (least, most) = (totals().min().unwrap_or(0), totals().max().unwrap_or(1) as f64);
        let row = |rival: &Rival| {
            let header =
                rival.header.map_or(Span::faint("built in"), |bits| Span::plain(grouped(bits)));
            let tone = if rival.total() == least { Tone::Accent } else { Tone::Faint };
            let cells = [
                Span::plain(rival.name),
                Span::plain(grouped(rival.message)),
                header,
                Span::strong(grouped(rival.total())),
            ];
            Row::of(cells).bar(rival.total() as f64 / most, tone).marked(rival.total() == least)
        };
        let columns = vec![
            Column::text("code", 0),
            Column::number("message", 0),
            Column::number("header", 0),
            Column::number("total", 0),
        ];
        let whys = self
            .rivals
            .iter()
            .map(|rival| vec![Span::faint(format!("{:16}", rival.name)), Span::plain(&rival.why)]);
        let narration = format!(
            "Each size comes from really coding the text. The smallest total is marked.\nThe \
             entropy bound is {} bits. It limits only a message coded with one fixed table of \
             probabilities.",
            Size::bound(self.entropy_bound).shown
        );
        Scene::new(
            Table::of_rows(&*self.title, columns, self.rivals.iter().map(row).collect()),
            narration,
        )
        .bottom(Text::new("Why", whys))
    }
}
