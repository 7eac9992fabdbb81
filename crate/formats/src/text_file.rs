//! Reads a text that has come whole, with the reader of its format.

mod gathering;
mod tally;

use linkscope_model::{ReadOptions, Scene};

use crate::curves::builder::{Builder, TextReader};
use crate::curves::remarks;
use crate::decode::text;
use crate::detect::{COUNT, place_by_bytes, place_by_text};
use crate::finding::error::Result;
use crate::format::{Content, Readers};
use crate::readers::{list, refused};
use crate::registry::FORMATS;

use gathering::is_past_limit;

pub use gathering::Gathering;

/// These are picked when compiling, so that [`read_common`] links no other reader.
static COMMON_READERS: [Option<TextReader>; COUNT] = {
    let (mut chosen, mut index) = ([None; COUNT], 0);
    while index < COUNT {
        if let Content::Text(reader) = FORMATS[index].content
            && matches!(FORMATS[index].readers, Readers::Common)
        {
            chosen[index] = Some(reader);
        }
        index += 1;
    }
    chosen
};

/// Reads a text, and if that fails, looks for a better thing to say than the reader's complaint.
pub fn read(reader: TextReader, text: &str, extension: &str, builder: Builder) -> Result<Scene> {
    let options: ReadOptions = builder.options.clone();
    remarks::read(reader, text, builder).or_else(|error| {
        if is_past_limit(&error) {
            return Err(error);
        }
        if let Some(refusal) = refused::explain(text.as_bytes(), extension) {
            return Err(refusal);
        }
        // What sets a list apart from JSON may come late in it.
        let as_list = list::opens(text).then(|| list::read(text, Builder::new(options)));
        as_list.and_then(Result::ok).ok_or(error)
    })
}

/// What a [`crate::Stream`] gives for a sound table, VECT or JSON file in UTF-8, whatever its name, and nothing for
/// any other file. It links no other reader.
pub fn read_common(bytes: &[u8]) -> Option<Scene> {
    if place_by_bytes(bytes, "").is_some() || bytes.contains(&0) {
        return None;
    }
    let text = text::body(std::str::from_utf8(bytes).ok()?).ok()?;
    remarks::read(
        COMMON_READERS[place_by_text(text)]?,
        text,
        Builder::default(),
    )
    .ok()
}
