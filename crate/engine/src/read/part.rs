//! Reads the frames of one part: a file by itself, or the pieces of a trajectory with their topology.

use std::rc::Rc;

use linkscope_formats::{Error, Progress, Stream, check_limit, is_slow};
use linkscope_model::limits::MAX_FILE_BYTES;
use linkscope_model::{CurveRecord, Finding, FrameRange, Metadata, Packed, ReadOptions};
use serde::{Deserialize, Serialize};

use super::files::File;
use super::pairing::Part;
use crate::{Host, Result, Step};

/// A batch ends with the frame that brings it to this many vertices.
const BATCH_VERTICES: usize = 1 << 16;

/// Where a frame starts: in which of the task's files, and where in that once it is unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
pub struct Position {
    pub file: usize,
    pub frame: usize,
    #[cfg_attr(feature = "describe", ts(type = "number"))]
    pub offset: u64,
}

/// Some frames with their indices and timesteps, and what is said of all so far.
#[derive(Default)]
pub struct Batch {
    pub scene: Packed,
    /// The place of each frame in its file, from 0.
    pub numbers: Vec<usize>,
    /// A file that is read whole has none.
    pub positions: Vec<Position>,
}

impl Batch {
    /// Of all the wanted frames of a file. A scene file has the indices and timesteps of its other frames too.
    pub fn whole(mut scene: Packed, wanted: FrameRange) -> Self {
        let (count, meta) = (scene.frames.len(), &mut scene.meta);
        let places = (0..count).map(|count| wanted.nth(count));
        let numbers: Vec<usize> = places.clone().map(|place| meta.index_of(place)).collect();
        meta.timesteps = places.map(|place| *meta.timesteps.get(place)?).collect();
        meta.indices.clone_from(&numbers);
        meta.tidy_frames(count);
        Self {
            scene,
            numbers,
            positions: Vec::new(),
        }
    }

    /// Takes what is said of all frames so far, beside the indices and timesteps of its own.
    fn describe(&mut self, meta: Metadata) {
        let mut timesteps = std::mem::take(&mut self.scene.meta.timesteps);
        if timesteps.iter().all(Option::is_none) {
            timesteps.clear();
        }
        self.scene.meta = Metadata {
            indices: self.numbers.clone(),
            timesteps,
            ..meta
        };
    }

    /// Their indices and timesteps stay.
    pub fn forget_frames(&mut self) {
        self.numbers.clear();
        self.scene.frames.clear();
        self.scene.coordinates.clear();
    }
}

/// Whether the files will be read again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pass {
    Trial,
    Last,
}

enum State {
    /// Its next bytes are those from this offset, or else those that follow.
    Reading {
        from: Option<u64>,
    },
    /// A fault after some frames of a batch is reported with the next.
    Failed(Finding),
    Ended,
}

pub struct PartReader<'a> {
    host: Host,
    files: &'a [File],
    part: Part,
    pass: Pass,
    wanted: FrameRange,
    stream: Stream,
    /// Which of the part's files is being read.
    current: usize,
    state: State,
    bytes_read: u64,
    pub reports_progress: bool,
    /// One past the last frame that has been given.
    whole_frames: usize,
}

impl<'a> PartReader<'a> {
    pub async fn open(
        host: &Host,
        files: &'a [File],
        part: &Part,
        options: ReadOptions,
        pass: Pass,
    ) -> Result<Self> {
        let (first, wanted) = (&files[part.files[0]], options.frames);
        let mut stream = Stream::new(&first.name, first.size, options);
        if let Some(place) = part.topology {
            let file = &files[place];
            let named = |error: Error| error.in_file(&file.name);
            check_limit(file.size.unwrap_or(0), MAX_FILE_BYTES, "bytes").map_err(named)?;
            let bytes = file.start(host, place, MAX_FILE_BYTES).await?;
            check_limit(bytes.len() as u64, MAX_FILE_BYTES, "bytes").map_err(named)?;
            stream.set_topology(&bytes, &file.name).map_err(named)?;
        }
        Ok(Self {
            host: host.clone(),
            files,
            part: part.clone(),
            pass,
            wanted,
            stream,
            current: 0,
            state: State::Reading { from: Some(0) },
            bytes_read: 0,
            reports_progress: pass == Pass::Last,
            whole_frames: 0,
        })
    }

    pub fn has_ended(&self) -> bool {
        matches!(self.state, State::Ended)
    }

    /// The share of the bytes that has been read, if their number is known.
    pub fn share(&self) -> Option<f64> {
        let size: u64 = self
            .part
            .files
            .iter()
            .map(|&place| self.files[place].size)
            .sum::<Option<_>>()?;
        Some((self.bytes_read as f64 / size.max(1) as f64).min(1.0))
    }

    fn file(&self) -> &'a File {
        &self.files[self.part.files[self.current]]
    }

    fn go_to_file(&mut self, current: usize) {
        (self.current, self.state) = (current, State::Reading { from: Some(0) });
        let File { name, size } = self.file();
        self.stream.next_file(name, *size);
    }

    pub async fn seek(
        &mut self,
        Position {
            file,
            frame,
            offset,
        }: Position,
    ) -> Result<()> {
        let current = self
            .part
            .files
            .iter()
            .position(|&own| own == file)
            .unwrap_or(self.current);
        if current != self.current {
            // A file's first frame tells how to read the others.
            self.go_to_file(current);
            self.take(1).await?;
        }
        self.state = State::Reading {
            from: self.stream.seek(frame, offset),
        };
        Ok(())
    }

    async fn push_piece(&mut self, from: Option<u64>) -> Result<()> {
        let (place, is_last_pass) = (self.part.files[self.current], self.pass == Pass::Last);
        self.state = State::Reading { from: None };
        let Some(piece) = self
            .file()
            .piece(&self.host, place, from, is_last_pass)
            .await?
        else {
            self.stream.end();
            return Ok(());
        };
        // Where there are more files, the start of each has been looked at already.
        if self.files.len() == 1 && self.bytes_read == 0 && is_slow(&piece) {
            self.host.tell(Step::Slow).await;
        }
        self.bytes_read += piece.len() as u64;
        self.stream.push(&piece);
        if let Some(share) = self
            .share()
            .filter(|&share| self.reports_progress && share < 1.0)
        {
            self.host.report_progress(share).await;
        }
        Ok(())
    }

    /// The next frames, at most so many unless the file is one that is read whole. There are none only at the end.
    ///
    /// Where a batch ends depends on the file alone, so every front end says the same of each frame. Only a stream,
    /// whose next bytes may be long in coming, gives its frames as soon as they are there.
    pub async fn take(&mut self, most: usize) -> Result<Batch> {
        let mut batch = Batch::default();
        match self.fill(&mut batch, most).await {
            Ok(()) => Ok(batch),
            Err(mut error) => {
                if self.whole_frames > 0 {
                    let frames = FrameRange {
                        stop: self.whole_frames,
                        ..FrameRange::default()
                    };
                    error.remedy = Some(
                        ReadOptions {
                            frames,
                            ..ReadOptions::default()
                        }
                        .into(),
                    );
                }
                self.state = State::Failed(error.clone());
                batch.describe(self.stream.report());
                if batch.numbers.is_empty() {
                    Err(error)
                } else {
                    Ok(batch)
                }
            }
        }
    }

    async fn fill(&mut self, batch: &mut Batch, most: usize) -> Result<()> {
        let mut before: Option<(Rc<[_]>, Vec<_>)> = None;
        while batch.numbers.len() < most && batch.scene.coordinates.len() < BATCH_VERTICES {
            let from = match &self.state {
                State::Reading { from } => *from,
                State::Failed(error) => return Err(error.clone()),
                State::Ended => break,
            };
            let file = self.file();
            match self
                .stream
                .advance()
                .map_err(|error| error.in_file(&file.name))?
            {
                Progress::Frame(frame) => {
                    let is_same = |(names, shapes): &(_, _)| {
                        Rc::ptr_eq(names, &frame.names) && *shapes == frame.shapes
                    };
                    let curves = (!before.as_ref().is_some_and(is_same)).then(|| {
                        before = Some((frame.names.clone(), frame.shapes.clone()));
                        let named = frame.shapes.iter().zip(frame.names.iter());
                        named
                            .map(|(&(points, closed), name)| {
                                CurveRecord::plain(points, closed, name.clone())
                            })
                            .collect()
                    });
                    batch.scene.push(curves, &frame.points, frame.cell);
                    batch.numbers.push(frame.number);
                    // Programs that know no step write 0 in every frame.
                    let known = u64::from(frame.number > 0)..=Metadata::MAX_TIMESTEP;
                    let timestep = frame.timestep.filter(|own| known.contains(own));
                    batch.scene.meta.timesteps.push(timestep);
                    batch.positions.push(Position {
                        file: self.part.files[self.current],
                        frame: frame.number,
                        offset: frame.offset,
                    });
                    self.whole_frames = frame.number + 1;
                }
                Progress::Whole(_) if self.part.topology.is_some() => {
                    let error = Error::new("the file has curves of its own, and takes no topology");
                    return Err(error.in_file(&file.name));
                }
                Progress::Whole(scene) => {
                    // The file's bytes can go before its curves are copied.
                    (self.stream, self.state) =
                        (Stream::new("", None, ReadOptions::default()), State::Ended);
                    *batch = Batch::whole((*scene).into(), self.wanted);
                    return Ok(());
                }
                Progress::NeedsBytes if file.size.is_none() && !batch.numbers.is_empty() => break,
                Progress::NeedsBytes => self.push_piece(from).await?,
                Progress::Done if self.current + 1 < self.part.files.len() => {
                    self.go_to_file(self.current + 1)
                }
                Progress::Done => {
                    self.stream
                        .check_given()
                        .map_err(|error| error.in_file(&file.name))?;
                    self.state = State::Ended;
                }
            }
        }
        batch.describe(self.stream.report());
        Ok(())
    }
}
