//! A piece of a Fourier series, held as the cubic that has its points and velocities at both ends.
//!
//! Over a span h of the parameter, with a fourth derivative of at most M, the series is within Mh⁴/384 of that
//! cubic, and its velocity within Mh³/24 of the cubic's. The first bound keeps it near the cubic's hull. The
//! second shows that it advances along a direction, and so do its polygons and every stage between them.

use linkscope_core::Vec3;
use linkscope_model::wording::grouped;

use super::cubic::Cubic;
use super::piece::{Piece, Spline};
use super::refine::{Refinement, Sampled, sample};
use super::series::{MAX_HARMONIC, Series};
use crate::curves::label::place_of;
use crate::finding::error::{Error, Result, check_limit};

/// Spans are powers of two, so every value of the parameter is exact.
const SHORTEST_SPAN: f64 = 1.0 / (1 << 24) as f64;
const FEWEST_PIECES: usize = 16;
/// The first pieces are within this share of their series' size of their cubics, so that few boxes overlap.
const FIRST_FIT: f64 = 1e-3;
/// This fine, a polygon's writhe is that of its series to about three decimals.
const SMOOTHNESS: f64 = 1.0 / 40_000.0;
const MAX_PIECES: usize = 1_000_000;
/// The most terms that are summed for the first pieces, and again for halving them.
const MAX_TERMS: usize = 200_000_000;
/// Within these, no product in the tests overflows or loses digits.
const SIZES: std::ops::RangeInclusive<f64> = 1e-30..=1e30;

/// A series, with the bounds that all its pieces need.
struct Bounded<'a> {
    series: &'a Series,
    fourth_derivative: f64,
    /// Of a point and of a velocity.
    rounding: [f64; 2],
}

impl<'a> Bounded<'a> {
    fn new(series: &'a Series) -> Self {
        Self {
            series,
            fourth_derivative: series.bound(4),
            rounding: series.rounding(),
        }
    }

    fn misfit(&self, span: f64) -> f64 {
        self.fourth_derivative * span.powi(4) / 384.0
    }

    fn first_count(&self) -> usize {
        let (mut count, tolerance) = (FEWEST_PIECES, FIRST_FIT * self.series.size());
        while self.misfit(1.0 / count as f64) > tolerance {
            count *= 2;
        }
        count
    }

    fn first_pieces(&self) -> Spline<FourierPiece<'_>> {
        let count = self.first_count();
        let span = 1.0 / count as f64;
        let ends: Vec<_> = (0..count)
            .map(|k| self.series.at(k as f64 * span))
            .collect();
        let piece = |k: usize| {
            let ([from, leaving], [to, arriving]) = (ends[k], ends[(k + 1) % count]);
            let third = span / 3.0;
            FourierPiece {
                curve: self,
                start: k as f64 * span,
                span,
                cubic: Cubic([from, from + leaving * third, to - arriving * third, to]),
            }
        };
        Spline {
            pieces: (0..count).map(piece).collect(),
            closed: true,
        }
    }
}

#[derive(Clone, Copy)]
struct FourierPiece<'a> {
    curve: &'a Bounded<'a>,
    start: f64,
    span: f64,
    cubic: Cubic,
}

impl FourierPiece<'_> {
    /// How far a control point may be from that of the true cubic, with room for a projection.
    fn rounding(&self) -> f64 {
        let [point, velocity] = self.curve.rounding;
        point + velocity * self.span + self.cubic.slack()
    }

    /// A third of the span times the velocity is a mean of the cubic's three legs, but for the misfit and their
    /// rounding. An edge of a polygon has a mean of those velocities, but for the rounding of its ends.
    fn advances_along(&self, direction: Vec3) -> bool {
        let misfit = self.curve.fourth_derivative * self.span.powi(4) / 72.0;
        let of_edges = self.curve.rounding[0] * self.span / SHORTEST_SPAN;
        let margin = (misfit + 2.0 * self.rounding() + of_edges) * direction.length();
        let advances = |leg: &[Vec3]| (leg[1] - leg[0]).dot(direction) > margin;
        margin > 0.0 && self.cubic.0.windows(2).all(advances)
    }

    fn direction(&self) -> Vec3 {
        self.cubic.chord() / self.cubic.chord().length()
    }
}

impl Piece for FourierPiece<'_> {
    fn hull(&self) -> &Cubic {
        &self.cubic
    }

    /// The vertices of its polygons are rounded as well.
    fn slack(&self) -> f64 {
        self.curve.misfit(self.span) + self.rounding() + self.curve.rounding[0]
    }

    fn thickness(&self) -> f64 {
        self.cubic.thickness() + self.curve.misfit(self.span)
    }

    fn can_be_halved(&self) -> bool {
        self.span > SHORTEST_SPAN
    }

    fn halves(&self) -> [Self; 2] {
        let (span, [a, b, c, d]) = (self.span / 2.0, self.cubic.0);
        let [middle, velocity] = self.curve.series.at(self.start + span);
        let leg = velocity * (span / 3.0);
        let half = |start, points| Self {
            start,
            span,
            cubic: Cubic(points),
            curve: self.curve,
        };
        [
            half(self.start, [a, (a + b) * 0.5, middle - leg, middle]),
            half(self.start + span, [middle, middle + leg, (c + d) * 0.5, d]),
        ]
    }

    fn is_unknotted(&self) -> bool {
        self.advances_along(self.direction())
    }

    fn meets_only_at_end(&self, next: &Self) -> bool {
        let direction = self.direction() + next.direction();
        self.advances_along(direction) && next.advances_along(direction)
    }
}

fn check(series: &Series) -> Result<()> {
    let highest = series.0.len().saturating_sub(1);
    check_limit(highest as u64, MAX_HARMONIC, "harmonics")?;
    if series.size() == 0.0 {
        return Err(Error::bad_curve(
            "it is a single point, since all its harmonics are zero",
        ));
    }
    match SIZES.contains(&series.size()) && SIZES.contains(&series.bound(0)) {
        true => Ok(()),
        false => Err(Error::bad_curve(
            "its size is not between 1e-30 and 1e30. Give the coefficients in other units",
        )),
    }
}

/// A closed polygon for each series.
pub fn sample_series(all: &[Series]) -> Result<Sampled> {
    for (index, series) in all.iter().enumerate() {
        check(series).map_err(|cause| Error::at(place_of(index, None), cause))?;
    }
    let curves: Vec<_> = all.iter().map(Bounded::new).collect();
    let longest = all.iter().map(|series| series.0.len()).max().unwrap_or(1);
    let most = MAX_PIECES.min(MAX_TERMS / longest);
    let first: u64 = curves.iter().map(|own| own.first_count() as u64).sum();
    if first > most as u64 {
        return Err(Error::past_limit(format!(
            "the Fourier series are past the limit of {} pieces. Give fewer curves or fewer harmonics",
            grouped(most)
        )));
    }
    let refinement = Refinement {
        smoothness: SMOOTHNESS,
        most_halvings: most,
    };
    Ok(sample(
        curves.iter().map(Bounded::first_pieces).collect(),
        refinement,
    ))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(Config {
            cases: 200,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        })]

        #[test]
        fn a_series_keeps_within_the_slack_of_each_cubic(
            terms in prop::collection::vec(prop::array::uniform2(prop::array::uniform3(-1.0..1.0)), 2..12),
            first in 0..FEWEST_PIECES,
            sides in prop::collection::vec(0..2_usize, 0..16),
        ) {
            let series = Series(terms.into_iter().map(|term| term.map(Vec3::from)).collect());
            let curve = Bounded::new(&series);
            let first = curve.first_pieces().pieces[first];
            let piece = sides.into_iter().fold(first, |piece, side| piece.halves()[side]);
            let [a, b, c, d] = piece.cubic.0;
            for t in (0..=8).map(|k| f64::from(k) / 8.0) {
                let angle = std::f64::consts::TAU * (piece.start + t * piece.span);
                let wave = |(k, &[cos, sin]): (usize, &[Vec3; 2])| {
                    cos * (k as f64 * angle).cos() + sin * (k as f64 * angle).sin()
                };
                let point = series.0.iter().enumerate().map(wave).fold(Vec3::default(), |sum, v| sum + v);
                let s = 1.0 - t;
                let cubic = a * s.powi(3) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * t.powi(3);
                prop_assert!((point - cubic).length() <= piece.slack());
            }
        }
    }
}
