//! Tables of points, as people type them and spreadsheets save them.
//!
//! Text is cut into records, the records of data make a grid, each column of the grid gets a meaning, and
//! the rows are then sorted into curves.

mod assemble;
mod cells;
mod column_name;
mod counted;
mod decimal;
mod grid;
mod header;
mod last_row;
mod layout;
mod pattern;
mod pending;
mod prose;
mod records;
mod scan;
mod side_by_side;
mod store;
mod transposed;
pub mod write;

use linkscope_model::Scene;

use crate::curves::builder::Builder;
use crate::finding::error::Result;
use crate::finding::note;
use crate::finding::place::Site;
use crate::format::{Content, Format, Readers, Test};
use records::Separator;
use write::write_xyz;

pub(crate) const FORMAT: Format = Format {
    extensions: &[],
    readers: Readers::Common,
    test: Test::Line(|line, _| starts_with_digit(line).then_some(true)),
    content: Content::Text(read),
    writer: Some(("xyz", write_xyz)),
};

fn starts_with_digit(line: &str) -> bool {
    line.trim_start().starts_with(|c: char| c.is_ascii_digit())
}

/// Whether some line near the start holds three numbers.
pub fn has_rows(text: &str) -> bool {
    Separator::sniff(text).1
}

pub fn read(text: &str, builder: Builder) -> Result<Scene> {
    read_as(text, builder, None)
}

/// `format` is what the table was made from, if not from text.
pub fn read_as(text: &str, mut builder: Builder, format: Option<&str>) -> Result<Scene> {
    builder.offer_columns();
    let (separator, _) = Separator::sniff(text);
    let plain = format!("a table separated by {}", separator.plural());
    if counted::recognises(text, separator) {
        return counted::read(text, separator, builder);
    }
    let on_its_side = match builder.options.columns.is_empty() {
        true => transposed::scan(text, separator, &mut builder)?,
        false => None,
    };
    let mut grid = on_its_side.map_or_else(|| scan::scan(text, separator, &mut builder), Ok)?;
    if grid.sort_by_id() {
        builder.findings.add(note::SORTED_BY_ID, Site::FILE);
    }
    if grid.header.is_none() && (grid.rows(), grid.width()) == (3, 3) {
        builder
            .findings
            .add(note::THREE_POINTS, Site::line(grid.line(0)));
    }
    let layout = layout::choose(&grid, &mut builder)?;
    assemble::assemble(&grid, &layout, &mut builder)?;
    builder.finish(format.unwrap_or(&plain))
}
