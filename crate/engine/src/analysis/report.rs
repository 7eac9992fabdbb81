//! The report: every number of one frame.

use linkscope_model::{CurveKind, CurveReport, Frame, Input, ReadOptions, Report, Scene, file};
use serde::Deserialize;
use sha2::{Digest, Sha256};

use super::{Context, twist, types};
use crate::Result;
use crate::kernel::frame_of;
use crate::task::shares_of;

/// What a report has besides the linked pairs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(
    feature = "describe",
    derive(ts_rs::TS),
    ts(optional_fields, rename = "ReportContents")
)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Contents {
    /// The writhe of each curve. True unless given.
    pub writhes: Option<bool>,
    /// The types of the knots and links.
    pub types: Option<bool>,
    /// The scene's title, notes and options, and a hash of its curves.
    pub input: Option<bool>,
    /// For the superhelical density of a duplex: the base pairs in a turn of relaxed DNA, which are 10.5 unless given.
    pub helical_repeat: Option<f64>,
}

fn hash_of(frame: &Frame) -> String {
    let scene = Scene {
        frames: vec![frame_of(&frame.curves, frame.cell)],
        ..Scene::default()
    };
    Sha256::digest(file::encode(&scene))
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

fn input_of(
    &Context {
        frame,
        meta,
        excerpt,
        ..
    }: &Context<'_>,
) -> Input {
    let options = meta.reading.as_ref().map(|reading| reading.options.clone());
    Input {
        title: meta.title.clone().unwrap_or_default(),
        frame: excerpt.frame,
        frames: excerpt.frames,
        sha256: hash_of(frame),
        cell: frame.cell.map(Into::into),
        options: options.filter(|options| *options != ReadOptions::default()),
        notes: meta
            .findings
            .iter()
            .map(|finding| finding.text.clone())
            .collect(),
    }
}

pub(crate) async fn report(context: &Context<'_>, contents: &Contents) -> Result<Box<Report>> {
    let &Context {
        frame,
        meta,
        excerpt,
        ref kernels,
    } = context;
    let (has_writhes, has_types) = (
        contents.writhes != Some(false),
        contents.types == Some(true),
    );
    // Each kind of number is taken to be as much work as the others.
    let has_duplexes = has_writhes && !meta.duplexes.is_empty();
    let stages = 1 + usize::from(has_writhes) + usize::from(has_duplexes) + usize::from(has_types);
    let stage = |index: usize, label| kernels.part(shares_of(index..index + 1, stages), label);

    twist::checked_repeat(contents.helical_repeat)?;
    let pairs = stage(0, "pairs")
        .link_matrix(&frame.curves, frame.cell)
        .await?;
    let wanted = if has_writhes { &frame.curves[..] } else { &[] };
    let mut writhes = stage(1, "writhes").writhes(wanted).await?.into_iter();
    let twists = match has_writhes {
        true => {
            let kernels = kernels.part(
                shares_of(2..2 + usize::from(has_duplexes), stages),
                "twists",
            );
            twist::of_duplexes(
                &Context {
                    kernels,
                    ..*context
                },
                contents.helical_repeat,
            )
            .await?
        }
        false => Vec::new(),
    };
    let types = match has_types {
        true => Some(types::types(frame, &pairs, &stage(stages - 1, "types")).await?),
        false => None,
    };
    let curves = frame
        .curves
        .iter()
        .enumerate()
        .map(|(place, own)| CurveReport {
            name: frame.name_of(place),
            kind: CurveKind::of(&own.curve),
            vertices: own.curve.points().len(),
            writhe: writhes.next(),
        });
    let input = (contents.input == Some(true)).then(|| input_of(context));
    Ok(Box::new(Report {
        format: if input.is_some() {
            Report::FORMAT_WITH_INPUT
        } else {
            Report::FORMAT
        },
        version: Report::VERSION,
        frame: excerpt.frame,
        timestep: meta.timestep_at(excerpt.frame),
        caveat: meta.doubts().next().map(|_| Report::CAVEAT),
        input,
        curves: curves.collect(),
        cell: frame.cell.map(Into::into),
        pairs,
        types,
        duplexes: meta.duplexes.clone(),
        twists,
        doubts: meta.doubts().map(|doubt| doubt.text.clone()).collect(),
        findings: meta.findings.clone(),
    }))
}
