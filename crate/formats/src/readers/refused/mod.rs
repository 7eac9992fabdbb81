//! Files that people bring and that are not read. Each is refused by its name, with advice.
//!
//! Only its content names a file. An extension is no more than a hint, and only for binary data.

mod codes;
mod kind;
mod signs;
mod stand_in;

use super::saved_page;
use crate::decode::encoding;
use crate::decode::text::head;
use crate::finding::error::Error;
use crate::finding::findings::Findings;
use crate::format::{Content, Format, HEAD_BYTES, Readers, Test};
use kind::Kind;

pub(crate) const FORMAT: Format = Format {
    extensions: &[],
    readers: Readers::All,
    test: Test::Bytes(|bytes, _| signs::by_mark(bytes).is_some()),
    content: Content::Refused,
    writer: None,
};

/// Text whose rows of numbers could pass for points.
fn by_text(text: &str) -> Option<Kind> {
    signs::by_line(text).or_else(|| codes::find(text))
}

/// Whether a text is known to be something else than points, whatever a table's reader would make of it.
pub fn is_no_table(text: &str) -> bool {
    by_text(text).is_some()
}

/// Whether the file only stands where another was meant to be, so that its name says nothing of it.
pub fn is_stand_in(bytes: &[u8]) -> bool {
    let is_saved_page = matches!(saved_page::FORMAT.test, Test::Bytes(test) if test(bytes, ""));
    !is_saved_page && stand_in::find(head(bytes, 4096)).is_some()
}

fn kind_of(bytes: &[u8], text: &str) -> Option<Kind> {
    stand_in::find(text)
        .or_else(|| signs::by_mark(bytes))
        .or_else(|| by_text(text))
        .or_else(|| signs::of_unread(bytes, text))
}

/// Whether a text that has no rows of numbers is known by its content.
pub fn is_known(text: &str) -> bool {
    kind_of(text.as_bytes(), text).is_some()
}

/// The refusal of a file that no reader has read, if it is known.
pub fn explain(bytes: &[u8], extension: &str) -> Option<Error> {
    let start = &bytes[..bytes.len().min(HEAD_BYTES)];
    let text = match encoding::is_bytewise(start) {
        true => None,
        false => encoding::decode(start, &mut Findings::default()).ok(),
    };
    let text = text.unwrap_or_else(|| String::from_utf8_lossy(start));
    if let Some(kind) = kind_of(start, text.trim_start_matches('\u{feff}')) {
        let (name, advice) = kind.describe();
        return Some(Error::unsupported(format!("this is {name}. {advice}")));
    }
    let (name, advice) = signs::by_extension(extension)
        .filter(|_| text.contains('\0'))?
        .describe();
    Some(Error::unsupported(format!(
        "the file holds binary data that is not read. By its name it may be {name}. {advice}"
    )))
}
