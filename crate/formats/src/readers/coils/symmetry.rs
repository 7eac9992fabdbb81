//! The copies of coils by field periods and stellarator symmetry, as simsopt's `coils_via_symmetries` makes them.

use std::f64::consts::TAU;

use linkscope_core::{Bounds, Vec3};
use linkscope_model::ReadOptions;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::grouped;

use crate::curves::builder::Builder;
use crate::curves::spline::{Turn, distance_to_segment};
use crate::finding::error::{Error, Result};
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};

/// Each copy is compared with all the coils before it.
const MAX_COILS: usize = 5000;
/// A copy within this share of its size of another coil is that coil.
const SAME: f64 = 1e-3;
/// So many points of each are compared with the other.
const PROBES: usize = 64;

pub trait Shape {
    fn turned(&self, turn: Turn) -> Self;

    /// A closed polygon close to it.
    fn outline(&self) -> Vec<Vec3>;

    /// What a copy counts for against the limit on vertices.
    fn cost(&self) -> usize;
}

/// The copies that a file says a coil has. Each sort includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Copies {
    None,
    Periodic,
    Stellarator,
}

pub struct Coil<S> {
    pub shape: S,
    pub name: Option<String>,
    pub place: Place,
    pub copies: Copies,
}

impl<S> Coil<S> {
    /// One of which the file states no copies.
    pub fn new(shape: S, name: Option<String>, place: Place) -> Self {
        Self {
            shape,
            name,
            place,
            copies: Copies::None,
        }
    }
}

struct Outline(Vec<Vec3>, Bounds);

impl Outline {
    fn of(shape: &impl Shape) -> Self {
        let points = shape.outline();
        let bounds = Bounds::around(&points);
        Self(points, bounds)
    }

    fn lies_along(&self, other: &Self, tolerance: f64) -> bool {
        let ends = other.0.iter().zip(other.0.iter().cycle().skip(1));
        let is_near = |&point: &Vec3| {
            let mut edges = ends.clone();
            edges.any(|(&a, &b)| distance_to_segment(point, [a, b]) <= tolerance)
        };
        self.0
            .iter()
            .step_by(1 + self.0.len() / PROBES)
            .all(is_near)
    }

    fn coincides_with(&self, other: &Self) -> bool {
        let (own, others) = (self.1, other.1);
        let tolerance = SAME * (own.max - own.min).max_abs();
        (own.min - others.min).max_abs() <= tolerance
            && (own.max - others.max).max_abs() <= tolerance
            && self.lies_along(other, tolerance)
            && other.lies_along(self, tolerance)
    }
}

pub fn is_chosen(options: &ReadOptions) -> bool {
    options.field_periods.is_some() || options.stellarator_symmetry.is_some()
}

fn check_count<S: Shape>(coils: &[Coil<S>], times: usize) -> Result<()> {
    let cost: usize = coils.iter().map(|coil| coil.shape.cost()).sum();
    if coils.len().saturating_mul(times) > MAX_COILS || cost.saturating_mul(times) > MAX_VERTICES {
        return Err(Error::past_limit(format!(
            "the copies are past the limit of {} coils or {} vertices. Give fewer field periods",
            grouped(MAX_COILS),
            grouped(MAX_VERTICES)
        )));
    }
    Ok(())
}

/// The coils, and then their copies. An option holds for the coils that the file marks for it, or for all if it
/// marks none.
pub fn with_copies<S: Shape>(
    mut coils: Vec<Coil<S>>,
    builder: &mut Builder,
) -> Result<Vec<Coil<S>>> {
    builder.offer_coil_symmetry();
    let (options, findings) = (&builder.options, &mut builder.findings);
    let stated = coils
        .iter()
        .map(|coil| coil.copies)
        .max()
        .unwrap_or(Copies::None);
    if stated != Copies::None && options.field_periods.is_none() {
        findings.add(doubt::COPIES_NOT_BUILT, Site::FILE);
    }
    let periods = options.field_periods.unwrap_or(1);
    let is_stated = stated == Copies::Stellarator && options.field_periods.is_some();
    let sides = 1 + usize::from(options.stellarator_symmetry.unwrap_or(is_stated));
    let (listed, times) = (coils.len(), periods.saturating_mul(sides));
    if times == 1 || listed == 0 {
        return Ok(coils);
    }
    check_count(&coils, times)?;
    let mut outlines: Vec<_> = coils.iter().map(|coil| Outline::of(&coil.shape)).collect();
    for (period, flips) in (1..times).map(|k| (k / sides, k % sides == 1)) {
        let angle = TAU * period as f64 / periods as f64;
        let needed = match flips {
            true => stated,
            false => stated.min(Copies::Periodic),
        };
        for index in 0..listed {
            let coil = &coils[index];
            if coil.copies < needed {
                continue;
            }
            let shape = coil.shape.turned(Turn { angle, flips });
            let outline = Outline::of(&shape);
            if outlines.iter().any(|other| outline.coincides_with(other)) {
                findings.add(note::COPIES_COINCIDE, Site::FILE);
                continue;
            }
            let name = format!(
                "{} (period {}{})",
                coil.name.clone().unwrap_or(format!("Coil {}", index + 1)),
                period + 1,
                if flips { ", flipped" } else { "" }
            );
            findings.add(note::COIL_COPIES, Site::FILE);
            outlines.push(outline);
            coils.push(Coil::new(shape, Some(name), coil.place.clone()));
        }
    }
    Ok(coils)
}
