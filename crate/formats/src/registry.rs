//! All the formats. A new one is a module of `readers` with a `FORMAT`, and an entry in [`FORMATS`].

use linkscope_model::Scene;
use linkscope_model::wording::quoted;

use crate::finding::error::{Error, Result};
use crate::format::{Format, Writer};
use crate::readers::simulation::{
    amber, dcd, gro, gsd, in_memory, lammps_data, lammps_dump, lammps_rows, oxdna, oxdna_topology,
    oxview, psf, trr, xtc, xyz, z1,
};
use crate::readers::{
    arrays, bcc, coils, json, list, molecule, obj, refused, saved_page, table, vect, vtk, zipped,
};

/// In the order in which they are asked whether a file is theirs. A text that none claims is a table.
pub const FORMATS: [Format; 37] = [
    saved_page::FORMAT,
    in_memory::FORMAT,
    arrays::npy::FORMAT,
    arrays::mat::FORMAT,
    zipped::FORMAT,
    bcc::FORMAT,
    dcd::FORMAT,
    xtc::FORMAT,
    trr::FORMAT,
    gsd::FORMAT,
    amber::netcdf::FORMAT,
    amber::prmtop::FORMAT,
    amber::mdcrd::FORMAT,
    amber::restart::FORMAT,
    vtk::legacy::FORMAT,
    vtk::xml::FORMAT,
    coils::fourier::FORMAT,
    z1::FORMAT,
    oxview::FORMAT,
    refused::FORMAT,
    vect::FORMAT,
    list::FORMAT,
    json::FORMAT,
    coils::makegrid::FORMAT,
    lammps_dump::FORMAT,
    lammps_rows::FORMAT,
    lammps_data::FORMAT,
    oxdna::FORMAT,
    oxdna_topology::FORMAT,
    psf::FORMAT,
    gro::FORMAT,
    xyz::FORMAT,
    molecule::cif::FORMAT,
    molecule::pqr::FORMAT,
    molecule::pdb::FORMAT,
    obj::FORMAT,
    table::FORMAT,
];

/// Writes a scene as "scene", or its first frame as "xyz", "vect" or "obj".
pub fn write(scene: &Scene, name: &str) -> Result<String> {
    // They are picked when compiling, so that a program that writes need not link every reader.
    const WRITERS: [Option<(&str, Writer)>; FORMATS.len()] = {
        let (mut writers, mut index) = ([None; FORMATS.len()], 0);
        while index < FORMATS.len() {
            writers[index] = FORMATS[index].writer;
            index += 1;
        }
        writers
    };
    match WRITERS.into_iter().flatten().find(|&(own, _)| own == name) {
        Some((_, writer)) => writer(scene),
        None => Err(Error::unwritable(format!(
            "{} is not a format that is written",
            quoted(name)
        ))),
    }
}
