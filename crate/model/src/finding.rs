//! What is said of a scene or a file. Programs go by a finding's code, and its text is for people.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::options::ReadOptions;

/// A note, a doubt or an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
#[error("{text}")]
pub struct Finding {
    pub kind: Kind,
    /// The same for every finding of its sort, such as "long-closing". The text may be reworded, and this is not.
    pub code: Cow<'static, str>,
    #[serde(default, skip_serializing_if = "Place::is_unknown")]
    #[cfg_attr(feature = "describe", ts(as = "Option<Place>"))]
    pub place: Box<Place>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<Remedy>,
    pub text: String,
}

/// A note says what was read or assumed. A doubt is a guess that could change an answer. An error ends the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(rename = "FindingKind")
)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Note,
    Doubt,
    Error,
}

/// Where a finding first arose, as far as that is known. Lines are counted from 1, and frames and curves from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
pub struct Place {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frame: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve: Option<usize>,
}

impl Place {
    fn is_unknown(&self) -> bool {
        *self == Self::default()
    }
}

/// The options that give the other reading, or "topology" if a file of bonds would settle the matter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS, schemars::JsonSchema))]
#[serde(rename_all = "lowercase", try_from = "serde_json::Value")]
#[cfg_attr(feature = "describe", schemars(!try_from))]
pub enum Remedy {
    Topology,
    #[serde(untagged)]
    Options(Box<ReadOptions>),
}

impl TryFrom<serde_json::Value> for Remedy {
    type Error = Finding;

    fn try_from(value: serde_json::Value) -> Result<Self, Finding> {
        match value.as_str() {
            Some("topology") => Ok(Self::Topology),
            _ => ReadOptions::try_from(value).map(Self::from),
        }
    }
}

impl From<ReadOptions> for Remedy {
    fn from(options: ReadOptions) -> Self {
        Self::Options(Box::new(options))
    }
}

impl Remedy {
    /// Reading all curves as closed, or all as open.
    pub fn closed(closed: bool) -> Self {
        Self::from(ReadOptions {
            closed: Some(closed),
            ..ReadOptions::default()
        })
    }

    /// A split into curves of these sizes.
    pub fn split(mut split: Vec<usize>) -> Self {
        if split.iter().all(|&size| size == split[0]) {
            split.truncate(1);
        }
        Self::from(ReadOptions {
            split,
            ..ReadOptions::default()
        })
    }

    pub fn options(&self) -> Option<&ReadOptions> {
        match self {
            Self::Options(options) => Some(options),
            Self::Topology => None,
        }
    }
}

impl Finding {
    /// The code of the first note, which says how many curves were read, and from what.
    pub const SUMMARY: &str = "summary";
    /// The code of a doubt that was stored as a text alone.
    pub const STORED: &str = "stored";
    /// The code of the doubt on strands that lie within the rounding of their source.
    pub const WITHIN_ROUNDING: &str = "within-rounding";

    pub fn new(kind: Kind, code: &'static str, text: impl Into<String>) -> Self {
        Self {
            kind,
            code: code.into(),
            place: Box::default(),
            remedy: None,
            text: text.into(),
        }
    }

    pub fn note(code: &'static str, text: impl Into<String>) -> Self {
        Self::new(Kind::Note, code, text)
    }

    pub fn doubt(code: &'static str, text: impl Into<String>) -> Self {
        Self::new(Kind::Doubt, code, text)
    }

    pub fn error(code: &'static str, text: impl Into<String>) -> Self {
        Self::new(Kind::Error, code, text)
    }
}
