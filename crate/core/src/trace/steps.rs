//! The order in which the sum takes the pairs: row by row, leaving out what the table leaves out.

use crate::PairTable;
use crate::joints::Joints;

/// Never returned: a chain may have any number of edges at one vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("too many of the chain's edges share a vertex for its writhe to be played step by step")]
pub struct TooManyJoints;

/// Numbers the pairs that are in the sum.
#[derive(Clone, Debug)]
pub(super) struct Steps {
    rows: usize,
    columns: usize,
    /// For a writhe: the pairs that are left out, and the number of steps before each row and after the last.
    triangle: Option<(Joints, Vec<u64>)>,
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

/// How many steps a writhe takes in a row before a column.
fn steps_in_row(joints: &Joints, row: usize, column: usize) -> u64 {
    (column - (row + 1) - joints.count_later(row, column)) as u64
}

impl Steps {
    pub fn new(table: &PairTable) -> Self {
        let [rows, columns] = table.size();
        let triangle = table.is_triangular().then(|| {
            let joints = Joints::new(table.rows());
            let mut before = Vec::with_capacity(rows + 1);
            before.push(0);
            for row in 0..rows {
                before.push(before[row] + steps_in_row(&joints, row, columns));
            }
            (joints, before)
        });
        Self {
            rows,
            columns,
            triangle,
        }
    }

    pub fn first_column(&self, row: usize) -> usize {
        if self.triangle.is_some() { row + 1 } else { 0 }
    }

    /// How many steps the rows before this one take.
    pub fn before_row(&self, row: usize) -> u64 {
        match &self.triangle {
            Some((_, before)) => before[row],
            None => row as u64 * self.columns as u64,
        }
    }

    fn before(&self, row: usize, column: usize) -> u64 {
        let in_row = |(joints, _): &(Joints, _)| steps_in_row(joints, row, column);
        self.before_row(row) + self.triangle.as_ref().map_or(column as u64, in_row)
    }

    pub fn count(&self) -> u64 {
        self.before_row(self.rows)
    }

    /// The step that adds a pair of the sum.
    pub fn step_of(&self, row: usize, column: usize) -> u64 {
        self.before(row, column) + 1
    }

    /// The row and column that a step from 1 to `count` adds.
    pub fn cell_at(&self, step: u64) -> [usize; 2] {
        let row = first_failing(0, self.rows as u64, |row| {
            self.before_row(row as usize + 1) < step
        }) as usize;
        let column = first_failing(
            self.first_column(row) as u64,
            self.columns as u64,
            |column| self.before(row, column as usize + 1) < step,
        );
        [row, column as usize]
    }
}
