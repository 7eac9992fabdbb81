//! The twist of a ribbon, from local turning alone: it uses neither the linking number nor the writhe.
//!
//! Twist, writhe and their sum are as in Fuller, “The writhing number of a space curve”, 1971. Carrying the offset
//! round a corner is the discrete parallel transport of Bergou and others, “Discrete elastic rods”, 2008.

use std::f64::consts::TAU;

use crate::{Curve, Vec3};

/// Why two curves are not the edges of a ribbon.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs)]
pub enum RibbonError {
    #[error("both edges of a ribbon must be plain closed loops")]
    NotLoops,
    #[error("the edges of a ribbon need equally many vertices, and these have {axis} and {strand}")]
    Unequal { axis: usize, strand: usize },
    #[error("the ribbon has no width at vertex {vertex}")]
    NoWidth { vertex: usize },
    #[error("the axis doubles back on itself at vertex {vertex}")]
    DoublesBack { vertex: usize },
}

/// How many times `strand` turns about `axis`, right-handedly, where vertex k of one faces vertex k of the other.
///
/// Along a segment the offset turns about that segment. At a corner it is compared with the offset carried
/// round by the smallest rotation. For a ribbon too narrow to meet itself, Lk = Tw + Wr(axis).
pub fn twist(axis: &Curve, strand: &Curve) -> Result<f64, RibbonError> {
    if [axis, strand]
        .iter()
        .any(|c| !c.is_closed() || c.is_chain())
    {
        return Err(RibbonError::NotLoops);
    }
    let (centre, edge) = (axis.points(), strand.points());
    if centre.len() != edge.len() {
        let (axis, strand) = (centre.len(), edge.len());
        return Err(RibbonError::Unequal { axis, strand });
    }
    let angles = turning(axis, &|vertex| centre[vertex].direction_to(edge[vertex]))?;
    Ok(angles.iter().sum::<f64>() / TAU)
}

/// For each segment of the axis, the angle by which the offset turns along it and round the corner at its end.
pub(super) fn turning(
    axis: &Curve,
    offset: &dyn Fn(usize) -> Option<Vec3>,
) -> Result<Vec<f64>, RibbonError> {
    let segments: Vec<usize> = axis.segments().collect();
    let tangent = |vertex: usize| {
        let [from, to] = axis.ends(vertex);
        from.direction_to(to).ok_or(RibbonError::NoWidth { vertex })
    };
    let normal = |vertex: usize, tangent: Vec3| {
        offset(vertex)
            .and_then(|offset| tangent.cross(offset).cross(tangent).unit())
            .ok_or(RibbonError::NoWidth { vertex })
    };
    let angle = |(place, &start): (usize, &usize)| {
        let along = tangent(start)?;
        let arriving = normal(axis.edge(start).to as usize, along)?;
        let own = angle_about(along, normal(start, along)?, arriving);
        if !axis.is_closed() && place + 1 == segments.len() {
            return Ok(own);
        }
        let next = segments[(place + 1) % segments.len()];
        let onward = tangent(next)?;
        let bisector = (along + onward)
            .unit()
            .ok_or(RibbonError::DoublesBack { vertex: next })?;
        let carried = arriving - bisector * (2.0 * arriving.dot(bisector));
        Ok(own + angle_about(onward, carried, normal(next, onward)?))
    };
    segments.iter().enumerate().map(angle).collect()
}

fn angle_about(axis: Vec3, from: Vec3, to: Vec3) -> f64 {
    libm::atan2(axis.dot(from.cross(to)), from.dot(to))
}
