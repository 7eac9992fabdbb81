use linkscope_core::{Curve, Vec3};
use linkscope_topology::{LinkType, Verdict, build, identify};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub type Loops = Vec<Vec<Vec3>>;

/// `LINKSCOPE_EFFORT=100 cargo test --release` runs a hundred times the cases.
pub fn seeded(cases: u32) -> Config {
    let effort = std::env::var("LINKSCOPE_EFFORT").map_or(1, |text| text.parse().unwrap());
    Config {
        cases: cases * effort,
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        max_global_rejects: u32::MAX,
        ..Config::default()
    }
}

pub fn cases(name: &str) -> Vec<Value> {
    let path = format!(
        "{}/../../tests/fixtures/cases/{name}",
        env!("CARGO_MANIFEST_DIR")
    );
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

pub fn homfly_of(case: &Value) -> Vec<(i32, i32, i64)> {
    serde_json::from_value(case["homfly"].clone()).unwrap()
}

pub fn curves(loops: &Loops) -> Vec<Curve> {
    loops
        .iter()
        .map(|points| Curve::closed(points.clone()).unwrap())
        .collect()
}

pub fn verdict(loops: &Loops) -> Verdict {
    identify(&curves(loops)).unwrap()
}

#[track_caller]
pub fn type_of(loops: &Loops) -> LinkType {
    match verdict(loops) {
        Verdict::Certified(found) => *found,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
pub fn built(text: &str) -> Loops {
    build(text)
        .unwrap_or_else(|error| panic!("{text}: {error}"))
        .loops
}

pub fn mapped(loops: &Loops, change: impl Fn(Vec3) -> Vec3) -> Loops {
    loops
        .iter()
        .map(|points| points.iter().copied().map(&change).collect())
        .collect()
}

/// By two reflections, in planes with these normals.
pub fn rotated(loops: &Loops, normals: [Vec3; 2]) -> Loops {
    mapped(loops, |point| {
        normals
            .iter()
            .fold(point, |p, &n| p - n * (2.0 * p.dot(n) / n.dot(n)))
    })
}

pub fn mirrored(homfly: &[(i32, i32, i64)]) -> Vec<(i32, i32, i64)> {
    let mut terms: Vec<_> = homfly
        .iter()
        .map(|&(v, z, c)| (-v, z, if v % 2 == 0 { c } else { -c }))
        .collect();
    terms.sort_unstable();
    terms
}
