//! A curve for each chain, through its α-carbons or its phosphorus atoms.

use linkscope_core::Vec3;

use super::Atom;
use crate::closure::{distance, edge_lengths, median};
use crate::scene::Builder;
use crate::wording::{Mentions, one_line};

/// The farthest apart that the atoms of neighbouring residues are: 3.8 Å for CA, up to about 7.5 Å for P.
const CA_REACH_ANGSTROMS: f64 = 4.3;
const P_REACH_ANGSTROMS: f64 = 8.0;

pub struct Chain {
    pub points: Vec<Vec3>,
    pub closed: bool,
    pub name: Option<String>,
    pub line: usize,
}

#[derive(Default)]
pub struct Remarks {
    traced: bool,
    breaks: Mentions,
    open: Mentions,
    closed: Mentions,
    left_out: Mentions,
    pub small: Mentions,
}

impl Remarks {
    pub fn report(&self, builder: &mut Builder) {
        if self.traced {
            builder.note("Each chain is a curve through its CA or P atoms.");
            builder.note_places("Ligands and ions were left out", &self.left_out);
        }
        builder.note_places(
            "Chains whose ends are a bond apart were closed",
            &self.closed,
        );
        builder.note_places("Chains whose ends are far apart were left open", &self.open);
        builder.warn_places(
            "Residues may be missing: a straight edge bridges each long step, which may change the result",
            &self.breaks,
        );
        builder.note_places("Residues of one or two atoms were left out", &self.small);
    }
}

fn is_alpha_carbon(atom: &Atom) -> bool {
    let is_calcium = atom.element.eq_ignore_ascii_case("CA")
        || matches!(atom.residue_name, "CA" | "CAL" | "CA2");
    atom.name == "CA" && !is_calcium
}

/// The backbone atoms of a segment, and the longest step between neighbours.
fn trace<'a, 'b>(segment: &'b [Atom<'a>]) -> (Vec<&'b Atom<'a>>, f64) {
    let carbons: Vec<&Atom> = segment
        .iter()
        .filter(|atom| is_alpha_carbon(atom))
        .collect();
    let phosphorus: Vec<&Atom> = segment.iter().filter(|atom| atom.name == "P").collect();
    let weight = |atoms: &[&Atom]| {
        (
            atoms.iter().filter(|atom| !atom.hetero).count(),
            atoms.len(),
        )
    };
    let (atoms, mut reach) = match weight(&carbons) >= weight(&phosphorus) {
        true => (carbons, CA_REACH_ANGSTROMS),
        false => (phosphorus, P_REACH_ANGSTROMS),
    };
    // A bead model has a scale of its own.
    let standard = atoms.iter().filter(|atom| !atom.hetero);
    let standard: Vec<Vec3> = standard.map(|atom| atom.position).collect();
    if standard.len() > 2 {
        let usual = median(edge_lengths(&standard));
        if !(0.6 * reach..reach).contains(&usual) {
            reach = 2.0 * usual;
        }
    }
    // A modified residue is bonded into the chain, and a ligand with an atom of the same name is not.
    let bonded = |k: usize, other: usize| {
        atoms
            .get(other)
            .is_some_and(|o| distance(atoms[k].position, o.position) <= reach)
    };
    let belongs = |&k: &usize| !atoms[k].hetero || bonded(k, k + 1) || bonded(k, k.wrapping_sub(1));
    let kept: Vec<&Atom> = (0..atoms.len()).filter(belongs).map(|k| atoms[k]).collect();
    let is_chain = kept.len() > 2 || standard.len() == 2;
    (if is_chain { kept } else { Vec::new() }, reach)
}

pub fn chains(atoms: &[Atom], remarks: &mut Remarks) -> Vec<Chain> {
    let mut chains = Vec::new();
    for segment in atoms.chunk_by(|a, b| a.residue.segment == b.residue.segment) {
        let (backbone, reach) = trace(segment);
        let mut in_backbone = backbone.iter().peekable();
        for residue in segment.chunk_by(|a, b| a.residue == b.residue) {
            let mut is_traced = false;
            while in_backbone
                .next_if(|atom| atom.residue == residue[0].residue)
                .is_some()
            {
                is_traced = true;
            }
            if !is_traced && (residue[0].hetero || backbone.is_empty()) {
                remarks
                    .left_out
                    .add(|| one_line(&residue[0].residue_label()));
            }
        }
        let step = |a: &Atom, b: &Atom| distance(a.position, b.position);
        // Simulation programs may mark a new chain only by numbering its residues from the start.
        let goes_on = |a: &&Atom, b: &&Atom| match (
            a.residue.number.parse::<i32>(),
            b.residue.number.parse::<i32>(),
        ) {
            (Ok(before), Ok(after)) => after >= before || step(a, b) <= reach,
            _ => true,
        };
        for run in backbone.chunk_by(goes_on) {
            let [first, .., last] = run else {
                remarks.left_out.add(|| one_line(&run[0].residue_label()));
                continue;
            };
            for pair in run.windows(2).filter(|pair| step(pair[0], pair[1]) > reach) {
                let ends = || [0, 1].map(|k| pair[k].residue_label()).join(" to ");
                remarks.breaks.add(|| one_line(&ends()));
            }
            let name = Some(first.residue.chain).filter(|id| !id.is_empty());
            let name = name.map(|id| format!("Chain {id}"));
            let closed = run.len() > 2 && step(first, last) <= reach;
            let label = || {
                name.as_deref()
                    .map_or(format!("curve {}", chains.len() + 1), one_line)
            };
            if closed {
                &mut remarks.closed
            } else {
                &mut remarks.open
            }
            .add(label);
            remarks.traced = true;
            chains.push(Chain {
                points: run.iter().map(|atom| atom.position).collect(),
                closed,
                name,
                line: first.line,
            });
        }
    }
    chains
}
