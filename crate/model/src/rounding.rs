//! The doubt on strands that lie within the rounding of their source.

use std::ops::ControlFlow;

use linkscope_core::clearance::{Segment, visit_near};
use linkscope_core::{Curve, Vec3};

use crate::finding::Finding;
use crate::wording::grouped;

/// Scenes of more vertices are not searched.
pub const MAX_VERTICES: usize = 50_000;
/// The search ends after this many pairs of segments for each vertex.
const PAIRS_PER_VERTEX: usize = 100;
/// Two places on a curve are different strands if the way between them is this many times the rounding.
const SHORTEST_LOOP: f64 = 100.0;
/// Coordinates with a coarser last digit than this share of the scene were typed, and are meant exactly.
const COARSEST_DIGIT: f64 = 2e-3;
/// How many of its last bits a computed double may have lost.
const LOST_TO_ARITHMETIC: f64 = 16.0;

/// The unit of the last digit of the coordinates: a power of ten, or that of single or double precision.
fn last_digit(curves: &[Curve]) -> f64 {
    let points = || curves.iter().flat_map(Curve::points);
    let all = |test: &dyn Fn(f64) -> bool| points().flat_map(|point| point.to_array()).all(test);
    let largest = points().fold(0.0, |largest, point| point.max_abs().max(largest));
    let in_doubles = LOST_TO_ARITHMETIC * f64::EPSILON * largest;
    let mut per_unit = 1.0;
    while largest * per_unit < 1e12 && per_unit < 1e22 {
        if all(&|value| (value - (value * per_unit).round() / per_unit).abs() <= in_doubles) {
            let is_typed = per_unit < 100.0 || per_unit * largest * COARSEST_DIGIT < 1.0;
            return if is_typed { in_doubles } else { 1.0 / per_unit };
        }
        per_unit *= 10.0;
    }
    match all(&|value| f64::from(value as f32) == value) {
        true => f64::from(f32::EPSILON) * largest,
        false => in_doubles,
    }
}

/// The length of a curve up to the start of each edge, and to its end.
fn lengths_along(curve: &Curve) -> Vec<f64> {
    let mut lengths = vec![0.0];
    for edge in 0..curve.edge_count() {
        let [from, to] = curve.ends(edge);
        lengths.push(lengths[edge] + (to - from).length());
    }
    lengths
}

/// Two segments of different strands that come within `rounding` of each other. Those with an end in common are
/// left to the kernel, which says that they touch, and so are the ends of open curves, which often meet by design.
fn find_close(curves: &[Curve], rounding: f64, mut pairs_left: usize) -> Option<[Segment; 2]> {
    let lengths: Vec<Vec<f64>> = curves.iter().map(lengths_along).collect();
    let is_inner = |Segment { curve, edge }: Segment| {
        let own = &curves[curve];
        !own.is_chain() && (own.is_closed() || (1..own.edge_count() - 1).contains(&edge))
    };
    let are_strands = |[first, second]: [Segment; 2]| {
        let (curve, along) = (&curves[first.curve], &lengths[first.curve]);
        let ends = [first, second].map(|own| curves[own.curve].ends(own.edge));
        let share_a_point = ends[0].iter().any(|point| ends[1].contains(point));
        if first.curve != second.curve {
            return !share_a_point;
        }
        let between = along[second.edge] - along[first.edge + 1];
        let round = along[curve.edge_count()] - along[second.edge + 1] + along[first.edge];
        let way = if curve.is_closed() {
            between.min(round)
        } else {
            between
        };
        let is_long = |[from, to]: [Vec3; 2]| (to - from).length() > SHORTEST_LOOP * rounding;
        match way > SHORTEST_LOOP * rounding {
            true => !share_a_point,
            // A curve that folds back on itself.
            false => way == 0.0 && ends.into_iter().all(is_long),
        }
    };
    let mut found = None;
    let _ = visit_near(curves, rounding / 2.0, &mut |segments, are_apart| {
        if !are_apart && segments.into_iter().all(is_inner) && are_strands(segments) {
            found = Some(segments);
        }
        pairs_left -= 1;
        match found.is_some() || pairs_left == 0 {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    });
    found
}

/// The doubt, if two strands come within the last digit of the coordinates, or within `at_least`, of each other.
pub fn doubt(curves: &[Curve], at_least: f64) -> Option<Finding> {
    let vertices: usize = curves.iter().map(|curve| curve.points().len()).sum();
    let coordinates = curves
        .iter()
        .flat_map(Curve::points)
        .flat_map(|point| point.to_array());
    let mut in_quarters = coordinates.map(|value| 4.0 * value);
    // On a lattice nothing has been rounded.
    if vertices > MAX_VERTICES || in_quarters.all(|value| value.abs() < 1e9 && value.fract() == 0.0)
    {
        return None;
    }
    let rounding = last_digit(curves).max(at_least);
    let [first, second] = find_close(curves, rounding, PAIRS_PER_VERTEX * vertices.max(1000))?;
    let [one, other] = [first, second].map(|own| {
        format!(
            "segment {} of curve {}",
            grouped(own.edge),
            grouped(own.curve + 1)
        )
    });
    let text = format!(
        "Two strands are closer than the rounding of their coordinates, so which passes over which may be an accident: \
         {one} and {other}. Check that no curve runs twice along one path, or give the coordinates more digits."
    );
    let mut doubt = Finding::doubt(Finding::WITHIN_ROUNDING, text);
    doubt.place.curve = Some(second.curve);
    Some(doubt)
}
