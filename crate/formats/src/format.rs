//! What is known of each format. A new one is its module, with a `FORMAT`, and an entry in [`FORMATS`].

use crate::error::{Error, Result};
use crate::scene::{Builder, Scene};
use crate::wording::quoted;
use crate::{bcc, json, molecule, npy, obj, table, vect};

/// In the order in which they are asked whether a file is theirs. A text that none claims is a table.
pub const FORMATS: [Format; 8] = [
    npy::FORMAT,
    bcc::FORMAT,
    vect::FORMAT,
    json::FORMAT,
    molecule::cif::FORMAT,
    molecule::pdb::FORMAT,
    obj::FORMAT,
    table::FORMAT,
];

/// One kind of file.
pub struct Format {
    /// In lower case. The content decides the format: a name only settles whose complaint is heard.
    pub extensions: &'static [&'static str],
    /// The smallest set of readers that has this one.
    pub readers: Readers,
    /// What a line near the start begins with, for a guess that is made before any reader has loaded.
    pub openings: &'static [&'static str],
    pub(crate) content: Content,
    /// With the name by which it is asked for.
    pub(crate) writer: Option<(&'static str, Writer)>,
}

/// All the readers together weigh nearly as much as a figure, so the commonest can be linked by themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readers {
    Table,
    JsonAndVect,
    All,
}

/// Is given the file's bytes and its extension.
pub(crate) type BinaryTest = fn(&[u8], &str) -> bool;
pub(crate) type TextReader = fn(&str, Builder) -> Result<Scene>;
type Writer = fn(&Scene) -> Result<String>;

/// How a file is recognised, and read.
#[derive(Clone, Copy)]
pub(crate) enum Content {
    Binary(BinaryTest, fn(&[u8], Builder) -> Result<Scene>),
    Text(TextTest, TextReader),
}

#[derive(Clone, Copy)]
pub(crate) enum TextTest {
    /// The text names its format at its start.
    Start(fn(&str) -> bool),
    /// Titles and remarks may come first, so the first line of data decides. It is given a line and the whole
    /// text, and says nothing unless the line looks like its data.
    Line(fn(&str, &str) -> Option<bool>),
}

/// Writes a scene as "scene", or its first frame as "xyz", "vect" or "obj".
pub fn write(scene: &Scene, name: &str) -> Result<String> {
    let mut writers = FORMATS.iter().filter_map(|format| format.writer);
    match writers.find(|&(own, _)| own == name) {
        Some((_, writer)) => writer(scene),
        None => Err(Error::new(format!(
            "{} is not a format that is written",
            quoted(name)
        ))),
    }
}
