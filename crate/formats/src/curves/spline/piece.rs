//! What the refinement needs to know of a piece of a smooth curve.

use super::cubic::Cubic;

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
