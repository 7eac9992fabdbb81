//! The WebAssembly face of the commonest readers, with that of the scene file. All the readers together weigh
//! several times as much.

use linkscope_engine::Step;
use linkscope_formats::Error;
use linkscope_model::{Scene, file};
use linkscope_steps::hand_over;
use wasm_bindgen::prelude::*;

fn frames_of(scene: Scene) -> Step {
    let numbers = (0..scene.frames.len()).collect();
    Step::Frames {
        numbers,
        scene: scene.into(),
    }
}

/// The step that gives all of a table, VECT or JSON file, or `undefined` for a file that needs the other module.
#[wasm_bindgen(js_name = readCommon, unchecked_return_type = "[json: string, coordinates: Float64Array] | undefined")]
pub fn read_common(bytes: &[u8]) -> JsValue {
    linkscope_formats::read_common(bytes)
        .map_or(JsValue::UNDEFINED, |scene| hand_over(&frames_of(scene)))
}

/// The step that gives the scene of a scene file, just as it was stored.
#[wasm_bindgen(unchecked_return_type = "[json: string, coordinates: Float64Array]")]
pub fn decode(text: &str) -> JsValue {
    let failed = |cause| Step::Failed {
        error: Error::from(cause).in_file(""),
    };
    hand_over(&file::decode(text).map_or_else(failed, frames_of))
}
