use std::fs;
use std::panic::{UnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use linkscope_core::{Cell, Curve, Vec3};
use linkscope_model::{Finding, Frame, ReadOptions, Scene, SceneCurve};
use proptest::test_runner::{Config, RngSeed};

pub use crate::host::Host;

pub type Points = Vec<[f64; 3]>;

/// Two linked quadrilaterals.
pub const A: [[f64; 3]; 4] = [
    [0.0, 0.0, 0.0],
    [2.5, 0.0, 0.25],
    [2.5, 2.5, 0.0],
    [0.0, 2.5, -0.125],
];
pub const B: [[f64; 3]; 4] = [
    [1.25, 1.5, -1.5],
    [1.5, 1.25, 1.5],
    [4.5, 1.25, 1.75],
    [4.25, 1.0, -1.5],
];

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A line for each point, from a pattern with {x}, {y}, {z}, and {i} counted from 1.
pub fn rows(points: &[[f64; 3]], pattern: &str) -> String {
    let row = |(index, [x, y, z]): (usize, &[f64; 3])| {
        let fields = [
            ("{x}", *x),
            ("{y}", *y),
            ("{z}", *z),
            ("{i}", index as f64 + 1.0),
        ];
        let fill =
            |text: String, (mark, value): (&str, f64)| text.replace(mark, &value.to_string());
        fields.into_iter().fold(pattern.into(), fill) + "\n"
    };
    points.iter().enumerate().map(row).collect()
}

/// Expands `<A:pattern>` and `<B:pattern>` to rows, and `<A>` and `<B>` to plain ones.
pub fn text(template: &str) -> String {
    let mut parts = template.split('<');
    let mut out = String::from(parts.next().unwrap());
    for part in parts {
        let (field, rest) = part.split_once('>').unwrap();
        let points = if field.starts_with('A') { A } else { B };
        out += &(rows(&points, field.get(2..).unwrap_or("{x} {y} {z}")) + rest);
    }
    out
}

pub fn read(bytes: &[u8], name: &str) -> Result<Scene, Finding> {
    Host {
        name,
        bytes,
        ..Host::default()
    }
    .read()
}

/// Reads with the options that this JSON gives.
pub fn read_with(file: impl AsRef<[u8]>, options: &str) -> Result<Scene, Finding> {
    let options = ReadOptions::from_json(options).unwrap();
    Host {
        bytes: file.as_ref(),
        options,
        ..Host::default()
    }
    .read()
}

/// The two quadrilaterals in a tilted box that repeats along two of its edges.
pub fn boxed_rings() -> Frame {
    let ring = |points: [[f64; 3]; 4]| Curve::closed(points.map(Vec3::from).into()).unwrap().into();
    let vectors = [[20.0, 0.0, 0.0], [0.1 + 0.2, 30.0, 0.0], [-1e-7, 2.0, 40.0]];
    let cell = Cell::new(vectors.map(Vec3::from), [true, false, true]).unwrap();
    Frame {
        curves: vec![ring(A), ring(B)],
        cell: Some(cell.with_origin(Vec3::new(-1.0, 0.0, 0.5)).unwrap()),
    }
}

/// A finding's line, frame and curve.
pub type Site = [Option<usize>; 3];

pub fn site(finding: &Finding) -> Site {
    [finding.place.line, finding.place.frame, finding.place.curve]
}

/// The only finding that has this code.
#[track_caller]
pub fn coded<'a>(scene: &'a Scene, code: &str) -> &'a Finding {
    let all = &scene.meta.findings;
    match all
        .iter()
        .filter(|own| own.code == code)
        .collect::<Vec<_>>()[..]
    {
        [finding] => finding,
        _ => panic!("not just one {code} in {all:#?}"),
    }
}

/// Twenty points whose ends are far apart.
pub fn zigzag(height: f64) -> Points {
    (0..20)
        .map(|k| [f64::from(k), f64::from(k % 2), height])
        .collect()
}

pub fn doubts(scene: &Scene) -> Vec<&str> {
    scene.meta.doubts().map(|doubt| &doubt.text[..]).collect()
}

/// The texts of all its findings.
pub fn notes(scene: &Scene) -> Vec<&str> {
    scene
        .meta
        .findings
        .iter()
        .map(|finding| &finding.text[..])
        .collect()
}

#[track_caller]
pub fn scene(file: impl AsRef<[u8]>) -> Scene {
    let shown = String::from_utf8_lossy(file.as_ref());
    read(file.as_ref(), "").unwrap_or_else(|error| panic!("{error}\nin\n{shown}"))
}

pub fn points(frame: &Frame) -> Vec<Points> {
    let of = |named: &SceneCurve| named.curve.points().iter().map(|p| p.to_array()).collect();
    frame.curves.iter().map(of).collect()
}

pub fn names(scene: &Scene) -> Vec<&str> {
    scene
        .curves()
        .iter()
        .map(|named| named.name.as_deref().unwrap_or(""))
        .collect()
}

pub fn closed(scene: &Scene) -> Vec<bool> {
    scene
        .curves()
        .iter()
        .map(|named| named.curve.is_closed())
        .collect()
}

#[track_caller]
pub fn assert_frames(file: impl AsRef<[u8]>, expected: &[&[[[f64; 3]; 4]]]) -> Scene {
    let read = scene(&file);
    let frames: Vec<_> = read.frames.iter().map(points).collect();
    assert_eq!(
        frames,
        expected,
        "in\n{}",
        String::from_utf8_lossy(file.as_ref())
    );
    read
}

#[track_caller]
pub fn assert_rings(file: impl AsRef<[u8]>) -> Scene {
    assert_frames(file, &[&[A, B]])
}

#[track_caller]
pub fn assert_noted(scene: &Scene, words: &str) {
    assert!(
        notes(scene).iter().any(|note| note.contains(words)),
        "no {words:?} in {:#?}",
        notes(scene)
    );
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, words: &str) {
    let shown = String::from_utf8_lossy(file.as_ref());
    match read(file.as_ref(), "") {
        Ok(scene) => panic!("read as {:#?}\nfrom\n{shown}", notes(&scene)),
        Err(error) => assert!(
            error.to_string().contains(words),
            "{error}\nlacks {words:?} in\n{shown}"
        ),
    }
}

/// Checks every case, so that one run shows all that fail.
pub fn each<T: UnwindSafe>(cases: impl IntoIterator<Item = T>, check: fn(T)) {
    let outcomes = cases.into_iter().map(|case| catch_unwind(|| check(case)));
    assert_eq!(outcomes.filter(Result::is_err).count(), 0, "cases failed");
}

/// A file of the page's tests, with its name, and the topology that it needs.
#[derive(Clone)]
pub struct Fixture {
    pub name: String,
    pub bytes: Vec<u8>,
    pub topology: Option<Vec<u8>>,
}

impl std::fmt::Debug for Fixture {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.name)
    }
}

impl Fixture {
    pub fn host(&self) -> Host<'_> {
        Host {
            name: &self.name,
            bytes: &self.bytes,
            topology: self.topology.as_deref(),
            ..Host::default()
        }
    }

    pub fn read(&self) -> Result<Scene, Finding> {
        self.host().read()
    }
}

/// Files of every format, most of them as other programs wrote them.
pub fn fixtures() -> Vec<Fixture> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures");
    let folders = ["misread", "simulated", "written"].map(|name| fs::read_dir(root.join(name)));
    let mut paths: Vec<_> = folders
        .into_iter()
        .flat_map(|folder| folder.unwrap().map(|entry| entry.unwrap().path()))
        .collect();
    paths.sort();
    let load = |path: PathBuf| {
        let topology = match path.extension()?.to_str()? {
            "json" => return None,
            "xtc" => Some("gro"),
            "dcd" => Some("pdb"),
            "dat" => Some("top"),
            _ => None,
        };
        Some(Fixture {
            name: path.file_name()?.to_str()?.into(),
            bytes: fs::read(&path).unwrap(),
            topology: topology.map(|extension| fs::read(path.with_extension(extension)).unwrap()),
        })
    };
    paths.into_iter().filter_map(load).collect()
}

/// A wavy ring of radius 4, about a centre that lies so far along the x axis.
pub fn ring(count: usize, shift: f64) -> Points {
    let point = |k: usize| {
        let angle = std::f64::consts::TAU * k as f64 / count as f64;
        [
            shift + 4.0 * angle.cos(),
            4.0 * angle.sin(),
            (2.0 * angle).sin() / 2.0,
        ]
    };
    (0..count).map(point).collect()
}
