//! The saving against how much of the text is taken, with and without the header.

use itertools::Itertools;

use crate::huffman::measures::{Header, saving};
use crate::huffman::{Alphabet, Convention, Scale, Weight, build};
use crate::input::{Message, Source};
use crate::solution::Baseline;
use crate::support::monitor;
use crate::support::text::words::{count, grouped, saves};
use crate::views::scene::{Plot, Scene, Series, Span, Tone};

struct Point {
    length: usize,
    distinct: usize,
    bare: f64,
    with_header: f64,
}

pub(crate) struct Length {
    points: Vec<Point>,
    baseline: &'static str,
    cursor: usize,
}

impl Length {
    pub(super) fn new(source: &Source) -> Self {
        let text = source.text.as_ref().unwrap_or(Message::empty());
        let baseline = Baseline::stored(source);
        let steps: &[usize] = if text.len() < 1000 { &[1, 2, 3, 4, 6, 8] } else { &[1, 2, 5] };
        let round =
            (0..9).flat_map(|power| steps.iter().map(move |step| step * 10usize.pow(power)));
        let lengths = round
            .filter(|&length| length < text.len() && (length >= 10 || text.len() < 100))
            .chain([text.len()]);
        let point = |length| {
            monitor::report("Coding longer and longer parts", length, text.len());
            let weights = text
                .counts_before(length)
                .into_iter()
                .take_while(|&count| count > 0)
                .map(Weight::from)
                .collect_vec();
            let alphabet = Alphabet {
                symbols: source.alphabet.symbols[..weights.len()].to_vec(),
                weights,
                scale: Scale::COUNTS,
            };
            let tree = build(&alphabet, Convention::default(), 2).tree;
            let symbols = alphabet.symbols.iter().zip(&alphabet.weights);
            let plain = symbols.map(|(symbol, weight)| weight * baseline.length(symbol) as Weight);
            let plain = plain.sum::<Weight>() as f64;
            let with_header = tree.cost() + Header::Tree.bits(&alphabet, &tree);
            Point {
                length,
                distinct: alphabet.len(),
                bare: saving(tree.cost() as f64, plain),
                with_header: saving(with_header as f64, plain),
            }
        };
        let points = lengths.map(point).collect_vec();
        Self {
            cursor: points.len() - 1,
            points,
            baseline: if baseline == Baseline::Utf8 { "UTF-8" } else { "8 bits a symbol" },
        }
    }

    pub(super) fn shift(&mut self, by: isize) {
        self.cursor = self.cursor.saturating_add_signed(by).min(self.points.len() - 1);
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        let longest = self.points[self.points.len() - 1].length as f64;
        let shortest = self.points[0].length as f64;
        let across = |point: &Point| {
            (point.length as f64 / shortest).ln() / (longest / shortest).ln().max(f64::MIN_POSITIVE)
        };
        let series = |glyph, name: &str, share: fn(&Point) -> f64| Series {
            glyph,
            name: name.into(),
            points: self.points.iter().map(|point| (across(point), share(point))).collect(),
        };
        let is_round = |point: &&Point| point.length == 10usize.pow(point.length.ilog10());
        let at = &self.points[self.cursor];
        let plot = Plot {
            title: format!("Saving against {}, by symbols taken", self.baseline),
            series: vec![
                series(Span::accent("●"), "message alone", |point| point.bare),
                series(Span::new("×", Tone::Symbol(1)), "with its tree", |point| {
                    point.with_header
                }),
            ],
            ticks: self
                .points
                .iter()
                .filter(is_round)
                .map(|point| (across(point), grouped(point.length)))
                .collect(),
            cursor: across(at),
        };
        let narration = format!(
            "{}: the code {}, and with its tree it {}.\nThe tree has {}. It grows only with \
             new symbols, so a longer text spreads its cost thinner.",
            match at.length {
                1 => "The first symbol".into(),
                all if all as f64 == longest => format!("All {}", count(all, "symbol")),
                some => format!("The first {}", count(some, "symbol")),
            },
            saves(at.bare),
            saves(at.with_header),
            count(at.distinct, "leaf")
        );
        Scene::new(plot, narration)
    }
}
