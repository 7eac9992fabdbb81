//! Where the chains of proteins and nucleic acids end, and whether they are closed.

use linkscope_model::Remedy;
use serde_json::json;

use super::atoms::*;
use crate::in_memory;
use crate::support::*;

const NUCLEOTIDE: [&str; 4] = ["P", "O5'", "C4'", "O3'"];

/// As AMBER's topologies are: with every bond, with no chains, and with the residues numbered in turn.
fn with_all_bonds(atoms: &[Atom], bonds: &[[usize; 2]]) -> Vec<u8> {
    let residues = atoms.chunk_by(|a, b| a.number == b.number).zip(1..);
    let numbers: Vec<usize> = residues.flat_map(|(own, k)| vec![k; own.len()]).collect();
    let description = json!({
        "count": atoms.len(),
        "names": atoms.iter().map(|atom| atom.name).collect::<Vec<_>>(),
        "residue_names": atoms.iter().map(|atom| atom.residue).collect::<Vec<_>>(),
        "residue_numbers": numbers.iter().map(usize::to_string).collect::<Vec<_>>(),
        "bonds": bonds,
    });
    let points = atoms.iter().map(|atom| atom.point).collect();
    in_memory::stream(&description, &[([0.0; 6], points)])
}

#[test]
fn a_peptide_bond_that_conect_omits_is_still_there() {
    let mut bonds = [in_turn(0..60), in_turn(60..120)].concat();
    assert_catenane(&scene(pdb(&catenane(), &bonds)), [20, 20]);
    bonds.retain(|&bond| bond != [29, 30]);
    assert_catenane(&scene(pdb(&catenane(), &bonds)), [20, 20]);
}

#[test]
fn a_topology_of_all_bonds_that_lacks_the_closing_one_is_doubted() {
    let bonds = [in_turn(0..60), in_turn(60..120)].concat();
    let read = scene(with_all_bonds(&catenane(), &bonds));
    assert_eq!(shapes(&read), [(20, false); 2]);
    assert_eq!(
        coded(&read, "nearly-closed").remedy,
        Some(Remedy::closed(true))
    );
    let bonds = [bonds, vec![[0, 59], [60, 119]]].concat();
    assert_catenane(&scene(with_all_bonds(&catenane(), &bonds)), [20, 20]);
}

/// The first ring with a linker in the place of these residues. The second threads it so near the linker that a
/// straight edge would pass on the other side.
fn with_linker(residues: std::ops::Range<usize>) -> Vec<Atom> {
    let ring = circle(60, 1.3);
    let mut atoms = peptide('A', &ring);
    for atom in &mut atoms[3 * residues.start..3 * residues.end] {
        (atom.name, atom.residue, atom.number) = ("C1", "LNK", 99);
    }
    let [x, y, _] = ring[3 * (residues.start + residues.end) / 2];
    let around = |&[along, z, _]: &[f64; 3]| {
        let factor = 1.75 + along / ring[0][0];
        [factor * x, factor * y, z]
    };
    [
        atoms,
        peptide('B', &ring.iter().map(around).collect::<Points>()),
    ]
    .concat()
}

#[test]
fn a_ring_runs_through_its_linker_whether_or_not_its_bonds_are_stated() {
    let (closing, inner) = (with_linker(14..20), with_linker(7..13));
    let stated = [in_turn(41..60), vec![[59, 0]]].concat();
    for (file, code) in [
        (pdb(&closing, &stated), "closed-by-linker"),
        (pdb(&closing, &[]), "closed-by-linker"),
        (pdb(&inner, &[]), "linkers"),
    ] {
        let read = scene(file);
        assert_catenane(&read, [14 + 18, 20]);
        coded(&read, code);
    }
}

#[test]
fn a_metal_that_holds_both_ends_closes_nothing() {
    let mut atoms = peptide('A', &circle(60, 1.3)[..54]);
    atoms.extend(polymer("CU", &["XX"], 'A', &[circle(60, 1.3)[57]]));
    let file = pdb(&atoms, &[[53, 54], [54, 0]]).replace("ATOM     55  XX ", "HETATM   55 CU  ");
    assert_eq!(shapes(&scene(file)), [(18, false)]);
}

#[test]
fn a_disulfide_between_the_ends_closes_a_chain_with_no_record_of_it() {
    let ring = circle(60, 1.3);
    let mut atoms = peptide('A', &ring[..57]);
    let sulfur = |atom: &Atom, [x, y, _]: [f64; 3]| Atom {
        name: "SG",
        point: [x, y, 1.5],
        ..atom.clone()
    };
    atoms.push(sulfur(&atoms[56], ring[58]));
    atoms.insert(3, sulfur(&atoms[0], ring[59]));
    let read = scene(pdb(&atoms, &[]));
    assert_eq!(
        (shapes(&read), doubt_codes(&read)),
        (vec![(19, true)], vec![])
    );
}

#[test]
fn a_last_nucleotide_that_repeats_the_first_closes_its_strand() {
    let ring = circle(80, 1.6);
    let strand = |chain, points: &[[f64; 3]]| {
        polymer("DA", &NUCLEOTIDE, chain, &[points, &points[..4]].concat())
    };
    let atoms = [strand('A', &ring), strand('B', &partner(&ring))].concat();
    assert_catenane(&scene(pdb(&atoms, &[])), [20, 20]);
    assert_catenane(&scene(gro(&atoms, 0.0)), [20, 20]);
    let open = read_with(pdb(&atoms, &[]), r#"{"closed":false}"#).unwrap();
    assert_eq!(shapes(&open), [(21, false); 2]);
}

#[test]
fn a_nick_is_a_doubt_where_it_may_be_in_a_minicircle() {
    let ring = circle(200, 1.6);
    let nicked = polymer("DA", &NUCLEOTIDE, 'A', &ring).split_off(1);
    let alone = scene(pdb(&nicked, &[]));
    assert_eq!(
        (shapes(&alone), doubt_codes(&alone)),
        (vec![(49, false)], vec![])
    );
    coded(&alone, "ends-touch");
    let both = [nicked, polymer("DT", &NUCLEOTIDE, 'B', &partner(&ring))].concat();
    assert_eq!(doubt_codes(&scene(pdb(&both, &[]))), ["nearly-closed"]);
}

#[test]
fn strands_with_no_chain_ids_are_told_apart_by_their_bonds() {
    let ring = circle(80, 1.6);
    let strand = |points: &[[f64; 3]]| polymer("DA", &NUCLEOTIDE, ' ', points);
    // The first nucleotide of each has no phosphorus.
    let atoms = [&strand(&ring)[1..40], &strand(&partner(&ring))[1..40]].concat();
    let read = scene(with_all_bonds(
        &atoms,
        &[in_turn(0..39), in_turn(39..78)].concat(),
    ));
    assert_eq!(
        (shapes(&read), doubt_codes(&read)),
        (vec![(9, false); 2], vec![])
    );
}

#[test]
fn rings_that_a_gro_file_runs_together_are_parted_in_any_placeholder_box() {
    for side in [0.0, 0.1, 1.0] {
        let read = scene(gro(&catenane(), side));
        assert_catenane(&read, [20, 20]);
        assert_eq!(read.frames[0].cell, None);
    }
    assert_eq!(
        doubt_codes(&scene(gro(&catenane(), 0.2))),
        ["box-too-small"]
    );
}

#[test]
fn a_stretched_bond_is_no_gap_unless_the_numbers_skip() {
    let mut atoms = peptide('A', &circle(90, 1.3)[..60]);
    atoms[29].point[2] = 2.0;
    let read = scene(pdb(&atoms, &[]));
    assert_eq!(doubt_codes(&read), [""; 0]);
    assert_noted(&read, "too long: GLY A10 to GLY A11");
    atoms[30..].iter_mut().for_each(|atom| atom.number += 3);
    assert_eq!(doubt_codes(&scene(pdb(&atoms, &[]))), ["backbone-gap"]);
}

#[test]
fn a_peptide_bond_outranks_the_names_and_numbers_of_its_residues() {
    let mut atoms = catenane();
    atoms[30..60].iter_mut().for_each(|atom| atom.number -= 10);
    atoms.insert(
        9,
        Atom {
            name: "OC1",
            point: [20.0; 3],
            ..atoms[8].clone()
        },
    );
    assert_catenane(&scene(pdb(&atoms, &[])), [20, 20]);
    let unnumbered: Vec<Atom> = catenane()
        .into_iter()
        .map(|atom| Atom { number: 1, ..atom })
        .collect();
    assert_catenane(&scene(pdb(&unnumbered, &[])), [20, 20]);
}

#[test]
fn nucleotides_with_no_phosphorus_are_traced_through_their_sugars() {
    let ring = circle(60, 2.0);
    let strand = |chain, points: &[[f64; 3]]| polymer("G", &NUCLEOTIDE[1..], chain, points);
    let atoms = [strand('A', &ring), strand('B', &partner(&ring))].concat();
    assert_catenane(&scene(pdb(&atoms, &[])), [20, 20]);
}

#[test]
fn the_ends_of_a_coarse_chain_that_only_touch_are_not_joined() {
    let mut points = circle(40, 3.5);
    points.pop();
    let read = scene(pdb(&polymer("ALA", &["BB"], 'A', &points), &[]));
    assert_eq!(
        (shapes(&read), doubt_codes(&read)),
        (vec![(39, false)], vec!["nearly-closed"])
    );
}

#[test]
fn lipids_with_an_atom_ca_are_no_protein() {
    let names = [&["N", "CA", "P"][..], &["C1A"; 13]].concat();
    let heights = circle(16 * 12, 0.3)
        .into_iter()
        .map(|[x, y, _]| [x, y, 60.0]);
    let lipids = polymer("DMPC", &names, 'L', &heights.collect::<Points>());
    assert_catenane(&scene(pdb(&[catenane(), lipids].concat(), &[])), [20, 20]);
}

#[test]
fn a_coarse_nucleotide_is_known_by_any_atom_of_its_sugar_ring() {
    let strand = polymer(
        "DG",
        &["P", "O4'", "C2'", "C8", "C6"],
        'A',
        &circle(100, 1.3)[..60],
    );
    assert_eq!(shapes(&scene(pdb(&strand, &[]))), [(12, false)]);
}
