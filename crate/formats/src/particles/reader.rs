//! What a reader of particles is asked for, and what it gives.

use linkscope_core::{Cell, Vec3};
use linkscope_model::ReadOptions;

use super::cell::vectors_of_sides;
use super::cursor::{Cursor, Step};
use super::topology::Topology;
use crate::finding::doubt;
use crate::finding::findings::Findings;
use crate::finding::place::Site;

/// One frame, as its file states it.
#[derive(Default)]
pub struct Particles {
    pub topology: Topology,
    pub positions: Vec<Vec3>,
    /// Empty, or the image flags of each particle.
    pub images: Vec<[i32; 3]>,
    /// Whether the file calls its positions unwrapped.
    pub is_unwrapped: bool,
    pub cell: Option<Cell>,
    /// The simulation's own count of steps.
    pub timestep: Option<u64>,
}

impl Particles {
    pub fn clear(&mut self) {
        self.topology.clear();
        self.positions.clear();
        self.images.clear();
        (self.is_unwrapped, self.cell, self.timestep) = (false, None, None);
    }
}

/// How much is wanted of each particle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// Its position, id and molecule.
    Positions,
    /// Its names and bonds too.
    Full,
}

/// What a reader is asked for.
pub struct Request<'a> {
    /// Whether the cursor is at the start of the file.
    pub at_start: bool,
    pub detail: Detail,
    pub options: &'a ReadOptions,
    pub findings: &'a mut Findings,
}

impl Request<'_> {
    /// The frame being read, and the line that was taken last.
    pub fn site(&self, cursor: &Cursor) -> Site {
        Site::line(cursor.line_number()).or(self.findings.in_frame())
    }

    /// The cell of these vectors. One that is all zeros, or repeats nowhere, is none.
    pub fn cell(&mut self, vectors: [Vec3; 3], periodic: [bool; 3], origin: Vec3) -> Option<Cell> {
        let periodic = [0, 1, 2].map(|k| periodic[k] && vectors[k] != Vec3::default());
        let cell = periodic
            .contains(&true)
            .then(|| Cell::new(vectors, periodic)?.with_origin(origin))?;
        cell.inspect_err(|cause| {
            self.findings
                .mention(doubt::UNUSABLE_BOX, self.findings.in_frame(), &|| {
                    cause.to_string()
                })
        })
        .ok()
    }

    /// The cell of three lengths and the cosines of α, β and γ.
    pub fn cell_of_sides(&mut self, lengths: [f64; 3], cosines: [f64; 3]) -> Option<Cell> {
        let periodic = lengths.map(|length| length != 0.0);
        self.cell(
            vectors_of_sides(lengths, cosines),
            periodic,
            Vec3::default(),
        )
    }
}

/// Reads a format's frames. It may be asked again for the same frame, or for any that it has passed.
pub trait Reader {
    /// Fills `particles`, which are empty, and tells whether there was a further frame.
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool>;

    /// Whether it takes [`ReadOptions::columns`].
    fn has_columns(&self) -> bool {
        false
    }

    /// For a format with coordinates only, the files that describe its particles.
    fn topologies(&self) -> &'static str {
        "a PDB, GRO, PSF or LAMMPS data file of the same atoms"
    }
}
