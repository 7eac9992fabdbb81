//! Coordinates in Fortran's fixed columns, where a wide number touches the one before it.

use linkscope_core::Vec3;

use crate::decode::number;
use crate::finding::error::Error;
use crate::particles::{Cursor, Step};
use crate::readers::simulation::touching_numbers;

/// As in 10F8.3.
#[derive(Clone, Copy)]
pub struct Fields {
    pub per_line: usize,
    pub width: usize,
    pub decimals: usize,
}

impl Fields {
    /// Whether a line has all its fields, and nothing else.
    pub fn fill(self, line: &str) -> bool {
        let is_number = |field: &[u8]| {
            let (whole, fraction) = field.split_at(self.width - self.decimals - 1);
            fraction[0] == b'.'
                && fraction[1..].iter().all(u8::is_ascii_digit)
                && whole
                    .iter()
                    .all(|byte| matches!(byte, b' ' | b'-' | b'0'..=b'9'))
        };
        let line = line.trim_end().as_bytes();
        line.len() == self.per_line * self.width && line.chunks(self.width).all(is_number)
    }

    /// Appends the numbers of the line that was taken last, and tells how many they are. They are told apart by
    /// their decimals, since some programs put spaces between the columns.
    pub fn read(self, line: &str, cursor: &Cursor, values: &mut Vec<f64>) -> Step<usize> {
        if line.contains('*') {
            return Err(cursor.fault(Error::bad_number(
                "a number was too wide for its columns, and stars stand in its place. Write the coordinates as NetCDF",
            )));
        }
        if cursor.ends_abruptly()
            && line
                .rfind('.')
                .is_none_or(|at| line.len() - at - 1 != self.decimals)
        {
            return Err(cursor.fault(Error::cut_short(
                "the file is cut short: it ends within a number",
            )));
        }
        let before = values.len();
        let words = line.split_ascii_whitespace();
        for word in words
            .flat_map(|word| touching_numbers(word, self.decimals))
            .take(self.per_line + 1)
        {
            values.push(number::coordinate(word, cursor.line_number())?);
        }
        Ok(values.len() - before)
    }

    /// Reads the lines of so many points. It stops at a line with another count of numbers than those need, and
    /// tells whether there was none.
    pub fn read_points(
        self,
        cursor: &mut Cursor,
        count: usize,
        points: &mut Vec<Vec3>,
    ) -> Step<bool> {
        let (mut values, mut left) = (Vec::new(), 3 * count);
        while left > 0 {
            let line = cursor.need_line("the last atom")?;
            let (found, wanted) = (
                self.read(&line, cursor, &mut values)?,
                left.min(self.per_line),
            );
            if found < wanted && cursor.ends_abruptly() {
                cursor.need_line("the last atom")?;
            }
            if found != wanted {
                return Ok(false);
            }
            left -= found;
            let whole = values.as_chunks::<3>().0;
            points.extend(whole.iter().map(|&point| Vec3::from(point)));
            values.drain(..3 * whole.len());
        }
        Ok(true)
    }
}
