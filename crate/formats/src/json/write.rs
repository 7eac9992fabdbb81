//! The scene file.

use std::fmt::Write;

use super::{SCENE_FORMAT, SCENE_VERSION};
use crate::number::write_point;
use crate::scene::{NamedCurve, Scene};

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

fn write_curve(out: &mut String, NamedCurve { curve, name }: &NamedCurve) {
    out.push_str("\n{");
    if let Some(Ok(name)) = name.as_ref().map(serde_json::to_string) {
        *out += &format!("\"name\":{name},");
    }
    *out += &format!("\"closed\":{},\"points\":", curve.is_closed());
    write_list(out, curve.points(), |out, &point| {
        out.push('[');
        write_point(out, point, ',');
        out.push(']');
    });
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
pub fn write_scene(scene: &Scene) -> String {
    let mut out =
        format!("{{\"format\":\"{SCENE_FORMAT}\",\"version\":{SCENE_VERSION},\"curves\":");
    let write_frame = |out: &mut String, frame: &[NamedCurve]| write_list(out, frame, write_curve);
    let mut frames = scene.frames.iter().map(Vec::as_slice);
    write_frame(&mut out, frames.next().unwrap_or_default());
    if frames.len() > 0 {
        out.push_str(",\n\"frames\":");
        write_list(&mut out, frames, write_frame);
    }
    if let Some(view) = &scene.view {
        out += &format!(",\n\"view\":{view}");
    }
    out + "}\n"
}
