//! Rows with no coordinates, such as NaN or #N/A. They stand between curves, or for points that a curve has lost.

use linkscope_core::Vec3;

use super::steps::distance;
use crate::finding::findings::Findings;
use crate::finding::place::Site;
use crate::finding::{doubt, note};

/// A piece of fewer points may end near its start by chance.
const FEWEST_IN_RING: usize = 8;

#[derive(Clone, Copy)]
struct Run {
    /// The number of points before it.
    at: usize,
    rows: usize,
    /// The line or the vertex of its first row.
    place: usize,
}

/// Points in their order, and the runs of rows among them that have no coordinates.
#[derive(Default)]
pub struct Rows {
    pub points: Vec<Vec3>,
    runs: Vec<Run>,
}

/// The points of one curve, and the line or the vertex at which they start.
pub type Piece = (Vec<Vec3>, usize);

pub fn longest_step(points: &[Vec3]) -> f64 {
    let steps = points.windows(2).map(|pair| distance(pair[0], pair[1]));
    steps.fold(0.0, f64::max)
}

/// Whether so many points or more end about a step from their start.
fn is_ring(points: &[Vec3], fewest: usize) -> bool {
    points.len() >= fewest
        && distance(points[0], points[points.len() - 1]) <= 1.5 * longest_step(points)
}

impl Rows {
    /// Adds rows that have no coordinates.
    pub fn skip(&mut self, rows: usize, place: usize) {
        let at = self.points.len();
        match self.runs.last_mut() {
            Some(run) if run.at == at => run.rows += rows,
            _ => self.runs.push(Run { at, rows, place }),
        }
    }

    pub fn ends_with_skip(&self) -> bool {
        self.runs.last().is_some_and(|r| r.at == self.points.len())
    }

    /// Cuts the points at the runs that stand between curves. A run is bridged where the points on its two sides
    /// are as near as its rows allow, and are no rings. If the rows have one id, it takes more to part them.
    ///
    /// `start` is the place of the first row, and `describe` puts a place into words.
    pub fn into_curves(
        self,
        (start, has_id): (usize, bool),
        describe: &dyn Fn(usize) -> (Site, String),
        findings: &mut Findings,
    ) -> Vec<Piece> {
        let Self { mut points, runs } = self;
        let (mut pieces, mut cut, mut place, mut previous) = (Vec::new(), 0, start, 0);
        for (k, run) in runs.iter().enumerate() {
            let next = runs.get(k + 1).map_or(points.len(), |next| next.at);
            let (before, after) = (&points[previous..run.at], &points[run.at..next]);
            previous = run.at;
            let (site, words) = describe(run.place);
            if let (Some(&last), Some(&first)) = (before.last(), after.first()) {
                let across = distance(last, first);
                let step = longest_step(before).max(longest_step(after));
                let are_rings = match has_id {
                    true => is_ring(before, FEWEST_IN_RING) && is_ring(after, FEWEST_IN_RING),
                    false => is_ring(before, 3) || is_ring(after, 3),
                };
                let has_closed = run.at - cut > 3 && last == points[cut];
                let is_far = step > 0.0 && across > 1.5 * (run.rows + 1) as f64 * step;
                if !(are_rings || has_closed || is_far) {
                    let message = match has_id && across <= 1.25 * step {
                        true => note::EMPTY_ROWS_SKIPPED,
                        false => doubt::MISSING_POINTS,
                    };
                    findings.mention(message, site, &|| words.clone());
                    continue;
                }
                pieces.push((points[cut..run.at].into(), place));
            }
            findings.add(note::NAN_ROW, site);
            if !after.is_empty() {
                (cut, place) = (run.at, run.place + run.rows);
            }
        }
        points.drain(..cut);
        points.shrink_to_fit();
        pieces.extend((!points.is_empty()).then_some((points, place)));
        pieces
    }
}
