//! The file layer of GSD, in versions 1 and 2: a header, a list of names, and an index of each frame's chunks.

use std::ops::Range;

use linkscope_model::wording::quoted;

use crate::decode::scalar::{Dtype, bits};
use crate::finding::error::{Error, Result};

pub const MAGIC: [u8; 8] = 0x65df_65df_65df_65df_u64.to_le_bytes();
pub const HEADER_BYTES: usize = 256;
const ENTRY_BYTES: usize = 32;
/// The unit in which the list of names is measured. In version 1 each name takes up one.
const NAME_BYTES: usize = 64;

fn field(bytes: &[u8], range: Range<usize>) -> u64 {
    bits(&bytes[range], false)
}

/// The bytes before the first zero.
pub fn terminated(bytes: &[u8]) -> &[u8] {
    bytes.split(|&byte| byte == 0).next().unwrap_or_default()
}

/// The place of so many items of this size.
fn span(file: &[u8], start: u64, count: u64, size: u64, what: &str) -> Result<Range<usize>> {
    let end = count
        .checked_mul(size)
        .and_then(|length| start.checked_add(length));
    match end.filter(|&end| end <= file.len() as u64) {
        Some(end) => Ok(start as usize..end as usize),
        None => Err(Error::cut_short(format!(
            "the file is cut short or damaged: it ends before {what}"
        ))),
    }
}

/// A table of numbers, row by row.
#[derive(Clone, Copy)]
pub struct Chunk<'a> {
    pub bytes: &'a [u8],
    pub columns: usize,
    dtype: Dtype,
}

impl<'a> Chunk<'a> {
    pub fn count(&self) -> usize {
        self.bytes.len() / self.dtype.size
    }

    /// An integer that no double holds is given as NaN.
    pub fn values(self) -> impl Iterator<Item = f64> + 'a {
        let values = self.bytes.chunks_exact(self.dtype.size);
        values.map(move |bytes| self.dtype.value(bytes).unwrap_or(f64::NAN))
    }

    pub fn rows<const N: usize>(self) -> impl Iterator<Item = [f64; N]> + 'a {
        let (count, mut values) = (self.count() / N, self.values());
        (0..count).map(move |_| [(); N].map(|()| values.next().unwrap_or(f64::NAN)))
    }
}

/// Where things are in a file, whose bytes are passed to each method.
#[derive(Default)]
pub struct Index {
    pub frames: usize,
    names: Vec<Range<usize>>,
    /// Those in use, in the order of their frames.
    entries: Range<usize>,
}

impl Index {
    /// Of a file in this schema.
    pub fn read(file: &[u8], schema: &str) -> Result<Self> {
        span(file, 0, 1, HEADER_BYTES as u64, "the end of its header")?;
        let (version, own) = (field(file, 46..48), terminated(&file[112..176]));
        if version > 2 {
            return Err(Error::unsupported(format!(
                "this GSD file is of version {version}, and only 1 and 2 are read. With OVITO, export it as a LAMMPS data file and a dump"
            )));
        }
        if own != schema.as_bytes() {
            return Err(Error::unsupported(format!(
                "this GSD file has the schema {}, and only {schema} is read. Save its coordinates with numpy.save",
                quoted(&String::from_utf8_lossy(own))
            )));
        }
        let block = |at: usize, size: usize, what| {
            span(
                file,
                field(file, at..at + 8),
                field(file, at + 8..at + 16),
                size as u64,
                what,
            )
        };
        let (room, list) = (
            block(8, ENTRY_BYTES, "its index")?,
            block(24, NAME_BYTES, "its list of names")?,
        );
        let (mut names, mut at) = (Vec::new(), list.start);
        while at < list.end && file[at] != 0 && names.len() <= usize::from(u16::MAX) {
            let end = if version < 2 {
                at + NAME_BYTES
            } else {
                list.end
            };
            let length = terminated(&file[at..end]).len();
            names.push(at..at + length);
            at = if version < 2 { end } else { at + length + 1 };
        }
        let (mut used, mut frames) = (0, 0);
        for entry in file[room.clone()]
            .chunks(ENTRY_BYTES)
            .take_while(|entry| field(entry, 16..24) != 0)
        {
            let frame = field(entry, 0..8);
            if frame >= (room.len() / ENTRY_BYTES) as u64 || frame as usize + 1 < frames {
                return Err(Error::new("the file is damaged: its index is out of order"));
            }
            (used, frames) = (used + ENTRY_BYTES, frame as usize + 1);
        }
        Ok(Self {
            frames,
            names,
            entries: room.start..room.start + used,
        })
    }

    pub fn chunk<'a>(&self, file: &'a [u8], frame: usize, name: &str) -> Result<Option<Chunk<'a>>> {
        let entries = file[self.entries.clone()].as_chunks::<ENTRY_BYTES>().0;
        let [start, end] = [frame, frame + 1]
            .map(|frame| entries.partition_point(|entry| field(entry, 0..8) < frame as u64));
        let is_named = |entry: &&[u8; ENTRY_BYTES]| {
            let own = self.names.get(field(*entry, 28..30) as usize);
            own.is_some_and(|own| &file[own.clone()] == name.as_bytes())
        };
        let Some(entry) = entries[start..end].iter().rfind(is_named) else {
            return Ok(None);
        };
        let (kind, size) = match entry[30] {
            code @ 1..=4 => (b'u', 1 << (code - 1)),
            code @ 5..=8 => (b'i', 1 << (code - 5)),
            9 => (b'f', 4),
            10 => (b'f', 8),
            11 => (b'u', 1),
            _ => return Err(format!("the file is damaged: {name} has no known type").into()),
        };
        let (rows, columns) = (field(entry, 8..16), field(entry, 24..28));
        Ok(Some(Chunk {
            bytes: &file[span(
                file,
                field(entry, 16..24),
                rows,
                columns * size as u64,
                name,
            )?],
            columns: columns as usize,
            dtype: Dtype {
                kind,
                size,
                big_endian: false,
            },
        }))
    }
}
