//! Counts the vertices of a large text while it arrives, so that one past the limit is refused before the rest of it
//! is unpacked, and before any of it is parsed. A count may fall short, and the reader then finds the excess.

use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::{FrameRange, ReadOptions};

use super::tally::{Numbers, is_row};
use crate::curves::builder::Builder;
use crate::decode::input::Input;
use crate::decode::text::{self, filled_lines};
use crate::detect;
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Content, HEAD_BYTES};
use crate::readers::{json, list, obj, vect};

/// So much is unpacked between two counts.
const STRETCH: usize = 1 << 22;
/// No vertex is written in fewer bytes than “0 0 0” and a line end.
const VERTEX_BYTES: usize = 6;

pub fn is_past_limit(error: &Error) -> bool {
    error.clone().in_file("").code == Error::PAST_LIMIT
}

enum Tally {
    Numbers(Numbers),
    /// Which lines are vertices, and how many have been.
    Lines(fn(&[u8]) -> bool, usize),
    /// The file is no text of curves, or its header has the count.
    Nothing,
}

impl Tally {
    /// The way to count a file that starts so. A header's count that is past a limit is refused.
    fn of(bytes: &[u8], options: &ReadOptions) -> Result<Self> {
        let Some(Content::Text(read)) = detect::by_start(bytes, "").map(|format| format.content)
        else {
            return Ok(Self::Nothing);
        };
        let start = text::head(bytes, HEAD_BYTES).trim_start_matches('\u{feff}');
        if let Some(error) = read(start, Builder::new(options.clone()))
            .err()
            .filter(is_past_limit)
        {
            return Err(error);
        }
        let is_list = json::recognises(start) || list::opens(start);
        Ok(match () {
            // Only the frames that are wanted of a list count.
            () if vect::recognises(start)
                || (is_list && options.frames != FrameRange::default()) =>
            {
                Self::Nothing
            }
            () if is_list => Self::Numbers(Numbers::default()),
            () if filled_lines(start).any(obj::is_vertex) => Self::Lines(
                |line| matches!(line.trim_ascii_start(), [b'v', b' ' | b'\t', ..]),
                0,
            ),
            () => Self::Lines(is_row, 0),
        })
    }

    /// Counts as much of these bytes as it can. Gives how many that is, and the vertices so far.
    fn count(&mut self, bytes: &[u8]) -> (usize, usize) {
        match self {
            Self::Numbers(numbers) => (numbers.count(bytes), numbers.vertices()),
            Self::Lines(is_vertex, count) => {
                let mut start = 0;
                for end in memchr::memchr2_iter(b'\n', b'\r', bytes) {
                    *count += usize::from(is_vertex(&bytes[start..end]));
                    start = end + 1;
                }
                (start, *count)
            }
            Self::Nothing => (bytes.len(), 0),
        }
    }
}

/// Waits for all of a file that is read whole.
pub struct Gathering {
    limit: usize,
    stretch: usize,
    tally: Option<Tally>,
    /// The bytes that have been counted, and those to wait for before the next count.
    counted: usize,
    wanted: usize,
}

impl Default for Gathering {
    fn default() -> Self {
        Self::new(MAX_VERTICES, STRETCH)
    }
}

impl Gathering {
    fn new(limit: usize, stretch: usize) -> Self {
        Self {
            limit,
            stretch,
            tally: None,
            counted: 0,
            wanted: VERTEX_BYTES * limit,
        }
    }

    /// Whether all of the file is at hand.
    pub fn fill(&mut self, input: &mut Input, options: &ReadOptions) -> Result<bool> {
        while input.fill(self.wanted)? {
            let bytes = input.available();
            let is_all = bytes.len() < self.wanted;
            if bytes.len() >= VERTEX_BYTES * self.limit {
                let tally = match &mut self.tally {
                    Some(tally) => tally,
                    None => self.tally.insert(Tally::of(bytes, options)?),
                };
                let (length, vertices) =
                    tally.count(&bytes[self.counted..bytes.len().min(self.wanted)]);
                check_limit(vertices as u64, self.limit, "vertices")?;
                self.counted += length;
            }
            if is_all {
                return Ok(true);
            }
            // An unfinished line or string is looked at again, so the stretches grow with it.
            self.wanted += self.stretch.max(self.wanted - self.counted);
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests;
