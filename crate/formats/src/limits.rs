//! The largest file that is read. The limits on one frame are the core's.

pub use linkscope_core::limits::{MAX_CURVES, MAX_VERTICES};

/// The most bytes in a file, and in its text once that is UTF-8.
pub const MAX_FILE_BYTES: usize = 1_000_000_000;

/// The most frames in a file.
pub const MAX_FRAMES: usize = 100_000;

/// The most curves in all the frames of a file together.
pub const MAX_FILE_CURVES: usize = 1_000_000;
