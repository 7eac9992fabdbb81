//! Writes a scene file.

use linkscope_core::{Cell, Vec3};
use serde::Serialize;

use super::FORMAT;
use crate::finding::Finding;
use crate::number::{to_json, write_point};
use crate::options::Reading;
use crate::records::CurveRecord;
use crate::scene::{Excerpt, Frame, Metadata, Scene, SceneCurve};

fn write_list<T>(
    out: &mut String,
    items: impl IntoIterator<Item = T>,
    write: impl Fn(&mut String, T),
) {
    out.push('[');
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.push(',');
        }
        write(out, item);
    }
    out.push(']');
}

/// Writes `"key":value` between two texts, if there is a value.
fn write_field(out: &mut String, [before, key, after]: [&str; 3], value: Option<impl Serialize>) {
    if let Some(value) = value {
        *out += &format!("{before}\"{key}\":{}{after}", to_json(&value));
    }
}

fn write_vector(out: &mut String, vector: Vec3) {
    out.push('[');
    write_point(out, vector, ',');
    out.push(']');
}

fn write_cell(out: &mut String, cell: Option<Cell>) {
    let Some(cell) = cell else {
        return out.push_str("null");
    };
    out.push_str("{\"vectors\":");
    write_list(out, cell.vectors(), write_vector);
    let [a, b, c] = cell.periodic();
    *out += &format!(",\"periodic\":[{a},{b},{c}],\"origin\":");
    write_vector(out, cell.origin());
    out.push('}');
}

fn write_curve(out: &mut String, (place, own): (usize, &SceneCurve)) {
    let record = CurveRecord::of(own, place);
    out.push_str("\n{");
    write_field(out, ["", "id", ","], record.id);
    write_field(out, ["", "name", ","], record.name);
    write_field(out, ["", "colour", ","], record.colour);
    *out += &format!("\"closed\":{},\"points\":", own.curve.is_closed());
    write_list(out, own.curve.points().iter().copied(), write_vector);
    write_field(out, [",", "edges", ""], record.edges);
    write_field(out, [",", "values", ""], record.values);
    out.push('}');
}

fn write_frame(out: &mut String, frame: &Frame) {
    write_list(out, frame.curves.iter().enumerate(), write_curve);
}

/// The oldest version that holds all of the scene, so that as many releases as possible can open it.
fn least_version(Scene { frames, meta }: &Scene, findings: &[Finding]) -> u32 {
    let is_plain = |(place, own): (usize, &SceneCurve)| {
        own.id.is_none_or(|id| id as usize == place)
            && own.colour.is_none()
            && own.values.is_empty()
    };
    let is_text = |finding: &Finding| *finding == Finding::doubt(Finding::STORED, &finding.text);
    let fits_version_2 = frames
        .iter()
        .all(|frame| frame.curves.iter().enumerate().all(is_plain))
        && findings.iter().all(is_text)
        && meta.title.as_ref().is_none_or(String::is_empty)
        && meta.duplexes.is_empty()
        && meta.indices.is_empty()
        && meta.timesteps.is_empty()
        && meta.reading.is_none();
    let fits_version_1 = findings.is_empty() && frames.iter().all(|frame| frame.cell.is_none());
    match (fits_version_2, fits_version_1) {
        (true, true) => 1,
        (true, false) => 2,
        (false, _) => 3,
    }
}

/// Writes every frame, with exact coordinates.
pub fn encode(scene: &Scene) -> String {
    let Metadata {
        title,
        findings,
        duplexes,
        reading,
        timesteps,
        excerpt,
        view,
        ..
    } = &scene.meta;
    let of_all = excerpt.filter(|_| !scene.meta.has_chosen_frames());
    let findings: Vec<Finding> = findings
        .iter()
        .cloned()
        .chain(of_all.and_then(Excerpt::finding))
        .collect();
    let version = least_version(scene, &findings);
    let key = |name| [",\n", name, ""];
    let mut out = format!("{{\"format\":\"{FORMAT}\",\"version\":{version}");
    write_field(
        &mut out,
        [",", "title", ""],
        title.as_ref().filter(|title| !title.is_empty()),
    );
    out.push_str(",\"curves\":");
    write_frame(&mut out, scene.frames.first().unwrap_or(&Frame::default()));
    if scene.frames.len() > 1 {
        out.push_str(",\n\"frames\":");
        write_list(&mut out, &scene.frames[1..], write_frame);
    }
    if scene.frames.iter().any(|frame| frame.cell.is_some()) {
        out.push_str(",\n\"cells\":");
        write_list(
            &mut out,
            scene.frames.iter().map(|frame| frame.cell),
            write_cell,
        );
    }
    let count = scene.frames.len();
    let [indices_fit, timesteps_fit] = scene.meta.lists_fit(count);
    let indices: Vec<usize> = (0..count).map(|place| scene.meta.index_of(place)).collect();
    // They rise, so the last tells whether any frame was left out.
    let has_gaps = indices.last().is_some_and(|&last| last >= count);
    write_field(
        &mut out,
        key("indices"),
        (version == 3 && indices_fit && has_gaps && (count == 1 || excerpt.is_none()))
            .then_some(indices),
    );
    write_field(
        &mut out,
        key("timesteps"),
        Some(timesteps).filter(|list| timesteps_fit && !list.is_empty()),
    );
    if version == 2 && !findings.is_empty() {
        let texts: Vec<_> = findings.iter().map(|doubt| &doubt.text).collect();
        write_field(&mut out, key("doubts"), Some(texts));
    } else if !findings.is_empty() {
        write_field(&mut out, key("findings"), Some(&findings));
    }
    write_field(
        &mut out,
        key("duplexes"),
        Some(duplexes).filter(|list| !list.is_empty()),
    );
    let as_stored = |reading| Reading {
        restored: false,
        ..reading
    };
    write_field(&mut out, key("reading"), reading.clone().map(as_stored));
    write_field(&mut out, key("view"), view.as_ref());
    out + "}\n"
}
