//! How the saving depends on the length of the text, with and without the header.

use itertools::Itertools;

use crate::huffman::measures::{Header, saving};
use crate::huffman::{Alphabet, Convention, Scale, Weight, build};
use crate::input::{Message, Source};
use crate::solution::{Baseline, occurrence};
use crate::support::monitor;
use crate::support::text::words::{count, grouped, saves};
use crate::views::scene::{Plot, Scene, Series, Span, Tone};

/// The saving on the first `length` symbols of the text.
struct PrefixSaving {
    length: usize,
    distinct: usize,
    bare: f64,
    with_header: f64,
}

impl PrefixSaving {
    fn of(source: &Source, text: &Message, length: usize, baseline: Baseline) -> Self {
        // Symbols are listed in order of first appearance, so those in use come first.
        let counts = text.counts_before(length).into_iter().take_while(|&count| count > 0);
        let weights = counts.map(Weight::from).collect_vec();
        let symbols = source.alphabet.symbols[..weights.len()].to_vec();
        let alphabet = Alphabet { symbols, weights, scale: Scale::COUNTS };
        let tree = build(&alphabet, Convention::default(), 2).tree;
        let saved = |bits: Weight| saving(bits as f64, baseline.total(&alphabet) as f64);
        Self {
            length,
            distinct: alphabet.len(),
            bare: saved(tree.cost()),
            with_header: saved(tree.cost() + Header::Tree.bits(&alphabet, &tree)),
        }
    }
}

pub(crate) struct Length {
    points: Vec<PrefixSaving>,
    baseline: String,
    noun: &'static str,
    cursor: usize,
}

impl Length {
    pub(super) fn new(source: &Source) -> Self {
        let text = source.text.as_ref().unwrap_or(Message::empty());
        let baseline = Baseline::stored(source);
        // Round lengths, about evenly spaced on a logarithmic axis.
        let steps: &[usize] = if text.len() < 1000 { &[1, 2, 3, 4, 6, 8] } else { &[1, 2, 5] };
        let round =
            (0..9).flat_map(|power| steps.iter().map(move |step| step * 10usize.pow(power)));
        let lengths = round
            .filter(|&length| length < text.len() && (length >= 10 || text.len() < 100))
            .chain([text.len()]);
        let mut points = Vec::new();
        for length in lengths {
            monitor::report("Coding longer and longer parts", length, text.len());
            points.push(PrefixSaving::of(source, text, length, baseline));
        }
        let baseline = baseline.title(source, 2);
        Self { cursor: points.len() - 1, points, baseline, noun: occurrence(source) }
    }

    pub(super) fn shift(&mut self, by: isize) {
        self.cursor = self.cursor.saturating_add_signed(by).min(self.points.len() - 1);
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        let longest = self.points[self.points.len() - 1].length as f64;
        let shortest = self.points[0].length as f64;
        let across = |point: &PrefixSaving| {
            (point.length as f64 / shortest).ln() / (longest / shortest).ln().max(f64::MIN_POSITIVE)
        };
        let series = |glyph, name: &str, share: fn(&PrefixSaving) -> f64| Series {
            glyph,
            name: name.into(),
            points: self.points.iter().map(|point| (across(point), share(point))).collect(),
        };
        let is_round = |point: &&PrefixSaving| point.length == 10usize.pow(point.length.ilog10());
        let tick = |point: &PrefixSaving| (across(point), grouped(point.length));
        let (dot, cross) = (Span::accent("●"), Span::new("×", Tone::Symbol(1)));
        let at = &self.points[self.cursor];
        let plot = Plot {
            title: format!("Saving compared with {}, by length of text", self.baseline),
            series: vec![
                series(dot, "message alone", |point| point.bare),
                series(cross, "with its tree", |point| point.with_header),
            ],
            ticks: self.points.iter().filter(is_round).map(tick).collect(),
            cursor: across(at),
        };
        let narration = format!(
            "{}: the code {}, and with its tree it {}.\nThe tree has {}. It grows only when a new \
             symbol occurs, so it matters less in a longer text.",
            match at.length {
                1 => format!("The first {}", self.noun),
                all if all as f64 == longest => format!("All {}", count(all, self.noun)),
                some => format!("The first {}", count(some, self.noun)),
            },
            saves(at.bare),
            saves(at.with_header),
            count(at.distinct, "leaf")
        );
        Scene::new(plot, narration)
    }
}
