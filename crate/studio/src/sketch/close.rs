//! Joining the ends of a stroke.
//!
//! The stroke is cut back at both ends and bridged by an arc. The cuts are those of least cost: it costs
//! to throw ink away, to invent ink, and to bend the bridge, while ink that retraces the start is better gone.

use crate::plane::{distance, turn};
use crate::polyline::{hermite, length};
use linkscope_core::Vec3;
use std::f64::consts::PI;

// Costs per circumference of ink. A bridge that turns evenly through two radians costs 2.
const DISCARDING: f64 = 16.0;
const DISCARDING_RETRACED_START: f64 = 2.0;
const DISCARDING_RETRACING_END: f64 = -2.0;
const INVENTING: f64 = 3.0;
/// The bending of a bridge this short, in circumferences, counts double.
const SHORT_BRIDGE: f64 = 0.05;
/// Ink retraces other ink that is this near, as a share of the stroke's size, and runs the same way.
const RETRACING_DISTANCE: f64 = 0.15;
const RETRACING_COSINE: f64 = 0.75;
/// The most cuts tried at each end.
const MAX_CUTS: usize = 200;

/// Closes a smooth, evenly spaced line that is about `size` across.
pub fn close(line: &[Vec3], size: f64) -> Vec<Vec3> {
    let last = line.len() - 1;
    let spacing = length(line) / last as f64;
    let circumference = (PI * size).min(length(line));
    let tangents: Vec<_> = (0..=last)
        .map(|k| line[(k + 1).min(last)] - line[k.saturating_sub(1)])
        .map(|chord| chord / chord.length().max(f64::MIN_POSITIVE))
        .collect();

    let lap = (0.5 * circumference / spacing) as usize;
    let alongside = |a: usize, b: usize| {
        tangents[a].dot(tangents[b]) > RETRACING_COSINE
            && distance(line[a], line[b]) < RETRACING_DISTANCE * size
    };
    let ink = |retraced: bool, cost: f64| {
        (if retraced { cost } else { DISCARDING }) * spacing / circumference
    };
    let heads = cuts((0..last / 3).map(|k| {
        let retraced = (k + lap..=last).any(|later| alongside(k, later));
        ink(retraced, DISCARDING_RETRACED_START)
    }));
    let tails = cuts((last / 5..=last).rev().map(|k| {
        let retracing = (0..k.saturating_sub(lap)).any(|earlier| alongside(k, earlier));
        ink(retracing, DISCARDING_RETRACING_END)
    }));

    let mut best = (f64::INFINITY, 0, last);
    for &(start, head_cost) in &heads {
        for &(dropped, tail_cost) in &tails {
            let end = last - dropped;
            let chord = line[start] - line[end];
            let span = chord.length() / circumference;
            let (a, b) = (turn(chord, tangents[end]), turn(chord, tangents[start]));
            let bending = 2.0 * (a * a + a * b + b * b) * (1.0 + SHORT_BRIDGE / span);
            let cost = head_cost + tail_cost + INVENTING * span + bending;
            if end >= start + lap && cost < best.0 {
                best = (cost, start, end);
            }
        }
    }
    let (_, start, end) = best;
    let arc = bridge(
        [line[end], line[start]],
        [tangents[end], tangents[start]],
        spacing,
    );
    line[start..=end].iter().copied().chain(arc).collect()
}

/// Some numbers of points to drop from one end, each with what dropping them costs.
fn cuts(costs: impl Iterator<Item = f64>) -> Vec<(usize, f64)> {
    let totals = costs.scan(0.0, |total, cost| {
        Some(std::mem::replace(total, *total + cost))
    });
    let totals: Vec<_> = totals.enumerate().collect();
    let stride = totals.len().div_ceil(MAX_CUTS);
    totals.into_iter().step_by(stride).collect()
}

/// The inner points of a smooth arc, which is nearly circular if the tangents allow.
fn bridge(ends: [Vec3; 2], tangents: [Vec3; 2], spacing: f64) -> impl Iterator<Item = Vec3> {
    let chord = ends[1] - ends[0];
    let bend = (turn(chord, tangents[0]) - turn(chord, tangents[1])).abs();
    let speed = chord.length() / (bend.min(PI) / 4.0).cos().powi(2);
    let pieces = (speed / spacing).ceil() as usize;
    let velocities = tangents.map(|tangent| tangent * speed);
    (1..pieces).map(move |k| hermite(ends, velocities, k as f64 / pieces as f64))
}
