//! Beads with types, with bonds or without.

use linkscope_model::{Kind, Remedy, Scene};
use serde_json::json;

use super::atoms::*;
use crate::in_memory;
use crate::support::*;

#[derive(Default)]
struct Beads {
    types: Vec<&'static str>,
    molecules: Vec<usize>,
    points: Points,
    bonds: Vec<[usize; 2]>,
}

impl Beads {
    /// Adds a molecule with no bonds, and gives its first bead.
    fn loose(&mut self, kind: &'static str, points: &[[f64; 3]]) -> usize {
        let first = self.points.len();
        self.points.extend(points);
        self.types.resize(self.points.len(), kind);
        self.molecules.resize(self.points.len(), first);
        first
    }

    fn chain(&mut self, kind: &'static str, points: &[[f64; 3]], closed: bool) -> usize {
        let first = self.loose(kind, points);
        self.bonds.extend(in_turn(first..self.points.len()));
        self.bonds
            .extend(closed.then_some([first, self.points.len() - 1]));
        first
    }

    /// Hangs a side chain or a ring from a bead.
    fn graft(&mut self, at: usize, length: usize, closed: bool) {
        let [x, y, z] = self.points[at];
        let points: Points = (1..=length).map(|k| [x, y, z + 0.5 * k as f64]).collect();
        let first = self.chain("B", &points, closed);
        self.bonds.push([at, first]);
    }

    fn scene(&self, has_molecules: bool) -> Scene {
        let molecules = if has_molecules {
            &self.molecules[..]
        } else {
            &[]
        };
        let description = json!({"count": self.points.len(), "types": self.types, "residues": molecules, "bonds": self.bonds});
        scene(in_memory::stream(
            &description,
            &[([0.0; 6], self.points.clone())],
        ))
    }
}

fn arc(count: usize) -> Points {
    circle(2 * count, 1.0)[..count].into()
}

#[test]
fn the_main_chain_of_a_comb_is_its_curve() {
    for (length, closed) in [(1, false), (3, false), (6, true), (12, false)] {
        let mut beads = Beads::default();
        beads.chain("A", &arc(60), false);
        (0..60).for_each(|at| beads.graft(at, length, closed));
        let read = beads.scene(false);
        assert_eq!(
            (points(&read.frames[0]), doubt_codes(&read)),
            (vec![arc(60)], vec![])
        );
        coded(&read, "side-groups");
    }
}

#[test]
fn a_star_and_a_ring_with_a_long_tail_are_doubted() {
    for closed in [false, true] {
        let mut beads = Beads::default();
        beads.chain(
            "A",
            &circle(40, 1.0)[..if closed { 40 } else { 36 }],
            closed,
        );
        beads.graft(if closed { 39 } else { 20 }, 25, false);
        assert_eq!(doubt_codes(&beads.scene(false)), ["branched-bonds"]);
    }
}

#[test]
fn small_rings_in_a_large_one_leave_it_plain() {
    let (mut beads, ring) = (Beads::default(), circle(48, 1.0));
    for points in [ring.clone(), partner(&ring)] {
        let first = beads.chain("A", &points, true);
        for at in (first..first + 48).step_by(6) {
            beads.graft(at, 2, false);
            beads.bonds.push([beads.points.len() - 1, at + 3]);
        }
    }
    assert_catenane(&beads.scene(false), [48, 48]);
}

#[test]
fn a_chain_with_loops_runs_along_its_ids() {
    let mut beads = Beads::default();
    beads.chain("A", &arc(100), false);
    beads.bonds.extend([[10, 40], [30, 70], [80, 83]]);
    let read = beads.scene(false);
    assert_eq!(
        (points(&read.frames[0]), doubt_codes(&read)),
        (vec![arc(100)], vec![])
    );
    coded(&read, "cross-links");
}

#[test]
fn a_small_branched_molecule_beside_a_polymer_is_left_out() {
    let mut beads = Beads::default();
    beads.chain("A", &circle(40, 1.0), true);
    let centre = beads.loose("C", &[[0.0; 3]]);
    (0..4).for_each(|_| beads.graft(centre, 1, false));
    let read = beads.scene(false);
    assert_eq!(
        (shapes(&read), doubt_codes(&read)),
        (vec![(40, true)], vec![])
    );
    coded(&read, "ligands");
}

#[test]
fn bonded_ends_a_step_apart_are_doubted_unless_they_are_few_among_many() {
    let mut beads = Beads::default();
    beads.chain("A", &circle(20, 1.0), false);
    assert_eq!(
        coded(&beads.scene(true), "nearly-closed").remedy,
        Some(Remedy::closed(true))
    );
    (0..12).for_each(|_| _ = beads.chain("A", &arc(20), false));
    let read = beads.scene(true);
    assert_eq!(
        (closed(&read), doubt_codes(&read)),
        (vec![false; 13], vec![])
    );
    assert_noted(&read, "no bond between them: curve “Molecule 1”.");
}

#[test]
fn chains_with_no_bonds_are_judged_with_those_of_their_length() {
    let mut beads = Beads::default();
    beads.loose("A", &circle(21, 1.0)[..20]);
    beads.loose("A", &arc(20));
    assert_eq!(doubt_codes(&beads.scene(true)), ["nearly-closed"]);
    (0..12).for_each(|_| _ = beads.loose("A", &arc(20)));
    assert_eq!(doubt_codes(&beads.scene(true)), [""; 0]);
    assert_eq!(coded(&beads.scene(true), "left-open").kind, Kind::Note);
    beads.loose("A", &circle(20, 1.0));
    assert_eq!(
        coded(&beads.scene(true), "closed-by-chance").remedy,
        Some(Remedy::closed(false))
    );
}

#[test]
fn spare_points_are_no_part_of_a_ring() {
    let ring = circle(20, 1.0);
    let ions = [[0.0; 3], [9.0, 2.0, 4.0], [-7.0, 5.0, 1.0]];
    for (kind, before, after) in [("A", 0, 1), ("A", 1, 0), ("NA", 0, 3), ("NA", 2, 1)] {
        let mut beads = Beads::default();
        beads.loose(kind, &ions[..before]);
        beads.loose("A", &ring);
        beads.loose(kind, &ions[..after]);
        let read = beads.scene(false);
        assert_eq!(
            (points(&read.frames[0]), doubt_codes(&read)),
            (vec![ring.clone()], vec![])
        );
        coded(&read, "loose-particles");
    }
}
