//! The inputs, each made when it is first needed.

use std::collections::{HashMap, VecDeque};
use std::io::Write;
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::ZlibEncoder;
use itertools::Itertools;
use tempfile::TempDir;

pub(crate) struct Files {
    folder: TempDir,
    book: Vec<u8>,
}

impl Files {
    pub(crate) fn new() -> Self {
        let book = match std::env::var_os("BENCH_TEXT") {
            Some(path) => std::fs::read(path).unwrap(),
            None => {
                let sample = include_str!("../../assets/samples/prose.txt");
                format!("“{sample}”").replace('\n', "\r\n").repeat(175).into_bytes()
            }
        };
        Self { folder: tempfile::tempdir().unwrap(), book }
    }

    pub(crate) fn folder(&self) -> &Path {
        self.folder.path()
    }

    fn file<T: AsRef<[u8]>>(&self, name: &str, contents: impl FnOnce() -> T) -> PathBuf {
        let path = self.folder().join(name);
        if !path.exists() {
            let mut file = std::fs::File::create(&path).unwrap();
            file.write_all(contents().as_ref()).unwrap();
            // Or the system would be writing it out while something is being timed.
            file.sync_all().unwrap();
        }
        path
    }

    pub(crate) fn book(&self) -> PathBuf {
        self.file("book", || &self.book)
    }

    pub(crate) fn megabytes(&self, size: usize) -> PathBuf {
        self.file(&format!("{size} MB"), || repeated(&self.book, size))
    }

    /// 100 MB of the book, with a Cyrillic letter for each Latin one.
    pub(crate) fn cyrillic(&self) -> PathBuf {
        let letters: HashMap<char, char> =
            ('a'..='z').zip('а'..).chain(('A'..='Z').zip('А'..)).collect();
        let book = String::from_utf8_lossy(&self.book);
        let text: String = book.chars().map(|c| *letters.get(&c).unwrap_or(&c)).collect();
        self.file("Cyrillic", || repeated(text.as_bytes(), 100))
    }

    /// 100 MB of the book, with an ideograph for each word and no spaces. A novel has a few
    /// thousand distinct words, as a Chinese one has a few thousand distinct characters.
    pub(crate) fn chinese(&self) -> PathBuf {
        let book = String::from_utf8_lossy(&self.book).to_lowercase();
        let (mut unused, mut ideograph_of) = (ideographs(), HashMap::new());
        let mut text = String::new();
        for (is_word, run) in &book.chars().chunk_by(char::is_ascii_alphabetic) {
            if is_word {
                let word: String = run.collect();
                text.push(*ideograph_of.entry(word).or_insert_with(|| unused.next().unwrap()));
            } else {
                text.extend(run.filter(|&c| c != ' '));
            }
        }
        self.file("Chinese", || repeated(text.as_bytes(), 100))
    }

    /// Counts that fall off by rank.
    pub(crate) fn large_alphabet(&self, distinct: usize) -> PathBuf {
        let text = || scattered(distinct, |rank| 1 + distinct / rank);
        self.file(&format!("{distinct} symbols"), text)
    }

    /// Counts from 1 to 3, so that thousands of leaves have each weight.
    pub(crate) fn rare_symbols(&self, distinct: usize) -> PathBuf {
        self.file(&format!("{distinct} rare"), || scattered(distinct, |rank| 1 + rank % 3))
    }

    pub(crate) fn equal_weights(&self, distinct: usize) -> PathBuf {
        self.file(&format!("{distinct} equal"), || scattered(distinct, |_| 1))
    }

    /// A correct list of merges for `equal_weights`, and what its nodes are written as.
    pub(crate) fn merges(&self, distinct: usize) -> [(&'static str, PathBuf); 2] {
        let list = |how, write: fn(&str) -> String| {
            let mut queue: VecDeque<_> = ideographs().take(distinct).map(String::from).collect();
            let mut list = String::new();
            while let (Some(left), Some(right)) = (queue.pop_front(), queue.pop_front()) {
                list += &format!("{}+{}\n", write(&left), write(&right));
                queue.push_back(left + &right);
            }
            (how, self.file(&format!("{distinct} merges by {how}"), || list))
        };
        [list("weight", |node| node.chars().count().to_string()), list("name", str::to_owned)]
    }

    /// Like a PDF: objects in plain text between compressed streams, and an index at the end.
    pub(crate) fn document(&self) -> PathBuf {
        self.file("made document", || {
            let (mut file, mut index) = (Vec::new(), String::new());
            for (number, pages) in (1..).zip(self.book.chunks(24_000)) {
                for link in 0..40 * (number % 5) {
                    index += &format!("{:010} 00000 n \n", file.len());
                    let place = format!("[{} {} 0]", link * 37 % 612, link * 91 % 792);
                    writeln!(file, "{number}{link} 0 obj\n<< /Type /Annot /Rect {place} >>")
                        .unwrap();
                }
                file.extend(deflated(pages));
            }
            [file, index.into_bytes()].concat()
        })
    }

    /// Like a web page: styles, prose, pictures in hexadecimal and tables of numbers, by turns.
    pub(crate) fn web_page(&self) -> PathBuf {
        self.file("made web page", || {
            let mut page = String::new();
            for (section, prose) in (1..).zip(self.book.chunks(21_000)) {
                let rule = |n| format!(".c{n}{{margin:{}px;color:#{:06x}}}", n % 40, n * 7919);
                let row = |n| format!("<tr><td>{n}</td><td>{}</td></tr>", n * n * section);
                let picture = deflated(prose).iter().map(|byte| format!("{byte:02X}")).join("");
                page += &format!(
                    "<style>{}</style><p>{}</p><img data-hex=\"{picture}\"><table>{}</table>",
                    (0..300).map(rule).join(""),
                    String::from_utf8_lossy(prose),
                    (0..50 * section).map(row).join("\n")
                );
            }
            page
        })
    }
}

fn repeated(text: &[u8], megabytes: usize) -> Vec<u8> {
    text.repeat((megabytes * 1_000_000).div_ceil(text.len()))
}

fn deflated(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn ideographs() -> impl Iterator<Item = char> {
    ('\u{4e00}'..'\u{9fa0}').chain('\u{20000}'..)
}

/// A text in a scattered order, in which the symbol of each rank occurs `count` times.
fn scattered(distinct: usize, count: impl Fn(usize) -> usize) -> String {
    let runs = ideographs().zip(1..=distinct).map(|(c, rank)| std::iter::repeat_n(c, count(rank)));
    let text = runs.flatten().collect_vec();
    // A prime step visits every place once.
    const STEP: usize = 1_000_003;
    (0..text.len()).map(|index| text[index * STEP % text.len()]).collect()
}
