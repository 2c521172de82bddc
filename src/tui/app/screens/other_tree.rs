//! Choosing another input, whose code is to be tried on this one.

use std::cmp::Reverse;

use itertools::Itertools;

use super::file_browser::Wanted;
use super::loading::compare_with;
use super::menu::Entry;
use super::{FileBrowser, MenuScreen};
use crate::input::{Origin, samples};

/// The first entry is a file, and the rest are the samples, longest first.
pub(super) fn menu() -> MenuScreen {
    let mut entries = vec![Entry::new("A file…", "any text or table of your own", |session| {
        FileBrowser::open(Wanted::OtherTree, session)
    })];
    for sample in samples::ALL.iter().sorted_by_key(|it| Reverse(it.content.text().len())) {
        entries.push(Entry::new(sample.name, sample.teaches, move |session| {
            let reading = session.settings.reading.clone();
            compare_with(move || Origin::Sample(sample).load(&reading), session)
        }));
    }
    let remark = "A Huffman code is optimal only for the frequencies that it was built from. \
                  Choose the input whose code you want to try on this one.";
    MenuScreen { heading: "Use another input's tree", entries, remark, selected: 0 }
}
