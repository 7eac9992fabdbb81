//! What the copies of an assembly do to the listed chains: the bonds that they have to their ends, and the rings that
//! they link.

use std::collections::BTreeMap;

use linkscope_core::{Bounds, BoxTree, Curve, Options, Vec3, link};

use super::described::Part;
use super::operators::Motion;
use crate::particles::{Atom, Label, Particles};
use crate::tracing::{BOND_ANGSTROMS, CA_REACH_ANGSTROMS, P_REACH_ANGSTROMS, Tracer};

/// The most copies of curves that are looked at, and the most vertices that are moved or paired to find links.
const MOST_COPIES: usize = 1_000_000;
const MOST_VERTICES: usize = 5_000_000;
/// The most ends that are looked at beside another.
const MOST_NEIGHBOURS: usize = 16;

/// An atom of a copy: the copy's place among those of all the parts, and the atom's row in the file.
pub type CopiedAtom = (usize, u32);

/// The atoms by which an open chain would be bonded to one before it and to one after it, and the longest such bond.
#[derive(Clone, Copy)]
struct Ends {
    inward: Option<u32>,
    outward: Option<u32>,
    reach: f64,
}

impl Ends {
    fn of(atoms: &[Atom], [first, last]: [u32; 2]) -> Option<Self> {
        let in_residue = |row: u32, names: &[&str]| {
            let is_named = |&k: &u32| {
                atoms.get(k as usize).is_some_and(|atom| {
                    atom.shares_residue(&atoms[row as usize])
                        && !atom.is_alternate
                        && atom.name.is_among(names)
                })
            };
            (row.saturating_sub(32)..row + 32).find(is_named)
        };
        let (inward, outward, step): (_, &[&str], _) = match atoms[last as usize].name.bytes() {
            b"CA" => ("N", &["C"], CA_REACH_ANGSTROMS),
            b"P" => ("P", &["O3'", "O3*"], P_REACH_ANGSTROMS),
            _ => return None,
        };
        Some(match [first, last].map(|row| in_residue(row, outward)) {
            // A trace has no other atoms.
            [None, None] => Self {
                inward: Some(first),
                outward: Some(last),
                reach: step,
            },
            [_, outward] => Self {
                inward: in_residue(first, &[inward]),
                outward,
                reach: BOND_ANGSTROMS,
            },
        })
    }
}

/// The curves of the chains as the file lists them, by the names that assemblies have for those.
pub struct Listed<'a> {
    positions: &'a [Vec3],
    open: BTreeMap<Label, Vec<Ends>>,
    rings: Vec<(Label, Curve)>,
}

fn copies(parts: &[Part]) -> impl Iterator<Item = (&Part, &Motion)> {
    (parts.iter()).flat_map(|part| part.operators.iter().map(move |own| (part, &own.motion)))
}

impl<'a> Listed<'a> {
    /// `chains` has the name of each atom's chain.
    pub fn new(particles: &'a Particles, chains: &[Label]) -> Self {
        let (positions, mut open, mut rings) = (
            &particles.positions[..],
            BTreeMap::<_, Vec<_>>::new(),
            Vec::new(),
        );
        for (rows, closed) in Tracer::outline(particles) {
            let ends = [rows[0], rows[rows.len() - 1]];
            let chain = chains[ends[0] as usize];
            if closed {
                let points = rows.iter().map(|&row| positions[row as usize]);
                rings.extend(Curve::closed(points.collect()).map(|ring| (chain, ring)));
            } else if chain == chains[ends[1] as usize] {
                open.entry(chain)
                    .or_default()
                    .extend(Ends::of(&particles.topology.atoms, ends));
            }
        }
        Self {
            positions,
            open,
            rings,
        }
    }

    /// The bonds from the last residue of a chain to the first residue of a chain in another copy.
    pub fn bonds(&self, parts: &[Part]) -> Vec<[CopiedAtom; 2]> {
        let all = || {
            let ends = copies(parts)
                .enumerate()
                .flat_map(|(copy, (part, motion))| {
                    let ends = part.chains.iter().filter_map(|chain| self.open.get(chain));
                    ends.flatten().map(move |ends| (copy, motion, ends))
                });
            ends.take(MOST_COPIES)
        };
        let place = |motion: &Motion, row: u32| motion.apply(self.positions[row as usize]);
        let starts: Vec<(CopiedAtom, Vec3)> = all()
            .filter_map(|(copy, motion, ends)| {
                Some(((copy, ends.inward?), place(motion, ends.inward?)))
            })
            .filter(|(_, point)| point.length().is_finite())
            .collect();
        if starts.is_empty() {
            return Vec::new();
        }
        let tree = BoxTree::new(starts.iter().map(|&(_, point)| Bounds::around(&[point])));
        let bond = |(copy, motion, ends): (usize, &Motion, &Ends)| {
            let (row, reach) = (ends.outward?, ends.reach);
            let end = place(motion, row);
            let near = tree.overlapping(Bounds::around(&[end]).grown(reach));
            let is_bond = |&((other, _), start): &(CopiedAtom, Vec3)| {
                other != copy && (0.5 * reach..=reach).contains(&(start - end).length())
            };
            let (start, _) = near
                .take(MOST_NEIGHBOURS)
                .map(|k| starts[k])
                .find(is_bond)?;
            Some([(copy, row), start])
        };
        all().filter_map(bond).collect()
    }

    /// Whether a listed ring is linked with a copy of one, or too many are near each other to tell.
    pub fn are_linked(&self, parts: &[Part]) -> bool {
        // An assembly with no identity lies elsewhere than the listed chains.
        if self.rings.is_empty() || !copies(parts).any(|(_, motion)| motion.is_identity()) {
            return false;
        }
        let tree = BoxTree::new(
            self.rings
                .iter()
                .map(|(_, ring)| Bounds::around(ring.points())),
        );
        let mut vertices = 0;
        for (part, motion) in copies(parts).filter(|(_, motion)| !motion.is_identity()) {
            vertices += self.rings.len();
            for (_, ring) in self
                .rings
                .iter()
                .filter(|(chain, _)| part.chains.contains(chain))
            {
                let points: Vec<Vec3> = ring.points().iter().map(|&p| motion.apply(p)).collect();
                vertices += points.len();
                let Ok(copy) = Curve::closed(points) else {
                    continue;
                };
                for other in tree.overlapping(Bounds::around(copy.points())) {
                    let other = &self.rings[other].1;
                    vertices += other.points().len() + copy.points().len();
                    if vertices > MOST_VERTICES
                        || link(other, &copy, Options::default())
                            .certified()
                            .is_some_and(|value| value != 0.0)
                    {
                        return true;
                    }
                }
            }
            if vertices > MOST_VERTICES {
                return true;
            }
        }
        false
    }
}
