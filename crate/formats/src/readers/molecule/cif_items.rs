//! The items of an mmCIF file that give its cell, its assembly and its bonds.

use super::cif_tokens::strip_keyword;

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

/// The values of the items of some categories, each with its tag.
#[derive(Default)]
pub struct Items<'a>(Vec<(&'a str, Vec<&'a str>)>);

impl<'a> Items<'a> {
    pub fn add(&mut self, tag: &'a str, value: &'a str) {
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
