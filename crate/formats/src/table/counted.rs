//! Frames that each start with their number of rows: chemical XYZ, which has a comment line after the
//! count, and the bare form, which has none.

use super::cells::is_numeric;
use super::grid::Grid;
use super::header::Header;
use super::records::{Record, Records, Separator};
use super::{assemble, layout, prose};
use crate::error::{Error, Result, check_limit};
use crate::limits::{MAX_FRAMES, MAX_VERTICES};
use crate::scene::{Builder, Scene};
use crate::wording::{counted, quoted};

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

/// Where x stands in a row of extended XYZ, from `Properties=species:S:1:pos:R:3`.
fn declared_position(comment: &str) -> Option<usize> {
    let mut words = comment.split_whitespace();
    let list = words.find_map(|word| word.strip_prefix("Properties="))?;
    let fields: Vec<&str> = list.trim_matches('"').split(':').collect();
    let mut column = 0;
    for [name, _, size] in fields.as_chunks().0 {
        if matches!(*name, "pos" | "positions") {
            return Some(column);
        }
        column += usize::from(size.parse::<u8>().ok()?);
    }
    None
}

/// A symbol or an atomic number.
fn is_element(cell: &str) -> bool {
    !is_numeric(cell) || cell.parse::<u32>().is_ok_and(|number| number > 0)
}

/// Whether the line after a count is a comment, and where x stands if the rows are atoms.
fn inspect(mut records: Records, separator: Separator) -> Result<(bool, Option<usize>)> {
    let line = records.raw_line().unwrap_or_default();
    let (mut second, mut row) = (Record::default(), Record::default());
    Records::new(line, separator).read(&mut second)?;
    next_filled(&mut records, &mut row)?;
    let shape = |record: &Record| record.filled().map(is_numeric).collect::<Vec<_>>();
    let symbol = row.cells.first().copied().unwrap_or_default();
    let letters = |cell: &str| cell.chars().take_while(|c| c.is_alphabetic()).count();
    // "box 10 10 10" has the shape of an atom, but no element's symbol.
    let is_worded =
        second.cells.first().is_some_and(|cell| letters(cell) > 2) && letters(symbol) <= 2;
    let has_comment = row.cells.is_empty() || is_worded || shape(&second) != shape(&row);
    let is_atom = is_element(symbol);
    let is_chemical = has_comment && is_atom && row.cells.len() > 3;
    let position = declared_position(line).or(is_chemical.then_some(1));

    if let Some(header) = Header::read(&second, &row, separator)?
        && has_comment
        && !header.axes.is_sorted()
    {
        let cause = "after a count the columns must be in the order x, y, z. Remove the count";
        return Err(Error::on_line(records.line() - 1, cause));
    }
    Ok((has_comment, position))
}

pub fn read(text: &str, separator: Separator, mut builder: Builder) -> Result<Scene> {
    let Some((mut records, mut record)) = start(text, separator) else {
        return Err(Error::new("the file does not start with a count"));
    };
    let (has_comment, position) = inspect(records.clone(), separator)?;
    let mut grid = Grid {
        holds_atoms: position.is_some(),
        ..Grid::default()
    };
    let (mut frames, mut width, mut sizes_differ, mut first_size) = (0, 0, false, None);
    let mut promise = String::new();
    loop {
        let Some(rows) = count(&record) else {
            let found = quoted(record.text);
            let cause = format!("{promise}, so {found} should be the count of the next frame");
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
                "the count is 0, and a curve needs points",
            ));
        }
        promise = format!(
            "line {} promises {}",
            record.line,
            counted(rows as usize, "row")
        );
        sizes_differ |= *first_size.get_or_insert(rows) != rows;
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
                let cause = format!("{what} is cut short: {promise}, and it has {found}");
                return Err(Error::on_line(records.line(), cause));
            }
            if grid.rows() == 0 {
                width = record.cells.len();
                match position.filter(|&x| x + 3 <= width) {
                    Some(x) => {
                        (grid.header, grid.sources) = (Some(Header::fixed()), vec![x, x + 1, x + 2])
                    }
                    None => grid.take_columns_of(&record)?,
                }
            }
            if position == Some(1) && !is_element(record.cells[0]) {
                let cause = format!(
                    "{} stands where the other rows have an element",
                    quoted(record.cells[0])
                );
                return Err(Error::on_line(record.line, cause));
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

    if position.is_some() {
        builder.note("Each row was read as an atom, and the atoms of a frame were joined in order as one curve.");
    } else if has_comment {
        builder.note("The line after each count was skipped as a comment.");
    }
    if frames > 1 && (sizes_differ || !has_comment) {
        builder.note("Each count starts a frame. If they are curves of one link, put blank lines in place of the counts.");
    }
    let layout = layout::choose(&grid, &mut builder)?;
    assemble::assemble(&grid, &layout, &mut builder)?;
    builder.finish(match position {
        Some(_) => "a chemical XYZ file",
        None => "counted rows",
    })
}
