//! The atom or bead that stands for a residue, and the distances at which residues are neighbours.

use crate::curves::steps::Steps;
use crate::particles::Atom;
use crate::tracing::system::System;

/// The farthest apart that the atoms of neighbouring residues are: 3.8 Å for CA, up to about 7.5 Å for P.
pub const CA_REACH_ANGSTROMS: f64 = 4.3;
pub const P_REACH_ANGSTROMS: f64 = 8.0;
/// A C–N bond is 1.33 Å long and an O3′–P bond 1.6 Å. Atoms that are not bonded stay 2.6 Å apart.
pub const BOND_ANGSTROMS: f64 = 2.1;

/// Only the last residue of a chain has these.
const TERMINAL_ATOMS: [&str; 7] = ["OXT", "OC1", "OC2", "OT1", "OT2", "H3T", "HO3'"];
/// A model of nucleic acid with no phosphorus is traced through the first of these that it has.
const SUGAR_ATOMS: [[&str; 2]; 3] = [["C4'", "C4*"], ["C3'", "C3*"], ["C1'", "C1*"]];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Polymer {
    Protein,
    Nucleic,
    /// A coarse model, or atoms of the user's choice.
    Beads {
        is_nucleic: bool,
    },
}

/// A residue's place in its chain.
#[derive(Clone, Copy)]
pub struct Bead {
    pub particle: u32,
    pub polymer: Polymer,
    /// The first and the last particle of its residue.
    pub residue: [u32; 2],
    /// The atoms that bond to the residue before and to the one after: N and C, or P and O3′.
    pub inward: Option<u32>,
    pub outward: Option<u32>,
    /// The O5′ of a nucleotide with no phosphorus that comes just before it.
    pub head: Option<u32>,
    pub is_terminal: bool,
}

/// The atom of a residue that has one of these names. A residue with many of one name is a whole molecule of beads.
pub fn named(system: &System, residue: &[u32], names: &[&str]) -> Option<u32> {
    let is_calcium = |atom: &Atom| {
        atom.element.is_among(&["CA"]) || atom.residue_name.is_among(&["CA", "CAL", "CA2"])
    };
    let mut found = residue.iter().copied().filter(|&k| {
        let atom = &system.topology.atoms[k as usize];
        atom.name.is_among(names) && !is_calcium(atom)
    });
    found.next().filter(|_| found.nth(1).is_none())
}

impl Bead {
    /// `residue` is all its atoms, and `chosen` those of them that the options allow.
    pub fn of(system: &System, residue: &[u32], chosen: &[u32], by_sugar: bool) -> Option<Self> {
        let find = |names: &[&str]| named(system, residue, names);
        let beads = |is_nucleic| Polymer::Beads { is_nucleic };
        let has_sugar = find(&["C4'", "C4*", "O3'", "O3*"]).is_some();
        let phosphorus = find(&["P"]).filter(|_| has_sugar || residue.len() <= 3);
        let (particle, polymer) = match (find(&["CA"]), phosphorus) {
            _ if !system.options.atoms.is_empty() => (*chosen.first()?, beads(has_sugar)),
            _ if by_sugar => (
                SUGAR_ATOMS.iter().find_map(|names| find(names))?,
                beads(true),
            ),
            (Some(carbon), _) if !has_sugar || phosphorus.is_none() => (carbon, Polymer::Protein),
            (_, Some(phosphorus)) => (phosphorus, Polymer::Nucleic),
            _ => match find(&["BB", "BAS"]) {
                Some(bead) => (bead, beads(false)),
                None => (find(&["BB1", "DP"])?, beads(true)),
            },
        };
        let [inward, outward] = match has_sugar || polymer == Polymer::Nucleic {
            true => [phosphorus, find(&["O3'", "O3*"])],
            false => [find(&["N"]), find(&["C"])],
        };
        Some(Self {
            particle,
            polymer,
            residue: [residue[0], residue[residue.len() - 1]],
            inward,
            outward,
            head: None,
            is_terminal: find(&TERMINAL_ATOMS).is_some(),
        })
    }

    pub fn is_nucleic(&self) -> bool {
        matches!(
            self.polymer,
            Polymer::Nucleic | Polymer::Beads { is_nucleic: true }
        )
    }
}

/// The lengths that go with one chain, in the file's unit.
#[derive(Clone, Copy)]
pub struct Scale {
    pub usual: f64,
    /// The longest step that closes a chain, and the longest that is no gap within one.
    pub step: f64,
    pub reach: f64,
    /// The longest bond.
    pub bond: f64,
    /// Whether these are the lengths of real atoms.
    pub is_atomic: bool,
}

impl Scale {
    /// Coordinates may be in ångströms or nanometres, and a bead model has a scale of its own.
    pub fn of(system: &System, beads: &[Bead]) -> Self {
        let is_standard = |k: &u32| !system.topology.atoms[*k as usize].hetero;
        let all: Vec<u32> = beads.iter().map(|bead| bead.particle).collect();
        let standard: Vec<u32> = all.iter().copied().filter(is_standard).collect();
        let atomic = match beads[0].polymer {
            Polymer::Protein => CA_REACH_ANGSTROMS,
            Polymer::Nucleic => P_REACH_ANGSTROMS,
            Polymer::Beads { .. } => 0.0,
        };
        let steps = Steps::new(system.lengths(if standard.len() > 2 { &standard } else { &all }));
        let usual = steps.usual;
        let is_short = standard.len() <= 2 && all.len() <= 3 && atomic > 0.0;
        let unit = [1.0, 0.1]
            .into_iter()
            .find(|unit| (0.6 * atomic * unit..atomic * unit).contains(&usual))
            .or(is_short.then_some(1.0));
        if let Some(unit) = unit {
            return Self {
                usual,
                step: atomic * unit,
                reach: atomic * unit,
                bond: BOND_ANGSTROMS * unit,
                is_atomic: true,
            };
        }
        // The steps of a chromosome that was fitted to contacts have all lengths.
        let are_uneven = steps.lengths.len() >= 16 && !steps.are_even();
        let within = steps.lengths.iter().filter(|&&step| step <= 2.0 * usual);
        let longest = within.copied().fold(0.0, f64::max);
        Self {
            usual,
            step: (1.3 * steps.high).max(longest).min(2.0 * usual),
            reach: if are_uneven {
                3.0 * steps.high
            } else {
                2.0 * usual
            },
            bond: 0.5 * usual,
            is_atomic: false,
        }
    }

    /// Whether the atoms that would join two residues are a bond apart. Nothing if the file lacks them.
    pub fn bonds(&self, system: &System, from: &Bead, to: &Bead) -> Option<bool> {
        Some(system.distance(from.outward?, to.inward?) <= self.bond)
    }

    /// Whether the second residue follows the first, by the bond between them where its atoms are given.
    pub fn joins(&self, system: &System, from: &Bead, to: &Bead) -> bool {
        self.bonds(system, from, to)
            .unwrap_or_else(|| system.distance(from.particle, to.particle) <= self.reach)
    }

    /// Whether the last of these residues lies on the first, as where a program has drawn a ring to its start.
    pub fn repeats(&self, system: &System, beads: &[Bead]) -> bool {
        matches!(beads, [first, _, _, .., last]
            if system.distance(last.particle, first.particle) < 0.25 * self.usual)
    }
}
