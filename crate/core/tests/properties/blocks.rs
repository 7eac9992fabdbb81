//! On curves too long for the oracle, the SIMD path, the scalar path and the crossings agree.

use std::f64::consts::TAU;
use std::ops::ControlFlow;

use linkscope_core::crossings::{Indexed, visit_between};
use linkscope_core::gauss::Shortcut;
use linkscope_core::trace::Trace;
use linkscope_core::{
    Angle, Method, Options, Outcome, PairTable, Precision, link, triples, writhe,
};
use proptest::prelude::*;

use crate::inputs::long_curve;
use crate::oracle::Turns;
use crate::seeded;

pub fn assert_agree(a: Angle, b: Angle) {
    let apart = Turns::of_triple(a.triple).distance(&Turns::of_triple(b.triple)) * TAU;
    assert!(
        apart <= a.error_bound() + b.error_bound(),
        "{a:?} and {b:?} are {apart} apart"
    );
}

pub fn long_table(most_points: usize) -> impl Strategy<Value = PairTable> {
    let pair = (long_curve(most_points), long_curve(most_points));
    prop_oneof![
        pair.prop_map(|(a, b)| PairTable::link(&a, &b)),
        long_curve(most_points).prop_map(|curve| PairTable::writhe(&curve)),
    ]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_simd_path_agrees_with_the_scalar_path(table in long_table(600)) {
        let [rows, columns] = table.size();
        for precision in [Precision::F64, Precision::F32] {
            let scalar = Trace::new(table.clone(), precision)?.state_at(u64::MAX).angle;
            let (simd, _) = triples::sum(&table, 0..rows, 0..columns, precision);
            assert_agree(simd, scalar);
            prop_assert_eq!(simd.is_guarded(), scalar.is_guarded());
        }
    }

    #[test]
    fn the_shortcut_agrees_with_the_triples_on_any_block(table in long_table(600), cuts in [0.0..1.0, 0.0..1.0, 0.0..1.0, 0.0..1.0]) {
        let range = |count: usize, a: f64, b: f64| (a.min(b) * count as f64) as usize..(a.max(b) * count as f64) as usize;
        let [rows, columns] = table.size();
        let (rows, columns) = (range(rows, cuts[0], cuts[1]), range(columns, cuts[2], cuts[3]));
        let (direct, _) = triples::sum(&table, rows.clone(), columns.clone(), Precision::F64);
        let short = Shortcut::new(&table).sum(rows, columns);
        assert_agree(short, direct);
        prop_assert_eq!(short.is_guarded(), direct.is_guarded());
    }

    #[test]
    fn the_two_methods_agree(table in long_table(1500)) {
        let [by_triples, by_crossings] = [Method::Triples, Method::Crossings].map(|method| {
            let options = Options { method: Some(method), ..Options::default() };
            if table.is_triangular() { writhe(table.rows(), options) } else { link(table.rows(), table.columns(), options) }
        });
        match (by_triples, by_crossings) {
            (
                Outcome::Certified { value: a, error_bound: e, .. } | Outcome::Uncertified { estimate: a, error_bound: e, .. },
                Outcome::Certified { value: b, error_bound: f, .. },
            ) => prop_assert!((a - b).abs() <= e + f, "{by_triples:?} against {by_crossings:?}"),
            (Outcome::Intersecting { .. }, Outcome::Intersecting { .. }) => {}
            other => prop_assert!(false, "{other:?}"),
        }
    }

    #[test]
    fn crossings_over_and_crossings_under_each_give_the_linking_number(a in long_curve(300), b in long_curve(300)) {
        if a.is_closed() && b.is_closed() {
            let mut sums = [0; 2];
            visit_between(&Indexed::new(&a), &Indexed::new(&b), |crossing| {
                sums[usize::from(crossing.first_is_over)] += crossing.weight * i64::from(crossing.sign);
                ControlFlow::Continue(())
            }).unwrap();
            prop_assert_eq!(sums.map(|sum| Some(sum as f64)), [link(&a, &b, Options::default()).certified(); 2]);
        }
    }
}
