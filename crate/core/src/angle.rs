//! A triple with a bound on its rounding error. `docs/certificate.md` derives the constants.

use std::f64::consts::FRAC_PI_2;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use crate::Triple;
use crate::real::Real;

/// How far a half-angle's computed (x, y) can lie from the true one, in units of u.
pub const HALF_ANGLE_ERROR: f64 = 56.0;

/// The angle that one addition of triples can be off by, in units of u.
pub const ADDITION_ERROR: f64 = 2.5;

/// Covers the roundings in adding up the bound itself, for up to 10¹⁴ pairs.
pub const BOUND_MARGIN: f64 = 1.0 + 1.0 / 64.0;

/// A total whose bound stays below this many radians is certified.
pub const BUDGET_RADIANS: f64 = FRAC_PI_2;

/// A computed angle, and how far it can be from the true one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle<T = f64> {
    /// The computed angle.
    pub triple: Triple<T>,
    /// In radians, before the margin. Infinite once any term has failed the guard.
    pub(crate) error: f64,
}

/// The error of a half-angle whose vector has a coordinate of this magnitude, and is off the cut.
#[inline]
pub(crate) fn half_angle_error(magnitude: f64, unit_roundoff: f64) -> f64 {
    let radius = HALF_ANGLE_ERROR * unit_roundoff;
    radius / (magnitude - radius)
}

impl<T: Real> Angle<T> {
    /// Exactly 0.
    #[inline]
    pub fn zero() -> Self {
        Self::exact(Triple::zero())
    }

    /// An angle with no error.
    #[inline]
    pub fn exact(triple: Triple<T>) -> Self {
        Self { triple, error: 0.0 }
    }

    /// A half-angle from its computed vector. This is the guard: the bound is finite only if the true
    /// vector is surely off the closed negative x axis. NaN fails both comparisons.
    #[inline]
    pub(crate) fn half([x, y]: [T; 2]) -> Self {
        let Some(triple) = Triple::new(x, y, 0) else {
            return Self::zero().unguarded();
        };
        let (x, y): (f64, f64) = (x.into(), y.into().abs());
        let radius = HALF_ANGLE_ERROR * T::UNIT_ROUNDOFF;
        if x > radius || y > radius {
            let error = half_angle_error(if x.abs() > y { x.abs() } else { y }, T::UNIT_ROUNDOFF);
            Self { triple, error }
        } else {
            Self::exact(triple).unguarded()
        }
    }

    /// The same estimate, with nothing known of its error.
    #[inline]
    pub(crate) fn unguarded(self) -> Self {
        let error = f64::INFINITY;
        Self { error, ..self }
    }

    /// Whether every term so far was safely off the cut.
    #[inline]
    pub fn is_guarded(self) -> bool {
        self.error < f64::INFINITY
    }

    /// How far the triple's angle can be from the true one, in radians.
    pub fn error_bound(self) -> f64 {
        // Each unit of weight adds at most a turn, and more than 10⁻¹⁵ to the bound. So turns may have
        // saturated only past this, where a bound says nothing of use anyway.
        if self.error > 1e3 {
            return f64::INFINITY;
        }
        self.error * BOUND_MARGIN
    }

    /// See [`Triple::cast`].
    pub(crate) fn cast<U: Real>(self) -> Angle<U> {
        let (triple, error) = (self.triple.cast(), self.error);
        Angle { triple, error }
    }
}

impl<T: Real> Add for Angle<T> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            triple: self.triple + other.triple,
            error: self.error + (other.error + ADDITION_ERROR * T::UNIT_ROUNDOFF),
        }
    }
}

impl<T: Real> AddAssign for Angle<T> {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<T: Real> Neg for Angle<T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        let triple = -self.triple;
        Self { triple, ..self }
    }
}

impl<T: Real> Sub for Angle<T> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<T: Real> Mul<i64> for Angle<T> {
    type Output = Self;

    /// However w copies are grouped, they carry w errors and w − 1 additions.
    #[inline(always)]
    fn mul(self, weight: i64) -> Self {
        match weight {
            0 => return Self::zero(),
            1 => return self,
            _ => {}
        }
        let copies = weight.unsigned_abs() as f64;
        Self {
            triple: self.triple * weight,
            error: copies * self.error + (copies - 1.0) * ADDITION_ERROR * T::UNIT_ROUNDOFF,
        }
    }
}

impl<T: Real> std::iter::Sum for Angle<T> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(Add::add).unwrap_or_else(Self::zero)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_guard_refuses_what_may_lie_on_the_cut() {
        for vector in [
            [-1.0, 0.0],
            [-1.0, 5e-15],
            [5e-15, -5e-15],
            [f64::NAN, 1.0],
            [1.0, f64::NAN],
        ] {
            assert!(!Angle::half(vector).is_guarded(), "{vector:?}");
        }
        for vector in [[1.0, 0.0], [-1.0, 1e-14], [1e-14, 0.0]] {
            assert!(Angle::half(vector).is_guarded(), "{vector:?}");
        }
    }
}
