//! Tells a molecule's small rings, such as phenyls and sugars, from its large ones.

use std::collections::BTreeMap;

use crate::tracing::graph::Graph;

/// A cycle of at most this many atoms may be a side group or part of a monomer.
pub const LARGEST_SMALL_RING: usize = 8;
/// More atoms than this in small rings that are fused make a ladder or a sheet.
const LARGEST_FUSED: usize = 24;
/// Only in a network are so many atoms within a small ring's reach of one bond.
const MOST_VISITED: usize = 200;

/// The smallest ring through a bond, which is empty unless it is small. Nothing in a network.
fn small_ring(graph: &Graph, [a, b]: [u32; 2]) -> Option<Vec<u32>> {
    // Each atom, with the place of the one before it and the number of atoms on the way to it.
    let (mut seen, mut next) = (vec![(a, 0, 1)], 0);
    while let Some(&(atom, _, count)) = seen.get(next).filter(|own| own.2 < LARGEST_SMALL_RING) {
        for &other in graph.neighbours(atom) {
            if other == b && next > 0 {
                let places = std::iter::successors(Some(next), |&k| (k > 0).then(|| seen[k].1));
                return Some(places.map(|k| seen[k].0).chain([b]).collect());
            } else if other != b && seen.iter().all(|own| own.0 != other) {
                seen.push((other, next, count + 1));
            }
            if seen.len() > MOST_VISITED {
                return None;
            }
        }
        next += 1;
    }
    Some(Vec::new())
}

/// How many independent cycles remain when each group of fused small rings counts as one atom. Nothing if such a
/// group is large. `cycles` are a fundamental set.
pub fn count_large(graph: &Graph, molecule: &[u32], cycles: &[Vec<u32>]) -> Option<usize> {
    let (mut group_of, mut groups) = (BTreeMap::<u32, usize>::new(), Vec::<Vec<u32>>::new());
    let bonds = cycles
        .iter()
        .flat_map(|cycle| (0..cycle.len()).map(|k| [cycle[k], cycle[(k + 1) % cycle.len()]]));
    for [a, b] in bonds {
        if group_of.contains_key(&a) && group_of.get(&a) == group_of.get(&b) {
            continue;
        }
        let mut group = Vec::new();
        for atom in small_ring(graph, [a, b])? {
            match group_of.get(&atom) {
                Some(&other) => group.append(&mut groups[other]),
                None => group.push(atom),
            }
        }
        if group.len() > LARGEST_FUSED.min(molecule.len() / 2) {
            return None;
        } else if !group.is_empty() {
            group_of.extend(group.iter().map(|&atom| (atom, groups.len())));
            groups.push(group);
        }
    }
    let cycles_within = |group: &Vec<u32>| {
        let ends = group.iter().flat_map(|&atom| graph.neighbours(atom));
        ends.filter(|other| group.contains(other)).count() / 2 + 1 - group.len()
    };
    let small = groups.iter().filter(|group| !group.is_empty());
    cycles.len().checked_sub(small.map(cycles_within).sum())
}
