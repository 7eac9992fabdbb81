//! The coils of stellarators and tokamaks.

pub mod fourier;
pub mod makegrid;
