//! Other ways to code the same text. Each size comes from really coding it.

use std::io::Write;
use std::sync::Arc;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::huffman::measures::{Header, entropy, fixed_length};
use crate::huffman::{Convention, Symbol, SymbolId, Weight, arithmetic, build, shannon_fano};
use crate::input::Source;
use crate::solution::{Cost, Method, Recipe, Solution, occurrence, show_bound};
use crate::support::monitor;
use crate::support::text::words::{count, grouped};
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, Tone};

/// Few enough to code in every way in a moment.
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
    entropy_bound: String,
}

fn fixed(source: &Source, listed: Weight) -> Rival {
    let width = fixed_length(source.len(), 2);
    let why = format!("{} for every symbol; the header lists the symbols", count(width, "bit"));
    let message = source.alphabet.total() * width as Weight;
    Rival { name: "fixed-length", message, header: Some(listed), why }
}

fn adaptive(source: &Arc<Source>) -> Option<Rival> {
    let recipe = Recipe { method: Method::Fgk, ..Recipe::default() };
    let Ok(Solution::Adaptive(fgk)) = Solution::new(Some(source.clone()), &recipe, &source.reading)
    else {
        return None;
    };
    let why = "sends no tree, but its code is poor until it has learnt".into();
    Some(Rival { name: "adaptive (FGK)", message: fgk.send_all().0, header: None, why })
}

/// Counts as small floating-point numbers. Any that both ends agree on work for arithmetic
/// coding, and rough ones make the header shorter and the message only a little longer.
struct RoughCounts {
    counts: Vec<u64>,
    bits_each: usize,
}

impl RoughCounts {
    /// Keeps this many binary digits of each count after its leading 1.
    fn new(exact: &[Weight], digits: u32) -> Self {
        let cut = |&count: &Weight| {
            let dropped = count.ilog2().saturating_sub(digits);
            (count >> dropped << dropped) as u64
        };
        let exponents = exact.iter().max().map_or(1, |most| most.ilog2() as usize + 1);
        Self {
            counts: exact.iter().map(cut).collect(),
            bits_each: fixed_length(exponents, 2) + digits as usize,
        }
    }

    /// Those that make the header and the message shortest together.
    fn best(exact: &[Weight]) -> Self {
        const MOST_DIGITS: u32 = 7;
        let mut best = Self::new(exact, 0);
        for digits in 1..=MOST_DIGITS {
            let finer = Self::new(exact, digits);
            if finer.estimate(exact) < best.estimate(exact) {
                best = finer;
            }
        }
        best
    }

    fn header(&self) -> Weight {
        (self.counts.len() * self.bits_each) as Weight
    }

    fn estimate(&self, exact: &[Weight]) -> f64 {
        let total = self.counts.iter().sum::<u64>() as f64;
        let bits = |(&times, &count): (&Weight, &u64)| times as f64 * (total / count as f64).log2();
        self.header() as f64 + exact.iter().zip(&self.counts).map(bits).sum::<f64>()
    }
}

fn arithmetic(source: &Source, listed: Weight) -> Rival {
    monitor::stage("Coding arithmetically");
    let rough = RoughCounts::best(&source.alphabet.weights);
    let each = count(rough.bits_each, "bit");
    Rival {
        name: "arithmetic",
        message: arithmetic::encode(symbols(source), &rough.counts).len() as Weight,
        header: Some(listed + rough.header()),
        why: format!("can use a fraction of a bit; sends frequencies in {each}"),
    }
}

fn gzip(source: &Source, huffman: Weight) -> Option<Rival> {
    const HEADER_BYTES: usize = 10;
    monitor::stage("Coding with gzip");
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(&source.write_out(symbols(source))).ok()?;
    let file = encoder.finish().ok()?;
    let message = 8 * file.len() as Weight;
    let bound = entropy(&source.alphabet.weights) * source.alphabet.total() as f64;
    // Bits 1 and 2 of a DEFLATE block give its type: 0 is stored, and 1 uses the fixed code.
    let block_type = file.get(HEADER_BYTES)? >> 1 & 0b11;
    let why = match block_type {
        _ if (message as f64) < bound => {
            "LZ77 first removes repeats, which frequencies do not show"
        }
        _ if message < huffman => "LZ77 codes several symbols at once, not one by one",
        0 => "stores the bytes unchanged, plus 144 bits of file format",
        1 => "LZ77, then DEFLATE's fixed code, plus 144 bits of format",
        _ => "LZ77, then Huffman, plus tables and 144 bits of format",
    };
    Some(Rival { name: "gzip", message, header: None, why: why.into() })
}

fn symbols(source: &Source) -> impl Iterator<Item = SymbolId> {
    source.text.iter().flat_map(|text| text.iter())
}

impl Rivals {
    pub(super) fn new(whole: &Source) -> Self {
        let source = Arc::new(whole.prefix(MOST_SYMBOLS));
        let (alphabet, length) = (&source.alphabet, source.alphabet.total());
        let huffman = build(alphabet, Convention::default(), 2).tree;
        let (cost, tree) = (huffman.cost(), Header::Tree.bits(alphabet, &huffman));
        let split = shannon_fano::build(alphabet, Convention::default()).tree.cost();
        let listed = 8 * alphabet.symbols.iter().map(Symbol::byte_len).sum::<usize>() as Weight;

        let with_tree =
            |name, message, why: &str| Rival { name, message, header: Some(tree), why: why.into() };
        let cuts = if split == cost {
            "its even splits happen to be optimal here"
        } else {
            "its even splits are not optimal here"
        };
        let arithmetic = arithmetic(&source, listed);
        let least = Cost::new(&source, 2, cost.min(arithmetic.message));
        let mut rivals = vec![
            fixed(&source, listed),
            with_tree("Shannon–Fano", split, cuts),
            with_tree("Huffman", cost, "optimal, if each symbol must have its own code word"),
        ];
        rivals.extend(adaptive(&source));
        rivals.push(arithmetic);
        rivals.extend(gzip(&source, cost));

        let title = if length < whole.alphabet.total() {
            format!("Bits for the first {}", count(length, occurrence(&source)))
        } else {
            "Bits for the whole text".into()
        };
        let bound = show_bound(entropy(&alphabet.weights) * length as f64, least);
        Self { title, rivals, entropy_bound: count(bound, "bit") }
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
        let columns = Column::name_and_numbers("code", &["message", "header", "total"]);
        let table = Table::of_rows(&*self.title, columns, self.rivals.iter().map(row).collect());
        let why = |rival: &Rival| {
            vec![Span::faint(format!("{:16}", rival.name)), Span::plain(&rival.why)]
        };
        let narration = format!(
            "Each size comes from coding this text. The smallest total is marked.\nThe entropy \
             bound is {}. It holds only for the message, and only for codes that use one fixed \
             table of probabilities.",
            self.entropy_bound
        );
        Scene::new(table, narration).bottom(Text::new("Why", self.rivals.iter().map(why)))
    }
}
