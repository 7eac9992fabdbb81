//! The WebAssembly face of the topology crate.

use linkscope_core::{Curve, Vec3};
use linkscope_topology::{self as topology, Identification};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Add the loops, and then take steps until one gives the verdict.
#[wasm_bindgen]
#[derive(Default)]
pub struct Identifier {
    curves: Vec<Curve>,
    identification: Option<Identification>,
}

#[wasm_bindgen]
impl Identifier {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, points: &[f64]) -> Result<(), JsError> {
        self.curves.push(Curve::from_flat(points, true, None)?);
        Ok(())
    }

    /// The verdict, or `undefined` if there are further steps.
    pub fn advance(&mut self) -> Result<JsValue, JsError> {
        let identification = match &mut self.identification {
            Some(identification) => identification,
            none => none.insert(Identification::new(&std::mem::take(&mut self.curves))?),
        };
        Ok(serde_wasm_bindgen::to_value(&identification.advance())?)
    }

    pub fn progress(&self) -> f64 {
        self.identification
            .as_ref()
            .map_or(0.0, Identification::progress)
    }
}

#[derive(Serialize)]
struct Built {
    loops: Vec<Vec<[f64; 3]>>,
    title: String,
}

/// The link that a name, a braid word or a PD code gives.
#[wasm_bindgen]
pub fn build(text: &str) -> Result<JsValue, JsError> {
    let topology::Built { loops, title } = topology::build(text)?;
    let rows = |points: Vec<Vec3>| points.into_iter().map(Vec3::to_array).collect();
    Ok(serde_wasm_bindgen::to_value(&Built {
        loops: loops.into_iter().map(rows).collect(),
        title,
    })?)
}

/// The entries of the table that a query finds.
#[wasm_bindgen]
pub fn search(query: &str) -> Result<JsValue, JsError> {
    Ok(serde_wasm_bindgen::to_value(&topology::search(query))?)
}
