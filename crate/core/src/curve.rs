//! Polygons, polylines and integer-weighted chains, checked once when they are made.

use std::sync::Arc;

use crate::limits::{MAX_EDGES, MAX_VERTICES, MAX_WEIGHT};
use crate::spans::{self, Span};
use crate::{Bounds, Strand, Vec3};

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

impl Edge {
    /// Edges from from, to, weight, from, to, weight, ….
    pub fn from_flat(numbers: &[i32]) -> Vec<Self> {
        let edge = |edge: &[i32]| Self {
            from: edge[0] as u32,
            to: edge[1] as u32,
            weight: edge[2],
        };
        numbers.chunks_exact(3).map(edge).collect()
    }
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
    #[error("too few points: every vertex is at the same place")]
    SinglePoint,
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

#[derive(Debug, PartialEq)]
struct CurveData {
    points: Vec<Vec3>,
    shape: Shape,
    spans: Vec<Span>,
    strand_breaks: Vec<usize>,
    bounds: Bounds,
}

/// A curve with finite coordinates. Points may repeat; the edges between equal points count for nothing.
/// Clones share their data.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve(Arc<CurveData>);

impl Curve {
    /// A polygon of at least three points. The last point may repeat the first, but need not.
    pub fn closed(points: Vec<Vec3>) -> Result<Self, CurveError> {
        check_points(&points, "a closed curve", 3)?;
        Self::new(points, Shape::Closed)
    }

    /// A polyline of at least two points.
    pub fn open(points: Vec<Vec3>) -> Result<Self, CurveError> {
        check_points(&points, "an open curve", 2)?;
        Self::new(points, Shape::Open)
    }

    /// A polygon if `closed`, and otherwise a polyline.
    pub fn through(points: Vec<Vec3>, closed: bool) -> Result<Self, CurveError> {
        match closed {
            true => Self::closed(points),
            false => Self::open(points),
        }
    }

    /// A chain: at every vertex, the weights coming in must equal those going out.
    pub fn chain(points: Vec<Vec3>, edges: Vec<Edge>) -> Result<Self, CurveError> {
        check_points(&points, "a chain", 2)?;
        check_edges(&edges, points.len())?;
        Self::new(points, Shape::Chain(edges))
    }

    /// A curve from x, y, z, x, y, z, … and, for a chain, from, to, weight, from, to, weight, ….
    pub fn from_flat(
        coordinates: &[f64],
        closed: bool,
        edges: Option<&[i32]>,
    ) -> Result<Self, CurveError> {
        let points = Vec3::from_flat(coordinates);
        match edges {
            Some(edges) => Self::chain(points, Edge::from_flat(edges)),
            None => Self::through(points, closed),
        }
    }

    /// The same kind of curve, with the same edges if it is a chain, on other points.
    pub fn with_points(&self, points: Vec<Vec3>) -> Result<Self, CurveError> {
        match &self.0.shape {
            Shape::Closed => Self::closed(points),
            Shape::Open => Self::open(points),
            Shape::Chain(edges) => Self::chain(points, edges.clone()),
        }
    }

    fn new(points: Vec<Vec3>, shape: Shape) -> Result<Self, CurveError> {
        let bounds = Bounds::around(&points);
        if bounds.min == bounds.max {
            return Err(CurveError::SinglePoint);
        }
        let (spans, strand_breaks) = match &shape {
            Shape::Chain(edges) => spans::of_chain(&points, edges),
            _ => (spans::of_path(&points, shape == Shape::Closed), Vec::new()),
        };
        Ok(Self(Arc::new(CurveData {
            points,
            shape,
            spans,
            strand_breaks,
            bounds,
        })))
    }

    /// The box around all the points.
    pub fn bounds(&self) -> Bounds {
        self.0.bounds
    }

    #[inline]
    pub(crate) fn spans(&self) -> &[Span] {
        &self.0.spans
    }

    pub(crate) fn strand_breaks(&self) -> &[usize] {
        &self.0.strand_breaks
    }

    /// The points as they were given.
    #[inline]
    pub fn points(&self) -> &[Vec3] {
        &self.0.points
    }

    /// The same, with no copy unless a clone shares them.
    pub fn into_points(self) -> Vec<Vec3> {
        Arc::try_unwrap(self.0).map_or_else(|shared| shared.points.clone(), |own| own.points)
    }

    /// Whether the curve has no ends: a polygon or a chain.
    pub fn is_closed(&self) -> bool {
        self.0.shape != Shape::Open
    }

    /// Whether the curve was given by its edges.
    pub fn is_chain(&self) -> bool {
        matches!(self.0.shape, Shape::Chain(_))
    }

    /// The number of edges, with those of length or weight zero.
    pub fn edge_count(&self) -> usize {
        match &self.0.shape {
            Shape::Closed => self.0.points.len(),
            Shape::Open => self.0.points.len() - 1,
            Shape::Chain(edges) => edges.len(),
        }
    }

    /// The edge of this number. In a polygon or polyline, edge k starts at point k.
    #[inline]
    pub fn edge(&self, index: usize) -> Edge {
        match &self.0.shape {
            Shape::Chain(edges) => edges[index],
            _ => {
                let wraps = index + 1 == self.0.points.len();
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
        [self.0.points[from as usize], self.0.points[to as usize]]
    }

    /// The curve's unbranched stretches, with their edges of length zero.
    pub fn strands(&self) -> Vec<Strand> {
        match &self.0.shape {
            Shape::Chain(edges) => Strand::of_chain(self.0.points.len(), edges),
            _ => vec![Strand {
                edges: (0..self.edge_count()).collect(),
                closed: self.is_closed(),
            }],
        }
    }

    /// The numbers of the edges that count: those with a length and a weight. They are the rows or
    /// columns of the table of segment pairs.
    pub fn segments(&self) -> impl Iterator<Item = usize> + '_ {
        self.spans().iter().map(|span| span.edge as usize)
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
