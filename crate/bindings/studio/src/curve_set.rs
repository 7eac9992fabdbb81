//! The curves that an operation works on.

use crate::drag::Drag;
use crate::picture::Picture;
use crate::wire::{Answer, CurveOut, answer, coordinates, read_view};
use linkscope_core::{Curve, Vec3};
use linkscope_studio::diagram::{self, Counter, Counts, EdgeOf, Tally};
use linkscope_studio::edit::{self, Grip};
use linkscope_studio::sketch::{Outline, lift};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// Edits return new curves and leave the scene as it is.
#[wasm_bindgen]
#[derive(Default)]
pub struct CurveSet {
    curves: Vec<Curve>,
    counter: Counter,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Sketched {
    Loop {
        #[serde(with = "serde_wasm_bindgen::preserve")]
        points: JsValue,
        partner: Option<usize>,
    },
    Refused {
        refusal: String,
    },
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

    /// The loop for a stroke or for a polygon's corners, which are x, y, 0 in the picture.
    pub fn sketch(&self, view: &[f64], places: &[f64], is_polygon: bool) -> Answer {
        let (view, places) = (read_view(view)?, Vec3::from_flat(places));
        let outline = if is_polygon {
            Outline::from_corners(&places)
        } else {
            Outline::from_stroke(&places)
        };
        answer(
            &match outline.map(|outline| lift(&outline, &self.curves, &view)) {
                Ok(lifted) => Sketched::Loop {
                    points: coordinates(&lifted.points),
                    partner: lifted.partner,
                },
                Err(error) => Sketched::Refused {
                    refusal: error.to_string(),
                },
            },
        )
    }

    /// The curves that change, each after its number.
    pub fn flip(
        &self,
        view: &[f64],
        upper: usize,
        upper_edge: usize,
        lower: usize,
        lower_edge: usize,
    ) -> Answer {
        let [over, under] =
            [(upper, upper_edge), (lower, lower_edge)].map(|(curve, edge)| EdgeOf { curve, edge });
        let changed = diagram::flip(&self.curves, &read_view(view)?, over, under)?;
        let numbered = changed
            .iter()
            .map(|(index, curve)| (index, CurveOut::from(curve)));
        answer(&numbered.collect::<Vec<_>>())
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
        if edge >= self.curve(index)?.edge_count() {
            return Err(JsError::new("The curve has no such edge."));
        }
        let grip = reach.map(|reach| Grip {
            edge,
            fraction,
            reach,
        });
        Ok(Drag(edit::Drag::new(self.curves, index, grip)?))
    }

    fn curve(&self, index: usize) -> Result<&Curve, JsError> {
        self.curves
            .get(index)
            .ok_or_else(|| JsError::new("The scene has no such curve."))
    }
}
