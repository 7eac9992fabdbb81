//! The order in which the sum takes the pairs: row by row, leaving out what the table leaves out.

use crate::PairTable;

/// The most pairs of edges that may share a vertex in a traced chain. A polygon has one per vertex.
const MAX_JOINTS: usize = 2 * crate::limits::MAX_VERTICES;

/// A chain has so many edges at one vertex that its steps cannot be numbered in linear memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("too many of the chain's edges share a vertex for its writhe to be played step by step")]
pub struct TooManyJoints;

/// Numbers the pairs. A *place* counts every cell of the rectangle or triangle, and a step only those
/// that are in the sum.
#[derive(Clone, Debug)]
pub(super) struct Steps {
    rows: u64,
    columns: u64,
    triangular: bool,
    /// The places of pairs that share a vertex, sorted.
    skipped: Vec<u64>,
}

/// The first number below `end` that fails `holds`, which holds up to some point and not after.
pub(super) fn first_failing(
    mut start: u64,
    mut end: u64,
    mut holds: impl FnMut(u64) -> bool,
) -> u64 {
    while start < end {
        let middle = start.midpoint(end);
        if holds(middle) {
            start = middle + 1
        } else {
            end = middle
        }
    }
    start
}

impl Steps {
    pub fn new(table: &PairTable) -> Result<Self, TooManyJoints> {
        let [rows, columns] = table.size().map(|count| count as u64);
        let triangular = table.is_triangular();
        let mut steps = Self {
            rows,
            columns,
            triangular,
            skipped: Vec::new(),
        };
        let mut skipped: Vec<(u64, usize)> = Vec::new();
        let few_enough = !triangular
            || table.rows().all_joints(|joint| {
                skipped.push((steps.place(joint.spans[0], joint.spans[1]), 0));
                skipped.len() <= MAX_JOINTS
            });
        skipped.sort_unstable();
        skipped.dedup();
        steps.skipped = skipped.into_iter().map(|(place, _)| place).collect();
        few_enough.then_some(steps).ok_or(TooManyJoints)
    }

    pub fn first_column(&self, row: usize) -> usize {
        if self.triangular { row + 1 } else { 0 }
    }

    fn row_place(&self, row: u64) -> u64 {
        row * self.columns
            - if self.triangular {
                row * (row + 1) / 2
            } else {
                0
            }
    }

    fn place(&self, row: usize, column: usize) -> u64 {
        self.row_place(row as u64) + (column - self.first_column(row)) as u64
    }

    fn steps_before(&self, place: u64) -> u64 {
        place - self.skipped.partition_point(|&skipped| skipped < place) as u64
    }

    /// How many steps the rows before this one take.
    pub fn before_row(&self, row: usize) -> u64 {
        self.steps_before(self.row_place(row as u64))
    }

    pub fn count(&self) -> u64 {
        self.before_row(self.rows as usize)
    }

    /// The step that adds a pair of the sum.
    pub fn step_of(&self, row: usize, column: usize) -> u64 {
        self.steps_before(self.place(row, column)) + 1
    }

    /// The row and column that a step from 1 to `count` adds.
    pub fn cell_at(&self, step: u64) -> [usize; 2] {
        let place = first_failing(0, self.row_place(self.rows), |place| {
            self.steps_before(place + 1) < step
        });
        let row = first_failing(0, self.rows, |row| self.row_place(row + 1) <= place);
        let column = (place - self.row_place(row)) as usize + self.first_column(row as usize);
        [row as usize, column]
    }
}
