use super::*;

/// Two frames of the rings, whatever the header counts.
fn dcd(version: u32, title: &str, counted: u32, cell: [f64; 6]) -> Scene {
    let record = |bytes: Vec<u8>| {
        let length = (bytes.len() as u32).to_le_bytes();
        [&length[..], &bytes, &length].concat()
    };
    let mut header = [0; 20];
    (header[0], header[10], header[19]) = (counted, 1, version);
    let mut records = vec![
        [b"CORD", header.map(u32::to_le_bytes).as_flattened()].concat(),
        format!("\x01\0\0\0{title:80}").into(),
        24_u32.to_le_bytes().into(),
    ];
    for points in [0, 1].map(|frame| rings(frame).concat()) {
        records.push(cell.map(f64::to_le_bytes).concat());
        let axis = |axis: usize| {
            points
                .iter()
                .flat_map(|point| (point[axis] as f32).to_le_bytes())
                .collect()
        };
        records.extend([0, 1, 2].map(axis));
    }
    let file: Vec<u8> = records.into_iter().flat_map(record).collect();
    read_pair(file, bytes("rings.prmtop")).unwrap()
}

#[test]
fn each_program_has_its_own_order_of_the_box() {
    for (version, title, cell) in [
        (21, "Cpptraj", [30.0, 40.0, 50.0, 90.0, 60.0, 120.0]),
        (21, "Cpptraj", [30.0, -0.5, 40.0, 0.5, 0.0, 50.0]),
        (35, "Cpptraj", [30.0, -0.5, 40.0, 0.5, 0.0, 50.0]),
        (24, "REMARKS", [30.0, -0.5, 40.0, 0.5, 0.0, 50.0]),
        (24, "", [30.0, 120.0, 40.0, 60.0, 90.0, 50.0]),
    ] {
        let scene = dcd(version, title, 2, cell);
        assert_near(
            &sides(&scene.frames[0]),
            &[30.0, 40.0, 50.0, 0.0, 0.5, -0.5],
        );
        assert_eq!(doubts(&scene), [""; 0]);
    }
    for (version, title, tilt) in [
        (35, "* CHARMM", 0.5),
        (46, "* CHARMM", 9.0),
        (35, "Cpptraj", 9.0),
    ] {
        let scene = dcd(version, title, 2, [30.0, tilt, 40.0, -0.25, 0.125, 50.0]);
        let vectors = scene.frames[0]
            .cell
            .unwrap()
            .vectors()
            .map(|vector| vector.to_array());
        assert_eq!(
            vectors,
            [
                [30.0, tilt, -0.25],
                [tilt, 40.0, 0.125],
                [-0.25, 0.125, 50.0]
            ]
        );
    }
    coded(
        &dcd(35, "Cpptraj", 2, [30.0, 0.2, 40.0, 0.0, 0.0, 50.0]),
        "box-angles-guessed",
    );
}

#[test]
fn frames_that_the_header_counts_are_missed() {
    let cell = [30.0, 0.0, 40.0, 0.0, 0.0, 50.0];
    let scene = dcd(24, "Created by DCD plugin", 3, cell);
    assert!(doubts(&scene)[0].starts_with("The header counts 3 frames, and there are only 2"));
    let planned = dcd(36, "* CHARMM", 500, cell);
    coded(&planned, "fewer-frames-than-planned");
    for scene in [planned, dcd(24, "", 0, cell), dcd(24, "", 1, cell)] {
        assert_has_rings(&scene, 2, 1.0);
        assert_eq!(doubts(&scene), [""; 0]);
    }
}

#[test]
fn a_psf_file_may_end_with_its_atoms() {
    let atom = |k: usize| format!("{} A {} RNG B B 0.0 12.0 0\n", k + 1, k / 12 + 1);
    let psf = format!(
        "PSF\n\n24 !NATOM\n{}\n",
        (0..24).map(atom).collect::<String>()
    );
    assert_has_rings(&read_pair(bytes("rings.dcd"), psf).unwrap(), 2, 1.0);
}

#[test]
fn a_psf_file_may_leave_the_segment_or_the_type_blank() {
    for (segment, kind) in [("A", ""), ("", "B"), ("", ""), ("7", "")] {
        let atom = |k: usize| {
            format!(
                "{} {segment} {} 2RG B {kind} 0.0 12.0 0\n",
                k + 1,
                k / 12 + 1
            )
        };
        let psf = format!(
            "PSF\n\n24 !NATOM\n{}\n",
            (0..24).map(atom).collect::<String>()
        );
        let read = read_pair(bytes("rings.dcd"), psf).unwrap();
        assert_has_rings(&read, 2, 1.0);
        assert_eq!(names(&read)[1], format!("2RG {segment}2"));
    }
}
