//! Lk = Tw + Wr for the two strands of a double helix.

use linkscope_core::ribbon::Duplex;
use linkscope_core::{Curve, Shift};
use linkscope_model::{
    Answer, Finding, Frame, HELICAL_REPEAT, HELICAL_REPEATS, Twist, TwistReport,
};
use serde::{Deserialize, Serialize};

use super::Context;
use crate::Result;
use crate::task::shares_of;

/// The code of curves that have no twist.
const NO_DUPLEX: &str = "no-duplex";
/// For closed strands Tw + Wr is a whole number, so it either meets Lk to rounding or misses it by at least 1.
const AGREEMENT: f64 = 1e-3;

/// Two curves by their places.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Strands {
    pub a: usize,
    pub b: usize,
    /// The base pairs in a turn of relaxed DNA, which are 10.5 unless given.
    pub helical_repeat: Option<f64>,
}

/// The numbers, and the axis that they are about.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "describe", derive(ts_rs::TS))]
pub struct TwistAboutAxis {
    #[serde(flatten)]
    pub twist: Twist,
    pub axis: Vec<[f64; 3]>,
}

/// An error has the code "bad-option".
pub(crate) fn checked_repeat(given: Option<f64>) -> Result<f64> {
    let [least, most] = HELICAL_REPEATS;
    match given.unwrap_or(HELICAL_REPEAT) {
        repeat if (least..=most).contains(&repeat) => Ok(repeat),
        repeat => Err(Finding::error(
            "bad-option",
            format!(
                "The helical repeat must be from {least} to {most} base pairs in a turn, not {repeat}."
            ),
        )),
    }
}

fn no_duplex(cause: impl std::fmt::Display) -> Finding {
    let text = format!("These curves have no twist about a common axis, because {cause}.");
    Finding::error(NO_DUPLEX, text)
}

fn certified(answer: &Answer, touching: &str) -> Result<(f64, f64)> {
    answer.certified().ok_or_else(|| match answer {
        Answer::Uncertified { reason, .. } => no_duplex(format!("a sum was not proved: {reason}")),
        _ => no_duplex(touching),
    })
}

/// In a periodic box the second strand is taken in the image that lies with the first.
fn duplex_of(frame: &Frame, [first, second]: [&Curve; 2]) -> Result<(Duplex, Option<Shift>)> {
    let Some(cell) = frame.cell else {
        return Ok((Duplex::new(first, second).map_err(no_duplex)?, None));
    };
    let shift = cell.shift_beside(second.points(), first.points());
    let image = second.with_points(cell.shifted(second.points(), shift));
    let duplex = Duplex::new(first, &image.map_err(no_duplex)?);
    Ok((duplex.map_err(no_duplex)?, Some(shift)))
}

pub(super) async fn twist(
    Context { frame, kernels, .. }: &Context<'_>,
    &Strands {
        a,
        b,
        helical_repeat,
    }: &Strands,
) -> Result<TwistAboutAxis> {
    let helical_repeat = checked_repeat(helical_repeat)?;
    let (Some(first), Some(second), true) = (frame.curves.get(a), frame.curves.get(b), a != b)
    else {
        return Err(Finding::error(
            "bad-option",
            "A twist needs two curves that the frame has.",
        ));
    };
    let (duplex, shift) = duplex_of(frame, [&first.curve, &second.curve])?;
    let Duplex {
        axis,
        twist,
        antiparallel,
        ..
    } = duplex;
    let writhes = kernels
        .part([0.0, 0.5], "")
        .writhes(&[axis.clone().into()])
        .await?;
    let (writhe, writhe_bound) = certified(&writhes[0], "their axis touches itself")?;
    let mut link = twist + writhe;
    if axis.is_closed() {
        let pairs = kernels
            .part([0.5, 1.0], "")
            .link_matrix([first, second], frame.cell)
            .await?;
        let pair = pairs
            .iter()
            .find(|pair| pair.i != pair.j && pair.shift == shift);
        link = match pair
            .map(|pair| certified(&pair.answer, "they touch"))
            .transpose()?
        {
            Some((value, _)) if antiparallel => -value,
            Some((value, _)) => value,
            None => 0.0,
        };
    }
    let relaxed = axis.edge_count() as f64 / helical_repeat;
    Ok(TwistAboutAxis {
        twist: Twist {
            link,
            twist,
            writhe,
            writhe_bound,
            closed: axis.is_closed(),
            adds_up: (twist + writhe - link).abs() < AGREEMENT,
            antiparallel,
            base_pairs: axis.points().len(),
            helical_repeat,
            superhelical_density: (link - relaxed) / relaxed,
        },
        axis: axis.points().iter().map(|point| point.to_array()).collect(),
    })
}

/// Those of the duplexes that the file gave, or else of a frame of just two curves that have the shape of DNA.
pub(super) async fn of_duplexes(
    context: &Context<'_>,
    helical_repeat: Option<f64>,
) -> Result<Vec<TwistReport>> {
    let &Context { frame, meta, .. } = context;
    let mut duplexes = meta.duplexes.clone();
    duplexes.retain(|places| places.iter().all(|&place| place < frame.curves.len()));
    if let ([], [first, second]) = (&duplexes[..], &frame.curves[..])
        && duplex_of(frame, [&first.curve, &second.curve])
            .is_ok_and(|(duplex, _)| duplex.is_like_dna())
    {
        duplexes.push([0, 1]);
    }
    let mut reports = Vec::new();
    for (index, &[i, j]) in duplexes.iter().enumerate() {
        let kernels = context
            .kernels
            .part(shares_of(index..index + 1, duplexes.len()), "");
        let strands = Strands {
            a: i,
            b: j,
            helical_repeat,
        };
        reports.push(
            match twist(
                &Context {
                    kernels,
                    ..*context
                },
                &strands,
            )
            .await
            {
                Ok(TwistAboutAxis { twist, .. }) => TwistReport::Found { i, j, twist },
                Err(Finding { code, text, .. }) if code == NO_DUPLEX => {
                    TwistReport::Failed { i, j, reason: text }
                }
                Err(error) => return Err(error),
            },
        );
    }
    Ok(reports)
}
