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

/// Amino acids that have one name and one number, as where insertion codes were lost, each start at their N.
fn residues_among<'a>(system: &System, atoms: &'a [u32]) -> impl Iterator<Item = &'a [u32]> {
    let is = |k: u32, name: &str| system.topology.name(k).bytes() == name.as_bytes();
    let count = |name| atoms.iter().filter(|&&k| is(k, name)).count();
    let are_several =
        is(atoms[0], "N") && count("N") > 1 && ["CA", "C"].map(count) == [count("N"); 2];
    atoms.chunk_by(move |_, &next| !(are_several && is(next, "N")))
}

fn gather(system: &System, residues: &[&[u32]], chosen: &[u32], by_sugar: bool) -> Vec<Chain> {
    let atom = |k: u32| &system.topology.atoms[k as usize];
    let molecule = |k: u32| system.topology.molecules.get(k as usize);
    let (mut chains, mut numbering): (Vec<Vec<Bead>>, _) = (Vec::new(), Numbering::default());
    let mut head = None;
    for &residue in residues {
        let (first, last) = (residue[0], residue[residue.len() - 1]);
        let own =
            &chosen[chosen.partition_point(|&k| k < first)..chosen.partition_point(|&k| k <= last)];
        if own.len() > 1 && !system.options.atoms.is_empty() {
            return Vec::new();
        }
        let Some(mut bead) = Bead::of(system, residue, own, by_sugar) else {
            head = named(system, residue, &["O5'", "O5*"]);
            let is_cap = atom(first).residue_name.is_among(&CAPS)
                || named(system, residue, &["H5T", "HO5'"]).is_some();
            if is_cap && let Some(before) = chains.last_mut().and_then(|chain| chain.last_mut()) {
                before.is_terminal = true;
            }
            continue;
        };
        bead.head = head.take();
        let before = chains.last().and_then(|chain| chain.last());
        // Names and numbers say nothing against a peptide bond that is there.
        let is_bonded = before.is_some_and(|before| before.has_peptide_bond(system, &bead));
        let goes_on = before.is_some_and(|before| {
            atom(before.particle).shares_segment(atom(first))
                && before.polymer == bead.polymer
                && (is_bonded || !before.is_terminal)
                && molecule(before.particle) == molecule(first)
        });
        if !goes_on {
            numbering = Numbering::default();
        }
        let starts_again = numbering.starts_again(atom(first).residue_number);
        match chains.last_mut() {
            Some(chain) if goes_on && (is_bonded || !starts_again) => chain.push(bead),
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
        .flat_map(|atoms| residues_among(system, atoms))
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
