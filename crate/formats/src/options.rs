//! What the user can say about a file, in place of a guess.

use crate::error::{Error, Result};
use crate::wording::{counted, grouped};

/// The default reads a file as it stands.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    /// For all curves, whatever the file says.
    pub closed: Option<bool>,
    /// The rows of each curve. One number holds for all curves.
    pub split: Vec<usize>,
    /// The names, elements or types of the particles that the curves run through.
    pub atoms: Vec<String>,
    /// The columns of x, y and z and perhaps of the curve's id, by name or counted from 1.
    pub columns: Vec<String>,
    /// Takes the coordinates as they are, with no cell.
    pub keep_wrapped: bool,
    /// Which frames are wanted.
    pub frames: FrameRange,
}

/// Counted from 0, as in Python's `range`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameRange {
    /// The first.
    pub start: usize,
    /// One past the last.
    pub stop: usize,
    /// From one to the next.
    pub step: usize,
}

impl Default for FrameRange {
    fn default() -> Self {
        let (start, stop, step) = (0, usize::MAX, 1);
        Self { start, stop, step }
    }
}

impl FrameRange {
    pub(crate) fn contains(self, frame: usize) -> bool {
        (self.start..self.stop).contains(&frame) && (frame - self.start).is_multiple_of(self.step)
    }

    pub(crate) fn misses(frames: usize) -> Error {
        let frames = counted(frames, "frame");
        Error::new(format!(
            "the file has {frames}, and none is among those asked for"
        ))
    }
}

impl ReadOptions {
    /// The size of each curve that `split` makes of so many rows.
    pub(crate) fn split_sizes(&self, rows: usize) -> Result<Vec<usize>> {
        let total = self
            .split
            .iter()
            .fold(0, |sum, &size| size.saturating_add(sum));
        let cause = match self.split[..] {
            [size] if size > 0 && rows.is_multiple_of(size) => return Ok(vec![size; rows / size]),
            [_] => "cannot be split into curves of",
            _ if total == rows && !self.split.contains(&0) => return Ok(self.split.clone()),
            _ => "cannot be split into curves whose sizes add up to",
        };
        let (rows, total) = (counted(rows, "row"), grouped(total));
        Err(Error::new(format!("{rows} {cause} {total}")))
    }

    /// The places of the chosen columns among so many, of which the first have these names.
    pub(crate) fn column_places(&self, names: &[String], width: usize) -> Result<Vec<usize>> {
        let mut places = Vec::new();
        for wanted in &self.columns {
            let by_number = wanted.parse::<usize>().ok().and_then(|k| k.checked_sub(1));
            let by_name = || names.iter().position(|n| n.eq_ignore_ascii_case(wanted));
            match by_number.or_else(by_name) {
                Some(place) if place < width && !places.contains(&place) => places.push(place),
                _ => {
                    let (wanted, width) = (crate::wording::quoted(wanted), grouped(width));
                    return Err(Error::new(format!(
                        "{wanted} is chosen twice, or is none of the {width} columns"
                    )));
                }
            }
        }
        match places.len() {
            3 | 4 => Ok(places),
            _ => Err(Error::new(
                "choose three columns, for x, y and z, and perhaps a fourth for the curve",
            )),
        }
    }
}
