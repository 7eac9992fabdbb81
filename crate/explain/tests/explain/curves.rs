use std::f64::consts::TAU;

use linkscope_core::{Curve, Edge, PairTable, Vec3};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn sampled(count: usize, formula: impl Fn(f64) -> Vec3) -> Curve {
    Curve::closed(
        (0..count)
            .map(|k| formula(TAU * k as f64 / count as f64))
            .collect(),
    )
    .unwrap()
}

/// A loop that winds about the unit circle, left-handedly for positive `turns`.
pub fn winding(count: usize, radius: f64, turns: f64) -> Curve {
    sampled(count, |t| {
        let out = 1.0 + radius * (turns * t).cos();
        Vec3::new(out * t.cos(), out * t.sin(), radius * (turns * t).sin())
    })
}

/// Two weighted loops through one vertex, with their edges in any order.
fn bouquet(points: Vec<Vec3>) -> impl Strategy<Value = Curve> {
    (1..4, -3..0).prop_flat_map(move |(first, second)| {
        let count = points.len() as u32;
        let loops = [
            (vec![0, 1, 2, 0], first),
            ([0].into_iter().chain(3..count).chain([0]).collect(), second),
        ];
        let edges = loops.iter().flat_map(|(path, weight)| {
            path.windows(2).map(|ends| Edge {
                from: ends[0],
                to: ends[1],
                weight: *weight,
            })
        });
        let (points, edges) = (points.clone(), edges.collect::<Vec<_>>());
        prop_oneof![Just(edges.clone()), Just(edges).prop_shuffle()]
            .prop_map(move |edges| Curve::chain(points.clone(), edges).unwrap())
    })
}

pub fn any_curve() -> impl Strategy<Value = Curve> {
    let point = [-1.0..1.0, -1.0..1.0, -1.0..1.0].prop_map(Vec3::from);
    prop::collection::vec(point, 6..14).prop_flat_map(|points| {
        let stuttering = points.iter().flat_map(|&point| [point, point]).collect();
        prop_oneof![
            Just(Curve::closed(points.clone()).unwrap()),
            Just(Curve::closed(stuttering).unwrap()),
            Just(Curve::open(points.clone()).unwrap()),
            bouquet(points),
        ]
    })
}

/// Links and writhes of loops, open curves and chains, of ordinary, huge and tiny size.
pub fn any_table() -> impl Strategy<Value = PairTable> {
    let size = prop::sample::select(vec![1.0, 1.0, 1e308, 1e-300]);
    (any_curve(), prop::option::of(any_curve()), size).prop_map(|(first, second, size)| {
        let scaled = |curve: Curve| {
            curve
                .with_points(curve.points().iter().map(|&p| p * size).collect())
                .unwrap()
        };
        match second {
            Some(second) => PairTable::link(&scaled(first), &scaled(second)),
            None => PairTable::writhe(&scaled(first)),
        }
    })
}
