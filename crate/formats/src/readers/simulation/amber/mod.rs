//! The files of AMBER. Its coordinates state their own box, or that there is none.

mod fields;
pub mod mdcrd;
pub mod netcdf;
mod netcdf_header;
pub mod prmtop;
pub mod restart;

use linkscope_core::Cell;

use crate::finding::doubt;
use crate::particles::Request;

const TOPOLOGIES: &str = "the prmtop file, or a PDB file of the same atoms";

/// The cell of three lengths and three angles. Where only the lengths are given, the angles are the topology's.
fn cell_of_line(values: &[f64], request: &mut Request) -> Option<Cell> {
    let (&lengths, angles) = values.split_first_chunk::<3>()?;
    if let Ok(angles) = angles.try_into() {
        return request.cell_of_angles(lengths, angles);
    }
    let cosines = request
        .topology
        .and_then(|topology| topology.cell)
        .map(|cell| {
            let [a, b, c] = cell.vectors().map(|vector| vector / vector.length());
            [b.dot(c), a.dot(c), a.dot(b)]
        });
    // A prmtop file has one angle, which settles only a rectangular box or a truncated octahedron. The lengths of
    // that are equal.
    let are_equal = |[a, b, c]: [f64; 3]| (a - b).abs().max((a - c).abs()) < 2e-3;
    let guess = match cosines {
        Some(cosines) => {
            (!are_equal(cosines)).then_some("they were made from what the topology gives")
        }
        None => are_equal(lengths)
            .then_some("they were taken for right angles, though it may be a truncated octahedron"),
    };
    let cell = request.cell_of_sides(lengths, cosines.unwrap_or_default());
    if let (Some(guess), Some(_)) = (guess, cell) {
        let site = request.findings.in_frame();
        request
            .findings
            .add_with(doubt::BOX_ANGLES_GUESSED, guess, site);
    }
    cell
}
