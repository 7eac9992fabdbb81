//! Files to a scene.

mod files;
mod frames;
mod joining;
mod merge;
mod names;
mod pairing;
mod part;

use linkscope_model::limits::{MAX_FILE_CURVES, MAX_FRAMES, MAX_VERTICES};
use linkscope_model::number::to_json;
use linkscope_model::{Finding, FrameRange, ReadOptions};
use serde::{Deserialize, Serialize};

pub use files::File;
pub(crate) use frames::Frames;
pub use pairing::Part;
pub use part::Position;
use part::{Batch, PartReader, Pass};

use crate::task::nothing;
use crate::{Host, Result, Step, Task};

/// A trajectory of more vertices than this is not held by a figure.
const MAX_HELD_VERTICES: usize = 2_000_000;

/// Files that are opened together, in any order.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS),
    ts(rename = "ReadRequest", optional_fields)
)]
pub struct Request {
    pub files: Vec<File>,
    /// Names one of them outright as the topology of all the others.
    pub topology: Option<usize>,
    pub goal: Goal,
}

/// What is wanted of the files. Frames come as [`Step::Frames`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Goal {
    /// All the frames, which are refused past the limits of a scene.
    #[default]
    Scene,
    /// All the frames, however many there are.
    Frames,
    /// A scene, unless it is a long trajectory. Its frames then stop coming, and the outcome is the position of each.
    SceneOrPositions,
    /// The frame at each position that is asked for.
    FramesAtPositions,
    /// No frames. The outcome is the parts into which the files are sorted.
    Parts,
    /// No frames. The first `earlier` files were opened before the others. The outcome is the part that they all
    /// make, if one side is the topology of the other. Where only their particles differ, that is the error.
    Joining { earlier: usize },
}

pub fn task(request: Request, options: ReadOptions) -> Task {
    Task::new(async move |host| match request.goal {
        Goal::Parts => Ok(to_json(
            &pairing::plan(&host, &request, &options).await?.parts,
        )),
        Goal::Joining { earlier } => Ok(to_json(
            &joining::joined(&host, &request, earlier, options).await?,
        )),
        Goal::FramesAtPositions => seek(&host, &request, options).await,
        _ => read(&host, &request, options).await,
    })
}

async fn give(host: &Host, Batch { numbers, scene, .. }: Batch) {
    host.tell(Step::Frames { numbers, scene }).await;
}

/// How much of a trajectory has been read.
#[derive(Default)]
struct Totals {
    vertices: usize,
    frames: usize,
    curves: usize,
}

impl Totals {
    /// Adds a batch, and refuses a trajectory that is then past a limit.
    fn add(&mut self, batch: &Batch, most_vertices: usize, name: &str) -> Result<()> {
        let mut curves = 0;
        for frame in &batch.scene.frames {
            curves = frame.curves.as_ref().map_or(curves, Vec::len);
            self.curves += curves;
        }
        self.vertices += batch.scene.coordinates.len();
        self.frames += batch.numbers.len();
        let limits = [
            (self.vertices, most_vertices, "vertices"),
            (self.frames, MAX_FRAMES, "frames"),
            (self.curves, MAX_FILE_CURVES, "curves in all frames"),
        ];
        let check = |(count, limit, what): (usize, _, _)| {
            linkscope_formats::check_limit(count as u64, limit, what)
        };
        limits.into_iter().try_for_each(check).map_err(|error| {
            let error = error.in_file(name);
            let text = format!(
                "{} Choose some of its frames, or read it a frame at a time.",
                error.text
            );
            Finding { text, ..error }
        })
    }
}

async fn read(host: &Host, request: &Request, options: ReadOptions) -> Result<String> {
    let mut frames = Frames::open(host, request, options).await?;
    let (mut totals, mut positions, mut is_long) = (Totals::default(), Vec::new(), false);
    while let Some(mut batch) = frames.next().await? {
        // A file that is read whole has been held to the limits, and has no positions.
        if let Some(first) = batch.positions.first() {
            let name = &request.files[first.file].name;
            match request.goal {
                Goal::Scene => totals.add(&batch, MAX_VERTICES, name)?,
                Goal::SceneOrPositions => {
                    is_long =
                        totals.add(&batch, MAX_HELD_VERTICES, name).is_err() && totals.frames > 1;
                }
                _ => {}
            }
        }
        if request.goal == Goal::SceneOrPositions {
            let has_given = !positions.is_empty();
            positions.append(&mut batch.positions);
            if is_long && has_given {
                batch.forget_frames();
            }
        }
        give(host, batch).await;
    }
    if is_long {
        Ok(to_json(&positions))
    } else {
        nothing()
    }
}

async fn seek(host: &Host, request: &Request, options: ReadOptions) -> Result<String> {
    let plan = pairing::plan(host, request, &options).await?;
    let options = ReadOptions {
        frames: FrameRange::default(),
        ..options
    };
    let mut reader =
        PartReader::open(host, &request.files, &plan.parts[0], options, Pass::Last).await?;
    // The first frame settles the curves, as it did when the file was opened.
    reader.take(1).await?;
    loop {
        reader.seek(host.ask_for(Step::Seek).await?).await?;
        let batch = reader.take(1).await?;
        if batch.numbers.is_empty() {
            return Err(Finding::error(
                "file-changed",
                "The file has changed since it was opened. Open it again.",
            ));
        }
        give(host, batch).await;
    }
}
