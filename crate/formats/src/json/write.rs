//! The scene file.

use std::fmt::Write;

use super::{SCENE_FORMAT, SCENE_VERSION};
use linkscope_core::{Cell, Vec3};

use crate::contents::{Contents, NamedCurve};
use crate::number::write_point;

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

fn write_vector(out: &mut String, vector: Vec3) {
    out.push('[');
    write_point(out, vector, ',');
    out.push(']');
}

fn write_cell(out: &mut String, cell: &Option<Cell>) {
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

fn write_curve(out: &mut String, NamedCurve { curve, name }: &NamedCurve) {
    out.push_str("\n{");
    if let Some(Ok(name)) = name.as_ref().map(serde_json::to_string) {
        *out += &format!("\"name\":{name},");
    }
    *out += &format!("\"closed\":{},\"points\":", curve.is_closed());
    write_list(out, curve.points().iter().copied(), write_vector);
    if curve.is_chain() {
        out.push_str(",\"edges\":");
        write_list(out, 0..curve.edge_count(), |out, index| {
            let edge = curve.edge(index);
            let _ = write!(out, "[{},{},{}]", edge.from, edge.to, edge.weight);
        });
    }
    out.push('}');
}

/// Writes every frame, with exact coordinates. The scene's `view` must be JSON.
pub fn write_scene(scene: &Contents) -> String {
    let has_cells = scene.cells.iter().any(Option::is_some);
    let version = match has_cells || !scene.doubts.is_empty() {
        true => SCENE_VERSION,
        false => 1,
    };
    let mut out = format!("{{\"format\":\"{SCENE_FORMAT}\",\"version\":{version},\"curves\":");
    let write_frame = |out: &mut String, frame: &[NamedCurve]| write_list(out, frame, write_curve);
    let mut frames = scene.frames.iter().map(Vec::as_slice);
    write_frame(&mut out, frames.next().unwrap_or_default());
    if frames.len() > 0 {
        out.push_str(",\n\"frames\":");
        write_list(&mut out, frames, write_frame);
    }
    if has_cells {
        out.push_str(",\n\"cells\":");
        write_list(&mut out, &scene.cells, write_cell);
    }
    let doubts: Vec<&str> = scene.doubts.iter().map(|doubt| &doubt.text[..]).collect();
    if let (Ok(list), [_, ..]) = (serde_json::to_string(&doubts), &doubts[..]) {
        out += &format!(",\n\"doubts\":{list}");
    }
    if let Some(view) = &scene.view {
        out += &format!(",\n\"view\":{view}");
    }
    out + "}\n"
}
