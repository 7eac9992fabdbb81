//! What a file holds, and the builder through which every reader meets the limits.

use std::fmt::Display;

use linkscope_core::{Curve, CurveError, Vec3};

use crate::closure::{self, Doubts};
use crate::error::{Error, Result, check_limit};
use crate::limits::{MAX_CURVES, MAX_FILE_CURVES, MAX_FRAMES, MAX_VERTICES};
use crate::wording::{Mentions, counted, quoted};

/// A curve, with the name that its file gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedCurve {
    /// The geometry.
    pub curve: Curve,
    /// Any text at all.
    pub name: Option<String>,
}

impl NamedCurve {
    /// Refuses a chain, for the formats that have no weights.
    pub(crate) fn plain(&self, index: usize, format: &str) -> Result<&Curve> {
        if self.curve.is_chain() {
            let cause =
                format!("{format} cannot hold weighted edges. Save the scene as JSON instead");
            return Err(Error::at(label(index, self.name.as_deref()), cause));
        }
        Ok(&self.curve)
    }
}

/// The content of a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// At least one frame, once read.
    pub frames: Vec<Vec<NamedCurve>>,
    /// What was read, then any warnings, then what was assumed.
    pub notes: Vec<String>,
    /// The `view` of a scene file, as JSON text.
    pub view: Option<String>,
}

impl Scene {
    pub(crate) fn first_frame(&self) -> &[NamedCurve] {
        self.frames.first().map_or(&[], Vec::as_slice)
    }
}

/// How a note refers to a curve. People count from 1.
pub(crate) fn label(index: usize, name: Option<&str>) -> String {
    match name {
        Some(name) => format!("curve {}", quoted(name)),
        None => format!("curve {}", index + 1),
    }
}

/// Whether the file says that a curve is closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ends {
    Closed,
    Open,
    Unstated,
}

impl Ends {
    pub fn stated(closed: bool) -> Self {
        if closed { Self::Closed } else { Self::Open }
    }
}

#[derive(Default)]
pub(crate) struct Builder {
    scene: Scene,
    frame: Vec<NamedCurve>,
    vertices: usize,
    curves: usize,
    doubts: Doubts,
    /// How many of the notes, from the first, are warnings.
    warnings: usize,
}

impl Builder {
    /// Adds a note, unless it is there already.
    pub fn note(&mut self, note: impl AsRef<str>) {
        if !self.scene.notes.iter().any(|known| known == note.as_ref()) {
            self.scene.notes.push(note.as_ref().into());
        }
    }

    /// Notes "`remark`: places.", if there are any.
    pub fn note_places(&mut self, remark: &str, places: &Mentions) {
        if let Some(list) = places.list() {
            self.note(format!("{remark}: {list}."));
        }
    }

    /// Adds a note that the curves may not be the ones meant. Such notes stand before the others.
    pub fn warn(&mut self, warning: impl Into<String>) {
        self.scene.notes.insert(self.warnings, warning.into());
        self.warnings += 1;
    }

    /// Warns "`remark`: places.", if there are any.
    pub fn warn_places(&mut self, remark: &str, places: &Mentions) {
        if let Some(list) = places.list() {
            self.warn(format!("{remark}: {list}."));
        }
    }

    pub fn set_view(&mut self, view: String) {
        self.scene.view = Some(view);
    }

    /// Adds a polygon or polyline to the frame. `place` is where it starts in the file.
    pub fn add(
        &mut self,
        mut points: Vec<Vec3>,
        ends: Ends,
        name: Option<String>,
        place: impl Display,
    ) -> Result<()> {
        if ends == Ends::Unstated {
            let (index, frame) = (self.frame.len(), self.scene.frames.len());
            self.doubts.close(&mut points, || match frame {
                0 => label(index, name.as_deref()),
                _ => format!("{} of frame {}", label(index, name.as_deref()), frame + 1),
            });
        }
        let curve = match ends {
            Ends::Open => Curve::open(points),
            _ => Curve::closed(points),
        };
        self.add_curve(curve, name, place)
    }

    /// Adds what the file lists as a polyline, which is a loop if it ends where it starts.
    pub fn add_polyline(
        &mut self,
        mut points: Vec<Vec3>,
        name: Option<String>,
        place: impl Display,
    ) -> Result<()> {
        let closed = points.len() > 3 && closure::drop_repeated_start(&mut points);
        if closed {
            self.note("A line that ends where it starts was read as closed.");
        }
        self.add(points, Ends::stated(closed), name, place)
    }

    pub fn add_curve(
        &mut self,
        curve: std::result::Result<Curve, CurveError>,
        name: Option<String>,
        place: impl Display,
    ) -> Result<()> {
        let curve = curve.map_err(|cause| Error::at(place, cause))?;
        self.vertices += curve.points().len();
        self.curves += 1;
        check_limit(self.vertices as u64, MAX_VERTICES, "vertices")?;
        check_limit(self.frame.len() as u64 + 1, MAX_CURVES, "curves")?;
        check_limit(self.curves as u64, MAX_FILE_CURVES, "curves in all frames")?;
        self.frame.push(NamedCurve { curve, name });
        Ok(())
    }

    pub fn frame_is_empty(&self) -> bool {
        self.frame.is_empty()
    }

    /// Ends the frame, even an empty one.
    pub fn end_frame(&mut self) -> Result<()> {
        self.scene.frames.push(std::mem::take(&mut self.frame));
        check_limit(self.scene.frames.len() as u64, MAX_FRAMES, "frames")
    }

    /// `format` completes the sentence "Read 2 curves from …".
    pub fn finish(mut self, format: &str) -> Result<Scene> {
        if !self.frame_is_empty() {
            self.end_frame()?;
        }
        let Some(first) = self.scene.frames.first() else {
            return Err(Error::new(format!(
                "no curves were found in what looks like {format}"
            )));
        };
        let open = first.iter().filter(|c| !c.curve.is_closed()).count();
        let curves = match (first.len() - open, open) {
            (closed, 0) => counted(closed, "closed curve"),
            (0, open) => counted(open, "open curve"),
            (closed, open) => format!("{closed} closed and {}", counted(open, "open curve")),
        };
        let frames = match self.scene.frames.len() {
            1 => String::new(),
            count => format!("{}, the first with ", counted(count, "frame")),
        };
        let vertices = first.iter().map(|c| c.curve.points().len()).sum();
        let vertices = counted(vertices, "vertex");
        let summary = format!("Read {frames}{curves} ({vertices}) from {format}.");
        std::mem::take(&mut self.doubts).report(&mut self);
        self.scene.notes.insert(0, summary);
        Ok(self.scene)
    }
}
