//! Leaves out the particles that are too few or too scattered to be curves.

use std::collections::BTreeMap;
use std::ops::Range;

use super::run::{Run, RunKind};
use super::system::System;
use crate::curves::steps::Steps;
use crate::finding::note;
use crate::finding::place::Site;
use crate::particles::Label;

/// Water has three atoms.
pub const LARGEST_SOLVENT: usize = 3;

/// Fewer particles than this show no usual step.
const SHORTEST_CHAIN: usize = 8;

/// The part of a run that is left without the loose particles before and after a chain of even steps. They are known
/// by types of their own, or as a single point without which the chain is a ring.
fn without_loose_ends(system: &System, beads: &[u32]) -> Option<Range<usize>> {
    let count = Some(beads.len()).filter(|&count| count > SHORTEST_CHAIN)?;
    let (lengths, name) = (system.lengths(beads), |k: usize| {
        system.topology.name(beads[k])
    });
    let nearest = |k: usize| lengths[k.max(1) - 1].min(lengths[k.min(count - 2)]);
    let mut by_name = BTreeMap::<Label, Vec<f64>>::new();
    for k in 0..count {
        by_name.entry(name(k)).or_default().push(nearest(k));
    }
    let usual: BTreeMap<Label, (usize, f64)> = (by_name.into_iter())
        .map(|(name, lengths)| (name, (lengths.len(), Steps::new(lengths).usual)))
        .collect();
    let common = usual.values().filter(|own| own.0 >= SHORTEST_CHAIN);
    let step = common.map(|own| own.1).min_by(f64::total_cmp)?;
    let is_chained = |&k: &usize| usual[&name(k)].1 <= 2.0 * step;
    let typed = (0..count).find(is_chained)?..(0..count).rfind(is_chained)? + 1;
    let is_even =
        |part: &Range<usize>| Steps::new(lengths[part.start..part.end - 1].into()).are_even();
    if typed.len() < count {
        return is_even(&typed).then_some(typed);
    }
    let is_ring = |(spare, part): &(usize, Range<usize>)| {
        let closing = system.distance(beads[part.start], beads[part.end - 1]);
        let is_spare = [part.start, part.end - 1]
            .iter()
            .all(|&end| system.distance(beads[*spare], beads[end]) > 2.0 * step);
        is_spare && closing <= 1.2 * step && is_even(part)
    };
    let parts = [(0, 1..count), (count - 1, 0..count - 1)];
    parts.into_iter().find(is_ring).map(|(_, part)| part)
}

/// Small molecules, and single particles that the file puts into one molecule or chain, are no curves.
pub fn leave_out(system: &mut System, runs: &mut Vec<Run>, has_others: bool) {
    for run in runs.iter_mut() {
        if let Some(part) = without_loose_ends(system, &run.beads) {
            run.beads = run.beads[part].into();
            system.findings.add(note::LOOSE_PARTICLES, Site::FILE);
        }
    }
    let is_scattered = |run: &Run| {
        let is_pool = match run.kind {
            RunKind::Molecule => system.topology.molecules[run.beads[0] as usize] == 0,
            RunKind::Segment => true,
            _ => false,
        };
        let positions = || {
            run.beads
                .iter()
                .map(|&k| system.positions[k as usize])
                .collect::<Vec<_>>()
        };
        is_pool && Steps::along(&positions()).are_scattered(&positions())
    };
    let is_polymer =
        |run: &Run| matches!(run.kind, RunKind::Rows) || run.beads.len() > LARGEST_SOLVENT;
    let before = runs.len();
    let has_polymer = has_others || runs.iter().any(is_polymer);
    runs.retain(|run| is_polymer(run) || (!has_polymer && run.beads.len() == 3));
    let (with_scattered, kept) = (
        runs.len(),
        runs.iter().filter(|run| !is_scattered(run)).count(),
    );
    if has_others || kept > 0 {
        runs.retain(|run| !is_scattered(run));
    }
    if with_scattered < before {
        system.findings.add(note::SMALL_MOLECULES, Site::FILE);
    }
    if runs.len() < with_scattered {
        system.findings.add(note::LOOSE_PARTICLES, Site::FILE);
    }
}
