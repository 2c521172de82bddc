use super::*;

#[test]
fn two_tie_rules_cost_the_same_with_other_shapes() {
    student("--sample heavy-ties").press("L").snapshot("lab-ties");
    student("--sample six-letters").press("L").sees("every rule gives the same code lengths");
}

#[test]
fn huffman_cannot_be_beaten_by_a_prefix_code() {
    let mut student = student("--sample six-letters");
    // a (45) and f (5) trade depths 1 and 4: 40 × 3 more than 224.
    student.press("L 2 Space 5*↓ Space").sees("yours 344").snapshot("lab-beat");
    student
        .press("Tab Shift-Tab")
        .sees("yours 344")
        .press("r ↓ Enter Ctrl-U")
        .answer("1")
        .sees("yours 198")
        .sees("✗ Kraft sum 11/8")
        .sees("cannot always be decoded");
}

#[test]
fn a_flipped_bit_spreads_until_the_decoder_is_back_in_step() {
    student("--text ABRACADABRA")
        .press("L 3 →")
        .snapshot("lab-noise")
        .press("→ →")
        .sees("only one symbol is wrong");
}

#[test]
fn the_saving_is_charted_against_length() {
    student("--sample prose")
        .press("L 4")
        .snapshot("lab-length")
        .press("20*←")
        .sees("The first 10 characters");
    student("--sample six-letters").press("L 4").sees("this uses the sample prose");
}

#[test]
fn rivals_really_code_the_text() {
    let mut student = student("--sample prose");
    // The size of gzip's output depends on the version of flate2, so its row is left out.
    snapshot(
        "lab-rivals",
        &student.press("L 5").screen().lines().filter(|line| !line.contains("gzip")).join("\n"),
    );
    student
        .again(&format!("--text {}", "ABRACADABRA".repeat(100)))
        .press("L 5")
        .sees("Huffman 2,300 49 2,349")
        .sees("▸ gzip");
}
