//! The quantities behind the teaching views: the soap film, the pair map, the Gauss sphere, a ribbon's twist,
//! and the precision lab's trials.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod film;
mod frame;
pub mod lab;
mod pair_map;
mod raster;
mod sphere;

pub use film::{Film, FilmError, Piercing};
pub use linkscope_core::ribbon::{RibbonError, twist};
pub use pair_map::PairMap;
pub use raster::{Cover, Level};
pub use sphere::{Cell, Patch, Sphere, Stack};
