//! Frames that each start with their number of rows, and perhaps a line of comment.

use linkscope_model::Scene;
use linkscope_model::limits::{MAX_FRAMES, MAX_VERTICES};
use linkscope_model::wording::{counted, quoted};

use super::cells::is_numeric;
use super::grid::Grid;
use super::header::Header;
use super::records::{Record, Records, Separator};
use super::{assemble, layout, prose};
use crate::curves::builder::Builder;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::place::Site;
use crate::finding::{doubt, note};

fn count(record: &Record) -> Option<u64> {
    match record.cells[..] {
        [cell] if cell.bytes().all(|byte| byte.is_ascii_digit()) => {
            Some(cell.parse().unwrap_or(u64::MAX))
        }
        _ => None,
    }
}

/// Reads on to the next record that has cells.
fn next_filled<'a>(records: &mut Records<'a>, record: &mut Record<'a>) -> Result<bool> {
    while records.read(record)? {
        if !record.cells.is_empty() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The records after the first count and its line. Titles may stand above it.
fn start(text: &str, separator: Separator) -> Option<(Records<'_>, Record<'_>)> {
    let (mut records, mut record) = (Records::new(text, separator), Record::default());
    while next_filled(&mut records, &mut record).ok()? {
        if count(&record).is_some() {
            return Some((records, record));
        }
        if !prose::is_prose(&record, separator) || prose::heading(&record, separator).is_some() {
            break;
        }
    }
    None
}

pub fn recognises(text: &str, separator: Separator) -> bool {
    start(text, separator).is_some()
}

/// Whether the line after a count is a comment.
fn has_comment(mut records: Records, separator: Separator) -> Result<bool> {
    let line = records.raw_line().unwrap_or_default();
    let (mut second, mut row) = (Record::default(), Record::default());
    Records::new(line, separator).read(&mut second)?;
    next_filled(&mut records, &mut row)?;
    let shape = |record: &Record| record.filled().map(is_numeric).collect::<Vec<_>>();
    let has_comment = row.cells.is_empty() || shape(&second) != shape(&row);
    if let Some(header) = Header::read(&second, &row, separator)?
        && has_comment
        && !header.axes.is_sorted()
    {
        let cause = "after a count the columns must be in the order x, y, z. Remove the count";
        return Err(Error::on_line(records.line() - 1, cause));
    }
    Ok(has_comment)
}

pub fn read(text: &str, separator: Separator, mut builder: Builder) -> Result<Scene> {
    let Some((mut records, mut record)) = start(text, separator) else {
        return Err(Error::new("the file does not start with a count"));
    };
    let has_comment = has_comment(records.clone(), separator)?;
    let mut grid = Grid::new(text);
    let (mut frames, mut width, mut other_size, mut first_size) = (0, 0, None, None);
    // The line of the latest count, and what it says.
    let (mut promised_on, mut promise) = (0, String::new());
    loop {
        let Some(rows) = count(&record) else {
            let found = quoted(record.text);
            let cause = Error::new("").citing(
                promised_on,
                format!(" {promise}, so {found} should be the count of the next frame"),
            );
            return Err(Error::on_line(record.line, cause));
        };
        frames += 1;
        check_limit(
            rows.saturating_add(grid.rows() as u64),
            MAX_VERTICES,
            "vertices",
        )
        .and(check_limit(frames, MAX_FRAMES, "frames"))
        .map_err(|cause| Error::on_line(record.line, cause))?;
        if rows == 0 {
            return Err(Error::on_line(
                record.line,
                Error::bad_curve("the count is 0, and a curve needs points"),
            ));
        }
        (promised_on, promise) = (
            record.line,
            format!("promises {}", counted(rows as usize, "row")),
        );
        if *first_size.get_or_insert(rows) != rows {
            other_size.get_or_insert(Site::line(record.line).or(Site::frame(frames as usize - 1)));
        }
        if has_comment {
            records.raw_line();
        }
        grid.gap().starts_frame = true;
        let mut found = 0;
        while found < rows {
            let more = records.read(&mut record)?;
            if more && (record.is_comment || (record.is_blank() && found == 0)) {
                continue;
            }
            if !more || record.is_blank() || count(&record).is_some() {
                let what = if more { "the frame" } else { "the file" };
                let cause = Error::cut_short(format!("{what} is cut short: "))
                    .citing(promised_on, format!(" {promise}, and it has {found}"));
                return Err(Error::on_line(records.line(), cause));
            }
            if grid.rows() == 0 {
                width = record.cells.len();
                match builder.options.columns.is_empty() {
                    true => grid.take_columns_of(&record)?,
                    false => grid.take_chosen_columns(&builder.options, None, width)?,
                }
            }
            grid.push_record(&record, width, width)?;
            found += 1;
        }
        if !next_filled(&mut records, &mut record)? {
            break;
        }
    }
    grid.ends_abruptly =
        !text.ends_with(['\n', '\r']) && grid.line(grid.rows() - 1) == records.line();

    if has_comment {
        builder.findings.add(note::COMMENT_AFTER_COUNT, Site::FILE);
    }
    if let Some(site) = other_size {
        builder.findings.add(doubt::FRAMES_OR_CURVES, site);
    } else if frames > 1 && !has_comment {
        builder.findings.add(note::COUNTS_AS_FRAMES, Site::FILE);
    }
    let layout = layout::choose(&grid, &mut builder)?;
    assemble::assemble(&grid, &layout, &mut builder)?;
    builder.finish("counted rows")
}
