//! Certified linking number and writhe of polygonal curves.
//!
//! There are two routes. [`triples`] is the method of Bertolazzi, Ghiloni and Specogna, *Efficient
//! computation of Linking number with certification*: a sum of angles with a bound on its rounding error.
//! [`crossings`] counts the signed crossings of a projection with exact predicates. Either way, an
//! [`Outcome::Certified`] holds for the coordinates exactly as given.
//!
//! ```
//! use linkscope_core::{Curve, Options, Vec3, link};
//!
//! let circle = |place: fn(f64, f64) -> Vec3| {
//!     let angles = (0..16).map(|k| f64::from(k) * std::f64::consts::TAU / 16.0);
//!     Curve::closed(angles.map(|t| place(t.cos(), t.sin())).collect())
//! };
//! let a = circle(|cos, sin| Vec3::new(cos, sin, 0.0))?;
//! let b = circle(|cos, sin| Vec3::new(1.0 + cos, 0.0, sin))?;
//!
//! assert_eq!(link(&a, &b, Options::default()).certified(), Some(-1.0));
//! # Ok::<(), linkscope_core::CurveError>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub mod a_priori;
mod angle;
mod bounds;
mod box_tree;
mod cell;
pub mod clearance;
pub mod crossings;
mod curve;
mod exact_sum;
mod fans;
pub mod gauss;
pub mod job;
mod joints;
pub mod limits;
mod outcome;
mod real;
pub mod ribbon;
mod scale;
mod spans;
mod strands;
mod table;
pub mod trace;
mod triple;
pub mod triples;
mod vec3;
mod words;

pub use angle::{Angle, BUDGET_RADIANS};
pub use bounds::Bounds;
pub use box_tree::BoxTree;
pub use cell::{Cell, CellError, Shift};
pub use curve::{Curve, CurveError, Edge};
use job::{ImagePair, Job, MatrixError, MatrixJob, PairJob, PeriodicError};
pub use outcome::{Method, Options, Outcome, Reason};
pub use real::{Precision, Real};
pub use strands::Strand;
pub use table::PairTable;
pub use triple::Triple;
pub use vec3::Vec3;

/// The linking number of two closed curves or chains, or the Gauss integral if one is open.
pub fn link(first: &Curve, second: &Curve, options: Options) -> Outcome {
    PairJob::new(PairTable::link(first, second), options).outcome()
}

/// The writhe: the Gauss integral of a curve with itself.
pub fn writhe(curve: &Curve, options: Options) -> Outcome {
    PairJob::new(PairTable::writhe(curve), options).outcome()
}

/// [`link`] for each pair `[i, j]` with i < j, sorted. Certified zeros are left out.
pub fn link_matrix(
    curves: &[Curve],
    options: Options,
) -> Result<Vec<([usize; 2], Outcome)>, MatrixError> {
    let pairs = linked_pairs(&MatrixJob::new(curves.to_vec(), options)?);
    Ok(pairs.map(|pair| (pair.curves, pair.outcome)).collect())
}

/// [`link_matrix`] in a periodic cell. A closed curve is paired with every image of a closed curve that it can
/// meet, its own too. A pair with an open curve is taken only where their centroids are nearest.
pub fn periodic_link_matrix(
    curves: &[Curve],
    cell: Cell,
    options: Options,
) -> Result<Vec<ImagePair>, PeriodicError> {
    Ok(linked_pairs(&MatrixJob::periodic(curves.to_vec(), cell, options)?).collect())
}

fn linked_pairs(job: &MatrixJob) -> impl Iterator<Item = ImagePair> + use<> {
    let mut tallies = Vec::new();
    for part in 0..job.parts() {
        job.run(part, &mut tallies);
    }
    let pairs = job::conclude_images(&tallies).into_iter();
    pairs.filter(|pair| pair.outcome.certified() != Some(0.0))
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
