//! Rings that plainly lack an edge, or a few that lie apart.

use super::paths::Path;
use super::wireframe::{Source, Wireframe};
use crate::curves::builder::Builder;
use crate::curves::near_ends::{drop_repeat, is_ring, lacks_one_edge};
use crate::finding::note;
use crate::finding::place::Site;

/// Closes each open path that is such a ring, and each run of open paths that make one together.
pub fn restore(
    wireframe: &Wireframe,
    paths: Vec<Path>,
    source: Source,
    builder: &mut Builder,
) -> Vec<Path> {
    // One statement of OBJ lists all of a line, and so says where it ends. VTK's writers often leave the last edge out.
    let is_loose = |path: &Path| !(path.closed || (source == Source::Obj && path.is_one_line));
    let goes_on = |a: &Path, b: &Path| {
        let [before, after] = [a, b].map(|path| wireframe.points(&path.indices));
        is_loose(a)
            && is_loose(b)
            && a.object == b.object
            && !is_ring(&before)
            && lacks_one_edge(&before, &after)
    };
    let sizes: Vec<usize> = paths.chunk_by(goes_on).map(<[Path]>::len).collect();
    let (mut paths, mut restored) = (paths.into_iter(), Vec::new());
    for size in sizes {
        let mut run: Vec<Path> = paths.by_ref().take(size).collect();
        if is_loose(&run[0]) {
            let mut indices: Vec<u32> =
                run.iter().flat_map(|path| &path.indices).copied().collect();
            let mut points = wireframe.points(&indices);
            if !drop_repeat(&mut points) && is_ring(&points) {
                let lowest = (0..indices.len()).min_by_key(|&k| indices[k]);
                indices.rotate_left(lowest.filter(|_| !run[0].is_one_line).unwrap_or(0));
                run.truncate(1);
                (run[0].indices, run[0].closed) = (indices, true);
                builder
                    .findings
                    .add(note::CLOSED_BY_STEP, Site::line(run[0].line as usize));
            }
        }
        restored.append(&mut run);
    }
    restored
}
