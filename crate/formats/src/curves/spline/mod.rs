//! Cubic splines and Fourier series, and polygons that are knotted and linked as they are.

mod basis;
mod cubic;
mod fourier_piece;
mod piece;
mod refine;
mod report;
mod series;

pub use basis::Basis;
pub use cubic::distance_to_segment;
pub use fourier_piece::sample_series;
pub use piece::Spline;
pub use refine::{Refinement, Sampled, sample};
pub use series::{MAX_HARMONIC, Series, Turn};
