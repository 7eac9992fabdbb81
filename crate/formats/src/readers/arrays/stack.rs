//! Which axes of an array run over frames, curves, points and coordinates, and the curves that it then holds.

use linkscope_core::Vec3;
use linkscope_model::wording::quoted;

use super::Array;
use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::curves::history::{Likeness, likeness};
use crate::curves::missing::Rows;
use crate::curves::steps::{Steps, distance};
use crate::finding::error::{Error, Result};
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};

/// Along a shorter axis, points show no pattern.
const FEWEST_POINTS: usize = 8;

/// NumPy stacks matrices along the first axis. MATLAB does so along the last, but SciPy writes its files too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Writer {
    NumPy,
    Matlab,
}

#[derive(Clone, Copy)]
struct Axis {
    size: usize,
    stride: usize,
}

const ABSENT: Axis = Axis { size: 1, stride: 0 };

pub struct Stack<'a> {
    array: Array<'a>,
    name: Option<String>,
    frames: Axis,
    curves: Axis,
    points: Axis,
    coordinates: Axis,
    /// Whether the curves come before the frames in the array.
    is_turned: bool,
}

impl<'a> Stack<'a> {
    /// `times` are the sizes that the file gives to an axis of time.
    pub fn new(
        array: Array<'a>,
        name: Option<String>,
        writer: Writer,
        times: &[usize],
        builder: &mut Builder,
    ) -> Result<Self> {
        if !array.holds_points() {
            let shape = quoted(&array.shape_text());
            return Err(Error::no_curves(format!(
                "the array's shape is {shape}, and must be (points, 3), (curves, points, 3) or (frames, curves, points, 3)"
            )));
        }
        let shape = array.shape.clone();
        let order = match shape[..] {
            [_, 3, 3] if writer == Writer::Matlab => vec![2, 0, 1],
            [.., 3] => (0..shape.len()).collect(),
            [_, _] => vec![1, 0],
            [_, 3, _] => vec![0, 2, 1],
            [_, _, _] => vec![2, 1, 0],
            _ => vec![0, 1, 3, 2],
        };
        let mut axes = order.iter().rev().map(|&k| Axis {
            size: shape[k],
            stride: array.strides[k],
        });
        let [coordinates, points, curves, frames] = [(); 4].map(|()| axes.next().unwrap_or(ABSENT));
        let mut stack = Self {
            array,
            name,
            frames,
            curves,
            points,
            coordinates,
            is_turned: false,
        };
        match shape[..] {
            [3, (4..), 3] if writer == Writer::Matlab => {
                builder.findings.add(doubt::ARRAY_AXES_UNCLEAR, Site::FILE)
            }
            [_, _, 3] => {}
            [_, 3, (3..)] if writer == Writer::NumPy => {}
            [_, _, _] => stack.choose_points_axis(builder),
            _ => {}
        }
        match shape[..] {
            [.., 3, 3] => builder.findings.add(note::ROWS_AS_POINTS, Site::FILE),
            [.., 3, _] if stack.points.stride == points.stride => {
                builder.findings.add(note::COORDINATES_FIRST, Site::FILE)
            }
            _ => {}
        }
        if stack.curves.size > 1 {
            stack.find_time(times, builder);
        }
        Ok(stack)
    }

    /// Whether the curves along this axis look like frames of one.
    fn likeness(&self, along: Axis) -> Likeness {
        let point = |curve, k| self.point(curve * along.stride + k * self.points.stride);
        likeness(along.size, self.points.size, &point)
    }

    /// Makes frames of what would be curves, if they plainly run over time.
    fn find_time(&mut self, times: &[usize], builder: &mut Builder) {
        let (frames, curves, found) = (self.frames, self.curves, self.likeness(self.curves));
        let has_frames = self.array.shape.len() == 4;
        // Times that match the points as well may be the curves' parameter.
        let is_timed =
            times.contains(&curves.size) && ![frames.size, self.points.size].contains(&curves.size);
        let may_turn = !has_frames
            || (frames.size > 1
                && !times.contains(&frames.size)
                && self.likeness(frames) == Likeness::Different);
        if is_timed || (found == Likeness::Successive && may_turn) {
            (self.frames, self.curves, self.is_turned) = (curves, frames, true);
            builder.findings.add(note::AXIS_OF_TIME, Site::FILE);
        } else if found > Likeness::Different && may_turn {
            builder.findings.add(doubt::CURVES_OR_FRAMES, Site::FILE);
        } else if !has_frames {
            builder.findings.add(note::FIRST_AXIS_CURVES, Site::FILE);
        }
    }

    fn values(&self, item: usize) -> [Option<f64>; 3] {
        [0, 1, 2].map(|axis| self.array.value(item + axis * self.coordinates.stride))
    }

    fn point(&self, item: usize) -> Vec3 {
        self.values(item)
            .map(|value| value.unwrap_or(f64::NAN))
            .into()
    }

    /// How many signs of a curve the points along one axis show, at the middle of the other.
    fn signs_of_curve(&self, along: Axis, across: Axis) -> usize {
        let start = across.size / 2 * across.stride;
        let points = (0..along.size).map(|k| self.point(start + k * along.stride));
        let points: Vec<Vec3> = points.filter(|point| point.length().is_finite()).collect();
        if points.len() < FEWEST_POINTS {
            return usize::from(along.size >= 3);
        }
        let steps = Steps::along(&points);
        let is_ring = !steps.is_long(distance(points[0], points[points.len() - 1]));
        match steps.are_scattered(&points) {
            true => 0,
            false => 1 + usize::from(steps.are_even()) + usize::from(is_ring),
        }
    }

    /// Of the two axes that are not that of x, y and z, the curves run along the one that looks more like it, or else
    /// along the longer.
    fn choose_points_axis(&mut self, builder: &mut Builder) {
        let (points, curves) = (self.points, self.curves);
        let signs = [
            self.signs_of_curve(points, curves),
            self.signs_of_curve(curves, points),
        ];
        if (signs[1], curves.size) > (signs[0], points.size) {
            (self.points, self.curves) = (curves, points);
        }
        let is_far_longer = signs[0] > 1 && self.points.size >= 4 * self.curves.size;
        if signs[0] == signs[1] && self.curves.size >= FEWEST_POINTS && !is_far_longer {
            builder
                .findings
                .mention(doubt::POINTS_AXIS_UNCLEAR, Site::FILE, &|| self.label());
        }
    }

    fn label(&self) -> String {
        self.name
            .as_ref()
            .map_or("array".into(), |name| format!("array {}", quoted(name)))
    }

    /// Adds one matrix of a frame. Rows of NaN divide and pad its curves.
    fn add_matrix(&self, frame: usize, curve: usize, builder: &mut Builder) -> Result<()> {
        let array = self.label();
        let matrix = match self.array.shape.len() {
            2 if self.name.is_none() => String::new(),
            2 => format!("{array}, "),
            3 => format!("{array}[{}], ", frame + curve),
            _ if self.is_turned => format!("{array}[{curve}, {frame}], "),
            _ => format!("{array}[{frame}, {curve}], "),
        };
        let place = |vertex: usize| format!("{matrix}vertex {vertex}");
        let (start, mut rows) = (
            frame * self.frames.stride + curve * self.curves.stride,
            Rows::default(),
        );
        rows.points.reserve_exact(self.points.size);
        for vertex in 0..self.points.size {
            let cause = match self.values(start + vertex * self.points.stride) {
                [Some(x), Some(y), Some(z)] if [x, y, z].iter().all(|c| c.is_finite()) => {
                    rows.points.push(Vec3::new(x, y, z));
                    continue;
                }
                row if row.contains(&None) => "an integer is too large for a double to hold",
                row if !row.iter().flatten().all(|c| c.is_nan()) => {
                    "a coordinate is NaN or infinite"
                }
                _ => {
                    rows.skip(1, vertex);
                    continue;
                }
            };
            return Err(
                Error::at(Place::Part(place(vertex)), Error::bad_number(cause))
                    .within(builder.next_curve()),
            );
        }
        let name = self.name.as_ref().map(|name| match self.curves.size {
            1 => name.clone(),
            _ => format!("{name} {}", curve + 1),
        });
        let site = builder.next_curve();
        for (points, vertex) in rows.into_curves(
            (0, false),
            &|vertex| (site, place(vertex)),
            &mut builder.findings,
        ) {
            builder.add(
                points,
                Ends::Unstated,
                name.clone(),
                Place::Part(place(vertex)),
            )?;
        }
        Ok(())
    }
}

/// Adds the curves of these arrays, frame by frame. An array of one frame stands still in all.
pub fn add_all(stacks: Vec<Stack>, builder: &mut Builder) -> Result<()> {
    let frames = stacks
        .iter()
        .map(|stack| stack.frames.size)
        .max()
        .unwrap_or(0);
    if let Some(other) = stacks
        .iter()
        .find(|stack| ![1, frames].contains(&stack.frames.size))
    {
        let cause = format!(
            "it has {} frames, and another array has {frames}",
            other.frames.size
        );
        return Err(Error::at(Place::Part(other.label()), cause));
    }
    for frame in 0..frames {
        for stack in &stacks {
            for curve in 0..stack.curves.size {
                stack.add_matrix(frame.min(stack.frames.size - 1), curve, builder)?;
            }
        }
        let is_empty = builder.frame_is_empty();
        builder.end_frame()?;
        if is_empty {
            return Err(Error::at(
                Place::Frame(frame),
                Error::no_curves("every value is NaN"),
            ));
        }
    }
    Ok(())
}
