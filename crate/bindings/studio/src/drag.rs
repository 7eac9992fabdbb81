//! A curve that is being dragged.

use crate::wire::{Answer, CurveOut, answer, read_shift, read_turn};
use linkscope_studio::edit::{self, Motion};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Motions are measured from the start of the drag, along the picture's axes.
#[wasm_bindgen]
pub struct Drag(pub(crate) edit::Drag);

#[derive(Serialize)]
struct Passage {
    through: usize,
    point: [f64; 3],
}

#[derive(Serialize)]
struct Moved {
    curve: CurveOut,
    passages: Vec<Passage>,
}

#[wasm_bindgen]
impl Drag {
    /// In pixels.
    pub fn shift(&mut self, view: &[f64], x: f64, y: f64, z: f64) -> Answer {
        self.advance(read_shift(view, [x, y, z])?)
    }

    /// In radians.
    pub fn turn(&mut self, view: &[f64], x: f64, y: f64, z: f64) -> Answer {
        self.advance(read_turn(view, [x, y, z])?)
    }

    fn advance(&mut self, motion: Motion) -> Answer {
        let found = self.0.advance(motion)?.into_iter();
        let passages = found
            .map(|p| Passage {
                through: p.through,
                point: p.point.to_array(),
            })
            .collect();
        answer(&Moved {
            curve: self.0.curve().into(),
            passages,
        })
    }
}
