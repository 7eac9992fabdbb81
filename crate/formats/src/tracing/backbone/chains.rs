//! Finds the chains of residues among the atoms, as the file lists them.

use super::bead::{Bead, Scale, named};
use crate::finding::note;
use crate::finding::place::Site;
use crate::tracing::numbering::Numbering;
use crate::tracing::system::System;

/// The groups that end a peptide.
const CAPS: [&str; 4] = ["ACE", "NME", "NHE", "NH2"];

pub struct Chain {
    pub beads: Vec<Bead>,
    pub scale: Scale,
}

impl Chain {
    /// A modified residue is bonded into the chain, and a ligand with an atom of the same name is not.
    fn without_ligands(system: &System, all: &[Bead]) -> Option<Self> {
        let scale = Scale::of(system, all);
        let is_standard = |bead: &Bead| !system.topology.atoms[bead.particle as usize].hetero;
        let is_near = |k: usize, other: usize| {
            all.get(other).is_some_and(|other| {
                system.distance(all[k].particle, other.particle) <= scale.reach
            })
        };
        let belongs =
            |&k: &usize| is_standard(&all[k]) || is_near(k, k + 1) || is_near(k, k.wrapping_sub(1));
        let beads: Vec<Bead> = (0..all.len()).filter(belongs).map(|k| all[k]).collect();
        (beads.len() > 2 || beads.iter().filter(|bead| is_standard(bead)).count() == 2)
            .then_some(Self { beads, scale })
    }
}

fn gather(system: &System, residues: &[&[u32]], chosen: &[u32], by_sugar: bool) -> Vec<Chain> {
    let atom = |k: u32| &system.topology.atoms[k as usize];
    let molecule = |k: u32| system.topology.molecules.get(k as usize);
    let (mut chains, mut numbering): (Vec<Vec<Bead>>, _) = (Vec::new(), Numbering::default());
    let (mut head, mut is_capped) = (None, false);
    for &residue in residues {
        let (first, last) = (residue[0], residue[residue.len() - 1]);
        let own =
            &chosen[chosen.partition_point(|&k| k < first)..chosen.partition_point(|&k| k <= last)];
        if own.len() > 1 && !system.options.atoms.is_empty() {
            return Vec::new();
        }
        let Some(mut bead) = Bead::of(system, residue, own, by_sugar) else {
            head = named(system, residue, &["O5'", "O5*"]);
            is_capped |= atom(first).residue_name.is_among(&CAPS)
                || named(system, residue, &["H5T", "HO5'"]).is_some();
            continue;
        };
        bead.head = head.take();
        let before = chains.last().and_then(|chain| chain.last());
        let goes_on = !std::mem::take(&mut is_capped)
            && before.is_some_and(|before| {
                atom(before.particle).shares_segment(atom(first))
                    && before.polymer == bead.polymer
                    && !before.is_terminal
                    && molecule(before.particle) == molecule(first)
            });
        if !goes_on {
            numbering = Numbering::default();
        }
        let starts_again = numbering.starts_again(atom(first).residue_number);
        match chains.last_mut() {
            Some(chain) if goes_on && !starts_again => chain.push(bead),
            _ => chains.push(vec![bead]),
        }
    }
    let whole = |beads: &Vec<Bead>| Chain::without_ligands(system, beads);
    chains.iter().filter_map(whole).collect()
}

/// The chains in the order of their atoms. If there are any, it notes the residues that are in none.
pub fn find(system: &mut System, chosen: &[u32]) -> Vec<Chain> {
    let atom = |k: u32| &system.topology.atoms[k as usize];
    let present: Vec<u32> = (0..system.topology.atoms.len() as u32)
        .filter(|&k| !atom(k).is_alternate && !atom(k).is_solvent())
        .collect();
    let residues: Vec<&[u32]> = present
        .chunk_by(|&a, &b| atom(a).shares_residue(atom(b)))
        .collect();
    let mut chains = gather(system, &residues, chosen, false);
    let mut how = note::BACKBONE_ATOMS;
    if !system.options.atoms.is_empty() {
        how = note::CHOSEN_ATOMS;
    } else if chains.is_empty() {
        (chains, how) = (gather(system, &residues, chosen, true), note::SUGAR_ATOMS);
    }
    if chains.is_empty() {
        return chains;
    }
    let mut beads = chains.iter().flat_map(|chain| &chain.beads).peekable();
    for residue in residues {
        if beads
            .next_if(|bead| bead.residue[0] == residue[0])
            .is_none()
        {
            let label = || atom(residue[0]).residue_label();
            system
                .findings
                .mention(note::RESIDUES_LEFT_OUT, Site::FILE, &label);
        }
    }
    system.findings.add(how, Site::FILE);
    chains
}
