//! The `_atom_site` loop of an mmCIF file, with the cell and the bonds that other categories give.

use super::assembly::Assemblies;
use super::cif_items::{Items, MOST_ITEMS};
use super::cif_tokens::{Token, Tokens, strip_keyword};
use super::connections::Connections;
use super::{Entry, Locations};
use crate::decode::number;
use crate::decode::text::filled_lines;
use crate::finding::error::{Error, Result};
use crate::finding::note;
use crate::finding::place::Site;
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Atom, Cursor, Detail, Label, Particles, Reader, Request, Step};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["cif", "mmcif", "pdbx"],
    Test::Start(|text| starts(filled_lines(text))),
    ParticleFormat {
        title: "an mmCIF file",
        role: |_, _| Role::Structure,
        streams: false,
        open: |_| Box::new(Cif::default()),
    },
);

/// Whether these lines, without blanks and comments, start a data block or a loop of items.
fn starts<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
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

/// Where the items that matter stand in a row of the loop.
#[derive(Default)]
struct Columns {
    width: usize,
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
            width: items.len(),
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

    fn atom(&self, row: &[&str], segment: u32) -> Atom {
        let get = |column| Label::new(value(row, column));
        Atom {
            name: get(self.name),
            element: get(self.element),
            residue_name: get(self.residue_name),
            residue_number: Label::new(
                [self.number, self.insertion]
                    .map(|column| value(row, column))
                    .concat(),
            ),
            chain: get(self.chain),
            segment,
            // Only the residues of a polymer have a place in a sequence.
            hetero: value(row, self.group) == "HETATM" && get(self.sequence).is_empty(),
            is_alternate: false,
        }
    }
}

fn value<'a>(row: &[&'a str], column: Option<usize>) -> &'a str {
    column.map_or("", |column| row[column])
}

/// A number may be followed by its uncertainty, as in 12.345(6).
fn bare(number: &str) -> &str {
    number.split_once('(').map_or(number, |parts| parts.0)
}

#[derive(Default)]
struct Cif {
    columns: Columns,
    entry: Entry,
    connections: Connections,
}

impl Cif {
    /// Goes through the first data block with atoms, and gives the tokens from its first atom on.
    fn scan<'a>(&mut self, cursor: &Cursor<'a>, request: &mut Request) -> Result<Tokens<'a>> {
        let (mut tokens, mut items, mut atoms) =
            (Tokens::new(cursor.clone()), Items::default(), None);
        let (mut tags, mut values, mut is_loop, mut last) = (Vec::new(), 0, false, 1);
        loop {
            let before = tokens.clone();
            let Some((line, token)) = tokens.next() else {
                break;
            };
            match token {
                Token::Unclosed => {
                    return Err(Error::on_line(
                        line,
                        Error::cut_short(
                            "a quoted value or text field starts here and does not end",
                        ),
                    ));
                }
                Token::Block if atoms.is_some() => {
                    request
                        .findings
                        .add(note::FIRST_DATA_BLOCK, Site::line(line));
                    break;
                }
                Token::Block => items = Items::default(),
                Token::Loop => (tags, values, is_loop) = (Vec::new(), 0, true),
                Token::Tag(tag) if is_loop && values == 0 && tags.len() < MOST_ITEMS => {
                    tags.push(tag)
                }
                Token::Tag(tag) => (tags, values, is_loop) = (vec![tag], 0, false),
                Token::Value(_) if tags.is_empty() => {}
                Token::Value(value) => {
                    if values == 0
                        && is_loop
                        && atoms.is_none()
                        && strip_keyword(tags[0], "_atom_site.").is_some()
                    {
                        let names: Vec<&str> = tags
                            .iter()
                            .map(|tag| strip_keyword(tag, "_atom_site.").unwrap_or(tag))
                            .collect();
                        (self.columns, atoms) = (Columns::new(&names, last)?, Some(before));
                    }
                    items.add(tags[values % tags.len()], value);
                    values += 1;
                }
            }
            last = line;
        }
        self.take_items(&items);
        atoms.ok_or_else(|| Error::on_line(last, Error::no_curves("the file ends with no atoms in an _atom_site loop. CIF files of small molecules are not read")))
    }

    fn take_items(&mut self, items: &Items) {
        let names = [
            "length_a",
            "length_b",
            "length_c",
            "angle_alpha",
            "angle_beta",
            "angle_gamma",
        ];
        let sides = names.map(|name| number::parse(bare(items.get(&format!("_cell.{name}"), 0))));
        self.entry.sides = sides
            .iter()
            .all(Option::is_some)
            .then(|| sides.map(Option::unwrap_or_default));
        self.entry.is_crystal = !items.get("_exptl.method", 0).is_empty();
        for tag in [
            "_symmetry.space_group_name_H-M",
            "_space_group.name_H-M_alt",
        ] {
            self.entry.set_space_group(items.get(tag, 0));
        }
        self.entry.assemblies = Assemblies::of_cif(items);
        for (row, kind) in items.all("_struct_conn.conn_type_id").iter().enumerate() {
            let get = |item: &str, partner: &str| {
                items.get(&format!("_struct_conn.{}", item.replace('#', partner)), row)
            };
            let address = |partner: &str, name: Option<&str>| {
                let either = |item: &str| {
                    Some(get(&format!("ptnr#_auth_{item}"), partner))
                        .filter(|value| !value.is_empty())
                        .unwrap_or(get(&format!("ptnr#_label_{item}"), partner))
                };
                let number = [either("seq_id"), get("pdbx_ptnr#_PDB_ins_code", partner)].concat();
                [
                    either("asym_id"),
                    &number,
                    name.unwrap_or(get("ptnr#_label_atom_id", partner)),
                ]
                .map(Label::new)
            };
            if get("ptnr#_symmetry", "1") != get("ptnr#_symmetry", "2") {
                continue;
            } else if kind.starts_with("covale") {
                self.connections
                    .by_address
                    .insert(["1", "2"].map(|partner| address(partner, None)));
            } else if *kind == "disulf" {
                self.connections
                    .disulfides
                    .insert(["1", "2"].map(|partner| address(partner, Some("CA"))));
            }
        }
    }

    /// Fills `row` with the next atom's values, and gives its line.
    fn next_row<'a>(
        &self,
        tokens: &mut Tokens<'a>,
        row: &mut Vec<&'a str>,
    ) -> Result<Option<usize>> {
        row.clear();
        let (mut start, mut end, width) = (None, 0, self.columns.width);
        while row.len() < width
            && let Some((line, Token::Value(value))) = tokens.next()
        {
            (start, end) = (start.or(Some(line)), line);
            row.push(value);
        }
        match start {
            // Rows may wrap, but one that then ends in mid-line has taken a value from the next.
            Some(line) if row.len() < width || (end != line && !tokens.is_at_line_end()) => {
                Err(Error::on_line(
                    line,
                    Error::cut_short(format!(
                        "this atom is cut short: it needs a value for each of the {width} items"
                    )),
                ))
            }
            _ => Ok(start),
        }
    }
}

impl Reader for Cif {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        let mut tokens = match request.at_start {
            true => self.scan(cursor, request)?,
            false => Tokens::new(cursor.clone()),
        };
        let (columns, mut row, mut locations) = (&self.columns, Vec::new(), Locations::default());
        let (mut model, mut chain, mut segment) = (None, ["", ""], 0);
        // An assembly names its chains by `label_asym_id`.
        let mut chains = Vec::new();
        while let Some(line) = self.next_row(&mut tokens, &mut row)? {
            if *model.get_or_insert(value(&row, columns.model)) != value(&row, columns.model) {
                break;
            }
            let this_chain = [columns.chain, columns.segment].map(|column| value(&row, column));
            segment += u32::from(std::mem::replace(&mut chain, this_chain) != this_chain);
            let position = number::point(columns.position.map(|column| bare(row[column])), line)?;
            let location = Label::new(value(&row, columns.location));
            locations.add(
                columns.atom(&row, segment),
                location,
                (position, line),
                particles,
                request.findings,
            )?;
            chains.push(Label::new(value(&row, columns.segment.or(columns.chain))));
            *cursor = tokens.cursor.clone();
        }
        if model.is_none() {
            return Ok(false);
        }
        if request.detail == Detail::Full {
            let unnumbered = vec![Label::default(); particles.positions.len()];
            self.connections
                .add_to(&mut particles.topology, &unnumbered, request.findings);
        }
        self.entry.finish_model(
            !cursor.rest().trim_ascii().is_empty(),
            &chains,
            cursor,
            request,
            particles,
        )?;
        Ok(true)
    }
}
