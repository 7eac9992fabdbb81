//! Reads files on a thread of its own, and hands over their frames in batches.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, Weak};

use linkscope_core::{Cell, Curve, Vec3};
use linkscope_formats::limits::MAX_FILE_BYTES;
use linkscope_formats::{
    self as formats, Contents, FrameRange, Progress, ReadOptions, Remedy, Stream,
};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyByteArray, PyDict};

use crate::threads::{Stop, receive};

pyo3::import_exception!(linkscope._errors, FileFault);

/// A batch ends with the frame that brings it to this many vertices.
const BATCH_VERTICES: usize = 1 << 16;
const PIECE_BYTES: usize = 1 << 20;

/// What a file can be to those opened with it, from its start and whether that is all of it.
#[pyfunction]
pub fn role(head: &[u8], is_whole: bool, name: &str) -> String {
    format!("{:?}", formats::role(head, is_whole, name))
}

#[derive(FromPyObject)]
enum Content {
    Bytes(PyBackedBytes),
    Path(PathBuf),
}

/// A file's name and content.
#[derive(FromPyObject)]
struct Source(String, Content);

impl Source {
    fn open(&self) -> io::Result<(Box<dyn Read + '_>, u64)> {
        Ok(match &self.1 {
            Content::Bytes(bytes) => (Box::new(&bytes[..]), bytes.len() as u64),
            Content::Path(path) => (Box::new(File::open(path)?), path.metadata()?.len()),
        })
    }

    fn fault(&self, cause: impl ToString) -> PyErr {
        FileFault::new_err((self.0.clone(), cause.to_string()))
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Settings {
    closed: Option<bool>,
    split: Vec<usize>,
    atoms: Vec<String>,
    columns: Vec<String>,
    unwrap: bool,
    frames: [usize; 3],
}

impl From<Settings> for ReadOptions {
    fn from(settings: Settings) -> Self {
        let [start, stop, step] = settings.frames;
        Self {
            closed: settings.closed,
            split: settings.split,
            atoms: settings.atoms,
            columns: settings.columns,
            keep_wrapped: !settings.unwrap,
            frames: FrameRange { start, stop, step },
        }
    }
}

/// A curve's number of points, whether it is closed, its edges if it is a chain, and its name.
type Shape = (usize, bool, Option<Vec<[i64; 3]>>, Option<String>);

#[derive(Default)]
struct Batch {
    points: Vec<u8>,
    frames: Vec<(Vec<Shape>, Option<Cell>)>,
    /// What is said of all that has been read so far.
    report: Contents,
}

fn listed_edges(curve: &Curve) -> Option<Vec<[i64; 3]>> {
    let edges = (0..curve.edge_count()).map(|index| curve.edge(index));
    let rows = edges.map(|edge| [edge.from.into(), edge.to.into(), edge.weight.into()]);
    curve.is_chain().then(|| rows.collect())
}

impl Batch {
    fn add_points(&mut self, points: &[Vec3]) {
        self.points.reserve(size_of_val(points));
        for point in points {
            self.points
                .extend(point.to_array().map(f64::to_ne_bytes).as_flattened());
        }
    }

    fn add_frame(&mut self, frame: &formats::Frame) {
        self.add_points(&frame.points);
        let named = frame.shapes.iter().zip(frame.names.iter());
        let shapes = named.map(|(&(count, closed), name)| (count, closed, None, name.clone()));
        self.frames.push((shapes.collect(), frame.cell));
    }

    fn whole(mut contents: Contents) -> Self {
        let mut batch = Self::default();
        for (index, frame) in contents.frames.drain(..).enumerate() {
            let mut shapes = Vec::new();
            for formats::NamedCurve { curve, name } in frame {
                batch.add_points(curve.points());
                shapes.push((
                    curve.points().len(),
                    curve.is_closed(),
                    listed_edges(&curve),
                    name,
                ));
            }
            batch
                .frames
                .push((shapes, contents.cells.get(index).copied().flatten()));
        }
        Self {
            report: contents,
            ..batch
        }
    }

    /// The `Batch` of python/linkscope/_native.pyi.
    fn into_dict(self, py: Python<'_>) -> PyResult<Bound<'_, PyDict>> {
        let cell = |cell: Cell| {
            (
                cell.vectors().map(Vec3::to_array),
                cell.periodic(),
                cell.origin().to_array(),
            )
        };
        let frames = self
            .frames
            .into_iter()
            .map(|(shapes, own)| (shapes, own.map(cell)));
        let doubts = self
            .report
            .doubts
            .into_iter()
            .map(|doubt| match doubt.remedy {
                None => (doubt.text, "", Vec::new()),
                Some(Remedy::Closed(true)) => (doubt.text, "closed", Vec::new()),
                Some(Remedy::Closed(false)) => (doubt.text, "open", Vec::new()),
                Some(Remedy::Split(sizes)) => (doubt.text, "split", sizes),
                Some(Remedy::Topology) => (doubt.text, "topology", Vec::new()),
            });
        let dict = PyDict::new(py);
        dict.set_item("points", PyByteArray::new(py, &self.points))?;
        dict.set_item("frames", frames.collect::<Vec<_>>())?;
        dict.set_item("notes", self.report.notes)?;
        dict.set_item("doubts", doubts.collect::<Vec<_>>())?;
        dict.set_item("duplexes", self.report.duplexes)?;
        Ok(dict)
    }
}

/// The reading thread's end of a [`Reader`].
struct Output {
    sender: SyncSender<PyResult<Batch>>,
    reader: Weak<()>,
    batch: Batch,
}

impl Output {
    fn send(&self, batch: Batch) -> Result<(), Stop> {
        self.sender.send(Ok(batch)).or(Err(Stop::Cancelled))
    }

    fn flush(&mut self, stream: &Stream) -> Result<(), Stop> {
        let batch = std::mem::take(&mut self.batch);
        self.send(Batch {
            report: stream.report(),
            ..batch
        })
    }

    fn read(
        &mut self,
        files: &[Source],
        topology: Option<&Source>,
        options: ReadOptions,
    ) -> Result<(), Stop> {
        let mut stream = Stream::new("", None, options);
        if let Some(topology) = topology {
            let mut bytes = Vec::new();
            let limited = topology
                .open()
                .map(|(file, _)| file.take(MAX_FILE_BYTES as u64 + 1));
            limited
                .and_then(|mut file| file.read_to_end(&mut bytes))
                .map_err(PyErr::from)?;
            if bytes.len() > MAX_FILE_BYTES {
                return Err(topology
                    .fault(format!(
                        "the file is past the limit of {MAX_FILE_BYTES} bytes"
                    ))
                    .into());
            }
            stream
                .set_topology(&bytes, &topology.0)
                .map_err(|cause| topology.fault(cause))?;
        }
        let mut piece = vec![0; PIECE_BYTES];
        for source in files {
            let (mut file, size) = source.open().map_err(PyErr::from)?;
            stream.next_file(&source.0, Some(size));
            while self.reader.strong_count() > 0 {
                match stream.advance() {
                    Ok(Progress::Frame(frame)) => self.batch.add_frame(frame),
                    Ok(Progress::Hungry) => match file.read(&mut piece).map_err(PyErr::from)? {
                        0 => stream.end(),
                        count => stream.push(&piece[..count]),
                    },
                    Ok(Progress::Whole(contents)) if files.len() == 1 && topology.is_none() => {
                        return self.send(Batch::whole(contents));
                    }
                    Ok(Progress::Whole(_)) => {
                        return Err(source
                            .fault("the file has curves of its own, and takes no topology")
                            .into());
                    }
                    Ok(Progress::Done) => break,
                    Err(cause) => {
                        // The frames before a fault are sound.
                        if !self.batch.frames.is_empty() {
                            self.flush(&stream)?;
                        }
                        return Err(source.fault(cause).into());
                    }
                }
                if self.batch.points.len() >= BATCH_VERTICES * size_of::<Vec3>() {
                    self.flush(&stream)?;
                }
            }
        }
        stream
            .check_given()
            .map_err(|cause| files[0].fault(cause))?;
        self.flush(&stream)
    }
}

/// An iterator over batches. Its thread stays a batch ahead, and ends soon after the reader is dropped.
#[pyclass(module = "linkscope._native")]
pub struct Reader {
    receiver: Mutex<Receiver<PyResult<Batch>>>,
    thread: Option<std::thread::JoinHandle<()>>,
    _alive: Arc<()>,
}

#[pymethods]
impl Reader {
    /// The files are one by itself, or the pieces of a trajectory in order.
    #[new]
    fn new(files: Vec<Source>, topology: Option<Source>, settings: Settings) -> PyResult<Self> {
        let (sender, receiver) = sync_channel(1);
        let alive = Arc::new(());
        let mut output = Output {
            sender,
            reader: Arc::downgrade(&alive),
            batch: Batch::default(),
        };
        let thread = std::thread::Builder::new().spawn(move || {
            if let Err(Stop::Failed(error)) =
                output.read(&files, topology.as_ref(), settings.into())
            {
                drop(output.sender.send(Err(error)));
            }
        })?;
        Ok(Self {
            receiver: Mutex::new(receiver),
            thread: Some(thread),
            _alive: alive,
        })
    }

    fn __iter__(this: PyRef<Self>) -> PyRef<Self> {
        this
    }

    fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        let receiver = self
            .receiver
            .get_mut()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        if let Some(batch) = receive(py, receiver)? {
            return batch?.into_dict(py).map(Some);
        }
        // A panic must not pass for the end of the file.
        match self.thread.take().map(|thread| thread.join()) {
            Some(Err(_)) => Err(PyRuntimeError::new_err("the reader has crashed")),
            _ => Ok(None),
        }
    }
}
