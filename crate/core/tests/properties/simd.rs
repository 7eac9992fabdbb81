//! Inputs that the SIMD path would take as a bare product if it did not notice the danger, and its widths.

use linkscope_core::triples::{self, Width};
use linkscope_core::{Curve, PairTable, Precision, Vec3};
use proptest::prelude::*;

use crate::certificate::assert_within_bound;
use crate::inputs::{hard_pair, long_curve};
use crate::{oracle, seeded};

/// In every width. Returns whether the sum is guarded in `f64` and in `f32`.
fn assert_simd_keeps_its_bound(a: &Curve, b: &Curve) -> [bool; 2] {
    let (table, truth) = (PairTable::link(a, b), oracle::link(a, b));
    let [rows, columns] = table.size();
    [Precision::F64, Precision::F32].map(|precision| {
        let (angle, _) = triples::sum(&table, 0..rows, 0..columns, precision);
        assert_within_bound(angle, &truth);
        for width in Width::available().filter(|_| precision == Precision::F64) {
            let (wide, contact) = triples::sum_in_width(&table, 0..rows, 0..columns, width);
            assert_within_bound(wide, &truth);
            assert_eq!(wide.is_guarded(), angle.is_guarded(), "{width:?}");
            assert_eq!(contact.is_some(), truth.is_none(), "{width:?}");
        }
        angle.is_guarded()
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_width_keeps_its_bound_on_hard_pairs((a, b) in hard_pair()) {
        assert_simd_keeps_its_bound(&a, &b);
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// These are long enough for several tiles of the widest lanes.
    #[test]
    fn the_widths_agree_on_long_curves(a in long_curve(60), b in long_curve(3000)) {
        let table = PairTable::link(&a, &b);
        let [rows, columns] = table.size();
        let sum = |width| triples::sum_in_width(&table, 0..rows, 0..columns, width).0;
        let sums: Vec<_> = Width::available().map(sum).collect();
        for wide in &sums[1..] {
            let difference = *wide - sums[0];
            prop_assert!(difference.is_guarded());
            prop_assert!(difference.triple.radians().abs() <= difference.error_bound());
        }
    }
}

#[test]
fn a_run_of_small_angles_may_add_up_to_many_turns() {
    let coil = (0..=200)
        .map(|k| f64::from(k) / 2.0)
        .map(|t| Vec3::new(t.cos(), t.sin(), t / 1000.0));
    let axis = vec![Vec3::new(0.0, 0.0, -0.4), Vec3::new(0.0, 0.0, 0.4)];
    let [axis, coil] = [axis, coil.collect()].map(|points| Curve::open(points).unwrap());
    assert_eq!(assert_simd_keeps_its_bound(&axis, &coil), [true, true]);
}

#[test]
fn lengths_whose_squares_lose_digits_to_underflow_are_not_trusted() {
    for digits in (34..40).chain(276..284) {
        let small = |points: [[f64; 3]; 3]| {
            points
                .map(|point| Vec3::from(point) * 10f64.powi(-digits))
                .to_vec()
        };
        let first = small([[0.0, 0.1, 0.3], [1.1, 0.0, 0.2], [1.3, 0.9, 0.0]]);
        let mut second = small([[0.2, 0.1, 3.0], [0.1, 1.2, 3.3], [1.0, 1.1, 3.7]]);
        second.push(Vec3::new(0.0, 0.0, 1.0));
        let [first, second] = [first, second].map(|points| Curve::open(points).unwrap());
        assert_eq!(
            assert_simd_keeps_its_bound(&first, &second),
            [digits < 40, false]
        );
    }
}
