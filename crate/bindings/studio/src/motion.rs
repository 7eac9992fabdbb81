//! Relaxing, and dragging among solid loops.

use crate::wire::{Answer, CurveOut, answer, numbered, read_view};
use linkscope_core::Vec3;
use linkscope_studio::edit::Motion;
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
        self.0.aim(Motion::Shift(
            read_view(view)?.displacement(Vec3::new(x, y, z)),
        ));
        Ok(())
    }

    pub fn turn(&mut self, view: &[f64], x: f64, y: f64, z: f64) -> Result<(), JsError> {
        let view = read_view(view)?;
        self.0.aim(Motion::Turn(
            view.right * x + view.up * y + view.toward() * z,
        ));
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
