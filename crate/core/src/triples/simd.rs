//! The bulk path: the scalar path's formulas, on several pairs at once.
//!
//! Columns are taken a tile at a time, and each lane runs along its own stretch of the tile. A row of
//! unit vectors serves the pairs above and below it, so a pair costs one normalisation. While every
//! vector stays well inside the right half-plane, no sum can cross the cut and the guard holds, so a
//! run of pairs is a bare complex product. Any other run goes to the scalar path.

use std::marker::PhantomData;
use std::ops::Range;

use super::pair::{half_angles, normalise};
use crate::angle::{ADDITION_ERROR, half_angle_error};
use crate::crossings::{Contact, segments_touch};
use crate::real::{Lanes, Real};
use crate::scale::Scale;
use crate::triple::product;
use crate::{Angle, PairTable, Triple, Vec3};

/// The least x, of any half-angle or partial product, in a run that is taken as a bare product.
const CALM_X: f64 = 1.0;

/// A long run that is not calm is tried again in runs of this length.
const SHORT_RUN: usize = 8;

/// Smaller rectangles are not worth a tile.
const MIN_PAIRS: usize = 5;

/// The bare products of a run's first and second half-angles.
#[derive(Clone, Copy)]
struct Products<L> {
    firsts: [L; 2],
    seconds: [L; 2],
    /// The least x of any half-angle or partial product.
    least: L,
}

impl<L: Lanes> Products<L> {
    #[inline(always)]
    fn new(support: L::Support) -> Self {
        let one = [constant(support, 1.0), constant(support, 0.0)];
        Self {
            firsts: one,
            seconds: one,
            least: constant(support, f64::INFINITY),
        }
    }

    #[inline(always)]
    fn times(self, &[first, second]: &[[L; 2]; 2]) -> Self {
        let (firsts, seconds) = (product(self.firsts, first), product(self.seconds, second));
        let least = first[0].least(second[0]).least(firsts[0].least(seconds[0]));
        Self {
            firsts,
            seconds,
            least: self.least.least(least),
        }
    }
}

#[inline(always)]
fn constant<L: Lanes>(support: L::Support, value: f64) -> L {
    L::narrow(L::splat(support, value))
}

#[inline(always)]
fn all_at_least<L: Lanes>(values: L, mut lanes: Range<usize>, least: f64) -> bool {
    lanes.all(|lane| values.lane(lane) >= least)
}

#[inline(always)]
fn direction<L: Lanes>(from: Vec3<L::Wide>, to: Vec3<L::Wide>) -> (Vec3<L>, L) {
    normalise((to - from).map(L::narrow))
}

/// `L` holds numbers of type `T`.
pub(crate) struct Kernel<'a, T: Real, L: Lanes = <T as Real>::Lanes> {
    support: L::Support,
    precision: PhantomData<T>,
    table: &'a PairTable,
    scale: Scale,
    /// The tile's vertices. Lanes past the end repeat the last, which makes pairs of angle zero.
    vertices: Vec<Vec3<L::Wide>>,
    /// Unit vectors to the tile's vertices from the start and from the end of the coming row's segment.
    from_start: Vec<Vec3<L>>,
    from_end: Vec<Vec3<L>>,
    /// The half-angles of the row that is being added.
    halves: Vec<[[L; 2]; 2]>,
    pub contact: Option<Contact>,
}

impl<'a, T: Real, L: Lanes> Kernel<'a, T, L> {
    pub fn new(table: &'a PairTable, support: L::Support) -> Self {
        Self {
            support,
            precision: PhantomData,
            table,
            scale: table.scale::<T>(),
            vertices: Vec::new(),
            from_start: Vec::new(),
            from_end: Vec::new(),
            halves: Vec::new(),
            contact: None,
        }
    }

    /// The unweighted sum over a rectangle from [`PairTable::sum_rectangles`].
    pub fn sum(&mut self, rows: Range<usize>, columns: Range<usize>) -> Angle<T> {
        if rows.len().saturating_mul(columns.len()) < MIN_PAIRS {
            return rows.map(|row| self.one_by_one(row, columns.clone())).sum();
        }
        let tiles = columns.len().div_ceil(L::COUNT * L::RUN);
        let width = columns.len().div_ceil(tiles).next_multiple_of(L::COUNT);
        let starts = columns.clone().step_by(width);
        starts
            .map(|start| self.tile(rows.clone(), start..columns.end.min(start + width)))
            .sum()
    }

    fn tile(&mut self, rows: Range<usize>, columns: Range<usize>) -> Angle<T> {
        let run = columns.len().div_ceil(L::COUNT);
        let column_at = |lane: usize, k: usize| columns.end.min(columns.start + lane * run + k);
        self.load(run, |lane, k| {
            self.table
                .columns()
                .strand_vertex(&columns, column_at(lane, k))
        });

        let curve = self.table.rows();
        let vertex = |row: usize| curve.strand_vertex(&rows, row.min(rows.end));
        let mut ends_trusted = [rows.start, rows.start + 1].map(|row| self.advance(vertex(row)).0);
        let mut total = Angle::zero();
        for row in rows.clone() {
            let trusted = ends_trusted == [true, true];
            self.find_halves();
            let (next_trusted, whole) = self.advance(vertex(row + 2));
            ends_trusted = [ends_trusted[1], next_trusted];
            if trusted && Self::add_if_calm(&whole, 0..L::COUNT, run, &mut total) {
                continue;
            }
            for start in (0..run).step_by(SHORT_RUN) {
                let end = run.min(start + SHORT_RUN);
                let products = self.multiply(start..end);
                // Wider lanes are judged 128 bits at a time, so that no more pairs go to the scalar path.
                for group in 0..L::COUNT / T::Lanes::COUNT {
                    let lanes = group * T::Lanes::COUNT..(group + 1) * T::Lanes::COUNT;
                    if trusted
                        && Self::add_if_calm(&products, lanes.clone(), end - start, &mut total)
                    {
                        continue;
                    }
                    for lane in lanes {
                        total += self.one_by_one(row, column_at(lane, start)..column_at(lane, end));
                    }
                }
            }
        }
        total
    }

    fn load(&mut self, run: usize, vertex: impl Fn(usize, usize) -> Vec3) {
        let (scale, support) = (self.scale, self.support);
        self.vertices.clear();
        self.vertices.extend((0..=run).map(|k| {
            Vec3::new(0, 1, 2)
                .map(|axis| L::gather(support, |lane| scale.of(vertex(lane, k).to_array()[axis])))
        }));
        let blank = Vec3::new(0.0, 0.0, 0.0).map(|zero| constant(support, zero));
        self.from_start.resize(run + 1, blank);
        self.from_end.resize(run + 1, blank);
        self.halves.resize(run, [[blank.x; 2]; 2]);
    }

    #[inline(always)]
    fn multiply(&self, run: Range<usize>) -> Products<L> {
        L::enabled(
            self.support,
            #[inline(always)]
            || {
                let mut products = Products::new(self.support);
                for halves in &self.halves[run] {
                    products = products.times(halves);
                }
                products
            },
        )
    }

    #[inline(never)]
    fn find_halves(&mut self) {
        L::enabled(
            self.support,
            #[inline(always)]
            || {
                let (starts, ends) = (self.from_start.windows(2), self.from_end.windows(2));
                for (halves, (start, end)) in self.halves.iter_mut().zip(starts.zip(ends)) {
                    *halves = half_angles([start[0], end[0], end[1], start[1]]);
                }
            },
        )
    }

    /// Moves on to the row that ends at `point`, and says whether its squared lengths are safe from underflow.
    /// The same loop multiplies up the last row's half-angles, in the time that roots and divisions leave idle.
    #[inline(never)]
    fn advance(&mut self, point: Vec3) -> (bool, Products<L>) {
        L::enabled(
            self.support,
            #[inline(always)]
            || self.advance_inline(point),
        )
    }

    #[inline(always)]
    fn advance_inline(&mut self, point: Vec3) -> (bool, Products<L>) {
        std::mem::swap(&mut self.from_start, &mut self.from_end);
        let point = self.scale.point(point).map(|c| L::splat(self.support, c));
        let run = self.halves.len();
        let (last, mut shortest) = direction::<L>(point, self.vertices[run]);
        self.from_end[run] = last;
        let mut products = Products::new(self.support);
        for ((unit, &vertex), halves) in self
            .from_end
            .iter_mut()
            .zip(&self.vertices)
            .zip(&self.halves)
        {
            let squared_length;
            (*unit, squared_length) = direction(point, vertex);
            shortest = shortest.least(squared_length);
            products = products.times(halves);
        }
        (
            all_at_least(shortest, 0..L::COUNT, T::MIN_SQUARED_LENGTH),
            products,
        )
    }

    /// Adds these lanes of a run to `total`, unless some x in it falls below [`CALM_X`]. Its unit vectors must be trusted,
    /// so that nothing is NaN.
    #[inline(never)]
    fn add_if_calm(
        products: &Products<L>,
        lanes: Range<usize>,
        length: usize,
        total: &mut Angle<T>,
    ) -> bool {
        let Products {
            firsts,
            seconds,
            least,
        } = *products;
        if !all_at_least(least, lanes.clone(), CALM_X) {
            return false;
        }
        for lane in lanes {
            let per_half = half_angle_error(least.lane(lane), T::UNIT_ROUNDOFF);
            let error = length as f64 * (per_half + ADDITION_ERROR * T::UNIT_ROUNDOFF);
            let angle = |[x, y]: [L; 2]| {
                let triple = Triple::new(T::nearest(x.lane(lane)), T::nearest(y.lane(lane)), 0);
                triple.map_or(Angle::zero().unguarded(), |triple| Angle { triple, error })
            };
            *total += angle(seconds) - angle(firsts);
        }
        true
    }

    /// Segments that touch always fail the guard, so only those that fail it need the exact test.
    #[inline(never)]
    fn one_by_one(&mut self, row: usize, columns: Range<usize>) -> Angle<T> {
        let pair = |column| {
            let angle = self.table.pair_angle::<T>(row, column, self.scale).angle;
            if !angle.is_guarded() && self.contact.is_none() {
                let [first, second] = self.table.ends(row, column);
                let edges = self.table.edges(row, column);
                self.contact = segments_touch(first, second).then_some(Contact { edges });
            }
            angle
        };
        columns.map(pair).sum()
    }
}
