//! The path through a molecule whose bonds branch.

use std::collections::{BTreeMap, BTreeSet};

use super::rings::{self, LARGEST_SMALL_RING};
use super::search::SearchTree;
use crate::particles::{Label, Topology};
use crate::tracing::graph::{Graph, Line, oriented};

/// What the lines through a molecule leave out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rest {
    SideGroups,
    CrossLinks,
    /// So much that another path could be meant.
    Branches,
}

/// The chains that the ids number along, if nearly every two consecutive particles are bonded: strands with
/// cross-links or loops between them.
fn along_ids(graph: &Graph, molecule: &[u32], topology: &Topology) -> Option<(Vec<Line>, Rest)> {
    let id = |k: u32| topology.molecules.get(k as usize);
    let chains = molecule
        .chunk_by(|&a, &b| graph.joins(a, b) && id(a) == id(b))
        .filter(|chain| chain.len() > LARGEST_SMALL_RING);
    let lines: Vec<Line> = chains
        .map(|chain| (chain.into(), graph.joins(chain[0], chain[chain.len() - 1])))
        .collect();
    let covered: usize = lines.iter().map(|line| line.0.len()).sum();
    // A bond from near the end of an open line to a far part of its molecule may close a ring that is meant.
    let is_plain = |(line, closed): &Line| {
        let mut ends = line[..3].iter().chain(&line[line.len() - 3..]);
        let is_far = |a: u32, b: u32| id(a) == id(b) && a.abs_diff(b) as usize > LARGEST_SMALL_RING;
        *closed || !ends.any(|&a| graph.neighbours(a).iter().any(|&b| is_far(a, b)))
    };
    let open = || lines.iter().filter(|line| !line.1);
    let ids: BTreeSet<_> = open().map(|line| id(line.0[0])).collect();
    let is_clear = covered == molecule.len() && ids.len() == open().count();
    let rest = match is_clear && lines.iter().all(is_plain) {
        true => Rest::CrossLinks,
        false => Rest::Branches,
    };
    (10 * covered >= 9 * molecule.len()).then_some((lines, rest))
}

/// The main chain of a molecule with no large ring. It is plain if all that hangs from it is short.
fn main_chain(
    graph: &Graph,
    molecule: &[u32],
    topology: &Topology,
    tree: &mut SearchTree,
) -> (Vec<Line>, Rest) {
    let mut way = tree.longest_way(graph, molecule, molecule[0], &|_| true);
    let branch = tree.longest_branch(graph, molecule, &way);
    let factor = if branch <= LARGEST_SMALL_RING { 4 } else { 6 };
    if factor * branch > way.len() {
        return (vec![oriented((way, false))], Rest::Branches);
    }
    // The longest way ends in the outermost side groups. Their particles are known by their types, if they have their own.
    let mut sides = BTreeMap::<Label, usize>::new();
    for &k in molecule.iter().filter(|&&k| !tree.is_on_line(k)) {
        *sides.entry(topology.name(k)).or_default() += 1;
    }
    for &k in &way[branch..way.len() - branch] {
        sides.remove(&topology.name(k));
    }
    let is_main = |k| sides.get(&topology.name(k)).is_none_or(|&count| count < 3);
    way = tree.longest_way(graph, molecule, way[way.len() / 2], &is_main);
    (vec![oriented((way, false))], Rest::SideGroups)
}

/// No lines are found in a network.
pub fn follow(
    graph: &Graph,
    molecule: &[u32],
    topology: &Topology,
    tree: &mut SearchTree,
) -> (Vec<Line>, Rest) {
    let network = (Vec::new(), Rest::Branches);
    let by_ids = along_ids(graph, molecule, topology);
    let Some(cycles) = tree.cycles(graph, molecule) else {
        return by_ids.unwrap_or(network);
    };
    let Some((ring, others)) = cycles.split_first() else {
        return main_chain(graph, molecule, topology, tree);
    };
    let tail = tree.longest_branch(graph, molecule, ring);
    let is_side_ring = |cycle: &Vec<u32>| {
        let on_ring = cycle.iter().filter(|&&k| tree.is_on_line(k)).count();
        cycle.len() <= LARGEST_SMALL_RING.min(ring.len() - 1) && on_ring < 2
    };
    let is_main = ring.len() > LARGEST_SMALL_RING || tail < ring.len();
    let is_only_ring = is_main && others.iter().all(is_side_ring);
    let has_short_tails = tail <= LARGEST_SMALL_RING.max(ring.len() / 2);
    let around = |rest| (vec![oriented((ring.clone(), true))], rest);
    if is_only_ring && has_short_tails {
        return around(Rest::SideGroups);
    }
    match (by_ids, rings::count_large(graph, molecule, &cycles)) {
        (Some((lines, Rest::CrossLinks)), _) if lines.iter().all(|line| line.1) => {
            (lines, Rest::CrossLinks)
        }
        (_, Some(1)) if has_short_tails => around(Rest::SideGroups),
        (Some(found @ (_, Rest::CrossLinks)), _) => found,
        (_, Some(0)) => main_chain(graph, molecule, topology, tree),
        _ if is_only_ring => around(Rest::Branches),
        (Some(found), _) => found,
        _ if 3 * cycles.len() > molecule.len() => network,
        _ if is_main => around(Rest::Branches),
        _ => (
            main_chain(graph, molecule, topology, tree).0,
            Rest::Branches,
        ),
    }
}
