//! The files of simulators.
//!
//! The fixtures hold [`rings`], with some beads moved into other images. ParmEd wrote the topology, the gsd package
//! the GSD file, and cpptraj the rest, in a truncated octahedron.

mod amber;
mod dcd;
mod gromacs;
mod gsd;
mod lammps;
mod oxdna;

use std::f64::consts::TAU;
use std::fs;
use std::path::Path;

use linkscope_formats::{HEAD_BYTES, Progress, Stream};
use linkscope_model::{Finding, Frame, ReadOptions, Scene};

use crate::support::*;

/// Two linked rings of twelve beads, which move along x.
fn rings(frame: usize) -> [Points; 2] {
    let x = frame as f64 - 120.0;
    let circle = (0..12).map(|k| (f64::from(k) * TAU / 12.0).sin_cos());
    let circle = circle.map(|(sine, cosine)| (x + 4.0 * cosine, 4.0 * sine));
    [
        circle.clone().map(|(x, y)| [x, y, 0.0]).collect(),
        circle.map(|(x, z)| [x + 4.0, 0.0, z]).collect(),
    ]
}

fn bytes(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/simulators");
    fs::read(folder.join(name)).unwrap()
}

fn fixture(name: &str) -> Fixture {
    Fixture {
        name: name.into(),
        bytes: bytes(name),
        topology: (!name.ends_with(".gsd")).then(|| bytes("rings.prmtop")),
    }
}

pub fn fixtures() -> Vec<Fixture> {
    let endings = ["nc", "ncrst", "mdcrd", "rst7", "trr", "dcd", "gsd"];
    let names = endings.map(|ending| format!("rings.{ending}"));
    let names = names.iter().map(String::as_str).chain(["namdcell.dcd"]);
    names.map(fixture).collect()
}

/// Their two frames are repeated until they are longer than the start that is read first.
pub fn long_trajectories() -> Vec<Fixture> {
    let repeated = |name: &str, frame_size: usize| {
        let mut file = fixture(name);
        let frames = &file.bytes[file.bytes.len() - 2 * frame_size..];
        let more = frames.repeat(3 * HEAD_BYTES / 4 / frame_size);
        file.bytes.extend(more);
        file
    };
    let mut netcdf = repeated("rings.nc", amber::RECORD_BYTES);
    // A file that is written as a stream has no count.
    netcdf.bytes[4..8].fill(0xff);
    vec![
        netcdf,
        repeated("rings.mdcrd", 609),
        repeated("rings.trr", 408),
        repeated("rings.dcd", 368),
        Fixture {
            bytes: gsd::moving(2, 1000),
            ..fixture("rings.gsd")
        },
    ]
}

fn read_pair(file: impl AsRef<[u8]>, topology: impl AsRef<[u8]>) -> Result<Scene, Finding> {
    Host {
        bytes: file.as_ref(),
        topology: Some(topology.as_ref()),
        ..Host::default()
    }
    .read()
}

fn timesteps(file: &Fixture) -> Vec<Option<u64>> {
    let mut stream = Stream::new(&file.name, None, ReadOptions::default());
    if let Some(topology) = &file.topology {
        stream.set_topology(topology, "").unwrap();
    }
    stream.push(&file.bytes);
    stream.end();
    let mut steps = Vec::new();
    while let Progress::Frame(frame) = stream.advance().unwrap() {
        steps.push(frame.timestep);
    }
    steps
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64]) {
    let is_near = found
        .iter()
        .zip(expected)
        .all(|(a, b)| (a - b).abs() < 2e-3);
    assert!(
        found.len() == expected.len() && is_near,
        "{found:?} is not {expected:?}"
    );
}

/// `unit` is the file's unit of length in that of the rings.
#[track_caller]
fn assert_has_rings(scene: &Scene, frames: usize, unit: f64) {
    assert_eq!((scene.frames.len(), closed(scene)), (frames, vec![true; 2]));
    for (number, frame) in scene.frames.iter().enumerate() {
        let found: Vec<f64> = points(frame)
            .concat()
            .concat()
            .iter()
            .map(|c| c * unit)
            .collect();
        assert_near(&found, &rings(number).concat().concat());
    }
}

/// The lengths of a frame's box, and the cosines of α, β and γ.
fn sides(frame: &Frame) -> [f64; 6] {
    let vectors = frame.cell.unwrap().vectors();
    let [a, b, c] = vectors.map(|vector| vector / vector.length());
    let [x, y, z] = vectors.map(|vector| vector.length());
    [x, y, z, b.dot(c), a.dot(c), a.dot(b)]
}

#[test]
fn every_form_of_the_octahedron_gives_the_same_rings_and_box() {
    each(
        fixtures()
            .into_iter()
            .filter(|file| file.topology.is_some()),
        |file| {
            let scene = file.read().unwrap();
            let unit = if file.name.ends_with("trr") {
                10.0
            } else {
                1.0
            };
            assert_has_rings(&scene, if file.name.contains("rst") { 1 } else { 2 }, unit);
            let (side, cosine) = (30.0 / unit, -1.0 / 3.0);
            assert_near(
                &sides(&scene.frames[0]),
                &[side, side, side, cosine, cosine, cosine],
            );
            assert_eq!(doubts(&scene), [""; 0]);
            assert_eq!(names(&scene), ["Molecule 1", "Molecule 2"]);
            assert_eq!(read(&file.bytes, "").unwrap_err().code, "needs-topology");
        },
    );
}

#[test]
fn a_frame_has_the_step_that_its_file_states() {
    for name in ["rings.dcd", "rings.gsd"] {
        assert_eq!(timesteps(&fixture(name)), [Some(100), Some(150)]);
    }
    assert_eq!(timesteps(&fixture("rings.nc")), [None; 2]);
    let step_of = |text: String, topology: Option<&str>| {
        timesteps(&Fixture {
            name: String::new(),
            bytes: text.into(),
            topology: topology.map(Vec::from),
        })[0]
    };
    for (title, step) in [
        ("Atoms. Timestep: 2500", Some(2500)),
        ("Properties=species:S:1:pos:R:3 step=7 energy=1", Some(7)),
        ("timestep=2.0", None),
        ("nstep=3 time=4", None),
    ] {
        let file = text(&format!("4\n{title}\n<A:C {{x}} {{y}} {{z}}>"));
        assert_eq!(step_of(file, None), step, "{title}");
    }
    assert_eq!(
        step_of(gromacs::gro("rings t= 2.00000 step= 1000", "9 9 9"), None),
        Some(1000)
    );
    assert_eq!(
        step_of(lammps::dump("pp pp pp", "x y z"), None),
        Some(5_000_000_000)
    );
    let ring = "4 1\n1 A 3 1\n1 A 0 2\n1 A 1 3\n1 A 2 0\n";
    assert_eq!(
        step_of(text("t = 1e+06\nb = 9 9 9\nE = 0 0 0\n<A>"), Some(ring)),
        Some(1_000_000)
    );
    let mut xtc = crate::support::fixtures()
        .into_iter()
        .find(|file| file.name == "box.xtc")
        .unwrap();
    xtc.bytes[8..12].copy_from_slice(&77_u32.to_be_bytes());
    assert_eq!(timesteps(&xtc)[0], Some(77));
}
