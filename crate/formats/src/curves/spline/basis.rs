//! The control points of a spline, turned into Bézier pieces.

use linkscope_core::Vec3;

use super::cubic::Cubic;
use super::piece::{Piece, Spline};

/// How control points make a spline. Catmull–Rom and B-splines have uniform knots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    CatmullRom,
    BSpline,
    Bezier,
}

impl Basis {
    pub fn plural(self) -> &'static str {
        match self {
            Self::CatmullRom => "Catmull–Rom splines",
            Self::BSpline => "B-splines",
            Self::Bezier => "Bézier splines",
        }
    }

    /// Neighbouring spans compute their common end by the same operations, so it is the same point.
    fn span(self, [a, b, c, d]: [Vec3; 4]) -> Cubic {
        let knot = |before: Vec3, at: Vec3, after: Vec3| at + ((before - at) + (after - at)) / 6.0;
        Cubic(match self {
            Self::CatmullRom => [b, b + (c - a) / 6.0, c - (d - b) / 6.0, c],
            Self::BSpline => [
                knot(a, b, c),
                b + (c - b) / 3.0,
                c - (c - b) / 3.0,
                knot(b, c, d),
            ],
            Self::Bezier => [a, b, c, d],
        })
    }
}

impl Spline<Cubic> {
    pub fn new(basis: Basis, points: &[Vec3], closed: bool) -> Result<Self, String> {
        let count = points.len();
        let needed = if closed { 3 } else { 4 };
        if count < needed {
            return Err(format!(
                "too few control points: it needs {needed}, and has {count}"
            ));
        }
        let spans = match (basis, closed, count % 3) {
            (Basis::Bezier, true, 0) | (Basis::Bezier, false, 1) => count / 3,
            (Basis::Bezier, true, 1) if points[0] == points[count - 1] => count / 3,
            (Basis::Bezier, ..) => {
                return Err(format!(
                    "a Bézier spline has 3n control points if closed and 3n + 1 if open, and this one has {count}"
                ));
            }
            (_, true, _) => count,
            (_, false, _) => count - 3,
        };
        let (stride, offset) = match basis {
            Basis::Bezier => (3, 0),
            // A loop starts at, or beside, its first control point.
            _ => (1, if closed { count - 1 } else { 0 }),
        };
        let window = |span| [0, 1, 2, 3].map(|k| points[(offset + span * stride + k) % count]);
        let mut pieces: Vec<Cubic> = (0..spans).map(|span| basis.span(window(span))).collect();
        pieces.retain(|piece| !piece.is_point());
        if pieces.is_empty() {
            return Err("all of its control points are the same".into());
        }
        while closed && pieces.len() < 3 {
            pieces = pieces.iter().flat_map(Piece::halves).collect();
        }
        Ok(Self { pieces, closed })
    }

    /// The closed B-spline whose span k has this positive length in the parameter, and the control points k to k + 3.
    pub fn periodic(points: &[Vec3], spans: &[f64]) -> Result<Self, String> {
        let count = points.len();
        let span = |k: usize| spans[k % count];
        let inner = |k: usize| {
            let [before, own, after] = [k + count - 1, k, k + 1].map(span);
            let [from, to] = [k + 1, k + 2].map(|k| points[k % count]);
            [before, before + own].map(|part| from.lerp(to, part / (before + own + after)))
        };
        let bezier = (count..2 * count).flat_map(|k| {
            let ([_, before], [first, second]) = (inner(k - 1), inner(k));
            let start = before.lerp(first, span(k - 1) / (span(k - 1) + span(k)));
            [start, first, second]
        });
        Self::new(Basis::Bezier, &bezier.collect::<Vec<_>>(), true)
    }
}
