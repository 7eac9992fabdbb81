//! The six numbers of a DCD frame's box, which each program writes in a way of its own.

use linkscope_core::{Cell, Vec3};

use crate::finding::doubt;
use crate::particles::Request;

/// The program that wrote a file, as far as its header shows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Writer {
    /// CHARMM before version 22, and cpptraj for a tilted box: a, b, c, α, β and γ.
    Early,
    /// NAMD, LAMMPS, OpenMM, VMD and others, which all claim version 24: a, γ, b, β, α and c, with the angles as
    /// cosines or in degrees.
    #[default]
    Namd,
    /// The lower half of a symmetric matrix, whose rows are the vectors.
    Charmm,
    /// It claims version 35 both for that matrix and for NAMD's cosines.
    Cpptraj,
}

/// The cosines of the boxes that are in common use, in size.
const USUAL_COSINES: [f64; 3] = [0.0, 1.0 / 3.0, 0.5];

impl Writer {
    /// CHARMM starts each line of a title with a star.
    pub fn new(version: u64, title: &[u8]) -> Self {
        match version {
            1..22 => Self::Early,
            35 if !title.starts_with(b"*") => Self::Cpptraj,
            26.. => Self::Charmm,
            _ => Self::Namd,
        }
    }

    pub fn cell(self, numbers: [f64; 6], request: &mut Request) -> Option<Cell> {
        let [a, gamma, b, beta, alpha, c] = numbers;
        let (lengths, angles) = ([a, b, c], [alpha, beta, gamma]);
        let may_be_cosines = angles.iter().all(|angle| angle.abs() <= 1.0);
        let may_be_degrees = angles.iter().all(|angle| (-1.0..=180.0).contains(angle));
        match self {
            Self::Early | Self::Namd | Self::Cpptraj if may_be_cosines => {
                let is_usual = |cosine: &f64| {
                    USUAL_COSINES
                        .iter()
                        .any(|own| (cosine.abs() - own).abs() < 1e-3)
                };
                if self == Self::Cpptraj && !angles.iter().all(is_usual) {
                    let guess =
                        "its numbers were taken for cosines, and not for CHARMM's shape matrix";
                    request.findings.add_with(
                        doubt::BOX_ANGLES_GUESSED,
                        guess,
                        request.findings.in_frame(),
                    );
                }
                request.cell_of_sides(lengths, angles)
            }
            Self::Early => {
                let [a, b, c, alpha, beta, gamma] = numbers;
                request.cell_of_angles([a, b, c], [alpha, beta, gamma])
            }
            _ if angles == [90.0; 3] || self == Self::Namd && may_be_degrees => {
                request.cell_of_angles(lengths, angles)
            }
            _ => {
                let vectors =
                    [[a, gamma, beta], [gamma, b, alpha], [beta, alpha, c]].map(Vec3::from);
                request.cell(vectors, [true; 3], Vec3::default())
            }
        }
    }
}
