//! The paper's method: the sum of one angle for every pair of segments.

pub(crate) mod pair;
mod simd;
mod width;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::ops::Range;

pub use pair::{PairAngle, build_angle};
pub use width::Width;

use crate::crossings::Contact;
use crate::real::{Lanes, Real};
use crate::{Angle, PairTable, Precision};
pub(crate) use simd::Kernel;
use width::Instructions;

/// The sum over a block of the table, by the SIMD path, and the first touching pair if there is one.
pub fn sum(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
    precision: Precision,
) -> (Angle, Option<Contact>) {
    match precision {
        Precision::F64 => sum_in_width(table, rows, columns, Width::for_table(table)),
        Precision::F32 => sum_in::<f32, <f32 as Real>::Lanes>((), table, rows, columns),
    }
}

/// [`sum`] in `f64`, with vectors of this width.
#[inline]
pub fn sum_in_width(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
    width: Width,
) -> (Angle, Option<Contact>) {
    match width.0 {
        Instructions::Portable => sum_in::<f64, <f64 as Real>::Lanes>((), table, rows, columns),
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx2(support) => sum_in::<f64, x86::Avx2Lanes>(support, table, rows, columns),
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx512(support) => {
            sum_in::<f64, x86::Avx512Lanes>(support, table, rows, columns)
        }
    }
}

fn sum_in<T: Real, L: Lanes>(
    support: L::Support,
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
) -> (Angle, Option<Contact>) {
    let mut kernel = Kernel::<T, L>::new(table, support);
    let total = table.sum_rectangles(rows, columns, &mut |rows, columns| {
        kernel.sum(rows, columns)
    });
    (total.cast(), kernel.contact)
}
