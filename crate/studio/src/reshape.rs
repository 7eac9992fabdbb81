//! Adding vertices to a curve, and moving them.

use linkscope_core::{Curve, CurveError, Edge, Vec3};

pub fn edges(curve: &Curve) -> impl DoubleEndedIterator<Item = Edge> + ExactSizeIterator + '_ {
    (0..curve.edge_count()).map(|index| curve.edge(index))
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
