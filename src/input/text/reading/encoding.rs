//! Telling which encoding a file is in, and decoding it.

use std::fmt;
use std::io::{self, Read};
use std::str::FromStr;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, UTF_16BE, UTF_16LE, WINDOWS_1252};
use itertools::Itertools;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

use crate::input::text::Rewind;

/// How much of a file's start is looked at.
const HEAD: u64 = 4096;
/// A second guess looks at four of these, from the first that is not all ASCII.
const STRETCH: usize = 64 << 10;

/// Python's names, without their dashes and underscores, where browsers have others.
const PYTHON_NAMES: [(&str, &str); 16] = [
    ("utf8sig", "utf-8"),
    ("u8", "utf-8"),
    ("cp65001", "utf-8"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("cp874", "windows-874"),
    ("cp932", "shift_jis"),
    ("shiftjis", "shift_jis"),
    ("iso2022jp", "iso-2022-jp"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("uhc", "euc-kr"),
    ("cp950", "big5"),
    ("big5hkscs", "big5"),
    ("macroman", "macintosh"),
    ("maccyrillic", "x-mac-cyrillic"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// One that browsers know, and so `encoding_rs` does.
    Web(&'static encoding_rs::Encoding),
    /// In whichever byte order the file shows. [`Encoding::settled`] finds it.
    Utf16,
    Utf32 {
        big_endian: bool,
    },
    /// UTF-8 with a few stray bytes, or cut off in mid-character.
    DamagedUtf8,
}

impl Encoding {
    pub(super) const UTF_8: Self = Self::Web(encoding_rs::UTF_8);

    /// A byte-order mark says which order a file is in, whatever order was named.
    pub(super) fn settled(self, file: &mut dyn Rewind) -> io::Result<Self> {
        let mut head = Vec::new();
        file.take(HEAD).read_to_end(&mut head)?;
        file.rewind()?;
        let is_utf16 = [Self::Utf16, Self::Web(UTF_16LE), Self::Web(UTF_16BE)].contains(&self);
        Ok(match (self, &head[..]) {
            (Self::Utf32 { .. }, [0xff, 0xfe, 0, 0, ..]) => Self::Utf32 { big_endian: false },
            (Self::Utf32 { .. }, [0, 0, 0xfe, 0xff, ..]) => Self::Utf32 { big_endian: true },
            (_, [0xff, 0xfe, ..]) if is_utf16 => Self::Web(UTF_16LE),
            (_, [0xfe, 0xff, ..]) if is_utf16 => Self::Web(UTF_16BE),
            (Self::Utf16, _) => unmarked_utf16(&head).unwrap_or(Self::Web(UTF_16LE)),
            _ => self,
        })
    }

    pub(super) fn note(self) -> Option<String> {
        match self {
            Self::DamagedUtf8 => Some(
                "put U+FFFD in place of bytes that are not valid UTF-8 (--encoding or --bytes \
                 avoids that)"
                    .into(),
            ),
            _ => (self != Self::UTF_8).then(|| format!("read as {self}")),
        }
    }
}

impl FromStr for Encoding {
    type Err = &'static str;

    fn from_str(label: &str) -> Result<Self, Self::Err> {
        let label = label.to_ascii_lowercase();
        let squeezed = label.replace(['-', '_'], "");
        let web = |label: &str| {
            encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web)
        };
        match squeezed.as_str() {
            "utf32" | "utf32le" => Some(Self::Utf32 { big_endian: false }),
            "utf32be" => Some(Self::Utf32 { big_endian: true }),
            "utf16" | "u16" | "ucs2" | "unicode" => Some(Self::Utf16),
            name => match PYTHON_NAMES.iter().find(|(python, _)| *python == name) {
                Some((_, known)) => web(known),
                None => [&label, &label.replace('_', "-"), name, &name.replace("euc", "euc-")]
                    .into_iter()
                    .find_map(web),
            },
        }
        .ok_or("no such encoding; try utf-8, utf-16le, windows-1252, shift_jis or the like")
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Web(encoding) => encoding.name(),
            Self::DamagedUtf8 => "UTF-8",
            Self::Utf16 => "UTF-16",
            Self::Utf32 { big_endian: true } => "UTF-32BE",
            Self::Utf32 { big_endian: false } => "UTF-32LE",
        })
    }
}

/// What the start of a file says about it. `None` if it is not text.
pub(super) fn sniff(file: &mut dyn Rewind) -> io::Result<Option<Encoding>> {
    let mut head = Vec::new();
    file.take(HEAD).read_to_end(&mut head)?;
    file.rewind()?;
    Ok(match (&head[..], encoding_rs::Encoding::for_bom(&head)) {
        ([0xff, 0xfe, 0, 0, ..], _) => Some(Encoding::Utf32 { big_endian: false }),
        ([0, 0, 0xfe, 0xff, ..], _) => Some(Encoding::Utf32 { big_endian: true }),
        (_, Some((encoding, _))) => Some(Encoding::Web(encoding)),
        _ => unmarked_utf16(&head).or((!head.contains(&0)).then_some(Encoding::UTF_8)),
    })
}

/// A control code that text files do not use.
pub(super) fn is_stray(byte: &u8) -> bool {
    matches!(byte, 0..=6 | 0x0e..=0x19 | 0x1c..=0x1f)
}

/// Read bytewise, UTF-16 is littered with control codes. Read rightly, it has none.
fn unmarked_utf16(head: &[u8]) -> Option<Encoding> {
    let strays = head.iter().filter(|byte| is_stray(byte)).count();
    let could_be_utf8 = !matches!(str::from_utf8(head), Err(error) if error.error_len().is_some());
    if strays == 0
        || head.len() % 2 == 1
        || could_be_utf8 && 3 * strays < head.len() && !head.contains(&0)
    {
        return None;
    }
    let is_odd = |c: char| {
        let unlikely = matches!(
            c.general_category(),
            GeneralCategory::PrivateUse | GeneralCategory::Unassigned
        );
        unlikely || u8::try_from(c).is_ok_and(|byte| is_stray(&byte))
    };
    // One language keeps to a few 256-character pages, and the wrong byte order scatters it.
    let pages = |encoding: Encoding| {
        let mut text = String::new();
        let plausible =
            Decoding::new(encoding).add(head, false, &mut text) && !text.contains(is_odd);
        let pages = text.chars().map(|c| u32::from(c) >> 8).unique().collect_vec();
        let ascii = text.chars().filter(char::is_ascii).count();
        // Plain ASCII with a stray NUL in it also decodes, to Chinese with hardly any ASCII.
        let explains_strays = !could_be_utf8 || 3 * strays >= head.len() || 8 * ascii >= head.len();
        (plausible && explains_strays)
            .then_some(((std::cmp::Reverse(ascii), pages.len()), encoding))
    };
    [UTF_16LE, UTF_16BE]
        .map(Encoding::Web)
        .into_iter()
        .filter_map(pages)
        .min_by_key(|&(score, _)| score)
        .map(|(_, encoding)| encoding)
}

/// The likeliest encoding of a file that is not valid UTF-8, or `None` if it is not text at all.
pub(super) fn second_guess(file: &mut dyn Rewind) -> io::Result<Option<Encoding>> {
    let mut telling = Vec::new();
    let mut more = true;
    while more && telling.len() < 4 * STRETCH {
        let mut chunk = Vec::new();
        more = file.take(STRETCH as u64).read_to_end(&mut chunk)? == STRETCH;
        if !(chunk.is_ascii() && telling.is_empty()) {
            telling.append(&mut chunk);
        }
    }
    file.rewind()?;
    if telling.contains(&0)
        || 100 * telling.iter().filter(|byte| is_stray(byte)).count() > telling.len()
    {
        return Ok(None);
    }
    // In a code page, hardly any bytes happen to form UTF-8 characters.
    let (valid, invalid) = telling.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (
            valid + chunk.valid().chars().filter(|c| !c.is_ascii()).count(),
            invalid + usize::from(!chunk.invalid().is_empty()),
        )
    });
    if valid > 2 * invalid || telling.starts_with("\u{feff}".as_bytes()) {
        return Ok(Some(Encoding::DamagedUtf8));
    }
    // A few scattered accents are too little for statistics, and nearly always Western.
    let runs = telling.split(u8::is_ascii).map(<[u8]>::len).filter(|&run| run > 0).collect_vec();
    let few_accents = runs.len() < 12 && runs.iter().all(|&run| run < 3);
    if few_accents
        && !WINDOWS_1252
            .decode_without_bom_handling(&telling)
            .0
            .contains(|c| ('\u{80}'..='\u{9f}').contains(&c))
    {
        return Ok(Some(Encoding::Web(WINDOWS_1252)));
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&telling, !more);
    Ok(Some(Encoding::Web(detector.guess(None, Utf8Detection::Deny))))
}

/// A decoder that can be given its bytes in pieces.
pub(super) enum Decoding {
    Web(encoding_rs::Decoder),
    Lenient(encoding_rs::Decoder),
    Utf32 { big_endian: bool, unread: Vec<u8> },
}

impl Decoding {
    pub(super) fn new(encoding: Encoding) -> Self {
        match encoding {
            Encoding::Web(encoding) => Self::Web(encoding.new_decoder_without_bom_handling()),
            Encoding::Utf16 => Self::new(Encoding::Web(UTF_16LE)),
            Encoding::DamagedUtf8 => {
                Self::Lenient(encoding_rs::UTF_8.new_decoder_without_bom_handling())
            }
            Encoding::Utf32 { big_endian } => Self::Utf32 { big_endian, unread: Vec::new() },
        }
    }

    /// Appends to `text`, and says whether the bytes were valid.
    pub(super) fn add(&mut self, bytes: &[u8], last: bool, text: &mut String) -> bool {
        match self {
            Self::Web(decoder) => {
                text.reserve(
                    decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0),
                );
                decoder.decode_to_string_without_replacement(bytes, text, last).0
                    == DecoderResult::InputEmpty
            }
            Self::Lenient(decoder) => {
                text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
                decoder.decode_to_string(bytes, text, last).0
                    == encoding_rs::CoderResult::InputEmpty
            }
            Self::Utf32 { big_endian, unread } => {
                unread.extend(bytes);
                let (units, rest) = unread.as_chunks();
                let number = if *big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                let valid = units
                    .iter()
                    .all(|&unit| char::from_u32(number(unit)).map(|c| text.push(c)).is_some());
                *unread = rest.to_vec();
                valid && (unread.is_empty() || !last)
            }
        }
    }
}
