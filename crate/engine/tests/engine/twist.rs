//! Double helices that are built about a known axis.

use std::f64::consts::TAU;

use linkscope_core::{Cell, Curve, Options, Vec3, writhe};
use linkscope_model::{Frame, Scene};
use serde_json::{Value, json};

use crate::support::analyse;

/// The distance of a model's points from the axis, their angle and height from the middle of the base pair, and the rise.
struct Model(f64, f64, f64, f64);

const PHOSPHORUS: Model = Model(8.9, 95.2, 2.08, 3.38);
const SUGAR: Model = Model(5.86, 67.4, 0.47, 3.38);
const RNA: Model = Model(8.7, 70.5, -3.75, 2.81);
const BEADS: Model = Model(0.6, 90.0, 0.0, 0.39);
/// One groove is only a quarter as wide as a base pair.
const NARROW: Model = Model(8.7, 70.5, 3.75, 2.81);

/// Thermal motion, in rises.
fn shaken(k: usize, side: f64) -> Vec3 {
    Vec3::new(12.9898, 78.233, 37.719)
        .map(|rate: f64| (((k as f64 + side / 3.0) * rate).sin() * 43758.5453).fract() * 0.15)
}

/// Antiparallel strands about an axis with a base pair at each whole place, turning from the side that faces +z.
fn strands(model: &Model, count: usize, turn: f64, axis: &dyn Fn(f64) -> Vec3) -> [Vec<Vec3>; 2] {
    let &Model(radius, angle, height, rise) = model;
    [-1.0, 1.0].map(|side: f64| {
        let point = |k: usize| {
            let along = (axis(k as f64 + 0.01) - axis(k as f64 - 0.01))
                .unit()
                .unwrap();
            let first = along.cross(Vec3::new(0.0, 0.0, 1.0)).unit().unwrap();
            let (sin, cos) = (TAU * k as f64 / turn + side * angle.to_radians()).sin_cos();
            let offset =
                (first * cos + along.cross(first) * sin) * radius + along * (side * height);
            (axis(k as f64) + shaken(k, side)) * rise + offset
        };
        let mut points: Vec<Vec3> = (0..count).map(point).collect();
        if side > 0.0 {
            points.reverse();
        }
        points
    })
}

/// A figure of eight whose halves are about one rise a step.
fn coiled(count: usize) -> impl Fn(f64) -> Vec3 {
    move |place| {
        let t = TAU * place / count as f64;
        Vec3::new(t.cos(), 0.4 * (2.0 * t).sin(), 0.2 * t.sin()) * (count as f64 / 5.6)
    }
}

fn straight(place: f64) -> Vec3 {
    Vec3::new(place, 0.0, 0.0)
}

fn scene(points: [Vec<Vec3>; 2], closed: [bool; 2]) -> Scene {
    let curve = |(points, closed)| {
        if closed {
            Curve::closed(points)
        } else {
            Curve::open(points)
        }
        .unwrap()
        .into()
    };
    let curves = points.into_iter().zip(closed).map(curve).collect();
    Scene {
        frames: vec![Frame { curves, cell: None }],
        ..Scene::default()
    }
}

fn twist(scene: &Scene) -> Value {
    let mut found = analyse(scene, json!({"twist": {"a": 0, "b": 1}})).unwrap();
    found["axis"].take();
    found
}

#[track_caller]
fn assert_near(found: &Value, name: &str, expected: f64, within: f64) {
    assert!(
        (found[name].as_f64().unwrap() - expected).abs() <= within,
        "{name} should be {expected}: {found}"
    );
}

fn true_writhe(count: usize) -> f64 {
    let axis = Curve::closed((0..count).map(|k| coiled(count)(k as f64)).collect()).unwrap();
    writhe(&axis, Options::default()).certified().unwrap()
}

#[test]
fn a_ring_has_the_writhe_of_its_axis_wherever_its_strands_start_and_whichever_way_they_run() {
    let expected = true_writhe(336);
    assert!(expected.abs() > 0.5);
    for (model, start) in [(PHOSPHORUS, 0), (SUGAR, 101), (RNA, 335), (BEADS, 168)] {
        let [first, mut second] = strands(&model, 336, 336.0 / 30.0, &coiled(336));
        second.rotate_left(start);
        let found = twist(&scene([first.clone(), second.clone()], [true; 2]));
        assert_near(&found, "writhe", expected, 0.03);
        // The side that faces +z has the sign of the one crossing as its own linking number.
        let link = 30.0 + expected.signum();
        assert_near(&found, "link", link, 0.0);
        assert_near(&found, "twist", link - expected, 0.03);
        assert_near(&found, "superhelicalDensity", link / 32.0 - 1.0, 1e-12);
        assert_eq!([&found["addsUp"], &found["antiparallel"]], [true, true]);

        second.reverse();
        let parallel = twist(&scene([second, first], [true; 2]));
        assert_near(&parallel, "link", link, 0.0);
        assert_near(&parallel, "writhe", expected, 0.03);
        assert_eq!(parallel["antiparallel"], false);
    }
}

#[test]
fn a_straight_duplex_of_any_length_has_its_turns_as_twist_and_no_writhe() {
    for (model, turn) in [
        (PHOSPHORUS, 10.0),
        (SUGAR, 10.5),
        (RNA, 11.0),
        (NARROW, 11.0),
        (BEADS, 10.5),
        (BEADS, -12.0),
    ] {
        for count in [8, 12, 21, 147] {
            let found = twist(&scene(strands(&model, count, turn, &straight), [false; 2]));
            assert_near(&found, "basePairs", count as f64, 0.0);
            assert_near(&found, "twist", (count - 1) as f64 / turn, 0.06);
            assert_near(&found, "writhe", 0.0, 0.02);
            assert_eq!(found["closed"], false);
        }
    }
}

#[test]
fn overhangs_bulges_and_nicks_leave_the_axis_as_it_is() {
    let [first, second] = strands(&BEADS, 100, 10.0, &straight);
    let found = twist(&scene(
        [first[..90].to_vec(), second[..85].to_vec()],
        [false; 2],
    ));
    assert_near(&found, "basePairs", 75.0, 0.0);
    assert_near(&found, "twist", 7.4, 0.06);

    let [first, second] = strands(&PHOSPHORUS, 336, 10.5, &coiled(336));
    let mut bulged = second.clone();
    bulged.insert(50, second[49].lerp(second[50], 0.5));
    let found = twist(&scene([first.clone(), bulged], [true; 2]));
    assert_near(&found, "writhe", true_writhe(336), 0.03);
    assert_eq!(found["addsUp"], true);

    let nicked = twist(&scene([first, second], [true, false]));
    assert_near(&nicked, "writhe", true_writhe(336), 0.05);
    assert_eq!(
        [&nicked["closed"], &nicked["basePairs"]],
        [&json!(false), &json!(336)]
    );
}

#[test]
fn the_report_has_the_twist_of_strands_that_lie_in_different_images() {
    let [first, second] = strands(&BEADS, 200, 10.0, &coiled(200));
    let whole = twist(&scene([first.clone(), second.clone()], [true; 2]));
    let moved = second
        .iter()
        .map(|&point| point + Vec3::new(0.0, 120.2, 0.0));
    let mut boxed = scene([first, moved.collect()], [true; 2]);
    let vectors = [[60.1, 0.0, 0.0], [0.0, 60.1, 0.0], [0.0, 0.0, 60.1]].map(Vec3::from);
    boxed.frames[0].cell = Cell::new(vectors, [true; 3]).ok();
    let found = &analyse(&boxed, json!({"report": {"helicalRepeat": 10}})).unwrap()["twists"][0];
    let link = whole["link"].as_f64().unwrap();
    assert_near(found, "link", link, 0.0);
    assert_near(found, "writhe", whole["writhe"].as_f64().unwrap(), 1e-9);
    assert_near(found, "superhelicalDensity", link / 20.0 - 1.0, 1e-12);
}

#[test]
fn what_is_no_duplex_is_refused() {
    let [first, second] = strands(&BEADS, 100, 10.0, &straight);
    let parted = second.iter().enumerate().map(|(k, &point)| {
        point + Vec3::new(0.0, 0.0, if (35..65).contains(&k) { 9.0 } else { 0.0 })
    });
    let short = second[..3].to_vec();
    for (points, cause) in [
        ([first.clone(), parted.collect()], "side by side"),
        ([first.clone(), short], "at least 4"),
    ] {
        let refusal = analyse(
            &scene(points, [false; 2]),
            json!({"twist": {"a": 0, "b": 1}}),
        )
        .unwrap_err();
        assert!(
            refusal.code == "no-duplex" && refusal.text.contains(cause),
            "{refusal}"
        );
    }
    let duplex = scene([first, second], [false; 2]);
    for strands in [
        json!({"a": 0, "b": 0}),
        json!({"a": 0, "b": 2}),
        json!({"a": 0, "b": 1, "helicalRepeat": 0}),
    ] {
        assert_eq!(
            analyse(&duplex, json!({"twist": strands}))
                .unwrap_err()
                .code,
            "bad-option"
        );
    }
}
