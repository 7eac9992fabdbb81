//! The assemblies that a file describes. A fault in one is raised only when it is built.

use std::collections::{BTreeMap, BTreeSet};

use super::operators::{self, Motion, Operator};
use crate::decode::number;
use crate::decode::text::words;
use crate::finding::error::Result;
use crate::particles::Label;
use crate::readers::molecule::cif_items::Items;

/// Some chains, and the operators that each make a copy of them.
pub struct Part<Operators = Vec<Operator>> {
    pub chains: BTreeSet<Label>,
    pub operators: Operators,
}

enum Operators {
    Listed(Vec<Operator>),
    Expression(String),
}

#[derive(Default)]
pub struct Assemblies {
    list: Vec<Vec<Part<Operators>>>,
    /// The operators that expressions name.
    table: BTreeMap<String, Motion>,
}

fn chains(list: &str) -> impl Iterator<Item = Label> {
    let names = list.split([',', ' ', '\n', '\r']);
    let label = |name| Label::new(if name == "NULL" { "" } else { name });
    names.filter(|name| !name.is_empty()).map(label)
}

fn entry(text: &str) -> f64 {
    number::parse(text.trim()).unwrap_or(f64::NAN)
}

impl Assemblies {
    pub fn count(&self) -> usize {
        self.list.len()
    }

    /// Takes what follows “REMARK 350” in a PDB file.
    pub fn add_remark(&mut self, text: &str) {
        let text = text.trim_start();
        let (title, names) = text.split_once("CHAINS:").unwrap_or_default();
        let starts_part = title.starts_with("APPLY");
        if text.starts_with("BIOMOLECULE:") || (starts_part && self.list.is_empty()) {
            self.list.push(Vec::new());
        }
        let Some(parts) = self.list.last_mut() else {
            return;
        };
        if starts_part {
            parts.push(Part {
                chains: BTreeSet::new(),
                operators: Operators::Listed(Vec::new()),
            });
        }
        let Some(Part {
            chains: own,
            operators: Operators::Listed(operators),
        }) = parts.last_mut()
        else {
            return;
        };
        if starts_part || title.starts_with("AND") {
            // Old files number their lines in the last columns.
            own.extend(chains(
                names.trim_start().split("   ").next().unwrap_or_default(),
            ));
        } else if let Some(rest) = text.strip_prefix("BIOMT")
            && let Some((row @ ("1" | "2" | "3"), rest)) = rest.split_at_checked(1)
        {
            let spaced = rest.replace('-', " -");
            let fields = words(&spaced);
            let field = |k: usize| fields.get(k).copied().unwrap_or_default();
            if row == "1" {
                operators.push(Operator {
                    name: field(0).into(),
                    motion: Motion::UNKNOWN,
                });
            }
            if let Some(operator) = operators.last_mut().filter(|own| own.name == field(0)) {
                operator.motion.0[usize::from(row.as_bytes()[0] - b'1')] =
                    [1, 2, 3, 4].map(|k| entry(field(k)));
            }
        }
    }

    pub fn of_cif(items: &Items) -> Self {
        let mut own = Self::default();
        let column = |item: &str| items.all(&format!("_pdbx_struct_oper_list.{item}"));
        let columns = [1, 2, 3].map(|i| {
            [1, 2, 3, 4].map(|j| match j {
                4 => column(&format!("vector[{i}]")),
                _ => column(&format!("matrix[{i}][{j}]")),
            })
        });
        for (k, &name) in column("id").iter().enumerate() {
            let rows = columns.map(|row| row.map(|values| entry(values.get(k).unwrap_or(&""))));
            own.table.insert(name.into(), Motion(rows));
        }
        let column = |item: &str| items.all(&format!("_pdbx_struct_assembly_gen.{item}"));
        let (ids, mut places) = (column("assembly_id"), BTreeMap::new());
        let rows = column("oper_expression").iter().zip(column("asym_id_list"));
        for (k, (&expression, names)) in rows.enumerate() {
            let place = *places.entry(ids.get(k)).or_insert(own.list.len());
            own.list
                .resize_with(own.list.len().max(place + 1), Vec::new);
            own.list[place].push(Part {
                chains: chains(names).collect(),
                operators: Operators::Expression(expression.into()),
            });
        }
        own
    }

    /// The parts of the assembly at this place, counted from 0.
    pub fn parts(&self, place: usize) -> Result<Vec<Part>> {
        let mut copies = 0;
        let expanded = |part: &Part<Operators>| {
            let operators = match &part.operators {
                Operators::Listed(operators) => operators.clone(),
                Operators::Expression(text) => operators::expand(text, &self.table)?,
            };
            operators.iter().try_for_each(Operator::check)?;
            copies += operators.len() * part.chains.len().max(1);
            operators::check_copies(copies)?;
            let chains = part.chains.clone();
            Ok(Part { chains, operators })
        };
        self.list[place].iter().map(expanded).collect()
    }
}
