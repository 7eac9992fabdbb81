//! Points that belong to no curve.

use linkscope_core::Vec3;
use linkscope_model::wording::quoted;

use super::missing::longest_step;
use crate::finding::findings::Findings;
use crate::finding::note;
use crate::finding::place::Place;

/// Whether all the points are the same, which is then noted.
pub fn leave_out(
    points: &[Vec3],
    name: Option<&str>,
    place: &Place,
    findings: &mut Findings,
) -> bool {
    let is_one = matches!(points, [first, rest @ ..] if first.length().is_finite() && rest.iter().all(|p| p == first));
    if is_one {
        findings.mention(note::SINGLE_POINTS, place.site(), &|| match (name, place) {
            (Some(name), _) => quoted(name),
            (_, Place::Line(line)) => format!("line {line}"),
            (_, Place::Frame(frame)) => format!("frame {}", frame + 1),
            (_, Place::Curve(_, words) | Place::Part(words) | Place::Phrase(words)) => {
                words.clone()
            }
        });
    }
    is_one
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
