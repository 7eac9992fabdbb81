//! What a single cell looks like, before the table's decimal mark is known.

use crate::decode::number;

/// The ways in which MATLAB, Python, R, Julia, databases and Mathematica write "no value".
const MISSING: [&str; 11] = [
    "nan",
    "-nan",
    "na",
    "<na>",
    "n/a",
    "#n/a",
    "#nv",
    "null",
    "none",
    "missing",
    "indeterminate",
];

/// Whether a cell says that it has no value. So do a spreadsheet's errors, such as “#VALUE!” and “#NAME?”.
pub fn is_missing(cell: &str) -> bool {
    match cell.as_bytes() {
        [.., b'0'..=b'9'] => false,
        [b'#', name @ .., b'!' | b'?'] => {
            name.len() > 1
                && !name
                    .iter()
                    .any(|&byte| byte.is_ascii_lowercase() || byte == b' ')
        }
        _ => MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word)),
    }
}

/// Whether a cell is empty, or says that it has no value.
pub fn lacks_value(cell: &str) -> bool {
    cell.is_empty() || is_missing(cell)
}

/// Whether the cell is a number under some decimal mark, NaN and infinity included.
pub fn is_numeric(cell: &str) -> bool {
    let bytes = cell.as_bytes();
    let digits = bytes.strip_prefix(b"-").unwrap_or(bytes);
    if let [b'0'..=b'9'] | [b'0'..=b'9', .., b'0'..=b'9'] = digits
        && digits
            .iter()
            .all(|b| matches!(b, b'0'..=b'9' | b'.' | b','))
    {
        return true;
    }
    if number::parse(cell).is_some() || is_missing(cell) {
        return true;
    }
    let is_mark = |c| c == ',' || is_group_mark(c);
    let inside = !cell.ends_with(is_mark) && !cell.starts_with(is_group_mark);
    inside && cell.contains(is_mark) && {
        let digits = cell.replace(|c| c == '.' || is_mark(c), "");
        digits.contains(|c: char| c.is_ascii_digit()) && number::parse(&digits).is_some()
    }
}

/// Marks that can only stand between thousands.
pub fn is_group_mark(c: char) -> bool {
    matches!(c, ' ' | '\'' | '’' | '\u{a0}' | '\u{2009}' | '\u{202f}')
}

/// The value of a cell that counts or labels rows, where a comma can only be the decimal mark.
pub fn loose_value(cell: &str) -> Option<f64> {
    let value = number::parse(cell).or_else(|| number::parse(&cell.replace(',', ".")));
    value.filter(|value| value.is_finite())
}

/// Whether two cells label the same thing. 1, 1.0 and 1.0e+00 do.
pub fn same_label(a: &str, b: &str) -> bool {
    let whole = |cell| loose_value(cell).filter(|v| v.fract() == 0.0 && v.abs() < 1e15);
    a == b
        || match whole(a) {
            Some(value) => whole(b) == Some(value),
            None => a.split_whitespace().eq(b.split_whitespace()),
        }
}

/// The number in a running index: 7 for "7", and for "P7" too.
pub fn counter_value(cell: &str) -> Option<f64> {
    loose_value(cell).or_else(|| {
        let prefix = cell.trim_end_matches(|c: char| c.is_ascii_digit());
        number::parse(&cell[prefix.len()..])
    })
}
