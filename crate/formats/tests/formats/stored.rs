//! A scene file of version 3 comes back as it was stored, and the reading options still apply to it.

use linkscope_core::{Curve, Edge, Vec3};
use linkscope_model::{Finding, Frame, Metadata, Reading, Remedy, Scene, SceneCurve, Value, file};

use crate::support::*;

/// Two frames, of which the second has one curve and no box.
pub fn sample() -> Scene {
    let mut first = boxed_rings();
    first.curves[0] = SceneCurve {
        id: Some(7),
        name: Some("<left>".into()),
        colour: Some(String::from("#102030").try_into().unwrap()),
        values: [("residue".into(), vec![Value::Number(1.0); 4])].into(),
        ..first.curves[0].clone()
    };
    let second = Frame {
        curves: first.curves[1..].into(),
        cell: None,
    };
    let doubt = |code, text, remedy| Finding {
        remedy: Some(remedy),
        ..Finding::doubt(code, text)
    };
    let meta = Metadata {
        title: Some("Rings".into()),
        findings: vec![
            Finding::note(Finding::SUMMARY, "Read at first."),
            doubt("long-closing", "Open?", Remedy::closed(false)),
            doubt("jump", "Several?", Remedy::split(vec![4])),
            doubt("no-order", "Bonds?", Remedy::Topology),
            Finding::note("plain", "A note."),
        ],
        duplexes: vec![[0, 1]],
        reading: Some(Reading {
            restored: true,
            ..Reading::default()
        }),
        ..Metadata::default()
    };
    Scene {
        frames: vec![first, second],
        meta,
    }
}

fn reopened(options: &str) -> Scene {
    read_with(file::encode(&sample()), options).unwrap()
}

#[test]
fn with_no_options_nothing_changes() {
    assert_eq!(file::version_of(&file::encode(&sample())), Some(3));
    assert_eq!(reopened("{}"), sample());
}

#[test]
fn a_scene_with_no_summary_gets_one() {
    let mut stored = sample();
    stored.meta.findings.remove(0);
    let read = scene(file::encode(&stored));
    assert!(notes(&read)[0].ends_with("from a Linkscope scene."));
    assert_eq!(read.meta.findings[1..], stored.meta.findings);
}

#[test]
fn opening_the_curves_keeps_all_else_about_them() {
    let read = reopened(r#"{"closed": false}"#);
    assert_eq!(closed(&read), [false, false]);
    let stored = sample().curves()[0].clone();
    assert_eq!(
        SceneCurve {
            curve: stored.curve.clone(),
            ..read.curves()[0].clone()
        },
        stored
    );
    assert_noted(&read, "the first with 2 open curves");
    assert_eq!(doubts(&read), ["Several?", "Bonds?"]);
    assert_eq!(read.meta.duplexes, [[0, 1]]);
    let reading = read.meta.reading.unwrap();
    assert_eq!(reading.options.closed, Some(false));
}

#[test]
fn closing_the_curves_keeps_the_duplex() {
    let read = reopened(r#"{"closed": true}"#);
    assert_eq!(
        (&read.frames, &read.meta.duplexes),
        (&sample().frames, &vec![[0, 1]])
    );
}

#[test]
fn a_split_makes_new_curves_and_settles_the_doubts_on_the_old() {
    let read = reopened(r#"{"split": 8, "frames": {"stop": 1}}"#);
    assert_eq!(points(&read.frames[0]), [[A, B].concat()]);
    assert_eq!((read.curves()[0].id, names(&read)), (None, vec![""]));
    assert!(doubts(&read)[0].starts_with("The closing edge is far longer"));
    assert_eq!(doubts(&read)[1..], ["Bonds?"]);
    assert!(read.meta.duplexes.is_empty());
    assert_eq!(read.meta.reading.unwrap().options.split, [8]);
    let refusal = read_with(file::encode(&sample()), r#"{"split": 3}"#).unwrap_err();
    assert_eq!(refusal.text, "8 rows cannot be split into curves of 3.");
}

#[test]
fn a_chain_is_neither_opened_nor_split() {
    let edges = [(0, 1), (1, 2), (2, 0)].map(|(from, to)| Edge {
        from,
        to,
        weight: 2,
    });
    let chain = Curve::chain(B.map(Vec3::from).into(), edges.into()).unwrap();
    let mut stored = sample();
    stored.frames[0].curves[1].curve = chain.clone();
    stored.frames[0].curves[1].id = Some(1);
    stored.frames[0].curves.push(boxed_rings().curves.remove(1));
    for options in [r#"{"closed": false}"#, r#"{"split": 4}"#] {
        let read = read_with(file::encode(&stored), options).unwrap();
        assert_eq!(read.curves().len(), 3);
        assert!(read.curves().iter().any(|own| own.curve == chain));
    }
    stored.frames[0].curves.swap(0, 1);
    assert_eq!(
        read_with(file::encode(&stored), r#"{"split": 4}"#)
            .unwrap()
            .curves()[0]
            .curve,
        chain
    );
}

#[test]
fn frames_are_chosen_with_their_boxes() {
    assert_eq!(
        reopened(r#"{"frames": {"stop": 1}}"#).frames,
        sample().frames[..1]
    );
    let later = reopened(r#"{"frames": {"start": 1}}"#);
    assert_eq!(later.frames, sample().frames[1..]);
    assert!(later.meta.duplexes.is_empty());
    assert_eq!(doubts(&later), doubts(&sample()));
    let refusal = read_with(file::encode(&sample()), r#"{"frames": {"start": 2}}"#).unwrap_err();
    assert!(refusal.text.contains("none is among those asked for"));
}

#[test]
fn the_box_can_be_left_out() {
    let read = reopened(r#"{"unwrap": false}"#);
    assert_eq!(read.frames[0].cell, None);
    assert!(read.meta.reading.unwrap().options.keep_wrapped);
}

#[test]
fn a_note_that_the_options_make_untrue_is_dropped() {
    let stored = file::encode(&Scene {
        meta: Metadata {
            title: Some("Rings".into()),
            ..scene(text("<A>\n<B>")).meta
        },
        ..sample()
    });
    let says_closed = |options| {
        let findings = read_with(&stored, options).unwrap().meta.findings;
        findings
            .iter()
            .filter(|own| own.code == "assumed-closed")
            .count()
    };
    let options = [
        r#"{"closed": true}"#,
        r#"{"closed": false}"#,
        r#"{"split": 4}"#,
    ];
    assert_eq!(options.map(says_closed), [1, 0, 1]);
}

#[test]
fn only_the_first_summary_of_files_read_side_by_side_is_renewed() {
    let mut stored = sample();
    stored
        .meta
        .findings
        .insert(4, Finding::note(Finding::SUMMARY, "a.xyz: Read."));
    let read = read_with(file::encode(&stored), r#"{"unwrap": false}"#).unwrap();
    assert!(notes(&read)[0].ends_with("from a Linkscope scene."));
    assert_eq!(read.meta.findings[1..], stored.meta.findings[1..]);
}
