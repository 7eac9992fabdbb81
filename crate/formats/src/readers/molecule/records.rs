//! The ATOM and HETATM records: in the fixed columns of PDB, or between the spaces of PQR.

use linkscope_core::Vec3;

use crate::decode::number;
use crate::finding::error::Error;
use crate::particles::{Atom, Cursor, Label, Step};

/// Columns `first` to `last`, counted from 1 as the specification does.
pub fn columns(line: &str, first: usize, last: usize) -> &str {
    let field = line.get(first - 1..last.min(line.len()));
    field.unwrap_or_default().trim()
}

/// A long serial number may run into the record's name.
pub fn is_atom(line: &str) -> bool {
    line.starts_with("HETATM")
        || line
            .strip_prefix("ATOM")
            .is_some_and(|rest| rest.starts_with(|c: char| c == ' ' || c.is_ascii_digit()))
}

/// A table's header may start with "ATOM" too, but has neither a serial number nor coordinates after it.
pub fn is_record(line: &str) -> bool {
    let has_number = line
        .get(6..)
        .is_some_and(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit()));
    is_atom(line)
        && (has_number
            || [34, 42, 50]
                .iter()
                .all(|&at| line.as_bytes().get(at) == Some(&b'.')))
}

fn position(text: &str, cursor: &Cursor) -> Step<Vec3> {
    if text.len() < 54 {
        return Err(cursor.fault(Error::cut_short(
            "the record is cut short: its coordinates must fill columns 31 to 54",
        )));
    }
    // Numbers that have slipped by a column may still parse, with a digit or the sign lost.
    let byte = |column: usize| text.as_bytes().get(column - 1).copied().unwrap_or(b' ');
    if byte(30) != b' ' || (byte(55).is_ascii_digit() && byte(51) != b'.') {
        return Err(cursor.fault("the coordinates are not in columns 31 to 54"));
    }
    Ok(number::point(
        [31, 39, 47].map(|k| columns(text, k, k + 7)),
        cursor.line_number(),
    )?)
}

/// An atom, and the name of its segment. Old files number their lines in those columns, and PDBQT has a charge there.
fn atom(text: &str) -> (Atom, Label) {
    let field = |first, last| Label::new(columns(text, first, last));
    let (hetero, name) = (text.starts_with("HETATM"), field(13, 16));
    let element = match columns(text, 77, 78) {
        symbol if symbol.starts_with(char::is_alphabetic) => Label::new(symbol),
        // The name starts with the element, right-justified: " CA " is carbon, and "CA  " calcium.
        _ if hetero && name.bytes().len() == 2 => field(13, 14),
        _ => name.initial(),
    };
    let is_numbered = columns(text, 77, 80).starts_with(|c: char| c.is_ascii_digit());
    let segment = if is_numbered || columns(text, 73, 73) == "." {
        Label::default()
    } else {
        field(73, 76)
    };
    let chain = Some(field(22, 22))
        .filter(|id| !id.is_empty())
        .unwrap_or(segment);
    let atom = Atom {
        name,
        element,
        residue_name: field(18, 21),
        residue_number: field(23, 27),
        chain,
        hetero,
        ..Atom::default()
    };
    (atom, segment)
}

/// The fields after a record's name. A minus sign starts one, since wide numbers run together.
fn fields(line: &str) -> Vec<&str> {
    let rest = line.strip_prefix("HETATM").or(line.strip_prefix("ATOM"));
    let mut fields = Vec::new();
    for mut word in rest.unwrap_or_default().split_ascii_whitespace() {
        let is_border = |pair: &[u8]| pair[0].is_ascii_digit() && pair[1] == b'-';
        while let Some(at) = word.as_bytes().windows(2).position(is_border) {
            fields.push(&word[..=at]);
            word = &word[at + 1..];
        }
        fields.push(word);
    }
    // Some programs add the element.
    fields.pop_if(|last| last.len() <= 2 && last.bytes().all(|byte| byte.is_ascii_alphabetic()));
    fields
}

/// Whether the coordinates stand in the columns of PDB.
fn is_aligned(line: &str) -> bool {
    let has_point = |at: usize| line.as_bytes().get(at) == Some(&b'.');
    [34, 42, 50].into_iter().all(has_point) && line.as_bytes()[29] == b' '
}

/// Whether a record has a charge after its coordinates. That has three decimals or more, and an occupancy has two.
pub fn has_charge(line: &str) -> bool {
    if !is_record(line) {
        return false;
    }
    let charge = match is_aligned(line) {
        true => line
            .get(54..)
            .and_then(|rest| rest.split_ascii_whitespace().next()),
        false => fields(line).iter().rev().nth(1).copied(),
    };
    let decimals = charge.and_then(|charge| charge.split_once('.'));
    decimals.is_some_and(|(_, digits)| {
        digits.len() >= 3 && digits.bytes().all(|byte| byte.is_ascii_digit())
    })
}

/// What one record says.
pub struct Record {
    pub atom: Atom,
    pub serial: Label,
    pub segment: Label,
    /// Empty unless the atom has several.
    pub location: Label,
    pub position: Vec3,
}

impl Record {
    pub fn of_pdb(line: &str, cursor: &Cursor) -> Step<Self> {
        let (position, (atom, segment)) = (position(line, cursor)?, atom(line));
        Ok(Self {
            atom,
            serial: Label::new(columns(line, if atom.hetero { 7 } else { 5 }, 11)),
            segment,
            location: Label::new(columns(line, 17, 17)),
            position,
        })
    }

    pub fn of_pqr(line: &str, cursor: &Cursor) -> Step<Self> {
        let fields = fields(line);
        let parts = match fields[..] {
            [serial, name, residue, number, x, y, z, _, _] => {
                // A number of four digits runs into its chain.
                let has_chain =
                    number.len() > 1 && number.starts_with(|c: char| c.is_ascii_alphabetic());
                let (chain, number) = number.split_at(usize::from(has_chain));
                Some(([serial, name, residue, chain, number], [x, y, z]))
            }
            [serial, name, residue, chain, number, x, y, z, _, _] => {
                Some(([serial, name, residue, chain, number], [x, y, z]))
            }
            _ => None,
        };
        let is_number =
            |text: &str| text.contains(|c: char| c.is_ascii_digit()) && !text.contains('.');
        let parts = parts.filter(|(labels, _)| is_number(labels[4]));
        // The columns hold where fields run together, but not for a coordinate with more digits than they have.
        let has_columns =
            is_aligned(line) && !line.as_bytes().get(54).is_some_and(u8::is_ascii_digit);
        let (labels, point) = match parts {
            _ if has_columns => {
                let (record, chain) = (
                    Self::of_pdb(line, cursor)?,
                    Label::new(columns(line, 22, 22)),
                );
                let atom = Atom {
                    chain,
                    ..record.atom
                };
                return Ok(Self {
                    atom,
                    segment: Label::default(),
                    ..record
                });
            }
            Some(parts) => parts,
            None => {
                let cause = "a PQR record has a serial number, an atom, a residue, perhaps a chain, a residue number, x, y, z, a charge and a radius";
                return Err(cursor.fault(match fields.len() <= 9 {
                    true => Error::cut_short(format!("the record is cut short: {cause}")),
                    false => Error::new(cause),
                }));
            }
        };
        let [serial, name, residue_name, chain, residue_number] = labels.map(Label::new);
        let atom = Atom {
            name,
            element: name.initial(),
            residue_name,
            residue_number,
            chain,
            hetero: line.starts_with("HETATM"),
            ..Atom::default()
        };
        Ok(Self {
            atom,
            serial,
            segment: Label::default(),
            location: Label::default(),
            position: number::point(point, cursor.line_number())?,
        })
    }
}
