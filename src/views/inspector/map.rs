//! The map of a file: where its bits go, over a list of its parts.

use crate::formats::jpeg::Process;
use crate::formats::{FileContents, FileFormat, Inspection};
use crate::support::text::clip;
use crate::support::text::words::{capitalised, grouped, percent};
use crate::views::scene::{Column, Row, Scene, Span, Table, Tone};

pub(super) struct Overview {
    parts: Vec<(&'static str, usize)>,
    narration: Span,
}

impl Overview {
    pub(super) fn of(inspection: &Inspection) -> Self {
        let narration = match inspection.error_message() {
            Some(error_message) => {
                let text = format!(
                    "This file is {}. What could be read is here.",
                    clip(&error_message, 170)
                );
                Span::verdict(false, &text)
            }
            None => {
                let how = match inspection.format {
                    FileFormat::Jpeg if is_arithmetic(inspection) => {
                        "This is one of the rare JPEGs that use arithmetic coding, so it has no \
                         Huffman code to step through."
                    }
                    FileFormat::Jpeg => {
                        "JPEG turns each block of 8×8 pixels into 64 numbers, rounds many of them \
                         to 0, and Huffman-codes what is left."
                    }
                    FileFormat::Png => {
                        "PNG may first replace pixels by their differences. DEFLATE then turns \
                         repeats into matches, and Huffman-codes the result."
                    }
                    FileFormat::Gzip | FileFormat::Zlib | FileFormat::Zip => {
                        "DEFLATE first turns repeats into matches, which point back at earlier \
                         text. It then Huffman-codes the matches and the bytes between them."
                    }
                };
                format!("{}.\n{how}", capitalised(&inspection.summary())).into()
            }
        };
        Self { parts: inspection.breakdown().named(), narration }
    }

    /// About the chosen row of `list`, or with nothing to say of that, about the whole file.
    pub(super) fn scene<'a>(&self, list: Table<'a>, about_row: Option<String>) -> Scene<'a> {
        let total: usize = self.parts.iter().map(|(_, bits)| bits).sum();
        let row = |&(name, bits): &(&str, usize)| {
            let share = bits as f64 / total as f64;
            let tone = if name == "code words" { Tone::Accent } else { Tone::Faint };
            Row::of([name.into(), grouped(bits), percent(share)].map(Span::plain)).bar(share, tone)
        };
        let columns = vec![Column::text("", 0), Column::number("", 0), Column::number("", 0)];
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

fn is_arithmetic(inspection: &Inspection) -> bool {
    let FileContents::Jpeg(jpeg) = &inspection.contents else { return false };
    jpeg.process() == Some(Process::Arithmetic)
}
