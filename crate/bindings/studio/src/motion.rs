//! Relaxing, and dragging among solid loops.

use crate::wire::{Answer, CurveOut, answer, numbered, read_shift, read_turn};
use linkscope_studio::motion;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Relaxation(pub(crate) motion::Relaxation);

#[wasm_bindgen]
impl Relaxation {
    /// Tells whether the curves are still moving.
    pub fn step(&mut self) -> Result<bool, JsError> {
        self.0.step()?;
        Ok(!self.0.is_at_rest())
    }

    pub fn curves(&self) -> Answer {
        answer(
            &self
                .0
                .curves()?
                .iter()
                .map(CurveOut::from)
                .collect::<Vec<_>>(),
        )
    }
}

/// Motions are given as for a `Drag`, and then followed a step at a time.
#[wasm_bindgen]
pub struct SolidDrag(pub(crate) motion::SolidDrag);

#[wasm_bindgen]
impl SolidDrag {
    pub fn shift(&mut self, view: &[f64], x: f64, y: f64, z: f64) -> Result<(), JsError> {
        self.0.aim(read_shift(view, [x, y, z])?);
        Ok(())
    }

    pub fn turn(&mut self, view: &[f64], x: f64, y: f64, z: f64) -> Result<(), JsError> {
        self.0.aim(read_turn(view, [x, y, z])?);
        Ok(())
    }

    /// Tells whether there are more to take.
    pub fn step(&mut self) -> Result<bool, JsError> {
        Ok(self.0.step()?)
    }

    /// The curves that have moved, each after its number.
    pub fn changes(&mut self) -> Answer {
        answer(&numbered(&self.0.changes()?))
    }
}
