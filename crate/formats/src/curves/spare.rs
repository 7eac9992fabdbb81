//! Points that belong to no curve.

use linkscope_core::Vec3;

use super::missing::longest_step;

/// Whether there are points, and all are the same.
pub fn is_one_point(points: &[Vec3]) -> bool {
    matches!(points, [first, rest @ ..] if first.length().is_finite() && rest.iter().all(|p| p == first))
}

/// Drops the zeros with which a curve was padded, and tells whether there were any. They repeat the origin, and the
/// curve neither starts there nor leads there.
pub fn drop_padding(points: &mut Vec<Vec3>) -> bool {
    let origin = Vec3::default();
    let zeros = points.iter().rev().take_while(|&&p| p == origin).count();
    let kept = &points[..points.len() - zeros];
    let is_padding = zeros >= 2
        && kept.len() >= 3
        && kept[0] != origin
        && kept[kept.len() - 1].length() > 1.5 * longest_step(kept);
    if is_padding {
        points.truncate(kept.len());
    }
    is_padding
}
