//! Finding out which encoding a file is in.

use std::cmp::Reverse;
use std::io::{self, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use itertools::Itertools;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use super::{Encoding, Rewind};
use crate::input::{Error, Result};

/// How many bytes the first guess looks at.
const HEAD: u64 = 4096;
/// The second guess skips any ASCII at the start, a `STEP` at a time, and looks at `SAMPLE` bytes.
const STEP: usize = 64 << 10;
const SAMPLE: usize = 4 * STEP;

/// Calls `read` with the `named` encoding, or else with each likely one until it gives a result.
/// That comes with a note unless the file is UTF-8. `None` means that the file is not text.
pub(super) fn with_encoding<T>(
    file: &mut dyn Rewind,
    named: Option<Encoding>,
    mut read: impl FnMut(&mut dyn Rewind, Encoding) -> Result<Option<T>>,
) -> Result<Option<(T, Option<String>)>> {
    let mut head = Vec::new();
    file.take(HEAD).read_to_end(&mut head)?;
    file.rewind()?;
    let mut attempt = |file: &mut dyn Rewind, encoding| -> Result<_> {
        let outcome = read(file, encoding)?;
        file.rewind()?;
        Ok(outcome)
    };

    if let Some(named) = named {
        let named = with_byte_order(named, &head);
        let invalid = || {
            Error::new(format!(
                "this is not valid {named}; name another --encoding, or use --bytes"
            ))
        };
        return Ok(Some((attempt(file, named)?.ok_or_else(invalid)?, None)));
    }
    let Some(first) = first_guess(&head) else { return Ok(None) };
    if let Some(text) = attempt(file, first)? {
        return Ok(Some((text, (first != Encoding::UTF_8).then(|| format!("read as {first}")))));
    }
    let Some(second) = second_guess(file)? else { return Ok(None) };
    let note = match second {
        Encoding::DamagedUtf8 => "put U+FFFD in place of bytes that are not valid UTF-8 \
                                  (--encoding or --bytes avoids that)"
            .into(),
        _ => format!("read as {second}, which is a guess (--encoding overrides it)"),
    };
    Ok(attempt(file, second)?.map(|text| (text, Some(note))))
}

/// A byte-order mark says which order a file is in, whatever order was named.
fn with_byte_order(named: Encoding, head: &[u8]) -> Encoding {
    let [little, big] = [UTF_16LE, UTF_16BE].map(Encoding::Web);
    let is_utf16 = [Encoding::Utf16, little, big].contains(&named);
    match (named, head) {
        (Encoding::Utf32 { .. }, _) => marked_utf32(head).unwrap_or(named),
        (_, [0xff, 0xfe, ..]) if is_utf16 => little,
        (_, [0xfe, 0xff, ..]) if is_utf16 => big,
        (Encoding::Utf16, _) => unmarked_utf16(head).unwrap_or(little),
        _ => named,
    }
}

/// What the start of a file says about it. `None` if it is not text.
fn first_guess(head: &[u8]) -> Option<Encoding> {
    marked_utf32(head)
        .or_else(|| encoding_rs::Encoding::for_bom(head).map(|(marked, _)| Encoding::Web(marked)))
        .or_else(|| unmarked_utf16(head))
        .or_else(|| (!head.contains(&0)).then_some(Encoding::UTF_8))
}

fn marked_utf32(head: &[u8]) -> Option<Encoding> {
    match head {
        [0xff, 0xfe, 0, 0, ..] => Some(Encoding::Utf32 { big_endian: false }),
        [0, 0, 0xfe, 0xff, ..] => Some(Encoding::Utf32 { big_endian: true }),
        _ => None,
    }
}

/// A control character that text files do not use, unlike tab, the line ends and escape.
pub(super) fn is_unusual_control(c: char) -> bool {
    matches!(c, '\0'..='\x06' | '\x0e'..='\x19' | '\x1c'..='\x1f')
}

fn count_controls(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| is_unusual_control(byte.into())).count()
}

/// Read byte by byte, UTF-16 is full of control characters. Read correctly, it has none.
fn unmarked_utf16(head: &[u8]) -> Option<Encoding> {
    let controls = count_controls(head);
    // In an alphabetic script, every second byte is one. This leaves room for exceptions.
    let is_full_of_controls = controls >= head.len().div_ceil(3);
    let is_valid_utf8 = Encoding::UTF_8.decode(head, false).is_some();
    let may_be_utf8 = is_valid_utf8 && !is_full_of_controls;
    if controls == 0 || head.len() % 2 == 1 || may_be_utf8 && !head.contains(&0) {
        return None;
    }
    let candidate = |encoding: Encoding| {
        let text = encoding.decode(head, false).filter(|text| !text.contains(is_unlikely))?;
        let ascii = text.chars().filter(char::is_ascii).count();
        // ASCII with a NUL in it is valid UTF-16 too, but reads as Chinese with hardly any ASCII.
        let is_quarter_ascii = 4 * ascii >= head.len() / 2;
        // One language keeps to a few pages of 256 characters. The wrong byte order scatters it.
        let pages = text.chars().map(|c| u32::from(c) >> 8).unique().count();
        (!may_be_utf8 || is_quarter_ascii).then_some((encoding, (Reverse(ascii), pages)))
    };
    let candidates = [UTF_16LE, UTF_16BE].map(Encoding::Web).into_iter().filter_map(candidate);
    candidates.min_by_key(|&(_, rank)| rank).map(|(encoding, _)| encoding)
}

fn is_unlikely(c: char) -> bool {
    use GeneralCategory::{PrivateUse, Unassigned};
    is_unusual_control(c) || matches!(c.general_category(), PrivateUse | Unassigned)
}

/// The likeliest encoding of a file that is not valid UTF-8, or `None` if it is not text at all.
fn second_guess(file: &mut dyn Rewind) -> io::Result<Option<Encoding>> {
    let mut sample = Vec::new();
    let mut has_more = true;
    while has_more && sample.len() < SAMPLE {
        has_more = file.take(STEP as u64).read_to_end(&mut sample)? == STEP;
        if sample.is_ascii() {
            sample.clear();
        }
    }
    file.rewind()?;

    let one_percent = sample.len() / 100;
    Ok(if sample.contains(&0) || count_controls(&sample) > one_percent {
        None
    } else if is_mostly_utf8(&sample) {
        Some(Encoding::DamagedUtf8)
    } else if has_few_western_accents(&sample) {
        Some(Encoding::Web(WINDOWS_1252))
    } else {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, !has_more);
        Some(Encoding::Web(detector.guess(None, Utf8Detection::Deny)))
    })
}

/// In a code page, hardly any bytes happen to form UTF-8 characters.
fn is_mostly_utf8(sample: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in sample.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid > 2 * invalid || sample.starts_with("\u{feff}".as_bytes())
}

/// A few scattered accents are too little for statistics, and are nearly always Western European.
fn has_few_western_accents(sample: &[u8]) -> bool {
    const MOST_RUNS: usize = 11;
    const LONGEST_RUN: usize = 2;
    let runs = sample.split(u8::is_ascii).filter(|run| !run.is_empty()).collect_vec();
    // The bytes that the code page does not use are decoded as these control characters.
    let is_unused = |c| ('\u{80}'..='\u{9f}').contains(&c);
    runs.len() <= MOST_RUNS
        && runs.iter().all(|run| run.len() <= LONGEST_RUN)
        && !WINDOWS_1252.decode_without_bom_handling(sample).0.contains(is_unused)
}
