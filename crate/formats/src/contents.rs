//! What a file holds.

use linkscope_core::{Cell, Curve};

use crate::error::{Error, Result};
use crate::notes::Doubt;
use crate::wording::quoted;

/// A curve, with the name that its file gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct NamedCurve {
    /// The geometry.
    pub curve: Curve,
    /// Any text at all.
    pub name: Option<String>,
}

impl NamedCurve {
    /// Refuses a chain, for the formats that have no weights.
    pub(crate) fn plain(&self, index: usize, format: &str) -> Result<&Curve> {
        if self.curve.is_chain() {
            let cause =
                format!("{format} cannot hold weighted edges. Save the scene as JSON instead");
            return Err(Error::at(label(index, self.name.as_deref()), cause));
        }
        Ok(&self.curve)
    }
}

/// The content of a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contents {
    /// At least one frame, once read.
    pub frames: Vec<Vec<NamedCurve>>,
    /// The cell of each frame. It may be empty where no frame has one.
    pub cells: Vec<Option<Cell>>,
    /// What was read, then the doubts, then what was assumed.
    pub notes: Vec<String>,
    /// The guesses that could change the answer.
    pub doubts: Vec<Doubt>,
    /// The closed curves that are the two antiparallel strands of a duplex.
    pub duplexes: Vec<[usize; 2]>,
    /// What else the options could choose.
    pub choices: Choices,
    /// The `view` of a scene file, as JSON text.
    pub view: Option<String>,
}

/// Which of the options mean something for a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choices {
    /// The commonest names or types of its particles.
    pub atoms: Vec<String>,
    /// Whether it has columns.
    pub columns: bool,
    /// Whether it gives a cell.
    pub cell: bool,
}

impl Contents {
    pub(crate) fn first_frame(&self) -> &[NamedCurve] {
        self.frames.first().map_or(&[], Vec::as_slice)
    }
}

/// How a note refers to a curve. People count from 1.
pub(crate) fn label(index: usize, name: Option<&str>) -> String {
    match name {
        Some(name) => format!("curve {}", quoted(name)),
        None => format!("curve {}", index + 1),
    }
}

/// Whether the file says that a curve is closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ends {
    Closed,
    Open,
    Unstated,
}

impl Ends {
    pub fn stated(closed: bool) -> Self {
        if closed { Self::Closed } else { Self::Open }
    }
}
