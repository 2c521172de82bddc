//! What the parts of a file are called, for the report and the tutor alike.

use super::deflate::{Archive, BlockType, Skipped, Stream};
use super::jpeg::{Class, HuffmanTable, Jpeg, JpegPart, PartKind, Process, marker};
use super::{Breakdown, FileContents, FileFormat, Gap, Inspection};
use crate::support::text::words::{capitalised, count, grouped};
use crate::support::text::{clip, harmless};

const WIDEST_TITLE: usize = 200;

impl FileFormat {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Zlib => "zlib",
            Self::Zip => "zip",
            Self::Png => "PNG",
            Self::Jpeg => "JPEG",
        }
    }
}

impl Inspection {
    /// "a gzip file of 212 bytes, with 1 block that decodes to 540 bytes".
    pub(crate) fn summary(&self) -> String {
        let holds = match &self.contents {
            FileContents::Deflate(archive) => {
                let size: usize = archive.blocks.iter().map(|block| block.size).sum();
                let size = count(size, "byte");
                match archive.blocks.len() {
                    0 => "no DEFLATE blocks".into(),
                    1 => format!("1 block that decodes to {size}"),
                    blocks => format!("{} blocks that decode to {size}", grouped(blocks)),
                }
            }
            FileContents::Jpeg(jpeg) => {
                let tables = count(jpeg.tables.len(), "Huffman table");
                match &jpeg.frame {
                    Some(frame) => format!("{}×{} pixels and {tables}", frame.width, frame.height),
                    None => tables,
                }
            }
        };
        format!("a {} file of {}, with {holds}", self.format.name(), count(self.size, "byte"))
    }

    /// What is wrong and where: "cut short at byte 90, in block 1 of notes.txt".
    pub(crate) fn error_message(&self) -> Option<String> {
        let error = self.error?;
        let place = match &self.contents {
            FileContents::Deflate(archive) => {
                let index = archive.streams.iter().position(|stream| stream.error == Some(error));
                index.map(|index| archive.place_of_error(index))
            }
            FileContents::Jpeg(jpeg) => jpeg.parts.iter().find_map(|part| match &part.kind {
                PartKind::Scan(blocks) if part.place.end == error.at && !blocks.is_empty() => {
                    Some(format!("after block {}", grouped(blocks.end)))
                }
                _ => None,
            }),
        };
        Some(match place {
            Some(place) => format!("{error} ({place})"),
            None => error.to_string(),
        })
    }
}

impl Breakdown {
    /// The parts that the file has, each with its size in bits.
    pub(crate) fn named(self) -> Vec<(&'static str, usize)> {
        let mut parts = vec![
            ("headers", self.headers),
            ("code tables", self.tables),
            ("code words", self.code_words),
            ("extra bits", self.extra_bits),
            ("stored data", self.stored),
            ("not decoded", self.undecoded),
        ];
        parts.retain(|&(_, bits)| bits > 0);
        parts
    }
}

impl Archive {
    /// A stream's name, made safe and short enough to show.
    pub(crate) fn title(&self, index: usize) -> String {
        match self.name(&self.streams[index]) {
            Some(name) if !name.is_empty() => {
                // More than fits, so that `clip` marks the cut.
                let start: String = name.chars().take(2 * WIDEST_TITLE).collect();
                clip(&harmless(&start), WIDEST_TITLE)
            }
            _ => format!("stream {}", grouped(index + 1)),
        }
    }

    fn place_of_error(&self, index: usize) -> String {
        let (Stream { blocks, .. }, title) = (&self.streams[index], self.title(index));
        match self.blocks[blocks.clone()].last() {
            Some(last) if !last.is_whole => format!("in block {}, in {title}", grouped(blocks.end)),
            _ => format!("in {title}"),
        }
    }
}

impl Gap {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::BeforeArchive => "data before the archive",
            Self::Stray => "stray data",
            Self::OtherPngData => "other compressed chunks",
            Self::AfterEnd => "data after the end",
            Self::AfterError => "data after the damage",
        }
    }

    /// What it is, and then why it is not decoded.
    pub(crate) fn explain(self, size: usize) -> String {
        let reason = match self {
            Self::BeforeArchive => {
                "A zip is read from its end, so anything may come before it. In a self-extracting \
                 archive or a Python .pyz file, this part starts the program."
            }
            Self::Stray => {
                "A marker should start here. Image viewers skip such bytes too, but they can be a \
                 sign that the data before them is damaged."
            }
            Self::OtherPngData => {
                "A PNG may also compress text, a colour profile or the later frames of an \
                 animation. Only the main picture, in the IDAT chunks, is decoded here."
            }
            Self::AfterEnd => {
                "A decoder stops at the end that the format marks. Programs may add their own data \
                 after it: phones often put a second picture or a short video there."
            }
            Self::AfterError => "Reading stopped where the file is damaged or cut short.",
        };
        format!("{}: {}, not decoded.\n{reason}", capitalised(self.name()), count(size, "byte"))
    }
}

impl BlockType {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Stored => "stored",
            Self::Fixed => "fixed",
            Self::Dynamic => "dynamic",
        }
    }
}

impl Skipped {
    pub(crate) fn reason(self) -> String {
        match self {
            Self::Folder => "a folder".into(),
            Self::NotCompressed => "not compressed".into(),
            Self::Encrypted => "encrypted".into(),
            Self::PresetDictionary => "needs a preset dictionary".into(),
            Self::Method(9) => "compressed with Deflate64".into(),
            Self::Method(12) => "compressed with bzip2".into(),
            Self::Method(14) => "compressed with LZMA".into(),
            Self::Method(93) => "compressed with Zstandard".into(),
            Self::Method(95) => "compressed with XZ".into(),
            Self::Method(98) => "compressed with PPMd".into(),
            Self::Method(other) => format!("compressed with method {other}"),
        }
    }
}

impl Process {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Sequential => "sequential",
            Self::Progressive => "progressive",
            Self::Lossless => "lossless",
            Self::Hierarchical => "hierarchical",
            Self::Arithmetic => "arithmetic-coded",
        }
    }
}

impl Class {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Dc => "DC",
            Self::Ac => "AC",
        }
    }
}

impl HuffmanTable {
    pub(crate) fn name(&self) -> String {
        format!("{} table {}", self.class.name(), self.id)
    }
}

impl Jpeg {
    pub(crate) fn describe(&self, part: &JpegPart) -> String {
        match &part.kind {
            PartKind::Table(table) => {
                let table = &self.tables[*table];
                let words = count(table.decoder.code.symbols.len(), "code word");
                let origin = match (table.is_sent, table.is_example()) {
                    (false, _) => ", not sent",
                    (true, true) => ", the standard's",
                    (true, false) => "",
                };
                format!("{}: {words}{origin}", table.name())
            }
            PartKind::Scan(blocks) if self.process() == Some(Process::Sequential) => {
                format!("scan: {}", count(blocks.len(), "block"))
            }
            PartKind::Scan(_) => "scan: not decoded".into(),
            PartKind::Gap(gap) => format!("{}: not decoded", gap.name()),
            PartKind::Frame => self.frame.as_ref().map_or(String::new(), |frame| {
                let components = count(frame.components.len(), "component");
                format!("frame: {}, {components}", frame.process.name())
            }),
            PartKind::Segment(marker) => match *marker {
                marker::START_OF_IMAGE => "start of image".into(),
                marker::END_OF_IMAGE => "end of image".into(),
                marker::QUANTISATION_TABLES => "quantisation tables".into(),
                marker::RESTART_INTERVAL => "restart interval".into(),
                marker::COMMENT => "comment".into(),
                0xe0..=0xef => format!("metadata (APP{})", marker - 0xe0),
                _ => format!("marker FF {marker:02X}"),
            },
        }
    }
}
