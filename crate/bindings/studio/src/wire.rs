//! Values on their way to and from JavaScript.

use js_sys::{Float64Array, Int32Array};
use linkscope_core::{Curve, Vec3};
use linkscope_studio::Projection;
use linkscope_studio::edit::Motion;
use serde::Serialize;
use wasm_bindgen::prelude::*;

pub type Answer = Result<JsValue, JsError>;

pub fn answer(value: &impl Serialize) -> Answer {
    serde_wasm_bindgen::to_value(value).map_err(|error| JsError::new(&error.to_string()))
}

/// Reads the target, right, up, the radius and the pixels that it covers.
pub fn read_view(numbers: &[f64]) -> Result<Projection, JsError> {
    match (&Vec3::from_flat(numbers)[..], numbers) {
        (&[target, right, up], &[.., radius, radius_pixels]) => Ok(Projection {
            target,
            right,
            up,
            radius,
            radius_pixels,
        }),
        _ => Err(JsError::new("A view has 11 numbers.")),
    }
}

fn coordinates(points: &[Vec3]) -> JsValue {
    let flat: Vec<_> = points.iter().flat_map(|point| point.to_array()).collect();
    Float64Array::from(&flat[..]).into()
}

#[derive(Serialize)]
pub struct CurveOut {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    points: JsValue,
    closed: bool,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    edges: JsValue,
}

impl CurveOut {
    pub fn polyline(points: &[Vec3], closed: bool) -> Self {
        Self {
            points: coordinates(points),
            closed,
            edges: JsValue::UNDEFINED,
        }
    }
}

impl From<&Curve> for CurveOut {
    fn from(curve: &Curve) -> Self {
        let mut out = Self::polyline(curve.points(), curve.is_closed());
        if curve.is_chain() {
            let edges = (0..curve.edge_count()).map(|index| curve.edge(index));
            let flat: Vec<_> = edges
                .flat_map(|e| [e.from as i32, e.to as i32, e.weight])
                .collect();
            out.edges = Int32Array::from(&flat[..]).into();
        }
        out
    }
}

pub fn numbered(curves: &[(usize, Curve)]) -> Vec<(usize, CurveOut)> {
    curves
        .iter()
        .map(|(index, curve)| (*index, curve.into()))
        .collect()
}

/// Each curve as its number among the old ones if it is unchanged, and else in full.
pub fn against(old: &[Curve], curves: &[Curve]) -> Vec<Kept> {
    let mut next = 0;
    let describe = |curve: &Curve| match old[next..]
        .iter()
        .position(|own| own.points() == curve.points())
    {
        Some(skipped) => {
            next += skipped + 1;
            Kept::Same(next - 1)
        }
        None => Kept::New(curve.into()),
    };
    curves.iter().map(describe).collect()
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Kept {
    Same(usize),
    New(CurveOut),
}

/// By so many pixels along the picture's axes.
pub fn read_shift(view: &[f64], pixels: [f64; 3]) -> Result<Motion, JsError> {
    Ok(Motion::Shift(read_view(view)?.displacement(pixels.into())))
}

/// By so many radians about them.
pub fn read_turn(view: &[f64], [x, y, z]: [f64; 3]) -> Result<Motion, JsError> {
    let view = read_view(view)?;
    Ok(Motion::Turn(
        view.right * x + view.up * y + view.toward() * z,
    ))
}
