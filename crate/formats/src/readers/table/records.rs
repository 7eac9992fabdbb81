//! Lines cut into cells. One splitter serves delimited and space-aligned tables, since both may quote
//! cells and end in comments.

use linkscope_model::limits::MAX_VERTICES;

use super::cells::{is_missing, is_numeric};
use crate::decode::text::Lines;
use crate::finding::error::{Result, check_limit};

const SAMPLE_LINES: usize = 2000;
const SAMPLE_ROWS: usize = 60;
const SAMPLE_LINE_BYTES: usize = 1000;
const MAX_QUOTED_BYTES: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Semicolon,
    Bar,
    Tab,
    Space,
    Comma,
}

impl Separator {
    /// In order of precedence. Commas come last, as they may be decimal marks.
    pub const ALL: [Self; 5] = [
        Self::Semicolon,
        Self::Bar,
        Self::Tab,
        Self::Space,
        Self::Comma,
    ];

    pub fn plural(self) -> &'static str {
        match self {
            Self::Semicolon => "semicolons",
            Self::Bar => "bars",
            Self::Tab => "tabs",
            Self::Space => "spaces",
            Self::Comma => "commas",
        }
    }

    #[inline]
    fn is(self, c: char) -> bool {
        match self {
            Self::Semicolon => c == ';',
            Self::Bar => c == '|',
            Self::Tab => c == '\t',
            Self::Space => c.is_whitespace(),
            Self::Comma => c == ',',
        }
    }

    /// The separator that gives the most rows of one width with three numbers, and whether it gives any.
    pub fn sniff(text: &str) -> (Self, bool) {
        let lines = Lines::new(text).map(|(_, line)| line);
        let lines = lines.filter(|line| comment(line).is_none() && !line.trim().is_empty());
        let mut widths: [Vec<usize>; 5] = Default::default();
        let mut numbers = [0; 5];
        for line in lines.take(SAMPLE_LINES) {
            let end = (0..=SAMPLE_LINE_BYTES).rfind(|&end| line.is_char_boundary(end));
            let line = &line[..end.unwrap_or(0)];
            for (k, separator) in Self::ALL.into_iter().enumerate() {
                let cells = separator.split(line);
                let found = separator.numbers_in(&cells);
                numbers[k] += found;
                if found >= 3 {
                    widths[k].push(cells.len().min(20));
                }
            }
            if widths.iter().any(|rows| rows.len() >= SAMPLE_ROWS) {
                break;
            }
        }
        let score = |k: usize| {
            let alike = |width| widths[k].iter().filter(|&&w| w == width).count();
            match (3..=20).map(alike).max() {
                Some(rows @ 1..) => (rows + widths[k].len(), 0),
                _ => (0, numbers[k]),
            }
        };
        let best = (0..5).rev().max_by_key(|&k| score(k)).unwrap_or(0);
        match numbers[best] {
            0 => (Self::Space, false),
            _ => (Self::ALL[best], !widths[best].is_empty()),
        }
    }

    /// How many numbers speak for this separator.
    fn numbers_in(self, cells: &[&str]) -> usize {
        let is_spaced = matches!(self, Self::Space | Self::Tab);
        if is_spaced && cells.iter().any(|c| matches!(*c, "," | ";" | "|")) {
            return 0;
        }
        let counts = |cell: &&&str| is_numeric(cell) && !(is_spaced && cell.contains(' '));
        cells.iter().filter(counts).count()
    }

    /// The cells of one line.
    pub fn split(self, line: &str) -> Vec<&str> {
        let mut record = Record::default();
        // A line with too many cells is refused when the table is read.
        let _ = Records::new(line, self).read(&mut record);
        record.cells
    }
}

/// The text of a comment line. Excel's error values start with `#` too, but are data.
fn comment(line: &str) -> Option<&str> {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let marks = ['#', '%', '!', '/'];
    if !line.starts_with(marks) || (line.starts_with('/') && !line.starts_with("//")) {
        return None;
    }
    let word = line.split([',', ';', '\t', ' ']).next().unwrap_or(line);
    (!is_missing(word)).then(|| line.trim_start_matches(marks))
}

#[derive(Clone, Default)]
pub struct Record<'a> {
    pub line: usize,
    /// The line as it stands; for a comment, what follows its mark.
    pub text: &'a str,
    pub is_comment: bool,
    /// Trimmed and unquoted, without the empty ones at the end.
    pub cells: Vec<&'a str>,
    /// The number of cells with those empty ones.
    pub width: usize,
}

impl<'a> Record<'a> {
    pub fn is_blank(&self) -> bool {
        self.cells.is_empty() && !self.is_comment
    }

    pub fn filled(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells.iter().copied().filter(|cell| !cell.is_empty())
    }

    pub fn numbers(&self) -> usize {
        self.filled().filter(|cell| is_numeric(cell)).count()
    }
}

#[derive(Clone)]
pub struct Records<'a> {
    lines: Lines<'a>,
    separator: Separator,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        let lines = Lines::new(text);
        Self { lines, separator }
    }

    /// The next line, whatever it holds.
    pub fn raw_line(&mut self) -> Option<&'a str> {
        self.lines.next().map(|(_, line)| line)
    }

    pub fn line(&self) -> usize {
        self.lines.number()
    }

    /// Fills `record` with the next one, and tells whether there was one.
    pub fn read(&mut self, record: &mut Record<'a>) -> Result<bool> {
        let source = self.lines.rest();
        let Some((number, line)) = self.lines.next() else {
            return Ok(false);
        };
        let remark = comment(line);
        record.cells.clear();
        (record.line, record.is_comment) = (number, remark.is_some());
        record.text = remark.unwrap_or(line);
        if remark.is_none() {
            self.cut(source, line.len(), &mut record.cells)?;
        }
        record.width = record.cells.len();
        while record.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        if let [first, .., last] = &mut record.cells[..] {
            // A row of a MATLAB literal, or a point in round brackets.
            *last = match last.trim_end_matches([';', ',']) {
                bare if bare.len() < last.len() && !is_numeric(bare.trim_end_matches(')')) => last,
                bare => bare,
            };
            if let (Some(start), Some(end)) = (first.strip_prefix('('), last.strip_suffix(')'))
                && is_numeric(start.trim())
            {
                (*first, *last) = (start.trim(), end.trim());
            }
        }
        Ok(true)
    }

    /// Cuts `source[..end]`, and goes on into later lines while a quoted cell does.
    fn cut(&mut self, source: &'a str, mut end: usize, cells: &mut Vec<&'a str>) -> Result<()> {
        let separator = self.separator;
        let is_spaced = separator == Separator::Space;
        let is_padding =
            |c: char| c == '\u{feff}' || (c.is_whitespace() && (is_spaced || !separator.is(c)));
        let mut rest = &source[..end];
        loop {
            check_limit(cells.len() as u64, MAX_VERTICES + 1, "values in a row")?;
            rest = rest.trim_start_matches(is_padding);
            if is_spaced && rest.is_empty() {
                return Ok(());
            }
            let start = end - rest.len();
            let quote = closing_quote(&source[start..], separator).map(|length| start + length);
            if let Some(quote) = quote {
                while quote >= end {
                    let line_start = source.len() - self.lines.rest().len();
                    end = line_start + self.raw_line().map_or(0, str::len);
                }
                rest = &source[quote + 1..end];
            }
            let (cell, after) = match rest.split_once(|c| separator.is(c)) {
                Some((cell, after)) => (cell, Some(after)),
                None => (rest, None),
            };
            if let Some(quote) = quote {
                cells.push(source[start + 1..quote].trim());
            } else if let Some(kept) = before_comment(cell, is_spaced, cells) {
                cells.push(kept);
                return Ok(());
            } else {
                cells.push(cell.trim_end());
            }
            let Some(after) = after else { return Ok(()) };
            rest = after;
        }
    }
}

/// Where a quoted cell closes. A quote that does not close just before a separator is an ordinary character.
fn closing_quote(text: &str, separator: Separator) -> Option<usize> {
    let inside = text.strip_prefix('"')?.as_bytes();
    let mut at = 0;
    while at < MAX_QUOTED_BYTES {
        match inside.get(at..)? {
            [b'"', b'"', ..] => at += 2,
            [b'"', ..] => {
                let mut after = text[at + 2..].chars();
                let next = after.find(|&c| c != ' ' || separator.is(c));
                let ends = next.is_none_or(|c| separator.is(c) || c == '\n' || c == '\r');
                return ends.then_some(at + 1);
            }
            _ => at += 1,
        }
    }
    None
}

/// If a comment starts in this cell, what is left of the cell. A name such as "Ring #1" starts none.
fn before_comment<'a>(cell: &'a str, is_spaced: bool, earlier: &[&str]) -> Option<&'a str> {
    let mut bytes = cell.bytes();
    let mark = bytes.position(|b| matches!(b, b'#' | b'%' | b'!' | b'/'))?;
    let (before, comment) = cell.split_at(mark);
    if comment.starts_with('/') && !comment.starts_with("//") {
        return None;
    }
    let starts = match before {
        "" if is_missing(comment) || comment.ends_with(['!', '?']) && comment.len() > 3 => false,
        "" if is_spaced => earlier.last().is_some_and(|cell| is_numeric(cell)),
        "" => comment
            .trim_start_matches(['#', '%', '!', '/'])
            .starts_with(' '),
        _ => {
            is_numeric(before.trim_end())
                && (before.ends_with(' ') || !comment.starts_with(['%', '!']))
        }
    };
    starts.then(|| before.trim_end())
}
