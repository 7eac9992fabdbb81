//! The JSON that simsopt's `save` writes: a graph of objects, each with its class, which refer to each other by name.

use std::collections::BTreeSet;

use linkscope_model::Scene;
use linkscope_model::limits::MAX_CURVES;
use linkscope_model::wording::quoted;
use serde_json::Value;

use super::symmetry::{self, Coil};
use super::{sampling, simsopt_curve};
use crate::curves::builder::Builder;
use crate::curves::spline::{Series, Turn};
use crate::decode::text::head;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};

/// The rounding of so many turns is allowed for when a series is sampled.
const MAX_TURNS: usize = 8;
const MAX_TERMS: usize = 2_000_000;

pub fn recognises(text: &str) -> bool {
    let start = head(text.as_bytes(), 200);
    start.starts_with(['{', '[']) && start.contains("\"@module\"") && start.contains("\"simsopt.")
}

fn class(object: &Value) -> &str {
    object["@class"].as_str().unwrap_or_default()
}

struct Graph(Value);

impl Graph {
    /// The object that a value refers to, or else the value itself.
    fn object<'a>(&'a self, value: &'a Value) -> &'a Value {
        match value["value"].as_str() {
            Some(name) if value["$type"] == "ref" => &self.0["simsopt_objs"][name],
            _ => value,
        }
    }

    /// Every object once, in the order of the lists that were saved. Those within a curve are parts of it.
    fn objects(&self) -> Vec<&Value> {
        let mut waiting = vec![self.0.get("graph").unwrap_or(&self.0)];
        let (mut seen, mut objects) = (BTreeSet::new(), Vec::new());
        while let Some(value) = waiting.pop() {
            match self.object(value) {
                Value::Array(items) if items.first().is_some_and(Value::is_number) => {}
                value if !seen.insert(std::ptr::from_ref(value)) => {}
                Value::Array(items) => waiting.extend(items.iter().rev()),
                object @ Value::Object(fields) => {
                    objects.push(object);
                    waiting.extend(fields.values().rev().filter(|_| !is_curve(object)));
                }
                _ => {}
            }
        }
        objects
    }

    /// The curve that a curve is a turned copy of, or that itself, and the turns from the last to the first.
    fn origin<'a>(&'a self, curve: &'a Value) -> Result<(&'a Value, Vec<Turn>)> {
        let (mut curve, mut turns) = (self.object(curve), Vec::new());
        while class(curve) == "RotatedCurve" {
            let turn = curve["phi"].as_f64().zip(curve["flip"].as_bool());
            let (angle, flips) = turn.ok_or("a RotatedCurve lacks its phi or its flip")?;
            turns.push(Turn { angle, flips });
            check_limit(turns.len() as u64, MAX_TURNS, "turns of one curve")?;
            curve = self.object(&curve["curve"]);
        }
        Ok((curve, turns))
    }

    fn series(&self, curve: &Value, turns: &[Turn]) -> Result<Series> {
        let dofs = curve.get("x0").unwrap_or(&self.object(&curve["dofs"])["x"]);
        let dofs = dofs.get("data").unwrap_or(dofs).as_array();
        let dofs: Option<Vec<f64>> = dofs.and_then(|all| all.iter().map(Value::as_f64).collect());
        let series = simsopt_curve::series(class(curve), curve, dofs.as_deref())?;
        Ok(turns
            .iter()
            .rev()
            .fold(series, |series, &turn| series.turned(turn)))
    }
}

/// Objectives have such names as CurveLength too, but only curves have points of quadrature or another curve's turn.
fn is_curve(object: &Value) -> bool {
    let class = class(object);
    class.contains("Curve")
        && (object.get("quadpoints").is_some()
            || ["RotatedCurve", "CurvePerturbed", "CurveFilament"].contains(&class))
}

fn parse(text: &str) -> Result<Graph> {
    // Python writes these for the bounds of a free parameter. JSON has no such words.
    let plain = text
        .replace("-Infinity", "null")
        .replace("Infinity", "null")
        .replace("NaN", "null");
    serde_json::from_str(&plain).map(Graph).map_err(|cause| {
        let error = match cause.is_eof() {
            true => Error::cut_short("the file is cut short"),
            false => Error::new("this is not valid JSON"),
        };
        Error::on_line(cause.line(), error)
    })
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    let graph = parse(text)?;
    let objects = graph.objects();
    let is_coil =
        |object: &&&Value| class(object).ends_with("Coil") && object.get("curve").is_some();
    let mut curves: Vec<&Value> = objects
        .iter()
        .filter(is_coil)
        .map(|coil| &coil["curve"])
        .collect();
    let all_curves = objects.iter().copied().filter(|object| is_curve(object));
    let noun = if curves.is_empty() { "Curve" } else { "Coil" };
    if curves.is_empty() {
        curves.extend(all_curves.clone());
    }
    check_limit(curves.len() as u64, MAX_CURVES, "curves")?;

    // Several fields may be made of the same coils, each with copies of its own.
    let identity = |curve| {
        let (origin, turns) = graph.origin(curve)?;
        let turns = turns.iter().map(|turn| (turn.angle.to_bits(), turn.flips));
        Ok::<_, Error>((std::ptr::from_ref(origin), turns.collect::<Vec<_>>()))
    };
    let (mut seen, mut coils, mut terms) = (BTreeSet::new(), Vec::new(), 0);
    for curve in curves {
        if seen.insert(identity(curve)?) {
            let name = format!("{noun} {}", coils.len() + 1);
            let place = Place::Curve(coils.len(), quoted(&name));
            let (origin, turns) = graph.origin(curve)?;
            let series = graph
                .series(origin, &turns)
                .map_err(|cause| Error::at(place.clone(), cause))?;
            terms += series.0.len() as u64;
            check_limit(terms, MAX_TERMS, "harmonics in all curves")?;
            coils.push(Coil::new(series, Some(name), place));
        }
    }
    if all_curves
        .into_iter()
        .any(|curve| !identity(curve).is_ok_and(|own| seen.contains(&own)))
    {
        builder.findings.add_with(
            note::NOT_COILS,
            "the other curves, such as a magnetic axis",
            Site::FILE,
        );
    }
    let fields = objects
        .iter()
        .filter(|object| class(object) == "BiotSavart");
    let sizes: Vec<usize> = fields
        .filter_map(|field| Some(field["coils"].as_array()?.len()))
        .collect();
    if sizes.len() > 1 && sizes.iter().all(|&size| size < coils.len()) {
        builder.findings.add(doubt::COIL_SETS, Site::FILE);
    }
    sampling::add_series(symmetry::with_copies(coils, &mut builder)?, &mut builder)?;
    builder.finish("a simsopt JSON file")
}
