//! A block's tokens: a literal is emitted, and a match lights up the text that it copies.

use super::map::why_empty;
use super::text::{Highlight, InflatedText};
use super::{DISTANCES, DeflateTour, LITERALS, OpenBlock};
use crate::formats::deflate::alphabet::{Bucket, END_OF_BLOCK, FIRST_LENGTH};
use crate::formats::deflate::{Archive, DeflateToken, Excerpt, MatchPart, alphabet};
use crate::support::text::words::{count, grouped};
use crate::views::inspector::InspectorCursor;
use crate::views::inspector::codebook::{CodeOrigin, Codebook};
use crate::views::inspector::reading::{BitField, ReadPosition, tape};
use crate::views::scene::{Scene, Span};

/// So many tokens are decoded at a time, with a margin on each side to fill the tape.
const PAGE: usize = 256;
const MARGIN: usize = 64;

/// Half of a match.
#[derive(Clone, Copy)]
struct Half {
    name: &'static str,
    /// Its code, by its place in the block's list.
    code: usize,
    number: MatchPart,
    bucket: Bucket,
}

fn halves(length: MatchPart, distance: MatchPart) -> [Half; 2] {
    let buckets =
        (alphabet::LENGTHS[length.symbol - FIRST_LENGTH], alphabet::DISTANCES[distance.symbol]);
    [
        Half { name: "length", code: LITERALS, number: length, bucket: buckets.0 },
        Half { name: "distance", code: DISTANCES, number: distance, bucket: buckets.1 },
    ]
}

/// One for each token. A damaged block has one more, to say so.
pub(super) fn steps(open: &OpenBlock) -> usize {
    open.block.tokens() + usize::from(!open.block.is_whole)
}

pub(super) fn enter(open: &mut OpenBlock, archive: &Archive, cursor: InspectorCursor) -> usize {
    let page = cursor.step - cursor.step % PAGE;
    let first = page.saturating_sub(MARGIN);
    if open.excerpt.as_ref().is_none_or(|(loaded, _)| *loaded != first) {
        let excerpt = archive.excerpt(open.number, first..page + PAGE + MARGIN);
        open.excerpt = excerpt.map(|excerpt| (first, excerpt));
    }
    let tokens = open.excerpt.as_ref().map_or(&[][..], |(_, excerpt)| &excerpt.tokens);
    let Some(&(token, _)) = tokens.get(cursor.step - first) else { return 1 };
    // A match has a last beat for the copying.
    ReadPosition::all(&fields(open, token), cursor).len()
        + usize::from(matches!(token, DeflateToken::Match { .. }))
}

fn fields(open: &OpenBlock, token: DeflateToken) -> Vec<BitField<'_>> {
    let (length, distance) = match token {
        DeflateToken::Literal(byte) => {
            return vec![BitField::word(&open.codes[LITERALS], byte.into())];
        }
        DeflateToken::End => return vec![BitField::word(&open.codes[LITERALS], END_OF_BLOCK)],
        DeflateToken::Match { length, distance } => (length, distance),
    };
    let mut fields = Vec::new();
    for Half { code, number, bucket, .. } in halves(length, distance) {
        fields.push(BitField::word(&open.codes[code], number.symbol));
        if bucket.extra_bits > 0 {
            let (extra, meaning) = (number.value - bucket.base, format!("={}", number.value));
            fields.push(BitField::lowest_first(extra, bucket.extra_bits, meaning));
        }
    }
    fields
}

pub(super) fn scene<'a>(
    tour: &'a DeflateTour,
    open: &'a OpenBlock,
    cursor: InspectorCursor,
) -> Scene<'a> {
    let Some((first, excerpt)) = &open.excerpt else {
        return Scene::new(tour.rows.table(&tour.archive), "");
    };
    let Excerpt { tokens, window } = excerpt;
    let output = InflatedText { window, charset: tour.charset, names: open.names };
    let index = cursor.step - first;
    let Some(&(token, end)) = tokens.get(index) else { return without_tokens(tour, open, output) };

    let own = fields(open, token);
    // The last beat of a match reads nothing: it makes the copy.
    let reading = ReadPosition::all(&own, cursor).get(cursor.beat).copied();
    let now = reading.unwrap_or(ReadPosition::after(own.len() - 1, &own));
    let is_read = now.whole_fields(&own) == own.len();
    let (shown, marks, narration) = match token {
        DeflateToken::Literal(_) if !is_read => (end - 1, Highlight::default(), String::new()),
        DeflateToken::Literal(byte) => {
            (end, Highlight::of(end - 1..end), literal(&open.codes[LITERALS], byte))
        }
        DeflateToken::End => (end, Highlight::default(), end_of_block(open)),
        DeflateToken::Match { length, distance } => {
            let start = end - length.value;
            let source = start - distance.value..start.min(end - distance.value);
            if reading.is_none() {
                let narration = copying(&output.quote(start..end), length, distance, &own);
                (end, Highlight { lit: start..end, source }, narration)
            } else {
                let marks = if is_read { Highlight::of(source) } else { Highlight::default() };
                (start, marks, in_match(halves(length, distance), &own, now))
            }
        }
    };
    let narration = match now.read {
        0 => before_decoding(open),
        _ => now.on_the_way(&own).unwrap_or(narration),
    };

    let of_token = |&(token, _): &(DeflateToken, usize)| fields(open, token);
    let mut all: Vec<_> = tokens[..index].iter().flat_map(of_token).collect();
    let on_tape = ReadPosition { field: all.len() + now.field, ..now };
    all.extend(tokens[index..].iter().flat_map(of_token));
    let title = format!("Token {} of {}", grouped(cursor.step + 1), grouped(open.block.tokens()));
    let passage = output.passage(shown, marks);
    let scene = match now.panes(&own) {
        Some((tree, _)) => Scene::new(tree, narration).side(passage),
        None => Scene::new(passage, narration),
    };
    // When the copy is made, the whole match is what it is about.
    let first_lit = if reading.is_some() { on_tape.field } else { on_tape.field - now.field };
    scene.bottom(tape(title, &all, first_lit, on_tape))
}

/// A stored block, or the place where a block is broken.
fn without_tokens<'a>(tour: &DeflateTour, open: &OpenBlock, output: InflatedText<'a>) -> Scene<'a> {
    let (end, size) = (output.window.end(), open.block.size);
    let (marks, narration) = match tour.archive.stream_of(open.number).error {
        Some(error) if !open.block.is_whole => {
            let narration = format!("Decoding stops here: the file is {error}.");
            (Highlight::default(), Span::verdict(false, &narration))
        }
        _ if open.block.is_empty() => {
            let why = why_empty(open.header.is_last);
            let narration = format!("There is nothing to decode: this block is empty.\n{why}");
            (Highlight::default(), narration.into())
        }
        _ => {
            let narration = format!(
                "There is nothing to decode: the block's data, {}, is copied as it is.\nNo code \
                 can shorten every input. A compressor can store such data instead, which adds \
                 only about 5 bytes per block.",
                count(size, "byte")
            );
            (Highlight::of(end - size..end), narration.into())
        }
    };
    Scene::new(output.passage(end, marks), narration)
}

fn before_decoding(open: &OpenBlock) -> String {
    let block = &open.block;
    format!(
        "After the header come {}, with no gaps between code words.\nThey form tokens: a literal, \
         a match, or the end of the block. To decode one, start at the root and let each bit \
         choose an edge.",
        count(block.bits.len() - block.header_bits, "bit")
    )
}

fn literal(code: &Codebook, byte: u8) -> String {
    let (word, name) = (code.word(byte.into()), code.spoken(byte.into()));
    let bits = count(word.length, "bit");
    let why = match code.origin {
        CodeOrigin::Fixed => format!("The fixed code gives it {bits}, however often it occurs."),
        _ => {
            let (uses, all) = (code.uses[word.symbol], code.total_uses());
            format!(
                "Its frequency is {} out of {}, so its self-information is {:.1} bits. Its code \
                 word has {bits}.",
                grouped(uses),
                count(all, "token"),
                (all as f64 / uses as f64).log2()
            )
        }
    };
    format!("{word} leads to the leaf {name}. That is a literal, so output it.\n{why}")
}

fn in_match([length, distance]: [Half; 2], fields: &[BitField], now: ReadPosition) -> String {
    let in_length = 1 + usize::from(length.bucket.extra_bits > 0);
    let half = if now.field < in_length { length } else { distance };
    let (Half { name, number, bucket, .. }, field) = (half, &fields[now.field]);
    let (bits, value) = (&field.bits, grouped(number.value));
    let found =
        format!("The match starts {} back, at the highlighted text.", count(number.value, "byte"));
    let Some((code, _)) = field.word else {
        let why = match half.code {
            LITERALS => {
                "Extra bits are a plain binary number, lowest bit first. They need no tree."
            }
            _ => &found,
        };
        let (extra, base) = (grouped(number.value - bucket.base), grouped(bucket.base));
        let extra_bits = match bits.len() {
            1 => format!("The extra bit is {bits}"),
            _ => format!("The extra bits {bits} mean {extra}"),
        };
        return format!("{extra_bits}, so the {name} is {base} + {extra} = {value}.\n{why}");
    };
    let leaf = code.name(number.symbol);
    let what = match half.code {
        LITERALS => {
            format!("{bits} leads to {leaf}. That is not a byte, but the length of a match.")
        }
        _ => format!("Next is the distance, in its own tree: {bits} leads to {leaf}."),
    };
    let why = match (bucket.extra_bits, half.code) {
        (0, LITERALS) => format!(
            "The next {value} bytes repeat earlier data. Literals and lengths share one tree, \
             so no flag is needed to say which comes next."
        ),
        (0, _) => found,
        (extra_bits, _) => format!(
            "{} {name}s share this symbol, which keeps the tree small. {} will say which is meant.",
            grouped(1 << extra_bits),
            count(extra_bits, "extra bit")
        ),
    };
    format!("{what}\n{why}")
}

fn copying(text: &str, length: MatchPart, distance: MatchPart, fields: &[BitField]) -> String {
    let bits: usize = fields.iter().map(|field| field.bits.len()).sum();
    let overlap = if length.value > distance.value {
        " Its length is greater than its distance, so it also copies bytes that it has just \
         written."
    } else {
        ""
    };
    format!(
        "Copy {} bytes from {} back: {text}\nThe match takes {bits} bits, compared with {} as \
         plain bytes.{overlap}",
        length.value,
        grouped(distance.value),
        grouped(8 * length.value)
    )
}

fn end_of_block(open: &OpenBlock) -> String {
    let word = open.codes[LITERALS].word(END_OF_BLOCK);
    if open.block.is_empty() {
        let why = why_empty(open.header.is_last);
        return format!("{word} leads to the leaf “end” at once, so this block is empty.\n{why}");
    }
    let next = match open.header.is_last {
        true => "This block was the last of its stream.",
        false => "The next block starts at the very next bit.",
    };
    format!(
        "{word} leads to the leaf “end”: the block ends, after {}.\nThe file does not give the \
         block's size, so the end needs a code word of its own. {next}",
        count(open.block.size, "byte")
    )
}
