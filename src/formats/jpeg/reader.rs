//! The one pass over a file, segment by segment.

use std::ops::Range;

use super::scan::{MOST_COMPONENTS, Scan, ScanComponent};
use super::{Class, Frame, HuffmanTable, Jpeg, JpegPart, PartKind, Process, marker};
use crate::formats::error::{Cause, Limit, ReadError, Result, require};
use crate::formats::fields::Fields;
use crate::formats::{Gap, Warning};

struct SegmentReader<'a> {
    bytes: &'a [u8],
    jpeg: Jpeg,
    units_to_restart: usize,
}

impl Jpeg {
    /// Returns what was read, whatever the outcome.
    pub(in crate::formats) fn read(bytes: Vec<u8>) -> (Self, Result<()>) {
        let mut reader =
            SegmentReader { bytes: &bytes, jpeg: Self::default(), units_to_restart: 0 };
        let outcome = reader.read_segments();
        let mut jpeg = reader.jpeg;
        let place = jpeg.parts.last().map_or(0, |last| last.place.end)..bytes.len();
        if !place.is_empty() {
            let gap = if outcome.is_ok() { Gap::AfterEnd } else { Gap::AfterError };
            jpeg.parts.push(JpegPart { place, kind: PartKind::Gap(gap) });
        }
        (Self { bytes, ..jpeg }, outcome)
    }
}

impl SegmentReader<'_> {
    fn read_segments(&mut self) -> Result<()> {
        let mut fields = Fields::new(self.bytes, 0);
        loop {
            let stray = marker::skip_stray_bytes(&mut fields)?;
            if !stray.is_empty() {
                self.warn_of(&stray);
                self.add(stray, PartKind::Gap(Gap::Stray))?;
            }
            let start = fields.at;
            let marker = marker::read(&mut fields)?;
            let mut length = 0;
            if marker::has_segment(marker) {
                // The length counts its own two bytes.
                let missing = ReadError::damage(start, "a segment has no length");
                length = fields.big_endian(2)?.checked_sub(2).ok_or(missing)?;
            }
            let body = fields.skip(length)?;
            let mut body = Fields::new(&self.bytes[..body.end], body.start);
            let too_short = |error: ReadError| match error.cause {
                Cause::Truncated => {
                    ReadError::damage(start, "a segment is too short for what it holds")
                }
                _ => error,
            };
            if marker == marker::START_OF_SCAN {
                let members = self.read_scan_header(start, &mut body).map_err(too_short)?;
                fields.at = self.read_scan(members, start, fields.at)?;
            } else {
                self.read_segment(marker, start..fields.at, &mut body).map_err(too_short)?;
            }
            if marker == marker::END_OF_IMAGE {
                return self.check_complete(start);
            }
        }
    }

    fn warn_of(&mut self, stray: &Range<usize>) {
        Warning::StrayBytes { at: stray.start, size: stray.len() }.add_to(&mut self.jpeg.warnings);
    }

    fn add(&mut self, place: Range<usize>, kind: PartKind) -> Result<()> {
        self.jpeg.parts.push(JpegPart { place, kind });
        Limit::Parts.check(self.jpeg.parts.len())
    }

    fn add_table(&mut self, table: HuffmanTable) -> Result<usize> {
        self.jpeg.tables.push(table);
        self.jpeg.uses.push([0; _]);
        Limit::Tables.check(self.jpeg.tables.len())?;
        Ok(self.jpeg.tables.len() - 1)
    }

    /// A thumbnail lies within a segment, so its own tables are passed over with it.
    fn read_segment(&mut self, marker: u8, place: Range<usize>, fields: &mut Fields) -> Result<()> {
        let (mut start, mut kind) = (place.start, PartKind::Segment(marker));
        match (marker, Process::of(marker)) {
            (marker::HUFFMAN_TABLES, _) if fields.at < place.end => {
                while fields.at < place.end {
                    let table = self.add_table(HuffmanTable::read(fields)?)?;
                    self.add(start..fields.at, PartKind::Table(table))?;
                    start = fields.at;
                }
                return Ok(());
            }
            (marker::RESTART_INTERVAL, _) => self.units_to_restart = fields.big_endian(2)?,
            (_, Some(process)) if self.jpeg.frame.is_none() => {
                self.jpeg.frame = Some(Frame::read(process, fields)?);
                kind = PartKind::Frame;
            }
            (_, Some(_)) if self.jpeg.process() != Some(Process::Hierarchical) => {
                return Err(ReadError::damage(start, "there is a second frame header"));
            }
            _ => {}
        }
        self.add(place, kind)
    }

    /// Returns the members of the scan, or none if it is not one to decode.
    fn read_scan_header(
        &mut self,
        start: usize,
        fields: &mut Fields,
    ) -> Result<Vec<ScanComponent>> {
        let Some(frame) = self.jpeg.frame.clone() else {
            return Err(ReadError::damage(start, "a scan comes before the frame header"));
        };
        let mut members: Vec<ScanComponent> = Vec::new();
        if frame.process != Process::Sequential {
            return Ok(members);
        }
        let wrong = ReadError::damage(start, "a scan's components are not those of the picture");
        let count = fields.byte()?.into();
        if !(1..=MOST_COMPONENTS).contains(&count) {
            return Err(wrong);
        }
        for _ in 0..count {
            let (id, tables) = (fields.byte()?, fields.byte()?);
            // Some writers give every component the same id.
            let is_meant = |&place: &usize| {
                frame.components[place].id == id
                    && members.iter().all(|member| member.component != place)
            };
            let component = (0..frame.components.len()).find(is_meant).ok_or(wrong)?;
            let dc = self.table_in_force(Class::Dc, tables / 16, start)?;
            let ac = self.table_in_force(Class::Ac, tables % 16, start)?;
            members.push(ScanComponent { component, tables: [dc, ac] });
        }
        Ok(members)
    }

    fn table_in_force(&mut self, class: Class, id: u8, at: usize) -> Result<usize> {
        let is_meant = |table: &HuffmanTable| (table.class, table.id) == (class, id);
        if let Some(latest) = self.jpeg.tables.iter().rposition(is_meant) {
            return Ok(latest);
        }
        let missing =
            ReadError::damage(at, "a scan uses a Huffman table that the file does not have");
        let table = self.add_table(HuffmanTable::implied(class, id).ok_or(missing)?)?;
        self.add(at..at, PartKind::Table(table))?;
        Ok(table)
    }

    /// Returns where the scan ends. Its header is at `start`, and its bits at `data`.
    fn read_scan(
        &mut self,
        members: Vec<ScanComponent>,
        start: usize,
        data: usize,
    ) -> Result<usize> {
        let first = self.jpeg.blocks();
        let outcome = match &mut self.jpeg.frame {
            Some(frame) if !members.is_empty() => {
                if frame.height == 0 {
                    frame.height = height_given_later(self.bytes, data)?;
                }
                let mut scan = Scan::new(frame, members, self.units_to_restart);
                let Jpeg { tables, uses, .. } = &mut self.jpeg;
                let outcome = scan.read(self.bytes, data, tables, uses, first);
                if let Some(stray) = &scan.stray {
                    self.warn_of(stray);
                }
                self.jpeg.scans.push(scan);
                Limit::Tables.check(self.jpeg.scans.len()).and(outcome)
            }
            _ => Ok(marker::end_of_scan(self.bytes, data)),
        };
        let end = outcome.unwrap_or_else(|error| error.at.max(data));
        self.add(start..end, PartKind::Scan(first..self.jpeg.blocks()))?;
        outcome
    }

    /// A file with no frame holds only tables, which the standard allows.
    fn check_complete(&self, end: usize) -> Result<()> {
        let Some(frame) = &self.jpeg.frame else { return Ok(()) };
        let is_scanned = |component| self.jpeg.scans.iter().any(|scan| scan.has(component));
        let is_complete =
            frame.process != Process::Sequential || (0..frame.components.len()).all(is_scanned);
        require(is_complete, end, "the picture ends before each component has its scan")
    }
}

/// A scanner may not know the height until the first scan is over.
fn height_given_later(bytes: &[u8], scan: usize) -> Result<usize> {
    let mut fields = Fields::new(bytes, marker::end_of_scan(bytes, scan));
    let is_given = marker::read(&mut fields)? == marker::NUMBER_OF_LINES;
    require(is_given, scan, "the picture has no height")?;
    fields.skip(2)?; // The length of the segment.
    fields.big_endian(2)
}
