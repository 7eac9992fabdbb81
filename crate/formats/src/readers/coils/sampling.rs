//! Adds smooth coils to a scene as polygons.

use linkscope_core::Vec3;

use super::symmetry::{Coil, Shape};
use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::curves::spline::{Sampled, Series, Turn, sample_series};
use crate::finding::error::Result;
use crate::finding::message::Message;
use crate::finding::note;
use crate::finding::place::Place;

const OUTLINE_POINTS: u32 = 512;

impl Shape for Series {
    fn turned(&self, turn: Turn) -> Self {
        self.turned(turn)
    }

    fn outline(&self) -> Vec<Vec3> {
        let point = |k| self.at(f64::from(k) / f64::from(OUTLINE_POINTS))[0];
        (0..OUTLINE_POINTS).map(point).collect()
    }

    /// Its outline costs as much as this many vertices.
    fn cost(&self) -> usize {
        OUTLINE_POINTS as usize + 32 * self.0.len()
    }
}

/// `proved` is the note for polygons that are linked as the coils are.
pub fn add<S>(
    coils: Vec<Coil<S>>,
    sample: impl FnOnce(Vec<S>) -> Result<Sampled>,
    proved: &Message,
    builder: &mut Builder,
) -> Result<()> {
    let apart = |coil: Coil<S>| (coil.shape, (coil.name, coil.place));
    let (shapes, labels): (_, Vec<(Option<String>, Place)>) = coils.into_iter().map(apart).unzip();
    if labels.is_empty() {
        return Ok(());
    }
    let sampled = sample(shapes)?;
    sampled.report(proved, &mut builder.findings);
    for (points, (name, place)) in sampled.polygons.into_iter().zip(labels) {
        builder.add(points, Ends::Closed, name, place)?;
    }
    Ok(())
}

pub fn add_series(coils: Vec<Coil<Series>>, builder: &mut Builder) -> Result<()> {
    add(
        coils,
        |all| sample_series(&all),
        note::FOURIER_SEPARATED,
        builder,
    )
}
