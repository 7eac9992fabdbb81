//! Curves that are hard on floating point: coplanar, collinear, grazing, huge, tiny and repeated.

use std::f64::consts::TAU;

use linkscope_core::{Curve, Edge, Vec3};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

pub fn point() -> impl Strategy<Value = Vec3> {
    [-1.0..1.0, -1.0..1.0, -1.0..1.0].prop_map(Vec3::from)
}

fn tiny() -> impl Strategy<Value = f64> {
    (1..20, -1.0..1.0).prop_map(|(digits, factor): (i32, f64)| factor * 10f64.powi(-digits))
}

/// `count` points, of which the second half belongs to another curve or another stretch.
fn arrangement(count: usize) -> impl Strategy<Value = Vec<Vec3>> {
    let cloud = move || vec(point(), count);
    let lattice =
        |size: f64| cloud().prop_map(move |points| each(points, |p| (p * size).map(f64::round)));
    let flattened = (cloud(), point(), point(), prop_oneof![Just(0.0), tiny()]).prop_map(
        move |(points, u, v, height)| {
            let apart = |k: usize| if 2 * k < count { 0.0 } else { 2.5 * u.x };
            let place = |(k, p): (usize, Vec3)| {
                u * (p.x + apart(k)) + v * p.y + u.cross(v) * (p.z * height)
            };
            points.into_iter().enumerate().map(place).collect()
        },
    );
    let collinear = (cloud(), point(), tiny())
        .prop_map(|(points, along, width)| each(points, |p| along * p.x + p * width));
    // The last segment passes the first, or ends at it, or at its end, all but touching.
    let grazing = (
        cloud(),
        select(vec![0.0, 0.5, 0.3, 1.0]),
        select(vec![0.0, 1.0, 0.7]),
        point(),
        tiny(),
    )
        .prop_map(move |(mut points, along, past, aside, gap)| {
            let near = points[0].lerp(points[1], along) + aside * gap;
            points[count - 1] = near + (near - points[count - 2]) * past;
            points
        });
    let mixed = (
        cloud(),
        vec(
            select(vec![1.0, 1.0, 1e-8, 1e17, 1e-160, 1e160, 1e-310, 1e307]),
            count,
        ),
    )
        .prop_map(|(points, scales)| {
            points
                .into_iter()
                .zip(scales)
                .map(|(p, scale)| p * scale)
                .collect()
        });
    prop_oneof![
        2 => cloud(),
        1 => lattice(1.5),
        2 => lattice(3.5),
        3 => flattened,
        1 => collinear,
        4 => grazing,
        1 => mixed,
    ]
}

fn each(points: Vec<Vec3>, change: impl Fn(Vec3) -> Vec3) -> Vec<Vec3> {
    points.into_iter().map(change).collect()
}

/// An arrangement at an ordinary, huge or tiny scale, or far from the origin.
pub fn hard_points(count: usize) -> impl Strategy<Value = Vec<Vec3>> {
    let scales = select(vec![
        1e-320, 1e-300, 1e-155, 1e-25, 1e25, 1e155, 1e300, 1.7e308,
    ]);
    let placement = prop_oneof![
        4 => Just((1.0, 0.0)),
        2 => scales.prop_map(|scale| (scale, 0.0)),
        1 => select(vec![(1.0, 1e5), (1.0, 1e9), (1.0, 1e15)]),
    ];
    (arrangement(count), placement).prop_map(|(points, (scale, offset))| {
        each(points, |p| {
            p.map(|value: f64| (value * scale + offset).clamp(-f64::MAX, f64::MAX))
        })
    })
}

#[derive(Clone, Debug)]
enum Kind {
    Closed,
    Open,
    /// The polygon with this weight, plus triangles of corners and a weight.
    Chain(i32, Vec<([usize; 3], i32)>),
}

fn kind() -> impl Strategy<Value = (Kind, Vec<usize>)> {
    let weight = || prop_oneof![4 => -3..4, 1 => -100_000..100_000];
    let triangles = vec(
        (
            any::<[u8; 3]>().prop_map(|corners| corners.map(usize::from)),
            weight(),
        ),
        0..3,
    );
    let chain =
        (weight(), triangles).prop_map(|(weight, triangles)| Kind::Chain(weight, triangles));
    (
        prop_oneof![3 => Just(Kind::Closed), 1 => Just(Kind::Open), 1 => chain],
        vec(0..16_usize, 0..3),
    )
}

fn build(mut points: Vec<Vec3>, (kind, repeats): (Kind, Vec<usize>)) -> Option<Curve> {
    for place in repeats {
        if place <= points.len() {
            points.insert(place, points[place % points.len()]);
        }
    }
    let count = points.len();
    let edge = |from: usize, to: usize, weight| Edge {
        from: (from % count) as u32,
        to: (to % count) as u32,
        weight,
    };
    match kind {
        Kind::Closed => Curve::closed(points),
        Kind::Open => Curve::open(points),
        Kind::Chain(weight, triangles) => {
            let mut edges: Vec<Edge> = (0..count).map(|k| edge(k, k + 1, weight)).collect();
            for ([a, b, c], weight) in triangles {
                edges.extend([edge(a, b, weight), edge(a, c, -weight), edge(b, c, weight)]);
            }
            Curve::chain(points, edges)
        }
    }
    .ok()
}

pub fn hard_pair() -> impl Strategy<Value = (Curve, Curve)> {
    ((6..13_usize).prop_flat_map(hard_points), kind(), kind()).prop_filter_map(
        "a single point",
        |(mut points, a, b)| {
            let second = points.split_off(points.len().div_ceil(2));
            build(points, a).zip(build(second, b))
        },
    )
}

pub fn hard_curve() -> impl Strategy<Value = Curve> {
    ((4..10_usize).prop_flat_map(hard_points), kind())
        .prop_filter_map("a single point", |(points, kind)| build(points, kind))
}

/// A smooth random knot, long enough to fill several tiles and levels of the hierarchy.
pub fn long_curve(most_points: usize) -> impl Strategy<Value = Curve> {
    (vec((point(), point()), 4), 3..most_points, kind()).prop_filter_map(
        "a single point",
        |(waves, count, kind)| {
            let at = |k: usize| {
                let t = TAU * k as f64 / count as f64;
                let terms = waves.iter().zip(0..).map(|(&(a, b), n)| {
                    a * (f64::from(n) * t).cos() + b * (f64::from(n) * t).sin()
                });
                terms.fold(Vec3::default(), |sum, term| sum + term)
            };
            build((0..count).map(at).collect(), kind)
        },
    )
}
