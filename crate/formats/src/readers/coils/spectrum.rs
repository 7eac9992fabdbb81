//! Rows of Fourier coefficients, and how they differ from rows of points.

use crate::decode::number;
use crate::decode::text::Lines;
use crate::finding::error::Result;

pub const COMMENTS: [char; 2] = ['%', '#'];

/// The lines that hold more than a comment, with their numbers.
pub fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = Lines::new(text);
    let bare = lines.map(|(number, line)| (number, line.split(COMMENTS).next().unwrap_or(line)));
    bare.filter(|(_, row)| !row.trim_ascii().is_empty())
}

/// The words of a row, between white space or commas.
pub fn cells(row: &str) -> impl Iterator<Item = &str> {
    row.split([' ', '\t', ',']).filter(|cell| !cell.is_empty())
}

pub fn numbers((line, row): (usize, &str)) -> Result<Vec<f64>> {
    cells(row)
        .map(|cell| number::coordinate(cell, line))
        .collect()
}

/// The comments before the first row, in lower case and without white space.
pub fn heading(text: &str) -> String {
    let lines = Lines::new(text).map(|(_, line)| line.trim_ascii());
    let comments = lines.take_while(|line| line.is_empty() || line.starts_with(COMMENTS));
    let letters = comments.flat_map(str::bytes).filter(|byte| *byte > b' ');
    letters
        .map(|byte| char::from(byte.to_ascii_lowercase()))
        .collect()
}

/// Whether the rows after the first `skipped` are unlike their neighbours and die away. Points along a curve lie
/// near those before them. Rows are taken as long as they have `width` numbers.
pub fn is_spectrum(text: &str, skipped: usize, width: usize) -> bool {
    let (mut before, mut squares, mut changes) = (vec![0.0; width], Vec::new(), 0.0);
    for (_, row) in rows(text).skip(skipped) {
        let row: Vec<f64> = cells(row).map_while(number::parse).collect();
        if row.len() != width {
            break;
        }
        let mut square = 0.0;
        for (own, before) in row.iter().zip(&before) {
            square += own * own;
            changes += if squares.is_empty() {
                0.0
            } else {
                (own - before) * (own - before)
            };
        }
        squares.push(square);
        before = row;
    }
    let all: f64 = squares.iter().sum();
    let late: f64 = squares[squares.len().div_ceil(2)..].iter().sum();
    all > 0.0 && (squares.len() == 1 || (4.0 * changes > all && 5.0 * late < all))
}
