//! Curves taken apart into unbranched runs of edges, and put together again.

use linkscope_core::{Curve, CurveError, Edge, Vec3};

/// Edges that follow each other with no branch between them. A polygon or polyline is one run.
pub struct Run {
    pub edges: Vec<usize>,
    /// Whether it comes back to its start without meeting a branch.
    pub closed: bool,
}

impl Run {
    /// One more than there are edges.
    pub fn points(&self, curve: &Curve) -> Vec<Vec3> {
        let ends = self.edges.iter().map(|&edge| curve.ends(edge)[1]);
        std::iter::once(curve.ends(self.edges[0])[0])
            .chain(ends)
            .collect()
    }
}

pub fn edges(curve: &Curve) -> impl DoubleEndedIterator<Item = Edge> + ExactSizeIterator + '_ {
    (0..curve.edge_count()).map(|index| curve.edge(index))
}

/// Edges of weight zero belong to no run.
pub fn runs(curve: &Curve) -> Vec<Run> {
    if !curve.is_chain() {
        let edges = (0..curve.edge_count()).collect();
        return vec![Run {
            edges,
            closed: curve.is_closed(),
        }];
    }
    let live: Vec<_> = (0..curve.edge_count())
        .filter(|&e| curve.edge(e).weight != 0)
        .collect();
    let mut degrees = vec![[0_u32; 2]; curve.points().len()];
    let mut leaving = vec![0; degrees.len()];
    for &index in &live {
        let Edge { from, to, .. } = curve.edge(index);
        degrees[from as usize][0] += 1;
        degrees[to as usize][1] += 1;
        leaving[from as usize] = index;
    }
    let passes_through = |vertex: u32| degrees[vertex as usize] == [1, 1];
    let mut taken = vec![false; curve.edge_count()];
    let mut found = Vec::new();
    for closed in [false, true] {
        for &first in live
            .iter()
            .filter(|&&e| passes_through(curve.edge(e).from) == closed)
        {
            let mut edges = Vec::new();
            let mut next = Some(first);
            while let Some(edge) = next.filter(|&edge| !taken[edge]) {
                taken[edge] = true;
                edges.push(edge);
                let end = curve.edge(edge).to;
                next = passes_through(end).then(|| leaving[end as usize]);
            }
            if !edges.is_empty() {
                found.push(Run { edges, closed });
            }
        }
    }
    found
}

/// A new vertex on an edge, with a value like those that the old vertices have.
#[derive(Clone, Copy)]
pub struct Cut {
    pub edge: usize,
    pub fraction: f64,
    pub value: f64,
}

/// Adds vertices to a curve without changing its shape, and gives the value at every vertex.
pub fn refine(
    curve: &Curve,
    values: &[f64],
    mut cuts: Vec<Cut>,
) -> Result<(Curve, Vec<f64>), CurveError> {
    cuts.sort_by(|a, b| a.edge.cmp(&b.edge).then(a.fraction.total_cmp(&b.fraction)));
    let mut cuts = cuts.into_iter().peekable();
    let vertex = |Cut {
                      edge,
                      fraction,
                      value,
                  }| {
        let [from, to] = curve.ends(edge);
        (from.lerp(to, fraction), value)
    };
    let old = curve.points().iter().copied().zip(values.iter().copied());
    let mut vertices = Vec::new();
    if !curve.is_chain() {
        for (index, start) in old.enumerate() {
            vertices.push(start);
            vertices.extend(std::iter::from_fn(|| cuts.next_if(|c| c.edge == index)).map(vertex));
        }
        let (points, values) = vertices.into_iter().unzip();
        return Ok((curve.with_points(points)?, values));
    }
    vertices.extend(old);
    let mut pieces = Vec::new();
    for (index, mut edge) in edges(curve).enumerate() {
        while let Some(cut) = cuts.next_if(|cut| cut.edge == index) {
            let to = vertices.len() as u32;
            vertices.push(vertex(cut));
            pieces.push(Edge { to, ..edge });
            edge.from = to;
        }
        pieces.push(edge);
    }
    let (points, values) = vertices.into_iter().unzip();
    Ok((Curve::chain(points, pieces)?, values))
}

/// Moves each vertex by its share of the offset. One with no share keeps its coordinates exactly.
pub fn displace(curve: &Curve, shares: &[f64], offset: Vec3) -> Result<Curve, CurveError> {
    let vertices = curve.points().iter().zip(shares);
    let moved = vertices.map(|(&p, &share)| if share == 0.0 { p } else { p + offset * share });
    curve.with_points(moved.collect())
}
