//! Work cut into parts that can run in any order and on any thread.
//!
//! The parts depend only on the input, and [`conclude`] merges them in order. So the result is the same
//! to the last bit however they are shared out.

mod images;
mod matrix;
mod pair;
mod tally;

pub use images::ImageError;
pub use matrix::{MatrixError, MatrixJob, PeriodicError};
pub use pair::PairJob;
pub use tally::{ImagePair, Tally, conclude, conclude_images};

/// A computation in parts.
pub trait Job {
    /// How many parts there are.
    fn parts(&self) -> usize;
    /// Appends a part's tallies. Returns false if the later parts can change nothing.
    fn run(&self, part: usize, tallies: &mut Vec<Tally>) -> bool;
}

/// Bands of a few milliseconds' worth of pairs, but tall enough to share their unit vectors, and few
/// enough for their tallies to take little room.
fn rows_per_part(rows: usize, columns: usize) -> usize {
    const PAIRS: usize = 1_000_000;
    const MIN_ROWS: usize = 64;
    const MAX_PARTS: usize = 16_384;
    (PAIRS / columns.max(1))
        .max(MIN_ROWS)
        .max(rows.div_ceil(MAX_PARTS))
        .next_power_of_two()
}
