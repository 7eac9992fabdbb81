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
pub mod crossings;
mod curve;
pub mod gauss;
pub mod job;
mod joints;
pub mod limits;
mod outcome;
mod real;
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
pub use curve::{Curve, CurveError, Edge};
use job::{Job, MatrixError, MatrixJob, PairJob};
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
    let job = MatrixJob::new(curves.to_vec(), options)?;
    let mut tallies = Vec::new();
    for part in 0..job.parts() {
        job.run(part, &mut tallies);
    }
    let mut pairs = job::conclude(&tallies);
    pairs.retain(|(_, outcome)| outcome.certified() != Some(0.0));
    Ok(pairs)
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
