//! The atoms, bonds and cells of PDB and mmCIF files.

pub mod cif;
mod cif_items;
mod cif_tokens;
mod connections;
pub mod pdb;
mod pdb_serials;
pub mod pqr;

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;

use crate::finding::error::{Error, check_limit};
use crate::finding::findings::Findings;
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::particles::{Atom, Cursor, Label, Particles, Request, Step, cosine_of_degrees};

/// What a file says of the whole entry.
#[derive(Default)]
pub struct Entry {
    /// Three lengths and three angles.
    pub sides: Option<[f64; 6]>,
    /// Whether it has symmetry, or comes from an experiment.
    is_crystal: bool,
    has_assembly_copies: bool,
    /// The atoms in the first model.
    first_count: Option<usize>,
}

impl Entry {
    /// A simulation's box has no space group, or the trivial one.
    fn set_space_group(&mut self, name: &str) {
        self.is_crystal |= !["", "P1"].contains(&&name.replace(' ', "").to_ascii_uppercase()[..]);
    }

    /// `is_ended` tells whether the file marks the end of this model.
    fn finish_model(
        &mut self,
        is_ended: bool,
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
        self.apply_to(particles, request);
        Ok(())
    }

    /// Gives a model its box, if the cell is one, and doubts an assembly that was not built.
    pub fn apply_to(&self, particles: &mut Particles, request: &mut Request) {
        if self.has_assembly_copies {
            request.findings.add(doubt::ASSEMBLY_NOT_BUILT, Site::FILE);
        }
        match self.sides {
            None | Some([1.0, 1.0, 1.0, ..]) => {}
            Some(_) if self.is_crystal => request.findings.add(note::CRYSTAL_CELL, Site::FILE),
            Some([a, b, c, angles @ ..]) => {
                particles.cell = request.cell_of_sides([a, b, c], angles.map(cosine_of_degrees))
            }
        }
    }
}

/// The residue being read, and the first of its alternate locations.
#[derive(Default)]
struct Locations(Option<(Atom, Label)>);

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
            match self.0 {
                // The locations may be of different amino acids.
                Some((first, chosen))
                    if first.residue_number == atom.residue_number
                        && first.shares_segment(&atom) =>
                {
                    atom.is_alternate = location != chosen
                }
                _ => self.0 = Some((atom, location)),
            }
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
