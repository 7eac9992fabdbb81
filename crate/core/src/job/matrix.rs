//! The linking numbers of all pairs among many curves.

use std::cell::OnceCell;
use std::ops::Range;

use super::pair::{crossings_tally, triples_tally};
use super::{Job, PairJob, Tally, rows_per_part};
use crate::crossings::{self, Indexed, View, Wanted};
use crate::limits::{MAX_CURVES, MAX_OPEN_PAIRS};
use crate::{Bounds, BoxTree, Curve, Method, Options, PairTable};

/// Why a link matrix is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum MatrixError {
    /// Past [`MAX_CURVES`].
    #[error("{0} curves are past the limit of {MAX_CURVES}")]
    TooManyCurves(usize),
    /// Past [`MAX_OPEN_PAIRS`].
    #[error(
        "{0} pairs with an open curve are past the limit of {MAX_OPEN_PAIRS}; each has a Gauss integral"
    )]
    TooManyOpenPairs(u64),
}

/// A part is a band of one curve's segments, against each later curve that its box reaches.
#[derive(Debug)]
pub struct MatrixJob {
    curves: Vec<Curve>,
    options: Options,
    view: View,
    indexed: Vec<OnceCell<Indexed>>,
    reaches: BoxTree,
    parts: Vec<(usize, Range<usize>)>,
}

/// Closed curves whose boxes are apart have linking number 0. An open curve has a Gauss integral with any.
fn reach(curve: &Curve) -> Bounds {
    if curve.is_closed() {
        curve.bounds()
    } else {
        Bounds::ALL
    }
}

impl MatrixJob {
    /// Takes time about linear in the number of curves.
    pub fn new(curves: Vec<Curve>, options: Options) -> Result<Self, MatrixError> {
        if curves.len() > MAX_CURVES {
            return Err(MatrixError::TooManyCurves(curves.len()));
        }
        let pairs_among = |count: usize| (count as u64).pow(2).saturating_sub(count as u64) / 2;
        let closed = curves.iter().filter(|curve| curve.is_closed()).count();
        let open_pairs = pairs_among(curves.len()) - pairs_among(closed);
        if open_pairs > MAX_OPEN_PAIRS as u64 {
            return Err(MatrixError::TooManyOpenPairs(open_pairs));
        }

        let total = curves.iter().map(|curve| curve.spans().len()).sum();
        let band = rows_per_part(total, total).max(MIN_BAND);
        let bands = |(number, curve): (usize, &Curve)| {
            let count = curve.spans().len();
            (0..count.max(1))
                .step_by(band)
                .map(move |start| (number, start..count.min(start + band)))
        };
        Ok(Self {
            options,
            view: View::by_cost(View::AXES, &curves)[0],
            indexed: curves.iter().map(|_| OnceCell::new()).collect(),
            reaches: BoxTree::new(curves.iter().map(reach)),
            parts: curves.iter().enumerate().flat_map(bands).collect(),
            curves,
        })
    }

    fn later_neighbours(&self, number: usize) -> impl Iterator<Item = usize> + '_ {
        let others = self.reaches.overlapping(reach(&self.curves[number]));
        others.filter(move |&other| other > number)
    }

    fn indexed(&self, number: usize) -> &Indexed {
        self.indexed[number].get_or_init(|| Indexed::in_view(&self.curves[number], self.view))
    }

    /// `None` where the band adds nothing, which keeps the memory linear when few pairs are linked.
    fn tally(&self, [first, second]: [usize; 2], band: Range<usize>) -> Option<Tally> {
        let table = PairTable::link(&self.curves[first], &self.curves[second]);
        let is_whole = band.len() == table.size()[0];
        let tally = if self.options.method == Some(Method::Triples) {
            triples_tally(&table, band, self.options.precision)
        } else if table.rows().is_closed() && table.columns().is_closed() {
            let (rows, columns) = (self.indexed(first), self.indexed(second));
            let found = crossings::count((rows, band), (columns, columns.all()), Wanted::Over);
            return (found != (0, None)).then(|| crossings_tally(found));
        } else if band.start == 0 {
            // An open pair needs a view of its own, so the first band does all of it.
            PairJob::new(table, self.options).whole()
        } else {
            return None;
        };
        (!is_whole || tally.outcome().certified() != Some(0.0)).then_some(tally)
    }
}

/// Each band looks for its curve's neighbours again, so bands are kept long.
const MIN_BAND: usize = 256;

impl Job for MatrixJob {
    fn parts(&self) -> usize {
        self.parts.len()
    }

    fn run(&self, part: usize, tallies: &mut Vec<Tally>) -> bool {
        let (first, band) = &self.parts[part];
        for second in self.later_neighbours(*first) {
            let curves = [*first as u32, second as u32];
            tallies.extend(
                self.tally([*first, second], band.clone())
                    .map(|tally| Tally { curves, ..tally }),
            );
        }
        true
    }
}
