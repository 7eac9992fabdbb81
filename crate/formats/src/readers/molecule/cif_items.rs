//! The items of an mmCIF file that give its cell, its assembly and its bonds.

use super::cif_tokens::strip_keyword;
use crate::finding::error::Error;

pub const MOST_ITEMS: usize = 1000;
/// The categories that are read besides the atoms.
const CATEGORIES: [&str; 7] = [
    "_cell.",
    "_symmetry.",
    "_space_group.",
    "_exptl.",
    "_struct_conn.",
    "_pdbx_struct_assembly_gen.",
    "_pdbx_struct_oper_list.",
];

/// The starts of the tags that show what a file with no atoms is.
const OTHER_KINDS: [(&str, &str); 2] = [
    (
        "_refln.",
        "It holds structure factors. Open the entry's file of coordinates",
    ),
    (
        "_cns_mtf",
        "It is a topology of CNS, which is not read. Open its PDB file alone",
    ),
];

/// The values of the items of some categories, each with its tag, and what is said of the file if it has no atoms.
#[derive(Default)]
pub struct Items<'a>(Vec<(&'a str, Vec<&'a str>)>, Option<&'static str>);

impl<'a> Items<'a> {
    pub fn no_atoms(&self) -> Error {
        let kind = self
            .1
            .unwrap_or("CIF files of small molecules are not read. Convert it to PDB or XYZ");
        Error::no_curves(format!(
            "the file ends with no atoms in an _atom_site loop. {kind}"
        ))
    }

    pub fn add(&mut self, tag: &'a str, value: &'a str) {
        if let Some((_, kind)) = OTHER_KINDS.iter().find(|(start, _)| tag.starts_with(start)) {
            self.1 = Some(kind);
        }
        if CATEGORIES
            .iter()
            .any(|category| strip_keyword(tag, category).is_some())
        {
            match self.0.iter().position(|item| item.0 == tag) {
                Some(place) => self.0[place].1.push(value),
                None if self.0.len() < MOST_ITEMS => self.0.push((tag, vec![value])),
                None => {}
            }
        }
    }

    pub fn all(&self, tag: &str) -> &[&'a str] {
        let item = self.0.iter().find(|item| item.0.eq_ignore_ascii_case(tag));
        item.map_or(&[], |item| &item.1)
    }

    pub fn get(&self, tag: &str, row: usize) -> &'a str {
        self.all(tag).get(row).unwrap_or(&"")
    }
}
