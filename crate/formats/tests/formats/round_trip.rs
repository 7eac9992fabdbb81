use linkscope_core::{Curve, Edge, Vec3};
use linkscope_formats::{NamedCurve, Scene, write_obj, write_scene, write_vect, write_xyz};
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use proptest::prelude::*;

use crate::support::*;

fn any_curve() -> impl Strategy<Value = NamedCurve> {
    let coordinate = prop_oneof![
        POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO,
        -9.0..9.0,
        Just(-0.0)
    ];
    let points = prop::collection::vec(prop::array::uniform3(coordinate), 2..7);
    let name = prop::option::of(prop_oneof![
        "(?s).{0,8}",
        Just("z y x".into()),
        Just("a\n1 2 3\\".into())
    ]);
    (points, any::<bool>(), name).prop_filter_map("a valid curve", |(points, closed, name)| {
        let curve = Curve::from_flat(points.as_flattened(), closed, None).ok()?;
        // A line whose ends meet, as far as rounding lets one tell, is read back as a loop.
        let step = |a: usize, b: usize| (curve.points()[a] - curve.points()[b]).max_abs();
        (closed || step(0, points.len() - 1) > 1e-8 * step(0, 1))
            .then_some(NamedCurve { curve, name })
    })
}

fn bits(curves: &[NamedCurve]) -> Vec<Vec<[u64; 3]>> {
    let of = |points: &Points| points.iter().map(|point| point.map(f64::to_bits)).collect();
    points(curves).iter().map(of).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_bit_comes_back(curves in prop::collection::vec(any_curve(), 1..4)) {
        let written = Scene { frames: vec![curves.clone()], ..Scene::default() };
        let json = write_scene(&written);
        prop_assert_eq!(&scene(&json).frames, &written.frames);
        for file in [json, write_xyz(&curves)?, write_vect(&curves)?, write_obj(&curves)?] {
            let read = scene(&file);
            prop_assert_eq!(bits(&read.frames[0]), bits(&curves), "{}", file);
            prop_assert_eq!(closed(&read), closed(&written), "{}", file);
        }
    }
}

#[test]
fn only_the_scene_file_takes_a_chain() {
    let edges = [(0, 1), (1, 2), (2, 0)].map(|(from, to)| Edge {
        from,
        to,
        weight: -3,
    });
    let curve = Curve::chain(A.map(Vec3::from).into(), edges.into()).unwrap();
    let curves = vec![NamedCurve { curve, name: None }];
    for write in [write_xyz, write_vect, write_obj] {
        assert!(
            write(&curves)
                .unwrap_err()
                .to_string()
                .contains("cannot hold weighted edges")
        );
    }
    let written = Scene {
        frames: vec![vec![], curves],
        view: Some("[-0]".into()),
        ..Scene::default()
    };
    let read = scene(write_scene(&written));
    assert_eq!((read.frames, read.view), (written.frames, written.view));
}
