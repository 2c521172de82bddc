//! A block's header: its type, the code length code, and the code lengths that it encodes.

use std::ops::Range;

use super::map::why_empty;
use super::{DISTANCES, LENGTH_CODE, LITERALS, OpenBlock};
use crate::formats::deflate::alphabet::{Bucket, FIRST_LENGTH, LENGTH_CODE_ORDER, REPEAT, RUNS};
use crate::formats::deflate::{BlockType, Coding, DynamicHeader, LengthRun};
use crate::support::text::words::{count, grouped};
use crate::views::inspector::reading::{BitField, ReadPosition, tape};
use crate::views::inspector::{InspectorCursor, canonical};
use crate::views::scene::{Column, Row, Scene, Span, Table, Tape};

/// The steps of a dynamic block. From `FIRST_RUN` on, there is one for each run.
const SIZES: usize = 1;
const OWN_LENGTHS: usize = 2;
const BUILD_LENGTH_CODE: usize = 3;
const FIRST_RUN: usize = 4;
/// The fields before the lengths of the small code: two that every block has, and three sizes.
const OPENING_FIELDS: usize = 5;

const ALGORITHM: [&str; 5] = [
    "read a code word:",
    "  0-15: one length",
    "  repeat: 3-6 times",
    "  zeros: 3-10 0s",
    "  zeros+: 11-138 0s",
];

pub(super) fn steps(open: &OpenBlock) -> usize {
    match &open.header.coding {
        Coding::Dynamic(_, dynamic) => FIRST_RUN + dynamic.runs.len(),
        Coding::Stored(_) | Coding::Fixed(_) => 2,
    }
}

pub(super) fn beats(open: &OpenBlock, step: usize) -> usize {
    if step == BUILD_LENGTH_CODE { canonical::beats(&open.codes[LENGTH_CODE]) } else { 1 }
}

pub(super) fn scene(open: &OpenBlock, cursor: InspectorCursor) -> Scene<'_> {
    let (table, narration, fields_read) = match (&open.header.coding, cursor.step) {
        (_, 0) => (opening_table(open, 0..2), about_type(open), 0..2),
        (Coding::Stored(size), _) => (opening_table(open, 2..4), about_stored(*size), 2..4),
        (Coding::Fixed(_), _) => (fixed_table(), ABOUT_FIXED.into(), 1..2),
        (Coding::Dynamic(codes, _), SIZES) => {
            let narration = format!(
                "Three numbers say how many code lengths follow. Code words are never sent.\nEven \
                 {} code lengths would take many bits, so they are Huffman-coded too. The code \
                 for them is called the code length code.",
                codes.literal_lengths.len() + codes.distance_lengths.len(),
            );
            (opening_table(open, 2..OPENING_FIELDS), narration, 2..OPENING_FIELDS)
        }
        (Coding::Dynamic(_, dynamic), OWN_LENGTHS) => {
            let sent = dynamic.sent.len();
            let narration = format!(
                "The code length code's own {sent} code lengths are sent as 3-bit numbers.\nA 0 \
                 means that the symbol is not used. The order is always the same, with the rarely \
                 used symbols last, so that they can be left out."
            );
            (own_lengths(open, dynamic), narration, OPENING_FIELDS..OPENING_FIELDS + sent)
        }
        (Coding::Dynamic(..), BUILD_LENGTH_CODE) => {
            return canonical::scene(&open.codes[LENGTH_CODE], cursor.beat);
        }
        (Coding::Dynamic(codes, dynamic), step) => {
            return one_run(open, dynamic, codes.literal_lengths.len(), step - FIRST_RUN);
        }
    };
    let fields = fields(open, usize::MAX);
    Scene::new(table, narration).bottom(header_tape(open, &fields, fields_read))
}

fn header_tape<'a>(open: &OpenBlock, fields: &[BitField], read: Range<usize>) -> Tape<'a> {
    let mut title = format!("The header's {}", count(open.block.header_bits, "bit"));
    let shown: usize = fields.iter().map(|field| field.bits.len()).sum();
    if shown < open.block.header_bits {
        title += &format!(", without its {} of padding", open.block.header_bits - shown);
    }
    tape(title, fields, read.start, ReadPosition::after(read.end - 1, fields))
}

/// The plain numbers that a header opens with, each with its name and what it says.
fn opening(open: &OpenBlock) -> Vec<(&'static str, BitField<'static>, String)> {
    let (is_last, kind) = (open.header.is_last, open.block.kind);
    let number = |name, number: usize, bits, meaning: &str, said: String| {
        (name, BitField::lowest_first(number, bits, meaning), said)
    };
    let (last, answer) = if is_last { ("last", "yes") } else { ("more", "no") };
    let numbered_kind = format!("{}: {}", kind as usize, kind.name());
    let mut rows = vec![
        number("last block?", is_last.into(), 1, last, answer.into()),
        number("type", kind as usize, 2, kind.name(), numbered_kind),
    ];
    match &open.header.coding {
        Coding::Stored(size) => {
            let (flipped, said) = (size ^ 0xFFFF, "the size, with every bit flipped".into());
            rows.push(number("size", *size, 16, &grouped(size), count(size, "byte")));
            rows.push(number("size check", flipped, 16, "check", said));
        }
        Coding::Fixed(_) => {}
        Coding::Dynamic(codes, dynamic) => {
            for (name, total, least, bits) in [
                ("literals and lengths", codes.literal_lengths.len(), FIRST_LENGTH, 5),
                ("distances", codes.distance_lengths.len(), 1, 5),
                ("code length code", dynamic.sent.len(), 4, 4),
            ] {
                let said = format!("{least} + {} = {}", total - least, count(total, "length"));
                rows.push(number(name, total - least, bits, &total.to_string(), said));
            }
        }
    }
    rows
}

/// How many code lengths a symbol of the code length code stands for, unless it is just one.
fn repeats(symbol: usize) -> Option<Bucket> {
    symbol.checked_sub(REPEAT).map(|index| RUNS[index])
}

/// The header as far as so many of its runs. A stored block's padding is left out.
fn fields(open: &OpenBlock, runs: usize) -> Vec<BitField<'_>> {
    let mut fields: Vec<_> = opening(open).into_iter().map(|(_, field, _)| field).collect();
    if let Coding::Dynamic(_, dynamic) = &open.header.coding {
        for &length in &dynamic.sent {
            fields.push(BitField::lowest_first(length.into(), 3, length));
        }
        for run in dynamic.runs.iter().take(runs) {
            fields.push(BitField::word(&open.codes[LENGTH_CODE], run.symbol));
            if let Some(bucket) = repeats(run.symbol) {
                let (extra, meaning) = (run.count - bucket.base, format!("×{}", run.count));
                fields.push(BitField::lowest_first(extra, bucket.extra_bits, meaning));
            }
        }
    }
    fields
}

fn opening_table<'a>(open: &OpenBlock, current: Range<usize>) -> Table<'a> {
    let mut rows = Vec::new();
    for (index, (name, field, said)) in opening(open).into_iter().enumerate() {
        let cells = [Span::plain(name), Span::plain(field.bits), Span::plain(said)];
        rows.push(Row::of(cells).marked(current.contains(&index)));
    }
    let columns = ["field", "bits, lowest first", "meaning"].map(|name| Column::text(name, 0));
    let table = Table::of_rows(format!("Block {}", grouped(open.number + 1)), columns.into(), rows);
    let all = table.len;
    Table { len: current.end, ..table }.with_places_for(all)
}

fn about_type(open: &OpenBlock) -> String {
    let why = match open.block.kind {
        _ if open.block.is_empty() => {
            let kind = open.block.kind;
            let (number, name, why) = (kind as usize, kind.name(), why_empty(open.header.is_last));
            return format!("This block has type {number} ({name}), but it is empty.\n{why}");
        }
        BlockType::Stored => "Type 0 is stored: no code is used, so the data is not compressed.",
        BlockType::Fixed => {
            "Type 1 is fixed: the block uses codes that the DEFLATE standard defines."
        }
        BlockType::Dynamic => {
            "Type 2 is dynamic: this block has its own codes, and the rest of the header \
             describes them."
        }
    };
    format!("Every block starts with 3 bits: 1 says if it is the last, and 2 give its type.\n{why}")
}

fn about_stored(size: usize) -> String {
    format!(
        "The size, {}, starts at the next whole byte, and a check follows it.\nA stored block has \
         no code word for its end, so the header must give its size.",
        count(size, "byte")
    )
}

const ABOUT_FIXED: &str = "That is the whole header, because every decoder knows these code \
                           lengths.\nA literal takes at least 8 bits, so only matches save space. \
                           The advantage is that no code table has to be sent.";

fn fixed_table<'a>() -> Table<'a> {
    let rows = [
        ["bytes 0 to 143", "8"],
        ["bytes 144 to 255", "9"],
        ["end of block, and match lengths 3 to 114", "7"],
        ["match lengths 115 to 258", "8"],
        ["all distances", "5"],
    ];
    let columns = Column::name_and_numbers("symbols", &["code length"]);
    Table::of_rows("The fixed codes", columns, rows.map(|row| Row::of(row.map(Span::plain))).into())
}

fn own_lengths<'a>(open: &OpenBlock, dynamic: &DynamicHeader) -> Table<'a> {
    let mut rows = Vec::new();
    for (&symbol, &length) in LENGTH_CODE_ORDER.iter().zip(&dynamic.sent) {
        let meaning = match repeats(symbol).map(|bucket| bucket.range()) {
            None if symbol == 0 => "no code word".into(),
            None => format!("code length {symbol}"),
            Some(_) if symbol == REPEAT => "the previous again".into(),
            Some(range) => format!("{} to {} zeros", range.start(), range.end()),
        };
        let length = if length == 0 { Span::faint(0) } else { Span::strong(length) };
        rows.push(Row::of([open.codes[LENGTH_CODE].label(symbol), Span::faint(meaning), length]));
    }
    let columns =
        vec![Column::text("symbol", 0), Column::text("meaning", 0), Column::number("bits", 0)];
    Table { flows: true, ..Table::of_rows("The code length code", columns, rows) }
}

/// `literal_count` of the code lengths are for the first code, and the rest for the second.
fn one_run<'a>(
    open: &'a OpenBlock,
    dynamic: &DynamicHeader,
    literal_count: usize,
    index: usize,
) -> Scene<'a> {
    let symbol_at = move |place: usize| match place.checked_sub(literal_count) {
        None => (&open.codes[LITERALS], place),
        Some(distance) => (&open.codes[DISTANCES], distance),
    };
    let lengths: Vec<_> =
        dynamic.runs.iter().flat_map(|run| std::iter::repeat_n(run.length, run.count)).collect();
    let run = dynamic.runs[index];
    let first: usize = dynamic.runs[..index].iter().map(|run| run.count).sum();
    let given = first..first + run.count;

    let [from, to] = [given.start, given.end - 1].map(|place| {
        let (code, symbol) = symbol_at(place);
        code.spoken(symbol)
    });
    let why = match lengths.len() {
        all if all == given.end => format!(
            "That was the last of {all} code lengths. Describing the two codes took {}.",
            count(open.block.table_bits(), "bit")
        ),
        _ => why_run(open, run),
    };
    let narration = format!("{}\n{why}", what_run(open, run, &from, &to));

    let (all, focus) = (lengths.len(), given.end - 1);
    let row = move |place: usize| {
        let (code, symbol) = symbol_at(place);
        let length = match lengths[place] {
            _ if place >= given.end => Span::faint("·"),
            0 => Span::faint(0),
            length => Span::plain(length),
        };
        Row::of([code.label(symbol), length]).marked(given.contains(&place))
    };
    let columns = vec![Column::text("symbol", "d24577-32768".len()), Column::number("bits", 2)];
    let decoded = Table::new("Code lengths", columns, all, row).focus(focus);

    let read = fields(open, index).len()..fields(open, index + 1).len();
    let fields = fields(open, usize::MAX);
    let Some((tree, table)) = ReadPosition::after(read.start, &fields).panes(&fields) else {
        return Scene::new(decoded, narration);
    };
    Scene::new(tree, narration)
        .side(decoded)
        .earlier(table)
        .bottom(header_tape(open, &fields, read))
        .algorithm(&ALGORITHM, Some(1 + run.symbol.saturating_sub(REPEAT - 1)))
}

fn what_run(open: &OpenBlock, run: LengthRun, from: &str, to: &str) -> String {
    let code = &open.codes[LENGTH_CODE];
    let gets = match (run.count, run.length) {
        (1, 0) => format!("{from} has no code word"),
        (1, length) => format!("the code word of {from} has {}", count(length, "bit")),
        (_, 0) => format!("{from} to {to} have no code words"),
        (_, length) => format!("{from} to {to} also have {}", count(length, "bit")),
    };
    format!("{} leads to {}: {gets}.", code.word(run.symbol), code.spoken(run.symbol))
}

fn why_run(open: &OpenBlock, run: LengthRun) -> String {
    let code = &open.codes[LENGTH_CODE];
    let bits = code.word(run.symbol).length;
    match repeats(run.symbol) {
        Some(bucket) => format!(
            "{} extra bits say how many: {} + {} = {}. So these code lengths take only {} bits.",
            bucket.extra_bits,
            bucket.base,
            run.count - bucket.base,
            run.count,
            bits + bucket.extra_bits
        ),
        None => format!(
            "The code lengths come in symbol order, so no symbol has to be named. This code length \
             is sent {}, with a code word of {}.",
            match code.uses[run.symbol] {
                1 => "once".into(),
                times => count(times, "time"),
            },
            count(bits, "bit")
        ),
    }
}
