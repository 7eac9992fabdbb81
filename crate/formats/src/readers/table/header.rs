//! The line that names the columns, and which of them are x, y and z.

use linkscope_model::wording::quoted;

use super::column_name::{ANGLE_WORDS, axis, split_unit, words};
use super::records::{Record, Separator};
use super::side_by_side;
use crate::finding::error::{Error, Result};

pub struct Header {
    pub line: usize,
    pub names: Vec<String>,
    /// The columns of x, y and z, for each of the curves that stand side by side.
    pub axes: Vec<usize>,
}

/// The names on a line. In a space-separated line a unit goes with the name before it.
pub fn names(record: &Record, separator: Separator, table: Separator) -> Vec<String> {
    let text = match record.is_comment {
        true => record.text.split_once(": ").map_or(record.text, |s| s.1),
        false => record.text,
    };
    let cells = match !record.is_comment && separator == table {
        true => record.cells.clone(),
        false => separator.split(text),
    };
    let mut names: Vec<String> = Vec::new();
    for cell in cells.into_iter().take(1000) {
        match names.last_mut() {
            Some(name) if separator == Separator::Space && cell.starts_with(['(', '[', '/']) => {
                *name += cell;
            }
            _ => names.push(cell.chars().take(100).collect()),
        }
    }
    names
}

/// For each axis, the columns whose names come closest to it.
fn candidates(names: &[String]) -> [Vec<usize>; 3] {
    let found: Vec<_> = names.iter().map(|name| axis(name)).collect();
    [0, 1, 2].map(|axis| {
        let best = found.iter().flatten().filter(|f| f.1 == axis).min();
        let is_best = |&column: &usize| best.is_some() && found[column].as_ref() == best;
        (0..names.len()).filter(is_best).collect()
    })
}

impl Header {
    /// For a grid of x, y, z and perhaps a curve's id, where no line of the file says so.
    pub fn fixed() -> Self {
        let names = ["x", "y", "z"].map(String::from).into();
        let (line, axes) = (0, vec![0, 1, 2]);
        Self { line, names, axes }
    }

    /// The header that a line above the data is, if it is one. `first` is the first row of data.
    pub fn read(record: &Record, first: &Record, table: Separator) -> Result<Option<Self>> {
        let line = record.line;
        let fault = |cause: &str| Err(Error::on_line(line, cause));
        let named = |names: &[String]| candidates(names).iter().filter(|c| !c.is_empty()).count();
        let tries = Separator::ALL.into_iter().chain([table]);
        let tries = tries.map(|separator| (separator, names(record, separator, table)));
        let Some((separator, mut names)) = tries.max_by_key(|(_, names)| named(names)) else {
            return Ok(None);
        };
        let width = first.cells.len();
        let fits = !record.is_comment && names.len() == width;
        let is_angle = |name: &String| {
            words(name)
                .iter()
                .any(|w| ANGLE_WORDS.contains(&w.as_str()))
        };
        let sets = side_by_side::curves(&names);
        let mut axes = match candidates(&names).each_ref().map(Vec::as_slice) {
            _ if sets.len() > 1 => sets.as_flattened().to_vec(),
            [&[x], &[y], &[z]] => vec![x, y, z],
            [[_, ..], [_, ..], [_, ..]] if sets.len() == 1 => sets[0].into(),
            [[_, ..], [_, ..], [_, ..]] if fits => {
                let cause = "several columns could be x, y and z. Choose the columns, or name just three of them so";
                return Err(Error::on_line(line, Error::ambiguous(cause)));
            }
            _ if fits && names.iter().any(is_angle) => {
                return fault("the columns hold angles. Convert them to x, y and z");
            }
            [&[x], &[y], []] if fits && [x + 3, y + 2] == [width; 2] => return Ok(None),
            found if fits && named(&names) == 2 => {
                let absent = found.iter().position(|c| c.is_empty()).unwrap_or(2);
                return fault(&format!("no column is named {}", ["x", "y", "z"][absent]));
            }
            _ => return Ok(None),
        };

        let has_optional_columns = separator == table && table != Separator::Space;
        if names.len() + 1 == width {
            // R writes no name over the row labels.
            names.insert(0, String::new());
            axes.iter_mut().for_each(|column| *column += 1);
        } else if names.len() < width && !record.is_comment && has_optional_columns {
            let after = format!(
                " names {}. If commas are decimal marks, separate the columns with semicolons",
                names.len()
            );
            let cause = Error::new(format!("this row has {width} values, but the header on "));
            return Err(Error::on_line(first.line, cause.citing(line, after)));
        } else if names.len() != width && !(has_optional_columns && names.len() > width) {
            // The names are part of a sentence, such as "x y z in metres".
            let start = axes.iter().copied().min().unwrap_or(0);
            if axes.is_sorted() || axes.iter().any(|&column| column > start + 2) {
                return Ok(None);
            }
            if width != 3 {
                let text = quoted(record.text);
                return fault(&format!("{text} does not name each of the {width} columns"));
            }
            names = names[start..start + 3].to_vec();
            axes.iter_mut().for_each(|column| *column -= start);
        }
        Ok(Some(Self { line, names, axes }))
    }

    /// Whether x, y and z are given in different units.
    pub fn has_mixed_units(&self) -> bool {
        let [x, y, z] = [0, 1, 2].map(|axis| split_unit(&self.names[self.axes[axis]]).1);
        [(x, y), (y, z), (x, z)]
            .iter()
            .any(|(a, b)| a != b && !a.is_empty() && !b.is_empty())
    }
}
