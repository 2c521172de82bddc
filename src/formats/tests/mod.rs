//! The files in tests/data/inspect/ were written by other programs: see the README there.

mod containers;
mod deflate;
mod fuzz;
mod jpeg;

use super::deflate::Archive;
use super::jpeg::Jpeg;
use super::{FileContents, Gap, Inspection, Warning, samples};

pub(crate) fn fixture(name: &str) -> Vec<u8> {
    match samples::ALL.iter().find(|sample| sample.name == name) {
        Some(sample) => sample.bytes.into(),
        None => std::fs::read(format!("{}/tests/data/inspect/{name}", env!("CARGO_MANIFEST_DIR")))
            .unwrap(),
    }
}

pub(crate) fn gzip(text: &[u8], level: u32) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::new(level));
    std::io::Write::write_all(&mut encoder, text).unwrap();
    encoder.finish().unwrap()
}

fn inspect(bytes: &[u8]) -> Inspection {
    Inspection::of(String::new(), bytes.into()).unwrap()
}

#[track_caller]
fn sound(bytes: &[u8]) -> Inspection {
    let inspection = inspect(bytes);
    assert_eq!((inspection.error_message(), inspection.warnings()), (None, &[][..]));
    inspection
}

/// The file must be read to its end, with this one warning.
#[track_caller]
fn read_with_warning(bytes: &[u8], warning: Warning) -> Inspection {
    let inspection = inspect(bytes);
    assert_eq!((inspection.error_message(), inspection.warnings()), (None, &[warning][..]));
    inspection
}

fn spliced(bytes: &[u8], at: usize, part: &[u8]) -> Vec<u8> {
    [&bytes[..at], part, &bytes[at..]].concat()
}

fn error_message(bytes: &[u8]) -> String {
    inspect(bytes).error_message().unwrap_or_default()
}

fn refusal(bytes: Vec<u8>) -> String {
    Inspection::of(String::new(), bytes).err().unwrap().to_string()
}

fn find(bytes: &[u8], part: &[u8]) -> usize {
    memchr::memmem::find(bytes, part).unwrap()
}

fn flipped(mut bytes: Vec<u8>, at: usize) -> Vec<u8> {
    bytes[at] ^= 1;
    bytes
}

impl Inspection {
    fn archive(&self) -> &Archive {
        let FileContents::Deflate(archive) = &self.contents else { panic!("this is a JPEG") };
        archive
    }

    fn jpeg(&self) -> &Jpeg {
        let FileContents::Jpeg(jpeg) = &self.contents else { panic!("this is no JPEG") };
        jpeg
    }
}

impl Archive {
    /// A stream's whole text, put together from its blocks, each of which is reached on its own.
    fn text(&self, stream: usize) -> Vec<u8> {
        let mut text = Vec::new();
        for block in self.streams[stream].blocks.clone() {
            let window = self.excerpt(block, 0..usize::MAX).unwrap().window;
            text.extend(&window.text[text.len() - window.start..]);
        }
        text
    }
}
