//! A periodic box, and the images of curves in it.

use crate::Vec3;
use crate::exact_sum::ExactSum;

/// How many of each of a cell's three vectors lead to an image.
pub type Shift = [i32; 3];

/// A cell's volume must be at least this share of the product of its edges.
const LEAST_VOLUME: f64 = 1e-6;

/// Why three vectors make no cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CellError {
    /// A coordinate is NaN or infinite.
    #[error("a coordinate of the cell is NaN or infinite")]
    NotFinite,
    /// A periodic vector is zero, or of an extreme length.
    #[error("each periodic vector of the cell needs a length between 10⁻¹⁰⁰ and 10¹⁰⁰")]
    Length,
    /// The periodic vectors do not span enough dimensions.
    #[error("the periodic vectors of the cell are parallel or lie in one plane")]
    Flat,
}

/// A parallelepiped that repeats along some of its three vectors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    vectors: [Vec3; 3],
    periodic: [bool; 3],
    origin: Vec3,
    /// The dot products with these are a point's coordinates in units of the vectors.
    duals: [Vec3; 3],
}

impl Cell {
    /// A vector along which nothing repeats may be anything finite.
    pub fn new(vectors: [Vec3; 3], periodic: [bool; 3]) -> Result<Self, CellError> {
        if !vectors.iter().all(|&vector| is_finite(vector)) {
            return Err(CellError::NotFinite);
        }
        let lengths = vectors.map(Vec3::length);
        if (0..3).any(|k| periodic[k] && !(1e-100..=1e100).contains(&lengths[k])) {
            return Err(CellError::Length);
        }
        let [a, b, c] = completed(vectors, periodic);
        let volume = a.dot(b.cross(c));
        if volume.is_nan() || volume.abs() <= LEAST_VOLUME * a.length() * b.length() * c.length() {
            return Err(CellError::Flat);
        }
        Ok(Self {
            vectors,
            periodic,
            origin: Vec3::default(),
            duals: [b.cross(c), c.cross(a), a.cross(b)].map(|normal| normal / volume),
        })
    }

    /// The same cell with its corner here. That changes no linking number.
    pub fn with_origin(self, origin: Vec3) -> Result<Self, CellError> {
        match is_finite(origin) {
            true => Ok(Self { origin, ..self }),
            false => Err(CellError::NotFinite),
        }
    }

    /// Its three edges.
    pub fn vectors(&self) -> [Vec3; 3] {
        self.vectors
    }

    /// Along which of them it repeats.
    pub fn periodic(&self) -> [bool; 3] {
        self.periodic
    }

    /// The corner from which they start.
    pub fn origin(&self) -> Vec3 {
        self.origin
    }

    pub(crate) fn duals(&self) -> [Vec3; 3] {
        self.duals
    }

    /// The least distance between two opposite faces across which it repeats.
    pub fn width(&self) -> f64 {
        let periodic = (0..3).filter(|&k| self.periodic[k]);
        periodic.fold(f64::INFINITY, |least, k| {
            least.min(1.0 / self.duals[k].length())
        })
    }

    /// The sum of these multiples of the vectors.
    #[inline]
    pub fn offset(&self, multiples: Vec3) -> Vec3 {
        let [a, b, c] = self.vectors;
        a * multiples.x + b * multiples.y + c * multiples.z
    }

    /// The whole multiples of the vectors that make `step` shortest when they are added to it.
    pub fn nearest_image(&self, step: Vec3) -> Vec3 {
        let along = |k: usize, count: f64| if self.periodic[k] { count } else { 0.0 };
        let mut best = Vec3::new(0, 1, 2).map(|k| along(k, -self.duals[k].dot(step).round()));
        let length = |multiples: Vec3| (step + self.offset(multiples)).length();
        let mut least = length(best);
        // In a skewed cell, rounding finds the nearest image only if that is within half a width.
        let mut searches = if 2.0 * least > self.width() { 64 } else { 0 };
        while searches > 0 {
            let start = best;
            for code in 0..27 {
                let digit = |k: usize| along(k, f64::from(code / [1, 3, 9][k] % 3 - 1));
                let other = start + Vec3::new(0, 1, 2).map(digit);
                if length(other) < least {
                    (best, least) = (other, length(other));
                }
            }
            searches = if best == start { 0 } else { searches - 1 };
        }
        best
    }

    fn exact_offset(&self, shift: Shift) -> Vec3<ExactSum> {
        Vec3::new(0, 1, 2).map(|axis| {
            let mut sum = ExactSum::default();
            for (vector, count) in self.vectors.iter().zip(shift) {
                sum.add_multiple(vector.to_array()[axis], count);
            }
            sum
        })
    }

    /// The shift that brings the mean of `points` nearest to that of `others`.
    pub fn shift_beside(&self, points: &[Vec3], others: &[Vec3]) -> Shift {
        let multiples = self.nearest_image(Vec3::mean(points) - Vec3::mean(others));
        multiples.map(|count| count as i32).to_array()
    }

    /// Whether [`Self::shifted`] rounds nothing.
    pub(crate) fn shifts_exactly(&self, points: &[Vec3], shift: Shift) -> bool {
        let offset = self.exact_offset(shift).to_array();
        points.iter().all(|point| {
            let mut terms = offset.iter().zip(point.to_array());
            terms.all(|(sum, coordinate)| sum.is_exact_with(coordinate))
        })
    }

    /// The points of an image. Each coordinate is the double nearest to its exact value, for shifts below 2²⁶.
    pub fn shifted(&self, points: &[Vec3], shift: Shift) -> Vec<Vec3> {
        let offset = self.exact_offset(shift);
        let shifted = |point: &Vec3| {
            Vec3::new(
                offset.x.rounded_with(point.x),
                offset.y.rounded_with(point.y),
                offset.z.rounded_with(point.z),
            )
        };
        points.iter().map(shifted).collect()
    }
}

fn is_finite(vector: Vec3) -> bool {
    vector.to_array().iter().all(|c| c.is_finite())
}

/// The periodic vectors, and in place of each other one a unit vector that is square to the rest.
fn completed(mut vectors: [Vec3; 3], mut known: [bool; 3]) -> [Vec3; 3] {
    let unit = |vector: Vec3| vector / vector.length();
    for k in 0..3 {
        if known[k] {
            continue;
        }
        let [next, last] = [1, 2].map(|step| (k + step) % 3);
        let square_to = |vector: Vec3| match vector.x.abs() > vector.z.abs() {
            true => Vec3::new(-vector.y, vector.x, 0.0),
            false => Vec3::new(0.0, -vector.z, vector.y),
        };
        vectors[k] = unit(match (known[next], known[last]) {
            (true, true) => unit(vectors[next]).cross(unit(vectors[last])),
            (true, false) => square_to(vectors[next]),
            (false, true) => square_to(vectors[last]),
            (false, false) => Vec3::new(1.0, 0.0, 0.0),
        });
        known[k] = true;
    }
    vectors
}
