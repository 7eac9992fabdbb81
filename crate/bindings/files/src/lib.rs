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
    Ok(formats::write(&unpack(packed)?, format)?.into_bytes())
}

/// A line for each format: its set of readers, its extensions and its openings, with tabs between these and
/// spaces within them. The build keeps it, so that a set can be chosen before any has loaded.
#[wasm_bindgen(js_name = describeFormats)]
pub fn describe_formats() -> String {
    let line = |format: &formats::Format| {
        let [extensions, openings] =
            [format.extensions, format.openings].map(|list| list.join(" "));
        format!("{:?}\t{extensions}\t{openings}", format.readers)
    };
    formats::FORMATS.each_ref().map(line).join("\n")
}
