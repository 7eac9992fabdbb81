//! The link matrix as a file. Neither form ever holds a number that is not proved.

use std::collections::BTreeMap;

use linkscope_model::number::plain;
use linkscope_model::wording::grouped;
use linkscope_model::{Finding, Pair, limits::MAX_TABLE_CURVES};

use super::Context;
use super::linking::runs;
use crate::Result;
use crate::text::csv_cell;

/// What a table must say besides its numbers.
pub(super) async fn remarks(context: &Context<'_>, (): &()) -> Result<Vec<String>> {
    let &Context {
        frame,
        meta,
        excerpt,
        ..
    } = context;
    Ok(linkscope_formats::remarks::of(excerpt, frame.cell, meta))
}

/// A pair that links in several images has each number.
fn cell_of(results: &[Pair]) -> String {
    let text = |Pair { answer, .. }: &Pair| {
        answer
            .certified()
            .map_or(answer.status().into(), |(value, _)| plain(value))
    };
    match results {
        [only] => text(only),
        _ => csv_cell(&results.iter().map(text).collect::<Vec<_>>().join(" and ")),
    }
}

/// The symmetric table, with the curves' names along both sides and the remarks below.
pub(super) async fn table(context: &Context<'_>, (): &()) -> Result<String> {
    let Context { frame, kernels, .. } = context;
    if frame.curves.len() > MAX_TABLE_CURVES {
        let text = format!(
            "A table holds at most {} curves.",
            grouped(MAX_TABLE_CURVES)
        );
        return Err(Finding::error(linkscope_formats::Error::PAST_LIMIT, text));
    }
    let pairs = kernels.link_matrix(&frame.curves, frame.cell).await?;
    let cells: BTreeMap<_, _> = runs(&pairs)
        .map(|run| ((run[0].i, run[0].j), cell_of(run)))
        .collect();
    let names: Vec<String> = (0..frame.curves.len())
        .map(|place| csv_cell(&frame.name_of(place)))
        .collect();
    let mut text = format!("curve,{}\r\n", names.join(","));
    for (i, name) in names.iter().enumerate() {
        text += name;
        for j in 0..names.len() {
            text.push(',');
            text += cells
                .get(&(i.min(j), i.max(j)))
                .map_or(if i == j { "" } else { "0" }, String::as_str);
        }
        text += "\r\n";
    }
    for remark in remarks(context, &()).await? {
        text += &(csv_cell(&format!("# {remark}")) + "\r\n");
    }
    Ok(text)
}

/// The certificate of `verifycurves`: the number of curves, then `i,j,Lk` for each linked pair, counted from 0.
pub(super) async fn triplets(
    Context { frame, kernels, .. }: &Context<'_>,
    (): &(),
) -> Result<String> {
    let refusal = |text: String| Err(Finding::error("cannot-be-written", text));
    if frame.curves.iter().any(|own| !own.curve.is_closed()) {
        return refusal("The verifycurves form is for closed curves only.".into());
    }
    let mut text = format!("{}\n", frame.curves.len());
    for run in runs(&kernels.link_matrix(&frame.curves, frame.cell).await?) {
        let Pair {
            i, j, ref answer, ..
        } = run[0];
        let fault = match answer.certified() {
            None => "have no linking number",
            Some(_) if i == j => "are linked",
            Some(_) if run.len() > 1 => "link in several images",
            Some((value, _)) => {
                text += &format!("{i},{j},{}\n", plain(value));
                continue;
            }
        };
        let second = if i == j {
            "its own image".into()
        } else {
            frame.name_of(j)
        };
        let first = frame.name_of(i);
        return refusal(format!(
            "{first} and {second} {fault}, which the verifycurves form cannot say. The CSV table can."
        ));
    }
    Ok(text)
}
