//! Counts rows and numbers by their look, at a small part of the cost of reading them.

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    /// It is part of a word or a number.
    Other,
    /// It may start a number.
    Digit,
    Space,
    LineEnd,
    Bracket,
    Colon,
    Quote,
    Comment,
}

static CLASSES: [Class; 256] = {
    let (mut classes, mut byte) = ([Class::Other; 256], 0);
    while byte < 256 {
        classes[byte] = match byte as u8 {
            b'0'..=b'9' | b'-' | b'+' | b'.' => Class::Digit,
            b' ' | b'\t' | b',' | b';' | b'|' | b']' | b'}' | b'(' | b')' => Class::Space,
            b'\n' | b'\r' => Class::LineEnd,
            b'[' | b'{' => Class::Bracket,
            b':' => Class::Colon,
            b'"' => Class::Quote,
            b'#' | b'%' | b'!' => Class::Comment,
            _ => Class::Other,
        };
        byte += 1;
    }
    classes
};

fn class(byte: u8) -> Class {
    CLASSES[usize::from(byte)]
}

/// The length of the word or number with which these bytes start.
fn word_length(bytes: &[u8]) -> usize {
    let is_end = |&byte: &u8| !matches!(class(byte), Class::Other | Class::Digit);
    bytes.iter().position(is_end).unwrap_or(bytes.len())
}

/// Whether a line has three numbers before any comment, and no more words than numbers.
pub fn is_row(mut line: &[u8]) -> bool {
    let (mut numbers, mut words) = (0, 0);
    while let Some(&byte) = line.first() {
        match class(byte) {
            Class::Comment => break,
            Class::Other if line.starts_with(b"//") => break,
            Class::Digit => numbers += 1,
            Class::Other => words += 1,
            _ => {}
        }
        if numbers >= words.max(3) {
            return true;
        }
        line = &line[word_length(line).max(1)..];
    }
    false
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Key {
    Points,
    Axis,
    #[default]
    Other,
}

/// The numbers in JSON or in a printed list.
#[derive(Default)]
pub struct Numbers {
    all: usize,
    /// Those under a key for points. Once there is such a key, the others are edges, colours or the like.
    of_points: Option<usize>,
    /// The latest string, whether its value comes next, and whether the latest array was under a key for points.
    key: Key,
    is_value: bool,
    in_points: bool,
}

impl Numbers {
    pub fn vertices(&self) -> usize {
        self.of_points.unwrap_or(self.all) / 3
    }

    /// Counts up to the last whole word, string or comment, and gives the number of those bytes.
    pub fn count(&mut self, bytes: &[u8]) -> usize {
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            let rest = &bytes[at + 1..];
            let length = match class(byte) {
                Class::Space | Class::LineEnd => {
                    at += 1;
                    continue;
                }
                Class::Other | Class::Digit => {
                    Some(word_length(rest)).filter(|&length| length < rest.len())
                }
                Class::Quote => string_length(rest),
                Class::Comment => memchr::memchr2(b'\n', b'\r', rest),
                Class::Bracket | Class::Colon => Some(0),
            };
            let Some(length) = length else { break };
            match class(byte) {
                Class::Digit if !self.is_value || self.key == Key::Axis => {
                    self.all += 1;
                    if let (true, Some(count)) = (self.in_points, &mut self.of_points) {
                        *count += 1;
                    }
                }
                Class::Bracket if self.is_value && self.key != Key::Axis => {
                    self.in_points = self.key == Key::Points;
                    self.of_points = self.of_points.or(self.in_points.then_some(0));
                }
                Class::Quote => {
                    self.key = match &rest[..length - 1] {
                        b"points" | b"curves" | b"frames" | b"vertices" => Key::Points,
                        b"x" | b"y" | b"z" | b"X" | b"Y" | b"Z" => Key::Axis,
                        _ => Key::Other,
                    }
                }
                _ => {}
            }
            self.is_value = byte == b':';
            at += 1 + length;
        }
        at
    }
}

/// The length of a string that has been opened, with its closing quote.
fn string_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 0;
    while *bytes.get(at)? != b'"' {
        at += 1 + usize::from(bytes[at] == b'\\');
    }
    Some(at + 1)
}
