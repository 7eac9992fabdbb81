//! Bounding boxes of points.

use linkscope_core::{Bounds, Vec3};

/// The box round the points, grown by `margin` on every side.
pub fn bounds(points: impl IntoIterator<Item = Vec3>, margin: f64) -> Bounds {
    let boxes = points.into_iter().map(|point| Bounds::around(&[point]));
    boxes.fold(Bounds::EMPTY, Bounds::union).grown(margin)
}
