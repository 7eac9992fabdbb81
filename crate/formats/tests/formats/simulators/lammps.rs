use super::*;

pub fn dump(boundaries: &str, axes: &str) -> String {
    let header = "ITEM: TIMESTEP\n5000000000\nITEM: NUMBER OF ATOMS\n4\nITEM: BOX BOUNDS";
    let atoms = rows(&A, "{i} {x} {y} {z}");
    format!("{header} {boundaries}\n-9 9\n-9 9\n-9 9\nITEM: ATOMS id {axes}\n{atoms}")
}

fn data(counts: &str, row: &str) -> String {
    let sides = "0 20 xlo xhi\n0 20 ylo yhi\n0 20 zlo zhi";
    let (atoms, bonds) = (rows(&A, row), "1 1 1 2\n2 1 2 3\n3 1 3 4\n4 1 4 1\n");
    format!(
        "ring\n\n4 atoms\n4 bonds\n{counts}1 atom types\n{sides}\n\nAtoms\n\n{atoms}\nBonds\n\n{bonds}"
    )
}

#[test]
fn walls_are_not_made_periodic_by_a_topology() {
    let data = data("", "{i} 1 1 {x} {y} {z}");
    let xyz = text("4\nLattice=\"9 0 0 0 9 0 0 0 9\" pbc=\"F F F\"\n<A:C {x} {y} {z}>");
    for file in [dump("ff ss fm", "x y z"), xyz] {
        let scene = read_pair(file, &data).unwrap();
        assert_eq!((scene.frames[0].cell, doubts(&scene)), (None, vec![]));
    }
    let slab = read_pair(dump("pp pp ff", "xu yu z"), &data).unwrap();
    assert_eq!(slab.frames[0].cell.unwrap().periodic(), [true, true, false]);
    assert_eq!(points(&slab.frames[0]), [A]);
    // This file does not say that there is no box.
    let plain = read_pair(text("4\n\n<A:C {x} {y} {z}>"), &data).unwrap();
    coded(&plain, "box-of-topology");
}

#[test]
fn bonded_ellipsoids_are_plainly_of_a_hybrid_style() {
    let row = "{i} 1 {x} {y} {z} 1 1 1";
    assert_eq!(
        doubts(&assert_frames(data("4 ellipsoids\n", row), &[&[A]])),
        [""; 0]
    );
    coded(&scene(data("", row)), "atom-style-guessed");
}

#[test]
fn a_data_file_of_no_atoms_is_not_cut_short() {
    assert_refused(
        "box\n\n0 atoms\n0 9 xlo xhi\n",
        "line 3: the file has no atoms",
    );
}
