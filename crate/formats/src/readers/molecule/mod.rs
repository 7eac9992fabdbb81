//! The atoms, bonds and cells of PDB, PQR and mmCIF files.

mod assembly;
pub mod cif;
mod cif_items;
mod cif_tokens;
mod connections;
pub mod pdb;
mod pdb_serials;
pub mod pqr;
mod records;

use std::collections::BTreeMap;

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;

use crate::finding::error::{Error, check_limit};
use crate::finding::findings::Findings;
use crate::finding::note;
use crate::finding::place::Site;
use crate::particles::{Atom, Cursor, Label, Particles, Request, Step, cosine_of_degrees};
use assembly::Assemblies;

/// What a file says of the whole entry.
#[derive(Default)]
pub struct Entry {
    /// Three lengths and three angles.
    pub sides: Option<[f64; 6]>,
    /// Whether it has symmetry, or comes from an experiment.
    is_crystal: bool,
    assemblies: Assemblies,
    /// The atoms in the first model.
    first_count: Option<usize>,
}

impl Entry {
    /// A simulation's box has no space group, or the trivial one.
    fn set_space_group(&mut self, name: &str) {
        self.is_crystal |= !["", "P1"].contains(&&name.replace(' ', "").to_ascii_uppercase()[..]);
    }

    /// `is_ended` tells whether the file marks the end of this model, and `chains` has the name of each atom's chain.
    fn finish_model(
        &mut self,
        is_ended: bool,
        chains: &[Label],
        cursor: &Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<()> {
        let count = particles.positions.len();
        let first = *self.first_count.get_or_insert(count);
        if count < first && !is_ended {
            return Err(cursor.fault(Error::cut_short(format!(
                "the file is cut short: its last model has {count} atoms, and its first {first}"
            ))));
        } else if count != first {
            request
                .findings
                .add(note::MODELS_DIFFER, request.site(cursor));
        }
        particles.topology.count = count;
        self.set_cell(particles, request);
        Ok(self.assemblies.apply_to(particles, chains, request)?)
    }

    /// For atoms that another program has read, of which no assembly is built.
    pub fn apply_to(&self, particles: &mut Particles, request: &mut Request) {
        if request.at_start && self.assemblies.have_copies() {
            request.findings.add(note::ASSEMBLY_HAS_COPIES, Site::FILE);
        }
        self.set_cell(particles, request);
    }

    /// Gives a model its box, if the cell is one.
    fn set_cell(&self, particles: &mut Particles, request: &mut Request) {
        match self.sides {
            None | Some([1.0, 1.0, 1.0, ..]) => {}
            Some(_) if self.is_crystal => request.findings.add(note::CRYSTAL_CELL, Site::FILE),
            Some([a, b, c, angles @ ..]) => {
                particles.cell = request.cell_of_sides([a, b, c], angles.map(cosine_of_degrees))
            }
        }
    }
}

/// The first alternate location of each residue, by its chain, segment and number. The others may follow atom by atom,
/// or in a block after the last residue.
#[derive(Default)]
struct Locations(BTreeMap<(Label, u32, Label), Label>);

impl Locations {
    /// Adds an atom, whose `location` is empty unless it has several.
    fn add(
        &mut self,
        mut atom: Atom,
        location: Label,
        (position, line): (Vec3, usize),
        particles: &mut Particles,
        findings: &mut Findings,
    ) -> Step<()> {
        if !location.is_empty() {
            // A block may follow its chain's TER, and its locations may be of other amino acids.
            let segment = if atom.chain.is_empty() {
                atom.segment
            } else {
                0
            };
            let first = self.0.entry((atom.chain, segment, atom.residue_number));
            atom.is_alternate = location != *first.or_insert(location);
        }
        if atom.is_alternate {
            findings.add(note::ALTERNATE_LOCATIONS, Site::line(line));
        }
        particles.topology.atoms.push(atom);
        particles.positions.push(position);
        Ok(check_limit(
            particles.positions.len() as u64,
            MAX_VERTICES,
            "atoms in a model",
        )?)
    }
}
