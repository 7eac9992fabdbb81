//! Certified linking number and writhe of polygonal curves.

mod curve;
pub mod limits;
mod vec3;

pub use curve::{Curve, CurveError, Edge};
pub use vec3::Vec3;
