//! A table has no count, so only the look of its last row can show that it was cut short.

use linkscope_model::wording::quoted;

use super::grid::Grid;
use super::layout::Layout;
use crate::finding::error::{Error, Result};

/// A file cut in the middle of its last number still parses. It shows where every number has the same form.
pub fn check_last_row(grid: &Grid, layout: &Layout) -> Result<()> {
    let decimals = |cell: &str| cell.rfind(['.', ',']).map_or(0, |at| cell.len() - at - 1);
    let last = grid.rows() - 1;
    let Some(column) = layout.axes.clone().max_by_key(|&k| grid.sources[k]) else {
        return Ok(());
    };
    let (usual, cell) = (decimals(grid.cell(0, column)), grid.cell(last, column));
    let is_final = grid.sources.iter().all(|&k| k <= grid.sources[column]);
    let coordinates = grid
        .cells_from(0)
        .filter(|own| layout.axes.contains(&own.column));
    let mut irregular = coordinates.filter(|own| decimals(own.text) != usual);
    if grid.ends_abruptly
        && is_final
        && last >= 3
        && usual >= 2
        && decimals(cell) < usual
        && irregular.nth(1).is_none()
    {
        let cause = Error::cut_short(format!(
            "the file is cut short: {} has fewer digits than every other number",
            quoted(cell)
        ));
        return Err(Error::on_line(grid.line(last), cause));
    }
    Ok(())
}
