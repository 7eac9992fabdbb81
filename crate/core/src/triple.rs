//! Angles held as triples, which add without an arctangent.

use std::f64::consts::TAU;
use std::ops::{Add, Mul, Neg, Sub};

use crate::real::{Arithmetic, Real};
use crate::scale;

/// The angle `atan2(y, x) + 2π·turns`, with the arctangent in (−π, π].
///
/// The larger of |x| and |y| lies in [1, 2), and y is zero or a normal number. That keeps underflow
/// from moving a sum to the wrong side of the x axis. `turns` saturates at the ends of `i64`.
///
/// ```
/// use linkscope_core::Triple;
///
/// let quarter = Triple::new(0.0, 1.0, 0).unwrap();
/// assert_eq!((quarter * 3).turns(), 1); // it has crossed the negative x axis once
/// assert_eq!((quarter * 3).in_turns(), 0.75);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Triple<T = f64> {
    x: T,
    y: T,
    turns: i64,
}

/// The complex product, which adds the angles of two vectors.
#[inline(always)]
pub(crate) fn product<A: Arithmetic>([x, y]: [A; 2], [u, v]: [A; 2]) -> [A; 2] {
    [x * u - y * v, x * v + y * u]
}

impl<T: Real> Triple<T> {
    /// The triple `[x, y, turns]`, or `None` if (x, y) is the origin or not finite.
    #[inline]
    pub fn new(x: T, y: T, turns: i64) -> Option<Self> {
        let (wide_x, wide_y): (f64, f64) = (x.into(), y.into());
        let usable = wide_x.is_finite() && wide_y.is_finite() && (wide_x != 0.0 || wide_y != 0.0);
        usable.then(|| Self::rescaled([x, y], turns))
    }

    /// The angle 0.
    #[inline]
    pub fn zero() -> Self {
        Self::whole_turns(0)
    }

    /// The angle 2π·turns.
    #[inline]
    pub fn whole_turns(turns: i64) -> Self {
        let (x, y) = (T::nearest(1.0), T::nearest(0.0));
        Self { x, y, turns }
    }

    #[inline]
    fn rescaled([x, y]: [T; 2], turns: i64) -> Self {
        let (x, y): (f64, f64) = (x.into(), y.into());
        let [scaled_x, mut scaled_y] = scale::to_unit_size([x, y]);
        if scaled_y.abs() < T::SMALLEST {
            scaled_y = if y == 0.0 {
                0.0
            } else {
                T::SMALLEST.copysign(y)
            };
        }
        let (x, y) = (T::nearest(scaled_x), T::nearest(scaled_y));
        Self { x, y, turns }
    }

    /// The vector's first coordinate.
    pub fn x(self) -> T {
        self.x
    }

    /// The vector's second coordinate.
    pub fn y(self) -> T {
        self.y
    }

    /// Net counterclockwise crossings of the negative x axis: the paper's σ.
    pub fn turns(self) -> i64 {
        self.turns
    }

    /// The vector's own angle in turns, in (−½, ½]. This is the only place that takes an arctangent.
    pub fn fraction_of_turn(self) -> f64 {
        f64::atan2(self.y.into(), self.x.into()) / TAU
    }

    /// The angle in turns.
    pub fn in_turns(self) -> f64 {
        self.turns as f64 + self.fraction_of_turn()
    }

    /// The angle in radians.
    pub fn radians(self) -> f64 {
        self.in_turns() * TAU
    }

    /// Whether the vector's angle is in (0, π]: the paper's region Q⁺.
    #[inline]
    pub fn is_upper(self) -> bool {
        let zero = T::nearest(0.0);
        (self.y > zero) | ((self.y == zero) & (self.x < zero))
    }

    /// The same triple in another precision. Exact when widening, or when narrowing what was widened.
    pub(crate) fn cast<U: Real>(self) -> Triple<U> {
        let [x, y] = [self.x, self.y].map(|value| U::nearest(value.into()));
        let turns = self.turns;
        Triple { x, y, turns }
    }
}

impl<T: Real> Add for Triple<T> {
    type Output = Self;

    /// Two angles from one half-plane whose sum is in the other have crossed the cut.
    #[inline]
    fn add(self, other: Self) -> Self {
        let mut sum = Self::rescaled(product([self.x, self.y], [other.x, other.y]), 0);
        let [first, second, result] = [self.is_upper(), other.is_upper(), sum.is_upper()];
        let crossing = i64::from(first & second & !result) - i64::from(!first & !second & result);
        sum.turns = self
            .turns
            .saturating_add(other.turns)
            .saturating_add(crossing);
        sum
    }
}

impl<T: Real> Neg for Triple<T> {
    type Output = Self;

    /// Exact. The mirror image of a vector on the cut is itself, and stands for +π again.
    #[inline]
    fn neg(self) -> Self {
        let zero = T::nearest(0.0);
        let on_cut = self.y == zero && self.x < zero;
        Self {
            x: self.x,
            y: zero - self.y,
            turns: self.turns.saturating_neg().saturating_sub(on_cut.into()),
        }
    }
}

impl<T: Real> Sub for Triple<T> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<T: Real> Mul<i64> for Triple<T> {
    type Output = Self;

    /// By doubling, in at most 2·log₂|factor| additions.
    #[inline(never)]
    fn mul(self, factor: i64) -> Self {
        let Some(top_bit) = factor.unsigned_abs().checked_ilog2() else {
            return Self::zero();
        };
        let term = if factor < 0 { -self } else { self };
        (0..top_bit).rev().fold(term, |sum, bit| {
            let odd = factor.unsigned_abs() >> bit & 1 == 1;
            if odd { sum + sum + term } else { sum + sum }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn triple(x: f64, y: f64) -> Triple {
        Triple::new(x, y, 0).unwrap()
    }

    #[test]
    fn eighths_of_a_turn_add_subtract_and_multiply_exactly() {
        let compass = [
            (1, 0),
            (1, 1),
            (0, 1),
            (-1, 1),
            (-1, 0),
            (-1, -1),
            (0, -1),
            (1, -1),
        ];
        let eighths = |k: i64| {
            let (x, y) = compass[k.rem_euclid(8) as usize];
            Triple::new(f64::from(x), f64::from(y), (k + 3).div_euclid(8)).unwrap()
        };
        for a in -17..=17 {
            assert_eq!(eighths(a).in_turns(), a as f64 / 8.0);
            assert_eq!(-eighths(a), eighths(-a));
            for b in -17..=17 {
                assert_eq!(eighths(a) + eighths(b), eighths(a + b));
                assert_eq!(eighths(a) - eighths(b), eighths(a - b));
                assert_eq!(eighths(a) * b, eighths(a * b));
            }
        }
    }

    #[test]
    fn underflow_beside_the_x_axis_costs_no_turn() {
        let tiny = 5e-324;
        let beside = [
            (0.25, tiny, 0.0),
            (8.0, -tiny, 0.0),
            (-8.0, tiny, 0.5),
            (-8.0, -tiny, -0.5),
        ];
        let on = [(1.0, -0.0, 0.0), (-1.0, -0.0, 0.5)];
        for (x, y, a) in beside.into_iter().chain(on) {
            for (u, v, b) in beside.into_iter().chain(on) {
                assert!(((triple(x, y) + triple(u, v)).in_turns() - (a + b)).abs() < 1e-300);
            }
        }
    }

    #[test]
    fn the_larger_part_sets_the_scale() {
        let sum = (0..5000).fold(Triple::zero(), |sum, _| sum + triple(3.9, 1e-200));
        assert!((1.0..2.0).contains(&sum.x()));
    }

    #[test]
    fn the_origin_and_nan_are_no_angles() {
        for (x, y) in [(0.0, -0.0), (f64::NAN, 1.0), (1.0, f64::INFINITY)] {
            assert_eq!(Triple::new(x, y, 0), None);
        }
    }
}
