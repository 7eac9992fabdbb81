//! Axis-aligned boxes.

use crate::Vec3;

/// A closed box. Its coordinates are never NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The least coordinates.
    pub min: Vec3,
    /// The greatest coordinates.
    pub max: Vec3,
}

// `f64::min` and `f64::max` mind NaN, at the price of a library call in WebAssembly.
#[inline(always)]
fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline(always)]
fn greater(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

impl Bounds {
    /// The box that holds nothing.
    pub const EMPTY: Self = Self::cube(f64::INFINITY, f64::NEG_INFINITY);

    /// The box that holds everything.
    pub const ALL: Self = Self::cube(f64::NEG_INFINITY, f64::INFINITY);

    const fn cube(min: f64, max: f64) -> Self {
        let (min, max) = (Vec3::new(min, min, min), Vec3::new(max, max, max));
        Self { min, max }
    }

    /// The smallest box around the points.
    #[inline]
    pub fn around(points: &[Vec3]) -> Self {
        let boxes = points.iter().map(|&point| Self {
            min: point,
            max: point,
        });
        boxes.reduce(Self::union).unwrap_or(Self::EMPTY)
    }

    /// The box with a margin on every side.
    #[inline]
    pub fn grown(self, margin: f64) -> Self {
        Self {
            min: self.min.map(|c| c - margin),
            max: self.max.map(|c| c + margin),
        }
    }

    /// The smallest box around both.
    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        let (a, b) = (self, other);
        Self {
            min: Vec3::new(
                lesser(a.min.x, b.min.x),
                lesser(a.min.y, b.min.y),
                lesser(a.min.z, b.min.z),
            ),
            max: Vec3::new(
                greater(a.max.x, b.max.x),
                greater(a.max.y, b.max.y),
                greater(a.max.z, b.max.z),
            ),
        }
    }

    /// Whether the boxes share a point when z is ignored.
    #[inline(always)]
    pub fn overlaps_in_plan(&self, other: &Self) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// Whether the boxes share a point.
    #[inline(always)]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.overlaps_in_plan(other) & (self.min.z <= other.max.z) & (other.min.z <= self.max.z)
    }

    /// The largest magnitude of a coordinate.
    pub fn max_abs(self) -> f64 {
        self.min.max_abs().max(self.max.max_abs())
    }

    /// The centre, computed without overflow.
    pub fn centre(self) -> Vec3 {
        self.min * 0.5 + self.max * 0.5
    }
}
