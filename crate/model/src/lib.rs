//! The types that cross every border: the [`Scene`], what was found in reading it, and the [`Report`] on it.
//!
//! A scene has one stored form, the scene file of [`mod@file`]. Within a program it passes between Rust and
//! another language as a [`Packed`] scene, which has the same records with the coordinates set apart.

#![forbid(unsafe_code)]

pub mod file;
mod finding;
pub mod limits;
pub mod number;
mod options;
mod packed;
mod records;
mod report;
pub mod rounding;
mod scene;
mod twist;
pub mod wording;

pub use finding::{Finding, Kind, Place, Remedy};
pub use options::{Choices, FrameRange, OptionsRecord, ReadOptions, Reading};
pub use packed::{Packed, PackedFrame};
pub use records::{CellRecord, CurveRecord, Invalid};
pub use report::{
    Answer, CurveKind, CurveReport, Input, Method, Pair, Report, Subject, TypeReport,
    is_identified_whole,
};
pub use scene::{Colour, Excerpt, Frame, Metadata, Scene, SceneCurve, Value, Values};
pub use twist::{HELICAL_REPEAT, HELICAL_REPEATS, Twist, TwistReport};
