//! Which curves of a frame have their link type identified.

use linkscope_core::Curve;
use linkscope_core::clearance::rounded_images;
use linkscope_model::{CurveKind, Frame, Pair, Subject, TypeReport, is_identified_whole};
use serde_json::value::RawValue;

use crate::Result;
use crate::kernel::Kernels;
use crate::task::shares_of;

/// The whole of a small scene of loops, and otherwise each loop and each linked pair of loops.
fn subjects(Frame { curves, cell }: &Frame, pairs: &[Pair]) -> Vec<Subject> {
    let is_loop = |&place: &usize| CurveKind::of(&curves[place].curve) == CurveKind::Closed;
    let loops: Vec<usize> = (0..curves.len()).filter(is_loop).collect();
    if !loops.is_empty() && is_identified_whole(curves.len(), loops.len(), cell.is_some()) {
        return vec![Subject {
            curves: loops,
            shift: None,
        }];
    }
    let linked = pairs
        .iter()
        .filter(|pair| is_loop(&pair.i) && is_loop(&pair.j));
    let alone = loops.iter().map(|&place| Subject {
        curves: vec![place],
        shift: None,
    });
    alone
        .chain(linked.map(|pair| Subject {
            curves: vec![pair.i, pair.j],
            shift: pair.shift,
        }))
        .collect()
}

/// There are none if the true image has no polygon of doubles that provably makes the same link.
fn loops_of(frame: &Frame, subject: &Subject) -> Option<Vec<Curve>> {
    let mut loops = subject
        .curves
        .iter()
        .map(|&place| &frame.curves[place].curve);
    match frame.cell.zip(subject.shift) {
        Some((cell, shift)) => {
            rounded_images(&cell, &[(loops.next()?, [0; 3]), (loops.next()?, shift)])
        }
        None => Some(loops.cloned().collect()),
    }
}

/// In the form that `identify` gives.
fn within_rounding() -> Box<RawValue> {
    const TYPE: &str = r#"{"status":"uncertified","reason":"two strands of these images are within rounding of each other","pd":[]}"#;
    RawValue::from_string(TYPE.into()).expect("it is JSON")
}

pub(super) async fn types(
    frame: &Frame,
    pairs: &[Pair],
    kernels: &Kernels,
) -> Result<Vec<TypeReport>> {
    /// A dense melt has many times as many linked pairs as curves, and each is a copy of two.
    const AT_ONCE: usize = 256;
    let (subjects, mut found) = (subjects(frame, pairs), Vec::new());
    for some in subjects.chunks(AT_ONCE) {
        let links: Vec<_> = some
            .iter()
            .map(|subject| loops_of(frame, subject))
            .collect();
        let shares = shares_of(found.len()..found.len() + some.len(), subjects.len());
        let known = links.iter().flatten().cloned().collect();
        let mut types = kernels.part(shares, "").identify(known).await?.into_iter();
        found.extend(some.iter().zip(links).map(|(subject, loops)| {
            TypeReport {
                subject: subject.clone(),
                link_type: loops
                    .and_then(|_| types.next())
                    .unwrap_or_else(within_rounding),
            }
        }));
    }
    Ok(found)
}
