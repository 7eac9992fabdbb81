//! Tables of points, as people type them and spreadsheets save them.
//!
//! Text is cut into records, the records of data make a grid, each column of the grid gets a meaning, and
//! the rows are then dealt out to curves.

mod assemble;
mod cells;
mod counted;
mod decimal;
mod grid;
mod header;
mod last_row;
mod layout;
mod pattern;
mod prose;
mod records;
mod scan;
mod transposed;

use crate::error::{Result, check_limit};
use crate::format::{Content, Format, Readers, TextTest};
use crate::limits::MAX_VERTICES;
use crate::scene::{Builder, Scene};
use crate::text::Lines;
use crate::xyz::write_xyz;
use records::Separator;

pub(crate) const FORMAT: Format = Format {
    extensions: &[],
    readers: Readers::Table,
    openings: &[],
    content: Content::Text(
        TextTest::Line(|line, _| starts_with_digit(line).then_some(true)),
        read,
    ),
    writer: Some(("xyz", |scene| write_xyz(scene.first_frame()))),
};

fn starts_with_digit(line: &str) -> bool {
    line.trim_start().starts_with(|c: char| c.is_ascii_digit())
}

/// Whether some line near the start holds three numbers.
pub fn has_rows(text: &str) -> bool {
    Separator::sniff(text).1
}

/// Refuses a table with too many rows at the cost of counting them, which is far below that of reading them.
fn check_length(text: &str) -> Result<()> {
    if text.bytes().filter(|&byte| byte == b'\n').count() < MAX_VERTICES {
        return Ok(());
    }
    let is_row = |line: &str| {
        matches!(
            line.as_bytes().trim_ascii(),
            [b'0'..=b'9' | b'-', _, _, _, .., b'0'..=b'9']
        )
    };
    let rows = Lines::new(text).filter(|(_, line)| is_row(line)).count();
    check_limit(rows as u64, MAX_VERTICES, "vertices")
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
    check_length(text)?;
    let (separator, _) = Separator::sniff(text);
    let format = format!("a table separated by {}", separator.plural());
    if counted::recognises(text, separator) {
        return counted::read(text, separator, builder);
    }
    let grid = match transposed::scan(text, separator, &mut builder)? {
        Some(grid) => grid,
        None => scan::scan(text, separator, &mut builder)?,
    };
    if grid.header.is_none() && (grid.rows(), grid.width()) == (3, 3) {
        builder.note("The three rows were read as three points, and not as x, y and z.");
    }
    let layout = layout::choose(&grid, &mut builder)?;
    assemble::assemble(&grid, &layout, &mut builder)?;
    builder.finish(&format)
}
