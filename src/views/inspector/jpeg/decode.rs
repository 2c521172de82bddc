//! One block: the DC difference, then runs and sizes, with the coefficients filling in.

use std::ops::Range;

use super::JpegTour;
use crate::formats::jpeg::block::{COEFFICIENTS, JpegToken, zigzag};
use crate::formats::jpeg::symbol::{self, END_OF_BLOCK, SIXTEEN_ZEROS};
use crate::formats::jpeg::{Class, JpegBlock};
use crate::support::text::words::{count, grouped};
use crate::views::inspector::InspectorCursor;
use crate::views::inspector::reading::{BitField, ReadPosition, tape};
use crate::views::scene::{Column, Row, Scene, Span, Table};

pub(super) fn beats(tour: &JpegTour, block: &JpegBlock, cursor: InspectorCursor) -> usize {
    ReadPosition::all(&fields(tour, block, block.tokens[cursor.step]), cursor).len()
}

fn fields<'a>(tour: &'a JpegTour, block: &JpegBlock, token: JpegToken) -> Vec<BitField<'a>> {
    let mut fields =
        vec![BitField::word(&tour.codes[block.tables[token.class as usize]], token.symbol)];
    if token.size() > 0 {
        fields.push(BitField::highest_first(token.extra, token.size(), signed(token.value())));
    }
    fields
}

fn signed(number: i32) -> String {
    number.to_string().replace('-', "−")
}

pub(super) fn scene<'a>(
    tour: &'a JpegTour,
    block: &JpegBlock,
    cursor: InspectorCursor,
) -> Scene<'a> {
    let (earlier, token) = (&block.tokens[..cursor.step], block.tokens[cursor.step]);
    let own = fields(tour, block, token);
    let now = ReadPosition::all(&own, cursor)[cursor.beat];
    let all: Vec<_> = block.tokens.iter().flat_map(|&token| fields(tour, block, token)).collect();
    let bits: usize = all.iter().map(|field| field.bits.len()).sum();

    // The code word gives the zeros, and the extra bits the value after them.
    let before = earlier.last().map_or(0, |last| last.filled);
    let value = token.filled - usize::from(token.size() > 0);
    let (new, narration) = match now.whole_fields(&own) {
        0 => (before..before, now.on_the_way(&own).unwrap_or_else(|| opening(tour, block))),
        1 => (before..value, about_word(block, token, &own[0], before, bits)),
        _ => (value..token.filled, about_value(block, token, &own[1])),
    };

    let fields_before: usize = earlier.iter().map(|token| 1 + usize::from(token.size() > 0)).sum();
    let on_tape = ReadPosition { field: fields_before + now.field, ..now };
    let grid = match now.read {
        0 => grid("Zigzag order", block, |place| Span::faint(place + 1)),
        _ => coefficients(block, new),
    };
    let title = format!("The block's {}", count(bits, "bit"));
    let mut scene = Scene::new(grid, narration).bottom(tape(title, &all, on_tape.field, on_tape));
    scene.side = now.panes(&own).map(|(tree, _)| tree.into());
    scene
}

/// 8×8 cells, by their places in the zigzag. Columns are as wide as the block will need.
fn grid<'a>(title: &str, block: &JpegBlock, cell: impl Fn(usize) -> Span) -> Table<'a> {
    let values = block.coefficients();
    let widest = |column| {
        (0..8).map(|row| values[zigzag(row, column)].to_string().len()).fold(3, usize::max)
    };
    let mut rows = Vec::new();
    for row in 0..8 {
        let mut line = Vec::new();
        for column in 0..8 {
            let span = cell(zigzag(row, column));
            let gap = usize::from(column > 0) + widest(column) - span.text.chars().count();
            line.extend([Span::plain(" ".repeat(gap)), span]);
        }
        rows.push(Row { rest: line, ..Row::default() });
    }
    let width = (0..8).map(widest).sum::<usize>() + 7;
    // A table that flows is spread out on a tall screen.
    Table { flows: true, ..Table::of_rows(title, vec![Column::text("", width)], rows) }
}

/// Known up to the end of `new`, which is lit.
fn coefficients<'a>(block: &JpegBlock, new: Range<usize>) -> Table<'a> {
    let values = block.coefficients();
    let cell = |place: usize| match values[place] {
        _ if place >= new.end => Span::faint("·"),
        value if new.contains(&place) => Span::accent(signed(value)).lit(true),
        0 => Span::plain(0),
        value => Span::strong(signed(value)),
    };
    Table { status: format!("{} of 64", new.end), ..grid("Coefficients", block, cell) }
}

fn opening(tour: &JpegTour, block: &JpegBlock) -> String {
    let components = tour.jpeg.frame.iter().flat_map(|frame| &frame.components);
    let component = match components.map(|component| component.id).collect::<Vec<_>>()[..] {
        [_] => "the brightness".into(),
        [1, 2, 3] => ["the brightness", "the blue colour component", "the red colour component"]
            [block.component]
            .into(),
        _ => format!("component {}", block.component + 1),
    };
    format!(
        "This block is in column {} and row {} of {component}.\nIts 64 coefficients come in this \
         order. The first, the DC, gives its average. The other 63, the AC, give \
         finer and finer detail.",
        grouped(block.column + 1),
        grouped(block.row + 1)
    )
}

/// `before` coefficients were known before it, and the whole block takes `bits`.
fn about_word(
    block: &JpegBlock,
    token: JpegToken,
    word: &BitField,
    before: usize,
    bits: usize,
) -> String {
    let name = word.word.map_or(String::new(), |(code, _)| code.name(token.symbol));
    let size = count(token.size(), "bit");
    let (what, why) = match (token.class, token.symbol) {
        (Class::Dc, 0) => ("the DC difference is 0".into(), dc_sum(block, token)),
        (Class::Dc, _) => (
            format!("the DC difference takes {size}"),
            "Neighbouring blocks are often similar, so only the change in the DC is sent. Its size \
             is Huffman-coded, and its value follows in extra bits."
                .into(),
        ),
        (Class::Ac, END_OF_BLOCK) => (
            "the end of the block, so the rest are 0".into(),
            format!(
                "This one code word stands for {}: the zigzag order puts the likely zeros last. \
                 The whole block takes {bits} bits.",
                count(COEFFICIENTS - before, "coefficient")
            ),
        ),
        (Class::Ac, SIXTEEN_ZEROS) => (
            "16 zeros, with no value after them".into(),
            "Other symbols allow at most 15 zeros, so a longer run is sent in pieces.".into(),
        ),
        (Class::Ac, symbol) => {
            let values = match token.size() {
                1 => "1".into(),
                size => format!("from {} to {}", 1 << (size - 1), (1 << size) - 1),
            };
            let zeros = match symbol::run(symbol) {
                0 => "no zeros".into(),
                run => count(run, "zero"),
            };
            (
                format!("{zeros}, then a value of {size}"),
                format!(
                    "So the value is {values}, with either sign. One symbol holds both the run and \
                     the size, so a zero needs no code word of its own."
                ),
            )
        }
    };
    format!("{} leads to {name}: {what}.\n{why}", word.bits)
}

fn about_value(block: &JpegBlock, token: JpegToken, extra: &BitField) -> String {
    let (bits, value, size) = (&extra.bits, token.value(), token.size());
    let what = match value {
        ..0 => format!(
            "{bits} starts with 0, so it is negative. Flipping the bits gives {:0size$b}: {}.",
            -value,
            signed(value)
        ),
        _ => format!("{bits} starts with 1, so it is the value itself in binary: {value}."),
    };
    let why = match token.class {
        Class::Dc => dc_sum(block, token),
        Class::Ac if token.filled == COEFFICIENTS => {
            "That is the 64th coefficient, so the block ends with no need for EOB.".into()
        }
        Class::Ac => format!(
            "It goes in place {} of the zigzag order. Extra bits need no tree.",
            token.filled
        ),
    };
    format!("{what}\n{why}")
}

fn dc_sum(block: &JpegBlock, token: JpegToken) -> String {
    let dc = signed(block.coefficients()[0]);
    match block.prediction {
        None => format!("A scan, and each restart, starts from 0, so the DC is {dc}."),
        Some(last) => format!(
            "This component's previous DC was {0}, so this one is {0} {1} {2} = {dc}.",
            signed(last),
            if token.value() < 0 { "−" } else { "+" },
            token.value().abs()
        ),
    }
}
