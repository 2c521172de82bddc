//! Where one block should end and the next begin.
//!
//! A block has its own code. Small blocks follow a changing text better, but each needs a table.
//! So a stretch is halved again and again, and two halves are put back together wherever one code
//! for both looks cheaper.

use crate::input::histogram;

/// A stretch this short is not halved.
const SHORTEST: usize = 8 << 10;
/// A split that saves a smaller share than this is not worth the time that another code takes.
const LEAST_GAIN: f32 = 0.002;

pub(super) struct CountedBlock<'a> {
    pub(super) bytes: &'a [u8],
    /// How often each byte value occurs.
    pub(super) counts: [u32; 256],
}

/// The blocks of `bytes`, in order. There is at least one.
pub(super) fn blocks(bytes: &[u8]) -> Vec<CountedBlock<'_>> {
    let mut blocks = Vec::new();
    add_blocks(bytes, &mut blocks);
    blocks
}

/// Returns the counts of all of `bytes`, and about how many bits its blocks will take.
fn add_blocks<'a>(bytes: &'a [u8], blocks: &mut Vec<CountedBlock<'a>>) -> ([u32; 256], f32) {
    let before = blocks.len();
    let (counts, apart) = if bytes.len() <= SHORTEST {
        (histogram(bytes), f32::INFINITY)
    } else {
        let (left, right) = bytes.split_at(bytes.len() / 2);
        let (left, right) = (add_blocks(left, blocks), add_blocks(right, blocks));
        (std::array::from_fn(|byte| left.0[byte] + right.0[byte]), left.1 + right.1)
    };
    let together = likely_bits(&counts, bytes.len());
    if together > apart * (1.0 + LEAST_GAIN) {
        return (counts, apart);
    }
    blocks.truncate(before);
    blocks.push(CountedBlock { bytes, counts });
    (counts, together)
}

/// The size of a block, judged by ideal lengths, since building every code would take too long.
fn likely_bits(counts: &[u32; 256], total: usize) -> f32 {
    const TABLE: f32 = 150.0;
    const TABLE_ENTRY: f32 = 3.0;
    const STORED_HEADER: f32 = 40.0;
    let log_total = rough_log2(total as f32);
    // Eight sums with no branch between them can be worked side by side.
    let mut sums = [0.0; 8];
    for counts in counts.as_chunks::<8>().0 {
        for (sum, &count) in sums.iter_mut().zip(counts) {
            let count = count as i32 as f32;
            // No code word is shorter than one bit, however common its byte.
            let length = (log_total - rough_log2(count)).max(1.0);
            *sum += count * length + count.min(1.0) * TABLE_ENTRY;
        }
    }
    (TABLE + sums.iter().sum::<f32>()).min(STORED_HEADER + 8.0 * total as f32)
}

/// log2 to within 0.0002. Unlike `f32::log2` it is the same on every machine, so a file always
/// compresses to the same bytes. The float's exponent gives the whole part, and a polynomial in its
/// mantissa gives the fraction.
fn rough_log2(value: f32) -> f32 {
    const ONE: u32 = 1 << 23;
    let whole = (value.to_bits() / ONE) as i32 - 127;
    let x = (value.to_bits() % ONE) as i32 as f32 / ONE as f32;
    whole as f32 + x * (1.438_07 + x * (-0.674_67 + x * (0.317 - 0.080_4 * x)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rough_logarithm_is_as_close_as_it_says() {
        for value in (1..1 << 19).step_by(7) {
            let value = value as f32;
            assert!((rough_log2(value) - value.log2()).abs() < 0.0002, "{value}");
        }
    }

    #[test]
    fn a_block_ends_where_the_content_changes_and_nowhere_else() {
        let bytes = [b"abcd".repeat(4096), b"0123".repeat(4096), b"wxyz".repeat(8192)].concat();
        let lengths: Vec<_> = blocks(&bytes).iter().map(|block| block.bytes.len()).collect();
        assert_eq!(lengths, [16_384, 16_384, 32_768]);
    }
}
