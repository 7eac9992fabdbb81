//! A zip archive is a workbook or NumPy's `.npz`, and only its entries tell which.

use linkscope_model::Scene;

use super::arrays::npz;
use super::workbook;
use crate::curves::builder::Builder;
use crate::decode::archive::Archive;
use crate::finding::error::{Error, Result};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["npz", "xlsx", "gz"],
    readers: Readers::All,
    test: Test::Bytes(|bytes, _| bytes.starts_with(b"PK\x03\x04")),
    content: Content::Bytes(read),
    writer: None,
};

fn read(bytes: &[u8], builder: Builder) -> Result<Scene> {
    let mut archive = Archive::open(bytes)?;
    if let Some(index) = archive.entry("xl/workbook.xml")? {
        return workbook::read(&mut archive, &index, builder);
    }
    match archive.names() {
        names if !names.iter().any(|name| name.ends_with(".npy")) => Err(Error::unsupported(
            "this is a zip archive that is neither .npz nor .xlsx. Unpack it first, or save a sheet as .xlsx or CSV",
        )),
        names => npz::read(&mut archive, names, builder),
    }
}
