use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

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

/// The values of these curves, whose axes of curves, points and coordinates are put in this order, the last
/// running fastest.
fn arranged(curves: &[Points], order: [usize; 3]) -> ([usize; 3], Vec<u8>) {
    let shape = order.map(|axis| [curves.len(), curves[0].len(), 3][axis]);
    let value = |item: usize| {
        let mut at = [0; 3];
        (at[order[0]], at[order[1]], at[order[2]]) = (
            item / shape[2] / shape[1],
            item / shape[2] % shape[1],
            item % shape[2],
        );
        curves[at[0]][at[1]][at[2]]
    };
    (
        shape,
        doubles(&(0..shape.iter().product()).map(value).collect::<Vec<_>>()),
    )
}

fn stacked(curves: &[Points], order: [usize; 3]) -> Vec<u8> {
    let ([a, b, c], data) = arranged(curves, order);
    npy(1, "'<f8'", "False", &format!("({a}, {b}, {c})"), data)
}

/// A MAT file of one array, in which the first axis runs fastest.
fn mat(curves: &[Points], [a, b, c]: [usize; 3]) -> Vec<u8> {
    let element = |kind: u32, content: &[u8]| {
        let padding = vec![0; content.len().wrapping_neg() % 8];
        [
            &kind.to_le_bytes(),
            &(content.len() as u32).to_le_bytes(),
            content,
            &padding,
        ]
        .concat()
    };
    let ([c, b, a], data) = arranged(curves, [c, b, a]);
    let shape = [a, b, c].map(|size| (size as u32).to_le_bytes());
    let parts = [
        element(6, &[6, 0, 0, 0, 0, 0, 0, 0]),
        element(5, shape.as_flattened()),
        element(1, b"rings"),
        element(9, &data),
    ];
    [
        format!("{:124}\0\x01IM", "MATLAB 5.0 MAT-file").into_bytes(),
        element(14, &parts.concat()),
    ]
    .concat()
}

fn shifted(count: u32, step: f64) -> Vec<Points> {
    (0..count).map(|k| ring(12, step * f64::from(k))).collect()
}

fn frames(file: &[u8]) -> Vec<Vec<Points>> {
    scene(file).frames.iter().map(points).collect()
}

#[test]
fn the_axes_of_a_mat_array_may_come_in_any_order() {
    for curves in [shifted(2, 3.0), shifted(5, 3.0), shifted(20, 3.0)] {
        for order in [[0, 1, 2], [0, 2, 1], [1, 2, 0], [2, 1, 0], [2, 0, 1]] {
            let read = scene(mat(&curves, order));
            assert_eq!(points(&read.frames[0]), curves, "{order:?}");
        }
    }
    assert_eq!(doubts(&scene(mat(&shifted(2, 3.0), [0, 2, 1]))).len(), 0);
    let sheet: Vec<Points> = (0..9).map(|k| zigzag(3.0 * f64::from(k))).collect();
    coded(&scene(mat(&sheet, [0, 2, 1])), "points-axis-unclear");
}

#[test]
fn a_history_of_one_curve_is_read_as_frames() {
    let history = shifted(30, 0.05);
    let expected: Vec<_> = history.iter().map(|curve| vec![curve.clone()]).collect();
    for file in [
        stacked(&history, [0, 2, 1]),
        stacked(&history, [0, 1, 2]),
        mat(&history, [0, 2, 1]),
        mat(&history, [1, 2, 0]),
    ] {
        assert_eq!(frames(&file), expected);
        assert_eq!(doubts(&scene(file)).len(), 0);
    }
    let fine: Vec<Points> = (0..6).map(|k| ring(200, 0.5 * f64::from(k))).collect();
    for curves in [fine, shifted(4, 0.05)] {
        coded(&scene(stacked(&curves, [0, 1, 2])), "curves-or-frames");
    }
    for curves in [shifted(30, 3.0), shifted(2, 0.05)] {
        let read = scene(stacked(&curves, [0, 2, 1]));
        assert_eq!((points(&read.frames[0]), doubts(&read).len()), (curves, 0));
    }
}

fn npz(entries: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn matrix(points: &[[f64; 3]]) -> Vec<u8> {
    npy(
        1,
        "'<f8'",
        "False",
        &format!("({}, 3)", points.len()),
        doubles(points.as_flattened()),
    )
}

#[test]
fn an_array_of_times_makes_frames_of_those_beside_it() {
    let rods = shifted(5, 3.0);
    let file = npz(&[
        (
            "time.npy",
            npy(
                1,
                "'<f8'",
                "False",
                "(5,)",
                doubles(&[0.0, 1.0, 2.0, 3.0, 4.0]),
            ),
        ),
        ("position.npy", stacked(&rods, [0, 2, 1])),
        ("velocity.npy", stacked(&rods, [0, 2, 1])),
        ("post.npy", matrix(&A)),
    ]);
    let expected: Vec<_> = rods.into_iter().map(|rod| vec![rod, A.into()]).collect();
    assert_eq!(frames(&file), expected);
}

#[test]
fn the_histories_of_several_rods_are_turned_into_frames() {
    let rods = [0.0, 3.0].map(|start| {
        (0..20)
            .map(|k| ring(12, start + 0.05 * f64::from(k)))
            .collect::<Vec<_>>()
    });
    let data = arranged(&rods.concat(), [0, 2, 1]).1;
    let expected: Vec<_> = (0..20)
        .map(|k| vec![rods[0][k].clone(), rods[1][k].clone()])
        .collect();
    assert_eq!(
        frames(&npy(1, "'<f8'", "False", "(2, 20, 3, 12)", data)),
        expected
    );
}

#[test]
fn x_y_and_z_may_be_matrices_with_a_curve_in_each_row_or_column() {
    let curves = shifted(2, 3.0);
    for (fortran, shape) in [("False", "(2, 12)"), ("True", "(12, 2)")] {
        let axis = |k: usize| {
            let values: Vec<f64> = curves.concat().iter().map(|point| point[k]).collect();
            npy(1, "'<f8'", fortran, shape, doubles(&values))
        };
        let file = npz(&[("x.npy", axis(0)), ("y.npy", axis(1)), ("z.npy", axis(2))]);
        assert_eq!(frames(&file), [&curves[..]]);
    }
}

#[test]
fn field_lines_are_curves_and_a_field_is_none() {
    let field = npy(1, "'<f8'", "False", "(3, 4, 4)", doubles(&[1.0; 48]));
    assert_rings(npz(&[
        ("field_lines.npy", stacked(&[A.into(), B.into()], [0, 1, 2])),
        ("line_colors.npy", matrix(&A)),
        ("B.npy", field),
    ]));
}

#[test]
fn no_array_of_an_archive_is_lost_unsaid() {
    let read = assert_rings(npz(&[
        ("A.npy", matrix(&A)),
        ("B\0\0\0\0", matrix(&B)),
        ("notes.txt", vec![]),
    ]));
    assert_eq!(names(&read), ["A", "B"]);
    assert_noted(&read, "ignored: “notes.txt”");
    let whole = npz(&[("A.npy", matrix(&A)), ("B.npy", matrix(&B))]);
    let (mut miscounted, mut repeated) = (whole.clone(), whole.clone());
    let end = whole.len() - 22;
    (miscounted[end + 8], miscounted[end + 10]) = (1, 1);
    repeated[whole.windows(5).rposition(|name| name == b"B.npy").unwrap()] = b'A';
    for file in [miscounted, repeated] {
        assert_refused(file, "damaged");
    }
    assert_refused(
        npz(&[("vertices.npy", matrix(&A)), ("faces.npy", matrix(&B))]),
        "no array holds the points of a curve",
    );
}
