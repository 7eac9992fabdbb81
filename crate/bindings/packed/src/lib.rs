//! A scene crosses into and out of WebAssembly packed into a few arrays, however many curves it has.

use js_sys::{Float64Array, Int32Array, Uint32Array};
use linkscope_core::{Curve, Edge};
use linkscope_formats::{NamedCurve, Scene};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use wasm_bindgen::prelude::*;

/// The `Packed` of web/api/files/scene.ts.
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
    /// The number of curves in each frame.
    frames: Vec<usize>,
    notes: Vec<String>,
    view: Option<String>,
}

/// The scene as JavaScript takes it.
pub fn pack(scene: Scene) -> Result<JsValue, JsError> {
    let frames = scene.frames.iter().map(Vec::len).collect();
    let curves = scene.frames.iter().flatten();
    let total: usize = curves.map(|named| named.curve.points().len()).sum();
    let mut points = Vec::with_capacity(3 * total);
    let (mut edges, mut shapes, mut names) = (Vec::new(), Vec::new(), Vec::new());
    for NamedCurve { curve, name } in scene.frames.into_iter().flatten() {
        let listed = if curve.is_chain() {
            curve.edge_count()
        } else {
            0
        };
        points.extend(curve.points().iter().flat_map(|point| point.to_array()));
        for Edge { from, to, weight } in (0..listed).map(|index| curve.edge(index)) {
            edges.extend([from as i32, to as i32, weight]);
        }
        shapes.extend([curve.points().len(), listed, curve.is_closed().into()].map(|n| n as u32));
        names.push(name);
    }
    let packed = Packed {
        points: points.as_slice().into(),
        edges: edges.as_slice().into(),
        shapes: shapes.as_slice().into(),
        names,
        frames,
        notes: scene.notes,
        view: scene.view,
    };
    Ok(serde_wasm_bindgen::to_value(&packed)?)
}

/// The scene that JavaScript has packed.
pub fn unpack(packed: JsValue) -> Result<Scene, JsError> {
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
    let frames = packed.frames.iter();
    let frames = frames.map(|&count| curves.by_ref().take(count).collect());
    Ok(Scene {
        frames: frames.collect::<Result<_, _>>()?,
        notes: packed.notes,
        view: packed.view,
    })
}
