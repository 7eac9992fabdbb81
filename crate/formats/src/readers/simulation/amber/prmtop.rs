//! The topology of AMBER, also as chamber and ParmEd write it: sections that each have a flag and a Fortran format.

use std::collections::BTreeMap;
use std::str::FromStr;

use linkscope_core::Cell;
use linkscope_model::limits::MAX_VERTICES;
use linkscope_model::wording::{counted, grouped, quoted};

use crate::decode::text::{first_lines, head, words};
use crate::finding::error::{Error, Result, check_limit};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{
    Atom, Cursor, Label, Particles, Reader, Request, Step, Topology, cosine_of_degrees,
    vectors_of_sides,
};
use crate::readers::simulation::is_count;

pub(crate) const FORMAT: Format = Format::of_particles(
    &["prmtop", "parm7"],
    Test::Bytes(|bytes, _| {
        let start = bytes.trim_ascii_start();
        start.starts_with(b"%VERSION ") || start.starts_with(b"%FLAG ") || is_old(bytes)
    }),
    ParticleFormat {
        title: "an AMBER topology",
        role: |_, _| Role::Topology,
        streams: false,
        open: |_| Box::new(Prmtop),
    },
);

/// The places of some counts in the section POINTERS.
const ATOMS: usize = 0;
const RESIDUES: usize = 11;
const BONDS: [(&str, usize); 2] = [("BONDS_INC_HYDROGEN", 2), ("BONDS_WITHOUT_HYDROGEN", 12)];
/// With the AMOEBA force field, the bonds are here.
const AMOEBA_BONDS: &str = "AMOEBA_REGULAR_BOND_LIST";
const OCTAHEDRAL_DEGREES: f64 = 109.471;

/// Before AMBER 7 there were no flags: a title, about thirty counts, and then the atoms' names.
fn is_old(bytes: &[u8]) -> bool {
    let [_, first, second, third, names] = first_lines(head(bytes, 500));
    let are_counts = |line| words(line).into_iter().all(is_count);
    [first, second]
        .iter()
        .all(|line| line.trim_end().len() == 72 && words(line).len() > 8)
        && [first, second, third].into_iter().all(are_counts)
        && names.starts_with(|c: char| c.is_ascii_alphabetic())
}

/// Each section's flag, with a cursor after that line.
struct Sections<'a>(BTreeMap<&'a [u8], Cursor<'a>>);

impl<'a> Sections<'a> {
    fn find(cursor: &mut Cursor<'a>) -> Step<Self> {
        let mut sections = BTreeMap::new();
        while let Some(line) = cursor.line()? {
            if let Some(flag) = line
                .strip_prefix(b"%FLAG")
                .filter(|_| sections.len() < 1000)
            {
                sections.insert(flag.trim_ascii(), cursor.clone());
            }
        }
        Ok(Self(sections))
    }

    fn has(&self, flag: &str) -> bool {
        self.0.contains_key(flag.as_bytes())
    }

    /// The first so many fields of a section, or all of them. A line's blank fields at its end are not counted.
    fn fields<T>(
        &self,
        flag: &str,
        count: Option<usize>,
        parse: impl Fn(&[u8]) -> Option<T>,
    ) -> Step<Vec<T>> {
        let Some(mut cursor) = self.0.get(flag.as_bytes()).cloned() else {
            return Err(Error::cut_short(format!(
                "the file is cut short or damaged: it has no section {flag}"
            ))
            .into());
        };
        let (mut values, mut width, most) = (Vec::new(), None, count.unwrap_or(3 * MAX_VERTICES));
        while let Some(line) = cursor.line()?.filter(|line| !line.starts_with(b"%FLAG")) {
            let shown = |bytes| quoted(String::from_utf8_lossy(bytes).trim());
            if line.starts_with(b"%") {
                width = line.strip_prefix(b"%FORMAT").map_or(width, width_of);
                continue;
            }
            let width = width.ok_or_else(|| {
                cursor.fault(format!(
                    "the section {flag} has no format such as %FORMAT(10I8)"
                ))
            })?;
            if cursor.ends_abruptly() && line.len() % width != 0 {
                break;
            }
            for field in line.chunks(width).take(most - values.len()) {
                let fault = || {
                    cursor.fault(format!(
                        "{} does not belong in the section {flag}",
                        shown(field)
                    ))
                };
                values.push(parse(field).ok_or_else(fault)?);
            }
        }
        match count {
            Some(count) if values.len() < count => Err(cursor.fault(Error::cut_short(format!(
                "the file is cut short or damaged: the section {flag} should have {}, and has {}",
                counted(count, "value"),
                grouped(values.len())
            )))),
            _ => Ok(values),
        }
    }

    fn labels(&self, flag: &str, count: usize) -> Step<Vec<Label>> {
        self.fields(flag, Some(count), |field| Some(Label::new(field)))
    }

    fn numbers<T: FromStr>(&self, flag: &str, count: Option<usize>) -> Step<Vec<T>> {
        self.fields(flag, count, |field| {
            str::from_utf8(field).ok()?.trim().parse().ok()
        })
    }

    fn atoms(&self, count: usize, residues: usize) -> Step<Vec<Atom>> {
        let names = self.labels("ATOM_NAME", count)?;
        let labels = self.labels("RESIDUE_LABEL", residues)?;
        let mut starts: Vec<usize> = self.numbers("RESIDUE_POINTER", Some(residues))?;
        starts.push(count + 1);
        if starts[0] != 1 || !starts.is_sorted() {
            return Err(Error::new(
                "the section RESIDUE_POINTER does not divide the atoms into residues",
            )
            .into());
        }
        let mut atoms = Vec::new();
        for (residue, (ends, &residue_name)) in starts.windows(2).zip(&labels).enumerate() {
            let residue_number = Label::new((residue + 1).to_string());
            atoms.extend(names[ends[0] - 1..ends[1] - 1].iter().map(|&name| Atom {
                name,
                element: name.initial(),
                residue_name,
                residue_number,
                ..Atom::default()
            }));
        }
        Ok(atoms)
    }

    /// Each is two atoms and a type. An atom is given by the place of its x among all the coordinates.
    fn read_bonds(&self, pointers: &[usize], topology: &mut Topology) -> Step<()> {
        let mut add = |flag: &str, values: Vec<i64>, row: fn(i64) -> Option<i64>| -> Result<()> {
            for &[a, b, _] in values.as_chunks().0 {
                let ends = [a, b]
                    .map(|end| row(end).filter(|row| (0..topology.count as i64).contains(row)));
                let [Some(a), Some(b)] = ends else {
                    return Err(format!(
                        "the section {flag} names an atom that the file does not have"
                    )
                    .into());
                };
                topology.bonds.push([a as u32, b as u32]);
            }
            Ok(())
        };
        if self.has(AMOEBA_BONDS) {
            return Ok(add(
                AMOEBA_BONDS,
                self.numbers(AMOEBA_BONDS, None)?,
                |end| end.checked_sub(1),
            )?);
        }
        for (flag, place) in BONDS.into_iter().filter(|&(_, place)| pointers[place] > 0) {
            check_limit(pointers[place] as u64, MAX_VERTICES, "bonds")?;
            let values = self.numbers(flag, Some(3 * pointers[place]))?;
            add(flag, values, |end| (end % 3 == 0).then_some(end / 3))?;
        }
        Ok(())
    }

    /// Of the angles only β is given. It stands for all three in a truncated octahedron, and 60° stands for a
    /// rhombic dodecahedron.
    fn cell(&self) -> Option<Cell> {
        let [beta, a, b, c] = self.numbers::<f64>("BOX_DIMENSIONS", Some(4)).ok()?[..] else {
            return None;
        };
        let angles = match beta {
            60.0 => [60.0, 90.0, 60.0],
            _ if (beta - OCTAHEDRAL_DEGREES).abs() < 0.02 => [beta; 3],
            _ => [90.0, beta, 90.0],
        };
        Cell::new(
            vectors_of_sides([a, b, c], angles.map(cosine_of_degrees)),
            [true; 3],
        )
        .ok()
    }
}

/// The 8 of (10I8), the 4 of (20a4) or the 16 of (5E16.8).
fn width_of(format: &[u8]) -> Option<usize> {
    let (_, after) = str::from_utf8(format)
        .ok()?
        .split_once(|c: char| c.is_ascii_alphabetic())?;
    let digits = after.split(|c: char| !c.is_ascii_digit()).next()?;
    digits.parse().ok().filter(|&width| width > 0)
}

/// Numbers the sets of bonded atoms from 1. The file itself lists molecules only if it has a box.
fn molecules(Topology { count, bonds, .. }: &Topology) -> Vec<i64> {
    let mut lower: Vec<usize> = (0..*count).collect();
    for bond in bonds {
        let [a, b] = bond.map(|end| {
            let mut atom = end as usize;
            while lower[atom] != atom {
                lower[atom] = lower[lower[atom]];
                atom = lower[atom];
            }
            atom
        });
        lower[a.max(b)] = a.min(b);
    }
    let (mut molecules, mut last) = (Vec::new(), 0);
    for (atom, other) in lower.into_iter().enumerate() {
        last += i64::from(other == atom);
        molecules.push(if other == atom {
            last
        } else {
            molecules[other]
        });
    }
    molecules
}

struct Prmtop;

impl Reader for Prmtop {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        _: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if is_old(cursor.bytes()) {
            return Err(Error::unsupported(
                "this is a topology in the form of AMBER 6 or earlier, which is not read. Write it again with parmwrite in cpptraj",
            )
            .into());
        }
        let sections = Sections::find(cursor)?;
        let pointers: Vec<usize> = sections.numbers("POINTERS", Some(13))?;
        check_limit(pointers[ATOMS] as u64, MAX_VERTICES, "atoms")?;
        let topology = &mut particles.topology;
        topology.count = pointers[ATOMS];
        topology.atoms = sections.atoms(topology.count, pointers[RESIDUES])?;
        sections.read_bonds(&pointers, topology)?;
        topology.has_all_bonds = !topology.bonds.is_empty();
        if topology.has_all_bonds {
            topology.molecules = molecules(topology);
        }
        particles.cell = sections.cell();
        Ok(true)
    }
}
