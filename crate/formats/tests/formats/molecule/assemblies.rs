//! The copies that REMARK 350 and `_pdbx_struct_assembly_gen` describe.

use linkscope_model::{ReadOptions, Remedy, Scene};

use crate::support::*;
use crate::tracing::atoms::*;

type Motion = [[f64; 4]; 3];

const HALF_TURN: Motion = [
    [-1.0, 0.0, 0.0, 0.0],
    [0.0, -1.0, 0.0, 0.0],
    [0.0, 0.0, 1.0, 0.0],
];

fn shift(x: f64) -> Motion {
    [
        [1.0, 0.0, 0.0, x],
        [0.0, 1.0, 0.0, 0.0],
        [0.0, 0.0, 1.0, 0.0],
    ]
}

/// Each assembly is its chains and their motions.
fn remarks(assemblies: &[(&str, &[Motion])]) -> String {
    let mut text = String::new();
    for (number, (chains, motions)) in (1..).zip(assemblies) {
        text += &format!(
            "REMARK 350 BIOMOLECULE: {number}\nREMARK 350 APPLY THE FOLLOWING TO CHAINS: {chains}\n"
        );
        for (serial, motion) in (1..).zip(*motions) {
            for (row, [x, y, z, shift]) in (1..).zip(motion) {
                text += &format!(
                    "REMARK 350   BIOMT{row}{serial:4}{x:10.6}{y:10.6}{z:10.6}{shift:15.5}\n"
                );
            }
        }
    }
    text
}

fn ring() -> String {
    pdb(&peptide('A', &circle(60, 1.3)), &[])
}

fn built(file: &str, number: usize) -> Scene {
    read_with(file, &format!(r#"{{"assembly":{number}}}"#)).unwrap()
}

fn offered(scene: &Scene) -> usize {
    scene.meta.reading.as_ref().unwrap().choices.assemblies
}

#[track_caller]
fn assert_remedy(file: &str, number: usize) {
    let options = ReadOptions {
        assembly: Some(number),
        ..ReadOptions::default()
    };
    assert_eq!(
        coded(&scene(file), "assembly-not-built").remedy,
        Some(Remedy::from(options))
    );
}

#[test]
fn copies_that_change_no_number_are_a_note() {
    let file = remarks(&[("A", &[shift(0.0), shift(40.0)])]) + &ring();
    let read = scene(&file);
    assert_eq!((doubt_codes(&read), offered(&read)), (vec![], 1));
    coded(&read, "assembly-has-copies");
    assert_eq!(offered(&built(&file, 1)), 1);
    assert_eq!(
        offered(&scene(remarks(&[("A", &[shift(0.0)])]) + &ring())),
        0
    );
}

#[test]
fn a_copy_that_is_linked_with_a_listed_ring_is_a_doubt() {
    let linked = [
        [1.0, 0.0, 0.0, 12.4],
        [0.0, 0.0, -1.0, 0.0],
        [0.0, 1.0, 0.0, 0.0],
    ];
    let file = remarks(&[("A", &[shift(0.0)]), ("A", &[shift(0.0), linked])]) + &ring();
    assert_remedy(&file, 2);
    assert_catenane(&built(&file, 2), [20, 20]);
    assert_eq!(names(&built(&file, 2)), ["Chain A", "Chain A-2"]);
}

#[test]
fn a_chain_that_goes_on_in_a_copy_is_a_doubt_and_one_ring_once_built() {
    let half = peptide('A', &circle(60, 1.3)[..30]);
    let trace: Vec<Atom> = half
        .iter()
        .filter(|atom| atom.name == "CA")
        .cloned()
        .collect();
    for atoms in [half, trace] {
        let file = remarks(&[("A", &[shift(0.0), HALF_TURN])]) + &pdb(&atoms, &[]);
        assert_remedy(&file, 1);
        let read = built(&file, 1);
        assert_eq!(
            (shapes(&read), doubt_codes(&read)),
            (vec![(20, true)], vec![])
        );
    }
}

#[test]
fn an_assembly_has_only_its_chains_with_their_bonds_in_every_model() {
    let mut atoms = catenane();
    atoms.truncate(114);
    let model = format!(
        "MODEL        1\n{}",
        pdb(&atoms, &[]).replace("END", "ENDMDL")
    );
    let chains = "C, D,\nREMARK 350                    AND CHAINS: B";
    let file = remarks(&[(chains, &[shift(0.0), shift(50.0)])])
        + &model
        + &model
        + "CONECT   62  113\nEND\n";
    let read = built(&file, 1);
    assert_eq!(
        (names(&read), shapes(&read)),
        (vec!["Chain B", "Chain B-2"], vec![(18, true); 2])
    );
    assert_eq!(read.frames, vec![read.frames[0].clone(); 2]);
}

#[test]
fn an_assembly_that_is_not_there_or_not_whole_is_refused_only_when_asked_for() {
    let two = remarks(&[("A", &[shift(0.0)]), ("Z", &[shift(0.0), shift(40.0)])]) + &ring();
    let damaged = two.replacen("BIOMT3", "BIOMT?", 1);
    for (file, number, code, words) in [
        (
            &two,
            3,
            "unfit-option",
            "no assembly 3. The file describes the assemblies 1 and 2",
        ),
        (&two, 2, "unfit-option", "none of the chains"),
        (&damaged, 1, "bad-file", "operator “1” of the assembly"),
    ] {
        let error = read_with(file, &format!(r#"{{"assembly":{number}}}"#)).unwrap_err();
        assert!(
            error.code == code && error.text.contains(words),
            "{error:?}"
        );
        assert_eq!(shapes(&scene(file)), [(20, true)]);
    }
    let plain = built(&ring(), 2);
    assert_eq!(plain.frames, scene(ring()).frames);
    coded(&plain, "no-assembly");
}

/// The ring A with the `label_asym_id` Q. Operator k shifts by 10 (k − 1), and T is half a turn.
fn cif(expression: &str, copies_of_atoms: usize) -> String {
    let operator = |name: String, motion: Motion| {
        let numbers: Vec<String> = motion.as_flattened().iter().map(f64::to_string).collect();
        format!("{name} {}\n", numbers.join(" "))
    };
    let items = |category: &str, names: &str| -> String {
        let tags = names.split(' ').map(|name| format!("_{category}.{name}\n"));
        tags.fold("loop_\n".into(), |all, tag| all + &tag)
    };
    let row = |i| format!("matrix[{i}][1] matrix[{i}][2] matrix[{i}][3] vector[{i}]");
    [
        "data_x\n_pdbx_struct_assembly_gen.assembly_id 1\n".into(),
        format!("_pdbx_struct_assembly_gen.oper_expression\n;{expression}\n;\n"),
        "_pdbx_struct_assembly_gen.asym_id_list\n;P,\nQ\n;\n".into(),
        items(
            "pdbx_struct_oper_list",
            &format!("id {} {} {}", row(1), row(2), row(3)),
        ),
        (1..=60)
            .map(|k| operator(k.to_string(), shift(10.0 * f64::from(k - 1))))
            .collect(),
        operator("T".into(), HALF_TURN),
        items(
            "atom_site",
            "label_atom_id label_asym_id auth_asym_id label_seq_id Cartn_x Cartn_y Cartn_z",
        ),
        text("<A:CA Q A {i} {x} {y} {z}>").repeat(copies_of_atoms),
    ]
    .concat()
}

#[test]
fn ranges_are_expanded_and_the_last_factor_is_applied_first() {
    let read = built(&cif("(1,T)\n(2-3,5)", 1), 1);
    let starts: Vec<f64> = points(&read.frames[0])
        .iter()
        .map(|curve| curve[0][0])
        .collect();
    assert_eq!(starts, [10.0, 20.0, 40.0, -10.0, -20.0, -40.0]);
    assert_eq!(names(&read)[2..4], ["Chain A-1-5", "Chain A-T-2"]);
}

#[test]
fn an_assembly_past_the_limits_is_refused_before_it_is_built() {
    for (expression, copies, words) in [
        ("(1-60)(1-60)(1-60)", 1, "200,000 copies"),
        ("(1-60)(1-60)(1-20)", 40, "10,000,000 atoms"),
        ("1-99999999999", 1, "operator “61”"),
    ] {
        let error = read_with(cif(expression, copies), r#"{"assembly":1}"#).unwrap_err();
        assert!(error.text.contains(words), "{error}");
    }
}
