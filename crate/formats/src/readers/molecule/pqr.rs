//! PQR. No file is claimed yet.

use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &[],
    readers: Readers::All,
    test: Test::Bytes(|_, _| false),
    content: Content::Refused,
    writer: None,
};
