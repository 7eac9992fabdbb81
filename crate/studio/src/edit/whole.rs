//! Edits of a whole curve.

use super::EditError;
use crate::polyline;
use crate::reshape::edges;
use linkscope_core::limits::MAX_WEIGHT;
use linkscope_core::{Bounds, Curve, Edge, Vec3};

/// The most segments that a curve can be resampled to.
pub const MAX_SEGMENTS: usize = 1_000_000;

/// The middle of the box round the curves.
pub fn centre<'a>(curves: impl IntoIterator<Item = &'a Curve>) -> Vec3 {
    curves
        .into_iter()
        .map(Curve::bounds)
        .fold(Bounds::EMPTY, Bounds::union)
        .centre()
}

/// The same curve strand the other way.
pub fn reverse(curve: &Curve) -> Result<Curve, EditError> {
    let mut points = curve.points().to_vec();
    if curve.is_chain() && !is_loop(curve) {
        let turned = edges(curve).rev().map(|e| Edge {
            from: e.to,
            to: e.from,
            ..e
        });
        return Ok(Curve::chain(points, turned.collect())?);
    }
    points.reverse();
    Ok(curve.with_points(points)?)
}

/// The reflection in the plane through `centre` with this unit normal.
pub fn mirror(curve: &Curve, centre: Vec3, normal: Vec3) -> Result<Curve, EditError> {
    let reflect = |&point: &Vec3| point - normal * (2.0 * normal.dot(point - centre));
    Ok(curve.with_points(curve.points().iter().map(reflect).collect())?)
}

/// The curve with this many segments, evenly spaced along it. Ends and branch points stay.
pub fn resample(curve: &Curve, segments: f64) -> Result<Curve, EditError> {
    let count = |least: usize| {
        let allowed =
            segments.fract() == 0.0 && (least as f64..=MAX_SEGMENTS as f64).contains(&segments);
        allowed
            .then_some(segments as usize)
            .ok_or(EditError::SegmentCount { least })
    };
    if !curve.is_closed() {
        return Ok(Curve::open(polyline::resample(curve.points(), count(1)?))?);
    }
    if is_loop(curve) {
        let ring = polyline::with_first_repeated(curve.points());
        let mut points = polyline::resample(&ring, count(3)?);
        points.pop();
        return with_weight(&Curve::closed(points)?, weight(curve) as f64);
    }

    // Three segments to a strand keep a loop a loop, and two strands between the same branch points apart.
    let strands = curve.strands();
    let mut spare = count(3 * strands.len())? - 3 * strands.len();
    let lines: Vec<_> = strands.iter().map(|strand| strand.points(curve)).collect();
    let lengths: Vec<_> = lines.iter().map(|line| polyline::length(line)).collect();
    let mut length_left: f64 = lengths.iter().sum();
    let mut renumbered = vec![None; curve.points().len()];
    let (mut points, mut pieces) = (Vec::new(), Vec::new());
    for (index, strand) in strands.iter().enumerate() {
        let share = if index + 1 == strands.len() {
            1.0
        } else {
            lengths[index] / length_left
        };
        let extra = ((spare as f64 * share).round() as usize).min(spare);
        spare -= extra;
        length_left -= lengths[index];
        let first = curve.edge(strand.edges[0]);
        let last = curve.edge(strand.edges[strand.edges.len() - 1]);
        let [mut from, end] = [first.from, last.to].map(|old| {
            *renumbered[old as usize].get_or_insert_with(|| {
                points.push(curve.points()[old as usize]);
                points.len() as u32 - 1
            })
        });
        for &point in &polyline::resample(&lines[index], 3 + extra)[1..3 + extra] {
            let to = points.len() as u32;
            points.push(point);
            pieces.push(Edge { from, to, ..first });
            from = to;
        }
        pieces.push(Edge {
            from,
            to: end,
            ..first
        });
    }
    Ok(Curve::chain(points, pieces)?)
}

/// Whether the curve is a polygon, with or without a weight.
fn is_loop(curve: &Curve) -> bool {
    let count = curve.points().len();
    let in_order = |(k, e): (usize, Edge)| (e.from as usize, e.to as usize) == (k, (k + 1) % count);
    count >= 3 && curve.edge_count() == count && edges(curve).enumerate().all(in_order)
}

/// The factor that all of a curve's edges share, with the sign of the first that counts.
pub fn weight(curve: &Curve) -> i64 {
    let weights = || edges(curve).map(|edge| i64::from(edge.weight));
    let divisor = weights().fold(0, |mut a, mut b| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a.abs()
    });
    divisor * weights().find(|&weight| weight != 0).unwrap_or(0).signum()
}

/// The curve with this [`weight`]. The edges of a branched chain keep their ratios.
pub fn with_weight(curve: &Curve, wanted: f64) -> Result<Curve, EditError> {
    if wanted.fract() != 0.0 || wanted.abs() > MAX_WEIGHT as f64 {
        return Err(EditError::Weight);
    }
    let (wanted, present) = (wanted as i64, weight(curve));
    let (points, is_loop) = (curve.points().to_vec(), is_loop(curve));
    match wanted {
        _ if wanted == present => return Ok(curve.clone()),
        _ if !curve.is_closed() => return Err(EditError::OpenWithWeight),
        1 if is_loop => return Ok(Curve::closed(points)?),
        0 if !is_loop => return Err(EditError::ZeroWeight),
        _ => {}
    }
    let scaled = edges(curve).map(|edge| {
        let ratio = if is_loop {
            1
        } else {
            i64::from(edge.weight).checked_div(present).unwrap_or(0)
        };
        let weight = i32::try_from(ratio * wanted).map_err(|_| EditError::Weight)?;
        Ok(Edge { weight, ..edge })
    });
    Ok(Curve::chain(
        points,
        scaled.collect::<Result<_, EditError>>()?,
    )?)
}
