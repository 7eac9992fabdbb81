//! Points and vectors in space.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// A point or vector. `T` is a float, or a SIMD vector of floats for several vectors at once.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vec3<T = f64> {
    /// The first coordinate.
    pub x: T,
    /// The second coordinate.
    pub y: T,
    /// The third coordinate.
    pub z: T,
}

impl<T> Vec3<T> {
    /// The vector (x, y, z).
    #[inline(always)]
    pub const fn new(x: T, y: T, z: T) -> Self {
        Self { x, y, z }
    }

    /// Applies `f` to each coordinate.
    #[inline(always)]
    pub fn map<U>(self, f: impl Fn(T) -> U) -> Vec3<U> {
        Vec3::new(f(self.x), f(self.y), f(self.z))
    }

    /// The coordinates in order.
    #[inline(always)]
    pub fn to_array(self) -> [T; 3] {
        [self.x, self.y, self.z]
    }
}

// The error bounds count the roundings of these two, in this order.
impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Vec3<T> {
    /// The dot product.
    #[inline(always)]
    pub fn dot(self, other: Self) -> T {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    /// The right-handed cross product.
    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        Self::new(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }
}

impl Vec3 {
    /// The Euclidean length. It overflows for coordinates past 10¹⁵⁴.
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The largest magnitude among the coordinates.
    pub fn max_abs(self) -> f64 {
        self.x.abs().max(self.y.abs()).max(self.z.abs())
    }

    /// The point a fraction `t` of the way to `other`.
    pub fn lerp(self, other: Self, t: f64) -> Self {
        self + (other - self) * t
    }

    /// The vector at length 1, unless it is zero. It may have any magnitude.
    pub fn unit(self) -> Option<Self> {
        let largest = self.max_abs();
        let moderate = self / largest;
        (largest > 0.0).then(|| moderate / moderate.length())
    }

    /// The direction from this point to another, unless they coincide.
    pub fn direction_to(self, other: Self) -> Option<Self> {
        let difference = other - self;
        if difference.max_abs().is_finite() {
            difference.unit()
        } else {
            (other * 0.5 - self * 0.5).unit()
        }
    }

    /// The mean of some points.
    pub fn mean(points: &[Self]) -> Self {
        let count = points.len() as f64;
        points
            .iter()
            .fold(Self::default(), |sum, &point| sum + point / count)
    }

    /// Reads x, y, z, x, y, z, …; a ragged end is ignored.
    pub fn from_flat(coordinates: &[f64]) -> Vec<Self> {
        let points = coordinates.chunks_exact(3);
        points.map(|p| Self::new(p[0], p[1], p[2])).collect()
    }
}

impl<T> From<[T; 3]> for Vec3<T> {
    fn from([x, y, z]: [T; 3]) -> Self {
        Self { x, y, z }
    }
}

impl<T: Add<Output = T>> Add for Vec3<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }
}

impl<T: Sub<Output = T>> Sub for Vec3<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y, self.z - other.z)
    }
}

impl<T: Neg<Output = T>> Neg for Vec3<T> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y, -self.z)
    }
}

impl<T: Copy + Mul<Output = T>> Mul<T> for Vec3<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }
}

impl<T: Copy + Div<Output = T>> Div<T> for Vec3<T> {
    type Output = Self;
    #[inline(always)]
    fn div(self, divisor: T) -> Self {
        Self::new(self.x / divisor, self.y / divisor, self.z / divisor)
    }
}
