//! The models, bonds and remarks of a PDB file.

use super::connections::{Address, Connections};
use super::pdb_serials::ids_of;
use super::records::{Record, columns, is_atom, is_record};
use super::{Entry, Locations};
use crate::decode::text::words;
use crate::finding::error::Error;
use crate::finding::place::Site;
use crate::finding::{doubt, note};
use crate::format::{Format, ParticleFormat, Role, Test};
use crate::particles::{Atom, Cursor, Detail, Encoding, Label, Particles, Reader, Request, Step};

pub(crate) const FORMAT: Format = Format::of_particles(
    &["pdb", "ent", "pdb1", "pdbqt"],
    Test::Line(|line, _| is_record(line).then_some(true)),
    ParticleFormat {
        title: "a PDB file",
        role: |_, _| Role::Structure,
        // The bonds stand at the end.
        streams: false,
        open: |extension| {
            let is_assembly = extension
                .strip_prefix("pdb")
                .is_some_and(|number| number.parse::<u32>().is_ok());
            Box::new(Pdb {
                is_assembly,
                is_pqr: extension == "pqr",
                ..Pdb::default()
            })
        },
    },
);

#[derive(Default)]
pub(super) struct Pdb {
    entry: Entry,
    connections: Connections,
    /// Whether the models are the copies that make up one assembly.
    is_assembly: bool,
    is_pqr: bool,
    /// Whether it has a header, a cell or models. Programs that write those also write END.
    promises_end: bool,
}

impl Pdb {
    pub(super) fn of_pqr() -> Self {
        Self {
            is_pqr: true,
            ..Self::default()
        }
    }

    /// Fields of five columns, unless the numbers stand apart and off those columns.
    fn add_conect(&mut self, line: &str) {
        let fields = line.as_bytes()[6..].chunks(5).map(Label::new);
        let mut serials: Vec<Label> = fields.take_while(|serial| !serial.is_empty()).collect();
        if line.len() % 5 != 1 || serials.iter().any(|serial| serial.bytes().contains(&b' ')) {
            serials = words(&line[6..]).into_iter().map(Label::new).collect();
        }
        let bonds = serials
            .iter()
            .skip(1)
            .map(|&other| [serials[0].min(other), serials[0].max(other)]);
        self.connections.by_serial.extend(bonds);
    }

    /// Takes the records that hold for all models, wherever they stand. Tells whether the bonds may be cut short.
    fn scan(&mut self, mut cursor: Cursor) -> Step<bool> {
        let mut ends_in_bonds = false;
        while let Some(line) = cursor.line()? {
            if line.starts_with(b"ATOM") || line.starts_with(b"HETATM") {
                continue;
            }
            let line = &*String::from_utf8_lossy(line);
            let address = |chain: usize, number: usize, name: &str| -> Address {
                [
                    columns(line, chain, chain),
                    columns(line, number, number + 4),
                    name,
                ]
                .map(Label::new)
            };
            // A bond to a copy by symmetry has an operator other than 1555.
            let is_within = columns(line, 60, 65) == columns(line, 67, 72);
            match columns(line, 1, 6) {
                "HEADER" | "CRYST1" | "MODEL" => self.promises_end = !self.is_pqr,
                "CONECT" => {
                    self.add_conect(line);
                    ends_in_bonds = true;
                }
                "END" | "ENDMDL" | "MASTER" => ends_in_bonds = false,
                "SSBOND" if is_within => {
                    self.connections
                        .disulfides
                        .insert([address(16, 18, "CA"), address(30, 32, "CA")]);
                }
                "LINK" if is_within => {
                    let bond = [
                        address(22, 23, columns(line, 13, 16)),
                        address(52, 53, columns(line, 43, 46)),
                    ];
                    self.connections.by_address.insert(bond);
                }
                "EXPDTA" => self.entry.is_crystal = true,
                "REMARK" => match words(line)[1..] {
                    ["350", ..] if !self.is_assembly => {
                        let text = line.split_once("350").unwrap_or_default().1;
                        self.entry.assemblies.add_remark(text)
                    }
                    ["290", "SMTRY1", ..] => self.entry.is_crystal = true,
                    _ => {}
                },
                _ => {}
            }
        }
        Ok(ends_in_bonds)
    }

    /// Adds a model's atoms, and gives their serial numbers and whether the file marks the model's end.
    fn read_model(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<(Vec<Label>, bool)> {
        let (mut serials, mut locations, mut is_ended) = (Vec::new(), Locations::default(), false);
        let mut segment = (
            particles
                .topology
                .atoms
                .last()
                .map_or(0, |last| last.segment + 1),
            Label::default(),
        );
        loop {
            let before = cursor.clone();
            let Some(line) = cursor.text_line()? else {
                return Ok((serials, is_ended));
            };
            match columns(&line, 1, 6) {
                _ if is_atom(&line) => {
                    let record = match self.is_pqr {
                        true => Record::of_pqr(&line, cursor)?,
                        false => Record::of_pdb(&line, cursor)?,
                    };
                    segment = (
                        segment.0 + u32::from(record.segment != segment.1),
                        record.segment,
                    );
                    let atom = Atom {
                        segment: segment.0,
                        ..record.atom
                    };
                    let place = (record.position, cursor.line_number());
                    locations.add(atom, record.location, place, particles, request.findings)?;
                    serials.push(record.serial);
                    is_ended = false;
                }
                _ if is_atom(line.trim_start()) || matches!(&*line, "ATOM" | "ATO" | "AT") => {
                    let cause = "the record is cut short, or does not start in column 1";
                    let cause = match is_atom(line.trim_start()) {
                        true => Error::new(cause),
                        false => Error::cut_short(cause),
                    };
                    return Err(cursor.fault(cause));
                }
                record if record.starts_with("TER") => segment.0 += 1,
                "CRYST1" => {
                    let fields = [(7, 15), (16, 24), (25, 33), (34, 40), (41, 47), (48, 54)]
                        .map(|(first, last)| columns(&line, first, last));
                    self.entry.sides = Some(
                        cursor
                            .numbers(&fields.join(" "))
                            .or_else(|_| cursor.numbers(&line[6..]))?,
                    );
                    self.entry.set_space_group(columns(&line, 56, 66));
                }
                "CONECT" | "MASTER" => is_ended = true,
                record if record.starts_with("MODEL") && !serials.is_empty() => {
                    *cursor = before;
                    return Ok((serials, true));
                }
                "ENDMDL" | "END" if !serials.is_empty() => return Ok((serials, true)),
                _ => {}
            }
        }
    }
}

/// Whether the last line is as long as the one before it, or ends a chain.
fn ends_in_whole_line(cursor: &Cursor) -> bool {
    let mut lines = cursor.bytes().rsplit(|&byte| byte == b'\n');
    let [last, before] = [(); 2].map(|()| lines.next().unwrap_or_default().trim_ascii_end());
    last.len() == before.len() || last.starts_with(b"TER")
}

/// What the records before a file's atoms say of the whole entry.
pub fn entry_of(header: &str) -> Step<Entry> {
    let mut pdb = Pdb::default();
    pdb.scan(Cursor::new(header.as_bytes(), Encoding::Text, 0, true))?;
    for line in header.lines().filter(|line| line.starts_with("CRYST1")) {
        pdb.entry.set_space_group(columns(line, 56, 66));
    }
    Ok(pdb.entry)
}

impl Reader for Pdb {
    fn read(
        &mut self,
        cursor: &mut Cursor,
        request: &mut Request,
        particles: &mut Particles,
    ) -> Step<bool> {
        if request.at_start && self.scan(cursor.clone())? {
            let message = match self.promises_end || !cursor.bytes().ends_with(b"\n") {
                true => doubt::BONDS_WITHOUT_END,
                false => note::NO_END_RECORD,
            };
            request.findings.add(message, Site::FILE);
        }
        let mut is_ended = true;
        loop {
            let (serials, ends) = self.read_model(cursor, request, particles)?;
            if serials.is_empty() {
                break;
            }
            is_ended = ends;
            let topology = &mut particles.topology;
            if request.detail == Detail::Full {
                self.connections
                    .add_to(topology, &serials, request.findings);
            }
            topology.ids = ids_of(&serials, &topology.atoms).unwrap_or_default();
            if serials.len() < topology.atoms.len() {
                request.findings.add(note::ASSEMBLY, Site::FILE);
            }
            if !self.is_assembly {
                break;
            }
        }
        if particles.positions.is_empty() {
            return Ok(false);
        }
        let chains: Vec<Label> = (particles.topology.atoms.iter())
            .map(|atom| atom.chain)
            .collect();
        self.entry
            .finish_model(is_ended, &chains, cursor, request, particles)?;
        // A bare list of atoms seldom has one.
        if !is_ended
            && !self.promises_end
            && (!cursor.ends_abruptly() || ends_in_whole_line(cursor))
        {
            request
                .findings
                .add(note::NO_END_RECORD, request.site(cursor));
        } else if !is_ended {
            request
                .findings
                .add(doubt::ATOMS_WITHOUT_END, request.site(cursor));
        }
        Ok(true)
    }
}
