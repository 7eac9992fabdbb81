//! The twist of a ribbon, from local turning alone: it uses neither the linking number nor the writhe.
//!
//! Twist, writhe and their sum are as in Fuller, “The writhing number of a space curve”, 1971. Carrying the offset
//! round a corner is the discrete parallel transport of Bergou and others, “Discrete elastic rods”, 2008.

use crate::frame::{direction, unit};
use linkscope_core::{Curve, Vec3};
use std::f64::consts::TAU;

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
    let segments: Vec<usize> = axis.segments().collect();
    let tangent = |vertex: usize| {
        let [from, to] = axis.ends(vertex);
        direction(from, to).ok_or(RibbonError::NoWidth { vertex })
    };
    let normal = |vertex: usize, tangent: Vec3| {
        direction(centre[vertex], edge[vertex])
            .and_then(|offset| unit(tangent.cross(offset).cross(tangent)))
            .ok_or(RibbonError::NoWidth { vertex })
    };
    let mut radians = 0.0;
    for (&start, &next) in segments.iter().zip(segments.iter().cycle().skip(1)) {
        let (along, onward) = (tangent(start)?, tangent(next)?);
        let arriving = normal(axis.edge(start).to as usize, along)?;
        radians += angle_about(along, normal(start, along)?, arriving);
        let bisector = unit(along + onward).ok_or(RibbonError::DoublesBack { vertex: next })?;
        let carried = arriving - bisector * (2.0 * arriving.dot(bisector));
        radians += angle_about(onward, carried, normal(next, onward)?);
    }
    Ok(radians / TAU)
}

fn angle_about(axis: Vec3, from: Vec3, to: Vec3) -> f64 {
    axis.dot(from.cross(to)).atan2(from.dot(to))
}
