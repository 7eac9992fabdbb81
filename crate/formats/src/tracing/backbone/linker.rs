//! Linkers: residues with no backbone atom that are bonded to two residues of a chain.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use linkscope_core::{Bounds, BoxTree};

use super::bead::{Bead, Scale};
use super::chains::Chain;
use crate::tracing::graph::Graph;
use crate::tracing::system::System;

/// The most atoms that one search visits, that it takes of a residue, and that it finds beside an atom.
const MOST_VISITED: usize = 500;
const LARGEST_RESIDUE: usize = 64;
const MOST_NEIGHBOURS: usize = 8;

pub struct Linkers {
    /// The atoms that a linker may run through, in rising order.
    atoms: Vec<u32>,
    /// The stated bonds that have such an atom.
    bonds: Graph,
    tree: OnceCell<BoxTree>,
}

impl Linkers {
    pub fn new(system: &System, chains: &[Chain]) -> Self {
        let topology = system.topology;
        let mut is_free = vec![true; topology.count];
        for bead in chains.iter().flat_map(|chain| &chain.beads) {
            is_free[bead.residue[0] as usize..=bead.residue[1] as usize].fill(false);
        }
        for (k, atom) in (0..).zip(&topology.atoms) {
            let is_metal = matches!(atom.element.bytes(), b"K" | [_, b'A'..=b'z'])
                && !atom.element.is_among(&["SE", "SI"]);
            is_free[k as usize] &=
                !(is_metal || atom.is_alternate || atom.is_solvent() || topology.is_hydrogen(k));
        }
        let has_free = |bond: &[u32; 2]| bond.iter().any(|&k| is_free[k as usize]);
        let bonds = topology.bonds.iter().copied().filter(has_free).collect();
        Self {
            atoms: (0..topology.count as u32)
                .filter(|&k| is_free[k as usize])
                .collect(),
            bonds: Graph::new(topology.count, bonds),
            tree: OnceCell::new(),
        }
    }

    /// The atoms of linkers that are bonded to this one, by the file or else within this distance.
    fn beside(&self, system: &System, atom: u32, bond: Option<f64>) -> Vec<u32> {
        let is_free = |k: &u32| self.atoms.binary_search(k).is_ok();
        let stated = self.bonds.neighbours(atom).iter().copied();
        let mut found: Vec<u32> = stated.take(MOST_NEIGHBOURS).filter(is_free).collect();
        if let Some(bond) = bond {
            let around = |k: u32| Bounds::around(&[system.positions[k as usize]]);
            let tree = self
                .tree
                .get_or_init(|| BoxTree::new(self.atoms.iter().map(|&k| around(k))));
            let near = tree.overlapping(around(atom).grown(bond));
            let near = near.take(4 * MOST_NEIGHBOURS).map(|k| self.atoms[k]);
            found.extend(near.filter(|&k| (0.5 * bond..=bond).contains(&system.distance(atom, k))));
        }
        found
    }

    /// The atoms along the shortest way from one residue to the other through a linker, if there is one.
    pub fn between(
        &self,
        system: &System,
        scale: &Scale,
        from: &Bead,
        to: &Bead,
    ) -> Option<Vec<u32>> {
        if self.atoms.is_empty() {
            return None;
        }
        // PDB and mmCIF files need not state the bonds within a linker, and a GRO file states none.
        let bond = (scale.is_atomic && !system.topology.has_all_bonds).then_some(scale.bond);
        let attached = |bead: &Bead, end: Option<u32>| -> Vec<u32> {
            let atoms = (bead.residue[0]..=bead.residue[1]).take(LARGEST_RESIDUE);
            let is_sulfur = |k: u32| system.topology.atoms[k as usize].element.is_among(&["S"]);
            let bond_at = |k| bond.filter(|_| Some(k) == end || is_sulfur(k));
            atoms
                .flat_map(|k| self.beside(system, k, bond_at(k)))
                .collect()
        };
        let goals = attached(to, to.inward);
        if goals.is_empty() {
            return None;
        }
        let mut queue = attached(from, from.outward);
        let mut parents: BTreeMap<u32, Option<u32>> = queue.iter().map(|&k| (k, None)).collect();
        for next in 0..MOST_VISITED {
            let &atom = queue.get(next)?;
            if goals.contains(&atom) {
                let mut way: Vec<u32> = std::iter::successors(Some(atom), |k| parents[k]).collect();
                way.reverse();
                return Some(way);
            }
            for other in self.beside(system, atom, bond) {
                parents.entry(other).or_insert_with(|| {
                    queue.push(other);
                    Some(atom)
                });
            }
        }
        None
    }
}
