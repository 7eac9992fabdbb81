//! Draws curves as lit tubes with three-d.
//!
//! A [`Model`] holds one scene, thinned for drawing and scaled into the unit ball. A [`Renderer`] holds
//! the programs of one WebGL context, and draws any number of models through it.

mod mesh;
mod model;
mod renderer;
mod strand;
mod thickness;

pub use model::Model;
pub use renderer::{Renderer, View};
