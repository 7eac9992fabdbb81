use super::*;

pub fn gro(title: &str, sides: &str) -> String {
    let row = |[x, y, z]: [f64; 3]| format!("    1RNG      B    1{x:8.3}{y:8.3}{z:8.3}\n");
    format!("{title}\n4\n{}{sides}\n", A.map(row).concat())
}

/// A frame in double precision, with a box, a virial and velocities.
fn trr_frame(step: u32, positions: &[[f64; 3]]) -> Vec<u8> {
    let sizes = [
        0,
        0,
        72,
        72,
        0,
        0,
        0,
        24 * positions.len() as u32,
        24 * 24,
        0,
        24,
        step,
        0,
    ];
    let sides = [30.0, 0.0, 0.0, 0.0, 40.0, 0.0, 0.0, 0.0, 50.0];
    let values = [
        &[0.0; 2][..],
        &sides,
        &[7.0; 9],
        positions.as_flattened(),
        &[0.5; 72],
    ]
    .concat();
    [
        [1993, 13, 12].map(u32::to_be_bytes).concat(),
        b"GMX_trn_file".into(),
        sizes.map(u32::to_be_bytes).concat(),
        values.into_iter().flat_map(f64::to_be_bytes).collect(),
    ]
    .concat()
}

#[test]
fn trr_frames_with_no_positions_are_left_out() {
    let [first, second] = [0, 1].map(|frame| rings(frame).concat());
    let frames = [
        (0, &[][..]),
        (10, &first),
        (15, &[]),
        (20, &second),
        (25, &[]),
    ];
    let file = Fixture {
        bytes: frames
            .map(|(step, positions)| trr_frame(step, positions))
            .concat(),
        ..fixture("rings.trr")
    };
    let scene = file.read().unwrap();
    assert_eq!(
        scene.frames.iter().map(points).collect::<Vec<_>>(),
        [rings(0), rings(1)]
    );
    assert_eq!(sides(&scene.frames[1]), [30.0, 40.0, 50.0, 0.0, 0.0, 0.0]);
    assert_eq!(timesteps(&file), [Some(10), Some(20)]);
    coded(&scene, "frames-without-positions");
    let error = read_pair(trr_frame(0, &[]), bytes("rings.prmtop")).unwrap_err();
    assert!(error.text.contains("only velocities or forces"), "{error}");
}

#[test]
fn the_numbers_of_a_wide_gro_box_touch() {
    let scene = scene(gro("rings", "1000.000002000.000003000.00000"));
    assert_eq!(sides(&scene.frames[0])[..3], [1000.0, 2000.0, 3000.0]);
}
