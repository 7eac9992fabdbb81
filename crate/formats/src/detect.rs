//! Which format a file is in. Its content decides; its name only settles which reader explains a fault.

use crate::error::{Error, Result, check_limit};
use crate::format::{BinaryTest, Content, FORMATS, Readers, TextReader, TextTest};
use crate::limits::MAX_FILE_BYTES;
use crate::scene::{Builder, Scene};
use crate::{table, text, vect};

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

const COUNT: usize = FORMATS.len();
const TABLE: usize = COUNT - 1;

/// All the formats' tests, and some of their readers. It is worked out when compiling, so that a program that
/// reads few formats does not link the rest.
struct Selection {
    binary_tests: [Option<(BinaryTest, &'static str)>; COUNT],
    text_tests: [Option<TextTest>; COUNT],
    text_readers: [Option<TextReader>; COUNT],
}

impl Selection {
    const fn of(readers: Readers) -> Self {
        let mut selection = Self {
            binary_tests: [None; COUNT],
            text_tests: [None; COUNT],
            text_readers: [None; COUNT],
        };
        let mut index = 0;
        while index < COUNT {
            let format = &FORMATS[index];
            match format.content {
                Content::Binary(test, _) => {
                    selection.binary_tests[index] = Some((test, format.extensions[0]))
                }
                Content::Text(test, reader) => {
                    selection.text_tests[index] = Some(test);
                    if matches!(readers, Readers::All) || readers as u8 == format.readers as u8 {
                        selection.text_readers[index] = Some(reader);
                    }
                }
            }
            index += 1;
        }
        selection
    }

    /// The place of the text's format among [`FORMATS`].
    fn by_content(&self, text: &str) -> usize {
        let tests = || self.text_tests.iter().enumerate();
        let by_start =
            tests().find(|(_, test)| matches!(test, Some(TextTest::Start(test)) if test(text)));
        let by_line = |line| {
            tests().find_map(|(index, test)| match test {
                Some(TextTest::Line(test)) => Some(if test(line, text)? { index } else { TABLE }),
                _ => None,
            })
        };
        let found = by_start
            .map(|(index, _)| index)
            .or_else(|| text::filled_lines(text).find_map(by_line));
        found.unwrap_or(TABLE)
    }

    fn read_text(&self, format: usize, text: &str, builder: Builder) -> Option<Result<Scene>> {
        self.text_readers[format].map(|reader| reader(text, builder))
    }

    /// What [`read`] gives for a sound file in UTF-8 that one of these readers reads, whatever its name.
    fn read_utf8(&self, bytes: &[u8]) -> Option<Scene> {
        let is_refused = NOT_READ.iter().any(|(mark, _)| bytes.starts_with(mark));
        let mut binary_tests = self.binary_tests.iter().flatten();
        if is_refused
            || binary_tests.any(|(test, extension)| test(bytes, extension))
            || bytes.contains(&0)
        {
            return None;
        }
        let text = text::body(std::str::from_utf8(bytes).ok()?).ok()?;
        self.read_text(self.by_content(text), text, Builder::default())?
            .ok()
    }
}

/// Reads a curve file. `name` is the file's name, or empty.
pub fn read(bytes: &[u8], name: &str) -> Result<Scene> {
    const ALL: Selection = Selection::of(Readers::All);
    check_limit(bytes.len() as u64, MAX_FILE_BYTES, "bytes")?;
    let extension = name.rsplit_once('.').map_or("", |(_, end)| end);
    let extension = extension.to_ascii_lowercase();
    let mut builder = Builder::default();
    for format in &FORMATS {
        if let Content::Binary(test, reader) = format.content
            && test(bytes, &extension)
        {
            return reader(bytes, builder);
        }
    }
    if let Some((_, advice)) = NOT_READ.iter().find(|(mark, _)| bytes.starts_with(mark)) {
        return Err(Error::new(*advice));
    }
    let decoded = text::decode(bytes, &mut builder)?;
    if vect::is_binary(&decoded) {
        return Err(Error::new("binary VECT is not read. Save it as text"));
    }
    let text = text::body(&decoded)?;
    let format = ALL.by_content(text);
    let scene = ALL
        .read_text(format, text, builder)
        .expect("a format that claims a text reads text");
    scene.or_else(|error| {
        let named = FORMATS
            .iter()
            .position(|format| format.extensions.contains(&extension.as_str()));
        let named = named.filter(|_| format == TABLE && !table::has_rows(text));
        named
            .and_then(|named| ALL.read_text(named, text, Builder::default()))
            .unwrap_or(Err(error))
    })
}

/// What [`read`] gives for a sound table in UTF-8, and nothing for any other file. It links less code.
pub fn read_table(bytes: &[u8]) -> Option<Scene> {
    const { Selection::of(Readers::Table) }.read_utf8(bytes)
}

/// The same for JSON and VECT.
pub fn read_json_or_vect(bytes: &[u8]) -> Option<Scene> {
    const { Selection::of(Readers::JsonAndVect) }.read_utf8(bytes)
}
