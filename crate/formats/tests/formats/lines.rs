//! Lines whose ends nearly meet, vertices on no line, and what VTK files hold besides their lines.

use linkscope_formats::write;
use linkscope_model::Remedy;

use crate::support::*;

/// A legacy VTK file with these sections before and after its points.
fn vtk(kind: &str, before: &str, points: &[[f64; 3]], after: &str) -> String {
    let (count, points) = (points.len(), rows(points, "{x} {y} {z}"));
    format!(
        "# vtk DataFile Version 3.0\nrings\nASCII\nDATASET {kind}\n{before}POINTS {count} double\n{points}{after}"
    )
}

fn polyline(points: &[[f64; 3]]) -> String {
    let indices: String = (0..points.len()).map(|k| format!(" {k}")).collect();
    let count = points.len();
    vtk(
        "POLYDATA",
        "",
        points,
        &format!("LINES 1 {}\n{count}{indices}\n", count + 1),
    )
}

/// A ring as an OBJ file of single edges, without those that start at these vertices.
fn edges(points: &[[f64; 3]], lost: &[usize]) -> String {
    let kept = (1..=points.len()).filter(|k| !lost.contains(k));
    let lines: String = kept
        .map(|k| format!("l {k} {}\n", k % points.len() + 1))
        .collect();
    rows(points, "v {x} {y} {z}") + &lines
}

fn open_vect(points: &[[f64; 3]]) -> String {
    format!(
        "VECT 1 {0} 0 {0} 0\n{1}",
        points.len(),
        rows(points, "{x} {y} {z}")
    )
}

#[test]
fn a_ring_that_plainly_lacks_an_edge_is_closed_with_a_note() {
    let ring = ring(24, 0.0);
    for file in [
        polyline(&ring),
        edges(&ring, &[24]),
        edges(&ring, &[7]),
        edges(&ring, &[5, 12, 19]),
    ] {
        let read = scene(&file);
        assert_eq!(
            (points(&read.frames[0]), closed(&read)),
            (vec![ring.clone()], vec![true])
        );
        assert_eq!(
            (coded(&read, "closed-by-step").kind, doubts(&read).len()),
            (linkscope_model::Kind::Note, 0)
        );
        assert!(!closed(&read_with(&file, r#"{"closed": false}"#).unwrap())[0]);
    }
}

#[test]
fn other_ends_that_nearly_meet_are_doubted() {
    let ring = ring(24, 0.0);
    let indices: String = (1..=24).map(|k| format!(" {k}")).collect();
    let one_statement = rows(&ring, "v {x} {y} {z}") + "l" + &indices;
    for file in [
        polyline(&ring[..23]),
        polyline(&A),
        open_vect(&ring),
        one_statement,
    ] {
        let read = scene(&file);
        assert_eq!(closed(&read), [false]);
        assert_eq!(
            coded(&read, "nearly-closed").remedy,
            Some(Remedy::closed(true))
        );
        let settled = read_with(&file, r#"{"closed": true}"#).unwrap();
        assert_eq!((closed(&settled), doubts(&settled).len()), (vec![true], 0));
    }
}

#[test]
fn ends_that_are_apart_or_said_to_be_open_have_no_doubt() {
    let ring = ring(24, 0.0);
    let stated = format!(r#"{{"points": {ring:?}, "closed": false}}"#);
    let written = ["obj", "vect"].map(|format| write(&scene(&stated), format).unwrap());
    let uneven = [0.0, 1.0, 2.0, 30.0].map(|x| [x, 0.0, 0.0]);
    for file in [
        polyline(&ring[..18]),
        polyline(&uneven),
        open_vect(&zigzag(0.0)),
        stated,
    ]
    .into_iter()
    .chain(written)
    {
        let read = scene(&file);
        assert_eq!(
            (closed(&read), doubts(&read)),
            (vec![false], vec![]),
            "{file}"
        );
    }
}

#[test]
fn a_start_that_is_repeated_with_fewer_digits_closes_a_line() {
    let ring = ring(24, 0.0);
    let repeat = [ring[0].map(|x| x + 1e-6)];
    let read = scene(polyline(&[&ring[..], &repeat].concat()));
    assert_eq!(
        (points(&read.frames[0]), closed(&read)),
        (vec![ring], vec![true])
    );
}

#[test]
fn vertices_on_no_line_are_doubted_only_where_a_cut_could_have_left_them() {
    let lines = "l 1 2 3 4 1\n";
    for (file, code) in [
        (
            text("<A:v {x} {y} {z}>v 9 9 9\nv 9 9 9\nv 9 9 9\n") + lines,
            "spare-vertices",
        ),
        (
            text("<A:v {x} {y} {z}><A:v {x} {y} {z}>") + lines,
            "spare-vertices",
        ),
        (
            vtk("POLYDATA", "", &[A, B].concat(), "LINES 1 6\n5 0 1 2 3 0\n"),
            "spare-vertices",
        ),
        (
            text("<A:v {x} {y} {z}><B:v {x} {y} {z}>") + lines,
            "unused-vertices",
        ),
        (
            text("<A:v {x} {y} {z}>v 9 9 9\nf 1 2 3 4"),
            "unused-vertices",
        ),
    ] {
        let read = assert_frames(file, &[&[A]]);
        coded(&read, code);
        assert_eq!(doubts(&read).len(), usize::from(code == "unused-vertices"));
    }
}

#[test]
fn fields_of_text_are_passed_over() {
    let fields = "FIELD FieldData 4\nsource 1 3 string\nsolver%202\n\nPOINTS\n\nNULL_ARRAY\nv 1 1 variant\n6 7\nTIME 1 1 double\n0.5\n";
    assert_frames(
        vtk("POLYDATA", fields, &A, "LINES 1 6\n5 0 1 2 3 0\n"),
        &[&[A]],
    );

    let start =
        "# vtk DataFile Version 3.0\nring\nBINARY\nDATASET POLYDATA\nFIELD f 2\nnames 1 3 string\n";
    let strings = [&b"\xc2a\n\xc0\x80\x64"[..], &[b'\n'; 100]].concat();
    let coordinates: Vec<u8> = A
        .as_flattened()
        .iter()
        .flat_map(|x| x.to_be_bytes())
        .collect();
    let indices = [5, 0, 1, 2, 3, 0].map(i32::to_be_bytes);
    let file = [
        start.as_bytes(),
        &strings,
        b"\nflags 1 9 bit\n\xff\x80\nPOINTS 4 double\n",
        &coordinates,
        b"\nLINES 1 6\n",
        indices.as_flattened(),
    ]
    .concat();
    assert_frames(&file, &[&[A]]);
    assert_refused(&file[..start.len() + 50], "cut short");
}

#[test]
fn curved_edges_run_through_their_middle_nodes() {
    let grid = |cells| vtk("UNSTRUCTURED_GRID", "", &A, cells);
    for cells in [
        "CELLS 2 8\n3 0 2 1\n3 2 0 3\nCELL_TYPES 2\n21 21\n",
        "CELLS 2 8\n4 0 3 1 2\n2 3 0\nCELL_TYPES 2\n35 3\n",
        "CELLS 1 6\n5 0 0 1 2 3\nCELL_TYPES 1\n68\n",
    ] {
        let read = assert_frames(grid(cells), &[&[A]]);
        assert_eq!(closed(&read), [true]);
        coded(&read, "curved-edges");
    }
    assert_refused(grid("CELLS 1 4\n3 0 2 1\nCELL_TYPES 1\n75\n"), "Bézier");
}

#[test]
fn a_structured_grid_of_one_row_is_a_line() {
    assert_frames(
        vtk("STRUCTURED_GRID", "DIMENSIONS 1 4 1\n", &A, ""),
        &[&[A]],
    );
    assert_refused(
        vtk("STRUCTURED_GRID", "DIMENSIONS 2 2 1\n", &A, ""),
        "has no lines",
    );
}
