//! NumPy's `.npy`, versions 1 to 3: a header that is a Python dictionary, then the array's bytes.

use linkscope_model::Scene;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::{grouped, quoted};

use super::Array;
use super::stack::{self, Stack, Writer};
use crate::curves::builder::Builder;
use crate::decode::scalar::Dtype;
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["npy"],
    readers: Readers::All,
    test: Test::Bytes(|bytes, _| bytes.starts_with(MAGIC)),
    content: Content::Bytes(read),
    writer: None,
};

pub const MAGIC: &[u8] = b"\x93NUMPY";

fn dtype(descr: &str) -> Result<Dtype> {
    match *descr.as_bytes() {
        [
            order @ (b'<' | b'>' | b'|' | b'='),
            kind @ b'f',
            size @ (b'2' | b'4' | b'8'),
        ]
        | [
            order @ (b'<' | b'>' | b'|' | b'='),
            kind @ (b'i' | b'u'),
            size @ (b'1' | b'2' | b'4' | b'8'),
        ] => Ok(Dtype {
            kind,
            size: usize::from(size - b'0'),
            big_endian: order == b'>',
        }),
        [_, b'O', ..] => Err(Error::unsupported(
            "the array holds pickled Python objects. Save each curve as an array of its own, or put a row of NaN between them",
        )),
        _ => Err(Error::unsupported(format!(
            "the dtype {} is not read. Save the array as float64",
            quoted(descr)
        ))),
    }
}

/// What follows `'key':` in the header.
fn field<'a>(header: &'a str, key: &str) -> Result<&'a str> {
    let after = header
        .split_once(&format!("'{key}'"))
        .map(|s| s.1.trim_start());
    let value = after.and_then(|after| after.strip_prefix(':'));
    let value = value.ok_or_else(|| Error::new(format!("the NumPy header has no “{key}”")));
    value.map(str::trim_start)
}

pub fn read_array(bytes: &[u8]) -> Result<Array<'_>> {
    let cut_short = || Error::cut_short("the file is cut short, within the NumPy header");
    let (length, rest) = match bytes[MAGIC.len()..] {
        [1, _, a, b, ref rest @ ..] => (u32::from_le_bytes([a, b, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, ref rest @ ..] => (u32::from_le_bytes([a, b, c, d]), rest),
        [] | [1..=3, ..] => return Err(cut_short()),
        [major, ..] => {
            return Err(Error::unsupported(format!(
                "version {major} of the NumPy format is not read"
            )));
        }
    };
    let (header, data) = rest
        .split_at_checked(length as usize)
        .ok_or_else(cut_short)?;
    let header = String::from_utf8_lossy(&header[..header.len().min(1 << 16)]).replace('"', "'");
    let damaged = |key| Error::new(format!("“{key}” in the NumPy header is damaged"));

    let Some(descr) = field(&header, "descr")?.strip_prefix('\'') else {
        return Err(Error::unsupported(
            "the array has named fields. Save a plain array of shape (N, 3)",
        ));
    };
    let dtype = dtype(descr.split('\'').next().unwrap_or(descr))?;
    let fortran_order = match field(&header, "fortran_order")? {
        value if value.starts_with("True") => true,
        value if value.starts_with("False") => false,
        _ => return Err(damaged("fortran_order")),
    };
    let tuple = field(&header, "shape")?.strip_prefix('(');
    let tuple = tuple
        .and_then(|t| t.split_once(')'))
        .ok_or_else(|| damaged("shape"))?
        .0;
    let sizes = tuple.split(',').map(str::trim).filter(|s| !s.is_empty());
    let sizes = sizes.map(|size| size.trim_end_matches('L').parse::<u64>().ok());
    let sizes: Vec<u64> = sizes
        .collect::<Option<_>>()
        .ok_or_else(|| damaged("shape"))?;
    let items = sizes
        .iter()
        .fold(1_u64, |all, &size| all.saturating_mul(size));
    check_limit(items / 3, MAX_VERTICES, "vertices")?;
    let needed = items as usize * dtype.size;
    if data.len() != needed {
        let fault = |fault| {
            let (needed, found) = (grouped(needed), grouped(data.len()));
            format!(
                "the file {fault}: its header promises {needed} bytes of data, and it holds {found}"
            )
        };
        return Err(match data.len() < needed {
            true => Error::cut_short(fault("is cut short")),
            false => Error::new(fault("goes on after its array")),
        });
    }
    let shape = sizes.iter().map(|&size| size.min(items) as usize).collect();
    Ok(Array::new(dtype, shape, fortran_order, data.into()))
}

fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    let array = read_array(bytes)?;
    let format = format!("a NumPy array of shape {}", array.shape_text());
    stack::add_all(
        vec![Stack::new(array, None, Writer::NumPy, &[], &mut builder)?],
        &mut builder,
    )?;
    builder.finish(&format)
}

/// Whether the array is of text, flags or dates.
pub fn holds_no_numbers(bytes: &[u8]) -> bool {
    let header = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    field(&header, "descr").is_ok_and(|descr| {
        matches!(
            descr.as_bytes(),
            [b'\'', _, b'U' | b'S' | b'b' | b'M' | b'm', ..]
        )
    })
}
