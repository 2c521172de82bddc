use super::*;
use crate::formats::FileFormat;
use crate::formats::deflate::Skipped;

fn listing(inspection: &Inspection) -> Vec<(String, usize, Option<Skipped>)> {
    let archive = inspection.archive();
    let entry = |(index, stream): (usize, &crate::formats::deflate::Stream)| {
        (archive.title(index), stream.size, stream.skipped)
    };
    archive.streams.iter().enumerate().map(entry).collect()
}

fn chunk(name_and_data: &[u8]) -> Vec<u8> {
    let (length, checksum) = (name_and_data.len() as u32 - 4, crc32fast::hash(name_and_data));
    [&length.to_be_bytes(), name_and_data, &checksum.to_be_bytes()].concat()
}

#[test]
fn the_streams_of_other_programs_give_back_their_text() {
    let text = fixture("rain.txt");
    for name in ["rain.txt.gz", "python.zlib", "mixed.zip", "zip64.zip", "piped.zip"] {
        let inspection = sound(&fixture(name));
        assert_eq!(inspection.archive().text(0), text, "{name}");
    }
    assert_eq!(sound(&fixture("pigz.gz")).archive().text(0), text.repeat(150));
}

#[test]
fn a_file_that_is_cut_anywhere_says_so() {
    for name in ["rain.txt.gz", "python.zlib", "mixed.zip", "piped.zip", "split.png", "scans.jpg"] {
        let whole = fixture(name);
        for length in 8..whole.len() {
            let error = inspect(&whole[..length]).error.map(|error| (error.at, error.cause));
            assert_eq!(error, Some((length, crate::formats::Cause::Truncated)), "{name}");
        }
    }
}

#[test]
fn what_comes_before_a_cut_is_kept() {
    let inspection = inspect(&fixture("rain.txt.gz")[..120]);
    let text = inspection.archive().text(0);
    assert!(text.len() > 100 && fixture("rain.txt").starts_with(&text));
    assert_eq!(
        inspection.error_message().unwrap(),
        "cut short at byte 120 (in block 1, in rain.txt)"
    );
}

#[test]
fn every_member_of_a_gzip_file_is_read_and_junk_after_them_is_left() {
    let bytes = [fixture("rain.txt.gz"), fixture("pigz.gz"), b"junk".into()].concat();
    let inspection = sound(&bytes);
    let expected = [("rain.txt".into(), 451, None), ("stream 2".into(), 150 * 451, None)];
    assert_eq!(listing(&inspection), expected);
    assert_eq!(inspection.archive().text(1), fixture("rain.txt").repeat(150));
    assert_eq!(inspection.breakdown().undecoded, 32);
}

#[test]
fn a_gzip_header_may_have_every_optional_field() {
    let plain = fixture("pigz.gz");
    let mut header = [&plain[..10], b"\x02\0ab", b"caf\xe9\0", b"a comment\0"].concat();
    header[3] = 2 | 4 | 8 | 16;
    let crc = crc32fast::hash(&header).to_le_bytes();
    let bytes = [&header, &crc[..2], &plain[10..]].concat();
    assert_eq!(sound(&bytes).archive().title(0), "café");
    assert!(error_message(&flipped(bytes, 15)).contains("the header does not match its checksum"));
}

#[test]
fn wrong_checksums_and_sizes_are_found() {
    let (gzip, zlib, png) = (fixture("rain.txt.gz"), fixture("python.zlib"), fixture("split.png"));
    let wrong =
        "damaged at byte 185: the decompressed data does not match its checksum (in rain.txt)";
    assert_eq!(error_message(&flipped(gzip.clone(), 186)), wrong);
    assert!(error_message(&flipped(gzip, 189)).contains("not of the stated size"));
    assert!(error_message(&flipped(zlib, 170)).contains("checksum"));
    let palette = find(&png, b"PLTE");
    assert_eq!(inspect(&flipped(png, palette + 9)).error.unwrap().at, palette - 4);
}

#[test]
fn zip_entries_that_are_not_deflate_are_named_and_passed_over() {
    let expected = [
        ("rain.txt".into(), 451, None),
        ("sub/".into(), 0, Some(Skipped::Folder)),
        ("sub/tiny.txt".into(), 3, Some(Skipped::NotCompressed)),
        ("secret.txt".into(), 451, Some(Skipped::Encrypted)),
        ("other.txt".into(), 451, Some(Skipped::Method(12))),
    ];
    assert_eq!(listing(&sound(&fixture("mixed.zip"))), expected);
}

#[test]
fn a_zip_that_has_lost_its_directory_gives_the_same_entries() {
    for name in ["mixed.zip", "zip64.zip", "piped.zip"] {
        let whole = fixture(name);
        let cut = inspect(&whole[..find(&whole, b"PK\x01\x02")]);
        assert_eq!(listing(&cut), listing(&sound(&whole)), "{name}");
    }
}

#[test]
fn an_old_zip_name_is_read_in_the_dos_code_page() {
    let mut bytes = fixture("piped.zip");
    let name = memchr::memmem::rfind(&bytes, b"other").unwrap();
    bytes[name..name + 3].copy_from_slice(b"\x94\xe1\xfe");
    assert_eq!(sound(&bytes).archive().title(2), "öß■er.txt");
}

#[test]
fn an_empty_entry_that_is_called_deflated_needs_no_stream() {
    let mut bytes = fixture("mixed.zip");
    let listing = memchr::memmem::rfind(&bytes, b"sub/PK\x01\x02").unwrap() - 46;
    bytes[listing + 10] = 8;
    assert_eq!(sound(&bytes).archive().streams[1].skipped, Some(Skipped::Folder));
}

#[test]
fn a_damaged_zip_entry_does_not_spoil_the_next() {
    let whole = fixture("piped.zip");
    let inspection = inspect(&flipped(whole.clone(), find(&whole, b"hi\n")));
    assert!(inspection.error_message().unwrap().ends_with("its checksum (in sub/tiny.txt)"));
    assert_eq!(inspection.archive().text(2), fixture("rain.txt"));
}

#[test]
fn zip_entries_that_share_their_data_are_inflated_once() {
    let mut bytes = fixture("piped.zip");
    let last = memchr::memmem::rfind(&bytes, b"PK\x01\x02").unwrap();
    bytes[last + 42..last + 46].fill(0);
    let inspection = inspect(&bytes);
    assert!(inspection.error_message().unwrap().contains("overlaps what follows"));
    assert_eq!(inspection.archive().blocks.len(), 1);
}

#[test]
fn a_png_is_one_stream_however_it_is_split_or_interlaced() {
    // 29 rows, each a filter byte and 43 pixels of 4 bits; and 15 pixels in 7 rows of passes.
    assert_eq!(listing(&sound(&fixture("split.png"))), [("IDAT".into(), 29 * 23, None)]);
    assert_eq!(listing(&sound(&fixture("interlaced.png"))), [("IDAT".into(), 22, None)]);
}

#[test]
fn the_other_streams_of_a_png_are_not_taken_for_headers() {
    let png = fixture("split.png");
    let (picture, end) = png.split_at(png.len() - 12);
    for (name_and_data, undecoded) in
        [("fdAT0001data", 8), ("zTXtk\0\0data", 7), ("iTXtk\0\x01data", 7), ("iTXtk\0\0data", 0)]
    {
        let file = [picture, &chunk(name_and_data.as_bytes()), end].concat();
        assert_eq!(sound(&file).breakdown().undecoded, 8 * undecoded, "{name_and_data:?}");
    }
}

#[test]
fn damage_in_a_later_chunk_is_placed_in_the_file() {
    let png = fixture("split.png");
    let last = memchr::memmem::rfind(&png, b"IDAT").unwrap() + 4;
    let checksum = memchr::memmem::rfind(&png[..last - 4], b"IDAT").unwrap();
    // The stream's checksum starts 2 bytes before the end of the last chunk but one.
    let at = inspect(&flipped(png, last)).error.unwrap().at;
    assert!(at > checksum && at == last - 12 - 2);
}

#[test]
fn a_text_that_begins_like_a_zlib_header_is_not_taken_for_one() {
    let long = [&b"x^2 caf\xe9 "[..]; 20].concat();
    for text in [&b"x^2 + y^2\r\n"[..], b"HKEY_LOCAL_MACHINE", b"(S)", b"80 days", b"x = 1", &long]
    {
        assert_eq!(FileFormat::of(text), None);
    }
    assert_eq!(FileFormat::of(b"x^\x03\0\0\0\0\x01"), Some(FileFormat::Zlib));
}

#[test]
fn a_zip_is_found_after_other_data_whether_or_not_its_offsets_allow_for_that() {
    let line = "#!/usr/bin/env python3\n";
    let app = read_with_warning(&fixture("app.pyz"), Warning::ZipPrefix { size: line.len() });
    assert!(app.archive().text(0).starts_with(b"print(\"\"\"The rain"));

    for name in ["mixed.zip", "zip64.zip", "piped.zip"] {
        let file = [&[b'x'; 5000][..], &fixture(name), b"signature"].concat();
        let inspection = read_with_warning(&file, Warning::ZipPrefix { size: 5000 });
        assert_eq!(listing(&inspection), listing(&sound(&fixture(name))), "{name}");
        assert_eq!(inspection.archive().text(0), fixture("rain.txt"), "{name}");
        assert_eq!(inspection.archive().gaps, [(Gap::BeforeArchive, 5000), (Gap::AfterEnd, 9)]);
    }
}

#[test]
fn a_file_that_only_mentions_the_end_of_a_zip_is_not_one() {
    let zip = fixture("mixed.zip");
    let end_record = &zip[zip.len() - 22..];
    for tail in [end_record, b"PK\x05\x06", &[&b"PK\x05\x06"[..], &[0; 18]].concat()] {
        assert_eq!(FileFormat::of(&[&[b'x'; 5000][..], tail].concat()), None);
    }
}

#[test]
fn a_cut_zip_is_not_taken_for_a_whole_one_inside_it() {
    let outer = fixture("mixed.zip");
    let cut = [&outer[..find(&outer, b"hi\n")], &fixture("piped.zip")].concat();
    let inspection = inspect(&cut);
    assert!(inspection.error.is_some() && inspection.warnings().is_empty());
}

#[test]
fn a_wrong_checksum_in_a_comment_does_not_hide_the_picture() {
    let png = fixture("split.png");
    let at = find(&png, b"PLTE") - 4;
    let file = spliced(&png, at, &flipped(chunk(b"tEXtTitle\0rain"), 15));
    let inspection = read_with_warning(&file, Warning::ChunkChecksum { at, name: *b"tEXt" });
    assert_eq!(inspection.archive().text(0), sound(&png).archive().text(0));
}

#[test]
fn apples_variant_of_png_is_named_and_read() {
    let png = fixture("interlaced.png");
    let (data, end) = (find(&png, b"IDAT"), png.len() - 12);
    // Without the 2 bytes of zlib's header, its 4 of checksum, and the 4 of the chunk's checksum.
    let raw = chunk(&[b"IDAT", &png[data + 4 + 2..end - 4 - 4]].concat());
    let file = [&png[..8], &chunk(b"CgBI\x50\0\x20\x06"), &png[8..data - 4], &raw, &png[end..]];
    let inspection = read_with_warning(&file.concat(), Warning::ApplePng { at: 8 });
    assert_eq!(inspection.archive().text(0), sound(&png).archive().text(0));
}
