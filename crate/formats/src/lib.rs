//! Bytes to curves and back.
//!
//! A misread file would get a certified number for the wrong curves. So a reader reports only what its file
//! states. Whatever is assumed beyond that is noted, a guess that could change the answer is a [`Doubt`], and a
//! refusal names its place and cause.

mod archive;
mod arrays;
mod bcc;
mod builder;
mod closure;
mod coils;
mod contents;
mod detect;
mod error;
mod format;
mod input;
mod json;
pub mod limits;
mod lines;
mod list;
mod molecule;
mod notes;
mod number;
mod obj;
mod options;
mod particles;
mod read;
mod refused;
mod scalar;
mod scene;
mod simulation;
mod spline;
mod steps;
mod stream;
mod table;
mod text;
mod vect;
mod vtk;
mod wording;
mod workbook;
mod xml;

pub use contents::{Choices, Contents, NamedCurve};
pub use detect::{json_contents, table_or_vect_contents};
pub use error::{Error, Result};
pub use format::{FORMATS, Format, Readers, Role, write};
pub use notes::{Doubt, Remedy};
pub use obj::write_obj;
pub use options::{FrameRange, ReadOptions};
pub use particles::Frame;
pub use read::read_with;
pub use scene::{Scene, read, read_declared, read_table, write_scene};
pub use stream::{HEAD_BYTES, Progress, Stream, role};
pub use table::write::write_xyz;
pub use vect::write_vect;
