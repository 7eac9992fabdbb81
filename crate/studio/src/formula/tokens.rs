//! Splitting an expression into numbers, names and signs.

use super::{Fault, MAX_LENGTH};
use std::f64::consts::{E, PI, TAU};
use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// Written in digits.
    Number(f64),
    Constant(f64),
    Variable,
    Function(fn(f64) -> f64),
    /// One of `+ - * / ^ ( )`.
    Sign(char),
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
}

const NAMES: &[(&str, Kind)] = &[
    ("t", Kind::Variable),
    ("pi", Kind::Constant(PI)),
    ("π", Kind::Constant(PI)),
    ("tau", Kind::Constant(TAU)),
    ("τ", Kind::Constant(TAU)),
    ("e", Kind::Constant(E)),
    ("sin", Kind::Function(f64::sin)),
    ("cos", Kind::Function(f64::cos)),
    ("tan", Kind::Function(f64::tan)),
    ("asin", Kind::Function(f64::asin)),
    ("acos", Kind::Function(f64::acos)),
    ("atan", Kind::Function(f64::atan)),
    ("arcsin", Kind::Function(f64::asin)),
    ("arccos", Kind::Function(f64::acos)),
    ("arctan", Kind::Function(f64::atan)),
    ("sinh", Kind::Function(f64::sinh)),
    ("cosh", Kind::Function(f64::cosh)),
    ("tanh", Kind::Function(f64::tanh)),
    ("exp", Kind::Function(f64::exp)),
    ("ln", Kind::Function(f64::ln)),
    ("log", Kind::Function(f64::ln)),
    ("sqrt", Kind::Function(f64::sqrt)),
    ("√", Kind::Function(f64::sqrt)),
    ("cbrt", Kind::Function(f64::cbrt)),
    ("abs", Kind::Function(f64::abs)),
    ("floor", Kind::Function(f64::floor)),
    ("ceil", Kind::Function(f64::ceil)),
    (
        "sign",
        Kind::Function(|x| if x == 0.0 { 0.0 } else { x.signum() }),
    ),
];

/// The tokens, with [`Kind::End`] last.
pub fn tokens(text: &str) -> Result<Vec<Token>, Fault> {
    let units = |text: &str| text.encode_utf16().count();
    let end = units(text);
    if end > MAX_LENGTH {
        let message = format!("An expression can have at most {MAX_LENGTH} characters.");
        return Err(Fault::new(MAX_LENGTH..end, message));
    }
    let mut found = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = end - units(rest);
        let (word, kinds) = read(rest, first);
        let span = start..start + units(word);
        for kind in kinds.map_err(|message| Fault::new(span.clone(), message))? {
            found.push(Token {
                kind,
                span: span.clone(),
            });
        }
        rest = rest[word.len()..].trim_start();
    }
    found.push(Token {
        kind: Kind::End,
        span: end..end,
    });
    Ok(found)
}

/// The word that the text starts with, and what it means.
fn read(text: &str, first: char) -> (&str, Result<Vec<Kind>, String>) {
    let single = &text[..first.len_utf8()];
    let sign = |sign| Ok(vec![Kind::Sign(sign)]);
    let power = |exponent| Ok(vec![Kind::Sign('^'), Kind::Number(exponent)]);
    match first {
        '*' if text.starts_with("**") => (&text[..2], sign('^')),
        '+' | '-' | '*' | '/' | '^' | '(' | ')' => (single, sign(first)),
        '−' | '–' => (single, sign('-')),
        '×' | '·' | '⋅' => (single, sign('*')),
        '÷' => (single, sign('/')),
        '²' => (single, power(2.0)),
        '³' => (single, power(3.0)),
        ',' => (
            single,
            Err("Use a point for decimals. Functions take one argument.".into()),
        ),
        '0'..='9' | '.' => {
            let word = number(text);
            let value = word.parse::<f64>().ok().filter(|value| value.is_finite());
            let kinds = value.map(|value| vec![Kind::Number(value)]);
            (
                word,
                kinds.ok_or(format!("“{word}” is not a number that can be used.")),
            )
        }
        _ => {
            let letters = text
                .find(|c: char| !c.is_ascii_alphabetic())
                .unwrap_or(text.len());
            let word = if letters > 0 {
                &text[..letters]
            } else {
                single
            };
            let known = NAMES
                .iter()
                .find(|(name, _)| name.eq_ignore_ascii_case(word));
            (
                word,
                known
                    .map(|&(_, kind)| vec![kind])
                    .ok_or_else(|| unknown(word)),
            )
        }
    }
}

fn number(text: &str) -> &str {
    let span = |text: &str, part: fn(char) -> bool| text.find(|c| !part(c)).unwrap_or(text.len());
    let mantissa = span(text, |c| c.is_ascii_digit() || c == '.');
    let exponent = text[mantissa..].strip_prefix(['e', 'E']).and_then(|after| {
        let unsigned = after.strip_prefix(['+', '-']).unwrap_or(after);
        let digits = span(unsigned, |c| c.is_ascii_digit());
        (digits > 0).then(|| text.len() - unsigned.len() + digits)
    });
    &text[..exponent.unwrap_or(mantissa)]
}

fn unknown(word: &str) -> String {
    let before_t = word.strip_suffix('t');
    match NAMES.iter().find(|(name, _)| Some(*name) == before_t) {
        Some((name, _)) => format!("“{word}” is not known. Did you mean “{name} t”?"),
        None if word.starts_with(char::is_alphabetic) => {
            format!("“{word}” is not known. The variable is t.")
        }
        None => format!("“{word}” has no meaning here."),
    }
}
