//! Which format a file is in. Its content decides; its name only settles which reader explains a fault.

use crate::error::{Error, Result, check_limit};
use crate::limits::MAX_FILE_BYTES;
use crate::scene::{Builder, Scene};
use crate::text::{self, Lines};
use crate::{bcc, json, molecule, npy, obj, table, vect};

/// Signatures of files that people try, with what to do instead.
const NOT_READ: [(&[u8], &str); 7] = [
    (
        b"PK\x03\x04",
        "this is a zip archive, such as .xlsx or .npz. Save the sheet as CSV, or the array as .npy",
    ),
    (b"\x1f\x8b", "this is a gzip archive. Unpack it first"),
    (b"\xd0\xcf\x11\xe0", "this is a workbook. Save it as CSV"),
    (
        b"MATLAB 5.0 MAT",
        "this is a MAT file. Save the array with writematrix",
    ),
    (b"\x89PNG", "this is a picture, not a curve file"),
    (b"\xff\xd8\xff", "this is a picture, not a curve file"),
    (b"%PDF-", "this is a PDF document, not a curve file"),
];

type Reader = fn(&str, Builder) -> Result<Scene>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum TextFormat {
    Table,
    Vect,
    Json,
    Obj,
    Pdb,
    Cif,
}

impl TextFormat {
    fn by_content(text: &str) -> Self {
        if vect::recognises(text) {
            return Self::Vect;
        }
        if json::recognises(text) {
            return Self::Json;
        }
        let lines = Lines::new(text).map(|(_, line)| line);
        let mut lines = lines.filter(|line| !text::uncommented(line).trim_start().is_empty());
        if molecule::cif::starts(lines.clone()) {
            return Self::Cif;
        }
        // Titles and remarks come first in all of these, so the first line of data decides.
        let found = lines.find_map(|line| match line {
            _ if molecule::pdb::is_record(line) => Some(Self::Pdb),
            _ if obj::is_vertex(line) => Some(if obj::has_elements(text) {
                Self::Obj
            } else {
                Self::Table
            }),
            _ if line.trim_start().starts_with(|c: char| c.is_ascii_digit()) => Some(Self::Table),
            _ => None,
        });
        found.unwrap_or(Self::Table)
    }

    fn by_extension(extension: &str) -> Option<Self> {
        Some(match extension {
            "vect" => Self::Vect,
            "json" => Self::Json,
            "obj" => Self::Obj,
            "pdb" | "ent" => Self::Pdb,
            "cif" | "mmcif" => Self::Cif,
            _ => return None,
        })
    }

    fn reader(self) -> Reader {
        match self {
            Self::Table => table::read,
            Self::Vect => vect::read,
            Self::Json => json::read,
            Self::Obj => obj::read,
            Self::Pdb => molecule::pdb::read,
            Self::Cif => molecule::cif::read,
        }
    }
}

/// Reads a curve file. `name` is the file's name, or empty.
pub fn read(bytes: &[u8], name: &str) -> Result<Scene> {
    check_limit(bytes.len() as u64, MAX_FILE_BYTES, "bytes")?;
    let extension = name.rsplit_once('.').map_or("", |(_, end)| end);
    let extension = extension.to_ascii_lowercase();
    let mut builder = Builder::default();
    if bytes.starts_with(npy::MAGIC) {
        return npy::read(bytes, builder);
    }
    if bcc::recognises(bytes, &extension) {
        return bcc::read(bytes, builder);
    }
    if let Some((_, advice)) = NOT_READ.iter().find(|(mark, _)| bytes.starts_with(mark)) {
        return Err(Error::new(*advice));
    }
    let decoded = text::decode(bytes, &mut builder)?;
    if vect::is_binary(&decoded) {
        return Err(Error::new("binary VECT is not read. Save it as text"));
    }
    let text = text::body(&decoded)?;
    let format = TextFormat::by_content(text);
    format.reader()(text, builder).or_else(|error| match TextFormat::by_extension(&extension) {
        Some(named) if format == TextFormat::Table && !table::has_rows(text) => {
            named.reader()(text, Builder::default())
        }
        _ => Err(error),
    })
}

fn read_utf8(bytes: &[u8], reader: impl Fn(TextFormat) -> Option<Reader>) -> Option<Scene> {
    let is_refused = NOT_READ.iter().any(|(mark, _)| bytes.starts_with(mark));
    let text = std::str::from_utf8(bytes).ok()?;
    if is_refused || bytes.starts_with(b"BCC") || bytes.contains(&0) {
        return None;
    }
    let text = text::body(text).ok()?;
    reader(TextFormat::by_content(text))?(text, Builder::default()).ok()
}

/// What [`read`] gives for a sound table in UTF-8, and nothing for any other file. It links less code.
pub fn read_table(bytes: &[u8]) -> Option<Scene> {
    read_utf8(bytes, |format| {
        (format == TextFormat::Table).then_some(table::read)
    })
}

/// The same for JSON and VECT, the formats that declare themselves in their first word.
pub fn read_declared(bytes: &[u8]) -> Option<Scene> {
    read_utf8(bytes, |format| match format {
        TextFormat::Json => Some(json::read),
        TextFormat::Vect => Some(vect::read),
        _ => None,
    })
}
