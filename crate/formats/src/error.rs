//! Why a file cannot be read or written.

use std::fmt::Display;

use crate::wording::grouped;

/// A cause, after its place where there is one: "line 4: “O” is not a number".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

/// A value, or why the file gave none.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self(cause.into())
    }

    pub(crate) fn at(place: impl Display, cause: impl Display) -> Self {
        Self(format!("{place}: {cause}"))
    }

    pub(crate) fn on_line(line: usize, cause: impl Display) -> Self {
        Self::at(Line(line), cause)
    }
}

/// A place in a text file, counted from 1.
#[derive(Clone, Copy)]
pub(crate) struct Line(pub usize);

impl Display for Line {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "line {}", self.0)
    }
}

/// Refuses a count that is past its limit.
pub(crate) fn check_limit(count: u64, limit: usize, what: &str) -> Result<()> {
    if count > limit as u64 {
        let limit = grouped(limit);
        return Err(Error(format!(
            "the file is past the limit of {limit} {what}"
        )));
    }
    Ok(())
}
