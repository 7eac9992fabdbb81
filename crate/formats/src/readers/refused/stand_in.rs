//! What a download or a checkout leaves where a file was meant to be.

use serde_json::Value;

use super::kind::Kind::{self, *};
use super::signs;

/// An answer of a server that is longer than this is no mere error.
const LONGEST_ERROR: usize = 2000;

/// A status line, as in "404: Not Found", or its words alone.
fn is_status(text: &str) -> bool {
    const REASONS: [&str; 12] = [
        "not found",
        "entry not found",
        "file not found",
        "bad request",
        "invalid request",
        "unauthorized",
        "forbidden",
        "access denied",
        "too many requests",
        "internal server error",
        "bad gateway",
        "service unavailable",
    ];
    let line = text.lines().next().unwrap_or_default().to_ascii_lowercase();
    let words = line
        .trim_start_matches("error")
        .trim_start_matches(|c: char| !c.is_alphabetic());
    REASONS.contains(
        &words
            .trim_start_matches("page ")
            .trim_end_matches(['.', ' ']),
    ) && text.lines().count() < 4
}

fn has_list_of_numbers(value: &Value) -> bool {
    match value {
        Value::Array(items) => items
            .iter()
            .any(|item| item.is_number() || has_list_of_numbers(item)),
        Value::Object(fields) => {
            fields.contains_key("x") || fields.values().any(has_list_of_numbers)
        }
        _ => false,
    }
}

fn is_json_error(text: &str) -> bool {
    let Ok(Value::Object(fields)) = serde_json::from_str(text) else {
        return false;
    };
    let has = |keys: &[&str]| keys.iter().any(|&key| fields.contains_key(key));
    let has_numbers = fields.values().any(has_list_of_numbers);
    let has_status = has(&["status", "code", "statusCode", "documentation_url"]);
    !has_numbers
        && (has(&["error", "errors"])
            || (has(&["message", "detail"]) && (has_status || fields.len() == 1)))
}

/// A path by itself, as Git writes a symbolic link where the system has none.
fn is_path(text: &str) -> bool {
    text.contains('/')
        && text.contains(char::is_alphabetic)
        && text
            .rsplit('/')
            .next()
            .is_some_and(|name| name.contains('.'))
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || "/._-+".contains(c))
}

/// The text is the whole file, or more of it than any error has.
pub fn find(text: &str) -> Option<Kind> {
    let text = text.trim_start_matches('\u{feff}').trim_ascii();
    let is_short = text.len() < LONGEST_ERROR;
    let is_annexed = text.starts_with("/annex/objects/")
        || (text.contains(".git/annex/objects/") && !text.contains('\n'));
    match text.as_bytes().first()? {
        b'<' if signs::by_line(text) == Some(WebPage) => Some(WebPage),
        _ if !is_short => None,
        b'v' if text.starts_with("version https://git-lfs.") => Some(LfsPointer),
        _ if is_annexed => Some(AnnexPointer),
        b'<' if text.contains("<Error>") && text.contains("<Code>") => Some(ServerError),
        b'{' if is_json_error(text) => Some(ServerError),
        _ if is_status(text) => Some(ServerError),
        _ if is_path(text) => Some(SymbolicLink),
        _ => None,
    }
}
