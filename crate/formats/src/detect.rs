//! Which format a file is in. Its content decides; its name only settles which reader explains a fault.

use crate::builder::Builder;
use crate::contents::Contents;
use crate::error::Result;
use crate::format::{Content, FORMATS, Format, Readers, Test, TextReader};
use crate::options::ReadOptions;
use crate::{list, refused, table, text};

const COUNT: usize = FORMATS.len();
const TABLE: usize = COUNT - 1;

/// How many formats are asked, up to and with JSON.
const UP_TO_JSON: usize = {
    let mut index = 0;
    while FORMATS[index].readers as u8 != Readers::Json as u8 {
        index += 1;
    }
    index + 1
};

/// The tests of the first formats. They are picked when compiling, so that a program links no others.
const fn tests<const N: usize>() -> [Test; N] {
    let (mut tests, mut index) = ([FORMATS[0].test; N], 0);
    while index < N {
        tests[index] = FORMATS[index].test;
        index += 1;
    }
    tests
}

static TESTS: [Test; COUNT] = tests();

const fn text_readers(readers: Readers) -> [Option<TextReader>; COUNT] {
    let (mut chosen, mut index) = ([None; COUNT], 0);
    while index < COUNT {
        if let Content::Text(reader) = FORMATS[index].content
            && FORMATS[index].readers as u8 == readers as u8
        {
            chosen[index] = Some(reader);
        }
        index += 1;
    }
    chosen
}

fn place_by_bytes(tests: &[Test], bytes: &[u8], extension: &str) -> Option<usize> {
    let claims = |test: &Test| matches!(test, Test::Bytes(test) if test(bytes, extension));
    tests.iter().position(claims)
}

fn place_by_text(tests: &[Test], text: &str) -> usize {
    let by_line = |line| {
        tests
            .iter()
            .enumerate()
            .find_map(|(index, test)| match test {
                Test::Line(test) => Some(if test(line, text)? { index } else { TABLE }),
                _ => None,
            })
    };
    let starts = |test: &Test| matches!(test, Test::Start(test) if test(text));
    let by_start = tests.iter().position(starts);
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
    place_by_bytes(&TESTS, bytes, extension).map(|place| &FORMATS[place])
}

/// The format of any other. A text with no rows of numbers is taken for what its extension says.
pub fn by_text(text: &str, extension: &str) -> &'static Format {
    let place = place_by_text(&TESTS, text);
    let is_named = |format: &&Format| {
        format.extensions.contains(&extension) && !matches!(format.test, Test::Bytes(_))
    };
    let named = FORMATS.iter().find(is_named);
    let named = named.filter(|_| place == TABLE && !table::has_rows(text));
    named.unwrap_or(&FORMATS[place])
}

/// Reads a text, and if that fails, looks for a better thing to say than the reader's complaint.
pub fn read_text(
    reader: TextReader,
    text: &str,
    extension: &str,
    builder: Builder,
) -> Result<Contents> {
    let options: ReadOptions = builder.options.clone();
    reader(text, builder).or_else(|error| {
        if let Some(refusal) = refused::explain(text.as_bytes(), extension) {
            return Err(refusal);
        }
        // What sets a list apart from JSON may come late in it.
        let as_list = list::opens(text).then(|| list::read(text, Builder::new(options)));
        as_list.and_then(Result::ok).ok_or(error)
    })
}

/// What [`crate::read_with`] gives for a sound file in UTF-8 that one of these readers reads, whatever its name.
fn read_utf8(
    bytes: &[u8],
    tests: &[Test],
    readers: &[Option<TextReader>; COUNT],
) -> Option<Contents> {
    if place_by_bytes(tests, bytes, "").is_some() || bytes.contains(&0) {
        return None;
    }
    let text = text::body(std::str::from_utf8(bytes).ok()?).ok()?;
    readers[place_by_text(tests, text)]?(text, Builder::default()).ok()
}

/// What [`crate::read_with`] gives for a sound table or VECT file in UTF-8, and nothing for any other. It links
/// less code.
pub fn table_or_vect_contents(bytes: &[u8]) -> Option<Contents> {
    read_utf8(
        bytes,
        &TESTS,
        &const { text_readers(Readers::TableAndVect) },
    )
}

/// The same for JSON.
pub fn json_contents(bytes: &[u8]) -> Option<Contents> {
    let tests = &const { tests::<UP_TO_JSON>() };
    read_utf8(bytes, tests, &const { text_readers(Readers::Json) })
}
