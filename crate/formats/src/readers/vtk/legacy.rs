//! Legacy VTK up to version 5.1, as text or big-endian binary: polygonal data and unstructured grids.

use linkscope_model::Scene;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::quoted;

use super::{Cells, add_piece, decode, finish};
use crate::curves::builder::Builder;
use crate::curves::lines::{ElementKind, Wireframe};
use crate::decode::number;
use crate::decode::scalar::{Dtype, bits};
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Content, Format, Readers, Test};

pub(crate) const FORMAT: Format = Format {
    extensions: &["vtk"],
    readers: Readers::All,
    test: Test::Bytes(|bytes, _| bytes.trim_ascii_start().starts_with(b"# vtk DataFile")),
    content: Content::Bytes(read),
    writer: None,
};

struct Source<'a> {
    rest: &'a [u8],
    line: usize,
    is_binary: bool,
}

impl<'a> Source<'a> {
    fn fault(&self, cause: impl Into<Error>) -> Error {
        Error::on_line(self.line, cause)
    }

    fn cut_short(&self) -> Error {
        self.fault(Error::cut_short(
            "the file is cut short, within a list of values",
        ))
    }

    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..count).ok_or_else(|| self.cut_short())
    }

    fn pass_line(&mut self) -> bool {
        let end = memchr::memchr(b'\n', self.rest).map_or(self.rest.len(), |end| end + 1);
        self.line += 1;
        self.rest
            .split_off(..end)
            .is_some_and(|line| !line.trim_ascii().is_empty())
    }

    /// In upper case, and empty at the end.
    fn word(&mut self) -> String {
        let start = self.rest.len() - self.rest.trim_ascii_start().len();
        self.line +=
            memchr::memchr_iter(b'\n', self.rest.split_off(..start).unwrap_or_default()).count();
        let end = self
            .rest
            .iter()
            .position(u8::is_ascii_whitespace)
            .unwrap_or(self.rest.len());
        String::from_utf8_lossy(self.rest.split_off(..end).unwrap_or_default()).to_ascii_uppercase()
    }

    fn count(&mut self) -> Result<usize> {
        let word = self.word();
        let count = word
            .parse::<u64>()
            .map_err(|_| self.fault(format!("{} stands where a count should be", quoted(&word))))?;
        check_limit(count / 3, MAX_VERTICES, "vertices")?;
        Ok(count as usize)
    }

    /// So many numbers of this type, from the next line on.
    fn numbers(&mut self, count: usize, kind: &str) -> Result<Vec<f64>> {
        check_limit(count as u64 / 3, MAX_VERTICES, "vertices")?;
        if !self.is_binary {
            let next = |_| match self.word() {
                word if word.is_empty() => Err(self.cut_short()),
                word => number::parse(&word).ok_or_else(|| {
                    self.fault(Error::bad_number(format!(
                        "{} is not a number",
                        quoted(&word)
                    )))
                }),
            };
            return (0..count).map(next).collect();
        }
        let (kind, size) = match kind.trim_start_matches("UNSIGNED_") {
            "FLOAT" | "VTKTYPEFLOAT32" => (b'f', 4),
            "DOUBLE" | "VTKTYPEFLOAT64" => (b'f', 8),
            "CHAR" | "SIGNED_CHAR" | "VTKTYPEINT8" | "VTKTYPEUINT8" => (b'i', 1),
            "SHORT" | "VTKTYPEINT16" | "VTKTYPEUINT16" => (b'i', 2),
            "INT" | "VTKTYPEINT32" | "VTKTYPEUINT32" | "VTKIDTYPE" => (b'i', 4),
            "LONG" | "VTKTYPEINT64" | "VTKTYPEUINT64" => (b'i', 8),
            _ => {
                return Err(self.fault(Error::unsupported(format!(
                    "numbers of the type {} are not read",
                    quoted(kind)
                ))));
            }
        };
        self.pass_line();
        let bytes = self.take(count * size)?;
        Ok(decode(
            Dtype {
                kind,
                size,
                big_endian: true,
            },
            bytes,
        ))
    }

    fn typed_numbers(&mut self, count: usize) -> Result<Vec<f64>> {
        let kind = self.word();
        self.numbers(count, &kind)
    }

    /// Each cell's size stands before its indices. From version 5 there are two lists instead.
    fn cells(&mut self, kind: ElementKind) -> Result<Cells> {
        let (line, count, size) = (self.line, self.count()?, self.count()?);
        let mut cells = Cells {
            kind,
            line,
            ..Cells::default()
        };
        if self.rest.trim_ascii_start().starts_with(b"OFFSETS") {
            self.word();
            cells.ends = self.typed_numbers(count)?.into_iter().skip(1).collect();
            self.word();
            cells.connectivity = self.typed_numbers(size)?;
            return Ok(cells);
        }
        let numbers = self.numbers(size, "INT")?;
        let mut rest = &numbers[..];
        while let Some(&size) = rest.split_off_first() {
            let indices = rest
                .split_off(..size as usize)
                .ok_or_else(|| Error::on_line(line, "the sizes of the cells do not add up"))?;
            cells.connectivity.extend(indices);
            cells.ends.push(cells.connectivity.len() as f64);
        }
        Ok(cells)
    }

    fn pass_field(&mut self) -> Result<()> {
        self.word();
        for _ in 0..self.count()? {
            let mut name = self.word();
            if name == "METADATA" {
                self.pass_metadata();
                name = self.word();
            }
            if name == "NULL_ARRAY" {
                continue;
            }
            let count = self.count()?.saturating_mul(self.count()?);
            match &self.word()[..] {
                "STRING" | "UTF8_STRING" => self.pass_strings(count, self.is_binary)?,
                "VARIANT" => self.pass_strings(count, false)?,
                "BIT" if self.is_binary => {
                    self.pass_line();
                    self.take(count.div_ceil(8))?;
                }
                kind => _ = self.numbers(count, kind)?,
            }
        }
        Ok(())
    }

    /// Each has a line, which may be empty. In binary each has its length before it, whose first two bits say
    /// whether that takes 8, 4, 2 or 1 bytes.
    fn pass_strings(&mut self, count: usize, is_binary: bool) -> Result<()> {
        self.pass_line();
        for _ in 0..count {
            let first = *self.rest.first().ok_or_else(|| self.cut_short())?;
            if is_binary {
                let size = 8 >> (first >> 6);
                let length = bits(self.take(size)?, true) & ((1 << (8 * size - 2)) - 1);
                self.take(length.try_into().unwrap_or(usize::MAX))?;
            } else {
                self.pass_line();
            }
        }
        Ok(())
    }

    /// It ends at a blank line.
    fn pass_metadata(&mut self) {
        self.pass_line();
        while self.pass_line() {}
    }
}

fn read(bytes: &[u8], mut builder: Builder) -> Result<Scene> {
    let mut source = Source {
        rest: bytes.trim_ascii_start(),
        line: 1,
        is_binary: false,
    };
    source.pass_line();
    source.pass_line();
    source.is_binary = source.word() == "BINARY";
    let (mut coordinates, mut lists) = (Vec::new(), Vec::<Cells>::new());
    let mut is_one_line = false;
    loop {
        match &source.word()[..] {
            "DATASET" => {
                let kind = source.word();
                if !["POLYDATA", "UNSTRUCTURED_GRID", "STRUCTURED_GRID"].contains(&&kind[..]) {
                    return Err(source.fault(Error::no_curves(format!(
                        "a data set of the kind {} has no lines. Export the curves as POLYDATA",
                        quoted(&kind)
                    ))));
                }
            }
            "DIMENSIONS" => {
                let sizes = [source.count()?, source.count()?, source.count()?];
                if sizes.iter().filter(|&&size| size > 1).count() != 1 {
                    return Err(source.fault(Error::no_curves(
                        "the grid is a surface or a volume, and has no lines. Export the curves as POLYDATA",
                    )));
                }
                is_one_line = true;
            }
            "POINTS" => {
                let count = source.count()?;
                coordinates = source.typed_numbers(3 * count)?;
            }
            "LINES" => lists.push(source.cells(ElementKind::Line)?),
            "POLYGONS" => lists.push(source.cells(ElementKind::Face)?),
            "VERTICES" | "TRIANGLE_STRIPS" => _ = source.cells(ElementKind::Face)?,
            "CELLS" => {
                let mut cells = source.cells(ElementKind::Line)?;
                if source.word() != "CELL_TYPES" || source.count()? != cells.ends.len() {
                    return Err(source.fault(Error::cut_short(
                        "the file is cut short or damaged: each cell needs one of the CELL_TYPES",
                    )));
                }
                cells.types = source.numbers(cells.ends.len(), "INT")?;
                lists.push(cells);
            }
            "FIELD" => source.pass_field()?,
            "METADATA" => source.pass_metadata(),
            "" | "POINT_DATA" | "CELL_DATA" => break,
            word => {
                return Err(
                    source.fault(format!("{} is not a section of a VTK file", quoted(word)))
                );
            }
        }
    }
    if is_one_line {
        let count = coordinates.len() / 3;
        lists.push(Cells {
            connectivity: (0..count).map(|index| index as f64).collect(),
            ends: vec![count as f64],
            line: 1,
            ..Cells::default()
        });
    }
    let mut wireframe = Wireframe::default();
    add_piece(&mut wireframe, &coordinates, &lists, &mut builder.findings)?;
    finish(&wireframe, builder)
}
