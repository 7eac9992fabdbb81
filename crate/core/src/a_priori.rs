//! The bound that is known before the sum is run.
//!
//! It holds under the paper's length condition: in every pair, neither segment is longer than any of the
//! four distances between their ends. Then every half-angle has x ≥ 3/2.

use crate::angle::{
    ADDITION_ERROR, BOUND_MARGIN, BUDGET_RADIANS, HALF_ANGLE_ERROR, half_angle_error,
};
use crate::scale::Scale;
use crate::{Curve, CurveError, Edge, PairTable, Precision, Vec3};

/// The least true x of a half-angle under the length condition.
const LEAST_X: f64 = 1.5;

/// Makes the floating-point test of the length condition err on the side of refusing.
const LENGTH_MARGIN: f64 = 1.0 + 1e-12;

/// [`split`] makes no piece shorter than this share of the largest coordinate, so that the rounding of
/// a new vertex is far too small to carry one curve through the other.
const MIN_PIECE: f64 = 1e-12;

/// The bound on the scalar path's error, in radians, for this many pairs. With chains, count each pair
/// by the size of its weight.
pub fn bound(pairs: f64, precision: Precision) -> f64 {
    let u = precision.unit_roundoff();
    let per_half = half_angle_error(LEAST_X - HALF_ANGLE_ERROR * u, u) + ADDITION_ERROR * u;
    pairs * 2.0 * per_half * BOUND_MARGIN
}

/// The most segments that each of two curves can have for [`bound`] to stay within π/2.
pub fn max_segments(precision: Precision) -> f64 {
    (BUDGET_RADIANS / bound(1.0, precision)).sqrt().floor()
}

/// Whether every pair meets the length condition, with no length too small to square. It takes N·M time.
pub fn meets_length_condition(first: &Curve, second: &Curve) -> bool {
    let table = PairTable::link(first, second);
    // The smaller range of `f32`, so that the answer holds for both precisions.
    let scale = table.scale::<f32>();
    let squared = |from: Vec3, to: Vec3| (to - from).dot(to - from);
    let meets = |row, column| {
        let [[p, p_next], [q, q_next]] = table
            .ends(row, column)
            .map(|ends| ends.map(|end| scale.point(end)));
        let longest = squared(p, p_next).max(squared(q, q_next)).max(1e-26) * LENGTH_MARGIN;
        [p, p_next]
            .into_iter()
            .all(|from| squared(from, q).min(squared(from, q_next)) >= longest)
    };
    let [rows, columns] = table.size();
    (0..rows).all(|row| (0..columns).all(|column| meets(row, column)))
}

/// Why segments could not be split to meet the length condition.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SplitError {
    /// The curves touch, or all but touch, along this edge of the first (0) or second (1) curve.
    #[error("edge {edge} of curve {curve} is too close to the other curve to be split")]
    #[allow(missing_docs)]
    TooClose { curve: usize, edge: usize },
    /// It would take more than the given number of segments.
    #[error("meeting the length condition takes more than {0} segments")]
    TooManySegments(usize),
    /// The split curve is past a limit.
    #[error(transparent)]
    Curve(#[from] CurveError),
}

/// Halves segments until the length condition holds, with at most `max_segments` in each curve. New
/// vertices are rounded, by too little to change a linking number.
pub fn split(first: &Curve, second: &Curve, max_segments: usize) -> Result<[Curve; 2], SplitError> {
    if meets_length_condition(first, second) {
        return Ok([first.clone(), second.clone()]);
    }
    let largest = first.bounds().union(second.bounds()).max_abs();
    let scale = Scale::bringing(largest, 0);
    // Subnormal coordinates are rounded as coarsely as the smallest normal ones.
    let shortest = MIN_PIECE * scale.of(largest.max(f64::MIN_POSITIVE));
    let splitter = |number, other| Splitter {
        number,
        other,
        scale,
        shortest,
        max_segments,
    };
    Ok([
        splitter(0, second).split(first)?,
        splitter(1, first).split(second)?,
    ])
}

struct Splitter<'a> {
    number: usize,
    other: &'a Curve,
    scale: Scale,
    shortest: f64,
    max_segments: usize,
}

impl Splitter<'_> {
    fn distance_to_other(&self, point: Vec3) -> f64 {
        let distances = self.other.spans().iter().map(|&span| {
            let [from, to] = self.other.span_ends(span).map(|end| self.scale.point(end));
            let along =
                (point - from).dot(to - from) / (to - from).dot(to - from).max(f64::MIN_POSITIVE);
            (from.lerp(to, along.clamp(0.0, 1.0)) - point).length()
        });
        distances.fold(f64::INFINITY, f64::min)
    }

    /// Appends the end of each piece. A piece whose middle is more than 1½ lengths from the other curve
    /// is more than one length from any vertex that the other curve has or will get.
    fn cut(
        &self,
        edge: usize,
        [from, to]: [Vec3; 2],
        ends: &mut Vec<Vec3>,
        room: usize,
    ) -> Result<(), SplitError> {
        let middle = from * 0.5 + to * 0.5;
        let length = (self.scale.point(to) - self.scale.point(from)).length();
        if self.distance_to_other(self.scale.point(middle)) >= 1.51 * length.max(self.shortest) {
            ends.push(to);
            return if ends.len() > room {
                Err(SplitError::TooManySegments(self.max_segments))
            } else {
                Ok(())
            };
        }
        if length < self.shortest {
            return Err(SplitError::TooClose {
                curve: self.number,
                edge,
            });
        }
        self.cut(edge, [from, middle], ends, room)?;
        self.cut(edge, [middle, to], ends, room)
    }

    fn split(&self, curve: &Curve) -> Result<Curve, SplitError> {
        if !curve.is_chain() {
            let mut ends = Vec::new();
            for edge in curve.segments() {
                self.cut(edge, curve.ends(edge), &mut ends, self.max_segments)?;
            }
            ends.insert(0, curve.points()[0]);
            if !curve.is_closed() {
                return Ok(Curve::open(ends)?);
            }
            // A polygon that runs there and back keeps its repeated vertex, to have three points.
            ends.truncate((ends.len() - 1).max(3));
            return Ok(Curve::closed(ends)?);
        }
        let (mut points, mut edges) = (curve.points().to_vec(), Vec::new());
        for &span in curve.spans() {
            let mut ends = Vec::new();
            self.cut(
                span.edge as usize,
                curve.span_ends(span),
                &mut ends,
                self.max_segments - edges.len(),
            )?;
            let mut from = span.from;
            for &point in &ends[..ends.len() - 1] {
                let to = points.len() as u32;
                points.push(point);
                edges.push(Edge {
                    from,
                    to,
                    weight: span.weight,
                });
                from = to;
            }
            edges.push(Edge {
                from,
                to: span.to,
                weight: span.weight,
            });
        }
        Ok(if edges.is_empty() {
            curve.clone()
        } else {
            Curve::chain(points, edges)?
        })
    }
}
