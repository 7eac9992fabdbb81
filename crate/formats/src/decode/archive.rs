//! The entries of a zip archive.

use std::io::Cursor;

use linkscope_model::limits::MAX_CURVES;
use zip::ZipArchive;

use super::scalar::bits;
use super::unpack::UnpackedSize;
use crate::finding::error::{Error, Result, check_limit};

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    unpacked: UnpackedSize,
}

pub fn damaged() -> Error {
    Error::new("the zip archive is damaged, cut short or encrypted")
}

/// Counts the records of an archive's list. Each has 46 bytes, and then a name, extras and a comment.
fn listed_entries(list: &[u8]) -> usize {
    let after = |rest: &&[u8]| -> Option<usize> {
        let lengths = rest.strip_prefix(b"PK\x01\x02")?.get(24..30)?.chunks(2);
        Some(
            46 + lengths
                .map(|length| bits(length, false) as usize)
                .sum::<usize>(),
        )
    };
    std::iter::successors(Some(list), |rest| rest.get(after(rest)?..)).count() - 1
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        // The list of entries stands at the end, so it is the first thing that a cut loses.
        let zip = ZipArchive::new(Cursor::new(bytes))
            .map_err(|_| damaged().with_code(Error::CUT_SHORT))?;
        check_limit(zip.len() as u64, MAX_CURVES, "arrays")?;
        // An entry whose name repeats another's, or that a damaged count leaves out, is not among the library's.
        let list = bytes
            .get(zip.central_directory_start() as usize..)
            .unwrap_or_default();
        if listed_entries(list) != zip.len() {
            return Err(damaged());
        }
        Ok(Self {
            zip,
            unpacked: UnpackedSize::default(),
        })
    }

    /// The names of its entries, in their order.
    pub fn names(&self) -> Vec<String> {
        self.zip
            .file_names()
            .map(|name| name.map(String::from).unwrap_or_default())
            .collect()
    }

    /// Nothing if it has no such entry.
    pub fn entry(&mut self, name: &str) -> Result<Option<Vec<u8>>> {
        self.zip
            .index_for_name(name)
            .map(|index| self.entry_at(index))
            .transpose()
    }

    pub fn entry_at(&mut self, index: usize) -> Result<Vec<u8>> {
        let entry = self.zip.by_index(index).map_err(|_| damaged())?;
        self.unpacked.check(entry.size())?;
        self.unpacked.unpack(entry, damaged)
    }
}
