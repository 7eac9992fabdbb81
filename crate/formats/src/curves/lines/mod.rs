//! Vertices joined by lines, as OBJ and VTK files give them.

mod lost_edges;
mod paths;
mod wireframe;

use std::collections::BTreeSet;

use linkscope_model::wording::counted;

use super::builder::Builder;
use super::ends::Ends;
use crate::finding::error::{Error, Result};
use crate::finding::place::{Place, Site};
use crate::finding::{doubt, note};

pub use wireframe::{ElementKind, Source, Wireframe};

/// Says how many vertices are on no line. That is a doubt if they may be those of lines that were cut off.
fn mention_unused(
    wireframe: &Wireframe,
    source: Source,
    may_end_early: bool,
    builder: &mut Builder,
) {
    let mut used = vec![false; wireframe.vertices.len()];
    wireframe
        .indices
        .iter()
        .for_each(|&k| used[k as usize] = true);
    let positions = |wanted: bool| {
        let vertices = wireframe.vertices.iter().zip(&used);
        vertices
            .filter(move |own| *own.1 == wanted)
            .map(|own| own.0.to_array().map(|c| (c + 0.0).to_bits()))
    };
    let unused = positions(false).count();
    if unused == 0 {
        return;
    }
    let may_be_cut = source == Source::Obj && {
        let mut apart: BTreeSet<_> = positions(false).collect();
        positions(true).for_each(|position| _ = apart.remove(&position));
        apart.len() > 2 || (may_end_early && used.last() == Some(&false))
    };
    let message = if may_be_cut {
        doubt::UNUSED_VERTICES
    } else {
        note::SPARE_VERTICES
    };
    builder
        .findings
        .add_with(message, &counted(unused, "vertex"), Site::FILE);
}

/// Joins the lines end to end, and adds the curves that they make.
pub fn add_curves(wireframe: &Wireframe, source: Source, builder: &mut Builder) -> Result<()> {
    wireframe.check_indices()?;
    let mut paths = paths::join(wireframe, builder)?;
    match (wireframe.faces.first(), wireframe.faces_are_loops()) {
        (None, _) => {}
        (Some(face), true) => {
            builder
                .findings
                .add(note::FACES_AS_CURVES, Site::line(face.line as usize));
            paths.extend(
                wireframe
                    .faces
                    .iter()
                    .map(|face| paths::Path::whole(wireframe, face)),
            );
        }
        (Some(face), false) if paths.is_empty() => {
            let cause = Error::no_curves(
                "the file holds a surface, and no lines. Export the curve itself, without a bevel or thickness",
            );
            return Err(Error::on_line(face.line as usize, cause));
        }
        (Some(face), false) => builder
            .findings
            .add(note::FACES_IGNORED, Site::line(face.line as usize)),
    }

    let may_end_early = !wireframe.faces.is_empty() || paths.iter().any(|path| !path.closed);
    mention_unused(wireframe, source, may_end_early, builder);
    paths.sort_by_cached_key(|path| path.indices.iter().min().copied());
    if builder.judges_ends() {
        paths = lost_edges::restore(wireframe, paths, source, builder);
    }
    for path in paths {
        let points = wireframe.points(&path.indices);
        let name = (path.object as usize)
            .checked_sub(1)
            .and_then(|k| wireframe.names[k].clone());
        let place = Place::Line(path.line as usize);
        match path.closed {
            true => builder.add(points, Ends::Closed, name, place)?,
            false => builder.add_polyline(points, name, place)?,
        }
    }
    Ok(())
}
