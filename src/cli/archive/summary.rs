//! What `compress` prints: where the bytes of the new file went.

use super::endpoint::Endpoint;
use crate::formats::compressor::Statistics;
use crate::huffman::measures::{entropy, saving};
use crate::support::text::columns;
use crate::support::text::words::{count, grouped, rounded, saves};

/// If a file below this size was stored, the likely reason is the size of a code table.
const SHORT_FILE: u64 = 1024;

pub(super) fn of(statistics: &Statistics, source: &Endpoint, target: &Endpoint) -> String {
    let (before, after) =
        (count(statistics.input_bytes(), "byte"), count(statistics.bytes, "byte"));
    let mut lines = vec![format!("{source} ({before}) → {target} ({after})")];
    lines.extend(parts(statistics));
    lines.push(conclusion(statistics));
    lines.join("\n")
}

fn parts(statistics: &Statistics) -> Vec<String> {
    let Statistics { table_bits, data_bits, coded_blocks, stored_blocks, bytes, .. } = *statistics;
    let input = statistics.input_bytes();
    let entropy_bits = entropy(&statistics.counts) * input as f64;
    let (tables, data) = (table_bits / 8, data_bits / 8);

    let per_byte = |bits: f64| rounded(bits / input.max(1) as f64, 3) + " bits per byte";
    let framing = "gzip's header and checksum, block starts and padding".into();
    let blocks =
        format!("{} coded, {} stored", count(coded_blocks, "block"), grouped(stored_blocks));
    let bound = per_byte(entropy_bits) + ": the lower bound for one code over the whole file";
    let widest = grouped(bytes.max(input)).len();
    let row = |part: &str, bytes: u64, remark: String| {
        let unit = if bytes == 1 { "byte" } else { "bytes" };
        vec![format!("  {part}"), format!("{:>widest$} {unit}", grouped(bytes)), remark]
    };
    columns(&[
        row("header", bytes - tables - data, framing),
        row("code tables", tables, blocks),
        row("data", data, per_byte(data_bits as f64)),
        row("entropy", (entropy_bits / 8.0).round() as u64, bound),
    ])
}

fn conclusion(statistics: &Statistics) -> String {
    let (before, after) = (statistics.input_bytes(), statistics.bytes);
    if after <= before {
        return format!("That {}.", saves(saving(after as f64, before as f64)));
    }
    let why = match statistics.coded_blocks {
        0 if before < SHORT_FILE => {
            "it is so short that a code table would take more than the code saves, so it is \
             stored as it is, with a header"
        }
        0 => {
            "its byte values have almost equal frequencies, so no code makes it smaller. It is \
             stored as it is, with a header"
        }
        _ => "the header and code tables take more than the code saves",
    };
    format!("The file grew by {}: {why}.", count(after - before, "byte"))
}
