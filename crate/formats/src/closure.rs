//! Closing a curve whose file does not say whether it is closed.

use linkscope_core::Vec3;

use crate::scene::Builder;
use crate::wording::Mentions;

/// A gap below this share of the edges beside it is the rounding error of cos 2π and sin 2π.
const ROUNDING: f64 = 1e-9;

/// The distance between two points, at any magnitude.
pub fn distance(a: Vec3, b: Vec3) -> f64 {
    let step = b - a;
    match step.length() {
        length if length > 1e-150 && length.is_finite() => length,
        _ => step.x.hypot(step.y).hypot(step.z),
    }
}

pub fn edge_lengths(points: &[Vec3]) -> Vec<f64> {
    points.windows(2).map(|p| distance(p[0], p[1])).collect()
}

/// The median of at least one length.
pub fn median(mut lengths: Vec<f64>) -> f64 {
    let middle = (lengths.len() - 1) / 2;
    *lengths.select_nth_unstable_by(middle, f64::total_cmp).1
}

/// Drops a last vertex that repeats the first, and tells whether there was one.
pub fn drop_repeated_start(points: &mut Vec<Vec3>) -> bool {
    let [first, second, .., before_last, last] = points[..] else {
        return points.len() == 3 && points[0] == points[2] && points.pop().is_some();
    };
    let beside = distance(first, second).min(distance(before_last, last));
    let repeats = first == last || distance(first, last) < ROUNDING * beside;
    repeats && points.pop().is_some()
}

/// What the user should hear about the curves that were taken to be closed.
#[derive(Default)]
pub struct Doubts {
    assumed: bool,
    repeated: bool,
    gaps: Mentions,
    jumps: Mentions,
}

impl Doubts {
    pub fn close(&mut self, points: &mut Vec<Vec3>, label: impl Fn() -> String) {
        let repeated = drop_repeated_start(points);
        self.repeated |= repeated;
        self.assumed |= !repeated;
        if points.len() < 3 {
            return;
        }
        let lengths = edge_lengths(points);
        let longest = lengths.iter().copied().fold(0.0, f64::max);
        let long_edges = lengths.iter().filter(|&&l| 4.0 * l > longest).count();
        let returns = (3..points.len() - 2).find(|&k| points[k] == points[0]);
        let jump = (lengths.len() >= 7 && 10 * long_edges <= lengths.len().max(10))
            .then(|| lengths.iter().position(|&length| length == longest));
        if let Some(vertex) = returns.or(jump.flatten()) {
            self.jumps
                .add(|| format!("{} after its point {}", label(), vertex + 1));
        }
        let closing = distance(points[0], points[points.len() - 1]);
        let usual = median(lengths);
        if !repeated && (closing > 2.0 * longest || (closing > 5.0 * usual && usual > 0.0)) {
            let ratio = closing / if usual > 0.0 { usual } else { longest };
            let ratio = ratio.min(1e9).round() as u32;
            self.gaps.add(|| format!("{} ({ratio} times)", label()));
        }
    }

    pub fn report(self, builder: &mut Builder) {
        if self.repeated {
            builder.note("A last vertex that repeats the first was dropped.");
        }
        if self.assumed {
            builder.note("The file does not say which curves are closed, so each last vertex was joined to the first.");
        }
        builder.warn_places(
            "The closing edge is far longer than the others, so the curve may be meant to be open",
            &self.gaps,
        );
        builder.warn_places(
            "A curve jumps or comes back to its start, so it may be several with nothing between them",
            &self.jumps,
        );
    }
}
