//! Polygons, polylines and integer-weighted chains, checked once when they are made.

use crate::Vec3;
use crate::limits::{MAX_EDGES, MAX_VERTICES, MAX_WEIGHT};

/// A directed edge between two points of a curve, counted `weight` times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// The index of the point where it starts.
    pub from: u32,
    /// The index of the point where it ends.
    pub to: u32,
    /// A negative weight reverses the edge.
    pub weight: i32,
}

/// Why points or edges make no curve. Vertices and edges are numbered from 0.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs)]
pub enum CurveError {
    #[error("vertex {vertex} has a coordinate that is NaN or infinite")]
    NotFinite { vertex: usize },
    #[error("too few points: {kind} needs at least {needed}, and this one has {found}")]
    TooFewPoints {
        kind: &'static str,
        needed: usize,
        found: usize,
    },
    #[error("{found} {what} are past the limit of {limit}")]
    TooLarge {
        what: &'static str,
        found: usize,
        limit: usize,
    },
    #[error("a chain needs at least one edge")]
    NoEdges,
    #[error("edge {edge} names vertex {vertex}, but there are only {count} vertices")]
    NoSuchVertex {
        edge: usize,
        vertex: u32,
        count: usize,
    },
    #[error("edge {edge} has a weight past the limit of ±{MAX_WEIGHT}")]
    WeightTooLarge { edge: usize },
    #[error(
        "the chain's boundary is not zero: at vertex {vertex} the weights coming in and going out differ by {excess}"
    )]
    Boundary { vertex: usize, excess: i64 },
}

#[derive(Clone, Debug, PartialEq)]
enum Shape {
    Closed,
    Open,
    Chain(Vec<Edge>),
}

/// A curve with finite coordinates. Points may repeat; the edges between equal points count for nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    points: Vec<Vec3>,
    shape: Shape,
}

impl Curve {
    /// A polygon of at least three points. The last point may repeat the first, but need not.
    pub fn closed(points: Vec<Vec3>) -> Result<Self, CurveError> {
        check_points(&points, "a closed curve", 3)?;
        let shape = Shape::Closed;
        Ok(Self { points, shape })
    }

    /// A polyline of at least two points.
    pub fn open(points: Vec<Vec3>) -> Result<Self, CurveError> {
        check_points(&points, "an open curve", 2)?;
        let shape = Shape::Open;
        Ok(Self { points, shape })
    }

    /// A chain: at every vertex, the weights coming in must equal those going out.
    pub fn chain(points: Vec<Vec3>, edges: Vec<Edge>) -> Result<Self, CurveError> {
        check_points(&points, "a chain", 2)?;
        check_edges(&edges, points.len())?;
        let shape = Shape::Chain(edges);
        Ok(Self { points, shape })
    }

    /// The points as they were given.
    pub fn points(&self) -> &[Vec3] {
        &self.points
    }

    /// Whether the curve has no ends: a polygon or a chain.
    pub fn is_closed(&self) -> bool {
        self.shape != Shape::Open
    }

    /// Whether the curve was given by its edges.
    pub fn is_chain(&self) -> bool {
        matches!(self.shape, Shape::Chain(_))
    }

    /// The number of edges, with those of length or weight zero.
    pub fn edge_count(&self) -> usize {
        match &self.shape {
            Shape::Closed => self.points.len(),
            Shape::Open => self.points.len() - 1,
            Shape::Chain(edges) => edges.len(),
        }
    }

    /// The edge of this number. In a polygon or polyline, edge k starts at point k.
    #[inline]
    pub fn edge(&self, index: usize) -> Edge {
        match &self.shape {
            Shape::Chain(edges) => edges[index],
            _ => {
                let wraps = index + 1 == self.points.len();
                Edge {
                    from: index as u32,
                    to: if wraps { 0 } else { index as u32 + 1 },
                    weight: 1,
                }
            }
        }
    }

    /// The points at which the edge of this number starts and ends.
    #[inline]
    pub fn ends(&self, index: usize) -> [Vec3; 2] {
        let Edge { from, to, .. } = self.edge(index);
        [self.points[from as usize], self.points[to as usize]]
    }

    /// The numbers of the edges that count: those with a length and a weight. They are the rows or
    /// columns of the table of segment pairs.
    pub fn segments(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.edge_count()).filter(|&index| {
            let [from, to] = self.ends(index);
            from != to && self.edge(index).weight != 0
        })
    }
}

fn check_size(what: &'static str, found: usize, limit: usize) -> Result<(), CurveError> {
    if found > limit {
        return Err(CurveError::TooLarge { what, found, limit });
    }
    Ok(())
}

fn check_points(points: &[Vec3], kind: &'static str, needed: usize) -> Result<(), CurveError> {
    let found = points.len();
    check_size("vertices", found, MAX_VERTICES)?;
    let finite = |point: &Vec3| point.to_array().iter().all(|c| c.is_finite());
    if let Some(vertex) = points.iter().position(|point| !finite(point)) {
        return Err(CurveError::NotFinite { vertex });
    }
    if found < needed {
        return Err(CurveError::TooFewPoints {
            kind,
            needed,
            found,
        });
    }
    Ok(())
}

fn check_edges(edges: &[Edge], count: usize) -> Result<(), CurveError> {
    check_size("edges", edges.len(), MAX_EDGES)?;
    if edges.is_empty() {
        return Err(CurveError::NoEdges);
    }
    let mut inflow = vec![0_i64; count];
    for (edge, &Edge { from, to, weight }) in edges.iter().enumerate() {
        if let Some(vertex) = [from, to].into_iter().find(|&end| end as usize >= count) {
            return Err(CurveError::NoSuchVertex {
                edge,
                vertex,
                count,
            });
        }
        let weight = i64::from(weight);
        if weight.abs() > MAX_WEIGHT {
            return Err(CurveError::WeightTooLarge { edge });
        }
        inflow[from as usize] -= weight;
        inflow[to as usize] += weight;
    }
    match inflow.iter().position(|&excess| excess != 0) {
        Some(vertex) => Err(CurveError::Boundary {
            vertex,
            excess: inflow[vertex].abs(),
        }),
        None => Ok(()),
    }
}
