//! What the user can say about a file in place of a guess, and the record of how a scene was read.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::finding::Finding;

/// A larger count means the same as this one, on every platform.
const MAX_COUNT: usize = u32::MAX as usize;

/// The default reads a file as it stands.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS, schemars::JsonSchema))]
#[cfg_attr(feature = "describe", ts(as = "OptionsRecord"), schemars(with = "OptionsRecord", !try_from, !into))]
#[serde(into = "OptionsRecord", try_from = "Value")]
pub struct ReadOptions {
    pub closed: Option<bool>,
    pub split: Vec<usize>,
    pub atoms: Vec<String>,
    pub columns: Vec<String>,
    /// The opposite of the option `unwrap`.
    pub keep_wrapped: bool,
    pub frames: FrameRange,
    pub assembly: Option<usize>,
    pub field_periods: Option<usize>,
    pub stellarator_symmetry: Option<bool>,
}

/// Counted from 0, as in Python's `range`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameRange {
    pub start: usize,
    /// One past the last.
    pub stop: usize,
    pub step: usize,
}

impl Default for FrameRange {
    fn default() -> Self {
        let (start, stop, step) = (0, MAX_COUNT, 1);
        Self { start, stop, step }
    }
}

impl FrameRange {
    pub fn contains(self, frame: usize) -> bool {
        (self.start..self.stop).contains(&frame) && (frame - self.start).is_multiple_of(self.step)
    }

    /// The place in the file of the frame that comes after so many wanted ones.
    pub fn nth(self, wanted: usize) -> usize {
        self.start + self.step * wanted
    }
}

/// What the user can say about a file, in place of a guess.
#[derive(Serialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields, rename = "ReadOptions")
)]
#[serde(rename_all = "camelCase")]
pub struct OptionsRecord {
    /// For all curves, whatever the file says.
    #[serde(skip_serializing_if = "Option::is_none")]
    closed: Option<bool>,
    /// The rows of each curve. One number holds for all curves.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(
        feature = "describe",
        ts(type = "number | readonly number[]", optional)
    )]
    split: Option<Sizes>,
    /// The names, elements or types of the particles that the curves run through.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(
        feature = "describe",
        ts(type = "readonly (string | number)[]", optional)
    )]
    atoms: Option<Vec<String>>,
    /// The columns of x, y and z, and perhaps of the curve's id: by name, or counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(
        feature = "describe",
        ts(type = "readonly (string | number)[]", optional)
    )]
    columns: Option<Vec<String>>,
    /// With false the coordinates are taken as they are, with no cell.
    #[serde(skip_serializing_if = "Option::is_none")]
    unwrap: Option<bool>,
    /// Counted from 0, with `stop` left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(inline))]
    frames: Option<Slice>,
    /// The biological assembly of a PDB or mmCIF file that is built, counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    assembly: Option<usize>,
    /// How many copies of each coil stand evenly about the z axis, the coil itself included.
    #[serde(skip_serializing_if = "Option::is_none")]
    field_periods: Option<usize>,
    /// Whether each coil has a further copy, which is turned half a turn about the x axis.
    #[serde(skip_serializing_if = "Option::is_none")]
    stellarator_symmetry: Option<bool>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "describe", derive(schemars::JsonSchema))]
#[serde(untagged)]
enum Sizes {
    Every(usize),
    Each(Vec<usize>),
}

#[derive(Serialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
struct Slice {
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stop: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
}

fn unless<T: PartialEq>(value: T, usual: T) -> Option<T> {
    (value != usual).then_some(value)
}

impl From<ReadOptions> for OptionsRecord {
    fn from(options: ReadOptions) -> Self {
        let all = FrameRange::default();
        Self {
            closed: options.closed,
            split: unless(options.split, Vec::new()).map(|sizes| match sizes[..] {
                [size] => Sizes::Every(size),
                _ => Sizes::Each(sizes),
            }),
            atoms: unless(options.atoms, Vec::new()),
            columns: unless(options.columns, Vec::new()),
            unwrap: unless(!options.keep_wrapped, true),
            frames: unless(options.frames, all).map(|frames| Slice {
                start: unless(frames.start, all.start),
                stop: unless(frames.stop, all.stop),
                step: unless(frames.step, all.step),
            }),
            assembly: options.assembly,
            field_periods: options.field_periods,
            stellarator_symmetry: options.stellarator_symmetry,
        }
    }
}

/// The value of an option, if it is given. `name` has a dot for an option within another.
fn option<T>(
    within: &Value,
    name: &str,
    wanted: &str,
    read: impl Fn(&Value) -> Option<T>,
) -> Result<Option<T>, Finding> {
    let given = within.get(name.rsplit('.').next().unwrap_or(name));
    let checked = given.map(|value| read(value).ok_or_else(|| refusal(name, wanted, value)));
    checked.transpose()
}

fn refusal(name: &str, wanted: &str, value: &Value) -> Finding {
    let found = match value {
        Value::Array(_) => "an array".into(),
        Value::Object(_) => "an object".into(),
        Value::String(text) => format!("{:?}", text.chars().take(40).collect::<String>()),
        _ => crate::number::to_json(value),
    };
    Finding::error(
        "bad-option",
        format!("The option {name} must be {wanted}, not {found}."),
    )
}

fn count(value: &Value, least: usize) -> Option<usize> {
    let number = value.as_f64()?;
    (number % 1.0 == 0.0 && number >= least as f64).then_some(number.min(MAX_COUNT as f64) as usize)
}

fn name(value: &Value) -> Option<String> {
    value
        .as_str()
        .map(String::from)
        .or_else(|| Some(value.as_i64()?.to_string()))
}

impl TryFrom<Value> for ReadOptions {
    type Error = Finding;

    fn try_from(given: Value) -> Result<Self, Finding> {
        if !given.is_object() {
            return Err(refusal("for reading", "an object", &given));
        }
        let flag = |key| option(&given, key, "true or false", Value::as_bool);
        let names = |key| {
            let read = |list: &Value| list.as_array()?.iter().map(name).collect();
            option(&given, key, "an array of names or whole numbers", read)
        };
        let sizes = |value: &Value| {
            let list = value
                .as_array()
                .map_or(std::slice::from_ref(value), Vec::as_slice);
            list.iter().map(|rows| count(rows, 1)).collect()
        };
        let split = option(
            &given,
            "split",
            "a number of rows or an array of them, each from 1 up",
            sizes,
        )?;
        let is_slice = |value: &Value| value.is_object().then_some(());
        option(
            &given,
            "frames",
            "an object with start, stop or step",
            is_slice,
        )?;
        let bound = |key, least| {
            let wanted = format!("a whole number from {least} up");
            option(&given["frames"], key, &wanted, |value| count(value, least))
        };
        let positive = |key| {
            option(&given, key, "a whole number from 1 up", |value| {
                count(value, 1)
            })
        };
        let all = FrameRange::default();
        Ok(Self {
            closed: flag("closed")?,
            split: split.unwrap_or_default(),
            atoms: names("atoms")?.unwrap_or_default(),
            columns: names("columns")?.unwrap_or_default(),
            keep_wrapped: flag("unwrap")? == Some(false),
            frames: FrameRange {
                start: bound("frames.start", 0)?.unwrap_or(all.start),
                stop: bound("frames.stop", 1)?.unwrap_or(all.stop),
                step: bound("frames.step", 1)?.unwrap_or(all.step),
            },
            assembly: positive("assembly")?,
            field_periods: positive("fieldPeriods")?,
            stellarator_symmetry: flag("stellaratorSymmetry")?,
        })
    }
}

impl ReadOptions {
    /// Checks the options that a program gives. An error has the code "bad-option".
    pub fn from_json(text: &str) -> Result<Self, Finding> {
        let given = serde_json::from_str::<Value>(text);
        given
            .map_err(|cause| {
                Finding::error("bad-option", format!("The options are not JSON: {cause}."))
            })?
            .try_into()
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Which of the options mean something for a file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS, schemars::JsonSchema))]
pub struct Choices {
    /// The commonest names or types of its particles.
    pub atoms: Vec<String>,
    /// Whether it has columns.
    pub columns: bool,
    /// Whether it gives a cell.
    pub cell: bool,
    /// How many biological assemblies it describes, or 0 if none differs from the chains as they are listed.
    #[serde(default, skip_serializing_if = "is_default")]
    #[cfg_attr(feature = "describe", ts(as = "Option<usize>", optional))]
    pub assemblies: usize,
    /// Whether it has coils that field periods and stellarator symmetry can copy.
    #[serde(default, skip_serializing_if = "is_default")]
    #[cfg_attr(feature = "describe", ts(as = "Option<bool>", optional))]
    pub coils: bool,
}

/// How a scene was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS, schemars::JsonSchema))]
pub struct Reading {
    pub options: ReadOptions,
    pub choices: Choices,
    /// True where the scene has since been stored and opened again, so that these are not of the file at hand.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(
        feature = "describe",
        ts(as = "Option<bool>", optional),
        schemars(skip)
    )]
    pub restored: bool,
}
