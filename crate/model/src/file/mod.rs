//! The scene file. Links, autosaves, saved pages and the notebook's widget all hold its text.

mod read;
mod write;

pub use read::{SceneFile, decode, version_of};
pub use write::encode;

/// What a scene file calls itself.
pub const FORMAT: &str = "linkscope-scene";

/// Version 2 adds cells and doubts. Version 3 adds the title, findings, duplexes and the reading, a frame's
/// index and timestep, and a curve's id, colour and values.
pub const VERSION: u32 = 3;
