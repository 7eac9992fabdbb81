use crate::support::*;

pub fn npy(version: u8, descr: &str, fortran: &str, shape: &str, data: Vec<u8>) -> Vec<u8> {
    let header =
        format!("{{'descr': {descr}, 'fortran_order': {fortran}, 'shape': {shape}, }}  \n");
    let length = (header.len() as u32).to_le_bytes();
    let length = &length[..if version == 1 { 2 } else { 4 }];
    [
        b"\x93NUMPY",
        &[version, 0][..],
        length,
        header.as_bytes(),
        &data,
    ]
    .concat()
}

pub fn doubles(values: &[f64]) -> Vec<u8> {
    values
        .iter()
        .flat_map(|value| value.to_le_bytes())
        .collect()
}

#[test]
fn order_endianness_and_shape_are_honoured() {
    let both = [A, B];
    let flat = both.as_flattened().as_flattened();
    let gather =
        |at: fn(usize) -> usize| doubles(&(0..24).map(|k| flat[at(k)]).collect::<Vec<_>>());
    let big_singles = flat.iter().flat_map(|&value| (value as f32).to_be_bytes());
    let divided = [&flat[..12], &[f64::NAN; 3], &flat[12..]].concat();
    assert_rings(npy(1, "'<f8'", "False", "(2, 4, 3)", doubles(flat)));
    assert_rings(npy(
        2,
        "'>f4'",
        "False",
        "(2L, 4L, 3L)",
        big_singles.collect(),
    ));
    assert_rings(npy(
        3,
        "'<f8'",
        "True",
        "(2, 4, 3)",
        gather(|k| k % 2 * 12 + k / 2 % 4 * 3 + k / 8),
    ));
    assert_rings(npy(
        1,
        "'<f8'",
        "False",
        "(2, 3, 4)",
        gather(|k| k / 12 * 12 + k % 4 * 3 + k / 4 % 3),
    ));
    assert_rings(npy(1, "'<f8'", "False", "(9, 3)", doubles(&divided)));
    assert_frames(
        npy(1, "'<f8'", "True", "(3, 4)", doubles(&flat[..12])),
        &[&[A]],
    );
    assert_frames(
        npy(1, "'<f8'", "False", "(2, 1, 4, 3)", doubles(flat)),
        &[&[A], &[B]],
    );
}

#[test]
fn integers_and_half_floats_keep_their_values() {
    for (descr, first, expected) in [
        ("'|i1'", vec![0xfe], -2.0),
        ("'|u1'", vec![0xfe], 254.0),
        ("'>i2'", vec![0xff, 0x00], -256.0),
        ("'<i8'", vec![0xff; 8], -1.0),
        ("'<f2'", vec![0x00, 0xbe], -1.5),
        ("'<f2'", vec![0x01, 0x00], 2_f64.powi(-24)),
    ] {
        let data = [first.clone(), vec![0; 3 * first.len()], first.repeat(8)].concat();
        let read = scene(npy(1, descr, "False", "(4, 3)", data));
        assert_eq!(
            points(&read.frames[0])[0][0],
            [expected, 0.0, 0.0],
            "{descr}"
        );
    }
}

#[test]
fn other_arrays_are_refused() {
    for (descr, shape, data, words) in [
        ("'<f8'", "(4, 3)", vec![0; 95], "cut short"),
        ("'<f8'", "(4, 3)", vec![0; 97], "goes on after"),
        ("'<f8'", "(5, 4)", vec![0; 160], "shape is “(5, 4)”"),
        ("'<f8'", "(3,)", vec![0; 24], "shape"),
        (
            "'<f8'",
            "(4294967296, 4294967296, 3)",
            vec![],
            "past the limit",
        ),
        ("'<c16'", "(4, 3)", vec![], "dtype “<c16”"),
        ("'|O'", "(2,)", vec![], "pickled"),
        ("[('x', '<f8')]", "(4,)", vec![], "named fields"),
        (
            "'<u8'",
            "(4, 3)",
            vec![0xff; 96],
            "vertex 0: an integer is too large",
        ),
        (
            "'<f8'",
            "(2, 3)",
            doubles(&[0.0, 0.0, 0.0, 1.0, f64::NAN, 0.0]),
            "vertex 1: a coordinate is NaN",
        ),
    ] {
        assert_refused(npy(1, descr, "False", shape, data), words);
    }
}
