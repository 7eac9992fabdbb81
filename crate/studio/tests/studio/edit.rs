use crate::hand::{any_points, at, for_all, hopf, ring, theta};
use crate::reference::certified_link;
use linkscope_core::{Curve, Vec3};
use linkscope_studio::edit::{
    Drag, EditError, Grip, Motion, centre, mirror, resample, reverse, weight, with_weight,
};
use std::f64::consts::PI;

#[test]
fn reversing_mirroring_and_weighting_change_the_link_as_they_should() {
    for_all(100, (any_points(6), any_points(8)), |(a, b)| {
        let (chain, polygon) = (theta(&a), Curve::closed(b).unwrap());
        let link = certified_link(&chain, &polygon);
        let triple = with_weight(&polygon, -3.0).unwrap();
        assert_eq!(certified_link(&reverse(&chain).unwrap(), &polygon), -link);
        assert_eq!(certified_link(&chain, &reverse(&triple).unwrap()), 3 * link);
        assert_eq!(
            certified_link(&with_weight(&chain, 2.0).unwrap(), &triple),
            -6 * link
        );
        assert_eq!(
            (weight(&triple), weight(&reverse(&triple).unwrap())),
            (-3, -3)
        );
        assert_eq!(with_weight(&triple, 1.0).unwrap(), polygon);
        let [a, b] = [&chain, &polygon]
            .map(|c| mirror(c, centre([&chain]), Vec3::new(0.6, 0.0, 0.8)).unwrap());
        assert_eq!(certified_link(&a, &b), -link);
    });
}

#[test]
fn weights_that_make_no_chain_are_refused() {
    let points = ring(6, |t| Vec3::new(t.cos(), t.sin(), t));
    let chain = theta(&points);
    assert_eq!(
        with_weight(&Curve::open(points).unwrap(), 2.0),
        Err(EditError::OpenWithWeight)
    );
    assert_eq!(with_weight(&chain, 0.0), Err(EditError::ZeroWeight));
    for wrong in [0.5, f64::NAN, f64::INFINITY, 3e9, 1e9] {
        assert_eq!(with_weight(&chain, wrong), Err(EditError::Weight));
    }
}

#[test]
fn resampling_gives_the_count_asked_for_and_keeps_ends_weights_and_link() {
    let scene = hopf(50, 1.0);
    let fine = resample(&with_weight(&scene[0], 4.0).unwrap(), 333.0).unwrap();
    assert_eq!(
        (fine.edge_count(), certified_link(&fine, &scene[1])),
        (333, -4)
    );
    let line = Curve::open(vec![at(0.0, 0.0), at(1.0, 0.0), at(4.0, 0.0)]).unwrap();
    assert_eq!(
        resample(&line, 2.0).unwrap().points(),
        [at(0.0, 0.0), at(2.0, 0.0), at(4.0, 0.0)]
    );
    for wrong in [2.0, 3.5, -1.0, f64::NAN, 1e7] {
        assert_eq!(
            resample(&scene[0], wrong),
            Err(EditError::SegmentCount { least: 3 })
        );
    }
    for_all(20, (any_points(6), any_points(5)), |(a, b)| {
        let (chain, other) = (theta(&a), Curve::closed(b).unwrap());
        let fine = resample(&chain, 5000.0).unwrap();
        assert_eq!(fine.edge_count(), 5000);
        assert_eq!(
            certified_link(&fine, &other),
            certified_link(&chain, &other)
        );
    });
}

#[test]
fn a_pull_moves_the_grip_fully_and_fades_to_nothing_at_its_reach() {
    let corners = vec![at(0.0, 0.0), at(10.0, 0.0), at(10.0, 10.0), at(0.0, 10.0)];
    let grip = Grip {
        edge: 0,
        fraction: 0.4,
        reach: 3.0,
    };
    let mut drag = Drag::new(vec![Curve::closed(corners.clone()).unwrap()], 0, Some(grip)).unwrap();
    drag.advance(Motion::Shift(Vec3::new(0.0, 0.0, 2.0)))
        .unwrap();
    let points = drag.curve().points();
    assert!(corners.iter().all(|corner| points.contains(corner)));
    for (x, z) in [(1.0, 0.0), (2.5, 1.0), (4.0, 2.0), (5.5, 1.0), (7.0, 0.0)] {
        assert!(
            points
                .iter()
                .any(|&p| (p - Vec3::new(x, 0.0, z)).length() < 1e-12),
            "at {x}"
        );
    }
}

#[test]
fn a_turn_is_right_handed_about_the_centre() {
    let diamond = Curve::closed(vec![
        at(6.0, 0.0),
        at(5.0, 1.0),
        at(4.0, 0.0),
        at(5.0, -1.0),
    ])
    .unwrap();
    let mut drag = Drag::new(vec![diamond], 0, None).unwrap();
    drag.advance(Motion::Turn(Vec3::new(0.0, 0.0, PI / 2.0)))
        .unwrap();
    assert!((drag.curve().points()[0] - at(5.0, 1.0)).length() < 1e-12);
}

#[test]
fn a_passage_exactly_through_two_vertices_is_found_once_with_its_time_and_place() {
    for radius in [1e-200, 1.0, 1e200] {
        let mut drag = Drag::new(hopf(12, radius), 1, None).unwrap();
        assert_eq!(
            drag.advance(Motion::Shift(at(0.5, 0.0) * radius)).unwrap(),
            []
        );
        let found = drag.advance(Motion::Shift(at(2.5, 0.0) * radius)).unwrap();
        assert_eq!(found.len(), 1);
        assert_eq!(found[0].through, 0);
        assert!((found[0].time - 0.25).abs() < 1e-9);
        assert!((found[0].point / radius - at(1.0, 0.0)).length() < 1e-9);
    }
}

#[test]
fn the_link_changes_by_one_at_each_passage_and_at_no_other_time() {
    let total = std::cell::Cell::new(0);
    for_all(
        200,
        (any_points(6), any_points(6), any_points(1), 0..2),
        |(a, b, offset, soft)| {
            let scene = vec![Curve::closed(a).unwrap(), Curve::closed(b).unwrap()];
            let grip = (soft == 1).then_some(Grip {
                edge: 2,
                fraction: 0.3,
                reach: 300.0,
            });
            let moved = |time: f64| {
                let mut drag = Drag::new(scene.clone(), 1, grip).unwrap();
                let found = drag.advance(Motion::Shift(offset[0] * time)).unwrap();
                (found, certified_link(&scene[0], drag.curve()))
            };
            let times = moved(1.0)
                .0
                .into_iter()
                .filter(|passage| passage.through == 0)
                .map(|passage| passage.time);
            let times: Vec<_> = [0.0].into_iter().chain(times).chain([1.0]).collect();
            let link = |pair: &[f64], share: f64| moved(pair[0] + (pair[1] - pair[0]) * share).1;
            let stretches: Vec<_> = times
                .windows(2)
                .map(|pair| [link(pair, 1e-4), link(pair, 1.0 - 1e-4)])
                .collect();
            assert!(stretches.iter().all(|[first, last]| first == last));
            assert!(
                stretches
                    .windows(2)
                    .all(|pair| (pair[1][0] - pair[0][1]).abs() == 1)
            );
            total.set(total.get() + times.len() - 2);
        },
    );
    assert!(total.get() > 200);
}

#[test]
fn a_strand_pulled_through_its_own_curve_is_a_passage() {
    let eight = ring(41, |t| {
        Vec3::new(4.0 * t.sin(), 2.0 * (2.0 * t).sin(), 0.5 * t.cos())
    });
    let grip = Grip {
        edge: 0,
        fraction: 0.0,
        reach: 3.0,
    };
    let mut drag = Drag::new(vec![Curve::closed(eight).unwrap()], 0, Some(grip)).unwrap();
    assert_eq!(
        drag.advance(Motion::Shift(Vec3::new(0.0, 0.0, -0.5)))
            .unwrap(),
        []
    );
    let found = drag
        .advance(Motion::Shift(Vec3::new(0.0, 0.0, -2.0)))
        .unwrap();
    assert_eq!(
        found
            .iter()
            .map(|passage| passage.through)
            .collect::<Vec<_>>(),
        [0]
    );
    assert!((found[0].point - Vec3::new(0.0, 0.0, -0.5)).length() < 0.01);
}
