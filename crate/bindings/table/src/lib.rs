//! Reads tables and VECT and nothing else, so that a figure with such a file need not fetch every reader.

use wasm_bindgen::prelude::*;

/// The packed scene, or `undefined` if the file is one for the full module.
#[wasm_bindgen]
pub fn read(bytes: &[u8]) -> Result<JsValue, JsError> {
    console_error_panic_hook::set_once();
    let scene = linkscope_formats::table_or_vect_contents(bytes);
    scene.map_or(Ok(JsValue::UNDEFINED), linkscope_packed::pack)
}
