//! Coils as Fourier series and as filaments, and their copies by symmetry.

use std::f64::consts::TAU;

use linkscope_core::{Curve, Options, Vec3, link, link_matrix};
use linkscope_formats::read_common;
use linkscope_model::Scene;

use crate::support::*;

mod sampling;
mod simsopt_json;

/// The factors of cosine and sine, from harmonic 0 on.
type Terms = Vec<[[f64; 3]; 2]>;

fn point(terms: &Terms, t: f64) -> Vec3 {
    let wave = |(k, [cos, sin]): (usize, &[[f64; 3]; 2])| {
        Vec3::from(*cos) * (k as f64 * t).cos() + Vec3::from(*sin) * (k as f64 * t).sin()
    };
    terms
        .iter()
        .enumerate()
        .map(wave)
        .fold(Vec3::default(), |sum, v| sum + v)
}

fn dense(terms: &Terms, count: u32) -> Curve {
    let points = (0..count).map(|k| point(terms, TAU * f64::from(k) / f64::from(count)));
    Curve::closed(points.collect()).unwrap()
}

fn joined(values: impl IntoIterator<Item = f64>, gap: &str) -> String {
    let words: Vec<_> = values
        .into_iter()
        .map(|value| format!("{value:e}"))
        .collect();
    words.join(gap)
}

fn simsopt(coils: &[Terms]) -> String {
    let row = |k: usize| {
        let six = |coil: &Terms| [0, 1, 2].map(|axis| [coil[k][1][axis], coil[k][0][axis]]);
        joined(coils.iter().flat_map(six).flatten(), ",") + "\n"
    };
    (0..coils[0].len()).map(row).collect()
}

fn focus(coils: &[(u8, Terms)]) -> String {
    let mut file = format!(" # Total number of coils\n {}\n", coils.len());
    for (index, (symmetry, terms)) in coils.iter().enumerate() {
        file += &format!(
            " #---\n #coil_type coil_symm coil_name\n 1 {symmetry} c{index}\n #Nseg\n 128 1e6 0 5 1 5\n"
        );
        file += &format!(" #NFcoil\n {}\n #Fourier harmonics\n", terms.len() - 1);
        for list in 0..6 {
            file += &(joined(terms.iter().map(|term| term[list % 2][list / 2]), " ") + "\n");
        }
    }
    file
}

/// An upright coil, three units from the z axis at this angle.
fn coil(angle: f64) -> Terms {
    let (sin, cos) = angle.sin_cos();
    vec![
        [[3.0 * cos, 3.0 * sin, 0.125], [0.0; 3]],
        [[cos, sin, 0.0], [0.0, 0.0, 1.25]],
        [[0.02, 0.03, -0.05], [0.04, -0.01, 0.06]],
    ]
}

fn doubt_codes(scene: &Scene) -> Vec<&str> {
    scene.meta.doubts().map(|doubt| &doubt.code[..]).collect()
}

/// Each vertex is a point of the curve, at a multiple of 1/4096 of its parameter's range, and they are in order.
#[track_caller]
fn assert_follows(scene: &Scene, index: usize, curve: impl Fn(f64) -> Vec3) {
    let own = &scene.curves()[index].curve;
    let mut expected = (0..4096).map(|k| curve(TAU * f64::from(k) / 4096.0));
    assert!(own.is_closed() && own.points().len() >= 64);
    for &vertex in own.points() {
        assert!(
            expected.any(|point| (point - vertex).length() < 1e-12),
            "{vertex:?} of curve {index}"
        );
    }
}

const BOTH: &str = r#"{"fieldPeriods": 3, "stellaratorSymmetry": true}"#;

#[test]
fn simsopts_table_has_its_copies_in_simsopts_order() {
    let coils = [coil(0.3), coil(0.8)];
    let file = simsopt(&coils);
    let listed = scene(&file);
    assert_eq!(names(&listed), ["Coil 1", "Coil 2"]);
    assert!(listed.meta.reading.unwrap().choices.coils && read_common(file.as_bytes()).is_none());

    let all = read_with(&file, BOTH).unwrap();
    assert_eq!((all.curves().len(), doubts(&all).len()), (12, 0));
    assert_eq!(names(&all)[7], "Coil 2 (period 2, flipped)");
    for index in 0..12 {
        let (sin, cos) = (TAU * (index / 4) as f64 / 3.0).sin_cos();
        let sign = [1.0, -1.0][index / 2 % 2];
        assert_follows(&all, index, |t| {
            let Vec3 { x, y, z } = point(&coils[index % 2], t);
            Vec3::new(x * cos - y * sin, sign * (x * sin + y * cos), sign * z)
        });
    }
    let curves: Vec<_> = all.curves().iter().map(|own| own.curve.clone()).collect();
    assert!(link_matrix(&curves, Options::default()).unwrap().is_empty());
    assert_eq!(
        read_with(&file, r#"{"fieldPeriods": 9000000}"#)
            .unwrap_err()
            .code,
        "past-limit"
    );
}

#[test]
fn points_in_six_columns_are_no_coefficients() {
    let row = |k: u32| {
        let (t, r) = (f64::from(k) / 4.0, 0.9_f64.powi(k as i32));
        joined(
            [t.sin(), t.cos(), 0.0, t.cos(), -t.sin(), 0.0].map(|c| c * r),
            ",",
        ) + "\n"
    };
    let spiral: String = (0..60).map(row).collect();
    for heading in ["", "# sampled from a Fourier series\n"] {
        let read = read_with(format!("{heading}{spiral}"), r#"{"columns": [1, 2, 4]}"#).unwrap();
        assert_eq!(read.curves()[0].curve.points().len(), 60);
    }
}

#[test]
fn focus_says_which_coils_have_copies() {
    let file = focus(&[(0, coil(0.2)), (1, coil(0.5)), (2, coil(0.8))]);
    let listed = scene(&file);
    assert_eq!(doubt_codes(&listed), ["copies-not-built"]);
    assert_follows(&listed, 2, |t| point(&coil(0.8), t));
    let all = read_with(&file, r#"{"fieldPeriods": 2}"#).unwrap();
    assert_eq!(
        names(&all)[3..],
        [
            "c2 (period 1, flipped)",
            "c1 (period 2)",
            "c2 (period 2)",
            "c2 (period 2, flipped)"
        ]
    );
    assert!(doubts(&all).is_empty());
    let unflipped = read_with(
        &file,
        r#"{"fieldPeriods": 2, "stellaratorSymmetry": false}"#,
    );
    assert_eq!(unflipped.unwrap().curves().len(), 5);

    let unmarked = focus(&[(0, coil(0.2))]).replace("1 0 c0", "1 c0");
    assert!(doubts(&scene(&unmarked)).is_empty());
    assert_eq!(read_with(&unmarked, BOTH).unwrap().curves().len(), 6);
}

#[test]
fn a_spline_of_focus_has_uneven_knots() {
    let file = "#\n2\n#\n#coil_type symm name\n3 0 field\n#\n1 1e6 0 0\n#\n#\n5 0 s\n#\n64 1 0 1 1 1\n#\n7\n#\n\
        -.9 -.75 -.5 0 .1 .25 .5 1 1.1 1.25 1.5\n#\n0 6 6 0 0 6 6\n0 0 6 6 0 0 6\n0 1 0 1 0 1 0\n";
    let read = scene(file);
    // The first and the last of the three basis functions at the knot 0, by de Boor's recurrence.
    let [first, last] = [0.1 * 0.1 / (0.85 * 0.6), 0.5 * 0.5 / (0.75 * 0.6)];
    let middle = 1.0 - first - last;
    let expected = Vec3::new(6.0 * (middle + last), 6.0 * last, middle);
    assert!((read.curves()[0].curve.points()[0] - expected).length() < 1e-12);
    assert_noted(&read, "not the dipoles and background fields");
    assert_refused(
        file.replace("0 0 6\n0 1", "0 0 5\n0 1"),
        "must repeat the first three",
    );
}

#[test]
fn fremlins_rows_start_at_the_first_harmonic() {
    let rows = "0 1 1 0 0 0\n0 2 -2 0 0 0\n0 0 0 0 0 -1\n";
    let trefoil = |t: f64| {
        Vec3::new(
            t.sin() + 2.0 * (2.0 * t).sin(),
            t.cos() - 2.0 * (2.0 * t).cos(),
            -(3.0 * t).sin(),
        )
    };
    let named = |file: String| read(file.as_bytes(), "knot.fseries").unwrap();
    assert_follows(&named(rows.into()), 0, trefoil);
    let moved = scene(format!(
        "% lines  a_x(j) b_x(j)  a_y(j) b_y(j)  a_z(j) b_z(j)\n1 2 3\n{rows}"
    ));
    assert_follows(&moved, 0, |t| trefoil(t) + Vec3::new(1.0, 2.0, 3.0));

    let padded = named(format!("0 0 0 0 0 0\n{rows}"));
    assert_follows(&padded, 0, trefoil);
    assert_eq!(doubt_codes(&padded), ["first-harmonic"]);
    // By the other reading the circle would run twice, and the torus knot would pass through itself.
    let circle = named("0 0 0 0 0 0\n1 0 0 1 0 0\n".into());
    assert!(
        coded(&circle, "zero-row")
            .text
            .contains("the constant term")
    );
    let torus = named("0 0 0 0 0 0\n0 0 0 0 0 1\n.5 0 0 .5 0 0\n0 0 0 0 0 0\n2 0 0 2 0 0\n0 0 0 0 0 0\n.5 0 0 .5 0 0\n".into());
    assert!(
        coded(&torus, "zero-row")
            .text
            .contains("the first harmonic")
    );
}

fn makegrid(mirror: &str, rings: &[[[f64; 3]; 4]]) -> String {
    let coil =
        |ring: &[[f64; 3]; 4]| rows(ring, "{x} {y} {z} 1") + &rows(&ring[..1], "{x} {y} {z} 0 1 m");
    let coils: String = rings.iter().map(coil).collect();
    format!("periods 2\nbegin filament\nmirror {mirror}\n{coils}end\n")
}

#[test]
fn mirror_images_of_filaments_are_built_by_the_remedy() {
    let ring = B.map(|[x, y, z]| [x + 1.0, y, z]);
    let file = makegrid("stellarator", &[ring]);
    let listed = scene(&file);
    let remedy = serde_json::to_string(&coded(&listed, "mirror-images").remedy).unwrap();
    let all = read_with(&file, &remedy).unwrap();
    assert_eq!((all.curves().len(), doubts(&all).len()), (4, 0));
    assert_eq!(points(&all.frames[0])[1], ring.map(|[x, y, z]| [x, -y, -z]));

    // A half turn gives no image in a plane.
    let reflected = read_with(makegrid("XY", &[ring]), BOTH).unwrap();
    assert_eq!(coded(&reflected, "mirror-images").remedy, None);
}

#[test]
fn a_copy_that_is_listed_already_is_left_out() {
    let opposite = B.map(|[x, y, z]| [-x, -y, z + 1e-7]);
    let read = read_with(makegrid("NIL", &[B, opposite]), r#"{"fieldPeriods": 2}"#).unwrap();
    assert_eq!(points(&read.frames[0]), [B, opposite]);
    coded(&read, "copies-coincide");
}

#[test]
fn damaged_series_are_refused_with_their_cause() {
    let (table, file) = (simsopt(&[coil(0.3)]), focus(&[(0, coil(0.3))]));
    assert_refused(format!("{table}0,0,0\n"), "line 4: this row has 3 values");
    assert_refused(
        file.replace("\n 2\n", "\n 99999\n"),
        "limit of 2,000 harmonics",
    );
    assert_refused(file.replace("\n 1\n", "\n 2\n"), "ends before coil 2");
    assert_refused(file.replace("1.25e0", "1e300"), "other units");
    assert_refused(focus(&[(0, coil(0.3)[..1].into())]), "single point");
    for whole in [
        table,
        file,
        simsopt_json::saved("<ab>", simsopt_json::OBJECTS),
    ] {
        for length in (0..whole.len()).step_by(5) {
            if let Err(error) = read(&whole.as_bytes()[..length], "a.fseries") {
                assert!((10..400).contains(&error.text.len()), "{error}");
            }
        }
    }
}

fn linking(a: &Curve, b: &Curve) -> Option<f64> {
    link(a, b, Options::default()).certified()
}
