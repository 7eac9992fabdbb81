//! PQR: the records of a PDB file, with a charge and a radius after the coordinates and with fields of any width.

use super::pdb::Pdb;
use super::records;
use crate::format::{Format, ParticleFormat, Role, Test};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["pqr"],
    Test::Line(|line, _| records::has_charge(line).then_some(true)),
    ParticleFormat {
        title: "a PQR file",
        role: |_, _| Role::Structure,
        streams: false,
        open: |_| Box::new(Pdb::of_pqr()),
    },
);
