//! Answers that owe nothing to the crate: crossings by trying every pair, and the certified triple sum.

use linkscope_core::{Curve, Method, Options, Vec3, link};
use linkscope_studio::Projection;

#[derive(Clone, Copy, Debug)]
pub struct Seen {
    pub place: Vec3,
    /// The curve, and the edge's number plus the fraction along it.
    pub over: (usize, f64),
    pub under: (usize, f64),
    pub sign: i64,
    pub gap: f64,
}

/// A slight shear breaks the ties of polygons on a grid.
pub fn crossings(scene: &[Curve], view: &Projection) -> Vec<Seen> {
    let project = |point| {
        let p = view.project(point);
        Vec3::new(p.x + 1.3e-8 * p.z, p.y + 0.7e-8 * p.z, p.z)
    };
    let edges = scene.iter().enumerate().flat_map(|(index, curve)| {
        curve
            .segments()
            .map(move |edge| (index, edge, curve.ends(edge).map(project)))
    });
    let edges: Vec<_> = edges.collect();
    let side = |[from, to]: [Vec3; 2], point: Vec3| (to - from).cross(point - from).z;
    let apart = |a: [f64; 2], b: [f64; 2]| {
        a[0].max(a[1]) < b[0].min(b[1]) || b[0].max(b[1]) < a[0].min(a[1])
    };
    let mut found = Vec::new();
    for (k, &(i, e, p)) in edges.iter().enumerate() {
        for &(j, f, q) in &edges[..k] {
            if apart([p[0].x, p[1].x], [q[0].x, q[1].x])
                || apart([p[0].y, p[1].y], [q[0].y, q[1].y])
            {
                continue;
            }
            let ([a, b], [c, d]) = (p.map(|end| side(q, end)), q.map(|end| side(p, end)));
            if a * b < 0.0 && c * d < 0.0 {
                let (s, t) = (a / (a - b), c / (c - d));
                let place = p[0].lerp(p[1], s);
                let height = place.z - q[0].lerp(q[1], t).z;
                let (first, second) = ((i, e as f64 + s), (j, f as f64 + t));
                let (over, under) = if height > 0.0 {
                    (first, second)
                } else {
                    (second, first)
                };
                let sign = ((p[1] - p[0]).cross(q[1] - q[0]).z * height).signum() as i64;
                found.push(Seen {
                    place,
                    over,
                    under,
                    sign,
                    gap: height.abs(),
                });
            }
        }
    }
    found
}

pub fn certified_link(a: &Curve, b: &Curve) -> i64 {
    let by = |method| {
        link(
            a,
            b,
            Options {
                method,
                ..Options::default()
            },
        )
        .certified()
    };
    by(Some(Method::Triples))
        .or_else(|| by(None))
        .expect("the curves touch") as i64
}
