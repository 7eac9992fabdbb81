//! The coils of stellarators and tokamaks, and other curves that come as Fourier series.

mod focus;
pub mod fourier;
mod fremlin;
pub mod makegrid;
mod sampling;
mod simsopt_curve;
mod simsopt_json;
mod simsopt_table;
pub mod spectrum;
mod symmetry;
