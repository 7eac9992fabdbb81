//! One scene's geometry, with its buffers on the graphics card.

use std::cell::OnceCell;

use three_d::Context;
use wasm_bindgen::prelude::*;

use crate::Geometry;
use crate::mesh::Meshes;

/// See [`Geometry`].
#[wasm_bindgen]
pub struct Model {
    geometry: Geometry,
    meshes: OnceCell<Meshes>,
}

#[wasm_bindgen]
impl Model {
    #[wasm_bindgen(constructor)]
    pub fn new(centre: &[f64], radius: f64, total_segments: usize) -> Self {
        Self {
            geometry: Geometry::new(centre, radius, total_segments),
            meshes: OnceCell::new(),
        }
    }

    pub fn add(&mut self, coordinates: &[f64], closed: bool, edges: Option<Vec<i32>>) {
        self.geometry.add(coordinates, closed, edges);
    }

    #[wasm_bindgen(js_name = tubeRadius)]
    pub fn tube_radius(&self) -> f64 {
        self.geometry.tube_radius()
    }

    pub fn labels(&self) -> Vec<f64> {
        self.geometry.labels()
    }
}

impl Model {
    /// Uploaded on first use. They belong to that context from then on.
    pub(crate) fn meshes(&self, context: &Context) -> &Meshes {
        self.meshes
            .get_or_init(|| Meshes::new(context, &self.geometry.strands))
    }
}
