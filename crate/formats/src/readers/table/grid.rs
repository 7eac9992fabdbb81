//! The rows of data as text, and what stood between them.

use std::collections::BinaryHeap;

use linkscope_model::ReadOptions;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::counted;

use super::column_name::is_particle_id;
use super::header::{self, Header};
use super::records::{Record, Separator};
use super::store::{Cells, Store};
use crate::curves::choice;
use crate::curves::ends::Ends;
use crate::finding::error::{Error, Result, check_limit};

/// What stands between a row and the one before it.
#[derive(Clone, Default)]
pub struct Gap {
    pub row: usize,
    pub blank_lines: usize,
    /// The number of rows that have no values, and the line of the first.
    pub missing: Option<(usize, usize)>,
    /// A heading, which starts a curve even within one id.
    pub starts_curve: bool,
    pub starts_frame: bool,
    pub name: Option<String>,
    pub ends: Option<Ends>,
}

pub struct Grid<'a> {
    /// Its names and axes refer to the grid's columns.
    pub header: Option<Header>,
    /// For each of the grid's columns, its place in a record.
    pub sources: Vec<usize>,
    store: Store<'a>,
    pub gaps: Vec<Gap>,
    /// Whether the text stops on the last row, with no line end.
    pub ends_abruptly: bool,
}

impl<'a> Grid<'a> {
    /// Its cells will be parts of this text.
    pub fn new(text: &'a str) -> Self {
        Self {
            header: None,
            sources: Vec::new(),
            store: Store::new(text),
            gaps: Vec::new(),
            ends_abruptly: false,
        }
    }

    pub fn width(&self) -> usize {
        self.sources.len()
    }

    pub fn rows(&self) -> usize {
        self.store.rows()
    }

    pub fn line(&self, row: usize) -> usize {
        self.cells_from(row).next().map_or(0, |cell| cell.line)
    }

    pub fn cell(&self, row: usize, column: usize) -> &'a str {
        self.cells_from(row)
            .nth(column)
            .map_or("", |cell| cell.text)
    }

    pub fn cells_from(&self, row: usize) -> Cells<'a, '_> {
        self.store.cells_from(row)
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.cells_from(0)
            .filter(move |cell| cell.column == column)
            .map(|cell| cell.text)
    }

    /// The gap before the row that comes next.
    pub fn gap(&mut self) -> &mut Gap {
        let row = self.rows();
        if self.gaps.last().is_none_or(|gap| gap.row != row) {
            self.gaps.push(Gap {
                row,
                ..Gap::default()
            });
        }
        let last = self.gaps.len() - 1;
        &mut self.gaps[last]
    }

    pub fn is_after_gap(&self) -> bool {
        self.gaps.last().is_some_and(|gap| gap.row == self.rows())
    }

    /// Without a header, the columns are those that the first row fills.
    pub fn take_columns_of(&mut self, first: &Record) -> Result<()> {
        let filled = (0..first.cells.len()).filter(|&k| !first.cells[k].is_empty());
        self.sources = filled.collect();
        let row = |cause| {
            format!(
                "this row has {}, and {cause}",
                counted(self.width(), "value")
            )
        };
        let cause = match self.width() {
            0..3 => Error::new(row("a point needs x, y and z")),
            3..=5 => return Ok(()),
            _ => Error::ambiguous(row(
                "nothing says which are x, y and z. Choose the columns, or add a header such as “curve,x,y,z” or “x1,y1,z1,x2,y2,z2”. If commas are decimal marks, separate the columns with semicolons",
            )),
        };
        Err(Error::on_line(first.line, cause))
    }

    /// The columns are those that the options choose, perhaps by their names on the line `above` the rows.
    pub fn take_chosen_columns(
        &mut self,
        options: &ReadOptions,
        above: Option<(&Record, Separator)>,
        width: usize,
    ) -> Result<()> {
        let names = above.map_or(Vec::new(), |(record, separator)| {
            header::names(record, separator, separator)
        });
        self.sources = choice::column_places(options, &names, width)?;
        self.header = Some(Header::fixed());
        Ok(())
    }

    /// Puts unbroken rows in the order of a column of ids that all differ. Tells whether any row moved.
    pub fn sort_by_id(&mut self) -> bool {
        let names = self.header.as_ref().map_or(&[][..], |header| &header.names);
        let Some(column) = names.iter().position(|name| is_particle_id(name)) else {
            return false;
        };
        let ids = self.column(column).map(|cell| cell.parse::<u32>().ok());
        if ids.clone().is_sorted() {
            return false;
        }
        let Some(ids) = ids.collect::<Option<Vec<_>>>() else {
            return false;
        };
        // A heap sorts with far less code than the library's sort.
        let rows = BinaryHeap::from_iter(ids.iter().copied().zip(0..)).into_sorted_vec();
        if rows.windows(2).any(|pair| pair[0].0 == pair[1].0)
            || self
                .gaps
                .iter()
                .any(|gap| (1..ids.len()).contains(&gap.row))
        {
            return false;
        }
        let mut sorted = Store::new(self.store.text());
        for (_, row) in rows {
            let cells = self.cells_from(row).take(self.width());
            sorted.push(self.line(row), &mut cells.map(|cell| cell.text));
        }
        self.store = sorted;
        self.ends_abruptly = false;
        true
    }

    pub fn push(&mut self, line: usize, mut cells: impl Iterator<Item = &'a str>) -> Result<()> {
        check_limit(self.rows() as u64 + 1, MAX_VERTICES, "vertices")?;
        self.store.push(line, &mut cells);
        Ok(())
    }

    /// Adds a record that has at least `least` cells, and none filled beyond `most`.
    pub fn push_record(&mut self, record: &Record<'a>, least: usize, most: usize) -> Result<()> {
        let cell = |column: usize| record.cells.get(column).copied().unwrap_or("");
        let has_stray = self.header.is_none()
            && most > self.width()
            && (0..most).any(|k| !cell(k).is_empty() && !self.sources.contains(&k));
        if record.width < least || record.cells.len() > most || has_stray {
            let found = counted(record.filled().count(), "value");
            let (before, other) = match &self.header {
                Some(header) if header.line > 0 => ("the header on ", header.line),
                _ if self.rows() > 0 => ("", self.line(0)),
                _ => ("", 1),
            };
            let expected = if self.header.is_some() {
                most
            } else {
                self.width()
            };
            let cause = match has_stray {
                true => Error::new(format!(
                    "this row's values are not in the same columns as on {before}"
                ))
                .citing(other, ""),
                false => Error::new(format!("this row has {found}, but {before}"))
                    .citing(other, format!(" has {expected}")),
            };
            return Err(Error::on_line(record.line, cause));
        }
        let sources = std::mem::take(&mut self.sources);
        let pushed = self.push(record.line, sources.iter().map(|&column| cell(column)));
        self.sources = sources;
        pushed
    }
}
