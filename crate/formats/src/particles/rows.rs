//! Rows of particles in columns between white space. Nearly all of a text trajectory's time is spent here.

use linkscope_core::Vec3;

use super::{Atom, Cursor, Label, Particles, Step};
use crate::digits;
use crate::error::Error;
use crate::number;
use crate::options::ReadOptions;
use crate::text::uncommented;
use crate::wording::{counted, quoted};

/// What a column holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Other,
    Axis(u8),
    Id,
    Molecule,
    Image(u8),
    /// These are read only where a description is asked for.
    Kind,
    AtomName,
    ResidueName,
    ResidueNumber,
}

/// The values of one row.
#[derive(Default)]
struct Row {
    position: [f64; 3],
    image: [i32; 3],
    id: i64,
    molecule: i64,
    kind: Label,
    atom: Atom,
}

impl Row {
    #[inline(always)]
    fn set_label(&mut self, column: Column, word: &[u8]) {
        match column {
            Column::Kind => self.kind = Label::new(word),
            Column::AtomName => self.atom.name = Label::new(word),
            Column::ResidueName => self.atom.residue_name = Label::new(word),
            Column::ResidueNumber => self.atom.residue_number = Label::new(word),
            _ => {}
        }
    }
}

/// The columns of a file's rows.
#[derive(Clone, Default, PartialEq)]
pub struct Columns(pub Vec<Column>);

impl Columns {
    /// So many columns, with x, y and z from this one on.
    pub fn with_axes(width: usize, first: usize) -> Self {
        let mut columns = Self(vec![Column::Other; width]);
        columns.set_three(first, Column::Axis);
        columns
    }

    /// So many columns, of which the first is the id.
    pub fn numbered(width: usize) -> Self {
        Self(
            (0..width)
                .map(|k| if k == 0 { Column::Id } else { Column::Other })
                .collect(),
        )
    }

    pub fn set_three(&mut self, first: usize, kind: fn(u8) -> Column) {
        for (column, axis) in self.0.iter_mut().skip(first).zip(0..3) {
            *column = kind(axis);
        }
    }

    pub fn has(&self, column: Column) -> bool {
        self.0.contains(&column)
    }

    /// Takes the coordinates, and perhaps the molecule, from the columns that the options choose.
    pub fn choose(&mut self, options: &ReadOptions, names: &[String]) -> crate::Result<()> {
        let places = options.column_places(names, self.0.len())?;
        let chosen = [
            Column::Axis(0),
            Column::Axis(1),
            Column::Axis(2),
            Column::Molecule,
        ];
        for column in self
            .0
            .iter_mut()
            .filter(|column| chosen[..places.len()].contains(column))
        {
            *column = Column::Other;
        }
        for (place, column) in places.into_iter().zip(chosen) {
            self.0[place] = column;
        }
        Ok(())
    }

    /// Reads so many rows, which the line `promised` has announced.
    pub fn read(
        &self,
        cursor: &mut Cursor,
        (count, promised): (usize, usize),
        describe: bool,
        particles: &mut Particles,
    ) -> Step<()> {
        let is_read = |column: &Column| {
            matches!(
                column,
                Column::Axis(_) | Column::Id | Column::Molecule | Column::Image(_)
            )
        };
        let mut quick = self.0.clone();
        if !describe {
            quick
                .iter_mut()
                .filter(|column| !is_read(column))
                .for_each(|column| *column = Column::Other);
            quick.truncate(quick.iter().rposition(is_read).map_or(0, |last| last + 1));
        }
        let goes_on = quick.len() < self.0.len();
        let [has_ids, has_molecules, has_images] =
            [Column::Id, Column::Molecule, Column::Image(0)].map(|column| self.has(column));
        let [has_kinds, has_atoms] =
            [Column::Kind, Column::AtomName].map(|column| describe && self.has(column));
        let Particles {
            topology,
            positions,
            images,
            ..
        } = particles;
        let (mut row, start) = (Row::default(), cursor.clone());
        while positions.len() < count {
            if let Some(length) = read_quickly(cursor.rest(), &quick, goes_on, &mut row) {
                cursor.pass(length, 1);
            } else if !self.read_slowly(cursor, (count, promised), positions.len(), &mut row)? {
                continue;
            }
            positions.push(Vec3::from(row.position));
            if has_ids {
                topology.ids.push(row.id);
            }
            if has_molecules {
                topology.molecules.push(row.molecule);
            }
            if has_images {
                images.push(row.image);
            }
            if has_kinds {
                topology.kinds.push(row.kind);
            }
            if has_atoms {
                let element = if has_kinds {
                    row.kind
                } else {
                    row.atom.name.initial()
                };
                topology.atoms.push(Atom {
                    element,
                    ..row.atom
                });
            }
        }
        topology.count = count;
        match cursor.ends_abruptly() && matches!(self.0.last(), Some(Column::Axis(_))) {
            true => check_last_digits(&start.rest()[..cursor.offset() - start.offset()], cursor),
            false => Ok(()),
        }
    }

    /// Takes any spelling, and says what is wrong. Tells whether the line was a row, and not a comment.
    #[inline(never)]
    fn read_slowly(
        &self,
        cursor: &mut Cursor,
        (count, promised): (usize, usize),
        found: usize,
        row: &mut Row,
    ) -> Step<bool> {
        let line = cursor.text_line()?;
        let text = line.as_deref().unwrap_or_default().trim_start();
        if text.starts_with('#') || (line.is_some() && text.is_empty() && found == 0) {
            return Ok(false);
        }
        let words = words_of(text);
        if words.len() < 2 || text.starts_with("ITEM:") {
            let what = if line.is_some() {
                "the frame"
            } else {
                "the file"
            };
            let rows = counted(count, "row");
            return Err(cursor.fault(format!(
                "{what} is cut short: line {promised} promises {rows}, and it has {found}"
            )));
        }
        if words.len() != self.0.len() {
            let values = counted(words.len(), "value");
            return Err(cursor.fault(format!(
                "this row has {values}, and should have {}",
                self.0.len()
            )));
        }
        let line = cursor.line_number();
        let whole = |word: &str| {
            let value =
                number::parse(word).filter(|value| value.fract() == 0.0 && value.abs() < 9e15);
            let fault = || Error::on_line(line, format!("{} is not a whole number", quoted(word)));
            value.map(|value| value as i64).ok_or_else(fault)
        };
        for (&column, word) in self.0.iter().zip(words) {
            match column {
                Column::Axis(axis) => {
                    row.position[axis as usize] =
                        number::finite(number::parse(&word.replace(',', ".")), word, line)?
                }
                Column::Id => row.id = whole(word)?,
                Column::Image(axis) => {
                    row.image[axis as usize] = whole(word)?.clamp(-1 << 30, 1 << 30) as i32
                }
                Column::Molecule => row.molecule = whole(word).unwrap_or_else(|_| number_for(word)),
                _ => row.set_label(column, word.as_bytes()),
            }
        }
        Ok(true)
    }
}

/// The words of a row, without its comment. A spreadsheet may have put commas or semicolons between them.
pub fn words_of(row: &str) -> Vec<&str> {
    let row = uncommented(row).trim();
    let spaced: Vec<&str> = row.split_whitespace().take(10_000).collect();
    if spaced.len() > 1 && !spaced[0].ends_with([',', ';']) {
        return spaced;
    }
    let cells = row
        .split(if row.contains(';') { ';' } else { ',' })
        .map(str::trim);
    cells.filter(|cell| !cell.is_empty()).take(10_000).collect()
}

/// The least number that stands for the name of a molecule.
pub const FIRST_NAMED_MOLECULE: i64 = 1 << 62;

fn number_for(name: &str) -> i64 {
    let hash = name.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    FIRST_NAMED_MOLECULE | (hash >> 2) as i64
}

/// The length of a row as programs write it, with its line end. If it `goes_on`, its further columns are passed.
#[inline(always)]
fn read_quickly(bytes: &[u8], columns: &[Column], goes_on: bool, row: &mut Row) -> Option<usize> {
    let mut at = 0;
    for &column in columns {
        at = digits::after_spaces(bytes, at)?;
        at = match column {
            Column::Axis(axis) => digits::decimal(bytes, at, &mut row.position[axis as usize])?,
            Column::Id => digits::whole(bytes, at, &mut row.id)?,
            Column::Molecule => digits::whole(bytes, at, &mut row.molecule)?,
            Column::Image(axis) => {
                let mut count = 0;
                let end = digits::whole(bytes, at, &mut count)?;
                row.image[axis as usize] = count as i32;
                end
            }
            _ => {
                let end = digits::word_end(bytes, at)?;
                row.set_label(column, &bytes[at..end]);
                end
            }
        };
    }
    if !goes_on && bytes.get(at) == Some(&b'\n') {
        return Some(at + 1);
    }
    at = digits::after_spaces(bytes, at)?;
    match (bytes.get(at..)?, goes_on) {
        ([b'\n', ..], false) => Some(at + 1),
        ([b'\r', b'\n', ..], false) => Some(at + 2),
        (rest @ [(b'!'..), ..], true) => Some(at + memchr::memchr(b'\n', rest)? + 1),
        _ => None,
    }
}

/// A file cut in the middle of its last number still parses. It shows where the numbers before it have one form.
fn check_last_digits(rows: &[u8], cursor: &Cursor) -> Step<()> {
    let lines: Vec<_> = rows
        .rsplit(|&byte| byte == b'\n')
        .take(4)
        .map(String::from_utf8_lossy)
        .collect();
    let mut words = lines
        .iter()
        .flat_map(|line| line.split_ascii_whitespace().rev().take(3));
    let decimals = |word: &str| word.rfind('.').map_or(0, |at| word.len() - at - 1);
    let (last, usual) = (
        words.next().unwrap_or_default(),
        words.next().map_or(0, decimals),
    );
    if lines.len() == 4
        && usual >= 2
        && decimals(last) < usual
        && words.all(|word| decimals(word) == usual)
    {
        let last = quoted(last);
        return Err(cursor.fault(format!(
            "the file is cut short: {last} has fewer digits than the numbers before it"
        )));
    }
    Ok(())
}
