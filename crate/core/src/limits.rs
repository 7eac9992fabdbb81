//! The largest input that is accepted.

/// The most vertices in one curve, and in all the curves of one call or file.
pub const MAX_VERTICES: usize = 10_000_000;

/// The most edges in one chain.
pub const MAX_EDGES: usize = MAX_VERTICES;

/// The most curves in one link matrix or frame.
pub const MAX_CURVES: usize = 200_000;

/// The largest magnitude of an edge's weight.
pub const MAX_WEIGHT: i64 = i32::MAX as i64;

/// The most pairs with an open curve in one link matrix. None of them can be skipped.
pub const MAX_OPEN_PAIRS: usize = 2_000_000;

/// The most images of one closed curve that another may reach, in a periodic cell.
pub const MAX_IMAGES: usize = 100_000;

/// How far from the origin a curve may lie, in cells.
pub const MAX_CELLS_AWAY: usize = 100_000;
