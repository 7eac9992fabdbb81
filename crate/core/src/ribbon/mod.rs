//! Ribbons and double helices, whose linking number is their twist plus the writhe of their axis.
//!
//! Nothing here is certified. An axis is a choice, and its twist is a plain sum of angles.

mod axis;
mod pairing;
mod twist;

pub use axis::Duplex;
pub use pairing::DuplexError;
pub use twist::{RibbonError, twist};

/// The middle one of some numbers, or NaN if there are none.
fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    if values.is_empty() {
        return f64::NAN;
    }
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}
