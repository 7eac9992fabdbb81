//! The syntax of CIF 1.1.

use crate::particles::Cursor;

pub fn strip_keyword<'a>(text: &'a str, keyword: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(keyword.len())?;
    start.eq_ignore_ascii_case(keyword).then_some(rest)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Token<'a> {
    Tag(&'a str),
    /// Empty for the unquoted `.` and `?`, which stand for no value.
    Value(&'a str),
    Loop,
    Block,
    /// A quote or text field that never ends.
    Unclosed,
}

/// Tokens with their lines, from a file that has come whole and is UTF-8.
#[derive(Clone)]
pub struct Tokens<'a> {
    pub cursor: Cursor<'a>,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(cursor: Cursor<'a>) -> Self {
        Self { cursor, rest: "" }
    }

    /// Whether the line of the last token has no more.
    pub fn is_at_line_end(&self) -> bool {
        matches!(self.rest.trim_ascii_start().as_bytes(), [] | [b'#', ..])
    }

    /// The text from this byte to the next line that starts with a semicolon.
    fn text_field(&mut self, start: usize) -> Option<&'a str> {
        self.rest = "";
        loop {
            let end = self.cursor.offset();
            if let Some(rest) = self.line()?.strip_prefix(';') {
                self.rest = rest;
                return str::from_utf8(self.cursor.bytes()[start..end].trim_ascii()).ok();
            }
        }
    }

    fn line(&mut self) -> Option<&'a str> {
        std::str::from_utf8(self.cursor.line().ok()??).ok()
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (usize, Token<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        while self.is_at_line_end() {
            let start = self.cursor.offset();
            self.rest = self.line()?;
            if self.rest.starts_with(';') {
                let number = self.cursor.line_number();
                return Some((
                    number,
                    self.text_field(start + 1)
                        .map_or(Token::Unclosed, Token::Value),
                ));
            }
        }
        self.rest = self.rest.trim_ascii_start();
        let (line, bytes) = (self.cursor.line_number(), self.rest.as_bytes());
        let ends_word = |at: usize| bytes.get(at).is_none_or(u8::is_ascii_whitespace);
        if let quote @ (b'\'' | b'"') = bytes[0] {
            // A quote closes a value only before white space, so 'O5'' is O5'.
            let end = (1..bytes.len()).find(|&at| bytes[at] == quote && ends_word(at + 1));
            let token = end.map_or(Token::Unclosed, |end| Token::Value(&self.rest[1..end]));
            self.rest = &self.rest[end.map_or(bytes.len(), |end| end + 1)..];
            return Some((line, token));
        }
        let word;
        (word, self.rest) = self
            .rest
            .split_at((1..=bytes.len()).find(|&at| ends_word(at))?);
        let token = match word {
            "." | "?" => Token::Value(""),
            _ if word.starts_with('_') => Token::Tag(word),
            _ if word.eq_ignore_ascii_case("loop_") => Token::Loop,
            _ if strip_keyword(word, "data_").is_some() => Token::Block,
            _ => Token::Value(word),
        };
        Some((line, token))
    }
}
