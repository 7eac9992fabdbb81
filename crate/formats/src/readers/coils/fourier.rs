//! Curves as Fourier series, in the files of simsopt, of FOCUS and of D. H. Fremlin's knots.

use linkscope_model::Scene;

use super::{focus, fremlin, simsopt_json, simsopt_table};
use crate::curves::builder::Builder;
use crate::decode::{encoding, text};
use crate::finding::error::Result;
use crate::format::{Content, Format, HEAD_BYTES, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["focus", "fseries"],
    readers: Readers::All,
    test: Test::Bytes(recognises),
    content: Content::Bytes(read),
    writer: None,
};

/// Some of Fremlin's files say what they are only by their extension.
pub fn recognises(bytes: &[u8], extension: &str) -> bool {
    let text = head(bytes);
    focus::recognises(text)
        || simsopt_json::recognises(text)
        || simsopt_table::recognises(text)
        || fremlin::recognises(text, extension == "fseries")
}

fn head(bytes: &[u8]) -> &str {
    text::head(bytes, HEAD_BYTES).trim_start_matches('\u{feff}')
}

fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    let decoded = encoding::decode(bytes, &mut builder.findings)?;
    let read = match head(bytes) {
        head if focus::recognises(head) => focus::read,
        head if simsopt_json::recognises(head) => simsopt_json::read,
        head if simsopt_table::recognises(head) => simsopt_table::read,
        _ => fremlin::read,
    };
    read(text::body(&decoded)?, builder)
}
