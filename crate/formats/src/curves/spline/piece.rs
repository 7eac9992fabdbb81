//! What the refinement needs to know of a piece of a smooth curve, and the answers for a cubic.

use linkscope_core::Vec3;

use super::cubic::{Cubic, distance_to_segment};

/// Room for the rounding in up to 64 halvings and one projection, relative to the largest coordinate.
const ROUNDING: f64 = 1.0 / (1_u64 << 44) as f64;

/// A piece is *straightened* by moving each of its points in a straight line to a polygon that halving it gives.
pub trait Piece: Copy {
    /// Four points, of which the first and the last are vertices of that polygon.
    fn hull(&self) -> &Cubic;

    /// While it is straightened, the piece stays within this distance of the hull. Rounding is allowed for.
    fn slack(&self) -> f64;

    /// About how far it reaches from its chord. No proof rests on this.
    fn thickness(&self) -> f64;

    /// Whether its halves could tell more than it does, despite rounding.
    fn can_be_halved(&self) -> bool;

    fn halves(&self) -> [Self; 2];

    /// Whether it is known not to meet itself while it is straightened.
    fn is_unknotted(&self) -> bool;

    /// Whether it is known to meet the next only at their common end while both are straightened.
    fn meets_only_at_end(&self, next: &Self) -> bool;
}

/// A smooth curve, in pieces.
pub struct Spline<P> {
    /// At least three if it is closed, so that two pieces share at most one end.
    pub pieces: Vec<P>,
    pub closed: bool,
}

impl Piece for Cubic {
    fn hull(&self) -> &Cubic {
        self
    }

    /// How far rounding may have moved a control point.
    fn slack(&self) -> f64 {
        let sizes = self.0.iter().map(|point| point.max_abs());
        ROUNDING * sizes.fold(0.0, |a, b| if b > a { b } else { a })
    }

    /// By de Casteljau's construction.
    fn halves(&self) -> [Self; 2] {
        let middle = |a: Vec3, b: Vec3| (a + b) * 0.5;
        let [a, b, c, d] = self.0;
        let (ab, bc, cd) = (middle(a, b), middle(b, c), middle(c, d));
        let (abc, bcd) = (middle(ab, bc), middle(bc, cd));
        let centre = middle(abc, bcd);
        [Self([a, ab, abc, centre]), Self([centre, bcd, cd, d])]
    }

    /// How far the hull reaches from the chord.
    fn thickness(&self) -> f64 {
        let [start, first, second, end] = self.0;
        distance_to_segment(first, [start, end]).max(distance_to_segment(second, [start, end]))
    }

    /// Whether a plane through the shared end has this piece behind it and `next` ahead.
    fn meets_only_at_end(&self, next: &Self) -> bool {
        let unit = |v: Vec3| v / v.length();
        let (normal, joint) = (unit(self.chord()) + unit(next.chord()), next.0[0]);
        let side = |sign: f64, points: &[Vec3]| {
            let clear = |&point: &Vec3| point == joint || sign * (point - joint).dot(normal) > 0.0;
            points.iter().all(clear)
        };
        side(-1.0, &self.0) && side(1.0, &next.0)
    }

    /// So it is if it only ever advances along its chord, or is straight but for rounding.
    fn is_unknotted(&self) -> bool {
        let chord = self.chord();
        let forward = |pair: &[Vec3]| (pair[1] - pair[0]).dot(chord) >= 0.0;
        (chord.dot(chord) > 0.0 && self.0.windows(2).all(forward)) || !self.can_be_halved()
    }

    fn can_be_halved(&self) -> bool {
        self.thickness() > self.slack()
    }
}
