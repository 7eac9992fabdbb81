//! The files of simulation programs. Each reader reports particles, and none makes curves.

pub mod amber;
pub mod dcd;
mod dcd_cell;
mod extended_xyz;
pub mod gro;
pub mod gsd;
mod gsd_file;
pub mod in_memory;
mod lammps_box;
mod lammps_columns;
pub mod lammps_data;
pub mod lammps_dump;
pub mod lammps_rows;
mod lammps_style;
pub mod oxdna;
pub mod oxdna_topology;
pub mod oxview;
pub mod psf;
mod timestep;
pub mod trr;
mod xdr;
pub mod xtc;
mod xtc_coding;
pub mod xyz;
pub mod z1;

fn is_count(word: &str) -> bool {
    let word = word.trim();
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// The numbers in a word of fixed columns, where each has so many decimals and a wide one touches the one before it.
fn touching_numbers(mut word: &str, decimals: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = word
            .find('.')
            .and_then(|at| word.split_at_checked(at + 1 + decimals));
        let (own, rest) = first
            .filter(|(_, rest)| rest.contains('.'))
            .unwrap_or((word, ""));
        word = rest;
        (!own.is_empty()).then_some(own)
    })
}
