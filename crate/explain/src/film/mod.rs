//! A soap film across one curve, and the places where another pierces it.
//!
//! The film's boundary is the curve, so the piercings add up to the linking number. Nothing here uses that number,
//! nor a crossing or an angle. Points are rounded to about 10⁻¹² of the scene, and curves closer than that may be
//! miscounted.

mod disc;
mod pierce;

use linkscope_core::{Bounds, BoxTree, Curve, Vec3};

use disc::Disc;

/// The vertices on the rim of one disc's mesh: at most, at least, and for all the discs of a chain together.
const DETAIL: [usize; 3] = [80, 4, 192];
/// The most pairs of a segment and a triangle that are tried.
const MAX_TRIALS: usize = 100_000_000;

/// Why there is no film to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum FilmError {
    #[error("an open curve cannot hold a film")]
    Open,
    #[error("these curves are too tangled to find every piercing")]
    TooTangled,
}

/// A place where a curve passes through the film.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piercing {
    /// The place.
    pub point: Vec3,
    /// The curve's direction there.
    pub direction: Vec3,
    /// +1 if that is along the film's normal and −1 if against it, times the weights of both.
    pub value: i64,
}

/// A surface of triangles, whose normals follow the rim's direction by the right-hand rule.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Film {
    pub points: Vec<Vec3>,
    /// At each point. Of unit length, or zero where the film has no area.
    pub normals: Vec<Vec3>,
    pub triangles: Vec<[usize; 3]>,
    pub piercings: Vec<Piercing>,
    /// A point far from the rim and the piercings, where the normal can be drawn.
    pub arrow_vertex: Option<usize>,
}

impl Film {
    /// Each strand of a chain gets a disc. One that ends at branches is closed through the first branch, and those
    /// closing lines cancel.
    pub fn new(rim: &Curve, other: Option<&Curve>) -> Result<Self, FilmError> {
        if !rim.is_closed() {
            return Err(FilmError::Open);
        }
        let bounds = rim.bounds().union(other.unwrap_or(rim).bounds());
        let centre = bounds.centre();
        let size = (bounds.max - centre)
            .max_abs()
            .max((bounds.min - centre).max_abs());
        let inward = |point: Vec3| (point - centre) / size.max(f64::MIN_POSITIVE);

        let strands = rim.strands();
        let branching = strands.iter().find(|strand| !strand.closed);
        let hub = branching.map(|strand| rim.ends(strand.edges[0])[0]);
        let detail = (DETAIL[2] / strands.len().max(1)).clamp(DETAIL[1], DETAIL[0]);
        let (mut film, mut weights, mut on_rim) = (Self::default(), Vec::new(), Vec::new());
        for strand in &strands {
            let mut corners = strand.points(rim);
            corners.extend(hub.filter(|_| !strand.closed));
            let mut corners: Vec<Vec3> = corners.into_iter().map(inward).collect();
            corners.push(corners[0]);
            corners.dedup();
            if corners.len() < 4 {
                continue;
            }
            let disc = Disc::across(&corners[1..], detail);
            let first = film.points.len();
            on_rim.extend((0..disc.points.len()).map(|vertex| vertex < disc.rim));
            film.points
                .extend(disc.points.into_iter().map(pierce::snapped));
            let shifted = disc
                .triangles
                .iter()
                .map(|each| each.map(|vertex| first + vertex));
            film.triangles.extend(shifted);
            weights.resize(film.triangles.len(), rim.edge(strand.edges[0]).weight);
        }
        if let Some(other) = other {
            film.piercings =
                film.pierce(&weights, other, |point| pierce::snapped(inward(point)))?;
        }
        film.normals = film.normals(&weights);
        film.arrow_vertex = film.arrow_vertex(&on_rim);
        let piercings = film
            .piercings
            .iter_mut()
            .map(|piercing| &mut piercing.point);
        for point in film.points.iter_mut().chain(piercings) {
            *point = centre + *point * size;
        }
        Ok(film)
    }

    fn corners(&self, triangle: usize) -> [Vec3; 3] {
        self.triangles[triangle].map(|vertex| self.points[vertex])
    }

    fn pierce(
        &self,
        weights: &[i32],
        other: &Curve,
        place: impl Fn(Vec3) -> Vec3,
    ) -> Result<Vec<Piercing>, FilmError> {
        let boxes =
            (0..self.triangles.len()).map(|triangle| Bounds::around(&self.corners(triangle)));
        let tree = BoxTree::new(boxes);
        let (mut piercings, mut trials) = (Vec::new(), 0);
        for edge in other.segments() {
            let ends @ [from, to] = other.ends(edge).map(&place);
            let Some(direction) = (to - from).unit() else {
                continue;
            };
            for triangle in tree.overlapping(Bounds::around(&ends)) {
                trials += 1;
                let Some((along, sign)) = pierce::piercing(ends, self.corners(triangle)) else {
                    continue;
                };
                let weight = i64::from(other.edge(edge).weight);
                piercings.push(Piercing {
                    point: from.lerp(to, along),
                    direction: direction * weight.signum() as f64,
                    value: i64::from(sign) * i64::from(weights[triangle]) * weight,
                });
            }
            if trials > MAX_TRIALS || piercings.len() > MAX_TRIALS / 100 {
                return Err(FilmError::TooTangled);
            }
        }
        Ok(piercings)
    }

    fn normals(&self, weights: &[i32]) -> Vec<Vec3> {
        let zero = Vec3::new(0.0, 0.0, 0.0);
        let mut sums = vec![zero; self.points.len()];
        for (index, triangle) in self.triangles.iter().enumerate() {
            let [p, q, r] = self.corners(index);
            for &vertex in triangle {
                sums[vertex] =
                    sums[vertex] + (q - p).cross(r - p) * f64::from(weights[index].signum());
            }
        }
        sums.into_iter()
            .map(|sum| sum.unit().unwrap_or(zero))
            .collect()
    }

    fn arrow_vertex(&self, on_rim: &[bool]) -> Option<usize> {
        let (rim, inner): (Vec<_>, Vec<_>) = (0..self.points.len()).partition(|&at| on_rim[at]);
        let rim = rim
            .iter()
            .step_by(rim.len() / DETAIL[2] + 1)
            .map(|&at| self.points[at]);
        let piercings = self
            .piercings
            .iter()
            .take(DETAIL[2])
            .map(|piercing| piercing.point);
        let obstacles: Vec<Vec3> = rim.chain(piercings).collect();
        let room = |vertex: usize| {
            let distances = obstacles
                .iter()
                .map(|&point| (point - self.points[vertex]).length());
            (distances.fold(f64::INFINITY, f64::min), vertex)
        };
        let most = inner
            .into_iter()
            .map(room)
            .max_by(|a, b| a.0.total_cmp(&b.0));
        most.map(|(_, vertex)| vertex)
    }
}
