//! The precision lab: two rings that hold each other by a narrow margin, summed in both precisions.

use std::f64::consts::{PI, TAU};

use linkscope_core::triples::build_angle;
use linkscope_core::{
    Angle, BUDGET_RADIANS, Curve, Method, Options, PairTable, Precision, Real, Vec3, a_priori, link,
};
use serde::Serialize;

use crate::frame::Frame;

/// A trial takes N² steps in each precision.
pub const MAX_SEGMENTS: usize = 4096;

/// The rings are turned to face this way, so that no coordinate is spared its rounding.
const FACING: Vec3 = Vec3::new(0.13, -0.62, 0.77);

/// Why there can be no such trial.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("a trial needs 6 to {MAX_SEGMENTS} segments, and a gap from 10⁻¹¹ to 0.5")]
pub struct OutOfRange;

/// The paper's sum in one precision. Errors are in radians.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PrecisionResult {
    /// The net count of crossings of the cut.
    pub answer: f64,
    /// Whether the a posteriori bound proves the answer.
    pub certified: bool,
    /// Whether every half-angle was safely off the cut.
    pub guarded: bool,
    /// How far the computed angle is from 2π times the exact linking number.
    pub true_error: f64,
    /// The bound that the run added up.
    pub a_posteriori: f64,
    /// The bound known beforehand, for the rings once they are split to meet its length condition.
    pub a_priori: f64,
}

/// The same rings in both precisions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct Trial {
    pub segments: usize,
    pub gap: f64,
    /// The linking number, from exact crossings.
    pub exact: f64,
    /// The rings' segments after splitting.
    pub split_segments: [usize; 2],
    pub single: PrecisionResult,
    pub double: PrecisionResult,
}

/// Two regular polygons of unit radius, pulled apart until an edge of one passes `gap` from an edge of the other.
pub fn rings(segments: usize, gap: f64) -> Result<[Curve; 2], OutOfRange> {
    if !(6..=MAX_SEGMENTS).contains(&segments) || !(1e-11..=0.5).contains(&gap) {
        return Err(OutOfRange);
    }
    let half_step = PI / segments as f64;
    let (half_edge, apothem) = half_step.sin_cos();
    let [across, up, facing] = Frame::about(FACING.unit().ok_or(OutOfRange)?).0;
    // The two edges pass each other off centre, as edges in general position do. The place shifts a little
    // with the gap, or else all gaps too small for an `f32` to notice would round alike.
    let shift = gap.log10() / 200.0;
    let ring = |inward: Vec3, sideways: Vec3, slide: f64| {
        let vertex = |index: usize| {
            let (sin, cos) = ((2 * index + 1) as f64 * half_step).sin_cos();
            inward * (cos - apothem + gap / 2.0) + sideways * (sin + (slide + shift) * half_edge)
        };
        Curve::closed((0..segments).map(vertex).collect()).map_err(|_| OutOfRange)
    };
    Ok([ring(across, up, 0.31)?, ring(-across, facing, -0.23)?])
}

/// Runs [`rings`] by the scalar path, which is the one that the a priori bound is for.
pub fn trial(segments: usize, gap: f64) -> Result<Trial, OutOfRange> {
    let [first, second] = rings(segments, gap)?;
    let by_crossings = Options {
        method: Some(Method::Crossings),
        ..Options::default()
    };
    let exact = link(&first, &second, by_crossings)
        .certified()
        .ok_or(OutOfRange)?;
    let split = a_priori::split(&first, &second, 4 * MAX_SEGMENTS).map_err(|_| OutOfRange)?;
    let split_segments = split.map(|ring| ring.edge_count());
    let pairs = split_segments[0] as f64 * split_segments[1] as f64;
    let table = PairTable::link(&first, &second);
    Ok(Trial {
        segments,
        gap,
        exact,
        split_segments,
        single: run::<f32>(&table, exact, a_priori::bound(pairs, Precision::F32)),
        double: run::<f64>(&table, exact, a_priori::bound(pairs, Precision::F64)),
    })
}

fn run<T: Real>(table: &PairTable, exact: f64, a_priori: f64) -> PrecisionResult {
    let [rows, columns] = table.size();
    let mut sum = Angle::<T>::zero();
    for row in 0..rows {
        for column in 0..columns {
            let [first, second] = table.ends(row, column);
            sum += build_angle(first, second).angle;
        }
    }
    let answer = sum.triple.turns() as f64;
    PrecisionResult {
        answer,
        certified: sum.error_bound() < BUDGET_RADIANS,
        guarded: sum.is_guarded(),
        // Whole turns are taken off first, or they would swamp an error of one rounding.
        true_error: TAU * (answer - exact + sum.triple.fraction_of_turn()).abs(),
        a_posteriori: sum.error_bound(),
        a_priori,
    }
}
