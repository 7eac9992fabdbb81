//! The WebAssembly face of the explain crate.

mod film;

use std::cell::OnceCell;

use js_sys::{Float64Array, Reflect};
use linkscope_core::{Curve, PairTable, Vec3};
use linkscope_explain::{Cell, PairMap, Sphere, lab};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "import('../api/flat-curve.ts').FlatCurve")]
    pub type FlatCurve;
    #[wasm_bindgen(method, getter)]
    fn points(this: &FlatCurve) -> Vec<f64>;
    #[wasm_bindgen(method, getter)]
    fn closed(this: &FlatCurve) -> bool;
    #[wasm_bindgen(method, getter)]
    fn edges(this: &FlatCurve) -> Option<Vec<i32>>;
}

fn curve(flat: &FlatCurve) -> Result<Curve, JsError> {
    Ok(Curve::from_flat(
        &flat.points(),
        flat.closed(),
        flat.edges().as_deref(),
    )?)
}

/// A value as an object. Its bulk, if it has any, becomes a typed array under the given name.
fn object(value: &impl Serialize, bulk: Option<(&str, &[f64])>) -> Result<JsValue, JsValue> {
    let object = serde_wasm_bindgen::to_value(value)?;
    if let Some((name, numbers)) = bulk {
        Reflect::set(&object, &name.into(), &Float64Array::from(numbers))?;
    }
    Ok(object)
}

/// A table of segment pairs.
#[wasm_bindgen]
pub struct Pairs {
    table: PairTable,
    sphere: OnceCell<Sphere>,
    map: Option<PairMap>,
}

#[wasm_bindgen]
impl Pairs {
    /// Without a second curve, the table is that of the first one's writhe.
    #[wasm_bindgen(constructor)]
    pub fn new(first: &FlatCurve, second: Option<FlatCurve>) -> Result<Self, JsError> {
        let table = match second {
            Some(second) => PairTable::link(&curve(first)?, &curve(&second)?),
            None => PairTable::writhe(&curve(first)?),
        };
        let sphere = OnceCell::new();
        Ok(Self {
            table,
            sphere,
            map: None,
        })
    }

    #[wasm_bindgen(js_name = advanceMap)]
    pub fn advance_map(&mut self) -> f64 {
        self.map().advance()
    }

    #[wasm_bindgen(js_name = pairMap)]
    pub fn pair_map(&mut self) -> Result<JsValue, JsValue> {
        let map = self.map();
        map.complete();
        object(map, Some(("turns", &map.turns)))
    }

    pub fn patches(&self) -> Vec<f64> {
        let mut numbers = Vec::new();
        for patch in self.sphere().patches() {
            numbers.extend(patch.corners.into_iter().flat_map(Vec3::to_array));
            numbers.push(patch.turns);
        }
        numbers
    }

    pub fn cover(&self, row: Option<usize>, column: Option<usize>) -> Result<JsValue, JsValue> {
        let cover = self.sphere().cover(self.cell(row, column)?);
        object(&cover, Some(("counts", &cover.counts)))
    }

    pub fn stack(
        &self,
        x: f64,
        y: f64,
        z: f64,
        row: Option<usize>,
        column: Option<usize>,
    ) -> Result<JsValue, JsValue> {
        let last = self.cell(row, column)?;
        object(&self.sphere().stack(Vec3::new(x, y, z), last), None)
    }
}

impl Pairs {
    fn map(&mut self) -> &mut PairMap {
        self.map.get_or_insert_with(|| PairMap::new(&self.table))
    }

    fn sphere(&self) -> &Sphere {
        self.sphere.get_or_init(|| Sphere::new(&self.table))
    }

    fn cell(&self, row: Option<usize>, column: Option<usize>) -> Result<Option<Cell>, JsError> {
        let [rows, columns] = self.table.size();
        match row.zip(column) {
            Some((row, column)) if row >= rows || column >= columns => {
                Err(JsError::new("no such pair"))
            }
            cell => Ok(cell.map(|(row, column)| Cell { row, column })),
        }
    }
}

#[wasm_bindgen]
pub fn twist(axis: &FlatCurve, strand: &FlatCurve) -> Result<f64, JsError> {
    Ok(linkscope_explain::twist(&curve(axis)?, &curve(strand)?)?)
}

#[wasm_bindgen(js_name = labTrial)]
pub fn lab_trial(segments: usize, gap: f64) -> Result<JsValue, JsValue> {
    object(&lab::trial(segments, gap).map_err(JsError::from)?, None)
}

#[wasm_bindgen(js_name = labRings)]
pub fn lab_rings(segments: usize, gap: f64) -> Result<Vec<Float64Array>, JsError> {
    let flat = |ring: Curve| {
        let coordinates = ring.points().iter().flat_map(|point| point.to_array());
        Float64Array::from(coordinates.collect::<Vec<_>>().as_slice())
    };
    Ok(lab::rings(segments, gap)?.map(flat).into())
}
