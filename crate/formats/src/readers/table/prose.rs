//! Lines of words among the numbers. A damaged row must never pass for one, or its point would be lost.

use super::cells::is_numeric;
use super::records::{Record, Separator};

/// Words for a curve, in a heading or over a column.
pub const CURVE_WORDS: [&str; 23] = [
    "component",
    "comp",
    "curve",
    "loop",
    "ring",
    "strand",
    "chain",
    "chn",
    "polyline",
    "polygon",
    "path",
    "yarn",
    "fiber",
    "fibre",
    "filament",
    "molecule",
    "mol",
    "knot",
    "coil",
    "kurve",
    "courbe",
    "curva",
    "komponente",
];
pub const FRAME_WORDS: [&str; 4] = ["frame", "model", "timestep", "snapshot"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heading {
    Curve,
    Frame,
}

/// The kind of a heading that starts with this text, and the text after its first word.
fn first_word(text: &str) -> Option<(Heading, &str)> {
    let text = text.trim_start();
    let rest = text.trim_start_matches(char::is_alphabetic);
    let word = &text[..text.len() - rest.len()];
    let among = |words: &[&str]| words.iter().any(|w| word.eq_ignore_ascii_case(w));
    let curve = among(&CURVE_WORDS).then_some(Heading::Curve);
    let kind = curve.or(among(&FRAME_WORDS).then_some(Heading::Frame))?;
    Some((kind, rest.trim_start_matches([' ', '#', ':', '_', '='])))
}

fn has_adjacent_numbers(record: &Record) -> bool {
    let mut pairs = record.cells.windows(2);
    pairs.any(|pair| is_numeric(pair[0]) && is_numeric(pair[1]))
}

/// Whether words join a line's numbers, as in "1 of 2" or "1 with 40 points".
fn is_counting(record: &Record) -> bool {
    record
        .filled()
        .any(|cell| ["of", "with", "has", "/", "von", "de", "points", "vertices"].contains(&cell))
}

/// Whether a line that looks like words is rather a row like `first`, with a fault in it.
pub fn resembles_row(record: &Record, first: &Record, separator: Separator) -> bool {
    let word = |record: &Record| {
        let cell = record.filled().next().unwrap_or_default();
        cell.chars()
            .take_while(|c| c.is_alphabetic())
            .collect::<String>()
    };
    let numbers = record.numbers();
    let is_as_wide = record.filled().count() == first.filled().count();
    let has_its_label = !word(first).is_empty() && word(record) == word(first);
    let needed = if separator == Separator::Space { 2 } else { 1 };
    !is_counting(record) && ((is_as_wide && numbers >= needed) || (has_its_label && numbers >= 1))
}

/// "Component 2 of 3:", "Ring B" or "Frame 7". In a comment the number must be there.
pub fn heading(record: &Record, separator: Separator) -> Option<Heading> {
    let is_numbered = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit());
    if record.is_comment {
        let (kind, rest) = first_word(record.text)?;
        let numbers =
            Separator::ALL.map(|s| s.split(rest).iter().filter(|c| is_numeric(c)).count());
        return (is_numbered(rest) && numbers.iter().all(|&n| n < 3)).then_some(kind);
    }
    let (kind, rest) = first_word(record.filled().next()?)?;
    let is_heading = match separator {
        _ if kind == Heading::Frame && !is_numbered(rest) && record.numbers() == 0 => false,
        Separator::Space => {
            record.numbers() < 2 || (is_counting(record) && !has_adjacent_numbers(record))
        }
        _ => record.numbers() == 0 || (rest.is_empty() && record.filled().count() == 2),
    };
    is_heading.then_some(kind)
}

/// A heading's text, as the name of its curve.
pub fn name(record: &Record) -> String {
    let text = match record.is_comment {
        true => record.text.into(),
        false => record.filled().collect::<Vec<_>>().join(" "),
    };
    text.trim().trim_end_matches(':').into()
}

fn is_date(cell: &str) -> bool {
    ['-', '/', '.'].into_iter().any(|mark| {
        let parts: Vec<&str> = cell.splitn(4, mark).collect();
        let has_year = parts.iter().any(|part| part.len() == 4);
        parts.len() == 3 && has_year && parts.iter().all(|part| part.parse::<u16>().is_ok())
    })
}

/// Whether a line is a title or remark, and not a row of data with a fault in it.
pub fn is_prose(record: &Record, separator: Separator) -> bool {
    let is_word = |cell: &&str| {
        let mut runs = cell.split(|c: char| !c.is_alphabetic());
        !is_numeric(cell) && runs.any(|run| run.len() >= 2)
    };
    let words = record.filled().filter(is_word).count();
    let starts_as_number = |cell: &&str| {
        let digits = cell.trim_start_matches(['-', '+', '.', '(', '[', '{', '\'', '$']);
        digits.starts_with(|c: char| c.is_ascii_digit()) && !is_date(cell) && !cell.contains(':')
    };
    let numberlike = record.filled().filter(starts_as_number).count();
    let numbers = record.filled().filter(|c| is_numeric(c) && !is_date(c));
    match numbers.count() {
        0 => numberlike == 0 || (words > 0 && numberlike < 3),
        1 => words > 0 && numberlike < 3,
        _ => separator == Separator::Space && words >= 2 && !has_adjacent_numbers(record),
    }
}

/// A rule such as "-----", or the "&", ">" and "X" that plotting programs and Topoly put between curves. An
/// ellipsis is not one: it stands for rows that were left out.
pub fn is_divider(record: &Record) -> bool {
    let is_rule = |cell: &str| cell.chars().all(|c| "-=_*&>~+: X".contains(c));
    record.filled().all(is_rule)
}
