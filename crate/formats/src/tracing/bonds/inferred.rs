//! The bonds of an organic molecule whose file states none, from the distances between its atoms.

use linkscope_core::{Bounds, BoxTree, Vec3};

use crate::particles::Label;
use crate::tracing::run::Run;
use crate::tracing::system::System;

const CARBON: f64 = 0.76;
/// Covalent radii in ångströms. A metal has none, so that it does not join the rings that it holds together.
const RADII: [(&str, f64); 11] = [
    ("C", CARBON),
    ("N", 0.71),
    ("O", 0.66),
    ("S", 1.05),
    ("P", 1.07),
    ("F", 0.57),
    ("B", 0.84),
    ("SI", 1.11),
    ("CL", 1.02),
    ("BR", 1.2),
    ("I", 1.39),
];
/// A bond is at most this much longer than the sum of the radii, and its length lies between these two.
const SLACK: f64 = 0.4;
const SHORTEST: f64 = 1.05;
const LONGEST: f64 = 2.6;

fn radius(system: &System, particle: u32) -> Option<f64> {
    let atom = system.topology.atoms.get(particle as usize);
    let element: Label = atom.map_or_else(|| system.topology.name(particle), |atom| atom.element);
    let known = RADII.iter().find(|(name, _)| element.is_among(&[name]));
    known.map(|&(_, radius)| radius)
}

/// Atoms with their radii, and their places in the box.
struct Atoms {
    members: Vec<(u32, f64)>,
    points: Vec<Vec3>,
    /// The offsets of the box and of those around it.
    offsets: Vec<Vec3>,
    tree: BoxTree,
}

impl Atoms {
    fn new(system: &System, members: Vec<(u32, f64)>) -> Self {
        let mut points: Vec<Vec3> = (members.iter())
            .map(|&(k, _)| system.positions[k as usize])
            .collect();
        let mut offsets = vec![Vec3::default()];
        if let Some(cell) = &system.cell {
            for point in &mut points {
                *point = *point + cell.offset(cell.nearest_image(*point));
            }
            for (vector, is_periodic) in cell.vectors().into_iter().zip(cell.periodic()) {
                let beside = |&offset: &Vec3| [offset + vector, offset - vector];
                let further: Vec<Vec3> = offsets.iter().flat_map(beside).collect();
                offsets.extend(further.into_iter().filter(|_| is_periodic));
            }
        }
        let tree = BoxTree::new(points.iter().map(|&point| Bounds::around(&[point])));
        Self {
            members,
            points,
            offsets,
            tree,
        }
    }

    /// The bonds if an ångström is this long, unless they are not those of real molecules.
    fn bonds(&self, unit: f64) -> Option<Vec<[u32; 2]>> {
        let (mut bonds, mut carbons, mut bonded, all) = (Vec::new(), 0, 0, self.tree.bounds());
        for (place, &(atom, radius)) in self.members.iter().enumerate() {
            let mut count = 0;
            for point in self
                .offsets
                .iter()
                .map(|&offset| self.points[place] + offset)
            {
                let around = Bounds::around(&[point]).grown(LONGEST * unit);
                if !around.overlaps(&all) {
                    continue;
                }
                for other in self.tree.overlapping(around).filter(|&k| k != place) {
                    let length = (self.points[other] - point).length() / unit;
                    if length < SHORTEST {
                        return None;
                    } else if length <= radius + self.members[other].1 + SLACK {
                        count += 1;
                        bonds.extend((place < other).then_some([atom, self.members[other].0]));
                    }
                }
            }
            if radius == CARBON {
                (carbons, bonded) = (carbons + 1, bonded + usize::from(count > 0));
            }
            if count > if radius == CARBON { 4 } else { 6 } {
                return None;
            }
        }
        (10 * bonded >= 9 * carbons).then_some(bonds)
    }
}

/// The bonds among the heavy atoms of these runs, if they are real atoms. Beads that merely bear the names of elements
/// have no hydrogen beside them, and are of one element or follow each other in the order of their rows.
pub fn bonds(system: &System, runs: &[Run], has_hydrogen: bool) -> Option<Vec<[u32; 2]>> {
    let beads = runs.iter().flat_map(|run| &run.beads);
    let members: Vec<(u32, f64)> = beads
        .filter_map(|&k| Some((k, radius(system, k)?)))
        .collect();
    let carbons = members.iter().filter(|own| own.1 == CARBON).count();
    let is_finite = |own: &(u32, f64)| system.positions[own.0 as usize].length().is_finite();
    if carbons < 4 || !(has_hydrogen || carbons < members.len()) || !members.iter().all(is_finite) {
        return None;
    }
    let atoms = Atoms::new(system, members);
    let (unit, bonds) = [1.0, 0.1]
        .into_iter()
        .find_map(|unit| Some((unit, atoms.bonds(unit)?)))?;
    let lengths: Vec<f64> = (runs.iter())
        .flat_map(|run| system.lengths(&run.beads))
        .collect();
    let breaks = lengths.iter().filter(|&&step| step > 2.0 * unit).count();
    let is_mixed = |&[a, b]: &[u32; 2]| radius(system, a) != radius(system, b);
    (has_hydrogen || (10 * breaks >= lengths.len() && bonds.iter().any(is_mixed))).then_some(bonds)
}
