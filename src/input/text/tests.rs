use std::io::Cursor;

use itertools::Itertools;
use proptest::prelude::*;
use unicode_normalization::UnicodeNormalization;

use super::parallel::WORTH_A_THREAD;
use super::*;
use crate::huffman::Choice;
use crate::huffman::oracle::seeded;
use crate::input::{Result, Source};

fn read_with(bytes: &[u8], reading: &Reading) -> Result<Source> {
    reading.read(&mut Cursor::new(bytes), bytes.len() as u64)
}

fn read(bytes: &[u8]) -> Source {
    read_with(bytes, &Reading::default()).unwrap()
}

fn text_of(source: &Source) -> String {
    String::from_utf8(source.write_out(source.text.as_ref().unwrap().iter())).unwrap()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_byte_order_mark_decides_the_order_of_a_named_encoding() {
    let marked = "\u{feff}abc";
    let utf32 = marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect();
    for (name, bytes) in [
        ("utf-16", utf16(marked, u16::to_be_bytes)),
        ("utf-16", utf16(marked, u16::to_le_bytes)),
        ("utf_16", utf16("abc", u16::to_be_bytes)),
        ("utf-16le", utf16(marked, u16::to_be_bytes)),
        ("utf-32", utf32),
        ("utf-8-sig", marked.into()),
    ] {
        let reading = Reading { encoding: Some(name.parse().unwrap()), ..Reading::default() };
        assert_eq!(text_of(&read_with(&bytes, &reading).unwrap()), "abc", "{name}");
    }
}

#[test]
fn encodings_go_by_their_python_names_too() {
    for (python, name) in [
        ("cp932", "Shift_JIS"),
        ("cp949", "EUC-KR"),
        ("euc_kr", "EUC-KR"),
        ("euc_jp", "EUC-JP"),
        ("cp936", "GBK"),
        ("latin_1", "windows-1252"),
        ("iso8859_2", "ISO-8859-2"),
        ("koi8_r", "KOI8-R"),
        ("mac_roman", "macintosh"),
        ("utf_16_be", "UTF-16BE"),
        ("UTF8", "UTF-8"),
    ] {
        assert_eq!(python.parse::<Encoding>().unwrap().to_string(), name);
    }
}

#[test]
fn one_text_gives_one_result_however_it_was_saved() {
    for text in
        ["Zoë’s café\nis très naïve", "é", "plain\n\ntext", "¿Qué año? — “1952”, señor. £5 or €6"]
    {
        let marked = format!("\u{feff}{text}");
        let saved = [
            text.as_bytes().to_vec(),
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            encoding_rs::WINDOWS_1252.encode(text).0.to_vec(),
            (text.replace('\n', "\r\n") + "\r\n\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            text.nfd().collect::<String>().into_bytes(),
        ];
        for (way, bytes) in saved.iter().enumerate() {
            assert_eq!(text_of(&read(bytes)), text, "way {way}");
        }
    }
}

#[test]
fn utf16_needs_no_mark_in_any_script() {
    for text in
        ["hi", "Zoë’s café\nis naïve", "Привет, мир", "一棵树，两片叶子。短的路给常见的字。"]
    {
        assert_eq!(text_of(&read(&utf16(text, u16::to_le_bytes))), text);
        assert_eq!(text_of(&read(&utf16(text, u16::to_be_bytes))), text);
    }
}

#[test]
fn a_legacy_code_page_is_named_even_when_it_shows_late() {
    let text = "plain ".repeat(30_000)
        + "Частые буквы получают короткие коды, а редкие буквы получают длинные.";
    let source = read(&encoding_rs::WINDOWS_1251.encode(&text).0);
    assert!(text_of(&source) == text);
    assert!(source.note().unwrap().contains("windows-1251"));
}

#[test]
fn utf8_with_a_stray_byte_or_a_cut_end_stays_utf8() {
    for (bytes, text) in [
        (&b"\xc3\xa9\xc3\xa9\xff\xc3\xa9"[..], "éé\u{fffd}é"),
        (b"\xef\xbb\xbfcaf\xc3", "caf\u{fffd}"),
    ] {
        assert_eq!(text_of(&read(bytes)), text);
        assert!(read(bytes).note().unwrap().contains("U+FFFD"));
    }
}

#[test]
fn line_ends_and_accents_are_cleaned_across_chunk_boundaries() {
    for lead in CHUNK - 6..CHUNK + 2 {
        let start = "x".repeat(lead);
        assert!(
            text_of(&read(format!("{start}e\u{301}\r\ny\r\n\r\n").as_bytes()))
                == format!("{start}é\ny")
        );
    }
}

#[test]
fn exact_keeps_everything_and_bytes_counts_bytes() {
    let text = "\u{feff}e\u{301}\r\n";
    assert_eq!(
        text_of(
            &read_with(text.as_bytes(), &Reading { exact: true, ..Reading::default() }).unwrap()
        ),
        text
    );
    assert_eq!(
        read_with(text.as_bytes(), &Reading { bytes: true, ..Reading::default() })
            .unwrap()
            .alphabet
            .total(),
        8
    );
}

#[test]
fn ignored_characters_are_left_out_and_the_end_marker_comes_last() {
    let reading = Reading {
        ignore: vec![Ignore::Case, Ignore::Spaces, Ignore::Punctuation],
        eof: true,
        ..Reading::default()
    };
    let source = read_with("Ab, a—B!\n É".as_bytes(), &reading).unwrap();
    assert_eq!(
        (0..source.len()).map(|id| source.entry(id)).collect::<Vec<_>>(),
        ["a:2", "b:2", "é:1", "EOF:1"]
    );
}

#[test]
fn every_mix_of_ignore_reads_a_large_file_as_it_cleans_a_line() {
    let line = "The İ, the ΟΔΟΣ and “ο δρόμος”; Zoe\u{308}\u{a0}READS 42 words!\r\n".to_owned()
        + &"A plain stretch, with Capitals. ".repeat(70);
    let copies = WORTH_A_THREAD / line.len() + 1;
    let text = line.repeat(copies);
    for ignore in Ignore::ALL.iter().map(|&(rule, _)| rule).powerset() {
        let reading = Reading { ignore, ..Reading::default() };
        let source = reading.read_typed(&text).unwrap();
        assert!(text_of(&source) == reading.clean(&line).repeat(copies), "{:?}", reading.ignore);
    }
}

#[test]
fn a_large_file_with_too_many_symbols_names_the_limit() {
    let text: String = ('\u{30000}'..).take(WORTH_A_THREAD / 2).collect();
    assert!(Reading::default().read_typed(&text).unwrap_err().to_string().contains("65,536"));
}

#[test]
fn a_file_that_is_not_text_switches_to_bytes_with_a_note() {
    for bytes in
        [&b"\xff\xd8\xff\xe0\x00\x10JFIF\x00\x01\x01\x00\x00\x48"[..], b"some words\0and more!"]
    {
        let source = read(bytes);
        assert_eq!((source.name(0).len() == 4, source.is_bytes()), (bytes[0] == 0xff, true));
        assert!(source.note().unwrap().contains("not text"));
    }
}

#[test]
fn the_limit_on_distinct_symbols_is_exact() {
    let text = |count| ('\u{20000}'..).take(count).collect::<String>();
    let exact = Reading { exact: true, ..Reading::default() };
    assert_eq!(exact.read_typed(&text(65_536)).unwrap().len(), 65_536);
    assert!(exact.read_typed(&text(65_537)).unwrap_err().to_string().contains("65,536"));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn any_bytes_are_read_or_refused(
        start in prop::sample::select(vec![
            &b""[..], b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf", b"\xff\xfe\0\0",
        ]),
        rest in prop::collection::vec(
            prop_oneof![any::<u8>(), Just(0), Just(b'\r'), Just(b'a')],
            0..24,
        ),
    ) {
        match read_with(&[start, &rest].concat(), &Reading::default()) {
            Ok(source) => prop_assert!(source.alphabet.weights.iter().all(|&weight| weight > 0)),
            Err(error) => prop_assert!(error.to_string().contains("empty")),
        }
    }
}

#[test]
fn a_symbol_that_first_appears_in_a_late_chunk_is_noticed() {
    for distinct in [2, 255, 256] {
        let start: String = ('a'..='b').chain('\u{4e00}'..).take(distinct).collect();
        let text = start + &"ab".repeat(CHUNK) + "abc" + &"ab".repeat(CHUNK / 2) + "\u{1}";
        let source = read(text.as_bytes());
        assert!(source.len() == distinct + 2 && text_of(&source) == text, "{distinct}");
    }
    let bytes =
        Vec::from_iter((0..255).cycle().take(2 * CHUNK).chain((0..=255).cycle().take(2 * CHUNK)));
    let source = read(&bytes);
    assert!(source.len() == 256 && source.write_out(source.text.as_ref().unwrap().iter()) == bytes);
}

#[test]
fn a_file_that_arrives_a_few_bytes_at_a_time_gives_the_same_text() {
    /// Gives at most so many bytes to each read, so that a chunk ends at every place.
    struct Trickle(Cursor<Vec<u8>>, usize);

    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.by_ref().take(self.1 as u64).read(buffer)
        }
    }

    impl Seek for Trickle {
        fn seek(&mut self, place: std::io::SeekFrom) -> std::io::Result<u64> {
            self.0.seek(place)
        }
    }

    // Accents out of order, Korean in separate letters, a second mark, and every kind of line end.
    let saved = "\u{feff}\r\na\u{302}\u{323}\r\r\n\u{1112}\u{1161}\u{11ab}\u{feff}😀\n\r中\r\n\r";
    let expected = "\n\u{1ead}\n\n\u{d55c}\u{feff}😀\n\n中";
    for bytes in [saved.into(), utf16(saved, u16::to_be_bytes)] {
        for step in 1..=7 {
            let mut file = Trickle(Cursor::new(bytes.clone()), step);
            let source = Reading::default().read(&mut file, bytes.len() as u64).unwrap();
            assert_eq!(text_of(&source), expected, "{step} at a time");
            assert_eq!(source.alphabet.weights, [5, 1, 1, 1, 1, 1]);
            assert!(source.note().unwrap().contains(
                "dropped the byte-order mark, made line ends LF, composed accents (NFC) and \
                 dropped the final line end"
            ));
        }
    }
}

#[test]
fn counts_are_correct_after_a_chunk_that_is_wholly_ignored() {
    let text = format!("İb{}bİ", " ".repeat(2 * CHUNK));
    let reading = Reading { ignore: vec![Ignore::Case, Ignore::Spaces], ..Reading::default() };
    let message = reading.read_typed(&text).unwrap().text.unwrap();
    assert_eq!((0..6).map(|index| message.get(index)).collect_vec(), [0, 1, 2, 2, 0, 1]);
    assert_eq!(message.range(2..4).rev().collect_vec(), [2, 2]);
    assert_eq!(message.counts_before(5), [2, 1, 2]);
}

fn in_words() -> Reading {
    Reading { words: true, ..Reading::default() }
}

#[test]
fn any_white_space_separates_words_and_comes_back_as_one_space() {
    let source = in_words().read_typed("  to be,\r\n\r\nor\tnot\u{3000}to  be\n").unwrap();
    assert_eq!(source.entries(), "to:2 be,:1 or:1 not:1 be:1");
    assert_eq!(text_of(&source), "to be, or not to be");
    assert_eq!(
        source.decoding_caveat().unwrap(),
        "the words come back with single spaces between them"
    );
    assert_eq!(text_of(&in_words().read_typed("1 2\n1").unwrap()), "1 2 1");
}

#[test]
fn ignoring_comes_before_cutting_into_words() {
    let ignore = vec![Ignore::Case, Ignore::Punctuation];
    let source = Reading { ignore, eof: true, ..in_words() }.read_typed("Go, go — don't!").unwrap();
    assert_eq!(source.entries(), "go:2 dont:1 EOF:1");
    assert_eq!(source.read_message("DON'T go"), Ok(vec![1, 0, 2]));
    assert!(source.decoding_caveat().unwrap().contains("capital letters and punctuation"));
    assert_eq!(read(b"Go, go").decoding_caveat(), None);
}

#[test]
fn words_and_blocks_go_on_across_chunks() {
    let copies = CHUNK / 5;
    let text = "one three ".repeat(copies);
    assert_eq!(
        in_words().read_typed(&text).unwrap().entries(),
        format!("one:{copies} three:{copies}")
    );
    let fives = read(text.as_bytes()).in_blocks(5).unwrap();
    assert_eq!(fives.entries(), format!("one␣t:{copies} hree␣:{copies}"));
}

#[test]
fn blocks_of_words_keep_their_spaces() {
    let blocks = in_words().read_typed("a bc ab c a").unwrap().in_blocks(2).unwrap();
    assert_eq!(blocks.entries(), "a␣bc:1 ab␣c:1 a:1");
    assert_eq!(blocks.literal(1), "ab c");
    assert_eq!(text_of(&blocks), "a bc ab c a");
}

#[test]
fn a_typed_message_of_words_is_cut_only_at_white_space() {
    let source = in_words().read_typed("a long way, é").unwrap();
    assert_eq!(source.read_message(" way,\ta "), Ok(vec![2, 0]));
    let error = source.read_message("é along").unwrap_err().to_string();
    assert!(
        error.starts_with("\"along\" (character 3 of the message) has no code word"),
        "{error}"
    );
}

#[test]
fn words_are_refused_where_they_make_no_sense() {
    let too_many = (0..=65_536).map(|number| format!("{number:x}")).join(" ");
    for (reading, input, cause) in [
        (Reading { bytes: true, ..in_words() }, "a b", "does not go with --bytes"),
        (Reading { ignore: vec![Ignore::Spaces], ..in_words() }, "a b", "--ignore spaces"),
        (in_words(), "some words\0and more!", "this is not text"),
        (in_words(), " \t\n ", "has no words"),
        (in_words(), &"é".repeat(1001), "more than 1,000 characters"),
        (in_words(), &too_many, "65,536 distinct"),
        (Reading { eof: true, ..in_words() }, "read to EOF", "already has the word EOF"),
    ] {
        let error = read_with(input.as_bytes(), &reading).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
