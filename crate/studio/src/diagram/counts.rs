//! Counting the signed crossings that a view shows.
//!
//! Turning the curves to face the viewer rounds their coordinates, which can push strands that nearly
//! touch through each other. So every count is held against the exact linking number of the curves as given.

use crate::Projection;
use linkscope_core::Curve;
use linkscope_core::crossings::{Contact, Crossing, Indexed, visit_between, visit_within};
use std::ops::ControlFlow;

/// Crossings by sign, each counted as often as the product of its edges' weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Tally {
    pub plus: i128,
    pub minus: i128,
}

/// What can be said of the crossings in a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counts {
    /// Between two closed curves. Half of `plus − minus` is their linking number.
    Closed(Tally),
    /// Between two curves of which one has ends.
    Open(Tally),
    /// Of one curve with itself.
    Own(Tally),
    /// The strands touch.
    Touching,
    /// The strands do not touch, but rounding has changed how they lie in this view.
    Blurred,
}

/// Counts crossings in views of one scene, and remembers the exact answer for the last pair.
#[derive(Default)]
pub struct Counter {
    exact: Option<([usize; 2], Option<Tally>)>,
}

impl Counter {
    /// For a curve with itself, give its number twice. Only the view's direction matters.
    pub fn count(&mut self, scene: &[Curve], view: &Projection, pair: [usize; 2]) -> Counts {
        let curves: Vec<_> = pair[..1 + usize::from(pair[0] != pair[1])]
            .iter()
            .map(|&k| &scene[k])
            .collect();
        let known = self.exact.filter(|&(of, _)| of == pair);
        let (_, exact) = *self
            .exact
            .insert(known.unwrap_or_else(|| (pair, tally(curves.iter().copied()))));
        let Some(exact) = exact else {
            return Counts::Touching;
        };

        let bounds = scene[pair[0]].bounds().union(scene[pair[1]].bounds());
        let radius = (bounds.max - bounds.centre())
            .max_abs()
            .max(f64::MIN_POSITIVE);
        let fitted = Projection {
            target: bounds.centre(),
            radius,
            radius_pixels: 1.0,
            ..*view
        };
        let turn = |curve: &&Curve| {
            curve.with_points(curve.points().iter().map(|&p| fitted.project(p)).collect())
        };
        let turned: Result<Vec<_>, _> = curves.iter().map(turn).collect();
        match turned.ok().and_then(|turned| tally(&turned)) {
            None => Counts::Blurred,
            Some(seen) if curves.len() == 1 => Counts::Own(seen),
            Some(seen) if !curves.iter().all(|curve| curve.is_closed()) => Counts::Open(seen),
            Some(seen) if seen.plus - seen.minus == exact.plus - exact.minus => {
                Counts::Closed(seen)
            }
            Some(_) => Counts::Blurred,
        }
    }
}

/// Of one curve or of two, seen from +z. Nothing if they touch.
fn tally<'a>(curves: impl IntoIterator<Item = &'a Curve>) -> Option<Tally> {
    let indexed: Vec<_> = curves.into_iter().map(Indexed::new).collect();
    let mut tally = Tally::default();
    let outcome = visit(
        &indexed[0],
        indexed.get(1),
        |Crossing { sign, weight, .. }| {
            let value = i128::from(sign) * i128::from(weight);
            tally.plus += value.max(0);
            tally.minus -= value.min(0);
            ControlFlow::Continue(())
        },
    );
    outcome.ok().map(|()| tally)
}

/// Visits the crossings of a curve with another, or else with itself.
pub fn visit(
    first: &Indexed,
    second: Option<&Indexed>,
    visitor: impl FnMut(Crossing) -> ControlFlow<()>,
) -> Result<(), Contact> {
    match second {
        Some(second) => visit_between(first, second, visitor),
        None => visit_within(first, visitor),
    }
}
