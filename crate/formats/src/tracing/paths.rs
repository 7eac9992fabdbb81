//! Which particles each curve runs through. It is settled once, from the topology and the first frame.

use linkscope_model::limits::MAX_CURVES;
use linkscope_model::wording::quoted;

use super::backbone::Backbones;
use super::graph::Graph;
use super::path::Path;
use super::run::{Run, RunKind};
use super::system::System;
use super::{bonds, box_size, groups, order};
use crate::curves::choice;
use crate::curves::label::place_of;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::note;
use crate::finding::place::Site;

/// The particles that the options choose, or else all.
fn chosen(system: &System) -> Result<Vec<u32>> {
    let (topology, wanted) = (system.topology, &system.options.atoms);
    let names: Vec<&str> = wanted.iter().map(String::as_str).collect();
    let is_present = |&k: &u32| {
        topology
            .atoms
            .get(k as usize)
            .is_none_or(|atom| !atom.is_alternate)
    };
    let all = (0..topology.count as u32).filter(is_present);
    if names.is_empty() {
        return Ok(all
            .filter(|&k| {
                topology
                    .atoms
                    .get(k as usize)
                    .is_none_or(|atom| !atom.is_solvent())
            })
            .collect());
    }
    let has_element = |&k: &u32| {
        topology
            .atoms
            .get(k as usize)
            .is_some_and(|atom| atom.element.is_among(&names))
    };
    let mut chosen: Vec<u32> = all
        .clone()
        .filter(|&k| topology.name(k).is_among(&names))
        .collect();
    if chosen.is_empty() {
        chosen.extend(all.filter(has_element));
    }
    if chosen.is_empty() {
        let (wanted, known) = (quoted(&names.join(" ")), topology.common_names());
        return Err(Error::unfit_option(match known.is_empty() {
            true => {
                format!("the particles have no names or types, so {wanted} cannot be chosen")
            }
            false => format!(
                "no particle has the name or type {wanted}. The file has {}",
                known.join(", ")
            ),
        }));
    }
    Ok(chosen)
}

/// The paths through these particles, cut into the sizes that the user has asked for.
fn split(system: &mut System, mut beads: Vec<u32>) -> Result<Vec<Path>> {
    beads.sort_unstable();
    let (mut rest, mut paths) = (&beads[..], Vec::new());
    let sizes = choice::split_sizes(system.options, beads.len())?.into_iter();
    let take = |size| Run {
        beads: rest.split_off(..size).unwrap_or_default().into(),
        kind: RunKind::Rows,
    };
    order::add_paths(
        system,
        sizes.map(take).collect(),
        &Graph::default(),
        &mut paths,
    );
    Ok(paths)
}

/// The paths through particles with no backbone: along the stated bonds, then those that distances show, then the rows.
fn without_backbone(system: &mut System, chosen: &[u32]) -> Result<Vec<Path>> {
    let (topology, runs) = (system.topology, groups::runs(system, chosen));
    let beads = || runs.iter().map(|run| &run.beads[..]);
    if !system.options.split.is_empty() {
        return split(system, beads().flatten().copied().collect());
    }
    let takes_all = system.options.atoms.is_empty();
    let has_hydrogen = beads().map(<[u32]>::len).sum::<usize>() < chosen.len();
    let is_complete = topology.has_all_bonds && !topology.bonds.is_empty() && takes_all;
    let stated = Graph::among(topology.count, beads(), topology.bonds.clone());
    let (bonded, mut unbonded): (Vec<Run>, Vec<Run>) = runs
        .into_iter()
        .partition(|run| is_complete || stated.covers(&run.beads));
    let (mut paths, mut has_network) = (Vec::new(), false);
    if !bonded.is_empty() {
        system.findings.add(note::FOLLOWS_BONDS, Site::FILE);
        has_network = bonds::add_paths(system, &bonded, stated.edges(), &mut paths);
    }
    if takes_all && let Some(edges) = bonds::inferred::bonds(system, &unbonded, has_hydrogen) {
        system.findings.add(note::BONDS_BY_DISTANCE, Site::FILE);
        has_network |= bonds::add_paths(system, &std::mem::take(&mut unbonded), edges, &mut paths);
    }
    if paths.is_empty() && has_network {
        return Err(Error::no_curves(
            "the bonds form a network, through which there is no single path. Choose the atoms of the backbone",
        ));
    }
    order::add_paths(system, unbonded, &stated, &mut paths);
    Ok(paths)
}

/// In the order of their lowest ids.
pub fn settle(system: &mut System) -> Result<Vec<Path>> {
    let (chosen, earlier_findings) = (chosen(system)?, system.findings.count());
    box_size::check(system, &chosen);
    let mut paths = match Backbones::find(system, &chosen) {
        Some(backbones) if system.options.split.is_empty() => backbones.paths(system),
        Some(backbones) => split(system, backbones.particles())?,
        None => without_backbone(system, &chosen)?,
    };
    if paths.is_empty() {
        return Err(Error::no_curves(
            "the particles make no curve: there is no backbone of CA, P or BB atoms, no chain of bonds, and no molecule or residue of three or more",
        ));
    }
    check_limit(paths.len() as u64, MAX_CURVES, "curves")?;
    sort(&mut paths, system.findings.curves_after(earlier_findings));
    tell_names_apart(&mut paths);
    for (index, path) in paths.iter_mut().enumerate() {
        path.closed = system.options.closed.unwrap_or(path.closed);
        path.is_closure_stated |= system.options.closed.is_some();
        if path.particles.len() < 2 + usize::from(path.closed) {
            let cause = Error::bad_curve(format!(
                "too few points: it has only {}",
                path.particles.len()
            ));
            return Err(Error::at(place_of(index, path.name.as_deref()), cause));
        }
    }
    Ok(paths)
}

/// Sorts the paths by their lowest ids, and keeps each of these places on the path that it had.
fn sort<'a>(paths: &mut [Path], places: impl Iterator<Item = &'a mut usize>) {
    let key = |path: &Path| path.particles.iter().min().copied();
    for place in places {
        let own = (key(&paths[*place]), *place);
        *place = paths
            .iter()
            .map(key)
            .zip(0..)
            .filter(|&other| other < own)
            .count();
    }
    paths.sort_by_cached_key(key);
}

/// Curves that share a name get their numbers after it.
fn tell_names_apart(paths: &mut [Path]) {
    let mut counts = std::collections::BTreeMap::<String, [usize; 2]>::new();
    for name in paths.iter().filter_map(|path| path.name.clone()) {
        counts.entry(name).or_default()[0] += 1;
    }
    for name in paths.iter_mut().filter_map(|path| path.name.as_mut()) {
        if let Some([(2..), seen]) = counts.get_mut(name) {
            *seen += 1;
            *name += &format!(" ({seen})");
        }
    }
}
