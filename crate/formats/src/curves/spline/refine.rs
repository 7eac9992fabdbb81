//! Halves pieces until each can be straightened without meeting another.
//!
//! That is so once no piece is knotted, neighbours share only their common end, and all other hulls
//! are apart. Halving keeps each of these, so pairs are settled one at a time.
//!
//! A. Qu and D. L. James also turn splines into polygons that keep their linking numbers, in “Fast Linking Numbers
//! for Topology Verification of Loopy Structures”, ACM Trans. Graph. 40(4), article 106 (2021). Here each spline is
//! also kept from passing through itself.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use linkscope_core::{Bounds, BoxTree, Vec3};
use linkscope_model::limits::MAX_VERTICES;

use super::piece::{Piece, Spline};

const MAX_DEPTH: u8 = 48;
/// Tests of a pair of pieces: this many, and as many again for every 100,000 pieces.
const MAX_TESTS: u64 = 20_000_000;

/// How far to refine.
#[derive(Clone, Copy)]
pub struct Refinement {
    /// No piece is left thicker than this share of the model, even where none is in the way.
    pub smoothness: f64,
    pub most_halvings: usize,
}

pub struct Sampled {
    pub polygons: Vec<Vec<Vec3>>,
    /// Pairs of splines, or a spline twice, that touch as far as rounding lets one tell.
    pub unseparated: BTreeSet<(usize, usize)>,
    /// False if the limits on work stopped the refinement.
    pub finished: bool,
}

enum Failure {
    Touching,
    OutOfWork,
}

type Attempt = Result<(), Failure>;

/// Every piece, the given ones first, with the halves of those that have been split.
struct Forest<P> {
    pieces: Vec<P>,
    /// Where the first half stands, or 0.
    halves: Vec<u32>,
    depths: Vec<u8>,
    halvings_left: usize,
    tests_left: u64,
}

impl<P: Piece> Forest<P> {
    fn split(&mut self, node: usize) -> Result<[usize; 2], Failure> {
        if self.halves[node] == 0 {
            let piece = self.pieces[node];
            if self.depths[node] == MAX_DEPTH || !piece.can_be_halved() {
                return Err(Failure::Touching);
            }
            let left = self.halvings_left.checked_sub(1);
            self.halvings_left = left.ok_or(Failure::OutOfWork)?;
            if self.pieces.len() + 2 > self.pieces.capacity() {
                // Doubling a large model's pieces would not fit in 32-bit memory.
                let more = self.pieces.len().min(2 * self.halvings_left);
                self.pieces.reserve_exact(more + 2);
            }
            self.halves[node] = self.pieces.len() as u32;
            self.pieces.extend(piece.halves());
            self.halves.extend([0; 2]);
            self.depths.extend([self.depths[node] + 1; 2]);
        }
        let first = self.halves[node] as usize;
        Ok([first, first + 1])
    }

    fn count_test(&mut self) -> Attempt {
        self.tests_left = self.tests_left.checked_sub(1).ok_or(Failure::OutOfWork)?;
        Ok(())
    }

    fn is_thicker(&self, a: usize, b: usize) -> bool {
        self.pieces[a].thickness() >= self.pieces[b].thickness()
    }

    fn unknot(&mut self, node: usize) -> Attempt {
        if self.pieces[node].is_unknotted() {
            return Ok(());
        }
        let [first, second] = self.split(node)?;
        self.unknot(first)?;
        self.unknot(second)?;
        self.part_neighbours(first, second)
    }

    fn part_neighbours(&mut self, a: usize, next: usize) -> Attempt {
        self.count_test()?;
        if self.pieces[a].meets_only_at_end(&self.pieces[next]) {
            return Ok(());
        }
        if self.is_thicker(a, next) {
            let [far, near] = self.split(a)?;
            self.part_neighbours(near, next)?;
            self.part(far, next)
        } else {
            let [near, far] = self.split(next)?;
            self.part_neighbours(a, near)?;
            self.part(a, far)
        }
    }

    fn part(&mut self, a: usize, b: usize) -> Attempt {
        self.count_test()?;
        let (first, second) = (&self.pieces[a], &self.pieces[b]);
        let slack = first.slack() + second.slack();
        if first.hull().is_apart_from(second.hull(), slack) {
            return Ok(());
        }
        let (thick, thin) = if self.is_thicker(a, b) {
            (a, b)
        } else {
            (b, a)
        };
        let [first, second] = self.split(thick)?;
        self.part(first, thin)?;
        self.part(second, thin)
    }

    fn smooth(&mut self, node: usize, tolerance: f64) {
        if self.pieces[node].thickness() > tolerance
            && let Ok(halves) = self.split(node)
        {
            halves.into_iter().for_each(|h| self.smooth(h, tolerance));
        }
    }

    fn push_starts(&self, node: usize, points: &mut Vec<Vec3>) {
        match self.halves[node] as usize {
            0 => points.push(self.pieces[node].hull().0[0]),
            first => (first..first + 2).for_each(|half| self.push_starts(half, points)),
        }
    }
}

pub fn sample<P: Piece>(splines: Vec<Spline<P>>, refinement: Refinement) -> Sampled {
    let count = splines.iter().map(|spline| spline.pieces.len()).sum();
    let (mut pieces, mut owners) = (Vec::with_capacity(count), Vec::with_capacity(count));
    let mut ranges = Vec::new();
    for (owner, spline) in (0_u32..).zip(splines) {
        let start = pieces.len();
        pieces.extend(spline.pieces);
        owners.resize(pieces.len(), owner);
        ranges.push((start, pieces.len() - 1, spline.closed));
    }
    // Twice the slack leaves room for the rounding of the box itself.
    let bounds = |piece: &P| Bounds::around(&piece.hull().0).grown(2.0 * piece.slack());
    let tree = BoxTree::new(pieces.iter().map(bounds));
    let mut forest = Forest {
        pieces,
        halves: vec![0; count],
        depths: vec![0; count],
        halvings_left: refinement
            .most_halvings
            .min(MAX_VERTICES.saturating_sub(count + ranges.len())),
        tests_left: MAX_TESTS + MAX_TESTS / 100_000 * count as u64,
    };

    let mut unseparated = BTreeSet::new();
    let mut settle = |a: usize, b: usize| {
        let pair = (owners[a] as usize, owners[b] as usize);
        let (first, last, closed) = ranges[pair.0];
        let attempt = match pair.0 == pair.1 {
            // Splines that run together would be halved to the limit all along, and to no end.
            _ if unseparated.contains(&pair) => forest.count_test(),
            true if a == b => forest.unknot(a),
            true if a + 1 == b => forest.part_neighbours(a, b),
            true if closed && (a, b) == (first, last) => forest.part_neighbours(b, a),
            _ => forest.part(a, b),
        };
        match attempt {
            Err(Failure::OutOfWork) => return ControlFlow::Break(()),
            Err(Failure::Touching) => drop(unseparated.insert(pair)),
            Ok(()) => {}
        }
        ControlFlow::Continue(())
    };
    let finished = (0..count).all(|piece| settle(piece, piece).is_continue())
        && tree.visit_pairs(&mut settle).is_continue();

    let model = tree.bounds();
    let tolerance = refinement.smoothness * (model.max - model.min).max_abs();
    let polygons = ranges.into_iter().map(|(first, last, closed)| {
        let mut points = Vec::with_capacity(last - first + 2);
        for piece in first..=last {
            forest.smooth(piece, tolerance);
            forest.push_starts(piece, &mut points);
        }
        points.extend((!closed).then_some(forest.pieces[last].hull().0[3]));
        points
    });
    Sampled {
        polygons: polygons.collect(),
        unseparated,
        finished,
    }
}
