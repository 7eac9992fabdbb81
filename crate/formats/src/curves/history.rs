//! Whether curves of one size are different curves, or one curve at successive times.

use linkscope_core::{Bounds, Vec3};
use linkscope_model::SceneCurve;

use super::steps::{Steps, distance};

/// So many pairs of successive curves are looked at, and so many of their points.
const SAMPLE_PAIRS: usize = 16;
const SAMPLE_POINTS: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    Different,
    /// Each lies close to the one before, as frames do, and as the strands of a cable do.
    Close,
    /// There are many, and each lies closer to the one before than its own points lie to each other.
    Successive,
}

/// `point` is given the number of a curve, and of one of its points. That may be NaN.
pub fn likeness(curves: usize, size: usize, point: &dyn Fn(usize, usize) -> Vec3) -> Likeness {
    if curves < 3 || size < 4 {
        return Likeness::Different;
    }
    let (mut pairs, mut close, mut successive) = (0, 0, 0);
    for curve in (1..curves).step_by(curves.div_ceil(SAMPLE_PAIRS)) {
        let (mut points, mut steps) = (Vec::new(), Vec::new());
        let (mut moved, mut drift) = (0.0, Vec3::default());
        for k in (1..size).step_by(size.div_ceil(SAMPLE_POINTS)) {
            let (own, earlier) = (point(curve, k), point(curve - 1, k));
            points.push(own);
            steps.push(distance(point(curve, k - 1), own));
            moved += distance(earlier, own);
            drift = drift + (own - earlier);
        }
        let Bounds { min, max } = Bounds::around(&points);
        let [moved, drift] = [moved, drift.length()].map(|sum| sum / points.len() as f64);
        let near = 0.1 * distance(min, max);
        pairs += 1;
        let is_within_step = moved < near.min(0.5 * Steps::new(steps).usual);
        successive += usize::from(is_within_step && curves >= 10);
        close += usize::from(
            is_within_step || (curves >= 5 && moved < near) || (curves >= 20 && drift < near),
        );
    }
    match () {
        () if 4 * successive > 3 * pairs => Likeness::Successive,
        () if 4 * close > 3 * pairs => Likeness::Close,
        () => Likeness::Different,
    }
}

/// Whether curves that have no names look like the frames of one.
pub fn may_be_frames(curves: &[SceneCurve]) -> bool {
    let size = curves.first().map_or(0, |own| own.curve.points().len());
    let is_alike = |own: &SceneCurve| own.name.is_none() && own.curve.points().len() == size;
    let point = |curve: usize, k: usize| curves[curve].curve.points()[k];
    curves.iter().all(is_alike) && likeness(curves.len(), size, &point) > Likeness::Different
}
