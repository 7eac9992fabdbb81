//! Sorts a table's lines into titles, header, rows, and what divides the rows.

use std::collections::VecDeque;

use linkscope_model::wording::quoted;

use super::cells::{is_missing, is_numeric};
use super::column_name::{Hint, hint};
use super::grid::Grid;
use super::header::Header;
use super::prose::{self, Heading};
use super::records::{Record, Records, Separator};
use super::write;
use crate::curves::builder::Builder;
use crate::finding::error::{Error, Result};
use crate::finding::findings::Occurrences;
use crate::finding::place::Site;
use crate::finding::{doubt, note};

/// How far above the first row a header is looked for.
const HEADER_REACH: usize = 8;
/// Besides x, y and z, the most columns that are looked at for ids and indices.
const OTHER_COLUMNS: usize = 5;

struct Scanner<'a> {
    separator: Separator,
    grid: Grid<'a>,
    /// The fewest and the most cells of a row.
    widths: (usize, usize),
    /// The lines just above the first row.
    preamble: VecDeque<Record<'a>>,
    header_cells: Vec<&'a str>,
    first_row: Record<'a>,
    skipped: Occurrences,
    commented_rows: Occurrences,
    /// A heading with no row below it yet.
    bare_heading: Option<usize>,
    /// Words directly below a row, which are harmless only if no row follows.
    footer: Option<Error>,
}

pub fn scan<'a>(text: &'a str, separator: Separator, builder: &mut Builder) -> Result<Grid<'a>> {
    let mut scanner = Scanner {
        separator,
        grid: Grid::new(text),
        widths: (0, 0),
        preamble: VecDeque::new(),
        header_cells: Vec::new(),
        first_row: Record::default(),
        skipped: Occurrences::default(),
        commented_rows: Occurrences::default(),
        bare_heading: None,
        footer: None,
    };
    let (mut records, mut record) = (Records::new(text, separator), Record::default());
    while records.read(&mut record)? {
        scanner.take(&record, builder)?;
    }
    let mut grid = scanner.grid;
    if grid.rows() == 0 {
        let cause = Error::unknown_format(
            "the file ends with no row of three numbers, and is in no other format that Linkscope reads",
        );
        return Err(Error::on_line(records.line(), cause));
    }
    if let Some(line) = scanner.bare_heading {
        let cause = Error::cut_short("the file is cut short: no rows follow this heading");
        return Err(Error::on_line(line, cause));
    }
    grid.ends_abruptly =
        grid.line(grid.rows() - 1) == records.line() && !text.ends_with(['\n', '\r']);
    builder
        .findings
        .add_list(note::TEXT_SKIPPED, &scanner.skipped);
    builder
        .findings
        .add_list(doubt::ROWS_COMMENTED_OUT, &scanner.commented_rows);
    Ok(grid)
}

fn mention(mentions: &mut Occurrences, record: &Record) {
    mentions.add(Site::line(record.line), || {
        format!("line {}, {}", record.line, quoted(&prose::name(record)))
    });
}

impl<'a> Scanner<'a> {
    fn take(&mut self, record: &Record<'a>, builder: &mut Builder) -> Result<()> {
        let in_preamble = self.grid.rows() == 0;
        let is_figure =
            |cell: &str| cell.ends_with(|c: char| c.is_ascii_digit()) && is_numeric(cell);
        if !in_preamble && record.cells.iter().take(2).filter(|c| is_figure(c)).count() == 2 {
            return self.row(record, builder);
        }
        if record.is_comment
            && let Some((ends, name)) = write::read_comment(record.text)
        {
            let gap = self.grid.gap();
            (gap.starts_curve, gap.ends, gap.name) = (true, Some(ends), name.map(Into::into));
            return Ok(());
        } else if record.is_comment {
            self.comment(record);
        } else if record.is_blank() || prose::is_divider(record) {
            self.grid.gap().blank_lines += 1;
            return Ok(());
        } else if record.filled().all(is_missing) {
            self.grid.gap().missing.get_or_insert((0, record.line)).0 += 1;
            return Ok(());
        } else if !in_preamble && self.has_only_its_label(record) {
            return self.grid.push_record(record, 0, self.widths.1);
        } else if record.cells == self.header_cells {
            self.grid.gap().blank_lines += 1;
        } else if !in_preamble && prose::resembles_row(record, &self.first_row, self.separator) {
            return self.row(record, builder);
        } else if let Some(kind) = prose::heading(record, self.separator) {
            self.heading(record, kind);
            self.bare_heading = Some(record.line);
        } else if in_preamble && is_column_numbers(record) {
            mention(&mut self.skipped, record);
            return Ok(());
        } else if !prose::is_prose(record, self.separator) {
            return self.row(record, builder);
        } else if !in_preamble {
            return self.remark(record, builder);
        }
        if in_preamble {
            self.preamble.push_back(record.clone());
            if self.preamble.len() > HEADER_REACH
                && let Some(title) = self.preamble.pop_front().filter(|r| !r.is_comment)
            {
                mention(&mut self.skipped, &title);
            }
        }
        Ok(())
    }

    /// Whether a row under a header has no coordinates, and starts with a number or with the label above it.
    fn has_only_its_label(&self, record: &Record) -> bool {
        let (grid, cell) = (&self.grid, |column: usize| {
            record.cells.get(column).copied().unwrap_or("")
        });
        let Some(Header { axes, .. }) = &grid.header else {
            return false;
        };
        let is_label = |k: usize| {
            let own = cell(grid.sources[k]);
            !own.is_empty() && (is_numeric(own) || own == grid.cell(grid.rows() - 1, k))
        };
        self.separator != Separator::Space
            && axes.iter().all(|&k| cell(grid.sources[k]).is_empty())
            && (axes.len()..grid.width()).any(is_label)
    }

    fn comment(&mut self, record: &Record<'a>) {
        if let Some(kind) = prose::heading(record, self.separator) {
            self.heading(record, kind);
        } else {
            let cells = self.separator.split(record.text);
            let mut triples = cells.windows(3);
            if cells.len() < 6 && triples.any(|cells| cells.iter().all(|c| is_numeric(c))) {
                mention(&mut self.commented_rows, record);
            }
        }
    }

    fn heading(&mut self, record: &Record<'a>, kind: Heading) {
        self.footer = None;
        let gap = self.grid.gap();
        match kind {
            Heading::Frame => gap.starts_frame = true,
            Heading::Curve => (gap.starts_curve, gap.name) = (true, Some(prose::name(record))),
        }
    }

    /// Words below the first row: a title over a block, a footer, or a row gone wrong.
    fn remark(&mut self, record: &Record<'a>, builder: &mut Builder) -> Result<()> {
        let is_set_off = self.grid.is_after_gap();
        let is_row_shaped =
            record.cells.len() == self.widths.0 && self.separator != Separator::Space;
        if is_row_shaped || (record.numbers() > 0 && !is_set_off) {
            return self.row(record, builder);
        }
        if Header::read(record, record, self.separator)?.is_some() {
            let cause = "this header differs from the one above. Give every curve the same columns";
            return Err(Error::on_line(record.line, cause));
        }
        if !is_set_off {
            let cause = format!("{} is not a row of numbers", quoted(record.text));
            self.footer
                .get_or_insert(Error::on_line(record.line, cause));
        }
        mention(&mut self.skipped, record);
        Ok(())
    }

    fn row(&mut self, record: &Record<'a>, builder: &mut Builder) -> Result<()> {
        if let Some(error) = self.footer.take() {
            return Err(error);
        }
        if self.grid.rows() == 0 {
            self.start(record, builder)?;
        }
        self.bare_heading = None;
        self.grid.push_record(record, self.widths.0, self.widths.1)
    }

    /// Settles the columns, now that the first row shows how many there are.
    fn start(&mut self, first: &Record<'a>, builder: &mut Builder) -> Result<()> {
        self.first_row = first.clone();
        if let Some(above) = self
            .preamble
            .back()
            .filter(|above| above.line + 1 == first.line)
            && prose::resembles_row(above, first, self.separator)
        {
            let cause = format!(
                "{} is neither a title nor a whole row of numbers",
                quoted(above.text)
            );
            return Err(Error::on_line(above.line, cause));
        }
        let width = first.cells.len();
        if !builder.options.columns.is_empty() {
            let above = self.preamble.back().map(|record| (record, self.separator));
            self.widths = (width, width);
            return self
                .grid
                .take_chosen_columns(&builder.options, above, width);
        }
        let mut header = None;
        for record in self.preamble.iter().rev() {
            header = Header::read(record, first, self.separator)?;
            if header.is_some() {
                self.header_cells.clone_from(&record.cells);
                break;
            }
        }
        for record in self.preamble.iter().filter(|record| !record.is_comment) {
            let is_header = header.as_ref().is_some_and(|h| h.line == record.line);
            let is_heading = prose::heading(record, self.separator).is_some();
            if is_header && is_heading {
                // "curve,x,y,z" names no curve, but a heading above it does.
                let above = self.preamble.iter().rev().filter(|r| r.line < record.line);
                let mut headings = above.filter(|r| prose::heading(r, self.separator).is_some());
                self.grid.gap().name = headings.next().map(prose::name);
            } else if !is_header && !is_heading {
                mention(&mut self.skipped, record);
            }
        }
        let Some(header) = header else {
            if first.cells == ["0", "1", "2"] {
                builder.findings.add_with(
                    doubt::COLUMN_NUMBERS,
                    &first.line.to_string(),
                    Site::line(first.line),
                );
            }
            self.widths = (width, width);
            return self.grid.take_columns_of(first);
        };
        if header.has_mixed_units() {
            builder
                .findings
                .add(doubt::MIXED_UNITS, Site::line(header.line));
        }
        self.widths = (width.min(header.names.len()), header.names.len());
        let axes = header.axes.len();
        if axes > 3 {
            // A row stops short below the end of a shorter curve.
            self.widths.0 = 3;
        }
        let mut others: Vec<usize> = (0..header.names.len()).collect();
        others.retain(|column| !header.axes.contains(column));
        let mut left_out = Occurrences::default();
        let mut columns = header.axes.clone();
        while let Some(best) = (0..others.len()).min_by_key(|&k| hint(&header.names[others[k]])) {
            let column = others.remove(best);
            if columns.len() < axes + OTHER_COLUMNS && hint(&header.names[column]) != Hint::Data {
                columns.push(column);
            } else {
                others.insert(best, column);
                break;
            }
        }
        others
            .iter()
            .for_each(|&k| left_out.add(Site::line(header.line), || quoted(&header.names[k])));
        builder.findings.add_list(note::COLUMNS_IGNORED, &left_out);
        self.grid.header = Some(Header {
            line: header.line,
            names: columns.iter().map(|&k| header.names[k].clone()).collect(),
            axes: (0..axes).collect(),
        });
        self.grid.sources = columns;
        Ok(())
    }
}

/// The ",0,1,2" that pandas writes over a frame with no column names.
fn is_column_numbers(record: &Record) -> bool {
    record.cells == ["", "0", "1", "2"]
}
