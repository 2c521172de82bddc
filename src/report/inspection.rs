//! What is inside a compressed file. Every JSON field here is a promise: see docs/inspect.md.
//!
//! A file can have a great many blocks, so each line is written as it is made.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Map, json};

use super::json::Escaping;
use super::{Format, ReportOptions};
use crate::formats::deflate::Archive;
use crate::formats::jpeg::{Jpeg, JpegPart, PartKind, Process};
use crate::formats::{FileContents, Inspection, Warning};
use crate::support::text::words::{capitalised, count, grouped, percent};
use crate::support::text::{Charset, pad, visible_char, wrap_for_page};

pub(crate) fn write(
    inspection: &Inspection,
    format: Format,
    look: ReportOptions,
    out: &mut dyn Write,
) -> io::Result<()> {
    if format == Format::Json {
        return write_json(inspection, &mut Escaping(out));
    }
    let mut report = TextReport { out, charset: look.charset };
    report.line(&inspection.title)?;
    report.paragraph(&format!("{}.", capitalised(&inspection.summary())))?;
    report.line("\nWhere the bits go")?;
    for (name, bits) in inspection.breakdown().named() {
        let share = percent(bits as f64 / (8 * inspection.size) as f64);
        report.line(&format!("  {name:12} {:>13} bits {share:>7}", grouped(bits)))?;
    }
    match &inspection.contents {
        FileContents::Deflate(archive) => report.streams(archive),
        FileContents::Jpeg(jpeg) => report.parts(jpeg).and_then(|()| report.tables(jpeg)),
    }
}

struct TextReport<'a> {
    out: &'a mut dyn Write,
    charset: Charset,
}

impl TextReport<'_> {
    fn line(&mut self, text: &str) -> io::Result<()> {
        if text.is_ascii() || self.charset == Charset::Unicode {
            return writeln!(self.out, "{text}");
        }
        let shown = |c: char| match self.charset.glyph(c) {
            '?' => visible_char(c, self.charset),
            glyph => glyph.into(),
        };
        writeln!(self.out, "{}", text.chars().map(shown).collect::<String>())
    }

    fn paragraph(&mut self, text: &str) -> io::Result<()> {
        self.line(&wrap_for_page(text, "").join("\n"))
    }

    /// A heading or a row: some text, and then figures.
    fn row(&mut self, text: &str, figures: &[String]) -> io::Result<()> {
        let figures: String = figures.iter().map(|figure| format!(" {figure:>13}")).collect();
        self.line(&format!("  {text}{figures}"))
    }

    fn streams(&mut self, archive: &Archive) -> io::Result<()> {
        for (index, stream) in archive.streams.iter().enumerate() {
            let remark = match (stream.error, stream.skipped) {
                (Some(error), _) => format!(", {error}"),
                (None, Some(skipped)) => format!(", skipped: {}", skipped.reason()),
                (None, None) => String::new(),
            };
            let size = count(stream.size, "byte");
            self.line(&format!("\n{}: {size}{remark}", archive.title(index)))?;
            if !stream.blocks.is_empty() {
                let headings = ["bits", "bytes", "literals", "matches"].map(String::from);
                self.row("  block  type   ", &headings)?;
            }
            for number in stream.blocks.clone() {
                let block = &archive.blocks[number];
                let figures = [block.bits.len(), block.size, block.literals, block.matches];
                let text = format!("{:>7}  {:7}", grouped(number + 1), block.kind.name());
                self.row(&text, &figures.map(grouped))?;
            }
        }
        for &(gap, size) in &archive.gaps {
            self.line("")?;
            self.paragraph(&gap.explain(size))?;
        }
        Ok(())
    }

    fn parts(&mut self, jpeg: &Jpeg) -> io::Result<()> {
        self.line("")?;
        self.row(&pad("part", 44), &["at byte", "bytes"].map(String::from))?;
        for part in &jpeg.parts {
            let figures = [part.place.start, part.place.len()].map(grouped);
            self.row(&pad(&jpeg.describe(part), 44), &figures)?;
        }
        if let Some(JpegPart { kind: PartKind::Gap(gap), place }) = jpeg.parts.last() {
            self.line("")?;
            self.paragraph(&gap.explain(place.len()))?;
        }
        match jpeg.process() {
            Some(Process::Sequential) | None => Ok(()),
            Some(other) => {
                self.line(&format!("\nThe scans of {} files are not decoded.", other.name()))
            }
        }
    }

    fn tables(&mut self, jpeg: &Jpeg) -> io::Result<()> {
        for (index, (table, uses)) in jpeg.tables.iter().zip(&jpeg.uses).enumerate() {
            self.line(&match jpeg.costs(index) {
                (0, _) => format!("\n{}", table.name()),
                (cost, best) => format!(
                    "\n{}: its code words take {}, and the best table's would take {}",
                    table.name(),
                    count(cost, "bit"),
                    grouped(best)
                ),
            })?;
            let is_decoded = jpeg.process() == Some(Process::Sequential);
            let figure = |text: String| if is_decoded { vec![text] } else { Vec::new() };
            let width = if is_decoded { 16 } else { 0 };
            self.row(&format!("symbol  {:width$}", "code word"), &figure("frequency".into()))?;
            for word in table.decoder.code.words() {
                let text = format!("0x{:02X}    {:width$}", word.symbol, word.to_string());
                self.row(&text, &figure(grouped(uses[word.symbol])))?;
            }
        }
        Ok(())
    }
}

#[derive(Serialize)]
struct BlockReport<'a> {
    r#type: &'static str,
    bits: usize,
    bytes: usize,
    literals: usize,
    matches: usize,
    literal_lengths: &'a [u8],
    distance_lengths: &'a [u8],
}

fn write_json(inspection: &Inspection, out: &mut dyn Write) -> io::Result<()> {
    let error = inspection
        .error
        .map(|error| json!({"byte": error.at, "message": inspection.error_message()}));
    let warning = |warning: &Warning| json!({"byte": warning.at(), "message": warning.to_string()});
    let opening = json!({
        "format": inspection.format.name().to_lowercase(),
        "error": error,
        "warnings": inspection.warnings().iter().map(warning).collect::<Vec<_>>(),
        "breakdown": inspection.breakdown(),
    });
    write!(out, "{{{}", fields(&opening)?)?;
    match &inspection.contents {
        FileContents::Deflate(archive) => write_streams(archive, out)?,
        FileContents::Jpeg(jpeg) => write_tables(jpeg, out)?,
    }
    writeln!(out, "]}}")
}

/// An object without its braces, so that more can be added to it.
fn fields(object: &impl Serialize) -> io::Result<String> {
    let text = serde_json::to_string(object)?;
    Ok(text[1..text.len() - 1].into())
}

/// What goes before an item of a list.
fn comma(index: usize) -> &'static str {
    if index == 0 { "\n" } else { ",\n" }
}

fn write_streams(archive: &Archive, out: &mut dyn Write) -> io::Result<()> {
    write!(out, ",\"streams\":[")?;
    for (index, stream) in archive.streams.iter().enumerate() {
        let own = json!({
            "name": archive.name(stream),
            "bytes": stream.size,
            "skipped": stream.skipped.map(|skipped| skipped.reason()),
            "error": stream.error.map(|error| error.to_string()),
        });
        write!(out, "{} {{{},\"blocks\":[", comma(index), fields(&own)?)?;
        for (index, number) in stream.blocks.clone().enumerate() {
            let (block, header) = (&archive.blocks[number], archive.header(number));
            let codes = header.as_ref().and_then(|header| header.codes());
            let report = BlockReport {
                r#type: block.kind.name(),
                bits: block.bits.len(),
                bytes: block.size,
                literals: block.literals,
                matches: block.matches,
                literal_lengths: codes.map_or(&[], |codes| &codes.literal_lengths),
                distance_lengths: codes.map_or(&[], |codes| &codes.distance_lengths),
            };
            write!(out, "{}  {}", comma(index), serde_json::to_string(&report)?)?;
        }
        write!(out, "]}}")?;
    }
    Ok(())
}

fn write_tables(jpeg: &Jpeg, out: &mut dyn Write) -> io::Result<()> {
    let frame = jpeg.frame.as_ref();
    let picture = json!({
        "process": jpeg.process().map(Process::name),
        "width": frame.map(|frame| frame.width),
        "height": frame.map(|frame| frame.height),
    });
    write!(out, ",{},\"tables\":[", fields(&picture)?)?;
    for (index, table) in jpeg.tables.iter().enumerate() {
        let (mut codes, mut uses) = (Map::new(), Map::new());
        for word in table.decoder.code.words() {
            let (symbol, used) = (format!("0x{:02X}", word.symbol), jpeg.uses[index][word.symbol]);
            if used > 0 {
                uses.insert(symbol.clone(), used.into());
            }
            codes.insert(symbol, word.to_string().into());
        }
        let (bits, best_bits) = jpeg.costs(index);
        let report = json!({
            "class": table.class.name().to_lowercase(),
            "id": table.id,
            "standard": table.is_example(),
            "bits": bits,
            "best_bits": best_bits,
            "codes": codes,
            "uses": uses,
        });
        write!(out, "{} {report}", comma(index))?;
    }
    Ok(())
}
