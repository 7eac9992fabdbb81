//! Which format a file is in. Its content decides; its name only settles which reader explains a fault.

use std::borrow::Cow;

use crate::curves::remarks;
use crate::decode::input::Input;
use crate::decode::{encoding, text};
use crate::finding::findings::Findings;
use crate::format::{Content, Format, HEAD_BYTES, Role, Test};
use crate::readers::coils::fourier;
use crate::readers::{refused, table};
use crate::registry::FORMATS;

pub const COUNT: usize = FORMATS.len();
const TABLE: usize = COUNT - 1;

/// These are picked when compiling, so that a program that only tests links no reader.
static TESTS: [Test; COUNT] = {
    let (mut tests, mut index) = ([FORMATS[0].test; COUNT], 0);
    while index < COUNT {
        tests[index] = FORMATS[index].test;
        index += 1;
    }
    tests
};

/// Whether each format reads curves from text, which may have titles and notes of any kind among its numbers.
static IS_LOOSE: [bool; COUNT] = {
    let (mut loose, mut index) = ([false; COUNT], 0);
    while index < COUNT {
        loose[index] = matches!(FORMATS[index].content, Content::Text(_));
        index += 1;
    }
    loose
};

const REFUSED: usize = {
    let mut index = 0;
    while !matches!(FORMATS[index].content, Content::Refused) {
        index += 1;
    }
    index
};

pub fn place_by_bytes(bytes: &[u8], extension: &str) -> Option<usize> {
    let claims = |test: &Test| matches!(test, Test::Bytes(test) if test(bytes, extension));
    TESTS.iter().position(claims)
}

pub fn place_by_text(text: &str) -> usize {
    let text = &*remarks::without(text);
    let by_line = |line| {
        TESTS
            .iter()
            .enumerate()
            .find_map(|(index, test)| match test {
                Test::Line(test) => Some(if test(line, text)? { index } else { TABLE }),
                _ => None,
            })
    };
    let starts = |test: &Test| matches!(test, Test::Start(test) if test(text));
    let by_start = TESTS.iter().position(starts);
    if by_start.is_none_or(|place| IS_LOOSE[place]) && refused::is_no_table(text) {
        return REFUSED;
    }
    let found = by_start.or_else(|| text::filled_lines(text).find_map(by_line));
    found.unwrap_or(TABLE)
}

/// In lower case, and without a `.gz` after it.
pub fn extension(name: &str) -> String {
    let name = name.to_ascii_lowercase();
    let bare = name.strip_suffix(".gz").unwrap_or(&name);
    bare.rsplit_once('.').map_or("", |(_, end)| end).into()
}

/// The format of a file that shows it before its text is decoded.
pub fn by_bytes(bytes: &[u8], extension: &str) -> Option<&'static Format> {
    let place = refused::is_stand_in(bytes).then_some(REFUSED);
    let place = place.or_else(|| place_by_bytes(bytes, extension));
    place.map(|place| &FORMATS[place])
}

/// The format of any other. A text with no rows of numbers is taken for what its extension says, unless it is
/// known to be something else.
pub fn by_text(text: &str, extension: &str) -> &'static Format {
    let place = place_by_text(text);
    let is_named = |format: &&Format| {
        format.extensions.contains(&extension) && !matches!(format.test, Test::Bytes(_))
    };
    let named = FORMATS.iter().find(is_named);
    let named = named.filter(|_| place == TABLE && !table::has_rows(text));
    match named {
        Some(_) if refused::is_known(text) => &FORMATS[REFUSED],
        _ => named.unwrap_or(&FORMATS[place]),
    }
}

/// The format of a file, as far as its start shows it. Text that must be decoded as a whole shows none.
pub fn by_start(bytes: &[u8], extension: &str) -> Option<&'static Format> {
    let bytes = &bytes[..bytes.len().min(HEAD_BYTES)];
    by_bytes(bytes, extension).or_else(|| {
        // Checking is many times as fast as mending.
        let mend = |_| String::from_utf8_lossy(bytes);
        let text = encoding::is_bytewise(bytes)
            .then(|| str::from_utf8(bytes).map_or_else(mend, Cow::from))?;
        Some(by_text(text.trim_start_matches('\u{feff}'), ""))
    })
}

/// What a file can be to others, from its first [`HEAD_BYTES`] or more, and whether they are all of it.
pub fn role(head: &[u8], is_whole: bool, name: &str) -> Role {
    let mut input = Input::default();
    input.push(head);
    if is_whole {
        input.end();
    }
    let _ = input.fill(HEAD_BYTES);
    let (bytes, extension) = (input.available(), extension(name));
    let as_text = || {
        let text = encoding::decode(
            &bytes[..bytes.len().min(HEAD_BYTES) & !1],
            &mut Findings::default(),
        )
        .ok()?;
        Some(by_text(text.trim_start_matches('\u{feff}'), &extension))
    };
    match by_bytes(bytes, &extension)
        .or_else(as_text)
        .map(|format| format.content)
    {
        Some(Content::Particles(format)) => (format.role)(bytes, input.is_whole()),
        // It may be meant as a trajectory's topology, and its refusal says more than that one is lacking.
        Some(Content::Refused) => Role::Structure,
        Some(Content::Text(_)) | None
            if bytes.contains(&0) && refused::explain(bytes, &extension).is_some() =>
        {
            Role::Structure
        }
        _ => Role::Curves,
    }
}

/// Whether a file that starts so may take long for its size, as what is compressed and smooth curves do.
pub fn is_slow(head: &[u8]) -> bool {
    let has_splines = head.starts_with(b"BCC") && head.get(4..6) != Some(b"PL");
    has_splines
        || fourier::recognises(head, "")
        || [&b"\x1f\x8b"[..], b"PK", b"MATLAB"]
            .iter()
            .any(|start| head.starts_with(start))
}
