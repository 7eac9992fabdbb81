//! From particles to curves. A reader reports what its file states, and the [`Tracer`] makes curves of that.
//!
//! Particles are put in the order of their ids and gathered into backbones, or else into runs: molecules, residues
//! or just the rows. Bonds make paths of those, and where there are none the order does. The paths are then followed
//! through every frame, and unwrapped.

mod backbone;
mod bonds;
mod box_size;
mod duplex;
mod frame;
mod graph;
mod groups;
mod numbering;
mod order;
mod path;
mod paths;
mod run;
mod solvent;
mod system;
mod tracer;
mod unwrap;

pub use backbone::{BOND_ANGSTROMS, CA_REACH_ANGSTROMS, P_REACH_ANGSTROMS};
pub use frame::Frame;
pub use tracer::Tracer;
