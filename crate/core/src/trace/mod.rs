//! The paper's sum as something to play: any step's state, without storing them all.
//!
//! A run of up to [`MAX_WALKED_STEPS`] is walked once, keeping checkpoints; a state is then walked from
//! the checkpoint before it, and is the very state of an unbroken run. A longer run *leaps*: it reaches
//! the start of a row by [`Shortcut`], in `f64`, and walks along the row from there.

mod state;
mod steps;
mod survey;
mod walk;

use std::cell::{Cell, OnceCell};

pub use state::State;
pub use steps::TooManyJoints;
use steps::first_failing;
pub use survey::CutCrossing;
use survey::Survey;
use walk::Walker;

use crate::gauss::Shortcut;
use crate::triples::PairAngle;
use crate::{Angle, PairTable, Precision};

/// Longer runs leap.
pub const MAX_WALKED_STEPS: u64 = 30_000_000;

const MAX_CHECKPOINTS: u64 = 4096;

/// A leap costs about one row of terms. A survey spends this many on them, but has the least number below.
const LEAP_TERMS: u64 = 30_000_000;
const MIN_LEAPS: u64 = 128;

/// So few steps take no time to speak of.
const SHORT_WALK: u64 = 20_000;

/// A run of the sum. Call [`Self::survey`] until it is done before seeking far.
#[derive(Debug)]
pub struct Trace {
    walker: Walker,
    leaps: bool,
    shortcut: OnceCell<Shortcut>,
    survey: Survey,
    /// The last state that was walked to, so that playing forward walks each pair once.
    cursor: Cell<State>,
    /// In a run that leaps, the row that the cursor is in and the state at its start.
    row_start: Cell<Option<(usize, State)>>,
}

impl Trace {
    /// A run at step 0, not yet surveyed.
    pub fn new(table: PairTable, precision: Precision) -> Result<Self, TooManyJoints> {
        Self::leaping_past(MAX_WALKED_STEPS, table, precision)
    }

    /// As [`Self::new`], with another limit on the steps that are walked.
    pub fn leaping_past(
        limit: u64,
        table: PairTable,
        precision: Precision,
    ) -> Result<Self, TooManyJoints> {
        let mut walker = Walker::new(table, precision);
        let leaps = walker.steps.count() > limit;
        if leaps {
            walker.precision = Precision::F64;
        }
        Ok(Self {
            walker,
            leaps,
            shortcut: OnceCell::new(),
            survey: Survey::new(),
            cursor: Cell::new(State::start()),
            row_start: Cell::new(None),
        })
    }

    /// The table that is summed.
    pub fn table(&self) -> &PairTable {
        &self.walker.table
    }

    /// The number of pairs in the sum.
    pub fn steps(&self) -> u64 {
        self.walker.steps.count()
    }

    /// Whether the run leaps. Its counts of crossings each way are then lower bounds.
    pub fn leaps(&self) -> bool {
        self.leaps
    }

    /// Adds one checkpoint, and returns the share of the run that is surveyed: 1 when it is done.
    pub fn survey(&mut self) -> f64 {
        let (last, steps) = (self.survey.last(), self.steps());
        if last.step == steps {
            return 1.0;
        }
        let next = if self.leaps {
            let leaps =
                (LEAP_TERMS / self.table().size()[1] as u64).clamp(MIN_LEAPS, MAX_CHECKPOINTS);
            let [row, _] = self.cell_at(steps.min(last.step + steps.div_ceil(leaps)));
            let next = self.leap(last, row + 1);
            let turns = next.turns().saturating_sub(last.turns());
            if turns != 0 {
                self.survey.mark(CutCrossing {
                    step: next.step,
                    turns,
                });
            }
            next
        } else {
            let step = steps.min(last.step + steps.div_ceil(MAX_CHECKPOINTS));
            self.walker.walk(last, step, &mut |step, turns| {
                self.survey.mark(CutCrossing { step, turns });
                true
            })
        };
        self.survey.checkpoints.push(next);
        self.forget_walk();
        next.step as f64 / steps as f64
    }

    /// The survey so far, for a trace of the same table on a thread that shares no memory.
    pub fn survey_words(&self) -> Vec<u64> {
        self.survey.to_words()
    }

    /// Takes over the [`Self::survey_words`] of a trace of the same table and precision.
    pub fn adopt_survey(&mut self, words: &[u64]) {
        self.survey = Survey::from_words(words).unwrap_or_else(Survey::new);
        self.forget_walk();
    }

    /// So that a state does not depend on what was asked for before the survey.
    fn forget_walk(&mut self) {
        self.cursor.set(State::start());
        self.row_start.set(None);
    }

    /// The surveyed states, in order.
    pub fn checkpoints(&self) -> &[State] {
        &self.survey.checkpoints
    }

    /// The surveyed crossings of the cut, or an even selection of thousands. In a run that leaps, each
    /// stands for the net change since the checkpoint before.
    pub fn crossings(&self) -> &[CutCrossing] {
        &self.survey.marks
    }

    /// From the start of a row to the start of a later one.
    fn leap(&self, from: State, row: usize) -> State {
        let step = self.walker.steps.before_row(row);
        if step == from.step {
            return from;
        }
        let [first_row, _] = self.cell_at(from.step + 1);
        let shortcut = self.shortcut.get_or_init(|| Shortcut::new(self.table()));
        from.followed_by(
            step,
            from.angle + shortcut.sum(first_row..row, 0..self.table().size()[1]),
        )
    }

    /// The state after `step` pairs, or after all if there are fewer.
    pub fn state_at(&self, step: u64) -> State {
        let step = step.min(self.steps());
        let checkpoint = self.survey.checkpoints[self.survey.place_before(step)];
        if checkpoint.step == step {
            return checkpoint;
        }
        let mut start = checkpoint;
        if self.leaps {
            let [row, _] = self.cell_at(step);
            start = match self.row_start.get() {
                Some((known, state)) if known == row => state,
                _ => self.leap(checkpoint, row),
            };
            self.row_start.set(Some((row, start)));
        }
        let cursor = self.cursor.get();
        let start = if start.step < cursor.step && cursor.step <= step {
            cursor
        } else {
            start
        };
        let state = self.walker.walk(start, step, &mut |_, _| true);
        self.cursor.set(state);
        if self.leaps {
            checkpoint.followed_by(step, state.angle)
        } else {
            state
        }
    }

    /// A step at or before this one whose state is at hand.
    pub fn snap(&self, step: u64) -> u64 {
        let ahead_of_cursor = step.checked_sub(self.cursor.get().step);
        if !self.leaps || ahead_of_cursor.is_some_and(|steps| steps <= SHORT_WALK) {
            return step;
        }
        self.survey.checkpoints[self.survey.place_before(step)].step
    }

    /// The first later step that changes the net count. A run that leaps may pass over a crossing that
    /// is undone before the next checkpoint.
    pub fn next_crossing(&self, step: u64) -> Option<u64> {
        let first_in = |from: State, last: u64| {
            let end = self
                .walker
                .walk(from, last.min(self.steps()), &mut |_, _| false);
            (end.turns() != from.turns()).then_some(end.step)
        };
        let now = self.state_at(step);
        let later = &self.survey.checkpoints[self.survey.place_before(now.step) + 1..];
        if !self.leaps {
            let counts = |state: &State| (state.counterclockwise, state.turns());
            let quiet = later
                .iter()
                .take_while(|state| counts(state) == counts(&now))
                .last();
            return first_in(*quiet.unwrap_or(&now), self.steps());
        }
        first_in(now, now.step + SHORT_WALK).or_else(|| {
            let changed = later.iter().find(|state| state.turns() != now.turns())?;
            let quiet = now
                .step
                .max(self.survey.checkpoints[self.survey.place_before(changed.step - 1)].step);
            Some(first_failing(quiet + 1, changed.step, |step| {
                self.state_at(step).turns() == now.turns()
            }))
        })
    }

    /// The row and column that a step from 1 to [`Self::steps`] adds.
    pub fn cell_at(&self, step: u64) -> [usize; 2] {
        self.walker.steps.cell_at(step)
    }

    /// The step that adds a pair, if the sum has it.
    pub fn step_of(&self, row: usize, column: usize) -> Option<u64> {
        let [rows, columns] = self.table().size();
        let included = row < rows && column < columns && self.table().includes(row, column);
        included.then(|| self.walker.steps.step_of(row, column))
    }

    /// Every stage of a pair's angle in this run's precision, and the angle times the pair's weight.
    pub fn pair(&self, row: usize, column: usize) -> (PairAngle, Angle) {
        self.walker.pair(row, column)
    }
}
