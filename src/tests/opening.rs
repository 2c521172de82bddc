use super::*;

#[test]
fn help_has_the_keys_in_force_and_a_glossary() {
    student("--text AB")
        .press("?")
        .snapshot("help")
        .press("9*PgDn")
        .sees("Lossy coding")
        .sees("JPEG")
        .press("Esc")
        .sees("[1 Count]");
}

#[test]
fn a_sample_opens_with_its_own_convention_unless_flags_beat_it() {
    student("").press("↓ Enter ↓").snapshot("samples").press("Enter 4 End").sees("B 2 111");
    student("--ties leaves-first")
        .click("Open a sample")
        .click("abracadabra")
        .press("4 End")
        .sees("B 2 110");
}

#[test]
fn the_text_field_says_what_it_understood_as_it_is_typed() {
    let mut student = student("--text AB");
    student
        .press("o ↓ ↓ Enter")
        .snapshot("editor-empty")
        .write("quiq")
        .sees("Read as a text")
        .sees("costs 6 bits");
    student
        .press("Ctrl-U")
        .paste("symbol\tcount\r\na\t45\r\nb\t13\r\nc\t12")
        .snapshot("editor-table");
    student
        .press("Tab")
        .sees("Read as a text")
        .press("Tab")
        .paste("\ra\t1")
        .sees("\"a\" is listed twice (also on line 2)");
    student.press("Enter").sees("Read as a table").press("Esc Esc").sees("This text has 2 symbols");
}

fn with_files() -> Student {
    let mut student = student("--text AB");
    std::fs::create_dir(student.file("notes")).unwrap();
    std::fs::write(student.file("grades.csv"), "symbol,weight\r\na,45\r\nb,13\r\n").unwrap();
    std::fs::write(
        student.file("photo.jpg"),
        [&b"\xff\xd8\xff\xe0\0\x10JFIF\0"[..], &(0..=255).collect_vec()].concat(),
    )
    .unwrap();
    std::fs::write(student.file("empty.txt"), "").unwrap();
    student.press("o 3*↓ Enter");
    student
}

#[test]
fn a_file_that_looks_like_a_table_offers_to_open_as_one() {
    let mut student = with_files();
    // The top line holds the folder's path, which differs from run to run.
    snapshot("picker", &student.write("s").press("↓").screen().lines().skip(1).join("\n"));
    student.press("Enter").snapshot("offer").press("Enter").sees("adding up to 58");
}

#[test]
fn a_file_that_is_nearly_a_table_says_why_and_can_be_mended() {
    let mut student = with_files();
    std::fs::write(student.file("slip.csv"), "a,45\nb,13\nc,1x\n").unwrap();
    student.answer("./slip.csv").snapshot("offer-nearly");
    student.press("Enter").sees("Line 3").press("Backspace Enter").sees("adding up to 59");
}

#[test]
fn the_check_screen_marks_a_file_that_is_named_or_picked() {
    let mut student = student("--text AABC");
    std::fs::write(student.file("mine.txt"), "A-->0\r\nB-->10\r\nC-->11\r\n").unwrap();
    std::fs::write(student.file("steps"), "A+B\nAB+C\n").unwrap();
    for (typed, verdict) in [
        ("mine.txt", "A Huffman code"),
        ("@steps", "A merge is wrong"),
        ("@gone", "no such file"),
        ("@|mine", "A Huffman code"),
    ] {
        student.press("7 k").answer(typed).sees(verdict).press("Esc");
    }
}

#[test]
fn a_jpeg_can_be_stepped_through_as_bytes() {
    with_files()
        .write("pho")
        .sees("A JPEG file")
        .press("Enter ↓ Enter")
        .sees("bytes are the symbols")
        .press("5 →")
        .sees("0xFF has the code")
        .press("7")
        .sees("8-bit")
        .sees_no("fixed 8-bit");
}

#[test]
fn what_cannot_be_opened_is_a_message_and_the_work_stays() {
    let mut student = with_files();
    student.answer("empty").sees("the input is empty");
    student
        .press("Ctrl-U")
        .answer("no/such")
        .sees("no such file or folder")
        .press("Esc Esc")
        .sees("This text has 2 symbols");
}

#[cfg(unix)]
#[test]
fn escape_sequences_in_a_file_and_its_name_are_shown_not_obeyed() {
    let mut student = student("");
    std::fs::write(student.file("a\x1b[2J.txt"), "x\x1b]0;title\x07").unwrap();
    student
        .press("3*↓ Enter ↓")
        .sees("aU+001B[2J.txt")
        .sees("xU+001B]0;titleU+0007")
        .press("Enter")
        .sees("x U+001B ]");
}

#[test]
fn a_broken_config_file_is_a_message_and_is_not_replaced() {
    let first = student("");
    let path = first.home.path().join("config.toml");
    std::fs::write(&path, "ties = oops").unwrap();
    first.again("--text AB").sees("line 1").press("c d").sees("mend the file");
    assert_eq!(std::fs::read_to_string(path).unwrap(), "ties = oops");
}

#[test]
fn the_check_screen_has_a_key_for_choosing_a_file() {
    let mut student = student("--text ABRACADABRA");
    std::fs::write(student.file("mine.txt"), "A=0 B=110 R=111 C=100 D=101").unwrap();
    student.press("k").sees("Ctrl-F file").press("Ctrl-F").sees("Open a file").answer("mine");
    student.sees("A Huffman code");
}
