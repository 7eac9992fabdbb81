//! The two strands of DNA. They run opposite ways, so as the file gives them their Lk is minus the one that is quoted.

use linkscope_core::ribbon::Duplex;
use linkscope_core::{Curve, Options, Vec3, link};

use super::frame::Frame;
use super::path::Path;
use crate::curves::label::label;
use crate::curves::steps::distance;
use crate::finding::findings::Findings;
use crate::finding::note;
use crate::finding::place::Site;

/// Paired nucleotides are at most this many steps apart. In B-DNA their phosphorus atoms are 2.8 apart.
const WIDTH_IN_STEPS: f64 = 4.0;
/// The fewest nucleotides in a strand, and the fewest beads, of which less is known.
const SHORTEST: [usize; 2] = [7, 16];
/// A strand of nucleotides looks for its partner among this many of the next curves, and one of beads at the next.
const CANDIDATES: usize = 32;

/// The two strands with the second in the image that lies with the first, if they are a duplex.
fn paired(
    frame: &Frame,
    paths: [&Path; 2],
    [first, second]: [(&[Vec3], bool); 2],
) -> Option<[Curve; 2]> {
    let (is_nucleic, width) = (paths[0].is_nucleic, WIDTH_IN_STEPS * paths[0].usual);
    let [fewer, more] = [
        first.0.len().min(second.0.len()),
        first.0.len().max(second.0.len()),
    ];
    let may_pair = match is_nucleic {
        true => paths[1].is_nucleic && fewer >= SHORTEST[0] && 2 * fewer >= more,
        false => fewer >= SHORTEST[1] && fewer == more,
    };
    if !may_pair {
        return None;
    }
    let centres = [first.0, second.0].map(Vec3::mean);
    let offset = frame.cell.map_or(Vec3::default(), |cell| {
        cell.offset(cell.nearest_image(centres[1] - centres[0]))
    });
    let is_near = |&own: &Vec3| {
        second
            .0
            .iter()
            .any(|&point| distance(own, point + offset) < width)
    };
    let middle = &first.0[first.0.len() / 2];
    if !is_near(middle) || (!is_nucleic && distance(centres[0], centres[1] + offset) > width) {
        return None;
    }
    let curve = |(points, closed): (&[Vec3], bool), offset: Vec3| {
        Curve::through(points.iter().map(|&point| point + offset).collect(), closed).ok()
    };
    let strands = [curve(first, Vec3::default())?, curve(second, offset)?];
    let duplex = Duplex::new(&strands[0], &strands[1]).ok()?;
    // Rings of nucleotides that lie side by side all the way round are a duplex however far they are unwound.
    let is_ring = is_nucleic && duplex.axis.is_closed() && duplex.antiparallel;
    (duplex.width < width && (is_ring || duplex.is_like_dna())).then_some(strands)
}

fn describe(frame: &Frame, places: [usize; 2], [first, second]: &[Curve; 2]) -> String {
    let [a, b] = places.map(|index| {
        frame.names[index]
            .clone()
            .unwrap_or_else(|| label(index, None))
    });
    let signed = |value: f64| (value as i64).to_string().replace('-', "−");
    match link(first, second, Options::default()).certified() {
        Some(value) => format!(
            "{a} and {b} have Lk = {} as filed, and {} as quoted",
            signed(value),
            signed(-value)
        ),
        None => format!("{a} and {b}"),
    }
}

/// The duplexes among a frame's curves, with a note that gives both numbers of each closed one.
pub fn find(frame: &Frame, paths: &[Path], findings: &mut Findings) -> Vec<[usize; 2]> {
    let curves: Vec<_> = frame.curves().collect();
    let mut duplexes = Vec::new();
    for i in 0..curves.len() {
        let candidates = if paths[i].is_nucleic { CANDIDATES } else { 1 };
        let partner = (i + 1..curves.len()).take(candidates).find_map(|j| {
            Some((
                j,
                paired(frame, [&paths[i], &paths[j]], [curves[i], curves[j]])?,
            ))
        });
        let Some((j, strands)) = partner else {
            continue;
        };
        duplexes.push([i, j]);
        if strands.iter().all(Curve::is_closed) {
            findings.mention(note::DUPLEX_SIGN, Site::curve(i), &|| {
                describe(frame, [i, j], &strands)
            });
        }
    }
    duplexes
}
