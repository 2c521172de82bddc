//! What is well formed is read as it stands.

use proptest::collection::{btree_set, vec};

use super::*;

#[test]
fn a_row_with_a_name_is_not_dropped_for_being_the_sum_of_the_rest() {
    all_read_as(
        "ADD:0.25 SUB:0.25 LOAD:0.5",
        &["Opcode,Share\nADD,0.25\nSUB,0.25\nLOAD,0.5", "Op Share\nADD 0.25\nSUB 0.25\nLOAD 0.5"],
    );
    all_read_as("the:1 of:1 all:2", &["word,count\nthe,1\nof,1\nall,2"]);
    all_read_as("a:1 b:1 word:2", &["symbol,count\na,1\nb,1\nword,2"]);
}

#[test]
fn a_comma_in_well_formed_csv_is_no_decimal_mark() {
    all_read_as("a:3 b:0 c:5", &["a,3,1\nb,0,2\nc,5,3"]);
    all_read_as("a:1 b:0 c:1", &["a,1,7\nb,0,2\nc,1,3"]);
    all_read_as("Room␣1:45 Room␣2:55", &["Room 1,45\nRoom 2,55"]);
}

#[test]
fn a_comment_is_never_an_entry() {
    for comment in [
        "// 12 samples",
        "//12",
        "// n 4",
        "# 12 samples",
        "# z 9",
        "# rows, 3",
        "% v 2",
        "; 12 samples",
        "-- 12 samples",
        "/* 12 samples */",
    ] {
        let tables = ["p 7\nq 4", "p,7\nq,4", "p: 7\nq: 4"].map(|table| {
            [format!("{comment}\n{table}"), table.replace('\n', &format!("\n{comment}\n"))]
        });
        all_read_as("p:7 q:4", &tables.iter().flatten().map(String::as_str).collect_vec());
    }
}

#[test]
fn a_name_may_be_several_words_or_a_digit() {
    all_read_as(
        "sun:5 light␣rain:3 heavy␣rain:2",
        &["sun 5\nlight rain 3\nheavy rain 2", "sun 5, light rain 3, heavy rain 2"],
    );
    all_read_as("New␣York:3 Hong␣Kong:2", &["New York 3\nHong Kong 2"]);
    all_read_as("a:5 0:4 1:2", &["a(5), 0(4), 1(2)", "a(5) 0(4) 1(2)", "a 5, 0 4, 1 2"]);
}

#[test]
fn three_rows_need_no_labels() {
    all_read_as("a:5 b:3 c:2", &["a b c\n5 3 2\n0.5 0.3 0.2"]);
}

/// The table as CSV, TSV, JSON and pairs, with and without a heading.
fn written_cleanly(entries: &[(&String, u64)]) -> Vec<String> {
    let mut texts = Vec::new();
    for (delimiter, heading) in [b',', b'\t', b';'].into_iter().cartesian_product([false, true]) {
        let mut csv = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
        if heading {
            csv.write_record(["symbol", "count"]).unwrap();
        }
        for (name, weight) in entries {
            csv.write_record([name.as_str(), &weight.to_string()]).unwrap();
        }
        texts.push(String::from_utf8(csv.into_inner().unwrap()).unwrap());
    }
    let json = entries.iter().map(|&(name, weight)| (name.clone(), weight.into())).collect();
    let json = serde_json::Value::Object(json);
    texts.extend([format!("{json}"), format!("{json:#}")]);
    for (sign, gap) in [(":", ", "), (" = ", "\n"), (": ", "\n")] {
        texts.push(entries.iter().map(|(name, weight)| format!("{name}{sign}{weight}")).join(gap));
    }
    texts.push(format!("Symbol: Count\n{}", texts[texts.len() - 1]));
    texts
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_clean_table_is_read_back_exactly(
        names in btree_set(
            "[a-zA-Z0-9]|[,;:=#%'\"()+*.-]|[a-z]{1,2}[0-9]|[A-Z]{4,6}|[a-z]{4} [a-z]{4}|[一-丙]|é",
            2..8,
        ).prop_map(Vec::from_iter).prop_shuffle(),
        mut weights in vec(prop_oneof![0..3u64, 0..1000u64], 8),
        last_is_the_sum: bool,
    ) {
        weights.truncate(names.len());
        weights[0] += 1;
        if last_is_the_sum {
            weights.pop();
            weights.push(weights.iter().sum());
        }
        let entries = names.iter().zip(weights).collect_vec();
        let expected = entries.iter().map(|&(name, n)| (name.clone(), n.into())).collect_vec();
        for text in written_cleanly(&entries) {
            let read = load(&text).map(|source| {
                let names = (0..source.len()).map(|id| source.literal(id));
                names.zip(source.alphabet.weights.clone()).collect_vec()
            });
            prop_assert_eq!(read.as_ref(), Ok(&expected), "{}", text);
        }
    }
}
