//! Tables that lie on their side: each curve is three rows, x, y and z, as MATLAB saves a 3 × N matrix.

use linkscope_model::wording::{counted, quoted};

use super::cells::{is_numeric, loose_value};
use super::column_name::row_axis;
use super::grid::Grid;
use super::header::Header;
use super::prose;
use super::records::{Record, Records, Separator};
use crate::curves::builder::Builder;
use crate::decode::number;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Occurrences;
use crate::finding::note;
use crate::finding::place::Site;

type Block<'a> = [Record<'a>; 3];

/// The table's blocks if each has three rows and no header names columns, with the titles passed over.
fn blocks(text: &str, separator: Separator) -> Result<Option<(Vec<Block<'_>>, Occurrences)>> {
    let (mut records, mut record) = (Records::new(text, separator), Record::default());
    let (mut blocks, mut rows, mut titles) = (Vec::new(), Vec::new(), Occurrences::default());
    loop {
        let more = records.read(&mut record)?;
        let is_row =
            !record.is_comment && !record.is_blank() && !prose::is_prose(&record, separator);
        if more && is_row {
            let is_labelled = !is_numeric(record.cells[0]) && row_axis(record.cells[0]).is_some();
            if rows.len() == 3 || (record.cells.len() < 4 && !is_labelled) || blocks.len() > 100_000
            {
                return Ok(None);
            }
            rows.push(record.clone());
            continue;
        }
        if more && !record.is_blank() {
            let cells = separator.split(record.text);
            let axes = [0, 1, 2].map(|axis| cells.iter().any(|c| row_axis(c) == Some(axis)));
            if axes == [true; 3] && (!record.is_comment || cells.len() <= 5) {
                return Ok(None);
            }
            if record.is_comment {
                continue;
            }
            titles.add(Site::line(record.line), || {
                format!("line {}, {}", record.line, quoted(record.text))
            });
        }
        match Block::try_from(std::mem::take(&mut rows)) {
            Ok(block) => blocks.push(block),
            Err(rows) if rows.is_empty() => {}
            Err(_) => return Ok(None),
        }
        if !more {
            return Ok((!blocks.is_empty()).then_some((blocks, titles)));
        }
    }
}

/// Blocks of three short rows may as well be triangles with an index or id before each point.
fn are_triangles(blocks: &[Block]) -> Result<bool> {
    let firsts = |block: &Block| block.each_ref().map(|row| loose_value(row.cells[0]));
    let is_short = |block: &Block| block.iter().all(|row| row.cells.len() == 4);
    let is_indexed = |block: &Block| match firsts(block) {
        [Some(a), Some(b), Some(c)] => a.fract() == 0.0 && [b, c] == [a + 1.0, a + 2.0],
        _ => false,
    };
    let has_id = |block: &Block| match firsts(block) {
        [Some(a), Some(b), Some(c)] => a.fract() == 0.0 && [b, c] == [a, a],
        _ => false,
    };
    match blocks {
        _ if !blocks.iter().all(is_short) => Ok(false),
        [block] if has_id(block) && firsts(block)[0] != Some(0.0) => Err(Error::on_line(
            block[0].line,
            Error::ambiguous(
                "these three rows could be three points with an id, or x, y and z of four points. Add a header such as “curve x y z”, or start the rows with x, y and z",
            ),
        )),
        [_, _, ..] if blocks.iter().all(has_id) => Ok(true),
        _ => Ok(blocks.iter().all(is_indexed)),
    }
}

/// The grid of points, if the table lies on its side.
pub fn scan<'a>(
    text: &'a str,
    separator: Separator,
    builder: &mut Builder,
) -> Result<Option<Grid<'a>>> {
    let Some((blocks, titles)) = blocks(text, separator)? else {
        return Ok(None);
    };
    let is_labelled = |row: &Record| !is_numeric(row.cells[0]);
    let has_labels = blocks.iter().flatten().any(is_labelled);
    if !has_labels && are_triangles(&blocks)? {
        return Ok(None);
    }
    let mut grid = Grid::new(text);
    (grid.header, grid.sources) = (Some(Header::fixed()), vec![0, 1, 2]);
    for block in &blocks {
        let row_of = |axis: usize| match has_labels {
            true => block
                .iter()
                .find(|row| row_axis(row.cells[0]) == Some(axis)),
            false => Some(&block[axis]),
        };
        let [Some(x), Some(y), Some(z)] = [0, 1, 2].map(row_of) else {
            return Ok(None);
        };
        let skipped = usize::from(has_labels);
        for row in [x, y, z] {
            if row.cells.len() != x.cells.len() {
                let found = counted(row.cells.len() - skipped, "value");
                let cause = Error::new(format!("this row has {found}, but "))
                    .citing(x.line, format!(" has {}", x.cells.len() - skipped));
                return Err(Error::on_line(row.line, cause));
            }
            if let Some(cell) = row.cells[skipped..].iter().find(|cell| !is_numeric(cell)) {
                number::finite(None, cell, row.line)?;
            }
        }
        grid.gap().starts_curve = true;
        for column in skipped..x.cells.len() {
            grid.push(x.line, [x, y, z].into_iter().map(|row| row.cells[column]))?;
        }
    }
    builder
        .findings
        .add(note::TRANSPOSED, Site::line(blocks[0][0].line));
    builder.findings.add_list(note::TEXT_SKIPPED, &titles);
    Ok(Some(grid))
}
