//! The chains of proteins and nucleic acids, through one atom or bead of each residue.

mod bead;
mod chains;
mod joins;
mod line;
mod linker;

use super::path::Path;
use super::system::System;
use crate::finding::place::Site;
use crate::finding::{doubt, note};
pub use bead::{BOND_ANGSTROMS, CA_REACH_ANGSTROMS, P_REACH_ANGSTROMS};
use chains::Chain;
use joins::Joins;
use line::Line;

/// The chains of residues that a file lists.
pub struct Backbones(Vec<Chain>);

impl Backbones {
    pub fn find(system: &mut System, chosen: &[u32]) -> Option<Self> {
        let chains = chains::find(system, chosen);
        (!chains.is_empty()).then_some(Self(chains))
    }

    /// The particle of each residue, in rising order.
    pub fn particles(&self) -> Vec<u32> {
        let beads = self.0.iter().flat_map(|chain| &chain.beads);
        beads.map(|bead| bead.particle).collect()
    }

    pub fn paths(&self, system: &mut System) -> Vec<Path> {
        let chains = &self.0;
        let mut joins = Joins::new(system, chains);
        let graph = joins.settle(system, chains);
        let are_bonded: Vec<bool> = chains.iter().map(|chain| joins.cover(chain)).collect();
        if are_bonded.contains(&true) {
            system.findings.add(note::FOLLOWS_BONDS, Site::FILE);
        }
        let chain_of = |k: u32| chains.partition_point(|chain| chain.beads[0].particle <= k) - 1;
        let bead_of = |&k: &u32| {
            let beads = &chains[chain_of(k)].beads;
            beads[beads.partition_point(|bead| bead.particle < k)]
        };
        let mut paths = Vec::new();
        for molecule in graph.components(&self.particles()) {
            if molecule.len() == 1 {
                system.findings.add(note::SMALL_MOLECULES, Site::FILE);
                continue;
            }
            let (mut particles, is_ring) = graph.walk(&molecule);
            // Chains that are bonded end to end keep their direction, in whatever order they are listed.
            if !is_ring && particles[1] < particles[0] && bead_of(&particles[1]).inward.is_some() {
                particles.reverse();
            }
            let chain = chain_of(particles[0]);
            let line = Line {
                beads: particles.iter().map(bead_of).collect(),
                scale: chains[chain].scale,
                is_bonded: are_bonded[chain],
                is_ring,
            };
            paths.push(line.path(system, &mut joins, paths.len()));
        }
        if !joins.side_bonds.is_empty() {
            system.findings.add(note::SIDE_CHAIN_BONDS, Site::FILE);
        }
        if system.findings.frame == 0 {
            system
                .suggested_split
                .offer(doubt::BACKBONE_GAP, system.findings);
        }
        paths
    }
}
