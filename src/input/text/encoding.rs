//! The encodings that a file may be in, and decoding them to UTF-8.

use std::fmt;
use std::str::FromStr;

use encoding_rs::{CoderResult, DecoderResult, UTF_16LE};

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
    /// In whichever byte order the file shows.
    Utf16,
    Utf32 {
        big_endian: bool,
    },
    /// UTF-8 with a few invalid bytes, each of which is read as U+FFFD.
    DamagedUtf8,
}

impl Encoding {
    pub(super) const UTF_8: Self = Self::Web(encoding_rs::UTF_8);

    /// `None` if the bytes are not valid. Unless they are the last, they may stop in the middle of
    /// a character.
    pub(super) fn decode(self, bytes: &[u8], is_last: bool) -> Option<String> {
        let mut text = String::new();
        Decoder::new(self).decode(bytes, is_last, &mut text).then_some(text)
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

/// A decoder that can be given its bytes in pieces.
pub(super) enum Decoder {
    Web(encoding_rs::Decoder),
    Lenient(encoding_rs::Decoder),
    Utf32 { big_endian: bool, unread: Vec<u8> },
}

impl Decoder {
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
    pub(super) fn decode(&mut self, bytes: &[u8], is_last: bool, text: &mut String) -> bool {
        match self {
            Self::Web(decoder) => {
                text.reserve(
                    decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0),
                );
                decoder.decode_to_string_without_replacement(bytes, text, is_last).0
                    == DecoderResult::InputEmpty
            }
            Self::Lenient(decoder) => {
                text.reserve(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
                decoder.decode_to_string(bytes, text, is_last).0 == CoderResult::InputEmpty
            }
            Self::Utf32 { big_endian, unread } => {
                unread.extend(bytes);
                let (units, rest) = unread.as_chunks();
                let number = if *big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                for &unit in units {
                    let Some(c) = char::from_u32(number(unit)) else { return false };
                    text.push(c);
                }
                *unread = rest.to_vec();
                unread.is_empty() || !is_last
            }
        }
    }
}
