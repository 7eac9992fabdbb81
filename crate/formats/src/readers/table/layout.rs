//! What each column means: from its name if it has one, and else from its values.

use std::ops::Range;

use linkscope_model::wording::quoted;

use super::column_name::{Hint, hint};
use super::grid::Grid;
use super::header::Header;
use super::pattern::{self, Pattern};
use crate::curves::builder::Builder;
use crate::finding::error::{Error, Result};
use crate::finding::note;
use crate::finding::place::Site;

/// Atom labels that people put before every row of an xyz file. They say nothing about curves.
const PLACEHOLDERS: [&str; 9] = ["C", "CA", "H", "N", "O", "P", "X", "v", "V"];

#[derive(Default)]
pub struct Layout {
    /// The columns of x, y and z, once or several times.
    pub axes: Range<usize>,
    /// Whether two sets of them are the ends of an edge, and not the points of two curves.
    pub has_edges: bool,
    /// Rows that agree in all of these belong to one curve.
    pub ids: Vec<usize>,
    pub frame: Option<usize>,
    pub index: Option<usize>,
    /// Whether the index counts in ones, so that a larger step means lost rows.
    pub index_counts: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Id,
    Frame,
    Index,
    Ignored,
}

impl Layout {
    /// Gives a column its role, and says so.
    fn assign(&mut self, column: usize, pattern: Pattern, role: Role) -> &'static str {
        match role {
            Role::Id => {
                self.ids.push(column);
                "names the curve"
            }
            Role::Frame if self.frame.is_none() => {
                self.frame = Some(column);
                "numbers the frame"
            }
            Role::Index if self.index.is_none() => {
                (self.index, self.index_counts) = (Some(column), pattern == Pattern::Index);
                "counts along the curve"
            }
            _ if pattern == Pattern::Blocks => {
                "was ignored (name it “curve” if it tells curves apart)"
            }
            _ => "was ignored",
        }
    }
}

pub fn choose(grid: &Grid, builder: &mut Builder) -> Result<Layout> {
    let (layout, meanings) = match &grid.header {
        Some(header) => named(grid, header)?,
        None => unnamed(grid)?,
    };
    if layout.axes.len() > 3 {
        let message = if layout.has_edges {
            note::ROWS_AS_EDGES
        } else {
            note::SIDE_BY_SIDE
        };
        builder.findings.add(message, Site::FILE);
    }
    if !meanings.is_empty() {
        let line = grid
            .header
            .as_ref()
            .map_or(grid.line(0), |header| header.line);
        builder.findings.add_with(
            note::COLUMN_MEANINGS,
            &meanings.join("; "),
            Site::line(line),
        );
    }
    Ok(layout)
}

fn named(grid: &Grid, header: &Header) -> Result<(Layout, Vec<String>)> {
    let axes = 0..header.axes.len();
    let mut layout = Layout {
        axes: axes.clone(),
        has_edges: axes.len() == 6 && are_edges(grid),
        ..Layout::default()
    };
    let [x, y, z] = [0, 1, 2].map(|column| quoted(&header.names[column]));
    let mut meanings = vec![format!("The coordinates are {x}, {y} and {z}")];
    if header.line == 0 {
        layout.ids.extend(3..grid.width());
        return Ok((layout, Vec::new()));
    }
    for column in (0..grid.width()).filter(|column| !axes.contains(column)) {
        let name = &header.names[column];
        if grid.column(column).all(str::is_empty) {
            continue;
        }
        let pattern = pattern::of(grid.column(column));
        let leads = axes.clone().all(|k| grid.sources[column] < grid.sources[k]);
        let is_words = || grid.cell(0, column).starts_with(char::is_alphabetic);
        let is_free = layout.ids.is_empty();
        let role = match (hint(name), pattern) {
            (Hint::Curve, _) => Role::Id,
            (Hint::Frame, _) => Role::Frame,
            (Hint::Time, Pattern::Blocks) => Role::Frame,
            (Hint::Time, Pattern::Other) if leads && is_in_blocks(grid, column) => Role::Frame,
            (Hint::Index, Pattern::Index | Pattern::Rising | Pattern::Whole) => Role::Index,
            (Hint::Label, Pattern::Index) | (Hint::Time, Pattern::Index | Pattern::Rising)
                if is_free =>
            {
                Role::Index
            }
            (Hint::Label, Pattern::Whole) if is_free && is_interleaved(grid, column) => Role::Id,
            (Hint::Label, Pattern::Whole) if is_free => Role::Index,
            (Hint::Label | Hint::Index, Pattern::Blocks | Pattern::Constant | Pattern::Words)
                if is_free =>
            {
                Role::Id
            }
            (Hint::Unknown, Pattern::Blocks) if is_free && (leads || is_words()) => Role::Id,
            (Hint::Unknown, Pattern::Index) if is_free && leads => Role::Index,
            (Hint::Unknown, Pattern::Other | Pattern::Whole)
                if name.is_empty() && is_free && leads =>
            {
                return Err(Error::on_line(
                    header.line,
                    Error::ambiguous(
                        "the first column has no name, and is neither a running index nor curve ids",
                    ),
                ));
            }
            _ => Role::Ignored,
        };
        let meaning = layout.assign(column, pattern, role);
        meanings.push(match name.as_str() {
            "" => format!("column {} {meaning}", grid.sources[column] + 1),
            _ => format!("{} {meaning}", quoted(name)),
        });
    }
    Ok((layout, meanings))
}

/// Whether most rows start with the point on which the row before ends.
fn are_edges(grid: &Grid) -> bool {
    let joined = |axis: usize| {
        let pairs = grid.column(axis).skip(1).zip(grid.column(axis + 3));
        pairs.filter(|(start, end)| start == end).count()
    };
    (0..3).all(|axis| 3 * joined(axis) >= 2 * grid.rows())
}

fn is_in_blocks(grid: &Grid, column: usize) -> bool {
    grid.rows() >= 3 && (1..3).all(|row| grid.cell(row, column) == grid.cell(0, column))
}

/// Whether the first value comes round again and again, as in 1, 2, 1, 2, 1, 2.
fn is_interleaved(grid: &Grid, column: usize) -> bool {
    let first = grid.cell(0, column);
    grid.column(column).filter(|&cell| cell == first).count() >= 2
}

fn unnamed(grid: &Grid) -> Result<(Layout, Vec<String>)> {
    let extra = grid.width() - 3;
    let mut layout = Layout::default();
    let pattern = |column: usize| pattern::of(grid.column(column));
    let role = |column: usize, pattern: Pattern| match pattern {
        Pattern::Constant if PLACEHOLDERS.contains(&grid.cell(0, column)) => Some(Role::Ignored),
        Pattern::Constant | Pattern::Blocks => Some(Role::Id),
        Pattern::Index | Pattern::Rising => Some(Role::Index),
        Pattern::Names => Some(Role::Ignored),
        _ => None,
    };
    let leading: Vec<_> = (0..extra).map(|column| (column, pattern(column))).collect();
    let trailing: Vec<_> = (3..3 + extra).map(|k| (k, pattern(k))).collect();
    let is_numbered_id = |&(column, pattern): &(usize, Pattern)| {
        pattern == Pattern::Blocks && !grid.cell(0, column).starts_with(char::is_alphabetic)
    };
    let is_uniform = |column: usize| grid.column(column).all(|cell| cell == grid.cell(0, column));
    let explains = |columns: &[(usize, Pattern)]| {
        // Two columns of numbered blocks could be frame and curve, or the two parts of an id.
        columns.iter().all(|&(k, p)| role(k, p).is_some())
            && columns
                .iter()
                .filter(|column| is_numbered_id(column))
                .count()
                < 2
    };
    // x may well rise along an open curve, so that alone does not make it a parameter.
    let may_be_x = leading.iter().any(|column| column.1 == Pattern::Rising);
    let ends_in_data = trailing.iter().all(|&(k, _)| is_uniform(k));
    let (columns, first_axis) = match (explains(&leading), explains(&trailing) || ends_in_data) {
        (true, after) if !(may_be_x && after) => (leading, extra),
        (false, true) if trailing.iter().all(|c| c.1 != Pattern::Rising) => (trailing, 0),
        _ => {
            let width = grid.width();
            let cause = Error::ambiguous(format!(
                "the rows have {width} values, and it is not clear which three are x, y and z. Add a header such as “curve x y z” or “x y z radius”"
            ));
            return Err(Error::on_line(grid.line(0), cause));
        }
    };
    layout.axes = first_axis..first_axis + 3;
    let mut meanings = Vec::new();
    if extra > 0 {
        let [x, z] = [first_axis, first_axis + 2].map(|column| grid.sources[column] + 1);
        meanings.push(format!(
            "There is no header, so columns {x} to {z} were taken as x, y and z"
        ));
    }
    for (column, pattern) in columns {
        let role = match first_axis == 0 && is_uniform(column) {
            true => Role::Ignored,
            false => role(column, pattern).unwrap_or(Role::Ignored),
        };
        let meaning = layout.assign(column, pattern, role);
        meanings.push(format!("column {} {meaning}", grid.sources[column] + 1));
    }
    Ok((layout, meanings))
}
