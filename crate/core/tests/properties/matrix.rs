//! The matrix is `link` for every pair, however its parts are shared out.

use linkscope_core::job::{Job, MatrixJob, Tally, conclude};
use linkscope_core::{Curve, Method, Options, Outcome, link, link_matrix};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::inputs::{long_curve, point};
use crate::seeded;

fn scattered() -> impl Strategy<Value = Vec<Curve>> {
    let curve = prop_oneof![8 => long_curve(30), 1 => long_curve(1200)];
    let placed = (curve, point()).prop_map(|(curve, offset)| {
        curve
            .with_points(curve.points().iter().map(|&p| p + offset * 4.0).collect())
            .unwrap()
    });
    vec(placed, 0..20).prop_map(|mut curves| {
        curves.extend(curves.get(3).cloned());
        curves
    })
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_matrix_holds_every_pair_that_is_not_a_certified_zero(curves in scattered(), method in select(vec![None, Some(Method::Triples)])) {
        let options = Options { method, ..Options::default() };
        let mut found = link_matrix(&curves, options)?.into_iter().peekable();
        for (i, j) in (0..curves.len()).flat_map(|i| (i + 1..curves.len()).map(move |j| (i, j))) {
            match (found.next_if(|entry| entry.0 == [i, j]).map(|entry| entry.1), link(&curves[i], &curves[j], Options::default())) {
                (None, alone) => prop_assert_eq!(alone.certified(), Some(0.0)),
                (Some(Outcome::Intersecting { .. }), Outcome::Intersecting { .. }) => {}
                (
                    Some(Outcome::Certified { value: a, error_bound: e, .. } | Outcome::Uncertified { estimate: a, error_bound: e, .. }),
                    Outcome::Certified { value: b, error_bound: f, .. },
                ) => prop_assert!((a - b).abs() <= e + f),
                other => prop_assert!(false, "{other:?}"),
            }
        }
        prop_assert_eq!(found.next(), None);
    }

    #[test]
    fn tallies_cross_between_threads_unchanged(curves in scattered()) {
        let job = MatrixJob::new(curves, Options::default())?;
        let mut tallies = Vec::new();
        for part in 0..job.parts() {
            job.run(part, &mut tallies);
        }
        let sent: Vec<Tally> = tallies.iter().map(|tally| Tally::from_words(tally.to_words())).collect();
        prop_assert_eq!(conclude(&sent), conclude(&tallies));
    }
}
