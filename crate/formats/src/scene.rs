//! A file as curves and notes alone, for programs that need no cells and no options.

use crate::contents::{Contents, NamedCurve};
use crate::error::Result;
use crate::options::ReadOptions;
use crate::{detect, json, read_with, vect};

/// The part of [`Contents`] that every format has.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// At least one frame, once read.
    pub frames: Vec<Vec<NamedCurve>>,
    /// What was read, then the doubts, then what was assumed.
    pub notes: Vec<String>,
    /// The `view` of a scene file, as JSON text.
    pub view: Option<String>,
}

impl From<Contents> for Scene {
    fn from(contents: Contents) -> Self {
        Self {
            frames: contents.frames,
            notes: contents.notes,
            view: contents.view,
        }
    }
}

/// Reads a curve file. `name` is the file's name, or empty.
pub fn read(bytes: &[u8], name: &str) -> Result<Scene> {
    read_with((bytes, name), None, ReadOptions::default()).map(Scene::from)
}

/// What [`read`] gives for a sound table in UTF-8, and nothing for any other file. It links less code.
pub fn read_table(bytes: &[u8]) -> Option<Scene> {
    let contents = detect::table_or_vect_contents(bytes).filter(|_| !is_vect(bytes));
    contents.map(Scene::from)
}

/// The same for JSON and VECT.
pub fn read_declared(bytes: &[u8]) -> Option<Scene> {
    let contents = match is_vect(bytes) {
        true => detect::table_or_vect_contents(bytes),
        false => detect::json_contents(bytes),
    };
    contents.map(Scene::from)
}

fn is_vect(bytes: &[u8]) -> bool {
    vect::recognises(String::from_utf8_lossy(bytes).trim_start_matches('\u{feff}'))
}

/// Writes every frame, with exact coordinates. The scene's `view` must be JSON.
pub fn write_scene(scene: &Scene) -> String {
    json::write_scene(&Contents {
        frames: scene.frames.clone(),
        view: scene.view.clone(),
        ..Contents::default()
    })
}
