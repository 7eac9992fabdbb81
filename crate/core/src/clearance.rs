//! Whether strands pass so close to each other that a small move of their vertices could make them touch.

use std::ops::ControlFlow;

use crate::crossings::image::stay_apart;
use crate::spans::Span;
use crate::{Bounds, BoxTree, Cell, Curve, Shift};

/// A segment among those of several curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    /// The curve's place.
    pub curve: usize,
    /// The edge's number in that curve.
    pub edge: usize,
}

/// Two segments that share a vertex meet elsewhere only if the far end of one lies on the other.
fn stay_unfolded(curve: &Curve, spans: [Span; 2], reach: f64) -> bool {
    [spans, [spans[1], spans[0]]].iter().all(|&[own, other]| {
        let mut far_ends = [own.from, own.to].into_iter();
        far_ends
            .find(|&end| end != other.from && end != other.to)
            .is_some_and(|end| {
                let point = curve.points()[end as usize];
                stay_apart([point, point], curve.span_ends(other), reach)
            })
    })
}

/// Visits the pairs of segments that lie near each other, the earlier first, until `visit` breaks. It is told whether
/// they surely stay apart while any two vertices move against each other by at most `reach` in each coordinate.
/// All the pairs that are not visited do.
pub fn visit_near(
    curves: &[Curve],
    reach: f64,
    visit: &mut dyn FnMut([Segment; 2], bool) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let mut spans = Vec::new();
    for (place, curve) in curves.iter().enumerate() {
        spans.extend(curve.spans().iter().map(|&span| (place, span)));
    }
    let ends = |(place, span): (usize, Span)| curves[place].span_ends(span);
    let boxes = spans
        .iter()
        .map(|&span| Bounds::around(&ends(span)).grown(reach));
    BoxTree::new(boxes).visit_pairs(&mut |first, second| {
        let [first, second] = [spans[first], spans[second]];
        let are_apart = if first.0 == second.0 && first.1.meets(second.1) {
            stay_unfolded(&curves[first.0], [first.1, second.1], reach)
        } else {
            stay_apart(ends(first), ends(second), reach)
        };
        let segments = [first, second].map(|(curve, span)| Segment {
            curve,
            edge: span.edge as usize,
        });
        visit(segments, are_apart)
    })
}

/// The polygons of the doubles nearest to these images, if they provably make the same link as the true images.
/// That is so if nothing was rounded, or if they can move straight to the true images with no two strands touching.
pub fn rounded_images(cell: &Cell, images: &[(&Curve, Shift)]) -> Option<Vec<Curve>> {
    let rounded = |&(curve, shift): &(&Curve, Shift)| {
        let polygon = curve
            .with_points(cell.shifted(curve.points(), shift))
            .ok()?;
        (polygon.spans().len() == curve.spans().len()).then_some(polygon)
    };
    let polygons: Vec<Curve> = images.iter().map(rounded).collect::<Option<_>>()?;
    let is_exact = |&(curve, shift): &(&Curve, Shift)| cell.shifts_exactly(curve.points(), shift);
    let sizes = polygons.iter().map(|polygon| polygon.bounds().max_abs());
    // Each of two vertices is off by at most half an epsilon of its size.
    let reach = f64::EPSILON * sizes.fold(0.0, f64::max);
    let mut until_close = |_, are_apart| match are_apart {
        true => ControlFlow::Continue(()),
        false => ControlFlow::Break(()),
    };
    let is_same_link =
        images.iter().all(is_exact) || visit_near(&polygons, reach, &mut until_close).is_continue();
    is_same_link.then_some(polygons)
}
