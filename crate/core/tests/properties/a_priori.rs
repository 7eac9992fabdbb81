//! Splitting meets the length condition, and under it the a priori bound caps the a posteriori one.

use linkscope_core::a_priori::{SplitError, bound, max_segments, meets_length_condition, split};
use linkscope_core::trace::Trace;
use linkscope_core::{Curve, Options, Outcome, PairTable, Precision, link};
use proptest::prelude::*;

use crate::inputs::hard_pair;
use crate::seeded;

fn total_weight(curve: &Curve) -> f64 {
    curve
        .segments()
        .map(|edge| f64::from(curve.edge(edge).weight.abs()))
        .sum()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn split_curves_meet_the_condition_and_keep_the_link((a, b) in hard_pair()) {
        let before = link(&a, &b, Options::default());
        if let Ok([c, d]) = split(&a, &b, 200) {
            prop_assert!(meets_length_condition(&c, &d));
            prop_assert!(!matches!(before, Outcome::Intersecting { .. }), "touching curves were split");
            if a.is_closed() && b.is_closed() {
                prop_assert_eq!(link(&c, &d, Options::default()), before);
            }
            for precision in [Precision::F64, Precision::F32] {
                let state = Trace::new(PairTable::link(&c, &d), precision)?.state_at(u64::MAX);
                let promised = bound(total_weight(&c) * total_weight(&d), precision);
                prop_assert!(state.angle.is_guarded());
                prop_assert!(state.angle.error_bound() <= promised || promised > 1e3);
            }
        }
    }
}

#[test]
fn splitting_adds_segments_where_the_curves_are_close() {
    let square = Curve::from_flat(
        &[0., 0., 0., 2., 0., 0., 2., 2., 0., 0., 2., 0.],
        true,
        None,
    )
    .unwrap();
    let through = |x: f64| {
        Curve::from_flat(
            &[x, 1., -1., x, 1., 1., 4., 1., 1., 4., 1., -1.],
            true,
            None,
        )
        .unwrap()
    };
    assert!(!meets_length_condition(&square, &through(1.999)));
    let [a, b] = split(&square, &through(1.999), 100).unwrap();
    assert!(meets_length_condition(&a, &b));
    assert_eq!(link(&a, &b, Options::default()).certified(), Some(1.0));
    assert_eq!(
        split(&square, &through(1.999), 10),
        Err(SplitError::TooManySegments(10))
    );
    assert_eq!(
        split(&square, &through(2.0), 1000),
        Err(SplitError::TooClose { curve: 0, edge: 1 })
    );
}

#[test]
fn the_limits_are_those_that_the_manual_gives() {
    assert_eq!(max_segments(Precision::F32), 570.0);
    assert_eq!((max_segments(Precision::F64) / 1e5).floor(), 132.0);
}
