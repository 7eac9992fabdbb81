//! The stream in which another program hands over the particles that it holds.

use linkscope_model::Scene;
use serde_json::{Value, json};

use crate::support::*;

const NO_BOX: [f64; 6] = [0.0; 6];
const CUBE: [f64; 6] = [20.0, 20.0, 20.0, 90.0, 90.0, 90.0];

pub fn stream(description: &Value, frames: &[([f64; 6], Points)]) -> Vec<u8> {
    let mut bytes = format!("\0linkscope-particles\n{description}\n").into_bytes();
    for (sides, points) in frames {
        let numbers = sides.iter().chain(points.as_flattened());
        bytes.extend(numbers.flat_map(|number| number.to_ne_bytes()));
    }
    bytes
}

/// Two rings of four beads.
pub fn bonded() -> Value {
    let bonds: Vec<_> = (0..8).map(|k| [k, k / 4 * 4 + (k + 1) % 4]).collect();
    json!({"count": 8, "types": vec!["1"; 8], "bonds": bonds})
}

fn one_frame(description: &Value, sides: [f64; 6]) -> Vec<u8> {
    stream(description, &[(sides, [A, B].concat())])
}

fn with(mut description: Value, key: &str, value: Value) -> Value {
    description[key] = value;
    description
}

#[test]
fn bonds_make_the_curves_of_every_frame() {
    let bytes = stream(
        &bonded(),
        &[(NO_BOX, [A, B].concat()), (CUBE, [B, A].concat())],
    );
    let read = assert_frames(&bytes, &[&[A, B], &[B, A]]);
    assert_eq!(closed(&read), [true, true]);
    assert_eq!(read.frames[0].cell, None);
    assert_eq!(
        read.frames[1].cell.unwrap().vectors()[1].to_array(),
        [0.0, 20.0, 0.0]
    );
    assert_eq!(doubts(&read), [""; 0]);
    let chosen = read_with(&bytes, r#"{"frames": {"start": 1}}"#).unwrap();
    assert_eq!(chosen.frames, read.frames[1..]);
}

#[test]
fn a_long_description_may_come_in_pieces() {
    let description = with(bonded(), "unknown", "x".repeat(600_000).into());
    let bytes = stream(&description, &vec![(CUBE, [A, B].concat()); 3]);
    let host = Host {
        bytes: &bytes,
        piece: Some(1001),
        ..Host::default()
    };
    assert_eq!(
        host.read().unwrap().frames,
        vec![scene(one_frame(&bonded(), CUBE)).frames.remove(0); 3]
    );
}

#[test]
fn a_ring_across_the_boundary_is_made_whole() {
    let wrapped = [A, B]
        .concat()
        .into_iter()
        .map(|point| point.map(|c| c.rem_euclid(20.0)));
    let read = scene(stream(&bonded(), &[(CUBE, wrapped.collect())]));
    assert_eq!(
        points(&read.frames[0]),
        [A, B.map(|[x, y, z]| [x, y, z + 20.0])]
    );
}

#[test]
fn the_cell_of_a_crystal_is_no_box() {
    let read = |group: &str, sides| -> Scene {
        scene(one_frame(
            &with(
                bonded(),
                "pdb_header",
                format!("{:55}{group}\n", "CRYST1").into(),
            ),
            sides,
        ))
    };
    assert!(read("P 1", CUBE).frames[0].cell.is_some());
    assert_eq!(read("P 21 21 21", CUBE).frames[0].cell, None);
    assert_eq!(
        read("P 1\nEXPDTA    X-RAY DIFFRACTION", CUBE).frames[0].cell,
        None
    );
    assert_noted(&read("P 21 21 21", CUBE), "that of a crystal");
    assert!(
        !notes(&read("P 21 21 21", NO_BOX))
            .concat()
            .contains("crystal")
    );
}

#[test]
fn each_residue_of_beads_is_a_molecule_even_if_their_numbers_repeat() {
    let residues = json!({"count": 8, "residues": [0, 0, 0, 0, 1, 1, 1, 1]});
    for (numbers, expected) in [
        (["5", "9"], ["Molecule 5", "Molecule 9"]),
        (["5", "5"], ["Molecule 1", "Molecule 2"]),
        (["5A", "5B"], ["Molecule 1", "Molecule 2"]),
    ] {
        let numbers = numbers.map(|number| [number; 4]).concat();
        let description = with(residues.clone(), "residue_numbers", numbers.into());
        assert_eq!(
            names(&assert_rings(one_frame(&description, NO_BOX))),
            expected
        );
    }
    assert_rings(one_frame(&residues, NO_BOX));
}

#[test]
fn named_atoms_give_backbones_without_solvent_or_alternate_locations() {
    let description = json!({
        "count": 10,
        "names": ["CA", "CA", "CA", "CA", "CA", "CA", "CA", "CA", "CA", "O"],
        "residues": [0, 0, 1, 2, 3, 4, 5, 6, 7, 8],
        "residue_numbers": ["1", "1", "2", "3", "4", "1", "2", "3", "4", "9"],
        "residue_names": ["GLY", "GLY", "GLY", "GLY", "GLY", "GLY", "GLY", "GLY", "GLY", "HOH"],
        "chains": ["A", "A", "A", "A", "A", "B", "B", "B", "B", "B"],
        "alternate_locations": ["A", "B", "", "", "", "", "", "", "", ""],
    });
    let all = [&A[..1], &[[9.0; 3]], &A[1..], &B, &[[7.0; 3]]].concat();
    let read = assert_rings(stream(&description, &[(NO_BOX, all)]));
    assert_eq!(names(&read), ["Chain A", "Chain B"]);
}

#[test]
fn a_block_of_alternate_locations_splits_no_chain() {
    let description = json!({
        "count": 10,
        "names": vec!["CA"; 10],
        "residue_names": vec!["GLY"; 10],
        "residues": (0..10).collect::<Vec<_>>(),
        "residue_numbers": ["1", "2", "3", "2", "3", "4", "1", "2", "3", "4"],
        "chains": ["A", "A", "A", "A", "A", "A", "B", "B", "B", "B"],
        "alternate_locations": ["", "A", "A", "B", "B", "", "", "", "", ""],
    });
    let all = [&A[..3], &[[9.0; 3], [8.0; 3]], &A[3..], &B].concat();
    assert_rings(stream(&description, &[(NO_BOX, all)]));
}

#[test]
fn beads_as_light_as_hydrogen_are_left_out() {
    let description =
        json!({"count": 5, "types": ["1", "2", "1", "1", "1"], "masses": [12, 1.008, 12, 12, 12]});
    let all = [&A[..1], &[[9.0; 3]], &A[1..]].concat();
    assert_frames(stream(&description, &[(NO_BOX, all)]), &[&[A]]);
}

#[test]
fn a_stream_that_does_not_fit_its_description_is_refused() {
    for (key, value) in [
        ("bonds", json!([[0, 8]])),
        ("names", json!(["CA"])),
        ("chains", json!(["A"])),
        ("masses", json!([1.008])),
        ("residue_numbers", json!(["1"])),
    ] {
        assert_refused(one_frame(&with(bonded(), key, value), CUBE), "does not fit");
    }
    assert_refused(
        one_frame(&json!({"count": 10_000_001}), CUBE),
        "past the limit",
    );
    let whole = stream(&bonded(), &vec![(CUBE, [A, B].concat()); 2]);
    assert_refused(&whole[..whole.len() - 1], "frame 2: the file is cut short");
    assert_refused(&whole[..30], "frame 1: the file is cut short");
    assert_refused(stream(&bonded(), &[]), "no curves were found");
    assert_refused(stream(&bonded(), &[(CUBE, vec![[f64::NAN; 3]; 8])]), "NaN");
}
