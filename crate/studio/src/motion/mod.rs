//! Moving curves as rope: no strand ever passes through another.
//!
//! Forces propose a straight move for each vertex, and [`guard`] shortens the moves until it has proved that no two
//! edges can meet. So the forces may be as rough as they like.

mod band;
mod guard;
mod mesh;
mod relax;
mod remesh;
mod solid;

pub use relax::Relaxation;
pub use solid::SolidDrag;

/// The most segments in a scene that is relaxed.
pub const MAX_RELAXED_SEGMENTS: usize = 200_000;
/// The same in a solid drag, which cannot thin them out.
pub const MAX_SOLID_SEGMENTS: usize = 10_000;
/// The most pairs of segments that lie near each other.
pub const MAX_NEAR_PAIRS: usize = 4_000_000;

/// Why curves cannot be moved as rope.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[allow(missing_docs)]
pub enum MotionError {
    #[error("{found} segments are past the limit of {limit}")]
    TooLarge { found: usize, limit: usize },
    #[error("more than the limit of {MAX_NEAR_PAIRS} pairs of segments lie close together")]
    TooDense,
    #[error("they touch, or come closer than rounding can tell")]
    Touching,
    #[error(transparent)]
    Curve(#[from] linkscope_core::CurveError),
}
