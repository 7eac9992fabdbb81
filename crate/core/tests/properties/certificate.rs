//! A certified result is never wrong, by any method, in either precision.

use std::cell::Cell;
use std::f64::consts::TAU;

use linkscope_core::trace::Trace;
use linkscope_core::triples::build_angle;
use linkscope_core::{
    Angle, Curve, Method, Options, Outcome, PairTable, Precision, Real, Vec3, link, triples, writhe,
};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::inputs::{hard_curve, hard_pair, hard_points};
use crate::oracle::{self, Turns};
use crate::seeded;

const ROUTES: [Options; 4] = [
    Options {
        method: None,
        precision: Precision::F64,
    },
    Options {
        method: Some(Method::Crossings),
        precision: Precision::F64,
    },
    Options {
        method: Some(Method::Triples),
        precision: Precision::F64,
    },
    Options {
        method: Some(Method::Triples),
        precision: Precision::F32,
    },
];

/// The oracle's own error is far below this.
const ORACLE_ERROR: f64 = 1e-30;

/// Counts of certified, uncertified and intersecting results for each route.
#[derive(Default, Debug)]
struct Census([[Cell<u32>; 3]; 4]);

impl Census {
    fn judge(
        &self,
        route: usize,
        outcome: Outcome,
        truth: &Option<Turns>,
        integer: bool,
        [a, b]: [&Curve; 2],
    ) {
        let kind = match (outcome, truth) {
            (
                Outcome::Certified {
                    value, error_bound, ..
                },
                Some(truth),
            ) => {
                let allowed = if integer { 0.0 } else { error_bound };
                let error = truth.distance(&Turns::of_value(value));
                assert!(
                    error <= allowed + ORACLE_ERROR,
                    "{outcome:?} is off by {error} on route {route}"
                );
                0
            }
            (
                Outcome::Uncertified {
                    estimate,
                    error_bound,
                    ..
                },
                Some(truth),
            ) => {
                assert!(
                    route >= 2,
                    "crossings decide whatever is not built against their views"
                );
                assert!(
                    truth.distance(&Turns::of_value(estimate)) <= error_bound
                        && estimate.is_finite()
                );
                1
            }
            (Outcome::Intersecting { segments: [i, j] }, None) => {
                assert!(
                    oracle::touch(a.ends(i), b.ends(j)),
                    "segments {i} and {j} do not touch"
                );
                2
            }
            _ => panic!("{outcome:?} on route {route}, but the truth is {truth:?}"),
        };
        self.0[route][kind].update(|count| count + 1);
    }

    /// A kernel that declined everything, or inputs that never troubled it, would prove nothing.
    fn assert_varied(&self, cases: u32) {
        for (route, [certified, uncertified, touching]) in self.0.iter().enumerate() {
            assert!(
                certified.get() > cases / 4 && touching.get() > cases / 30,
                "{self:?}"
            );
            assert!(route < 2 || uncertified.get() > cases / 30, "{self:?}");
        }
    }
}

pub fn assert_within_bound<T: Real>(angle: Angle<T>, truth: &Option<Turns>) {
    if angle.is_guarded() {
        let truth = truth.as_ref().expect("touching segments passed the guard");
        let error = truth.distance(&Turns::of_triple(angle.triple)) * TAU;
        assert!(
            error <= angle.error_bound() + ORACLE_ERROR,
            "{angle:?} is off by {error}"
        );
    }
}

#[test]
fn links_are_right_by_every_route_and_both_paths_keep_their_bounds() {
    let (census, config) = (Census::default(), seeded(1500));
    let check = |(a, b): (Curve, Curve)| {
        let truth = oracle::link(&a, &b);
        for (route, options) in ROUTES.into_iter().enumerate() {
            census.judge(
                route,
                link(&a, &b, options),
                &truth,
                a.is_closed() && b.is_closed(),
                [&a, &b],
            );
        }
        let table = PairTable::link(&a, &b);
        let [rows, columns] = table.size();
        for precision in [Precision::F64, Precision::F32] {
            assert_within_bound(
                triples::sum(&table, 0..rows, 0..columns, precision).0,
                &truth,
            );
            assert_within_bound(
                Trace::new(table.clone(), precision)?
                    .state_at(u64::MAX)
                    .angle,
                &truth,
            );
        }
        Ok(())
    };
    TestRunner::new(config.clone())
        .run(&hard_pair(), check)
        .unwrap();
    census.assert_varied(config.cases);
}

#[test]
fn writhes_are_right_by_every_route() {
    let (census, config) = (Census::default(), seeded(1500));
    let check = |curve: Curve| {
        let truth = oracle::writhe(&curve);
        for (route, options) in ROUTES.into_iter().enumerate() {
            census.judge(
                route,
                writhe(&curve, options),
                &truth,
                false,
                [&curve, &curve],
            );
        }
        Ok(())
    };
    TestRunner::new(config.clone())
        .run(&hard_curve(), check)
        .unwrap();
    census.assert_varied(config.cases);
}

proptest! {
    #![proptest_config(seeded(6000))]

    /// In a sum, slack in one term could hide a fault in another. Here there is only one.
    #[test]
    fn a_single_pair_keeps_its_bound(points in hard_points(4)) {
        let (first, second): ([Vec3; 2], [Vec3; 2]) = ([points[0], points[1]], [points[2], points[3]]);
        if first[0] != first[1] && second[0] != second[1] {
            let truth = oracle::pair_turns(first, second);
            assert_within_bound(build_angle::<f64>(first, second).angle, &truth);
            assert_within_bound(build_angle::<f32>(first, second).angle, &truth);
        }
    }
}

#[test]
fn an_integer_too_large_for_a_double_is_not_certified() {
    let square = |corners: [[f64; 3]; 4], weight| {
        Curve::from_flat(
            &corners.concat(),
            true,
            Some(&[0, 1, weight, 1, 2, weight, 2, 3, weight, 3, 0, weight]),
        )
        .unwrap()
    };
    let pair = |v, w| {
        let a = square(
            [
                [0.0, 0.0, 0.0],
                [2.0, 0.0, 0.0],
                [2.0, 2.0, 0.0],
                [0.0, 2.0, 0.0],
            ],
            v,
        );
        let b = square(
            [
                [1.0, 1.0, -1.0],
                [1.0, 1.0, 1.0],
                [3.0, 1.0, 1.0],
                [3.0, 1.0, -1.0],
            ],
            w,
        );
        ROUTES.map(|options| link(&a, &b, options).certified())
    };
    let exact = Some(f64::from(i32::MAX) * 4_194_303.0);
    assert_eq!(pair(i32::MAX, 4_194_303), [exact, exact, None, None]);
    assert_eq!(pair(i32::MAX, i32::MAX), [None; 4]);
}
