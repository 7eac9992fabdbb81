//! Linking numbers, writhes and link matrices, in parts.

use linkscope_core::job::{self, Job, MatrixJob, PairJob, Tally};
use linkscope_core::{Method, Options, Outcome, Reason};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{Curves, precision, to_js};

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
    pub fn new(curves: &Curves, matrix: bool, method: &str, single: bool) -> Result<Self, JsError> {
        let method = match method {
            "triples" => Some(Method::Triples),
            "crossings" => Some(Method::Crossings),
            _ => None,
        };
        let options = Options {
            method,
            precision: precision(single),
        };
        let job: Box<dyn Job> = if matrix {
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

#[derive(Serialize)]
#[serde(
    tag = "status",
    rename_all = "lowercase",
    rename_all_fields = "camelCase"
)]
enum Answer {
    Certified {
        value: f64,
        error_bound: f64,
        method: &'static str,
    },
    Uncertified {
        estimate: f64,
        error_bound: f64,
        reason: String,
    },
    Intersecting {
        segments: [u32; 2],
    },
}

fn answer(outcome: Outcome) -> Result<Answer, Reason> {
    Ok(match outcome {
        Outcome::Certified {
            value,
            error_bound,
            method,
        } => Answer::Certified {
            value,
            error_bound,
            method: if method == Method::Triples {
                "triples"
            } else {
                "crossings"
            },
        },
        Outcome::Uncertified {
            reason: Reason::TooLarge,
            ..
        } => return Err(Reason::TooLarge),
        Outcome::Uncertified {
            estimate,
            error_bound,
            reason,
        } => Answer::Uncertified {
            estimate,
            error_bound,
            reason: reason.to_string(),
        },
        Outcome::Intersecting { segments } => Answer::Intersecting {
            segments: segments.map(|edge| edge as u32),
        },
    })
}

/// `[i, j, result]` for each pair, from the words of all parts in order.
#[wasm_bindgen]
pub fn conclude(words: &[u64]) -> Result<JsValue, JsError> {
    let tallies: Vec<Tally> = words
        .as_chunks()
        .0
        .iter()
        .copied()
        .map(Tally::from_words)
        .collect();
    let rows = job::conclude(&tallies)
        .into_iter()
        .map(|([i, j], outcome)| match answer(outcome) {
            Ok(answer) => Ok((i as u32, j as u32, answer)),
            Err(reason) => Err(JsError::new(&format!("Curves {i} and {j}: {reason}."))),
        });
    to_js(&rows.collect::<Result<Vec<_>, _>>()?)
}
