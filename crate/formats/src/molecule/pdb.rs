//! The fixed columns of the PDB format.

use super::{Atom, Models, Residue};
use crate::error::{Error, Result};
use crate::format::{Content, Format, Readers, TextTest};
use crate::number;
use crate::scene::{Builder, Scene};
use crate::text::Lines;

pub(crate) const FORMAT: Format = Format {
    extensions: &["pdb", "ent"],
    readers: Readers::All,
    openings: &[],
    content: Content::Text(
        TextTest::Line(|line, _| is_record(line).then_some(true)),
        read,
    ),
    writer: None,
};

/// Columns `first` to `last`, counted from 1 as the specification does.
fn columns(line: &str, first: usize, last: usize) -> &str {
    let field = line.get(first - 1..last.min(line.len()));
    field.unwrap_or_default().trim()
}

/// A long serial number may run into the record's name.
fn is_atom(line: &str) -> bool {
    line.starts_with("ATOM ") || line.starts_with("HETATM")
}

/// A table's header may start with "ATOM" too, but has no serial number after it.
pub fn is_record(line: &str) -> bool {
    is_atom(line)
        && line
            .get(6..)
            .is_some_and(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit()))
}

fn atom(text: &str, line: usize, segment: u32) -> Result<Atom<'_>> {
    if text.len() < 54 {
        let cause = "the record is cut short: its coordinates must fill columns 31 to 54";
        return Err(Error::on_line(line, cause));
    }
    // Numbers that have slipped by a column may still parse, with a digit or the sign lost.
    let byte = |column: usize| text.as_bytes().get(column - 1).copied().unwrap_or(b' ');
    let spills = byte(55).is_ascii_digit() && byte(51) != b'.';
    if byte(30) != b' ' || spills {
        let cause = "the coordinates are not in columns 31 to 54";
        return Err(Error::on_line(line, cause));
    }
    let position = number::point([31, 39, 47].map(|k| columns(text, k, k + 7)), line)?;
    let hetero = text.starts_with("HETATM");
    let name = columns(text, 13, 16);
    let element = match columns(text, 77, 78) {
        symbol if symbol.starts_with(char::is_alphabetic) => symbol,
        // The name starts with the element, right-justified: " CA " is carbon, and "CA  " calcium.
        _ if hetero && name.len() == 2 => columns(text, 13, 14),
        _ => name
            .trim_start_matches(|c: char| c.is_ascii_digit())
            .get(..1)
            .unwrap_or_default(),
    };
    let chain = match columns(text, 22, 22) {
        "" => Some(columns(text, 73, 76))
            .filter(|_| !columns(text, 77, 80).starts_with(|c: char| c.is_ascii_digit())),
        id => Some(id),
    };
    Ok(Atom {
        residue: Residue {
            segment,
            chain: chain.unwrap_or_default(),
            number: columns(text, 23, 26),
            insertion: columns(text, 27, 27),
        },
        residue_name: columns(text, 18, 21),
        name,
        element,
        location: columns(text, 17, 17),
        hetero,
        position,
        line,
    })
}

pub fn read(text: &str, builder: Builder) -> Result<Scene> {
    let mut models = Models::new(builder);
    let (mut segment, mut chain, mut is_ended) = (0, "", true);
    let mut lines = Lines::new(text);
    for (number, line) in lines.by_ref() {
        match columns(line, 1, 6) {
            _ if is_atom(line) => {
                let mut atom = atom(line, number, segment)?;
                if std::mem::replace(&mut chain, atom.residue.chain) != atom.residue.chain {
                    segment += 1;
                    atom.residue.segment = segment;
                }
                is_ended = false;
                models.add(atom)?;
            }
            _ if is_atom(line.trim_start()) || matches!(line, "ATOM" | "ATO" | "AT") => {
                let cause = "the record is cut short, or does not start in column 1";
                return Err(Error::on_line(number, cause));
            }
            record if record.starts_with("TER") => segment += 1,
            record if record.starts_with("MODEL") => models.end_model()?,
            "ENDMDL" | "END" => {
                is_ended = true;
                models.end_model()?;
            }
            _ => {}
        }
    }
    if !is_ended {
        models
            .builder
            .warn("There is no END record, so the file may be cut short.");
    }
    models.finish(is_ended, lines.number(), "a PDB file")
}
