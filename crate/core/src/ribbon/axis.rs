//! The axis of a double helix, and the twist about it.
//!
//! The axis is the mean of the base pairs over exactly one turn, as in Sutthibutpong, Harris and Noy, “Comparison of
//! molecular contours for measuring writhe in atomistic supercoiled DNA”, 2015. Plain midpoints still wind.

use std::f64::consts::TAU;

use super::median;
use super::pairing::{DuplexError, Pairs, pair};
use super::twist::{RibbonError, turning};
use crate::{Curve, Vec3};

/// The base pairs in a turn of B-DNA, from which the search for each turn's length starts.
const FIRST_TURN: f64 = 10.5;
/// Where the strands are unwound, the mean is over no more base pairs than this.
const LONGEST_TURN: f64 = 20.0;
/// The turns and the axis depend on each other, and are worked out in turn this many times.
const ROUNDS: usize = 3;

/// Two strands that wind about a common axis.
#[derive(Clone, Debug)]
pub struct Duplex {
    /// It has a vertex for each base pair, and is closed if both strands are.
    pub axis: Curve,
    /// How many times the strands turn about the axis, right-handedly.
    pub twist: f64,
    /// Whether the strands run opposite ways, as those of DNA do.
    pub antiparallel: bool,
    /// The usual distance between partners.
    pub width: f64,
}

/// The midpoints of the base pairs, which go on past the ends.
struct Midpoints<'a> {
    values: &'a [Vec3],
    closed: bool,
    /// The base pairs in the first turn, and in the last.
    end_turns: [f64; 2],
}

impl Midpoints<'_> {
    fn between(&self, place: f64) -> Vec3 {
        let before = (place as usize).min(self.values.len() - 2);
        self.values[before].lerp(self.values[before + 1], place - before as f64)
    }

    /// Past an end, a helix goes on as its last turn moved along the axis.
    fn at(&self, index: isize) -> Vec3 {
        let (place, last) = (index as f64, (self.values.len() - 1) as f64);
        if self.closed || (0.0..=last).contains(&place) {
            return self.values[index.rem_euclid(self.values.len() as isize) as usize];
        }
        let (end, inward) = match index < 0 {
            true => (0.0, self.end_turns[0].min(last)),
            false => (last, -self.end_turns[1].min(last)),
        };
        let turns = ((end - place) / inward).ceil();
        self.between(place + turns * inward)
            - (self.between(end + inward) - self.between(end)) * turns
    }

    /// Each base pair fills the half place on either side of it, so those at the ends of a stretch count in part.
    fn mean(&self, centre: usize, length: f64) -> Vec3 {
        let reach = (length / 2.0 + 0.5) as isize;
        let sum = (-reach..=reach).fold(Vec3::default(), |sum, step| {
            let weight = (length / 2.0 + 0.5 - step.abs() as f64).min(1.0);
            sum + (self.at(centre as isize + step) - self.values[centre]) * weight
        });
        self.values[centre] + sum / length
    }
}

/// The base pairs in the turn about each one, from the angle of each step.
fn turn_lengths(angles: &[f64], count: usize, closed: bool) -> Vec<f64> {
    let longest = LONGEST_TURN.min(if closed { count as f64 / 2.0 } else { f64::MAX });
    let steps = angles.len() as isize;
    // Past an end, the steps before it stand in.
    let angle = |step: isize| match step.rem_euclid(if closed { steps } else { 2 * steps }) {
        step if step < steps => angles[step as usize],
        step => angles[(2 * steps - 1 - step) as usize],
    };
    let length_at = |centre: isize| {
        let mut turned: f64 = 0.0;
        for reach in 0..(longest / 2.0).ceil() as isize {
            let further = angle(centre + reach) + angle(centre - 1 - reach);
            if (turned + further).abs() >= TAU {
                let share = (TAU - turned.abs()) / further.abs();
                return (2.0 * (reach as f64 + share)).clamp(1.0, longest);
            }
            turned += further;
        }
        longest
    };
    (0..count as isize).map(length_at).collect()
}

/// Whether their bends are longer waves than any turn. Each difference multiplies a wave by its angular frequency, so
/// two in a row tell the frequency.
fn are_smooth(midpoints: &[Vec3]) -> bool {
    let differences =
        |points: &[Vec3]| -> Vec<Vec3> { points.windows(2).map(|two| two[1] - two[0]).collect() };
    let third = differences(&differences(&differences(midpoints)));
    let size = |vectors: &[Vec3]| median(vectors.iter().map(|vector| vector.length()));
    size(&differences(&third)) <= TAU / LONGEST_TURN * size(&third)
}

impl Duplex {
    /// Pairs the strands by their geometry. Where the midpoints of the pairs are a smooth curve already, or the mean
    /// over a turn would lie outside the strands, the midpoints are the axis.
    pub fn new(first: &Curve, second: &Curve) -> Result<Self, DuplexError> {
        let Pairs {
            points,
            closed,
            antiparallel,
        } = pair(first, second)?;
        let midpoints: Vec<Vec3> = points.iter().map(|&[a, b]| a.lerp(b, 0.5)).collect();
        let rungs: Vec<Vec3> = points.iter().map(|&[a, b]| a - b).collect();
        let width = median(rungs.iter().map(|rung| rung.length()));
        let about = |points: Vec<Vec3>| {
            let axis = Curve::through(points, closed).map_err(|_| DuplexError::NotSideBySide)?;
            let angles =
                turning(&axis, &|vertex| rungs[vertex].unit()).map_err(|cause| match cause {
                    RibbonError::NoWidth { vertex } => DuplexError::NoWidth(vertex),
                    _ => DuplexError::NotSideBySide,
                })?;
            Ok((axis, angles))
        };
        let means = |lengths: &[f64]| -> Vec<Vec3> {
            let line = Midpoints {
                values: &midpoints,
                closed,
                end_turns: [lengths[0], lengths[lengths.len() - 1]],
            };
            (0..)
                .zip(lengths)
                .map(|(k, &length)| line.mean(k, length))
                .collect()
        };
        let mut line = midpoints.clone();
        if !are_smooth(&midpoints) {
            line = means(&vec![
                FIRST_TURN.min(midpoints.len() as f64 / 2.0);
                midpoints.len()
            ]);
            for _ in 0..ROUNDS {
                line = means(&turn_lengths(&about(line)?.1, midpoints.len(), closed));
            }
            let offsets = line
                .iter()
                .zip(&midpoints)
                .map(|(&mean, &own)| (mean - own).length());
            if median(offsets) > 0.4 * width {
                line = midpoints;
            }
        }
        let (axis, angles) = about(line)?;
        Ok(Self {
            axis,
            twist: angles.iter().sum::<f64>() / TAU,
            antiparallel,
            width,
        })
    }

    /// Whether it has the shape of DNA or RNA with a point for each nucleotide: antiparallel strands, 8 to 16 base
    /// pairs to a turn, and 1.5 to 9 times as wide as they are apart along the axis.
    pub fn is_like_dna(&self) -> bool {
        let points = self.axis.points();
        let rise = median(points.windows(2).map(|two| (two[1] - two[0]).length()));
        let turn = self.axis.edge_count() as f64 / self.twist.abs();
        self.antiparallel
            && (8.0..16.0).contains(&turn)
            && (1.5..9.0).contains(&(self.width / rise))
    }
}
