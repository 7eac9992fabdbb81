//! A file that is read as its bytes arrive.

use linkscope_formats::{Contents, FrameRange, Progress, ReadOptions, Stream};
use linkscope_packed::Packer;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// A batch ends with the frame that brings it to this many vertices.
const BATCH_VERTICES: usize = 1 << 16;

/// The `Settings` of web/api/files/settings.ts.
#[derive(Deserialize)]
struct Settings {
    closed: Option<bool>,
    split: Vec<usize>,
    atoms: Vec<String>,
    columns: Vec<String>,
    unwrap: bool,
    frames: [usize; 3],
}

/// Push bytes, and take batches of frames.
#[wasm_bindgen]
pub struct Reader {
    stream: Stream,
    packer: Packer,
    places: Vec<f64>,
    /// A fault after some frames of a batch is reported with the next.
    fault: Option<linkscope_formats::Error>,
    /// Whether the last batch ended for want of bytes.
    #[wasm_bindgen(readonly)]
    pub hungry: bool,
    /// Whether it ended the file, or the frames that are wanted.
    #[wasm_bindgen(readonly)]
    pub done: bool,
}

#[wasm_bindgen]
impl Reader {
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, size: Option<f64>, settings: JsValue) -> Result<Self, JsError> {
        let Settings {
            closed,
            split,
            atoms,
            columns,
            unwrap,
            frames: [start, stop, step],
        } = serde_wasm_bindgen::from_value(settings)?;
        let options = ReadOptions {
            closed,
            split,
            atoms,
            columns,
            keep_wrapped: !unwrap,
            frames: FrameRange { start, stop, step },
        };
        Ok(Self {
            stream: Stream::new(name, size.map(|size| size as u64), options),
            packer: Packer::default(),
            places: Vec::new(),
            fault: None,
            hungry: true,
            done: false,
        })
    }

    #[wasm_bindgen(js_name = setTopology)]
    pub fn set_topology(&mut self, bytes: &[u8], name: &str) -> Result<(), JsError> {
        Ok(self.stream.set_topology(bytes, name)?)
    }

    #[wasm_bindgen(js_name = nextFile)]
    pub fn next_file(&mut self, name: &str, size: Option<f64>) {
        self.stream.next_file(name, size.map(|size| size as u64));
    }

    pub fn push(&mut self, bytes: &[u8]) {
        self.stream.push(bytes);
    }

    pub fn end(&mut self) {
        self.stream.end();
    }

    /// Gives the offset from which bytes must be pushed next, unless they are to go on as before.
    pub fn seek(&mut self, number: usize, offset: f64) -> Option<f64> {
        self.stream
            .seek(number, offset as u64)
            .map(|offset| offset as f64)
    }

    /// Whether the last error was that the topology is of other particles.
    pub fn misfits(&self) -> bool {
        self.stream.topology_misfits()
    }

    /// Throws if the file has given no frame.
    #[wasm_bindgen(js_name = checkGiven)]
    pub fn check_given(&self) -> Result<(), JsError> {
        Ok(self.stream.check_given()?)
    }

    /// A packed scene of at most so many further frames, unless the file is one that is read whole.
    pub fn take(&mut self, most: usize) -> Result<JsValue, JsError> {
        (self.hungry, self.done) = (false, false);
        self.places.clear();
        let mut whole: Option<Contents> = None;
        while self.fault.is_none()
            && !(self.hungry || self.done)
            && self.places.len() / 2 < most
            && self.packer.vertex_count() < BATCH_VERTICES
        {
            match self.stream.advance() {
                Ok(Progress::Frame(frame)) => {
                    self.packer.add_frame(frame);
                    self.places
                        .extend([frame.number as f64, frame.offset as f64]);
                }
                Ok(Progress::Whole(scene)) => (whole, self.done) = (Some(scene), true),
                Ok(Progress::Hungry) => self.hungry = true,
                Ok(Progress::Done) => self.done = true,
                Err(fault) => self.fault = Some(fault),
            }
        }
        match self.fault.clone() {
            Some(fault) if self.places.is_empty() => Err(fault.into()),
            _ => self
                .packer
                .take(whole.unwrap_or_else(|| self.stream.report())),
        }
    }

    /// The number and the offset of each frame of the last batch. A file that is read whole has none.
    pub fn places(&self) -> Vec<f64> {
        self.places.clone()
    }
}
