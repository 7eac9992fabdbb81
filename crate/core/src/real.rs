//! The two precisions, as single numbers and in SIMD lanes.

use std::fmt::Debug;
use std::ops::{Add, Div, Mul, Neg, Sub};

use wide::{f32x4, f64x2, f64x4};

/// The arithmetic of the triples.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Precision {
    /// IEEE 754 binary64.
    #[default]
    F64,
    /// IEEE 754 binary32. Differences of points are taken in binary64 and then rounded, so a
    /// certificate speaks of the curves as given.
    F32,
}

impl Precision {
    /// The largest relative error of one rounding: 2⁻⁵³ or 2⁻²⁴.
    pub fn unit_roundoff(self) -> f64 {
        match self {
            Self::F64 => f64::UNIT_ROUNDOFF,
            Self::F32 => f32::UNIT_ROUNDOFF,
        }
    }
}

/// Correctly rounded operations, never fused. Scalars and lanes run the same formulas through it.
pub trait Arithmetic:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// 1 in every lane. It takes a value, since wider lanes can be made only where the processor has them.
    fn one(self) -> Self;
    /// The square root.
    fn square_root(self) -> Self;
}

/// `f64` or `f32`.
pub trait Real: Arithmetic + PartialOrd + Debug + Into<f64> {
    /// The largest relative error of one rounding, called u.
    const UNIT_ROUNDOFF: f64;
    /// The smallest normal number.
    const SMALLEST: f64;
    /// Input is scaled so that its largest coordinate has this binary exponent.
    const SCALE_EXPONENT: i32;
    /// Below this, underflow could have spoiled a squared length.
    const MIN_SQUARED_LENGTH: f64;
    /// Several at once, in the 128 bits that every processor has.
    type Lanes: Lanes<Support = ()>;
    /// The nearest value.
    fn nearest(value: f64) -> Self;
}

/// A SIMD vector of a [`Real`].
pub trait Lanes: Arithmetic {
    /// The number of lanes.
    const COUNT: usize;
    /// How many factors of size 4 can be multiplied without overflow, or fewer to suit the cache.
    const RUN: usize;
    /// As many lanes of `f64`.
    type Wide: Copy + Sub<Output = Self::Wide>;
    /// The proof that the processor has these lanes.
    type Support: Copy;
    /// Runs `work` with their instructions, which only the code that is inlined into it has.
    fn enabled<R>(support: Self::Support, work: impl FnOnce() -> R) -> R;
    /// Lane k takes `value(k)`.
    fn gather(support: Self::Support, value: impl Fn(usize) -> f64) -> Self::Wide;
    /// Every lane takes `value`.
    fn splat(support: Self::Support, value: f64) -> Self::Wide;
    /// Rounds each lane.
    fn narrow(wide: Self::Wide) -> Self;
    /// The lesser in each lane. With a NaN it may be either.
    fn least(self, other: Self) -> Self;
    /// One lane's value.
    fn lane(self, index: usize) -> f64;
}

macro_rules! arithmetic {
    ($($type:ty: $scalar:ty),*) => {$(
        impl Arithmetic for $type {
            #[inline(always)]
            fn one(self) -> Self {
                Self::from(1 as $scalar)
            }
            #[inline(always)]
            fn square_root(self) -> Self {
                self.sqrt()
            }
        }
    )*};
}
arithmetic!(f64: f64, f32: f32, f64x2: f64, f32x4: f32);

impl Real for f64 {
    const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;
    const SMALLEST: f64 = f64::MIN_POSITIVE;
    const SCALE_EXPONENT: i32 = 400;
    const MIN_SQUARED_LENGTH: f64 = 1e-270;
    type Lanes = f64x2;
    #[inline(always)]
    fn nearest(value: f64) -> Self {
        value
    }
}

impl Real for f32 {
    const UNIT_ROUNDOFF: f64 = f32::EPSILON as f64 / 2.0;
    const SMALLEST: f64 = f32::MIN_POSITIVE as f64;
    const SCALE_EXPONENT: i32 = 50;
    const MIN_SQUARED_LENGTH: f64 = 1e-27;
    type Lanes = f32x4;
    #[inline(always)]
    fn nearest(value: f64) -> Self {
        value as f32
    }
}

macro_rules! lanes {
    ($type:ty: $count:literal x $scalar:ty, run $run:literal, from $wide:ty) => {
        impl Lanes for $type {
            const COUNT: usize = $count;
            const RUN: usize = $run;
            type Wide = $wide;
            type Support = ();
            #[inline(always)]
            fn enabled<R>((): (), work: impl FnOnce() -> R) -> R {
                work()
            }
            #[inline(always)]
            fn splat((): (), value: f64) -> $wide {
                <$wide>::from(value)
            }
            #[inline(always)]
            fn gather((): (), value: impl Fn(usize) -> f64) -> $wide {
                <$wide>::from(std::array::from_fn::<f64, $count, _>(value))
            }
            #[inline(always)]
            fn narrow(wide: $wide) -> Self {
                let values = wide.to_array();
                Self::from(std::array::from_fn::<_, $count, _>(|k| {
                    values[k] as $scalar
                }))
            }
            #[inline(always)]
            fn least(self, other: Self) -> Self {
                self.fast_min(other)
            }
            #[inline(always)]
            fn lane(self, index: usize) -> f64 {
                self.to_array()[index].into()
            }
        }
    };
}
lanes!(f64x2: 2 x f64, run 128, from f64x2);
lanes!(f32x4: 4 x f32, run 56, from f64x4);
