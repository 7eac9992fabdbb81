//! Curves and cells as JSON has them, and the checks that make a scene of those.

use std::collections::BTreeSet;

use linkscope_core::{Cell, CellError, Curve, Edge, Vec3};
use serde::{Deserialize, Serialize};

use crate::scene::{Colour, SceneCurve, Values};
use crate::wording::{counted, quoted};

/// Why records make no scene.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", place.as_ref().map_or(String::new(), |place| format!("{place}: ")))]
pub struct Invalid {
    /// In words, such as "frame 2, curve 0".
    pub place: Option<String>,
    /// Counted from 1.
    pub line: Option<usize>,
    pub cause: String,
}

impl Invalid {
    pub(crate) fn new(cause: impl ToString) -> Self {
        let (place, line, cause) = (None, None, cause.to_string());
        Self { place, line, cause }
    }

    pub(crate) fn at(place: String, cause: impl ToString) -> Self {
        let place = Some(place);
        Self {
            place,
            ..Self::new(cause)
        }
    }
}

impl From<serde_json::Error> for Invalid {
    fn from(error: serde_json::Error) -> Self {
        let (line, column, message) = (error.line(), error.column(), error.to_string());
        let cause = match error.is_eof() {
            true => "the file is cut short: its JSON does not end",
            false => message
                .strip_suffix(&format!(" at line {line} column {column}"))
                .unwrap_or(&message),
        };
        let cause: String = crate::wording::one_line(cause).chars().take(200).collect();
        Self {
            line: Some(line),
            ..Self::at(format!("line {line}, column {column}"), cause)
        }
    }
}

/// A box that repeats along some of its three edges.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS, schemars::JsonSchema))]
#[cfg_attr(
    feature = "describe",
    ts(rename = "Cell", optional_fields),
    schemars(rename = "Cell")
)]
pub struct CellRecord {
    pub vectors: [[f64; 3]; 3],
    pub periodic: [bool; 3],
    /// The corner from which the edges start, where that is not 0. It changes no number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<[f64; 3]>,
}

impl From<Cell> for CellRecord {
    fn from(cell: Cell) -> Self {
        Self {
            vectors: cell.vectors().map(Vec3::to_array),
            periodic: cell.periodic(),
            origin: Some(cell.origin().to_array()).filter(|origin| *origin != [0.0; 3]),
        }
    }
}

impl TryFrom<CellRecord> for Cell {
    type Error = CellError;

    fn try_from(record: CellRecord) -> Result<Self, CellError> {
        let cell = Self::new(record.vectors.map(Vec3::from), record.periodic)?;
        cell.with_origin(record.origin.unwrap_or_default().into())
    }
}

/// A polygon, a polyline or a weighted chain.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS, schemars::JsonSchema))]
#[cfg_attr(feature = "describe", schemars(rename = "Curve"))]
#[serde(deny_unknown_fields)]
pub struct CurveRecord<Points> {
    /// The x, y and z of each vertex. The last need not repeat the first.
    pub points: Points,
    /// Whether an edge runs from the last vertex to the first. True unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(optional))]
    pub closed: Option<bool>,
    /// Makes the curve a chain, of edges [from, to, weight]. At every vertex the weights coming in must equal those going out.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(optional))]
    pub edges: Option<Vec<(u32, u32, i32)>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(optional))]
    pub name: Option<String>,
    /// Tells the curve from the others of its frame, and stays through frames and edits. Its place unless given.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(optional))]
    pub id: Option<u32>,
    /// As `#rrggbb`. Without it the theme gives one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(as = "Option<String>", optional))]
    pub colour: Option<Colour>,
    /// Lists with a number or a text for each vertex, by name.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(
        feature = "describe",
        ts(type = "Record<string, (number | string)[]>", optional)
    )]
    pub values: Option<Values>,
}

impl CurveRecord<usize> {
    /// A plain curve, of which only the number of points is given.
    pub fn plain(points: usize, closed: bool, name: Option<String>) -> Self {
        Self {
            points,
            closed: Some(closed),
            edges: None,
            name,
            id: None,
            colour: None,
            values: None,
        }
    }

    /// The record of the curve at this place of its frame, with the number of its points.
    pub(crate) fn of(own: &SceneCurve, place: usize) -> Self {
        let curve = &own.curve;
        let edge = |index| curve.edge(index);
        let edges = (0..curve.edge_count())
            .map(edge)
            .map(|edge| (edge.from, edge.to, edge.weight));
        Self {
            edges: curve.is_chain().then(|| edges.collect()),
            id: own.id.filter(|&id| id as usize != place),
            colour: own.colour.clone(),
            values: (!own.values.is_empty()).then(|| own.values.clone()),
            ..Self::plain(curve.points().len(), curve.is_closed(), own.name.clone())
        }
    }
}

impl<Points> CurveRecord<Points> {
    fn into_curve(self, points: impl FnOnce(Points) -> Vec<Vec3>) -> Result<SceneCurve, String> {
        let (points, values) = (points(self.points), self.values.unwrap_or_default());
        if let Some((name, list)) = values.iter().find(|(_, list)| list.len() != points.len()) {
            let [found, wanted] = [
                counted(list.len(), "value"),
                counted(points.len(), "vertex"),
            ];
            return Err(format!(
                "the list {} has {found} for {wanted}",
                quoted(name)
            ));
        }
        let edge = |(from, to, weight)| Edge { from, to, weight };
        let curve = match (self.edges, self.closed.unwrap_or(true)) {
            (Some(_), false) => return Err("a chain cannot be open".into()),
            (Some(edges), _) => Curve::chain(points, edges.into_iter().map(edge).collect()),
            (None, closed) => Curve::through(points, closed),
        };
        Ok(SceneCurve {
            curve: curve.map_err(|cause| cause.to_string())?,
            id: self.id,
            name: self.name,
            colour: self.colour,
            values,
        })
    }
}

/// The place of the first curve that has the id of an earlier one.
pub(crate) fn repeated_id<Points>(records: &[CurveRecord<Points>]) -> Option<usize> {
    records.iter().find(|record| record.id.is_some())?;
    let mut ids = BTreeSet::new();
    (0..)
        .zip(records)
        .position(|(place, record)| !ids.insert(record.id.unwrap_or(place)))
}

/// Checks the curves of one frame.
pub(crate) fn into_curves<Points>(
    records: Vec<CurveRecord<Points>>,
    frame: usize,
    mut points: impl FnMut(Points) -> Vec<Vec3>,
) -> Result<Vec<SceneCurve>, Invalid> {
    let repeated = repeated_id(&records);
    let curve = |(index, record): (usize, CurveRecord<Points>)| {
        let checked = match repeated == Some(index) {
            true => Err("an earlier curve has the same id".into()),
            false => record.into_curve(&mut points),
        };
        checked.map_err(|cause| match frame {
            0 => Invalid::at(format!("curve {index}"), cause),
            _ => Invalid::at(format!("frame {frame}, curve {index}"), cause),
        })
    };
    records.into_iter().enumerate().map(curve).collect()
}

/// Checks the cell of one frame.
pub(crate) fn into_cell(record: Option<CellRecord>, frame: usize) -> Result<Option<Cell>, Invalid> {
    let cell = record.map(Cell::try_from).transpose();
    cell.map_err(|cause| Invalid::at(format!("the cell of frame {frame}"), cause))
}

/// Whether these are the places of two curves.
pub(crate) fn is_duplex(curves: &[SceneCurve], [i, j]: [usize; 2]) -> bool {
    i != j && i.max(j) < curves.len()
}
