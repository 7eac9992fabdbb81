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
mod layout;
mod pattern;
mod prose;
mod records;
mod scan;
mod transposed;

use crate::error::Result;
use crate::scene::{Builder, Scene};
use records::Separator;

/// Whether some line near the start holds three numbers.
pub fn has_rows(text: &str) -> bool {
    Separator::sniff(text).1
}

pub fn read(text: &str, mut builder: Builder) -> Result<Scene> {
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
