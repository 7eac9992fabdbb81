//! The curves that particles make.

pub mod atoms;
mod backbones;
mod beads;
mod organic;
