//! A line that its file does not close, though its ends are about a step apart.

use linkscope_core::Vec3;

use super::steps::{Steps, distance};

/// Fewer points than this make no plain ring.
const FEWEST: usize = 8;
/// A gap below this share of the edges beside it comes of writing one point twice with few digits.
const ROUNDING: f64 = 1e-3;

/// Drops a last vertex that repeats the first, and tells whether there was one.
pub fn drop_repeat(points: &mut Vec<Vec3>) -> bool {
    let [first, second, .., before_last, last] = points[..] else {
        return false;
    };
    let beside = distance(first, second).min(distance(before_last, last));
    distance(first, last) <= ROUNDING * beside && points.pop().is_some()
}

/// Whether the ends are one step apart, or on a longer line up to three.
pub fn nearly_meet(points: &[Vec3]) -> bool {
    let [first, second, .., before_last, last] = points[..] else {
        return false;
    };
    let (steps, gap) = (Steps::along(points), distance(first, last));
    let beside = distance(first, second).max(distance(before_last, last));
    let reach = if points.len() < 12 { 1.5 } else { 3.1 };
    gap <= reach * beside.max(steps.high) && 2.0 * gap <= steps.lengths.iter().sum()
}

/// The cosine of the angle by which a path turns at `b`.
fn straightness(a: Vec3, b: Vec3, c: Vec3) -> f64 {
    ((b - a) / distance(a, b)).dot((c - b) / distance(b, c))
}

/// Whether an edge from the end of one line to the start of the other would be as long as those beside it, and
/// would go on in their direction.
pub fn lacks_one_edge(before: &[Vec3], after: &[Vec3]) -> bool {
    let (&[.., a, b], &[c, d, ..]) = (before, after) else {
        return false;
    };
    distance(b, c) <= 1.5 * distance(a, b).max(distance(c, d))
        && straightness(a, b, c) > 0.5
        && straightness(b, c, d) > 0.5
}

/// Whether a line is plainly a ring that lacks its last edge.
pub fn is_ring(points: &[Vec3]) -> bool {
    points.len() >= FEWEST && lacks_one_edge(points, points) && nearly_meet(points)
}
