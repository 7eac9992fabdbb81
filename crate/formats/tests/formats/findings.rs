//! Each sort of note and doubt has a code, is reported once, and has the place at which it first arose.

use linkscope_model::{Kind, Remedy};
use serde_json::json;

use crate::support::*;
use crate::{bcc, in_memory, molecule};

fn plain(points: &[[f64; 3]]) -> String {
    rows(points, "{x} {y} {z}")
}

#[test]
fn a_finding_has_its_line_frame_and_curve() {
    let on_line = |line| [Some(line), None, None];
    let cases: Vec<(String, &str, Kind, Site)> = vec![
        (
            text("<A>\n") + &plain(&zigzag(0.0)),
            "long-closing",
            Kind::Doubt,
            [Some(6), Some(0), Some(1)],
        ),
        (
            text("Frame 1\n<A>Frame 2\n<A>0 0 0\n<B>"),
            "jump",
            Kind::Doubt,
            [Some(7), Some(1), Some(0)],
        ),
        (
            format!("[{A:?}, {:?}]", zigzag(0.0)),
            "long-closing",
            Kind::Doubt,
            [None, Some(0), Some(1)],
        ),
        (
            text("<A># 5 5 5\n# 6 6 6\n"),
            "rows-commented-out",
            Kind::Doubt,
            on_line(5),
        ),
        (
            text("<A:{i} {x} {y} {z}>5 1 1 1\n7 0 1 2\n"),
            "index-skips",
            Kind::Doubt,
            on_line(6),
        ),
        (
            text("Title\nx (mm),y (cm),z (mm)\n<A:{x},{y},{z}>"),
            "mixed-units",
            Kind::Doubt,
            on_line(2),
        ),
        (
            text("4\n<A>3\n0 0 0\n1 0 0\n0 1 0\n"),
            "frames-or-curves",
            Kind::Doubt,
            [Some(6), Some(1), None],
        ),
        (
            text("4\n\n<A:C {x} {y} {z}>3\n\nC 0 0 0\nC 1 0 0\nC 0 1 0\n"),
            "counts-differ",
            Kind::Doubt,
            [Some(7), Some(1), None],
        ),
        (
            molecule::pdb().replace("END\n", ""),
            "atoms-without-end",
            Kind::Doubt,
            [Some(19), Some(0), None],
        ),
        (
            text("# Linkscope doubt: Kept.\n<A>"),
            "stored",
            Kind::Doubt,
            on_line(1),
        ),
        (
            text("4\n<A>4\n<B>"),
            "counts-as-frames",
            Kind::Note,
            [None; 3],
        ),
        (
            text("<A>NaN\n<B>NaN\n<A>"),
            "nan-row",
            Kind::Note,
            on_line(5),
        ),
        (
            text("<A>\n<B>\n<A>"),
            "blank-ends-curve",
            Kind::Note,
            on_line(6),
        ),
        (
            text("<A>\n<B>1.25 1.5 -1.5\n"),
            "repeat-dropped",
            Kind::Note,
            [Some(6), Some(0), Some(1)],
        ),
    ];
    each(cases, |(file, code, kind, expected)| {
        let read = scene(&file);
        let finding = coded(&read, code);
        assert_eq!((finding.kind, site(finding)), (kind, expected), "{code}");
    });
}

#[test]
fn a_doubt_that_recurs_is_one_finding_with_all_its_places() {
    let [first, second] = [0.0, 5.0].map(|height| plain(&zigzag(height)));
    let read = scene(format!("Frame 1\n{first}\n{second}Frame 2\n{first}"));
    let doubt = coded(&read, "long-closing");
    assert!(
        doubt
            .text
            .contains(": curve 1 (13 times); curve 2 (13 times); curve 1 (13 times) in frame 2. "),
        "{doubt}"
    );
    assert_eq!(site(doubt), [Some(2), Some(0), Some(0)]);
    assert_eq!(doubt.remedy, Some(Remedy::closed(false)));
}

#[test]
fn stored_doubts_share_a_code_and_stay_apart() {
    let file = format!(
        r#"{{"format":"linkscope-scene","version":2,"curves":[{A:?}],"doubts":["One {{}}.","Two.","Two."]}}"#
    );
    let read = scene(file);
    assert_eq!(doubts(&read), ["One {}.", "Two."]);
    assert!(read.meta.doubts().all(|doubt| doubt.code == "stored"));
}

#[test]
fn a_place_follows_its_curve_into_the_order_of_the_ids() {
    // The bonded ring is traced first, and comes second.
    let atoms = json!({
        "count": 24,
        "residues": ([vec![0; 20], vec![1; 4]].concat()),
        "records": vec!["HETATM"; 24],
        "bonds": [[20, 21], [21, 22], [22, 23], [23, 20]],
    });
    let all = [zigzag(9.0), A.into()].concat();
    let read = scene(in_memory::stream(&atoms, &[([0.0; 6], all)]));
    assert_eq!(closed(&read), [false, true]);
    assert_eq!(site(coded(&read, "left-open")), [None, Some(0), Some(0)]);
}

#[test]
fn splines_that_touch_are_placed_at_the_first() {
    let far = A.map(|[x, y, z]| [x, y, z + 50.0]);
    let read = scene(bcc::bcc(
        "C0",
        &[(far.into(), true), (A.into(), true), (A.into(), true)],
    ));
    assert_eq!(coded(&read, "splines-touch").place.curve, Some(1));
}

#[test]
fn a_finding_of_the_topology_names_that_file() {
    let topology = molecule::pdb().replace("END\n", "CONECT    1    2\n");
    let frame = in_memory::stream(
        &json!({"count": 16}),
        &[(
            [0.0; 6],
            [A, B]
                .concat()
                .into_iter()
                .flat_map(|point| [[9.0; 3], point])
                .collect(),
        )],
    );
    let read = Host {
        bytes: &frame,
        topology: Some(topology.as_bytes()),
        ..Host::default()
    }
    .read()
    .unwrap();
    assert_eq!(
        coded(&read, "bonds-without-end").place.file.as_deref(),
        Some("topology")
    );
    // The frame shows that no atom is missing.
    assert_eq!(doubts(&read).len(), 1);
    assert_eq!(coded(&read, "backbone-atoms").place.file, None);
}
