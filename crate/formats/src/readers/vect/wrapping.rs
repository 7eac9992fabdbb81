//! The words of a Geomview file, and the braces, lists and appearances that stand round its VECT objects.

use linkscope_model::wording::quoted;

use crate::decode::text::{Lines, uncommented};
use crate::finding::error::{Error, Result};
use crate::finding::findings::Findings;
use crate::finding::note;
use crate::finding::place::Site;

/// The keywords of objects that hold no lines end so.
const SURFACES: [&str; 7] = ["OFF", "QUAD", "MESH", "SPHERE", "BBP", "BBOX", "COMMENT"];

/// A brace is a word by itself.
pub struct Words<'a> {
    lines: Lines<'a>,
    rest: &'a str,
    /// The line of the latest word, and how many words of it have been taken.
    pub line: usize,
    pub taken: usize,
    /// The brace that has ended the values of an object.
    brace: Option<&'a str>,
    depth: usize,
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        if self.brace.is_some() {
            return self.brace.take();
        }
        let is_gap = |c: char| c.is_whitespace() || c == '=';
        loop {
            self.rest = self.rest.trim_start_matches(is_gap);
            if !self.rest.is_empty() {
                break;
            }
            self.rest = uncommented(self.lines.next()?.1);
        }
        let end = self.rest.find(|c| is_gap(c) || c == '{' || c == '}');
        let (word, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()).max(1));
        let line = self.lines.number();
        self.taken = if line == self.line { self.taken + 1 } else { 1 };
        (self.line, self.rest) = (line, rest);
        match word {
            "{" => self.depth += 1,
            "}" => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        Some(word)
    }
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            lines: Lines::new(text),
            rest: "",
            line: 1,
            taken: 0,
            brace: None,
            depth: 0,
        }
    }

    pub fn error(&self, cause: impl Into<Error>) -> Error {
        Error::on_line(self.line, cause)
    }

    /// The next word of the object, unless that has ended.
    pub fn value(&mut self) -> Option<&'a str> {
        let word = self.next()?;
        self.brace = matches!(word, "{" | "}").then_some(word);
        self.brace.is_none().then_some(word)
    }

    fn pass_to_depth(&mut self, depth: usize) {
        while self.depth > depth && self.next().is_some() {}
    }

    /// Goes past the next word VECT, and gives the number of coordinates of its vertices.
    pub fn next_vect(&mut self, findings: &mut Findings) -> Result<Option<usize>> {
        while let Some(word) = self.next() {
            match word {
                "VECT" => return Ok(Some(3)),
                "4VECT" => return Ok(Some(4)),
                "{" | "}" | "LIST" | "INST" | "geom" | "(progn" => {}
                _ if word.trim_start_matches(')').is_empty() => {}
                "define" | "(geometry" | "(read" => _ = self.value(),
                "appearance" => {
                    let depth = self.depth;
                    self.next();
                    self.pass_to_depth(depth);
                }
                _ if self.depth > 0 && SURFACES.iter().any(|end| word.ends_with(end)) => {
                    let site = Site::line(self.line);
                    findings.mention(note::OBJECTS_IGNORED, site, &|| quoted(word));
                    self.pass_to_depth(self.depth - 1);
                }
                _ => {
                    return Err(self.error(Error::unsupported(format!(
                        "Geomview's {} is not read. Save the lines as VECT objects, with no transforms or references",
                        quoted(word)
                    ))));
                }
            }
        }
        match self.depth {
            0 => Ok(None),
            _ => Err(self.error(Error::cut_short(
                "the file is cut short: a brace is still open",
            ))),
        }
    }
}
