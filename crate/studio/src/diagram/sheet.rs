//! The strands that lie in a rectangle of the picture, and where they cross.

use super::counts::visit;
use crate::Projection;
use crate::boxes::bounds;
use crate::plane::{Segment, clip, distance, distance_to, flatten, meeting, nearest_fraction};
use crate::polyline::lengths;
use linkscope_core::crossings::Indexed;
use linkscope_core::{Bounds, BoxTree, Curve, Vec3};
use std::ops::ControlFlow;

/// An unbranched part of a curve, in picture coordinates.
pub struct Strand {
    pub curve: usize,
    pub weight: i32,
    /// The curve's numbers for the strand's edges. A thinned strand has none.
    pub edges: Vec<usize>,
    /// A closed strand repeats its first point.
    pub points: Vec<Vec3>,
    pub closed: bool,
    /// The length in the picture up to each point.
    pub along: Vec<f64>,
}

impl Strand {
    fn new(curve: usize, weight: i32, edges: Vec<usize>, points: Vec<Vec3>, closed: bool) -> Self {
        let along = lengths(&points.iter().copied().map(flatten).collect::<Vec<_>>());
        Self {
            curve,
            weight,
            edges,
            points,
            closed,
            along,
        }
    }

    pub fn length(&self) -> f64 {
        self.along[self.along.len() - 1]
    }

    pub fn segment(&self, edge: usize) -> Segment {
        [self.points[edge], self.points[edge + 1]]
    }

    /// The edge at this length along the strand, and how far along the edge that is.
    pub fn locate(&self, along: f64) -> (usize, f64) {
        let after = self.along.partition_point(|&start| start <= along);
        let edge = after.clamp(1, self.along.len() - 1) - 1;
        let span = self.along[edge + 1] - self.along[edge];
        (
            edge,
            if span > 0.0 {
                (along - self.along[edge]) / span
            } else {
                0.0
            },
        )
    }

    pub fn at(&self, along: f64) -> Vec3 {
        let (edge, fraction) = self.locate(along);
        self.points[edge].lerp(self.points[edge + 1], fraction)
    }

    /// Without the points that lie within `spacing` of the one before.
    pub fn thinned(&self, spacing: f64) -> Self {
        let last = self.points.len() - 1;
        let mut points = self.points[..last].to_vec();
        points.dedup_by(|next, kept| distance(*next, *kept) < spacing);
        points.push(self.points[last]);
        Self::new(self.curve, self.weight, Vec::new(), points, self.closed)
    }

    /// Each edge as a strand of its own.
    pub fn dashes(&self) -> impl Iterator<Item = Self> {
        let dash =
            |ends: &[Vec3]| Self::new(self.curve, self.weight, Vec::new(), ends.to_vec(), false);
        self.points.windows(2).map(dash)
    }

    fn to_curve(&self) -> Option<Curve> {
        let ring = || Curve::closed(self.points[..self.points.len() - 1].to_vec());
        if self.closed {
            ring()
        } else {
            Curve::open(self.points.clone())
        }
        .ok()
    }
}

/// The strands made of the edges that show in the rectangle.
pub fn strands(scene: &[Curve], view: &Projection, rectangle: Bounds) -> Vec<Strand> {
    let mut found = Vec::new();
    for (index, curve) in scene.iter().enumerate() {
        let places: Vec<_> = curve.points().iter().map(|&p| view.project(p)).collect();
        let segment = |edge| {
            let ends = curve.edge(edge);
            [places[ends.from as usize], places[ends.to as usize]]
        };
        let shows = |&edge: &usize| {
            let [from, to] = segment(edge);
            (to - from).length().is_finite() && clip([from, to], rectangle).is_some()
        };
        for mut whole in curve.strands() {
            let hidden = whole.edges.iter().position(|edge| !shows(edge));
            if whole.closed {
                whole.edges.rotate_left(hidden.unwrap_or(0));
            }
            let weight = curve.edge(whole.edges[0]).weight;
            for edges in whole
                .edges
                .split(|edge| !shows(edge))
                .filter(|part| !part.is_empty())
            {
                let ends = edges.iter().map(|&edge| segment(edge)[1]);
                let points = std::iter::once(segment(edges[0])[0]).chain(ends).collect();
                let closed = whole.closed && hidden.is_none();
                found.push(Strand::new(index, weight, edges.to_vec(), points, closed));
            }
        }
    }
    found
}

/// A place on a strand.
#[derive(Clone, Copy)]
pub struct Place {
    pub strand: usize,
    pub edge: usize,
    pub along: f64,
    pub point: Vec3,
}

#[derive(Clone, Copy)]
pub struct Crossing {
    pub over: Place,
    pub under: Place,
    /// Without the strands' weights.
    pub sign: i32,
}

/// The crossings of the strands, found exactly, or nothing if there are more than `limit`.
pub fn crossings(strands: &[Strand], limit: usize) -> Option<Vec<Crossing>> {
    let curves: Vec<_> = strands.iter().map(Strand::to_curve).collect();
    let indexed: Vec<_> = curves
        .iter()
        .map(|curve| curve.as_ref().map(Indexed::new))
        .collect();
    let shadow = |strand: &Strand| bounds(strand.points.iter().copied().map(flatten), 0.0);
    let tree = BoxTree::new(strands.iter().map(shadow));
    let mut found = Vec::new();
    for (a, strand) in strands.iter().enumerate() {
        for b in tree.overlapping(shadow(strand)).filter(|&b| b >= a) {
            let (Some(first), Some(second)) = (&indexed[a], &indexed[b]) else {
                continue;
            };
            // Where strands touch there is no crossing, and both are drawn through.
            let _contact = visit(first, (a != b).then_some(second), |crossing| {
                let [p, q] = places(strands, [a, b], [crossing.first, crossing.second]);
                let (over, under) = if crossing.first_is_over {
                    (p, q)
                } else {
                    (q, p)
                };
                found.push(Crossing {
                    over,
                    under,
                    sign: crossing.sign.into(),
                });
                if found.len() > limit {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            });
            if found.len() > limit {
                return None;
            }
        }
    }
    Some(found)
}

fn places(strands: &[Strand], pair: [usize; 2], edges: [usize; 2]) -> [Place; 2] {
    let segments = [0, 1].map(|k| strands[pair[k]].segment(edges[k]));
    // Edges in one line, or seen end on, cross only by the rule that settles ties: at an end they share.
    let ends = [0, 1]
        .into_iter()
        .flat_map(|k| segments[k].map(|end| (end, segments[1 - k])));
    let shared = || {
        let miss = |&(end, other): &(Vec3, Segment)| distance_to(other, end);
        let nearest = ends.min_by(|a, b| miss(a).total_cmp(&miss(b)));
        let end = nearest.map_or(segments[0][0], |(end, _)| end);
        segments.map(|segment| nearest_fraction(segment, end))
    };
    let mut fractions = meeting(segments[0], segments[1]);
    if !fractions
        .iter()
        .all(|fraction| (0.0..=1.0).contains(fraction))
    {
        fractions = shared();
    }
    [0, 1].map(|k| {
        let (strand, edge, [from, to]) = (pair[k], edges[k], segments[k]);
        let along = strands[strand].along[edge] + fractions[k] * distance(from, to);
        Place {
            strand,
            edge,
            along,
            point: from.lerp(to, fractions[k]),
        }
    })
}
