//! The data file of LAMMPS: a header of counts and bounds, and then sections.

use linkscope_core::Vec3;
use linkscope_model::wording::{counted, quoted};

use super::is_count;
use super::lammps_box::LammpsBox;
use super::lammps_style::{self, Sample, StyleEvidence};
use crate::decode::text::{Lines, uncommented, words};
use crate::finding::error::Error;
use crate::finding::{doubt, note};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::rows::{Columns, words_of};
use crate::particles::{
    Cursor, Detail, Label, Particles, Reader, Request, Step, Topology, cut, hydrogen_kinds,
};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["data", "lmp", "lammps"],
    Test::Start(recognises),
    ParticleFormat {
        title: "a LAMMPS data file",
        role: |_, _| Role::Bonded,
        streams: false,
        open: |_| Box::new(Data),
    },
);

const SAMPLE_ROWS: usize = 2000;

fn recognises(text: &str) -> bool {
    let mut lines = Lines::new(text)
        .take(200)
        .map(|(_, line)| words(uncommented(line)));
    let has_atoms = lines
        .clone()
        .any(|words| matches!(words[..], [count, "atoms"] if is_count(count)));
    has_atoms && lines.any(|words| matches!(words[..], [_, "atom", "types"] | [_, _, "xlo", "xhi"]))
}

#[derive(Default)]
struct Header {
    /// Each count, with its line.
    atoms: (usize, usize),
    bonds: (usize, usize),
    types: Option<usize>,
    has_ellipsoids: bool,
    bounds: [[f64; 2]; 3],
    tilts: [f64; 3],
    general: Option<LammpsBox>,
}

impl Header {
    /// Any other line is passed over.
    fn take(&mut self, line: &str, cursor: &Cursor) -> Step<()> {
        match words(line)[..] {
            [count, "atoms"] => self.atoms = (cursor.count(count)?, cursor.line_number()),
            [count, "bonds"] => self.bonds = (cursor.count(count)?, cursor.line_number()),
            [count, "atom", "types"] => self.types = Some(cursor.count(count)?),
            [count, "ellipsoids"] => self.has_ellipsoids = cursor.count(count)? > 0,
            [_, _, "xlo", "xhi"] => self.bounds[0] = cursor.numbers(line)?,
            [_, _, "ylo", "yhi"] => self.bounds[1] = cursor.numbers(line)?,
            [_, _, "zlo", "zhi"] => self.bounds[2] = cursor.numbers(line)?,
            [_, _, _, "xy", "xz", "yz"] => self.tilts = cursor.numbers(line)?,
            [_, _, _, "abc", "origin"] => {
                self.general.get_or_insert_default().origin = Vec3::from(cursor.numbers(line)?)
            }
            [_, _, _, name @ ("avec" | "bvec" | "cvec")] => {
                let index = usize::from(name.as_bytes()[0] - b'a');
                self.general.get_or_insert_default().vectors[index] =
                    Vec3::from(cursor.numbers(line)?);
            }
            _ => {}
        }
        Ok(())
    }

    fn columns(&self, comment: &str, cursor: &Cursor, request: &mut Request) -> Step<Columns> {
        let (mut ahead, mut lines) = (cursor.clone(), Vec::new());
        while lines.len() < self.atoms.0.min(SAMPLE_ROWS)
            && let Some(line) = ahead.filled_line()?
        {
            lines.push(line);
        }
        let rows = lines
            .iter()
            .map(|line| words_of(line))
            .filter(|row| row.len() >= 5)
            .collect();
        let sample = Sample {
            rows,
            types: self.types.unwrap_or(usize::MAX),
            has_bonds: self.bonds.0 > 0,
            has_ellipsoids: self.has_ellipsoids,
        };
        let found = lammps_style::choose(comment, &sample);
        if !request.options.columns.is_empty() {
            let width = sample.rows.first().map_or(0, Vec::len);
            let mut columns = found.map_or_else(|| Columns::numbered(width), |found| found.0);
            columns
                .choose(request.options, &[])
                .map_err(|cause| cursor.fault(cause))?;
            return Ok(columns);
        }
        let Some((columns, evidence)) = found else {
            return Err(cursor.fault("the rows of this section fit no atom style. Name it after the word, as in “Atoms # full”"));
        };
        match evidence {
            StyleEvidence::Named => {}
            StyleEvidence::Evident(style) => {
                request
                    .findings
                    .add_with(note::ATOM_STYLE, style, request.site(cursor))
            }
            StyleEvidence::Guessed(style) => {
                request
                    .findings
                    .add_with(doubt::ATOM_STYLE_GUESSED, style, request.site(cursor))
            }
        }
        Ok(columns)
    }
}

/// Gives the ids of each bond's atoms, and its line.
fn read_bonds(
    cursor: &mut Cursor,
    (count, promised): (usize, usize),
) -> Step<Vec<([i64; 2], usize)>> {
    let mut bonds = Vec::new();
    while bonds.len() < count {
        let line = cursor.filled_line()?;
        let mut words = uncommented(line.as_deref().unwrap_or("end")).split_ascii_whitespace();
        match [(); 4].map(|()| words.next().map(str::parse::<i64>)) {
            [None, ..] => {}
            [Some(Ok(_)), Some(_), Some(Ok(a)), Some(Ok(b))] => {
                bonds.push(([a, b], cursor.line_number()))
            }
            [Some(Ok(_)), ..] => {
                return Err(cursor.fault(format!(
                    "{} is not an id, a type and two atoms",
                    quoted(&line.unwrap_or_default())
                )));
            }
            _ => {
                let (count, found) = (counted(count, "bond"), bonds.len());
                return Err(cursor.fault(Error::cut_short(format!(
                    "the file is cut short: line {promised} promises {count}, and it has {found}"
                ))));
            }
        }
    }
    Ok(bonds)
}

/// The types whose masses are that of hydrogen.
fn read_hydrogens(mut cursor: Cursor) -> Step<Vec<Label>> {
    let mut masses = Vec::new();
    while let Some(line) = cursor.filled_line()?
        && let [kind, mass] = words(uncommented(&line))[..]
        && let Ok(mass) = mass.parse::<f64>()
    {
        masses.push((Label::new(kind), mass));
    }
    Ok(hydrogen_kinds(masses))
}

fn add_bonds(topology: &mut Topology, bonds: Vec<([i64; 2], usize)>) -> Step<()> {
    let rows = topology.order()?;
    for (ids, line) in bonds {
        let row = |id: i64| {
            let place =
                rows.binary_search_by_key(&Some(&id), |&row| topology.ids.get(row as usize));
            let missing = |_| {
                Error::on_line(
                    line,
                    format!("the bond names atom {id}, which the file does not have"),
                )
            };
            place.map(|place| rows[place]).map_err(missing)
        };
        topology.bonds.push([row(ids[0])?, row(ids[1])?]);
    }
    topology.has_all_bonds = !topology.bonds.is_empty();
    Ok(())
}

struct Data;

impl Reader for Data {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if !request.at_start {
            return Ok(false);
        }
        let (mut header, mut bonds, mut is_in_header) = (Header::default(), Vec::new(), true);
        while let Some(line) = cursor.line()? {
            if !is_in_header
                && !line
                    .trim_ascii_start()
                    .first()
                    .is_some_and(u8::is_ascii_uppercase)
            {
                continue;
            }
            let line = String::from_utf8_lossy(line);
            let (text, comment) = line.split_once('#').unwrap_or((&line, ""));
            match text.trim() {
                "Atoms" if particles.positions.is_empty() && cursor.line_number() > 1 => {
                    header.columns(comment, cursor, request)?.read(
                        cursor,
                        header.atoms,
                        Detail::Full,
                        particles,
                    )?;
                    is_in_header = false;
                    cut::check_end(cursor, request.findings);
                    check_section_ends(cursor.clone(), "atom", header.atoms)?;
                }
                "Bonds" if cursor.line_number() > 1 => {
                    bonds = read_bonds(cursor, header.bonds)?;
                    cut::check_end(cursor, request.findings);
                    check_section_ends(cursor.clone(), "bond", header.bonds)?;
                }
                "Masses" => particles.topology.hydrogens = read_hydrogens(cursor.clone())?,
                // The first line is a title, whatever it looks like.
                _ if is_in_header => header.take(text, cursor).or_else(|fault| {
                    if cursor.line_number() > 1 {
                        Err(fault)
                    } else {
                        Ok(())
                    }
                })?,
                _ => {}
            }
        }
        if let (0, line @ 1..) = header.atoms {
            return Err(Error::on_line(line, Error::no_curves("the file has no atoms")).into());
        }
        for (name, is_missing) in [
            ("Atoms", particles.positions.is_empty()),
            ("Bonds", bonds.len() < header.bonds.0),
        ] {
            if is_missing {
                return Err(cursor.fault(Error::cut_short(format!(
                    "the file is cut short: it ends with no {name} section"
                ))));
            }
        }
        let topology = &mut particles.topology;
        if topology.ids.iter().all(|&id| id == 0) {
            topology.ids.clear();
        }
        add_bonds(topology, bonds)?;
        topology.is_nucleic = header.has_ellipsoids
            && topology.has_all_bonds
            && header.types.is_some_and(|types| types >= 4);
        let sides = header
            .general
            .unwrap_or(LammpsBox::restricted(header.bounds, header.tilts));
        particles.cell = request.cell(sides.vectors, [true; 3], sides.origin);
        Ok(true)
    }

    fn has_columns(&self) -> bool {
        true
    }
}

fn check_section_ends(
    mut cursor: Cursor,
    what: &str,
    (count, promised): (usize, usize),
) -> Step<()> {
    match cursor.filled_line()? {
        Some(line) if line.trim_start().starts_with(|c: char| c.is_ascii_digit()) => Err(cursor
            .fault(format!(
                "line {promised} promises {}, and this is one more",
                counted(count, what)
            ))),
        _ => Ok(()),
    }
}
