//! Exact encoding of partial results as 64-bit words, for passing between threads that share no memory.

use crate::{Angle, Triple};

impl Angle {
    pub(crate) fn to_words(self) -> [u64; 4] {
        let triple = self.triple;
        [
            triple.x().to_bits(),
            triple.y().to_bits(),
            triple.turns() as u64,
            self.error.to_bits(),
        ]
    }

    /// Words that no angle gave make an unguarded one.
    pub(crate) fn from_words([x, y, turns, error]: [u64; 4]) -> Self {
        let error = f64::from_bits(error);
        match Triple::new(f64::from_bits(x), f64::from_bits(y), turns as i64) {
            Some(triple) if error >= 0.0 => Self { triple, error },
            _ => Self::zero().unguarded(),
        }
    }
}
