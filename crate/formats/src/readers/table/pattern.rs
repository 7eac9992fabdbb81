//! What the values of a column look like, taken together.

use std::collections::BTreeSet;

use super::cells::{counter_value, loose_value, same_label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// One whole number or one word throughout.
    Constant,
    /// Whole numbers or words, each on several rows running: curve ids.
    Blocks,
    /// 1, 2, 3, …, perhaps starting again.
    Index,
    /// Rising by other steps, perhaps starting again: a parameter or a length.
    Rising,
    /// Words that all differ: the names of points.
    Names,
    /// Words in no such order.
    Words,
    /// Whole numbers in no such order.
    Whole,
    Other,
}

/// An empty cell counts as the one above it, as under a merged cell.
pub fn of<'a>(column: impl Iterator<Item = &'a str> + Clone) -> Pattern {
    let cells = column.clone().filter(|cell| !cell.is_empty());
    // Of the runs of one label, only the first, the latest and the shortest before that are kept.
    let (mut runs, mut first, mut latest, mut shortest, mut previous) = (0, 0, 0, usize::MAX, None);
    for cell in column {
        match previous {
            Some(label) if cell.is_empty() || same_label(cell, label) => latest += 1,
            _ if cell.is_empty() => return Pattern::Other,
            _ => {
                if runs > 0 {
                    shortest = shortest.min(latest);
                }
                (runs, latest, previous) = (runs + 1, 1, Some(cell));
            }
        }
        if runs == 1 {
            first = latest;
        }
    }
    let is_words = cells.clone().all(|cell| loose_value(cell).is_none());
    let is_whole = |cell| loose_value(cell).is_some_and(|value| value.fract() == 0.0);
    let is_whole = !is_words && cells.clone().all(is_whole);
    let is_label = is_words || is_whole;
    match runs {
        1 if is_label => Pattern::Constant,
        2.. if is_words && first >= 2 => Pattern::Blocks,
        2.. if is_whole && shortest.min(latest) >= 3 => Pattern::Blocks,
        _ => match counter(cells.clone().map(counter_value)) {
            Some(true) if is_label => Pattern::Index,
            Some(_) if !is_words => Pattern::Rising,
            _ if is_words && all_differ(cells) => Pattern::Names,
            _ if is_words => Pattern::Words,
            _ if is_whole => Pattern::Whole,
            _ => Pattern::Other,
        },
    }
}

/// If the values rise, and fall only back to the first of them: whether nearly every step is 1.
fn counter(mut values: impl Iterator<Item = Option<f64>>) -> Option<bool> {
    let first = values.next()??;
    let (mut previous, mut ones, mut others, mut restarts) = (first, 0, 0, 0);
    for value in values {
        match value? - previous {
            1.0 => ones += 1,
            step if step > 0.0 => others += 1,
            // A curve may close on its first row, just before the next one starts.
            0.0 if previous == first && restarts > 0 => {}
            step if step < 0.0 && value? == first => restarts += 1,
            _ => return None,
        }
        previous = value?;
    }
    (ones + others >= 2 * restarts.max(1)).then_some(ones >= 4 * others)
}

fn all_differ<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let mut seen = BTreeSet::new();
    cells.all(|cell| seen.insert(cell))
}
