//! The WebAssembly face of the studio crate. `web/features/drawing/engine.ts` has the types of what it returns.

mod curve_set;
mod drag;
mod drawing;
mod motion;
mod picture;
mod wire;

use linkscope_studio::formula::{Formula, FormulaError};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wire::{Answer, CurveOut, answer};

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[derive(Serialize)]
struct Fault {
    field: &'static str,
    start: usize,
    end: usize,
    message: String,
}

#[derive(Serialize)]
struct Sampled {
    curve: CurveOut,
    rounding: f64,
}

/// The typed curve, or the fault in its texts.
#[wasm_bindgen(js_name = sampleFormula)]
pub fn sample_formula(x: &str, y: &str, z: &str, from: &str, to: &str, segments: &str) -> Answer {
    match (Formula {
        x,
        y,
        z,
        from,
        to,
        segments,
    })
    .sample()
    {
        Ok(sampled) => answer(&Sampled {
            curve: CurveOut::polyline(&sampled.points, sampled.closed),
            rounding: sampled.rounding,
        }),
        Err(FormulaError {
            field,
            span,
            message,
        }) => answer(&Fault {
            field,
            start: span.start,
            end: span.end,
            message,
        }),
    }
}
