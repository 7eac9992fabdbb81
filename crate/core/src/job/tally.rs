//! A share of one pair's answer, and the step from a complete tally to an outcome.

use std::f64::consts::TAU;

use crate::angle::BUDGET_RADIANS;
use crate::crossings::Contact;
use crate::{Angle, Method, Outcome, Reason};

/// The largest integer up to which an `f64` tells every integer from the next.
const MAX_EXACT: u128 = (1 << 53) - 1;

/// Covers the arctangent, in turns, for a library that is accurate to 4 ulps.
const ARCTANGENT_ERROR: f64 = 8.0 * f64::EPSILON;

/// The value is `crossings` plus `angle` in turns, summed over all tallies of a pair.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    pub(super) curves: [u32; 2],
    pub(super) method: Method,
    /// Whether the true value is known to be an integer.
    pub(super) integer: bool,
    pub(super) angle: Angle,
    pub(super) crossings: i128,
    pub(super) contact: Option<Contact>,
}

impl Tally {
    /// The length of [`Self::to_words`].
    pub const WORDS: usize = 9;

    /// Whether segments touch, so that the rest of this pair's work changes nothing.
    pub fn has_contact(&self) -> bool {
        self.contact.is_some()
    }

    pub(super) fn merge(self, later: Self) -> Self {
        let exact_zero = later.angle == Angle::zero();
        Self {
            angle: if exact_zero {
                self.angle
            } else {
                self.angle + later.angle
            },
            crossings: self.crossings + later.crossings,
            contact: self.contact.or(later.contact),
            ..self
        }
    }

    /// For a tally that covers the whole table.
    pub(super) fn outcome(self) -> Outcome {
        if let Some(Contact { edges }) = self.contact {
            return Outcome::Intersecting { segments: edges };
        }
        let radians = self.angle.error_bound();
        let whole = self.crossings + i128::from(self.angle.triple.turns());
        let obstacle = if !self.angle.is_guarded() {
            Some(Reason::NearContact)
        } else if radians >= BUDGET_RADIANS {
            Some(Reason::BudgetSpent)
        } else {
            (self.integer && whole.unsigned_abs() > MAX_EXACT).then_some(Reason::TooLarge)
        };
        let method = self.method;
        if obstacle.is_none() && self.integer {
            let (value, error_bound) = (whole as f64, radians / TAU);
            return Outcome::Certified {
                value,
                error_bound,
                method,
            };
        }
        let value = whole as f64 + self.angle.triple.fraction_of_turn();
        let error_bound = radians / TAU + ARCTANGENT_ERROR + 2.0 * f64::EPSILON * value.abs();
        match obstacle {
            None => Outcome::Certified {
                value,
                error_bound,
                method,
            },
            Some(reason) => Outcome::Uncertified {
                estimate: value,
                error_bound,
                reason,
            },
        }
    }

    /// An exact encoding, for sending between threads that share no memory.
    pub fn to_words(self) -> [u64; Self::WORDS] {
        let pack = |[low, high]: [u32; 2]| u64::from(low) | u64::from(high) << 32;
        let contact = self.contact.map_or(u64::MAX, |contact| {
            pack(contact.edges.map(|edge| edge as u32))
        });
        let flags = pack([self.integer.into(), (self.method == Method::Triples).into()]);
        let [x, y, turns, error] = self.angle.to_words();
        let (low, high) = (self.crossings as u64, (self.crossings >> 64) as u64);
        [
            pack(self.curves),
            flags,
            contact,
            low,
            high,
            x,
            y,
            turns,
            error,
        ]
    }

    /// The inverse of [`Self::to_words`].
    pub fn from_words([curves, flags, contact, low, high, angle @ ..]: [u64; Self::WORDS]) -> Self {
        let unpack = |word: u64| [word as u32, (word >> 32) as u32];
        let [integer, triples] = unpack(flags).map(|flag| flag != 0);
        let edges = unpack(contact).map(|edge| edge as usize);
        Self {
            curves: unpack(curves),
            method: if triples {
                Method::Triples
            } else {
                Method::Crossings
            },
            integer,
            angle: Angle::from_words(angle),
            crossings: i128::from(high as i64) << 64 | i128::from(low),
            contact: (contact != u64::MAX).then_some(Contact { edges }),
        }
    }
}

/// Merges the tallies of all of a job's parts, given in the order of the parts, into an outcome for each
/// pair of curves, sorted. After a tally with a contact, that pair's later ones may be missing.
pub fn conclude(tallies: &[Tally]) -> Vec<([usize; 2], Outcome)> {
    let key = |(place, tally): (usize, &Tally)| {
        (
            u64::from(tally.curves[0]) << 32 | u64::from(tally.curves[1]),
            place,
        )
    };
    let mut order: Vec<(u64, usize)> = tallies.iter().enumerate().map(key).collect();
    order.sort_unstable();
    let pairs = order.chunk_by(|a, b| a.0 == b.0);
    let merged = pairs.filter_map(|shares| {
        shares
            .iter()
            .map(|&(_, place)| tallies[place])
            .reduce(Tally::merge)
    });
    merged
        .map(|tally| (tally.curves.map(|curve| curve as usize), tally.outcome()))
        .collect()
}
