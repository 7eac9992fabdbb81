//! Smoothing a freehand stroke.

use super::close::close;
use crate::plane::{cross, distance, flatten, turn};
use crate::polyline::{hermite, length, resample, smooth, with_first_repeated};
use linkscope_core::Vec3;

/// The distance between points while a stroke is worked on.
const WORKING_SPACING: f64 = 3.0;
const MAX_WORKING_POINTS: usize = 4000;
/// The distance between the vertices of the finished loop.
const SPACING: f64 = 7.0;
const MIN_VERTICES: usize = 24;
const MAX_VERTICES: usize = 2000;
/// A curl shorter than this is a tremor of the hand.
const MIN_CURL_LENGTH: f64 = 36.0;

/// The smooth loop that a stroke about `size` across stands for.
pub fn tidy(stroke: &[Vec3], size: f64) -> Vec<Vec3> {
    let blur_width = (0.03 * size).clamp(2.0, 8.0);
    let soften = |points: &[Vec3], width: f64, closed: bool| {
        let mut even = respace(points, WORKING_SPACING, MAX_WORKING_POINTS);
        let spacing = length(&even) / (even.len() - 1) as f64;
        even.truncate(even.len() - usize::from(closed));
        smooth(&even, width / spacing, closed)
    };
    let line = round_off(&without_jitter(stroke));
    let line = without_curls(&line, MIN_CURL_LENGTH.min(size));
    let ring = close(&soften(&line, blur_width, false), size);
    let ring = with_first_repeated(&ring);
    // Wide, plain bends can take more smoothing than a knot of the same size.
    let coarse = respace(&ring, 4.0 * blur_width, MAX_VERTICES);
    let final_width = (0.13 * mean_bend_radius(&coarse)).max(blur_width);
    let ring = soften(&ring, final_width, true);
    let mut points = respace(&with_first_repeated(&ring), SPACING, MAX_VERTICES);
    points.pop();
    points
}

fn mean_bend_radius(points: &[Vec3]) -> f64 {
    let turns = points
        .windows(3)
        .map(|p| turn(p[1] - p[0], p[2] - p[1]).abs());
    length(points) / turns.sum::<f64>().max(std::f64::consts::TAU)
}

fn respace(points: &[Vec3], spacing: f64, most: usize) -> Vec<Vec3> {
    let pieces = (length(points) / spacing).round() as usize;
    resample(points, pieces.clamp(MIN_VERTICES, most))
}

/// Drops the samples that a resting or crawling pointer leaves on nearly one spot.
fn without_jitter(stroke: &[Vec3]) -> Vec<Vec3> {
    let mut points: Vec<_> = stroke.iter().copied().map(flatten).collect();
    points.dedup_by(|next, kept| distance(*next, *kept) < WORKING_SPACING);
    points
}

/// Fills the long steps of a fast stroke with arcs, which the hand made and the pointer did not report.
fn round_off(points: &[Vec3]) -> Vec<Vec3> {
    let last = points.len() - 1;
    let unit = |vector: Vec3| vector / vector.length();
    let chord = |edge: usize| points[edge + 1] - points[edge];
    // The tangent of the parabola through three points. It shrinks at a sharp turn, which so stays sharp.
    let inner = |index: usize| {
        let (before, after) = (chord(index - 1), chord(index));
        let share = before.length() / (before.length() + after.length());
        unit(before).lerp(unit(after), share)
    };
    let mirrored = |tangent: Vec3, axis: Vec3| axis * (2.0 * axis.dot(tangent)) - tangent;
    let tangent = |index: usize| match index {
        _ if last == 1 => unit(chord(0)),
        0 => mirrored(inner(1), unit(chord(0))),
        _ if index == last => mirrored(inner(last - 1), unit(chord(last - 1))),
        _ => inner(index),
    };
    let spacing = WORKING_SPACING.max(length(points) / MAX_WORKING_POINTS as f64);
    let arcs = (0..last).flat_map(|edge| {
        let span = chord(edge).length();
        let velocities = [tangent(edge) * span, tangent(edge + 1) * span];
        let pieces = (span / spacing).ceil() as usize;
        let ends = [points[edge], points[edge + 1]];
        (0..pieces).map(move |k| hermite(ends, velocities, k as f64 / pieces as f64))
    });
    arcs.chain([points[last]]).collect()
}

fn without_curls(points: &[Vec3], min_length: f64) -> Vec<Vec3> {
    let mut kept: Vec<Vec3> = Vec::with_capacity(points.len());
    for &point in points {
        let count = kept.len();
        let mut behind = 0.0;
        let curl = (1..count.saturating_sub(1))
            .rev()
            .take_while(|&end| {
                behind += distance(kept[end], kept[end + 1]);
                behind < min_length
            })
            .find(|&end| cross([kept[end - 1], kept[end]], [kept[count - 1], point]));
        kept.truncate(curl.unwrap_or(count));
        kept.push(point);
    }
    kept
}
