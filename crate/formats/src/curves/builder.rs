//! The builder through which every reader of curves meets the options and the limits.

use linkscope_core::{Cell, Curve, CurveError, Vec3};
use linkscope_model::limits::{MAX_CURVES, MAX_FILE_CURVES, MAX_FRAMES, MAX_VERTICES};
use linkscope_model::rounding;
use linkscope_model::wording::quoted;
use linkscope_model::{
    Choices, Finding, Frame, Kind, ReadOptions, Reading, Remedy, Scene, SceneCurve,
};

use super::choice::{self, no_frame_wanted};
use super::closure::{self, SuggestedSplit};
use super::ends::Ends;
use super::history::may_be_frames;
use super::label::{Subject, label, place_of};
use super::steps::{Steps, distance};
use super::{near_ends, spare};
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::findings::Findings;
use crate::finding::place::{Place, Site};
use crate::finding::summary::CurveCounts;
use crate::finding::{doubt, note};

/// Reads a whole text into a builder, and finishes that.
pub(crate) type TextReader = fn(&str, Builder) -> Result<Scene>;

#[derive(Default)]
pub(crate) struct Builder {
    pub options: ReadOptions,
    pub findings: Findings,
    scene: Scene,
    choices: Choices,
    /// The periodic box of each frame of the file, if it gives any.
    cells: Vec<Option<Cell>>,
    frame: Vec<SceneCurve>,
    /// The frame's points, while they wait to be split as the options say.
    rows: Vec<Vec3>,
    suggested_split: SuggestedSplit,
    /// The refusal of the frame's first spare point, in case the frame has nothing else.
    spare: Option<Error>,
    /// Whether the file says that each open line is meant to be open.
    pub ends_are_meant: bool,
    /// Whether it says of some curve whether it is closed.
    has_stated_ends: bool,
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

    pub fn set_view(&mut self, view: Box<serde_json::value::RawValue>) {
        self.scene.meta.view = Some(view);
    }

    /// One for each frame of the file.
    pub fn set_cells(&mut self, cells: Vec<Option<Cell>>) {
        self.choices.cell = cells.iter().any(Option::is_some);
        self.cells = cells;
    }

    pub fn offer_columns(&mut self) {
        self.choices.columns = true;
    }

    pub fn offer_coil_symmetry(&mut self) {
        self.choices.coils = true;
    }

    /// Adds a polygon or polyline to the frame. `place` is where it starts in the file.
    pub fn add(
        &mut self,
        mut points: Vec<Vec3>,
        ends: Ends,
        name: Option<String>,
        place: Place,
    ) -> Result<()> {
        self.has_stated_ends |= ends != Ends::Unstated;
        if ends == Ends::Unstated {
            if self.is_spare(&points, name.as_deref(), &place) {
                return Ok(());
            } else if spare::drop_padding(&mut points) {
                self.findings
                    .add(note::PADDING_DROPPED, self.next_curve().or(place.site()));
            }
        }
        if self.options.split.is_empty() {
            return self.add_whole(points, ends, name, place);
        }
        self.rows.append(&mut points);
        check_limit(self.rows.len() as u64, MAX_VERTICES, "vertices")
    }

    /// Whether these are one point, which is then left out.
    fn is_spare(&mut self, points: &[Vec3], name: Option<&str>, place: &Place) -> bool {
        let is_spare = spare::leave_out(points, name, place, &mut self.findings);
        if is_spare && self.spare.is_none() {
            self.spare = self
                .checked(Curve::closed(points.into()), place.clone())
                .err();
        }
        is_spare
    }

    fn add_whole(
        &mut self,
        mut points: Vec<Vec3>,
        ends: Ends,
        name: Option<String>,
        place: Place,
    ) -> Result<()> {
        let closed = self.options.closed.unwrap_or(ends != Ends::Open);
        if ends == Ends::Unstated {
            let (rows, index) = (points.len(), self.frame.len());
            let site = Site::curve(index).or(place.site());
            let repeated = closed && closure::drop_repeated_start(&mut points);
            let is_guess = !repeated && self.options.closed.is_none();
            if repeated || is_guess {
                let message = if repeated {
                    note::REPEAT_DROPPED
                } else {
                    note::ASSUMED_CLOSED
                };
                self.findings.add(message, site);
            }
            if let [first, _, .., last] = points[..] {
                let steps = Steps::along(&points);
                let subject = Subject {
                    site,
                    label: &|| label(index, name.as_deref()),
                };
                self.suggested_split
                    .check((&points, rows), &steps, subject, &mut self.findings);
                if is_guess {
                    closure::check_closing(
                        &steps,
                        distance(first, last),
                        subject,
                        &mut self.findings,
                    );
                }
            }
        }
        self.add_curve(Curve::through(points, closed), name, place)
    }

    /// Adds what the file lists as a polyline, which is a loop if it ends where it starts. Ends that only nearly
    /// meet are doubted.
    pub fn add_polyline(
        &mut self,
        mut points: Vec<Vec3>,
        name: Option<String>,
        place: Place,
    ) -> Result<()> {
        if self.is_spare(&points, name.as_deref(), &place) {
            return Ok(());
        }
        let site = self.next_curve().or(place.site());
        let closed = !self.ends_are_meant && near_ends::drop_repeat(&mut points);
        if closed {
            self.findings.add(note::POLYLINE_CLOSED, site);
        } else if self.judges_ends() && near_ends::nearly_meet(&points) {
            let describe = || label(self.frame.len(), name.as_deref());
            self.findings.mention(doubt::NEARLY_CLOSED, site, &describe);
            self.findings
                .offer(doubt::NEARLY_CLOSED, Remedy::closed(true));
        }
        self.add(points, Ends::stated(closed), name, place)
    }

    /// Whether neither the file nor the options settle that an open line is to stay open.
    pub fn judges_ends(&self) -> bool {
        !self.ends_are_meant && self.options.closed.is_none() && self.options.split.is_empty()
    }

    pub fn add_curve(
        &mut self,
        curve: std::result::Result<Curve, CurveError>,
        name: Option<String>,
        place: Place,
    ) -> Result<()> {
        let curve = self.checked(curve, place)?;
        self.push(SceneCurve::named(curve, name))
    }

    /// Adds a curve of a stored scene. It keeps all that it has, unless the options make other curves of its points.
    pub fn add_stored(&mut self, mut own: SceneCurve) -> Result<()> {
        self.has_stated_ends = true;
        let place = place_of(self.frame.len(), own.name.as_deref());
        let points = || own.curve.points().to_vec();
        let curve = match self.options.closed {
            _ if own.curve.is_chain() => {
                // The curves of a split go by their places, of which one could be this id.
                own.id = own.id.filter(|_| self.options.split.is_empty());
                return self.push(own);
            }
            _ if !self.options.split.is_empty() => {
                return self.add(points(), Ends::Unstated, None, place);
            }
            Some(closed) => Curve::through(points(), closed),
            None => return self.push(own),
        };
        own.curve = self.checked(curve, place)?;
        self.push(own)
    }

    fn checked(
        &self,
        curve: std::result::Result<Curve, CurveError>,
        place: Place,
    ) -> Result<Curve> {
        let site = Site::curve(self.frame.len()).or(self.findings.in_frame());
        curve.map_err(|cause| Error::at(place, cause).within(site))
    }

    /// The site of the curve that is added next. Before a split, only its frame is known.
    pub fn next_curve(&self) -> Site {
        let curve = self.options.split.is_empty().then_some(self.frame.len());
        Site {
            curve,
            ..self.findings.in_frame()
        }
    }

    fn push(&mut self, own: SceneCurve) -> Result<()> {
        if self.options.frames.contains(self.findings.frame) {
            self.vertices += own.curve.points().len();
            self.curves += 1;
        }
        check_limit(self.vertices as u64, MAX_VERTICES, "vertices")?;
        check_limit(self.frame.len() as u64 + 1, MAX_CURVES, "curves")?;
        check_limit(self.curves as u64, MAX_FILE_CURVES, "curves in all frames")?;
        self.frame.push(own);
        Ok(())
    }

    /// Adds the curves and the notes of a part of the file that was read by itself.
    pub fn add_scene(&mut self, Scene { mut frames, meta }: Scene, name: &str) -> Result<()> {
        let place = quoted(name);
        let (Some(Frame { curves, .. }), []) = (frames.pop(), &frames[..]) else {
            return Err(Error::at(
                Place::Phrase(place),
                "a part with frames must be the file's only one",
            ));
        };
        for mut finding in meta
            .findings
            .into_iter()
            .filter(|own| own.code != Finding::SUMMARY)
        {
            if finding.kind == Kind::Doubt {
                finding.text = format!("{place}: {}", finding.text);
            }
            // An option holds for all the parts, so it is no remedy for one.
            finding.remedy = None;
            finding.place.curve = finding.place.curve.map(|curve| self.frame.len() + curve);
            self.findings.adopt(finding);
        }
        let count = curves.len();
        for (
            index,
            SceneCurve {
                curve, name: own, ..
            },
        ) in curves.into_iter().enumerate()
        {
            let numbered = if count > 1 {
                format!("{name} {}", index + 1)
            } else {
                name.into()
            };
            self.push(SceneCurve::named(curve, Some(own.unwrap_or(numbered))))?;
        }
        Ok(())
    }

    pub fn frame_is_empty(&self) -> bool {
        self.frame.is_empty() && self.rows.is_empty()
    }

    /// Ends the frame, even an empty one.
    pub fn end_frame(&mut self) -> Result<()> {
        if let Some(error) = self.spare.take().filter(|_| self.frame_is_empty()) {
            return Err(error);
        }
        let rows = std::mem::take(&mut self.rows);
        if !rows.is_empty() {
            let mut rest = &rows[..];
            for size in choice::split_sizes(&self.options, rows.len())? {
                let place = place_of(self.frame.len(), None);
                self.add_whole(rest[..size].into(), Ends::Unstated, None, place)?;
                rest = &rest[size..];
            }
        }
        let (frame, suggested_split) = (
            std::mem::take(&mut self.frame),
            std::mem::take(&mut self.suggested_split),
        );
        if self.findings.frame == 0 {
            suggested_split.offer(doubt::JUMP, &mut self.findings);
        }
        if self.options.frames.contains(self.findings.frame) {
            self.scene.frames.push(Frame {
                curves: frame,
                cell: None,
            });
        }
        self.findings.frame += 1;
        check_limit(self.scene.frames.len() as u64, MAX_FRAMES, "frames")
    }

    /// `format` completes the sentence "Read 2 curves from …".
    pub fn finish(mut self, format: &str) -> Result<Scene> {
        if !self.frame_is_empty() || self.spare.is_some() {
            self.end_frame()?;
        }
        let Some(first) = self.scene.frames.first() else {
            return Err(match self.findings.frame {
                0 => Error::no_curves(format!("no curves were found in what looks like {format}")),
                frames => no_frame_wanted(frames),
            });
        };
        let is_unexplained = !self.has_stated_ends && self.options.split.is_empty();
        if self.findings.frame == 1 && is_unexplained && may_be_frames(&first.curves) {
            self.findings.add(doubt::CURVES_OR_FRAMES, Site::FILE);
        }
        let curves: Vec<Curve> = first.curves.iter().map(|own| own.curve.clone()).collect();
        if let Some(doubt) = rounding::doubt(&curves, 0.0) {
            self.findings.adopt(doubt);
        }
        let mut counts = CurveCounts::default();
        for curve in &curves {
            counts.add(curve.points().len(), curve.is_closed());
        }
        let summary = counts.summary(self.scene.frames.len(), format);
        self.scene.meta.findings = self.findings.report(summary);
        if !self.options.keep_wrapped {
            for (wanted, frame) in self.scene.frames.iter_mut().enumerate() {
                frame.cell = self
                    .cells
                    .get(self.options.frames.nth(wanted))
                    .copied()
                    .flatten();
            }
        }
        self.scene.meta.reading = Some(Reading {
            options: self.options,
            choices: self.choices,
            ..Reading::default()
        });
        Ok(self.scene)
    }
}
