//! A cubic Bézier piece. It lies in the hull of its control points, and so do its chord, every polygon
//! inscribed in it, and every step of the straight-line motion from the piece to such a polygon.

use linkscope_core::Vec3;

#[derive(Clone, Copy, Debug)]
pub struct Cubic(pub [Vec3; 4]);

impl Cubic {
    pub fn chord(&self) -> Vec3 {
        self.0[3] - self.0[0]
    }

    pub fn is_point(&self) -> bool {
        self.0.iter().all(|&point| point == self.0[0])
    }

    /// Whether a slab of this width was found between the two hulls. The slabs tried are guesses from the chords,
    /// and the test itself does not depend on how good they are.
    pub fn is_apart_from(&self, other: &Self, width: f64) -> bool {
        let divides = |normal: Vec3| {
            // The square of a very short vector would round to zero.
            let normal = normal * normal.max_abs().recip();
            let range = |piece: &Self| {
                let [a, b, c, d] = piece.0.map(|point| (point - self.0[0]).dot(normal));
                (a.min(b).min(c).min(d), a.max(b).max(c).max(d))
            };
            let ((low, high), (other_low, other_high)) = (range(self), range(other));
            (other_low - high).max(low - other_high) > width * normal.length()
        };
        divides(self.shortest_step_to(other)) || divides(self.chord().cross(other.chord()))
    }

    /// The shortest vector from this chord to the other, by clamping each parameter in turn: V. J. Lumelsky, “On
    /// Fast Computation of Distance Between Line Segments”, Information Processing Letters 21, 55–61 (1985).
    fn shortest_step_to(&self, other: &Self) -> Vec3 {
        let (u, v, w) = (self.chord(), other.chord(), other.0[0] - self.0[0]);
        let normal = u.cross(v);
        let s = fraction(w.cross(v).dot(normal), normal.dot(normal));
        let t = fraction((u * s - w).dot(v), v.dot(v));
        let s = fraction((w + v * t).dot(u), u.dot(u));
        let step = w + v * t - u * s;
        // A short step is a difference of long vectors. Take out what rounding left along the chord.
        match (0.0 < s && s < 1.0, 0.0 < t && t < 1.0) {
            (true, _) => step - u * (step.dot(u) / u.dot(u)),
            (_, true) => step - v * (step.dot(v) / v.dot(v)),
            _ => step,
        }
    }
}

pub fn distance_to_segment(point: Vec3, [start, end]: [Vec3; 2]) -> f64 {
    let (offset, chord) = (point - start, end - start);
    (offset - chord * fraction(offset.dot(chord), chord.dot(chord))).length()
}

/// The quotient, held between 0 and 1. It is 0 where the divisor is.
fn fraction(dividend: f64, divisor: f64) -> f64 {
    match divisor > 0.0 {
        true => (dividend / divisor).clamp(0.0, 1.0),
        false => 0.0,
    }
}
