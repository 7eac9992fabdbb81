//! A file that is not read is named for what it is, and for nothing that it is not.

use linkscope_formats::{Role, read_common, role};

use crate::support::*;

const NAMES: [&str; 9] = [
    "", "a.xyz", "a.pdb", "a.cif", "a.dcd", "a.json", "a.Z1", "a.obj", "a.vect",
];
const ROWS: &str = "0 0.5 0.25\n1 0.75 0.5\n2 0.25 0.75\n3 0.5 0.125\n";

#[test]
fn a_stray_file_is_named_whatever_its_extension_and_by_every_reader() {
    let cases = [
        (
            "version https://git-lfs.github.com/spec/v1\noid sha256:42\nsize 48211\n",
            "Git LFS pointer",
        ),
        ("/annex/objects/MD5E-s12--ab.xtc\n", "git-annex"),
        (
            "../.git/annex/objects/Xk/2v/MD5E-s12--ab.xtc/MD5E-s12--ab.xtc",
            "git-annex",
        ),
        ("../data/ring.pdb", "symbolic link"),
        ("404: Not Found", "server's error"),
        ("Entry not found\n", "server's error"),
        (
            r#"{"message": "Not Found", "status": "404"}"#,
            "server's error",
        ),
        (
            "<?xml version=\"1.0\"?>\n<Error><Code>NoSuchKey</Code></Error>",
            "server's error",
        ),
        ("\u{feff}\n<!DOCTYPE HTML>\n<pre>\n{rows}</pre>", "web page"),
        ("<?xml version=\"1.0\"?>\n<html><body>\n{rows}", "web page"),
        (
            "job 7\nLAMMPS (2 Aug 2023)\natom_style bond\nStep Temp Press\n{rows}",
            "LAMMPS log",
        ),
        (
            "units lj\natom_style bond\nread_data ring.data\n",
            "LAMMPS input",
        ),
        (
            "      :-) GROMACS - gmx mdrun, 2023 (-:\n{rows}",
            "GROMACS log",
        ),
        ("# gmx\n@    title \"Energies\"\n@TYPE xy\n{rows}", "XVG"),
        (
            "[ moleculetype ]\nring 1\n[ bonds ]\n1 2 1\n2 3 1\n3 1 1\n",
            "GROMACS topology",
        ),
        ("998 8 393 605 7\n-1 K -1 1 2 3 4 5 6 7\n", "ANM-oxDNA"),
        (
            "<?xml version=\"1.0\"?>\n<hoomd_xml>\n<position>\n{rows}",
            "HOOMD",
        ),
        (
            "# Fourier series\n0 1 1 0 0 0\n0 2 -2 0 0 0\n0 0 0 0 0 -1\n",
            "Fourier coefficients",
        ),
        (
            "6\t3\t7\t4\n2\t7\t3\t8\n4\t2\t5\t1\n8\t6\t1\t5\n",
            "planar diagram (PD) code",
        ),
        ("# trefoil\n0,4,1,3\n2,0,3,5\n4,2,5,1\n", "(PD)"),
        ("0 4 1 3 1\n2 0 3 5 1\n4 2 5 1 1\n", "(PD)"),
        ("[[1,5,2,4],[3,1,4,6],[5,3,6,2]]", "(PD)"),
        (
            "[[[1,5,2,4],[3,1,4,6],[5,3,6,2]],\n[[4,1,3,2],[2,3,1,4]]]",
            "(PD)",
        ),
        ("PD[\nX[0,3,1,4],\nX[2,1,3,2]\n];", "(PD)"),
        ("4 6 2\n", "(DT)"),
        ("4 6 8 2\n6 8 2 4\n4 -8 6 2\n", "(DT)"),
        ("DT: [(4, 8, 10, 2, 6)]", "(DT)"),
        ("1 -2 3 -1 2 -3 +++\n", "Gauss code"),
    ];
    each(cases, |(file, words)| {
        let file = file.replace("{rows}", ROWS);
        assert_eq!(read_common(file.as_bytes()), None, "{file}");
        for name in NAMES {
            let error = read(file.as_bytes(), name).unwrap_err();
            assert!(
                error.code == "unsupported-format" && error.text.contains(words),
                "{error}\nfor {file}"
            );
        }
    });
}

#[test]
fn a_log_is_known_in_utf_16_too() {
    let log = format!("\u{feff}LAMMPS (2 Aug 2023)\n{ROWS}");
    let bytes: Vec<u8> = log.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_refused(bytes, "LAMMPS log");
}

#[test]
fn points_are_not_taken_for_a_code_or_a_log() {
    let files = [
        "1 2 3\n4 5 6\n6 5 4\n3 2 1\n",
        "4 6 2\n6 2 4\n4 2 6\n",
        "[[4,2,6],[8,12,10],[18,14,16]]",
        r#"{"error": 0.01, "points": [[0,0,0],[1,0,0],[0,1,0]]}"#,
        "0 1 1 0\n0 0 1 1\n0 1 0 1\n",
        "# from LAMMPS (2 Aug 2023), atom_style bond\n0 0 0\n1 0 0\n0 1 0\n",
        "[ System ]\n0 0 0\n1 0 0\n0 1 0\n",
        "3\nLAMMPS (2 Aug 2023)\nC 0 0 0\nC 1 0 0\nC 0 1 0\n",
    ];
    each(files, |file| assert_eq!(scene(file).curves().len(), 1));
}

#[test]
fn an_extension_names_no_text_and_only_hints_at_binary_data() {
    for name in [
        "a.top", "a.mol", "a.crd", "a.stl", "a.mat", "a.tpr", "a.trj", "a.pt",
    ] {
        let error = read(text("<A>1 O 1\n").as_bytes(), name).unwrap_err();
        assert!(
            error.text.contains("line 5: “O” is not a number"),
            "{error}"
        );
    }
    let error = read(b"\x01\x02\x03\0\x05\x06\x07\x08\x09", "a.stl").unwrap_err();
    assert!(
        error.text.contains("By its name it may be a mesh"),
        "{error}"
    );
    let script = read(b"integrator = 1\nread_data(path)\nlammps()\n", "").unwrap_err();
    assert_eq!(script.code, "unknown-format");
}

#[test]
fn a_refused_file_is_tried_as_a_topology_so_that_its_refusal_is_heard() {
    let files = [
        &b"404: Not Found"[..],
        b"\0\0\0\x0f\0\0\0\x0eVERSION 2020.1\0\0\0",
    ];
    for file in files {
        assert_eq!(role(file, true, "top"), Role::Structure);
    }
    assert_eq!(role(ROWS.as_bytes(), true, "top.tpr"), Role::Curves);
}
