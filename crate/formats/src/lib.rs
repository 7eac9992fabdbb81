//! Bytes to curves and back.
//!
//! A misread file would get a certified number for the wrong curves. So every reader either says in the
//! notes what it assumed, or refuses with the place and the cause.

mod bcc;
mod closure;
mod detect;
mod error;
mod format;
mod json;
pub mod limits;
mod molecule;
mod npy;
mod number;
mod obj;
mod scene;
mod spline;
mod table;
mod text;
mod vect;
mod wording;
mod xyz;

pub use detect::{read, read_json_or_vect, read_json_or_vect as read_declared, read_table};
pub use error::{Error, Result};
pub use format::{FORMATS, Format, Readers, write};
pub use json::write_scene;
pub use obj::write_obj;
pub use scene::{NamedCurve, Scene};
pub use vect::write_vect;
pub use xyz::write_xyz;
