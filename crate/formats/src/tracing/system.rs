//! The particles of the frame from which the paths are settled, with their names and distances.

use linkscope_core::{Cell, Vec3};
use linkscope_model::ReadOptions;

use crate::curves::closure::SuggestedSplit;
use crate::curves::steps::distance;
use crate::finding::findings::Findings;
use crate::particles::{FIRST_NAMED_MOLECULE, Topology};

/// All that is known while the paths are settled.
pub struct System<'a> {
    pub topology: &'a Topology,
    pub positions: &'a [Vec3],
    pub cell: Option<Cell>,
    pub options: &'a ReadOptions,
    pub findings: &'a mut Findings,
    /// The curves that the runs would make if they were cut at each jump.
    pub suggested_split: SuggestedSplit,
}

impl System<'_> {
    /// To the nearest image.
    pub fn step(&self, from: u32, to: u32) -> Vec3 {
        let step = self.positions[to as usize] - self.positions[from as usize];
        match &self.cell {
            Some(cell) if 2.0 * step.length() > cell.width() => {
                step + cell.offset(cell.nearest_image(step))
            }
            _ => step,
        }
    }

    pub fn distance(&self, from: u32, to: u32) -> f64 {
        distance(Vec3::default(), self.step(from, to))
    }

    pub fn lengths(&self, beads: &[u32]) -> Vec<f64> {
        beads
            .windows(2)
            .map(|pair| self.distance(pair[0], pair[1]))
            .collect()
    }

    /// The points of some particles, each in the image nearest to the one before.
    pub fn points(&self, beads: &[u32]) -> Vec<Vec3> {
        let mut points: Vec<Vec3> = beads.iter().map(|&k| self.positions[k as usize]).collect();
        for k in (1..beads.len()).filter(|_| self.cell.is_some()) {
            points[k] = points[k - 1] + self.step(beads[k - 1], beads[k]);
        }
        points
    }

    /// The name that the file gives to the curve through these particles.
    pub fn name(&self, particles: &[u32], is_backbone: bool) -> Option<String> {
        let first = *particles.first()? as usize;
        let Topology {
            atoms,
            molecules,
            is_nucleic,
            ..
        } = self.topology;
        if let Some(&molecule @ ..FIRST_NAMED_MOLECULE) = molecules.get(first)
            && self.options.split.is_empty()
            && particles.iter().all(|&k| molecules[k as usize] == molecule)
            && (molecule != 0 || molecules.last() != Some(&0))
        {
            return Some(format!(
                "{} {molecule}",
                if *is_nucleic { "Strand" } else { "Molecule" }
            ));
        }
        let atom = atoms.get(first)?;
        if !is_backbone
            && particles
                .iter()
                .all(|&k| atoms[k as usize].shares_residue(atom))
        {
            return Some(atom.residue_label());
        }
        (!atom.chain.is_empty()).then(|| format!("Chain {}", atom.chain))
    }
}
