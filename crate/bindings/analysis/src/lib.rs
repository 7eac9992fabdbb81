//! The WebAssembly face of what takes a scene in: the engine's analyses, and the writers.

use linkscope_engine::{Analysis, analysis};
use linkscope_steps::{Task, unpack};
use wasm_bindgen::prelude::*;

/// Takes a packed scene, and the analysis as JSON.
#[wasm_bindgen]
pub fn analyse(json: &str, coordinates: Vec<f64>, question: &str) -> Task {
    let scene = unpack(json, coordinates);
    Task::from(scene.and_then(|scene| Ok(analysis::task(scene, Analysis::from_json(question)?))))
}

/// Writes a packed scene as "scene", or its first frame as "xyz", "vect" or "obj".
#[wasm_bindgen]
pub fn write(json: &str, coordinates: Vec<f64>, format: &str) -> Result<Vec<u8>, JsError> {
    Ok(linkscope_formats::write(&unpack(json, coordinates)?, format)?.into_bytes())
}
