//! Several sets of x, y and z in one header: curves side by side, or a curve beside its velocities or field.

use super::column_name::{POSITION_WORDS, words};
use super::prose::CURVE_WORDS;
use crate::curves::names::is_vector;

/// Before an axis, as in “vx”, these stand for a vector.
const VECTOR_LETTERS: [&str; 7] = ["d", "e", "f", "n", "t", "u", "v"];

struct Set {
    /// The words that its three names share, such as “2” for “x2”, and “a” for “Ax”.
    label: Vec<String>,
    columns: [Option<usize>; 3],
}

impl Set {
    fn stem(&self) -> impl Iterator<Item = &str> {
        let words = self.label.iter().map(String::as_str);
        words.filter(|word| !word.starts_with(|c: char| c.is_ascii_digit()))
    }

    /// 0 for the bare letters, 1 for a position, and 2 for any other name.
    fn rank(&self) -> usize {
        let rank = |word| 2 - usize::from(POSITION_WORDS.contains(&word));
        self.stem().map(rank).max().unwrap_or(0)
    }
}

/// The axis in a name, and its other words.
fn parts(name: &str) -> Option<(usize, Vec<String>)> {
    let mut label = words(name);
    let axis = |word: &str| ["x", "y", "z"].iter().position(|&axis| axis == word);
    if let Some(place) = label.iter().position(|word| axis(word).is_some()) {
        return Some((axis(&label.remove(place))?, label));
    }
    let word = label.first_mut()?;
    let (first, second) = word.split_at_checked(1)?;
    let (found, rest) = match axis(second) {
        Some(found) => (found, first),
        None => (axis(first)?, second),
    };
    *word = rest.into();
    Some((found, label))
}

/// The columns of x, y and z for each curve that these names give.
pub fn curves(names: &[String]) -> Vec<[usize; 3]> {
    let mut sets: Vec<Set> = Vec::new();
    for (column, name) in names.iter().enumerate() {
        let Some((axis, label)) = parts(name) else {
            continue;
        };
        let lacks_it = |set: &Set| set.label == label && set.columns[axis].is_none();
        let place = sets.iter().position(lacks_it).unwrap_or_else(|| {
            let columns = [None; 3];
            sets.push(Set { label, columns });
            sets.len() - 1
        });
        sets[place].columns[axis] = Some(column);
    }
    let is_data = |word: &str| is_vector(word) || VECTOR_LETTERS.contains(&word);
    sets.retain(|set| !set.columns.contains(&None) && !set.stem().any(is_data));
    let Some(best) = sets.iter().min_by_key(|set| set.rank()) else {
        return Vec::new();
    };
    // Beside a plain position, “Bx” is a field. Beside “Ax” it is a curve.
    let is_curve = |set: &&Set| {
        best.rank() == 2
            || set.stem().eq(best.stem())
            || set.stem().any(|word| CURVE_WORDS.contains(&word))
    };
    let columns = |set: &Set| set.columns.map(Option::unwrap_or_default);
    sets.iter().filter(is_curve).map(columns).collect()
}
