//! The map of a file: where its bits go, over a list of its parts.

use itertools::Itertools;

use crate::formats::jpeg::Process;
use crate::formats::{FileContents, FileFormat, Inspection};
use crate::support::text::clip;
use crate::support::text::words::{capitalised, count, grouped, percent};
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone};

/// The columns for an error, so that the narration fits in three lines.
const LONGEST_ERROR: usize = 170;

pub(super) struct Overview {
    parts: Vec<(&'static str, usize)>,
    narration: Span,
}

impl Overview {
    pub(super) fn of(inspection: &Inspection) -> Self {
        let summary = capitalised(&inspection.summary());
        let narration = match (inspection.error_message(), inspection.warnings()) {
            (Some(error), _) => {
                let error = clip(&error, LONGEST_ERROR);
                let text = format!("This file is {error}. The part that could be read is shown.");
                Span::verdict(false, &text)
            }
            (None, []) => format!("{summary}.\n{}", how_it_works(inspection)).into(),
            (None, warnings) => {
                format!("{summary}.\nWarning: {}.", warnings.iter().join("; ")).into()
            }
        };
        Self { parts: inspection.breakdown().named(), narration }
    }

    /// The narration is about the chosen row of `list` if there is one, or else the whole file.
    pub(super) fn scene<'a>(&self, list: Table<'a>, about_row: Option<String>) -> Scene<'a> {
        let total: usize = self.parts.iter().map(|(_, bits)| bits).sum();
        let row = |&(name, bits): &(&str, usize)| {
            let share = bits as f64 / total as f64;
            let tone = if name == "code words" { Tone::Accent } else { Tone::Faint };
            Row::of([name.into(), count(bits, "bit"), percent(share)].map(Span::plain))
                .bar(share, tone)
        };
        let columns = Column::name_and_numbers("", &["", ""]);
        let title = format!("Where the {} bits go", grouped(total));
        let bits = Table::of_rows(title, columns, self.parts.iter().map(row).collect());
        let focus = list.focus;
        let scene = match about_row {
            Some(narration) => Scene::new(list.marking(focus), narration),
            None => Scene::new(list, self.narration.clone()),
        };
        scene.top(bits)
    }
}

fn how_it_works(inspection: &Inspection) -> &'static str {
    match &inspection.contents {
        FileContents::Jpeg(jpeg) => match jpeg.process() {
            Some(Process::Arithmetic) => {
                "This is one of the rare JPEGs that use arithmetic coding, so it has no Huffman \
                 code to step through."
            }
            Some(Process::Lossless) => {
                "Lossless JPEG predicts each pixel from its neighbours, and Huffman-codes the \
                 difference."
            }
            _ => {
                "JPEG turns each block of 8×8 pixels into 64 numbers and rounds them, so that many \
                 become 0. It then Huffman-codes those numbers."
            }
        },
        FileContents::Deflate(_) if inspection.format == FileFormat::Png => {
            "PNG may first replace pixels by their differences. DEFLATE then turns repeats into \
             matches, and Huffman-codes the result."
        }
        FileContents::Deflate(_) => {
            "DEFLATE first replaces repeated data with matches, which point back to an earlier \
             copy. It then Huffman-codes the matches and the bytes between them."
        }
    }
}
