//! Particles that another program holds in memory, as an MDAnalysis universe does, and hands over as a stream.
//!
//! The stream is [`MAGIC`], a line of JSON that describes the particles, and then each frame as doubles in the
//! machine's own order: the box's three lengths and three angles, all 0 for none, and x, y and z of each particle.
//! It is never stored.

use std::collections::BTreeMap;

use linkscope_core::Vec3;
use linkscope_model::limits::MAX_VERTICES;
use serde::Deserialize;

use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Atom, Cursor, Detail, Label, Particles, Reader, Request, Step, Topology};
use crate::readers::molecule::{Entry, pdb};

pub(crate) const FORMAT: Format = Format::of_particles(
    &[],
    Test::Bytes(|bytes, _| bytes.starts_with(MAGIC)),
    ParticleFormat {
        title: "the atoms of a universe",
        role: |_, _| Role::Frames,
        streams: true,
        open: |_| Box::new(InMemory::default()),
    },
);

const MAGIC: &[u8] = b"\0linkscope-particles\n";
const HYDROGEN_MASS: std::ops::Range<f64> = 1.005..1.011;

/// Each list is empty, or has an entry for every particle.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Description {
    count: usize,
    names: Vec<String>,
    types: Vec<String>,
    elements: Vec<String>,
    masses: Vec<f64>,
    /// The place of each particle's residue or molecule, and the number and name that it goes by.
    residues: Vec<i64>,
    residue_numbers: Vec<String>,
    residue_names: Vec<String>,
    /// The place of each particle's segment, and the name of its chain.
    segments: Vec<u32>,
    chains: Vec<String>,
    /// "ATOM" or "HETATM".
    records: Vec<String>,
    alternate_locations: Vec<String>,
    /// Between particles, by their places.
    bonds: Vec<[u32; 2]>,
    /// The records before the atoms of the PDB file that gave the coordinates, if one did.
    pdb_header: String,
}

impl Description {
    fn atoms(&self) -> Vec<Atom> {
        let label =
            |list: &[String], place: usize| list.get(place).map(Label::new).unwrap_or_default();
        // The first location of each residue. A later one may be listed in a block, as a residue of its own.
        let mut chosen = BTreeMap::new();
        let atom = |place| {
            let (name, element) = (label(&self.names, place), label(&self.elements, place));
            let (chain, number) = (
                label(&self.chains, place),
                label(&self.residue_numbers, place),
            );
            let segment = self.segments.get(place).copied().unwrap_or(0);
            let location = label(&self.alternate_locations, place);
            let residue = (
                chain,
                segment,
                number,
                self.residues.get(place).filter(|_| number.is_empty()),
            );
            Atom {
                name,
                element: if element.is_empty() {
                    name.initial()
                } else {
                    element
                },
                residue_name: label(&self.residue_names, place),
                residue_number: number,
                chain,
                segment,
                hetero: label(&self.records, place).is_among(&["HETATM"]),
                is_alternate: !location.is_empty()
                    && *chosen.entry(residue).or_insert(location) != location,
            }
        };
        (0..self.count).map(atom).collect()
    }

    /// The residues as molecules, if there are several. They keep their numbers where those tell them apart.
    fn molecules(&self) -> Vec<i64> {
        if self
            .residues
            .iter()
            .all(|residue| *residue == self.residues[0])
        {
            return Vec::new();
        }
        let mut owners = BTreeMap::new();
        let own_number = |(place, residue): (usize, _)| {
            let number: i64 = self.residue_numbers.get(place)?.parse().ok()?;
            (*owners.entry(number).or_insert(residue) == residue).then_some(number)
        };
        let numbers: Option<_> = self.residues.iter().enumerate().map(own_number).collect();
        numbers.unwrap_or_else(|| {
            self.residues
                .iter()
                .map(|place| place.saturating_add(1))
                .collect()
        })
    }

    fn into_topology(self) -> Result<Topology> {
        let count = self.count;
        check_limit(count as u64, MAX_VERTICES, "particles")?;
        let texts = [
            &self.names,
            &self.types,
            &self.elements,
            &self.residue_numbers,
            &self.residue_names,
            &self.chains,
            &self.records,
            &self.alternate_locations,
        ];
        let others = [self.masses.len(), self.residues.len(), self.segments.len()];
        let mut lengths = texts.into_iter().map(Vec::len).chain(others);
        let is_particle = |&end: &u32| (end as usize) < count;
        if lengths.any(|length| length != 0 && length != count)
            || !self.bonds.iter().flatten().all(is_particle)
        {
            return Err(Error::new(
                "the description does not fit the number of particles",
            ));
        }
        let mut topology = Topology {
            count,
            ..Topology::default()
        };
        if self.names.is_empty() || self.residue_names.is_empty() {
            let kinds = if self.names.is_empty() {
                &self.types
            } else {
                &self.names
            };
            topology.kinds = kinds.iter().map(Label::new).collect();
            let light = topology
                .kinds
                .iter()
                .zip(&self.masses)
                .filter(|(_, mass)| HYDROGEN_MASS.contains(mass));
            topology.hydrogens = light.map(|(kind, _)| *kind).collect();
            topology.hydrogens.sort_unstable();
            topology.hydrogens.dedup();
            topology.molecules = self.molecules();
        } else {
            topology.atoms = self.atoms();
        }
        // A PDB file lists only the bonds that its residues do not imply, which are far fewer than its atoms.
        let solutes = count
            - topology
                .atoms
                .iter()
                .filter(|atom| atom.is_solvent())
                .count();
        topology.has_all_bonds = !self.bonds.is_empty()
            && (self.records.is_empty() || 4 * self.bonds.len() >= 3 * solutes);
        topology.bonds = self.bonds;
        Ok(topology)
    }
}

#[derive(Default)]
struct InMemory {
    topology: Topology,
    entry: Entry,
}

impl Reader for InMemory {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if request.at_start {
            cursor.pass(MAGIC.len(), 0);
            let end = memchr::memchr(b'\n', cursor.rest()).unwrap_or(cursor.rest().len());
            let line = cursor.take(end + 1, 0)?;
            let description: Description =
                serde_json::from_slice(line).map_err(|cause| Error::new(cause.to_string()))?;
            self.entry = pdb::entry_of(&description.pdb_header)?;
            self.topology = description.into_topology()?;
        }
        if cursor.is_exhausted()? {
            return Ok(false);
        }
        let bytes = cursor.take(
            size_of::<[f64; 3]>() * (2 + self.topology.count),
            request.findings.frame,
        )?;
        let mut rows = bytes
            .as_chunks()
            .0
            .as_chunks()
            .0
            .iter()
            .map(|row: &[_; 3]| row.map(f64::from_ne_bytes));
        let [[a, b, c], [alpha, beta, gamma]] = [(); 2].map(|()| rows.next().unwrap_or_default());
        self.entry.sides = ([a, b, c] != [0.0; 3]).then_some([a, b, c, alpha, beta, gamma]);
        self.entry.apply_to(particles, request);
        particles.positions.extend(rows.map(Vec3::from));
        particles.topology = match request.detail {
            Detail::Full => self.topology.clone(),
            Detail::Positions => Topology {
                count: self.topology.count,
                molecules: self.topology.molecules.clone(),
                ..Topology::default()
            },
        };
        Ok(true)
    }
}
