//! The WebAssembly face of all the readers and writers.

mod reader;

use linkscope_formats::{self as formats, limits};
use linkscope_packed::unpack;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The most bytes, frames and curves in a file that is read whole.
#[wasm_bindgen(js_name = fileLimits)]
pub fn file_limits() -> Vec<usize> {
    vec![
        limits::MAX_FILE_BYTES,
        limits::MAX_FRAMES,
        limits::MAX_FILE_CURVES,
    ]
}

/// How much of a file's start shows its role.
#[wasm_bindgen(js_name = headBytes)]
pub fn head_bytes() -> usize {
    formats::HEAD_BYTES
}

/// What a file can be to those opened with it, from its start and whether that is all of it.
#[wasm_bindgen]
pub fn role(head: &[u8], is_whole: bool, name: &str) -> String {
    format!("{:?}", formats::role(head, is_whole, name))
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
