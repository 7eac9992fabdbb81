//! Inputs that the SIMD path would take as a bare product if it did not notice the danger.

use linkscope_core::{Curve, PairTable, Precision, Vec3, triples};

use crate::certificate::assert_within_bound;
use crate::oracle;

/// Returns whether the sum is guarded in `f64` and in `f32`.
fn assert_simd_keeps_its_bound(a: &Curve, b: &Curve) -> [bool; 2] {
    let (table, truth) = (PairTable::link(a, b), oracle::link(a, b));
    let [rows, columns] = table.size();
    [Precision::F64, Precision::F32].map(|precision| {
        let (angle, _) = triples::sum(&table, 0..rows, 0..columns, precision);
        assert_within_bound(angle, &truth);
        angle.is_guarded()
    })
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
