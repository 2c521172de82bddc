//! Two small files to look inside, for those who have none at hand.

use super::Inspection;
use crate::input::Result;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct SampleFile {
    pub(crate) name: &'static str,
    pub(crate) teaches: &'static str,
    pub(crate) about: &'static str,
    pub(crate) bytes: &'static [u8],
}

impl SampleFile {
    pub(crate) fn inspect(&self) -> Result<Inspection> {
        Inspection::of(self.name.into(), self.bytes.into())
    }
}

pub(crate) static ALL: [SampleFile; 2] = [
    SampleFile {
        name: "rain.txt.gz",
        teaches: "Inside a gzip file",
        about: "A verse that repeats itself, compressed by gzip into literals and matches",
        bytes: include_bytes!("../../assets/samples/rain.txt.gz"),
    },
    SampleFile {
        name: "sunset.jpg",
        teaches: "Inside a JPEG",
        about: "A small picture, saved with the standard's example tables",
        bytes: include_bytes!("../../assets/samples/sunset.jpg"),
    },
];
