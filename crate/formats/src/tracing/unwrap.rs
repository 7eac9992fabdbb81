//! A path's points in one frame: made whole across the boundary, and checked.

use linkscope_core::{Cell, Vec3};
use linkscope_model::Remedy;

use super::path::Path;
use crate::curves::label::label;
use crate::curves::steps::{Steps, distance};
use crate::finding::error::{Error, Result};
use crate::finding::findings::Findings;
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};

/// A frame's cell, and whether its points have been put into the images that the file states.
pub struct Boundary<'a> {
    pub cell: &'a Cell,
    pub states_images: bool,
    pub width: f64,
}

/// The squared lengths of a curve's edges.
#[derive(Default)]
struct SquaredLengths {
    sum: f64,
    most: f64,
}

impl SquaredLengths {
    #[inline(always)]
    fn add(&mut self, step: Vec3) {
        let square = step.dot(step);
        self.sum += square;
        self.most = if square > self.most {
            square
        } else {
            self.most
        };
    }

    fn along(points: &[Vec3]) -> Self {
        let mut squares = Self::default();
        for pair in points.windows(2) {
            squares.add(pair[1] - pair[0]);
        }
        squares
    }
}

impl Boundary<'_> {
    /// The multiples of the cell that a step is to be corrected by, and whether that is in doubt.
    fn correction(&self, step: Vec3, usual: f64) -> (Vec3, bool) {
        if 4.0 * step.dot(step) <= self.width * self.width {
            return (Vec3::default(), false);
        }
        let multiples = self.cell.nearest_image(step);
        let length = (step + self.cell.offset(multiples)).length();
        let is_doubtful =
            2.0 * length > self.width || (4.0 * length > self.width && length > 2.0 * usual);
        match is_doubtful && self.states_images {
            true => (Vec3::default(), true),
            false => (multiples, is_doubtful),
        }
    }

    /// Tells whether any step is in doubt.
    fn make_whole(
        &self,
        points: &mut [Vec3],
        usual: f64,
        site: Site,
        findings: &mut Findings,
    ) -> bool {
        let (mut multiples, mut offset, mut is_doubtful) =
            (Vec3::default(), Vec3::default(), false);
        let (limit, mut before) = (self.width * self.width / 4.0, points[0]);
        let mut is_moved = false;
        for point in &mut points[1..] {
            let step = *point + offset - before;
            if step.dot(step) > limit {
                let (more, doubtful) = self.correction(step, usual);
                multiples = multiples + more;
                offset = self.cell.offset(multiples);
                is_doubtful |= doubtful;
                is_moved |= more != Vec3::default();
            }
            *point = *point + offset;
            before = *point;
        }
        if is_moved {
            findings.add(
                match self.states_images {
                    true => note::IMAGES_OVERRULED,
                    false => note::MADE_WHOLE,
                },
                site,
            );
        }
        is_doubtful
    }
}

/// Whether the longest edge, the closing one included, is more than `factor` times the root mean square of the rest.
fn stands_out(squares: &SquaredLengths, count: usize, factor: f64) -> bool {
    squares.most * (count as f64 - 1.0) > factor * factor * (squares.sum - squares.most)
}

/// Unwraps the points of the curve of this index. Tells whether it is closed in this frame, and whether it had a
/// step that only a box explains.
pub fn finish(
    path: &mut Path,
    index: usize,
    points: &mut [Vec3],
    boundary: Option<&Boundary>,
    chosen: Option<bool>,
    findings: &mut Findings,
) -> Result<(bool, bool)> {
    let label = || label(index, path.name.as_deref());
    let (mut squares, mut closed) = (SquaredLengths::along(points), path.closed);
    let last = points.len() - 1;
    let crosses = boundary.is_some_and(|own| 4.0 * squares.most > own.width * own.width);
    let is_broken = crosses || squares.most > 9.0 * path.usual * path.usual;
    if let Some(boundary) = boundary {
        let mut is_doubtful = false;
        if crosses {
            is_doubtful = boundary.make_whole(points, path.usual, Site::curve(index), findings);
            squares = SquaredLengths::along(points);
        }
        if closed {
            let (multiples, doubtful) = boundary.correction(points[0] - points[last], path.usual);
            is_doubtful |= doubtful;
            if multiples != Vec3::default() {
                findings.mention(doubt::WINDS_ROUND_BOX, Site::curve(index), &label);
                closed = chosen == Some(true);
            }
        }
        if is_doubtful {
            findings.mention(doubt::HALF_BOX_STEP, Site::curve(index), &label);
        }
    }
    if !(squares.most > 0.0 && squares.sum.is_finite()) {
        let is_finite = |point: &Vec3| point.to_array().iter().all(|c| c.is_finite());
        let fault = |cause| {
            let place = Place::Phrase(format!("frame {}, {}", findings.frame + 1, label()));
            Err(Error::at(place, cause).within(Site::curve(index)))
        };
        if !points.iter().all(is_finite) {
            return fault(Error::bad_number("a coordinate is NaN or infinite"));
        } else if points.iter().all(|&point| point == points[0]) {
            return fault(Error::bad_curve(
                "too few points: every vertex is at the same place",
            ));
        }
    }
    if path.is_doubted || (path.is_bonded && boundary.is_some()) {
        return Ok((closed, is_broken));
    }
    let checks_closing = closed && (path.is_bonded && chosen.is_none() || !path.is_closure_stated);
    if checks_closing {
        squares.add(points[0] - points[last]);
    }
    let factor = if path.is_even && !path.is_bonded {
        1.5
    } else {
        2.5
    };
    if stands_out(&squares, last + usize::from(checks_closing), factor) {
        let steps = Steps::along(points);
        let closing = if checks_closing {
            distance(points[0], points[last])
        } else {
            0.0
        };
        let (is_torn, has_opened) = match path.is_bonded {
            true => (steps.longest.max(closing) > 5.0 * steps.high, false),
            false => (!steps.jumps().is_empty(), steps.is_long(closing)),
        };
        if is_torn || has_opened {
            findings.mention(doubt::STRETCHED_EDGE, Site::curve(index), &label);
            path.is_doubted = true;
        }
        if has_opened {
            findings.offer(doubt::STRETCHED_EDGE, Remedy::closed(false));
        }
    }
    Ok((closed, is_broken))
}
