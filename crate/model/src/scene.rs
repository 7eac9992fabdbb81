//! The scene: what is read, shown, saved and shared.

use std::collections::BTreeMap;

use linkscope_core::{Cell, Curve};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::finding::{Finding, Kind};
use crate::options::{FrameRange, Reading};
use crate::wording::{grouped, quoted};

/// Frames of curves, with all that is known of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub frames: Vec<Frame>,
    pub meta: Metadata,
}

/// The curves at one time.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub curves: Vec<SceneCurve>,
    /// The periodic box.
    pub cell: Option<Cell>,
}

/// A curve of a scene.
#[derive(Clone, Debug, PartialEq)]
pub struct SceneCurve {
    /// The geometry.
    pub curve: Curve,
    /// Tells it from the others of its frame, and stays through frames and edits. Without one it is its place.
    pub id: Option<u32>,
    /// Any text at all.
    pub name: Option<String>,
    pub colour: Option<Colour>,
    pub values: Values,
}

/// Lists with an entry for each vertex, by name.
pub type Values = BTreeMap<String, Vec<Value>>;

/// A number or a text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(schemars::JsonSchema))]
#[serde(untagged, try_from = "serde_json::Value")]
#[cfg_attr(feature = "describe", schemars(!try_from))]
pub enum Value {
    Number(f64),
    Text(String),
}

impl TryFrom<serde_json::Value> for Value {
    type Error = &'static str;

    fn try_from(value: serde_json::Value) -> Result<Self, Self::Error> {
        match (value.as_f64(), value) {
            (Some(number), _) => Ok(Self::Number(number)),
            (_, serde_json::Value::String(text)) => Ok(Self::Text(text)),
            _ => Err("a vertex's value must be a number or a text"),
        }
    }
}

/// As `#rrggbb`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "describe", schemars(extend("pattern" = "^#[0-9a-fA-F]{6}$")))]
#[serde(try_from = "String")]
pub struct Colour(String);

impl TryFrom<String> for Colour {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match text.as_bytes() {
            [b'#', digits @ ..]
                if digits.len() == 6 && digits.iter().all(u8::is_ascii_hexdigit) =>
            {
                Ok(Self(text))
            }
            _ => Err(format!(
                "the colour {} is not written as #rrggbb",
                quoted(&text)
            )),
        }
    }
}

/// All that a scene has besides its frames.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
pub struct Metadata {
    /// A file's name or an example's title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// What was read, then the doubts, then what was assumed.
    pub findings: Vec<Finding>,
    /// The places of curves that are two antiparallel strands of DNA. Biologists quote minus their Lk.
    pub duplexes: Vec<[usize; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reading: Option<Reading>,
    /// Each frame's place in its file, from 0 and rising. Empty where those are 0, 1, 2 and so on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "describe", ts(as = "Option<Vec<usize>>"))]
    pub indices: Vec<usize>,
    /// The simulation's own count of steps at each frame. Empty where no frame has one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "describe", ts(type = "(number | null)[]", optional))]
    pub timesteps: Vec<Option<u64>>,
    /// Given where the scene is one frame of a longer one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub excerpt: Option<Excerpt>,
    /// The camera, step and selection, as the page wrote them.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "describe", ts(type = "unknown", optional))]
    pub view: Option<Box<RawValue>>,
}

impl PartialEq for Metadata {
    fn eq(&self, other: &Self) -> bool {
        crate::number::to_json(self) == crate::number::to_json(other)
    }
}

/// Which frame, counted from 0, of how many.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
pub struct Excerpt {
    pub frame: usize,
    pub frames: usize,
}

impl Excerpt {
    /// The note that says so, unless there is only one frame.
    pub fn finding(self) -> Option<Finding> {
        let [frame, frames] = [self.frame + 1, self.frames].map(grouped);
        (self.frames > 1)
            .then(|| Self::note(self.frame, format!("This is frame {frame} of {frames}.")))
    }

    /// A note that a scene is this frame of a longer one.
    pub fn note(frame: usize, text: String) -> Finding {
        let mut note = Finding::note("excerpt", text);
        note.place.frame = Some(frame);
        note
    }
}

impl Metadata {
    /// The largest timestep. JavaScript would round a larger one.
    pub const MAX_TIMESTEP: u64 = (1 << 53) - 1;

    /// The place in its file of the frame at this place of the scene.
    pub fn index_of(&self, place: usize) -> usize {
        let own = self.indices.get(place).copied();
        own.or(self.excerpt.map(|excerpt| excerpt.frame))
            .unwrap_or(place)
    }

    /// The timestep of the frame that has this place in its file.
    pub fn timestep_at(&self, index: usize) -> Option<u64> {
        let place = match self.indices.is_empty() {
            true => index.checked_sub(self.index_of(0))?,
            false => self.indices.binary_search(&index).ok()?,
        };
        *self.timesteps.get(place)?
    }

    /// Whether some of the file's frames were left out. How many it has is then unknown.
    pub fn has_chosen_frames(&self) -> bool {
        let is_range = |reading: &Reading| reading.options.frames != FrameRange::default();
        !self.indices.is_empty() || self.reading.as_ref().is_some_and(is_range)
    }

    /// The lines in which an exported file says which frame it is of.
    pub fn frame_remarks(&self, Excerpt { frame, frames }: Excerpt) -> Vec<String> {
        let number = match self.has_chosen_frames() {
            true => Some(format!("frame: {}", frame + 1)),
            false => (frames > 1).then(|| format!("frame: {} of {frames}", frame + 1)),
        };
        let timestep = self.timestep_at(frame);
        let timestep = timestep.map(|timestep| format!("timestep: {timestep}"));
        number.into_iter().chain(timestep).collect()
    }

    /// Whether the indices, and whether the timesteps, can be those of so many frames.
    pub(crate) fn lists_fit(&self, frames: usize) -> [bool; 2] {
        let fits = |length| length == 0 || length == frames;
        let (indices, timesteps) = (&self.indices, &self.timesteps);
        [
            fits(indices.len())
                && indices.is_sorted_by(|a, b| a < b)
                && indices.last() < Some(&(u32::MAX as usize)),
            fits(timesteps.len()) && timesteps.iter().all(|&own| own <= Some(Self::MAX_TIMESTEP)),
        ]
    }

    /// Empties the indices and the timesteps where they say nothing, or are not those of so many frames.
    pub fn tidy_frames(&mut self, frames: usize) {
        let [indices_fit, timesteps_fit] = self.lists_fit(frames);
        if !indices_fit || self.indices.iter().copied().eq(0..frames) {
            self.indices.clear();
        }
        if !timesteps_fit || self.timesteps.iter().all(Option::is_none) {
            self.timesteps.clear();
        }
    }

    /// The guesses that could change an answer.
    pub fn doubts(&self) -> impl Iterator<Item = &Finding> {
        self.findings
            .iter()
            .filter(|finding| finding.kind == Kind::Doubt)
    }
}

impl Scene {
    /// The curves of the first frame.
    pub fn curves(&self) -> &[SceneCurve] {
        self.frames.first().map_or(&[], |frame| &frame.curves)
    }
}

impl Frame {
    /// A curve's own name, or else by its id "A", "B", … and past the alphabet "Curve 27".
    pub fn name_of(&self, place: usize) -> String {
        let SceneCurve { id, name, .. } = &self.curves[place];
        let id = id.map_or(place as u64, u64::from);
        match name.as_deref() {
            Some(name) if !name.is_empty() => name.into(),
            _ if self.curves.len() <= 26 && id < 26 => char::from(b'A' + id as u8).into(),
            _ => format!("Curve {}", id + 1),
        }
    }
}

impl SceneCurve {
    pub fn named(curve: Curve, name: Option<String>) -> Self {
        Self {
            curve,
            id: None,
            name,
            colour: None,
            values: Values::new(),
        }
    }
}

impl From<Curve> for SceneCurve {
    fn from(curve: Curve) -> Self {
        Self::named(curve, None)
    }
}
