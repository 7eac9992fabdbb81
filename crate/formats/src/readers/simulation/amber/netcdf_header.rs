//! The header of a classic NetCDF file, in CDF-1, CDF-2 or CDF-5: its variables, and where their values lie.

use crate::decode::scalar::{Dtype, bits};
use crate::finding::error::Error;
use crate::particles::{Cursor, Step, Stop};

const DIMENSIONS: u64 = 10;
const VARIABLES: u64 = 11;
const ATTRIBUTES: u64 = 12;
/// No list of a header, nor any text in it, is longer.
const LONGEST_LIST: u64 = 1 << 20;

#[derive(Clone)]
pub struct Variable {
    name: Vec<u8>,
    /// Whether each record has its values, and their shape there or else in all.
    pub is_in_records: bool,
    pub shape: Vec<u64>,
    pub dtype: Dtype,
    /// Its values are to be multiplied by this.
    pub scale: f64,
    /// Where they start in the file, and how many bytes they are in a record or else in all.
    pub start: u64,
    pub size: u64,
}

pub struct Header {
    /// A file that was written as a stream does not say.
    pub records: Option<u64>,
    variables: Vec<Variable>,
}

pub fn damaged() -> Stop {
    Error::new("the header of this NetCDF file is damaged").into()
}

struct Parser<'a, 'b> {
    cursor: &'a mut Cursor<'b>,
    /// The bytes of a count, and of an offset.
    count_size: usize,
    offset_size: usize,
}

impl<'b> Parser<'_, 'b> {
    fn take(&mut self, size: usize) -> Step<&'b [u8]> {
        let taken = self.cursor.take(size.next_multiple_of(4), 0);
        taken
            .map(|bytes| &bytes[..size])
            .map_err(|stop| match stop {
                Stop::Fault(_) => {
                    Error::cut_short("the file is cut short: it ends within its header").into()
                }
                stop => stop,
            })
    }

    fn number(&mut self, size: usize) -> Step<u64> {
        Ok(bits(self.take(size)?, true))
    }

    fn length(&mut self) -> Step<usize> {
        match self.number(self.count_size)? {
            length @ ..=LONGEST_LIST => Ok(length as usize),
            _ => Err(damaged()),
        }
    }

    fn name(&mut self) -> Step<&'b [u8]> {
        let length = self.length()?;
        self.take(length)
    }

    /// The length of the list that has this tag. An empty one may have none.
    fn list(&mut self, tag: u64) -> Step<usize> {
        let (own, length) = (self.number(4)?, self.length()?);
        (own == tag || (own, length) == (0, 0))
            .then_some(length)
            .ok_or_else(damaged)
    }

    fn dtype(&mut self) -> Step<Dtype> {
        let (kind, size) = match self.number(4)? {
            1 => (b'i', 1),
            2 | 7 => (b'u', 1),
            3 => (b'i', 2),
            4 => (b'i', 4),
            5 => (b'f', 4),
            6 => (b'f', 8),
            8 => (b'u', 2),
            9 => (b'u', 4),
            10 => (b'i', 8),
            11 => (b'u', 8),
            _ => return Err(damaged()),
        };
        Ok(Dtype {
            kind,
            size,
            big_endian: true,
        })
    }

    /// Passes a list of attributes, and gives its `scale_factor`.
    fn attributes(&mut self) -> Step<f64> {
        let mut scale = 1.0;
        for _ in 0..self.list(ATTRIBUTES)? {
            let (name, dtype, count) = (self.name()?, self.dtype()?, self.length()?);
            let values = self.take(count * dtype.size)?;
            if name == b"scale_factor" {
                scale = (count == 1)
                    .then(|| dtype.value(values))
                    .flatten()
                    .ok_or_else(damaged)?;
            }
        }
        Ok(scale)
    }

    fn variable(&mut self, dimensions: &[u64]) -> Step<Variable> {
        let (name, mut shape) = (self.name()?.into(), Vec::new());
        for _ in 0..self.length()? {
            shape.push(*dimensions.get(self.length()?).ok_or_else(damaged)?);
        }
        // The dimension of the records has the length 0.
        let is_in_records = shape.first() == Some(&0);
        shape.drain(..usize::from(is_in_records));
        let (scale, dtype) = (self.attributes()?, self.dtype()?);
        // The size that is stated overflows for a large variable.
        self.take(self.count_size)?;
        let size = shape
            .iter()
            .try_fold(dtype.size as u64, |size, &length| size.checked_mul(length));
        Ok(Variable {
            name,
            is_in_records,
            shape,
            dtype,
            scale,
            start: self.number(self.offset_size)?,
            size: size.ok_or_else(damaged)?,
        })
    }
}

impl Header {
    pub fn read(cursor: &mut Cursor) -> Step<Self> {
        let (count_size, offset_size) = match cursor.take(4, 0)?[3] {
            1 => (4, 4),
            2 => (4, 8),
            _ => (8, 8),
        };
        let mut parser = Parser {
            cursor,
            count_size,
            offset_size,
        };
        let records = parser.take(count_size)?;
        let records = records
            .iter()
            .any(|&byte| byte != 0xff)
            .then(|| bits(records, true));
        let mut dimensions = Vec::new();
        for _ in 0..parser.list(DIMENSIONS)? {
            parser.name()?;
            dimensions.push(parser.number(count_size)?);
        }
        parser.attributes()?;
        let variables = (0..parser.list(VARIABLES)?).map(|_| parser.variable(&dimensions));
        Ok(Self {
            records,
            variables: variables.collect::<Step<_>>()?,
        })
    }

    pub fn variable(&self, name: &str) -> Option<&Variable> {
        self.variables
            .iter()
            .find(|own| own.name == name.as_bytes())
    }

    /// Where the first record starts, and the size of each.
    pub fn record_span(&self) -> Option<(u64, u64)> {
        let mut members = self.variables.iter().filter(|own| own.is_in_records);
        let start = members.clone().map(|own| own.start).min()?;
        let add = |sum: u64, own: &Variable| sum.checked_add(own.size.checked_next_multiple_of(4)?);
        Some((start, members.try_fold(0, add)?))
    }
}
