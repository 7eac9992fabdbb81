//! Which images of which curves a curve can link with, in a periodic cell.

use crate::limits::{MAX_CELLS_AWAY, MAX_IMAGES};
use crate::{Bounds, BoxTree, Cell, Curve, Shift, Vec3};

/// Covers the rounding of the duals, of their dot products and of shifted points, relative to the size of
/// those products. A cell's least volume keeps each below 10⁻⁹.
const SLACK: f64 = 1e-8;

/// Why curves are refused in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ImageError {
    /// Past [`MAX_CELLS_AWAY`].
    #[error("curve {0} lies past the limit of {MAX_CELLS_AWAY} cells from the origin")]
    TooFar(usize),
    /// Past [`MAX_IMAGES`].
    #[error(
        "the cell is too small for the curves: one could meet more than the limit of {MAX_IMAGES} images of another"
    )]
    TooMany,
}

/// Boxes here are in units of the cell's vectors. Closed curves whose boxes are apart have a plane between them.
#[derive(Debug)]
pub(super) struct Images {
    cell: Cell,
    /// For each curve, the shift that brings it into the cell at the origin, and its box there.
    homes: Vec<(Vec3, Bounds)>,
    closed: BoxTree,
    centroids: Vec<Vec3>,
}

fn whole(multiples: Vec3) -> Shift {
    multiples.map(|count| count as i32).to_array()
}

fn moved(bounds: Bounds, by: Vec3) -> Bounds {
    let (min, max) = (bounds.min + by, bounds.max + by);
    Bounds { min, max }
}

impl Images {
    pub fn new(curves: &[Curve], cell: Cell) -> Result<Self, ImageError> {
        let duals = cell.duals();
        let duals = Vec3::new(0, 1, 2).map(|k| duals[k] * f64::from(cell.periodic()[k]));
        let (mut homes, mut centroids) = (Vec::new(), Vec::new());
        for (number, curve) in curves.iter().enumerate() {
            let Bounds { min, max } = curve.bounds();
            let farthest = min.map(f64::abs) + max.map(f64::abs);
            let size = duals.map(|dual| dual.map(f64::abs).dot(farthest)).max_abs();
            if size > 2.0 * MAX_CELLS_AWAY as f64 || farthest.max_abs() > 1e300 {
                return Err(ImageError::TooFar(number));
            }
            let (mut bounds, mut centroid) = (Bounds::EMPTY, Vec3::default());
            for &point in curve.points() {
                bounds = bounds.union(Bounds::around(&[duals.map(|dual| dual.dot(point))]));
                centroid = centroid + point / curve.points().len() as f64;
            }
            let home = -bounds.centre().map(f64::floor);
            homes.push((home, moved(bounds.grown(SLACK * (1.0 + size)), home)));
            centroids.push(centroid);
        }
        let reach = |(curve, home): (&Curve, &(Vec3, Bounds))| match curve.is_closed() {
            true => home.1,
            false => Bounds::EMPTY,
        };
        let closed = BoxTree::new(curves.iter().zip(&homes).map(reach));
        let Bounds { min, max } = closed.bounds();
        let Vec3 { x, y, z } = (max - min).map(|extent| 2.0 * extent.max(0.0).floor() + 1.0);
        if x * y * z > MAX_IMAGES as f64 {
            return Err(ImageError::TooMany);
        }
        Ok(Self {
            cell,
            homes,
            closed,
            centroids,
        })
    }

    pub fn cell(&self) -> &Cell {
        &self.cell
    }

    /// Visits the images of closed curves that a closed curve can meet: those of later curves, and one of each
    /// two opposite images of itself.
    pub fn visit_overlapping(&self, first: usize, visit: &mut dyn FnMut(usize, Shift)) {
        let (home, own) = self.homes[first];
        let all = self.closed.bounds();
        let low = whole((own.min - all.max).map(f64::ceil));
        let high = whole((own.max - all.min).map(f64::floor));
        for a in low[0]..=high[0] {
            for b in low[1]..=high[1] {
                for c in low[2]..=high[2] {
                    let image = Vec3::new(a, b, c).map(f64::from);
                    for second in self.closed.overlapping(moved(own, -image)) {
                        if (second, [a, b, c]) > (first, [0; 3]) {
                            visit(second, whole(self.homes[second].0 + image - home));
                        }
                    }
                }
            }
        }
    }

    /// The image of the second curve whose centroid is nearest to the first's.
    pub fn nearest(&self, first: usize, second: usize) -> Shift {
        let step = self.centroids[second] - self.centroids[first];
        whole(self.cell.nearest_image(step))
    }
}
