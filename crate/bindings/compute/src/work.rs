//! Linking numbers, writhes and link matrices, in parts.

use linkscope_core::job::{self, ImagePair, Job, MatrixJob, PairJob, Tally};
use linkscope_core::{Method, Options, Outcome, Reason};
use wasm_bindgen::prelude::*;

use crate::cell::cell_from;
use crate::{Curves, precision};

/// A job whose parts can be run in any order.
#[wasm_bindgen]
pub struct Work {
    job: Box<dyn Job>,
    /// False once a part has made the later ones pointless.
    #[wasm_bindgen(readonly)]
    pub unsettled: bool,
}

#[wasm_bindgen]
impl Work {
    #[wasm_bindgen(constructor)]
    pub fn new(
        curves: &Curves,
        matrix: bool,
        cell: Option<Vec<f64>>,
        method: &str,
        single: bool,
    ) -> Result<Self, JsError> {
        let method = match method {
            "triples" => Some(Method::Triples),
            "crossings" => Some(Method::Crossings),
            _ => None,
        };
        let options = Options {
            method,
            precision: precision(single),
        };
        let job: Box<dyn Job> = if let Some(cell) = cell {
            Box::new(MatrixJob::periodic(
                curves.0.clone(),
                cell_from(&cell)?,
                options,
            )?)
        } else if matrix {
            Box::new(MatrixJob::new(curves.0.clone(), options)?)
        } else {
            Box::new(PairJob::new(curves.table()?, options))
        };
        Ok(Self {
            job,
            unsettled: true,
        })
    }

    pub fn parts(&self) -> usize {
        self.job.parts()
    }

    /// The tallies of some parts, as words for `conclude`.
    pub fn run(&mut self, start: usize, end: usize) -> Vec<u64> {
        let mut tallies = Vec::new();
        self.unsettled = (start..end).all(|part| self.job.run(part, &mut tallies));
        tallies.into_iter().flat_map(Tally::to_words).collect()
    }
}

/// The reasons that a result can give, by their codes.
const REASONS: [Reason; 2] = [Reason::NearContact, Reason::BudgetSpent];

/// The text for the code of an uncertified result.
#[wasm_bindgen]
pub fn reason(code: usize) -> String {
    REASONS[code].to_string()
}

/// The status (0 certified, 1 uncertified, 2 intersecting), then the value, its bound and the code of the method
/// or reason, or else the two segments.
fn answer(outcome: Outcome) -> Result<[f64; 4], Reason> {
    Ok(match outcome {
        Outcome::Certified {
            value,
            error_bound,
            method,
        } => [0.0, value, error_bound, (method == Method::Triples).into()],
        Outcome::Uncertified {
            estimate,
            error_bound,
            reason,
        } => {
            let code = REASONS.iter().position(|&known| known == reason);
            [1.0, estimate, error_bound, code.ok_or(reason)? as f64]
        }
        Outcome::Intersecting { segments: [a, b] } => [2.0, a as f64, b as f64, 0.0],
    })
}

/// Nine numbers for each pair, from the words of all parts in order: the two curves, the shift and the answer.
#[wasm_bindgen]
pub fn conclude(words: &[u64]) -> Result<Vec<f64>, JsError> {
    let words = words.as_chunks().0.iter();
    let tallies: Vec<Tally> = words.copied().map(Tally::from_words).collect();
    let pairs = job::conclude_images(&tallies);
    let mut numbers = Vec::with_capacity(9 * pairs.len());
    for ImagePair {
        curves: [i, j],
        shift,
        outcome,
    } in pairs
    {
        let refusal = |reason| JsError::new(&format!("Curves {i} and {j}: {reason}."));
        numbers.extend_from_slice(&[i as f64, j as f64]);
        numbers.extend_from_slice(&shift.map(f64::from));
        numbers.extend_from_slice(&answer(outcome).map_err(refusal)?);
    }
    Ok(numbers)
}
