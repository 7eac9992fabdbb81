//! The paper's method: the sum of one angle for every pair of segments.

pub(crate) mod pair;
mod simd;

use std::ops::Range;

pub use pair::{PairAngle, build_angle};

use crate::crossings::Contact;
use crate::real::Real;
use crate::{Angle, PairTable, Precision};
pub(crate) use simd::Kernel;

/// The sum over a block of the table, by the SIMD path, and the first touching pair if there is one.
pub fn sum(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
    precision: Precision,
) -> (Angle, Option<Contact>) {
    match precision {
        Precision::F64 => sum_in::<f64>(table, rows, columns),
        Precision::F32 => sum_in::<f32>(table, rows, columns),
    }
}

fn sum_in<T: Real>(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
) -> (Angle, Option<Contact>) {
    let mut kernel = Kernel::<T>::new(table);
    let total = table.sum_rectangles(rows, columns, &mut |rows, columns| {
        kernel.sum(rows, columns)
    });
    (total.cast(), kernel.contact)
}
