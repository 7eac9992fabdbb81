use linkscope_engine::read::{self, File, Goal, Request};
use linkscope_model::{Excerpt, Kind, ReadOptions, Scene, file};
use serde_json::json;

use crate::support::{Files, analyse};

/// A LAMMPS dump of one ring of so many beads, whose height in each frame is the frame's number.
fn dump(beads: usize, frames: std::ops::Range<usize>) -> String {
    let place = |k: usize| (std::f64::consts::TAU * k as f64 / beads as f64).sin_cos();
    let rows: String = (0..beads)
        .map(|k| format!("{} 1 {:.5} {:.5} #\n", k + 1, place(k).0, place(k).1))
        .collect();
    let head = format!(
        "ITEM: NUMBER OF ATOMS\n{beads}\nITEM: BOX BOUNDS ff ff ff\n{}",
        "-9 9\n".repeat(3)
    );
    let frame = |z: usize| {
        format!(
            "ITEM: TIMESTEP\n{z}\n{head}ITEM: ATOMS id mol x y z\n{}",
            rows.replace('#', &z.to_string())
        )
    };
    frames.map(frame).collect()
}

fn psf(beads: usize) -> String {
    let atoms: String = (1..=beads)
        .map(|k| format!("{k} A 1 RING B B 0.0 1.0 0\n"))
        .collect();
    let bonds: String = (1..=beads)
        .map(|k| format!("{k} {}\n", k % beads + 1))
        .collect();
    format!("PSF\n\n{beads} !NATOM\n{atoms}\n{beads} !NBOND\n{bonds}")
}

fn heights(scene: &Scene) -> Vec<f64> {
    scene
        .frames
        .iter()
        .map(|frame| frame.curves[0].curve.points()[0].z)
        .collect()
}

#[test]
fn files_are_paired_alike_in_any_order() {
    let mut all = vec![
        ("run.100", dump(8, 2..3)),
        ("Run.20", dump(8, 1..2)),
        ("run.005", dump(8, 0..1)),
        ("eight.psf", psf(8)),
        ("nine.psf", psf(9)),
        ("other.dump", dump(9, 0..3)),
    ];
    for _ in 0..all.len() {
        all.rotate_left(1);
        let parts = Files::new(all.clone()).read(Goal::Parts).end.unwrap();
        let name = |place: &serde_json::Value| all[place.as_u64().unwrap() as usize].0;
        let named = |part: &serde_json::Value| {
            (
                name(&part["topology"]),
                part["files"].as_array().unwrap().iter().map(name).collect(),
            )
        };
        let mut parts: Vec<(_, Vec<_>)> = parts.as_array().unwrap().iter().map(named).collect();
        parts.sort();
        assert_eq!(
            parts,
            [
                ("eight.psf", vec!["run.005", "Run.20", "run.100"]),
                ("nine.psf", vec!["other.dump"])
            ]
        );
    }
}

#[test]
fn batches_do_not_depend_on_how_the_host_cuts_the_bytes() {
    let mut files = Files::new([("long.dump", dump(100, 0..1400))]);
    let whole = files.read(Goal::Frames).batches;
    files.piece = 999;
    assert!(whole.len() > 2 && files.read(Goal::Frames).batches == whole);
}

#[test]
fn the_frames_before_a_fault_are_given_and_are_its_remedy() {
    let run = Files::new([("cut.dump", dump(8, 0..4) + "ITEM: TIMESTEP\n4\n")]).read(Goal::Frames);
    let error = run.end.unwrap_err();
    assert_eq!(run.batches[0].0, [0, 1, 2, 3]);
    assert_eq!(
        (json!(error.remedy), error.place.file),
        (json!({"frames": {"stop": 4}}), Some("cut.dump".into()))
    );
}

#[test]
fn a_long_trajectory_gives_positions_at_which_its_frames_are_found_in_any_order() {
    let mut files = Files::new([
        ("b.2", dump(1000, 1100..2100)),
        ("b.1", dump(1000, 0..1100)),
        ("b.psf", psf(1000)),
    ]);
    let indexed = files.read(Goal::SceneOrPositions);
    let positions = indexed.end.unwrap();
    assert_eq!(positions.as_array().unwrap().len(), 2100);
    assert!(
        indexed
            .batches
            .iter()
            .map(|batch| batch.0.len())
            .sum::<usize>()
            <= 2000
    );
    let wanted = [2099, 3, 3, 1100, 1099, 0];
    files.positions = wanted.map(|frame| positions[frame].clone()).into();
    let found: Vec<f64> = files
        .read(Goal::FramesAtPositions)
        .batches
        .iter()
        .flat_map(|batch| heights(&batch.1))
        .collect();
    assert_eq!(found, wanted.map(|frame| frame as f64));
}

#[test]
fn files_side_by_side_keep_their_findings_under_their_names() {
    let arc: String = (0..30).map(|k| format!("{k} {} 9\n", k % 2)).collect();
    let run = Files::new([("moving.dump.gz", dump(8, 0..2)), ("arc.txt", arc)]).read(Goal::Scene);
    let scene = &run.batches[0].1;
    let names: Vec<_> = scene.frames[1]
        .curves
        .iter()
        .map(|own| own.name.as_deref().unwrap())
        .collect();
    assert_eq!(
        (heights(scene), names),
        (vec![0.0, 1.0], vec!["Molecule 1 (moving)", "arc"])
    );
    let doubt = &scene.meta.findings[1];
    assert_eq!(
        (doubt.kind, doubt.place.file.as_deref(), &doubt.remedy),
        (Kind::Doubt, Some("arc.txt"), &None)
    );
}

#[test]
fn a_later_file_joins_earlier_ones_only_as_their_topology_or_their_trajectory() {
    let join = |earlier: &[&str], later: &[&str]| {
        let content = |&name: &&str| {
            let beads = if name.starts_with("nine") { 9 } else { 8 };
            match name.rsplit_once('.').unwrap().1 {
                "psf" => (name.to_owned(), psf(beads)),
                "txt" => (name.to_owned(), "0 0 0\n1 0 0\n0 1 0\n".into()),
                _ => (name.to_owned(), dump(beads, 0..2)),
            }
        };
        let goal = Goal::Joining {
            earlier: earlier.len(),
        };
        let end = Files::new(earlier.iter().chain(later).map(content))
            .read(goal)
            .end;
        end.map(|part| part["topology"].as_u64())
            .map_err(|error| error.code)
    };
    assert_eq!(join(&["a.dump"], &["a.psf"]), Ok(Some(1)));
    assert_eq!(join(&["a.psf"], &["a.1", "a.2"]), Ok(Some(0)));
    assert_eq!(join(&["a.1", "a.2"], &["a.psf"]), Ok(Some(2)));
    assert_eq!(join(&["a.psf", "a.dump"], &["b.dump"]), Ok(None));
    assert_eq!(join(&["a.dump"], &["b.psf", "b.dump"]), Ok(None));
    assert_eq!(join(&["a.psf"], &["b.psf", "b.dump"]), Ok(None));
    assert_eq!(join(&["a.dump"], &["b.dump"]), Ok(None));
    assert_eq!(join(&["a.psf"], &["ring.txt"]), Ok(None));
    assert_eq!(
        join(&["nine.psf"], &["a.dump"]),
        Err("other-particles".into())
    );
}

fn read_frames(files: &[(&str, String)], frames: &str) -> Scene {
    let info = |(name, text): &(&str, String)| File {
        name: name.to_string(),
        size: Some(text.len() as u64),
    };
    let request = Request {
        files: files.iter().map(info).collect(),
        ..Request::default()
    };
    let options = ReadOptions::from_json(&format!("{{\"frames\":{frames}}}")).unwrap();
    let mut run = Files::new(files.to_vec()).run(read::task(request, options));
    let (numbers, scene) = run.batches.remove(0);
    let indices: Vec<_> = (0..numbers.len())
        .map(|place| scene.meta.index_of(place))
        .collect();
    assert_eq!(numbers, indices);
    scene
}

#[test]
fn chosen_frames_keep_their_indices_and_timesteps_through_a_scene_file() {
    let moving = ("a.dump", dump(8, 0..9));
    let mut scene = read_frames(std::slice::from_ref(&moving), r#"{"start":2,"step":3}"#);
    assert_eq!(scene.meta.indices, [2, 5, 8]);
    let both = read_frames(&[moving, ("b.dump", dump(9, 0..9))], r#"{"start":7}"#);
    assert_eq!(both.meta.indices, [7, 8]);

    scene.meta.timesteps = vec![Some(200), None, Some(800)];
    let stored = [("a.json", file::encode(&scene))];
    let again = read_frames(&stored, "{}").meta;
    assert_eq!(
        (&again.indices, &again.timesteps),
        (&scene.meta.indices, &scene.meta.timesteps)
    );
    let mut last = read_frames(&stored, r#"{"start":2}"#);
    assert_eq!(
        (heights(&last), last.meta.timestep_at(8)),
        (vec![8.0], Some(800))
    );
    last.meta.excerpt = Some(Excerpt {
        frame: 8,
        frames: 9,
    });
    let remarks = analyse(&last, json!({"remarks": null})).unwrap();
    assert_eq!(remarks, json!(["frame: 9", "timestep: 800"]));
}
