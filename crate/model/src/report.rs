//! Results, and the report that lists all of them for one frame.

use linkscope_core::{Curve, Outcome, Shift};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::finding::Finding;
use crate::options::ReadOptions;
use crate::records::CellRecord;
use crate::twist::TwistReport;

/// What proved a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Method {
    Triples,
    Crossings,
}

/// `errorBound` is in the unit of the value. Segment k starts at vertex k; in a chain it is `edges[k]`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
#[serde(
    tag = "status",
    rename_all = "lowercase",
    rename_all_fields = "camelCase"
)]
#[serde(try_from = "Fields")]
pub enum Answer {
    Certified {
        value: f64,
        error_bound: f64,
        method: Method,
    },
    Uncertified {
        estimate: f64,
        error_bound: f64,
        reason: String,
    },
    Intersecting {
        segments: [usize; 2],
    },
}

impl Answer {
    pub fn status(&self) -> &'static str {
        match self {
            Self::Certified { .. } => "certified",
            Self::Uncertified { .. } => "uncertified",
            Self::Intersecting { .. } => "intersecting",
        }
    }

    /// The value and its bound, if they are proved.
    pub fn certified(&self) -> Option<(f64, f64)> {
        match *self {
            Self::Certified {
                value, error_bound, ..
            } => Some((value, error_bound)),
            _ => None,
        }
    }
}

impl From<Outcome> for Answer {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Certified {
                value,
                error_bound,
                method,
            } => {
                let method = match method {
                    linkscope_core::Method::Triples => Method::Triples,
                    linkscope_core::Method::Crossings => Method::Crossings,
                };
                Self::Certified {
                    value,
                    error_bound,
                    method,
                }
            }
            Outcome::Uncertified {
                estimate,
                error_bound,
                reason,
            } => {
                let reason = reason.to_string();
                Self::Uncertified {
                    estimate,
                    error_bound,
                    reason,
                }
            }
            Outcome::Intersecting { segments } => Self::Intersecting { segments },
        }
    }
}

/// The result for two curves of a frame.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase", try_from = "Fields")]
pub struct Pair {
    pub i: usize,
    pub j: usize,
    #[serde(flatten)]
    pub answer: Answer,
    /// With a cell: the image of j that the result is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<Shift>,
    /// With a cell: one of the two is open, so no other image was looked at.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "describe", ts(type = "true", optional))]
    pub nearest_image_only: bool,
}

/// Those of an answer or a pair, whatever its status. JSON has `null` for a number that is not finite.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Fields {
    status: String,
    value: Option<f64>,
    estimate: Option<f64>,
    error_bound: Option<f64>,
    method: Option<Method>,
    reason: Option<String>,
    segments: Option<[usize; 2]>,
    i: Option<usize>,
    j: Option<usize>,
    shift: Option<Shift>,
    nearest_image_only: Option<bool>,
}

const INCOMPLETE: &str = "a result lacks the fields of its status";

impl TryFrom<Fields> for Answer {
    type Error = &'static str;

    fn try_from(fields: Fields) -> Result<Self, Self::Error> {
        Ok(match fields.status.as_str() {
            "certified" => Self::Certified {
                value: fields.value.ok_or(INCOMPLETE)?,
                error_bound: fields.error_bound.ok_or(INCOMPLETE)?,
                method: fields.method.unwrap_or(Method::Crossings),
            },
            "uncertified" => Self::Uncertified {
                estimate: fields.estimate.unwrap_or(f64::NAN),
                error_bound: fields.error_bound.unwrap_or(f64::INFINITY),
                reason: fields.reason.unwrap_or_default(),
            },
            "intersecting" => Self::Intersecting {
                segments: fields.segments.unwrap_or_default(),
            },
            _ => return Err("a result has an unknown status"),
        })
    }
}

impl TryFrom<Fields> for Pair {
    type Error = &'static str;

    fn try_from(fields: Fields) -> Result<Self, Self::Error> {
        Ok(Self {
            i: fields.i.ok_or(INCOMPLETE)?,
            j: fields.j.ok_or(INCOMPLETE)?,
            shift: fields.shift,
            nearest_image_only: fields.nearest_image_only == Some(true),
            answer: fields.try_into()?,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum CurveKind {
    Closed,
    Open,
    Chain,
}

impl CurveKind {
    pub fn of(curve: &Curve) -> Self {
        match (curve.is_chain(), curve.is_closed()) {
            (true, _) => Self::Chain,
            (_, true) => Self::Closed,
            _ => Self::Open,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
pub struct CurveReport {
    pub name: String,
    pub kind: CurveKind,
    pub vertices: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub writhe: Option<Answer>,
}

/// Some of a frame's curves, by their places. With a shift there are two, and the second is that image.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
pub struct Subject {
    pub curves: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<Shift>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
pub struct TypeReport {
    #[serde(flatten)]
    pub subject: Subject,
    /// As `identify` gives it.
    #[serde(rename = "type")]
    #[cfg_attr(feature = "describe", ts(type = "unknown"))]
    pub link_type: Box<RawValue>,
}

/// What a report that stands by itself says of its scene.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS),
    ts(optional_fields, rename = "ReportInput")
)]
pub struct Input {
    pub title: String,
    pub frame: usize,
    pub frames: usize,
    /// Of the scene file that holds just this frame's geometry, so neither names nor the format change it.
    pub sha256: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<CellRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub options: Option<ReadOptions>,
    pub notes: Vec<String>,
}

/// Every number of one frame.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
pub struct Report {
    /// "linkscope-report" where it has `input`, and otherwise "linkscope-frame".
    pub format: &'static str,
    pub version: u32,
    /// Its place in the file, from 0.
    pub frame: usize,
    /// The simulation's own count of steps, if the file gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(type = "number", optional))]
    pub timestep: Option<u64>,
    /// Given while there are doubts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caveat: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub input: Option<Input>,
    pub curves: Vec<CurveReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<CellRecord>,
    /// Sorted, without the certified zeros.
    pub pairs: Vec<Pair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub types: Option<Vec<TypeReport>>,
    /// The pairs that are antiparallel strands of DNA. Biologists quote minus their Lk.
    pub duplexes: Vec<[usize; 2]>,
    /// Lk = Tw + Wr for each duplex. Given if there is one, unless writhes are left out.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "describe", ts(as = "Option<Vec<TwistReport>>"))]
    pub twists: Vec<TwistReport>,
    /// The texts of the doubts among the findings.
    pub doubts: Vec<String>,
    pub findings: Vec<Finding>,
}

impl Report {
    pub const FORMAT: &str = "linkscope-frame";
    pub const FORMAT_WITH_INPUT: &str = "linkscope-report";
    pub const VERSION: u32 = 1;
    /// What a result is while there are doubts.
    pub const CAVEAT: &str = "certified for the curves as read";
}

/// A scene of more loops than this is not identified as a whole.
const MAX_WHOLE_SCENE: usize = 6;

/// Whether a frame of so many curves, of which so many are plain closed loops, is identified as one link. In a
/// periodic box only the images of a pair are known to be right.
pub fn is_identified_whole(curves: usize, loops: usize, has_cell: bool) -> bool {
    !has_cell && loops == curves && curves <= MAX_WHOLE_SCENE
}
