//! Times the native paths on a ribbon, for `npm run bench`. Prints milliseconds as JSON.

use std::f64::consts::TAU;
use std::hint::black_box;
use std::time::Instant;

use linkscope_core::triples::{Width, sum_in_width};
use linkscope_core::{BUDGET_RADIANS, Curve, Method, Options, PairTable, Vec3, link};

const POINTS: u32 = 4000;
const TWISTS: f64 = 10.0;

fn ribbon_edge(side: f64) -> Vec<Vec3> {
    let point = |k| {
        let t = TAU * f64::from(k) / f64::from(POINTS);
        let radius = 1.0 + side * 0.2 * (TWISTS * t).cos();
        Vec3::new(
            radius * t.cos(),
            radius * t.sin(),
            side * 0.2 * (TWISTS * t).sin(),
        )
    };
    (0..=POINTS).map(|k| point(k % POINTS)).collect()
}

/// The baseline: a plain scalar sum with two arctangents per pair, and no certificate.
fn arctangent_sum(first: &[Vec3], second: &[Vec3]) -> f64 {
    let unit = |vector: Vec3| vector * (1.0 / vector.length());
    let mut sum = 0.0;
    for p in first.windows(2) {
        for q in second.windows(2) {
            let [alpha, beta, gamma, omega] =
                [q[0] - p[0], q[0] - p[1], q[1] - p[1], q[1] - p[0]].map(unit);
            let (t1, t2, t3) = (alpha + gamma, alpha.cross(gamma), 1.0 + alpha.dot(gamma));
            sum += omega.dot(t2).atan2(t3 + omega.dot(t1)) - beta.dot(t2).atan2(t3 + beta.dot(t1));
        }
    }
    sum / TAU
}

fn least_milliseconds(compute: impl Fn() -> Option<f64>) -> f64 {
    let time = |_| {
        let start = Instant::now();
        assert_eq!(black_box(compute()), Some(-TWISTS));
        start.elapsed().as_secs_f64() * 1e3
    };
    (0..5).map(time).fold(f64::INFINITY, f64::min)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [a, b] = [1.0, -1.0].map(ribbon_edge);
    let baseline = least_milliseconds(|| Some(arctangent_sum(black_box(&a), &b).round()));
    let (a, b) = (Curve::closed(a)?, Curve::closed(b)?);
    let options = Options {
        method: Some(Method::Triples),
        ..Options::default()
    };
    let simd = least_milliseconds(|| link(black_box(&a), &b, options).certified());
    let table = PairTable::link(&a, &b);
    let [rows, columns] = table.size();
    let by_width = |width: Width| {
        let milliseconds = least_milliseconds(|| {
            let (angle, _) = sum_in_width(black_box(&table), 0..rows, 0..columns, width);
            (angle.error_bound() < BUDGET_RADIANS).then_some(angle.triple.turns() as f64)
        });
        format!(r#""{}": {milliseconds}"#, width.bits())
    };
    let widths = Width::available()
        .map(by_width)
        .collect::<Vec<_>>()
        .join(", ");
    println!(r#"{{"baseline": {baseline}, "simd": {simd}, "widths": {{{widths}}}}}"#);
    Ok(())
}
