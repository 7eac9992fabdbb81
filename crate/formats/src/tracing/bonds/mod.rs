//! Paths along the bonds of molecules that have no backbone of residues.

mod branched;
pub mod inferred;
mod rings;
mod search;

use linkscope_model::Remedy;

use super::graph::{Graph, Line};
use super::path::Path;
use super::run::Run;
use super::solvent::LARGEST_SOLVENT;
use super::system::System;
use crate::curves::label::label;
use crate::curves::steps::{Steps, distance};
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::particles::Topology;
use branched::Rest;
use search::SearchTree;

/// A branched molecule of at most this many particles is a ligand or solvent, beside one that is four times as large.
const LARGEST_LIGAND: usize = 40;

/// Three bonded particles of one name are a ring, and those of water are not.
fn is_triangle(graph: &Graph, topology: &Topology, molecule: &[u32]) -> bool {
    let is_corner =
        |&k: &u32| graph.neighbours(k).len() == 2 && topology.name(k) == topology.name(molecule[0]);
    molecule.len() == 3 && molecule.iter().all(is_corner)
}

/// The lines through a molecule whose bonds branch, of which the first is the curve of this index. Nothing in a network.
fn branched_lines(
    system: &mut System,
    (graph, tree): (&Graph, &mut SearchTree),
    molecule: &[u32],
    (index, largest): (usize, usize),
) -> Option<Vec<Line>> {
    let (lines, rest) = branched::follow(graph, molecule, system.topology, tree);
    let name = system.name(molecule, false);
    let label = || {
        let first = molecule[0];
        let id = system.topology.ids.get(first as usize).copied();
        let id = id.unwrap_or(i64::from(first) + 1);
        (name.clone()).unwrap_or_else(|| format!("the molecule of particle {id}"))
    };
    let (findings, site) = (&mut *system.findings, Site::curve(index));
    let may_be_threaded = |(line, closed): &Line| {
        *closed && (rest != Rest::Branches || line.len() > rings::LARGEST_SMALL_RING)
    };
    if molecule.len() <= LARGEST_LIGAND.min(largest / 4) && !lines.iter().any(may_be_threaded) {
        findings.mention(note::LIGANDS, Site::FILE, &label);
        return Some(Vec::new());
    }
    match rest {
        _ if lines.is_empty() => findings.mention(doubt::BOND_NETWORK, findings.in_frame(), &label),
        Rest::Branches => findings.mention(doubt::BRANCHED_BONDS, site, &label),
        Rest::CrossLinks => findings.add(note::CROSS_LINKS, site),
        Rest::SideGroups => findings.add(note::SIDE_GROUPS, site),
    }
    (!lines.is_empty()).then_some(lines)
}

/// Closes the paths whose last particle lies on the first, and tells of those whose ends are a step apart. Where that
/// is so of a few among many, they have met by chance.
fn check_ends(system: &mut System, paths: &mut [Path], first: usize) {
    let (mut touching, mut open) = (Vec::new(), 0);
    for (index, path) in paths.iter_mut().enumerate().skip(first) {
        if path.closed || path.particles.len() <= 4 || system.options.closed == Some(false) {
            continue;
        }
        let points = system.points(&path.particles);
        let (apart, step) = (
            distance(points[0], points[points.len() - 1]),
            Steps::along(&points).high,
        );
        if apart <= 1e-9 * step {
            system
                .findings
                .add(note::REPEAT_DROPPED, Site::curve(index));
            path.particles.pop();
            path.closed = true;
        } else if system.options.closed.is_none() {
            open += 1;
            touching.extend((apart <= 1.2 * step).then_some(index));
        }
    }
    let is_chance = 10 * touching.len() <= open;
    for index in touching {
        let label = || label(index, paths[index].name.as_deref());
        let message = if is_chance {
            note::ENDS_TOUCH
        } else {
            doubt::NEARLY_CLOSED
        };
        system.findings.mention(message, Site::curve(index), &label);
        if !is_chance {
            system.findings.offer(message, Remedy::closed(true));
        }
    }
}

/// Adds the paths along these bonds through the particles of some runs, and tells whether a network was left out.
pub fn add_paths(
    system: &mut System,
    runs: &[Run],
    edges: Vec<[u32; 2]>,
    paths: &mut Vec<Path>,
) -> bool {
    let mut beads: Vec<u32> = runs.iter().flat_map(|run| &run.beads).copied().collect();
    beads.sort_unstable();
    let topology = system.topology;
    let graph = Graph::among(topology.count, [&beads[..]].into_iter(), edges);
    let molecules = graph.components(&beads);
    let largest = molecules.iter().map(Vec::len).max().unwrap_or(0);
    let (first, mut tree, mut has_network) = (paths.len(), SearchTree::default(), false);
    for molecule in molecules {
        let is_small = molecule.len() <= LARGEST_SOLVENT && largest > LARGEST_SOLVENT;
        let lines =
            if molecule.len() == 1 || (is_small && !is_triangle(&graph, topology, &molecule)) {
                system.findings.add(note::SMALL_MOLECULES, Site::FILE);
                continue;
            } else if molecule.iter().all(|&k| graph.neighbours(k).len() <= 2) {
                vec![graph.walk(&molecule)]
            } else {
                let lines = branched_lines(
                    system,
                    (&graph, &mut tree),
                    &molecule,
                    (paths.len(), largest),
                );
                has_network |= lines.is_none();
                lines.unwrap_or_default()
            };
        paths.extend(lines.into_iter().map(|(particles, closed)| Path {
            name: system.name(&particles, false),
            particles,
            closed,
            is_nucleic: topology.is_nucleic,
            is_bonded: true,
            is_closure_stated: true,
            ..Path::default()
        }));
    }
    check_ends(system, paths, first);
    has_network
}
