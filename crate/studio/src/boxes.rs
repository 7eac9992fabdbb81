//! Bounding boxes, and the search for those that overlap.

use linkscope_core::{Bounds, Vec3};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

/// The box round the points, grown by `margin` on every side.
pub fn bounds(points: impl IntoIterator<Item = Vec3>, margin: f64) -> Bounds {
    let margin = Vec3::new(margin, margin, margin);
    let boxes = points.into_iter().map(|point| Bounds {
        min: point - margin,
        max: point + margin,
    });
    boxes.fold(Bounds::EMPTY, Bounds::union)
}

/// Boxes numbered in the order given.
pub struct BoxTree(RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>);

impl BoxTree {
    /// Boxes that are empty or not finite are never found.
    pub fn new(boxes: impl IntoIterator<Item = Bounds>) -> Self {
        let numbered = boxes.into_iter().enumerate();
        let leaves = numbered
            .filter(|(_, Bounds { min, max })| (*max - *min).length().is_finite())
            .map(|(number, Bounds { min, max })| {
                let corners = Rectangle::from_corners(min.to_array(), max.to_array());
                GeomWithData::new(corners, number)
            });
        Self(RTree::bulk_load(leaves.collect()))
    }

    pub fn overlapping(&self, Bounds { min, max }: Bounds) -> impl Iterator<Item = usize> + '_ {
        let envelope = AABB::from_corners(min.to_array(), max.to_array());
        let found = self.0.locate_in_envelope_intersecting(&envelope);
        found.map(|leaf| leaf.data)
    }
}
