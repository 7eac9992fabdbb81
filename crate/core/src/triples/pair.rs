//! The angle of one pair of segments: the paper's `buildAngle`.

use crate::real::{Arithmetic, Real};
use crate::{Angle, Vec3};

/// A vector's direction, and its squared length, which says whether the direction can be trusted.
#[inline(always)]
pub(crate) fn normalise<A: Arithmetic>(vector: Vec3<A>) -> (Vec3<A>, A) {
    let squared_length = vector.dot(vector);
    let factor = squared_length.one() / squared_length.square_root();
    (vector * factor, squared_length)
}

/// The vectors (x₁, y₁) and (x₂, y₂) of the unit vectors α, β, γ, ω. The pair's angle is the second's
/// minus the first's.
#[inline(always)]
pub(crate) fn half_angles<A: Arithmetic>(units: [Vec3<A>; 4]) -> [[A; 2]; 2] {
    let [alpha, beta, gamma, omega] = units;
    let t1 = alpha + gamma;
    let t2 = alpha.cross(gamma);
    let t3 = alpha.x.one() + alpha.dot(gamma);
    [
        [t3 + beta.dot(t1), beta.dot(t2)],
        [t3 + omega.dot(t1), omega.dot(t2)],
    ]
}

/// Every stage of one pair's angle.
#[derive(Clone, Copy, Debug)]
pub struct PairAngle<T = f64> {
    /// α, β, γ, ω: unit vectors along q − p, q − p′, q′ − p′ and q′ − p. NaN where two ends coincide.
    pub units: [Vec3<T>; 4],
    /// (x₁, −y₁) and (x₂, y₂), before any rescaling.
    pub halves: [[T; 2]; 2],
    /// Their sum. It is unguarded if the segments touch, and may be if they nearly do.
    pub angle: Angle<T>,
}

/// The angle of the segments p → p′ and q → q′: 2π times their Gauss integral.
///
/// Lengths whose squares overflow or underflow make it unguarded; [`crate::PairTable`] scales first.
#[inline]
pub fn build_angle<T: Real>([p, p_next]: [Vec3; 2], [q, q_next]: [Vec3; 2]) -> PairAngle<T> {
    let mut trusted = true;
    let mut unit = |vector: Vec3| {
        let (unit, squared_length) = normalise(vector.map(T::nearest));
        trusted &= (T::MIN_SQUARED_LENGTH..f64::INFINITY).contains(&squared_length.into());
        unit
    };
    let units = [
        unit(q - p),
        unit(q - p_next),
        unit(q_next - p_next),
        unit(q_next - p),
    ];
    let [[x1, y1], second] = half_angles(units);
    let halves = [[x1, -y1], second];
    let sum = Angle::half(halves[0]) + Angle::half(halves[1]);
    let angle = if trusted { sum } else { sum.unguarded() };
    PairAngle {
        units,
        halves,
        angle,
    }
}
