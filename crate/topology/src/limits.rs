//! The most work that is done for one link. None depends on the machine, so neither does any verdict.

/// The loops of one link. The polynomial of as many separate ones has the largest coefficients that fit.
pub const MAX_LOOPS: usize = 50;

/// The crossings of a projection, before it is simplified.
pub const MAX_CROSSINGS: usize = 200_000;

/// The edges that are looked at while a diagram is simplified. Past this it is taken as it stands.
pub const MAX_SIMPLIFYING: u64 = 40_000_000;

/// The strands that enter the part of a diagram whose polynomial is held. It has a term for each permutation.
pub const MAX_STRANDS: usize = 8;

/// The terms that are added up for all the polynomials.
pub const MAX_TERMS: u64 = 100_000_000;

/// The terms that are held at once.
pub const MAX_HELD_TERMS: usize = 10_000_000;

/// A coefficient, which a double must hold exactly.
pub const MAX_COEFFICIENT: i64 = (1 << 53) - 1;

/// The crossings of a link that is built from a name or a code.
pub const MAX_BUILT_CROSSINGS: usize = 200;
