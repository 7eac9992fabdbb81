//! What a reader of particles is asked for, and what it gives.

use linkscope_core::{Cell, Vec3};
use linkscope_model::ReadOptions;

use super::cell::{cosine_of_degrees, vectors_of_sides};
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
    /// Whether the file says that nothing is periodic, so that the box of a topology must not stand in.
    pub is_aperiodic: bool,
    /// Empty, or all the rows in the order in which the strands run, where the file states their directions.
    pub sequence: Vec<u32>,
    /// Where bonds may change between frames, a number that changes with them.
    pub bonds_hash: u64,
}

impl Particles {
    pub fn clear(&mut self) {
        self.topology.clear();
        self.positions.clear();
        self.images.clear();
        (self.is_unwrapped, self.cell, self.timestep) = (false, None, None);
        self.sequence.clear();
        (self.is_aperiodic, self.bonds_hash) = (false, 0);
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

/// What a trajectory may need to know of its topology.
#[derive(Clone, Copy)]
pub struct Outline {
    pub count: usize,
    pub cell: Option<Cell>,
}

/// What a reader is asked for.
pub struct Request<'a> {
    /// Whether the cursor is at the start of the file.
    pub at_start: bool,
    /// Where the cursor starts in the file.
    pub offset: u64,
    pub topology: Option<Outline>,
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

    /// The cell of three lengths and α, β and γ in degrees. An angle at a side of no length may be given as 0.
    pub fn cell_of_angles(&mut self, lengths: [f64; 3], angles: [f64; 3]) -> Option<Cell> {
        let cosine = |angle| {
            if angle == 0.0 {
                0.0
            } else {
                cosine_of_degrees(angle)
            }
        };
        self.cell_of_sides(lengths, angles.map(cosine))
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
