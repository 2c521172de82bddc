//! How good is this code? The bits that its code words take, compared with the best code.

use std::cmp::Reverse;

use super::codebook::{CodeOrigin, Codebook};
use crate::formats::code::CanonicalCode;
use crate::support::text::words::{count, grouped, percent};
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone};

/// A file may have a great many, and the rest of the screen is needed for the chosen one.
const CODES_IN_VIEW: usize = 4;

struct Comparison {
    best_code: CanonicalCode,
    own: usize,
    best: usize,
}

impl Comparison {
    fn of(code: &Codebook) -> Self {
        let best_code = code.kind.constraints().best_code(&code.uses);
        Self { own: code.code.cost(&code.uses), best: best_code.cost(&code.uses), best_code }
    }

    fn wasted(&self) -> usize {
        self.own - self.best
    }
}

pub(super) fn scene<'a>(codes: &[&'a Codebook], chosen: usize) -> Scene<'a> {
    let (code, comparison) = (codes[chosen], Comparison::of(codes[chosen]));
    Scene::new(by_symbol(code, &comparison), narration(code, &comparison))
        .top(totals(codes, chosen))
}

fn totals<'a>(codes: &[&Codebook], chosen: usize) -> Table<'a> {
    let row = |(index, code): (usize, &&Codebook)| {
        let comparison = Comparison::of(code);
        let figures = [code.total_uses(), comparison.own, comparison.best, comparison.wasted()];
        let share = percent(comparison.wasted() as f64 / comparison.own as f64);
        let cells = [code.title.clone()].into_iter().chain(figures.map(grouped)).chain([share]);
        Row::of(cells.map(Span::plain)).marked(index == chosen)
    };
    let first = chosen - chosen % CODES_IN_VIEW;
    let rows = codes.iter().enumerate().skip(first).take(CODES_IN_VIEW).map(row).collect();
    let mut columns = Column::name_and_numbers("code", &["bits", "best", "wasted", "in %"]);
    columns.insert(1, Column::number("code words", 0).optional());
    let status = match codes.len() > CODES_IN_VIEW {
        true => format!("{} of {}", chosen + 1, codes.len()),
        false => String::new(),
    };
    Table { status, ..Table::of_rows("How good is each code?", columns, rows) }
}

fn by_symbol<'a>(code: &'a Codebook, comparison: &Comparison) -> Table<'a> {
    let mut best = comparison.best_code.words();
    best.sort_by_key(|word| Reverse(code.uses[word.symbol]));
    let most = best.first().map_or(1, |word| code.uses[word.symbol]);
    let mut rows = Vec::new();
    for word in &best {
        let (uses, own) = (code.uses[word.symbol], code.word(word.symbol).length);
        // Where the totals agree, a different length is only a tie broken the other way.
        let differs = own != word.length && comparison.wasted() > 0;
        let best = Span::new(word.length, if differs { Tone::Accent } else { Tone::Faint });
        let cells = [code.label(word.symbol), Span::plain(grouped(uses)), Span::plain(own), best];
        rows.push(Row::of(cells).bar(uses as f64 / most as f64, Tone::Faint));
    }
    let columns = Column::name_and_numbers("symbol", &["frequency", "bits", "best"]);
    let title = match code.words.len() - best.len() {
        0 => code.title.clone(),
        unused => format!("{} · {} never used", code.title, count(unused, "code word")),
    };
    Table { flows: true, ..Table::of_rows(title, columns, rows) }
}

fn narration(code: &Codebook, comparison: &Comparison) -> String {
    let constraints = code.kind.constraints();
    let unused = if constraints.keeps_all_ones_free { ", none all 1s" } else { "" };
    let rules = format!("at most {} bits each{unused}", constraints.longest);
    let own = count(comparison.own, "bit");
    if comparison.wasted() == 0 {
        return format!(
            "These code words take {own}, the least that the format allows.\nThey are an optimal \
             prefix code for these frequencies, among code words of {rules}."
        );
    }
    let why = match code.origin {
        _ if code.is_partial => "But the frequencies were counted only as far as the damage.",
        CodeOrigin::Example => {
            "The standard's example needs no counting, but was not made for this picture."
        }
        CodeOrigin::Fixed => "The fixed code needs no code table, but was not made for this data.",
        CodeOrigin::Own => {
            "Any prefix code can be decoded, so a compressor need not use the best one."
        }
    };
    format!(
        "These code words take {own}. The best ones for the same frequencies ({rules}) would take \
         {}.\n{why}",
        grouped(comparison.best)
    )
}
