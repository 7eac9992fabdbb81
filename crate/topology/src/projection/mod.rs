//! The diagram of some loops, seen along an axis. Every decision is exact.

mod order;

use std::ops::ControlFlow;

use linkscope_core::crossings::{Crossing, Indexed, visit_within};
use linkscope_core::{Curve, CurveError, Edge, Vec3};

use crate::diagram::{Diagram, Passes};
use order::FractionBounds;

/// Why a projection gives no diagram.
pub enum ProjectionError {
    /// Two edges, each as its loop and its number there.
    Contact([[usize; 2]; 2]),
    TooManyCrossings,
}

/// All the loops as one chain, so that one search finds all their crossings.
pub struct Loops {
    chain: Curve,
    /// The number of each loop's first edge.
    starts: Vec<usize>,
    /// The edges of a loop that goes out and comes back the same way. In a chain two such edges would not count as touching.
    doubled: Option<[[usize; 2]; 2]>,
}

impl Loops {
    pub fn new(curves: &[Curve]) -> Result<Self, CurveError> {
        let (mut points, mut edges, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        for curve in curves {
            let (start, count) = (points.len(), curve.points().len());
            starts.push(start);
            points.extend_from_slice(curve.points());
            edges.extend((0..count).map(|k| Edge {
                from: (start + k) as _,
                to: (start + (k + 1) % count) as _,
                weight: 1,
            }));
        }
        let doubled = curves.iter().enumerate().find_map(|(number, curve)| {
            match curve.segments().take(3).collect::<Vec<_>>()[..] {
                [out, back] => Some([[number, out], [number, back]]),
                _ => None,
            }
        });
        Ok(Self {
            doubled,
            chain: Curve::chain(points, edges)?,
            starts,
        })
    }

    pub fn count(&self) -> usize {
        self.starts.len()
    }

    pub fn edge_count(&self) -> usize {
        self.chain.edge_count()
    }

    fn loop_of(&self, edge: usize) -> usize {
        self.starts.partition_point(|&start| start <= edge) - 1
    }

    /// Renames the coordinates, which is an exact rotation, so that another axis is z.
    pub fn turn(&mut self) {
        let points = self.chain.points().iter().map(|p| Vec3::new(p.y, p.z, p.x));
        if let Ok(turned) = self.chain.with_points(points.collect()) {
            self.chain = turned;
        }
    }

    fn crossings(&self, most: usize) -> Result<Vec<Crossing>, ProjectionError> {
        if let Some(edges) = self.doubled {
            return Err(ProjectionError::Contact(edges));
        }
        let mut crossings = Vec::new();
        let search = visit_within(&Indexed::new(&self.chain), |crossing| {
            crossings.push(crossing);
            if crossings.len() > most {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        let place = |edge: usize| [self.loop_of(edge), edge - self.starts[self.loop_of(edge)]];
        match search {
            Err(contact) => Err(ProjectionError::Contact(contact.edges.map(place))),
            Ok(()) if crossings.len() > most => Err(ProjectionError::TooManyCrossings),
            Ok(()) => Ok(crossings),
        }
    }

    /// Seen from +z, unless that shows more than so many crossings.
    pub fn diagram(&self, most: usize) -> Result<Diagram, ProjectionError> {
        self.passes(most)
            .map(|(signs, passes)| Diagram::of_passes(&signs, &passes).checked())
    }

    /// The same, as [`Diagram::of_passes`] takes it. Each loop's passes run from its first vertex.
    pub fn passes(&self, most: usize) -> Result<(Vec<bool>, Vec<Passes>), ProjectionError> {
        let crossings = self.crossings(most)?;
        let mut met = Vec::with_capacity(2 * crossings.len());
        for (
            number,
            &Crossing {
                first,
                second,
                first_is_over,
                ..
            },
        ) in crossings.iter().enumerate()
        {
            for (edge, other, is_over) in [
                (first, second, first_is_over),
                (second, first, !first_is_over),
            ] {
                met.push((
                    edge,
                    FractionBounds::new(self.chain.ends(edge), self.chain.ends(other)),
                    other,
                    (number, is_over),
                ));
            }
        }
        let exactly = |edge, a, b| {
            order::compare(
                self.chain.ends(edge),
                [self.chain.ends(a), self.chain.ends(b)],
            )
        };
        met.sort_unstable_by(|a, b| {
            a.0.cmp(&b.0)
                .then_with(|| a.1.compare(b.1).unwrap_or_else(|| exactly(a.0, a.2, b.2)))
        });
        let mut passes = vec![Vec::new(); self.count()];
        for (edge, _, _, pass) in met {
            passes[self.loop_of(edge)].push(pass);
        }
        let signs: Vec<bool> = crossings.iter().map(|crossing| crossing.sign > 0).collect();
        Ok((signs, passes))
    }
}
