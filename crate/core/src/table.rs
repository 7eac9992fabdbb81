//! The table of segment pairs that a linking number or a writhe sums over.

use std::ops::Range;

use crate::real::Real;
use crate::scale::Scale;
use crate::triples::{PairAngle, build_angle};
use crate::{Angle, Curve, Vec3};

/// A row for each segment of one curve and a column for each of the other, as [`Curve::segments`] lists
/// them. A writhe's table has only the pairs above the diagonal that share no vertex.
#[derive(Clone, Debug)]
pub struct PairTable {
    rows: Curve,
    columns: Curve,
    triangular: bool,
}

type Rectangle<'a, T> = dyn FnMut(Range<usize>, Range<usize>) -> Angle<T> + 'a;

impl PairTable {
    /// The table whose angles sum to 2π times the Gauss integral of the two curves.
    pub fn link(rows: &Curve, columns: &Curve) -> Self {
        Self {
            rows: rows.clone(),
            columns: columns.clone(),
            triangular: false,
        }
    }

    /// The table whose angles sum to π times the writhe.
    pub fn writhe(curve: &Curve) -> Self {
        Self {
            triangular: true,
            ..Self::link(curve, curve)
        }
    }

    /// The curve whose segments are the rows.
    pub fn rows(&self) -> &Curve {
        &self.rows
    }

    /// The curve whose segments are the columns.
    pub fn columns(&self) -> &Curve {
        &self.columns
    }

    /// The numbers of rows and of columns.
    pub fn size(&self) -> [usize; 2] {
        [self.rows.spans().len(), self.columns.spans().len()]
    }

    /// Whether this is a writhe's table.
    pub fn is_triangular(&self) -> bool {
        self.triangular
    }

    /// Whether the sum has a term for this pair.
    #[inline]
    pub fn includes(&self, row: usize, column: usize) -> bool {
        !self.triangular || row < column && !self.rows.spans()[row].meets(self.rows.spans()[column])
    }

    /// The pair's edge numbers in the curves as given.
    pub fn edges(&self, row: usize, column: usize) -> [usize; 2] {
        [
            self.rows.spans()[row].edge as usize,
            self.columns.spans()[column].edge as usize,
        ]
    }

    /// The ends of the pair's two segments.
    #[inline(always)]
    pub fn ends(&self, row: usize, column: usize) -> [[Vec3; 2]; 2] {
        [
            self.rows.span_ends(self.rows.spans()[row]),
            self.columns.span_ends(self.columns.spans()[column]),
        ]
    }

    /// The product of the pair's weights.
    #[inline]
    pub fn weight(&self, row: usize, column: usize) -> i64 {
        self.rows.spans()[row].times(self.columns.spans()[column])
    }

    /// The scale at which no square overflows and the fewest underflow.
    pub(crate) fn scale<T: Real>(&self) -> Scale {
        let largest = self.rows.bounds().union(self.columns.bounds()).max_abs();
        Scale::bringing(largest, T::SCALE_EXPONENT)
    }

    /// One pair by the scalar path, without its weight.
    #[inline(always)]
    pub(crate) fn pair_angle<T: Real>(
        &self,
        row: usize,
        column: usize,
        scale: Scale,
    ) -> PairAngle<T> {
        let [[p, p_next], [q, q_next]] = self.ends(row, column);
        build_angle(
            [scale.point(p), scale.point(p_next)],
            [scale.point(q), scale.point(q_next)],
        )
    }

    /// Cuts a block into rectangles and adds up `rectangle` of each, times its weight. The rows of a
    /// rectangle are an unbroken polyline of one weight, so are its columns, and all its pairs count.
    pub(crate) fn sum_rectangles<T: Real>(
        &self,
        rows: Range<usize>,
        columns: Range<usize>,
        rectangle: &mut Rectangle<T>,
    ) -> Angle<T> {
        let mut total = Angle::zero();
        for rows in self.rows.strand_ranges(rows) {
            for columns in self.columns.strand_ranges(columns.clone()) {
                let weight = self.weight(rows.start, columns.start);
                if let Some(angle) = self.sum_included(rows.clone(), columns, rectangle) {
                    total += angle * weight;
                }
            }
        }
        total
    }

    /// Stretches of strands can share a vertex only at their ends, so it is enough to look at corners.
    fn sum_included<T: Real>(
        &self,
        mut rows: Range<usize>,
        mut columns: Range<usize>,
        rectangle: &mut Rectangle<T>,
    ) -> Option<Angle<T>> {
        if self.triangular {
            columns.start = columns.start.max(rows.start + 1);
            rows.end = rows.end.min(columns.end - 1);
        }
        if rows.is_empty() || columns.is_empty() {
            return None;
        }
        let whole = |row| self.includes(row, columns.start) && self.includes(row, columns.end - 1);
        if whole(rows.start) && whole(rows.end - 1) {
            return Some(rectangle(rows, columns));
        }
        let halves = |range: &Range<usize>| {
            let middle = range.start.midpoint(range.end);
            [range.start..middle, middle..range.end]
        };
        let parts = match (rows.len(), columns.len()) {
            (1, 1) => return None,
            (height, width) if height > width => halves(&rows).map(|half| (half, columns.clone())),
            _ => halves(&columns).map(|half| (rows.clone(), half)),
        };
        let sums = parts
            .into_iter()
            .filter_map(|(rows, columns)| self.sum_included(rows, columns, rectangle));
        sums.reduce(|first, second| first + second)
    }
}
