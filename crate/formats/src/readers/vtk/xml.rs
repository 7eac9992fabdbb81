//! VTP and VTU. An array is text, base64 or a stretch of the appended data, and may be compressed in blocks.

use std::borrow::Cow;

use linkscope_model::Scene;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::quoted;

use super::{Cells, add_piece, decode, finish};
use crate::curves::builder::Builder;
use crate::curves::lines::{ElementKind, Wireframe};
use crate::decode::number;
use crate::decode::scalar::{Dtype, bits};
use crate::decode::text::head;
use crate::decode::unpack::UnpackedSize;
use crate::decode::xml::{self, Element, Item};
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["vtp", "vtu"],
    readers: Readers::All,
    test: Test::Bytes(|bytes, _| {
        bytes.trim_ascii_start().starts_with(b"<") && head(bytes, 1000).contains("<VTKFile")
    }),
    content: Content::Bytes(read),
    writer: None,
};

const SECTIONS: [&str; 4] = ["Points", "Lines", "Polys", "Cells"];

fn damaged() -> Error {
    Error::new("the data of the VTK file are damaged or cut short")
}

fn cut_short() -> Error {
    damaged().with_code(Error::CUT_SHORT)
}

/// Bytes as they are, or in base64. That may start anew, after padding, between a header and its data.
struct Encoded<'a> {
    rest: &'a [u8],
    is_base64: bool,
    spare: Vec<u8>,
}

impl<'a> Encoded<'a> {
    fn take(&mut self, count: u64) -> Result<Cow<'a, [u8]>> {
        let count = usize::try_from(count).map_err(|_| damaged())?;
        if !self.is_base64 {
            return self
                .rest
                .split_off(..count)
                .map(Cow::Borrowed)
                .ok_or_else(cut_short);
        }
        let mut bytes = std::mem::take(&mut self.spare);
        while bytes.len() < count {
            let (mut group, mut padding) = (0_u32, 0);
            for _ in 0..4 {
                self.rest = self.rest.trim_ascii_start();
                let digit = match *self.rest.split_off_first().ok_or_else(cut_short)? {
                    letter @ b'A'..=b'Z' => letter - b'A',
                    letter @ b'a'..=b'z' => letter - b'a' + 26,
                    digit @ b'0'..=b'9' => digit - b'0' + 52,
                    b'+' => 62,
                    b'/' => 63,
                    b'=' if padding < 2 => {
                        padding += 1;
                        0
                    }
                    _ => return Err(damaged()),
                };
                group = group << 6 | u32::from(digit);
            }
            bytes.extend(&group.to_be_bytes()[1..4 - padding]);
        }
        self.spare = bytes.split_off(count);
        Ok(Cow::Owned(bytes))
    }
}

/// How the whole file stores its arrays.
#[derive(Default)]
struct Storage<'a> {
    big_endian: bool,
    /// The bytes of each number in an array's header.
    header: u64,
    is_compressed: bool,
    appended: &'a [u8],
    appended_is_base64: bool,
    unpacked: UnpackedSize,
}

impl Storage<'_> {
    fn take_settings(&mut self, file: &Element) -> Result<()> {
        let get = |name| file.attribute(name).unwrap_or_default();
        (self.big_endian, self.header) = (
            get("byte_order") == "BigEndian",
            if get("header_type") == "UInt64" { 8 } else { 4 },
        );
        self.is_compressed = !get("compressor").is_empty();
        if !["PolyData", "UnstructuredGrid"].contains(&&get("type")[..]) {
            return Err(Error::no_curves(format!(
                "a VTK file of the type {} has no lines. Save the curves as one .vtp file",
                quoted(&get("type"))
            )));
        } else if self.is_compressed && get("compressor") != "vtkZLibDataCompressor" {
            return Err(Error::unsupported(
                "VTK data compressed by LZ4 or LZMA are not read. Save them with zlib, or with no compression",
            ));
        }
        Ok(())
    }

    fn bytes(&mut self, mut source: Encoded) -> Result<Vec<u8>> {
        let number = |source: &mut Encoded| {
            source
                .take(self.header)
                .map(|bytes| bits(&bytes, self.big_endian))
        };
        let first = number(&mut source)?;
        if !self.is_compressed {
            return Ok(source.take(first)?.into());
        }
        // After the number of blocks come two unpacked sizes, and then each block's packed size.
        let sizes: Vec<u64> = (0..first.saturating_add(2))
            .map(|_| number(&mut source))
            .collect::<Result<_>>()?;
        let mut bytes = Vec::new();
        for &size in &sizes[2..] {
            bytes.extend(self.unpacked.unpack(
                flate2::read::ZlibDecoder::new(&source.take(size)?[..]),
                damaged,
            )?);
        }
        Ok(bytes)
    }

    fn numbers(&mut self, array: &DataArray) -> Result<Vec<f64>> {
        let (rest, is_base64) = match &array.format[..] {
            "binary" => (array.text.as_bytes(), true),
            "appended" => (
                array
                    .offset
                    .and_then(|offset| self.appended.get(offset..))
                    .ok_or_else(cut_short)?,
                self.appended_is_base64,
            ),
            _ => {
                return array
                    .text
                    .split_ascii_whitespace()
                    .map(number::parse)
                    .collect::<Option<_>>()
                    .ok_or_else(damaged);
            }
        };
        let name = array.kind.trim_end_matches(|c: char| c.is_ascii_digit());
        let (kind, size) = match (name, &array.kind[name.len()..]) {
            ("Float", "32") => (b'f', 4),
            ("Float", "64") => (b'f', 8),
            ("Int" | "UInt", width @ ("8" | "16" | "32" | "64")) => (
                name.as_bytes()[0].to_ascii_lowercase(),
                width.parse::<usize>().unwrap_or(8) / 8,
            ),
            _ => return Err(damaged()),
        };
        let dtype = Dtype {
            kind,
            size,
            big_endian: self.big_endian,
        };
        let bytes = self.bytes(Encoded {
            rest,
            is_base64,
            spare: Vec::new(),
        })?;
        check_limit((bytes.len() / size / 3) as u64, MAX_VERTICES, "vertices")?;
        Ok(decode(dtype, &bytes))
    }
}

struct DataArray {
    name: String,
    kind: String,
    format: String,
    offset: Option<usize>,
    text: String,
}

fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    // Raw appended data are no XML. They start after an underscore.
    let (markup, tail) =
        bytes.split_at(memchr::memmem::find(bytes, b"<AppendedData").unwrap_or(bytes.len()));
    let (tag, appended) = tail.split_at(memchr::memchr(b'_', tail).map_or(0, |at| at + 1));
    let mut storage = Storage {
        appended,
        appended_is_base64: head(tag, 200).contains("base64"),
        header: 4,
        ..Storage::default()
    };
    let (mut wireframe, mut coordinates, mut lists) =
        (Wireframe::default(), Vec::new(), Vec::<Cells>::new());
    let (mut section, mut array, mut depth, mut is_in_piece) = (None, None, 0, false);
    xml::visit(&String::from_utf8_lossy(markup), &mut |item| {
        match item {
            Item::Open(_) if array.is_some() => depth += 1,
            Item::Open(element) => match element.name() {
                "VTKFile" => storage.take_settings(element)?,
                "Piece" => is_in_piece = true,
                "DataArray" if section.is_some() => {
                    let [name, kind, format, offset] = ["Name", "type", "format", "offset"]
                        .map(|name| element.attribute(name).unwrap_or_default());
                    array = Some(DataArray {
                        name,
                        kind,
                        format,
                        offset: offset.trim().parse().ok(),
                        text: String::new(),
                    });
                }
                name => {
                    section = SECTIONS.into_iter().find(|&own| own == name);
                    lists.extend(section.map(|_| Cells {
                        kind: if name == "Polys" {
                            ElementKind::Face
                        } else {
                            ElementKind::Line
                        },
                        line: 1,
                        ..Cells::default()
                    }));
                }
            },
            Item::Text(text) => array
                .iter_mut()
                .filter(|_| depth == 0)
                .for_each(|array| array.text += text),
            Item::Close(_) if depth > 0 => depth -= 1,
            Item::Close("Piece") => {
                is_in_piece = false;
                add_piece(
                    &mut wireframe,
                    &std::mem::take(&mut coordinates),
                    &std::mem::take(&mut lists),
                    &mut builder.findings,
                )?;
            }
            Item::Close(_) => match (array.take(), lists.last_mut()) {
                (Some(array), _) if section == Some("Points") => {
                    coordinates = storage.numbers(&array)?
                }
                (Some(array), Some(cells)) => match &array.name[..] {
                    "connectivity" => cells.connectivity = storage.numbers(&array)?,
                    "offsets" => cells.ends = storage.numbers(&array)?,
                    "types" => cells.types = storage.numbers(&array)?,
                    _ => {}
                },
                _ => section = None,
            },
        }
        Ok(())
    })?;
    if is_in_piece {
        return Err(cut_short());
    }
    finish(&wireframe, builder)
}
