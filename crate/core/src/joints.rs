//! Pairs of segments that share a vertex.
//!
//! Along a strand there is one joint to a vertex. Where strands meet there is one for every two of them, so a
//! *hub*, a vertex of many edges, makes far more joints than the curve has segments.

use std::ops::Range;

use crate::spans::Span;
use crate::{Curve, Vec3};

/// A vertex with more edges than this is a hub.
const MAX_PLAIN_DEGREE: usize = 8;

/// Two segments that share a vertex, read as one way in and one way out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Joint {
    /// Their places among the curve's spans.
    pub spans: [usize; 2],
    /// The far end of the first, the shared vertex, and the far end of the second.
    pub path: [Vec3; 3],
    /// The product of their weights along that path; 0 for edges of a chain that share both ends.
    pub weight: i64,
}

/// Returns false to end the visits.
pub(crate) type Visitor<'a> = dyn FnMut(Joint) -> bool + 'a;

/// The joints of one curve, in memory that is linear in the number of its strands.
#[derive(Clone, Debug)]
pub(crate) struct Joints {
    curve: Curve,
    /// Each end of a strand as (vertex, span), sorted.
    ends: Vec<(u64, usize)>,
    /// Each strand of a single span as (both vertices, span), sorted. Only these can share both their ends.
    singles: Vec<(u64, usize)>,
}

fn both_vertices(span: Span) -> u64 {
    u64::from(span.from.min(span.to)) << 32 | u64::from(span.from.max(span.to))
}

/// The places in a sorted list of the entries with this key and one of these spans.
fn places(list: &[(u64, usize)], key: u64, spans: Range<usize>) -> Range<usize> {
    let place = |span| list.partition_point(|&entry| entry < (key, span));
    place(spans.start)..place(spans.end)
}

impl Joints {
    pub fn new(curve: &Curve) -> Self {
        let spans = curve.spans();
        let (mut ends, mut singles) = (Vec::new(), Vec::new());
        for strand in curve.strand_ranges(0..spans.len()) {
            let (first, last) = (strand.start, strand.end - 1);
            ends.extend([
                (spans[first].from.into(), first),
                (spans[last].to.into(), last),
            ]);
            singles.extend((first == last).then(|| (both_vertices(spans[first]), first)));
        }
        ends.sort_unstable();
        singles.sort_unstable();
        Self {
            curve: curve.clone(),
            ends,
            singles,
        }
    }

    pub fn curve(&self) -> &Curve {
        &self.curve
    }

    /// The places in `ends` of those at a vertex.
    fn star(&self, vertex: u64) -> Range<usize> {
        places(&self.ends, vertex, 0..usize::MAX)
    }

    fn stars(&self) -> impl Iterator<Item = &[(u64, usize)]> {
        self.ends.chunk_by(|a, b| a.0 == b.0)
    }

    /// The other end of a span, and 1 if the span leaves the vertex or −1 if it arrives there.
    fn leaving(&self, vertex: u64, span: usize) -> (usize, i64) {
        let Span { from, to, .. } = self.curve.spans()[span];
        if u64::from(from) == vertex {
            (to as usize, 1)
        } else {
            (from as usize, -1)
        }
    }

    fn joint(&self, vertex: u64, first: usize, second: usize) -> Joint {
        let (spans, points) = (self.curve.spans(), self.curve.points());
        let (before, out_first) = self.leaving(vertex, first);
        let (after, out_second) = self.leaving(vertex, second);
        let parallel = self.curve.is_chain() && before == after;
        let sign = if parallel { 0 } else { -out_first * out_second };
        Joint {
            spans: [first, second],
            path: [before, vertex as usize, after].map(|index| points[index]),
            weight: sign * spans[first].times(spans[second]),
        }
    }

    /// The joints of the last of these ends, which are at one vertex, with each of the others.
    fn visit_last(&self, ends: &[(u64, usize)], visit: &mut Visitor) -> bool {
        let (&(vertex, last), others) = ends.split_last().expect("there is an end");
        others
            .iter()
            .all(|&(_, first)| visit(self.joint(vertex, first, last)))
    }

    /// Visits the joints that are not at a hub, which are a few for each segment at most.
    pub fn visit_plain(&self, visit: &mut Visitor) -> bool {
        let spans = self.curve.spans();
        let strands = self.curve.strand_ranges(0..spans.len());
        let mut inner = strands.flat_map(|strand| strand.start + 1..strand.end);
        let mut stars = self.stars().filter(|star| star.len() <= MAX_PLAIN_DEGREE);
        inner.all(|k| visit(self.joint(spans[k].from.into(), k - 1, k)))
            && stars.all(|star| (1..star.len()).all(|k| self.visit_last(&star[..=k], visit)))
    }

    /// Cuts the joints at hubs into batches of about this many, for [`Self::visit_batch`].
    pub fn hub_batches(&self, joints: usize) -> Vec<Range<usize>> {
        let mut batches = Vec::new();
        let mut place = 0;
        for star in self.stars() {
            let end = place + star.len();
            if star.len() > MAX_PLAIN_DEGREE {
                let step = joints.div_ceil(star.len());
                batches.extend(
                    (place..end)
                        .step_by(step)
                        .map(|start| start..end.min(start + step)),
                );
            }
            place = end;
        }
        batches
    }

    pub fn visit_batch(&self, mut batch: Range<usize>, visit: &mut Visitor) -> bool {
        let first = self.star(self.ends[batch.start].0).start;
        batch.all(|place| self.visit_last(&self.ends[first..=place], visit))
    }

    /// Visits every joint.
    pub fn visit_all(&self, visit: &mut Visitor) -> bool {
        let mut batches = self.hub_batches(i32::MAX as usize).into_iter();
        self.visit_plain(visit) && batches.all(|batch| self.visit_batch(batch, visit))
    }

    /// At each hub, visits the joint of each edge with the next one round, by the `azimuth` from 0 up of the
    /// edge from the hub to its other end.
    pub fn visit_hub_neighbours(&self, azimuth: &dyn Fn(Vec3, Vec3) -> f64, visit: &mut Visitor) {
        let points = self.curve.points();
        for star in self.stars().filter(|star| star.len() > MAX_PLAIN_DEGREE) {
            let vertex = star[0].0;
            let key = |span| {
                azimuth(
                    points[vertex as usize],
                    points[self.leaving(vertex, span).0],
                )
            };
            let mut round: Vec<(u64, usize)> = star
                .iter()
                .map(|&(_, span)| (key(span).to_bits(), span))
                .collect();
            round.sort_unstable();
            for (place, &(_, span)) in round.iter().enumerate() {
                let (_, next) = round[(place + 1) % round.len()];
                visit(self.joint(vertex, span.min(next), span.max(next)));
            }
        }
    }

    /// How many of the spans after this one and before `end` share a vertex with it.
    pub fn count_later(&self, index: usize, end: usize) -> usize {
        let later = index + 1..end;
        if later.is_empty() {
            return 0;
        }
        let spans = self.curve.spans();
        let span = spans[index];
        let count = |list, key| places(list, key, later.clone()).len();
        let at_ends = count(&self.ends, span.from.into()) + count(&self.ends, span.to.into());
        let twice = count(&self.singles, both_vertices(span));
        let goes_on = self.star(span.to.into()).is_empty() && spans[index + 1].to != span.from;
        at_ends - twice + usize::from(goes_on)
    }
}
