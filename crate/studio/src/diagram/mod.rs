//! A scene seen as a knot diagram.

mod alternate;
mod counts;
mod flip;
mod picture;
mod sheet;

pub use alternate::{Alternated, Cause, Underpass, alternate, underpass_after_flip};
pub use counts::{Counter, Counts, Tally};
pub use flip::{EdgeOf, flip};
pub use picture::{Arrow, Line, MAX_MARKS, Mark, Picture, picture};
