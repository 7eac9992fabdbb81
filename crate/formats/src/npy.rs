//! NumPy's `.npy`, versions 1 to 3: a header that is a Python dictionary, then the array's bytes.

use linkscope_core::Vec3;

use crate::error::{Error, Result, check_limit};
use crate::format::{Content, Format, Readers};
use crate::limits::MAX_VERTICES;
use crate::scene::{Builder, Ends, Scene};
use crate::wording::{grouped, quoted};

pub(crate) const FORMAT: Format = Format {
    extensions: &["npy"],
    readers: Readers::All,
    openings: &[],
    content: Content::Binary(|bytes, _| bytes.starts_with(MAGIC), read),
    writer: None,
};

pub const MAGIC: &[u8] = b"\x93NUMPY";

#[derive(Clone, Copy)]
struct Dtype {
    kind: u8,
    size: usize,
    big_endian: bool,
}

impl Dtype {
    fn parse(descr: &str) -> Result<Self> {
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
            ] => Ok(Self {
                kind,
                size: usize::from(size - b'0'),
                big_endian: order == b'>',
            }),
            [_, b'O', ..] => Err(Error::new(
                "the array holds pickled Python objects. Save each curve as an array of its own, or put a row of NaN between them",
            )),
            _ => Err(Error::new(format!(
                "the dtype {} is not read. Save the array as float64",
                quoted(descr)
            ))),
        }
    }

    /// Nothing for an integer that no double holds exactly.
    fn value(self, bytes: &[u8]) -> Option<f64> {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = match self.big_endian {
            true => bytes.iter().fold(0, append),
            false => bytes.iter().rev().fold(0, append),
        };
        let unused = 64 - 8 * self.size;
        let integer = match (self.kind, self.size) {
            (b'f', 8) => return Some(f64::from_bits(bits)),
            (b'f', 4) => return Some(f32::from_bits(bits as u32).into()),
            (b'f', _) => return Some(half_precision(bits)),
            (b'i', _) => i128::from((bits << unused) as i64 >> unused),
            _ => i128::from(bits),
        };
        Some(integer as f64).filter(|&value| value as i128 == integer)
    }
}

fn half_precision(bits: u64) -> f64 {
    let (exponent, fraction) = (bits >> 10 & 31, (bits & 1023) as f64);
    let magnitude = match exponent {
        0 => fraction * 2.0,
        31 if fraction == 0.0 => f64::INFINITY,
        31 => f64::NAN,
        _ => (1024.0 + fraction) * f64::from(1 << exponent),
    } / f64::from(1 << 25);
    if bits >> 15 == 1 {
        -magnitude
    } else {
        magnitude
    }
}

struct Array<'a> {
    dtype: Dtype,
    shape: Vec<usize>,
    /// How many items apart two neighbours along each axis are.
    strides: Vec<usize>,
    data: &'a [u8],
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

fn read_array(bytes: &[u8]) -> Result<Array<'_>> {
    let cut_short = || Error::new("the file is cut short, within the NumPy header");
    let (length, rest) = match bytes[MAGIC.len()..] {
        [1, _, a, b, ref rest @ ..] => (u32::from_le_bytes([a, b, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, ref rest @ ..] => (u32::from_le_bytes([a, b, c, d]), rest),
        [] | [1..=3, ..] => return Err(cut_short()),
        [major, ..] => {
            return Err(Error::new(format!(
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
        return Err(Error::new(
            "the array has named fields. Save a plain array of shape (N, 3)",
        ));
    };
    let dtype = Dtype::parse(descr.split('\'').next().unwrap_or(descr))?;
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
    if !matches!(sizes[..], [.., 3, _] | [.., _, 3]) || sizes.len() > 4 || sizes.contains(&0) {
        return Err(Error::new(format!(
            "the array's shape is {}, and must be (points, 3), (curves, points, 3) or (frames, curves, points, 3)",
            quoted(&format!("({tuple})"))
        )));
    }
    let items = sizes
        .iter()
        .fold(1_u64, |all, &size| all.saturating_mul(size));
    check_limit(items / 3, MAX_VERTICES, "vertices")?;
    let needed = items as usize * dtype.size;
    if data.len() != needed {
        let fault = if data.len() < needed {
            "is cut short"
        } else {
            "goes on after its array"
        };
        let (needed, found) = (grouped(needed), grouped(data.len()));
        return Err(Error::new(format!(
            "the file {fault}: its header promises {needed} bytes of data, and it holds {found}"
        )));
    }
    let shape: Vec<usize> = sizes.iter().map(|&size| size as usize).collect();
    let stride = |axis: usize| match fortran_order {
        true => shape[..axis].iter().product(),
        false => shape[axis + 1..].iter().product(),
    };
    let strides = (0..shape.len()).map(stride).collect();
    Ok(Array {
        dtype,
        shape,
        strides,
        data,
    })
}

impl Array<'_> {
    /// Adds the curves of the matrix that starts at this item. Rows of NaN divide and pad them.
    fn add_matrix(&self, start: usize, place: &str, builder: &mut Builder) -> Result<()> {
        let (count, along, across) = (self.shape[2], self.strides[2], self.strides[3]);
        let size = self.dtype.size;
        let mut points = Vec::new();
        for vertex in 0..=count {
            let value = |axis: usize| {
                let item = start + vertex * along + axis * across;
                self.dtype.value(&self.data[item * size..][..size])
            };
            let fault = |cause| Err(Error::at(format!("{place}vertex {vertex}"), cause));
            match (vertex < count).then(|| [0, 1, 2].map(value)) {
                Some([Some(x), Some(y), Some(z)]) if [x, y, z].iter().all(|c| c.is_finite()) => {
                    points.push(Vec3::new(x, y, z));
                    continue;
                }
                Some(row) if row.contains(&None) => {
                    return fault("an integer is too large for a double to hold");
                }
                Some(row) if !row.iter().flatten().all(|c| c.is_nan()) => {
                    return fault("a coordinate is NaN or infinite");
                }
                Some(_) => builder.note("A row of NaN was read as the end of a curve."),
                None => {}
            }
            if !points.is_empty() {
                let place = format!("{place}vertex {}", vertex - points.len());
                builder.add(std::mem::take(&mut points), Ends::Unstated, None, place)?;
            }
        }
        Ok(())
    }
}

pub fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    let mut array = read_array(bytes)?;
    let sizes: Vec<String> = array.shape.iter().map(usize::to_string).collect();
    let dimensions = sizes.len();
    while array.shape.len() < 4 {
        array.shape.insert(0, 1);
        array.strides.insert(0, 0);
    }
    if array.shape[3] != 3 {
        builder.note("The last axis runs along the curve, and the one before it over x, y and z.");
        array.shape.swap(2, 3);
        array.strides.swap(2, 3);
    } else if array.shape[2] == 3 {
        builder.note("Each row of three numbers was read as a point.");
    }
    if dimensions == 3 && array.shape[1] > 1 {
        builder.note("The first axis was taken to run over curves. For frames, save an array of shape (frames, 1, points, 3).");
    }
    for frame in 0..array.shape[0] {
        for curve in 0..array.shape[1] {
            let place = match dimensions {
                2 => String::new(),
                3 => format!("array[{curve}], "),
                _ => format!("array[{frame}, {curve}], "),
            };
            let start = frame * array.strides[0] + curve * array.strides[1];
            array.add_matrix(start, &place, &mut builder)?;
        }
        if builder.frame_is_empty() {
            return Err(Error::at(
                format!("frame {}", frame + 1),
                "every value is NaN",
            ));
        }
        builder.end_frame()?;
    }
    builder.finish(&format!("a NumPy array of shape ({})", sizes.join(", ")))
}
