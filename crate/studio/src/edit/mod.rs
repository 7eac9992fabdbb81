//! Changing curves in space.

mod drag;
mod passage;
mod whole;

pub use drag::{Drag, Grip, Motion};
pub use passage::{MAX_WATCHED_EDGES, Passage, passages};
pub use whole::{MAX_SEGMENTS, centre, mirror, resample, reverse, weight, with_weight};

use linkscope_core::CurveError;
use linkscope_core::limits::MAX_WEIGHT;

/// Why an edit was not made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs)]
pub enum EditError {
    #[error("This curve needs a whole number of segments from {least} to {MAX_SEGMENTS}.")]
    SegmentCount { least: usize },
    #[error("An open curve cannot have a weight. Close it first.")]
    OpenWithWeight,
    #[error("A weight must be a whole number, and no edge's may pass ±{MAX_WEIGHT}.")]
    Weight,
    #[error("A weight of 0 would wipe out this chain's own weights. Delete the chain instead.")]
    ZeroWeight,
    #[error(
        "That crossing cannot be flipped alone from here. Turn the view a little and try again."
    )]
    Crowded,
    #[error(
        "More than {} crossings are too many to make alternating.",
        crate::diagram::MAX_MARKS
    )]
    TooManyCrossings,
    #[error("These curves cannot be dragged as solid ones: {0}.")]
    Motion(#[from] crate::motion::MotionError),
    #[error("That edit gives no curve: {0}.")]
    Curve(#[from] CurveError),
}
