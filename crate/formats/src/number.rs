//! Numbers as programs and people spell them.

use std::fmt::Write;

use linkscope_core::Vec3;

use crate::error::{Error, Result};
use crate::wording::quoted;

/// A number with a decimal point, correctly rounded. It may be NaN or infinite.
#[inline]
pub fn parse(text: &str) -> Option<f64> {
    parse_plain(text).or_else(|| parse_unusual(text))
}

#[cfg(not(all(feature = "host-numbers", target_arch = "wasm32")))]
#[inline]
fn parse_plain(text: &str) -> Option<f64> {
    text.parse().ok()
}

/// JavaScript rounds as Rust does, but takes other spellings.
#[cfg(all(feature = "host-numbers", target_arch = "wasm32"))]
fn parse_plain(text: &str) -> Option<f64> {
    parse_with(text, js_sys::parse_float)
}

/// Takes just what `str::parse` takes, and leaves the value of digits to `convert`.
#[cfg(any(test, all(feature = "host-numbers", target_arch = "wasm32")))]
fn parse_with(text: &str, convert: fn(&str) -> f64) -> Option<f64> {
    fn unsigned(text: &str) -> &str {
        text.strip_prefix(['+', '-']).unwrap_or(text)
    }
    let are_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let size = unsigned(text);
    let (figures, exponent) = size.split_once(['e', 'E']).unwrap_or((size, "0"));
    let (whole, fraction) = figures.split_once('.').unwrap_or((figures, ""));
    let is = |word: &str| size.eq_ignore_ascii_case(word);
    let value = if is("inf") || is("infinity") {
        f64::INFINITY
    } else if is("nan") {
        f64::NAN
    } else {
        let has_digits = whole.len() + fraction.len() > 0 && !unsigned(exponent).is_empty();
        let parts = [whole, fraction, unsigned(exponent)];
        (has_digits && parts.into_iter().all(are_digits)).then(|| convert(size))?
    };
    Some(if text.starts_with('-') { -value } else { value })
}

/// Typeset minus signs, Fortran's 1.5D+00 and 1.5-100, and Mathematica's 1.5*^-7.
fn parse_unusual(text: &str) -> Option<f64> {
    if !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let mut plain = text
        .replace(['−', '–'], "-")
        .replace("*^", "e")
        .replace(['d', 'D', 'q', 'Q'], "e");
    if let [.., b'0'..=b'9', b'+' | b'-', b'1'..=b'3', _, _] = plain.as_bytes()
        && plain.contains('.')
    {
        plain.insert(plain.len() - 4, 'e');
    }
    parse_plain(&plain)
}

/// Says why `text`, whose value is `parsed`, is no coordinate.
pub fn finite(parsed: Option<f64>, text: &str, line: usize) -> Result<f64> {
    let cause = match parsed {
        Some(value) if value.is_finite() => return Ok(value),
        Some(_) => format!("the coordinate {} is not finite", quoted(text)),
        None if text.is_empty() => "a coordinate is missing".into(),
        None => format!("{} is not a number", quoted(text)),
    };
    Err(Error::on_line(line, cause))
}

pub fn coordinate(text: &str, line: usize) -> Result<f64> {
    finite(parse(text), text, line)
}

pub fn point([x, y, z]: [&str; 3], line: usize) -> Result<Vec3> {
    let [x, y, z] = [x, y, z].map(|text| coordinate(text, line));
    Ok(Vec3::new(x?, y?, z?))
}

/// Writes the shortest digits that read back to the same bits, those of −0 included.
pub fn write_point(out: &mut String, point: Vec3, separator: char) {
    for (axis, value) in point.to_array().into_iter().enumerate() {
        if axis > 0 {
            out.push(separator);
        }
        // Writing to a string cannot fail.
        let _ = match value == 0.0 || (1e-5..1e16).contains(&value.abs()) {
            true => write!(out, "{value}"),
            false => write!(out, "{value:e}"),
        };
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_host_is_given_just_the_spellings_that_rust_takes() {
        let parts = [
            "", "+", "-", "0", "17", ".", "e", "E", "x", " ", "_", "Inf", "inity", "nan",
        ];
        for code in 0..parts.len().pow(5) {
            let part = |place: u32| parts[code / parts.len().pow(place) % parts.len()];
            let text: String = (0..5).map(part).collect();
            let own = super::parse_with(&text, |digits| digits.parse().unwrap());
            assert_eq!(
                own.map(f64::to_bits),
                text.parse().ok().map(f64::to_bits),
                "{text}"
            );
        }
    }
}
