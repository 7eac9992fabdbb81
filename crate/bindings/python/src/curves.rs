//! Frames of curves as Python packs them. Each frame is checked and unpacked by the thread that works on it.

use std::fmt::Display;
use std::ops::Range;
use std::sync::Arc;

use linkscope_core::Curve;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

pyo3::import_exception!(linkscope._errors, Fault);

/// The numbers in an array's bytes.
pub fn numbers<T, const N: usize>(bytes: &[u8], read: fn([u8; N]) -> T) -> Vec<T> {
    bytes.as_chunks().0.iter().copied().map(read).collect()
}

/// A refusal of a frame, or of one curve, given by its argument of the call and its number in the frame.
pub fn fault(frame: usize, curve: Option<(usize, usize)>, cause: impl Display) -> PyErr {
    Fault::new_err((frame, curve, cause.to_string()))
}

struct Shape {
    /// In bytes.
    points: Range<usize>,
    edges: Option<Range<usize>>,
    closed: bool,
}

struct Packed {
    points: PyBackedBytes,
    edges: PyBackedBytes,
    shapes: Vec<Shape>,
    frames: Vec<Range<usize>>,
}

fn advance(end: &mut usize, length: usize) -> Range<usize> {
    *end += length;
    *end - length..*end
}

#[pyclass(frozen, from_py_object, module = "linkscope._native")]
#[derive(Clone)]
pub struct Curves(Arc<Packed>);

#[pymethods]
impl Curves {
    /// `shapes` has three `i64` for each curve: its points, its edges or −1, and 1 if it is closed. `counts` has
    /// each frame's number of curves.
    #[new]
    fn new(points: PyBackedBytes, edges: PyBackedBytes, shapes: &[u8], counts: Vec<usize>) -> Self {
        let (mut point, mut edge, mut curve) = (0, 0, 0);
        let shape = |&[points, edges, closed]: &[i64; 3]| Shape {
            points: advance(&mut point, points as usize * size_of::<[f64; 3]>()),
            edges: (edges >= 0).then(|| advance(&mut edge, edges as usize * size_of::<[i32; 3]>())),
            closed: closed == 1,
        };
        let shapes = numbers(shapes, i64::from_ne_bytes);
        Self(Arc::new(Packed {
            points,
            edges,
            shapes: shapes.as_chunks().0.iter().map(shape).collect(),
            frames: counts
                .into_iter()
                .map(|count| advance(&mut curve, count))
                .collect(),
        }))
    }

    /// Raises the first fault that there is.
    fn check(&self, py: Python) -> PyResult<()> {
        py.detach(|| (0..self.frame_count()).try_for_each(|frame| self.frame(frame, 0).map(drop)))
    }
}

impl Curves {
    pub fn frame_count(&self) -> usize {
        self.0.frames.len()
    }

    /// The vertices and listed edges of all frames.
    pub fn size(&self) -> usize {
        self.0.points.len() / size_of::<[f64; 3]>() + self.0.edges.len() / size_of::<[i32; 3]>()
    }

    /// A single frame stands still in all. `argument` says which of the call's these curves are.
    pub fn frame(&self, frame: usize, argument: usize) -> PyResult<Vec<Curve>> {
        let own = if self.frame_count() == 1 { 0 } else { frame };
        let curve = |(number, shape): (usize, &Shape)| {
            let Shape {
                points,
                edges,
                closed,
            } = shape;
            let points = numbers(&self.0.points[points.clone()], f64::from_ne_bytes);
            let edges = edges
                .clone()
                .map(|edges| numbers(&self.0.edges[edges], i32::from_ne_bytes));
            let curve = Curve::from_flat(&points, *closed, edges.as_deref());
            curve.map_err(|cause| fault(frame, Some((argument, number)), cause))
        };
        let shapes = &self.0.shapes[self.0.frames[own].clone()];
        shapes.iter().enumerate().map(curve).collect()
    }
}
