//! The WebAssembly face of all the readers and writers.

use linkscope_formats::{self as formats, limits};
use linkscope_packed::{pack, unpack};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The most bytes in a file.
#[wasm_bindgen(js_name = maxFileBytes)]
pub fn max_file_bytes() -> usize {
    limits::MAX_FILE_BYTES
}

/// Reads a file into a packed scene.
#[wasm_bindgen]
pub fn read(bytes: Vec<u8>, name: &str) -> Result<JsValue, JsError> {
    let scene = formats::read(&bytes, name)?;
    drop(bytes);
    pack(scene)
}

/// Writes a packed scene as "scene", or its first frame as "xyz", "vect" or "obj".
#[wasm_bindgen]
pub fn write(packed: JsValue, format: &str) -> Result<Vec<u8>, JsError> {
    let scene = unpack(packed)?;
    let curves = scene.frames.first().map_or(&[][..], Vec::as_slice);
    let text = match format {
        "scene" => formats::write_scene(&scene),
        "xyz" => formats::write_xyz(curves)?,
        "vect" => formats::write_vect(curves)?,
        "obj" => formats::write_obj(curves)?,
        _ => {
            return Err(JsError::new(&format!(
                "“{format}” is not a format that is written"
            )));
        }
    };
    Ok(text.into_bytes())
}
