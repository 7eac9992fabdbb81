use super::*;

/// Of the NetCDF trajectory: the time, coordinates, velocities and box.
pub const RECORD_BYTES: usize = 4 + 2 * 24 * 12 + 48;

fn text_of(name: &str) -> String {
    String::from_utf8(bytes(name)).unwrap()
}

fn with_prmtop(file: impl AsRef<[u8]>) -> Result<Scene, Finding> {
    read_pair(file, bytes("rings.prmtop"))
}

/// The rings with no box.
fn mdcrd(before_frame: &str, after_frame: &str) -> String {
    let frame = |number| {
        let line = |row: &[f64]| row.iter().map(|c| format!("{c:8.3}")).collect::<String>() + "\n";
        let lines: String = rings(number)
            .concat()
            .concat()
            .chunks(10)
            .map(line)
            .collect();
        format!("{before_frame}{lines}{after_frame}")
    };
    format!("\n{}{}", frame(0), frame(1))
}

fn pdb(beads: usize) -> String {
    let points = rings(0).concat();
    let row = |(k, [x, y, z]): (usize, &[f64; 3])| {
        format!(
            "ATOM  {:5}  B   RNG A{:4}    {x:8.3}{y:8.3}{z:8.3}\n",
            k + 1,
            k / 12 + 1
        )
    };
    points
        .iter()
        .take(beads)
        .enumerate()
        .map(row)
        .collect::<String>()
        + "END\n"
}

#[test]
fn a_text_trajectory_has_only_the_box_that_it_states() {
    for before in ["", "REMD         0        1        1  300.000\n"] {
        let scene = with_prmtop(mdcrd(before, "")).unwrap();
        assert_has_rings(&scene, 2, 1.0);
        assert_eq!((scene.frames[1].cell, doubts(&scene)), (None, vec![]));
    }
    let scene = with_prmtop(mdcrd(
        "",
        "  30.000   40.000   50.000   90.000   90.000  120.000\n",
    ))
    .unwrap();
    assert_near(
        &sides(&scene.frames[1]),
        &[30.0, 40.0, 50.0, 0.0, 0.0, -0.5],
    );
}

#[test]
fn equal_lengths_with_no_angles_anywhere_are_a_doubt() {
    let scene = read_pair(mdcrd("", "  30.000  30.000  30.000\n"), pdb(24)).unwrap();
    coded(&scene, "box-angles-guessed");
    let scene = read_pair(mdcrd("", "  30.000  40.000  50.000\n"), pdb(24)).unwrap();
    assert_near(&sides(&scene.frames[0]), &[30.0, 40.0, 50.0, 0.0, 0.0, 0.0]);
    assert_eq!(doubts(&scene), [""; 0]);
}

#[test]
fn a_pdb_file_may_be_the_topology() {
    assert_has_rings(&read_pair(bytes("rings.nc"), pdb(24)).unwrap(), 2, 1.0);
    for name in ["rings.nc", "rings.mdcrd", "rings.rst7"] {
        assert_eq!(
            read_pair(bytes(name), pdb(20)).unwrap_err().code,
            "other-particles"
        );
    }
}

#[test]
fn a_table_in_the_same_columns_is_no_trajectory() {
    let rows = rows(&A, "{x} {y} {z} 0 0 0 0 0 0 0");
    let field = |word: &str| format!("{:8.3}", word.parse::<f64>().unwrap());
    let line = |line: &str| line.split(' ').map(field).collect::<String>() + "\n";
    let table = format!(
        "x y z a b c d e f g\n{}",
        rows.lines().map(line).collect::<String>()
    );
    assert_frames(table, &[&[A]]);
}

#[test]
fn a_restart_file_may_lack_its_velocities() {
    let whole = text_of("rings.rst7");
    let lines: Vec<&str> = whole.split_inclusive('\n').collect();
    let without = with_prmtop(lines[..14].concat() + lines[26]).unwrap();
    coded(&with_prmtop(lines[..14].concat()).unwrap(), "box-missing");
    assert_eq!(without.frames, with_prmtop(&whole).unwrap().frames);
    assert_eq!(
        with_prmtop(lines[..15].concat()).unwrap_err().code,
        "cut-short"
    );
}

#[test]
fn a_number_that_overflowed_is_named() {
    let error = with_prmtop(text_of("rings.mdcrd").replace("-115.000", "********")).unwrap_err();
    assert!(
        error.text.contains("line 11: a number was too wide"),
        "{error}"
    );
}

#[test]
fn a_topology_is_read_by_its_formats() {
    let (prmtop, trajectory) = (text_of("rings.prmtop"), bytes("rings.nc"));
    let start = prmtop.find("%FLAG RESIDUE_POINTER").unwrap();
    let end = start + 1 + prmtop[start + 1..].find("%FLAG").unwrap();
    let with_section = |rest: &str| {
        format!(
            "{}%FLAG RESIDUE_POINTER\n{rest}\n{}",
            &prmtop[..start],
            &prmtop[end..]
        )
    };
    let chamber =
        with_section("%COMMENT Narrow\n%FORMAT(40i2)\n 113").replace("%FLAG TITLE", "%FLAG CTITLE");
    assert_has_rings(
        &read_pair(&trajectory, chamber.replace('\n', "\r\n")).unwrap(),
        2,
        1.0,
    );
    for (section, words) in [
        (
            "%FORMAT(40I2)\n 1",
            "RESIDUE_POINTER should have 2 values, and has 1",
        ),
        (
            "%FORMAT(40I2)\n 199",
            "does not divide the atoms into residues",
        ),
    ] {
        let error = read_pair(&trajectory, with_section(section)).unwrap_err();
        assert!(error.text.contains(words), "{error}");
    }
    assert_eq!(
        read(prmtop.as_bytes(), "").unwrap_err().code,
        "needs-coordinates"
    );
    let counts = format!("{}\n", "    24".repeat(12));
    let old = format!("rings\n{counts}{counts}     0     0\nB0  B1\n");
    assert!(
        read_pair(&trajectory, old)
            .unwrap_err()
            .text
            .contains("AMBER 6 or earlier")
    );
}

/// A restart file in CDF-1, CDF-2 or CDF-5 whose one variable holds the rings at half their size.
fn scaled_netcdf(version: u8, variable: &str) -> Vec<u8> {
    let sized = |value: usize, is_wide: bool| {
        (value as u64).to_be_bytes()[if is_wide { 0 } else { 4 }..].to_vec()
    };
    let (word, count) = (
        |value| sized(value, false),
        |value| sized(value, version == 5),
    );
    let name = |text: &str| {
        [
            count(text.len()),
            text.into(),
            vec![0; text.len().wrapping_neg() % 4],
        ]
        .concat()
    };
    let mut file = [
        [vec![b'C', b'D', b'F', version], count(0)].concat(),
        [
            word(10),
            count(2),
            name("atom"),
            count(24),
            name("spatial"),
            count(3),
        ]
        .concat(),
        [word(0), count(0)].concat(),
        [
            word(11),
            count(1),
            name(variable),
            count(2),
            count(0),
            count(1),
        ]
        .concat(),
        [
            word(12),
            count(1),
            name("scale_factor"),
            word(5),
            count(1),
            2_f32.to_be_bytes().into(),
        ]
        .concat(),
        [word(6), count(24 * 24)].concat(),
    ]
    .concat();
    file.extend(sized(
        file.len() + if version > 1 { 8 } else { 4 },
        version > 1,
    ));
    file.extend(
        rings(0)
            .concat()
            .concat()
            .iter()
            .flat_map(|c| (c / 2.0).to_be_bytes()),
    );
    file
}

#[test]
fn each_version_of_netcdf_is_read_with_its_scale() {
    for version in [1, 2, 5] {
        let scene = with_prmtop(scaled_netcdf(version, "coordinates")).unwrap();
        assert_has_rings(&scene, 1, 1.0);
        assert_eq!(scene.frames[0].cell, None);
    }
    assert_refused(scaled_netcdf(1, "pressure"), "has no coordinates of atoms");
    assert_refused(scaled_netcdf(2, "velocities"), "has velocities or forces");
}

#[test]
fn netcdf_frames_are_not_lost_in_silence() {
    let mut file = bytes("rings.nc");
    let error = with_prmtop(&file[..file.len() - RECORD_BYTES]).unwrap_err();
    assert_eq!((&error.code[..], error.place.frame), ("cut-short", Some(1)));
    file[7] = 1;
    let scene = with_prmtop(&file).unwrap();
    assert_has_rings(&scene, 1, 1.0);
    coded(&scene, "uncounted-frames");
    file[7] = 3;
    file.extend([0x7c, 0xf0, 0, 0].repeat(RECORD_BYTES / 4));
    assert!(
        with_prmtop(&file)
            .unwrap_err()
            .text
            .contains("frame 3: the coordinates were not all written")
    );
}
