//! The accumulator after some step.

use crate::Angle;
use crate::real::Real;

/// The running sum, and how often it has crossed the cut each way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State<T = f64> {
    /// How many pairs have been added.
    pub step: u64,
    /// Their sum.
    pub angle: Angle<T>,
    /// Crossings of the cut that added a turn. The triple's turns are these less the clockwise ones.
    pub counterclockwise: u64,
}

impl<T: Real> State<T> {
    pub(super) fn start() -> Self {
        Self {
            step: 0,
            angle: Angle::zero(),
            counterclockwise: 0,
        }
    }

    /// Crossings of the cut that took a turn away.
    pub fn clockwise(&self) -> u64 {
        self.counterclockwise
            .saturating_add_signed(self.turns().saturating_neg())
    }

    /// The net count.
    pub fn turns(&self) -> i64 {
        self.angle.triple.turns()
    }

    /// The state that has `angle` at `step`, counting as few crossings as get there from this one.
    #[inline]
    pub(super) fn followed_by(&self, step: u64, angle: Angle<T>) -> Self {
        let gained = angle.triple.turns().saturating_sub(self.turns()).max(0) as u64;
        Self {
            step,
            angle,
            counterclockwise: self.counterclockwise.saturating_add(gained),
        }
    }

    pub(super) fn cast<U: Real>(self) -> State<U> {
        State {
            step: self.step,
            angle: self.angle.cast(),
            counterclockwise: self.counterclockwise,
        }
    }
}

impl State {
    pub(super) const WORDS: usize = 6;

    pub(super) fn to_words(self) -> [u64; Self::WORDS] {
        let [x, y, turns, error] = self.angle.to_words();
        [self.step, self.counterclockwise, x, y, turns, error]
    }

    pub(super) fn from_words([step, counterclockwise, angle @ ..]: [u64; Self::WORDS]) -> Self {
        Self {
            step,
            angle: Angle::from_words(angle),
            counterclockwise,
        }
    }
}
