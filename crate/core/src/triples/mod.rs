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
use crate::real::Real;
use crate::{Angle, PairTable, Precision};
pub(crate) use simd::Kernel;
use width::Instructions;

/// The sum over a block of the table, by the SIMD path, and a touching pair if there is one.
pub fn sum(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
    precision: Precision,
) -> (Angle, Option<Contact>) {
    match precision {
        Precision::F64 => sum_in_f64(table, [rows, columns], Width::chosen()),
        Precision::F32 => sum_in::<f32>(table, rows, columns),
    }
}

/// [`sum`] in `f64`, with vectors of this width throughout.
pub fn sum_in_width(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
    width: Width,
) -> (Angle, Option<Contact>) {
    sum_in_f64(table, [rows, columns], (width, 0))
}

/// Rectangles of fewer columns than the number are summed in 128 bits.
#[inline(always)]
fn sum_in_f64(
    table: &PairTable,
    [rows, columns]: [Range<usize>; 2],
    choice: (Width, usize),
) -> (Angle, Option<Contact>) {
    match choice.0.0 {
        Instructions::Portable => sum_in::<f64>(table, rows, columns),
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx2(support) => {
            x86::sum::<x86::Avx2Lanes>(support, table, [rows, columns], choice.1)
        }
        #[cfg(target_arch = "x86_64")]
        Instructions::Avx512(support) => {
            x86::sum::<x86::Avx512Lanes>(support, table, [rows, columns], choice.1)
        }
    }
}

#[inline(always)]
fn sum_in<T: Real>(
    table: &PairTable,
    rows: Range<usize>,
    columns: Range<usize>,
) -> (Angle, Option<Contact>) {
    let mut kernel = Kernel::<T>::new(table, ());
    let total = table.sum_rectangles(rows, columns, &mut |rows, columns| {
        kernel.sum(rows, columns)
    });
    (total.cast(), kernel.contact)
}
