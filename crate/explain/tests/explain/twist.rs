use linkscope_core::{Curve, Options, Vec3, link, writhe};
use linkscope_explain::{RibbonError, twist};
use proptest::prelude::*;

use crate::curves::{sampled, seeded, winding};

#[test]
fn a_flat_ribbon_has_its_turns_as_twist() {
    for turns in [-4.0, 0.0, 3.0] {
        let found = twist(&winding(50, 0.0, 0.0), &winding(50, 0.1, turns)).unwrap();
        assert!((found + turns).abs() < 1e-12, "{found}");
    }
}

#[test]
fn the_frenet_ribbon_has_the_total_torsion_as_twist() {
    let derivative = |order: i32, t: f64| {
        let sin = |k: f64, phase: f64| {
            k.powi(order) * (k * t + (phase + f64::from(order)) * std::f64::consts::FRAC_PI_2).sin()
        };
        Vec3::new(
            sin(1.0, 0.0) + 2.0 * sin(2.0, 0.0),
            sin(1.0, 1.0) - 2.0 * sin(2.0, 1.0),
            sin(3.0, 0.0),
        )
    };
    let binormal = |t| derivative(1, t).cross(derivative(2, t));
    let axis = sampled(4000, |t| derivative(0, t));
    let strand = sampled(4000, |t| derivative(0, t) + binormal(t) * 1e-4);
    let torsion = |t| {
        binormal(t).dot(derivative(3, t)) / binormal(t).dot(binormal(t)) * derivative(1, t).length()
    };
    let expected = (0..4000)
        .map(|k| torsion(std::f64::consts::TAU * f64::from(k) / 4000.0))
        .sum::<f64>()
        / 4000.0;
    assert!(expected.abs() > 0.1);
    assert!((twist(&axis, &strand).unwrap() - expected).abs() < 1e-4);
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn twist_and_writhe_add_up_to_the_linking_number(
        waves in prop::array::uniform3([-1.0..1.0, -1.0..1.0, -1.0..1.0]),
        turns in -5..5,
    ) {
        let [a, b, c] = waves.map(Vec3::from);
        let centre = |t: f64| {
            Vec3::new(t.cos(), t.sin(), 0.0) + a * (2.0 * t).cos() + b * (2.0 * t).sin() + c * (3.0 * t).cos() * 0.5
        };
        let offset = |t: f64| {
            let tangent = centre(t + 1e-4) - centre(t - 1e-4);
            let first = tangent.cross(Vec3::new(0.3, 0.2, 1.0));
            let [first, second] = [first, tangent.cross(first)].map(|vector| vector / vector.length());
            let (sin, cos) = (f64::from(turns) * t).sin_cos();
            first * cos + second * sin
        };
        let (axis, strand) = (sampled(300, centre), sampled(300, |t| centre(t) + offset(t) * 1e-7));
        let lk = link(&axis, &strand, Options::default()).certified().unwrap();
        let wr = writhe(&axis, Options::default()).certified().unwrap();
        prop_assert!((twist(&axis, &strand).unwrap() + wr - lk).abs() < 1e-8);
    }
}

#[test]
fn what_is_no_ribbon_is_refused() {
    let ring = winding(12, 0.0, 0.0);
    let open = Curve::open(ring.points().to_vec()).unwrap();
    assert_eq!(twist(&ring, &open), Err(RibbonError::NotLoops));
    assert_eq!(twist(&ring, &ring), Err(RibbonError::NoWidth { vertex: 1 }));
    assert_eq!(
        twist(&ring, &winding(13, 0.1, 1.0)),
        Err(RibbonError::Unequal {
            axis: 12,
            strand: 13
        })
    );
}
