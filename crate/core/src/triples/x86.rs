//! Lanes of `f64` in 256 and 512 bits, which can be made only with a proof that the processor has them.

use std::ops::Range;

use fearless_simd::{Avx2, Avx512, f64x4, f64x8, prelude::*};

use super::Kernel;
use crate::crossings::Contact;
use crate::real::{Arithmetic, Lanes, Real};
use crate::{Angle, PairTable};

pub type Avx2Lanes = f64x4<Avx2>;
pub type Avx512Lanes = f64x8<Avx512>;

/// [`super::sum`] in these lanes, and in 128 bits for rectangles of fewer than `least_columns`.
pub fn sum<L: Lanes>(
    support: L::Support,
    table: &PairTable,
    [rows, columns]: [Range<usize>; 2],
    least_columns: usize,
) -> (Angle, Option<Contact>) {
    let mut narrow = Kernel::<f64>::new(table, ());
    let mut wide = Kernel::<f64, L>::new(table, support);
    let total = table.sum_rectangles(rows, columns, &mut |rows, columns| match columns.len()
        < least_columns
    {
        true => narrow.sum(rows, columns),
        false => wide.sum(rows, columns),
    });
    (total, narrow.contact.or(wide.contact))
}

macro_rules! lanes {
    ($type:ty: $support:ty) => {
        impl Arithmetic for $type {
            #[inline(always)]
            fn one(self) -> Self {
                SimdBase::splat(self.simd, 1.0)
            }
            #[inline(always)]
            fn square_root(self) -> Self {
                self.sqrt()
            }
        }

        impl Lanes for $type {
            const COUNT: usize = Self::LEN;
            const RUN: usize = <f64 as Real>::Lanes::RUN;
            type Wide = Self;
            type Support = $support;
            #[inline(always)]
            fn enabled<R>(support: $support, work: impl FnOnce() -> R) -> R {
                support.vectorize(work)
            }
            #[inline(always)]
            fn gather(support: $support, value: impl Fn(usize) -> f64) -> Self {
                Self::from_fn(support, value)
            }
            #[inline(always)]
            fn splat(support: $support, value: f64) -> Self {
                SimdBase::splat(support, value)
            }
            #[inline(always)]
            fn narrow(wide: Self) -> Self {
                wide
            }
            #[inline(always)]
            fn least(self, other: Self) -> Self {
                self.min(other)
            }
            #[inline(always)]
            fn lane(self, index: usize) -> f64 {
                self[index]
            }
        }
    };
}
lanes!(Avx2Lanes: Avx2);
lanes!(Avx512Lanes: Avx512);
