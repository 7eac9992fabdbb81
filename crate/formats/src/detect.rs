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
    if let Some(reader) = by_content(text) {
        return reader(text, builder);
    }
    table::read(text, builder).or_else(|error| match by_extension(&extension) {
        Some(reader) if !table::has_rows(text) => reader(text, Builder::default()),
        _ => Err(error),
    })
}

fn by_content(text: &str) -> Option<Reader> {
    if vect::recognises(text) {
        return Some(vect::read);
    }
    if json::recognises(text) {
        return Some(json::read);
    }
    let lines = Lines::new(text).map(|(_, line)| line);
    let mut lines = lines.filter(|line| !text::uncommented(line).trim_start().is_empty());
    if molecule::cif::starts(lines.clone()) {
        return Some(molecule::cif::read);
    }
    // Titles and remarks come first in all of these, so the first line of data decides.
    lines.find_map(|line| match line {
        _ if molecule::pdb::is_record(line) => Some(Some(molecule::pdb::read as Reader)),
        _ if obj::is_vertex(line) => Some(obj::has_elements(text).then_some(obj::read as Reader)),
        _ if line.trim_start().starts_with(|c: char| c.is_ascii_digit()) => Some(None),
        _ => None,
    })?
}

fn by_extension(extension: &str) -> Option<Reader> {
    Some(match extension {
        "vect" => vect::read,
        "json" => json::read,
        "obj" => obj::read,
        "pdb" | "ent" => molecule::pdb::read,
        "cif" | "mmcif" => molecule::cif::read,
        _ => return None,
    })
}
