//! The biological assemblies of a PDB or mmCIF file: one is built on request, and otherwise its copies are told of.

mod build;
mod contacts;
mod described;
mod operators;

use std::collections::BTreeSet;

use linkscope_model::{ReadOptions, Remedy};

use crate::finding::error::{Error, Result};
use crate::finding::findings::Findings;
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::particles::{Detail, Label, Particles, Request};
use contacts::Listed;
pub use described::Assemblies;
use described::Part;

/// Only so many of a file's assemblies are looked at unasked.
const MOST_EXAMINED: usize = 32;

fn has_copies(parts: &[Part]) -> bool {
    let operators = || parts.iter().flat_map(|part| &part.operators);
    let first = operators().next().map(|own| own.motion.0);
    operators().any(|own| Some(own.motion.0) != first)
}

impl Assemblies {
    /// Each assembly's number, and its parts unless it has a fault.
    fn examined(&self) -> impl Iterator<Item = (usize, Option<Vec<Part>>)> {
        (0..self.count().min(MOST_EXAMINED)).map(|place| (place + 1, self.parts(place).ok()))
    }

    pub fn have_copies(&self) -> bool {
        self.examined()
            .any(|(_, parts)| parts.is_none_or(|parts| has_copies(&parts)))
    }

    /// Whether any has moved chains, or lacks a listed one.
    fn differ(&self, particles: &Particles, chains: &[Label]) -> bool {
        let atoms = particles.topology.atoms.iter().zip(chains);
        let listed: BTreeSet<Label> = atoms
            .filter(|(atom, _)| !atom.hetero)
            .map(|(_, &chain)| chain)
            .collect();
        let is_as_listed = |parts: Vec<Part>| {
            let named: BTreeSet<Label> = parts
                .iter()
                .flat_map(|part| &part.chains)
                .copied()
                .collect();
            let mut operators = parts.iter().flat_map(|part| &part.operators);
            listed.is_subset(&named) && operators.all(|own| own.motion.is_identity())
        };
        !self
            .examined()
            .all(|(_, parts)| parts.is_some_and(is_as_listed))
    }

    /// Doubts the listed chains if a copy would lengthen one or be linked with one. Other copies change no number.
    fn tell_of_copies(&self, particles: &Particles, chains: &[Label], findings: &mut Findings) {
        let listed = Listed::new(particles, chains);
        let matters =
            |parts: &Vec<Part>| !listed.bonds(parts).is_empty() || listed.are_linked(parts);
        let found = self.examined().find(|(_, parts)| {
            parts
                .as_ref()
                .is_some_and(|parts| has_copies(parts) && matters(parts))
        });
        let Some((number, _)) = found else {
            return findings.add(note::ASSEMBLY_HAS_COPIES, Site::FILE);
        };
        findings.add_with(doubt::ASSEMBLY_NOT_BUILT, &number.to_string(), Site::FILE);
        let options = ReadOptions {
            assembly: Some(number),
            ..ReadOptions::default()
        };
        findings.offer(doubt::ASSEMBLY_NOT_BUILT, Remedy::from(options));
    }

    fn asked_for(&self, number: usize) -> Result<Vec<Part>> {
        let known = match self.count() {
            count if (1..=count).contains(&number) => return self.parts(number - 1),
            1 => "only assembly 1".into(),
            2 => "the assemblies 1 and 2".into(),
            count => format!("the assemblies 1 to {count}"),
        };
        Err(Error::unfit_option(format!(
            "there is no assembly {number}. The file describes {known}"
        )))
    }

    /// Builds the assembly that the options ask for from a model. `chains` has the name of each atom's chain.
    pub fn apply_to(
        &self,
        particles: &mut Particles,
        chains: &[Label],
        request: &mut Request,
    ) -> Result<()> {
        let (is_full, findings) = (request.detail == Detail::Full, &mut *request.findings);
        let offered = if is_full && self.differ(particles, chains) {
            self.count()
        } else {
            0
        };
        match request.options.assembly {
            Some(_) if self.count() == 0 => findings.add(note::NO_ASSEMBLY, Site::FILE),
            Some(number) => {
                let parts = self.asked_for(number)?;
                let joins = match is_full {
                    true => Listed::new(particles, chains).bonds(&parts),
                    false => Vec::new(),
                };
                build::build(particles, chains, &parts, &joins)?;
                let which = format!("Assembly {number} of {}", self.count());
                findings.add_with(note::ASSEMBLY_BUILT, &which, Site::FILE);
            }
            // A trajectory has only the atoms that its topology lists.
            None if findings.file.is_some() => {}
            None if request.at_start && self.have_copies() => {
                self.tell_of_copies(particles, chains, findings)
            }
            None => {}
        }
        particles.topology.assemblies = offered;
        Ok(())
    }
}
