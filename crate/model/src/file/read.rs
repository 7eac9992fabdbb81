//! Reads a scene file of any version. Nothing in it is guessed, and nothing is passed over.

use linkscope_core::Vec3;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{FORMAT, VERSION};
use crate::finding::{Finding, Kind};
use crate::limits::{MAX_CURVES, MAX_FILE_CURVES, MAX_FRAMES, MAX_VERTICES};
use crate::options::Reading;
use crate::records::{self, CellRecord, CurveRecord, Invalid};
use crate::scene::{Frame, Metadata, Scene};
use crate::wording::grouped;

/// Each of the files that are read side by side brings a few.
const MAX_FINDINGS: usize = 100_000;

type Curves = Vec<CurveRecord<Vec<[f64; 3]>>>;

/// Curves in space, with all that Linkscope knows of them.
#[derive(Deserialize)]
#[cfg_attr(
    feature = "describe",
    derive(schemars::JsonSchema),
    schemars(title = "Linkscope scene")
)]
#[serde(deny_unknown_fields)]
pub struct SceneFile {
    /// For an editor, which may check the file against its schema.
    #[serde(rename = "$schema")]
    _schema: Option<String>,
    #[cfg_attr(feature = "describe", schemars(extend("const" = FORMAT)))]
    format: String,
    #[cfg_attr(feature = "describe", schemars(range(min = 1, max = VERSION)))]
    version: u32,
    title: Option<String>,
    /// The first frame.
    curves: Curves,
    /// The further frames.
    frames: Option<Vec<Curves>>,
    /// The periodic box of each frame, or null.
    cells: Option<Vec<Option<CellRecord>>>,
    /// Each frame's place in the file that it was read from, from 0 and rising.
    indices: Option<Vec<usize>>,
    /// The simulation's own count of steps at each frame, or null.
    timesteps: Option<Vec<Option<u64>>>,
    /// Doubts as texts alone, as version 2 has them.
    doubts: Option<Vec<String>>,
    /// What was read, then the doubts, then what was assumed.
    findings: Option<Vec<Finding>>,
    /// The places of curves that are two antiparallel strands of DNA.
    duplexes: Option<Vec<[usize; 2]>>,
    reading: Option<Reading>,
    /// The camera, step and selection.
    view: Option<Box<RawValue>>,
}

/// The version of a text that says that it is a scene file, even if it is damaged further on.
pub fn version_of(text: &str) -> Option<u32> {
    #[derive(Deserialize)]
    struct Opening {
        format: String,
        version: u32,
    }
    let as_written = text.strip_prefix(&format!("{{\"format\":\"{FORMAT}\",\"version\":"));
    as_written
        .and_then(|rest| rest.split_once(',')?.0.parse().ok())
        .or_else(|| {
            let opening = text
                .contains(FORMAT)
                .then(|| serde_json::from_str::<Opening>(text));
            let Opening { format, version } = opening?.ok()?;
            (format == FORMAT).then_some(version)
        })
}

fn check_limit(count: usize, limit: usize, what: &str) -> Result<(), Invalid> {
    match count > limit {
        true => Err(Invalid::new(format!(
            "the file is past the limit of {} {what}",
            grouped(limit)
        ))),
        false => Ok(()),
    }
}

/// Refuses a text that would take far more memory than any scene within the limits, before it is parsed.
fn check_size(text: &str) -> Result<(), Invalid> {
    let count = |mark| text.bytes().filter(|&byte| byte == mark).count();
    check_limit(count(b'{') / 4, MAX_FILE_CURVES, "curves in all frames")?;
    check_limit(
        (count(b'[') / 3).max(count(b',') / 10),
        MAX_VERTICES,
        "vertices",
    )
}

fn check_frames(frames: &[Curves]) -> Result<(), Invalid> {
    let vertices = frames
        .iter()
        .flatten()
        .map(|curve| curve.points.len())
        .sum();
    check_limit(vertices, MAX_VERTICES, "vertices")?;
    check_limit(frames.len(), MAX_FRAMES, "frames")?;
    check_limit(
        frames.iter().map(Vec::len).max().unwrap_or(0),
        MAX_CURVES,
        "curves",
    )?;
    check_limit(
        frames.iter().map(Vec::len).sum(),
        MAX_FILE_CURVES,
        "curves in all frames",
    )
}

pub fn decode(text: &str) -> Result<Scene, Invalid> {
    let unknown = |version| {
        Invalid::new(format!(
            "the scene has version {version}, and this Linkscope reads up to version {VERSION}"
        ))
    };
    if let Some(version) = version_of(text).filter(|version| !(1..=VERSION).contains(version)) {
        return Err(unknown(version));
    }
    check_size(text)?;
    let file: SceneFile = serde_json::from_str(text)?;
    if file.format != FORMAT || !(1..=VERSION).contains(&file.version) {
        return Err(Invalid::new("this is not a Linkscope scene"));
    }
    let all: Vec<Curves> = [file.curves]
        .into_iter()
        .chain(file.frames.into_iter().flatten())
        .collect();
    check_frames(&all)?;
    let cells = file.cells.unwrap_or_else(|| vec![None; all.len()]);
    if cells.len() != all.len() {
        return Err(Invalid::at(
            "at cells".into(),
            "there must be a cell or null for each frame",
        ));
    }
    let frame = |(index, (curves, cell))| {
        let points = |rows: Vec<[f64; 3]>| rows.into_iter().map(Vec3::from).collect();
        Ok(Frame {
            curves: records::into_curves(curves, index, points)?,
            cell: records::into_cell(cell, index)?,
        })
    };
    let frames = all.into_iter().zip(cells).enumerate().map(frame);
    let frames: Vec<Frame> = frames.collect::<Result<_, Invalid>>()?;

    let mut findings = file.findings.unwrap_or_default();
    let doubts = file.doubts.into_iter().flatten();
    findings.extend(doubts.map(|text| Finding::doubt(Finding::STORED, text)));
    check_limit(findings.len(), MAX_FINDINGS, "findings")?;
    if findings.iter().any(|finding| finding.kind == Kind::Error) {
        return Err(Invalid::at(
            "at findings".into(),
            "a scene holds only notes and doubts",
        ));
    }
    let duplexes = file.duplexes.unwrap_or_default();
    if let Some(index) = duplexes
        .iter()
        .position(|&pair| !records::is_duplex(&frames[0].curves, pair))
    {
        return Err(Invalid::at(
            format!("at duplexes[{index}]"),
            "these are not the places of two curves",
        ));
    }
    let meta = Metadata {
        title: file.title,
        findings,
        duplexes,
        reading: file.reading.map(|reading| Reading {
            restored: true,
            ..reading
        }),
        indices: file.indices.unwrap_or_default(),
        timesteps: file.timesteps.unwrap_or_default(),
        excerpt: None,
        view: file.view,
    };
    match meta.lists_fit(frames.len()) {
        [false, _] => Err(Invalid::at(
            "at indices".into(),
            "there must be one for each frame, in rising order",
        )),
        [_, false] => Err(Invalid::at(
            "at timesteps".into(),
            "there must be a whole number below 2^53 or null for each frame",
        )),
        _ => Ok(Scene { frames, meta }),
    }
}
