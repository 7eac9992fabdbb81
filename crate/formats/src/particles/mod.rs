//! What the readers of particles share. They report what a file states, and make no curves.

mod block;
mod cell;
mod cursor;
pub mod cut;
mod digits;
mod label;
mod reader;
pub mod rows;
mod topology;

pub use cell::{cosine_of_degrees, upright, vectors_of_sides};
pub use cursor::{Cursor, Encoding, Step, Stop};
pub use label::Label;
pub use reader::{Detail, Outline, Particles, Reader, Request};
pub use topology::{Atom, FIRST_NAMED_MOLECULE, Topology, hydrogen_kinds};
