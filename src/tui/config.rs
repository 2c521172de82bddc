//! The saved settings, and where files are kept.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use itertools::Itertools;
use toml_edit::{Document, DocumentMut, Item, Value};

use crate::huffman::{Choice, Convention, LeftBit, Order, Side, Ties};
use crate::input::{Error, Result};
use crate::support::atomic_file::{create_private_folder, folder_of, write_whole};
use crate::support::text::quoted;

#[derive(Clone, Debug, Default)]
pub(crate) struct Places {
    /// Where relative paths start in the tutor. Empty for the current folder.
    pub(crate) start: PathBuf,
    /// These two are `None` where the platform has no home folder.
    pub(crate) config_file: Option<PathBuf>,
    pub(crate) data_folder: Option<PathBuf>,
}

impl Places {
    pub(crate) fn of_user() -> Self {
        let Ok(base) = etcetera::choose_base_strategy() else { return Self::default() };
        Self {
            start: PathBuf::new(),
            config_file: Some(base.config_dir().join("huffman-tui").join("config.toml")),
            data_folder: Some(base.data_dir().join("huffman-tui")),
        }
    }
}

/// What the config file says, with the defaults for what it leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Config {
    pub(crate) convention: Convention,
    pub(crate) mouse: bool,
    pub(crate) motion: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self { convention: Convention::default(), mouse: true, motion: true }
    }
}

/// The parts of a convention that someone has named.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Named {
    pub(crate) ties: Option<Ties>,
    pub(crate) order: Option<Order>,
    pub(crate) lighter: Option<Side>,
    pub(crate) left_bit: Option<LeftBit>,
}

impl Named {
    pub(crate) fn over(self, base: Convention) -> Convention {
        Convention {
            ties: self.ties.unwrap_or(base.ties),
            order: self.order.unwrap_or(base.order),
            lighter: self.lighter.unwrap_or(base.lighter),
            left_bit: self.left_bit.unwrap_or(base.left_bit),
        }
    }
}

fn text_of(path: &Path) -> Result<String> {
    match std::fs::read(path) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Ok(String::new())
        }
        // Notepad may have saved it with a mark, or as UTF-16.
        other => Ok(encoding_rs::UTF_8.decode(&other?).0.into_owned()),
    }
}

/// A value means the same with or without quotes.
fn given(item: &Item) -> String {
    match item.as_value() {
        Some(Value::String(text)) => text.value().clone(),
        Some(value) => value.clone().decorated("", "").to_string(),
        None => item.to_string().trim().to_owned(),
    }
}

fn switch(key: &str, item: &Item) -> std::result::Result<bool, String> {
    let given = given(item);
    given.parse().map_err(|_| format!("{key} cannot be {}; use true or false", quoted(&given)))
}

fn choice<T: Choice>(key: &str, item: &Item) -> std::result::Result<T, String> {
    let given = given(item);
    let all = || T::all().map(T::name).join(", ");
    T::named(&given)
        .ok_or_else(|| format!("{key} cannot be {}; use one of {}", quoted(&given), all()))
}

fn parse(text: &str) -> Result<Config> {
    let line = |span: Option<std::ops::Range<usize>>| {
        let before = text.bytes().take(span.map_or(0, |span| span.start));
        1 + before.filter(|&byte| byte == b'\n').count()
    };
    let document = Document::parse(text).map_err(|error| {
        let cause = format!("{}; correct the file, or delete it", error.message().trim());
        Error::on_line(line(error.span()), cause)
    })?;
    let mut config = Config::default();
    for (key, item) in document.iter() {
        let read = match key {
            "ties" => choice(key, item).map(|value| config.convention.ties = value),
            "order" => choice(key, item).map(|value| config.convention.order = value),
            "lighter" => choice(key, item).map(|value| config.convention.lighter = value),
            "left-bit" => choice(key, item).map(|value| config.convention.left_bit = value),
            "mouse" => switch(key, item).map(|value| config.mouse = value),
            "motion" => switch(key, item).map(|value| config.motion = value),
            _ => Err(format!(
                "{} is not a setting; they are ties, order, lighter, left-bit, mouse and motion",
                quoted(key)
            )),
        };
        read.map_err(|cause| Error::on_line(line(item.span()), cause))?;
    }
    Ok(config)
}

pub(crate) fn load(places: &Places) -> Result<Config> {
    let Some(path) = &places.config_file else { return Ok(Config::default()) };
    text_of(path).and_then(|text| parse(&text)).map_err(|error| error.within(path.display()))
}

/// Keeps the file's comments. A file that cannot be understood is not replaced.
pub(crate) fn save(places: &Places, convention: Convention) -> Result<PathBuf> {
    let Some(path) = &places.config_file else {
        return Err(Error::new("there is no home folder to save in"));
    };
    let write = || -> Result<()> {
        let text = text_of(path)?;
        parse(&text)?;
        let mut document: DocumentMut = text.parse().unwrap_or_default();
        let Convention { ties, order, lighter, left_bit } = convention;
        for (key, name) in [
            ("ties", ties.name()),
            ("order", order.name()),
            ("lighter", lighter.name()),
            ("left-bit", left_bit.name()),
        ] {
            let mut value = Value::from(name);
            if let Some(old) = document.get(key).and_then(Item::as_value) {
                *value.decor_mut() = old.decor().clone();
            }
            document[key] = value.into();
        }
        create_private_folder(folder_of(path))?;
        Ok(write_whole(path, document.to_string().as_bytes(), true)?)
    };
    write().map(|()| path.into()).map_err(|error| error.within(path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn saving_keeps_comments_and_loads_back() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("config.toml");
        std::fs::write(&path, "\u{feff}# for the exam\r\nleft-bit = 1 # as on the slides\r\n")
            .unwrap();
        let places = Places { config_file: Some(path.clone()), ..Places::default() };
        assert_eq!(load(&places).unwrap().convention.left_bit, LeftBit::One);

        let convention = Convention { ties: Ties::Heapq, ..Convention::default() };
        save(&places, convention).unwrap();
        assert_eq!(load(&places).unwrap().convention, convention);
        assert!(
            std::fs::read_to_string(path)
                .unwrap()
                .starts_with("# for the exam\nleft-bit = \"0\" # as on the slides")
        );
    }

    #[test]
    fn mouse_and_motion_are_on_unless_turned_off() {
        let switches = |text| parse(text).map(|config| (config.mouse, config.motion)).unwrap();
        assert_eq!(switches(""), (true, true));
        assert_eq!(switches("mouse = false # to copy codes"), (false, true));
        assert_eq!(switches("motion = \"false\""), (true, false));
    }

    #[test]
    fn a_broken_file_is_refused_with_its_line() {
        let message = |text| parse(text).unwrap_err().to_string();
        assert!(
            message("\nties = \"oldest\"")
                .starts_with("line 2: ties cannot be \"oldest\"; use one of leaves-first, ")
        );
        assert_eq!(message("mouse = 0"), "line 1: mouse cannot be \"0\"; use true or false");
        assert!(message("tie = \"heapq\"").starts_with("line 1: \"tie\" is not a setting"));
        assert!(message("order = \"listed\"\nties = ").starts_with("line 2: "));
    }
}
