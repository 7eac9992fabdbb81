//! The lines of VTK files, in the legacy form and as XML.

pub mod legacy;
pub mod xml;

use linkscope_core::Vec3;
use linkscope_model::Scene;

use crate::curves::builder::Builder;
use crate::curves::lines::{self, ElementKind, Source, Wireframe};
use crate::decode::scalar::Dtype;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Findings;
use crate::finding::note;
use crate::finding::place::{Place, Site};

/// The types of an unstructured grid's cells that are lines, and those that are flat faces.
const LINE_TYPES: [f64; 2] = [3.0, 4.0];
const FACE_TYPES: [f64; 3] = [5.0, 7.0, 9.0];
/// Quadratic, cubic and Lagrange edges. Each lists its two ends, and then the nodes between them.
const CURVED_TYPES: [f64; 3] = [21.0, 35.0, 68.0];
const BEZIER_TYPE: f64 = 75.0;

/// Cells as the indices of their points, one after the other, and where each ends.
#[derive(Default)]
struct Cells {
    connectivity: Vec<f64>,
    ends: Vec<f64>,
    /// Those of a grid. Without them, all are of this kind.
    types: Vec<f64>,
    kind: ElementKind,
    line: usize,
}

/// Adds points, and cells whose indices count from the first of them.
fn add_piece(
    wireframe: &mut Wireframe,
    coordinates: &[f64],
    lists: &[Cells],
    findings: &mut Findings,
) -> Result<()> {
    let (first, points) = (wireframe.vertex_count(), Vec3::from_flat(coordinates));
    for (index, &point) in points.iter().enumerate() {
        if !point.to_array().iter().all(|c| c.is_finite()) {
            return Err(Error::at(
                Place::Part(format!("vertex {index}")),
                Error::bad_number("a coordinate is NaN or infinite"),
            ));
        }
        wireframe.add_vertex(point)?;
    }
    for cells in lists {
        let damaged = || {
            Error::on_line(
                cells.line,
                "the cells name points that the file does not have",
            )
        };
        let index = |&index: &f64| {
            let is_known = (0.0..points.len() as f64).contains(&index) && index.fract() == 0.0;
            is_known
                .then_some((first + index as usize) as u32)
                .ok_or_else(damaged)
        };
        let mut start = 0;
        for (number, &end) in cells.ends.iter().enumerate() {
            let indices = cells
                .connectivity
                .get(start..end as usize)
                .ok_or_else(damaged)?;
            let kind = match cells.types.get(number) {
                None => Some(cells.kind),
                Some(&BEZIER_TYPE) => {
                    return Err(Error::unsupported(
                        "VTK's Bézier curves are not read. Tessellate them first",
                    ));
                }
                Some(own) if CURVED_TYPES.contains(own) && indices.len() > 1 => {
                    let nodes = indices[..1]
                        .iter()
                        .chain(&indices[2..])
                        .chain(&indices[1..2]);
                    wireframe.add_element(ElementKind::Line, nodes.map(index), cells.line)?;
                    findings.add(note::CURVED_EDGES, Site::FILE);
                    None
                }
                Some(own) if FACE_TYPES.contains(own) => Some(ElementKind::Face),
                Some(own) => LINE_TYPES.contains(own).then_some(ElementKind::Line),
            };
            if let Some(kind) = kind
                && indices.len() > 1
            {
                wireframe.add_element(kind, indices.iter().map(index), cells.line)?;
            }
            start = end as usize;
        }
    }
    Ok(())
}

fn finish(wireframe: &Wireframe, mut builder: Builder) -> Result<Scene> {
    if wireframe.has_no_elements() {
        return Err(Error::no_curves(
            "the VTK file has no lines to join its points. Export the curves as polylines",
        ));
    }
    lines::add_curves(wireframe, Source::Vtk, &mut builder)?;
    builder.finish("a VTK file")
}

fn decode(dtype: Dtype, bytes: &[u8]) -> Vec<f64> {
    let items = bytes.chunks_exact(dtype.size);
    items
        .map(|item| dtype.value(item).unwrap_or(f64::NAN))
        .collect()
}
