mod assemblies;
mod pqr;

use crate::support::*;
use crate::tracing::atoms;

/// `label` is columns 13 to 27: name, alternate location, residue name, chain, number and insertion code.
fn record(kind: &str, label: &str, [x, y, z]: [f64; 3], element: &str) -> String {
    format!(
        "{kind:<6}    1 {label:<15}   {x:8.3}{y:8.3}{z:8.3}  1.00  0.00          {element:>2}\n"
    )
}

fn chain(id: char, points: &[[f64; 3]]) -> String {
    let residue = |(k, &point): (usize, &[f64; 3])| {
        record("ATOM", &format!(" N   GLY {id}{:4}", k + 1), [9.0; 3], "N")
            + &record("ATOM", &format!(" CA  GLY {id}{:4}", k + 1), point, "C")
    };
    points.iter().enumerate().map(residue).collect()
}

pub fn pdb() -> String {
    format!(
        "HEADER    RINGS\nREMARK 1 2 3\n{}TER\n{}END\n",
        chain('A', &A),
        chain('B', &B)
    )
}

pub fn cif() -> String {
    let items = [
        "group_PDB",
        "Cartn_z",
        "Cartn_x",
        "Cartn_y",
        "label_atom_id",
        "label_alt_id",
        "label_comp_id",
        "type_symbol",
        "label_asym_id",
        "auth_asym_id",
        "label_seq_id",
        "pdbx_PDB_model_num",
    ];
    let items: String = items.map(|item| format!("_atom_site.{item}\n")).concat();
    text(&format!(
        "data_x\n_struct.title\n;loop_\n_atom_site.id\n;\n_a.b 'a ring's name'\nloop_\n{items}{}{}{}#\nloop_\n_c.d\n1\n",
        "<A:ATOM 9 9 9 \"O5'\" . DA O C A {i} 1\nATOM {z} {x} {y} P . DA P C A {i} 1>",
        "<B:ATOM {z} {x} {y}\n 'CA' A GLY C D 'B b' {i} 1\nATOM 9 9 9 CA B GLY C D 'B b' {i} 1>",
        "HETATM 1 1 1 CA . CA CA E A . 1\n",
    ))
}

#[test]
fn each_chain_is_a_curve() {
    assert_eq!(names(&assert_rings(pdb())), ["Chain A", "Chain B"]);
    assert_eq!(names(&assert_rings(cif())), ["Chain A", "Chain B b"]);
    assert_rings(chain(' ', &A) + "TER\n" + &chain(' ', &B));
}

#[test]
fn models_are_frames() {
    let model = |points| format!("MODEL        1\n{}ENDMDL\n", chain('A', points));
    assert_frames(model(&A) + &model(&B), &[&[A], &[B]]);
    assert_frames(
        cif().replace("#\n", &text("<B:ATOM {z} {x} {y} P . DA P C A {i} 2>#\n")),
        &[&[A, B], &[B]],
    );
    assert_refused(
        model(&A) + "MODEL        2\n" + &chain('A', &B[..3]),
        "cut short",
    );
}

#[test]
fn only_the_backbone_is_followed() {
    let file = [
        record("HETATM", " CA  MSE A   1", A[0], "C"),
        record("ATOM", " CA BSER A   2", A[1], "C"),
        record("ATOM", " CA CTHR A   2", [9.0; 3], "C"),
        record("ATOM", " CA  SEP A   2A", A[2], "C"),
        record("ATOM", " P   SEP A   2A", [9.0; 3], "P"),
        record("ATOM", " CA AGLY A   2B", A[3], "C"),
        record("HETATM", "CA    CA A 101", [1.0; 3], "CA"),
        record("HETATM", "CA   ION A 102", [1.0; 3], ""),
        record("ATOM", " CA  CA  A 103", [1.0; 3], ""),
        record("HETATM", " CA  GLU A 104", [-100.0; 3], "C"),
        record("HETATM", " O   HOH A 105", [1.0; 3], "O"),
    ];
    let read = assert_frames(file.concat(), &[&[A]]);
    assert_noted(&read, "alternate locations");
    assert_noted(&read, "left out: CA A101");
}

#[test]
fn ends_and_gaps_are_noted() {
    let straight = [0.0, 3.8, 7.6, 11.4, 17.5, 21.3].map(|x| [x, 0.0, -100.0]);
    let read = scene(chain('A', &straight) + &chain('B', &B));
    assert_eq!(closed(&read), [false, true]);
    assert_noted(&read, "left open: Chain A");
    assert_noted(&read, "GLY A4 to GLY A5");
}

#[test]
fn without_a_backbone_each_residue_is_a_curve() {
    let ring = |number: u8, points: [[f64; 3]; 4]| {
        let label = format!(" C1  RNG A   {number}");
        let atom = |point| {
            record("HETATM", &label, point, "C")
                + &record("HETATM", &label.replace('C', "H"), [9.0; 3], "")
        };
        points.map(atom).concat()
    };
    assert_eq!(
        names(&assert_rings(ring(1, A) + &ring(2, B))),
        ["RNG A1", "RNG A2"]
    );
}

#[test]
fn damaged_atoms_are_refused() {
    let (pdb, cif) = (pdb(), cif());
    assert_refused(&pdb[..pdb.len() - 34], "line 19: the record is cut short");
    assert_refused(pdb.replacen("   2.500", "   2.5x0", 1), "line 6: “2.5x0”");
    assert_refused(pdb.replacen("GLY A", "GLY  A", 1), "line 3");
    assert_refused(&cif[..cif.find("CA E").unwrap()], "cut short");
    assert_refused(cif.replacen(" . DA P", " DA P", 1), "line 21");
    assert_refused(cif.replace("name'", "name"), "line 6: a quoted value");
    assert_refused("data_x\nloop_\n_atom_site_fract_x\n0.5\n", "no atoms");
    assert_refused("data_x\nloop_\n_refln.index_h\n1\n", "structure factors");
    assert_refused("data_x\n_cns_mtf.title a\n", "topology of CNS");
}

#[test]
fn alternate_locations_may_follow_as_a_block() {
    let whole = atoms::pdb(&atoms::catenane(), &[]);
    let lines: Vec<&str> = whole.split_inclusive('\n').collect();
    let located = |location: &str| -> String {
        let marked = |line: &&str| [&line[..16], location, &line[17..]].concat();
        lines[12..24].iter().map(marked).collect()
    };
    let [start, rest, other] = [&lines[..12], &lines[24..60], &lines[60..]].map(<[&str]>::concat);
    let (first, second) = (located("A"), located("B"));
    for parts in [
        [&start, &first, &second, &rest, "", &other],
        [&start, &first, &rest, "TER\n", &second, &other],
    ] {
        assert_eq!(scene(parts.concat()).frames, scene(&whole).frames);
    }
    let items = [
        "label_atom_id",
        "label_alt_id",
        "label_seq_id",
        "Cartn_x",
        "Cartn_y",
        "Cartn_z",
    ];
    let items = items.map(|item| format!("_atom_site.{item}\n")).concat();
    let blocks = text("<A:CA A {i} {x} {y} {z}><B:CA B {i} {x} {y} {z}>");
    assert_frames(format!("data_x\nloop_\n{items}{blocks}"), &[&[A]]);
}

#[test]
fn a_bare_list_of_atoms_needs_no_end() {
    let file = format!("REMARK by a script\n{}", chain('A', &A));
    for (file, count) in [
        (&file[..], 0),
        (file.trim_end(), 0),
        (&file[..file.len() - 15], 1),
    ] {
        assert_eq!(doubts(&scene(file)).len(), count);
    }
}
