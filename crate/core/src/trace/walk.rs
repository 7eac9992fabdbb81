//! The scalar path: the paper's loop, one pair at a time.

use super::State;
use super::steps::Steps;
use crate::real::Real;
use crate::triples::PairAngle;
use crate::{PairTable, Precision};

/// Runs the sum from any state.
#[derive(Clone, Debug)]
pub(super) struct Walker {
    pub table: PairTable,
    pub steps: Steps,
    pub precision: Precision,
}

impl Walker {
    pub fn new(table: PairTable, precision: Precision) -> Self {
        let steps = Steps::new(&table);
        Self {
            table,
            steps,
            precision,
        }
    }

    /// Adds pairs up to step `last`. At each change of the net count `crossed` is told the step and the
    /// change, and may end the walk there by returning false.
    pub fn walk(
        &self,
        state: State,
        last: u64,
        crossed: &mut dyn FnMut(u64, i64) -> bool,
    ) -> State {
        match self.precision {
            Precision::F64 => self.walk_in::<f64>(state, last, crossed),
            Precision::F32 => self.walk_in::<f32>(state.cast(), last, crossed).cast(),
        }
    }

    fn walk_in<T: Real>(
        &self,
        mut state: State<T>,
        last: u64,
        crossed: &mut dyn FnMut(u64, i64) -> bool,
    ) -> State<T> {
        if state.step >= last {
            return state;
        }
        let scale = self.table.scale::<T>();
        let [rows, columns] = self.table.size();
        let [first_row, first_column] = self.steps.cell_at(state.step + 1);
        for row in first_row..rows {
            let start = if row == first_row {
                first_column
            } else {
                self.steps.first_column(row)
            };
            for column in (start..columns).filter(|&column| self.table.includes(row, column)) {
                let pair = self.table.pair_angle::<T>(row, column, scale).angle;
                let before = state.turns();
                state = state.followed_by(
                    state.step + 1,
                    state.angle + pair * self.table.weight(row, column),
                );
                let change = state.turns().saturating_sub(before);
                if change != 0 && !crossed(state.step, change) || state.step == last {
                    return state;
                }
            }
        }
        state
    }

    /// A pair as the walk computes it, and that times its weight, widened to `f64`.
    pub fn pair(&self, row: usize, column: usize) -> (PairAngle, crate::Angle) {
        match self.precision {
            Precision::F64 => self.pair_in::<f64>(row, column),
            Precision::F32 => self.pair_in::<f32>(row, column),
        }
    }

    fn pair_in<T: Real>(&self, row: usize, column: usize) -> (PairAngle, crate::Angle) {
        let pair = self
            .table
            .pair_angle::<T>(row, column, self.table.scale::<T>());
        let wide = PairAngle {
            units: pair.units.map(|unit| unit.map(Into::into)),
            halves: pair.halves.map(|half| half.map(Into::into)),
            angle: pair.angle.cast(),
        };
        (wide, (pair.angle * self.table.weight(row, column)).cast())
    }
}
