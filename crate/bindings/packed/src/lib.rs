//! A scene crosses into and out of WebAssembly packed into a few arrays, however many curves it has.

use std::rc::Rc;

use js_sys::{Float64Array, Int32Array, Uint32Array};
use linkscope_core::{Cell, Curve, Edge, Vec3};
use linkscope_formats::{Contents, Doubt, Frame, NamedCurve, Remedy};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use wasm_bindgen::prelude::*;

/// A cell's three vectors, then 1 or 0 for whether each is periodic, then its origin. All are 0 for no cell.
const CELL_NUMBERS: usize = 15;

/// The `Packed` of web/api/files/packed.ts.
#[derive(Serialize, Deserialize)]
struct Packed {
    #[serde(with = "preserve")]
    points: Float64Array,
    #[serde(with = "preserve")]
    edges: Int32Array,
    /// For each curve: its number of points, its number of listed edges, and 1 if it is closed.
    #[serde(with = "preserve")]
    shapes: Uint32Array,
    names: Vec<Option<String>>,
    /// For each frame: its number of curves, and where their names start.
    #[serde(with = "preserve")]
    frames: Uint32Array,
    #[serde(with = "preserve")]
    cells: Float64Array,
    notes: Vec<String>,
    doubts: Vec<String>,
    view: Option<String>,
    /// For each doubt: "closed", "open", "split", "topology" or "", and the sizes of a split.
    #[serde(skip_deserializing)]
    remedies: Vec<(&'static str, Vec<usize>)>,
    #[serde(skip_deserializing)]
    duplexes: Vec<usize>,
    /// The names of particles, and whether there are columns and a cell.
    #[serde(skip_deserializing)]
    choices: (Vec<String>, bool, bool),
}

/// Gathers frames.
#[derive(Default)]
pub struct Packer {
    points: Vec<[f64; 3]>,
    edges: Vec<i32>,
    shapes: Vec<u32>,
    names: Vec<Option<String>>,
    frames: Vec<u32>,
    cells: Vec<f64>,
    last_names: Option<Rc<[Option<String>]>>,
}

impl Packer {
    pub fn vertex_count(&self) -> usize {
        self.points.len()
    }

    fn add_curve(&mut self, points: &[Vec3], listed_edges: usize, closed: bool) {
        self.points
            .extend(points.iter().map(|point| point.to_array()));
        self.shapes
            .extend_from_slice(&[points.len() as u32, listed_edges as u32, closed.into()]);
    }

    /// The frame's names are the last so many.
    fn end_frame(&mut self, curves: usize, cell: Option<&Cell>) {
        self.frames
            .extend_from_slice(&[curves as u32, (self.names.len() - curves) as u32]);
        let rows = cell.map_or([[0.0; 3]; 5], |cell| {
            let [a, b, c] = cell.vectors();
            [
                a.to_array(),
                b.to_array(),
                c.to_array(),
                cell.periodic().map(f64::from),
                cell.origin().to_array(),
            ]
        });
        self.cells.extend_from_slice(rows.as_flattened());
    }

    pub fn add_frame(&mut self, frame: &Frame) {
        for (points, closed) in frame.curves() {
            self.add_curve(points, 0, closed);
        }
        let last = self.last_names.replace(frame.names.clone());
        if !last.is_some_and(|last| Rc::ptr_eq(&last, &frame.names)) {
            self.names.extend_from_slice(&frame.names);
        }
        self.end_frame(frame.shapes.len(), frame.cell.as_ref());
    }

    /// Gives the frames so far and those of the scene, with what that says of them, and starts afresh.
    pub fn take(&mut self, scene: Contents) -> Result<JsValue, JsError> {
        self.points.reserve(
            scene
                .frames
                .iter()
                .flatten()
                .map(|named| named.curve.points().len())
                .sum(),
        );
        for (index, frame) in scene.frames.into_iter().enumerate() {
            let count = frame.len();
            for NamedCurve { curve, name } in frame {
                let listed = if curve.is_chain() {
                    curve.edge_count()
                } else {
                    0
                };
                self.add_curve(curve.points(), listed, curve.is_closed());
                for Edge { from, to, weight } in (0..listed).map(|index| curve.edge(index)) {
                    self.edges
                        .extend_from_slice(&[from as i32, to as i32, weight]);
                }
                self.names.push(name);
            }
            self.end_frame(count, scene.cells.get(index).and_then(Option::as_ref));
        }
        let (mut doubts, mut remedies) = (Vec::new(), Vec::new());
        for Doubt { text, remedy } in scene.doubts {
            doubts.push(text);
            remedies.push(match remedy {
                None => ("", Vec::new()),
                Some(Remedy::Closed(closed)) => {
                    (if closed { "closed" } else { "open" }, Vec::new())
                }
                Some(Remedy::Split(sizes)) => ("split", sizes),
                Some(Remedy::Topology) => ("topology", Vec::new()),
            });
        }
        let packed = Packed {
            points: self.points.as_flattened().into(),
            edges: self.edges.as_slice().into(),
            shapes: self.shapes.as_slice().into(),
            names: std::mem::take(&mut self.names),
            frames: self.frames.as_slice().into(),
            cells: self.cells.as_slice().into(),
            notes: scene.notes,
            doubts,
            view: scene.view,
            remedies,
            duplexes: scene.duplexes.into_flattened(),
            choices: (
                scene.choices.atoms,
                scene.choices.columns,
                scene.choices.cell,
            ),
        };
        let mut points = std::mem::take(&mut self.points);
        points.clear();
        *self = Self {
            points,
            ..Self::default()
        };
        Ok(serde_wasm_bindgen::to_value(&packed)?)
    }
}

/// The scene as JavaScript takes it.
pub fn pack(scene: Contents) -> Result<JsValue, JsError> {
    Packer::default().take(scene)
}

fn unpack_cell(numbers: &[f64; CELL_NUMBERS]) -> Result<Option<Cell>, JsError> {
    let [a, b, c, periodic, origin] =
        [0, 3, 6, 9, 12].map(|k| [numbers[k], numbers[k + 1], numbers[k + 2]]);
    if numbers.iter().all(|&number| number == 0.0) {
        return Ok(None);
    }
    let cell = Cell::new([a, b, c].map(Vec3::from), periodic.map(|flag| flag != 0.0))?;
    Ok(Some(cell.with_origin(origin.into())?))
}

/// The scene that JavaScript has packed, with a name for every curve.
pub fn unpack(packed: JsValue) -> Result<Contents, JsError> {
    let packed: Packed = serde_wasm_bindgen::from_value(packed)?;
    let (shapes, mut point, mut edge) = (packed.shapes.to_vec(), 0, 0);
    let shapes = shapes.as_chunks().0.iter().zip(packed.names).enumerate();
    let mut curves = shapes.map(|(index, (&[points, edges, closed], name))| {
        (point, edge) = (point + 3 * points, edge + 3 * edges);
        let flat = packed.points.subarray(point - 3 * points, point).to_vec();
        let listed = packed.edges.subarray(edge - 3 * edges, edge).to_vec();
        match Curve::from_flat(&flat, closed == 1, (edges > 0).then_some(&listed)) {
            Ok(curve) => Ok(NamedCurve { curve, name }),
            Err(cause) => Err(JsError::new(&format!("curve {index}: {cause}"))),
        }
    });
    let frames = packed.frames.to_vec().into_iter().step_by(2);
    let frames = frames.map(|count| curves.by_ref().take(count as usize).collect());
    Ok(Contents {
        frames: frames.collect::<Result<_, _>>()?,
        cells: packed
            .cells
            .to_vec()
            .as_chunks()
            .0
            .iter()
            .map(unpack_cell)
            .collect::<Result<_, _>>()?,
        notes: packed.notes,
        doubts: packed
            .doubts
            .into_iter()
            .map(|text| Doubt { text, remedy: None })
            .collect(),
        view: packed.view,
        ..Contents::default()
    })
}
