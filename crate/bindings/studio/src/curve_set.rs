//! The curves that an operation works on.

use crate::drag::Drag;
use crate::drawing::UnderpassOut;
use crate::motion::{Relaxation, SolidDrag};
use crate::picture::Picture;
use crate::wire::{Answer, CurveOut, answer, numbered, read_view};
use linkscope_core::Curve;
use linkscope_studio::diagram::{self, Counter, Counts, SceneEdge, Tally};
use linkscope_studio::edit::{self, Grip};
use linkscope_studio::motion;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Edits return new curves and leave the scene as it is.
#[wasm_bindgen]
#[derive(Default)]
pub struct CurveSet {
    pub(crate) curves: Vec<Curve>,
    counter: Counter,
}

#[derive(Serialize)]
struct CountsOut {
    kind: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    plus: Option<i128>,
    #[serde(skip_serializing_if = "Option::is_none")]
    minus: Option<i128>,
}

#[wasm_bindgen]
impl CurveSet {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(
        &mut self,
        points: &[f64],
        closed: bool,
        edges: Option<Vec<i32>>,
    ) -> Result<(), JsError> {
        self.curves
            .push(Curve::from_flat(points, closed, edges.as_deref())?);
        Ok(())
    }

    /// The doubt, if two strands come within `rounding` of each other.
    #[wasm_bindgen(js_name = roundingDoubt)]
    pub fn rounding_doubt(&self, rounding: f64) -> Answer {
        answer(&linkscope_model::rounding::doubt(&self.curves, rounding))
    }

    pub fn picture(&self, view: &[f64], width: f64, height: f64) -> Answer {
        let picture = diagram::picture(&self.curves, &read_view(view)?, width, height);
        answer(&Picture::new(picture, width, height))
    }

    /// The crossings of two curves, or of one with itself.
    pub fn counts(&mut self, view: &[f64], a: usize, b: Option<usize>) -> Answer {
        let b = b.unwrap_or(a);
        if a.max(b) >= self.curves.len() {
            return Ok(JsValue::UNDEFINED);
        }
        let (kind, tally) = match self.counter.count(&self.curves, &read_view(view)?, [a, b]) {
            Counts::Closed(tally) => ("closed", Some(tally)),
            Counts::Open(tally) => ("open", Some(tally)),
            Counts::Own(tally) => ("own", Some(tally)),
            Counts::Touching => ("touching", None),
            Counts::Blurred => ("blurred", None),
        };
        let (plus, minus) = tally.map(|Tally { plus, minus }| (plus, minus)).unzip();
        answer(&CountsOut { kind, plus, minus })
    }

    /// The curves that change, each after its number, and the underpass that keeps the crossing so.
    pub fn flip(
        &self,
        view: &[f64],
        upper: usize,
        upper_edge: usize,
        lower: usize,
        lower_edge: usize,
    ) -> Answer {
        let [over, under] = [(upper, upper_edge), (lower, lower_edge)]
            .map(|(curve, edge)| SceneEdge { curve, edge });
        let view = read_view(view)?;
        let changed = diagram::flip(&self.curves, &view, over, under)?;
        let underpass = diagram::underpass_after_flip(&self.curves, &view, over, under);
        answer(&(numbered(&changed), UnderpassOut::from(underpass)))
    }

    pub fn reverse(&self, index: usize) -> Answer {
        answer(&CurveOut::from(&edit::reverse(self.curve(index)?)?))
    }

    /// All the curves, with near and far swapped about their common centre.
    pub fn mirror(&self, view: &[f64]) -> Answer {
        let (centre, normal) = (edit::centre(&self.curves), read_view(view)?.toward());
        let images = self
            .curves
            .iter()
            .map(|curve| Ok(CurveOut::from(&edit::mirror(curve, centre, normal)?)));
        answer(&images.collect::<Result<Vec<_>, JsError>>()?)
    }

    pub fn resample(&self, index: usize, segments: f64) -> Answer {
        answer(&CurveOut::from(&edit::resample(
            self.curve(index)?,
            segments,
        )?))
    }

    pub fn weight(&self, index: usize) -> Result<f64, JsError> {
        Ok(edit::weight(self.curve(index)?) as f64)
    }

    #[wasm_bindgen(js_name = withWeight)]
    pub fn with_weight(&self, index: usize, weight: f64) -> Answer {
        answer(&CurveOut::from(&edit::with_weight(
            self.curve(index)?,
            weight,
        )?))
    }

    /// Turns the scene into a drag of one curve: soft if it has a reach, or else rigid.
    pub fn hold(
        self,
        index: usize,
        edge: usize,
        fraction: f64,
        reach: Option<f64>,
    ) -> Result<Drag, JsError> {
        let grip = self.grip(index, edge, fraction, reach)?;
        Ok(Drag(edit::Drag::new(self.curves, index, grip)?))
    }

    /// The same among solid loops, which keep `thickness` apart.
    #[wasm_bindgen(js_name = holdSolid)]
    pub fn hold_solid(
        self,
        index: usize,
        edge: usize,
        fraction: f64,
        reach: Option<f64>,
        thickness: f64,
    ) -> Result<SolidDrag, JsError> {
        let grip = self.grip(index, edge, fraction, reach)?;
        Ok(SolidDrag(motion::SolidDrag::new(
            self.curves,
            index,
            grip,
            thickness,
        )?))
    }

    pub fn relax(&self, steps: usize) -> Result<Relaxation, JsError> {
        Ok(Relaxation(motion::Relaxation::new(&self.curves, steps)?))
    }

    fn grip(
        &self,
        index: usize,
        edge: usize,
        fraction: f64,
        reach: Option<f64>,
    ) -> Result<Option<Grip>, JsError> {
        if edge >= self.curve(index)?.edge_count() {
            return Err(JsError::new("The curve has no such edge."));
        }
        Ok(reach.map(|reach| Grip {
            edge,
            fraction,
            reach,
        }))
    }

    fn curve(&self, index: usize) -> Result<&Curve, JsError> {
        self.curves
            .get(index)
            .ok_or_else(|| JsError::new("The scene has no such curve."))
    }
}
