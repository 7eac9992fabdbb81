//! What a file says of its particles, apart from where they are.

use std::collections::BTreeMap;

use super::label::Label;
use crate::finding::error::{Error, Result};

const SOLVENTS: [&str; 24] = [
    "HOH", "WAT", "DOD", "H2O", "SOL", "TIP3", "TIP4", "TIP5", "T3P", "SPC", "W", "WF", "PW",
    "ION", "NA", "NA+", "CL", "CL-", "SOD", "CLA", "POT", "K+", "MG", "ZN",
];
const OFFERED_NAMES: usize = 24;
/// The least number that stands for the name of a molecule.
pub const FIRST_NAMED_MOLECULE: i64 = 1 << 62;

/// An atom of a molecular file.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Atom {
    pub name: Label,
    pub element: Label,
    pub residue_name: Label,
    /// With its insertion code.
    pub residue_number: Label,
    pub chain: Label,
    /// Changes wherever the file ends a chain in another way than by its name.
    pub segment: u32,
    /// Not in a standard residue of a polymer.
    pub hetero: bool,
    /// In another than its residue's first alternate location.
    pub is_alternate: bool,
}

impl Atom {
    pub fn shares_segment(&self, other: &Self) -> bool {
        self.segment == other.segment && self.chain == other.chain
    }

    pub fn shares_residue(&self, other: &Self) -> bool {
        self.residue_number == other.residue_number
            && self.residue_name == other.residue_name
            && self.shares_segment(other)
    }

    pub fn is_solvent(&self) -> bool {
        self.residue_name.is_among(&SOLVENTS)
    }

    pub fn residue_label(&self) -> String {
        let label = format!(
            "{} {}{}",
            self.residue_name, self.chain, self.residue_number
        );
        label.trim().into()
    }
}

/// Each list is empty, or has an entry for every particle.
#[derive(Clone, Default)]
pub struct Topology {
    pub count: usize,
    pub ids: Vec<i64>,
    pub molecules: Vec<i64>,
    /// Types or elements, where there are no atoms.
    pub kinds: Vec<Label>,
    pub atoms: Vec<Atom>,
    /// Between particles, by their places in the lists.
    pub bonds: Vec<[u32; 2]>,
    /// Between residues, by any atom of each.
    pub disulfides: Vec<[u32; 2]>,
    /// Whether two particles that are not listed as bonded are not.
    pub has_all_bonds: bool,
    /// The kinds whose mass is that of hydrogen.
    pub hydrogens: Vec<Label>,
    /// Whether each particle is a nucleotide.
    pub is_nucleic: bool,
    /// How many biological assemblies can be asked for.
    pub assemblies: usize,
}

impl Topology {
    /// Keeps the room of the lists that every frame fills.
    pub fn clear(&mut self) {
        let (mut ids, mut molecules) = (
            std::mem::take(&mut self.ids),
            std::mem::take(&mut self.molecules),
        );
        ids.clear();
        molecules.clear();
        *self = Self {
            ids,
            molecules,
            ..Self::default()
        };
    }

    /// The particles' places in the order of their ids.
    pub fn order(&self) -> Result<Vec<u32>> {
        let mut rows: Vec<u32> = (0..self.count as u32).collect();
        if self.ids.is_empty() {
            return Ok(rows);
        }
        let id = |row: u32| self.ids[row as usize];
        rows.sort_unstable_by_key(|&row| id(row));
        match rows.windows(2).find(|pair| id(pair[0]) == id(pair[1])) {
            Some(pair) => Err(Error::new(format!(
                "two particles have the id {}",
                id(pair[0])
            ))),
            None => Ok(rows),
        }
    }

    /// These particles, with the bonds among them.
    pub fn picked(&self, rows: &[u32]) -> Self {
        fn pick<T: Copy>(list: &[T], rows: &[u32]) -> Vec<T> {
            rows.iter()
                .map_while(|&row| list.get(row as usize).copied())
                .collect()
        }
        let mut places = vec![
            None;
            if self.bonds.is_empty() && self.disulfides.is_empty() {
                0
            } else {
                self.count
            }
        ];
        for (place, &row) in (0..).zip(rows) {
            places.get_mut(row as usize).map(|own| own.replace(place));
        }
        let bond = |&[a, b]: &[u32; 2]| Some([places[a as usize]?, places[b as usize]?]);
        Self {
            count: rows.len(),
            ids: pick(&self.ids, rows),
            molecules: pick(&self.molecules, rows),
            kinds: pick(&self.kinds, rows),
            atoms: pick(&self.atoms, rows),
            bonds: self.bonds.iter().filter_map(bond).collect(),
            disulfides: self.disulfides.iter().filter_map(bond).collect(),
            hydrogens: self.hydrogens.clone(),
            ..*self
        }
    }

    pub fn name(&self, particle: u32) -> Label {
        let name = self.atoms.get(particle as usize).map(|atom| atom.name);
        name.or(self.kinds.get(particle as usize).copied())
            .unwrap_or_default()
    }

    pub fn is_hydrogen(&self, particle: u32) -> bool {
        match (
            self.atoms.get(particle as usize),
            self.kinds.get(particle as usize),
        ) {
            // A residue's only bead is none, whatever its name.
            (Some(atom), _) => {
                let beside =
                    [particle.wrapping_sub(1), particle + 1].map(|k| self.atoms.get(k as usize));
                matches!(atom.element.bytes(), b"H" | b"D")
                    && beside
                        .iter()
                        .flatten()
                        .any(|other| other.shares_residue(atom))
            }
            (_, Some(kind)) => self.hydrogens.contains(kind),
            _ => false,
        }
    }

    /// The commonest names, apart from those of solvent and hydrogen.
    pub fn common_names(&self) -> Vec<String> {
        let mut counts: BTreeMap<Label, usize> = BTreeMap::new();
        for particle in (0..self.count as u32).step_by(1 + self.count / 20_000) {
            let is_solvent = self
                .atoms
                .get(particle as usize)
                .is_some_and(Atom::is_solvent);
            if !is_solvent && !self.is_hydrogen(particle) && !self.name(particle).is_empty() {
                *counts.entry(self.name(particle)).or_default() += 1;
            }
        }
        let mut names: Vec<_> = counts
            .into_iter()
            .map(|(name, count)| (!count, name))
            .collect();
        names.sort_unstable();
        let commonest = names.iter().take(OFFERED_NAMES);
        commonest.map(|(_, name)| name.to_string()).collect()
    }
}
