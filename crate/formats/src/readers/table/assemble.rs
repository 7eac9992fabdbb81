//! Sorts the rows of a grid into curves and frames.

use std::collections::{BTreeMap, BTreeSet};

use linkscope_core::Vec3;
use linkscope_model::limits::{MAX_CURVES, MAX_VERTICES};
use linkscope_model::wording::quoted;

use super::cells::{counter_value, lacks_value, same_label};
use super::decimal::Mark;
use super::grid::{Gap, Grid};
use super::last_row::check_last_row;
use super::layout::Layout;
use super::pending::{self, PendingCurve};
use crate::curves::builder::Builder;
use crate::curves::ends::Ends;
use crate::curves::missing::Rows;
use crate::decode::number;
use crate::finding::error::{Error, Result, check_limit};
use crate::finding::findings::Findings;
use crate::finding::place::Site;
use crate::finding::{doubt, note};

/// A curve that has come to so many points is given room for all the rows that are left, so that it is not copied as
/// it grows.
const MANY_POINTS: usize = 1 << 16;

/// What holds for the whole of a grid.
struct Table<'a, 'b> {
    grid: &'b Grid<'a>,
    layout: &'b Layout,
    mark: Mark,
    /// Whether ids take turns row by row, as when a table is sorted by time.
    interleaved: bool,
    /// A gap with more blank lines than this ends a curve.
    spacing: usize,
    index_restarts: bool,
    /// Whether headings or rows of NaN divide the curves, so that a blank row may be a stray one.
    has_dividers: bool,
}

#[derive(Default)]
struct Row<'a> {
    number: usize,
    line: usize,
    cells: Vec<&'a str>,
}

/// Makes the curves of one set of x, y and z columns.
struct Assembler<'a, 'b> {
    table: &'b Table<'a, 'b>,
    first_axis: usize,
    curves: Vec<PendingCurve>,
    current: Option<usize>,
    /// The cells of the id columns, filled down, and the curve that each id of this frame has.
    id: Vec<&'a str>,
    curve_of: BTreeMap<Vec<&'a str>, usize>,
    /// The gap that no point has followed yet.
    gap: Option<&'b Gap>,
}

pub fn assemble(grid: &Grid, layout: &Layout, builder: &mut Builder) -> Result<()> {
    let table = survey(grid, layout, builder)?;
    let assembler = |first_axis| Assembler {
        table: &table,
        first_axis,
        curves: Vec::new(),
        current: None,
        id: vec![""; layout.ids.len()],
        curve_of: BTreeMap::new(),
        gap: None,
    };
    let columns = if layout.has_edges { 6 } else { 3 };
    let mut assemblers: Vec<_> = layout
        .axes
        .clone()
        .step_by(columns)
        .map(assembler)
        .collect();
    let (mut gaps, mut cells) = (grid.gaps.iter().peekable(), grid.cells_from(0));
    let (mut row, mut frame, mut frames, mut points) = (Row::default(), "", BTreeSet::new(), 0);
    for number in 0..grid.rows() {
        row.cells.clear();
        for cell in cells.by_ref().take(grid.width()) {
            (row.number, row.line) = (number, cell.line);
            row.cells.push(cell.text);
        }
        let gap = gaps.next_if(|gap| gap.row == number);
        let label = layout.frame.map_or("", |k| row.cells[k]);
        let is_other_frame = !label.is_empty() && !same_label(label, frame);
        if is_other_frame {
            frame = label;
            if !frames.insert(label) {
                let cause = format!(
                    "frame {} comes back after other frames. Sort the rows by frame",
                    quoted(label)
                );
                return Err(Error::on_line(row.line, cause));
            }
        }
        if is_other_frame || gap.is_some_and(|gap| gap.starts_frame) {
            end_frame(&mut assemblers, builder)?;
        }
        for assembler in &mut assemblers {
            points += u64::from(assembler.add_row(&row, gap, &mut builder.findings)?);
        }
        check_limit(points, MAX_VERTICES, "vertices")?;
    }
    end_frame(&mut assemblers, builder)
}

fn end_frame(assemblers: &mut [Assembler], builder: &mut Builder) -> Result<()> {
    let (mut curves, mut has_ids) = (Vec::new(), false);
    for assembler in assemblers {
        (assembler.current, has_ids) = (None, !assembler.id.is_empty());
        assembler.curve_of.clear();
        curves.append(&mut assembler.curves);
    }
    pending::add_frame(curves, has_ids, builder)
}

fn survey<'a, 'b>(
    grid: &'b Grid<'a>,
    layout: &'b Layout,
    builder: &mut Builder,
) -> Result<Table<'a, 'b>> {
    let coordinates = grid
        .cells_from(0)
        .filter(|cell| layout.axes.contains(&cell.column) && !lacks_value(cell.text));
    let mark = Mark::decide(coordinates.map(|cell| (cell.line, cell.text)), builder)?;
    check_last_row(grid, layout)?;
    let inner_gaps = grid
        .gaps
        .iter()
        .filter(|gap| (1..grid.rows()).contains(&gap.row));
    let has_dividers = inner_gaps
        .clone()
        .any(|gap| gap.starts_curve || gap.missing.is_some());
    let spacing = match inner_gaps.clone().count() + 1 == grid.rows() {
        true => inner_gaps.map(|gap| gap.blank_lines).min().unwrap_or(0),
        false => 0,
    };
    if spacing > 0 {
        builder.findings.add(note::DOUBLE_SPACED, Site::FILE);
    }
    let index_restarts = layout.index.is_some_and(|column| {
        let mut values = grid.column(column).map(counter_value);
        let first = values.next();
        values.any(|value| Some(value) == first)
    });
    let differs = |&column: &usize| !["", grid.cell(0, column)].contains(&grid.cell(1, column));
    Ok(Table {
        grid,
        layout,
        mark,
        interleaved: grid.rows() > 1 && layout.ids.iter().any(differs),
        spacing,
        index_restarts,
        has_dividers,
    })
}

impl<'a, 'b> Assembler<'a, 'b> {
    fn point(&self, row: &Row, first_axis: usize) -> Result<Vec3> {
        let value = |cell| number::finite(self.table.mark.parse(cell), cell, row.line);
        let cells = &row.cells[first_axis..];
        Ok(Vec3::new(
            value(cells[0])?,
            value(cells[1])?,
            value(cells[2])?,
        ))
    }

    /// Tells whether the row has a point.
    fn add_row(
        &mut self,
        row: &Row<'a>,
        gap: Option<&'b Gap>,
        findings: &mut Findings,
    ) -> Result<bool> {
        let &Table {
            grid,
            layout,
            interleaved,
            ..
        } = self.table;
        let is_missing = row.cells[self.first_axis..][..3]
            .iter()
            .all(|cell| lacks_value(cell));
        let point = (!is_missing)
            .then(|| self.point(row, self.first_axis))
            .transpose()?;
        let index = layout.index.and_then(|k| counter_value(row.cells[k]));
        if let Some(gap) = gap {
            self.gap = Some(gap);
            self.cross(gap, index, findings);
        }
        self.follow_id(row, findings)?;
        let Some(mut point) = point else {
            if let Some(curve) = self.current.map(|k| &mut self.curves[k]) {
                curve.rows.skip(1, row.line);
                curve.indices = curve
                    .indices
                    .map(|(first, latest)| (first, index.unwrap_or(latest)));
            }
            return Ok(false);
        };
        if let Some(index) = index {
            self.follow_index(row, index, point, findings)?;
        }
        let gap = self.gap.take();
        let end = self.current.and_then(|k| self.curves[k].rows.points.last());
        if layout.has_edges && end != Some(&point) {
            self.start_curve(gap, row.line)?;
            self.curves
                .last_mut()
                .into_iter()
                .for_each(|curve| curve.rows.points.push(point));
        }
        if layout.has_edges {
            point = self.point(row, self.first_axis + 3)?;
        }
        let current = match self.current {
            Some(current) => current,
            None => self.start_curve(gap, row.line)?,
        };
        let curve = &mut self.curves[current];
        if curve.rows.points.len() == MANY_POINTS && !interleaved && layout.axes.len() == 3 {
            curve.rows.points.reserve_exact(grid.rows() - row.number);
        }
        curve.rows.points.push(point);
        curve.indices = index.map(|index| (curve.indices.map_or(index, |i| i.0), index));
        Ok(true)
    }

    fn cross(&mut self, gap: &Gap, index: Option<f64>, findings: &mut Findings) {
        let Table { grid, layout, .. } = self.table;
        let latest = self.current.and_then(|k| self.curves[k].indices);
        let runs_on = self.table.index_restarts && latest.is_some_and(|(_, at)| index > Some(at));
        let later = grid.gaps.partition_point(|other| other.row <= gap.row);
        let rows_after = grid.gaps.get(later).map_or(grid.rows(), |next| next.row) - gap.row;
        let rows_before = self.current.map_or(0, |k| self.curves[k].rows.points.len());
        let is_stray = self.table.has_dividers && rows_before.min(rows_after) < 3;
        if let (Some((rows, line)), Some(current)) = (gap.missing, self.current) {
            self.curves[current].rows.skip(rows, line);
        }
        if gap.starts_curve {
            self.end_curve();
        } else if gap.blank_lines > self.table.spacing && self.current.is_some() {
            let message = match (layout.ids.is_empty(), runs_on) {
                (false, _) => note::BLANK_WITHIN_ID,
                (true, true) => note::BLANK_WITHIN_INDEX,
                (true, false) if is_stray => note::STRAY_BLANK,
                (true, false) => {
                    self.current = None;
                    note::BLANK_ENDS_CURVE
                }
            };
            findings.add(message, Site::line(grid.line(gap.row)));
        }
    }

    fn follow_id(&mut self, row: &Row<'a>, findings: &mut Findings) -> Result<()> {
        let mut changed = false;
        for (known, &column) in self.id.iter_mut().zip(&self.table.layout.ids) {
            let cell = row.cells[column];
            if cell.is_empty() {
                findings.add(note::EMPTY_ID, Site::line(row.line));
            } else if !same_label(cell, known) {
                (*known, changed) = (cell, true);
            }
        }
        if !changed {
            return Ok(());
        }
        self.current = self.curve_of.get(&self.id).copied();
        match self.current {
            Some(_) if self.table.interleaved => {
                findings.add(note::INTERLEAVED, Site::line(row.line))
            }
            // A row of NaN after a curve frees its id.
            Some(earlier) if self.curves[earlier].rows.ends_with_skip() => self.current = None,
            Some(earlier) => {
                let (id, start) = (quoted(&self.id.join(" ")), self.curves[earlier].line);
                let cause = Error::new(format!("curve {id} began on ")).citing(start, ", and comes back here after another. Keep its rows together, or add a column named “frame”");
                return Err(Error::on_line(row.line, cause));
            }
            None => {}
        }
        Ok(())
    }

    fn follow_index(
        &mut self,
        row: &Row,
        index: f64,
        point: Vec3,
        findings: &mut Findings,
    ) -> Result<()> {
        let Some(curve) = self.current.map(|k| &self.curves[k]) else {
            return Ok(());
        };
        let (layout, line) = (self.table.layout, row.line);
        let (first, latest) = curve.indices.unwrap_or((index, index - 1.0));
        let follows_skip = curve.rows.ends_with_skip();
        if index > latest {
            if layout.index_counts
                && !self.table.interleaved
                && !follows_skip
                && index > latest + 1.0
            {
                findings.mention(doubt::INDEX_SKIPS, Site::line(line), &|| {
                    format!("line {line}")
                });
            }
        } else if follows_skip {
            self.current = None;
        } else if index == first
            && latest > first
            && point == curve.rows.points[0]
            && !self.rises_after(row.number, index)
        {
            // The first row again, to close the curve.
        } else if index <= first && curve.rows.points.len() > 1 && layout.ids.is_empty() {
            findings.add(note::INDEX_RESTARTS, Site::line(line));
            self.current = None;
        } else {
            let cell = quoted(layout.index.map_or("", |k| row.cells[k]));
            let cause = format!(
                "the index {cell} is not above the one before. Sort the rows along each curve"
            );
            return Err(Error::on_line(line, cause));
        }
        Ok(())
    }

    fn rises_after(&self, row: usize, index: f64) -> bool {
        let Table { grid, layout, .. } = self.table;
        let column = layout.index.filter(|_| row + 1 < grid.rows());
        let next = column.and_then(|k| counter_value(grid.cell(row + 1, k)));
        layout.ids.is_empty() && next > Some(index)
    }

    fn start_curve(&mut self, gap: Option<&Gap>, line: usize) -> Result<usize> {
        let current = self.curves.len();
        check_limit(current as u64 + 1, MAX_CURVES, "curves")?;
        if let Some(earlier) = self.curves.last_mut() {
            earlier.rows.points.shrink_to_fit();
        }
        let id = Some(self.id.join(" ").replace("\"\"", "\"")).filter(|id| !id.is_empty());
        self.curves.push(PendingCurve {
            rows: Rows::default(),
            name: id.or(gap.and_then(|gap| gap.name.clone())),
            ends: gap.and_then(|gap| gap.ends).unwrap_or(Ends::Unstated),
            line,
            indices: None,
        });
        self.curve_of.insert(self.id.clone(), current);
        self.current = Some(current);
        Ok(current)
    }

    fn end_curve(&mut self) {
        self.current = None;
        self.curve_of.remove(&self.id);
    }
}
