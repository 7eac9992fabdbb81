//! Molecules whose atoms lie along circles, and the files that hold them.

use std::f64::consts::TAU;

use linkscope_core::{Options, link};
use linkscope_model::Scene;

use crate::support::Points;

#[derive(Clone)]
pub struct Atom {
    pub name: &'static str,
    pub residue: &'static str,
    pub chain: char,
    pub number: usize,
    pub point: [f64; 3],
}

/// So many points a step apart, on a circle about the origin in the plane z = 0.
pub fn circle(count: usize, step: f64) -> Points {
    let radius = step * count as f64 / TAU;
    let point = |k| (TAU * k as f64 / count as f64).sin_cos();
    (0..count)
        .map(point)
        .map(|(y, x)| [radius * x, radius * y, 0.0])
        .collect()
}

/// The circle through the centre of that one, with which it has the linking number −1.
pub fn partner(circle: &[[f64; 3]]) -> Points {
    circle
        .iter()
        .map(|&[x, y, _]| [x + circle[0][0], 0.0, y])
        .collect()
}

/// Residues with these atoms, which lie at the points in turn.
pub fn polymer(
    residue: &'static str,
    names: &[&'static str],
    chain: char,
    points: &[[f64; 3]],
) -> Vec<Atom> {
    let atom = |(k, &point): (usize, _)| Atom {
        name: names[k % names.len()],
        residue,
        chain,
        number: 1 + k / names.len(),
        point,
    };
    points.iter().enumerate().map(atom).collect()
}

pub fn peptide(chain: char, points: &[[f64; 3]]) -> Vec<Atom> {
    polymer("GLY", &["N", "CA", "C"], chain, points)
}

/// Two cyclic peptides of twenty residues that are linked once.
pub fn catenane() -> Vec<Atom> {
    let ring = circle(60, 1.3);
    [peptide('A', &ring), peptide('B', &partner(&ring))].concat()
}

/// The bonds of each atom to the next, by their places.
pub fn in_turn(atoms: std::ops::Range<usize>) -> Vec<[usize; 2]> {
    atoms.skip(1).map(|k| [k - 1, k]).collect()
}

pub fn pdb(atoms: &[Atom], bonds: &[[usize; 2]]) -> String {
    let record = |(k, atom): (usize, &Atom)| {
        let Atom {
            name,
            residue,
            chain,
            number,
            point: [x, y, z],
        } = atom;
        format!(
            "ATOM  {:5}  {name:<3} {residue:<4}{chain}{number:4}    {x:8.3}{y:8.3}{z:8.3}  1.00  0.00\n",
            k + 1
        )
    };
    let bond = |[a, b]: &[usize; 2]| format!("CONECT{:5}{:5}\n", a + 1, b + 1);
    let records = atoms.iter().enumerate().map(record);
    records.chain(bonds.iter().map(bond)).collect::<String>() + "END\n"
}

/// In nanometres, with no chains, and with the residues numbered in turn.
pub fn gro(atoms: &[Atom], side: f64) -> String {
    let (mut text, mut count) = (format!("title\n{}\n", atoms.len()), 0);
    for (
        k,
        Atom {
            name,
            residue,
            number,
            point,
            ..
        },
    ) in atoms.iter().enumerate()
    {
        count += usize::from(k == 0 || atoms[k - 1].number != *number);
        let [x, y, z] = point.map(|c| c / 10.0);
        text += &format!(
            "{count:5}{residue:<5}{name:>5}{:5}{x:8.3}{y:8.3}{z:8.3}\n",
            k + 1
        );
    }
    text + &format!("{side} {side} {side}\n")
}

/// Each curve's number of vertices, and whether it is closed.
pub fn shapes(scene: &Scene) -> Vec<(usize, bool)> {
    let curves = scene.curves().iter().map(|own| &own.curve);
    curves
        .map(|curve| (curve.points().len(), curve.is_closed()))
        .collect()
}

pub fn doubt_codes(scene: &Scene) -> Vec<&str> {
    scene.meta.doubts().map(|doubt| &doubt.code[..]).collect()
}

/// The first two curves are rings of these sizes that are linked once, and nothing is doubted.
#[track_caller]
pub fn assert_catenane(scene: &Scene, sizes: [usize; 2]) {
    assert_eq!(
        (shapes(scene), doubt_codes(scene)),
        (sizes.map(|size| (size, true)).into(), vec![])
    );
    let [first, second] = [0, 1].map(|k| &scene.curves()[k].curve);
    assert_eq!(
        link(first, second, Options::default()).certified(),
        Some(-1.0)
    );
}
