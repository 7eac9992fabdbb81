//! Which residue follows which: by the file's bonds where it has them, and otherwise by the order of the rows.

use std::collections::{BTreeMap, BTreeSet};

use super::bead::Bead;
use super::chains::Chain;
use super::linker::Linkers;
use crate::finding::note;
use crate::finding::place::Site;
use crate::tracing::graph::Graph;
use crate::tracing::system::System;

pub fn pair(a: &Bead, b: &Bead) -> [u32; 2] {
    [a.particle.min(b.particle), a.particle.max(b.particle)]
}

/// How residues are joined. Each is known by the particle of its bead.
pub struct Joins {
    /// The stated bonds of the backbone, and all other stated bonds between two residues.
    pub stated: Graph,
    pub side_bonds: BTreeSet<[u32; 2]>,
    pub linkers: Linkers,
    /// The atoms of the linker between two residues, from the first to the second.
    pub bridges: BTreeMap<[u32; 2], Vec<u32>>,
}

impl Joins {
    pub fn new(system: &System, chains: &[Chain]) -> Self {
        let topology = system.topology;
        let has_bonds = !(topology.bonds.is_empty() && topology.disulfides.is_empty());
        let mut owners = vec![None; if has_bonds { topology.count } else { 0 }];
        for chain in chains.iter().filter(|_| has_bonds) {
            for (place, bead) in chain.beads.iter().enumerate() {
                owners[bead.residue[0] as usize..=bead.residue[1] as usize]
                    .fill(Some((chain, place)));
            }
        }
        let (mut along, mut side_bonds) = (Vec::new(), BTreeSet::new());
        let bonds = topology.bonds.iter().map(|&bond| (bond, false));
        for ([a, b], is_disulfide) in
            bonds.chain(topology.disulfides.iter().map(|&bond| (bond, true)))
        {
            let [a, b] = [a.min(b), a.max(b)];
            let (Some((chain, i)), Some((other, j))) = (owners[a as usize], owners[b as usize])
            else {
                continue;
            };
            let (from, to) = (&chain.beads[i], &other.beads[j]);
            let edge = pair(from, to);
            if edge[0] == edge[1] {
                continue;
            }
            // A coarse nucleotide is bonded to the next by other beads than the one that stands for it.
            let is_next = std::ptr::eq(chain, other)
                && j == i + 1
                && system.distance(edge[0], edge[1]) <= chain.scale.reach;
            let is_backbone = [Some(a), Some(b)] == [from.outward, to.inward]
                || [Some(a), Some(b)] == [from.inward, to.outward]
                || edge == [a, b]
                || is_next;
            if is_backbone && !is_disulfide {
                along.push(edge);
            } else {
                side_bonds.insert(edge);
            }
        }
        Self {
            stated: Graph::new(topology.count, along),
            side_bonds,
            linkers: Linkers::new(system, chains),
            bridges: BTreeMap::new(),
        }
    }

    /// Whether the bonds say how a chain is joined.
    pub fn cover(&self, chain: &Chain) -> bool {
        let particles: Vec<u32> = chain.beads.iter().map(|bead| bead.particle).collect();
        self.stated.covers(&particles)
    }

    /// For each residue but the last, whether the curve goes on to the next in the file.
    fn steps(&mut self, system: &System, chain: &Chain) -> Vec<bool> {
        let (Chain { beads, scale }, is_covered) = (chain, self.cover(chain));
        let mut is_joined = |from: &Bead, to: &Bead| {
            let has_room = |bead: &Bead| self.stated.neighbours(bead.particle).len() < 2;
            let is_near = match is_covered {
                true => {
                    !system.topology.has_all_bonds
                        && scale.bonds(system, from, to) == Some(true)
                        && has_room(from)
                        && has_room(to)
                }
                false => scale.joins(system, from, to),
            };
            if is_near || self.stated.joins(from.particle, to.particle) {
                return true;
            }
            let bridge = self.linkers.between(system, scale, from, to);
            bridge.is_some_and(|atoms| self.bridges.insert(pair(from, to), atoms).is_none())
        };
        let mut steps: Vec<bool> = beads.windows(2).map(|w| is_joined(&w[0], &w[1])).collect();
        if is_covered {
            return steps;
        }
        // A break is a gap in one chain, unless the piece before or after it is a ring by its own bond.
        let (mut start, mut follows_ring) = (0, false);
        for end in 0..beads.len() {
            if steps.get(end) == Some(&true) {
                continue;
            }
            let piece = &beads[start..=end];
            let is_ring = piece.len() > 2
                && (scale.bonds(system, &beads[end], &beads[start]) == Some(true)
                    || scale.is_atomic && scale.repeats(system, piece));
            if start > 0 {
                steps[start - 1] = !is_ring && !follows_ring;
            }
            (start, follows_ring) = (end + 1, is_ring);
        }
        steps
    }

    /// The graph of the residues that follow each other. None has more than two neighbours in it.
    pub fn settle(&mut self, system: &mut System, chains: &[Chain]) -> Graph {
        let (mut edges, mut degrees) = (Vec::new(), vec![0_u8; system.topology.count]);
        let mut add = |edge: [u32; 2]| {
            let has_room = edge.iter().all(|&k| degrees[k as usize] < 2);
            if has_room {
                edge.iter().for_each(|&k| degrees[k as usize] += 1);
                edges.push(edge);
            }
            has_room
        };
        for chain in chains {
            for (ends, goes_on) in chain.beads.windows(2).zip(self.steps(system, chain)) {
                if goes_on {
                    add(pair(&ends[0], &ends[1]));
                }
            }
        }
        let beads = || chains.iter().flat_map(|chain| &chain.beads);
        // Of an elastic network, only a bond as short as a step can be part of the backbone.
        let is_network = beads().any(|bead| self.stated.neighbours(bead.particle).len() > 2);
        for Chain { beads, scale } in chains {
            for (place, bead) in beads.iter().enumerate() {
                let (own, next) = (bead.particle, beads.get(place + 1));
                for &other in self.stated.neighbours(own) {
                    if other < own || next.is_some_and(|next| next.particle == other) {
                        continue;
                    }
                    let is_step = !is_network || system.distance(own, other) <= scale.step;
                    if !(is_step && add([own, other])) {
                        system.findings.add(note::CROSS_LINKS, Site::FILE);
                    }
                }
            }
        }
        Graph::new(system.topology.count, edges)
    }
}
