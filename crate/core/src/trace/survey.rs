//! One pass over a run that keeps a few thousand states, from which any other is quickly reached.

use super::State;

/// The most crossings of the cut that are listed.
const MAX_MARKS: usize = 4096;

/// A step at which the net count changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CutCrossing {
    /// The step.
    pub step: u64,
    /// The change: positive is counterclockwise.
    pub turns: i64,
}

/// What has been kept so far.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Survey {
    /// At increasing steps, from step 0.
    pub checkpoints: Vec<State>,
    /// Every `stride`-th crossing of the `seen` so far.
    pub marks: Vec<CutCrossing>,
    stride: u64,
    seen: u64,
}

impl Survey {
    pub fn new() -> Self {
        Self {
            checkpoints: vec![State::start()],
            marks: Vec::new(),
            stride: 1,
            seen: 0,
        }
    }

    pub fn last(&self) -> State {
        self.checkpoints[self.checkpoints.len() - 1]
    }

    /// The place of the last checkpoint at or before a step.
    pub fn place_before(&self, step: u64) -> usize {
        self.checkpoints.partition_point(|state| state.step <= step) - 1
    }

    pub fn mark(&mut self, crossing: CutCrossing) {
        if self.seen.is_multiple_of(self.stride) && self.marks.len() == MAX_MARKS {
            self.marks = self.marks.iter().step_by(2).copied().collect();
            self.stride *= 2;
        }
        if self.seen.is_multiple_of(self.stride) {
            self.marks.push(crossing);
        }
        self.seen += 1;
    }

    pub fn to_words(&self) -> Vec<u64> {
        let mut words = vec![self.stride, self.seen, self.marks.len() as u64];
        words.extend(
            self.marks
                .iter()
                .flat_map(|mark| [mark.step, mark.turns as u64]),
        );
        words.extend(
            self.checkpoints[1..]
                .iter()
                .flat_map(|state| state.to_words()),
        );
        words
    }

    pub fn from_words(words: &[u64]) -> Option<Self> {
        let (&[stride, seen, marks], rest) = words.split_first_chunk()?;
        let (marks, states) = rest.split_at_checked((marks as usize).checked_mul(2)?)?;
        let mark = |&[step, turns]: &[u64; 2]| CutCrossing {
            step,
            turns: turns as i64,
        };
        let mut survey = Self {
            stride,
            seen,
            ..Self::new()
        };
        survey.marks.extend(marks.as_chunks().0.iter().map(mark));
        survey
            .checkpoints
            .extend(states.as_chunks().0.iter().copied().map(State::from_words));
        Some(survey)
    }
}
