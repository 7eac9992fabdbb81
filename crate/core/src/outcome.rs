//! What is asked, and what comes back.

use crate::Precision;

/// How to compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The paper's sum over all pairs of segments. It declines where curves nearly touch.
    Triples,
    /// Exact signed crossings, plus a linear number of triples for a writhe or an open curve.
    Crossings,
}

/// The default takes the fastest route that proves the answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// `None` chooses.
    pub method: Option<Method>,
    /// The arithmetic of [`Method::Triples`].
    pub precision: Precision,
}

/// Why a value is not proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Reason {
    /// A half-angle failed the guard.
    #[error(
        "two segments come so close, for their length or for the size of the curves, that rounding could have changed the count"
    )]
    NearContact,
    /// The bound is π/2 or more.
    #[error("the bound on rounding error has used up its budget of π/2")]
    BudgetSpent,
    /// The weights make the integer too large for an `f64`.
    #[error(
        "the weights make the linking number larger than 2⁵³ − 1, the limit for an exact result"
    )]
    TooLarge,
}

/// A result. Bounds are in the unit of the value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    /// Proved.
    Certified {
        /// For two closed curves, exactly their linking number. Otherwise within `error_bound` of the truth.
        value: f64,
        /// How far the computed sum can be from the truth; 0 for an exact count.
        error_bound: f64,
        /// What proved it.
        method: Method,
    },
    /// Not proved.
    Uncertified {
        /// The computed sum.
        estimate: f64,
        /// Infinite if nothing is known.
        error_bound: f64,
        /// What stood in the way.
        reason: Reason,
    },
    /// The curves share a point. This is decided exactly.
    Intersecting {
        /// The edge numbers of two segments that touch.
        segments: [usize; 2],
    },
}

impl Outcome {
    /// The value, if it is proved.
    pub fn certified(self) -> Option<f64> {
        match self {
            Self::Certified { value, .. } => Some(value),
            _ => None,
        }
    }
}
