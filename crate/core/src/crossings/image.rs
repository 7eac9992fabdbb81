//! A curve moved by whole cells. Its points are sums that need not be doubles, so there is also a rounded
//! polygon, which stands for it where rounding provably changes nothing.

use super::Contact;
use super::exact::{ExactPoint, integer_handedness, integer_side_from_top, integers};
use super::integer::Integer;
use super::view::{Meeting, meeting_by};
use crate::spans::Span;
use crate::{Bounds, BoxTree, Cell, Curve, Shift, Vec3};

/// Covers the differences and dot products in a separation or a distance, as a share of the differences' sizes.
/// They take less than half of it.
const SEPARATION_ERROR: f64 = 32.0 * f64::EPSILON;

pub(crate) struct Image<'a> {
    curve: &'a Curve,
    cell: &'a Cell,
    shift: Shift,
    /// The polygon of the doubles nearest to its points, or those alone if rounding has made it a point or has closed it.
    rounded: Result<Curve, Vec<Vec3>>,
    /// None of those is further than this from the true point.
    pub radius: f64,
}

/// At least the vector's length, and quick to compute.
#[inline(always)]
fn size_of(vector: Vec3) -> f64 {
    vector.x.abs() + vector.y.abs() + vector.z.abs()
}

/// Whether two segments surely share no point, however each end of the second moves within `radius`.
/// That is so if one lies wholly before the other along some direction, by more than that.
#[inline(never)]
pub(crate) fn stay_apart(
    first @ [p, p_next]: [Vec3; 2],
    second @ [q, q_next]: [Vec3; 2],
    radius: f64,
) -> bool {
    let offsets = [p_next - p, q - p, q_next - p];
    let size = size_of(offsets[0]) + size_of(offsets[1]) + size_of(offsets[2]);
    let margin = 2.0 * radius + SEPARATION_ERROR * size + f64::MIN_POSITIVE;
    // NaN, from a direction that is zero or has overflowed, fails every comparison.
    let separates = |direction: Vec3| {
        let direction = direction / size_of(direction);
        let [b, c, d] = offsets.map(|offset| offset.dot(direction));
        let gaps = [c, d, c - b, d - b];
        gaps.iter().all(|&gap| gap > margin) || gaps.iter().all(|&gap| gap < -margin)
    };
    let (u, v, w) = (offsets[0], q_next - q, offsets[1]);
    separates(u.cross(v))
        || !Bounds::around(&first).overlaps(&Bounds::around(&second).grown(radius))
        || separates(u.cross(w).cross(u))
        || separates(v.cross(w).cross(v))
        || separates(u)
}

/// A bound on the solid angle that a segment sweeps as seen from a point, while the ends of the segment, or the
/// point, move straight by at most `radius`. It is the area swept over the square of the least distance.
fn swept_angle(point: Vec3, [from, to]: [Vec3; 2], radius: f64) -> f64 {
    let (along, towards) = (to - from, point - from);
    let (length, reach) = (size_of(along), size_of(towards));
    // The last term is for lengths whose squares underflow.
    let slack = radius + SEPARATION_ERROR * (length + reach) + 1e-150;
    let distance = if reach > 4.0 * length {
        // A vector's length is more than 0.57 of its size.
        0.57 * reach - length - slack
    } else {
        let share = along.dot(towards) / along.dot(along);
        let nearest = along * if share > 0.0 { share.min(1.0) } else { 0.0 };
        (towards - nearest).length() - slack
    };
    match distance > 0.0 && distance.is_finite() {
        true => (radius / distance) * ((length + 2.0 * radius) / distance),
        false => f64::INFINITY,
    }
}

/// The vertices at which the strands of an open curve end, each with the size of its strand's weight.
fn loose_ends(curve: &Curve) -> Vec<(usize, f64)> {
    let mut ends = Vec::new();
    if !curve.is_closed() {
        for strand in curve.strand_ranges(0..curve.spans().len()) {
            let [first, last] = [strand.start, strand.end - 1].map(|k| curve.spans()[k]);
            let weight = f64::from(first.weight.unsigned_abs());
            ends.extend([first.from, last.to].map(|vertex| (vertex as usize, weight)));
        }
    }
    ends
}

impl<'a> Image<'a> {
    pub fn new(curve: &'a Curve, cell: &'a Cell, shift: Shift) -> Self {
        let points = || cell.shifted(curve.points(), shift);
        let polygon = curve.with_points(points()).ok();
        let polygon = polygon.filter(|polygon| polygon.is_closed() == curve.is_closed());
        let rounded = polygon.ok_or_else(points);
        let bounds = match &rounded {
            Ok(polygon) => polygon.bounds(),
            Err(points) => Bounds::around(points),
        };
        Self {
            curve,
            cell,
            shift,
            rounded,
            radius: f64::EPSILON * bounds.max_abs(),
        }
    }

    /// The rounded polygon, if there is one.
    pub fn polygon(&self) -> Option<&Curve> {
        self.rounded.as_ref().ok()
    }

    fn points(&self) -> &[Vec3] {
        match &self.rounded {
            Ok(polygon) => polygon.points(),
            Err(points) => points,
        }
    }

    /// Whether no point was rounded.
    pub fn is_exact(&self) -> bool {
        self.cell.shifts_exactly(self.curve.points(), self.shift)
    }

    fn rounded_ends(&self, span: Span) -> [Vec3; 2] {
        [span.from, span.to].map(|vertex| self.points()[vertex as usize])
    }

    /// Visits the segments of the image that may meet a box that `reach` makes of one round a segment of `other`,
    /// while `visit` returns true. Tells whether it always did.
    fn all_within(
        &self,
        other: &Curve,
        reach: fn(Bounds) -> Bounds,
        visit: &mut dyn FnMut(Span, Span) -> bool,
    ) -> bool {
        let whole = reach(other.bounds());
        if !whole.overlaps(&Bounds::around(self.points()).grown(self.radius)) {
            return true;
        }
        let bounds = |span: &Span| Bounds::around(&self.rounded_ends(*span)).grown(self.radius);
        let spans = self.curve.spans().iter().copied();
        let spans: Vec<Span> = spans.filter(|span| whole.overlaps(&bounds(span))).collect();
        let tree = BoxTree::new(spans.iter().map(bounds));
        other.spans().iter().all(|&first| {
            tree.overlapping(reach(Bounds::around(&other.span_ends(first))))
                .all(|second| visit(first, spans[second]))
        })
    }

    /// Whether the rounded polygon can move straight to the true image without touching `other`.
    pub fn stays_apart_from(&self, other: &Curve) -> bool {
        self.all_within(other, |bounds| bounds, &mut |first, second| {
            stay_apart(
                other.span_ends(first),
                self.rounded_ends(second),
                self.radius,
            )
        })
    }

    /// How far such a move can change the Gauss integral with `other`, in radians of the accumulated angle. That is
    /// half the solid angle swept at the loose ends, and the other half covers the rounding here.
    pub fn rounding_error(&self, other: &Curve) -> f64 {
        let sides = [(other, other.points()), (self.curve, self.points())];
        let mut error = 0.0;
        for [(open, open_points), (seen, points)] in [sides, [sides[1], sides[0]]] {
            for (end, weight) in loose_ends(open) {
                for span in seen.spans() {
                    let ends = [span.from, span.to].map(|vertex| points[vertex as usize]);
                    error += swept_angle(open_points[end], ends, self.radius)
                        * (weight * f64::from(span.weight.unsigned_abs()));
                }
            }
        }
        error
    }

    /// The weighted sum of the crossings of `other` over the true image as seen from +z, and the first contact.
    /// It is computed in big integers.
    pub fn count_exactly(&self, other: &Curve) -> (i128, Option<Contact>) {
        let (mut sum, mut contact) = (0, None);
        let and_below = |mut bounds: Bounds| {
            bounds.min.z = f64::NEG_INFINITY;
            bounds
        };
        self.all_within(other, and_below, &mut |first, second| {
            match self.meeting(other.span_ends(first), self.curve.span_ends(second)) {
                Meeting::Touch => {
                    let edges = [first.edge as usize, second.edge as usize];
                    contact = Some(Contact { edges });
                }
                Meeting::Cross {
                    sign,
                    first_is_over: true,
                } => sum += i128::from(first.times(second) * i64::from(sign)),
                _ => {}
            }
            contact.is_none()
        });
        (sum, contact)
    }

    /// What a segment does with the image of another.
    fn meeting(&self, [p, p_next]: [Vec3; 2], [q, q_next]: [Vec3; 2]) -> Meeting {
        let [a, b, c] = self.cell.vectors();
        let [p, p_next, q, q_next, vectors @ ..] = integers([p, p_next, q, q_next, a, b, c]);
        let moved = |point: ExactPoint| {
            std::array::from_fn(|axis| {
                let steps = vectors.iter().zip(self.shift);
                steps.fold(point[axis].clone(), |sum, (vector, count)| {
                    sum + &vector[axis] * &Integer::shifted(count.into(), 0)
                })
            })
        };
        let between = |point: &ExactPoint, [from, to]: [&ExactPoint; 2]| {
            (0..3).all(|k| (&point[k] - &from[k]).sign() * (&point[k] - &to[k]).sign() <= 0)
        };
        let (q, q_next) = (moved(q), moved(q_next));
        let (first, second) = ([&p, &p_next], [&q, &q_next]);
        meeting_by(first, second, integer_side_from_top, between, || {
            integer_handedness(first, second)
        })
    }
}
