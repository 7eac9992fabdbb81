//! Paths through runs that have no bonds. Their order is then all that there is to go by.

use std::collections::BTreeMap;

use linkscope_model::Remedy;

use super::graph::Graph;
use super::path::Path;
use super::run::{Run, RunKind};
use super::solvent;
use super::system::System;
use crate::curves::closure;
use crate::curves::label::{Subject, label};
use crate::curves::steps::{Steps, distance};
use crate::finding::place::Site;
use crate::finding::{doubt, note};

/// How far apart the ends of a curve are, where nothing else tells whether it is closed.
#[derive(Clone, Copy)]
enum Ends {
    Step,
    Near,
    Apart,
}

/// `stated` are the few bonds that the runs have.
pub fn add_paths(system: &mut System, mut runs: Vec<Run>, stated: &Graph, paths: &mut Vec<Path>) {
    if system.options.split.is_empty() {
        solvent::leave_out(system, &mut runs, !paths.is_empty());
    }
    runs.sort_by_key(|run| run.beads.first().copied());
    let mut guessed = Vec::new();
    for Run { beads, kind } in runs {
        let (index, name) = (paths.len(), system.name(&beads, false));
        let is_closed_by_bond = matches!(*beads, [first, _, .., last] if stated.joins(first, last));
        let subject = Subject {
            site: Site::curve(index),
            label: &|| label(index, name.as_deref()),
        };
        let (path, ends) = path(system, beads, &kind, is_closed_by_bond, subject);
        guessed.extend(ends.map(|ends| (index, ends)));
        paths.push(Path { name, ..path });
    }
    tell_of_ends(system, paths, &guessed);
    if system.findings.frame == 0 {
        for message in [doubt::JUMP, doubt::NO_ORDER] {
            system.findings.offer(message, Remedy::Topology);
        }
        system.suggested_split.offer(doubt::JUMP, system.findings);
    }
}

/// Each curve is judged with those of its length. Among many open chains, the ends of a few are near by chance.
fn tell_of_ends(system: &mut System, paths: &[Path], guessed: &[(usize, Ends)]) {
    let mut counts = BTreeMap::<usize, [usize; 3]>::new();
    for &(index, ends) in guessed {
        counts.entry(paths[index].particles.len()).or_default()[ends as usize] += 1;
    }
    for &(index, ends) in guessed {
        let [step, near, apart] = counts[&paths[index].particles.len()];
        let (message, other) = match ends {
            Ends::Step if 10 * step <= near + apart => (doubt::CLOSED_BY_CHANCE, Some(false)),
            Ends::Step => {
                system
                    .findings
                    .add(note::CLOSED_BY_STEP, Site::curve(index));
                continue;
            }
            Ends::Near if apart < 3.max(step + near) => (doubt::NEARLY_CLOSED, Some(true)),
            _ => (note::LEFT_OPEN, None),
        };
        let label = || label(index, paths[index].name.as_deref());
        system.findings.mention(message, Site::curve(index), &label);
        if let Some(closed) = other {
            system.findings.offer(message, Remedy::closed(closed));
        }
    }
}

fn path(
    system: &mut System,
    mut particles: Vec<u32>,
    kind: &RunKind,
    is_closed_by_bond: bool,
    subject @ Subject { site, label }: Subject,
) -> (Path, Option<Ends>) {
    system.findings.add(
        match kind {
            _ if !system.options.split.is_empty() => note::SPLIT_AS_ASKED,
            RunKind::Molecule => note::CURVE_PER_MOLECULE,
            RunKind::Residue => note::CURVE_PER_RESIDUE,
            RunKind::Segment => note::CURVE_PER_CHAIN,
            _ => note::CURVE_PER_FRAME,
        },
        Site::FILE,
    );
    let mut points = system.points(&particles);
    let (Some(&first), Some(&last), rows) = (particles.first(), particles.last(), particles.len())
    else {
        return Default::default();
    };
    let closing = system.distance(last, first);
    let is_repeat = rows > 3
        && closing <= 1e-9 * distance(points[0], points[1])
        && system.options.closed != Some(false);
    if is_repeat {
        system.findings.add(note::REPEAT_DROPPED, site);
        particles.pop();
        points.pop();
    }
    let steps = Steps::along(&points);
    let mut is_doubted =
        system
            .suggested_split
            .check((&points, rows), &steps, subject, system.findings);
    let namesakes = particles
        .iter()
        .filter(|&&k| system.topology.name(k) == system.topology.name(first));
    let element = |&k: &u32| {
        system
            .topology
            .atoms
            .get(k as usize)
            .map(|atom| atom.element)
    };
    let is_mixed = (2..particles.len()).contains(&namesakes.count())
        || particles.iter().any(|k| element(k) != element(&first));
    if !is_doubted
        && rows > 8
        && !steps.are_even()
        && (is_mixed || system.cell.is_some() && matches!(kind, RunKind::Rows))
    {
        system.findings.mention(doubt::NO_ORDER, site, label);
        is_doubted = true;
    }
    let is_closure_stated = is_repeat || is_closed_by_bond || system.options.closed.is_some();
    let mut ends = None;
    if is_closure_stated {
    } else if matches!(kind, RunKind::Rows)
        && system.cell.is_none()
        && system.topology.atoms.is_empty()
    {
        system.findings.add(note::ASSUMED_CLOSED, site);
        is_doubted |= closure::check_closing(&steps, closing, subject, system.findings);
    } else {
        ends = Some(match steps.is_long(closing) {
            true if closing <= 3.0 * steps.high => Ends::Near,
            true => Ends::Apart,
            false => Ends::Step,
        });
    }
    let path = Path {
        particles,
        closed: matches!(ends, None | Some(Ends::Step)),
        is_closure_stated,
        is_doubted,
        ..Path::default()
    };
    (path, ends)
}
