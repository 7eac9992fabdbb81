//! Particles with no backbone that belong together, before it is known how they are joined.

/// Its particles are in the order of their ids.
pub struct Run {
    pub beads: Vec<u32>,
    pub kind: RunKind,
}

#[derive(Clone)]
pub enum RunKind {
    Molecule,
    Residue,
    Segment,
    /// All the rows, or a part of them that the user has named.
    Rows,
}
