//! What the lengths of a curve's edges say about the order of its rows.

use linkscope_core::{Bounds, Vec3};

/// Fewer edges than this show no pattern.
const FEWEST: usize = 7;
/// The quartiles of more edges than this are those of a sample.
const MOST_SORTED: usize = 1 << 18;

/// The distance between two points, at any magnitude.
pub fn distance(a: Vec3, b: Vec3) -> f64 {
    let step = b - a;
    match step.length() {
        length if length > 1e-150 && length.is_finite() => length,
        _ => step.x.hypot(step.y).hypot(step.z),
    }
}

/// The edges of a curve, without the one that would close it.
pub struct Steps {
    pub lengths: Vec<f64>,
    /// The median, between the lower and the upper quartile.
    pub usual: f64,
    low: f64,
    pub high: f64,
    pub longest: f64,
}

impl Steps {
    pub fn new(lengths: Vec<f64>) -> Self {
        // An odd stride takes from both of two lengths that alternate.
        let stride = (lengths.len() / MOST_SORTED) | 1;
        let mut sorted: Vec<f64> = lengths.iter().copied().step_by(stride).collect();
        let mut quartile = |k: usize| match sorted.len() {
            0 => 0.0,
            count => {
                *sorted
                    .select_nth_unstable_by((count - 1) * k / 4, f64::total_cmp)
                    .1
            }
        };
        Self {
            usual: quartile(2),
            low: quartile(1),
            high: quartile(3),
            longest: lengths.iter().copied().fold(0.0, f64::max),
            lengths,
        }
    }

    pub fn along(points: &[Vec3]) -> Self {
        Self::new(points.windows(2).map(|p| distance(p[0], p[1])).collect())
    }

    /// Whether most have about one length, as bonds do.
    pub fn are_even(&self) -> bool {
        self.lengths.len() >= FEWEST && self.high < 1.3 * self.low
    }

    /// The edges that stand out from the rest.
    pub fn jumps(&self) -> Vec<usize> {
        let (lengths, count) = (&self.lengths, self.lengths.len());
        let is_long = |k: usize| 4.0 * lengths[k] > self.longest;
        let are_few = 10 * (0..count).filter(|&k| is_long(k)).count() <= count.max(10);
        let stands_out = |k: usize| {
            let beside = |other: usize| lengths.get(other).copied().unwrap_or(0.0);
            self.are_even()
                && lengths[k] > 1.5 * self.high
                && lengths[k] > 1.4 * beside(k.wrapping_sub(1)).min(beside(k + 1))
        };
        let is_jump = |&k: &usize| (count >= FEWEST && are_few && is_long(k)) || stands_out(k);
        (0..count).filter(is_jump).collect()
    }

    /// Whether an edge of this length would be unlike the others.
    pub fn is_long(&self, length: f64) -> bool {
        length > 2.0 * self.longest
            || (length > 5.0 * self.usual && self.usual > 0.0)
            || (self.are_even() && length > 1.5 * self.high && length > 1.1 * self.longest)
    }

    /// Whether the steps criss-cross the whole of these points, as they do where rows are in no order.
    pub fn are_scattered(&self, points: &[Vec3]) -> bool {
        let Bounds { min, max } = Bounds::around(points);
        self.lengths.len() >= 16 && !self.are_even() && self.usual > 0.4 * (max - min).max_abs()
    }
}
