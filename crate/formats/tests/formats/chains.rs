//! The chains of Z1, and the strands of oxView.

use linkscope_core::Vec3;
use linkscope_formats::read_common;

use crate::support::*;

#[test]
fn z1_lists_its_lengths_in_any_of_fortrans_ways() {
    for lengths in ["2*4", "4 4", "1*4 4", "4\n4"] {
        let file = text(&format!("2\n20 20 20\n{lengths}\n<A><B>"));
        let read = assert_rings(&file);
        assert_eq!(closed(&read), [false; 2]);
        assert_eq!(read_common(file.as_bytes()), None);
    }
    assert_frames(text("1\n20 20 20\n4\n<A>"), &[&[A]]);
    assert_frames(text("3\n20 20 20\n4 4 4\n<A><B><A>"), &[&[A, B, A]]);
}

#[test]
fn z1_has_frames_and_a_shear() {
    let frame = |rest: &str| text(&format!("2\n20 30 40\n2*4\n<A><B>{rest}"));
    let file = ["-1\n2.5\n", "", "0\n", "\n-1\n7\n-3\n", "-1\n4\n"]
        .map(frame)
        .concat();
    let read = assert_frames(file, &[&[A, B][..]; 5]);
    let second = read
        .frames
        .iter()
        .map(|frame| frame.cell.unwrap().vectors()[1]);
    assert_eq!(
        second.collect::<Vec<_>>(),
        [2.5, 0.0, 0.0, -3.0, 4.0].map(|x| Vec3::new(x, 30.0, 0.0))
    );
}

#[test]
fn z1_chains_are_made_whole_through_a_sheared_boundary() {
    let read = scene("1\n10 10 10\n4\n0 3 0\n0 4.5 0\n-2 -4 0\n-2 -3 0\n-1\n2\n");
    assert_eq!(
        points(&read.frames[0]),
        [[3.0, 4.5, 6.0, 7.0].map(|y| [0.0, y, 0.0])]
    );
}

#[test]
fn shortest_paths_keep_their_long_edges_and_short_chains() {
    let read = scene(
        "2\n9 9 9\n2\n0 0 0 1.00 0\n9 0 0 10.00 0\n4\n0 1 0 1.00 0\n1 1 1 3.50 1 1 1\n1 2 1 5.00 0\n2 2 2 9.00 0\n",
    );
    let [straight, bent] = &points(&read.frames[0])[..] else {
        panic!("{:?}", notes(&read));
    };
    assert_eq!(straight[..], [0.0, 3.0, 6.0, 9.0].map(|x| [x, 0.0, 0.0]));
    assert_eq!((bent.len(), bent[1], doubts(&read).len()), (4, [1.0; 3], 0));
    assert!(read.frames[0].cell.is_some());
}

#[test]
fn counted_points_are_no_z1() {
    let files = [
        "3\n1 1 1\n2 2 2\n0.5 1 3\n",
        "3\n1 1 1\n2 2 2\n4 1 3\n3\n1 1 2\n2 2 3\n4 1 4\n",
        "6\n1 1 1\n2 1 1\n2 2 1\n2 2 2\n1 2 2\n1 1 2\n",
        "4\n9 9 9\n1 1 1 1\n1 2 1 1\n1 2 2 1\n1 1 2 2\n",
    ];
    each(files, |file| {
        assert!(!notes(&scene(file))[0].contains("Z1"))
    });
}

#[test]
fn z1_is_held_to_its_counts() {
    assert_refused(
        text("2\n20 20 20\n4 5\n<A><B>"),
        "line 3 promises 9 rows, and it has 8",
    );
    assert_refused(
        text("2\n20 20 20\n4 3\n<A><B>"),
        "line 11: there are more rows",
    );
    assert_refused(text("2\n20 20 20\n2*4\n<A><B>-1\n"), "cut short");
    assert_refused(text("2\n20 20 20\n2*99999999999\n<A>"), "past the limit");
}

/// The monomers are listed from 3′ to 5′, with ids that fall the other way.
fn strand(ring: [[f64; 3]; 4], first: usize, is_circular: bool) -> String {
    let monomer = |k: usize| {
        let next = match k < 3 || is_circular {
            true => format!(r#", "n3": {}"#, first + 3 - (k + 1) % 4),
            false => String::new(),
        };
        format!(
            r#"{{"id": {}, "type": "A", "p": {:?}{next}}}"#,
            first + 3 - k,
            ring[k]
        )
    };
    let monomers = [3, 2, 1, 0].map(monomer).join(", ");
    format!(
        r#"{{"id": 0, "monomers": [{monomers}], "end5": {}, "class": "NucleicAcidStrand"}}"#,
        first + 3
    )
}

fn design() -> String {
    let [a, b] = [strand(A, 0, true), strand(B, 4, false)];
    format!(r#"{{"box": [20, 30, 40], "systems": [{{"strands": [{a}]}}, {{"strands": [{b}]}}]}}"#)
}

#[test]
fn oxview_strands_run_from_5_to_3_as_those_of_oxdna_do() {
    let read = assert_rings(design());
    assert_eq!(
        (closed(&read), names(&read)),
        (vec![true, false], vec!["Strand 1", "Strand 2"])
    );
    assert_eq!(read.frames[0].cell.unwrap().vectors()[2].z, 40.0);
    assert_eq!(read_common(design().as_bytes()), None);
    let oxdna = Host {
        bytes: &text("t = 0\nb = 20 30 40\nE = 0 0 0\n<A><B>").into_bytes(),
        topology: Some("8 2 5->3\nAAAA circular=true\nAAAA\n".as_bytes()),
        ..Host::default()
    };
    assert_eq!(points(&oxdna.read().unwrap().frames[0]), [A, B]);
}

#[test]
fn a_broken_strand_of_oxview_is_refused() {
    assert_refused(
        design().replace(r#""n3": 5"#, r#""n3": 9"#),
        "strand 2: it goes on to the monomer 9",
    );
    assert_refused(
        design().replace(r#""n3": 5"#, r#""n3": -1"#),
        "the monomer 4 is not reached",
    );
    assert_refused(design().replace(r#""p""#, r#""q""#), "missing field `p`");
    assert_refused(&design()[..150], "cut short");
}

#[test]
fn other_json_is_no_oxview() {
    let curve = |name: &str| format!(r#"{{"name": "{name}", "points": {A:?}}}"#);
    let file = format!(
        r#"{{"curves": [{}]}}"#,
        ["systems", "strands", "monomers"].map(curve).join(",")
    );
    assert_eq!(
        read_common(file.as_bytes()),
        Some(assert_frames(&file, &[&[A, A, A]]))
    );
}
