//! The `_atom_site` loop of an mmCIF file, in the syntax of CIF 1.1.

use std::iter::Peekable;

use super::{Atom, Models, Residue};
use crate::error::{Error, Result};
use crate::format::{Content, Format, Readers, TextTest};
use crate::number;
use crate::scene::{Builder, Scene};
use crate::text::Lines;
use crate::text::filled_lines;

pub(crate) const FORMAT: Format = Format {
    extensions: &["cif", "mmcif"],
    readers: Readers::All,
    openings: &[],
    content: Content::Text(TextTest::Start(|text| starts(filled_lines(text))), read),
    writer: None,
};

fn strip_keyword<'a>(text: &'a str, keyword: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(keyword.len())?;
    start.eq_ignore_ascii_case(keyword).then_some(rest)
}

/// Whether these lines, without blanks and comments, start a data block or a loop of items.
pub fn starts<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
    let mut lines = lines.map(str::trim_start);
    let opens = |line: &str| {
        ["data_", "loop_"]
            .iter()
            .any(|k| strip_keyword(line, k).is_some())
    };
    lines.next().is_some_and(opens)
        && lines
            .next()
            .is_some_and(|line| line.starts_with('_') || opens(line))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Tag(&'a str),
    /// Empty for the unquoted `.` and `?`, which stand for no value.
    Value(&'a str),
    Loop,
    Block,
    /// A quote or text field that never ends.
    Unclosed,
}

struct Tokens<'a> {
    lines: Lines<'a>,
    rest: &'a str,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (usize, Token<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        self.rest = self.rest.trim_ascii_start();
        while self.rest.is_empty() || self.rest.starts_with('#') {
            let (number, line) = self.lines.next()?;
            self.rest = line.trim_ascii_start();
            if let Some(text) = line.strip_prefix(';') {
                let end = self.lines.find_map(|(_, line)| line.strip_prefix(';'));
                self.rest = end.unwrap_or_default();
                return Some((number, end.map_or(Token::Unclosed, |_| Token::Value(text))));
            }
        }
        let (line, bytes) = (self.lines.number(), self.rest.as_bytes());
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

/// Where the items that matter stand in a row of the loop.
struct Columns {
    position: [usize; 3],
    group: Option<usize>,
    name: Option<usize>,
    element: Option<usize>,
    location: Option<usize>,
    residue_name: Option<usize>,
    chain: Option<usize>,
    segment: Option<usize>,
    number: Option<usize>,
    sequence: Option<usize>,
    insertion: Option<usize>,
    model: Option<usize>,
}

impl Columns {
    fn new(items: &[&str], line: usize) -> Result<Self> {
        let find = |name: &str| {
            items
                .iter()
                .position(|item| item.eq_ignore_ascii_case(name))
        };
        let [Some(x), Some(y), Some(z)] = ["Cartn_x", "Cartn_y", "Cartn_z"].map(find) else {
            return Err(Error::on_line(
                line,
                "the atoms have no Cartn_x, Cartn_y and Cartn_z",
            ));
        };
        Ok(Self {
            position: [x, y, z],
            group: find("group_PDB"),
            name: find("label_atom_id").or(find("auth_atom_id")),
            element: find("type_symbol"),
            location: find("label_alt_id"),
            residue_name: find("label_comp_id").or(find("auth_comp_id")),
            chain: find("auth_asym_id").or(find("label_asym_id")),
            segment: find("label_asym_id"),
            number: find("auth_seq_id").or(find("label_seq_id")),
            sequence: find("label_seq_id"),
            insertion: find("pdbx_PDB_ins_code"),
            model: find("pdbx_PDB_model_num"),
        })
    }

    fn atom<'a>(&self, row: &[&'a str], segment: u32, line: usize) -> Result<Atom<'a>> {
        let get = |column| value(row, column);
        // A number may be followed by its uncertainty, as in 12.345(6).
        let bare = |column: usize| row[column].split_once('(').map_or(row[column], |s| s.0);
        Ok(Atom {
            residue: Residue {
                segment,
                chain: get(self.chain),
                number: get(self.number),
                insertion: get(self.insertion),
            },
            residue_name: get(self.residue_name),
            name: get(self.name),
            element: get(self.element),
            location: get(self.location),
            // Only the residues of a polymer have a place in a sequence.
            hetero: get(self.group) == "HETATM" && get(self.sequence).is_empty(),
            position: number::point(self.position.map(bare), line)?,
            line,
        })
    }
}

fn value<'a>(row: &[&'a str], column: Option<usize>) -> &'a str {
    column.map_or("", |column| row[column])
}

fn unclosed(line: usize) -> Error {
    Error::on_line(
        line,
        "a quoted value or text field starts here and does not end",
    )
}

/// Reads on to the loop of atoms, and gives the names of its items with the line of the last.
fn find_atoms<'a>(tokens: &mut Peekable<Tokens<'a>>) -> Result<(Vec<&'a str>, usize)> {
    let (mut items, mut in_loop, mut last) = (Vec::new(), false, 1);
    while let Some(&(line, token)) = tokens.peek() {
        match token {
            Token::Unclosed => return Err(unclosed(line)),
            Token::Tag(tag) if in_loop && items.len() < 1000 => {
                items.extend(strip_keyword(tag, "_atom_site."))
            }
            _ if !items.is_empty() => return Ok((items, last)),
            _ => in_loop = token == Token::Loop,
        }
        last = line;
        tokens.next();
    }
    Err(Error::on_line(
        last,
        "the file ends with no atoms in an _atom_site loop. CIF files of small molecules are not read",
    ))
}

pub fn read(text: &str, builder: Builder) -> Result<Scene> {
    let (lines, rest) = (Lines::new(text), "");
    let mut tokens = Tokens { lines, rest }.peekable();
    let (items, mut last) = find_atoms(&mut tokens)?;
    let columns = Columns::new(&items, last)?;
    let mut models = Models::new(builder);
    let (mut row, mut start) = (Vec::new(), last);
    let (mut model, mut chain, mut segment) = ("", ["", ""], 0);
    while let Some(&(line, Token::Value(cell))) = tokens.peek() {
        if row.is_empty() {
            start = line;
        }
        tokens.next();
        last = line;
        row.push(cell);
        if row.len() == items.len() {
            // Rows may wrap, but one that then ends in mid-line has taken a value from the next.
            if line != start
                && matches!(tokens.peek(), Some(&(next, Token::Value(_))) if next == line)
            {
                break;
            }
            let this_chain = [columns.chain, columns.segment].map(|column| value(&row, column));
            segment += u32::from(std::mem::replace(&mut chain, this_chain) != this_chain);
            if std::mem::replace(&mut model, value(&row, columns.model)) != model {
                models.end_model()?;
            }
            models.add(columns.atom(&row, segment, start)?)?;
            row.clear();
        }
    }
    match tokens.peek() {
        Some(&(line, Token::Unclosed)) => return Err(unclosed(line)),
        _ if !row.is_empty() => {
            let cause = format!(
                "this atom is cut short: it needs a value for each of the {} items",
                items.len()
            );
            return Err(Error::on_line(start, cause));
        }
        _ => {}
    }
    let is_ended = tokens.peek().is_some() || text.trim_end().ends_with('#');
    if tokens.any(|(_, token)| token == Token::Block) {
        models
            .builder
            .note("Only the first data block with atoms was read.");
    }
    models.finish(is_ended, last, "an mmCIF file")
}
