use super::*;

#[test]
fn help_has_the_keys_in_force_and_a_glossary() {
    student("--text AB")
        .press("?")
        .snapshot("help")
        .press("30*PgDn")
        .sees("ZRL")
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
        .sees("It takes 6 bits");
    student
        .press("Ctrl-U")
        .paste("symbol\tcount\r\na\t45\r\nb\t13\r\nc\t12")
        .snapshot("editor-table");
    student
        .press("Tab")
        .sees("Read as a text")
        .press("Shift-Tab")
        .paste("\ra\t1")
        .sees("\"a\" is listed twice (also on line 2)");
    student.press("Enter").sees("[symbol]").press("End Space").sees("A table of 3 symbols");
    student.press("3*Esc").sees("1 Count");
}

fn typing(text: &str) -> Student {
    let mut student = student("");
    student.click("Type a text").paste(text);
    student
}

#[test]
fn in_doubt_what_is_typed_is_a_text_and_the_table_is_one_key_away() {
    typing("score: 10").sees("A text of 9 characters").press("Tab").sees("A table of 1 symbol");
    typing("E=mc2").sees("Read as a text").press("Enter").sees("1 Count");
}

#[test]
fn a_typed_table_is_previewed_only_if_it_took_a_guess() {
    typing("a:5 b:2").press("Enter").sees_no("What you get").sees("1 Count");
    typing("a 7 5\nb 8 2").press("Enter").sees("Read column 2 as the weights.").sees("15 bits");
}

#[test]
fn values_that_form_a_prefix_code_are_a_code_first() {
    let mut student = typing("a: 00\nb: 01\nc: 1");
    student.sees("Read as a code").press("Tab").sees("Read as weights");
    typing("a: 1\nb: 10").sees("Read as weights");

    let mut student = with_files();
    student.has_file("code.txt", "a: 00\nb: 01\nc: 1\n");
    student.answer("./code.txt").sees("A code for 3 symbols").press("Enter").sees("given code");
}

#[test]
fn the_words_of_a_text_can_be_its_symbols() {
    let pixels = "21 21 21 95 169 243 243 243\n".repeat(4);
    typing(&pixels).press("Tab Tab").sees("Read as words").sees("32 words").sees("60 bits");
}

fn with_files() -> Student {
    let mut student = student("--text AB");
    std::fs::create_dir(student.file("notes")).unwrap();
    student.has_file("grades.csv", "symbol,weight\r\na,45\r\nb,13\r\n");
    let jpeg_start = b"\xff\xd8\xff\xe0\0\x10JFIF\0";
    student.has_file("photo.jpg", [&jpeg_start[..], &(0..=255).collect_vec()].concat());
    student.has_file("empty.txt", "");
    student.press("o 3*↓ Enter");
    student
}

#[test]
fn a_file_that_looks_like_a_table_is_previewed() {
    let mut student = with_files();
    // The top line holds the folder's path, which differs from run to run.
    snapshot("picker", &student.write("s").press("↓").screen().lines().skip(1).join("\n"));
    student.press("Enter").sees("58 bits").press("5").sees("A text of 23 characters");
    student.press("1 Enter").sees("total weight of 58");
}

#[test]
fn the_preview_lets_the_student_choose_columns_and_lines() {
    let mut student = with_files();
    let table = "# marks\nrun,value,old,count\n7,10,1,5\n8,20,1,2\n9,30,1,1\nTotal,,3,8\n";
    student.has_file("marks.csv", table);
    student.answer("./marks.csv").press("→ s").snapshot("preview").sees("10 5").sees("11 bits");
    student.press("→ w").sees("10 1").sees("5 bits").press("2*↓ Space").sees("2 symbols");
    student.press("Space").sees("3 symbols").press("r").sees("7 5");
    student.press("3").sees("[length]").press("4").sees("a tree");
}

#[test]
fn a_table_with_a_mistake_says_why_and_a_copy_can_be_corrected() {
    let mut student = with_files();
    student.has_file("typo.csv", "a,45\nb,13\nc,1x\n");
    student.answer("./typo.csv").snapshot("preview-mistake");
    student.press("e").sees("Line 3").press("Backspace Enter").sees("59");
}

#[test]
fn the_check_screen_marks_a_file_that_is_named_or_picked() {
    let mut student = student("--text AABC");
    student.has_file("mine.txt", "A-->0\r\nB-->10\r\nC-->11\r\n");
    student.has_file("steps", "A+B\nAB+C\n");
    for (typed, verdict) in [
        ("mine.txt", "This is a Huffman code"),
        ("@steps", "A merge is wrong"),
        ("@gone", "no such file"),
        ("@|mine", "This is a Huffman code"),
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
        .sees("8 bits per symbol")
        .sees_no("ASCII");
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
        .sees("This text has 2 characters");
}

#[cfg(unix)]
#[test]
fn escape_sequences_in_a_file_and_its_name_are_shown_not_obeyed() {
    let mut student = student("");
    student.has_file("a\x1b[2J.txt", "x\x1b]0;title\x07");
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
    first.again("--text AB").sees("line 1").press("c d").sees("correct the file");
    assert_eq!(std::fs::read_to_string(path).unwrap(), "ties = oops");
}

#[test]
fn the_check_screen_has_a_key_for_choosing_a_file() {
    let mut student = student("--text ABRACADABRA");
    student.has_file("mine.txt", "A=0 B=110 R=111 C=100 D=101");
    student.press("k").sees("Ctrl-F file").press("Ctrl-F").sees("Open a file").answer("mine");
    student.sees("This is a Huffman code");
}
