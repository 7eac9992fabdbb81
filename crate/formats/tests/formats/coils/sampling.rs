//! The polygons of Fourier series are knotted and linked as the series are.

use linkscope_core::writhe;
use proptest::prelude::*;

use super::*;

fn sampled(curves: &[Terms]) -> Scene {
    let coils: Vec<_> = curves.iter().map(|terms| (0, terms.clone())).collect();
    scene(focus(&coils))
}

fn proved_linking(curves: &[Terms]) -> Option<f64> {
    let read = sampled(curves);
    assert_noted(&read, "linked as the Fourier series are");
    linking(&read.curves()[0].curve, &read.curves()[1].curve)
}

/// A unit circle, with its parameter moved on by `phase`.
fn circle(centre: Vec3, [u, v]: [Vec3; 2], phase: f64) -> Terms {
    let (sin, cos) = phase.sin_cos();
    let first = [u * cos + v * sin, v * cos - u * sin];
    vec![[centre.to_array(), [0.0; 3]], first.map(Vec3::to_array)]
}

const X: Vec3 = Vec3::new(1.0, 0.0, 0.0);
const Y: Vec3 = Vec3::new(0.0, 1.0, 0.0);
const Z: Vec3 = Vec3::new(0.0, 0.0, 1.0);

#[test]
fn curves_that_touch_or_run_twice_are_doubted() {
    let ring = circle(Vec3::default(), [X, Y], 0.1);
    let twice = vec![[[0.0, 0.0, 5.0], [0.0; 3]], [[0.0; 3]; 2], ring[1]];
    let flat = circle(Z * 9.0, [X, X * 0.5], 0.0);
    let read = sampled(&[ring, circle(X * 2.0, [X, Z], 0.7), twice, flat]);
    assert!(
        coded(&read, "splines-touch")
            .text
            .ends_with("curves 1 and 2; curve 3 with itself; curve 4 with itself."),
        "{:?}",
        doubts(&read)
    );
}

#[test]
fn a_curve_that_winds_closely_round_another_keeps_its_turns() {
    // The circle of radius 1 + r cos 40t, at the height r sin 40t.
    let (core, r) = (circle(Vec3::default(), [X, Y], 0.0), 1e-6);
    let mut wound = core.clone();
    wound.resize(42, Default::default());
    wound[39] = [[r / 2.0, 0.0, 0.0], [0.0, -r / 2.0, 0.0]];
    wound[40] = [[0.0; 3], [0.0, 0.0, r]];
    wound[41] = [[r / 2.0, 0.0, 0.0], [0.0, r / 2.0, 0.0]];
    assert_eq!(proved_linking(&[core, wound]), Some(-40.0));
}

fn direction() -> impl Strategy<Value = Vec3> {
    let unit =
        |(z, angle): (f64, f64)| (X * angle.cos() + Y * angle.sin()) * (1.0 - z * z).sqrt() + Z * z;
    (-1.0..1.0, 0.0..TAU).prop_map(unit)
}

fn tangle() -> impl Strategy<Value = Terms> {
    prop::collection::vec(prop::array::uniform2(prop::array::uniform3(-1.0..1.0)), 4)
}

proptest! {
    #![proptest_config(seeded(24))]

    /// Two circles are linked just if their centres are less than 2 apart. A polygon of a thousand even steps is
    /// five millionths inside its circle.
    #[test]
    fn circles_that_nearly_touch_are_linked_as_they_lie(
        along in direction(),
        other in direction(),
        phases in [0.0..TAU, 0.0..TAU],
        digits in 3..11,
    ) {
        let across = along.cross(other) / along.cross(other).length();
        for (side, expected) in [(-1.0, -1.0), (1.0, 0.0)] {
            let centre = along * (2.0 + side * 0.1_f64.powi(digits));
            let curves = [
                circle(Vec3::default(), [along, across], phases[0]),
                circle(centre, [along, along.cross(across)], phases[1]),
            ];
            prop_assert_eq!(proved_linking(&curves), Some(expected));
        }
    }

    /// One is moved until it misses the other by a hair, on either side. The gap is then widened ten thousand times
    /// or more, which passes nothing, and there an even sampling is fine enough.
    #[test]
    fn tangles_that_nearly_touch_are_linked_as_when_they_are_parted(
        first in tangle(),
        second in tangle(),
        [s, t] in [0.0..TAU, 0.0..TAU],
    ) {
        let tangent = |terms: &Terms, t: f64| point(terms, t + 1e-5) - point(terms, t - 1e-5);
        let normal = tangent(&first, s).cross(tangent(&second, t));
        let moved = |gap: f64| {
            let shift = point(&first, s) - point(&second, t) + normal * (gap / normal.length());
            let mut moved = second.clone();
            moved[0][0] = (Vec3::from(moved[0][0]) + shift).to_array();
            moved
        };
        let links = [-1.0, 1.0].map(|side| proved_linking(&[first.clone(), moved(side * 1e-9)]));
        let parted = [-1.0, 1.0].map(|side| linking(&dense(&first, 3000), &dense(&moved(side * 1e-4), 3000)));
        prop_assert_eq!(links, parted);
        prop_assert_eq!((links[0].unwrap() - links[1].unwrap()).abs(), 1.0);
    }

    /// A figure of eight that misses itself by a hair has a writhe of about ±1, by the side on which it passes.
    #[test]
    fn a_curve_passes_itself_on_the_right_side(phase in 0.0..TAU, digits in 5..10) {
        for side in [-1.0, 1.0] {
            // x = cos t and y = sin 2t cross at t = ±π/2, where z = cos 2t / 100 + gap sin t has two values.
            let gap = side * 0.1_f64.powi(digits);
            let first = circle(Vec3::default(), [X, Z * gap], phase);
            let second = circle(Vec3::default(), [Z * 0.01, Y], 2.0 * phase);
            let read = sampled(&[vec![first[0], first[1], second[1]]]);
            assert_noted(&read, "linked as the Fourier series are");
            let value = writhe(&read.curves()[0].curve, Options::default()).certified().unwrap();
            prop_assert!((value - side).abs() < 0.2, "{value} for {side}");
        }
    }
}
