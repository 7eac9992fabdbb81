//! The builder through which every reader of curves meets the options and the limits.

use std::fmt::Display;

use linkscope_core::{Cell, Curve, CurveError, Vec3};

use crate::closure::{self, ASSUMED_CLOSED, JUMP, Pieces, REPEAT_DROPPED};
use crate::contents::{Contents, Ends, NamedCurve, label};
use crate::error::{Error, Result, check_limit};
use crate::limits::{MAX_CURVES, MAX_FILE_CURVES, MAX_FRAMES, MAX_VERTICES};
use crate::notes::{Census, Notes};
use crate::options::{FrameRange, ReadOptions};
use crate::steps::{Steps, distance};
use crate::wording::{Mentions, quoted};

#[derive(Default)]
pub(crate) struct Builder {
    pub options: ReadOptions,
    pub notes: Notes,
    scene: Contents,
    frame: Vec<NamedCurve>,
    /// The frame's points, while they wait to be split as the options say.
    rows: Vec<Vec3>,
    pieces: Pieces,
    vertices: usize,
    curves: usize,
}

impl Builder {
    pub fn new(options: ReadOptions) -> Self {
        Self {
            options,
            ..Self::default()
        }
    }

    /// Adds a note, unless it is there already.
    pub fn note(&mut self, note: impl AsRef<str>) {
        self.notes.note(note.as_ref());
    }

    /// Notes "`remark`: places.", if there are any.
    pub fn note_places(&mut self, remark: &str, places: &Mentions) {
        if let Some(list) = places.list() {
            self.note(format!("{remark}: {list}."));
        }
    }

    /// Adds a note that the curves may not be the ones meant.
    pub fn doubt(&mut self, doubt: impl AsRef<str>) {
        self.notes.doubt(doubt.as_ref(), None);
    }

    /// Doubts "`remark`: places.", if there are any.
    pub fn doubt_places(&mut self, remark: &str, places: &Mentions) {
        if let Some(list) = places.list() {
            self.doubt(format!("{remark}: {list}."));
        }
    }

    pub fn set_view(&mut self, view: String) {
        self.scene.view = Some(view);
    }

    /// One for each frame of the file.
    pub fn set_cells(&mut self, cells: Vec<Option<Cell>>) {
        self.scene.choices.cell = cells.iter().any(Option::is_some);
        if !self.options.keep_wrapped {
            let wanted = (0..cells.len()).filter(|&frame| self.options.frames.contains(frame));
            self.scene.cells = wanted.map(|frame| cells[frame]).collect();
        }
    }

    pub fn offer_columns(&mut self) {
        self.scene.choices.columns = true;
    }

    /// Adds a polygon or polyline to the frame. `place` is where it starts in the file.
    pub fn add(
        &mut self,
        mut points: Vec<Vec3>,
        ends: Ends,
        name: Option<String>,
        place: impl Display,
    ) -> Result<()> {
        if self.options.split.is_empty() {
            return self.add_whole(points, ends, name, &place);
        }
        self.rows.append(&mut points);
        check_limit(self.rows.len() as u64, MAX_VERTICES, "vertices")
    }

    fn add_whole(
        &mut self,
        mut points: Vec<Vec3>,
        ends: Ends,
        name: Option<String>,
        place: &dyn Display,
    ) -> Result<()> {
        let closed = self.options.closed.unwrap_or(ends != Ends::Open);
        if ends == Ends::Unstated {
            let (rows, index) = (points.len(), self.frame.len());
            let repeated = closed && closure::drop_repeated_start(&mut points);
            let is_guess = !repeated && self.options.closed.is_none();
            if repeated || is_guess {
                self.note(if repeated {
                    REPEAT_DROPPED
                } else {
                    ASSUMED_CLOSED
                });
            }
            if let [first, _, .., last] = points[..] {
                let (steps, label) = (Steps::along(&points), || label(index, name.as_deref()));
                self.pieces
                    .check((&points, rows), &steps, &label, &mut self.notes);
                if is_guess {
                    closure::check_closing(&steps, distance(first, last), &label, &mut self.notes);
                }
            }
        }
        let curve = match closed {
            true => Curve::closed(points),
            false => Curve::open(points),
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
        place: &dyn Display,
    ) -> Result<()> {
        let curve = curve.map_err(|cause| Error::at(place, cause))?;
        if self.options.frames.contains(self.notes.frame) {
            self.vertices += curve.points().len();
            self.curves += 1;
        }
        check_limit(self.vertices as u64, MAX_VERTICES, "vertices")?;
        check_limit(self.frame.len() as u64 + 1, MAX_CURVES, "curves")?;
        check_limit(self.curves as u64, MAX_FILE_CURVES, "curves in all frames")?;
        self.frame.push(NamedCurve { curve, name });
        Ok(())
    }

    /// Adds the curves and the notes of a part of the file that was read by itself.
    pub fn add_scene(
        &mut self,
        Contents {
            mut frames,
            notes,
            doubts,
            ..
        }: Contents,
        name: &str,
    ) -> Result<()> {
        let place = quoted(name);
        let (Some(curves), []) = (frames.pop(), &frames[..]) else {
            return Err(Error::at(
                place,
                "a part with frames must be the file's only one",
            ));
        };
        for (index, note) in notes.iter().enumerate().skip(1) {
            match index <= doubts.len() {
                true => self.doubt(format!("{place}: {note}")),
                false => self.note(note),
            }
        }
        let count = curves.len();
        for (index, NamedCurve { curve, name: own }) in curves.into_iter().enumerate() {
            let numbered = if count > 1 {
                format!("{name} {}", index + 1)
            } else {
                name.into()
            };
            self.add_curve(Ok(curve), Some(own.unwrap_or(numbered)), &place)?;
        }
        Ok(())
    }

    pub fn frame_is_empty(&self) -> bool {
        self.frame.is_empty() && self.rows.is_empty()
    }

    /// Ends the frame, even an empty one.
    pub fn end_frame(&mut self) -> Result<()> {
        let rows = std::mem::take(&mut self.rows);
        if !rows.is_empty() {
            let mut rest = &rows[..];
            for size in self.options.split_sizes(rows.len())? {
                let place = label(self.frame.len(), None);
                self.add_whole(rest[..size].into(), Ends::Unstated, None, &place)?;
                rest = &rest[size..];
            }
        }
        let (frame, pieces) = (
            std::mem::take(&mut self.frame),
            std::mem::take(&mut self.pieces),
        );
        if self.notes.frame == 0 {
            pieces.offer(JUMP, &mut self.notes);
        }
        if self.options.frames.contains(self.notes.frame) {
            self.scene.frames.push(frame);
        }
        self.notes.frame += 1;
        check_limit(self.scene.frames.len() as u64, MAX_FRAMES, "frames")
    }

    /// `format` completes the sentence "Read 2 curves from …".
    pub fn finish(mut self, format: &str) -> Result<Contents> {
        if !self.frame_is_empty() {
            self.end_frame()?;
        }
        let Some(first) = self.scene.frames.first() else {
            return Err(match self.notes.frame {
                0 => Error::new(format!("no curves were found in what looks like {format}")),
                frames => FrameRange::misses(frames),
            });
        };
        let mut census = Census::default();
        for NamedCurve { curve, .. } in first {
            census.add(curve.points().len(), curve.is_closed());
        }
        let summary = census.summary(self.scene.frames.len(), format);
        (self.scene.notes, self.scene.doubts) = self.notes.report(summary);
        Ok(self.scene)
    }
}
