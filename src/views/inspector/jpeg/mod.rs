//! The tour of a JPEG.

mod decode;

use super::codebook::{CodeOrigin, Codebook, SymbolKind};
use super::{InspectorCursor, InspectorPhase, Tour};
use crate::formats::ReadError;
use crate::formats::jpeg::{Jpeg, JpegBlock, JpegPart, PartKind, Process, marker};
use crate::support::text::words::{count, grouped};
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone};

pub(super) struct JpegTour {
    jpeg: Jpeg,
    /// One for each table.
    codes: Vec<Codebook>,
    /// The chosen row of the map.
    row: usize,
    /// The block that is being stepped through, and its number.
    open: Option<(usize, JpegBlock)>,
}

impl JpegTour {
    pub(super) fn new(jpeg: Jpeg, error: Option<ReadError>) -> Self {
        let mut codes = Vec::new();
        for (table, uses) in jpeg.tables.iter().zip(&jpeg.uses) {
            let origin = if table.is_example() { CodeOrigin::Example } else { CodeOrigin::Own };
            let symbols =
                SymbolKind::Jpeg(table.class, jpeg.process().unwrap_or(Process::Sequential));
            let code = Codebook::new(&table.name(), symbols, &table.decoder.code, uses);
            codes.push(Codebook { origin, is_partial: error.is_some(), ..code });
        }
        let row = jpeg.parts.iter().position(|part| part.kind == PartKind::Table(0)).unwrap_or(0);
        let mut tour = Self { jpeg, codes, row, open: None };
        tour.open_block(0);
        tour
    }

    /// The process, if it is one whose scans are not decoded.
    fn other_process(&self) -> Option<Process> {
        self.jpeg.process().filter(|&process| process != Process::Sequential)
    }
}

fn not_stepped(process: Process) -> String {
    let why = match process {
        Process::Progressive => {
            "Each scan sends only a part of every block, so that the picture can sharpen as it \
             arrives. Its tables are built like any others."
        }
        Process::Arithmetic => "It uses arithmetic coding in place of Huffman coding.",
        _ => "The tutor decodes only sequential files, which is the kind that cameras write.",
    };
    format!("This file is {}, so the tutor does not decode its scans.\n{why}", process.name())
}

impl Tour for JpegTour {
    fn phases(&self) -> &'static [InspectorPhase] {
        &[InspectorPhase::Map, InspectorPhase::Codes, InspectorPhase::Decode, InspectorPhase::Cost]
    }

    fn steps(&self, phase: InspectorPhase) -> usize {
        match (phase, &self.open) {
            (InspectorPhase::Codes, _) => self.codes.len(),
            (InspectorPhase::Decode, Some((_, block))) => block.tokens.len(),
            (InspectorPhase::Decode, None) => usize::from(self.other_process().is_some()),
            _ => 0,
        }
    }

    fn enter(&mut self, cursor: InspectorCursor) -> usize {
        self.open.as_ref().map_or(1, |(_, block)| decode::beats(self, block, cursor))
    }

    fn scene(&self, cursor: InspectorCursor) -> Scene<'_> {
        match &self.open {
            Some((_, block)) => decode::scene(self, block, cursor),
            None => {
                Scene::new(self.map(), self.other_process().map(not_stepped).unwrap_or_default())
            }
        }
    }

    fn codebooks(&self) -> &[Codebook] {
        &self.codes
    }

    fn first_step(&self, phase: InspectorPhase) -> usize {
        match (phase, self.jpeg.parts.get(self.row)) {
            (InspectorPhase::Codes, Some(JpegPart { kind: PartKind::Table(table), .. })) => *table,
            _ => 0,
        }
    }

    fn phase_of_row(&self) -> InspectorPhase {
        match self.jpeg.parts.get(self.row) {
            Some(JpegPart { kind: PartKind::Scan(_), .. }) => InspectorPhase::Decode,
            _ => InspectorPhase::Codes,
        }
    }

    fn map(&self) -> Table<'_> {
        let parts = &self.jpeg.parts;
        let row = |index: usize| {
            let part = &parts[index];
            let is_coded = matches!(part.kind, PartKind::Table(_) | PartKind::Scan(_));
            let tone = if is_coded { Tone::Plain } else { Tone::Faint };
            let about = Span::new(self.jpeg.describe(part), tone);
            let figures = [part.place.start, part.place.len()].map(grouped).map(Span::plain);
            Row::of([about].into_iter().chain(figures))
        };
        let widest = grouped(parts.last().map_or(0, |last| last.place.end)).len();
        let columns = vec![
            Column::text("part", 42),
            Column::number("at byte", widest),
            Column::number("bytes", widest),
        ];
        Table::new("Parts", columns, parts.len(), row).focus(self.row)
    }

    fn about_row(&self) -> String {
        let part = &self.jpeg.parts[self.row];
        let size = count(part.place.len(), "byte");
        match (&part.kind, self.other_process()) {
            (PartKind::Table(index), _) => {
                let table = &self.jpeg.tables[*index];
                let why = match (table.is_sent, table.is_example()) {
                    (false, _) => {
                        "The decoder then uses the standard's example. This is common in frames of \
                         video."
                    }
                    (true, true) => {
                        "It is the example table from the JPEG standard. An encoder that uses it \
                         need not count frequencies first, so many cameras do."
                    }
                    (true, false) => {
                        "The encoder chose it: it is not one of the standard's examples."
                    }
                };
                let place =
                    if table.is_sent { format!("takes {size}") } else { "is not sent".into() };
                format!("{} is a Huffman code, and {place}.\n{why}", table.name())
            }
            (PartKind::Scan(_), Some(process)) => not_stepped(process),
            (PartKind::Scan(blocks), None) => format!(
                "This scan holds {} in {size}.\nIt is the Huffman-coded part: code words, each \
                 followed by any extra bits that it needs.",
                count(blocks.len(), "block")
            ),
            (PartKind::Gap(gap), _) => gap.explain(part.place.len()),
            (PartKind::Frame, _) => {
                "The frame gives the picture's size and its components.\nColour is often \
                 subsampled: it has fewer blocks than brightness, because the eye sees less detail \
                 in colour."
                    .into()
            }
            (PartKind::Segment(marker::QUANTISATION_TABLES), _) => {
                "Each coefficient was divided by one of these numbers, and rounded.\nThat is where \
                 JPEG loses detail. The coding after it loses nothing."
                    .into()
            }
            (PartKind::Segment(marker::RESTART_INTERVAL), _) => {
                "This says how often a restart marker occurs in a scan.\nOne wrong bit can spoil \
                 all that follows it. At a marker, a decoder can find its place again."
                    .into()
            }
            (PartKind::Segment(_), _) => format!("This takes {size}, and is not Huffman-coded."),
        }
    }

    fn choose_row(&mut self, row: usize) {
        self.row = row;
        if let PartKind::Scan(blocks) = &self.jpeg.parts[row].kind
            && !blocks.is_empty()
        {
            self.open_block(blocks.start);
        }
    }

    fn blocks(&self) -> usize {
        self.jpeg.blocks()
    }

    fn block(&self) -> Option<usize> {
        self.open.as_ref().map(|(number, _)| *number)
    }

    fn open_block(&mut self, number: usize) {
        self.open = self.jpeg.block(number).map(|block| (number, block));
    }
}
