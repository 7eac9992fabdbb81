//! MATLAB's MAT file of level 5, as `save -v6`, `save -v7` and SciPy write it: tagged elements, which may nest.

use linkscope_model::Scene;
use linkscope_model::limits::MAX_CURVES;

use super::stack::Writer;
use super::{Array, named};
use crate::curves::builder::Builder;
use crate::decode::scalar::{Dtype, bits};
use crate::decode::unpack::UnpackedSize;
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["mat"],
    readers: Readers::All,
    test: Test::Bytes(|bytes, _| bytes.starts_with(b"MATLAB 5.0 MAT")),
    content: Content::Bytes(read),
    writer: None,
};

const HEADER_BYTES: usize = 128;
const MATRIX: u64 = 14;
const COMPRESSED: u64 = 15;
const CELL_CLASS: u64 = 1;
const STRUCT_CLASS: u64 = 2;
const NUMERIC_CLASSES: std::ops::RangeInclusive<u64> = 6..=15;
const COMPLEX_FLAG: u64 = 0x800;
const DEEPEST: usize = 16;

fn damaged() -> Error {
    Error::new("the MAT file is damaged or cut short")
}

fn cut_short() -> Error {
    damaged().with_code(Error::CUT_SHORT)
}

struct Mat {
    big_endian: bool,
    unpacked: UnpackedSize,
    arrays: Vec<(String, Array<'static>)>,
    others: Vec<String>,
}

impl Mat {
    /// Takes the next element from `bytes`, and gives its type and content.
    fn element<'a>(&self, bytes: &mut &'a [u8]) -> Result<(u64, &'a [u8])> {
        let tag = bytes.split_off(..8).ok_or_else(cut_short)?;
        let [kind, length] = [&tag[..4], &tag[4..]].map(|word| bits(word, self.big_endian));
        // An element of up to four bytes shares its first word with its length.
        if kind >> 16 != 0 {
            return Ok((
                kind & 0xffff,
                tag[4..].get(..kind as usize >> 16).ok_or_else(damaged)?,
            ));
        }
        let content = bytes.split_off(..length as usize).ok_or_else(cut_short)?;
        if kind != COMPRESSED {
            *bytes = bytes
                .get(content.len().wrapping_neg() % 8..)
                .unwrap_or_default();
        }
        Ok((kind, content))
    }

    fn dtype(&self, kind: u64) -> Result<Dtype> {
        let (kind, size) = match kind {
            1..=6 => (
                if kind % 2 == 1 { b'i' } else { b'u' },
                1 << ((kind - 1) / 2),
            ),
            7 => (b'f', 4),
            9 => (b'f', 8),
            12 => (b'i', 8),
            13 => (b'u', 8),
            _ => return Err(damaged()),
        };
        Ok(Dtype {
            kind,
            size,
            big_endian: self.big_endian,
        })
    }

    /// A variable, or with a `path`, a part of one.
    fn variable(&mut self, bytes: &mut &[u8], path: Option<String>, depth: usize) -> Result<()> {
        check_limit(
            (self.arrays.len() + self.others.len()) as u64,
            MAX_CURVES,
            "arrays",
        )?;
        match self.element(bytes)? {
            _ if depth > DEEPEST => Err(Error::past_limit(
                "the cells and structures are nested too deeply",
            )),
            (COMPRESSED, packed) => {
                let unpacked = self
                    .unpacked
                    .unpack(flate2::read::ZlibDecoder::new(packed), damaged)?;
                self.variable(&mut &unpacked[..], path, depth + 1)
            }
            (MATRIX, []) => Ok(()),
            (MATRIX, content) => self.matrix(content, path, depth + 1),
            _ => Err(damaged()),
        }
    }

    fn matrix(&mut self, mut bytes: &[u8], path: Option<String>, depth: usize) -> Result<()> {
        let flags = bits(
            self.element(&mut bytes)?.1.get(..4).ok_or_else(damaged)?,
            self.big_endian,
        );
        let sizes = self.element(&mut bytes)?.1.chunks(4).take(64);
        let shape: Vec<usize> = sizes
            .map(|size| bits(size, self.big_endian) as usize)
            .collect();
        let count = shape
            .iter()
            .fold(1_usize, |all, &size| all.saturating_mul(size));
        let own = String::from_utf8_lossy(self.element(&mut bytes)?.1);
        let name = path.unwrap_or_else(|| own.chars().take(100).collect());
        let numbered = |k: usize| {
            if count > 1 {
                format!("{name} {}", k + 1)
            } else {
                name.clone()
            }
        };
        match flags & 0xff {
            CELL_CLASS => {
                (0..count).try_for_each(|k| self.variable(&mut bytes, Some(numbered(k)), depth))
            }
            STRUCT_CLASS => {
                let width = bits(
                    self.element(&mut bytes)?.1.get(..4).ok_or_else(damaged)?,
                    self.big_endian,
                );
                let fields = self.element(&mut bytes)?.1.chunks(width.max(1) as usize);
                for k in 0..if fields.len() > 0 { count } else { 0 } {
                    for field in fields.clone() {
                        let field = String::from_utf8_lossy(&field[..field.len().min(64)]);
                        self.variable(
                            &mut bytes,
                            Some(format!(
                                "{} of {}",
                                field.trim_end_matches('\0'),
                                numbered(k)
                            )),
                            depth,
                        )?;
                    }
                }
                Ok(())
            }
            class
                if NUMERIC_CLASSES.contains(&class)
                    && flags & COMPLEX_FLAG == 0
                    && !name.is_empty() =>
            {
                let (kind, data) = self.element(&mut bytes)?;
                let dtype = self.dtype(kind)?;
                if count.checked_mul(dtype.size) != Some(data.len()) {
                    return Err(damaged());
                }
                self.arrays
                    .push((name, Array::new(dtype, shape, true, data.to_vec().into())));
                Ok(())
            }
            _ => {
                self.others
                    .extend(Some(name).filter(|name| !name.is_empty()));
                Ok(())
            }
        }
    }
}

fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    let (header, mut rest) = bytes.split_at_checked(HEADER_BYTES).ok_or_else(cut_short)?;
    let mut mat = Mat {
        big_endian: header.ends_with(b"MI"),
        unpacked: UnpackedSize::default(),
        arrays: Vec::new(),
        others: Vec::new(),
    };
    while !rest.is_empty() {
        mat.variable(&mut rest, None, 0)?;
    }
    named::add_all(mat.arrays, mat.others, Writer::Matlab, &mut builder)?;
    builder.finish("a MAT file")
}
