//! Answers that rounding alone would decide.

use std::f64::consts::TAU;

use linkscope_core::{Cell, Curve, Vec3};
use linkscope_engine::read::Goal;
use linkscope_model::rounding::doubt;
use linkscope_model::{Frame, Scene};
use serde_json::json;

use crate::support::{Files, analyse};

fn sampled(count: usize, round: Round, formula: impl Fn(f64) -> Vec3) -> Curve {
    let point = |k: usize| formula(TAU * k as f64 / count as f64).map(round);
    Curve::closed((0..count).map(point).collect()).unwrap()
}

fn tilted(x: f64, y: f64, z: f64) -> Vec3 {
    Vec3::new(x, 0.8 * y - 0.6 * z, 0.6 * y + 0.8 * z + 0.37 * x)
}

type Round = fn(f64) -> f64;

/// Each with the unit of its last digit.
const ROUNDINGS: [(Round, f64); 4] = [
    (|value| value, 1e-14),
    (|value| f64::from(value as f32), 2e-7),
    (|value| (value * 1e6).round() / 1e6, 1e-6),
    (|value| (value * 1e3).round() / 1e3, 1e-3),
];

#[test]
fn a_crossing_is_doubted_where_its_gap_is_within_the_last_digit() {
    for (round, digit) in ROUNDINGS {
        let eight = |gap: f64| {
            sampled(61, round, |t| {
                tilted((t + 0.1).cos(), (2.0 * t + 0.2).sin(), gap / 2.0 * t.sin())
            })
        };
        assert!(doubt(&[eight(0.0)], 0.0).is_some(), "{digit}");
        assert_eq!(doubt(&[eight(10.0 * digit)], 0.0), None);
        assert!(doubt(&[eight(10.0 * digit)], 30.0 * digit).is_some());
    }
}

#[test]
fn a_doubled_circle_or_segment_is_doubted() {
    let exact = ROUNDINGS[0].0;
    for count in [3, 4, 120, 121] {
        let segment = sampled(count, exact, |t| Vec3::new(0.1, 0.7, 0.3) * (t + 0.3).cos());
        assert!(doubt(&[segment], 0.0).is_some(), "{count}");
    }
    for count in [120, 121] {
        let circle = sampled(count, exact, |t| {
            tilted((2.0 * t).cos(), (2.0 * t).sin(), 0.0)
        });
        assert_eq!(doubt(&[circle], 0.0).unwrap().code, "within-rounding");
    }
}

#[test]
fn a_file_has_the_doubt_once_and_keeps_it_through_an_export() {
    let circle = sampled(121, ROUNDINGS[2].0, |t| {
        tilted((2.0 * t).cos(), (2.0 * t).sin(), 0.0)
    });
    let rows = |start: &str| -> String {
        circle
            .points()
            .iter()
            .map(|Vec3 { x, y, z }| format!("{start}{x} {y} {z}\n"))
            .collect()
    };
    let read = |text: String| {
        Files::new([("", text)])
            .read(Goal::Scene)
            .batches
            .pop()
            .unwrap()
            .1
    };
    let codes = |scene: &Scene| {
        scene
            .meta
            .doubts()
            .map(|own| own.code.to_string())
            .collect::<Vec<_>>()
    };
    for text in [rows(""), format!("121\n\n{}", rows("B "))] {
        let scene = read(text);
        assert_eq!(codes(&scene), ["within-rounding"]);
        assert_eq!(
            codes(&read(linkscope_formats::write(&scene, "xyz").unwrap())),
            ["within-rounding"]
        );
    }
}

#[test]
fn dense_points_typed_numbers_and_exact_contacts_are_not_doubted() {
    let dense = sampled(20_000, ROUNDINGS[3].0, |t| tilted(t.cos(), t.sin(), 0.0));
    assert_eq!(doubt(&[dense], 0.0), None);
    let triangle = |rows: [[f64; 3]; 3]| Curve::closed(rows.map(Vec3::from).into()).unwrap();
    let first = triangle([[0.0, 0.0, 0.0], [9.0, 0.1, 0.0], [0.0, 9.0, 0.0]]);
    for corner in [[0.1, 0.0, -1.0], [0.0, 0.0, 0.0]] {
        let second = triangle([corner, [0.1, 0.0, 1.0], [-3.0, -3.0, 0.0]]);
        assert_eq!(doubt(&[first.clone(), second], 0.0), None);
    }
    let on_lattice = [
        triangle([[0.0, 0.0, 0.0], [9.0, 0.0, 0.0], [0.0, 9.0, 0.0]]),
        triangle([[0.5, 0.0, -1.0], [0.5, 0.0, 1.0], [-3.0, -3.0, 0.0]]),
    ];
    assert_eq!(doubt(&on_lattice, 0.0), None);
}

#[test]
fn the_verdict_and_the_type_are_for_the_true_image() {
    let triangle = |rows: [[f64; 3]; 3]| Curve::closed(rows.map(Vec3::from).into()).unwrap().into();
    let in_box = |x: f64| {
        let curves = vec![
            triangle([
                [10.1, -1.0, 0.0],
                [10.100000000000001, 7.0, 0.0],
                [8.0, 0.0, 0.0],
            ]),
            triangle([[x, 0.0, -1.0], [x, 0.0, 1.0], [2.0, 0.0, 0.5]]),
        ];
        let vectors = [Vec3::new(10.0, 0.0, 0.0), Vec3::default(), Vec3::default()];
        let cell = Cell::new(vectors, [true, false, false]).ok();
        Scene {
            frames: vec![Frame { curves, cell }],
            ..Scene::default()
        }
    };
    let placed = |x| {
        analyse(
            &in_box(x),
            json!({"placement": {"a": 0, "b": 1, "shift": [1, 0, 0]}}),
        )
        .unwrap()
    };
    let linked_type = |x| {
        analyse(&in_box(x), json!({"report": {"types": true}})).unwrap()["types"][2]["type"].take()
    };
    // The rounded image of each is linked, while the true image of the first is not.
    for (x, value, is_same_link) in [
        (0.1, 0, false),
        (0.0999999999999995, 1, false),
        (0.05, 1, true),
    ] {
        let found = placed(x);
        assert_eq!(
            [&found["result"]["value"], &found["isSameLink"]],
            [&json!(value), &json!(is_same_link)]
        );
    }
    assert_eq!(linked_type(0.0999999999999995)["status"], "uncertified");
    assert_eq!(linked_type(0.05)["names"], json!(["2^2_1"]));
}
