//! Molecules of real atoms whose file has neither bonds nor a backbone.

use super::atoms::*;
use crate::support::*;

/// Two linked rings of thirty atoms, with a methyl and a hydrogen beside every third.
fn macrocycles() -> Vec<Atom> {
    let ring = circle(30, 1.5);
    let with_sides = |three: &[[f64; 3]]| {
        let [x, y, _] = three[0];
        [three[0], [x, y, 1.5], [x, y, -1.1], three[1], three[2]]
    };
    let first: Points = ring.chunks(3).flat_map(with_sides).collect();
    let second: Points = first
        .iter()
        .map(|&[x, y, z]| [x + ring[0][0], -z, y])
        .collect();
    let names = ["C1", "C2", "H1", "C3", "O1"];
    [
        polymer("PPO", &names, 'A', &first),
        polymer("PPO", &names, 'B', &second),
    ]
    .concat()
}

#[test]
fn bonds_are_found_from_distances_in_either_unit() {
    let atoms = macrocycles();
    let row = |Atom {
                   name,
                   point: [x, y, z],
                   ..
               }: &Atom| format!("{} {x} {y} {z}\n", &name[..1]);
    let xyz = format!(
        "{}\n\n{}",
        atoms.len(),
        atoms.iter().map(row).collect::<String>()
    );
    for file in [pdb(&atoms, &[]), gro(&atoms, 0.0), xyz] {
        let read = scene(file);
        assert_catenane(&read, [30, 30]);
        coded(&read, "bonds-by-distance");
    }
}

#[test]
fn bonds_are_found_across_the_boundary() {
    let mut atoms = macrocycles();
    for atom in &mut atoms {
        atom.point = atom.point.map(|c| (c + 1.0).rem_euclid(50.0));
    }
    let read = scene(gro(&atoms, 5.0));
    assert_eq!(
        (shapes(&read), doubt_codes(&read)),
        (vec![(30, true); 2], vec![])
    );
}

#[test]
fn beads_that_bear_the_names_of_elements_keep_the_order_of_their_rows() {
    let read = scene(pdb(
        &polymer("RNG", &["C", "O"], 'A', &circle(30, 1.5)),
        &[],
    ));
    assert_eq!(shapes(&read), [(30, true)]);
    coded(&read, "curve-per-chain");
}
