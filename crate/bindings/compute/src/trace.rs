//! The sum step by step. Steps cross to JavaScript as doubles, which hold them exactly.

use linkscope_core::trace::{State, Trace};
use linkscope_core::{Triple, Vec3};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{Curves, precision, to_js};

#[derive(Serialize)]
struct Vector {
    x: f64,
    y: f64,
    turns: f64,
}

impl From<Triple> for Vector {
    fn from(triple: Triple) -> Self {
        Self {
            x: triple.x(),
            y: triple.y(),
            turns: triple.turns() as f64,
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Reading {
    x: f64,
    y: f64,
    turns: f64,
    counterclockwise: f64,
    clockwise: f64,
    angle_in_turns: f64,
    error_bound_radians: f64,
}

impl From<State> for Reading {
    fn from(state: State) -> Self {
        let Vector { x, y, turns } = state.angle.triple.into();
        Self {
            x,
            y,
            turns,
            counterclockwise: state.counterclockwise as f64,
            clockwise: state.clockwise() as f64,
            angle_in_turns: state.angle.triple.in_turns(),
            error_bound_radians: state.angle.error_bound(),
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Pair {
    segments: [u32; 2],
    ends: [[f64; 3]; 4],
    units: [[f64; 3]; 4],
    halves: [Vector; 2],
    pair: Vector,
    weight: f64,
    term: Vector,
    term_in_turns: f64,
    guarded: bool,
}

/// See `Trace` in the core.
#[wasm_bindgen]
pub struct SteppedSum(Trace);

#[wasm_bindgen]
impl SteppedSum {
    #[wasm_bindgen(constructor)]
    pub fn new(curves: &Curves, single: bool) -> Result<Self, JsError> {
        Ok(Self(Trace::new(curves.table()?, precision(single))?))
    }

    pub fn steps(&self) -> f64 {
        self.0.steps() as f64
    }

    /// Rows, then columns.
    pub fn size(&self) -> Vec<u32> {
        self.0.table().size().map(|count| count as u32).into()
    }

    pub fn leaps(&self) -> bool {
        self.0.leaps()
    }

    pub fn survey(&mut self) -> f64 {
        self.0.survey()
    }

    pub fn survey_words(&self) -> Vec<u64> {
        self.0.survey_words()
    }

    pub fn adopt_survey(&mut self, words: &[u64]) {
        self.0.adopt_survey(words);
    }

    /// All checkpoints' steps, then their angles in turns, then their bounds.
    pub fn overview(&self) -> Vec<f64> {
        let columns: [fn(&State) -> f64; 3] = [
            |state| state.step as f64,
            |state| state.angle.triple.in_turns(),
            |state| state.angle.error_bound(),
        ];
        columns
            .into_iter()
            .flat_map(|column| self.0.checkpoints().iter().map(column))
            .collect()
    }

    /// Step, turns, step, turns, ….
    pub fn crossings(&self) -> Vec<f64> {
        let crossings = self.0.crossings().iter();
        crossings
            .flat_map(|crossing| [crossing.step as f64, crossing.turns as f64])
            .collect()
    }

    pub fn state_at(&self, step: f64) -> Result<JsValue, JsError> {
        to_js(&Reading::from(self.0.state_at(step as u64)))
    }

    /// Row, then column, of a step from 1 to `steps`.
    pub fn cell_at(&self, step: f64) -> Vec<u32> {
        self.0.cell_at(step as u64).map(|index| index as u32).into()
    }

    pub fn step_of(&self, row: usize, column: usize) -> Option<f64> {
        self.0.step_of(row, column).map(|step| step as f64)
    }

    pub fn next_crossing(&self, step: f64) -> Option<f64> {
        self.0.next_crossing(step as u64).map(|step| step as f64)
    }

    pub fn snap(&self, step: f64) -> f64 {
        self.0.snap(step as u64) as f64
    }

    /// The stages of the pair in a cell of the table.
    pub fn pair(&self, row: usize, column: usize) -> Result<JsValue, JsError> {
        let table = self.0.table();
        let (pair, term) = self.0.pair(row, column);
        let [[p, p_next], [q, q_next]] = table.ends(row, column);
        to_js(&Pair {
            segments: table.edges(row, column).map(|edge| edge as u32),
            ends: [p, p_next, q, q_next].map(Vec3::to_array),
            units: pair.units.map(Vec3::to_array),
            halves: pair.halves.map(|[x, y]| Vector { x, y, turns: 0.0 }),
            pair: pair.angle.triple.into(),
            weight: table.weight(row, column) as f64,
            term: term.triple.into(),
            term_in_turns: term.triple.in_turns(),
            guarded: pair.angle.is_guarded(),
        })
    }
}
