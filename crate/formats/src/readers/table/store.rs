//! Where each cell of a table lies in its text, in about a byte for a cell.
//!
//! A row is the step from the line before, and then for each cell the step from the end of the cell before and its
//! length. Every few rows, a bookmark says where reading can start.

const ROWS_PER_BOOKMARK: usize = 32;
/// A cell's length shares a number with its step. From this length on, the rest of it follows.
const LONG_CELL: usize = 31;

#[derive(Clone, Copy, Default)]
struct Bookmark {
    code: usize,
    /// The end of the cell before, in the text.
    end: usize,
    line: usize,
}

pub struct Store<'a> {
    text: &'a str,
    codes: Vec<u8>,
    bookmarks: Vec<Bookmark>,
    latest: Bookmark,
    rows: usize,
    width: usize,
}

/// Small steps either way become small numbers.
fn step(from: usize, to: usize) -> u64 {
    2 * from.abs_diff(to) as u64 + u64::from(to < from)
}

fn after_step(from: usize, step: u64) -> usize {
    match step & 1 {
        0 => from + (step / 2) as usize,
        _ => from - (step / 2) as usize,
    }
}

impl<'a> Store<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            // Room for the usual table, so that it is not copied as it grows.
            codes: Vec::with_capacity(text.len() / 4),
            bookmarks: Vec::new(),
            latest: Bookmark::default(),
            rows: 0,
            width: 0,
        }
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    /// Seven bits to a byte, the lowest first.
    fn write(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.codes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.codes.push(number as u8);
    }

    /// Every row has as many cells, and each is empty or a part of the text.
    pub fn push(&mut self, line: usize, cells: &mut dyn Iterator<Item = &'a str>) {
        if self.rows.is_multiple_of(ROWS_PER_BOOKMARK) {
            self.latest.code = self.codes.len();
            self.bookmarks.push(self.latest);
        }
        self.write(step(self.latest.line, line));
        (self.latest.line, self.width) = (line, 0);
        for cell in cells {
            let start = match cell {
                "" => self.latest.end,
                _ => cell.as_ptr().addr() - self.text.as_ptr().addr(),
            };
            self.write(step(self.latest.end, start) << 5 | cell.len().min(LONG_CELL) as u64);
            if let Some(rest) = cell.len().checked_sub(LONG_CELL) {
                self.write(rest as u64);
            }
            self.latest.end = start + cell.len();
            self.width += 1;
        }
        self.rows += 1;
    }

    /// The cells of this row and of those after it.
    pub fn cells_from(&self, row: usize) -> Cells<'a, '_> {
        let mut cells = Cells {
            store: self,
            at: self.bookmarks[row / ROWS_PER_BOOKMARK],
            column: 0,
        };
        for _ in 0..row % ROWS_PER_BOOKMARK * self.width {
            cells.next();
        }
        cells
    }
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub line: usize,
    pub column: usize,
    pub text: &'a str,
}

#[derive(Clone)]
pub struct Cells<'a, 'b> {
    store: &'b Store<'a>,
    at: Bookmark,
    column: usize,
}

impl Cells<'_, '_> {
    #[inline]
    fn read(&mut self) -> Option<u64> {
        let (mut number, mut shift) = (0, 0);
        loop {
            let byte = *self.store.codes.get(self.at.code)?;
            self.at.code += 1;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
            shift += 7;
        }
    }
}

impl<'a> Iterator for Cells<'a, '_> {
    type Item = Cell<'a>;

    #[inline]
    fn next(&mut self) -> Option<Cell<'a>> {
        let column = self.column;
        if column == 0 {
            self.at.line = after_step(self.at.line, self.read()?);
        }
        self.column = if column + 1 < self.store.width {
            column + 1
        } else {
            0
        };
        let code = self.read()?;
        let (start, mut length) = (after_step(self.at.end, code >> 5), code as usize & 31);
        if length == LONG_CELL {
            length += self.read()? as usize;
        }
        self.at.end = start + length;
        Some(Cell {
            line: self.at.line,
            column,
            text: &self.store.text[start..self.at.end],
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Store;

    #[test]
    fn cells_come_back_from_any_row_whatever_their_order_and_length() {
        let text = "0123456789".repeat(500);
        let row = |k: usize| [&text[k * 37 % 4000..][..k * 3], "", &text[k..k + 31]];
        let line = |k: usize| k * 7919 % 1000;
        let mut store = Store::new(&text);
        (0..100).for_each(|k| store.push(line(k), &mut row(k).into_iter()));
        for start in 0..100 {
            let found = store.cells_from(start).map(|c| (c.line, c.column, c.text));
            let cells = |k| [0, 1, 2].map(|column| (line(k), column, row(k)[column]));
            assert!(found.eq((start..100).flat_map(cells)), "{start}");
        }
    }

    #[test]
    fn a_plain_row_takes_four_bytes() {
        let text = "-1.25 0.125 12.5\n".repeat(1000);
        let mut store = Store::new(&text);
        for (line, row) in text.lines().enumerate() {
            store.push(line + 1, &mut row.split(' '));
        }
        assert_eq!(store.codes.len(), 4000);
    }
}
